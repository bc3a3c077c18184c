package layout

import (
	"cmp"
	"math"
	"slices"
)

// maxColumns is the width beyond which scattered words are no table.
const maxColumns = 60

// A piece is a phrase with the columns that it stands in.
type piece struct {
	phrase
	first, last int
}

// A gridLine is a line of a table.
type gridLine struct {
	*line
	pieces []piece
}

// A grid is a table whose lines are being sorted into columns and rows.
type grid struct {
	*sheet
	columns []span
	lines   []*gridLine
}

// alignedTable builds the table that these lines form, or returns nil.
func (s *sheet) alignedTable(lines []*line) *table {
	g := grid{sheet: s}
	header := headerLines(lines)
	g.findColumns(lines[header:], lines[:header])
	if len(g.columns) < 2 || len(g.columns) > maxColumns {
		return nil
	}
	t := &table{Rect: lines[0].Rect, columns: g.columns}
	for _, l := range lines {
		t.Rect = t.Union(l.Rect)
		g.lines = append(g.lines, &gridLine{l, g.place(l)})
	}
	figures := g.figureColumns(g.lines[header:])
	for i, l := range g.lines {
		g.widen(l, figures, i < header, i+1 < header)
	}
	t.rows = append(g.headerRows(g.lines[:header]), g.bodyRows(g.lines[header:])...)
	t.compact()
	if len(t.columns) < 2 {
		return nil
	}
	return t
}

// headerLines counts the lines of the header: those before the first figure, up
// to the last that has text over the figures.
func headerLines(lines []*line) int {
	body := 0
	for body < len(lines) && !isBodyLine(lines[body:]) {
		body++
	}
	if body == 0 || body == len(lines) {
		return 0
	}
	edge, n := valueEdge(lines[body:]), 0
	for i, l := range lines[:body] {
		// After a complete header, "bis 30 kW   entfällt" is a row.
		if n > 0 && lines[n-1].namesPrices() && !l.namesPrices() && len(l.parts()) > 1 &&
			slices.ContainsFunc(l.phrases[0], func(w *Word) bool { return isNumber(w.Text) }) {
			break
		}
		if n > 0 && lines[n-1].words.bold() && !l.words.bold() && l.Left < edge-8*l.size {
			break
		}
		if l.Right > edge && !(len(l.phrases) == 1 && runsAcross(l, edge) && l.Left <= lines[body].Left+l.size) ||
			n == i && n > 0 && l.base-lines[i-1].base < 0.85*l.size {
			n = i + 1
		}
	}
	return n
}

// findColumns lets the fullest lines set up the columns, and the others widen
// them. A phrase that reaches over two columns is a merged cell and moves none.
func (g *grid) findColumns(body, header []*line) {
	lines := slices.Clone(body)
	figures := func(l *line) (n int) {
		for _, p := range l.phrases {
			if isValue(p) {
				n++
			}
		}
		return n
	}
	slices.SortStableFunc(lines, func(a, b *line) int {
		return cmp.Or(cmp.Compare(len(b.phrases), len(a.phrases)), cmp.Compare(figures(b), figures(a)))
	})
	for _, l := range lines {
		for i, p := range l.phrases {
			first, last := g.touched(p)
			switch {
			case len(g.columns) > maxColumns:
				return
			case first == last && (isValue(p) || first == 0 || !g.nearer(p, first)):
				c := &g.columns[first]
				*c = span{min(c.left, p.left()), max(c.right, p.right())}
			case first > last && (l == lines[0] || isValue(p) || i == 0 && first == 0 || g.flanked(l, p, first)):
				g.columns = slices.Insert(g.columns, first, span{p.left(), p.right()})
			}
		}
	}
	// A column that is blank in the body still has its header.
	for _, l := range slices.Backward(header) {
		for _, p := range l.phrases {
			if first, last := g.touched(p); first > last && len(l.phrases) > 1 && g.flanked(l, p, first) {
				g.columns = slices.Insert(g.columns, first, span{p.left(), p.right()})
			}
		}
	}
	g.mergeStaggered(slices.Concat(header, body))
}

// touched returns the range of columns that p overlaps. If there are none, last
// is less than first, the column to its right.
func (g *grid) touched(p phrase) (first, last int) {
	for first < len(g.columns) && g.columns[first].right <= p.left() {
		first++
	}
	last = first - 1
	for last+1 < len(g.columns) && g.columns[last+1].left < p.right() {
		last++
	}
	return first, last
}

