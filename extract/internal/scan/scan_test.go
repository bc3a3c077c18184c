package scan

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/internal/read"
	"navatlas/model"
)

func document(t *testing.T, source string) *model.Document {
	t.Helper()
	doc, err := read.Document(t.Context(), "sheet.md", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// TestCases runs the files in testdata. A case is a line "== name", a document,
// a line "--", and what describe makes of its entries.
func TestCases(t *testing.T) {
	files, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range strings.Split("\n"+string(data), "\n== ")[1:] {
			name, c, _ := strings.Cut(c, "\n")
			source, want, _ := strings.Cut(c, "\n--\n")
			t.Run(name, func(t *testing.T) {
				if got := describe(Document(document(t, source))); got != strings.TrimSpace(want) {
					t.Errorf("got\n%s\nwant\n%s", got, want)
				}
			})
		}
	}
}

// describe writes a line for each entry, "label: price [column] < frame < frame", and for each repair.
func describe(r *Result) string {
	var lines []string
	for _, e := range r.Entries {
		line := e.Label.String() + ": " + describePrice(e.Price) + wrapped(" [%s]", e.Column)
		if e.Table > 0 {
			line += wrapped(" (after %s)", e.Around)
		}
		for _, f := range e.Above {
			line += wrapped(" < %s", f.Text)
		}
		for _, note := range e.Notes {
			line += wrapped(" {%s}", note)
		}
		lines = append(lines, line)
	}
	for _, repair := range r.Repairs {
		lines = append(lines, fmt.Sprintf("%s is %s: %s", repair.From, repair.To, repair.Reason))
	}
	return strings.Join(lines, "\n")
}

func wrapped(format string, t text.Text) string {
	if t.Len() == 0 {
		return ""
	}
	return fmt.Sprintf(format, t)
}

func describePrice(p Price) string {
	var parts []string
	figure := func(name string, d decimal.NullDecimal) {
		if d.Valid {
			parts = append(parts, name+" "+d.Decimal.String())
		}
	}
	flag := func(name string, set bool) {
		if set {
			parts = append(parts, name)
		}
	}
	figure("net", p.Net)
	figure("gross", p.Gross)
	figure("plain", p.Plain)
	figure("hours", p.Hours)
	figure("vat", p.VATPercent)
	flag("negative", p.Negative)
	flag("dash", p.Dash)
	flag("damaged", p.Damaged)
	flag("untaxed", p.Untaxed)
	return strings.Join(parts, " ")
}

func TestStatements(t *testing.T) {
	found := Document(document(t, `## 2 Netzanschluss

2.1 Den Graben stellt der Kunde; das Kabel legt der Netzbetreiber. Es kostet 9,00 €.

| Leistung | netto |
|---|---|
| Freileitung | nach Aufwand |
`))
	var got []string
	for _, s := range found.Statements {
		got = append(got, fmt.Sprintf("%s|%s|%v|%v", s.Evidence.Clause, s.Text, s.Heading, s.Priced))
	}
	want := `2|Netzanschluss|true|false
2.1|Den Graben stellt der Kunde;|false|false
2.1|das Kabel legt der Netzbetreiber.|false|false
2.1|Es kostet 9,00 €.|false|true
2.1|Leistung netto|true|false
2.1|Freileitung ; nach Aufwand|false|false`
	if strings.Join(got, "\n") != want {
		t.Fatalf("got\n%s\nwant\n%s", strings.Join(got, "\n"), want)
	}
	if s := found.Statements; s[1].Previous != nil || s[1].Next != s[2] || s[3].Previous != s[2] || s[3].Next != nil {
		t.Error("the sentences of a paragraph are not linked in order")
	}
}

func TestATableRunIntoOneParagraph(t *testing.T) {
	block := model.Block{Kind: model.Paragraph}
	for word := range strings.FieldsSeq("Es gilt: Wohneinheiten 4 5 6 7 netto 100,00 200,00 300,00 400,00") {
		block.Text = append(block.Text, model.Word{Text: word})
	}
	want := `4 WE: net 100 [netto] < Wohneinheiten < Es gilt:
5 WE: net 200 [netto] < Wohneinheiten < Es gilt:
6 WE: net 300 [netto] < Wohneinheiten < Es gilt:
7 WE: net 400 [netto] < Wohneinheiten < Es gilt:`
	if got := describe(Document(&model.Document{Blocks: []model.Block{block}})); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestOnlyASideBoxHoldsPrices(t *testing.T) {
	for margin, want := range map[string]int{"Gutschrift für Eigenleistung 9,00 €": 1, "Stammkapital 25.000,00 €": 0} {
		doc := document(t, margin)
		doc.Blocks[0].Kind = model.Margin
		if got := len(Document(doc).Entries); got != want {
			t.Errorf("%q: %d prices, want %d", margin, got, want)
		}
	}
}

func TestPricesBeyondALimitAreDamaged(t *testing.T) {
	for name, build := range map[string]func(filler string) string{
		"sentence": func(filler string) string { return "Die Mahnung " + filler + "kostet 5,00 €." },
		"row": func(filler string) string {
			return "| Leistung | brutto |\n|-|-|\n| Mahnung " + filler + "| 5,00 € |"
		},
		"header": func(filler string) string {
			half := filler[:len(filler)/2]
			return "| Leistung | Preis " + half + "|\n|-|-|\n| Art | " + half + "brutto |\n| Mahnung | 5,00 € |"
		},
	} {
		for size, want := range map[int]bool{maxPassage - 100: false, maxPassage + 100: true} {
			entries := Document(document(t, build(strings.Repeat("oder ", size/len("oder "))))).Entries
			if len(entries) != 1 || entries[0].Damaged != want {
				t.Errorf("%s of %d bytes: want one price with Damaged %v", name, size, want)
			}
		}
	}
}
