package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

var (
	// leastTrenchLump is below any credit for a whole trench, and above those for a metre of it.
	leastTrenchLump = decimal.NewFromInt(60)
	// leastBaseShare is the least part of its price that a base keeps in joint laying or with another option.
	leastBaseShare = decimal.New(4, -1)
)

// blockImplausible blocks on readings that fit the words, and that no tariff would mean.
func (c *connection) blockImplausible() {
	rates, bases := c.used(metreRate), c.used(base)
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
	includesPlot := some(bases, (*item).includesLength)
	if len(rates) > 0 && every(rates, (*item).isPublicRate) && !includesPlot && !c.has(component) {
		c.doubt(rates[0].line(), rates[0].cite())
	}
	for _, it := range filter(c.used(trenchCredit), not((*item).isPerMetre)) {
		if it.rate.Number.LessThan(leastTrenchLump) {
			c.doubt(model.Cable, it.cite(), forOwnTrench)
		}
	}
	if len(bases) > 0 && every(bases, isJoint) && some(c.used(component), not(isJoint)) {
		c.doubt(bases[0].line(), bases[0].cite(), forJointLaying) // the component is the base for laying alone
	}
	for _, it := range bases {
		switch {
		case !some(bases, it.isFarBelow):
		case isJoint(it):
			c.doubt(it.line(), it.cite(), forJointLaying)
		case it.Label.Has(vocab.Optional) || some(choicesIn(it.Label), func(ch choice) bool { return ch.value != indoorsChoice }):
			c.add(unreadable(model.Connection, it.scope.conditions(), it.cite())) // only its own option is in doubt
		default:
			c.doubt(it.line(), it.cite())
		}
	}
}

// isFarBelow reports whether a base is too small to take the place of another for the same size, length and digger.
func (it *item) isFarBelow(o *item) bool {
	return it.line() == o.line() && it.scope.digger == o.scope.digger && sameSize(it, o) &&
		it.scope.ranges[byLength].Overlaps(o.scope.ranges[byLength]) && it.costsLess(o, leastBaseShare)
}

// costsLess reports whether a price is below a share of another.
func (it *item) costsLess(o *item, share decimal.Decimal) bool {
	return it.rate.Number.LessThan(o.rate.Number.Mul(share))
}

// used returns the prices of a part that went into a rule.
func (c *connection) used(p part) []*item {
	return filter(c.allOf(p), func(it *item) bool { return it.isUsed() && it.rate != nil })
}
