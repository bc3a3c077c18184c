package vocab

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"navatlas/extract/internal/prose"
	"navatlas/model"
)

func tokens(s string) []prose.Token {
	var p model.Passage
	for word := range strings.FieldsSeq(s) {
		p = append(p, model.Word{Text: word})
	}
	return prose.Tokens(p)
}

func TestFind(t *testing.T) {
	for _, c := range []struct {
		why, text string
		tag       Tag
		want      bool
	}{
		{"part of a compound", "Zweitmahnungsgebühr", Dunning, true},
		{"capitals and digraphs", "GUELTIG", Valid, true},
		{"lost umlaut dots", "Ruckbau", Removal, true},
		{"a hyphen", "Niederspannungs-Anschlussverordnung", NAV, true},
		{"a closed end", "Gasse", Utility, false},
		{"any number", "Anlage 2", Annex, true},
		{"no number", "Anlage zur NAV", Annex, false},
		{"a gap of five", "nach a b c d e Aufwand", AtCost, true},
		{"a gap of six", "nach a b c d e f Aufwand", AtCost, false},
		{"a gap across a bracket", "nach Absprache (Aufwand)", AtCost, false},
		{"the longer match", "unbefestigt", Unpaved, true},
		{"the match within it", "unbefestigt", Paved, false},
		{"a line that only hides", "wasserdicht", Utility, false},
		{"a line that hides nothing", "elektrische Anlage", Power, true},
		{"a word in a gap", "nach Kabel und Aufwand", Cable, true},
		{"a wrapped list of alternatives", "ab dem Längskabel", WholeLength, true},
	} {
		got := slices.ContainsFunc(Find(tokens(c.text)), func(h Hit) bool { return h.Tag == c.tag })
		if got != c.want {
			t.Errorf("%s: %q has %s: %v, want %v", c.why, c.text, c.tag, got, c.want)
		}
	}
}

func TestHitsCoverTheirTokensInOrder(t *testing.T) {
	want := []Hit{{Dunning, 0, 1}, {AtCost, 1, 4}, {Euro, 4, 5}}
	if got := Find(tokens("Mahnung nach dem Aufwand €")); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTagsAndConstantsAgree(t *testing.T) {
	source, err := os.ReadFile("tags.go")
	if err != nil {
		t.Fatal(err)
	}
	declared := map[Tag]bool{}
	for _, m := range regexp.MustCompile(`Tag = "(.+?)"`).FindAllSubmatch(source, -1) {
		declared[Tag(m[1])] = true
	}
	worded := map[Tag]bool{}
	for _, p := range parse(vocabulary) {
		for _, tag := range p.tags {
			if _, _, isChoice := tag.Choice(); !isChoice && !declared[tag] && !worded[tag] {
				t.Errorf("the tag %s has no constant", tag)
			}
			worded[tag] = true
		}
	}
	for tag := range declared {
		if !worded[tag] {
			t.Errorf("the tag %s has no wording", tag)
		}
	}
}

// Each spelling of each word is tried, with the first spellings of the pattern's other words.
func TestEveryPatternCanMatch(t *testing.T) {
	for _, p := range parse(vocabulary) {
		for i, s := range p.slots {
			for _, alternative := range s.stems {
				var words []string
				for _, other := range p.slots {
					words = append(words, sample(other.stems[0]))
				}
				words[i] = sample(alternative)
				if phrase := strings.Join(words, " "); !yields(phrase, p.tags) || len(tokens(phrase)) != len(words) {
					t.Errorf("%v is not found in %q", p.tags, phrase)
				}
			}
		}
	}
}

// sample returns a word that the stem should match.
func sample(s stem) string {
	word := strings.ReplaceAll(s.text, anyNumber, "7")
	if s.openStart {
		word = "x" + word
	}
	if s.openEnd {
		word += "x"
	}
	return word
}

func yields(phrase string, tags []Tag) bool {
	hits := Find(tokens(phrase))
	return !slices.ContainsFunc(tags, func(tag Tag) bool {
		return !slices.ContainsFunc(hits, func(h Hit) bool { return h.Tag == tag })
	})
}

// A slip in the layout would drop wordings without a sign.
func TestLayout(t *testing.T) {
	entry := regexp.MustCompile(`^~?[a-z0-9_: ]+: \S`)
	continued := false
	for i, line := range strings.Split(vocabulary, "\n") {
		indented, comment := strings.HasPrefix(line, " "), strings.HasPrefix(line, "#")
		switch {
		case utf8.RuneCountInString(line) > 120:
			t.Errorf("line %d is wider than 120 columns", i+1)
		case indented != continued:
			t.Errorf(`line %d must be indented if and only if the one above ends in "," or "|"`, i+1)
		case line != "" && !indented && !comment && !entry.MatchString(line):
			t.Errorf(`line %d does not start with "tags: "`, i+1)
		}
		continued = !comment && (strings.HasSuffix(line, ",") || strings.HasSuffix(line, "|"))
	}
}
