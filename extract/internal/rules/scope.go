package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A dimension is a figure of the request by which prices are graded.
type dimension int

const (
	byFuse dimension = iota
	byDemand
	byDwellings
	byCrossSection
	byLength
	dimensions // their number
)

var (
	dimensionUnits = [dimensions]model.Unit{model.Ampere, model.KW, model.Dwelling, text.SquareMM, model.Metre}
	dimensionNames = [dimensions]string{model.InFuseA, model.DemandKW, model.InDwellings, model.InCableMM2, model.LengthM}

	// sizes say how large a connection is, and ratings how strong its equipment.
	sizes   = []dimension{byFuse, byDemand, byDwellings, byCrossSection}
	ratings = []dimension{byFuse, byDemand, byCrossSection}
)

// dimensionOf returns the dimension that a figure measures, if any.
func dimensionOf(f text.Figure) (dimension, bool) {
	at := slices.Index(dimensionUnits[:], f.Unit)
	return dimension(at), at >= 0
}

// A digger is who digs the trench, where a base price depends on it.
type digger int

const (
	anyoneDigs digger = iota
	customerDigs
	operatorDigs
)

// conditions tells the digger from the request's metres of own trench.
func (d digger) conditions() []model.Condition {
	switch d {
	case customerDigs:
		return []model.Condition{forOwnTrench, none(model.OperatorDugM)}
	case operatorDigs:
		return []model.Condition{none(model.InOwnTrenchM)}
	default:
		return nil
	}
}

// A scope is the set of requests that a price is for. An empty field leaves all in.
type scope struct {
	choices []model.Condition // line, joint, use, options: at most one for a name
	ranges  [dimensions]text.Range
	digger  digger
	period  model.Condition // the first bound on the date, where prices are printed for several periods
}

// onLine returns the scope of all requests for a line, or of all requests for "".
func onLine(line string) scope {
	var s scope
	s.choose(model.InLine, line)
	return s
}

func (s *scope) choice(name string) string {
	for _, c := range s.choices {
		if c.Name == name {
			return c.Value
		}
	}
	return ""
}

// choose sets a choice, or drops it for "". Copies of the scope stay as they are.
func (s *scope) choose(name, value string) {
	s.choices = filter(s.choices, func(c model.Condition) bool { return c.Name != name })
	if value != "" {
		s.choices = append(s.choices, is(name, value))
	}
}

// without returns the scope with no bounds on a dimension.
func (s scope) without(d dimension) scope {
	s.ranges[d] = text.Range{}
	return s
}

// clash reports whether two values are both set, and differ.
func clash[T comparable](a, b T) bool {
	var unset T
	return a != unset && b != unset && a != b
}

// agrees reports whether nothing but their ranges sets the two scopes apart.
func (s *scope) agrees(o scope) bool {
	return !clash(s.digger, o.digger) && !clash(s.period, o.period) &&
		!some(s.choices, func(c model.Condition) bool { return clash(c.Value, o.choice(c.Name)) })
}

// overlaps reports whether some request lies in both scopes.
func (s *scope) overlaps(o scope) bool {
	for d := range dimensions {
		if !s.ranges[d].Overlaps(o.ranges[d]) {
			return false
		}
	}
	return s.agrees(o)
}

// narrowed returns the scope with the choices and ranges of another as well.
func (s scope) narrowed(o scope) scope {
	for _, c := range o.choices {
		s.choose(c.Name, c.Value)
	}
	for d := range dimensions {
		s.ranges[d] = s.ranges[d].Intersect(o.ranges[d])
	}
	return s
}

// conditions returns the choices and sizes, and any more. The assemblers add
// digger, period and length, whose conditions depend on more than the scope.
func (s scope) conditions(more ...model.Condition) []model.Condition {
	when := slices.Clone(s.choices)
	for _, d := range sizes {
		when = append(when, fromZero(s.ranges[d]).Conditions(dimensionNames[d])...)
	}
	return append(when, more...)
}

// rangeFor reads the nearest bound on a dimension that holds for a line.
func (l layers) rangeFor(d dimension, line string) text.Range {
	for _, t := range l {
		figures := figuresFor(t, dimensionUnits[d], line)
		if len(figures) == 0 && d == byFuse {
			figures = t.In(text.BoxSize)
		}
		if len(figures) > 0 {
			return spanOf(t, figures)
		}
	}
	return text.Range{}
}

// rangeOf reads the nearest bound on a dimension.
func rangeOf(d dimension, nearestFirst ...text.Text) text.Range {
	return layers(nearestFirst).rangeFor(d, "")
}

// spanOf joins the bounds that figures set. A plain figure is an upper bound: a
// price for 63 A also covers the smaller fuses that have none of their own.
func spanOf(t text.Text, figures []text.Figure) text.Range {
	if figures[0].Unit == text.SquareMM {
		// Requests give aluminium, which is the larger of "25 mm² Cu bzw. 50 mm² Al".
		figures = []text.Figure{slices.MaxFunc(figures, func(a, b text.Figure) int { return a.Value.Cmp(b.Value) })}
	}
	var r text.Range
	for _, f := range figures {
		if !t.HasAt(f.From-1, vocab.Per) || isOpenEnded(f.Range) { // "jedes 30 kW übersteigende kW"
			r = r.Intersect(f.Range)
		}
	}
	if !r.IsSet() {
		return text.UpTo(figures[len(figures)-1].Value)
	}
	return r
}
