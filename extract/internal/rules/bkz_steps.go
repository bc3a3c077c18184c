package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// freeFuse is the largest fuse that operators take to carry 30 kW or less.
var freeFuse = decimal.NewFromInt(50)

// stepKeys are the dimensions by which a table of totals is looked up.
var stepKeys = []dimension{byDwellings, byFuse, byDemand}

// readSteps reads lump sums as a table of totals by dwellings, fuse or kW, and returns its rows.
func (b *builder) readSteps(lumps []*item, free allowance) []*item {
	var steps []*item
	fuseDecides := b.fuseDecides()
	for _, it := range lumps {
		d, keyed := it.stepKey()
		if it.isFree() && (!keyed || it.inSentence() && d == byDemand) {
			it.setAside(theAllowance)
			continue
		}
		// One sum for all demand above a bound is more likely a rate whose unit was not understood.
		if !keyed || len(steps) == 0 && !rangeOf(d, it.key()...).High.Valid && !it.Label.Has(vocab.Flat) {
			continue
		}
		if d == byDemand && fuseDecides && it.Label.HasFigure(model.Ampere) {
			d = byFuse
		}
		it.scope.ranges[d] = rangeOf(d, it.key()...)
		steps = append(steps, it)
		if twin := it.forOtherGroup(d); twin != nil {
			steps = append(steps, twin)
		}
	}
	for _, d := range stepKeys {
		gradeSteps(filter(steps, func(it *item) bool { return it.scope.ranges[d].IsSet() }), d, free)
	}
	return steps
}

// stepKey returns the dimension that a row is looked up by: the one that comes first in it.
func (it *item) stepKey() (dimension, bool) {
	for _, t := range it.key() {
		for _, f := range t.Figures {
			if d, ok := dimensionOf(f); ok && slices.Contains(stepKeys, d) {
				return d, true
			}
		}
	}
	return 0, false
}

// forOtherGroup returns a copy of a row that serves each group by a key of its
// own, as under "Wohngebäude | Sonstige Anschlüsse", or nil.
func (it *item) forOtherGroup(used dimension) *item {
	servesBoth := it.Corner.Has(vocab.OtherUse)
	if used != byDwellings {
		servesBoth = it.Corner.Has(vocab.Household) && it.Label.HasFigure(model.Dwelling)
	}
	if !servesBoth {
		return nil
	}
	for _, d := range stepKeys {
		if r := rangeOf(d, it.Label); d != used && r.IsSet() {
			twin := *it
			twin.scope = scope{}
			twin.scope.ranges[d] = r
			return &twin
		}
	}
	return nil
}

// gradeSteps gives each row of one key its start.
func gradeSteps(rows []*item, d dimension, free allowance) {
	var floor decimal.NullDecimal // a table that starts above the allowance leaves out the free steps
	switch d {
	case byFuse:
		floor = known(freeFuse)
	case byDemand:
		floor = free.threshold
	default:
		for _, it := range rows {
			// A row for "6 WE" does not cover a missing one for 5.
			if r := &it.scope.ranges[d]; !r.Low.Valid && !it.Label.Contains("bis") {
				r.Low = known(r.High.Decimal.Sub(one))
			}
		}
	}
	grade(rows, d)
	if !floor.Valid || free.denied {
		return
	}
	for _, it := range rows {
		charges := it.rate != nil && it.rate.Number.IsPositive()
		if r := &it.scope.ranges[d]; charges && !r.Low.Valid && r.High.Decimal.GreaterThan(floor.Decimal) {
			r.Low = floor
		}
	}
}

// chargeSteps makes a rule of each row. Where a price for each further dwelling
// continues the table, its last row stays open, as the base for that.
func (b *builder) chargeSteps(steps []*item, continued bool) {
	steps, apart := distinct(steps)
	for _, it := range steps {
		if !apart && some(rivalsOf(it, steps), it.contradictsStep) {
			b.block(it.scope.conditions(), it)
			continue
		}
		where, name := it.scope, model.ItemStep
		if it.isByDwellings() {
			name = model.ItemDwellings
			r := &where.ranges[byDwellings]
			goesFurther := func(o *item) bool { return o.scope.ranges[byDwellings].High.Decimal.GreaterThan(r.High.Decimal) }
			if continued && !some(steps, goesFurther) {
				r.High.Valid = false
			}
		}
		b.charge(it, model.Charge{Role: model.Base, Item: name, When: where.conditions()})
	}
}

// contradictsStep reports whether two rows for one request cannot both hold. A
// free row by dwellings and a table by fuse can, since the free one adds nothing.
func (it *item) contradictsStep(o *item) bool {
	sameKey := every(stepKeys, func(d dimension) bool { return it.scope.ranges[d].IsSet() == o.scope.ranges[d].IsSet() })
	return sameKey || it.rate == nil || o.rate == nil || !it.isFree() && !o.isFree()
}
