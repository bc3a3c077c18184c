package pdf

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"

	lib "github.com/ledongthuc/pdf"
	"golang.org/x/text/unicode/norm"
)

// A font tells the text and the width of each character code.
type font struct {
	wide     bool // codes have two bytes
	bold     bool
	symbolic bool    // a font of bullets and ornaments
	height   float64 // of the em, relative to the font size

	toUnicode []codeRange
	widths    []widthRange
	missing   float64          // the width of other codes
	encoding  func(int) string // of a simple font, for codes without toUnicode
	standard  *metrics         // for a standard font that states no widths

	known map[int]glyph
}

type glyph struct {
	text  string // a space for any white space, and unknown where the font does not say
	width float64
}

const unknown = "\uFFFD"

// A codeRange maps codes to text. The last character counts up with the code.
type codeRange struct {
	first, last int
	text        []rune
}

type widthRange struct {
	first, last int
	width       float64
}

// maxRanges bounds a font's tables: one entry for each code there can be.
const maxRanges = 1 << 16

func (f *file) loadFont(dict lib.Value) *font {
	ft := &font{height: 1, known: map[int]glyph{}}
	if v := dict.Key("ToUnicode"); v.Kind() == lib.Stream {
		ft.toUnicode = parseCMap(f.content(v))
	}
	described := dict
	if dict.Key("Subtype").Name() == "Type0" {
		if name := dict.Key("Encoding").Name(); name != "Identity-H" {
			panic(fmt.Errorf("unsupported character map %q", name))
		}
		described = dict.Key("DescendantFonts").Index(0)
		ft.wide = true
		ft.readCIDWidths(described)
	}
	descriptor := described.Key("FontDescriptor")
	name := strings.ToLower(cmp.Or(dict.Key("BaseFont").Name(), descriptor.Key("FontName").Name()))
	const forceBold = 1 << 18
	ft.bold = isBoldName(name) || descriptor.Key("FontWeight").Float64() >= 600 || descriptor.Key("Flags").Int64()&forceBold != 0
	ft.symbolic = strings.Contains(name, "dings") || strings.Contains(name, "dingbats") || strings.Contains(name, "symbol")
	if !ft.wide {
		ft.readWidths(dict, descriptor, name)
		ft.encoding = simpleEncoding(dict.Key("Encoding"), name)
	}
	return ft
}

func isBoldName(name string) bool {
	for _, part := range []string{"bold", "black", "heavy", "demi", "-bd", "cmbx", "sfbx", "-medi"} {
		if strings.Contains(name, part) {
			return !strings.Contains(name, "-medium")
		}
	}
	return false
}

func (ft *font) readWidths(dict, descriptor lib.Value, name string) {
	unit := 0.001
	if m := dict.Key("FontMatrix"); dict.Key("Subtype").Name() == "Type3" {
		unit = m.Index(0).Float64()
	}
	ft.missing = descriptor.Key("MissingWidth").Float64() * unit
	widths, first := dict.Key("Widths"), int(dict.Key("FirstChar").Int64())
	if widths.Len() == 0 {
		ft.standard = standardMetrics(name)
	}
	var sum, count float64
	for i := range min(widths.Len(), 256) {
		if w := widths.Index(i).Float64() * unit; w != 0 {
			ft.widths = append(ft.widths, widthRange{first + i, first + i, w})
			sum, count = sum+w, count+1
		}
	}
	// A Type 3 font may use any scale; letters are about half an em wide.
	if mean := sum / count; unit != 0.001 && (mean > 1.2 || mean < 0.2 && mean > 0) {
		ft.height = 2 * mean
	}
}

