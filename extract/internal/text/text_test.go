package text

import (
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

func analysed(s string) Text {
	var p model.Passage
	for word := range strings.FieldsSeq(s) {
		p = append(p, model.Word{Text: word})
	}
	return New(p)
}

// describe writes a figure as "63 A", or with its bounds as "> 10 <= 20 m".
func describe(f Figure) string {
	switch {
	case f.Unit == Date:
		return string(f.Date)
	case f.Unit == Citation:
		return "citation"
	case f.Damaged:
		return "damaged"
	case !f.Range.IsSet():
		return strings.TrimSpace(f.Value.String() + " " + string(f.Unit))
	}
	signs := map[model.Comparison]string{model.Greater: ">", model.AtLeast: ">=", model.AtMost: "<=", model.Less: "<"}
	var s string
	for _, c := range f.Range.Conditions("") {
		s += signs[c.Is] + " " + c.Value + " "
	}
	return s + string(f.Unit)
}

func checkFigures(t *testing.T, cases map[string]string) {
	t.Helper()
	for in, want := range cases {
		var got []string
		for _, f := range analysed(in).Figures {
			got = append(got, describe(f))
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}

func TestMoney(t *testing.T) {
	checkFigures(t, map[string]string{
		"1.596,64 €":         "1596.64 EUR",
		"EUR 50":             "50 EUR",
		"400,--":             "400 EUR",
		"12,50":              "12.5 EUR",
		"50 € 60":            "50 EUR; 60",
		"-12,00 €":           "-12 EUR",
		"– 12,00 €":          "-12 EUR",
		"Abzug ./. 12,00 €":  "-12 EUR",
		"Mahnung – 12,00 €":  "12 EUR",
		"1.27.0,00 €":        "damaged",
		"1.270, ,47":         "damaged",
		"5,00 € (1) Mahnung": "5 EUR",
	})
}

func TestOtherFigures(t *testing.T) {
	checkFigures(t, map[string]string{
		"3 x 63 A":                "63 A",
		"3x63":                    "63 A",
		"2 x 3 x 250 A":           "500 A",
		"4 x 35 mm²":              "35 mm²",
		"NH 00":                   "100 box",
		"NH2":                     "250 box",
		"10 lfd. Meter":           "10 m",
		"10 m²":                   "10 other",
		"10 Mehrlänge":            "10",
		"3a":                      "citation",
		"§ 11 Abs. 3":             "citation; citation",
		"2.1.10":                  "citation",
		"01.07.2007":              "2007-07-01",
		"1. Juli 2016, Juni 2015": "2016-07-01; 2015-06-01",
		"dreißig Kilowatt":        "30 kW",
		"eine Wohnung":            "1 WE",
		"ein Meter":               "",
		"halbe Monteurstunde":     "0.5 fitter's hour",
	})
}

func TestBounds(t *testing.T) {
	checkFigures(t, map[string]string{
		"bis 30 kW":                            "<= 30 kW",
		"unter 30 kW":                          "< 30 kW",
		"über 30 kW":                           "> 30 kW",
		"ab 30 kW":                             ">= 30 kW",
		"ab 31 kW":                             "> 30 kW",
		"ab der vierten Wohnung":               "> 3 WE",
		"von der 4. Wohnung an":                "> 3 WE",
		"4. und jede weitere Wohneinheit":      "> 3 WE",
		"4 bis 10 WE":                          "> 3 <= 10 WE",
		"4 und 5 WE":                           "> 3 <= 5 WE",
		"4 und 6 WE":                           "4; 6 WE",
		"über 10 m bis einschließlich 20 m":    "> 10 <= 20 m",
		"10 – 20 m":                            ">= 10 <= 20 m",
		"bis zu einer Länge von 10 m":          "<= 10 m",
		"über das Grundstück verlegte 10 m":    "10 m",
		"bis 63 A und 10 m":                    "<= 63 A; 10 m",
		"größere Anschlüsse als 80 A":          "> 80 A",
		"95 mm² Al und größer":                 ">= 95 mm²",
		"die 30 kW übersteigt":                 "> 30 kW",
		"die 30 kW nicht übersteigt":           "<= 30 kW",
		"Überschreitet die Länge 75 m":         "> 75 m",
		"sind 30 kW, übersteigt sie das":       "30 kW",
		"wird sie überschritten, gelten 30 kW": "30 kW",
	})
}

func TestPer(t *testing.T) {
	for in, want := range map[string]string{
		"je lfd. m":            "0 m",
		"12,00 €/kW":           "0 kW",
		"je angefangene 10 kW": "10 kW",
		"jedes über 30 kW hinausgehende Kilowatt": "0 kW",
		"Mehrlänge":                  "0 m",
		"4. bis 10. Wohnung je 50 €": "0 WE",
		"€/kW*m":                     "0 kW·m",
		"je kW und Jahr":             "0 time",
		"30 kW/34 kVA":               "0 ",
		"je Anschluss bis 10 m":      "0 ",
		"Grundbetrag einschließlich 10 lfd. Meter": "0 ",
	} {
		if per := analysed(in).Per(); per.Size.String()+" "+string(per.Unit) != want {
			t.Errorf("%q: got %v, want %q", in, per, want)
		}
	}
}

func TestRanges(t *testing.T) {
	ten, twenty := decimal.NewFromInt(10), decimal.NewFromInt(20)
	fromTen := Range{Low: decimal.NewNullDecimal(ten), LowIncluded: true}
	if UpTo(ten).Overlaps(Above(ten)) || !UpTo(ten).Overlaps(fromTen) || !(Range{}).Overlaps(Above(ten)) {
		t.Error("ranges overlap where they meet only if both hold the bound")
	}
	both := Figure{Unit: model.Metre, Range: UpTo(twenty).Intersect(Above(ten)).Intersect(Above(decimal.Zero))}
	if got := describe(both); got != "> 10 <= 20 m" {
		t.Errorf("got %q", got)
	}
}

func TestMarks(t *testing.T) {
	for in, want := range map[string]string{
		"Mahnung* 5 €**": "* **", "Mahnung²⁾": "2", "Mahnung 1)": "1", "Mahnung (a)": "a", "Mahnung[^3]": "3",
		"35 mm²": "", "Sicherung (A), Länge (m)": "", "(siehe Anlage 1)": "",
	} {
		if got := strings.Join(analysed(in).Marks(), " "); got != want {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}

func TestParts(t *testing.T) {
	var got []string
	for _, part := range analysed("Mahnung oder Sperrung nach Zeit und Aufwand sowie 4 und 5 WE").Parts() {
		got = append(got, part.String())
	}
	if want := []string{"Mahnung", "Sperrung nach Zeit und Aufwand", "4 und 5 WE"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestASliceSeesOnlyItsOwnTokens(t *testing.T) {
	whole := analysed("Mahnung 5 € Sperrung 40 €")
	part := whole.Slice(3, 99)
	if part.String() != "Sperrung 40 €" || part.Has(vocab.Dunning) || len(part.Figures) != 1 || part.Is(0, "mahnung") {
		t.Errorf("got %+v", part)
	}
	if !part.HasAt(3, vocab.Disconnection) {
		t.Error("a slice must keep the positions of the whole")
	}
	if empty := whole.Slice(4, 2); empty.Len() != 0 || empty.Words() != nil || len(empty.Hits) != 0 {
		t.Errorf("got %+v", empty)
	}
}
