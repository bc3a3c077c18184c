package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A scanner cuts the source into lines and reads their markup.
type scanner struct {
	source string
	at     int // offset of the next line
	number int // of the current line
	lines  []line
	next   line // the flags that blank lines, rules and page breaks have set

	inline    inliner
	markdown  bool // some markup was seen
	starred   bool // a word so far carries a footnote star
	boldUntil int  // offset of the "**" that closes emphasis opened on an earlier line
	unclosed  map[string]bool
}

func (s *scanner) scan() {
	s.inline.source, s.number = s.source, 1
	end := -1 // of the current line
	for s.at < len(s.source) {
		start := s.at
		if start > end { // else a comment or formula ended inside the line
			end = len(s.source)
			if i := strings.IndexAny(s.source[start:], "\n\f"); i >= 0 {
				end = start + i
			}
		}
		s.at = end + 1
		s.line(start, s.source[start:end])
		switch {
		case s.at != end+1 || end == len(s.source):
		case s.source[end] == '\f':
			s.next.afterBreak = true
		default:
			s.number++
		}
	}
	s.markdown = s.markdown || s.inline.sawMarkup
}

func (s *scanner) line(offset int, raw string) {
	content := strings.TrimSpace(raw)
	from := offset + len(raw) - len(strings.TrimLeftFunc(raw, unicode.IsSpace))
	l := s.next
	l.raw, l.offset = raw, offset
	switch {
	case content == "":
	case isRule(content):
		s.rule(content)
		return
	case strings.HasPrefix(content, "<!--") && s.comment(from):
	case strings.HasPrefix(content, "<table") && s.table(&l, from):
	case strings.HasPrefix(content, "$$") && s.formula(&l, from, "$$"):
	case (content == `\[` || strings.HasPrefix(content, `\[`) && strings.Contains(content, "=")) && s.formula(&l, from, `\]`):
	default:
		s.words(&l, from, from+len(content))
	}
	if len(l.words) == 0 {
		s.next.afterBlank = true
		return
	}
	l.words[len(l.words)-1].LineEnd = true
	l.measure()
	s.lines, s.next = append(s.lines, l), line{}
}

// words reads a line of text, after the marks that open a heading, quotation or
// list item.
func (s *scanner) words(l *line, from, to int) {
	content := s.source[from:to]
	if rest := strings.TrimLeft(content, "> "); strings.HasPrefix(content, "> ") && (lex.IsUpper(rest) || strings.HasPrefix(rest, "*")) {
		content = rest
	}
	if rest := strings.TrimLeft(content, "#"); rest != content && len(content)-len(rest) <= 6 && (rest == "" || rest[0] == ' ') {
		l.role, l.level, s.markdown = heading, len(content)-len(rest), true
		content = strings.TrimRight(rest, "#")
		to -= len(rest) - len(content)
	} else if rest, ok := s.cutBullet(content); ok {
		l.role, content = bullet, rest
	}
	from = to - len(content)

	// Converters let bold run over several lines, and close it after a space.
	if from >= s.boldUntil && strings.HasPrefix(content, "**") {
		if end := boldEnd(s.source[from+2:]); end > 0 {
			from += 2
			s.boldUntil, s.markdown = from+end, true
		}
	}
	inBold := from < s.boldUntil
	if inBold && to > s.boldUntil {
		to = s.boldUntil
	}
	l.words, l.bold = s.inline.read(from, to, s.number)
	l.bold = l.bold || inBold
	for i, w := range l.words {
		s.starred = s.starred || strings.HasSuffix(strings.TrimRight(w.Text, ".,:;)"), "*") && (i > 0 || w.Text != "*")
	}
}

// boldEnd returns the offset in s of the "**" that ends a line, if nothing
// before it is a star, a cell or a new paragraph.
func boldEnd(s string) int {
	s = s[:min(len(s), 1000)]
	end := strings.IndexAny(s, "*|\t\f")
	if end <= 0 || s[0] == ' ' || !strings.HasPrefix(s[end:], "**") || s[end-1] == '\n' || strings.Contains(s[:end], "\n\n") {
		return 0
	}
	if rest, _, _ := strings.Cut(s[end+2:], "\n"); strings.TrimSpace(rest) != "" {
		return 0
	}
	return end
}

