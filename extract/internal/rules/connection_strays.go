package rules

import (
	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// blockStrayPrices blocks on credits whose ground is not known, and on unexplained
// sums that speak of the line or share a sentence with one of its prices.
func (c *connection) blockStrayPrices() {
	used := filter(c.prices, (*item).isUsed)
	for _, it := range c.items {
		besideUsed := it.isOpen() && it.inSentence() && (it.kind == noKind || it.kind == model.Connection) &&
			some(used, func(o *item) bool { return o.Row == it.Row })
		isStray := besideUsed || it.kind == noKind && it.isOpen() || it.reason == anOptionalExtra && it.part == otherCredit
		switch {
		case !isStray || it.example || it.Label.Has(vocab.Optional, vocab.Shorter):
		case it.Label.Has(vocab.Joint):
			c.blockStray(it, forJointLaying)
		case it.Label.Has(vocab.Own):
			c.blockStray(it, forOwnTrench)
		case besideUsed:
			c.blockStray(it)
		case it.isPerMetre() && !c.has(metreRate):
			c.blockStray(it) // "… ist mit 40 € je Meter zu vergüten" may be the rate itself
		case it.part == otherCredit:
			c.blockStray(it, forOwnTrench)
			c.blockStray(it, forJointLaying)
		}
	}
}

func (c *connection) blockStray(it *item, when ...model.Condition) {
	it.kind = model.Connection
	c.block(onLine(model.Cable).conditions(when...), it)
}

// blockDroppedExtras takes back an optional extra per metre that a request may well ask for.
func (c *connection) blockDroppedExtras() {
	lacksRate := len(c.used(metreRate)) == 0 && !some(c.bases, (*item).includesLength)
	pricesPaving := some(c.used(metreRate), func(it *item) bool { return it.metre.surface == vocab.Paved })
	for _, it := range c.prices {
		switch {
		case it.reason != anOptionalExtra || !it.isPerMetre() || it.Dash || it.Label.Has(vocab.OnDemand):
		case it.Label.Has(vocab.Paved) && !it.Label.Has(vocab.Public) && !pricesPaving:
			c.blockStray(it, positive(model.InPavedM))
		case lacksRate && it.Label.Has(vocab.Private):
			c.blockStray(it)
		}
	}
}

// blockOtherUtilityCredits doubts joint laying where a sheet for electricity alone names
// gas or water beside a saving. That is no price of theirs, whatever the wording.
func (c *connection) blockOtherUtilityCredits() {
	const fewest = 3 // of the prices that a sheet has for another utility
	foreign := filter(c.items, func(it *item) bool { return it.reason == otherUtility })
	if len(foreign) >= fewest || c.hasRule(model.Connection, func(o *model.Charge) bool { return o.Uses(model.InJoint) }) {
		return
	}
	for _, it := range foreign {
		if it.Negative || it.isPerMetre() || it.near.has(vocab.Credit, vocab.Joint) {
			c.blockStray(it, forJointLaying)
		}
	}
	saves := func(s *scan.Statement) bool {
		return hasAll(s.Text, vocab.Utility, vocab.Credit) && s.HasFigure(model.Percent)
	}
	if s, found := find(c.found, saves); found {
		c.doubt(model.Cable, []model.Evidence{s.Evidence}, forJointLaying)
	}
}
