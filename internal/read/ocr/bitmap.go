package ocr

import (
	"image"
	"image/draw"
	"math"
	"slices"

	"navatlas/internal/read/layout"
	"navatlas/model"
)

// A bitmap is an upright, level page.
type bitmap struct {
	pix           []byte
	width, height int
	threshold     byte    // ink is darker
	scale         float64 // pixels a point, taking the body text for 10 points

	// The way back to the image as it was given.
	turns int
	angle float64
}

func newBitmap(gray *image.Gray, turns int) *bitmap {
	b := &bitmap{pix: gray.Pix, width: gray.Rect.Dx(), height: gray.Rect.Dy(), turns: turns}
	b.threshold = inkThreshold(b.pix)
	blobs := b.blobs()
	b.scale = letterHeight(blobs, b.height) / 6.2
	if b.angle = skew(blobs, b.scale); b.angle != 0 {
		b.level()
	}
	return b
}

func (b *bitmap) pixels(points float64) int { return max(1, int(points*b.scale+0.5)) }
func (b *bitmap) points(pixels int) float64 { return float64(pixels) / b.scale }
func (b *bitmap) row(y int) []byte          { return b.pix[y*b.width : (y+1)*b.width] }
func (b *bitmap) bounds() image.Rectangle   { return image.Rect(0, 0, b.width, b.height) }

func (b *bitmap) rect(r image.Rectangle) layout.Rect {
	return layout.Rect{Left: b.points(r.Min.X), Top: b.points(r.Min.Y), Right: b.points(r.Max.X), Bottom: b.points(r.Max.Y)}
}

// toGray returns the image's brightness on white paper, with its origin at zero
// and no padding between rows.
func toGray(img image.Image) *image.Gray {
	bounds := img.Bounds()
	gray := image.NewGray(image.Rectangle{Max: bounds.Size()})
	width := bounds.Dx()
	switch img := img.(type) {
	case *image.Gray:
		for y := range bounds.Dy() {
			copy(gray.Pix[y*width:][:width], img.Pix[y*img.Stride:])
		}
	case *image.YCbCr:
		for y := range bounds.Dy() {
			copy(gray.Pix[y*width:][:width], img.Y[y*img.YStride:])
		}
	default:
		row := image.NewRGBA(image.Rect(0, 0, width, 1))
		for y := range bounds.Dy() {
			draw.Draw(row, row.Rect, img, bounds.Min.Add(image.Pt(0, y)), draw.Src)
			for x := range width {
				p := row.Pix[4*x:][:4]
				gray.Pix[y*width+x] = byte((77*int(p[0])+150*int(p[1])+29*int(p[2]))>>8) + (255 - p[3])
			}
		}
	}
	return gray
}

// turn returns a copy of the image, turned clockwise by quarters.
func turn(src *image.Gray, turns int) *image.Gray {
	w, h := src.Rect.Dx(), src.Rect.Dy()
	if turns%2 == 0 {
		out := &image.Gray{Pix: slices.Clone(src.Pix), Stride: w, Rect: src.Rect}
		if turns == 2 {
			slices.Reverse(out.Pix)
		}
		return out
	}
	out := image.NewGray(image.Rect(0, 0, h, w))
	for y := range h {
		for x, v := range src.Pix[y*w:][:w] {
			out.Pix[x*h+h-1-y] = v
		}
	}
	if turns == 3 {
		slices.Reverse(out.Pix)
	}
	return out
}

// box maps a rectangle of the bitmap to the image as it was given.
func (b *bitmap) box(r image.Rectangle) model.Box {
	box := model.Box{Left: 1, Top: 1}
	for _, p := range []image.Point{r.Min, r.Max, {r.Min.X, r.Max.Y}, {r.Max.X, r.Min.Y}} {
		x, y := b.source(float64(p.X), float64(p.Y))
		u, v := float32(min(max(x/float64(b.width), 0), 1)), float32(min(max(y/float64(b.height), 0), 1))
		for range b.turns {
			u, v = v, 1-u
		}
		box = model.Box{Left: min(box.Left, u), Top: min(box.Top, v), Right: max(box.Right, u), Bottom: max(box.Bottom, v)}
	}
	return box
}

// source returns where a point of the level page lay before.
func (b *bitmap) source(x, y float64) (float64, float64) {
	sin, cos := math.Sincos(b.angle)
	cx, cy := float64(b.width)/2, float64(b.height)/2
	return cx + (x-cx)*cos - (y-cy)*sin, cy + (x-cx)*sin + (y-cy)*cos
}

