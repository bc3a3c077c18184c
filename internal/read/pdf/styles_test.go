package pdf

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"image"
	"image/jpeg"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"

	"navatlas/internal/read/layout"
	"navatlas/internal/read/ocr"
	"navatlas/internal/testenv"
	"navatlas/model"
)

var (
	styleSeed  = flag.Uint64("seed", 1, "seed of the generated price sheets")
	styleCount = flag.Int("sheets", 60, "number of generated price sheets")
	scanCount  = flag.Int("scans", 3, "number of generated price sheets to scan")
)

var labels = []string{
	"Inbetriebsetzung", "Mahnung", "Baustromanschluss", "je weiterer Meter", "Zählerwechsel auf Kundenwunsch", "Mehrlänge über 15 m, je Meter",
	"Grundbetrag für einen Kabelanschluss bis 3 x 100 A einschließlich Tiefbau im öffentlichen Bereich und Hausanschlusskasten",
	"Gutschrift für den vom Anschlussnehmer selbst ausgehobenen Graben auf dem eigenen Grundstück, je Meter",
	"Wiederherstellung der Anschlussnutzung außerhalb der üblichen Arbeitszeit sowie an Sonntagen",
	"je Meter auf dem Grundstück mit befestigter Oberfläche (Pflaster, Asphalt oder Beton)",
	"Unterbrechung der Anschlussnutzung", "Vergebliche Anfahrt", "Freileitungsanschluss bis 30 m",
	"Zuschlag Mehrspartenhauseinführung Gebäude ohne Keller einschließlich Kernbohrung Wandstärke 40 cm", "Sicherungswechsel",
}

const (
	leadIn = "Für die Herstellung und Änderung eines Netzanschlusses berechnet der Netzbetreiber die folgenden Beträge, soweit nichts anderes vereinbart ist:"
	ending = "Die Preise gelten für Arbeiten während der üblichen Arbeitszeit. Bei besonderen Erschwernissen wird nach dem tatsächlichen Aufwand abgerechnet."
)

var ruleStyles = []struct{ name, css string }{
	{"grid", "td,th{border:.5pt solid}"},
	{"rows", "td,th{border-bottom:.5pt solid #777}"},
	{"zebra", "tbody tr:nth-child(odd){background:#e4e4e4}"},
	{"plain", ""},
	{"booktabs", "table{border-block:1pt solid} thead{border-bottom:.5pt solid}"},
	{"columns", "td,th{border-inline:.5pt solid} table,thead{border:.5pt solid}"},
	{"frame", "table{border:1pt solid}"},
	{"dark", "th{background:#1c3f6e;color:#fff} td{border-bottom:.5pt solid #999}"},
	{"boxed header", "th{border:.5pt solid;background:#ddd}"},
	{"spaced", "table{border-collapse:separate;border-spacing:2px} td,th{border:.5pt solid}"},
}

// A priceSheet is one page in a random style, with the grid that it must give.
type priceSheet struct {
	style, html string
	grid        []string
}

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func euros(cents int) string {
	if cents >= 100_000 {
		return fmt.Sprintf("%d.%03d,%02d", cents/100_000, cents/100%1000, cents%100)
	}
	return fmt.Sprintf("%d,%02d", cents/100, cents%100)
}

