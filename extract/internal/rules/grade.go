package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

// grade starts each price where the next lower one ends, so that "bis 100 A"
// and "bis 160 A" do not both hold for 63 A. Of several dimensions, the first
// in which two prices differ is the one that selects.
func grade(items []*item, by ...dimension) {
	graded := make([]scope, len(items))
	for i, it := range items {
		graded[i] = it.scope
		for _, d := range by {
			r := &graded[i].ranges[d]
			floor := endBelow(it, items, d, by)
			// "ab 80 A" after "bis 63 A" leaves no fuse out, but "ab 20 m" after "bis 10 m" leaves lengths out.
			closesGap := r.LowIncluded && (d != byLength || r.Low.Decimal.Equal(floor.Decimal))
			if floor.Valid && (!r.Low.Valid || closesGap) {
				r.Low, r.LowIncluded = floor, false
			}
		}
	}
	for i, it := range items {
		it.scope = graded[i]
	}
}

// endBelow returns where the grade below an item ends in one of the dimensions.
func endBelow(it *item, items []*item, d dimension, by []dimension) (floor decimal.NullDecimal) {
	own := it.scope.ranges[d]
	for _, o := range items {
		end := o.scope.ranges[d].High
		isLower := end.Valid && (isOpenEnded(own) || own.High.Valid && end.Decimal.LessThan(own.High.Decimal))
		isNearer := !floor.Valid || end.Decimal.GreaterThan(floor.Decimal)
		if isLower && isNearer && it.scope.agrees(o.scope) && selects(d, it, o, by) {
			floor = end
		}
	}
	return floor
}

// selects reports whether d is the dimension that chooses between two prices.
func selects(d dimension, a, b *item, by []dimension) bool {
	if d == byLength {
		return sameSize(a, b)
	}
	first, found := find(by, func(d dimension) bool { return differ(a, b, d) })
	return found && first == d
}

// differ reports whether two prices end at different bounds.
func differ(a, b *item, d dimension) bool {
	x, y := a.scope.ranges[d], b.scope.ranges[d]
	return x.IsSet() && y.IsSet() && (x.High.Valid != y.High.Valid || !x.High.Decimal.Equal(y.High.Decimal))
}

func sameSize(a, b *item) bool {
	return !some(sizes, func(d dimension) bool { return differ(a, b, d) })
}

// complement gives the other value of a choice to the prices that stand beside
// one with that choice: next to a joint price, the plain one is for laying alone.
func complement(items []*item, name, value, other string) {
	for _, it := range items {
		isCounterpart := func(o *item) bool { return o.scope.choice(name) == value && o.scope.overlaps(it.scope) }
		if it.scope.choice(name) == "" && some(items, isCounterpart) {
			it.scope.choose(name, other)
		}
	}
}

// complementJoint also lets a price for laying alone hold for all, where none
// stands beside it for joint laying: that is then a discount on it.
func complementJoint(items []*item) {
	if some(items, func(it *item) bool { return it.scope.choice(model.InJoint) == model.Yes }) {
		complement(items, model.InJoint, model.Yes, model.No)
		return
	}
	for _, it := range items {
		it.scope.choose(model.InJoint, "")
	}
}

// distinct sets aside repeats of one price, and reports whether the rest apply to different requests.
func distinct(items []*item) (kept []*item, apart bool) {
	apart = true
	for _, it := range items {
		switch rival, found := find(kept, func(o *item) bool { return o.scope.overlaps(it.scope) }); {
		case !found:
			kept = append(kept, it)
		case sameExpr(rival.rate, it.rate):
			it.setAside(repeatedPrice)
		default:
			kept, apart = append(kept, it), false
		}
	}
	return kept, apart
}

// rivalsOf returns the other items that hold for some of the same requests.
func rivalsOf(it *item, items []*item) []*item {
	return filter(items, func(o *item) bool { return o != it && o.scope.overlaps(it.scope) })
}
