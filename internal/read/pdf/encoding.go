package pdf

import (
	"strconv"
	"strings"

	lib "github.com/ledongthuc/pdf"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// simpleEncoding returns the text of each code of a one-byte font, "" if unknown.
func simpleEncoding(v lib.Value, fontName string) func(code int) string {
	base := v.Name()
	if v.Kind() == lib.Dict {
		base = v.Key("BaseEncoding").Name()
	}
	differences := map[int]string{}
	next := 0
	for _, d := range elements(v.Key("Differences")) {
		if d.Kind() == lib.Name {
			differences[next] = d.Name()
			next++
		} else {
			next = int(d.Int64())
		}
	}
	return func(code int) string {
		name, renamed := differences[code]
		switch {
		case renamed:
			return glyphText(name)
		case strings.Contains(fontName, "symbol"):
			return symbolText(code)
		case strings.Contains(fontName, "ding") && code != ' ':
			return ""
		case base == "MacRomanEncoding" && code == 0xdb:
			return "€"
		case base == "MacRomanEncoding":
			return string(charmap.Macintosh.DecodeByte(byte(code)))
		case base != "WinAnsiEncoding" && standardEncoding(code) != "":
			return standardEncoding(code)
		}
		return string(charmap.Windows1252.DecodeByte(byte(code)))
	}
}

// pick returns the character of chars that stands where code does in codes.
func pick(codes, chars string, code int) string {
	if i := strings.IndexByte(codes, byte(code)); i >= 0 {
		return string([]rune(chars)[i])
	}
	return ""
}

// standardEncoding gives the codes in which Adobe's differs from Windows-1252
// and that German text uses.
func standardEncoding(code int) string {
	return pick("\xae\xaf\xb1\xb7\xb9\xaa\xba\xd0\xfb\xc8", "ﬁﬂ–•„“”—ß¨", code)
}

// symbolText gives the characters of the Symbol font that formulas and lists use.
func symbolText(code int) string {
	if strings.IndexByte(" 0123456789+=<>()[]/.,:%", byte(code)) >= 0 {
		return string(rune(code))
	}
	return pick("-*Sj\x66Dm\xa3\xb3\xb4\xb8\xd7\xb1\xe5\xb0\xa0\xd6", "−*ΣφφΔµ≤≥×÷·±∑°€√", code)
}

// glyphNames pairs the glyph names that are not a letter or an accented letter with their text.
const glyphNames = ` exclam ! quotedbl " numbersign # dollar $ percent % ampersand & quotesingle ' parenleft ( parenright ) asterisk *
 plus + comma , hyphen - period . slash / zero 0 one 1 two 2 three 3 four 4 five 5 six 6 seven 7 eight 8 nine 9 colon : semicolon ;
 less < equal = greater > question ? at @ bracketleft [ backslash \ bracketright ] asciicircum ^ underscore _ braceleft { bar |
 braceright } asciitilde ~ germandbls ß Euro € euro € section § paragraph ¶ degree ° bullet • endash – emdash — minus − multiply ×
 divide ÷ plusminus ± periodcentered · quoteleft ‘ quoteright ’ quotedblleft “ quotedblright ” quotedblbase „ quotesinglbase ‚
 guillemotleft « guillemotright » guilsinglleft ‹ guilsinglright › ellipsis … onesuperior ¹ twosuperior ² threesuperior ³ onehalf ½
 onequarter ¼ threequarters ¾ fi fi fl fl ff ff ffi ffi ffl ffl mu µ copyright © registered ® trademark ™ dagger † daggerdbl ‡
 perthousand ‰ lessequal ≤ greaterequal ≥ approxequal ≈ summation ∑ Sigma Σ Delta Δ phi φ radical √ dieresis ¨ acute ´ sterling £
 Oslash Ø oslash ø ae æ AE Æ dotlessi ı fraction ⁄ sfthyphen - softhyphen - asteriskmath * arrowright → `

// glyphText returns the text of a glyph name, by Adobe's rules for forming them.
func glyphText(name string) string {
	name, _, _ = strings.Cut(name, ".") // "one.oldstyle"
	if first, rest, ok := strings.Cut(name, "_"); ok && len(name) < 32 {
		return glyphText(first) + glyphText(rest)
	}
	if len(name) <= 1 {
		return name
	}
	if name == "space" || name == "nbspace" || name == "nonbreakingspace" {
		return " "
	}
	if _, rest, ok := strings.Cut(glyphNames, " "+name+" "); ok {
		return strings.Fields(rest[:min(len(rest), 8)] + " ?")[0]
	}
	if digits := strings.TrimPrefix(name[1:], "ni"); name[0] == 'u' && len(digits) >= 4 && len(digits) <= 6 {
		if r, err := strconv.ParseUint(digits, 16, 21); err == nil {
			return string(rune(r))
		}
	}
	for i, accent := range []string{"dieresis", "acute", "grave", "circumflex", "tilde", "ring", "cedilla", "caron"} {
		if name[1:] == accent {
			return norm.NFC.String(name[:1] + string([]rune("\u0308\u0301\u0300\u0302\u0303\u030a\u0327\u030c")[i]))
		}
	}
	return ""
}
