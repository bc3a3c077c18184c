package ocr

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/draw"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/f64"
	"golang.org/x/image/math/fixed"

	"navatlas/internal/testenv"
	"navatlas/model"
)

var fees = [][]string{
	{"Leistung", "netto", "brutto"},
	{"Inbetriebsetzung der Anlage", "52,00", "61,88"},
	{"Baustromanschluss herstellen", "1.250,00", "1.487,50"},
	{"Vergebliche Anfahrt", "35,00", "41,65"},
}

func write(t *testing.T, img *image.Gray, ink uint8, x, y int, text string) {
	parsed, err := opentype.Parse(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: 10, DPI: 216})
	if err != nil {
		t.Fatal(err)
	}
	(&font.Drawer{Dst: img, Src: image.NewUniform(color.Gray{ink}), Face: face, Dot: fixed.P(x, y)}).DrawString(text)
}

// feeTable draws fees as a ruled table with a dark header and a shaded row, askew.
func feeTable(t *testing.T) *image.Gray {
	img := whitePaper(image.Rect(0, 0, 1200, 500))
	fill := func(v uint8, r image.Rectangle) {
		draw.Draw(img, r, image.NewUniform(color.Gray{v}), image.Point{}, draw.Src)
	}
	xs := []int{100, 700, 900, 1100}
	fill(50, image.Rect(100, 100, 1100, 160))
	fill(200, image.Rect(100, 220, 1100, 280))
	for r, row := range fees {
		fill(0, image.Rect(100, 160+60*r, 1102, 162+60*r))
		for c, text := range row {
			write(t, img, []uint8{255, 0}[min(r, 1)], xs[c]+14, 142+60*r, text)
		}
	}
	for _, x := range xs {
		fill(0, image.Rect(x, 100, x+2, 340))
	}
	askew := whitePaper(img.Rect)
	sin, cos := math.Sincos(0.025)
	draw.BiLinear.Transform(askew, f64.Aff3{cos, -sin, 0, sin, cos, 0}, img, img.Rect, draw.Src, nil)
	return askew
}