// nearer reports whether p overlaps column c but is set between it and a neighbour.
func (g *grid) nearer(p phrase, c int) bool {
	col, em := g.columns[c], p[0].Size
	return math.Abs(p.left()-col.left) > em && math.Abs(p.right()-col.right) > em && math.Abs(p.mid()-col.mid()) > em
}

// flanked reports whether the columns on both sides of p, which stands before
// column next, are taken by other phrases of its line.
func (g *grid) flanked(l *line, p phrase, next int) bool {
	taken := func(c int) bool {
		return c < 0 || c >= len(g.columns) || slices.ContainsFunc(l.phrases, func(q phrase) bool {
			return q[0] != p[0] && g.columns[c].overlap(q.left(), q.right()) > 0
		})
	}
	return taken(next-1) && taken(next)
}

// mergeStaggered joins a column of prices with a close neighbour if no line
// fills both: one column whose cells are aligned in different ways.
func (g *grid) mergeStaggered(lines []*line) {
	for c := len(g.columns) - 2; c >= 0; c-- {
		a, b := g.columns[c], g.columns[c+1]
		both := slices.ContainsFunc(lines, func(l *line) bool {
			i := slices.IndexFunc(l.phrases, func(p phrase) bool { return a.overlap(p.left(), p.right()) > 0 })
			return i >= 0 && slices.ContainsFunc(l.phrases[i+1:], func(p phrase) bool { return b.overlap(p.left(), p.right()) > 0 })
		})
		prices := func(col span) bool {
			return slices.ContainsFunc(lines, func(l *line) bool {
				return slices.ContainsFunc(l.phrases, func(p phrase) bool { return col.overlap(p.left(), p.right()) > 0 && isPrice(p) })
			})
		}
		if !both && prices(a) && b.left-a.right < 1.5*lines[0].size && !g.rules.dividesX(a.right, b.left, lines[len(lines)-1].midY()) {
			g.columns = slices.Replace(g.columns, c, c+2, span{a.left, b.right})
		}
	}
}

// place assigns the line's phrases to columns.
func (g *grid) place(l *line) []piece {
	var pieces []piece
	for _, whole := range l.phrases {
		for _, p := range g.cutAtColumns(whole) {
			first, last := g.touched(p)
			if first > last {
				first = g.nearest(p, pieces)
				last = first
			}
			if n := len(pieces); n > 0 && first <= pieces[n-1].last {
				prev := &pieces[n-1]
				switch {
				case last > prev.last:
					first = prev.last + 1
				case prev.first < first:
					prev.last = first - 1
				default:
					prev.phrase = slices.Concat(prev.phrase, p)
					continue
				}
			}
			pieces = append(pieces, piece{p, first, last})
		}
	}
	return pieces
}

// nearest returns the closest column that the pieces before p have left free.
func (g *grid) nearest(p phrase, before []piece) int {
	best := 0
	if len(before) > 0 {
		best = min(before[len(before)-1].last+1, len(g.columns)-1)
	}
	for c := best + 1; c < len(g.columns); c++ {
		if g.columns[c].overlap(p.left(), p.right()) > g.columns[best].overlap(p.left(), p.right()) {
			best = c
		}
	}
	return best
}

// cutAtColumns cuts a phrase of cells that stand too close for a gap to show.
func (g *grid) cutAtColumns(p phrase) []phrase {
	first, last := g.touched(p)
	for c := first + 1; c <= last; c++ {
		before, col := g.columns[c-1], g.columns[c]
		for i := 1; i < len(p); i++ {
			a, b := p[i-1], p[i]
			if b.Right <= col.left || a.Left >= before.right && a.Right > col.left {
				continue
			}
			wide := b.Left-a.Right > 1.4*g.space*b.Size
			price := isPrice(p[i:]) && onlyFigures(p[i:]) && min(math.Abs(p.right()-g.columns[last].right), math.Abs(b.Left-col.left)) < 0.3*b.Size
			numbered := c == 1 && i == 1 && math.Abs(b.Left-col.left) < 0.15*b.Size && markerLength(p) == 1
			paired := (namesPriceColumn(p[:i]) || i == 1 && isTax(a.Text)) && (namesPriceColumn(p[i:]) || isTax(b.Text) && i == 1)
			if wide || price || numbered || paired {
				return append([]phrase{p[:i:i]}, g.cutAtColumns(p[i:])...)
			}
		}
	}
	return []phrase{p}
}

