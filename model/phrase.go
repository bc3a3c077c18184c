package model

import "strings"

// A Phrase is one of navatlas's own texts in both of its languages.
type Phrase struct{ EN, DE string }

// String returns the English text.
func (p Phrase) String() string { return p.EN }

// MarshalText returns the English text, which is the language of JSON results.
func (p Phrase) MarshalText() ([]byte, error) { return []byte(p.EN), nil }

// With fills each "{}" in both languages with the next argument.
func (p Phrase) With(args ...string) Phrase {
	return Phrase{fill(p.EN, args), fill(p.DE, args)}
}

func fill(pattern string, args []string) string {
	var b strings.Builder
	for _, arg := range args {
		before, after, found := strings.Cut(pattern, "{}")
		if !found {
			break
		}
		b.WriteString(before)
		b.WriteString(arg)
		pattern = after
	}
	return b.String() + pattern
}