// level rotates the page about its centre, interpolating in 16.16 fixed point.
func (b *bitmap) level() {
	const one = 1 << 16
	out := make([]byte, len(b.pix))
	sin, cos := math.Sincos(b.angle)
	dx, dy := int64(cos*one), int64(sin*one)
	for y := range b.height {
		fx, fy := b.source(0, float64(y))
		sx, sy := int64(fx*one), int64(fy*one)
		for x := range b.width {
			px, py := int(sx>>16), int(sy>>16)
			v := 255
			if px >= 0 && py >= 0 && px+1 < b.width && py+1 < b.height {
				at, wx, wy := py*b.width+px, int(sx>>8&255), int(sy>>8&255)
				top := int(b.pix[at])*(256-wx) + int(b.pix[at+1])*wx
				bottom := int(b.pix[at+b.width])*(256-wx) + int(b.pix[at+b.width+1])*wx
				v = (top*(256-wy) + bottom*wy) >> 16
			}
			out[y*b.width+x] = byte(v)
			sx, sy = sx+dx, sy+dy
		}
	}
	b.pix = out
}

// inkThreshold is Otsu's threshold, kept clear of the paper's own grain.
func inkThreshold(pix []byte) byte {
	var counts [256]float64
	var total, sum float64
	for i := 0; i < len(pix); i += 3 {
		counts[pix[i]]++
	}
	paper := 0
	for v, n := range counts {
		total, sum = total+n, sum+float64(v)*n
		if v > 100 && n >= counts[paper] || v == 100 {
			paper = v
		}
	}
	var best, dark, darkSum float64
	threshold := 128
	for v, n := range counts {
		dark, darkSum = dark+n, darkSum+float64(v)*n
		if dark == 0 || dark == total {
			continue
		}
		d := darkSum/dark - (sum-darkSum)/(total-dark)
		if spread := dark * (total - dark) * d * d; spread > best {
			best, threshold = spread, v+1
		}
	}
	return byte(min(max(threshold, paper/2), paper*4/5))
}

// letterHeight returns the height of the usual letter. Each blob counts by its
// height, so that dust and halftone dots do not outvote the text.
func letterHeight(blobs []blob, pageHeight int) float64 {
	var heights []int
	total := 0
	for _, c := range blobs {
		if h := c.Dy(); h >= 5 && h < 150 && c.Dx() < 4*h && c.area >= 2*h {
			heights, total = append(heights, h), total+h
		}
	}
	slices.Sort(heights)
	sum := 0
	for _, h := range heights {
		if sum += h; 2*sum >= total {
			return float64(h)
		}
	}
	return max(float64(pageHeight)/135, 5)
}

// skew returns the angle, of up to about five degrees, at which the feet of the
// letters line up best.
func skew(blobs []blob, scale float64) float64 {
	var feet []image.Point
	var extent image.Rectangle
	for _, c := range blobs {
		if h := float64(c.Dy()) / scale; h > 3 && h < 14 {
			feet, extent = append(feet, image.Pt((c.Min.X+c.Max.X)/2, c.Max.Y)), extent.Union(c.Rectangle)
		}
	}
	if len(feet) < 30 {
		return 0
	}
	margin := extent.Max.X/8 + 2
	counts := make([]int, extent.Max.Y+2*margin)
	sharpness := func(slope float64) (sum int) {
		clear(counts)
		for _, p := range feet {
			counts[p.Y+margin-int(math.Round(slope*float64(p.X)))]++
		}
		for i := 1; i < len(counts); i++ {
			sum += (counts[i] + counts[i-1]) * (counts[i] + counts[i-1])
		}
		return sum
	}
	best, bestScore := 0.0, sharpness(0)*101/100
	for step := -180; step <= 180; step++ {
		slope := float64(step) / 2000
		if score := sharpness(slope); score > bestScore {
			best, bestScore = slope, score
		}
	}
	return math.Atan(best)
}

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
	for range reach {
		for _, offset := range []int{1, width} {
			for i := 0; i+offset < len(pix); i++ {
				pix[i] = max(pix[i], pix[i+offset])
			}
			for i := len(pix) - 1; i >= offset; i-- {
				pix[i] = max(pix[i], pix[i-offset])
			}
		}
	}
}
