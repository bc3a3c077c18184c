package register

import (
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"navatlas/internal/operator"
	"navatlas/internal/testenv"
)

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestRead(t *testing.T) {
	want := []Operator{
		{"SNB900000000001", "Stadtwerke Musterhausen GmbH", "Bayern"},
		{"SNB900000000002", "Stadtwerke Musterhausen Netz GmbH", "Bayern"},
		{"SNB900000000003", "Überlandwerk Beispielau GmbH & Co. KG", "Thüringen"},
		{"SNB900000000004", "Gemeindewerke Doppelheim GmbH", "Hessen"},
		{"SNB900000000005", "Gemeindewerke Doppelheim AöR", "Saarland"},
		{"SNB900000000006", "Kraftwerk Jenseits AG", ""},
	}
	export := contents(t, "testdata/register.csv")
	saved := strings.NewReplacer("\ufeff", "", `"`, "", "\n", "\r\n", "＆", "&").Replace(export)
	ansi, _ := charmap.Windows1252.NewEncoder().String(saved)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(saved, ";", "\t"))
	for name, text := range map[string]string{
		"as exported": export, "Excel CSV": ansi, "Excel Unicode text": utf16,
		"commas and a title": "Netzbetreiber, Stand 2025\n\n" + strings.ReplaceAll(saved, ";", ","),
	} {
		if got, err := Read("r.csv", []byte(text)); err != nil || !slices.Equal(got.Operators, want) || got.Others != 2 {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestMistakes(t *testing.T) {
	const header, row = "MaStR-Nr.;Name des Marktakteurs;Bundesland\n", "SNB900000000001;A AG;Bayern\n"
	for text, want := range map[string]string{
		"":                "r.csv: no column",
		"MaStR-Nr.;Ort\n": "r.csv:1: want the columns",
		header:            "r.csv: no active",
		header + row + "SNB900000000002;Abgeschn":      "r.csv:3: the row has 2 cells",
		header + row + "SNB900000000002;B; AG;Bayern":  "r.csv:3: the row has 4 cells",
		header + row + `SNB900000000002;B AG;"Sachsen`: "r.csv:3: extraneous or missing",
		header + "SNB9;A AG;Bayern":                    `r.csv:2: "SNB9" is no MaStR number`,
		header + "SNB900000000001;;Bayern":             "r.csv:2: SNB900000000001 has no name",
		header + "SNB900000000001;A AG;Franken":        `r.csv:2: "Franken" is no Bundesland`,
		header + row + row + "SNB900000000001;B AG;BY": "r.csv:4: SNB900000000001 is listed above",
	} {
		if _, err := Read("r.csv", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestBundesland(t *testing.T) {
	for typed, want := range map[string]string{
		"BY": "Bayern", "nrw": "Nordrhein-Westfalen", "DE-TH": "Thüringen", "baden wuerttemberg": "Baden-Württemberg",
		"Sachsen": "Sachsen", "sachsen-anhalt": "Sachsen-Anhalt", "Lower Saxony": "Niedersachsen", "Bay": "", "": "",
	} {
		if got, err := Bundesland(typed); got != want || (err == nil) != (want != "") {
			t.Errorf("Bundesland(%q) = %q, %v", typed, got, err)
		}
	}
}

// The real register lists different companies, so no name in it may match another.
func TestPublishedExportMatchesOnlyItself(t *testing.T) {
	export, err := Read("mastr.csv", []byte(contents(t, testenv.Shared(t, "documents", "mastr_stromnetzbetreiber.csv"))))
	if err != nil || len(export.Operators) != 878 {
		t.Fatalf("%d operators, %v", len(export.Operators), err)
	}
	families := map[string][]string{}
	for _, o := range export.Operators {
		families[operator.Family(o.Name)] = append(families[operator.Family(o.Name)], o.Name)
	}
	for _, names := range families {
		for i, name := range names {
			// Namesakes that only a remark in brackets tells apart may match nothing.
			if got := operator.Match(name, names); got != i && (got != -1 || !strings.HasSuffix(name, ")")) {
				t.Errorf("%q matches %d of %q", name, got, names)
			}
		}
	}
}
