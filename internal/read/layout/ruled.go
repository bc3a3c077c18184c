package layout

import (
	"cmp"
	"slices"
	"sort"
)

// maxLatticeCells is the size beyond which crossing lines are taken for graph paper.
const maxLatticeCells = 20_000

// A lattice is a set of rules that touch one another.
type lattice struct {
	Rect
	across, down []stroke
}

// lattices finds the sets of crossing rules, the smallest first, so that a table
// is found before the frame around it.
func (r *ruling) lattices() []lattice {
	sets := newSets(len(r.dividers) + len(r.down))
	for d, down := range r.down {
		for a, across := range r.dividers {
			if down.covers(across.at, snap) && across.covers(down.at, snap) {
				sets.join(a, len(r.dividers)+d)
			}
		}
	}
	bySet := make([]lattice, len(sets))
	for a, s := range r.dividers {
		l := &bySet[sets.find(a)]
		l.across = append(l.across, s)
	}
	for d, s := range r.down {
		l := &bySet[sets.find(len(r.dividers)+d)]
		l.down = append(l.down, s)
	}
	found := slices.DeleteFunc(bySet, func(l lattice) bool { return len(l.across) < 2 || len(l.down) == 0 })
	for i := range found {
		l := &found[i]
		l.Rect = Rect{l.down[0].at, l.across[0].at, l.down[0].at, l.across[0].at}
		for _, s := range l.across {
			l.Rect = l.Union(Rect{s.from, s.at, s.to, s.at})
		}
		for _, s := range l.down {
			l.Rect = l.Union(Rect{s.at, s.from, s.at, s.to})
		}
	}
	slices.SortStableFunc(found, func(a, b lattice) int { return cmp.Compare(a.Width()*a.Height(), b.Width()*b.Height()) })
	return found
}

// sets is a union-find structure.
type sets []int

func newSets(n int) sets {
	s := make(sets, n)
	for i := range s {
		s[i] = i
	}
	return s
}