func (ft *font) readCIDWidths(dict lib.Value) {
	ft.missing = 1
	if v := dict.Key("DW"); !v.IsNull() {
		ft.missing = v.Float64() / 1000
	}
	w := dict.Key("W")
	for i := 0; i+1 < w.Len() && len(ft.widths) < maxRanges; i += 2 {
		first, next := int(w.Index(i).Int64()), w.Index(i+1)
		if next.Kind() != lib.Array {
			ft.widths = append(ft.widths, widthRange{first, int(next.Int64()), w.Index(i+2).Float64() / 1000})
			i++
		}
		for j := range next.Len() {
			ft.widths = append(ft.widths, widthRange{first + j, first + j, next.Index(j).Float64() / 1000})
		}
	}
}

// glyph looks a code up in the font's tables the first time that it is used.
func (ft *font) glyph(code int) glyph {
	if g, ok := ft.known[code]; ok {
		return g
	}
	g := glyph{width: ft.missing}
	for _, r := range ft.toUnicode {
		if code >= r.first && code <= r.last && len(r.text) > 0 {
			n := len(r.text) - 1
			g.text = string(r.text[:n]) + string(r.text[n]+rune(code-r.first))
		}
	}
	if (g.text == "" || g.text == "\x00") && ft.encoding != nil {
		g.text = ft.encoding(code)
	}
	g.text = ft.clean(g.text)
	for _, r := range ft.widths {
		if code >= r.first && code <= r.last {
			g.width = r.width
			break
		}
	}
	if ft.standard != nil {
		g.width = ft.standard.width(g.text)
	}
	ft.known[code] = g
	return g
}

func (ft *font) clean(text string) string {
	if r := []rune(text); ft.symbolic && len(r) == 1 && unicode.Is(unicode.Co, r[0]) {
		text = symbolText(int(r[0] & 0xff))
	}
	if text == "" && ft.symbolic {
		return "•"
	}
	return cleanText(text)
}

// cleanText makes a glyph's text fit for a word: ligatures are spelled out, and
// control characters never pass.
func cleanText(text string) string {
	if text != "" && strings.TrimFunc(text, unicode.IsSpace) == "" {
		return " "
	}
	if text == "" || strings.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }) {
		return unknown
	}
	if strings.ContainsAny(text, "ﬀﬁﬂﬃﬄﬅﬆ") {
		text = norm.NFKC.String(text)
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\u00ad', r == '‐', r == '‑': // a soft hyphen that is drawn is a hyphen
			return '-'
		case unicode.IsSpace(r), unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)
}

// parseCMap reads the mappings of a ToUnicode character map.
func parseCMap(data []byte) []codeRange {
	var ranges []codeRange
	lex := lexer{data: data}
	code := func(t token) (n int) {
		for _, b := range t.text[:min(len(t.text), 3)] {
			n = n<<8 | int(b)
		}
		return n
	}
	add := func(first, last int, t token) {
		if len(ranges) < maxRanges {
			ranges = append(ranges, codeRange{first, last, utf16Text(t.text)})
		}
		lex.scratch = lex.scratch[:0]
	}
	for t := lex.next(); t.kind != endToken; t = lex.next() {
		switch string(t.text) {
		case "beginbfchar":
			for t = lex.next(); t.kind == stringToken; t = lex.next() {
				add(code(t), code(t), lex.next())
			}
		case "beginbfrange":
			for t = lex.next(); t.kind == stringToken; t = lex.next() {
				first, last := code(t), code(lex.next())
				if t = lex.next(); t.kind != openToken {
					add(first, last, t)
					continue
				}
				for t = lex.next(); t.kind == stringToken; t = lex.next() {
					add(first, first, t)
					first++
				}
			}
		}
	}
	return ranges
}

func utf16Text(b []byte) []rune {
	const longest = 16 // a ligature has three characters
	if len(b) == 1 {
		return []rune{rune(b[0])}
	}
	units := make([]uint16, min(len(b)/2, longest))
	for i := range units {
		units[i] = uint16(b[2*i])<<8 | uint16(b[2*i+1])
		// Ghostscript has written the letters of ligatures with their bytes swapped.
		if len(units) > 1 && b[2*i+1] == 0 && b[2*i] >= 'a' && b[2*i] <= 'z' {
			units[i] >>= 8
		}
	}
	return utf16.Decode(units)
}
