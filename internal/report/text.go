package report

import (
	"strings"
	"unicode"

	"github.com/jedib0t/go-pretty/v6/text"

	"navatlas/internal/cli"
)

// escapeMarkdown makes a line of text render as itself.
func escapeMarkdown(s string) string {
	var b strings.Builder
	afterDigits := len(s) - len(strings.TrimLeft(s, "0123456789"))
	for i, r := range s {
		startsList := i == 0 && strings.ContainsRune("-+=", r) || i == afterDigits && i > 0 && (r == '.' || r == ')') &&
			(i+1 == len(s) || s[i+1] == ' ')
		if startsList || strings.ContainsRune("\\`*_[]<>|&#~$", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// runeWidth returns the columns that r takes on a terminal. German text needs no table for that.
func runeWidth(r rune) int {
	if r <= unicode.MaxLatin1 {
		return 1
	}
	return text.RuneWidth(r)
}

func widthOf(s string) int {
	width := 0
	for _, r := range s {
		width += runeWidth(r)
	}
	return width
}

// wrap breaks a line of text at spaces, and inside a word that is wider than
// the line. The library's own wrapping pads lines and breaks words that fit.
func wrap(s string, width int) []string {
	if len(s) <= width {
		return []string{s}
	}
	var lines []string
	start, used, space := 0, 0, -1
	for i, r := range s {
		if r == ' ' {
			space = i
		}
		if used += runeWidth(r); used <= width || i == start {
			continue
		}
		end, next := i, i
		if space > start {
			end, next = space, space+1
		}
		lines = append(lines, s[start:end])
		start, used = next, 0
		if start <= i {
			used = widthOf(s[start:i]) + runeWidth(r)
		}
	}
	return append(lines, s[start:])
}

// shorten cuts a text to about most bytes, between words.
func shorten(s string, most int) string {
	if s = cli.Line(s); len(s) <= most {
		return s
	}
	cut := strings.ToValidUTF8(s[:most], "")
	if space := strings.LastIndexByte(cut, ' '); space > most/2 {
		cut = cut[:space]
	}
	return cut + " …"
}
