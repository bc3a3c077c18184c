package rules

import (
	"slices"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// An affinity ranks how surely a rate belongs to a base.
type affinity int

const (
	standsBefore affinity = iota
	followsOtherBase
	followsBase
	sharesRow
	sharesName
)

// ratesFor picks, in each slot, the rate that belongs to a base.
func (c *connection) ratesFor(base *item, rates []*item) []*item {
	fitting := filter(rates, func(it *item) bool { return it.canServe(base) && !c.refersElsewhere(it, base) })
	ranks := make(map[*item]affinity, len(fitting))
	for _, it := range fitting {
		ranks[it] = c.affinity(it, base)
	}
	return filter(fitting, func(it *item) bool {
		rank := ranks[it]
		return !some(fitting, func(o *item) bool { return it.sharesSlot(o) && ranks[o] > rank && o.scope.overlaps(it.scope) })
	})
}

// canServe reports whether a rate holds for some of a base's requests.
func (it *item) canServe(base *item) bool {
	where := it.scope
	if it.metre.work == thickCable {
		where = where.without(byCrossSection) // it is for a thicker cable than the base names
	}
	return where.overlaps(base.scope) && (base.scope.digger != operatorDigs || it.metre.work != inOwnTrench)
}

// refersElsewhere reports whether a rate says "zu Pos. 2.3.1", and that is another base.
func (c *connection) refersElsewhere(rate, base *item) bool {
	isCited := func(o *item) bool { return citesNumber(rate.Label, o.Number) }
	return !isCited(base) && some(c.bases, isCited)
}

func (c *connection) affinity(rate, base *item) affinity {
	switch {
	case rate.inTable() && rate.Row == base.Row:
		return sharesRow
	case c.shareName(rate, base):
		return sharesName
	case rate.Order < base.Order:
		return standsBefore
	case c.areParted(base, rate):
		return followsOtherBase
	}
	return followsBase
}

// areParted reports whether another rate of the same slot, and then another base, stand between a base and a later rate.
func (c *connection) areParted(base, rate *item) bool {
	lastBase := base.Order
	for _, o := range c.bases {
		if o.Order < rate.Order {
			lastBase = max(lastBase, o.Order)
		}
	}
	return some(c.prices, func(o *item) bool {
		return o.part == metreRate && o.sharesSlot(rate) && o.Row != rate.Row && base.Order < o.Order && o.Order < lastBase
	})
}

// shareName reports whether a rate and a base have a word in common that no other base has: "Bauform II".
func (c *connection) shareName(rate, base *item) bool {
	label := rate.Label
	for i := label.From; i < label.To; i++ {
		word := label.Token(i)
		couldName := word.Upper || word.Kind == prose.Digits && len(word.Text) == 1
		if !couldName || label.HasAt(i, vocab.UnitA, vocab.UnitM, vocab.Dig, vocab.Cable, vocab.Private) {
			continue
		}
		isNamesake := func(o *item) bool { return o.Row != base.Row && o.Label.Contains(word.Text) }
		if base.Label.Contains(word.Text) && !some(c.bases, isNamesake) {
			return true
		}
	}
	return false
}

// mergeCopies joins the rules of a metre rate, if every base that it fits got the same one.
func (c *connection) mergeCopies(it *item) {
	isCopy := func(o model.Charge) bool {
		return o.Rate == it.rate && o.Role == model.Extra && o.Evidence[0] == it.Evidence
	}
	copies := filter(c.Charges, isCopy)
	if len(copies) < 2 || len(copies) != len(rivalsOf(it, c.bases)) {
		return
	}
	merged := copies[0]
	if !every(copies, func(o model.Charge) bool { return sameExpr(o.Quantity, merged.Quantity) }) {
		return
	}
	merged.When = filter(merged.When, func(w model.Condition) bool {
		return every(copies, func(o model.Charge) bool { return slices.Contains(o.When, w) })
	})
	for _, w := range it.scope.conditions() {
		if !slices.Contains(merged.When, w) && it.metre.work != thickCable {
			merged.When = append(merged.When, w)
		}
	}
	c.Charges = append(slices.DeleteFunc(c.Charges, isCopy), merged)
}
