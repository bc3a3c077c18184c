package html

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"navatlas/internal/read/decode"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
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

// divRows reads the siblings from first on that are built like the rows of a
// table, and returns the last of them. The rows are nil if they hold no values.
func (all sizes) divRows(first *html.Node) (rows []row, last *html.Node) {
	valued := 0
	for n := first; n != nil; n = n.NextSibling {
		if all[n].chars == 0 && n != first {
			continue
		}
		cells := all.divCells(n)
		if cells == nil && last != nil && isLike(n, last) && all[n].chars < 100 && !all[n].table {
			cells = row{n} // the title of a group
		}
		if cells == nil || last != nil && n.Data != last.Data {
			break
		}
		rows, last = append(rows, cells), n
		if slices.ContainsFunc(cells[1:], all.beginsWithValue) {
			valued++
		}
	}
	if valued == 0 || valued*3 < len(rows)-1 || len(rows) == 1 && (!all[last].euro || is(rows[0][0], " p ")) {
		return nil, last
	}
	return rows, last
}

func isLike(a, b *html.Node) bool {
	class, _, _ := strings.Cut(attribute(a, "class"), " ")
	return a.Data == b.Data && class != "" && slices.Contains(strings.Fields(attribute(b, "class")), class)
}

// divCells returns the children of an element that is built like a row: it has
// no text of its own, and they are few and short.
func (all sizes) divCells(n *html.Node) (cells row) {
	const longestRow = 600
	if s := all[n]; !isBlock(n) || is(n, " td th tr tbody thead tfoot table ul ol dl header footer "+headings) || s.chars == 0 || s.chars > longestRow || s.table || s.title {
		return nil
	}
	filled := 0
	for c := range n.ChildNodes() {
		if c.Type == html.TextNode && all[c].chars > 0 || is(c, " br ul ol ") {
			return nil
		}
		// An empty element is a blank cell, unless it is an icon or a spacer.
		if all[c].chars > 0 || is(c, " div span ") && !named(c, "ico", "clear", "dots", "spacer", "line") {
			cells = append(cells, c)
		}
		if all[c].chars > 0 {
			filled++
		}
	}
	if len(cells) == 1 {
		return all.divCells(cells[0])
	}
	for _, c := range cells {
		// A cell with labels and prices of its own is a row, or a column of the page.
		if !isBlock(c) && (!is(c, " span strong b label ") || is(n, " p ") && attribute(c, "class") == "") ||
			all[c].blocks > 4 || all[c].heading && filled > 2 || is(c, headings) && !all.beginsWithValue(cells[len(cells)-1]) || all.isPricedRow(c) {
			return nil
		}
	}
	return cells
}

// isPricedRow reports whether the element has a label in one child and a value in a later one.
func (all sizes) isPricedRow(n *html.Node) bool {
	filled := slices.DeleteFunc(slices.Collect(n.ChildNodes()), func(c *html.Node) bool { return all[c].chars == 0 })
	if len(filled) == 1 {
		return all.isPricedRow(filled[0])
	}
	return len(filled) > 1 && filled[0].Type == html.ElementNode && !all.beginsWithValue(filled[0]) && slices.ContainsFunc(filled[1:], all.beginsWithValue) ||
		len(filled) > 1 && is(filled[0], " div ") && !all[filled[0]].euro && all.beginsWithValue(filled[len(filled)-1])
}

func (all sizes) beginsWithValue(n *html.Node) bool {
	if n.Type != html.ElementNode || !all.isValue(n) {
		return false
	}
	var words model.Passage
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			unmark(d.Data, func(text string, _ int) {
				for word := range strings.FieldsSeq(text) {
					words = append(words, model.Word{Text: word})
				}
			})
		}
	}
	return lex.KindOf(words[:min(len(words), 1)]) != lex.None || lex.KindOf(words[:min(len(words), 2)]) != lex.None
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
