package identity

import (
	"strings"
	"testing"

	"navatlas/extract/internal/text"
	"navatlas/model"
)

// texts analyses each line.
func texts(s string) []text.Text {
	var all []text.Text
	for line := range strings.Lines(s) {
		all = append(all, text.New(passage(line)))
	}
	return all
}

func TestValidFrom(t *testing.T) {
	for _, c := range []struct {
		text string
		want model.Date
	}{
		{"gültig ab 01.07.2024", "2024-07-01"},
		{"Sie treten am 1. März 2023 in Kraft.", "2023-03-01"},
		{"mit Wirkung vom 01.02.2022", "2022-02-01"},
		{"Stand: Juni 2015", "2015-06-01"},
		{"Dieses Preisblatt gilt mit Beginn des\n01.04.2021", "2021-04-01"},
		{"Stand 15.11.2023\ngültig ab 01.01.2024", "2024-01-01"},
		{"Stand Mai 2023\nStand 15.06.2023", "2023-06-15"},
		{"gültig ab 01.01.2024 bis 31.12.2024", "2024-01-01"},
		{"Es ersetzt die Fassung 01.01.2019.\nStand 01.01.2024", "2024-01-01"},
		{"Mahnung ab 01.05.2025 3,00 €\nStand 01.01.2024", "2024-01-01"},
		{"ab 01.01.2020\nab 01.01.2021\nab 01.01.2021", "2021-01-01"},
		{"Verordnung vom 01.11.2006", ""},
		{"Die Umsatzsteuer beträgt seit 01.01.2007 19 %.", ""},
		{"Ab 01.03.2024 finden Sie unser Kundenbüro im neuen Haus am alten Markt neben dem Rathaus.", ""},
		{"Anlagen, die vor dem 08.11.2006 errichtet wurden", ""},
	} {
		if got := ValidFrom(texts(c.text)); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}
