package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A cell is one of a table that has lost its rows and stands one cell below the
// other: a value, or a text of one or more lines.
type cell struct {
	piece
	value    lex.Value
	from, to int // its lines
	prose    bool
}

// A stackedTable is what was made of cells[from:to].
type stackedTable struct {
	from, to  int
	rows      [][]grid.Cell
	scrambled bool // they are a table, but not in the order of its rows
}

func (c cell) isPrice() bool { return c.value.Kind.IsPrice() }

// stackedTables finds tables that have one cell on each line.
func stackedTables(lines []line) (tables []table) {
	if !slices.ContainsFunc(lines, func(l line) bool { return lex.KindOf(l.words) != lex.None }) {
		return nil
	}
	cells := stackedCells(lines)
	free := 0
	for i := 0; i < len(cells); i++ {
		if cells[i].value.Kind == lex.None {
			continue
		}
		read := readPriced
		if n := countedRun(cells[i:]); n > 0 {
			read = readCounted
		} else if !cells[i].isPrice() {
			continue
		}
		t := read(cells[free:], i-free)
		if i = max(i, free+t.to-1); t.rows != nil || t.scrambled {
			tables = append(tables, table{cells[free+t.from].from, cells[free+t.to-1].to, splitUnits(t.rows)})
			free += t.to
		}
	}
	return tables
}

func stackedCells(lines []line) (cells []cell) {
	// Where blank lines set the cells apart, all else is a wrapped line.
	blanks := 0
	for i := range lines {
		if lex.KindOf(lines[i].words) == lex.None {
			continue
		}
		if blanks--; lines[i].afterBlank {
			blanks += 2
		}
	}
	for i := range lines {
		l := &lines[i]
		c := cell{piece: piece{words: slices.Clip(l.words)}, from: i, to: i + 1}
		if c.value.Kind = lex.KindOf(l.words); c.value.Kind != lex.None {
			values := lex.Values(l.words)
			c.value.Cents = values[len(values)-1].Cents
		}
		if i > 0 && lex.KindOf(lines[i-1].words) == lex.Money && lex.IsMarkedPrice(l.words) {
			c.value = lex.Values(l.words[1:])[0]
		}
		c.prose = !l.flows() || c.value.Kind == lex.None && (lex.EndsSentence(l.words) || len(l.words) > 20 || lex.OpensFootnote(l.words) || isGlued(l.words))
		// A label that is centred on its prices may end after them.
		if label := brokenLabel(cells, lines[i:]); label != nil {
			label.words, cells[len(cells)-1].to = append(label.words, l.words...), i+1
			continue
		}
		titled := i > 0 && (isGroupTitle(&lines[i-1]) || lines[i-1].number() != "" && !unfinished(lines[i-1].words) && i+1 < len(lines) && isColumnHead(lines[i+1].words))
		if n := len(cells) - 1; n >= 0 && l.role == plain && !cells[n].prose && !titled && continuesCell(cells[n], c, l, blanks > 0) {
			cells[n].words, cells[n].to, cells[n].prose = append(cells[n].words, l.words...), i+1, c.prose
			continue
		}
		cells = append(cells, c)
	}
	return cells
}

// brokenLabel returns the label before the prices that end the cells, if the
// first of the lines is its end and the second begins another.
func brokenLabel(cells []cell, lines []line) *cell {
	at := len(cells) - 1
	if at < 1 || !cells[at].isPrice() || len(lines) < 2 || lines[0].afterBlank || lex.KindOf(lines[0].words) != lex.None {
		return nil
	}
	for at > 0 && cells[at].isPrice() {
		at--
	}
	if label := &cells[at]; !label.prose && lex.IsUpper(lines[1].words[0].Text) && (lex.Dangles(label.words) || lines[0].words[0].Text[0] == '(') {
		return label
	}
	return nil
}

