// Package text reads one passage: which wordings of the vocabulary it holds,
// and which figures, each with its unit and the bounds that it sets.
package text

import (
	"slices"
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A Text is an analysed passage, or a part of one. Positions count the tokens
// of the whole passage.
type Text struct {
	From, To int
	Hits     []vocab.Hit
	Figures  []Figure

	words  model.Passage
	tokens []prose.Token
}

// New analyses a passage.
func New(p model.Passage) Text {
	tokens := prose.Tokens(p)
	t := Text{To: len(tokens), Hits: vocab.Find(tokens), words: p, tokens: tokens}
	t.Figures = t.readFigures()
	return t
}

// Join analyses several passages as one, with a semicolon between them.
func Join(parts ...model.Passage) Text {
	var all model.Passage
	for _, part := range parts {
		if len(all) > 0 && len(part) > 0 {
			all = Append(all, ";")
		}
		all = append(all, part...)
	}
	return New(all)
}

// Append returns p with a word that the source only implies, such as the unit
// of a table's column. The word takes the place of the one before it.
func Append(p model.Passage, word string) model.Passage {
	if len(p) == 0 {
		return p
	}
	added := p[len(p)-1]
	added.Text = word
	return append(slices.Clip(p), added)
}

// Slice returns the part that starts at from and ends before to.
func (t Text) Slice(from, to int) Text {
	part := Text{From: max(from, t.From), To: min(to, t.To), words: t.words, tokens: t.tokens}
	part.To = max(part.To, part.From)
	for _, h := range t.Hits {
		if part.From <= h.From && h.From < part.To {
			part.Hits = append(part.Hits, h)
		}
	}
	for _, f := range t.Figures {
		if part.From <= f.From && f.From < part.To {
			part.Figures = append(part.Figures, f)
		}
	}
	return part
}

// Len returns the number of tokens.
func (t Text) Len() int { return t.To - t.From }

// Words returns the words that the text covers.
func (t Text) Words() model.Passage {
	if t.Len() == 0 {
		return nil
	}
	return t.words[t.tokens[t.From].Word : t.tokens[t.To-1].Word+1]
}

func (t Text) String() string { return t.Words().String() }

// Token returns the token at i, or an empty symbol outside the text.
func (t Text) Token(i int) prose.Token {
	if i < t.From || i >= t.To {
		return prose.Token{Kind: prose.Symbol}
	}
	return t.tokens[i]
}

// WordAt returns the word that holds the token at i.
func (t Text) WordAt(i int) model.Word { return t.words[t.tokens[i].Word] }

// Is reports whether the token at i is one of the folded spellings.
func (t Text) Is(i int, spellings ...string) bool { return slices.Contains(spellings, t.Token(i).Text) }

// Index returns the position of the first token that is one of the spellings, or -1.
func (t Text) Index(spellings ...string) int {
	for i := t.From; i < t.To; i++ {
		if t.Is(i, spellings...) {
			return i
		}
	}
	return -1
}

// First returns the first hit of any of the tags.
func (t Text) First(tags ...vocab.Tag) (vocab.Hit, bool) {
	for _, h := range t.Hits {
		if slices.Contains(tags, h.Tag) {
			return h, true
		}
	}
	return vocab.Hit{}, false
}

// Has reports whether the text holds any of the tags.
func (t Text) Has(tags ...vocab.Tag) bool {
	_, found := t.First(tags...)
	return found
}

// At returns the hit of any of the tags that starts at token i.
func (t Text) At(i int, tags ...vocab.Tag) (vocab.Hit, bool) {
	first, _ := slices.BinarySearchFunc(t.Hits, i, func(h vocab.Hit, i int) int { return h.From - i })
	for _, h := range t.Hits[first:] {
		if h.From > i {
			break
		}
		if slices.Contains(tags, h.Tag) {
			return h, true
		}
	}
	return vocab.Hit{}, false
}

// HasAt reports whether any of the tags starts at token i.
func (t Text) HasAt(i int, tags ...vocab.Tag) bool {
	_, found := t.At(i, tags...)
	return found
}

// In returns the figures that have one of the units.
func (t Text) In(units ...model.Unit) []Figure {
	var found []Figure
	for _, f := range t.Figures {
		if slices.Contains(units, f.Unit) {
			found = append(found, f)
		}
	}
	return found
}

// Parts cuts the text at commas, semicolons and conjunctions that stand
// outside any wording or figure.
func (t Text) Parts() []Text {
	var parts []Text
	start := t.From
	for i := t.From; i < t.To; i++ {
		if t.Is(i, ",", ";", "und", "sowie", "oder", "bzw") && !t.within(i) {
			parts, start = append(parts, t.Slice(start, i)), i+1
		}
	}
	return append(parts, t.Slice(start, t.To))
}

// PartAt returns the one of Parts that holds token i.
func (t Text) PartAt(i int) Text {
	for _, part := range t.Parts() {
		if i < part.To {
			return part
		}
	}
	return t
}

func (t Text) within(i int) bool {
	return slices.ContainsFunc(t.Figures, func(f Figure) bool { return f.From < i && i < f.To }) ||
		slices.ContainsFunc(t.Hits, func(h vocab.Hit) bool {
			return h.From < i && i < h.To && (h.Tag == vocab.WholeLength || h.Tag == vocab.Joint || h.Tag == vocab.AtCost || h.Tag == vocab.OrMore)
		})
}

var superscripts = strings.NewReplacer("¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9", "⁰", "0", "⁽", "", "⁾", "")

// MarkAt returns the footnote mark that starts at token i, as stars or a digit:
// "*", "¹⁾", "1)" or "(1)".
func (t Text) MarkAt(i int) (mark string, ok bool) {
	token := t.Token(i)
	switch {
	case token.Kind == prose.Mark && !t.Is(i-1, "mm", "m"):
		return superscripts.Replace(token.Text), true
	case t.Is(i, "[") && t.Is(i+1, "^") && t.Is(i+3, "]"):
		return t.Token(i + 2).Text, true
	case t.Is(i, "†", "‡", "°"):
		return token.Text, true
	case t.Is(i, "(") && len(t.Token(i+1).Text) == 1 && !t.Token(i+1).Upper && !t.Is(i+1, "m") && t.Is(i+2, ")"):
		return t.Token(i + 1).Text, true
	case token.Kind == prose.Digits && len(token.Text) == 1 && t.Is(i+1, ")") && t.Slice(t.From, i).Index("(") < 0:
		return token.Text, true
	}
	return "", false
}

// Marks returns the footnote marks in the text.
func (t Text) Marks() []string {
	var marks []string
	for i := t.From; i < t.To; i++ {
		if mark, ok := t.MarkAt(i); ok {
			marks = append(marks, mark)
		}
	}
	return marks
}
