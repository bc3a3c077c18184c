package rules

import (
	"slices"

	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// bkz assembles the Baukostenzuschuss. Each structure has a file of its own.
func (b *builder) bkz() {
	b.oldNetworkBKZ()
	free := b.readAllowance()
	b.printedBKZ(free)
	b.bkzFormulas(free)
	b.bkzIncrease()
	b.bkzLimits()
	b.bkzExemptions(free)
}

// printedBKZ assembles the prices per kW, per dwelling and by steps, and blocks on any other.
func (b *builder) printedBKZ(free allowance) {
	items := b.open(model.BKZ)
	for _, it := range items {
		it.scope.choose(model.InUse, it.all.use())
		it.scope.choose(model.InLine, it.key().line())
	}
	steps := b.readSteps(filter(items, (*item).isLump), free)
	perDwelling := filter(items, (*item).isPerDwelling)
	rates := filter(items, (*item).isPerDemand)
	for _, it := range rates {
		if it.isFree() && rangeOf(byDemand, it.Label).High.Valid {
			it.setAside(theAllowance) // "bis 30 kW: 0,00 €/kW"
		}
	}
	b.settleRateOrSteps(rates, steps)
	rates, steps = filter(rates, (*item).isOpen), filter(steps, (*item).isOpen)

	totals := filter(steps, (*item).isByDwellings)
	divideCustomers(slices.Concat(perDwelling, totals), filter(slices.Concat(rates, steps), not((*item).isByDwellings)))
	b.chargeSteps(steps, len(perDwelling) > 0)
	b.chargeDwellings(perDwelling, totals)
	b.chargeRates(rates, free)
	for _, it := range b.open(model.BKZ) {
		b.block(it.scope.conditions(), it)
	}
}

func (it *item) isByDwellings() bool { return it.scope.ranges[byDwellings].IsSet() }

// divideCustomers gives the prices by dwellings to households. If those charge
// anything, the prices by demand are for the other customers.
func divideCustomers(forDwellings, forDemand []*item) {
	for _, it := range forDwellings {
		it.scope.choose(model.InUse, model.Household)
	}
	if !some(forDwellings, func(it *item) bool { return it.isPerDwelling() || !it.isFree() }) {
		return
	}
	for _, it := range forDemand {
		it.scope.choose(model.InUse, model.OtherUse)
	}
}

// settleRateOrSteps settles a document that prints both a rate per kW and a table
// by fuse for the same customers: one of them only illustrates the other.
func (b *builder) settleRateOrSteps(rates, steps []*item) {
	tableDecides := b.fuseDecides()
	for _, rate := range rates {
		table := filter(steps, func(step *item) bool { return rate.scope.agrees(step.scope) && !step.isByDwellings() })
		switch charging := filter(table, not((*item).isFree)); {
		case len(charging) == 0 || rate.takesOverFrom(charging[len(charging)-1]):
		case tableDecides:
			rate.setAside(rateBehindTable)
		default:
			for _, step := range table {
				step.setAside(followsFromRate)
			}
		}
	}
}

// fuseDecides reports whether the document says that the BKZ goes by the fuse.
func (b *builder) fuseDecides() bool {
	return some(b.statementsAbout(model.BKZ), func(s *statement) bool { return s.Has(vocab.ByFuse) })
}

// takesOverFrom reports whether a rate starts where a table's last step ends.
func (it *item) takesOverFrom(last *item) bool {
	start, end := rangeOf(byDemand, it.Label).Low, rangeOf(byDemand, last.Label).High
	return start.Valid && start.Decimal.GreaterThanOrEqual(end.Decimal) && start.Decimal.GreaterThan(maxAllowance)
}

// bkzIncrease assembles a rate of its own for a rise in demand. Prices for single
// steps are only shown, and without one clear rate they leave the rise unreadable.
func (b *builder) bkzIncrease() {
	rates, _ := distinct(filter(b.open(model.BKZIncrease), (*item).isPerDemand))
	if len(rates) == 1 {
		b.chargeIncrease(rates[0])
	}
	for _, it := range b.open(model.BKZIncrease) {
		b.charge(it, model.Charge{Role: model.Variant, Item: model.ItemStep})
		if len(rates) != 1 {
			b.add(unreadable(model.BKZIncrease, nil, it.cite()))
		}
	}
}

func (b *builder) chargeIncrease(it *item) {
	rise := model.Name(model.IncreaseKW)
	if it.per.Unit == model.KVA {
		rise = toKVA(rise)
	}
	c := model.Charge{Role: model.Base, Item: model.ItemDemand}
	c.Quantity, c.Unit = it.unitsIn(rise)
	it.scope.choose(model.InUse, it.own.use())
	c.When = it.scope.conditions()
	b.charge(it, c)
}

func toKVA(kw *model.Expr) *model.Expr { return over(kw, model.Name(model.CosPhi)) }

// unitsIn returns how often a rate is charged for a demand, and in which unit.
func (it *item) unitsIn(demand *model.Expr) (*model.Expr, model.Unit) {
	unit := it.per.Unit
	if it.isPerBlock() {
		unit = model.BlockUnit
	}
	switch {
	case it.countsStarted():
		return started(demand, it.per.Size), unit
	case it.isPerBlock():
		return over(demand, model.Number(it.per.Size)), unit
	}
	return demand, unit
}
