package pdf

import (
	"math"

	lib "github.com/ledongthuc/pdf"

	"navatlas/internal/read/layout"
	"navatlas/model"
)

type point struct{ x, y float64 }

// A matrix is an affine map, with its six numbers in PDF's order.
type matrix [6]float64

var identity = matrix{1, 0, 0, 1, 0, 0}

// then returns the map that applies m first and n second.
func (m matrix) then(n matrix) matrix {
	return matrix{
		m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3],
		m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3],
		m[4]*n[0] + m[5]*n[2] + n[4], m[4]*n[1] + m[5]*n[3] + n[5],
	}
}

func (m *matrix) apply(x, y float64) point {
	return point{x*m[0] + y*m[2] + m[4], x*m[1] + y*m[3] + m[5]}
}

// shift moves the origin, in the coordinates before the map.
func (m *matrix) shift(x, y float64) {
	p := m.apply(x, y)
	m[4], m[5] = p.x, p.y
}

// bounds returns the upright rectangle around the image of r.
func (m *matrix) bounds(r layout.Rect) layout.Rect {
	return around(m.apply(r.Left, r.Top), m.apply(r.Right, r.Top), m.apply(r.Left, r.Bottom), m.apply(r.Right, r.Bottom))
}

func around(points ...point) layout.Rect {
	r := layout.Rect{Left: points[0].x, Top: points[0].y, Right: points[0].x, Bottom: points[0].y}
	for _, p := range points[1:] {
		r = r.Union(layout.Rect{Left: p.x, Top: p.y, Right: p.x, Bottom: p.y})
	}
	return r
}

func rectangle(v lib.Value) layout.Rect {
	return around(point{v.Index(0).Float64(), v.Index(1).Float64()}, point{v.Index(2).Float64(), v.Index(3).Float64()})
}

func intersect(a, b layout.Rect) layout.Rect {
	return layout.Rect{Left: max(a.Left, b.Left), Top: max(a.Top, b.Top), Right: min(a.Right, b.Right), Bottom: min(a.Bottom, b.Bottom)}
}

// A frame is a page's size, in coordinates that run right and down from its top left corner.
type frame struct{ width, height float64 }

// turned returns the frame after quarter turns clockwise, and the map into it.
func (f frame) turned(turns int) (frame, matrix) {
	m := identity
	for range (turns%4 + 4) % 4 {
		m = m.then(matrix{0, 1, -1, 0, f.height, 0})
		f = frame{f.height, f.width}
	}
	return f, m
}

// displayed returns the page as a viewer shows it, and the map from the coordinates of its content.
func displayed(box layout.Rect, turns int) (frame, matrix) {
	f, turn := frame{box.Width(), box.Height()}.turned(turns)
	return f, matrix{1, 0, 0, -1, -box.Left, box.Bottom}.then(turn)
}

func (f frame) box(r layout.Rect) model.Box {
	share := func(v, whole float64) float32 { return float32(math.Min(math.Max(v/whole, 0), 1)) }
	return model.Box{Left: share(r.Left, f.width), Top: share(r.Top, f.height), Right: share(r.Right, f.width), Bottom: share(r.Bottom, f.height)}
}
