package text

import (
	"html"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	gtext "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"navatlas/internal/read/decode"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// An inliner reads the words of a line or cell, without their markup.
type inliner struct {
	source    string
	sawMarkup bool
	notes     map[string]int // the number of each footnote, by its label

	// The state of one call to read.
	words        model.Passage
	open         []byte // the text so far of the word being read
	word         model.Word
	bold, raised int // depth of each
	struck       int
	someNotBold  bool
}

// maxMarks is the most markup characters that a line is parsed with. Matching
// brackets and stars takes quadratic time on hostile input.
const maxMarks = 500

// inlineParser knows only paragraphs. What converters write is seldom valid
// Markdown block by block: indented text is not code, and a table need not have
// a separator row. So blocks are left to this package.
var inlineParser = sync.OnceValue(func() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(util.Prioritized(parser.NewParagraphParser(), 1)),
		parser.WithInlineParsers(
			util.Prioritized(mathParser{}, 1),
			util.Prioritized(parser.NewLinkParser(), 2),
			util.Prioritized(parser.NewRawHTMLParser(), 3),
			util.Prioritized(emphasisParser{parser.NewEmphasisParser()}, 4),
		),
	)
})

// read returns the words of source[from:to], and whether they are all bold.
func (in *inliner) read(from, to, number int) (words model.Passage, bold bool) {
	text := strings.TrimLeft(in.source[from:max(from, to)], " \t")
	from = max(from, to) - len(text)
	marks := 0
	for i := range len(text) {
		if strings.IndexByte(`*_<[$\&~`, text[i]) >= 0 {
			marks++
		}
	}
	if marks > 0 && marks <= maxMarks {
		*in = inliner{source: in.source, sawMarkup: in.sawMarkup, notes: in.notes, open: in.open[:0], word: model.Word{Line: number}}
		if in.children(inlineParser().Parse(gtext.NewReader([]byte(text))), from) {
			in.endWord()
			return dropLeaders(in.words), !in.someNotBold
		}
	}
	return dropLeaders(fields(text, from, number)), false
}

// children reads the nodes below n, whose offsets count from base. It reports
// false if what parsed as markup is plainly none.
func (in *inliner) children(n ast.Node, base int) bool {
	for c := n.FirstChild(); c != nil; c = c.NextSibling() {
		bold := 0
		switch c := c.(type) {
		case *ast.Text:
			// The parser cuts text at each character that might have been markup.
			from, to := c.Segment.Start, c.Segment.Stop
			for next, ok := c.NextSibling().(*ast.Text); ok && next.Segment.Start == to; next, ok = c.NextSibling().(*ast.Text) {
				to = next.Segment.Stop
				n.RemoveChild(n, next)
			}
			in.text(base+from, base+to)
		case *mathNode:
			in.sawMarkup = true
			in.math(base+c.from, base+c.to)
		case *ast.RawHTML:
			in.tag(base+c.Segments.At(0).Start, base+c.Segments.At(c.Segments.Len()-1).Stop)
		case *ast.Image:
			in.sawMarkup = true
			continue
		case *ast.Link:
			if len(c.Destination) > 0 && !strings.ContainsAny(string(c.Destination), "./#:") { // "[€](netto)"
				return false
			}
			in.sawMarkup = true
		case *ast.Emphasis:
			in.sawMarkup, bold = true, c.Level-1
		}
		in.bold += bold
		if !in.children(c, base) {
			return false
		}
		in.bold -= bold
	}
	return true
}

