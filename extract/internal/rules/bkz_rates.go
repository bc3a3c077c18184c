package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// chargeRates assembles rates per kW or kVA above the allowance, in tiers where there are several.
func (b *builder) chargeRates(rates []*item, terms allowance) {
	rates = b.currentRates(rates)
	complement(rates, model.InUse, model.Household, model.OtherUse)
	complement(rates, model.InUse, model.OtherUse, model.Household)
	for _, it := range rates {
		it.scope.ranges[byDemand] = it.tier()
	}
	// A rate that names low voltage beats one that names no level, and a table beats a sentence.
	for _, prefer := range []func(*item) bool{
		func(it *item) bool { return it.own().has(vocab.LowVoltage) },
		func(it *item) bool { return !it.own().has(vocab.Station) },
		func(it *item) bool { return it.per.Unit == model.KW },
	} {
		for _, it := range rates {
			if !prefer(it) && slices.ContainsFunc(rates, func(o *item) bool {
				return prefer(o) && o.use == "" && o.scope.overlaps(it.scope) && (o.per.Unit != it.per.Unit || o.Table == it.Table && it.Table > 0)
			}) {
				it.recognise("another grid level or unit")
			}
		}
	}
	rates = filter(rates, func(it *item) bool { return it.use == "" })
	grade(rates, byDemand)
	rates, clear := distinct(rates)
	if !clear {
		return // left open, which blocks the price
	}
	for _, it := range rates {
		b.chargeRate(it, terms, slices.ContainsFunc(rates, func(o *item) bool {
			return o.scope.agrees(it.scope) && o.scope.ranges[byDemand].High.Valid && o.scope.ranges[byDemand].High.Decimal.LessThanOrEqual(it.scope.ranges[byDemand].Low.Decimal)
		}), slices.ContainsFunc(rates, func(o *item) bool {
			return o.scope.agrees(it.scope) && o.scope.ranges[byDemand].Low.Decimal.GreaterThan(it.scope.ranges[byDemand].Low.Decimal)
		}))
	}
}

// tier returns the demand that a rate is for, in the rate's own unit where it gives that.
func (it *item) tier() text.Range {
	for _, t := range (layers{it.Label, it.Column}) {
		for _, unit := range []model.Unit{it.per.Unit, model.KW} {
			figures := filter(t.In(unit), func(f text.Figure) bool { return f.Range.IsSet() })
			free, isFree := freeDemand(t, unit)
			switch {
			case isFree && (len(figures) == 0 || !figures[len(figures)-1].Range.High.Valid || figures[len(figures)-1].Value.Equal(free)):
				it.tierUnit = unit
				return text.Above(free)
			case len(figures) > 0 && !it.example:
				it.tierUnit = unit
				return spanOf(t, figures)
			}
		}
	}
	return text.Range{}
}

func (b *builder) chargeRate(it *item, terms allowance, hasLower, hasHigher bool) {
	r := it.scope.ranges[byDemand]
	it.scope.ranges[byDemand] = text.Range{}
	defer func() { it.scope.ranges[byDemand] = r }()
	demand, free := model.Name(model.DemandKW), model.Name(model.AllowanceKW)
	inKVA := it.per.Unit == model.KVA
	ownKVA := slices.ContainsFunc(b.Definitions, func(d model.Definition) bool { return d.Name == model.AllowanceKVA })
	direct := inKVA && (it.tierUnit != model.KW || ownKVA && !hasLower && !r.High.Valid)
	if direct {
		demand, free = model.Name(model.DemandKVA), model.Name(model.AllowanceKVA)
	}
	if r.Low.Valid && direct == (it.tierUnit == model.KVA) && !(terms.none && !hasLower) {
		free = model.Number(r.Low.Decimal)
	} else if terms.unclear {
		b.block(it.scope.conditions(), it)
		return
	}
	c := model.Charge{Role: model.Base, Item: model.ItemDemand, Unit: it.per.Unit, When: append(it.scope.conditions(), it.period...)}
	if r.High.Valid && hasHigher {
		demand = model.Apply(model.OpMin, demand, model.Number(r.High.Decimal))
	} else if r.High.Valid {
		b.add(model.Charge{Kind: model.BKZ, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: model.NotStated,
			When: append(it.scope.conditions(), compare(demand.Name, model.Greater, r.High.Decimal)), Evidence: []model.Evidence{it.Evidence}})
	}
	if c.Quantity = excess(demand, free); inKVA && !direct {
		c.Quantity = model.Apply(model.OpDiv, c.Quantity, model.Name(model.CosPhi))
	}
	if it.per.Size.GreaterThan(one) {
		c.Unit = model.BlockUnit
	}
	switch {
	case it.near().has(vocab.Started):
		c.Quantity = started(c.Quantity, it.per.Size)
	case c.Unit == model.BlockUnit:
		c.Quantity = model.Apply(model.OpDiv, c.Quantity, model.Number(it.per.Size))
	default:
		c.Quantity = model.Apply(model.OpBilled, c.Quantity)
	}
	if hasLower || r.Low.Decimal.GreaterThan(maxAllowance) {
		c.Role = model.Extra
	}
	if terms.none && terms.threshold.Valid {
		c.When = append(c.When, compare(model.DemandKW, model.Greater, terms.threshold.Decimal))
	}
	b.charge(it, c)
}