func newPriceSheet(r *rand.Rand, id int) priceSheet {
	rules := ruleStyles[id%len(ruleStyles)]
	align, side := oneOf(r, "top", "middle", "bottom"), oneOf(r, "right", "right", "center", "left")
	font := oneOf(r, "sans-serif", "serif", "'Liberation Sans'", "'Liberation Serif'", "'Liberation Sans Narrow'")
	size, padding, currency := oneOf(r, 8, 9, 10, 11), oneOf(r, 0, 1, 2, 4), oneOf(r, "", " €", " EUR")
	numbered, grouped, pairs := r.IntN(3) == 0, r.IntN(3) == 0, oneOf(r, 1, 1, 2)
	columns := pairs == 1 && size <= 9 && r.IntN(2) == 0
	s := priceSheet{style: fmt.Sprintf("%s, %s, %s, %s %dpt, padding %d, two columns %t", rules.name, align, side, font, size, padding, columns)}

	var b strings.Builder
	number, above := "", ""
	if numbered {
		number, above = "Pos.|", "^|"
		fmt.Fprintf(&b, "<th rowspan=%d align=left>Pos.", pairs)
	}
	fmt.Fprintf(&b, "<th rowspan=%d align=left>Leistung", pairs)
	prices := strings.Repeat("|netto|brutto", pairs)
	if s.grid = []string{number + "Leistung" + prices}; pairs == 2 {
		b.WriteString("<th colspan=2>Einzelverlegung<th colspan=2>gemeinsame Verlegung<tr>")
		s.grid = []string{number + "Leistung|Einzelverlegung|<|gemeinsame Verlegung|<", above + "^" + prices}
	}
	b.WriteString(strings.Repeat("<th class=p>netto<th class=p>brutto", pairs) + "<tbody>")
	for i, n := range r.Perm(len(labels))[:4+r.IntN(6)] {
		if grouped && i%4 == 0 {
			title := []string{"Neue Anschlüsse", "Weitere Leistungen", "Sonstiges"}[i/4]
			fmt.Fprintf(&b, "<tr><td colspan=%d><b>%s</b>", 1+2*pairs+len(above)/2, title)
			s.grid = append(s.grid, title)
		}
		row := []string{labels[n]}
		if numbered {
			row = []string{fmt.Sprintf("%d.%d", 1+i/4, 1+i%4), labels[n]}
		}
		b.WriteString("<tr><td>" + strings.Join(row, "<td>"))
		for range pairs {
			net := 50 * (4 + r.IntN(oneOf(r, 200, 6000)))
			for _, cents := range []int{net, (net*119 + 50) / 100} {
				row = append(row, euros(cents)+currency)
				b.WriteString("<td class=p>" + row[len(row)-1])
			}
		}
		s.grid = append(s.grid, strings.Join(row, "|"))
	}
	body := fmt.Sprintf("<h3>%d. Kosten</h3><p>%s<table><thead><tr>%s</table><p>%s", id%9+1, leadIn, &b, ending)
	if columns {
		filler := strings.Repeat("<p>"+ending+" "+ending, 3)
		body = "<div style='display:grid;grid-template-columns:1fr 1fr;gap:7mm;text-align:justify'><div>" +
			strings.Join(oneOf(r, []string{body, filler}, []string{filler, body}), "</div><div>") + "</div></div>"
	}
	s.html = fmt.Sprintf(`<style>#s%d{font:%dpt %s; break-after:page; p{margin:%dpt 0} table{border-collapse:collapse;font:inherit;width:100%%;text-align:left}
		td,th{padding:%dpt 4pt;vertical-align:%s} th[colspan]{text-align:center} .p{text-align:%s;white-space:nowrap} %s}</style><div id=s%[1]d>%[9]s</div>`,
		id, size, font, oneOf(r, 3, 8), padding, align, side, rules.css, body)
	return s
}

// printSheets has Chromium print price sheets, one a page.
func printSheets(t *testing.T, count int) ([]priceSheet, string) {
	chromium := testenv.Program(t, "chromium", "chromium-browser", "google-chrome")
	r := rand.New(rand.NewPCG(*styleSeed, 0))
	page := "<!doctype html><meta charset=utf-8><style>@page{size:A4;margin:32mm 20mm} *{print-color-adjust:exact}</style>"
	sheets := make([]priceSheet, count)
	for i := range sheets {
		sheets[i] = newPriceSheet(r, i)
		page += sheets[i].html
	}
	dir := t.TempDir()
	source, printed := filepath.Join(dir, "sheets.html"), filepath.Join(dir, "sheets.pdf")
	if err := os.WriteFile(source, []byte(page), 0o600); err != nil {
		t.Fatal(err)
	}
	run(t, chromium, "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--no-pdf-header-footer",
		"--user-data-dir="+filepath.Join(dir, "profile"), "--print-to-pdf="+printed, source)
	return sheets, printed
}

func run(t testing.TB, program string, args ...string) []byte {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), program, args...).Output()
	if err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return out
}

// grids prints the tables a row a line, with < and ^ for merged cells. A row
// with one cell is just its text, since borderless tables do not show its span.
func grids(doc *model.Document) (rows []string) {
	for _, b := range doc.Blocks {
		if b.Kind == model.TableGrid && len(rows) > 0 {
			rows = append(rows, "")
		}
		for _, row := range b.Rows {
			cells := make([]string, len(row))
			for c, cell := range row {
				switch cells[c] = cell.Text.String(); {
				case cell.FromLeft:
					cells[c] = "<"
				case cell.FromAbove:
					cells[c] = "^"
				}
			}
			text := strings.Join(cells, "|")
			if alone := strings.TrimRight(text, "|<"); !strings.Contains(alone, "|") {
				text = alone
			}
			rows = append(rows, text)
		}
	}
	return rows
}