func continuesCell(open, next cell, l *line, blanksApart bool) bool {
	first := l.words[0].Text
	switch {
	case open.value.Kind != lex.None:
		return open.isPrice() && len(l.words) == 1 && isSign(first) && !lex.IsCurrency(lex.Last(open.words))
	case next.isPrice(), l.afterBreak, strings.HasSuffix(lex.Last(open.words), ":") && !lex.IsLower(first), open.to-open.from >= maxBetween:
		return false
	case clause.Alone(open.words):
		return true
	case isUnitCell(l.words):
		return !isLabelHead(first)
	case l.afterBlank, l.number() != "":
		return false
	case isColumnHead(l.words) && !isMeasure(first) || isColumnHead(open.words) && !lex.Dangles(open.words) && first[0] != '(' && first != "in":
		return false
	}
	return blanksApart || unfinished(open.words) || next.value.Kind == lex.None && (lex.IsLower(first) || first[0] == '(')
}

// readPriced reads the table whose first price is cells[at]. A row is a label
// and the prices after it. It returns the rows, or nil, and the cells it looked at.
func readPriced(cells []cell, at int) (t stackedTable) {
	body, from, to := pricedRows(cells, at)
	t.from, t.to = from, to
	if len(body) == 0 || len(body) == 1 && len(body[0].keys) == 0 {
		return t // a column that stands apart
	}
	o := newOrder(body)
	if t.scrambled = isScrambled(body, cells[:from], o.keys); t.scrambled {
		return t
	}
	header, start, groups := stackedHeader(cells[:from], o.shape)
	if len(body) < 2 && !o.taxed && (header == nil || o.values > 1 && !isColumnHead(header[len(header)-1].Text)) {
		return t
	}
	if grouped, top := groupedHeader(cells[:from], o.shape); grouped != nil {
		t.rows, start = grouped, top
	} else if header != nil {
		t.rows, body[0].titles = append(t.rows, header), groups
	}
	for _, r := range body {
		for _, title := range r.titles {
			t.rows = append(t.rows, []grid.Cell{{Text: title}})
		}
		t.rows = append(t.rows, o.place(r))
	}
	t.from = start
	return t
}

// pricedRows pairs each run of prices from cells[at] on with the label above it.
// Only the first may have none.
func pricedRows(cells []cell, at int) (body []row, from, to int) {
	if from = labelFrom(cells, at); isColumnHead(cells[from].words) {
		from = at
	}
	for to = from; ; {
		price := to
		for price < len(cells) && !cells[price].isPrice() && !cells[price].prose && price-to <= 2*maxBetween {
			price++
		}
		if price == len(cells) || !cells[price].isPrice() {
			return body, from, to
		}
		label := max(to, labelFrom(cells, price))
		if slices.ContainsFunc(cells[to:label], endsTable) || label-to > 2 || label < price && isColumnHead(cells[label].words) {
			return body, from, to
		}
		var r row
		for _, c := range cells[to:label] {
			r.titles = append(r.titles, c.words)
		}
		for _, c := range cells[label:price] {
			r.keys = append(r.keys, c.piece)
		}
		for to = price; to < len(cells) && cells[to].isPrice(); to++ {
			r.values, r.kinds = append(r.values, cells[to].piece), append(r.kinds, cells[to].value)
		}
		body = append(body, r)
	}
}

// labelFrom returns the first cell of the row whose first price is cells[price]:
// the quantities before the price, or else one text.
func labelFrom(cells []cell, price int) int {
	from := price
	for from > 0 && price-from < maxBetween && cells[from-1].value.Kind != lex.None && !cells[from-1].isPrice() {
		from--
	}
	if from > 0 && !cells[from-1].prose && cells[from-1].value.Kind == lex.None &&
		(from == price || from > 1 && cells[from-2].isPrice() || cells[from].value.Kind == lex.Quantity && from > 1 && isColumnHead(cells[from-2].words) && !isColumnHead(cells[from-1].words)) {
		from--
	}
	return from
}

// endsTable reports whether a text between two rows begins something new.
func endsTable(c cell) bool {
	number, _ := clause.Number(c.words)
	return isColumnHead(c.words) || clause.Depth(number) == 1
}

