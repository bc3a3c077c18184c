// Package prose knows how German legal writing is cut up, and nothing of tariffs.
//
// [Sentences] tells the full stops that end a sentence from those of "Abs. 2"
// and "ab der 4. Wohnung". [Tokens] cuts words into letters, numbers and signs,
// so that "63A" reads like "63 A". A [Path] follows the clause numbers of a
// document, and says how the current place would be cited.
package prose

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
	"navatlas/normalize"
)

// Kind classifies a Token.
type Kind uint8

// The kinds of token.
const (
	Letters Kind = iota
	Digits       // with the points, commas and dashes of "1.100,--" and "2.1.1"
	Symbol       // one punctuation mark or sign
	Mark         // a superscript, or a run of stars
)

// A Token is a run of letters, a number, or a sign. A hyphen that joins or
// ends words is left out, so "Strom-Netzanschluss" is two tokens.
type Token struct {
	Text  string // folded by normalize.Fold
	Word  int    // index of the word that holds it
	Kind  Kind
	Glued bool // no space stands before it
	Upper bool // it starts with a capital
}

// maxWordLength is the length in bytes beyond which a word is data, such as an
// embedded image, and stays one Symbol.
const maxWordLength = 1000

// Tokens cuts a passage into tokens.
func Tokens(p model.Passage) []Token {
	tokens := make([]Token, 0, len(p)+len(p)/3)
	for i := range p {
		word := p[i].Text
		if len(word) > maxWordLength {
			tokens = append(tokens, Token{Kind: Symbol, Text: string(utf8.RuneError), Word: i})
			continue
		}
		for at := 0; at < len(word); {
			kind, n := next(word[at:])
			text := word[at : at+n]
			joins := text == "-" && at > 0 && tokens[len(tokens)-1].Kind == Letters
			if !joins {
				first, _ := utf8.DecodeRuneInString(text)
				tokens = append(tokens, Token{Kind: kind, Text: fold(text), Word: i, Glued: at > 0, Upper: unicode.IsUpper(first)})
			}
			at += n
		}
	}
	return tokens
}

// fold saves the copy for the many tokens that are folded already.
func fold(s string) string {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf || 'A' <= s[i] && s[i] <= 'Z' {
			return normalize.Fold(s)
		}
	}
	return s
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isMark(r rune) bool {
	return r == '*' || strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾", r)
}

// span returns the length of the run that s starts with.
func span(s string, belongs func(rune) bool) int {
	return len(s) - len(strings.TrimLeftFunc(s, belongs))
}

// next returns the kind and length of the token that s starts with.
func next(s string) (Kind, int) {
	switch r, size := utf8.DecodeRuneInString(s); {
	case unicode.IsLetter(r):
		return Letters, span(s, unicode.IsLetter)
	case isDigit(r):
		return Digits, numberLength(s)
	case isMark(r):
		return Mark, span(s, isMark)
	default:
		return Symbol, size
	}
}

func numberLength(s string) int {
	n := span(s, isDigit)
	for n+1 < len(s) && (s[n] == '.' || s[n] == ',') {
		if digits := span(s[n+1:], isDigit); digits > 0 {
			n += 1 + digits
			continue
		}
		// "400,--" and "89.-" are whole euros; "1.-3." is a range.
		dashes := span(s[n+1:], func(r rune) bool { return r == '-' || r == '–' || r == '—' })
		if dashes > 0 && span(s[n+1+dashes:], isDigit) == 0 {
			n += 1 + dashes
		}
		break
	}
	return n
}
