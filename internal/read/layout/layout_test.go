package layout

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"navatlas/model"
)

// draw sets text as a typewriter would, a page up to each line "~~~". The
// characters | and - draw rules, a line that opens with # is bold, one that opens
// with / moves the rest up half a line, and "..." goes to the foot of the page.
func draw(text string) []Page {
	const em, advance, leading = 10, 5, 12
	word := regexp.MustCompile(`\||-{3,}|[^ |]+`)
	var pages []Page
	for sheet := range strings.SplitSeq(text, "~~~\n") {
		p := Page{Width: 500, Height: 840}
		y := 40.0
		for line := range strings.Lines(sheet) {
			line = strings.TrimRight(line, "\n")
			if y += leading; line == "..." {
				y = 780
				continue
			}
			bold := strings.HasPrefix(line, "#")
			if strings.HasPrefix(line, "/") {
				y -= leading / 2
			}
			line = strings.TrimLeft(line, "#/")
			for _, at := range word.FindAllStringIndex(line, -1) {
				x := func(i int) float64 { return 40 + advance*float64(len([]rune(line[:i]))) }
				switch text, left, right := line[at[0]:at[1]], x(at[0]), x(at[1]); {
				case text == "|":
					p.Rules = append(p.Rules, Rect{left + 2, y - 15, left + 3, y + 9})
				case strings.HasPrefix(text, "---"):
					p.Rules = append(p.Rules, Rect{left - 2, y - 3.5, right + 2, y - 2.5})
				default:
					p.Words = append(p.Words, Word{Text: text, Left: left, Right: right, Base: y, Size: em, Bold: bold})
				}
			}
		}
		pages = append(pages, p)
	}
	return pages
}

// show prints a block a line and a table a row a line, with < and ^ for merged cells.
func show(doc *model.Document) string {
	var b strings.Builder
	for _, block := range doc.Blocks {
		fmt.Fprintln(&b, strings.TrimSpace(fmt.Sprintf("%s%.0d: %s", block.Kind, block.Level, block.Text)))
		for _, row := range block.Rows {
			for _, cell := range row {
				switch {
				case cell.FromLeft:
					b.WriteString("|<")
				case cell.FromAbove:
					b.WriteString("|^")
				default:
					b.WriteString("|" + cell.Text.String())
				}
			}
			b.WriteByte('\n')
		}
	}
	return b.String()
}

// cases reads testdata/pages.txt: "=== name", the pages, "--- gives", the blocks.
func cases(t testing.TB) (all [][3]string) {
	data, err := os.ReadFile(filepath.Join("testdata", "pages.txt"))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range strings.Split(string(data), "=== ")[1:] {
		name, rest, _ := strings.Cut(c, "\n")
		pages, want, _ := strings.Cut(rest, "--- gives\n")
		all = append(all, [3]string{name, pages, strings.TrimSpace(want) + "\n"})
	}
	return all
}

func TestPages(t *testing.T) {
	for _, c := range cases(t) {
		t.Run(c[0], func(t *testing.T) {
			doc := Document(draw(c[1]))
			if got := show(doc); got != c[2] {
				t.Errorf("got\n%swant\n%s", got, c[2])
			}
			checkWords(t, doc)
		})
	}
}

// checkWords checks that grids are rectangles and that every word points at its text.
func checkWords(t *testing.T, doc *model.Document) {
	t.Helper()
	for _, b := range doc.Blocks {
		words := b.Text
		for _, row := range b.Rows {
			if len(row) != len(b.Rows[0]) {
				t.Fatalf("rows of %d and %d cells", len(row), len(b.Rows[0]))
			}
			for _, cell := range row {
				words = slices.Concat(words, cell.Text)
			}
		}
		for _, w := range words {
			if doc.Source[w.Start:w.End] != w.Text || w.Line != 1+strings.Count(doc.Source[:w.Start], "\n") || w.Page < 1 {
				t.Fatalf("%+v does not point at its text", w)
			}
		}
	}
}

