package html

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// divRows reads the siblings from first on that are built like the rows of a
// table, and returns the last of them. The rows are nil if they hold no values.
func (all sizes) divRows(first *html.Node) (rows []row, last *html.Node) {
	if rows = all.divColumns(first); rows != nil {
		return rows, first
	}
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

// divColumns returns the rows of an element whose children are columns: one of
// labels, and as many prices in each of the others.
func (all sizes) divColumns(n *html.Node) (rows []row) {
	if !is(n, " div ") || !all[n].euro || all[n].table {
		return nil
	}
	columns := all.filled(n)
	if len(columns) < 2 {
		return nil
	}
	for x, column := range columns {
		cells := all.filled(column)
		if x == 0 {
			rows = make([]row, len(cells))
		}
		if len(cells) < 2 || len(cells) != len(rows) || all[column].euro != (x > 0) || x > 0 && !all.beginsWithValue(cells[len(cells)-1]) ||
			x > 0 && !all.beginsWithValue(cells[1]) || len(cells) == 2 && x > 0 && !all.beginsWithValue(cells[0]) {
			return nil
		}
		for y, c := range cells {
			if !isBlock(c) {
				return nil
			}
			rows[y] = append(rows[y], c)
		}
	}
	return rows
}

// filled returns the children that have text.
func (all sizes) filled(n *html.Node) []*html.Node {
	return slices.DeleteFunc(slices.Collect(n.ChildNodes()), func(c *html.Node) bool { return all[c].chars == 0 })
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
	// A label between prices begins another row: these are the cells of a whole table.
	for x := 2; x+1 < len(cells); x++ {
		if all.beginsWithValue(cells[x-1]) && all[cells[x]].chars > 4 && !all.beginsWithValue(cells[x]) && all.beginsWithValue(cells[x+1]) {
			return nil
		}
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
	filled := all.filled(n)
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