// text reads literal text, with its escapes and entities.
func (in *inliner) text(from, to int) {
	for from < to {
		rest := in.source[from:to]
		_, size := utf8.DecodeRuneInString(rest)
		piece := rest[:size]
		switch {
		case piece == `\` && len(rest) > 1 && util.IsPunct(rest[1]):
			piece, size = rest[1:2], 2
		case strings.HasPrefix(rest, "[^"):
			if mark, n := in.footnote(rest, len(in.words)+len(in.open) == 0); n > 0 {
				piece, size = mark, n
			}
		case piece == "&":
			if end := strings.IndexByte(rest[:min(len(rest), 10)], ';'); end > 0 && !strings.ContainsAny(rest[1:end], " \t&") {
				piece, size = decode.Clean(html.UnescapeString(rest[:end+1])), end+1
			}
		case strings.HasPrefix(rest, "~~") && (in.struck > 0 || strings.Contains(rest[2:], "~~")):
			piece, size, in.struck = "", 2, 1-min(in.struck, 1)
		}
		in.put(piece, from, from+size)
		from += size
	}
}

// tag reads an HTML tag. One that is none of the usual few is text.
func (in *inliner) tag(from, to int) {
	name, closing := strings.CutPrefix(in.source[from+1:to], "/")
	if end := strings.IndexAny(name, " \t/>"); end >= 0 {
		name = strings.ToLower(name[:end])
	}
	nest := func(depth *int) {
		if *depth++; closing {
			*depth = max(*depth-2, 0)
		}
	}
	switch name {
	case "b", "strong":
		nest(&in.bold)
	case "s", "del", "strike":
		nest(&in.struck)
	case "sup":
		if nest(&in.raised); !closing {
			in.reopenWord()
		}
	case "br", "p", "div", "li":
		if in.endWord(); len(in.words) > 0 {
			in.words[len(in.words)-1].LineEnd = true
		}
	case "i", "em", "u", "sub", "span", "a", "font", "small", "mark", "img", "ul", "ol", "center", "figure", "html", "body":
	default:
		if !strings.HasPrefix(name, "!--") {
			in.text(from, to)
			return
		}
	}
	in.sawMarkup = true
}

// put adds to the current word what source[from:to] stands for.
func (in *inliner) put(piece string, from, to int) {
	switch {
	case piece == "" || in.struck > 0:
		return
	case piece[0] <= ' ':
		in.endWord()
		return
	case in.raised > 0:
		piece = lex.Superscript(piece)
	case in.bold == 0:
		in.someNotBold = true
	}
	if len(in.open) == 0 {
		in.word.Start = from
	}
	in.open, in.word.End = append(in.open, piece...), to
}

func (in *inliner) endWord() {
	if len(in.open) > 0 {
		in.word.Text, in.open = string(in.open), in.open[:0]
		in.words = append(in.words, in.word)
	}
}

// reopenWord goes back to the last word, since converters set a space before a
// superscript: "mm <sup>2</sup>".
func (in *inliner) reopenWord() {
	if last := len(in.words) - 1; len(in.open) == 0 && last >= 0 && !in.words[last].LineEnd {
		in.word, in.words = in.words[last], in.words[:last]
		in.open = append(in.open, in.word.Text...)
	}
}

// dropLeaders removes the dots that lead the eye from a label to its price.
func dropLeaders(words model.Passage) model.Passage {
	isDots := func(i int) bool { return lex.At(words, i) != "" && strings.Trim(words[i].Text, ".…") == "" }
	var kept model.Passage
	for i, w := range words {
		at := strings.Index(w.Text, "....")
		if at < 0 {
			at = strings.Index(w.Text, "……")
		}
		switch leads := isDots(i) && (at >= 0 || isDots(i-1) || isDots(i+1)); {
		case !leads && (at < 0 || len(w.Text) != w.End-w.Start):
			if kept != nil {
				kept = append(kept, w)
			}
			continue
		case kept == nil:
			kept = append(make(model.Passage, 0, len(words)), words[:i]...)
		}
		if !isDots(i) {
			after := strings.TrimLeft(w.Text[at:], ".…")
			kept = append(kept, fields(w.Text[:at], w.Start, w.Line)...)
			kept = append(kept, fields(after, w.End-len(after), w.Line)...)
		}
	}
	if kept == nil {
		return words
	}
	return kept
}

// An emphasisParser lets emphasis open only at the start of a word. In a price
// sheet any other star is a footnote mark or a multiplication, and must stay.
type emphasisParser struct{ parser.InlineParser }

func (p emphasisParser) Parse(parent ast.Node, block gtext.Reader, pc parser.Context) ast.Node {
	before := block.PrecendingCharacter()
	node := p.InlineParser.Parse(parent, block, pc)
	if d, ok := node.(*parser.Delimiter); ok {
		rest, _ := block.PeekLine()
		after, _ := utf8.DecodeRune(rest)
		startsWord := unicode.IsSpace(before) || strings.ContainsRune(`(|>„"[*_`, before)
		d.CanOpen = d.CanOpen && startsWord && !strings.ContainsRune("),.", after)
	}
	return node
}
