package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// chargeSurcharges adds the lump sums whose condition a request can meet, and sets aside the optional ones.
func (c *connection) chargeSurcharges() {
	for _, it := range slices.Concat(c.openOf(surcharge), c.openOf(optionalExtra), c.openOf(otherCredit)) {
		where := onLine(it.line())
		where.choose(model.InJoint, it.scope.choice(model.InJoint))
		d, sized := find(ratings, func(d dimension) bool { return it.part == surcharge && rangeOf(d, it.Label).IsSet() })
		if sized {
			where.ranges[d] = c.beyondBases(rangeOf(d, it.Label), d)
		}
		switch ch, isChoice := it.pricedChoice(); {
		case !it.isLump() || it.Dash || len(c.bases) == 0:
			it.setAside(anOptionalExtra)
		case isChoice:
			c.offer(choice{ch.option, standardChoice}, it)
			c.offer(ch, it)
			where.choose(ch.input(), ch.value)
			c.chargeLump(it, where)
		case sized:
			c.widenBases(where.ranges[d], d)
			c.chargeLump(it, where)
		case it.part == surcharge && it.Label.Has(vocab.Single) && !it.Label.Has(vocab.Optional):
			c.chargeLump(it, where) // "Zuschlag bei Einzelverlegung"
		case it.part == surcharge && (it.Label.HasFigure(model.Metre) || it.Label.Has(vocab.Paved)):
			// It depends on the request in a way that no assembler knows, so it stays open.
		default:
			it.setAside(anOptionalExtra)
		}
	}
}

// pricedChoice returns the choice that a surcharge or discount is for: "Mehrpreis Anschlusssäule".
func (it *item) pricedChoice() (choice, bool) {
	if it.rate == nil || !it.Label.Has(vocab.Surcharge, vocab.Credit) {
		return choice{}, false
	}
	if surface := it.own.surface(); surface != "" && it.Label.Has(vocab.Public) {
		return streetSurface(surface), true
	}
	if named := choicesIn(it.Label); len(named) > 0 {
		return named[0], true
	}
	return choice{}, false
}

func (c *connection) chargeLump(it *item, where scope) {
	rule := model.Charge{Role: model.Extra, Item: model.ItemSurcharge, When: where.conditions()}
	if it.part == otherCredit {
		rule.Role, rule.Item = model.Credit, model.ItemDiscount
	}
	c.charge(it, rule)
}

// fuseStep is a little more than the ratio of a fuse size to the one before it.
var fuseStep = decimal.New(13, -1)

// beyondBases starts a surcharge for a larger size where a base's own size ends, or else confines it to that size.
func (c *connection) beyondBases(r text.Range, d dimension) text.Range {
	for _, it := range c.bases {
		end := it.scope.ranges[d].High
		isNextFuse := d == byFuse && r.LowIncluded && end.Decimal.LessThan(r.Low.Decimal) &&
			r.Low.Decimal.LessThan(end.Decimal.Mul(fuseStep)) // "80 bis 100 A" after "bis 63 A"
		if end.Valid && (isNextFuse || !r.Low.Valid && end.Decimal.LessThan(r.High.Decimal)) {
			r.Low, r.LowIncluded = end, false
			return r
		}
	}
	if !r.Low.Valid {
		r.Low, r.LowIncluded = r.High, true
	}
	return r
}

// widenBases lets the rules that end where a surcharge for a larger size starts hold as far as it reaches.
func (c *connection) widenBases(reach text.Range, d dimension) {
	oldEnd := compare(dimensionNames[d], model.AtMost, reach.Low.Decimal)
	newEnd := text.Range{High: reach.High}.Conditions(dimensionNames[d])
	for i := range c.Charges {
		rule := &c.Charges[i]
		if rule.Kind == model.Connection && rule.Item != model.ItemSurcharge && slices.Contains(rule.When, oldEnd) {
			rule.When = append(filter(rule.When, func(w model.Condition) bool { return w != oldEnd }), newEnd...)
		}
	}
}
