package ocr

import (
	"image"
	"slices"

	"navatlas/internal/read/layout"
)

// faint is the brightness below which a pixel may belong to a rule. Hairlines
// come out paler than text.
const faint = 222

// takeRules finds the ruling lines, and erases them.
func (b *bitmap) takeRules() []layout.Rect {
	runs, down := b.longRuns(false, b.pixels(16)), b.longRuns(true, b.pixels(10))
	// A short run is the top of a narrow cell if a long one lies in line with it.
	across := slices.DeleteFunc(slices.Clone(runs), func(r image.Rectangle) bool {
		return !slices.ContainsFunc(runs, func(o image.Rectangle) bool {
			return o.Dx() >= b.pixels(40) && o.Min.Y <= r.Max.Y && r.Min.Y <= o.Max.Y
		})
	})
	// The stem of a large letter is as long as a cell's side, but ends at no rule.
	meets := func(p image.Point) bool {
		return slices.ContainsFunc(across, func(r image.Rectangle) bool { return p.In(r.Inset(-b.pixels(1.5))) })
	}
	down = slices.DeleteFunc(down, func(r image.Rectangle) bool {
		return r.Dy() < b.pixels(34) && (!meets(r.Min) || !meets(r.Max))
	})
	var rules []layout.Rect
	for _, r := range across {
		b.erase(r, false)
		rules = append(rules, b.rect(r))
	}
	for _, r := range down {
		b.erase(r, true)
		rules = append(rules, b.rect(r))
	}
	return rules
}

// view addresses the bitmap along rows or, if vertical, along columns.
func (b *bitmap) view(vertical bool) (lines, length, lineStep, step int) {
	if vertical {
		return b.width, b.height, 1, b.width
	}
	return b.height, b.width, b.width, 1
}

func transpose(r image.Rectangle, vertical bool) image.Rectangle {
	if vertical {
		return image.Rect(r.Min.Y, r.Min.X, r.Max.Y, r.Max.X)
	}
	return r
}

// longRuns returns the thin lines made of unbroken runs of at least the length piece.
func (b *bitmap) longRuns(vertical bool, piece int) []image.Rectangle {
	lines, length, lineStep, step := b.view(vertical)
	var open, found []image.Rectangle
	for line := 0; line <= lines; line++ {
		for i := 0; i < length && line < lines; i += piece / 2 {
			at := line * lineStep
			if b.pix[at+i*step] >= faint {
				continue
			}
			from := i
			for from > 0 && b.pix[at+(from-1)*step] < faint {
				from--
			}
			for i < length && b.pix[at+i*step] < faint {
				i++
			}
			if i-from < piece {
				continue
			}
			r := image.Rect(from, line, i, line+1)
			open = slices.DeleteFunc(open, func(o image.Rectangle) bool {
				touches := o.Min.X <= r.Max.X+2 && r.Min.X <= o.Max.X+2
				if touches {
					r = r.Union(o)
				}
				return touches
			})
			open = append(open, r)
		}
		open = slices.DeleteFunc(open, func(r image.Rectangle) bool {
			if r.Max.Y > line {
				return false
			}
			if r.Dy() <= b.pixels(4)+r.Dx()/300 && b.standsFree(r, vertical) {
				found = append(found, transpose(r, vertical))
			}
			return true
		})
	}
	return found
}

// standsFree tells a rule from the serifs of a word that have run together, by
// the ink just beside it. The rectangle is in the view's coordinates.
func (b *bitmap) standsFree(r image.Rectangle, vertical bool) bool {
	lines, _, lineStep, step := b.view(vertical)
	for _, line := range []int{r.Min.Y - 2, r.Max.Y + 1} {
		ink := 0
		for i := r.Min.X; i < r.Max.X && line >= 0 && line < lines; i++ {
			if b.pix[line*lineStep+i*step] < b.threshold {
				ink++
			}
		}
		// Ink all along is the other half of a double line.
		if ink*4 > r.Dx() && ink*10 < r.Dx()*9 && r.Dx() < b.pixels(120) {
			return false
		}
	}
	return true
}

// erase whitens a rule, but not where a comma or a descender crosses it.
func (b *bitmap) erase(r image.Rectangle, vertical bool) {
	lines, length, lineStep, step := b.view(vertical)
	r = transpose(r, vertical).Inset(-1).Intersect(image.Rect(0, 0, length, lines))
	ink := func(line, i int) bool { return line >= 0 && line < lines && b.pix[line*lineStep+i*step] < b.threshold }
	for i := r.Min.X; i < r.Max.X; i++ {
		if !vertical && ink(r.Min.Y-1, i) && ink(r.Max.Y, i) {
			continue
		}
		for line := r.Min.Y; line < r.Max.Y; line++ {
			b.pix[line*lineStep+i*step] = 255
		}
	}
}
