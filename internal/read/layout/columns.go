package layout

import (
	"cmp"
	"math"
	"slices"
)

// A flow is a part of a page that reads from top to bottom.
type flow struct {
	*sheet
	lines  []*line
	tables []*table
}

func (s *sheet) flows() []flow { return append(flow{s, s.lines, s.tables}.split(0), s.boxes...) }

// A gutter is the white strip between two columns of text.
type gutter struct {
	x           float64
	top, bottom float64
	score       float64
}

// split cuts the flow at its best gutter into what stands above, left, right
// and below, and those again.
func (f flow) split(depth int) []flow {
	if len(f.lines)+len(f.tables) == 0 {
		return nil
	}
	g := f.bestGutter()
	if g.score == 0 || depth == 6 {
		return []flow{f}
	}
	part := func(r Rect) int {
		switch {
		case r.midY() < g.top:
			return 0
		case r.midY() > g.bottom:
			return 3
		case r.midX() < g.x:
			return 1
		}
		return 2
	}
	var words [4][]*Word
	var tables [4][]*table
	for _, w := range wordsOf(f.lines) {
		i := part(w.rect())
		words[i] = append(words[i], w)
	}
	for _, t := range f.tables {
		i := part(t.Rect)
		tables[i] = append(tables[i], t)
	}
	var flows []flow
	for i := range words {
		flows = append(flows, flow{f.sheet, f.makeLines(words[i]), tables[i]}.split(depth+1)...)
	}
	return flows
}

// bestGutter tries each place where several phrases or a ruled table begin,
// and each stretch down the page in which nothing crosses it.
func (f flow) bestGutter() (best gutter) {
	if len(f.lines) < 3 {
		return best
	}
	em := f.lines[len(f.lines)/2].size
	var starts []float64
	for _, l := range f.lines {
		for _, p := range l.phrases {
			if x := p.left(); x > 0.2*f.Width && x < 0.8*f.Width && !isValue(p) {
				starts = append(starts, x)
			}
		}
	}
	slices.Sort(starts)
	tried := math.Inf(-1)
	for i, x := range starts {
		if i+2 >= len(starts) || starts[i+2]-x > 2 || x-tried < em {
			continue
		}
		tried = x
		// Clause numbers and table borders may stand out to the left of the text.
		for _, back := range []float64{0.6 * em, 2.8 * em} {
			for _, stretch := range f.clearStretches(x-back, 0.2*em) {
				if g := f.judgeGutter(x-back, stretch, em); g.score > best.score {
					best = g
				}
			}
		}
	}
	return best
}

// clearStretches returns the runs of lines between the things that cross x.
func (f flow) clearStretches(x, clearance float64) [][]*line {
	var barriers []float64
	for _, t := range f.tables {
		if t.Left < x && t.Right > x {
			barriers = append(barriers, t.midY())
		}
	}
	for _, s := range f.rules.across {
		if s.covers(x, -10) {
			barriers = append(barriers, s.at)
		}
	}
	slices.Sort(barriers)
	var stretches [][]*line
	start := 0
	for i, l := range f.lines {
		for len(barriers) > 0 && barriers[0] < l.midY() {
			stretches, start, barriers = append(stretches, f.lines[start:i]), i, barriers[1:]
		}
		if slices.ContainsFunc(l.words, func(w *Word) bool { return w.Left < x+clearance && w.Right > x-clearance }) {
			stretches, start = append(stretches, f.lines[start:i]), i+1
		}
	}
	return slices.DeleteFunc(append(stretches, f.lines[start:]), func(s []*line) bool { return len(s) < 3 })
}

// A side is the text on one side of a gutter.
type side struct {
	Rect
	lines []phrase
}

func (s *side) add(r Rect, words phrase) {
	if s.Rect == (Rect{}) {
		s.Rect = r
	}
	s.Rect = s.Union(r)
	if len(words) > 0 {
		s.lines = append(s.lines, words)
	}
}

// evidence counts the lines that could not be a mere column of a table: prose
// that fills the width, and labels that have a price of their own.
func (s *side) evidence(width float64) (prose, priced int) {
	for _, words := range s.lines {
		n := 1
		if justifiedGap(words) > 0 {
			n = len(words)
		}
		for n < len(words) && words[n].Left-words[n-1].Right < 1.5*words[n].Size || n == 1 && n < len(words) && markerLength(words) == 1 {
			n++
		}
		switch text := words[:n]; {
		case onlyFigures(text):
		case n < len(words) && isPrice(words[n:min(n+2, len(words))]) && words.right()-s.Left < 1.2*width:
			priced++
		case n >= 3 && text.right()-s.Left > 0.8*width:
			prose++
		}
	}
	return prose, priced
}

