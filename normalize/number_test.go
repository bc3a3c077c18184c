package normalize_test

import (
	"testing"

	"navatlas/model"
	"navatlas/normalize"
)

func TestNumber(t *testing.T) {
	for printed, want := range map[string]string{
		"1.596,64": "1596.64", "1540,00": "1540", "2.700": "2700", "1.100,-": "1100", "1.380,--": "1380", "89.-": "89",
		"1.9": "1.9", "0.500": "0.5", "-17,80": "-17.8", "2.1.1": "", "1,2,3": "", "12.34,5": "", "": "", "1e9": "",
	} {
		if got, ok := normalize.Number(printed); ok != (want != "") || ok && got.String() != want {
			t.Errorf("%q reads as %s, %v; want %q", printed, got, ok, want)
		}
	}
}

func TestTypedNumberRefusesWhatReadsBothWays(t *testing.T) {
	for typed, want := range map[string]string{"12,5": "12.5", " 12.5 ": "12.5", "1.250,5": "1250.5", "1.250": "", "zwölf": ""} {
		if got, err := normalize.TypedNumber(typed); (err == nil) != (want != "") || err == nil && got.String() != want {
			t.Errorf("%q reads as %s, %v; want %q", typed, got, err, want)
		}
	}
}

func TestNumberWord(t *testing.T) {
	for word, want := range map[string]int{"zehn": 10, "Fünf": 5, "fünfundzwanzig": 25, "dreißig": 30, "und": 0, "Kunde": 0} {
		if got, ok := normalize.NumberWord(word); ok != (want > 0) || ok && got != want {
			t.Errorf("%q reads as %d, %v; want %d", word, got, ok, want)
		}
	}
}

func TestTypedDate(t *testing.T) {
	for typed, want := range map[string]model.Date{
		"01.07.2007": "2007-07-01", "2007-07-01": "2007-07-01", "1. März 2021": "2021-03-01", "1.1.18": "2018-01-01",
		"Juni 2015": "2015-06-01", "01/2011": "2011-01-01", "29.02.2023": "", "01.07.2007 oder so": "", "morgen": "",
	} {
		if got, err := normalize.TypedDate(typed); got != want || (err == nil) != (want != "") {
			t.Errorf("%q reads as %q, %v; want %q", typed, got, err, want)
		}
	}
}