func asPNG(t testing.TB, img image.Image) []byte {
	var out bytes.Buffer
	if err := png.Encode(&out, img); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// asTIFF writes uncompressed pages, since the library's encoder writes only one.
func asTIFF(pages ...*image.Gray) []byte {
	le := binary.LittleEndian
	out := []byte("II*\x00")
	for _, p := range pages {
		pixels := len(out) + 4
		out = append(le.AppendUint32(out, uint32(pixels+len(p.Pix))), p.Pix...)
		tags := [][2]int{{256, p.Rect.Dx()}, {257, p.Rect.Dy()}, {258, 8}, {262, 1}, {273, pixels}, {278, p.Rect.Dy()}, {279, len(p.Pix)}}
		out = le.AppendUint16(out, uint16(len(tags)))
		for _, tag := range tags {
			const long = 4
			out = le.AppendUint32(le.AppendUint32(le.AppendUint16(le.AppendUint16(out, uint16(tag[0])), long), 1), uint32(tag[1]))
		}
	}
	return le.AppendUint32(out, 0)
}

func TestRuledTableHoweverItIsTurned(t *testing.T) {
	testenv.Program(t, "tesseract")
	for _, turns := range []int{0, 1, 2} {
		img := turn(feeTable(t), turns)
		doc, err := ReadImage(t.Context(), "scan.png", asPNG(t, img))
		if err != nil {
			t.Fatal(err)
		}
		if len(doc.Blocks) != 1 || !doc.OCR || doc.Format != model.FormatImage ||
			!slices.EqualFunc(doc.Blocks[0].Rows, fees, func(row []model.Cell, want []string) bool {
				return slices.EqualFunc(row, want, func(c model.Cell, text string) bool { return c.Text.String() == text })
			}) {
			t.Fatalf("%d turns: got\n%s", turns, doc.Text())
		}
		// The middle of "61,88", as it was drawn and then tilted.
		x, y := float32(947)/1200, float32(216)/500
		for range turns {
			x, y = 1-y, x
		}
		if box := doc.Blocks[0].Rows[1][2].Text[0].Box; x < box.Left || x > box.Right || y < box.Top || y > box.Bottom || box.Right-box.Left > 0.1 {
			t.Errorf("%d turns: the box %v misses (%v, %v)", turns, box, x, y)
		}
	}
}

func TestTIFFOfSeveralPagesWithDotLeaders(t *testing.T) {
	testenv.Program(t, "tesseract")
	first, second := whitePaper(image.Rect(0, 0, 900, 600)), whitePaper(image.Rect(0, 0, 1000, 600))
	write(t, first, 0, 50, 300, "Wir berechnen die folgenden Beträge:")
	write(t, second, 0, 50, 300, "Mahnung "+strings.Repeat(".", 50)+" 4,50 EUR")
	data := asTIFF(first, second)
	doc, err := ReadImage(t.Context(), "scan.tif", data)
	if err != nil {
		t.Fatal(err)
	}
	if want := "Wir berechnen die folgenden Beträge:\n\nMahnung\t4,50 EUR\n\n"; doc.Text() != want || doc.Pages != 2 {
		t.Errorf("got %d pages with %q", doc.Pages, doc.Text())
	}
	if img, err := RenderPage(t.Context(), data, 2, 100); err != nil || img.Bounds() != second.Rect {
		t.Errorf("page 2 is not the second image: %v", err)
	}
	if img, err := RenderPage(t.Context(), data, 2, 20); err != nil || img.Bounds().Dx() > 240 {
		t.Errorf("page 2 is not scaled down: %v", err)
	}
}

func TestProofreading(t *testing.T) {
	// Each letter of ink is a character: d a digit, ^ a raised one.
	shapes := map[rune]image.Rectangle{'d': image.Rect(0, 0, 10, 20), ',': image.Rect(0, 17, 3, 24), '.': image.Rect(0, 17, 3, 20), '^': image.Rect(0, -2, 6, 10)}
	for _, c := range []struct{ ink, read, want string }{
		{"d,dd", "250", "2,50"},
		{"d.dd", "250", "250"}, // it may be a speck
		{"ddd", "250", "250"},
		{"d,dd", "4.50", "4,50"},
		{"d.dd", "4.50", "4.50"},
		{"^^^^^ d", "nettoe", "netto €"},
		{"dd,d dd", "130kWw", "13,0 kW"},
		{"d,dd^", "2,501", "2,50¹"},
		{"d d dd d", "3x63A", "3 x 63 A"},
		{"d d,dd", "11,00", "11,00"},
	} {
		s, x := &segment{base: 20, capital: 20}, 0
		for _, r := range c.ink {
			if r == ' ' {
				x += 7
				continue
			}
			s.letters = append(s.letters, blob{Rectangle: shapes[r].Add(image.Pt(x, 0))})
			x += shapes[r].Dx() + 2
		}
		s.found = []word{{Rectangle: image.Rect(0, 0, x, 24), text: c.read}}
		s.proofread(&bitmap{pix: make([]byte, 30*x), width: x, height: 30})
		var got []string
		for _, w := range s.found {
			got = append(got, w.text)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%q over %q: got %q, want %q", c.read, c.ink, got, c.want)
		}
	}
}

func TestEightReadAsThree(t *testing.T) {
	for _, digit := range []string{"8", "3"} {
		img := whitePaper(image.Rect(0, 0, 60, 60))
		write(t, img, 0, 20, 40, digit)
		b := &bitmap{pix: img.Pix, width: 60, height: 60, threshold: 170, scale: 3}
		s := b.segments()[0]
		s.found = []word{{Rectangle: s.Rectangle, text: "3"}}
		if s.proofread(b); s.found[0].text != digit {
			t.Errorf("%s became %s", digit, s.found[0].text)
		}
	}
}

func TestRefusals(t *testing.T) {
	testenv.Program(t, "tesseract")
	blank := asPNG(t, whitePaper(image.Rect(0, 0, 300, 300)))
	huge := slices.Clone(blank)
	copy(huge[16:], "\x00\x01\x00\x00\x00\x01\x00\x00")
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	loop := asTIFF(whitePaper(image.Rect(0, 0, 2, 2)))
	copy(loop[len(loop)-4:], loop[4:8])
	for want, data := range map[string][]byte{
		"no text": blank, "truncated": blank[:20], "limit of 80 million": huge, "loop": loop, "damaged": []byte("no image at all"),
	} {
		if _, err := ReadImage(t.Context(), "bad", data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestMissingTesseractOrLanguage(t *testing.T) {
	data := asPNG(t, feeTable(t))
	t.Run("program", func(t *testing.T) {
		t.Setenv("PATH", t.TempDir())
		if _, err := ReadImage(t.Context(), "scan.png", data); !errors.Is(err, ErrNoTesseract) {
			t.Errorf("got %v", err)
		}
	})
	t.Run("language", func(t *testing.T) {
		testenv.Program(t, "tesseract")
		t.Setenv("TESSDATA_PREFIX", t.TempDir())
		if _, err := ReadImage(t.Context(), "scan.png", data); !errors.Is(err, ErrNoTesseract) {
			t.Errorf("got %v", err)
		}
	})
}

func TestLeavesNoFiles(t *testing.T) {
	testenv.Program(t, "tesseract")
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	if _, err := ReadImage(t.Context(), "scan.png", asPNG(t, feeTable(t))); err != nil {
		t.Fatal(err)
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("%s is left", filepath.Join(dir, left[0].Name()))
	}
}

// FuzzImage runs all that comes before and after Tesseract.
func FuzzImage(f *testing.F) {
	img := whitePaper(image.Rect(0, 0, 60, 24))
	draw.Draw(img, image.Rect(2, 2, 8, 12), image.Black, image.Point{}, draw.Src)
	draw.Draw(img, image.Rect(0, 20, 60, 21), image.Black, image.Point{}, draw.Src)
	f.Add(asTIFF(img, img))
	f.Add(asPNG(f, img))
	f.Fuzz(func(t *testing.T, data []byte) {
		pages, _ := imagePages(data)
		for _, p := range pages[:min(len(pages), 2)] {
			if config, _, _ := image.DecodeConfig(p.reader()); config.Width*config.Height > 100_000 {
				continue
			}
			img, err := p.decode()
			if err != nil {
				continue
			}
			b := newBitmap(toGray(img), 0)
			b.invertDarkAreas()
			b.flatten()
			b.takeRules()
			segments := b.segments()
			for _, s := range b.paste(segments) {
				for _, p := range s.pasted {
					s.assign([]word{{p.at, "12", 90}, {p.at, "500", 90}})
				}
			}
			for _, w := range b.words(segments) {
				if w.Box.Left < 0 || w.Box.Right > 1 || w.Size <= 0 {
					t.Errorf("%+v is off the page", w)
				}
			}
		}
	})
}
