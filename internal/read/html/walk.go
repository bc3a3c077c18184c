package html

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/decode"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/internal/read/text"
	"navatlas/model"
)

// A reader walks a pruned page and collects its blocks.
type reader struct {
	sizes  sizes
	tables grid.Layouter
	blocks []model.Block
	err    error

	// paragraphs wait here until their series ends: together they may be a table.
	paragraphs []model.Block

	// The text since the last block.
	words  model.Passage
	styles []style // of each word
	inWord bool
	marker string // the number of the list item that the next word begins
	line   int
}

// A style is what all the characters of a word have in common.
type style struct{ bold, link bool }

// A context is what the ancestors of a node say about its text.
type context struct {
	style
	kind    model.BlockKind // or empty for a paragraph
	level   int
	raised  bool
	margin  bool
	article bool // a header here is the content's own
	flat    bool // in a cell or heading, where blocks are only lines
}

func isBlock(n *html.Node) bool {
	return is(n, headings+"address article aside blockquote body caption center dd details dialog div dl dt fieldset"+
		" figcaption figure footer form header hgroup hr legend li main nav ol p pre section summary table tbody td tfoot th thead tr ul ") ||
		n.Type == html.ElementNode && strings.Contains(n.Data, "-")
}

func (r *reader) children(n *html.Node, c context) {
	number := listStart(n)
	for child := n.FirstChild; child != nil; child = child.NextSibling {
		if !c.flat && !c.margin {
			if rows, last := r.sizes.divRows(child); rows != nil {
				r.endBlock(c)
				r.grid(rows)
				child = last
				continue
			} else if last != nil { // the same rows would fail again from each of their lines
				for ; child != last; child = child.NextSibling {
					r.node(child, c)
				}
			}
		}
		if is(child, " li ") && is(n, " ol ") {
			if value, err := strconv.Atoi(attribute(child, "value")); err == nil {
				number = value
			}
			r.endBlock(c)
			r.marker = listMarker(n, number)
			number++
		}
		r.node(child, c)
	}
}

func (r *reader) node(n *html.Node, outer context) {
	if n.Type == html.TextNode {
		unmark(n.Data, func(text string, line int) {
			if line > 0 {
				r.line = line
			}
			r.text(decode.Clean(text), outer)
		})
		return
	}
	c := r.contextOf(n, outer)
	switch {
	case is(n, " br "):
		r.lineBreak(outer)
	case is(n, " sup "):
		// A footnote mark clings to its word, as it does on paper.
		r.inWord = r.inWord || len(r.words) > 0 && !r.words[len(r.words)-1].LineEnd
		r.children(n, c)
	case !isBlock(n) && c.kind == outer.kind:
		// Style sheets set spans apart that the markup does not: "<span>4,50</span><span>5,36</span>".
		if n.PrevSibling != nil && is(n.PrevSibling, " span label ") && is(n, " span label ") && (attribute(n, "class") != "" || r.sizes[n].figure && r.sizes[n].chars > 3) && endsCell(lex.Last(r.words)) {
			r.inWord = false
		}
		r.children(n, c)
	default:
		r.endBlock(outer)
		if c.flat || c.margin || !r.structure(n) {
			r.children(n, c)
		}
		if c.flat = outer.flat; is(n, " li ") && len(r.words) == 0 {
			r.marker = ""
		}
		r.endBlock(c)
	}
}

// endsCell reports whether the word is complete, so that a span after it begins another.
func endsCell(word string) bool {
	return len(word) > 3 && !strings.ContainsAny(word[len(word)-1:], ".,") && strings.Trim(word, "0123456789.") != "" || word == "€"
}

func (r *reader) contextOf(n *html.Node, c context) context {
	css := strings.ReplaceAll(attribute(n, "style"), " ", "")
	c.bold = c.bold || is(n, " b strong ") || strings.Contains(css, "font-weight:bold") || strings.Contains(css, "font-weight:700")
	c.raised = c.raised || is(n, " sup ") || strings.Contains(css, "vertical-align:super")
	c.link = c.link || is(n, " a ") && isLinkAway(n)
	c.article = c.article || is(n, " main article section ")
	switch {
	case c.flat:
	case is(n, headings):
		c.kind, c.level, c.flat = model.Heading, int(n.Data[1]-'0'), true
	case isToggle(n) && !r.sizes[n].heading, is(n, " caption "), attribute(n, "role") == "heading":
		c.kind, c.level, c.flat = model.Heading, 0, true
	case is(n, " li "):
		c.kind = model.ListItem
	case r.isMargin(n, c):
		c.margin = true
	}
	return c
}

// isMargin reports whether the element frames the page's content.
func (r *reader) isMargin(n *html.Node, c context) bool {
	s, role := r.sizes[n], attribute(n, "role")
	switch {
	case !isBlock(n), is(n, " body "), s.title, s.table && s.euro:
		return false
	case is(n, " aside "), role == "complementary", role == "banner", role == "contentinfo":
		return true
	case c.article:
		return false
	}
	// "card-header" and "accordion-header" are content.
	return is(n, " header footer ") && !named(n, "card", "accordion", "panel") || slices.ContainsFunc(strings.Fields(attribute(n, "id")+" "+attribute(n, "class")), func(name string) bool {
		return lex.OneOf(name, " footer site-footer page-footer site-header sidebar ") || name == "header" && attribute(n, "id") == name
	})
}

