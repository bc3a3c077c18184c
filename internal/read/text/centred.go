package text

import (
	"cmp"
	"slices"

	"navatlas/internal/read/grid"
)

// A centred is a cell that is merged over several rows and stands at half their
// height, left of their labels. Read as a title, it would head the wrong rows.
type centred struct {
	piece
	height int // in half rows: 0 beside the first row, 1 between it and the second
}

// takeCentred removes such cells from the table's rows. It returns the cells
// that open each row instead, or nil if the table is not built that way.
func (t *spaced) takeCentred() [][]grid.Cell {
	first := t.body[0]
	if !t.aligned || len(first.keys) != 1 {
		return nil
	}
	labels := first.keys[0].from
	var cells []centred
	var body []row
	for i := t.from; i < t.to; i++ {
		pieces, height := t.lines[i].pieces(), 2*len(body)-1
		if t.rows[i] != nil {
			r := *t.rows[i]
			if len(r.keys) == 0 {
				return nil
			}
			last := len(r.keys) - 1
			pieces, r.keys, height = r.keys[:last], r.keys[last:], height+1
			body = append(body, r)
		}
		for _, p := range pieces {
			if p.to >= labels {
				return nil
			}
			cells = append(cells, centred{p, height})
		}
	}
	openers := spanCentred(cells, len(body))
	if openers != nil {
		t.body = body
	}
	return openers
}

// spanCentred lets each cell reach as far down as it does up. That must fill
// every column exactly.
func spanCentred(cells []centred, rows int) [][]grid.Cell {
	if len(cells) == 0 {
		return nil
	}
	slices.SortStableFunc(cells, func(a, b centred) int { return cmp.Compare(a.from, b.from) })
	openers := make([][]grid.Cell, rows)
	for len(cells) > 0 {
		n := 1
		for n < len(cells) && cells[n].overlap(cells[0].extent) > 0 {
			n++
		}
		slices.SortStableFunc(cells[:n], func(a, b centred) int { return cmp.Compare(a.height, b.height) })
		top := 0
		for _, c := range cells[:n] {
			bottom := c.height - top
			if bottom < top || bottom >= rows {
				return nil
			}
			openers[top] = append(openers[top], grid.Cell{Text: c.words, RowSpan: bottom - top + 1})
			top = bottom + 1
		}
		if top != rows {
			return nil
		}
		cells = cells[n:]
	}
	return openers
}
