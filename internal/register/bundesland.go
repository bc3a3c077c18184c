package register

import (
	"fmt"
	"strings"

	"navatlas/internal/textfile"
	"navatlas/normalize"
)

// laender lists each Land's name, its code in ISO 3166-2, and what else it is called.
var laender = [][]string{
	{"Baden-Württemberg", "BW", "BaWü"},
	{"Bayern", "BY", "Bavaria"},
	{"Berlin", "BE"},
	{"Brandenburg", "BB"},
	{"Bremen", "HB"},
	{"Hamburg", "HH"},
	{"Hessen", "HE", "Hesse"},
	{"Mecklenburg-Vorpommern", "MV"},
	{"Niedersachsen", "NI", "NDS", "Lower Saxony"},
	{"Nordrhein-Westfalen", "NW", "NRW", "North Rhine-Westphalia"},
	{"Rheinland-Pfalz", "RP", "RLP", "Rhineland-Palatinate"},
	{"Saarland", "SL"},
	{"Sachsen", "SN", "Saxony"},
	{"Sachsen-Anhalt", "ST", "LSA", "Saxony-Anhalt"},
	{"Schleswig-Holstein", "SH"},
	{"Thüringen", "TH", "Thuringia"},
}

// Bundesland returns the name of the Land that a person typed as a name or
// abbreviation: "Thüringen" for "thueringen", "TH" or "DE-TH".
func Bundesland(typed string) (string, error) {
	want := strings.TrimPrefix(landKey(typed), "de")
	var codes []string
	for _, names := range laender {
		for _, name := range names {
			if landKey(name) == want {
				return names[0], nil
			}
		}
		codes = append(codes, names[1])
	}
	return "", fmt.Errorf("%.40q is no Bundesland; give its name or one of %s", typed, strings.Join(codes, ", "))
}

func landKey(name string) string {
	return strings.ReplaceAll(normalize.Fold(textfile.Heading(name)), "ue", "u")
}
