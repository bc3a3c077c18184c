package pdf

import (
	"bytes"
	"compress/zlib"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"navatlas/internal/read/layout"
	"navatlas/internal/read/ocr"
	"navatlas/internal/testenv"
	"navatlas/model"
)

// build writes a file of the objects, numbered from 1. It has no table of
// offsets, which both readers do without.
func build(objects ...string) []byte {
	out := []byte("%PDF-1.4\n")
	for i, o := range objects {
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, o)
	}
	return append(out, "trailer\n<</Root 1 0 R>>\nstartxref\n0\n%%EOF\n"...)
}

func streamOf(entries, data string) string {
	return fmt.Sprintf("<<%s /Length %d>>\nstream\n%s\nendstream", entries, len(data), data)
}

const helveticaFont = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"

// onePage builds a page with the font /F, and object 6 as /X.
func onePage(content, font string, more ...string) []byte {
	return build(append([]string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[0 0 595 842]>>",
		"<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<</Font<</F 5 0 R>>/XObject<</X 6 0 R>>>>>>",
		content, font,
	}, more...)...)
}

func showing(text string) string { return streamOf("", "BT /F 12 Tf 100 500 Td "+text+" ET") }

func deflate(data []byte, times int) string {
	var out bytes.Buffer
	w, _ := zlib.NewWriterLevel(&out, zlib.BestSpeed)
	for range times {
		_, _ = w.Write(data) // a buffer takes everything
	}
	w.Close()
	return out.String()
}

