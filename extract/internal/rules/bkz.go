package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// bkz assembles the Baukostenzuschuss. Each structure has a file of its own.
func (b *builder) bkz() {
	b.oldNetworkBKZ()
	items := b.open(model.BKZ)
	for _, it := range items {
		it.scope.choose(model.InUse, useOf(it.layers()))
		it.scope.choose(model.InLine, lineOf(layers{it.Label, it.Column}))
	}
	terms := b.readAllowance()
	steps := b.bkzSteps(filter(items, func(it *item) bool { return it.per.Unit == "" }), terms)
	dwellings := filter(items, func(it *item) bool { return it.per.Unit == model.Dwelling })
	rates := filter(items, func(it *item) bool { return it.per.Unit == model.KW || it.per.Unit == model.KVA })
	for _, it := range rates {
		if it.rate != nil && it.rate.Number.IsZero() && rangeOf(layers{it.Label}, byDemand, "").High.Valid {
			it.recognise("the allowance")
		}
	}
	rates, steps = b.rateOrSteps(rates, steps)

	// Beside a tariff by dwellings, a price that names no group is for the other customers.
	totals := filter(steps, func(it *item) bool { return it.scope.ranges[byDwellings].IsSet() })
	for _, it := range slices.Concat(dwellings, totals) {
		it.scope.choose(model.InUse, model.Household)
	}
	forHouseholds := len(dwellings) > 0 || slices.ContainsFunc(totals, func(it *item) bool { return it.rate == nil || !it.rate.Number.IsZero() })
	for _, it := range slices.Concat(rates, steps) {
		if forHouseholds && !it.scope.ranges[byDwellings].IsSet() && it.scope.choice(model.InUse) != model.OtherUse {
			it.scope.choose(model.InUse, model.OtherUse)
		}
	}
	b.chargeSteps(steps, dwellings)
	b.chargeDwellings(dwellings, totals)
	b.chargeRates(rates, terms)
	for _, it := range b.open(model.BKZ) {
		b.block(it.scope.conditions(), it)
	}
	b.bkzFormulas(terms)
	b.bkzIncrease()
	b.bkzLimits()
	b.bkzExemptions(terms)
}

func useOf(l layers) string {
	for _, t := range l {
		switch household, other := t.Has(vocab.Household), t.Has(vocab.OtherUse); {
		case household && other:
			return ""
		case t.Has(vocab.MixedUse) && !other && !household:
			return model.Mixed
		case household:
			return model.Household
		case other:
			return model.OtherUse
		}
	}
	return ""
}

// rateOrSteps settles a document that prints both a rate per kW and a table by
// fuse for the same customers: one of them only illustrates the other.
func (b *builder) rateOrSteps(rates, steps []*item) (keptRates, keptSteps []*item) {
	rival := func(a, b *item) bool {
		return a.scope.agrees(b.scope) && !b.scope.ranges[byDwellings].IsSet() && (b.rate == nil || !b.rate.Number.IsZero())
	}
	tableDecides := b.fuseDecides()
	for _, rate := range rates {
		rivals := filter(steps, func(step *item) bool { return rival(rate, step) })
		if len(rivals) == 0 || rate.continues(rivals) {
			continue
		}
		if tableDecides {
			rate.recognise("the rate behind the table")
			continue
		}
		for _, step := range steps {
			if rate.scope.agrees(step.scope) && !step.scope.ranges[byDwellings].IsSet() {
				step.recognise("follows from the rate")
			}
		}
	}
	open := func(it *item) bool { return it.use == "" }
	return filter(rates, open), filter(steps, open)
}

// fuseDecides reports whether the document says that the BKZ goes by the fuse.
func (b *builder) fuseDecides() bool {
	return slices.ContainsFunc(b.statementsAbout(model.BKZ), func(s statement) bool { return s.Has(vocab.ByFuse) })
}

// continues reports whether a rate takes over where a table ends.
func (it *item) continues(steps []*item) bool {
	from := rangeOf(layers{it.Label}, byDemand, "").Low
	last := steps[len(steps)-1]
	return from.Valid && from.Decimal.GreaterThanOrEqual(rangeOf(layers{last.Label}, byDemand, "").High.Decimal) && from.Decimal.GreaterThan(maxAllowance)
}

// bkzIncrease assembles a rate of its own for a rise in demand.
func (b *builder) bkzIncrease() {
	items := b.open(model.BKZIncrease)
	rates, clear := distinct(filter(items, func(it *item) bool { return it.per.Unit == model.KW || it.per.Unit == model.KVA }))
	if len(rates) != 1 || !clear {
		for _, it := range b.open(model.BKZIncrease) {
			b.charge(it, model.Charge{Role: model.Variant, Item: model.ItemStep})
			b.add(model.Charge{Kind: model.BKZIncrease, Role: model.Limit, Item: model.ItemUnreadable, Status: model.Unreadable, Evidence: []model.Evidence{it.Evidence}})
		}
		return
	}
	it, quantity := rates[0], model.Name(model.IncreaseKW)
	if it.per.Unit == model.KVA {
		quantity = model.Apply(model.OpDiv, quantity, model.Name(model.CosPhi))
	}
	if it.near().has(vocab.Started) {
		quantity = started(quantity, it.per.Size)
	}
	it.scope.choose(model.InUse, useOf(it.own()))
	b.charge(it, model.Charge{Role: model.Base, Item: model.ItemDemand, Quantity: quantity, Unit: it.per.Unit, When: it.scope.conditions()})
	for _, other := range b.open(model.BKZIncrease) {
		b.charge(other, model.Charge{Role: model.Variant, Item: model.ItemStep})
	}
}

