package layout

import (
	"math"
	"slices"

	"navatlas/model"
)

// A reader turns the lines of one flow into blocks.
type reader struct {
	*sheet
	body    style
	margin  span    // of the flow's text
	leading float64 // from baseline to baseline in a paragraph, in ems
	blocks  []*block
}

func (r *reader) addTable(t *table) {
	r.blocks = append(r.blocks, &block{kind: model.TableGrid, table: t})
}

// read finds the tables that have no grid of rules. A table grows from lines
// with several phrases; whatever it does not take is prose.
func (r *reader) read(lines []*line) {
	done := 0
	for i := 0; i < len(lines); i++ {
		if !r.isTabular(lines[i]) {
			continue
		}
		end := r.tableEnd(lines, i)
		if !isTable(lines[i:end]) {
			i = max(i, end-20) // a short table may still end the run
			continue
		}
		edge := valueEdge(lines[i:end])
		start := done + r.tableStart(lines[done:end], i-done, edge)
		end += r.tail(lines[start:], end-start, edge)
		if t := r.alignedTable(lines[start:end]); t != nil {
			r.readProse(lines[done:start])
			r.addTable(t)
			done = end
		}
		i = end - 1
	}
	r.readProse(lines[done:])
}

// isTabular reports whether a line has several cells, or a price or header far from the margin.
func (r *reader) isTabular(l *line) bool {
	return len(l.parts()) > 1 || (l.hasPrice() || l.namesPrices()) && l.Left > r.margin.left+10*l.size
}

// isTable tells a table from a letterhead, a signature line or loose justified text.
func isTable(lines []*line) bool {
	var values, several int
	for _, l := range lines {
		if l.hasPrice() {
			return true
		}
		if l.hasValue() {
			values++
		}
		if len(l.parts()) > 1 {
			several++
		}
	}
	if values < 2 && several < 3 {
		return false
	}
	aligned := 0
	var previous *line
	for _, l := range lines {
		if len(l.parts()) > 1 {
			if previous != nil && linesUp(previous, l) {
				aligned++
			}
			previous = l
		}
	}
	return aligned > 0 && aligned*2 >= several
}

// linesUp reports whether the later cells of b stand under cells of a.
func linesUp(a, b *line) bool {
	parts := b.parts()
	if len(parts) > 1 {
		parts = parts[1:]
	}
	n := 0
	for _, q := range parts {
		if slices.ContainsFunc(a.phrases, func(p phrase) bool {
			return min(math.Abs(p.left()-q.left()), math.Abs(p.right()-q.right()), math.Abs(p.mid()-q.mid())) < 0.5*b.size
		}) {
			n++
		}
	}
	return n*2 >= len(parts)
}

// valueEdge returns where the figures of these lines begin. Labels stay left of it.
func valueEdge(lines []*line) float64 {
	none := math.Inf(1)
	price, figure, last := none, none, none
	for _, l := range lines {
		parts := l.parts()
		for i, p := range parts {
			if isPrice(p) && l.hasPrice() {
				price = min(price, p.left())
			} else if i > 0 && isValue(p) {
				figure = min(figure, p.left())
			}
		}
		if len(parts) > 1 {
			last = min(last, parts[len(parts)-1].left())
		}
	}
	switch {
	case price != none:
		return price
	case figure != none:
		return figure
	}
	return last
}

// runsAcross reports whether a line of one phrase runs from the labels into the figures.
func runsAcross(l *line, edge float64) bool {
	return l.Left < edge-6*l.size && l.Right > edge+0.5*l.size
}

// tableEnd returns the end of the last tabular line of the table that begins at start.
func (r *reader) tableEnd(lines []*line, start int) int {
	last := start
	var latest *line // with figures
	headed := false
	for i := start; i < len(lines); i++ {
		l := lines[i]
		if i > start && (l.Top-lines[i-1].Bottom > 4*l.size || i-last > 8) {
			break
		}
		if !r.isTabular(l) {
			continue
		}
		if i > start && !r.goesOn(lines[last:i+1], latest, headed) {
			break
		}
		last = i
		if isBodyLine(lines[i:]) {
			latest = l
		} else if latest == nil {
			headed = true
		}
	}
	return last + 1
}

// isBodyLine reports whether the first of the lines is a row with figures. A
// header has figures too ("bis 100 A"), but is bold or stands over the prices only.
func isBodyLine(lines []*line) bool {
	l := lines[0]
	if l.hasPrice() {
		return true
	}
	return l.hasValue() && !l.namesPrices() && !l.words.bold() &&
		!slices.ContainsFunc(lines[1:min(len(lines), 5)], func(o *line) bool { return o.hasPrice() && o.Left < l.Left-8*l.size })
}

