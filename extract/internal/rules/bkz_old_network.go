package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// builtBefore returns the day before which a network must have been built for the
// rules under these layers to apply, or "": "vor dem 01.04.1980 errichtet".
func (l layers) builtBefore() model.Date {
	for _, t := range l {
		if !t.Has(vocab.OldNetwork) {
			continue
		}
		for _, f := range t.In(text.Date) {
			if t.Is(f.From-2, "vor") && t.Slice(f.To, f.To+2).Has(vocab.OldNetwork) {
				return f.Date
			}
		}
	}
	return ""
}

// isForOldNetwork reports whether a price is part of that BKZ, whose labels read like those of a connection.
func (it *item) isForOldNetwork() bool { return it.kind != model.Change && it.all.builtBefore() != "" }

// oldNetworkBKZ assembles the tariff for networks built before a day: a base
// amount with surcharges for frontage, dwellings and demand.
func (b *builder) oldNetworkBKZ() {
	for _, it := range b.items {
		if !it.isOpen() || !it.isForOldNetwork() {
			continue
		}
		it.kind = model.BKZ
		c, use := it.oldNetworkRule()
		where := onLine(it.own.line())
		where.choose(model.InUse, use)
		old := []model.Condition{compareDate(model.InNetworkBuilt, model.Less, it.all.builtBefore())}
		if c.When = with(old, where.conditions()...); c.Item == "" {
			b.block(c.When, it)
			continue
		}
		b.charge(it, c)
		b.add(beyondPrices(model.BKZ, model.NotStated, with(old, is(model.InUse, model.Mixed)), it.cite()))
	}
}

// oldNetworkRule returns a price's rule and whom it is for. The rule has no Item if the price is none of the known ones.
func (it *item) oldNetworkRule() (c model.Charge, use string) {
	beyondFree := func(name string) *model.Expr {
		var free decimal.Decimal
		for _, f := range it.Label.In(it.per.Unit) {
			free = decimal.Max(free, f.Range.Low.Decimal)
		}
		return excess(model.Name(name), model.Number(free))
	}
	c = model.Charge{Role: model.Extra, Unit: it.per.Unit}
	switch {
	case it.isLump() && it.Label.Has(vocab.Base):
		c.Role, c.Item = model.Base, model.ItemBase
	case it.isPerMetre() && it.Label.Has(vocab.Frontage):
		c.Item, c.Quantity = model.ItemFrontage, beyondFree(model.InFrontageM)
	case it.isPerDwelling():
		c.Item, c.Quantity, use = model.ItemDwellings, beyondFree(model.InDwellings), model.Household
	case it.per.Unit == model.KW && it.Label.Has(vocab.Started):
		c.Item, c.Unit, use = model.ItemDemand, model.BlockUnit, model.OtherUse
		c.Quantity = started(beyondFree(model.DemandKW), it.per.Size)
	}
	return c, use
}
