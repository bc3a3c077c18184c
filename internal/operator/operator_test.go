package operator

import (
	"encoding/csv"
	"os"
	"strings"
	"testing"

	"navatlas/internal/testenv"
)

// mentions reads names; a leading ~ marks one that OCR gave.
func mentions(names ...string) []Mention {
	var all []Mention
	for _, name := range names {
		name, ocr := strings.CutPrefix(name, "~")
		all = append(all, Mention{name, ocr})
	}
	return all
}

func TestVariantsAreOneOperator(t *testing.T) {
	for _, names := range [][]string{ // the first is the one to show
		{"Stadtwerke Aach GmbH", "STADTWERKE AACH GMBH", "Stadtwerke  Aach G.m.b.H.", "Stadtwerke Aach", "Die Stadtwerke Aach GmbH", "Stadtwerke Aach GmbH (SWA)"},
		{"Netze Süd GmbH & Co. KG", "Netze Sued GmbH und Co KG", "Netze Su\u0308d GmbH u. Co. KG", "Netze-Süd"},
		{"Licht & Kraft Weißbach AG", "Licht und Kraft Weissbach Aktiengesellschaft"},
		{"Stadtwerke GmbH Bad Aach", "Stadtwerke Bad Aach"},
		{"Netzgesellschaft Aach mbH", "Netzgesellschaft Aach GmbH"},
		{"Stadtwerke Mühlbrück GmbH", "~Stadtwerke Miihlbriick GmbH", "~Stadtvverke Muhlbruck GrnbH"},
		{"~Elektrizitätswerk Wörth eG", "~Elektrizitatswerk W6rth eG"},
	} {
		all := mentions(names...)
		for shift := range all {
			rotated := append(append([]Mention{}, all[shift:]...), all[:shift]...)
			for i, got := range Resolve(rotated) {
				if want := (Identity{Key(all[0].Name), all[0].Name}); got != want || Family(rotated[i].Name) != Family(want.Name) {
					t.Errorf("%q is %v, want %v", rotated[i].Name, got, want)
				}
			}
		}
	}
}

func TestOperatorsStayApart(t *testing.T) {
	for _, names := range [][]string{
		{"Stadtwerke Aach GmbH", "Stadtwerke Aach Netz GmbH", "Gemeindewerke Aach", "Stadtwerke Bad Aach"},
		{"Stadtwerke Münden GmbH", "Stadtwerke Munden GmbH", "~Stadtwerke Minden GmbH"},
		{"Gemeindewerke Weiden", "~Gemeindewerke Welden"},
		{"Stadtwerke Munden GmbH", "~Stadtwerke Münden GmbH"},
		{"Stadtwerke Neustadt (Ach)", "Stadtwerke Neustadt (Berg)", "Stadtwerke Neustadt"},
		{"Aach Netz GmbH", "Aach Netz GmbH & Co. KG", "Aach Netz"},
		{"Stadtwerke Mühlbruck", "Stadtwerke Muhlbrück", "~Stadtwerke Muhlbruck"},
		{"SW Netz GmbH (Aach)", "SW Netz GmbH (BERG)", "SW Netz GmbH"},
		{"Netz 10 GmbH", "~Netz 16 GmbH", "Netz 60 GmbH"},
	} {
		keys := map[string]bool{}
		for _, identity := range Resolve(mentions(names...)) {
			keys[identity.Key] = true
		}
		if len(keys) != len(names) {
			t.Errorf("%q make only %v", names, keys)
		}
	}
}

func TestMatch(t *testing.T) {
	candidates := []string{"Aach Netz GmbH", "Aach Netz AG", "Gemeindewerke Berg", "Zwilling GmbH", "Zwilling GmbH"}
	for name, want := range map[string]int{
		"AACH NETZ AG": 1, "Gemeindewerke Berg KU": 2,
		"Aach Netz": -1, "Aach Netz eG": -1, "Aach GmbH": -1, "Zwilling GmbH": -1, "": -1,
	} {
		if got := Match(name, candidates); got != want {
			t.Errorf("Match(%q) = %d, want %d", name, got, want)
		}
	}
}

// Even if all had come from OCR, no two of Germany's operators are merged.
func TestRegisteredOperatorsStayApart(t *testing.T) {
	data, err := os.ReadFile(testenv.Shared(t, "documents", "mastr_stromnetzbetreiber.csv"))
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(data), "\uFEFF")))
	reader.Comma = ';'
	rows, err := reader.ReadAll()
	if err != nil || len(rows) < 800 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	families := map[string][]Mention{}
	for _, row := range rows[1:] {
		families[Family(row[1])] = append(families[Family(row[1])], Mention{row[1], true})
	}
	for _, family := range families {
		for i, identity := range Resolve(family) {
			if identity.Name != family[i].Name {
				t.Errorf("%q is taken for %q", family[i].Name, identity.Name)
			}
		}
	}
}