// figures counts the lines that are nothing but a figure.
func (s *side) figures() (n int) {
	for _, words := range s.lines {
		if isValue(words) {
			n++
		}
	}
	return n
}

// judgeGutter scores the white strip at x. The gap between a table's labels and
// its prices is such a strip too, so both sides must read as text on their own
// and be about as wide as each other, unless one is solid prose.
func (f flow) judgeGutter(x float64, lines []*line, em float64) gutter {
	lines = f.trimStretch(lines, x, em)
	var left, right side
	for _, l := range lines {
		n, _ := slices.BinarySearchFunc(l.words, x, func(w *Word, x float64) int { return cmp.Compare(w.Left, x) })
		if n > 0 {
			left.add(Rect{l.Left, l.Top, l.words[n-1].Right, l.Bottom}, l.words[:n])
		}
		if n < len(l.words) {
			right.add(Rect{l.words[n].Left, l.Top, l.Right, l.Bottom}, l.words[n:])
		}
	}
	if len(left.lines) == 0 || len(right.lines) == 0 {
		return gutter{}
	}
	g := gutter{x: x, top: lines[0].Top, bottom: lines[len(lines)-1].Bottom}
	for _, t := range f.tables {
		if t.Bottom > g.top-2*em && t.Top < g.bottom+2*em && (t.Right < x || t.Left > x) {
			g.top, g.bottom = min(g.top, t.Top), max(g.bottom, t.Bottom)
			if t.Right < x {
				left.add(t.Rect, nil)
			} else {
				right.add(t.Rect, nil)
			}
		}
	}
	width := min(left.Width(), right.Width())
	ratio := right.Width() / left.Width()
	leftProse, leftPriced := left.evidence(width)
	rightProse, rightPriced := right.evidence(width)
	even := ratio > 0.72 && ratio < 1.35
	solid := max(leftProse, rightProse) >= 10 && (leftProse*10 >= len(left.lines)*7 || rightProse*10 >= len(right.lines)*7) && min(leftProse, rightProse) >= 4
	gap := right.Left - left.Right
	// The other column of a page may be a list of contents, or the last few lines.
	halves := math.Abs((left.Right+right.Left)/2-f.Width/2) < 0.05*f.Width && (rightProse >= 15 || leftProse >= 15 && rightPriced+right.figures() == 0)
	if gap < 0.7*em || (width < 12*em || !even && !solid) && !halves {
		return gutter{}
	}
	// Prices on the right alone belong to the labels on the left, unless there is much prose.
	if rightPriced > 0 && leftPriced == 0 && !halves && (rightProse < 2 || leftProse < 5 || leftProse*2 < len(left.lines)) {
		return gutter{}
	}
	if least := min(leftProse+leftPriced, rightProse+rightPriced); least >= 3 || halves {
		g.score = float64(leftProse+leftPriced+rightProse+rightPriced) + min(gap/em, 3)
	}
	return g
}

// trimStretch leaves out a letterhead above the columns, and a heading below
// columns that end level: a few lines that a gap across the page sets off.
func (f flow) trimStretch(lines []*line, x, em float64) []*line {
	gapAbove := func(i int) float64 {
		if slices.ContainsFunc(f.tables, func(t *table) bool { return t.Top < lines[i].Top && t.Bottom > lines[i-1].Bottom }) {
			return 0
		}
		return lines[i].Top - lines[i-1].Bottom
	}
	for i := min(4, len(lines)-3); i > 0; i-- {
		if gapAbove(i) > 2*em {
			lines = lines[i:]
			break
		}
	}
	for i := max(3, len(lines)-3); i < len(lines); i++ {
		level := slices.ContainsFunc(lines[i-3:i], func(l *line) bool { return l.Right > x })
		leftOnly := !slices.ContainsFunc(lines[i:], func(l *line) bool { return l.Right > x })
		if level && leftOnly && gapAbove(i) > 1.2*em {
			return lines[:i]
		}
	}
	return lines
}

// blocks reads the flow: its ruled tables, and the tables and prose between them.
func (f flow) blocks(body style) []*block {
	slices.SortStableFunc(f.tables, func(a, b *table) int { return cmp.Compare(a.Top, b.Top) })
	r := reader{sheet: f.sheet, body: body, margin: span{math.Inf(1), math.Inf(-1)}, leading: usualLeading(f.lines)}
	for _, l := range f.lines {
		r.margin = span{min(r.margin.left, l.Left), max(r.margin.right, l.Right)}
	}
	lines := f.lines
	for _, t := range f.tables {
		n := 0
		for n < len(lines) && lines[n].midY() < t.Top {
			n++
		}
		r.read(lines[:n-f.takeTitles(t, lines[:n])])
		r.addTable(t)
		lines = lines[n:]
	}
	r.read(lines)
	return r.blocks
}