// bkzLimits records where the operator names no amount.
func (b *builder) bkzLimits() {
	for _, s := range b.statementsAbout(model.BKZ) {
		status := unpricedStatus(s.Text)
		if status == "" || s.Has(vocab.Increase) || s.Table == 0 && (s.Has(vocab.Free) || len(s.In(model.Percent)) > 0) {
			continue
		}
		c := model.Charge{Kind: model.BKZ, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: status, Evidence: []model.Evidence{s.Evidence}}
		bounded := false
		for _, d := range []dimension{byDwellings, byFuse, byDemand} {
			r := rangeOf(layers{s.Text}, d, "")
			if !r.Low.Valid || bounded && s.Table > 0 {
				continue
			}
			var where scope
			if where.ranges[d] = r; d == byDwellings {
				where.choose(model.InUse, model.Household)
			} else {
				where.choose(model.InUse, useOf(statementLayers(s.Statement)))
			}
			c.When, bounded = where.conditions(), true
			b.add(c)
		}
		if !bounded && (s.Has(vocab.Individual, vocab.Larger, vocab.OtherUse, vocab.MixedUse) || s.Table > 0) {
			c.Role, c.Fallback = model.Base, true
			b.add(c)
		}
	}
}

// bkzExemptions records who pays nothing.
func (b *builder) bkzExemptions(terms allowance) {
	exempt := func(item model.Item, fallback bool, evidence model.Evidence, when ...model.Condition) {
		b.add(model.Charge{Kind: model.BKZ, Role: model.Exemption, Item: item, Fallback: fallback, When: when, Evidence: []model.Evidence{evidence}})
	}
	for _, s := range b.statements {
		aboutBKZ := s.Has(vocab.BKZ) || s.topic == topic(model.BKZ)
		percent := s.In(model.Percent)
		switch {
		case !aboutBKZ || s.Heading:
		case s.Has(vocab.Interruptible) && s.Has(vocab.Credit) && len(percent) == 1:
			b.define(model.InterruptibleFree, model.Number(percent[0].Value.Shift(-2)), nil, s.Evidence)
		case !s.Has(vocab.Free):
		case s.Has(vocab.Interruptible):
			b.define(model.InterruptibleFree, model.Int(1), nil, s.Evidence)
		case s.Has(vocab.Temporary) || s.topic == topic(model.TemporaryConnection) || len(s.In(text.Time)) > 0 && s.Has(vocab.Connection) && s.Index("bestehen") >= 0:
			exempt(model.ItemTemporary, false, s.Evidence, is(model.InTemporary, model.Yes))
		case isWaiver(s) && !b.prices(model.BKZ) && (!terms.threshold.Valid || s.Has(vocab.Waiving)):
			exempt(model.ItemWaived, true, s.Evidence)
		}
	}
	switch {
	case terms.threshold.Valid:
		exempt(model.ItemAllowance, true, terms.evidence, compare(model.DemandKW, model.AtMost, terms.threshold.Decimal))
	case !terms.none && b.prices(model.BKZ):
		if law, ok := model.LegalAllowanceKW(b.ValidFrom); ok {
			first := b.Charges[slices.IndexFunc(b.Charges, func(c model.Charge) bool { return c.Kind == model.BKZ })]
			exempt(model.ItemAllowance, true, first.Evidence[0], compare(model.DemandKW, model.AtMost, law.Value))
		}
	}
}

// isWaiver reports whether a sentence says, without any condition, that no BKZ is charged.
func isWaiver(s statement) bool {
	if !s.Has(vocab.BKZ) || s.Has(vocab.Increase, vocab.Credit, vocab.Household, vocab.OtherUse, vocab.Allowance, vocab.Special, vocab.VAT, vocab.VATFree, vocab.Reinforcement) {
		return false
	}
	for _, f := range s.In(model.KW, model.KVA, model.Ampere, model.Dwelling, text.Time) {
		if !f.Range.Low.Valid || s.Index("auch") < 0 {
			return false
		}
	}
	for i := s.From; i < s.To; i++ {
		following := s.Slice(i+1, i+5)
		if s.Is(i, "wenn", "soweit", "sofern", "falls", "solange", "hierfur", "dafur", "dabei", "diese", "diesen", "diesem", "insoweit", "deren", "dann", "darunter") ||
			s.Is(i, "die", "der", "das") && s.Is(i-1, ",") ||
			s.Is(i, "fur", "bei") && !following.Has(vocab.Power, vocab.LowVoltage, vocab.Demand) && !(following.HasAt(i+1, vocab.Connection) && !following.Has(vocab.Optional)) {
			return false
		}
	}
	return true
}
