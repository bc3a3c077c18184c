package ocr

import (
	"image"
	"math"
	"slices"
	"strings"
	"unicode"

	"navatlas/internal/read/layout"
)

// maxSegments is the number beyond which a page is a photograph and not text.
const maxSegments = 5000

// A segment is a run of letters on one line: a line of a column, or of a cell.
type segment struct {
	image.Rectangle
	letters []blob // from the left
	marks   []blob // dots, commas, dashes
	base    int    // the baseline
	capital int    // the height of the tall letters
	found   []word // what Tesseract read, in the bitmap's coordinates
}

// segments groups the ink into segments.
func (b *bitmap) segments() []*segment {
	var letters, marks []blob
	for _, c := range b.blobs() {
		switch h := b.points(c.Dy()); {
		case h > 45 || b.points(c.Dx()) > 150 || float64(c.area) < 0.3*b.scale*b.scale:
		case h >= 3.2:
			letters = append(letters, c)
		default:
			marks = append(marks, c)
		}
	}
	fromLeft := func(a, b blob) int { return a.Min.X - b.Min.X }
	slices.SortFunc(letters, fromLeft)
	slices.SortFunc(marks, fromLeft)

	var segments []*segment
	for _, c := range letters {
		s := b.segmentFor(c, segments)
		if s == nil {
			if len(segments) == maxSegments {
				return nil
			}
			s = &segment{}
			segments = append(segments, s)
		}
		s.letters, s.Rectangle = append(s.letters, c), s.Union(c.Rectangle)
	}
	for _, s := range segments {
		s.measure()
	}
	segments = b.absorbStrays(segments)
	if len(marks) < 20*maxSegments {
		b.attachMarks(b.withoutLeaders(marks, letters), segments)
	}
	return segments
}

// segmentFor returns the segment whose last letters c follows, if there is one.
func (b *bitmap) segmentFor(c blob, segments []*segment) (best *segment) {
	bestShare := 0.5
	for _, s := range segments {
		if s.Max.Y <= c.Min.Y || s.Min.Y >= c.Max.Y || c.Min.X-s.Max.X > max(b.pixels(7), min(c.Dy(), s.Dy())) {
			continue
		}
		for _, last := range s.letters[max(0, len(s.letters)-3):] {
			overlap := float64(min(last.Max.Y, c.Max.Y) - max(last.Min.Y, c.Min.Y))
			low, high := float64(min(last.Dy(), c.Dy())), float64(max(last.Dy(), c.Dy()))
			// Among equals, the longer segment is the line and the other a raised mark.
			if share := overlap/low + 0.01*float64(min(len(s.letters), 10)); share > bestShare && high < 3.2*low {
				best, bestShare = s, share
			}
		}
	}
	return best
}

func (s *segment) measure() {
	feet, heights := make([]int, len(s.letters)), make([]int, len(s.letters))
	for i, c := range s.letters {
		feet[i] = c.Max.Y
	}
	slices.Sort(feet)
	s.base = feet[(len(feet)-1)*2/5]
	if len(feet) <= 4 { // too few to outvote a raised mark
		s.base = slices.MaxFunc(s.letters, func(a, b blob) int { return a.area - b.area }).Max.Y
	}
	for i, c := range s.letters {
		heights[i] = s.base - c.Min.Y
	}
	slices.Sort(heights)
	s.capital = max(heights[len(heights)*17/20], 1)
}

// absorbStrays gives commas and quotation marks that are as tall as a small
// letter, and so began segments of their own, to the line that they stand in.
func (b *bitmap) absorbStrays(segments []*segment) []*segment {
	all := slices.Clone(segments)
	return slices.DeleteFunc(segments, func(stray *segment) bool {
		if len(stray.letters) > 2 {
			return false
		}
		for _, s := range all {
			if len(s.letters) > len(stray.letters) && stray.Dy()*4 < s.capital*3 && stray.Overlaps(s.Inset(-b.pixels(1.5))) {
				s.marks, s.Rectangle = append(s.marks, stray.letters...), s.Union(stray.Rectangle)
				stray.letters = nil
				return true
			}
		}
		return false
	})
}

// withoutLeaders drops rows of dots with no letter between them, which
// Tesseract would read as letters and digits.
func (b *bitmap) withoutLeaders(marks, letters []blob) []blob {
	leader := make([]bool, len(marks))
	for i := range marks {
		if leader[i] {
			continue
		}
		chain := []int{i}
		for j := i + 1; j < len(marks); j++ {
			last := marks[chain[len(chain)-1]]
			if marks[j].Min.X-last.Max.X > b.pixels(6.5) {
				break
			}
			if d := marks[j].Max.Y - last.Max.Y; max(d, -d) > b.pixels(0.6) {
				continue
			}
			gap := image.Rect(last.Max.X, last.Min.Y-b.pixels(1), marks[j].Min.X, last.Max.Y+b.pixels(3))
			from, _ := slices.BinarySearchFunc(letters, gap.Min.X-b.pixels(10), func(c blob, x int) int { return c.Min.X - x })
			to, _ := slices.BinarySearchFunc(letters, gap.Max.X, func(c blob, x int) int { return c.Min.X - x })
			if slices.ContainsFunc(letters[from:max(from, to)], func(c blob) bool { return c.Overlaps(gap) }) {
				break
			}
			chain = append(chain, j)
		}
		for _, j := range chain {
			leader[j] = leader[j] || len(chain) >= 5
		}
	}
	var kept []blob
	for i, c := range marks {
		if !leader[i] {
			kept = append(kept, c)
		}
	}
	return kept
}

