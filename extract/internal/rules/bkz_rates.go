package rules

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A demandRate is a BKZ per kW or kVA, with its place among the others.
type demandRate struct {
	*item
	tierUnit  model.Unit        // in which it states its bounds, if it has any
	dates     []model.Condition // between which it holds
	hasLower  bool              // another rate is for the demand below its tier
	hasHigher bool
}

// chargeRates assembles rates per kW or kVA above the allowance, in tiers where there are several.
func (b *builder) chargeRates(items []*item, free allowance) {
	rates := make([]demandRate, len(items))
	for i, it := range items {
		rates[i] = demandRate{item: it, dates: it.period()}
		it.scope.ranges[byDemand], rates[i].tierUnit = it.tier()
	}
	separatePeriods(rates)
	complement(items, model.InUse, model.Household, model.OtherUse)
	complement(items, model.InUse, model.OtherUse, model.Household)
	setAsideOutranked(items)
	items = filter(items, (*item).isOpen)
	grade(items, byDemand)
	items, apart := distinct(items)
	if !apart {
		return // left open, which blocks the price
	}
	for _, r := range rates {
		if r.isOpen() {
			r.placeAmong(items)
			b.chargeRate(r, free)
		}
	}
}

// period reads the days on which a price holds: "gültig bis 31.12.2020".
func (it *item) period() []model.Condition {
	var period []model.Condition
	t, dates := it.key().figures(text.Date)
	for i, f := range dates {
		switch before := justBefore(t, f); {
		case before.Has(vocab.UpTo) || i > 0 && t.Is(f.From-1, "-", "–"):
			period = append(period, compareDate(model.InDate, model.AtMost, f.Date))
		case before.Has(vocab.AtLeast) || len(dates) > 1:
			period = append(period, compareDate(model.InDate, model.AtLeast, f.Date))
		}
	}
	return period
}

// separatePeriods keeps the rates for different periods from being rivals, and ends each where the next starts.
func separatePeriods(rates []demandRate) {
	var previous *demandRate
	for i := range rates {
		r := &rates[i]
		if len(r.dates) == 0 {
			continue
		}
		if previous != nil {
			previous.scope.period, r.scope.period = previous.dates[0], r.dates[0]
			start, next := previous.dates[0], r.dates[0]
			if len(previous.dates) == 1 && start.Is == model.AtLeast && next.Value > start.Value {
				previous.dates = append(previous.dates, compareDate(model.InDate, model.Less, model.Date(next.Value)))
			}
		}
		previous = r
	}
}

// tier returns the demand that a rate is for, in the rate's own unit where it gives that.
func (it *item) tier() (text.Range, model.Unit) {
	for _, t := range it.key() {
		for _, unit := range []model.Unit{it.per.Unit, model.KW} {
			bounds := filter(t.In(unit), func(f text.Figure) bool { return f.Range.IsSet() })
			free, isFree := freeDemand(t, unit)
			last := len(bounds) - 1
			endsLater := last >= 0 && bounds[last].Range.High.Valid && !bounds[last].Value.Equal(free)
			switch {
			case isFree && !endsLater:
				return text.Above(free), unit
			case len(bounds) > 0 && !it.example:
				return spanOf(t, bounds), unit
			}
		}
	}
	return text.Range{}, ""
}

// setAsideOutranked settles rivals in one table or in different units. A rate that
// names low voltage wins, then one that names no station, then one per kW.
func setAsideOutranked(rates []*item) {
	for _, prefer := range []func(*item) bool{
		func(it *item) bool { return it.own.has(vocab.LowVoltage) },
		func(it *item) bool { return !it.own.has(vocab.Station) },
		func(it *item) bool { return it.per.Unit == model.KW },
	} {
		winners := filter(rates, func(it *item) bool { return it.isOpen() && prefer(it) })
		for _, it := range filter(rates, not(prefer)) {
			isAlternative := func(o *item) bool { return o.per.Unit != it.per.Unit || it.inTable() && o.Table == it.Table }
			if some(rivalsOf(it, winners), isAlternative) {
				it.setAside(otherLevelOrUnit)
			}
		}
	}
}

func (r *demandRate) placeAmong(rates []*item) {
	start := r.scope.ranges[byDemand].Low.Decimal
	for _, o := range rates {
		if other := o.scope.ranges[byDemand]; o.scope.agrees(r.scope) {
			r.hasLower = r.hasLower || other.High.Valid && other.High.Decimal.LessThanOrEqual(start)
			r.hasHigher = r.hasHigher || other.Low.Decimal.GreaterThan(start)
		}
	}
}

// chargeRate charges a rate on the part of the demand that lies in its tier.
func (b *builder) chargeRate(r demandRate, free allowance) {
	tier, where := r.scope.ranges[byDemand], r.scope.without(byDemand)
	inKVA := b.reckonsInKVA(r)
	demandName, start := model.DemandKW, model.Name(model.AllowanceKW)
	if inKVA {
		demandName, start = model.DemandKVA, model.Name(model.AllowanceKVA)
	}
	// Where the allowance is denied, the first tier's bound only says from when the whole demand is charged.
	if tier.Low.Valid && inKVA == (r.tierUnit == model.KVA) && (r.hasLower || !free.denied) {
		start = model.Number(tier.Low.Decimal)
	} else if free.unclear {
		b.block(where.conditions(), r.item)
		return
	}
	demand := model.Name(demandName)
	if tier.High.Valid && r.hasHigher {
		demand = lesser(demand, model.Number(tier.High.Decimal))
	} else if tier.High.Valid {
		b.add(beyondPrices(model.BKZ, model.NotStated, where.conditions(above(demandName, tier.High.Decimal)), r.cite()))
	}
	c := model.Charge{Role: model.Base, Item: model.ItemDemand, When: where.conditions(r.dates...)}
	c.Quantity, c.Unit = r.billed(excess(demand, start), inKVA)
	if r.hasLower || tier.Low.Decimal.GreaterThan(maxAllowance) {
		c.Role = model.Extra
	}
	if free.denied && free.threshold.Valid {
		c.When = append(c.When, above(model.DemandKW, free.threshold.Decimal))
	}
	b.charge(r.item, c)
}

// reckonsInKVA reports whether the allowance and bounds of a rate per kVA are taken in kVA too, rather than in kW.
func (b *builder) reckonsInKVA(r demandRate) bool {
	isOnlyTier := !r.hasLower && !r.scope.ranges[byDemand].High.Valid
	return r.per.Unit == model.KVA && (r.tierUnit != model.KW || isOnlyTier && b.definition(model.AllowanceKVA) != nil)
}

// billed converts chargeable demand to the rate's unit, and rounds it as the rate or else the tariff says.
func (r demandRate) billed(demand *model.Expr, inKVA bool) (*model.Expr, model.Unit) {
	if r.per.Unit == model.KVA && !inKVA {
		demand = toKVA(demand)
	}
	if !r.countsStarted() && !r.isPerBlock() {
		demand = model.Apply(model.OpBilled, demand)
	}
	return r.unitsIn(demand)
}
