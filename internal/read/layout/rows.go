package layout

import (
	"math"
	"slices"
)

// A body holds what is known about a table's lines while they are sorted into rows.
type body struct {
	*grid
	lines   []*gridLine
	figures []bool
	anchor  []bool    // the line has figures, so it is the heart of a row
	limits  []float64 // the right margin of each column's text
	ruled   bool      // rules or shading divide the rows
	step    float64   // the least distance between two rows, if they are padded
}

// certain is the strength of a link that no wording can outweigh.
const certain = 100

// bodyRows sorts lines into rows. Each pair of neighbouring lines gets a link,
// positive if they seem to share a row; between two lines with figures the
// weakest link is cut whatever its strength.
func (g *grid) bodyRows(lines []*gridLine) [][]*cell {
	b := g.newBody(lines)
	links := make([]float64, len(lines)) // links[i] ties line i to the one above
	for i := 1; i < len(lines); i++ {
		links[i] = b.link(i)
	}
	lean, centred := b.lean(links), b.centred(links)
	previous := -1
	for i := range lines {
		if !b.anchor[i] {
			continue
		}
		if previous >= 0 && !b.interlocks(previous, i) {
			weight := func(j int) float64 {
				switch j {
				case previous + 1:
					return links[j] + lean
				case i:
					return links[j] - lean
				}
				return links[j] + math.Abs(lean)
			}
			weakest := previous + 1
			for j := previous + 2; j <= i; j++ {
				if weight(j) <= weight(weakest) {
					weakest = j
				}
			}
			links[weakest] = -certain
		}
		if centred {
			b.mirror(links, i)
		}
		previous = i
	}

	var groups [][]*gridLine
	for i, l := range lines {
		if links[i] <= 0 {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], l)
	}
	rows := make([][]*cell, len(groups))
	for r, group := range groups {
		rows[r] = g.row(group)
	}
	b.mergeDown(rows, groups)
	b.spreadCentred(rows, groups)
	return rows
}

func (g *grid) newBody(lines []*gridLine) *body {
	b := &body{grid: g, lines: lines, figures: g.figureColumns(lines), anchor: make([]bool, len(lines))}
	b.limits = make([]float64, len(g.columns))
	for c := range b.limits {
		// Where every label is short, none of them has wrapped.
		if c+1 < len(g.columns) {
			b.limits[c] = (g.columns[c].left + g.columns[c+1].left) / 2
		}
	}
	textOnly := !slices.Contains(b.figures, true)
	for i, l := range lines {
		for _, p := range l.pieces {
			if p.first == p.last {
				b.limits[p.first] = max(b.limits[p.first], p.right())
			}
			if b.figures[p.first] && !b.finishesCell(i, p) || textOnly && len(l.pieces) > 1 && p.first == 0 {
				b.anchor[i] = true
			}
		}
	}

	var pairs, divided int
	previous, step, tightest := -1, math.Inf(1), math.Inf(1)
	for i := range lines {
		if i > 0 && b.pitch(i) > 0.85*lines[i].size {
			tightest = min(tightest, b.pitch(i))
		}
		if !b.anchor[i] {
			continue
		}
		if previous >= 0 {
			pairs++
			if g.rules.dividesY(lines[previous].line, lines[i].line, lines[i].pieces[len(lines[i].pieces)-1].mid()) {
				divided++
			}
			widest := 0.0
			for j := previous + 1; j <= i; j++ {
				widest = max(widest, b.pitch(j))
			}
			if widest > 0.85*lines[i].size {
				step = min(step, widest)
			}
		}
		previous = i
	}
	b.ruled = divided > 0 && divided*10 >= pairs*7
	if pairs > 0 && (step > 1.08*tightest || step > 1.5*lines[0].size) && !math.IsInf(step, 1) {
		b.step = step
	}
	return b
}

func (b *body) pitch(i int) float64 { return b.lines[i].base - b.lines[i-1].base }

