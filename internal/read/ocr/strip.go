package ocr

import (
	"cmp"
	"image"
	"math"
	"slices"

	"golang.org/x/image/draw"
)

const (
	// Tesseract reads best when capitals are about this many pixels high.
	minCapital, maxCapital = 22, 40
	// maxSheetSide stays below the 32,767 pixels that Tesseract can address.
	maxSheetSide = 30_000
)

// A sheet is an image of segments in clean, well-spaced lines.
type sheet struct {
	image  *image.Gray
	pasted []pasted
}

// A pasted is a segment's place on a sheet.
type pasted struct {
	*segment
	at image.Rectangle
}

// strips groups the segments that share a baseline and a size. Tesseract reads
// a lone figure better in the company of its row.
func strips(segments []*segment) [][]*segment {
	segments = slices.Clone(segments)
	slices.SortStableFunc(segments, func(a, b *segment) int { return a.base - b.base })
	var out [][]*segment
	for _, s := range segments {
		if n := len(out); n > 0 {
			first := out[n-1][0]
			if s.base-first.base <= first.capital/4 && 2*max(s.capital, first.capital) <= 3*min(s.capital, first.capital) {
				out[n-1] = append(out[n-1], s)
				continue
			}
		}
		out = append(out, []*segment{s})
	}
	for _, strip := range out {
		slices.SortFunc(strip, func(a, b *segment) int { return a.Min.X - b.Min.X })
	}
	return out
}

// paste lays the segments out on as few sheets as hold them, mostly one.
func (b *bitmap) paste(segments []*segment) []*sheet {
	const border = 30
	sheets := []*sheet{{}}
	y := border
	for _, strip := range strips(segments) {
		capital := slices.MaxFunc(strip, func(a, b *segment) int { return cmp.Compare(a.capital, b.capital) }).capital
		zoom := min(float64(min(max(capital, minCapital), maxCapital))/float64(capital), 3)
		scaled := func(n int) int { return int(math.Round(zoom * float64(n))) }
		var above, below int
		for _, s := range strip {
			above, below = max(above, scaled(s.base-s.Min.Y)), max(below, scaled(s.Max.Y-s.base))
		}
		if y+above+below > maxSheetSide {
			sheets, y = append(sheets, &sheet{}), border
		}
		current, x := sheets[len(sheets)-1], border
		for _, s := range strip {
			top := y + above - scaled(s.base-s.Min.Y)
			at := image.Rect(x, top, x+scaled(s.Dx()), top+scaled(s.Dy()))
			current.pasted = append(current.pasted, pasted{s, at})
			x = at.Max.X + scaled(capital)*3/2
		}
		y += above + below + scaled(capital)*2/3
	}
	for _, s := range sheets {
		var extent image.Rectangle
		for _, p := range s.pasted {
			extent = extent.Union(p.at)
		}
		s.image = whitePaper(image.Rect(0, 0, min(extent.Max.X+border, maxSheetSide), extent.Max.Y+border))
		for _, p := range s.pasted {
			cutting := b.cut(p.segment)
			if p.at.Size() == p.Size() {
				copyGray(s.image, p.at.Min.Sub(image.Pt(halo, halo)), cutting, cutting.Rect)
			} else {
				draw.CatmullRom.Scale(s.image, p.at.Inset(-halo*p.at.Dy()/p.Dy()), cutting, cutting.Rect, draw.Src, nil)
			}
		}
	}
	return sheets
}

// halo is how many pixels around a blob hold its soft edge.
const halo = 2

// cut returns the segment's own ink, without the neighbouring lines' or the paper's grain.
func (b *bitmap) cut(s *segment) *image.Gray {
	page := &image.Gray{Pix: b.pix, Stride: b.width, Rect: b.bounds()}
	cutting := whitePaper(s.Inset(-halo))
	for _, c := range slices.Concat(s.letters, s.marks) {
		r := c.Inset(-halo).Intersect(page.Rect)
		copyGray(cutting, r.Min, page, r)
	}
	return cutting
}

func whitePaper(r image.Rectangle) *image.Gray {
	img := image.NewGray(r)
	invert(img.Pix)
	return img
}

func copyGray(to *image.Gray, at image.Point, from *image.Gray, r image.Rectangle) {
	target := r.Sub(r.Min).Add(at).Intersect(to.Rect)
	for y := range target.Dy() {
		copy(to.Pix[to.PixOffset(at.X, at.Y+y):][:target.Dx()], from.Pix[from.PixOffset(r.Min.X, r.Min.Y+y):])
	}
}

// assign hands each word to the segment that it covers most of.
func (s *sheet) assign(words []word) {
	for _, w := range words {
		var best pasted
		bestArea := 0
		for _, p := range s.pasted {
			if shared := p.at.Intersect(w.Rectangle); shared.Dx()*shared.Dy() > bestArea {
				best, bestArea = p, shared.Dx()*shared.Dy()
			}
		}
		if bestArea > 0 {
			w.Min.X = best.Min.X + (w.Min.X-best.at.Min.X)*best.Dx()/best.at.Dx()
			best.found = append(best.found, w)
		}
	}
}
