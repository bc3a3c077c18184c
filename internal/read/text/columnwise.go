package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A column is a run of lines between blank ones, each with one value, under an
// optional head.
type column struct {
	head   model.Passage
	cells  []line
	values []lex.Value
}

// joinColumns makes tables of those that a converter wrote column by column:
// the labels, then all net prices, then all gross ones. It takes only those whose
// labels are as many as the values, so none of them wraps or titles a group.
func joinColumns(lines []line) []line {
	kept := lines[:0]
	for i := 0; i < len(lines); {
		var columns []column
		end := i
		for end < len(lines) && len(columns) <= maxColumns {
			c, n := columnAt(lines[end:])
			if n == 0 {
				break
			}
			columns, end = append(columns, c), end+n
		}
		rows, taken := columnRows(kept, columns)
		if rows == nil {
			end = max(end, i+1)
			kept = append(kept, lines[i:end]...)
		} else {
			whole := lines[i]
			whole.role, whole.cells = markupTable, rows
			kept = append(kept[:len(kept)-taken], whole)
		}
		i = end
	}
	return kept
}

// columnAt returns the column that opens the lines and how many it takes, or 0.
func columnAt(lines []line) (c column, n int) {
	const tallestHead = 2
	if !lines[0].afterBlank {
		return c, 0
	}
	for ; n < len(lines) && lines[n].role == plain && (n == 0 || !lines[n].afterBlank); n++ {
		l := lines[n]
		if kind := lex.KindOf(l.words); kind != lex.None {
			values := lex.Values(l.words)
			c.cells, c.values = append(c.cells, l), append(c.values, lex.Value{Kind: kind, Cents: values[len(values)-1].Cents})
		} else if c.head = join(c.head, l.words); c.cells != nil || n == tallestHead || len(c.head) > 6 {
			return c, 0
		}
	}
	if c.cells == nil {
		return c, 0
	}
	return c, n
}

// columnRows sets the columns beside the labels that end the lines above. It
// returns nil, or the rows and how many of those lines they took.
func columnRows(above []line, columns []column) (rows [][]grid.Cell, taken int) {
	first := slices.IndexFunc(columns, func(c column) bool { return c.values[0].Kind.IsPrice() })
	priced := first >= 0
	if !priced { // a table of keys, such as dwellings to kW
		first = len(columns) - 1
	}
	if first < 0 || len(above) == 0 {
		return nil, 0
	}
	prices := columns[first]
	n := len(prices.values)
	// Net above gross is a row that stands on end.
	if n < 2 || priced && taxedEitherWay(prices.values[0], prices.values[1]) || first > 0 && len(columns[0].values) != n {
		return nil, 0
	}
	rows = make([][]grid.Cell, n+1)
	switch {
	case priced && labelsEnd(above, n):
		taken, rows[0] = n, []grid.Cell{{}}
		for y, l := range above[len(above)-n:] {
			rows[y+1] = []grid.Cell{{Text: l.words}}
		}
	case labelsEnd(above, n+1) && lex.KindOf(above[len(above)-n].words) != lex.None && namesKeys(lex.Last(above[len(above)-n-1].words)):
		taken = n + 1
		for y, l := range above[len(above)-taken:] {
			rows[y] = []grid.Cell{{Text: l.words}}
		}
	case first == 0 || columns[0].head == nil || isLabelHead(columns[0].head[0].Text):
		return nil, 0
	}
	confirmed := isColumnHead(prices.head) || !priced && prices.head != nil && n > 2 && (taken > n || taken == 0)
	for _, c := range columns {
		places, taxed := c.beside(prices)
		if places == nil || !taxed && c.head == nil && len(columns) > 2 {
			return nil, 0
		}
		confirmed = confirmed || taxed
		for y := range rows {
			rows[y] = append(rows[y], grid.Cell{})
		}
		x := len(rows[0]) - 1
		rows[0][x].Text = c.head
		for k, y := range places {
			rows[y+1][x].Text = c.cells[k].words
		}
	}
	if !confirmed {
		return nil, 0
	}
	return rows, taken
}

// beside returns the row of each of the column's values, and whether VAT ties
// them to the prices. A shorter column has nothing else to be placed by.
func (c column) beside(prices column) (rows []int, taxed bool) {
	if len(c.values) == len(prices.values) {
		for y, v := range c.values {
			rows, taxed = append(rows, y), taxed || taxedEitherWay(v, prices.values[y])
		}
		return rows, taxed
	}
	y := 0
	for _, v := range c.values {
		for y < len(prices.values) && !taxedEitherWay(v, prices.values[y]) {
			y++
		}
		if y == len(prices.values) || y+1 < len(prices.values) && prices.values[y+1] == prices.values[y] && len(prices.values)-y > len(c.values)-len(rows) {
			return nil, false
		}
		rows, y = append(rows, y), y+1
	}
	return rows, true
}

// labelsEnd reports whether the lines end in exactly n labels.
func labelsEnd(lines []line, n int) bool {
	top := len(lines) - n
	if top < 0 {
		return false
	}
	for i, l := range lines[top:] {
		if !l.flows() || i > 0 && l.afterBlank || (l.number() != "") != (lines[len(lines)-1].number() != "") ||
			lex.EndsSentence(l.words) || lex.HasAmount(l.words) || unfinished(l.words) || strings.HasSuffix(lex.Last(l.words), ":") {
			return false
		}
	}
	if top == 0 || lines[top].afterBlank {
		return true
	}
	before := &lines[top-1]
	return lex.EndsSentence(before.words) || strings.HasSuffix(lex.Last(before.words), ":") ||
		before.number() != "" && lines[top].number() == "" && !unfinished(before.words) && !isSentence(before.words)
}
