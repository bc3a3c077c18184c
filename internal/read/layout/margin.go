package layout

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"

	"navatlas/internal/read/lex"
)

// marginZone is the share of the page's height, at top and bottom, in which
// running text may stand.
const marginZone = 0.13

var (
	pageNumber = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^[-–— ]*\d{1,3}( ?(/|von) ?\d{1,3})?[-–— ]*$|\b(Seite|Blatt) \d{1,3}( ?(/|von) ?\d{1,3})?[-– ]*$`)
	})
	imprint = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\b(IBAN|BIC|BLZ|HR[AB]|GnR|Amtsgericht|Registergericht|Geschäftsführ|Aufsichtsrat|USt\.?-I[dD]|Steuer-?[Nn]|Sitz der)`)
	})
)

// A style is the look of a line's text.
type style struct {
	size float64
	bold bool
}

// bodyStyle returns the style that most of the text has.
func bodyStyle(sheets []*sheet) style {
	var sizes []float64
	bold := 0
	count := func(words []*Word) {
		for _, w := range words {
			sizes = append(sizes, w.Size)
			if w.Bold {
				bold++
			}
		}
	}
	for _, s := range sheets {
		for _, l := range s.lines {
			count(l.words)
		}
		for _, t := range s.tables {
			for _, row := range t.rows {
				for c, at := range row {
					if at != nil && (c == 0 || row[c-1] != at) {
						count(at.words)
					}
				}
			}
		}
	}
	return style{median(sizes), bold*10 > len(sizes)*7}
}

// findMargins moves running headers, footers and page numbers out of the pages' lines.
func findMargins(sheets []*sheet, body style) {
	type place struct {
		text   string
		height int
	}
	// Page numbers change, so digits do not count.
	placeOf := func(l *line) place {
		return place{strings.Map(func(r rune) rune {
			if isDigit(r) || r == ' ' {
				return -1
			}
			return r
		}, l.text()), int(l.base / 6)}
	}
	seen := map[place]int{}
	for _, s := range sheets {
		for _, l := range s.lines {
			if l.Bottom < marginZone*s.Height || l.Top > (1-marginZone)*s.Height {
				seen[placeOf(l)]++
			}
		}
	}
	repeats := func(l *line) bool {
		p := placeOf(l)
		n := seen[p] + seen[place{p.text, p.height - 1}] + seen[place{p.text, p.height + 1}]
		// "Preisblatt 2" at the top of a page is a heading, though each page has one.
		titled := l.size > 1.1*body.size && strings.ContainsFunc(l.text(), isDigit) && len(l.words) <= 3
		return n >= 2 && n*3 >= len(sheets) && !l.namesPrices() && !titled
	}
	for _, s := range sheets {
		s.takeHeader(repeats)
		s.takeFooter(repeats, body)
	}
}

func isPageNumber(l *line) bool {
	text := l.text()
	return pageNumber().MatchString(text) || lex.IsPrintFooter(text) || lex.IsPrintHeader(text)
}

func (s *sheet) takeHeader(repeats func(*line) bool) {
	n := 0
	for i, l := range s.lines {
		if l.Bottom > marginZone*s.Height || l.hasPrice() || !repeats(l) && !isPageNumber(l) {
			break
		}
		if i+1 == len(s.lines) || s.lines[i+1].Top-l.Bottom > 0.8*l.size || lex.IsPrintHeader(l.text()) {
			n = i + 1
		}
	}
	s.header, s.lines = s.lines[:n], s.lines[n:]
}

// takeFooter takes groups of lines from the bottom, each set off by a gap, for
// as long as they look like a footer.
func (s *sheet) takeFooter(repeats func(*line) bool, body style) {
	for end := len(s.lines); end > 0; end = len(s.lines) {
		start := end - 1
		for start > 0 && s.lines[start].Top-s.lines[start-1].Bottom < 0.8*s.lines[start].size {
			start--
		}
		group := s.lines[start:]
		if !s.isFooter(group, repeats, body) {
			// The body may come close to the footer, which then needs better evidence.
			start = end
			for start > 0 && s.lines[start-1].Top > (1-marginZone)*s.Height && !s.lines[start-1].hasPrice() &&
				(repeats(s.lines[start-1]) && len(s.lines[start-1].words) > 2 || isPageNumber(s.lines[start-1]) && len(s.lines[start-1].words) > 1) {
				start--
			}
			s.footer, s.lines = slices.Concat(s.lines[start:], s.footer), s.lines[:start]
			return
		}
		s.footer, s.lines = slices.Concat(group, s.footer), s.lines[:start]
	}
}

func (s *sheet) isFooter(group []*line, repeats func(*line) bool, body style) bool {
	if len(group) > 8 || slices.ContainsFunc(s.tables, func(t *table) bool { return t.Top > group[0].Top }) {
		return false
	}
	running, small, signed, sentence := true, true, false, false
	for _, l := range group {
		if l.hasPrice() || isFootnoteMark(l.words[0].Text) || slices.ContainsFunc(l.words, func(w *Word) bool { return isCurrency(w.Text) }) {
			return false
		}
		running = running && (repeats(l) || isPageNumber(l))
		small = small && l.size < 0.92*body.size
		signed = signed || isPageNumber(l) || imprint().MatchString(l.text())
		sentence = sentence || endsSentence(l.words.end().Text) || markerLength(l.words) > 0
	}
	if group[0].Top < (1-marginZone)*s.Height {
		// A short letter has its imprint right under the text.
		return signed && small && len(s.footer) == 0 && (len(group) <= 2 && !sentence || math.Abs(s.Height-group[len(group)-1].Bottom) < marginZone*s.Height)
	}
	return running || signed && (small || !sentence) || small && !sentence
}