// goesOn reports whether the last of the lines belongs to the same table as the
// first. Both are tabular, and those between them are not.
func (r *reader) goesOn(lines []*line, figures *line, headed bool) bool {
	first, next := lines[0], lines[len(lines)-1]
	edge := valueEdge([]*line{next})
	if figures != nil {
		edge = valueEdge([]*line{figures})
		titles := !next.hasValue() && next.words.bold() && !figures.words.bold() && next.phrases[len(next.phrases)-1].left() > edge-4*next.size
		if titles || next.namesPrices() {
			return false // a new header
		}
		if next.hasValue() {
			edge = valueEdge([]*line{figures, next})
		}
	}
	loose := false
	for i := 1; i < len(lines); i++ {
		l, above := lines[i], lines[i-1]
		loose = loose || l.Top-above.Bottom > 1.6*l.size
		if l == next {
			break
		}
		boxed := r.rules.dividesY(above, l, edge+1) && r.rules.dividesY(l, lines[i+1], edge+1) && l.Top-above.Bottom < l.size && lines[i+1].Top-l.Bottom < l.size
		switch {
		case boxed:
		case runsAcross(l, edge), l.size > 1.4*max(first.size, next.size):
			return false
		case r.isHeading([]*line{l}) && (!headed && !next.words.bold() || !next.hasValue() && l.size > 1.12*next.size):
			return false
		case figures == nil && !first.namesPrices() && next.namesPrices() && next.base-first.base > 3*next.size:
			return false // a letterhead above the header
		}
	}
	if figures == nil {
		return !loose || first.namesPrices() || linesUp(first, next)
	}
	return linesUp(figures, next) || !loose && (len(lines) == 2 || next.hasValue() || next.Right < edge)
}

// tableStart goes back from the first tabular line over the upper lines of its
// header or of its label.
func (r *reader) tableStart(lines []*line, first int, edge float64) int {
	left := math.Inf(1)
	for _, l := range lines[first:] {
		left = min(left, l.Left)
	}
	overFigures := func(l *line) bool {
		return l.Left > max(left+4*l.size, edge-8*l.size) && l.Right > edge && len(l.words) <= 8
	}
	for ; first > 0; first-- {
		above, l := lines[first-1], lines[first]
		pitch := (l.base - above.base) / l.size
		switch {
		case pitch < 0.85:
		case above.size > 1.12*l.size:
			return first
		case overFigures(above) && pitch < 2.4:
		case first > 1 && overFigures(lines[first-2]) && l.base-lines[first-2].base < 2.4*l.size: // a title at mid-height of the header
		case r.rules.dividesY(above, l, above.Left+1), pitch > 1.12*r.leading, above.words.bold() != l.phrases[0].bold():
			return first
		case l.Left > edge-l.size && l.hasPrice(): // a price on a line of its own
		case l.namesPrices(), endsSentence(above.words.end().Text), markerLength(l.words) > 0:
			return first
		case dangles(above.words.end().Text), above.words.wraps(l.words[0], edge-2*l.size):
		case startsLower(l.words[0].Text) && first+1 == len(lines) && !r.isHeading([]*line{above}):
		default:
			return first
		}
	}
	return 0
}

// tail counts the lines after the last tabular one that finish its cells.
func (r *reader) tail(lines []*line, end int, edge float64) int {
	limit := labelLimit(lines[:end], edge)
	label := lines[end-1]
	if label.Left > edge-label.size && end > 1 {
		label = lines[end-2]
	}
	for i := end; i < len(lines); i++ {
		above, l := lines[i-1], lines[i]
		if r.isTabular(l) || runsAcross(l, edge) || r.rules.dividesY(above, l, l.Left+1) {
			return i - end
		}
		if i+1 < len(lines) && lines[i+1].namesPrices() && l.Left > label.Left+4*l.size && !startsLower(l.words[0].Text) && l.Right < edge {
			return i - end // the caption of the next table
		}
		text := label.parts()[0]
		switch pitch := (l.base - above.base) / l.size; {
		case pitch < 0.85:
		case (l.base-label.base)/l.size > 1.12*r.leading, markerLength(l.words) > 0, l.words.bold() != text.bold(),
			l.Left < text.left()-0.5*l.size, isFootnoteMark(string([]rune(l.words[0].Text)[:1])):
			return i - end
		case l.Left > text.right(), dangles(text.end().Text), startsLower(l.words[0].Text), l.words[0].Text[0] == '(':
		case !text.wraps(l.words[0], limit) || endsSentence(l.words.end().Text) && len(l.words) > 3:
			return i - end
		}
		label = l
	}
	return len(lines) - end
}

// labelLimit estimates the right margin of the labels: the end of the longest,
// if that comes anywhere near the figures.
func labelLimit(lines []*line, edge float64) float64 {
	limit := math.Inf(-1)
	for _, l := range lines {
		if p := l.parts()[0]; p.right() < edge {
			limit = max(limit, p.right(), (p.left()+edge)/2)
		}
	}
	return limit
}