func (s *scanner) cutBullet(content string) (rest string, ok bool) {
	mark, size := utf8.DecodeRuneInString(content)
	rest = strings.TrimLeft(content[size:], " \t")
	spaced := len(rest) < len(content)-size
	switch {
	case strings.ContainsRune("•◦▪■●○►▶➢✓\uf0b7\uf0a7", mark):
		return rest, true
	case mark == '*':
		// After "Mahnung*" a star opens the footnote, unless it is one of a series.
		series := strings.HasPrefix(strings.TrimLeft(s.source[min(s.at, len(s.source)):], " "), "* ") ||
			len(s.lines) > 0 && s.lines[len(s.lines)-1].role == bullet && !s.next.afterBlank &&
				strings.HasPrefix(strings.TrimSpace(s.lines[len(s.lines)-1].raw), "* ")
		return rest, spaced && (!s.starred || series)
	case spaced && strings.ContainsRune("-–—·", mark):
		// "- 26,00 €" is a negative amount, and "- 1 -" a page number.
		values := lex.Values(fields(rest, 0, 0))
		return rest, values == nil || values[0].Kind == lex.Quantity
	}
	return "", false
}

func isRule(content string) bool {
	if content == "***" || content == "* * *" || strings.HasPrefix(content, "```") {
		return true
	}
	if strings.Trim(content, "-=_+|: \t─━═│║┌┐└┘├┤┬┴┼") != "" {
		return false
	}
	for _, run := range [...]string{"---", "===", "___", "──", "━━", "══", "-|-", ":-", "-:"} {
		if strings.Contains(content, run) {
			return true
		}
	}
	return false
}

// rule notes a ruling line on its neighbours. Under a title it makes a heading.
func (s *scanner) rule(content string) {
	defer func() { s.next.afterRule = true }()
	if len(s.lines) == 0 || s.next.afterBlank || s.next.afterRule {
		return
	}
	above := &s.lines[len(s.lines)-1]
	above.aboveRule = true
	underlines := strings.Trim(content, "=") == "" || strings.Trim(content, "-") == ""
	alone := len(s.lines) == 1 || above.afterBlank
	if underlines && alone && above.role == plain && len(above.words) <= 12 && len(above.segments()) == 2 &&
		!strings.Contains(above.raw, "|") && !lex.HasAmount(above.words) && !lex.EndsSentence(above.words) && len(taxHeads(above.words)) == 0 {
		above.role, above.level = heading, 2
		if content[0] == '=' {
			above.level = 1
		}
	}
}

// enclosed returns the offset of the next closer, and has the scanner go on
// after it. Without a closer it returns -1.
func (s *scanner) enclosed(from int, closer string) int {
	// Remembering a failed search keeps a file of openers from taking quadratic time.
	if s.unclosed[closer] {
		return -1
	}
	i := strings.Index(s.source[from:], closer)
	if i < 0 {
		s.unclosed[closer] = true
		return -1
	}
	end := from + i
	s.at, s.markdown = end+len(closer), true
	s.number += strings.Count(s.source[from:end], "\n")
	return end
}

func (s *scanner) comment(from int) bool {
	end := s.enclosed(from, "-->")
	if end >= 0 && strings.Contains(strings.ToLower(s.source[from:end]), "page") {
		s.next.afterBreak = true
	}
	return end >= 0
}

// formula reads display math, which keeps its LaTeX.
func (s *scanner) formula(l *line, from int, closer string) bool {
	from += 2
	window := s.source[from:min(from+2000, len(s.source))]
	if latex, _, closed := strings.Cut(window, closer); !closed || strings.Contains(strings.TrimSpace(latex), "\n\n") {
		return false
	}
	number := s.number
	l.role, l.words = formula, fields(s.source[from:s.enclosed(from, closer)], from, number)
	l.raw = ""
	return true
}

// fields splits text without markup into words. The text stands at offset in
// the source, on the given line.
func fields(text string, offset, number int) model.Passage {
	var p model.Passage
	start := 0
	for i := 0; i <= len(text); i++ {
		if i < len(text) && text[i] > ' ' {
			continue
		}
		if start < i {
			p = append(p, model.Word{Text: text[start:i], Start: offset + start, End: offset + i, Line: number})
		}
		if start = i + 1; i < len(text) && text[i] == '\n' {
			number++
		}
	}
	return p
}
