// Package text reads one passage: which wordings of the vocabulary it holds,
// and which figures, each with its unit and the bounds that it sets.
//
// [New] does all of the analysis once. In "Mehrlänge über 10 m bis 30 m je Meter
// 45,00 €" it finds, among others, the hit [vocab.ExtraLength], a [Figure] in
// metres whose [Range] runs from 10 to 30, and a Figure in euros; [Text.Per]
// says that the price is by the metre.
//
// Everything is addressed by token position. A position outside the text is
// safe to ask about and matches nothing, so a rule can look left and right
// without checking bounds. [Text.Slice] is a cheap view that keeps the positions.
package text

import (
	"slices"
	"sort"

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

// Slice returns the part that starts at from and ends before to, with the hits and figures that start in it.
func (t Text) Slice(from, to int) Text {
	part := t
	part.From = max(from, t.From)
	part.To = max(min(to, t.To), part.From)
	part.Hits = slices.Clip(t.Hits[t.hitsBefore(part.From):t.hitsBefore(part.To)])
	part.Figures = slices.Clip(t.Figures[t.figuresBefore(part.From):t.figuresBefore(part.To)])
	return part
}

func (t Text) hitsBefore(i int) int {
	return sort.Search(len(t.Hits), func(n int) bool { return t.Hits[n].From >= i })
}

func (t Text) figuresBefore(i int) int {
	return sort.Search(len(t.Figures), func(n int) bool { return t.Figures[n].From >= i })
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

// EndsWith reports whether the last token is one of the spellings.
func (t Text) EndsWith(spellings ...string) bool { return t.Is(t.To-1, spellings...) }

// Contains reports whether any token is one of the spellings.
func (t Text) Contains(spellings ...string) bool { return t.Index(spellings...) >= 0 }

// skip returns the first position from i on whose token is none of the spellings.
func (t Text) skip(i int, spellings ...string) int {
	for t.Is(i, spellings...) {
		i++
	}
	return i
}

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
	for _, h := range t.Hits[t.hitsBefore(i):] {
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

// HasFigure reports whether some figure has one of the units.
func (t Text) HasFigure(units ...model.Unit) bool {
	return slices.ContainsFunc(t.Figures, func(f Figure) bool { return slices.Contains(units, f.Unit) })
}

// FigureAt returns the figure that starts at token i.
func (t Text) FigureAt(i int) (Figure, bool) {
	if n := t.figuresBefore(i); n < len(t.Figures) && t.Figures[n].From == i {
		return t.Figures[n], true
	}
	return Figure{}, false
}

// Parts cuts the text at commas, semicolons and conjunctions that stand
// outside any wording or figure.
func (t Text) Parts() []Text {
	var parts []Text
	start, unbrokenTo := t.From, t.From
	for i := t.From; i < t.To; i++ {
		if i >= unbrokenTo && t.Is(i, ",", ";", "und", "sowie", "oder", "bzw") {
			parts, start = append(parts, t.Slice(start, i)), i+1
		}
		unbrokenTo = max(unbrokenTo, t.unbrokenFrom(i))
	}
	return append(parts, t.Slice(start, t.To))
}

// unbrokenFrom returns the end of what starts at token i and may hold a
// conjunction of its own: "4 und 5 WE", "nach Zeit und Aufwand".
func (t Text) unbrokenFrom(i int) int {
	f, _ := t.FigureAt(i)
	end := f.To
	for _, h := range t.Hits[t.hitsBefore(i):t.hitsBefore(i+1)] {
		if h.Tag == vocab.WholeLength || h.Tag == vocab.Joint || h.Tag == vocab.AtCost || h.Tag == vocab.OrMore {
			end = max(end, h.To)
		}
	}
	return end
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
