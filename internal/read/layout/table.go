package layout

import "slices"

// A cell holds text. One that is merged stands at several places of its table.
type cell struct{ words []*Word }

// add appends one line of the cell.
func (c *cell) add(words []*Word) {
	if len(words) > 0 {
		c.words = append(c.words, words...)
		words[len(words)-1].last = true
	}
}

// A span is a horizontal extent.
type span struct{ left, right float64 }

func (s span) mid() float64 { return (s.left + s.right) / 2 }

func (s span) overlap(left, right float64) float64 { return min(s.right, right) - max(s.left, left) }

// A table is a grid in which a blank place is nil.
type table struct {
	Rect
	columns []span
	rows    [][]*cell
}

// compact drops the rows and columns in which no cell begins: spacers, and the
// slivers between rules that nearly line up.
func (t *table) compact() {
	for _, row := range t.rows {
		for c, at := range row {
			if at != nil && len(at.words) == 0 {
				row[c] = nil
			}
		}
	}
	var rows [][]*cell
	for _, row := range t.rows {
		for c, at := range row {
			if at != nil && (len(rows) == 0 || rows[len(rows)-1][c] != at) {
				rows = append(rows, row)
				break
			}
		}
	}
	t.rows = rows
	for c := len(t.columns) - 1; c >= 0; c-- {
		if slices.ContainsFunc(t.rows, func(row []*cell) bool { return row[c] != nil && (c == 0 || row[c-1] != row[c]) }) {
			continue
		}
		t.columns = slices.Delete(t.columns, c, c+1)
		for r := range t.rows {
			t.rows[r] = slices.Delete(t.rows[r], c, c+1)
		}
	}
}

// headerRows counts the rows before the first with a figure beside its label.
func (t *table) headerRows() int {
	for r, row := range t.rows {
		if slices.ContainsFunc(row[1:], func(c *cell) bool { return c != nil && isValue(c.words) }) {
			return r
		}
	}
	return len(t.rows)
}
