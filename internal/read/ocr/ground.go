package ocr

import (
	"image"
	"slices"

	"navatlas/internal/read/layout"
)

// invertDarkAreas turns white text on a dark bar into dark text on white, and
// returns the bars.
func (b *bitmap) invertDarkAreas() (areas []layout.Rect) {
	for _, c := range b.blobs() {
		for _, r := range b.darkBands(c) {
			var counts [256]int
			for y := r.Min.Y; y < r.Max.Y; y++ {
				for _, v := range b.row(y)[r.Min.X:r.Max.X] {
					counts[v]++
				}
			}
			ground := slices.Index(counts[:], slices.Max(counts[:b.threshold]))
			// Black text on a strong colour is left to flatten.
			if sum(counts[:max(ground-50, 0)]) > sum(counts[min(ground+50, 255):])/3 {
				continue
			}
			// The bar's blurred rim would turn into a frame.
			inner, outer := r.Inset(b.pixels(1.2)), r.Inset(-1).Intersect(b.bounds())
			for y := outer.Min.Y; y < outer.Max.Y; y++ {
				row := b.row(y)
				for x := outer.Min.X; x < outer.Max.X; x++ {
					light := max(int(row[x])-ground, 0)
					if !image.Pt(x, y).In(inner) {
						light = 0
					}
					row[x] = byte(255 - light*255/(255-ground))
				}
			}
			areas = append(areas, b.rect(r))
		}
	}
	return areas
}

func sum(values []int) (total int) {
	for _, v := range values {
		total += v
	}
	return total
}

// darkBands returns the parts of a blob that are mostly ink over the height of
// a line. A header bar is often one blob with the table's rules.
func (b *bitmap) darkBands(c blob) (bands []image.Rectangle) {
	if c.Dx() < b.pixels(24) || c.Dy() < b.pixels(10) || c.area < b.pixels(24)*b.pixels(7) {
		return nil
	}
	first, last := -1, -1 // rows that are nearly all ink
	flush := func() {
		if first >= 0 && last-first >= b.pixels(9) {
			bands = append(bands, image.Rect(c.Min.X, first, c.Max.X, last+1))
		}
		first = -1
	}
	for y := c.Min.Y; y < c.Max.Y; y++ {
		ink := 0
		for _, v := range b.row(y)[c.Min.X:c.Max.X] {
			if v < b.threshold {
				ink++
			}
		}
		if ink*10 >= c.Dx()*9 {
			if last = y; first < 0 {
				first = y
			}
		} else if ink*10 < c.Dx()*4 {
			flush()
		}
	}
	flush()
	return bands
}

// flatten makes the ground white everywhere: shaded cells, grey paper and
// shadows. The ground is the page with everything thinner than a few points
// closed over, worked out at a coarse resolution.
func (b *bitmap) flatten() {
	step := b.pixels(0.8)
	w, h := (b.width+step-1)/step, (b.height+step-1)/step
	sums := make([]int, w)
	ground := make([]byte, w*h)
	for gy := range h {
		clear(sums)
		rows := min(step, b.height-gy*step)
		for y := range rows {
			row := b.row(gy*step + y)
			for gx := range sums {
				for _, v := range row[gx*step : min((gx+1)*step, b.width)] {
					sums[gx] += int(v)
				}
			}
		}
		for gx, sum := range sums {
			ground[gy*w+gx] = byte(sum / (rows * min(step, b.width-gx*step)))
		}
	}
	// Shrinking by one more than was grown lets a shaded area cover its own rim.
	const reach = 4
	brighten(ground, w, reach)
	invert(ground)
	brighten(ground, w, reach+1)
	invert(ground)
	for y := range b.height {
		row := b.row(y)
		for gx, g := range ground[y/step*w:][:w] {
			gain := 265 << 8 / max(int(g), 90)
			cell := row[gx*step : min((gx+1)*step, b.width)]
			for x, v := range cell {
				cell[x] = byte(min(int(v)*gain>>8, 255))
			}
		}
	}
	b.threshold = max(inkThreshold(b.pix), 170)
}

func invert(pix []byte) {
	for i := range pix {
		pix[i] = ^pix[i]
	}
}

// brighten replaces each value by the greatest within reach, in both directions.
func brighten(pix []byte, width, reach int) {
	for _, unit := range []int{1, width} {
		// Each pass doubles the window, which lies ahead of its pixel until it is moved back.
		for window := 1; window <= 2*reach; {
			step := min(window, 2*reach+1-window)
			for i, v := range pix[min(step*unit, len(pix)):] {
				pix[i] = byte(max(int(pix[i]), int(v)))
			}
			window += step
		}
		copy(pix[min(reach*unit, len(pix)):], pix)
	}
}
