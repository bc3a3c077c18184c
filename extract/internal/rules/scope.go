package rules

import (
	"slices"

	"github.com/shopspring/decimal"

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
	dimensions
)

var dimensionUnits = [dimensions]model.Unit{model.Ampere, model.KW, model.Dwelling, text.SquareMM, model.Metre}

var dimensionNames = [dimensions]string{model.InFuseA, model.DemandKW, model.InDwellings, model.InCableMM2, model.LengthM}

// A scope is the set of requests that a price is for. An empty field leaves all in.
type scope struct {
	choices []model.Condition // line, joint, use, options: at most one for a name
	ranges  [dimensions]text.Range
}

func (s scope) choice(name string) string {
	for _, c := range s.choices {
		if c.Name == name {
			return c.Value
		}
	}
	return ""
}

func (s *scope) choose(name, value string) {
	s.choices = slices.DeleteFunc(slices.Clone(s.choices), func(c model.Condition) bool { return c.Name == name })
	if value != "" {
		s.choices = append(s.choices, is(name, value))
	}
}

// agrees reports whether no choice sets the two scopes apart.
func (s scope) agrees(o scope) bool {
	return !slices.ContainsFunc(s.choices, func(c model.Condition) bool {
		other := o.choice(c.Name)
		return other != "" && other != c.Value
	})
}

// overlaps reports whether some request lies in both scopes.
func (s scope) overlaps(o scope) bool {
	for d := range dimensions {
		if !s.ranges[d].Overlaps(o.ranges[d]) {
			return false
		}
	}
	return s.agrees(o)
}

func (s scope) intersect(o scope) scope {
	for _, c := range o.choices {
		s.choose(c.Name, c.Value)
	}
	for d := range dimensions {
		s.ranges[d] = s.ranges[d].Intersect(o.ranges[d])
	}
	return s
}

// conditions leaves out the length, whose name depends on how it is measured.
func (s scope) conditions() []model.Condition {
	when := filter(s.choices, func(c model.Condition) bool { return c.Name != periodChoice && c.Name != whoDigs })
	for d := range byLength {
		r := s.ranges[d]
		if r.Low.Decimal.IsZero() {
			r.Low.Valid = false
		}
		when = append(when, r.Conditions(dimensionNames[d])...)
	}
	return when
}

// lineOf returns cable, overhead, or "" where the layers name both or neither.
func lineOf(l layers) string {
	for _, t := range l {
		cable, isCable := t.First(vocab.Cable)
		overhead, isOverhead := t.First(vocab.Overhead)
		switch {
		case isCable && isOverhead && t.PartAt(cable.From).From != t.PartAt(overhead.From).From:
		case isOverhead && (!isCable || overhead.From < cable.From):
			return model.Overhead
		case isCable:
			return model.Cable
		}
	}
	return ""
}

// forLine keeps the figures that a text gives for one line, where it gives some for each:
// "bis 12 m (Erdkabel) bzw. bis 20 m (Freileitung)".
func forLine(t text.Text, figures []text.Figure, line string) []text.Figure {
	if !t.Has(vocab.Cable) || !t.Has(vocab.Overhead) {
		return figures
	}
	return filter(figures, func(f text.Figure) bool { return lineAt(t, f.From) == "" || lineAt(t, f.From) == line })
}

// lineAt returns the line that the part of a text around a position speaks of.
func lineAt(t text.Text, at int) string { return lineOf(layers{t.PartAt(at)}) }

// rangeOf reads the nearest bound on a dimension. A plain figure is an upper
// bound: a price for 63 A also covers the smaller fuses that have none of their own.
func rangeOf(l layers, d dimension, line string) text.Range {
	for _, t := range l {
		figures := forLine(t, t.In(dimensionUnits[d]), line)
		if len(figures) == 0 && d == byFuse {
			figures = t.In(text.BoxSize)
		}
		if len(figures) > 0 {
			return spanOf(t, figures)
		}
	}
	return text.Range{}
}

