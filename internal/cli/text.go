package cli

import (
	"strings"
	"unicode"
)

// Text returns s without the characters that a terminal would obey instead of
// showing: escape sequences and changes of writing direction. Line breaks and
// tabs stay.
func Text(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t':
			return r
		case r == '\r':
			return -1
		case unicode.IsControl(r) && unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

// Line is like Text, and also puts s on one line with single spaces.
func Line(s string) string { return Text(strings.Join(strings.Fields(s), " ")) }
