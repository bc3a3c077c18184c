package text

import (
	"slices"

	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
)

// transposedTables finds tables whose keys run along a line, with as many
// figures under them: "Wohneinheiten 1 2 3" above "Leistung in kW 14 23 29".
// Counting places their cells, whatever the spaces.
func transposedTables(lines []line) (tables []table) {
	for i := 0; i+1 < len(lines); i++ {
		keys, values := figuresOf(&lines[i])
		if len(values) < 3 || !rises(values) {
			continue
		}
		t := table{from: i, to: i + 1, rows: [][]grid.Cell{keys}}
		for ; t.to < len(lines); t.to++ {
			cells, more := figuresOf(&lines[t.to])
			if len(more) != len(values) || slices.Equal(more, values) {
				break
			}
			t.rows = append(t.rows, cells)
		}
		if len(t.rows) > 1 {
			tables, i = append(tables, t), t.to-1
		}
	}
	return tables
}

// figuresOf cuts a line into a short label and the values after it.
func figuresOf(l *line) (cells []grid.Cell, values []lex.Value) {
	const longestLabel = 6
	if l.role != plain || l.number() != "" || len(l.words) < 4 {
		return nil, nil
	}
	at, values := trailingFigures(l.words)
	// In "BKZ in € 0 225 450" the currency is the label's.
	if values != nil && isSign(l.words[at].Text) && !l.signLeads() {
		at, values = at+1, lex.Values(l.words[at+1:])
	}
	if values == nil || at > longestLabel || lex.Values(l.words[:at]) != nil || lex.Values(l.words) != nil {
		return nil, nil
	}
	cells = []grid.Cell{{Text: l.words[:at:at]}}
	for _, p := range cutValues(l, at, values) {
		cells = append(cells, grid.Cell{Text: p.words})
	}
	return cells, values
}

// rises reports whether the values are whole numbers that count upwards.
func rises(values []lex.Value) bool {
	for i, v := range values {
		if v.Kind != lex.Bare || v.Cents%100 != 0 || i > 0 && v.Cents <= values[i-1].Cents {
			return false
		}
	}
	return true
}

// tileTables finds the tiles of a printed web page: names side by side, and
// under each its price, then the same as net or gross.
func tileTables(lines []line) (tables []table) {
	for i := 0; i+2 < len(lines); i++ {
		if !lex.OneOf(lines[i+2].words[0].Text, " netto brutto ") {
			continue
		}
		t := table{from: i, to: i + 3, rows: make([][]grid.Cell, 3)}
		names, prices, others := lines[i].pieces(), lines[i+1].pieces(), lines[i+2].pieces()
		if len(names) < 2 || len(prices) != len(names) || len(others) != len(names) {
			continue
		}
		for x, name := range names {
			if lex.KindOf(prices[x].words) == lex.Money && lex.IsMarkedPrice(others[x].words) && name.overlap(prices[x].extent) > 0 {
				for y, p := range [...]piece{name, prices[x], others[x]} {
					t.rows[y] = append(t.rows[y], grid.Cell{Text: p.words})
				}
			}
		}
		if len(t.rows[0]) == len(names) {
			tables, i = append(tables, t), t.to-1
		}
	}
	return tables
}