// currentRates dates the rates that a document prints for different periods.
func (b *builder) currentRates(rates []*item) []*item {
	for _, it := range rates {
		t, dates := layers{it.Label, it.Column}.figures(text.Date)
		for i, f := range dates {
			before := t.Slice(f.From-3, f.From)
			switch {
			case before.Has(vocab.UpTo) || i > 0 && t.Is(f.From-1, "-", "–"):
				it.period = append(it.period, model.Condition{Name: model.InDate, Is: model.AtMost, Value: string(f.Date)})
			case before.Has(vocab.AtLeast) || len(dates) > 1:
				it.period = append(it.period, model.Condition{Name: model.InDate, Is: model.AtLeast, Value: string(f.Date)})
			}
		}
	}
	dated := filter(rates, func(it *item) bool { return len(it.period) > 0 })
	if len(dated) < 2 {
		return rates
	}
	for i, it := range dated {
		if i+1 < len(dated) && len(it.period) == 1 && it.period[0].Is == model.AtLeast && dated[i+1].period[0].Value > it.period[0].Value {
			it.period = append(it.period, model.Condition{Name: model.InDate, Is: model.Less, Value: dated[i+1].period[0].Value})
		}
		// Periods set rates apart as a choice does; the dates themselves go into the rule.
		it.scope.choose(periodChoice, it.period[0].String())
	}
	return rates
}

const periodChoice = "period"

// isOldNetwork returns the day before which a network must have been built for
// the rules under these layers to apply, or "".
func isOldNetwork(l layers) model.Date {
	for _, t := range l {
		for _, f := range t.In(text.Date) {
			if t.Has(vocab.OldNetwork) && t.Is(f.From-2, "vor") && t.Slice(f.To, f.To+2).Has(vocab.OldNetwork) {
				return f.Date
			}
		}
	}
	return ""
}

// oldNetworkBKZ assembles the tariff for networks built before a day: a base
// amount with surcharges for frontage, dwellings and demand.
func (b *builder) oldNetworkBKZ() {
	for _, it := range b.items {
		before := isOldNetwork(it.layers())
		if it.use != "" || before == "" || it.kind == model.Change {
			continue
		}
		it.kind = model.BKZ
		it.scope.choose(model.InLine, lineOf(it.own()))
		c := model.Charge{Role: model.Extra, Unit: it.per.Unit}
		free := func(unit model.Unit) *model.Expr {
			var low decimal.Decimal
			for _, f := range it.Label.In(unit) {
				low = decimal.Max(low, f.Range.Low.Decimal)
			}
			return model.Number(low)
		}
		switch {
		case it.per.Unit == "" && it.Label.Has(vocab.Base):
			c.Role, c.Item = model.Base, model.ItemBase
		case it.per.Unit == model.Metre && it.Label.Has(vocab.Frontage):
			c.Item, c.Quantity = model.ItemFrontage, excess(model.Name(model.InFrontageM), free(model.Metre))
		case it.per.Unit == model.Dwelling:
			it.scope.choose(model.InUse, model.Household)
			c.Item, c.Quantity = model.ItemDwellings, excess(model.Name(model.InDwellings), free(model.Dwelling))
		case it.per.Unit == model.KW && it.Label.Has(vocab.Started):
			it.scope.choose(model.InUse, model.OtherUse)
			c.Item, c.Unit, c.Quantity = model.ItemDemand, model.BlockUnit, started(excess(model.Name(model.DemandKW), free(model.KW)), it.per.Size)
		}
		old := model.Condition{Name: model.InNetworkBuilt, Is: model.Less, Value: string(before)}
		if c.When = append([]model.Condition{old}, it.scope.conditions()...); c.Item == "" {
			b.block(c.When, it)
			continue
		}
		b.charge(it, c)
		b.add(model.Charge{Kind: model.BKZ, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: model.NotStated,
			When: []model.Condition{old, is(model.InUse, model.Mixed)}, Evidence: []model.Evidence{it.Evidence}})
	}
}