// figureColumns reports for each column whether it holds figures rather than labels.
func (g *grid) figureColumns(lines []*gridLine) []bool {
	balance := make([]int, len(g.columns))
	for _, l := range lines {
		for _, p := range l.pieces {
			switch {
			case isPrice(p.phrase):
				balance[p.first] += 4
			case isValue(p.phrase):
				balance[p.first]++
			case p.first == p.last && len(p.phrase[0].Text) > 3:
				balance[p.first]--
			}
		}
	}
	figures := make([]bool, len(balance))
	for c := 1; c < len(figures); c++ {
		figures[c] = balance[c] > 0
	}
	return figures
}

// widen extends text over the free columns of figures that it is centred on: a
// header over net and gross, or "auf Anfrage" in their place.
func (g *grid) widen(l *gridLine, figures []bool, header, upper bool) {
	if header && g.widenToRules(l) || upper && g.widenEvenly(l, figures) {
		return
	}
	for i := range l.pieces {
		p := &l.pieces[i]
		if !figures[p.first] || !figures[p.last] || isValue(p.phrase) || header && !upper && p.first == p.last && namesPriceColumn(p.phrase) {
			continue
		}
		lo, hi := 0, len(g.columns)-1
		if i > 0 {
			lo = l.pieces[i-1].last + 1
		}
		if i+1 < len(l.pieces) {
			hi = l.pieces[i+1].first - 1
		}
		em, own := p.phrase[0].Size, span{g.columns[p.first].left, g.columns[p.last].right}
		best := math.Abs(p.mid() - own.mid())
		if p.first == p.last && min(math.Abs(p.right()-own.right), math.Abs(p.left()-own.left)) < 0.2*em {
			continue
		}
		for first, from, to := p.first, p.first, p.last; first >= lo && figures[first]; first-- {
			for last := to; last <= hi && figures[last]; last++ {
				// Figures are set flush right, so their cells reach further left than they do.
				off := math.Abs(p.mid() - span{g.columns[first].left, g.columns[last].right}.mid())
				centred := !header && last-first > p.last-p.first && off < best+em && off < 1.5*em
				if (first < from || last > to) && (off < best-0.3*em || centred) {
					best, p.first, p.last = off, first, last
				}
			}
		}
	}
}

// widenToRules gives each title the columns between the vertical rules on either
// side of it, if there is a rule between every two titles and inside the table.
func (g *grid) widenToRules(l *gridLine) bool {
	divided := func(c int) bool { return g.rules.dividesX(g.columns[c-1].mid(), g.columns[c].mid(), l.midY()) }
	widened := slices.Clone(l.pieces)
	for i := range widened {
		p := &widened[i]
		for p.first > 0 && !divided(p.first) {
			p.first--
		}
		for p.last+1 < len(g.columns) && !divided(p.last+1) {
			p.last++
		}
		if p.first == 0 && p.last > l.pieces[i].last || i > 0 && p.first <= widened[i-1].last || p.first == 0 && l.pieces[i].first > 0 {
			return false
		}
	}
	l.pieces = widened
	return true
}

// widenEvenly deals out the columns of figures to the titles of an upper header
// line, however those are aligned, if each title has the same number under it.
func (g *grid) widenEvenly(l *gridLine, figures []bool) bool {
	start := slices.IndexFunc(l.pieces, func(p piece) bool { return figures[p.last] })
	if start < 0 {
		return false
	}
	titles := l.pieces[start:]
	from := titles[0].last
	for figures[from-1] && (start == 0 || l.pieces[start-1].last < from-1) {
		from--
	}
	count := len(figures) - from
	if len(titles) < 2 || count == len(titles) || count%len(titles) != 0 || slices.Contains(figures[from:], false) {
		return false
	}
	each := count / len(titles)
	for i, p := range titles {
		first, last := from+i*each, from+(i+1)*each-1
		under := span{g.columns[first].left, g.columns[last].right}
		off := min(math.Abs(p.left()-under.left), math.Abs(p.mid()-under.mid()), math.Abs(p.right()-under.right))
		if p.last < first || p.last > last || off > 4*l.size || each > 2 && off > 1.5*l.size {
			return false
		}
	}
	for i := range titles {
		titles[i].first, titles[i].last = from+i*each, from+(i+1)*each-1
	}
	return true
}
