// Package vocab finds the wordings of vocabulary.txt in a run of tokens.
//
// The file lists patterns under tags: "Mahnung", "Zahlungserinnerung" and
// "erneute Zahlungsaufforderung" are all [Dunning]. The rest of extraction asks
// for tags and not for words, so a new wording is a change to that file alone.
// Its head explains the notation.
//
// [Find] first collects every match, down to the parts of compounds. It then
// drops those that lie within a longer one, which is how "unbefestigt" is not
// also "befestigt".
package vocab

import (
	"slices"
	"strings"

	"navatlas/extract/internal/prose"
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

// Find returns the wordings in tokens, in order of their start.
func Find(tokens []prose.Token) []Hit {
	m := matcher{words: make([]string, len(tokens))}
	for i, t := range tokens {
		m.words[i] = spelling(t.Text)
	}
	index := openings()
	for i, word := range m.words {
		m.try(index.ofWord[keyOf(word)], i, 0)
		for at := 1; at+keyLength <= len(word); at++ {
			m.try(index.ofPart[keyOf(word[at:])], i, at)
		}
	}
	return visible(m.matches)
}

// A piece is the bytes of one token that a word of a pattern covers.
type piece struct{ token, start, end int }

// A match is one occurrence of a pattern.
type match struct {
	*pattern
	pieces []piece
}

func (m match) from() int { return m.pieces[0].token }
func (m match) to() int   { return m.pieces[len(m.pieces)-1].token + 1 }

type matcher struct {
	words   []string
	matches []match
	pieces  []piece // of all matches, and then of the attempt under way
}

// try records the patterns that match from a byte of a token on.
func (m *matcher) try(candidates []opening, token, at int) {
	word := m.words[token]
	for _, o := range candidates {
		if o.find(word) != at {
			continue
		}
		start := len(m.pieces)
		if m.follow(piece{token, at, at + len(o.text)}, o.pattern.slots[1:]) {
			m.matches = append(m.matches, match{o.pattern, m.pieces[start:]})
		}
	}
}

// maxGap is how many tokens ".." may stand for.
const maxGap = 5

// follow reports whether the slots match after a piece, and keeps the pieces if they do.
func (m *matcher) follow(last piece, slots []slot) bool {
	m.pieces = append(m.pieces, last)
	if len(slots) == 0 {
		return true
	}
	for i := last.token + 1; i < len(m.words) && i <= last.token+1+maxGap; i++ {
		for _, s := range slots[0].stems {
			if at := s.find(m.words[i]); at >= 0 && m.follow(piece{i, at, at + len(s.text)}, slots[1:]) {
				return true
			}
		}
		if !slots[0].afterGap || strings.ContainsAny(m.words[i], "();:") {
			break
		}
	}
	m.pieces = m.pieces[:len(m.pieces)-1]
	return false
}

// ending is how much longer a stem may be than another and still be the same word, inflected.
const ending = 2

func (m match) covers(o match) bool {
	for _, p := range o.pieces {
		holds := func(q piece) bool { return q.token == p.token && q.start <= p.start && p.end <= q.end+ending }
		if !slices.ContainsFunc(m.pieces, holds) {
			return false
		}
	}
	return true
}

// hiddenBy reports whether the match lies within a longer one of the others, which are in order.
func (m match) hiddenBy(others []match) bool {
	for _, o := range others {
		if o.from() > m.from() {
			break
		}
		if o.hides && o.covers(m) && !m.covers(o) {
			return true
		}
	}
	return false
}

// visible returns the hits of the matches that no other hides.
func visible(matches []match) []Hit {
	hits := make([]Hit, 0, len(matches))
	open := matches // from the first that reaches the current one
	for _, m := range matches {
		for open[0].to() <= m.from() {
			open = open[1:]
		}
		if m.hiddenBy(open) {
			continue
		}
		for _, tag := range m.tags {
			hits = append(hits, Hit{tag, m.from(), m.to()})
		}
	}
	return hits
}