// finishesCell reports whether p is the second line of a cell among the
// figures: "Aufwand" under "nach", or a unit or bracketed price under a price.
func (b *body) finishesCell(i int, p piece) bool {
	bracketed := p.phrase[0].Text[0] == '('
	for j := i - 1; j >= max(0, i-2) && b.lines[i].base-b.lines[j].base < 1.45*b.lines[i].size; j-- {
		for _, above := range b.lines[j].pieces {
			if above.first > p.last || above.last < p.first {
				continue
			}
			alone := b.figures[b.lines[i].pieces[0].first]
			return bracketed || !isValue(p.phrase) && (alone || dangles(above.end().Text))
		}
	}
	return false
}

// interlocks reports whether two lines of figures are one row, in which some
// cells are set half a line lower than the others.
func (b *body) interlocks(i, j int) bool {
	if b.lines[j].base-b.lines[i].base > 0.8*b.lines[j].size {
		return false
	}
	return !slices.ContainsFunc(b.lines[i].pieces, func(p piece) bool {
		return slices.ContainsFunc(b.lines[j].pieces, func(q piece) bool { return p.first <= q.last && q.first <= p.last })
	})
}

// link weighs whether line i goes on with the row of the line above.
func (b *body) link(i int) float64 {
	upper, lower := b.lines[i-1], b.lines[i]
	x := b.columns[len(b.columns)-1].mid()
	switch pitch := b.pitch(i); {
	case b.rules.dividesY(upper.line, lower.line, x), b.rules.dividesY(upper.line, lower.line, lower.pieces[0].mid()):
		return -certain
	case !b.anchor[i-1] && upper.words.bold() && !lower.pieces[0].bold() && upper.size > 1.1*lower.size:
		return -certain / 2 // a heading in larger type
	case b.liesBetweenRows(i):
		return certain / 4
	case pitch < 0.85*lower.size:
		return certain - pitch/lower.size
	case b.ruled && pitch < 1.7*lower.size:
		return certain/2 + b.wording(i)
	case b.step > 0 && pitch < 0.94*b.step:
		return certain/4 + b.wording(i)
	case b.step > 0, pitch > 1.7*lower.size:
		return -certain / 4
	}
	return b.wording(i)
}

// liesBetweenRows reports whether line i has a column to itself, midway between
// two rows that are no further apart than rows are: a label for both of them.
func (b *body) liesBetweenRows(i int) bool {
	if b.anchor[i] || !b.anchor[i-1] || i+1 == len(b.lines) || !b.anchor[i+1] {
		return false
	}
	l := b.lines[i]
	column := l.pieces[len(l.pieces)-1].last
	free := func(o *gridLine) bool { return o.pieces[0].first > column && !b.figures[o.pieces[0].first] }
	return free(b.lines[i-1]) && free(b.lines[i+1]) && b.pitch(i) < 1.08*l.size && math.Abs(b.pitch(i)-b.pitch(i+1)) < 0.2*l.size
}

// wording weighs, where spacing says nothing, whether the label of line i reads
// as the rest of the label above it.
func (b *body) wording(i int) (score float64) {
	lower := b.lines[i]
	p, numbered := lower.pieces[0], markerLength(lower.words) > 0
	// A position number in a column of its own sinks with the price, so that
	// beside a price it does not prove that the row begins here.
	if numbered && b.anchor[i] && len(lower.pieces) > 2 && len(p.phrase) == 1 {
		p, numbered, score = lower.pieces[1], false, -0.7
	}
	if b.figures[p.first] {
		return 2
	}
	n := slices.IndexFunc(b.lines[i-1].pieces, func(q piece) bool { return q.first <= p.last && p.first <= q.last })
	if n < 0 {
		if b.anchor[i] || p.first == 0 {
			return -3
		}
		return 0.5
	}
	above := b.lines[i-1].pieces[n]
	first, last := p.phrase[0], above.end().Text
	if above.bold() != p.bold() || numbered && !dangles(last) {
		return -6
	}
	if b.titlesGroup(i) && !dangles(last) {
		return -3
	}
	if score -= 2; above.wraps(first, b.limits[above.last]) {
		score += 3
	}
	switch {
	case dangles(last):
		score += 4
	case endsSentence(last):
		score -= 2.5
	}
	if startsLower(first.Text) || first.Text[0] == '(' {
		// Many a row begins "je Meter", but no row without figures does.
		if score += 0.5; !b.anchor[i] {
			score += 2
		}
	}
	if p.left() < above.left()-0.5*first.Size {
		score -= 3
	}
	return score
}

