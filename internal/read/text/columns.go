package text

import (
	"slices"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/lex"
)

// unfoldColumns puts two columns of prose, which a converter kept side by side,
// one after the other.
func unfoldColumns(lines []line) []line {
	unfolded := make([]line, 0, len(lines))
	free, tried := 0, 0
	for i := 0; i < len(lines); i++ {
		gutter := gutterOf(&lines[i])
		if gutter == 0 {
			continue
		}
		from, to, paired, wrapped := i, i, 0, 0
		for from > tried && !lines[from].afterBreak && clears(&lines[from-1], gutter) {
			from--
		}
		for ; to < len(lines) && clears(&lines[to], gutter) && (to == i || !lines[to].afterBreak); to++ {
			if gutterOf(&lines[to]) > 0 {
				paired++
			}
			// The cells of a table may be sentences too, but seldom run on for lines.
			if cut := rightOf(&lines[to], gutter); cut < len(lines[to].words) && (lex.Dangles(lines[to].words) || lex.Dangles(lines[to].words[:cut])) {
				wrapped++
			}
		}
		if paired >= 3 && paired*15 >= to-from && wrapped >= 2 {
			unfolded = append(append(unfolded, lines[free:from]...), unfold(lines[from:to], gutter)...)
			free = to
		}
		i, tried = max(i, to-1), to
	}
	return append(unfolded, lines[free:]...)
}

// gutterOf returns the column before the second of two runs of prose on the
// line, or 0.
func gutterOf(l *line) int {
	const narrowest = 24
	if l.end() < 2*narrowest || !l.flows() {
		return 0
	}
	cuts := l.segments()
	if len(cuts) != 3 {
		return 0
	}
	left, right := l.piece(0, cuts[1]), l.piece(cuts[1], len(l.words))
	isProse := func(p piece) bool {
		return p.to-p.from >= narrowest && len(p.words) >= 3 && lex.Values(p.words) == nil && (smallWords(p.words) >= 2 || lex.Dangles(p.words))
	}
	if right.from-left.to < 3 || !isProse(left) || !isProse(right) {
		return 0
	}
	return right.from - 1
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

func unfold(lines []line, gutter int) []line {
	var sides [2][]line
	var skipped [2]int
	for _, l := range lines {
		cut := rightOf(&l, gutter)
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
