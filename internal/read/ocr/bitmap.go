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
