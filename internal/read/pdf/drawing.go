package pdf

import (
	"math"
	"slices"

	"navatlas/internal/read/layout"
)

const (
	// maxRuleWidth is the thickness, in points, up to which a filled rectangle is a line.
	maxRuleWidth = 3.2
	// maxShapes bounds what is kept of a page that is a map or a drawing.
	maxShapes = 50_000
)

// A shade identifies a fill colour.
type shade struct {
	components [4]float32
	white      bool
}

func shadeOf(op []byte, operands []token) shade {
	// Four components are inks, and a single one outside "g" is mostly a tint of one.
	paper := 1.0
	if len(operands) == 4 || len(operands) == 1 && op[0] != 'g' {
		paper = 0
	}
	s := shade{white: true}
	for i, t := range operands[:min(len(operands), 4)] {
		s.components[i] = float32(t.number)
		s.white = s.white && t.kind == numberToken && math.Abs(t.number-paper) < 0.01
	}
	return s
}

// A drawing collects the straight lines and rectangles of a page.
type drawing struct {
	points   []point // of the path being built
	subpaths []subpath
	clipping bool

	rules []layout.Rect
	areas []area
}

type subpath struct {
	start  int
	curved bool
}

type area struct {
	layout.Rect
	shade shade
}

func (in *interpreter) drawOperator(op []byte, operands []token) bool {
	d := &in.drawing
	to := func(x, y float64) {
		if len(d.points) < maxShapes {
			d.points = append(d.points, in.ctm.apply(x, y))
		}
	}
	x, y := number(operands, 0), number(operands, 1)
	switch string(op) {
	case "m":
		d.begin()
		to(x, y)
	case "l":
		to(x, y)
	case "c", "v", "y":
		in.out.curves++
		if n := len(operands); n >= 2 && len(d.subpaths) > 0 {
			d.subpaths[len(d.subpaths)-1].curved = true
			to(operands[n-2].number, operands[n-1].number)
		}
	case "re":
		w, h := number(operands, 2), number(operands, 3)
		d.begin()
		to(x, y)
		to(x+w, y)
		to(x+w, y+h)
		to(x, y+h)
		d.close()
	case "h":
		d.close()
	case "W", "W*":
		d.clipping = true
	case "s", "b", "b*":
		d.close()
		in.paint(op[0] == 'b', true)
	case "S":
		in.paint(false, true)
	case "B", "B*":
		in.paint(true, true)
	case "f", "F", "f*":
		in.paint(true, false)
	case "n":
		in.paint(false, false)
	default:
		return false
	}
	return true
}

func (d *drawing) begin() {
	if len(d.subpaths) < maxShapes {
		d.subpaths = append(d.subpaths, subpath{start: len(d.points)})
	}
}

func (d *drawing) close() {
	if n := len(d.subpaths); n > 0 && d.subpaths[n-1].start < len(d.points) && len(d.points) < maxShapes {
		d.points = append(d.points, d.points[d.subpaths[n-1].start])
	}
}

// paint ends the path, and keeps what of it is horizontal or vertical.
func (in *interpreter) paint(fill, stroke bool) {
	d := &in.drawing
	for i, sub := range d.subpaths {
		points := d.points[sub.start:]
		if i+1 < len(d.subpaths) {
			points = d.points[sub.start:d.subpaths[i+1].start]
		}
		for j := 1; stroke && j < len(points); j++ {
			if r := around(points[j-1], points[j]); min(r.Width(), r.Height()) < 0.6 {
				d.addRule(intersect(r, in.clip))
			}
		}
		if fill && !sub.curved && len(points) >= 4 && len(points) <= 7 {
			d.addFill(points, in.clip, in.fill)
		}
	}
	if d.clipping && len(d.points) > 0 {
		r := around(d.points...)
		// A border is often drawn on the very edge of the clip.
		in.clip = intersect(in.clip, layout.Rect{Left: r.Left - 1, Top: r.Top - 1, Right: r.Right + 1, Bottom: r.Bottom + 1})
	}
	d.points, d.subpaths, d.clipping = d.points[:0], d.subpaths[:0], false
}

func (d *drawing) addRule(r layout.Rect) {
	if min(r.Width(), r.Height()) >= 0 && max(r.Width(), r.Height()) > 0.9 && len(d.rules) < maxShapes {
		d.rules = append(d.rules, r)
	}
}

func (d *drawing) addFill(points []point, clip layout.Rect, s shade) {
	whole := around(points...)
	r := intersect(whole, clip)
	if min(r.Width(), r.Height()) <= maxRuleWidth {
		d.addRule(r)
		return
	}
	slanted := slices.ContainsFunc(points, func(p point) bool {
		return min(p.x-whole.Left, whole.Right-p.x) > 0.5 || min(p.y-whole.Top, whole.Bottom-p.y) > 0.5
	})
	if !slanted && !s.white && r.Width() > 8 && len(d.areas) < maxShapes/10 {
		d.areas = append(d.areas, area{r, s})
	}
}

// shadedAreas returns the filled rectangles whose edges say something about
// rows. Word shades a cell in strips, and each of its lines once more; edges
// between areas of one colour cannot be seen, and are left out.
func (d *drawing) shadedAreas(f frame) []layout.Rect {
	const recent = 200
	var whole []area
next:
	for _, a := range d.areas {
		for i := len(whole) - 1; i >= max(0, len(whole)-recent); i-- {
			o := &whole[i]
			stacked := math.Abs(o.Left-a.Left) < 0.7 && math.Abs(o.Right-a.Right) < 0.7 && a.Top < o.Bottom+0.2 && o.Top < a.Bottom+0.2
			if o.shade == a.shade && (stacked || o.Holds(a.Rect, 0.5)) {
				o.Rect = o.Union(a.Rect)
				continue next
			}
		}
		whole = append(whole, a)
	}
	var shaded []layout.Rect
	for _, a := range whole {
		if a.Height() < f.height/2 {
			shaded = append(shaded, a.Rect)
		}
	}
	return shaded
}
