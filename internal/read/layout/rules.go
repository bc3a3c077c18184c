package layout

import (
	"cmp"
	"slices"
	"sort"
)

const (
	// snap is how far apart two lines may be and still count as one, or as touching.
	snap = 2.5
	// maxStrokes bounds the work on a page that is a drawing and not a table.
	maxStrokes = 1500
)

// A stroke is a horizontal or vertical line at one coordinate, between two
// values of the other.
type stroke struct{ at, from, to float64 }

func (s stroke) covers(v, slack float64) bool { return v >= s.from-slack && v <= s.to+slack }

// A ruling holds a page's lines, each list ordered by position.
type ruling struct {
	across, down []stroke
	// dividers are the lines across together with the edges of shaded areas.
	dividers []stroke
}

func newRuling(p *Page) ruling {
	var across, down, edges []stroke
	for _, r := range p.Rules {
		if r.Width() >= r.Height() {
			across = append(across, stroke{r.midY(), r.Left, r.Right})
		} else {
			down = append(down, stroke{r.midX(), r.Top, r.Bottom})
		}
	}
	for _, r := range p.Fills {
		edges = append(edges, stroke{r.Top, r.Left, r.Right}, stroke{r.Bottom, r.Left, r.Right})
	}
	dividers := mergeStrokes(append(edges, across...))
	return ruling{mergeStrokes(across), mergeStrokes(down), dividers}
}

// mergeStrokes joins the pieces that a line is drawn in, and double lines.
func mergeStrokes(strokes []stroke) []stroke {
	slices.SortFunc(strokes, func(a, b stroke) int { return cmp.Compare(a.at, b.at) })
	var out []stroke
	for len(strokes) > 0 {
		n := 1
		for n < len(strokes) && strokes[n].at-strokes[n-1].at <= snap && strokes[n].at-strokes[0].at <= 2*snap {
			n++
		}
		group, at := strokes[:n], strokes[n/2].at
		strokes = strokes[n:]
		slices.SortFunc(group, func(a, b stroke) int { return cmp.Compare(a.from, b.from) })
		run := stroke{at, group[0].from, group[0].to}
		for _, s := range group[1:] {
			if s.from > run.to+snap+0.6 {
				out = append(out, run)
				run = stroke{at, s.from, s.to}
			}
			run.to = max(run.to, s.to)
		}
		out = append(out, run)
	}
	out = slices.DeleteFunc(out, func(s stroke) bool { return s.to-s.from < 6 })
	if len(out) > maxStrokes {
		return nil
	}
	return out
}

// between returns the strokes that lie from lo to hi.
func between(strokes []stroke, lo, hi float64) []stroke {
	i := sort.Search(len(strokes), func(i int) bool { return strokes[i].at >= lo })
	j := i
	for j < len(strokes) && strokes[j].at <= hi {
		j++
	}
	return strokes[i:j]
}

func crosses(strokes []stroke, lo, hi, v float64) bool {
	return slices.ContainsFunc(between(strokes, lo, hi), func(s stroke) bool { return s.covers(v, 0) })
}

// dividesX reports whether a vertical rule runs between left and right at height y.
func (r *ruling) dividesX(left, right, y float64) bool { return crosses(r.down, left, right, y) }

// dividesY reports whether a rule or an edge runs between two lines at x.
// The underline of the upper one does not count.
func (r *ruling) dividesY(upper, lower *line, x float64) bool {
	return slices.ContainsFunc(between(r.dividers, upper.base+0.05*upper.size, lower.base-0.55*lower.size), func(s stroke) bool {
		return s.covers(x, 0) && !underlines(s, upper)
	})
}

func underlines(s stroke, l *line) bool {
	return s.at < l.base+0.3*l.size && slices.ContainsFunc(l.phrases, func(p phrase) bool {
		return s.from > p.left()-1.5 && s.to < p.right()+1.5
	})
}
