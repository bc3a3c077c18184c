package lexicon

import (
	"os"
	"strings"
	"testing"
)

func TestCostsRankWords(t *testing.T) {
	for _, c := range []struct {
		name            string
		cheaper, dearer Cost
	}{
		{"frequency", Lookup("der").Lower, Lookup("Bagger").Capital},
		{"a noun's case", Lookup("länge").Capital, Lookup("länge").Lower},
		{"an adjective's case", Lookup("örtlichen").Lower, Lookup("örtlichen").Capital},
		{"a first part", Lookup("wohn").Modifier, Lookup("wohn").Word()},
		{"spelling", Spelling([]rune("Wernau")), Spelling([]rune("Wiirtc"))},
	} {
		if c.cheaper >= c.dearer {
			t.Errorf("%s: %v is not below %v", c.name, c.cheaper, c.dearer)
		}
	}
}

func TestMisspellingsAreAbsent(t *testing.T) {
	for _, word := range []string{"", "fiir", "fur", "konnen", "Gebaude", "gemaB", "für1", "日本"} {
		if e := Lookup(word); e.Word() != Never {
			t.Errorf("Lookup(%q) = %v", word, e)
		}
	}
}

func TestPair(t *testing.T) {
	if !Pair("im", "Falle") || Pair("Falle", "im") || Pair("", "") {
		t.Error("want only the pair im Falle")
	}
}

func TestDataHoldsTheVocabulary(t *testing.T) {
	vocabulary, err := os.ReadFile("vocabulary.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(vocabulary)) {
		line, _, _ = strings.Cut(line, "#")
		for item := range strings.FieldsSeq(line) {
			key := strings.ReplaceAll(strings.TrimRight(item, "+-~?!"), "_", " ")
			node := Root.Walk(key)
			_, listed := node.Entry()
			ok := listed != strings.HasSuffix(item, "!")
			if strings.HasSuffix(item, "~") {
				ok = node != 0
			}
			if !ok {
				t.Errorf("german.bin does not reflect %q: run build.sh", item)
			}
		}
	}
}