func spanOf(t text.Text, figures []text.Figure) text.Range {
	if figures[0].Unit == text.SquareMM {
		// Requests give aluminium, which is the larger of "25 mm² Cu bzw. 50 mm² Al".
		figures = []text.Figure{slices.MaxFunc(figures, func(a, b text.Figure) int { return a.Value.Cmp(b.Value) })}
	}
	var r text.Range
	for _, f := range figures {
		if !t.HasAt(f.From-1, vocab.Per) {
			r = r.Intersect(f.Range)
		}
	}
	if !r.IsSet() {
		return text.UpTo(figures[len(figures)-1].Value)
	}
	return r
}

// grade starts each price where the next lower one ends, so that "bis 100 A"
// and "bis 160 A" do not both hold for 63 A. Of several dimensions, the first
// in which two prices differ is the one that selects.
func grade(items []*item, by ...dimension) {
	graded := make([]scope, len(items))
	for i, it := range items {
		graded[i] = it.scope
		for _, d := range by {
			var floor decimal.NullDecimal
			own := it.scope.ranges[d]
			for _, o := range items {
				high := o.scope.ranges[d].High
				lower := high.Valid && (!own.High.Valid && own.Low.Valid || own.High.Valid && high.Decimal.LessThan(own.High.Decimal))
				if lower && it.scope.agrees(o.scope) && (d == byLength && sameGrade(it, o) || d != byLength && selects(it, o, by) == d) &&
					(!floor.Valid || high.Decimal.GreaterThan(floor.Decimal)) {
					floor = high
				}
			}
			if r := &graded[i].ranges[d]; floor.Valid && (!r.Low.Valid || r.LowIncluded && (d != byLength || r.Low.Decimal.Equal(floor.Decimal))) {
				r.Low, r.LowIncluded = floor, false
			}
		}
	}
	for i, it := range items {
		it.scope = graded[i]
	}
}

func differ(a, b *item, d dimension) bool {
	x, y := a.scope.ranges[d], b.scope.ranges[d]
	return x.IsSet() && y.IsSet() && (x.High.Valid != y.High.Valid || !x.High.Decimal.Equal(y.High.Decimal))
}

func selects(a, b *item, by []dimension) dimension {
	for _, d := range by {
		if differ(a, b, d) {
			return d
		}
	}
	return dimensions
}

func sameGrade(a, b *item) bool {
	return selects(a, b, []dimension{byFuse, byDemand, byDwellings, byCrossSection}) == dimensions
}

// complement gives the other value of a choice to the prices that stand beside
// one with that choice: next to a joint price, the plain one is for laying alone.
func complement(items []*item, name, value, other string) {
	for _, it := range items {
		if it.scope.choice(name) == "" && slices.ContainsFunc(items, func(o *item) bool {
			return o.scope.choice(name) == value && o.scope.overlaps(it.scope)
		}) {
			it.scope.choose(name, other)
		}
	}
}

// distinct drops repeats of one price, and reports whether the rest apply to different requests.
func distinct(items []*item) (kept []*item, clear bool) {
	clear = true
	for _, it := range items {
		at := slices.IndexFunc(kept, func(o *item) bool { return o.scope.overlaps(it.scope) })
		switch {
		case at < 0:
			kept = append(kept, it)
		case kept[at].rate.String() == it.rate.String():
			it.recognise("a repeat")
		default:
			kept, clear = append(kept, it), false
		}
	}
	return kept, clear
}

// complementJoint also lets a price for laying alone hold for all, where none
// stands beside it for joint laying: that is then a discount on it.
func complementJoint(items []*item) {
	complement(items, model.InJoint, model.Yes, model.No)
	if !slices.ContainsFunc(items, func(it *item) bool { return it.scope.choice(model.InJoint) == model.Yes }) {
		for _, it := range items {
			it.scope.choose(model.InJoint, "")
		}
	}
}