// attachMarks gives each mark to the nearest segment. One that is near none is dust.
func (b *bitmap) attachMarks(marks []blob, segments []*segment) {
	for _, c := range marks {
		var best *segment
		bestDistance := math.MaxInt
		// A dash may be a minus sign, and stand a space away from its number.
		reach := b.pixels(3)
		if c.Dx() >= 2*c.Dy() && c.Dx() >= b.pixels(2) {
			reach = b.pixels(7)
		}
		for _, s := range segments {
			dx := max(s.Min.X-c.Max.X, c.Min.X-s.Max.X, 0)
			dy := max(s.base-s.capital-c.Max.Y, c.Min.Y-s.base, 0)
			if dx <= reach && dy <= max(s.capital/3, b.pixels(2)) && dx+4*dy < bestDistance {
				best, bestDistance = s, dx+4*dy
			}
		}
		if best != nil {
			best.marks, best.Rectangle = append(best.marks, c), best.Union(c.Rectangle)
		}
	}
}

// stroke returns the width of the segment's strokes, relative to its size.
func (s *segment) stroke() float64 {
	var all blob
	for _, c := range s.letters {
		all.add(c)
	}
	return float64(all.area) / float64(all.runs) / float64(s.capital)
}

// isNoise reports whether Tesseract made little of the segment: a logo, a
// signature or a stain. Anything that may be a figure is kept.
func (s *segment) isNoise() bool {
	return !slices.ContainsFunc(s.found, func(w word) bool {
		return w.confidence >= 30 || strings.ContainsFunc(w.text, unicode.IsDigit) || len(w.text) > 7
	})
}

// words returns what was read, measured by the ink rather than by Tesseract's
// boxes, which are often off.
func (b *bitmap) words(segments []*segment) []layout.Word {
	segments = slices.DeleteFunc(slices.Clone(segments), (*segment).isNoise)
	var capitals, strokes []float64
	for _, s := range segments {
		for range (len(s.letters) + 4) / 5 {
			capitals, strokes = append(capitals, float64(s.capital)), append(strokes, s.stroke())
		}
	}
	if len(capitals) == 0 {
		return nil
	}
	slices.Sort(capitals)
	slices.Sort(strokes)
	usualCapital, usualStroke := capitals[len(capitals)/2], strokes[len(strokes)*2/5]

	var words []layout.Word
	for _, s := range segments {
		capital := float64(s.capital)
		// A few letters say little about the size, and sizes decide what a heading is.
		if ratio := capital / usualCapital; ratio > 0.89 && ratio < 1.13 || len(s.letters) < 5 && ratio < 1.4 {
			capital = usualCapital
		}
		bold := len(s.letters) >= 4 && s.stroke()*float64(s.capital)/capital > 1.22*usualStroke && capital >= usualCapital
		s.fitWords()
		s.proofread(b)
		for _, w := range s.found {
			words = append(words, layout.Word{
				Text: w.text, Left: b.points(w.Min.X), Right: b.points(w.Max.X), Base: b.points(s.base),
				Size: capital / b.scale / 0.71, Bold: bold, Box: b.box(w.Rectangle),
			})
		}
	}
	return words
}

// fitWords moves the borders between the words to the widest gap in the ink nearby.
func (s *segment) fitWords() {
	ink := s.characters()
	type gap struct{ from, to int }
	var gaps []gap
	reached := ink[0].Max.X
	for _, c := range ink[1:] {
		if c.Min.X > reached {
			gaps = append(gaps, gap{reached, c.Min.X})
		}
		reached = max(reached, c.Max.X)
	}
	left := s.Min.X
	for i := range s.found {
		border := gap{s.Max.X, s.Max.X}
		if i+1 < len(s.found) {
			start := max(s.found[i+1].Min.X, left+1)
			border = gap{start, start}
			best := math.MinInt
			for _, g := range gaps {
				if score := 4*(g.to-g.from) - max(g.to-start, start-g.to); g.from > left && score > best {
					border, best = g, score
				}
			}
			// Layout joins words that touch.
			border.from = min(border.from, border.to-s.capital/6)
		}
		s.found[i].Rectangle = image.Rect(left, s.Min.Y, max(border.from, left+1), s.Max.Y)
		left = border.to
	}
}