func TestRaisedAndLoweredText(t *testing.T) {
	doc := Document([]Page{{Width: 500, Height: 800, Words: []Word{
		{Text: "BKZ", Left: 50, Right: 70, Base: 300, Size: 10},
		{Text: "sp", Left: 70, Right: 77, Base: 302, Size: 6.5},
		{Text: "2,50", Left: 80, Right: 100, Base: 300, Size: 10},
		{Text: "1)", Left: 100, Right: 106, Base: 296, Size: 6.5},
	}}})
	if got, want := show(doc), "paragraph: BKZsp 2,50¹⁾\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSkewedTextLayerKeepsItsRows(t *testing.T) {
	pages := draw(`
Inbetriebsetzung einer Anlage                                50,00     59,50
Wechsel der Sicherung im Kasten                              20,00     23,80
Fahrt zum Kunden ohne Erfolg                                 10,00     11,90
`)
	want := show(Document(pages))
	pages[0].OCR = true
	for i := range pages[0].Words {
		w := &pages[0].Words[i]
		w.Base += 0.03 * w.Left
	}
	if got := show(Document(pages)); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

// checkDigits checks that layout neither loses nor repeats a digit of the page.
// It takes one page, since a repeated header is rightly dropped.
func checkDigits(t *testing.T, p Page) {
	doc := Document([]Page{p})
	checkWords(t, doc)
	digits := 0
	for _, w := range p.Words {
		digits += countFunc(w.Text, isDigit)
	}
	if got := countFunc(doc.Source, isDigit); got != digits {
		t.Fatalf("%d digits became %d in\n%s", digits, got, doc.Source)
	}
}

func TestDisorderLosesNoDigit(t *testing.T) {
	r, all := rand.New(rand.NewPCG(1, 2)), cases(t)
	for range 2000 {
		p := draw(all[r.IntN(len(all))][1] + all[r.IntN(len(all))][1])[0]
		for range r.IntN(8) {
			w, dx := &p.Words[r.IntN(len(p.Words))], float64(r.IntN(200)-100)+r.Float64()
			w.Left, w.Right, w.Base, w.Bold = w.Left+dx, w.Right+dx, w.Base+float64(6*r.IntN(5)-12), r.IntN(4) == 0
		}
		for range r.IntN(10) {
			x, y := float64(40+50*r.IntN(8)), float64(43+12*r.IntN(12))
			p.Rules = append(p.Rules, Rect{x, y, x + float64(50*r.IntN(8)), y + 0.5}, Rect{x, y, x + 0.5, y + float64(12*r.IntN(9))})
		}
		if !overprints(p) {
			checkDigits(t, p)
		}
	}
}

// overprints reports whether a word stands on its twin, which counts as one bold word.
func overprints(p Page) bool {
	for i, a := range p.Words {
		if slices.ContainsFunc(p.Words[:i], func(b Word) bool { return a.Base == b.Base && math.Abs(a.Left-b.Left) < 2 }) {
			return true
		}
	}
	return false
}

func FuzzDocument(f *testing.F) {
	for _, c := range cases(f) {
		f.Add(c[1])
	}
	f.Fuzz(func(t *testing.T, text string) { checkDigits(t, draw(strings.ToValidUTF8(text, ""))[0]) })
}

// BenchmarkCrowdedPage lays out as many words as a page may have, in the shapes that cost most.
func BenchmarkCrowdedPage(b *testing.B) {
	for _, perLine := range []int{1, 2, 50, MaxWords} {
		for _, text := range []string{"Wort", "1,00"} {
			p := Page{Width: 40 * float64(perLine), Height: 12 * float64(MaxWords/perLine)}
			for i := range MaxWords {
				x := float64(i%perLine*40 + i*7%11)
				p.Words = append(p.Words, Word{Text: text, Left: x, Right: x + 20, Base: float64(12 * (i / perLine)), Size: 10})
			}
			b.Run(fmt.Sprintf("%d×%s", perLine, text), func(b *testing.B) {
				for b.Loop() {
					Document([]Page{p})
				}
			})
		}
	}
}

// The size of a short word in a scan is a poor estimate.
func TestScannedSentenceGoesOnInAnotherSize(t *testing.T) {
	pages := draw("Für den Graben werden 10,00 Euro je Meter\n~~~\nabgezogen.\n")
	pages[0].OCR, pages[1].OCR, pages[1].Words[0].Size = true, true, 8.8
	if got, want := show(Document(pages)), "paragraph: Für den Graben werden 10,00 Euro je Meter abgezogen.\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