func (r *reader) text(s string, c context) {
	for len(s) > 0 {
		end := strings.IndexAny(s, " \t\n\f")
		if end == 0 {
			s, r.inWord = s[1:], r.inWord && c.raised
			continue
		} else if end < 0 {
			end = len(s)
		}
		piece := s[:end]
		if c.raised {
			piece = lex.Superscript(piece)
		}
		// A longer run is no word, and joining it piece by piece would take quadratic time.
		const longestWord = 1000
		if last := len(r.words) - 1; r.inWord && last >= 0 && len(r.words[last].Text) < longestWord {
			r.words[last].Text += piece
		} else {
			r.words, r.styles = append(r.words, model.Word{Text: piece, Line: r.line}), append(r.styles, c.style)
		}
		s, r.inWord = s[end:], true
	}
}

// lineBreak ends the line. A second in a row ends the paragraph.
func (r *reader) lineBreak(c context) {
	r.inWord = false
	if last := len(r.words) - 1; last >= 0 && r.words[last].LineEnd && !c.flat {
		r.endBlock(c)
	} else if last >= 0 {
		r.words[last].LineEnd = true
	}
}

// take returns the text since the last block, and starts anew.
func (r *reader) take() (model.Passage, []style) {
	words, styles := slices.Clip(r.words), r.styles
	r.words, r.styles, r.inWord = nil, nil, false
	if len(words) > 0 && r.marker != "" {
		if number, _ := clause.Number(words); number == "" {
			words = slices.Insert(words, 0, model.Word{Text: r.marker, Line: words[0].Line})
			styles = slices.Insert(styles, 0, styles[0])
		}
		r.marker = ""
	}
	return words, styles
}

// endBlock makes blocks of the text since the last one.
func (r *reader) endBlock(c context) {
	if c.flat {
		r.lineBreak(c)
		return
	}
	words, styles := r.take()
	switch {
	case len(words) == 0:
	case c.margin:
		if slices.ContainsFunc(styles, func(s style) bool { return !s.link }) {
			r.add(model.Block{Kind: model.Margin, Text: words})
		}
	case c.kind == model.Heading:
		r.add(model.Block{Kind: model.Heading, Level: c.level, Text: words})
	default:
		r.lines(words, styles, c)
	}
}

// lines cuts a paragraph at those line breaks that begin a title or a clause.
func (r *reader) lines(words model.Passage, styles []style, c context) {
	from := 0 // of the block that is open
	for start, end := 0, 0; start < len(words); start = end {
		for end = start + 1; end < len(words) && !words[end-1].LineEnd; {
			end++
		}
		line := words[start:end:end]
		number, _ := clause.Number(line)
		title := isTitle(line, styles[start:end]) && (c.kind == "" || end < len(words) || number != "")
		if start > from && (title || number != "" || lex.OpensFootnote(line)) && !lex.Dangles(words[:start]) && !lex.Cites(words[:start]) {
			r.paragraph(words[from:start:start], c)
			from = start
		}
		if title && from == start {
			r.add(model.Block{Kind: model.Heading, Text: line})
			from = end
		}
	}
	r.paragraph(words[from:], c)
}

// isTitle reports whether the line is bold, but for a remark in brackets.
func isTitle(line model.Passage, styles []style) bool {
	plain := slices.IndexFunc(styles, func(s style) bool { return !s.bold })
	remark := plain > 0 && strings.HasPrefix(line[plain].Text, "(") && strings.HasSuffix(lex.Last(line), ")")
	return (plain < 0 || remark) && !lex.HasAmount(line)
}

func (r *reader) paragraph(words model.Passage, c context) {
	switch {
	case len(words) == 0:
	case strings.HasPrefix(words[0].Text, "©"): // the footer of a page that marks none
		r.add(model.Block{Kind: model.Margin, Text: words})
	case c.kind == model.ListItem:
		r.add(model.Block{Kind: model.ListItem, Text: words})
	default:
		r.paragraphs = append(r.paragraphs, model.Block{Kind: model.Paragraph, Text: words})
	}
}

func (r *reader) add(block model.Block) {
	r.endParagraphs()
	r.blocks = append(r.blocks, block)
}

func (r *reader) endParagraphs() {
	if len(r.paragraphs) == 0 {
		return
	}
	blocks, err := text.Tabulate(r.paragraphs, &r.tables)
	r.fail(err)
	r.blocks, r.paragraphs = append(r.blocks, blocks...), r.paragraphs[:0]
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func listStart(list *html.Node) int {
	if start, err := strconv.Atoi(attribute(list, "start")); err == nil {
		return start
	}
	return 1
}

// listMarker returns the number that a browser shows before an item, which the
// text may cite as a clause.
func listMarker(list *html.Node, n int) string {
	css := attribute(list, "style")
	switch kind := attribute(list, "type"); {
	case n < 1 || n > 26:
	case kind == "a", strings.Contains(css, "lower-alpha"), strings.Contains(css, "lower-latin"):
		return string(rune('a'+n-1)) + ")"
	case kind == "A", strings.Contains(css, "upper-alpha"), strings.Contains(css, "upper-latin"):
		return string(rune('A'+n-1)) + ")"
	case kind == "I", strings.Contains(css, "upper-roman"):
		return strings.Repeat("X", n/10) + [...]string{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}[n%10] + "."
	}
	return strconv.Itoa(n) + "."
}
