package html

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"navatlas/internal/read/decode"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/text"
	"navatlas/model"
)

// A row is the elements that hold its cells.
type row []*html.Node

// structure reads an element that has a layout of its own, and reports false
// for any other.
func (r *reader) structure(n *html.Node) bool {
	var rows []row
	switch {
	case is(n, " pre "):
		r.preformatted(n)
		return true
	case is(n, " dl "):
		return r.definitions(n)
	case is(n, " table "):
		rows = tableRows(n)
	}
	if !r.sizes.holdsData(rows) {
		return false
	}
	for c := range n.ChildNodes() {
		if is(c, " caption ") {
			r.node(c, context{})
		}
	}
	r.grid(rows)
	return true
}

// tableRows returns the rows as a browser shows them, with the foot last.
func tableRows(table *html.Node) []row {
	var rows, foot []row
	for section := range table.ChildNodes() {
		for tr := range section.ChildNodes() {
			cells := slices.DeleteFunc(slices.Collect(tr.ChildNodes()), func(c *html.Node) bool { return !is(c, " td th ") })
			if is(tr, " tr ") && is(section, " tfoot ") {
				foot = append(foot, cells)
			} else if is(tr, " tr ") {
				rows = append(rows, cells)
			}
		}
	}
	return append(rows, foot...)
}

// isValue reports whether the element is short and has a figure.
func (all sizes) isValue(n *html.Node) bool {
	const longestValue = 60
	s := all[n]
	return s.figure && s.chars <= longestValue && !s.table
}

// holdsData tells a table of data from one that arranges a page, or that sets
// numbers beside clauses.
func (all sizes) holdsData(rows []row) bool {
	const longestCell = 250
	values, width, pages := 0, 0, 0
	for _, cells := range rows {
		filled := 0
		for _, c := range cells {
			s := all[c]
			if s.chars == 0 {
				continue
			}
			if filled++; filled > 1 && all.isValue(c) {
				values++
			}
			if s.table || s.chars > longestCell || s.heading && s.blocks > 2 {
				pages++
			}
		}
		width = max(width, filled)
	}
	return width > 1 && (pages == 0 || values >= pages && !slices.ContainsFunc(rows, all.holdsPage))
}

// holdsPage reports whether a cell has a structure that one cell of a grid would lose.
func (all sizes) holdsPage(cells row) bool {
	const longestInset = 120
	return slices.ContainsFunc(cells, func(c *html.Node) bool {
		s := all[c]
		return s.title || (s.table || s.heading) && s.chars > longestInset && s.blocks > 3
	})
}

func (r *reader) grid(rows []row) {
	cells := make([][]grid.Cell, len(rows))
	for y, nodes := range rows {
		for _, n := range nodes {
			cell := grid.Spanning(n.Attr)
			cell.Text = r.cellText(n)
			cells[y] = append(cells[y], cell)
		}
	}
	r.table(cells)
}

func (r *reader) table(cells [][]grid.Cell) {
	block, err := r.tables.Table(cells)
	if r.fail(err); len(block.Rows) > 0 {
		r.add(block)
	}
}

func (r *reader) cellText(n *html.Node) model.Passage {
	r.children(n, context{flat: true})
	words, _ := r.take()
	if len(words) > 0 {
		words[len(words)-1].LineEnd = false
	}
	return words
}

// definitions reads a <dl> as a row for each term. One that is an accordion,
// with paragraphs or tables for definitions, is left to be read as those.
func (r *reader) definitions(dl *html.Node) bool {
	var rows []row
	var collect func(n *html.Node)
	collect = func(n *html.Node) {
		for c := range n.ChildNodes() {
			switch {
			case is(c, " dt "), is(c, " dd ") && rows == nil:
				rows = append(rows, row{c})
			case is(c, " dd "):
				rows[len(rows)-1] = append(rows[len(rows)-1], c)
			default:
				collect(c)
			}
		}
	}
	collect(dl)
	if !r.sizes.holdsData(rows) || r.sizes.chars(rows) != r.sizes[dl].chars {
		return false
	}
	r.grid(rows)
	return true
}

func (all sizes) chars(rows []row) (n int) {
	for _, cells := range rows {
		for _, c := range cells {
			n += all[c].chars
		}
	}
	return n
}

// preformatted reads a <pre> as the text file that it is.
func (r *reader) preformatted(pre *html.Node) {
	var b strings.Builder
	lines := []int{r.line} // of the page, for each line of the text
	for d := range pre.Descendants() {
		if is(d, " br ") {
			b.WriteByte('\n')
			lines = append(lines, r.line)
		} else if d.Type == html.TextNode {
			unmark(d.Data, func(text string, line int) {
				r.line = max(r.line, line)
				lines[len(lines)-1] = r.line
				text = decode.Clean(text)
				b.WriteString(text)
				lines = append(lines, slices.Repeat([]int{r.line}, strings.Count(text, "\n"))...)
			})
		}
	}
	doc, err := text.Read(b.String(), &r.tables)
	if r.fail(err); err != nil {
		return
	}
	renumber := func(p model.Passage) {
		for i := range p {
			p[i].Line = lines[p[i].Line-1]
		}
	}
	for _, block := range doc.Blocks {
		renumber(block.Text)
		for _, cells := range block.Rows {
			for _, c := range cells {
				if !c.FromLeft && !c.FromAbove {
					renumber(c.Text)
				}
			}
		}
		r.add(block)
	}
}
