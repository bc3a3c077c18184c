package clause

import (
	"strings"
	"testing"

	"navatlas/model"
)

func passage(line string) (p model.Passage) {
	for _, s := range strings.Fields(line) {
		p = append(p, model.Word{Text: s})
	}
	return p
}

func TestNumber(t *testing.T) {
	for _, c := range []struct {
		line, number string
		words, depth int
	}{
		{"2.1.1 Kabelanschluss", "2.1.1", 1, 3},
		{"2.1. bei Freileitung", "2.1", 1, 2},
		{"4.", "4", 1, 1},
		{"3 Inbetriebsetzung", "3", 1, 1},
		{"II. Baukostenzuschuss", "II", 1, 1},
		{"IV Kosten", "IV", 1, 1},
		{"II.3 Kosten", "II.3", 1, 2},
		{"§ 3 Haftung", "§ 3", 2, 1},
		{"§3a Haftung", "§3a", 1, 1},
		{"a) bis 30 kW", "a)", 1, 0},
		{"b. je Meter", "b", 1, 0},
		{"(1) Der Netzbetreiber", "(1)", 1, 0},
		{"1.) Allgemeines", "1.)", 1, 0},
		{"A.1 Grundbetrag", "A.1", 1, 2},
		{"B) Gas", "B)", 1, 0},
		{"Teil 2: Preise", "Teil 2", 2, 1},
		{"02. Anschluss", "02", 1, 1},
		{"02.1 Der Kunde", "02.1", 1, 2},
		{"3/2 Der Kunde", "3/2", 1, 2},
		{"[4] Zahlung", "[4]", 1, 1},
		{"Nr. 5 Zahlung", "Nr. 5", 2, 1},
		{"Ziffer 2.1 – Zahlung", "Ziffer 2.1", 2, 2},
	} {
		number, words := Number(passage(c.line))
		if number != c.number || words != c.words || Depth(number) != c.depth {
			t.Errorf("%q: got %q in %d words at depth %d", c.line, number, words, Depth(number))
		}
	}
}

func TestNoNumber(t *testing.T) {
	for _, line := range []string{
		"", "12", "1.100 €", "1.100,00", "2.700", "01.07.2007", "1.7.2007", "1.7.07 gilt", "1. Juli 2016", "3 x 63 A",
		"30 kW", "63 A", "5 Wohneinheiten", "7.30 Uhr", "14 Tage nach", "1.6 40,5", "5 40,5 10,5", "66869 Kusel",
		"§ 9 NAV", "§ 11 Abs. 3", "§ 23 gilt", "§§ 9 und 11", "z. B. Zähler", "d. h. netto", "Teil der Anlage", "(netto)",
		"V E R T R A G", "01. Juli 2016", "01.07. bis", "1/2 Stunde", "2/3 der Kosten", "Ziffer 5", "Ziffer 5 gilt", "Ziffer 5. Der Kunde",
		"Nr. 3 NAV", "Ziffer 2 Buchstabe a",
	} {
		if number, words := Number(passage(line)); number != "" || words != 0 {
			t.Errorf("%q opens with %q", line, number)
		}
	}
}
