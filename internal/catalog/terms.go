package catalog

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"navatlas/normalize"
)

// foldText returns text as it is searched: without case, the dots of umlauts,
// and hyphens between letters. Its lines and words are those of the text.
func foldText(text string) string {
	folded := normalize.Fold(text)
	var b strings.Builder
	b.Grow(len(folded))
	for {
		before, after, found := strings.Cut(folded, "-")
		b.WriteString(before)
		if !found {
			return b.String()
		}
		if !unicode.IsLetter(lastRune(before)) || !unicode.IsLetter(firstRune(after)) {
			b.WriteByte('-')
		}
		folded = after
	}
}

func firstRune(s string) rune { r, _ := utf8.DecodeRuneInString(s); return r }
func lastRune(s string) rune  { r, _ := utf8.DecodeLastRuneInString(s); return r }

// A term is a word or quoted phrase of a search, in each spelling that counts.
type term []string

// parseTerms takes a query apart. Nothing in it but quotation marks is syntax.
func parseTerms(query string) []term {
	query = strings.NewReplacer("„", `"`, "“", `"`, "”", `"`).Replace(strings.ToLower(norm.NFC.String(query)))
	var terms []term
	for i, part := range strings.Split(query, `"`) {
		words := strings.Fields(part)
		if quoted := i%2 == 1; quoted && len(words) > 0 {
			terms = append(terms, spellings(strings.Join(words, " ")))
			continue
		}
		for _, word := range words {
			if word = strings.Trim(word, `*?!.,;:()'-`); word != "" {
				terms = append(terms, spellings(stem(word)))
			}
		}
	}
	return terms
}

// stem takes an inflection off a word, so that "Mahnungen" finds "Mahnung".
func stem(word string) string {
	const shortestStem = 5
	for _, ending := range []string{"en", "es", "e", "n", "s"} {
		rest, found := strings.CutSuffix(word, ending)
		if found && utf8.RuneCountInString(rest) >= shortestStem && !strings.HasSuffix(word, "ss") {
			return rest
		}
	}
	return word
}

// spellings lets "ü" and "ue" find each other.
func spellings(s string) term {
	t := term{
		foldText(s),
		foldText(strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue").Replace(s)),
		foldText(strings.NewReplacer("ae", "a", "oe", "o", "ue", "u").Replace(s)),
	}
	slices.Sort(t)
	return slices.Compact(t)
}

// find returns where the term stands in folded text, as pairs of byte offsets.
// It may stand inside a compound, but a number only whole and a very short word
// only at the start of one.
func (t term) find(text string) (spans [][2]int) {
	for _, s := range t {
		short := utf8.RuneCountInString(s) < 4 && unicode.IsLetter(firstRune(s))
		for from := 0; ; {
			i := strings.Index(text[from:], s)
			if i < 0 {
				break
			}
			start := from + i
			from = start + len(s)
			before, after := lastRune(text[:start]), firstRune(text[from:])
			switch {
			case short && unicode.IsLetter(before):
			case unicode.IsDigit(firstRune(s)) && continuesNumber(before, text[:start]):
			case unicode.IsDigit(lastRune(s)) && unicode.IsDigit(after):
			default:
				spans = append(spans, [2]int{start, from})
			}
		}
	}
	return spans
}

// continuesNumber reports whether a digit after the text, which ends in last,
// would be part of a longer number.
func continuesNumber(last rune, text string) bool {
	return unicode.IsDigit(last) || (last == ',' || last == '.') && unicode.IsDigit(lastRune(text[:len(text)-1]))
}
