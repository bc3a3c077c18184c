package identity

import (
	"strings"
	"testing"
)

func TestTitle(t *testing.T) {
	for _, c := range []struct {
		text, title string
		conditions  bool
	}{
		{"Talwerk AG\nErgänzende Bedingungen zur NAV\nPreisblatt", "Ergänzende Bedingungen zur NAV", true},
		{"Preisblatt zu den Ergänzenden Bedingungen", "Preisblatt zu den Ergänzenden Bedingungen", false},
		{"Anlage zu den Ergänzenden Bedingungen", "Anlage zu den Ergänzenden Bedingungen", false},
		{"Ihr Netzanschluss\nUnser Hausanschluss", "Ihr Netzanschluss", false},
		{"Dieses Preisblatt gilt für jeden Netzanschluss.", "Preisblatt", false}, // a sentence is never quoted
	} {
		if got := SubjectOf(texts(c.text)); got.Title != c.title || got.Conditions != c.conditions {
			t.Errorf("%q: got %+v", c.text, got)
		}
	}
}

func TestForeign(t *testing.T) {
	for text, want := range map[string]string{
		"Hausanschluss Wasser\nTrinkwasser bis DN 50":         "gas, water or heat",
		"Netzanschluss Strom 2.000 CHF":                       "outside Germany",
		"Grundversorgung Strom\nArbeitspreis\nHausanschluss":  "supply of energy",
		"Öffnungszeiten des Hallenbads":                       "does not speak",
		"Hausanschluss nach NAV\nWasser\nGas\nFernwärme":      "",
		"Netzentgelte\nArbeitspreis\nArbeitspreis\nAnschluss": "",
	} {
		if got := SubjectOf(texts(text)).Foreign; !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestFictitious(t *testing.T) {
	if !SubjectOf(texts("Der Netzbetreiber ist frei erfunden.")).Fictitious {
		t.Error("an invented operator is not marked")
	}
	if SubjectOf(texts("Das Beispiel rechnet mit einer fiktiven Länge.")).Fictitious {
		t.Error("an invented example marks the operator")
	}
}
