package text

import (
	"strings"

	"navatlas/extract/internal/prose"
)

var superscripts = strings.NewReplacer(
	"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9", "⁽", "", "⁾", "",
)

// bracketReach is how many tokens back a ")" looks for its "(".
const bracketReach = 300

// MarkAt returns the footnote mark that starts at token i, as stars or a digit:
// "*", "¹⁾", "1)", "(1)" or "[^1]".
func (t Text) MarkAt(i int) (mark string, ok bool) {
	switch token := t.Token(i); {
	case token.Kind == prose.Mark && !t.Is(i-1, "mm", "m"):
		return superscripts.Replace(token.Text), true
	case t.Is(i, "[") && t.Is(i+1, "^") && t.Is(i+3, "]"):
		return t.Token(i + 2).Text, true
	case t.Is(i, "†", "‡", "°"):
		return token.Text, true
	case t.isBracketedMark(i + 1):
		return t.Token(i + 1).Text, true
	case t.isSingleDigit(i) && t.Is(i+1, ")") && !t.Slice(i-bracketReach, i).Contains("("):
		return token.Text, true
	}
	return "", false
}

// isBracketedMark reports whether token i is the middle of "(1)" or "(a)". "(A)" and "(m)" are units.
func (t Text) isBracketedMark(i int) bool {
	token := t.Token(i)
	return len(token.Text) == 1 && t.Is(i-1, "(") && t.Is(i+1, ")") && !token.Upper && token.Text != "m"
}

func (t Text) isSingleDigit(i int) bool { return t.isDigits(i) && len(t.Token(i).Text) == 1 }

func (t Text) isDigits(i int) bool { return t.Token(i).Kind == prose.Digits }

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
