package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Signs and small words that rules test by their place. Wordings belong in the vocabulary.
var (
	andWords   = []string{"und", "sowie", "+", "/"}
	timesSigns = []string{"x", "×", "*", "·"}
	minusSigns = []string{"-", "–", "−"}
)

// opensRelativeClause reports whether the token at i is the pronoun of ", die …".
func opensRelativeClause(t text.Text, i int) bool {
	return t.Is(i-1, ",") && t.Is(i, "der", "die", "das")
}

func hasAll(t text.Text, tags ...vocab.Tag) bool {
	return every(tags, func(tag vocab.Tag) bool { return t.Has(tag) })
}

// firstOf returns the one of the tags that comes first in the text, or "".
func firstOf(t text.Text, tags ...vocab.Tag) vocab.Tag {
	h, _ := t.First(tags...)
	return h.Tag
}

// placeOf returns the position of a tag's first hit, or 0.
func placeOf(t text.Text, tag vocab.Tag) int {
	h, _ := t.First(tag)
	return h.From
}

// opensWith reports whether a word with one of the tags comes no later than any with one of the rivals.
func opensWith(t text.Text, rivals []vocab.Tag, tags ...vocab.Tag) bool {
	own, found := t.First(tags...)
	rival, rivalled := t.First(rivals...)
	return found && (!rivalled || own.From <= rival.From)
}

// areListed reports whether a comma or conjunction parts two wordings.
func areListed(t text.Text, a, b vocab.Hit) bool {
	return t.PartAt(a.From).From != t.PartAt(b.From).From
}

// justBefore returns the few words that can qualify a figure: "gültig bis zum".
func justBefore(t text.Text, f text.Figure) text.Text { return t.Slice(f.From-3, f.From) }

func sameWords(a, b text.Text) bool {
	return a.Len() == b.Len() && slices.EqualFunc(a.Words(), b.Words(), func(x, y model.Word) bool { return x.Text == y.Text })
}