func read(t *testing.T, data []byte) *model.Document {
	t.Helper()
	doc, err := Read(t.Context(), "test.pdf", data)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

var textCases = []struct {
	name, want string
	data       []byte
}{
	{"escapes", "Größe (netto) 5 €", onePage(showing(`(Gr\366\337e \(netto\) 5 \200) Tj`), helveticaFont)},
	{"gaps instead of spaces", "Wert je Meter", onePage(showing("[(W) 80 (ert) -280 (je) -280 (Meter)] TJ"), helveticaFont)},
	{"letter spacing", "PREISE UND KOSTEN", onePage(showing("3 Tc (PREISE UND KOSTEN) Tj"), helveticaFont)},
	{"superscript", "35 mm²", onePage(showing("(35 mm) Tj /F 8 Tf 4 Ts (2) Tj"), helveticaFont)},
	{"printed twice for bold", "120,00", onePage(showing("(120,00) Tj 0.3 0 Td (120,00) Tj"), helveticaFont)},
	{"text off the page", "hier", onePage(showing("(hier) Tj 900 0 Td (fort) Tj"), helveticaFont)},
	{"control characters", "a\uFFFDb", onePage(showing(`(a\033b) Tj`), helveticaFont)},
	{"inline image", "danach", onePage(streamOf("", "BI /W 1 /H 1 ID (\x00EI \xff EI BT /F 12 Tf 9 500 Td (danach) Tj ET"), helveticaFont)},
	{"glyph names", "fiü€1", onePage(showing(`(\001\002\003\004) Tj`),
		"<</Subtype/Type1/BaseFont/Times-Roman/Encoding<</Differences[1/f_i/udieresis/uni20AC/one.oldstyle]>>>>")},
	{"CID font with a ligature", "ab fl", onePage(showing("<00010002> Tj 16 0 Td <0003> Tj"),
		"<</Subtype/Type0/Encoding/Identity-H/ToUnicode 6 0 R/DescendantFonts[<</W[1[500 500]3 3 600]>>]>>",
		streamOf("", "1 beginbfrange <0001> <0002> <0061> endbfrange 1 beginbfchar <0003> <FB02> endbfchar"))},
	{"ligature with swapped bytes", "netto", onePage(showing(`(ne\001o) Tj`), "<</Subtype/Type1/BaseFont/Helvetica/ToUnicode 6 0 R>>",
		streamOf("", "1 beginbfchar <01> <74007400> endbfchar"))},
	{"form", "vor im Formular", onePage(streamOf("", "BT /F 12 Tf 100 500 Td (vor) Tj ET /X Do"), helveticaFont,
		streamOf("/Subtype/Form/Matrix[1 0 0 1 121 500]", "BT /F 12 Tf (im Formular) Tj ET"))},
	{"object stream", "gepackt", onePage(showing("(gepackt) Tj"), "null",
		streamOf("/Type/ObjStm/N 1/First 4/Filter/FlateDecode", deflate([]byte("5 0 "+helveticaFont), 1)))},
	{"later update", "neu", append(onePage(showing("(alt) Tj"), helveticaFont), "4 0 obj\n"+showing("(neu) Tj")+"\nendobj\n%%EOF"...)},
	{"filter that only PDFium has", "Preis 12,50", onePage(
		streamOf("/Filter/RunLengthDecode", "\x29BT /F 12 Tf 100 500 Td (Preis 12,50) Tj ET\x80"), helveticaFont)},
}

func TestText(t *testing.T) {
	for _, c := range textCases {
		t.Run(c.name, func(t *testing.T) {
			if got := strings.TrimSpace(read(t, c.data).Text()); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestInvisibleTextIsMarkedAsRecognised(t *testing.T) {
	for mode, want := range map[string]bool{"0": false, "3": true} {
		if got := read(t, onePage(showing(mode+" Tr (Text) Tj"), helveticaFont)).OCR; got != want {
			t.Errorf("mode %s: OCR is %t", mode, got)
		}
	}
}

var feeGrid = []string{"Leistung|netto|brutto", "Inbetriebsetzung der Anlage|50,00|59,50", "Baustromanschluss|1.200,00|1.428,00", "Vergebliche Anfahrt|30,00|35,70"}

// feeSheet writes feeGrid as a ruled table, after setup has had its turn.
func feeSheet(t *testing.T, setup func(*fpdf.Fpdf)) []byte {
	f := fpdf.New("P", "pt", "A4", "")
	f.SetTitle("Gebühren", true)
	setup(f)
	f.AddPage()
	f.SetFont("Helvetica", "", 11)
	f.SetY(200)
	for _, row := range feeGrid {
		for i, text := range strings.Split(row, "|") {
			f.CellFormat([]float64{250, 80, 80}[i], 20, text, "1", 0, "LRR"[i:i+1], false, 0, "")
		}
		f.Ln(-1)
	}
	var out bytes.Buffer
	if err := f.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func plainSheet(t *testing.T) []byte { return feeSheet(t, func(*fpdf.Fpdf) {}) }

// checkFees checks the grid, and that a price's box holds ink on the rendered page.
func checkFees(t *testing.T, data []byte, want []string) *model.Document {
	t.Helper()
	doc := read(t, data)
	if got := grids(doc); !slices.Equal(got, want) {
		t.Fatalf("got %q, want %q", got, want)
	}
	table := doc.Blocks[slices.IndexFunc(doc.Blocks, func(b model.Block) bool { return b.Kind == model.TableGrid })]
	word := table.Rows[2][1].Text[0]
	img, err := RenderPage(t.Context(), data, word.Page, 100)
	if err != nil {
		t.Fatal(err)
	}
	w, h := float32(img.Bounds().Dx()), float32(img.Bounds().Dy())
	var dark, all int
	for y := int(word.Box.Top * h); y < int(word.Box.Bottom*h); y++ {
		for x := int(word.Box.Left * w); x < int(word.Box.Right*w); x++ {
			if all++; color.GrayModel.Convert(img.At(x, y)).(color.Gray).Y < 160 {
				dark++
			}
		}
	}
	if all == 0 || dark*8 < all {
		t.Errorf("the box %v of %q has %d dark pixels of %d", word.Box, word.Text, dark, all)
	}
	return doc
}

func TestRuledSheet(t *testing.T) {
	doc := checkFees(t, plainSheet(t), feeGrid)
	if doc.Title != "Gebühren" || doc.Pages != 1 || doc.Format != model.FormatPDF || doc.Name != "test.pdf" || doc.OCR {
		t.Errorf("got %q, %d pages, %s, %s, OCR %t", doc.Title, doc.Pages, doc.Format, doc.Name, doc.OCR)
	}
}

func TestOwnerPassword(t *testing.T) {
	checkFees(t, feeSheet(t, func(f *fpdf.Fpdf) { f.SetProtection(0, "", "owner") }), feeGrid)
}

func TestRewrittenByQPDF(t *testing.T) {
	qpdf := testenv.Program(t, "qpdf")
	plain := filepath.Join(t.TempDir(), "plain.pdf")
	if err := os.WriteFile(plain, plainSheet(t), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, args := range [][]string{
		{"--rotate=90"}, {"--rotate=180"}, {"--rotate=270", "--flatten-rotation"}, {"--linearize", "--object-streams=generate"},
		{"--encrypt", "", "owner", "256", "--", "--object-streams=generate"}, {"--encrypt", "", "owner", "128", "--use-aes=y", "--"},
	} {
		t.Run(strings.Join(args, " "), func(t *testing.T) { checkFees(t, run(t, qpdf, append(args, plain, "-")...), feeGrid) })
	}
}

// scanOfSheet returns a file whose first page is a picture of the fee sheet, and
// whose second has it as text.
func scanOfSheet(t *testing.T, place func(f *fpdf.Fpdf, draw func())) []byte {
	img, err := render(t.Context(), plainSheet(t), 1, 150, true)
	if err != nil {
		t.Fatal(err)
	}
	var file bytes.Buffer
	if err := png.Encode(&file, img); err != nil {
		t.Fatal(err)
	}
	return feeSheet(t, func(f *fpdf.Fpdf) {
		f.AddPage()
		options := fpdf.ImageOptions{ImageType: "png"}
		f.RegisterImageOptionsReader("scan", options, &file)
		place(f, func() { f.ImageOptions("scan", 20, 30, 535, 757, false, options, 0, "") })
	})
}

func TestScannedAndTextPagesFormOneTable(t *testing.T) {
	testenv.Program(t, "tesseract")
	for name, place := range map[string]func(*fpdf.Fpdf, func()){
		"taken out directly": func(_ *fpdf.Fpdf, draw func()) { draw() },
		"upside down": func(f *fpdf.Fpdf, draw func()) {
			f.TransformBegin()
			f.TransformRotate(180, 297, 421)
			draw()
			f.TransformEnd()
		},
		"rendered": func(_ *fpdf.Fpdf, draw func()) { draw(); draw() },
	} {
		t.Run(name, func(t *testing.T) {
			if doc := checkFees(t, scanOfSheet(t, place), slices.Concat(feeGrid, feeGrid[1:])); !doc.OCR {
				t.Error("OCR is not set")
			}
		})
	}
}

func TestMissingTesseract(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	_, err := Read(t.Context(), "scan.pdf", scanOfSheet(t, func(_ *fpdf.Fpdf, draw func()) { draw() }))
	if !errors.Is(err, ocr.ErrNoTesseract) || !strings.Contains(err.Error(), "page 1: ") || !strings.Contains(err.Error(), "tesseract-ocr-deu") {
		t.Errorf("got %v", err)
	}
	read(t, plainSheet(t))
}

func TestFaxImage(t *testing.T) {
	// One Group 4 row of eight pixels: horizontal mode, four white, four black.
	img := placedImage{stream: stream{[]byte{0x36, 0xc0, 0x04, 0x00, 0x40}, []filter{{name: "CCITTFaxDecode", k: -1}}}, width: 8, height: 1, bits: 1}
	got, err := img.image()
	if err != nil || !bytes.Equal(got.(*image.Gray).Pix, []byte{255, 255, 255, 255, 0, 0, 0, 0}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestRefusals(t *testing.T) {
	sheet := plainSheet(t)
	catalog := "<</Type/Catalog/Pages 2 0 R>>"
	drawX := streamOf("", "595 0 0 842 0 0 cm /X Do")
	for _, c := range []struct {
		name, want string
		data       []byte
	}{
		{"empty", "not a PDF", nil},
		{"truncated", "truncated", sheet[:len(sheet)*2/3]},
		{"truncated update", "truncated", append(slices.Clone(sheet), "9 0 obj\n<</Len"...)},
		{"no objects", "damaged", []byte("%PDF-1.4\n\x00\x01\x02\n%%EOF")},
		{"user password", "needs a password", feeSheet(t, func(f *fpdf.Fpdf) { f.SetProtection(0, "user", "owner") })},
		{"blank", "holds no text", onePage(streamOf("", ""), helveticaFont)},
		{"stream bomb", "MB in one decompressed stream", onePage(streamOf("/Filter/FlateDecode", deflate(make([]byte, 1<<20), 200)), helveticaFont)},
		{"form that draws itself", "nested forms", onePage(drawX, helveticaFont, streamOf("/Subtype/Form", "/X Do"))},
		{"page tree loop", "page tree", build(catalog, "<</Type/Pages/Kids[2 0 R]>>")},
		{"pages", "2000 pages", build(catalog, "<</Kids["+strings.Repeat("3 0 R ", layout.MaxPages+1)+"]>>", "<</Type/Page>>")},
		{"object number", "objects", []byte("%PDF-1.4\n2000000000 0 obj\n1\nendobj\n%%EOF")},
		{"characters", "characters on a page", onePage(showing("("+strings.Repeat("a", maxGlyphs+1)+") Tj"), helveticaFont)},
		{"image size", "pixels", onePage(drawX, helveticaFont, streamOf("/Subtype/Image/Width 90000/Height 90000/BitsPerComponent 8/ColorSpace/DeviceGray", "x"))},
	} {
		t.Run(c.name, func(t *testing.T) {
			if _, err := Read(t.Context(), "bad.pdf", c.data); err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %q", err, c.want)
			}
		})
	}
}

func TestCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Read(ctx, "test.pdf", plainSheet(t)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestRenderPageRefusesAMissingPage(t *testing.T) {
	if _, err := RenderPage(t.Context(), plainSheet(t), 2, 72); err == nil || !strings.Contains(err.Error(), "no page 2") {
		t.Errorf("got %v", err)
	}
}

// layOut runs the first reader and the layout, which no input may crash or hang.
func layOut(t *testing.T, data []byte) {
	pages, _, _ := readText(t.Context(), data)
	for _, p := range pages {
		source := layout.Document([]layout.Page{p.Page}).Source
		if strings.ContainsFunc(source, func(r rune) bool { return r < ' ' && r != '\n' && r != '\t' }) {
			t.Errorf("control character in %q", source)
		}
		for _, img := range p.images {
			if img.width < 2000 && img.height < 2000 {
				_, _ = img.scan()
			}
		}
	}
}

func FuzzFile(f *testing.F) {
	for _, c := range textCases {
		f.Add(c.data)
	}
	f.Add(onePage(streamOf("", "595 0 0 842 0 0 cm /X Do"), helveticaFont,
		streamOf("/Subtype/Image/Width 2/Height 3/BitsPerComponent 8/Filter/FlateDecode/DecodeParms<</Predictor 15/Columns 2>>", deflate([]byte{4, 1, 2}, 3))))
	f.Fuzz(layOut)
}

func FuzzContent(f *testing.F) {
	f.Add("90 480 200 40 re 190 480 m 190 520 l 90 500 m 290 500 l S BT /F 9 Tf 100 505 Td (a b) Tj 99 0 Td (1,00) Tj -99 -20 Td (c) Tj 99 0 Td (2,00) Tj ET")
	f.Add("q .5 g 0 0 99 20 re f Q BT /F 9 Tf 0 1 -1 0 99 99 Tm 11 TL [(a) -9000 <32>] TJ (netto) ' 1 2 (x 3,50) \" ET")
	f.Fuzz(func(t *testing.T, content string) { layOut(t, onePage(streamOf("", content), helveticaFont)) })
}
