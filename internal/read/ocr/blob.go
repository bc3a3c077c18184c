package ocr

import "image"

// A blob is a patch of connected ink: mostly a letter, a dot or a comma.
type blob struct {
	image.Rectangle
	area int // in pixels of ink
	runs int // of ink, row by row: area over runs is the width of a stroke
}

// blobs labels the runs of ink row by row, and unites those that touch.
func (b *bitmap) blobs() []blob {
	type run struct{ from, to, label int }
	var all []blob
	var parent []int
	find := func(i int) int {
		for parent[i] != i {
			parent[i] = parent[parent[i]]
			i = parent[i]
		}
		return i
	}
	var above, current []run
	for y := range b.height {
		row, next := b.row(y), 0
		for x := 0; x < len(row); x++ {
			if row[x] >= b.threshold {
				continue
			}
			r := run{from: x, label: -1}
			for x < len(row) && row[x] < b.threshold {
				x++
			}
			r.to = x
			for next < len(above) && above[next].to < r.from {
				next++
			}
			for i := next; i < len(above) && above[i].from <= r.to; i++ {
				if other := find(above[i].label); r.label < 0 {
					r.label = other
				} else if other != r.label {
					all[r.label].add(all[other])
					parent[other] = r.label
				}
			}
			if r.label < 0 {
				r.label = len(all)
				all, parent = append(all, blob{}), append(parent, r.label)
			}
			all[r.label].add(blob{image.Rect(r.from, y, r.to, y+1), r.to - r.from, 1})
			current = append(current, r)
		}
		above, current = current, above[:0]
	}
	roots := all[:0]
	for i, c := range all {
		if parent[i] == i {
			roots = append(roots, c)
		}
	}
	return roots
}

func (c *blob) add(o blob) {
	*c = blob{c.Union(o.Rectangle), c.area + o.area, c.runs + o.runs}
}