// titlesGroup reports whether line i stands between a row and further rows that
// are indented under it, or that are the first with a bullet.
func (b *body) titlesGroup(i int) bool {
	if b.anchor[i] || !b.anchor[i-1] || i+1 == len(b.lines) || !b.anchor[i+1] {
		return false
	}
	above, l, next := b.lines[i-1], b.lines[i], b.lines[i+1]
	if l.Left > above.Left+0.5*l.size || next.pieces[0].first != l.pieces[0].first {
		return false
	}
	return next.Left > l.Left+0.5*l.size || isBullet(next.words[0].Text) && !isBullet(above.words[0].Text)
}

// lean is positive if the table's figures stand on the first line of their
// labels, and negative if on the last. It settles the doubtful lines by the
// clear ones.
func (b *body) lean(links []float64) float64 {
	sum := 0.1
	for i := 1; i < len(links); i++ {
		switch vote := min(max(links[i], -3), 3); {
		case b.anchor[i-1] && !b.anchor[i]:
			sum += vote
		case !b.anchor[i-1] && b.anchor[i]:
			sum -= vote
		}
	}
	return min(max(sum/2, -1.5), 1.5)
}

// centred reports whether the figures stand at mid-height of their labels: some
// clearly have lines above and below, and none has them on one side only.
func (b *body) centred(links []float64) bool {
	found := false
	for i := range links {
		if !b.anchor[i] {
			continue
		}
		openAbove, openBelow := i > 0 && !b.anchor[i-1] && links[i] > -10, i+1 < len(links) && !b.anchor[i+1] && links[i+1] > -10
		above, below := openAbove && links[i] > 0, openBelow && links[i+1] > 0
		if above && links[i] > 2 && !openBelow || below && links[i+1] > 2 && !openAbove {
			return false
		}
		found = found || above && below && (links[i] > certain*0.9 || i == 1 || i == len(links)-2)
	}
	return found
}

// mirror gives the row of line i as much below its figures as it has above,
// wherever that is in doubt.
func (b *body) mirror(links []float64, i int) {
	top := i
	for top > 0 && !b.anchor[top-1] && links[top] > -3 {
		links[top] = max(links[top], 1)
		top--
	}
	bottom := 2*b.lines[i].base - b.lines[top].base + 0.3*b.lines[i].size
	for j := i + 1; j < len(links) && !b.anchor[j] && links[j] > -10; j++ {
		if b.lines[j].base > bottom {
			links[j] = -certain
			break
		}
		links[j] = certain
	}
}

// row gathers the pieces of some lines into cells.
func (g *grid) row(lines []*gridLine) []*cell {
	row := make([]*cell, len(g.columns))
	// Pieces of several columns come second, and take only what is still free.
	home := map[*Word]*cell{}
	for _, wide := range []bool{false, true} {
		for _, l := range lines {
			for _, p := range l.pieces {
				if wide != (p.last > p.first) {
					continue
				}
				if row[p.first] == nil {
					row[p.first] = &cell{}
				}
				home[p.phrase[0]] = row[p.first]
				for c := p.first + 1; c <= p.last && (row[c] == nil || row[c] == row[p.first]); c++ {
					row[c] = row[p.first]
				}
			}
		}
	}
	for _, l := range lines {
		for _, p := range l.pieces {
			home[p.phrase[0]].add(p.phrase)
		}
	}
	return row
}