func TestGridsOfGeneratedSheets(t *testing.T) {
	t.Parallel()
	sheets, printed := printSheets(t, *styleCount)
	pages, _, err := readText(t.Context(), readFile(t, printed))
	if err != nil || len(pages) != len(sheets) {
		t.Fatalf("%d pages for %d sheets: %v", len(pages), len(sheets), err)
	}
	right := 0
	for i, s := range sheets {
		doc := layout.Document([]layout.Page{pages[i].Page})
		got := grids(doc)
		if slices.Equal(got, s.grid) && strings.Contains(doc.Text(), leadIn+"\n") && strings.Contains(doc.Text(), "\n"+ending+"\n") {
			right++
		} else {
			t.Logf("sheet %d (%s):\n%s", i, s.style, cmp.Or(difference(got, s.grid), doc.Text()))
		}
	}
	// Without rules or padding, some wrapped labels are ambiguous to any reader.
	if t.Logf("%d of %d sheets are right", right, len(sheets)); right*100 < len(sheets)*95 {
		t.Error("fewer than 95 % are right")
	}
}

func difference(got, want []string) (text string) {
	for _, row := range got {
		if !slices.Contains(want, row) {
			text += "  got  " + row + "\n"
		}
	}
	for _, row := range want {
		if !slices.Contains(got, row) {
			text += "  want " + row + "\n"
		}
	}
	return text
}

// scanned returns the image as a worn scanner would: askew, grey and grainy.
func scanned(t *testing.T, r *rand.Rand, img image.Image) []byte {
	sin, cos := math.Sincos((r.Float64() - 0.5) * 4 * math.Pi / 180)
	out := image.NewGray(img.Bounds())
	draw.Draw(out, out.Rect, image.White, image.Point{}, draw.Src)
	x, y := float64(out.Rect.Dx())/2, float64(out.Rect.Dy())/2
	draw.BiLinear.Transform(out, f64.Aff3{cos, -sin, x - x*cos + y*sin, sin, cos, y - x*sin - y*cos}, img, img.Bounds(), draw.Src, nil)
	for i, v := range out.Pix {
		out.Pix[i] = byte(20 + int(v)*210/255 + r.IntN(17) - 8)
	}
	var file bytes.Buffer
	if err := jpeg.Encode(&file, out, &jpeg.Options{Quality: 60}); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestPricesOfScannedSheets(t *testing.T) {
	t.Parallel()
	testenv.Program(t, "tesseract")
	sheets, printed := printSheets(t, *scanCount)
	data, r := readFile(t, printed), rand.New(rand.NewPCG(*styleSeed, 1))
	// A row counts if its figures are exact and stand beside the start of its label.
	essence := func(rows []string) (out []string) {
		for _, row := range rows {
			cells := strings.Split(strings.ReplaceAll(row, " ", ""), "|")
			if at := slices.IndexFunc(cells, func(c string) bool { return len(c) > 6 && c[0] > '9' }); at >= 0 && strings.Contains(cells[len(cells)-1], ",") {
				out = append(out, cells[at][:6]+"|"+strings.Join(cells[at+1:], "|"))
			}
		}
		return out
	}
	var right, all int
	for i, s := range sheets {
		dpi := oneOf(r, 150, 200, 300)
		img, err := RenderPage(t.Context(), data, i+1, dpi)
		if err != nil {
			t.Fatal(err)
		}
		doc, err := ocr.ReadImage(t.Context(), "scan.jpg", scanned(t, r, img))
		if err != nil {
			t.Fatal(err)
		}
		got, want := essence(grids(doc)), essence(s.grid)
		for _, row := range want {
			if all++; slices.Contains(got, row) {
				right++
			}
		}
		if !slices.Equal(got, want) {
			t.Logf("sheet %d (%s, %d dpi):\n%s", i, s.style, dpi, difference(got, want))
		}
	}
	if t.Logf("%d of %d rows are right", right, all); right*100 < all*85 {
		t.Error("fewer than 85 % are right")
	}
}

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
