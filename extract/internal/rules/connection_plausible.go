package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

var (
	// leastTrenchLump is below any credit for a whole trench, and above those for a metre of it.
	leastTrenchLump = decimal.NewFromInt(60)
	// leastJointShare is the least part of its price that a base keeps in joint laying.
	leastJointShare = decimal.New(4, -1)
)

// blockImplausible blocks on readings that fit the words, and that no tariff would mean.
func (c *connection) blockImplausible() {
	rates, bases := c.used(metreRate), c.used(base)
	joint := is(model.InJoint, model.Yes)
	isJoint := func(it *item) bool { return it.scope.choice(model.InJoint) == model.Yes }
	for _, it := range rates {
		// A trench costs more than the cable in it, so the lower sum is more likely a credit for digging.
		isDearerCable := func(o *item) bool {
			return o.metre.work == cableOnly && !o.key().has(vocab.NoDig) && o.scope.agrees(it.scope) && it.costsLess(o, one)
		}
		if it.metre.work == digging && !it.isUnderCivilWorks() && some(rates, isDearerCable) {
			c.doubt(it.line(), it.cite())
		}
	}
	// No tariff charges for the street's metres and gives away the plot's.
	includesPlot := some(bases, func(it *item) bool { return it.included.span.High.Valid })
	if len(rates) > 0 && every(rates, (*item).isPublicRate) && !includesPlot && !c.has(component) {
		c.doubt(rates[0].line(), rates[0].cite())
	}
	for _, it := range filter(c.used(trenchCredit), not((*item).isPerMetre)) {
		if it.rate.Number.LessThan(leastTrenchLump) {
			c.doubt(model.Cable, it.cite(), positive(model.InOwnTrenchM))
		}
	}
	for _, it := range filter(bases, isJoint) {
		isFarDearer := func(o *item) bool {
			return !isJoint(o) && sameSize(it, o) && it.scope.ranges[byLength].Overlaps(o.scope.ranges[byLength]) &&
				it.costsLess(o, leastJointShare)
		}
		lacksPlainBase := every(bases, isJoint) && some(c.used(component), not(isJoint))
		if lacksPlainBase || some(bases, isFarDearer) {
			c.doubt(it.line(), it.cite(), joint)
		}
	}
}

// costsLess reports whether a price is below a share of another.
func (it *item) costsLess(o *item, share decimal.Decimal) bool {
	return it.rate.Number.LessThan(o.rate.Number.Mul(share))
}

// used returns the prices of a part that went into a rule.
func (c *connection) used(p part) []*item {
	return filter(c.allOf(p), func(it *item) bool { return it.use == model.Used && it.rate != nil })
}
