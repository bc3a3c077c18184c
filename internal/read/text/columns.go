package text

import (
	"slices"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/lex"
)

// unfoldColumns puts the two columns of a page, which a converter kept side by
// side, one after the other.
func unfoldColumns(lines []line) []line {
	seams := make([]seam, len(lines))
	for i := range lines {
		seams[i] = seamOf(&lines[i])
	}
	unfolded := make([]line, 0, len(lines))
	free, tried := 0, 0
	for i := 0; i < len(lines); i++ {
		if seams[i].gutter == 0 {
			continue
		}
		from := i
		for from > tried && !lines[from].afterBreak && clears(&lines[from-1], seams[i].gutter) {
			from--
		}
		gutters := append(slices.Repeat([]int{seams[i].gutter}, i-from), followGutter(lines[i:], seams[i:])...)
		to := from + len(gutters)
		if isTwoColumns(lines[from:to], seams[from:to], gutters) {
			unfolded = append(append(unfolded, lines[free:from]...), unfold(lines[from:to], gutters)...)
			free = to
		}
		i, tried = max(i, to-1), to
	}
	return append(unfolded, lines[free:]...)
}

// A seam is a gap in a line with something complete on either side of it.
type seam struct {
	gutter int  // the column before the right side, or 0 if the line has no seam
	prose  bool // both sides are running text
	rows   bool // both sides are a label with prices
}

func seamOf(l *line) seam {
	const narrowest = 24
	if l.end() < 2*narrowest || !l.flows() {
		return seam{}
	}
	isProse := func(p piece) bool {
		return p.to-p.from >= narrowest && len(p.words) >= 3 && lex.Values(p.words) == nil && (smallWords(p.words) >= 2 || lex.Dangles(p.words))
	}
	pieces := l.pieces()
	for i := 1; i < len(pieces); i++ {
		left, right := pieces[i-1], pieces[i]
		if right.from-left.to < 3 || right.from < narrowest {
			continue
		}
		afterRow := i > 1 && lex.Values(left.words) != nil && endsInPrice(left.words)
		switch {
		case len(pieces) == 2 && isProse(left) && isProse(right):
			return seam{gutter: right.from - 1, prose: true}
		case !afterRow:
		case i+1 == len(pieces) && isProse(right):
			return seam{gutter: right.from - 1}
		case i+1 < len(pieces) && right.to-right.from >= 10 && lex.Values(right.words) == nil && !isUnitCell(right.words) && !isRemark(right.words) && endsInPrice(pieces[i+1].words):
			return seam{gutter: right.from - 1, rows: true}
		}
	}
	return seam{}
}

// followGutter returns the gutter of each line from the first on, for as long as
// there is one. A converter shifts it where a table needs more room.
func followGutter(lines []line, seams []seam) (gutters []int) {
	const reach, drift = 8, 16
	gutter := seams[0].gutter
	for i := range lines {
		if i > 0 && lines[i].afterBreak {
			break
		}
		choices := []int{gutter}
		if next := slices.IndexFunc(seams[i:min(len(seams), i+reach)], func(s seam) bool { return s.gutter > 0 }); next >= 0 {
			// The wider gutter goes first, since the narrower may cut a row of the left side.
			if other := seams[i+next].gutter; max(other-gutter, gutter-other) <= drift {
				choices = []int{max(gutter, other), min(gutter, other)}
			}
		}
		chosen := slices.IndexFunc(choices, func(g int) bool { return clears(&lines[i], g) })
		if chosen < 0 {
			break
		}
		if gutters = append(gutters, choices[chosen]); slices.Contains(choices, seams[i].gutter) {
			gutter = seams[i].gutter
		}
	}
	return gutters
}

// isTwoColumns tells the columns of a page from those of a table. The cells of a
// table may be sentences too, but seldom run on for lines or have titles among them.
func isTwoColumns(lines []line, seams []seam, gutters []int) bool {
	var paired, prose, rows, wrapped, titles int
	for i, l := range lines {
		if seams[i].gutter > 0 {
			paired++
		}
		if seams[i].prose {
			prose++
		}
		if seams[i].rows {
			rows++
		}
		cut := rightOf(&l, gutters[i])
		if cut < len(l.words) && (lex.Dangles(l.words) || lex.Dangles(l.words[:cut])) {
			wrapped++
		}
		if number, _ := clause.Number(l.words[cut:]); clause.Depth(number) > 0 {
			titles++
		}
	}
	return paired*15 >= len(lines) && (rows >= 2 || paired >= 3 && (prose >= 3 && wrapped >= 2 || titles >= 2))
}

// rightOf returns the index of the first word right of the gutter, allowing for
// a clause number that hangs into it.
func rightOf(l *line, gutter int) int {
	const hanging = 7
	for i, c := range l.columns {
		if c.to > gutter || c.from >= gutter-hanging && (i == 0 || l.wideGap(i)) && clause.Alone(l.words[i:i+1]) {
			return i
		}
	}
	return len(l.words)
}

// clears reports whether the line leaves the gutter open. A row with its label on
// one side and its prices on the other does not.
func clears(l *line, gutter int) bool {
	i := rightOf(l, gutter)
	if i > 0 && i < len(l.words) && lex.Values(l.words[i:]) != nil && !isSentence(l.words[:i]) && !endsInPrice(l.words[:i]) {
		return false
	}
	return l.flows() && (i == len(l.words) || l.columns[i].from >= gutter-8 && (i == 0 || l.wideGap(i)))
}

func unfold(lines []line, gutters []int) []line {
	gutter := slices.Min(gutters)
	var sides [2][]line
	var skipped [2]int
	for i, l := range lines {
		cut := rightOf(&l, gutters[i])
		for side, r := range [...]wordRange{{0, cut}, {cut, len(l.words)}} {
			if r.from == r.to {
				skipped[side]++
				continue
			}
			half := l
			half.moved = true
			half.words, half.columns = slices.Clip(l.words[r.from:r.to]), slices.Clone(l.columns[r.from:r.to])
			half.words[len(half.words)-1].LineEnd = true
			// Columns whose lines are not level take turns, so one skipped line is no gap.
			half.afterBlank, skipped[side] = l.afterBlank || skipped[side] > 1, 0
			if side == 1 {
				half.role, half.afterBreak = plain, len(sides[1]) == 0
				for i, c := range half.columns {
					half.columns[i] = extent{c.from - gutter, c.to - gutter}
				}
			}
			sides[side] = append(sides[side], half)
		}
	}
	return append(sides[0], sides[1]...)
}