func (s sets) find(i int) int {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

func (s sets) join(i, j int) {
	i, j = s.find(i), s.find(j)
	s[max(i, j)] = min(i, j)
}

// takeRuledTables makes a table of each lattice that is one, and returns the
// words outside them.
func (s *sheet) takeRuledTables(words []*Word) []*Word {
	for _, l := range s.rules.lattices() {
		within := func(w *Word) bool {
			r := w.rect()
			return l.Holds(Rect{r.midX(), r.midY(), r.midX(), r.midY()}, 0)
		}
		var inside []*Word
		for _, w := range words {
			if within(w) {
				inside = append(inside, w)
			}
		}
		switch t := s.ruledTable(l, inside); {
		case t != nil && !l.isPartOfTable(t, words):
			s.tables = append(s.tables, t)
		case t == nil && l.isSideBox(inside, words):
			s.boxes = append(s.boxes, flow{sheet: s, lines: s.makeLines(inside)})
		default:
			continue
		}
		words = slices.DeleteFunc(words, within)
	}
	return words
}

// isPartOfTable reports whether only a table's header is ruled, with amounts
// right under it, or only its prices, with the labels to their left.
func (l *lattice) isPartOfTable(t *table, words []*Word) bool {
	if t.headerRows() == len(t.rows) {
		return slices.ContainsFunc(words, func(w *Word) bool {
			below := w.Base > l.Bottom && w.Base < l.Bottom+5*w.Size && w.Left > l.Left+l.Width()/3 && w.Right < l.Right
			return below && l.Height() < 7*w.Size && isAmount(w.Text)
		})
	}
	first := t.rows[len(t.rows)-1][0]
	return first != nil && isPrice(first.words) &&
		slices.ContainsFunc(words, func(w *Word) bool { return w.Base > l.Top && w.Base < l.Bottom && w.Right < l.Left })
}

// takeTitles makes a header of the last lines above a ruled table, if it has
// none and they stand over its columns. It returns how many lines it took.
func (s *sheet) takeTitles(t *table, above []*line) int {
	if t.headerRows() > 0 && slices.ContainsFunc(t.rows[0], func(c *cell) bool { return c != nil && namesPriceColumn(c.words) }) {
		return 0
	}
	g := grid{sheet: s, columns: t.columns}
	top := t.Top
	for _, l := range slices.Backward(above) {
		last := l.phrases[len(l.phrases)-1]
		titled := l.namesPrices() || len(l.parts()) > 1 || len(g.lines) > 0
		if !titled || top-l.Bottom > 1.2*l.size || l.hasPrice() || len(last) > 5 || last.left() < t.columns[1].left-l.size || l.Right > t.Right+l.size {
			break
		}
		g.lines, top = slices.Insert(g.lines, 0, &gridLine{l, g.place(l)}), l.Top
	}
	t.rows = append(g.headerRows(g.lines), t.rows...)
	return len(g.lines)
}

// isSideBox reports whether the lattice frames a note beside other text, whose
// lines it would otherwise run into.
func (l *lattice) isSideBox(inside, all []*Word) bool {
	if len(l.across) != 2 || len(l.down) != 2 || len(inside) < 8 || slices.ContainsFunc(inside, func(w *Word) bool { return isAmount(w.Text) }) {
		return false
	}
	return l.Height() > 3*inside[0].Size && slices.ContainsFunc(all, func(w *Word) bool { return w.Base > l.Top && w.Base < l.Bottom && w.Right < l.Left })
}

// edges returns the distinct positions of the strokes, with both ends added
// for a table that is open at the sides.
func edges(strokes []stroke, lo, hi float64) []float64 {
	at := []float64{lo}
	for _, s := range strokes {
		if s.at-at[len(at)-1] > 2*snap && hi-s.at > 2*snap {
			at = append(at, s.at)
		}
	}
	return append(at, hi)
}

// rowEdges adds to the horizontal rules the places where a vertical rule begins
// well between two of them, as it does under a header over two columns.
func (l *lattice) rowEdges() []float64 {
	ys := edges(l.across, l.Top, l.Bottom)
	for _, s := range l.down {
		if i := interval(ys, s.from); s.from-ys[i] > 3*snap && ys[i+1]-s.from > 3*snap {
			ys = slices.Insert(ys, i+1, s.from)
		}
	}
	return ys
}

func interval(edges []float64, v float64) int {
	return min(max(sort.SearchFloat64s(edges, v)-1, 0), len(edges)-2)
}

// ruledTable fills the lattice's grid. It returns nil where the rules do not
// tell the whole story, as in a frame around a page or a table whose rows or
// prices are set apart by white space alone: those are read by alignment.
func (s *sheet) ruledTable(l lattice, words []*Word) *table {
	xs, ys := edges(l.down, l.Left, l.Right), l.rowEdges()
	cols, rows := len(xs)-1, len(ys)-1
	if cols < 2 || len(words) < 2 || cols*rows > maxLatticeCells {
		return nil
	}
	merged := l.mergedPlaces(xs, ys)
	content := make([][]*Word, cols*rows)
	for _, w := range words {
		at := merged.find(interval(ys, w.rect().midY())*cols + interval(xs, w.rect().midX()))
		content[at] = append(content[at], w)
	}

	lines := make([][]*line, len(content))
	var filled, crowded int
	for at, words := range content {
		if len(words) == 0 {
			continue
		}
		filled++
		lines[at] = s.makeLines(words)
		if len(lines[at]) > 25 {
			return nil
		}
		for _, l := range lines[at] {
			if len(l.parts()) > 1 && l.hasPrice() {
				crowded++
			}
		}
	}
	if filled < 2 || crowded > 1 || crowded == 1 && filled < 12 {
		return nil
	}

	t := &table{Rect: l.Rect}
	for c := range cols {
		t.columns = append(t.columns, span{xs[c], xs[c+1]})
	}
	cells := make([]cell, len(content))
	for r := range rows {
		places := make([]int, cols)
		for c := range places {
			places[c] = merged.find(r*cols + c)
		}
		// A cell that reaches into another band is not divided with this one.
		own := func(c int) bool {
			return places[c]/cols == r && (r+1 == rows || merged.find((r+1)*cols+c) != places[c])
		}
		t.rows = append(t.rows, s.bandRows(t.columns, places, own, lines, cells)...)
	}
	for at := range cells {
		for _, l := range lines[at] {
			cells[at].add(l.words)
		}
	}
	t.compact()
	if len(t.columns) < 2 {
		return nil
	}
	return t
}

// mergedPlaces joins neighbouring places of the grid that no rule divides.
func (l *lattice) mergedPlaces(xs, ys []float64) sets {
	cols, rows := len(xs)-1, len(ys)-1
	merged := newSets(cols * rows)
	openLeft := func(r, c int) bool {
		return c > 0 && c < cols && !crosses(l.down, xs[c]-0.1, xs[c]+2*snap, (ys[r]+ys[r+1])/2)
	}
	for r := range rows {
		for c := range cols {
			if openLeft(r, c) {
				merged.join(r*cols+c, r*cols+c-1)
			}
		}
		// Downwards, only runs of the same width merge, so that cells stay rectangles.
		for c := 0; r > 0 && c < cols; {
			end, open := c, !openLeft(r-1, c)
			for ; end == c || openLeft(r, end); end++ {
				open = open && (end == c || openLeft(r-1, end)) && !crosses(l.across, ys[r]-0.1, ys[r]+2*snap, (xs[end]+xs[end+1])/2)
			}
			if open && !openLeft(r-1, end) {
				merged.join(r*cols+c, (r-1)*cols+c)
			}
			c = end
		}
	}
	return merged
}

// bandRows returns the rows between two horizontal rules. That is one row,
// unless a cell lists several prices: then each gets a row with its part of the
// label, and the lines that those rows take are removed from lines.
func (s *sheet) bandRows(columns []span, places []int, own func(int) bool, lines [][]*line, cells []cell) [][]*cell {
	whole := make([]*cell, len(places))
	most := 0
	for c, at := range places {
		whole[c] = &cells[at]
		prices := 0
		for _, l := range lines[at] {
			if own(c) && c > 0 && l.hasPrice() && l.words[0].Text[0] != '(' {
				prices++
			}
		}
		most = max(most, prices)
	}
	if most < 2 {
		return [][]*cell{whole}
	}

	g := grid{sheet: s, columns: columns}
	pieces := map[*Word]piece{} // by their first word
	var words []*Word
	shared := make([]bool, len(places))
	for c, at := range places {
		last := c
		for last+1 < len(places) && places[last+1] == at {
			last++
		}
		// A lone label beside several prices belongs to them all.
		if !own(c) || len(lines[at]) == 1 && !lines[at][0].hasValue() && c+1 < len(places) && c <= 1 {
			shared[c] = true
			continue
		}
		for _, l := range lines[at] {
			pieces[l.words[0]] = piece{l.words, c, last}
			words = append(words, l.words...)
		}
		lines[at] = nil
	}
	for _, l := range s.makeLines(words) {
		row := &gridLine{line: l}
		for _, w := range l.words {
			if p, ok := pieces[w]; ok {
				row.pieces = append(row.pieces, p)
			}
		}
		if len(row.pieces) > 0 {
			g.lines = append(g.lines, row)
		}
	}
	rows := g.bodyRows(g.lines)
	for _, row := range rows {
		for c := range row {
			if shared[c] {
				row[c] = whole[c]
			}
		}
	}
	return rows
}
