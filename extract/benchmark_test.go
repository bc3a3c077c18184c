package extract_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"navatlas/extract"
	"navatlas/model"
)

func BenchmarkTariff(b *testing.B) {
	var docs []*model.Document
	var size int64
	for _, source := range sheets(b, "full") {
		docs, size = append(docs, repaired(b, source)), size+int64(len(source))
	}
	b.SetBytes(size)
	b.ReportAllocs()
	for b.Loop() {
		for _, doc := range docs {
			if _, err := extract.Tariff(doc); err != nil {
				b.Fatal(err)
			}
		}
	}
}

// hostile lists documents that are a head and then one piece over and over, with a rising number for each "%d".
var hostile = []struct{ name, head, piece string }{
	{"price rows", "| Leistung | netto |\n|-|-|\n", "| Prüfung %d * | %d,00 |\n"},
	{"header rows", "| a | b |\n|-|-|\n", "| Leistung %d | Preis Stufe %d |\n"},
	{"lone cells", "| a | b |\n|-|-|\n", "| | Kabel %d |\n"},
	{"verdict rows", "| a | b |\n|-|-|\n", "| nach Aufwand | |\n"},
	{"series", "| a | b | c | d |\n|-|-|-|-|\n", "| Leistung | %d kW | 4 kW | 5 kW |\n"},
	{"one cell", "| a | b |\n|-|-|\n| Prüfung | ", "%d,00 € 1) "},
	{"glued rows", "", "%d--\n\n"},
	{"cut brackets", "", "%d (\n\n"},
	{"sentence of prices", "", "Prüfung %d,00 € und "},
	{"sentence of clauses", "", "der Anschluss gilt ab 01.01.2020; "},
	{"factors", "", "3 x "},
	{"footnotes", "", "Prüfung¹⁾ %d,00 €.\n\n¹⁾ Nur werktags.\n\n"},
	{"bullets", "## Prüfung\n\n9,00 €\n\n", "- Punkt %d\n"},
	{"headings", "", "## %d.1.1.1.1.1 Kabel\n\nWohngebäude:\n\n"},
	{"firms", "", "Die Talwerk%d Netz GmbH baut.\n\n"},
}

// BenchmarkHostile shows that ten times the input takes about ten times as long.
func BenchmarkHostile(b *testing.B) {
	for _, h := range hostile {
		for _, n := range []int{2000, 20000} {
			b.Run(fmt.Sprint(h.name, "/", n), func(b *testing.B) {
				var source strings.Builder
				source.WriteString("# Ergänzende Bedingungen zur NAV\n\n" + h.head)
				for i := range n {
					source.WriteString(strings.ReplaceAll(h.piece, "%d", strconv.Itoa(i+1)))
				}
				doc := repaired(b, source.String())
				for b.Loop() {
					if _, err := extract.Tariff(doc); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