// stackedHeader finds the header at the end of the cells before a table. It
// returns the first cell that is the table's, and the title of a first group.
func stackedHeader(cells []cell, s shape) (header []grid.Cell, from int, groups []model.Passage) {
	end := len(cells)
	top := end
	for top > 0 && end-top < 3*(s.keys+s.values) && !cells[top-1].prose && !cells[top-1].isPrice() {
		if number, _ := clause.Number(cells[top-1].words); number != "" {
			break
		}
		top--
	}
	if end-top > s.values && !isColumnHead(cells[end-1].words) && isColumnHead(cells[end-2].words) {
		groups, end = []model.Passage{cells[end-1].words}, end-1
	}
	heads, from := parallelHeads(cells[top:end], s.values)
	if from += top; heads == nil {
		if from = end - s.values; from < top {
			return nil, len(cells), nil
		}
		named := false
		for _, c := range cells[from:end] {
			heads, named = append(heads, c.words), named || isColumnHead(c.words)
		}
		if !named && !s.numeric && (s.taxed || s.values == 1) {
			return nil, len(cells), nil
		}
	}
	keys := make([]model.Passage, s.keys)
	for x := s.keys - 1; x >= 0 && from > top && (s.numeric || s.keys > 1 || isLabelHead(cells[from-1].words[0].Text)); x-- {
		from--
		keys[x] = cells[from].words
	}
	for from > top && isLabelHead(cells[from-1].words[0].Text) { // "Nr." and "Einheit" have no cells of their own
		from--
		keys[0] = join(cells[from].words, keys[0])
	}
	return cellsOf(append(keys, heads...)), from, groups
}

// groupedHeader reads the end of the cells as a header in which each group of
// columns has its name, and then its net and gross. It returns the header's two
// rows and its first cell.
func groupedHeader(cells []cell, s shape) (rows [][]grid.Cell, from int) {
	from = len(cells) - s.values/2*3
	if s.values < 4 || s.values%2 != 0 || from < 0 {
		return nil, 0
	}
	names, heads := make([]grid.Cell, s.keys), make([]grid.Cell, s.keys)
	for group := range slices.Chunk(cells[from:], 3) {
		if group[0].prose || group[0].isPrice() || isColumnHead(group[0].words) || !isColumnHead(group[1].words) || !isColumnHead(group[2].words) {
			return nil, 0
		}
		names = append(names, grid.Cell{Text: group[0].words, ColSpan: 2})
		heads = append(heads, grid.Cell{Text: group[1].words}, grid.Cell{Text: group[2].words})
	}
	return [][]grid.Cell{names, heads}, from
}

// parallelHeads finds n heads of several lines each by their common first word,
// as in "Typ A … Typ B …". It returns them and the cell of the first.
func parallelHeads(cells []cell, n int) (heads []model.Passage, from int) {
	for from = 0; n > 1 && from < len(cells); from++ {
		heads = nil
		for _, c := range cells[from:] {
			if c.words[0].Text == cells[from].words[0].Text {
				heads = append(heads, nil)
			}
			heads[len(heads)-1] = append(heads[len(heads)-1], c.words...)
		}
		if len(heads) == n {
			return heads, from
		}
	}
	return nil, 0
}

// countedRun returns the width of the table without prices that opens the cells,
// or 0. Its first column counts its rows: 1, 2, 3.
func countedRun(cells []cell) int {
	for width := 2; width <= maxBetween; width++ {
		if countedRows(cells[:min(len(cells), 3*width)], width) == 3 {
			return width
		}
	}
	return 0
}

func countedRows(cells []cell, width int) (rows int) {
	for ; (rows+1)*width <= len(cells); rows++ {
		r := cells[rows*width : (rows+1)*width]
		if r[0].value.Cents != cells[0].value.Cents+int64(rows)*100 ||
			slices.ContainsFunc(r, func(c cell) bool { return c.value.Kind == lex.None || c.isPrice() }) {
			break
		}
	}
	return rows
}

// readCounted reads the table that countedRun found at cells[at].
func readCounted(cells []cell, at int) stackedTable {
	width := countedRun(cells[at:])
	header, from, _ := stackedHeader(cells[:at], shape{keys: 1, values: width - 1, numeric: true})
	rows := [][]grid.Cell{header}
	to := at + width*countedRows(cells[at:], width)
	if to+width <= len(cells) && isFurther(cells[to].words) && cells[to+width-1].value.Kind == cells[to-1].value.Kind {
		to += width
	}
	for r := range slices.Chunk(cells[at:to], width) {
		var texts []model.Passage
		for _, c := range r {
			texts = append(texts, c.words)
		}
		rows = append(rows, cellsOf(texts))
	}
	return stackedTable{from: from, to: to, rows: rows}
}
