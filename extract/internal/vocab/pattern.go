package vocab

import (
	_ "embed"
	"strings"
	"sync"

	"navatlas/normalize"
)

//go:embed vocabulary.txt
var vocabulary string

// A pattern is one wording.
type pattern struct {
	tags  []Tag // none if it only hides
	slots []slot
	hides bool
}

// A slot is one word of a pattern.
type slot struct {
	stems    []stem
	afterGap bool
}

// A stem is one spelling of a pattern's word.
type stem struct {
	text               string
	openStart, openEnd bool
}

// anyNumber is the stem that stands for a number.
const anyNumber = "#"

// find returns the offset at which the stem matches the word, or -1.
func (s stem) find(word string) int {
	switch {
	case s.text == anyNumber && '0' <= word[0] && word[0] <= '9':
		return 0
	case s.openStart && s.openEnd:
		return strings.Index(word, s.text)
	case s.openStart && strings.HasSuffix(word, s.text):
		return len(word) - len(s.text)
	case word == s.text || s.openEnd && strings.HasPrefix(word, s.text):
		return 0
	}
	return -1
}

// parse reads the notation that the head of vocabulary.txt explains.
func parse(file string) []*pattern {
	var patterns []*pattern
	unwrapped := strings.NewReplacer("|\n    ", "|", "|\n  ", "|", ",\n  ", ", ").Replace(file)
	for line := range strings.Lines(unwrapped) {
		head, list, found := strings.Cut(strings.TrimSpace(line), ": ")
		if !found || strings.HasPrefix(head, "#") {
			continue
		}
		head, transparent := strings.CutPrefix(head, "~")
		var tags []Tag
		for tag := range strings.FieldsSeq(head) {
			if tag != "none" {
				tags = append(tags, Tag(tag))
			}
		}
		for wording := range strings.SplitSeq(spelling(normalize.Fold(list)), ", ") {
			patterns = append(patterns, &pattern{tags, parseSlots(wording), !transparent})
		}
	}
	return patterns
}

func parseSlots(wording string) []slot {
	var slots []slot
	gap := false
	for word := range strings.FieldsSeq(wording) {
		if word == ".." {
			gap = true
			continue
		}
		s := slot{afterGap: gap}
		for text := range strings.SplitSeq(word, "|") {
			s.stems = append(s.stems, stem{strings.Trim(text, "*"), strings.HasPrefix(text, "*"), strings.HasSuffix(text, "*")})
		}
		slots, gap = append(slots, s), false
	}
	return slots
}

// spelling drops the "e" of "ae", "oe" and "ue" from a folded word, so that "gueltig" matches "gültig".
func spelling(folded string) string {
	for _, digraph := range [...]string{"ae", "oe", "ue"} {
		folded = strings.ReplaceAll(folded, digraph, digraph[:1])
	}
	return folded
}

// An opening is a stem with which a pattern can begin.
type opening struct {
	stem
	pattern *pattern
}

// keyLength is the length of the shortest stem that may have an open end.
const keyLength = 3

// A key is the first keyLength bytes of a stem, or all of a shorter one.
type key uint32

func keyOf(s string) key {
	var k key
	for i := range min(keyLength, len(s)) {
		k = k<<8 | key(s[i])
	}
	return k
}

// An index holds the openings in the order of the file.
type index struct {
	ofWord map[key][]opening // all of them
	ofPart map[key][]opening // those that can begin inside a compound
}

var openings = sync.OnceValue(func() index {
	x := index{map[key][]opening{}, map[key][]opening{}}
	for _, p := range parse(vocabulary) {
		for _, s := range p.slots[0].stems {
			k := keyOf(s.text)
			x.ofWord[k] = append(x.ofWord[k], opening{s, p})
			if s.openStart {
				x.ofPart[k] = append(x.ofPart[k], opening{s, p})
			}
		}
	}
	return x
})
