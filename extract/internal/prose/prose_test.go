package prose

import (
	"slices"
	"strings"
	"testing"

	"navatlas/model"
)

func passage(s string) model.Passage {
	var p model.Passage
	for word := range strings.FieldsSeq(s) {
		p = append(p, model.Word{Text: word})
	}
	return p
}

func TestTokens(t *testing.T) {
	for in, want := range map[string]string{
		"Strom-Netzanschluss":     "strom netzanschluss",
		"Ein- und Ausbau":         "ein und ausbau",
		"Größe 3x63A":             "grosse 3 x 63 a",
		"1.100,--€/m":             "1.100,-- € / m",
		"1.-3. WE":                "1 . - 3 . we",
		"Ziffer 2.1.1, 5,50.":     "ziffer 2.1.1 , 5,50 .",
		"Mahnung¹⁾ 35mm² netto**": "mahnung ¹⁾ 35 mm ² netto **",
		"-5":                      "- 5",
	} {
		var got []string
		for _, token := range Tokens(passage(in)) {
			got = append(got, token.Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}

func TestTokensKeepTheirPlaceAndCase(t *testing.T) {
	want := []Token{
		{Text: "je", Kind: Letters},
		{Text: "63", Kind: Digits, Word: 1},
		{Text: "a", Kind: Letters, Word: 1, Glued: true, Upper: true},
		{Text: "*", Kind: Mark, Word: 1, Glued: true},
		{Text: "€", Kind: Symbol, Word: 2},
	}
	if got := Tokens(passage("je 63A* €")); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAnOverlongWordIsOneSymbol(t *testing.T) {
	if got := Tokens(passage(strings.Repeat("1€", maxWordLength))); len(got) != 1 || got[0].Kind != Symbol {
		t.Errorf("got %d tokens", len(got))
	}
}

// A bar shows where a sentence ends.
func TestSentences(t *testing.T) {
	for _, want := range []string{
		"Er zahlt. | Wir bauen! | Wann? | Bald.",
		"Es gilt § 11 Abs. 3 gem. Ziff. 2 z. B. Hier.",
		"Ab der 4. Wohneinheit und ab 1. Januar gilt das.",
		"Es gilt Ziffer 4. | Weitere Kosten folgen.",
		"2.1. Der Anschluss kostet 5 €. | Er reicht 10 m. | Mehr kostet 9 €/m. | Ende",
		"Preise zzgl. MwSt. | Sie gelten ab heute.",
		"Preis inkl. MwSt. EUR 5,00",
		"Kabel 35 mm? Kupfer",
		"Er zahlt (Anlage 1). | „Wir bauen.“ | Gut.",
	} {
		var got []string
		for _, sentence := range Sentences(passage(strings.ReplaceAll(want, "|", ""))) {
			got = append(got, sentence.String())
		}
		if strings.Join(got, " | ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestPath(t *testing.T) {
	for numbers, want := range map[string]string{
		"2 2.1 2.1.1 a)":  "2.1.1 a)",
		"2 2.1 a) b) 2.2": "2.2",
		"IV 1 2 V 1":      "V 1",
		"§6 (1) (2)":      "§6 (2)",
		"2.1 3":           "3",
		"2 3.1":           "3.1",
		"H 1 I":           "I", // the letter after H
		"A 1 I":           "A 1 I",
	} {
		var path Path
		for number := range strings.FieldsSeq(numbers) {
			path.Enter(number)
		}
		if got := path.String(); got != want {
			t.Errorf("%s: got %q, want %q", numbers, got, want)
		}
	}
}

func TestPathStopsAtMaxDepth(t *testing.T) {
	var path Path
	for i := range 2 * MaxDepth {
		if depth := path.Enter("1" + strings.Repeat(".1", i)); depth != min(i, MaxDepth-1) {
			t.Fatalf("level %d has depth %d", i, depth)
		}
	}
}

func TestClauses(t *testing.T) {
	doc := &model.Document{Blocks: []model.Block{
		{Kind: model.Heading, Clause: "2"},
		{Kind: model.ListItem, Clause: "a)"},
		{Kind: model.Margin, Clause: "7"},
		{Kind: model.Paragraph},
		{Kind: model.Heading, Level: 1},
	}}
	if got, want := Clauses(doc), []string{"2", "2 a)", "", "2 a)", ""}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
