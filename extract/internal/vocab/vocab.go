// Package vocab finds the wordings of vocabulary.txt in a run of tokens.
// Teaching navatlas a new wording is a change to that file alone.
package vocab

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"navatlas/extract/internal/prose"
	"navatlas/normalize"
)

// A Tag is a meaning that several wordings share.
type Tag string

// Choice splits a tag of the form option:choice.
func (t Tag) Choice() (option, choice string, ok bool) { return strings.Cut(string(t), ":") }

// A Hit is a wording found in the tokens From up to but not including To.
type Hit struct {
	Tag      Tag
	From, To int
}

//go:embed vocabulary.txt
var vocabulary string

// maxGap is how many tokens ".." may stand for.
const maxGap = 5

// A stem is one spelling of a pattern's word.
type stem struct {
	text               string
	openStart, openEnd bool
}

// A slot is one word of a pattern.
type slot struct {
	stems    []stem
	afterGap bool
}

type pattern struct {
	tags  []Tag
	slots []slot
	hides bool
}

// An opening is a stem with which a pattern can begin.
type opening struct {
	stem
	pattern *pattern
}

// keyLength is the length of the shortest stem that may have an open end.
const keyLength = 3

// index holds the openings by their first keyLength bytes.
var index = sync.OnceValue(func() map[string][]opening {
	byKey := map[string][]opening{}
	for line := range strings.Lines(strings.ReplaceAll(vocabulary, "\n  ", " ")) {
		head, list, found := strings.Cut(strings.TrimSpace(line), ": ")
		if !found || strings.HasPrefix(head, "#") {
			continue
		}
		head, transparent := strings.CutPrefix(head, "~")
		var tags []Tag
		for tag := range strings.FieldsSeq(head) {
			tags = append(tags, Tag(tag))
		}
		for wording := range strings.SplitSeq(spelling(normalize.Fold(list)), ", ") {
			p := &pattern{tags, parseSlots(wording), !transparent}
			for _, s := range p.slots[0].stems {
				key := s.text[:min(keyLength, len(s.text))]
				byKey[key] = append(byKey[key], opening{s, p})
			}
		}
	}
	return byKey
})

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
			s.stems = append(s.stems, stem{strings.Trim(text, "*"), text[0] == '*', text[len(text)-1] == '*'})
		}
		slots, gap = append(slots, s), false
	}
	return slots
}

var digraphs = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")

// spelling lets "gueltig" match "gültig".
func spelling(folded string) string {
	if strings.Contains(folded, "ue") || strings.Contains(folded, "ae") || strings.Contains(folded, "oe") {
		return digraphs.Replace(folded)
	}
	return folded
}

// find returns the offset at which the stem matches the word, or -1.
func (s stem) find(word string) int {
	switch {
	case s.text == "#" && word[0] >= '0' && word[0] <= '9':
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

// A piece is the part of one token that a match covers.
type piece struct{ token, start, end int }

type match struct {
	*pattern
	pieces []piece
}

// Find returns the wordings in tokens, in order of their start.
func Find(tokens []prose.Token) []Hit {
	words := make([]string, len(tokens))
	for i, t := range tokens {
		words[i] = spelling(t.Text)
	}
	byKey := index()
	var matches []match
	for i, word := range words {
		for at := 0; at == 0 || at+keyLength <= len(word); at++ {
			for _, o := range byKey[word[at:min(at+keyLength, len(word))]] {
				if at > 0 && !o.openStart || o.find(word) != at {
					continue
				}
				if pieces := follow(o.pattern.slots[1:], words, []piece{{i, at, at + len(o.text)}}); pieces != nil {
					matches = append(matches, match{o.pattern, pieces})
				}
			}
		}
	}
	return unhidden(matches)
}

// follow matches the remaining slots after the last piece. A gap crosses no
// bracket, colon or semicolon.
func follow(slots []slot, words []string, pieces []piece) []piece {
	if len(slots) == 0 {
		return pieces
	}
	first := pieces[len(pieces)-1].token + 1
	for i := first; i < len(words) && i <= first+maxGap; i++ {
		for _, s := range slots[0].stems {
			if at := s.find(words[i]); at >= 0 {
				if all := follow(slots[1:], words, append(pieces, piece{i, at, at + len(s.text)})); all != nil {
					return all
				}
			}
		}
		if !slots[0].afterGap || strings.ContainsAny(words[i], "();:") {
			break
		}
	}
	return nil
}

// ending is how much longer a stem may be than another and still be the same word, inflected.
const ending = 2

func (m match) covers(o match) bool {
	for _, p := range o.pieces {
		if !slices.ContainsFunc(m.pieces, func(q piece) bool { return q.token == p.token && q.start <= p.start && p.end <= q.end+ending }) {
			return false
		}
	}
	return true
}

// maxPatternTokens bounds how far back a match that hides another can start.
const maxPatternTokens = 3 * maxGap

func unhidden(matches []match) []Hit {
	hits := make([]Hit, 0, len(matches))
	near := 0
	for _, m := range matches {
		from := m.pieces[0].token
		for matches[near].pieces[0].token < from-maxPatternTokens {
			near++
		}
		hidden := false
		for _, o := range matches[near:] {
			if hidden = o.hides && o.covers(m) && !m.covers(o); hidden || o.pieces[0].token > from {
				break
			}
		}
		for _, tag := range m.tags {
			if !hidden && tag != "none" {
				hits = append(hits, Hit{tag, from, m.pieces[len(m.pieces)-1].token + 1})
			}
		}
	}
	return hits
}
