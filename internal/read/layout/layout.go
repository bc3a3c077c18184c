// Package layout turns positioned words and ruling lines into the blocks of a
// document. It is a pure function of its input, and does not know whether the
// words came from a PDF's text layer or from character recognition.
//
// A page goes through these steps, each in a file of its own:
//
//	word.go     pieces, superscripts and spaced letters become words
//	line.go     words on one baseline form a line; wide gaps cut it into phrases
//	ruled.go    rules that cross form a grid, which takes the words inside it
//	margin.go   running headers and footers are set aside
//	columns.go  the rest is cut into flows: a column each, in reading order
//	aligned.go  in a flow, runs of lines with several phrases are tables,
//	grid.go     whose columns come from the way the phrases line up,
//	rows.go     and whose rows come from rules, spacing and wording
//	merged.go   with cells merged over rows where a header or label spans them
//	prose.go    the other lines form headings, paragraphs and list items
//	join.go     what a page or column break cut in two is joined again
//
// Lengths are in points from the top left corner. Most thresholds are in ems,
// multiples of the font size, so that they hold for small print and posters.
package layout

import (
	"slices"
	"strings"

	"navatlas/model"
)

// A Rect is an upright rectangle.
type Rect struct{ Left, Top, Right, Bottom float64 }

// Width is the horizontal extent.
func (r Rect) Width() float64 { return r.Right - r.Left }

// Height is the vertical extent.
func (r Rect) Height() float64 { return r.Bottom - r.Top }

// Union returns the smallest rectangle that holds both.
func (r Rect) Union(o Rect) Rect {
	return Rect{min(r.Left, o.Left), min(r.Top, o.Top), max(r.Right, o.Right), max(r.Bottom, o.Bottom)}
}

// Holds reports whether o lies within r, give or take slack.
func (r Rect) Holds(o Rect, slack float64) bool {
	return o.Left >= r.Left-slack && o.Right <= r.Right+slack && o.Top >= r.Top-slack && o.Bottom <= r.Bottom+slack
}

func (r Rect) midX() float64 { return (r.Left + r.Right) / 2 }
func (r Rect) midY() float64 { return (r.Top + r.Bottom) / 2 }

// A Word is a run of characters on a baseline.
type Word struct {
	Text        string
	Left, Right float64
	Base        float64 // the baseline's distance from the top
	Size        float64 // of the font
	Bold        bool
	// Box is where a reader sees the word. Layout only passes it on, so it may
	// differ from the place above, as on a scan that was straightened.
	Box model.Box

	page int
	last bool // on its line, or on its line of a cell
}

func (w *Word) rect() Rect { return Rect{w.Left, w.Base - 0.75*w.Size, w.Right, w.Base + 0.2*w.Size} }

// A Page is what is printed on one page, in any order.
type Page struct {
	Width, Height float64
	Words         []Word
	// Rules are the horizontal and vertical lines, each as a thin rectangle.
	Rules []Rect
	// Fills are shaded areas, whose edges divide rows as rules do.
	Fills []Rect
	// Aside is text that runs in another direction, in reading order.
	Aside []Word
	// OCR says that the words were recognised, so that sizes are estimates.
	OCR bool
}

// Limits of the paged formats, far above any real price sheet.
const (
	MaxPages = 2000
	MaxWords = 20_000 // on one page
)

// A block is a model.Block that still knows its geometry.
type block struct {
	kind  model.BlockKind
	level int
	lines []*line // of text
	table *table
	open  bool // its last line is full, so it may go on in the next flow
}

// Document lays out the pages. The caller fills in Name, Format and Title.
func Document(pages []Page) *model.Document {
	doc := &model.Document{Pages: len(pages)}
	sheets := make([]*sheet, len(pages))
	for i := range pages {
		sheets[i] = newSheet(&pages[i], i+1)
		doc.OCR = doc.OCR || pages[i].OCR
	}
	body := bodyStyle(sheets)
	findMargins(sheets, body)

	seq := sequence{scanned: doc.OCR}
	for _, s := range sheets {
		seq.addMargins(s.header)
		for _, f := range s.flows() {
			seq.addFlow(f.blocks(body))
		}
		seq.addMargins(s.footer)
	}
	blocks := seq.finish()
	if !doc.OCR {
		rankHeadings(blocks)
	}

	out := writer{line: 1}
	for _, b := range blocks {
		doc.Blocks = append(doc.Blocks, out.block(b))
	}
	doc.Source = out.source.String()
	return doc
}

// A sheet is a page at work.
type sheet struct {
	*Page
	rules          ruling
	space          float64 // the usual gap between words, in ems
	lines          []*line // across the whole page, outside ruled tables
	tables         []*table
	boxes          []flow // framed notes beside the text
	header, footer []*line
}

func newSheet(p *Page, number int) *sheet {
	s := &sheet{Page: p, rules: newRuling(p)}
	words := numbered(p.Words, number)
	if p.OCR {
		straighten(words)
	}
	words = tidy(words)
	s.space = usualSpace(words)
	s.lines = s.makeLines(s.takeRuledTables(words))
	if words := numbered(p.Aside, number); len(words) > 0 {
		s.footer = []*line{{words: words, phrases: []phrase{words}}}
	}
	return s
}

// numbered copies the words, since layout changes them.
func numbered(words []Word, page int) []*Word {
	copies := slices.Clone(words)
	out := make([]*Word, len(copies))
	for i := range copies {
		copies[i].page = page
		out[i] = &copies[i]
	}
	return out
}

// A writer builds Document.Source, and words that point into it.
type writer struct {
	source strings.Builder
	line   int
}

func (w *writer) block(b *block) model.Block {
	out := model.Block{Kind: b.kind, Level: b.level}
	for _, l := range b.lines {
		out.Text = w.words(out.Text, l.words)
		if n := len(out.Text); n > 0 {
			out.Text[n-1].LineEnd = true
		}
		w.newline()
	}
	if b.table != nil {
		out.Rows = w.rows(b.table)
	}
	w.newline()
	return out
}

func (w *writer) rows(t *table) [][]model.Cell {
	rows := make([][]model.Cell, len(t.rows))
	written := map[*cell]model.Passage{}
	for r, row := range t.rows {
		rows[r] = make([]model.Cell, len(row))
		for c, at := range row {
			if c > 0 {
				w.source.WriteByte('\t')
			}
			if at == nil {
				continue
			}
			text, again := written[at]
			if !again {
				text = w.words(nil, at.words)
				written[at] = text
			}
			rows[r][c] = model.Cell{
				Text:      slices.Clone(text),
				FromLeft:  c > 0 && row[c-1] == at,
				FromAbove: r > 0 && t.rows[r-1][c] == at,
			}
		}
		w.newline()
	}
	return rows
}

func (w *writer) words(to model.Passage, words []*Word) model.Passage {
	to = slices.Grow(to, len(words))
	for i, word := range words {
		if i > 0 {
			w.source.WriteByte(' ')
		}
		start := w.source.Len()
		w.source.WriteString(word.Text)
		to = append(to, model.Word{
			Text: word.Text, Start: start, End: w.source.Len(),
			Page: word.page, Line: w.line, Box: word.Box, LineEnd: word.last,
		})
	}
	return to
}

func (w *writer) newline() {
	w.source.WriteByte('\n')
	w.line++
}

// median returns 0 for no values, and reorders them.
func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}
