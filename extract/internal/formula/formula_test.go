package formula

import (
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for printed, want := range map[string]string{
		"0,5 x K x P : Σ P.":                                "0.5 × K × P / SumP",
		"(P – 30 kW) · BKZsp":                               "(P - 30) × BKZsp",
		"[P − 30] * 85,50 €":                                "(P - 30) × 85.5",
		"0,5 K (P + 1)":                                     "0.5 × K × (P + 1)",
		`$0{,}5 \cdot K_{h} \cdot \frac{P_h}{\sum P_h}$`:    "0.5 × Kh × (Ph / SumPh)",
		`\frac{\frac{a}{b}}{c} \times \left( d + e \right)`: "a / b / c × (d + e)",
	} {
		got, err := Parse(printed)
		if err != nil || got.String() != want {
			t.Errorf("%q: got %v, %v; want %s", printed, got, err, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	tooLong := strings.Repeat("a ", maxLength)
	for _, printed := range []string{"", "K ×", "(K + 1", `\frac{a}`, `\frac{a`, "\\frac\xff", "50 % K", tooLong} {
		if got, err := Parse(printed); err == nil {
			t.Errorf("%.20q: got %v", printed, got)
		}
	}
}

func TestSymbol(t *testing.T) {
	for _, printed := range []string{`\sum P_{\ddot{u}}`, "Σ Pü", "∑P_Ü"} {
		if got := Symbol(printed); got != "SumPu" {
			t.Errorf("%q: got %q", printed, got)
		}
	}
}

func TestRightOf(t *testing.T) {
	for equation, want := range map[string]bool{
		"BKZ = a":                               true,
		"Formel: BKZ (in €) = a":                true,
		"BKZ_{h} = a":                           true,
		"BKZ_{sp} = a":                          false,
		"BKZsp = a":                             false,
		"K = a":                                 false,
		"BKZ":                                   false,
		strings.Repeat("Wort ", 12) + "BKZ = a": false,
	} {
		if right, ok := RightOf("BKZ", equation); ok != want || ok && right != " a" {
			t.Errorf("%q: got %q, %v", equation, right, ok)
		}
	}
}
