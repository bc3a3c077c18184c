package layout

import (
	"slices"

	"navatlas/model"
)

// A sequence gathers the blocks of the flows in reading order. Margins wait
// until it is clear whether the block before them goes on after them.
type sequence struct {
	blocks  []*block
	waiting []*block
	last    *block // that is no margin
	scanned bool   // so sizes are estimates
}

func (s *sequence) addMargins(lines []*line) {
	for _, l := range separate(lines) {
		s.waiting = append(s.waiting, &block{kind: model.Margin, lines: []*line{l}})
	}
}

func (s *sequence) addFlow(blocks []*block) {
	if s.last != nil && len(blocks) > 0 && s.last.join(blocks[0], s.scanned) {
		blocks = blocks[1:]
	}
	if len(blocks) > 0 {
		s.blocks = append(s.finish(), blocks...)
		s.last = blocks[len(blocks)-1]
	}
}

func (s *sequence) finish() []*block {
	s.blocks, s.waiting = append(s.blocks, s.waiting...), nil
	return s.blocks
}

// join appends next, the first block of a page or column, if it continues b.
func (b *block) join(next *block, scanned bool) bool {
	if b.table != nil || next.table != nil {
		return b.table != nil && next.table != nil && b.table.join(next.table)
	}
	if b.kind == model.Heading || next.kind != model.Paragraph {
		return false
	}
	above, l := b.lines[len(b.lines)-1], next.lines[0]
	last := above.words.end().Text
	midSentence := !endsSentence(last) && startsLower(l.words[0].Text) && markerLength(l.words) == 0 && len(above.words) >= 5
	if (!scanned || !midSentence) && (endsSentence(last) && !startsLower(l.words[0].Text) || !sameSize(above, l) ||
		!dangles(last) && (!b.open || markerLength(l.words) > 0)) {
		return false
	}
	b.lines, b.open = append(b.lines, next.lines...), next.open
	return true
}

// join appends the rows of next, less a repeated header, if it has the same
// columns and no header of its own.
func (t *table) join(next *table) bool {
	rows := next.rows
	if len(next.columns) != len(t.columns) {
		if rows = next.rowsIn(t.columns); rows == nil {
			return false
		}
	}
	repeated := 0
	for header := min(t.headerRows(), len(rows)); repeated < header && slices.EqualFunc(t.rows[repeated], rows[repeated], sameText); {
		repeated++
	}
	if repeated == 0 && (next.opensWithHeader() || len(next.columns) == len(t.columns) && !t.isAsWideAs(next)) {
		return false
	}
	t.rows = append(t.rows, rows[repeated:]...)
	return true
}

func sameText(a, b *cell) bool {
	if a == nil || b == nil {
		return a == b
	}
	return slices.EqualFunc(a.words, b.words, func(v, w *Word) bool { return v.Text == w.Text })
}

func (t *table) opensWithHeader() bool {
	if t.headerRows() == 0 {
		return false
	}
	row := t.rows[0]
	titles, bold := 0, true
	for c, at := range row {
		if at == nil || c > 0 && at == row[c-1] {
			continue
		}
		if c > 0 && namesPriceColumn(at.words) {
			return true
		}
		titles++
		bold = bold && phrase(at.words).bold()
	}
	return titles == len(row) || bold && titles > 1 && row[len(row)-1] != nil
}

func (t *table) isAsWideAs(next *table) bool {
	return next.Width() > 0.8*t.Width() && next.Width() < 1.25*t.Width()
}

// rowsIn spreads the rows over the columns of a table that has more, because one
// of them is blank in this part. It returns nil if they do not line up.
func (t *table) rowsIn(columns []span) [][]*cell {
	places := make([]int, len(t.columns))
	for c, col := range t.columns {
		overlaps := func(o span) bool { return o.overlap(col.left, col.right) > snap }
		at := slices.IndexFunc(columns, overlaps)
		if at < 0 || c > 0 && at <= places[c-1] || slices.ContainsFunc(columns[at+1:], overlaps) {
			return nil
		}
		places[c] = at
	}
	rows := make([][]*cell, len(t.rows))
	for r, row := range t.rows {
		rows[r] = make([]*cell, len(columns))
		for c, at := range row {
			rows[r][places[c]] = at
		}
	}
	return rows
}
