package decode

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// Clean removes the differences that a reader of the text does not see: it
// mends mojibake, composes umlauts, spells out ligatures, makes every line
// break "\n" and every space " ", and drops invisible characters. Tabs and form
// feeds stay.
func Clean(s string) string {
	// Text can pass through the same faulty program twice.
	for range 2 {
		if strings.ContainsAny(s, mojibakeLeads) {
			s = mendMojibake(s)
		}
	}
	if strings.Contains(s, "\x1b[") {
		s = colourCode().ReplaceAllString(s, "")
	}
	var b strings.Builder
	b.Grow(len(s))
	for i, r := range s {
		switch {
		case ' ' <= r && r <= '~', r == '\n', r == '\t', r == '\f':
			b.WriteByte(byte(r))
		case r == '\r':
			if !strings.HasPrefix(s[i+1:], "\n") && !strings.HasPrefix(s[i+1:], "\r\n") {
				b.WriteByte('\n')
			}
		case r == '\v', r == '\u0085', r == '\u2028', r == '\u2029':
			b.WriteByte('\n')
		case r == '\u00ad':
			// A soft hyphen shows only where the line breaks.
			if rest := s[i+2:]; strings.HasPrefix(rest, "\n") || strings.HasPrefix(rest, "\r") {
				b.WriteByte('-')
			}
		case r == '\u2010', r == '\u2011':
			b.WriteByte('-')
		case (r == '\u202f' || r == '\u2009') && groupsThousands(s[:i], s[i+3:]):
			b.WriteByte('.')
		case 'ﬀ' <= r && r <= 'ﬆ':
			b.WriteString(norm.NFKC.String(string(r)))
		case unicode.IsSpace(r), unicode.IsControl(r):
			b.WriteByte(' ')
		case !unicode.Is(unicode.Cf, r):
			b.WriteRune(r)
		}
	}
	return norm.NFC.String(b.String())
}

// colourCode matches what text copied from a terminal has around its words.
var colourCode = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("\x1b\\[[0-9;]*[mK]") })

// groupsThousands reports whether a thin space stands inside a number. Made a
// plain space, it would leave 234,56 of 1 234,56.
func groupsThousands(before, after string) bool {
	const digits = "0123456789"
	head := strings.TrimRight(before[max(0, len(before)-5):], digits)
	leading := min(len(before), 5) - len(head)
	after = after[:min(len(after), 4)]
	return 1 <= leading && leading <= 3 && !strings.HasSuffix(head, ",") && len(after)-len(strings.TrimLeft(after, digits)) == 3
}

// mojibakeLeads are the first bytes, read as Windows-1252, of the UTF-8 for
// Latin and Greek letters, accents, punctuation and the byte-order mark.
const mojibakeLeads = "ÂÃÅÆËÌÎâï"

func mendMojibake(s string) string {
	var b strings.Builder
	b.Grow(len(s))
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		if r >= utf8.RuneSelf && strings.ContainsRune(mojibakeLeads, r) {
			if meant, n := misread(s); n > 0 {
				r, size = meant, n
			}
		}
		b.WriteRune(r)
		s = s[size:]
	}
	return b.String()
}

// misread returns the character whose UTF-8 bytes, read as Windows-1252 or
// Latin-1, open s, and their length in s. The length is 0 if there is none.
func misread(s string) (meant rune, size int) {
	raw := make([]byte, 0, utf8.UTFMax)
	for _, r := range s {
		c, ok := charmap.Windows1252.EncodeRune(r)
		if !ok && r > 0xff {
			break
		} else if !ok {
			c = byte(r)
		}
		raw = append(raw, c)
		size += utf8.RuneLen(r)
		if utf8.FullRune(raw) {
			if meant, n := utf8.DecodeRune(raw); n > 1 {
				return meant, size
			}
			break
		}
	}
	return 0, 0
}
