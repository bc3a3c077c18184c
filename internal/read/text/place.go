package text

import (
	"slices"

	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// An order places cells by counting them, for rows whose spaces say nothing.
type order struct {
	shape
	grossFirst bool
}

func newOrder(rows []row) *order {
	o := &order{shape: shape{keys: 1, numeric: true}}
	keyed := map[int]int{}
	for _, r := range rows {
		o.values = max(o.values, len(r.values))
		o.numeric = o.numeric && len(r.keys) > 0 && (lex.KindOf(r.keys[0].words) != lex.None || len(rows) > 2 && isFurther(r.keys[0].words))
		if keyed[len(r.keys)]++; keyed[len(r.keys)]*2 > len(rows) {
			o.keys = max(len(r.keys), 1)
		}
	}
	o.taxed, o.grossFirst = netAndGross(rows)
	return o
}

func (o *order) place(r row) []grid.Cell {
	cells := make([]grid.Cell, o.keys+o.values)
	for x, p := range r.keys {
		if len(r.keys) != o.keys {
			x = 0
		}
		cells[x].Text = join(cells[x].Text, p.words)
	}
	values := cells[o.keys:]
	onePair := o.taxed && o.values <= 3
	switch n := len(r.values); {
	case n == o.values, r.count(lex.NoPrice) == n:
		for x, p := range r.values {
			values[x].Text = p.words
		}
	case onePair && n == 1 && o.grossFirst:
		values[o.values-1].Text = r.values[0].words
	case onePair && n == 1:
		values[0].Text = r.values[0].words
	case onePair: // no VAT between net and gross
		values[0].Text, values[2].Text = r.values[0].words, r.values[1].words
	default: // nothing shows which cells are the empty ones
		for _, p := range r.values {
			cells[0].Text = join(cells[0].Text, p.words)
		}
	}
	return cells
}

func (o *order) header(l *line, below []grid.Cell) []grid.Cell {
	if below == nil {
		if cells := splitHeader(l.words, o.shape); cells != nil || len(l.words) != o.values {
			return cells
		}
		if slices.ContainsFunc(l.words, func(w model.Word) bool { return !isMeasure(w.Text) }) {
			return nil
		}
		cells := make([]grid.Cell, o.keys, o.keys+o.values) // "EUR EUR"
		for i := range l.words {
			cells = append(cells, grid.Cell{Text: l.words[i : i+1]})
		}
		return cells
	}
	if len(below) != o.keys+o.values {
		return nil
	}
	if len(taxHeads(below[o.keys].Text)) == 0 && len(taxHeads(l.words)) > 0 {
		return splitHeader(l.words, o.shape)
	}
	return groupHeader(l.words, below, o.shape)
}

// columns places cells by where they stand on the line.
type columns struct {
	extents []extent // the first is the labels'
	inkEnd  int      // where the longest label ends
	counted *order   // for the rows that a long label has pushed out of place
}

// maxColumns is far more than a page has room for.
const maxColumns = 64

// newColumns finds the columns in which the rows' cells stand, with help from
// the lines above them. It returns nil if the cells do not line up.
func newColumns(rows []row, above []line) *columns {
	c := &columns{extents: []extent{{}}, counted: newOrder(rows)}
	var starts []int
	for _, r := range rows {
		if pieces := r.pieces(); len(r.keys) > 0 && len(pieces) > 1 {
			starts = append(starts, pieces[1].from)
		}
	}
	if starts == nil {
		starts = []int{rows[0].values[0].from}
	}
	slices.Sort(starts)
	c.extents[0].to = starts[(len(starts)-1)/2]

	// The fullest rows go first, so that a remark across two columns cannot merge them.
	sorted := slices.Clone(rows)
	fullness := func(r row) int { return 2*len(r.pieces()) - r.count(lex.NoPrice) }
	slices.SortStableFunc(sorted, func(a, b row) int { return fullness(b) - fullness(a) })
	pushed := 0
	for _, r := range sorted {
		if c.pushed(r) {
			pushed++
			continue
		}
		if len(r.keys) > 0 {
			c.inkEnd = max(c.inkEnd, r.keys[0].to)
		}
		c.admitRow(r)
	}
	if pushed*3 > len(rows) || len(c.extents) == 1 || len(c.extents) > maxColumns {
		return nil
	}
	c.extents[0].to = min(c.extents[0].to, c.extents[1].from)
	if slices.ContainsFunc(sorted, func(r row) bool { return r.aligned && c.pushed(r) }) && len(c.extents) > c.counted.keys+c.counted.values {
		return nil // typed with a few spaces between the cells
	}
	// A column may be empty but for its head.
	for i := range above {
		if heads := headPieces(&above[i]); len(taxHeads(above[i].words)) >= len(c.extents) && c.inPlace(heads) {
			for _, p := range heads {
				if len(taxHeads(p.words)) == 1 && p.from > c.extents[0].to/2 {
					c.admit(p.extent)
				}
			}
		}
	}
	return c
}

func (c *columns) pushed(r row) bool {
	return !r.aligned || len(r.keys) > 0 && r.keys[0].from < c.extents[0].to && r.keys[0].to > c.extents[0].to+1
}

// admitRow admits the row's cells, unless it only strays from columns that are there.
func (c *columns) admitRow(r row) {
	pieces := r.pieces()[min(1, len(r.keys)):]
	known := len(c.extents) - 1
	inStep := len(pieces) == known && known > 1
	for x, p := range pieces {
		value := x - (len(pieces) - len(r.values))
		centred := value >= 0 && r.kinds[value].Kind == lex.NoPrice && len(pieces) <= known
		if first, n := c.overlapping(p.extent); !centred && (!inStep || n == 1 && first == x+1) {
			c.admit(p.extent)
		}
	}
}

// admit widens the column that e overlaps, or opens one if there is none.
func (c *columns) admit(e extent) {
	first, n := c.overlapping(e)
	switch {
	case n == 1:
		c.extents[first] = extent{min(c.extents[first].from, e.from), max(c.extents[first].to, e.to)}
	case n == 0 && len(c.extents) <= maxColumns:
		at := 1
		for at < len(c.extents) && c.extents[at].from < e.from {
			at++
		}
		c.extents = slices.Insert(c.extents, at, e)
	}
}

// overlapping returns the first column of values that e overlaps, and how many it does.
func (c *columns) overlapping(e extent) (first, n int) {
	for x := len(c.extents) - 1; x > 0; x-- {
		if e.overlap(c.extents[x]) > 0 {
			first, n = x, n+1
		}
	}
	return first, n
}

// nearest returns the column, from the given one on, that is closest to e.
func (c *columns) nearest(e extent, from int) int {
	if from == 0 && e.from < c.extents[0].to/2 {
		return 0
	}
	best := min(max(from, 1), len(c.extents)-1)
	for x := best + 1; x < len(c.extents); x++ {
		if e.overlap(c.extents[x]) > e.overlap(c.extents[best]) {
			best = x
		}
	}
	return best
}

func (c *columns) place(r row) []grid.Cell {
	pieces := r.pieces()
	cells := make([]grid.Cell, len(c.extents))
	switch {
	case len(pieces) == len(cells) && len(r.keys) > 0, len(pieces) == len(cells)-1 && len(r.keys) == 0:
		for x, p := range pieces {
			cells[x+len(cells)-len(pieces)].Text = p.words
		}
	case c.pushed(r) && c.counted.keys+c.counted.values == len(cells):
		return c.counted.place(r)
	case c.pushed(r):
		for _, p := range pieces {
			cells[0].Text = join(cells[0].Text, p.words)
		}
	default:
		x := -1
		for i, p := range pieces {
			if i > 0 || len(r.keys) == 0 {
				x = c.nearest(p.extent, max(x+1, 1))
			} else {
				x = c.nearest(p.extent, 0)
			}
			cells[x].Text = join(cells[x].Text, p.words)
		}
	}
	return cells
}

// headPieces cuts a header line at its wide gaps, and between "netto brutto".
func headPieces(l *line) (pieces []piece) {
	cuts := l.segments()
	for i := 1; i < len(cuts); i++ {
		at := cuts[i-1]
		rest, heads := splitTaxHeads(l.words[at:cuts[i]])
		if len(heads) < 2 {
			rest, heads = l.words[at:cuts[i]], nil
		}
		for _, part := range append([]model.Passage{rest}, heads...) {
			if len(part) > 0 {
				pieces, at = append(pieces, l.piece(at, at+len(part))), at+len(part)
			}
		}
	}
	return pieces
}

// inPlace reports whether the pieces stand above the columns.
func (c *columns) inPlace(heads []piece) bool {
	last := heads[len(heads)-1]
	return last.from >= c.extents[0].to/2 && last.to >= c.extents[1].from && (len(heads) > 1 || len(last.words) <= 8) &&
		last.from <= c.extents[len(c.extents)-1].to+24
}

// withinGroup returns the first column of the group that e lies in, or 0. Groups
// of the given size begin at column first.
func (c *columns) withinGroup(e extent, first, size int) int {
	const slack = 3
	for x := first; x+size <= len(c.extents); x += size {
		if e.from >= c.extents[x].from-slack && e.to <= c.extents[x+size-1].to+slack {
			return x
		}
	}
	return 0
}

func (c *columns) header(l *line, below []grid.Cell) []grid.Cell {
	if lex.HasAmount(l.words) || lex.EndsSentence(l.words) || len(l.segments()) > len(c.extents)+4 {
		return nil
	}
	heads := headPieces(l)
	if !c.inPlace(heads) {
		if c.counted.keys+c.counted.values != len(c.extents) || len(heads) == 1 && len(taxHeads(l.words)) == 0 && !c.counted.numeric {
			return nil
		}
		return c.counted.header(l, below)
	}
	if len(heads) == 1 && len(below) == c.counted.keys+c.counted.values { // heads of groups with one space between them
		if cells := groupHeader(l.words, below, c.counted.shape); cells != nil && len(cells[0].Text) == 0 {
			return cells
		}
	}
	cells := make([]grid.Cell, 1, len(c.extents))
	for len(heads) >= len(c.extents) || len(heads) > 1 && heads[0].from < max(c.inkEnd, c.extents[0].to/2) && len(taxHeads(heads[0].words)) == 0 {
		cells[0].Text, heads = join(cells[0].Text, heads[0].words), heads[1:]
	}
	// Heads of groups are centred, and may touch none of their columns.
	keys := len(c.extents) - c.counted.values
	size := 0 // of a group
	if len(below) == len(c.extents) && keys > 0 && groupsIn(below[keys:]) > 1 {
		size = c.counted.values / groupsIn(below[keys:])
	}
	if size*len(heads) == c.counted.values {
		cells = append(cells, make([]grid.Cell, keys-1)...)
		for _, p := range heads {
			cells = append(cells, grid.Cell{Text: p.words, ColSpan: size})
		}
		return cells
	}
	x := 1 // the next free column
	for _, p := range heads {
		first, n := c.overlapping(p.extent)
		switch {
		case len(heads) == len(c.extents)-1:
			first, n = x, 1
		case size > 0 && c.withinGroup(p.extent, keys, size) >= x:
			first, n = c.withinGroup(p.extent, keys, size), size
		case n < 2 || below == nil || first < x:
			first, n = c.nearest(p.extent, x), 1
		}
		if first < x {
			last := &cells[len(cells)-1]
			last.Text = join(last.Text, p.words)
			continue
		}
		cells = append(append(cells, make([]grid.Cell, first-x)...), grid.Cell{Text: p.words, ColSpan: n})
		x = first + n
	}
	return append(cells, make([]grid.Cell, len(c.extents)-x)...)
}
