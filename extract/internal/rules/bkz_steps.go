package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// freeFuse is the largest fuse that operators take to carry 30 kW or less.
var freeFuse = decimal.NewFromInt(50)

// bkzSteps reads a table of totals by dwellings, fuse or kW, and returns its rows.
func (b *builder) bkzSteps(lumps []*item, terms allowance) []*item {
	var steps []*item
	fuseDecides := b.fuseDecides()
	for _, it := range lumps {
		d, found := it.stepKey()
		switch free := it.rate != nil && it.rate.Number.IsZero(); {
		case free && (!found || it.Table == 0 && d == byDemand):
			it.recognise("the allowance")
		case found && !rangeOf(layers{it.Label, it.Column}, d, "").High.Valid && !it.Label.Has(vocab.Flat) && len(steps) == 0:
			// One sum for all demand above a bound is more likely a rate whose unit was not understood.
		case found:
			if d == byDemand && fuseDecides && len(it.Label.In(model.Ampere)) > 0 {
				d = byFuse
			}
			it.scope.ranges[d] = rangeOf(layers{it.Label, it.Column}, d, "")
			steps = append(steps, it)
			// "Wohngebäude | Sonstige Anschlüsse": one row serves each group by its own key.
			if d == byDwellings && it.Corner.Has(vocab.OtherUse) || d != byDwellings && it.Corner.Has(vocab.Household) && len(it.Label.In(model.Dwelling)) > 0 {
				steps = append(steps, b.otherKey(it, d)...)
			}
		}
	}
	for d := range byCrossSection {
		rows := filter(steps, func(it *item) bool { return it.scope.ranges[d].IsSet() })
		for _, it := range rows {
			if r := &it.scope.ranges[d]; d == byDwellings && !r.Low.Valid && it.Label.Index("bis") < 0 && r.High.Valid {
				r.Low = decimal.NewNullDecimal(r.High.Decimal.Sub(one)) // a gap in the rows is not covered by the next
			}
		}
		grade(rows, d)
		// A table that starts above the allowance leaves out the free steps.
		floor := [...]decimal.NullDecimal{byFuse: decimal.NewNullDecimal(freeFuse), byDemand: terms.threshold, byDwellings: {}}[d]
		for _, it := range rows {
			r := &it.scope.ranges[d]
			if !r.Low.Valid && floor.Valid && !terms.none && r.High.Decimal.GreaterThan(floor.Decimal) && it.rate != nil && it.rate.Number.IsPositive() {
				r.Low = floor
			}
		}
	}
	return steps
}

// stepKey returns the dimension that a row is looked up by: the one that comes first in it.
func (it *item) stepKey() (dimension, bool) {
	for _, t := range (layers{it.Label, it.Column}) {
		for _, f := range t.Figures {
			if d := slices.Index(dimensionUnits[:byCrossSection], f.Unit); d >= 0 {
				return dimension(d), true
			}
		}
	}
	return 0, false
}

func (b *builder) otherKey(it *item, used dimension) []*item {
	for _, d := range []dimension{byDwellings, byFuse, byDemand} {
		if r := rangeOf(layers{it.Label}, d, ""); d != used && r.IsSet() {
			twin := *it
			twin.scope = scope{}
			twin.scope.ranges[d] = r
			return []*item{&twin}
		}
	}
	return nil
}

// chargeSteps makes a rule of each row. Where a price for each further dwelling
// follows, the last row stays open, as the base for it.
func (b *builder) chargeSteps(steps, further []*item) {
	steps, clear := distinct(steps)
	for _, it := range steps {
		rivals := filter(steps, func(o *item) bool { return o.scope.overlaps(it.scope) })
		// A free row by dwellings and a table by fuse can both hold, and then agree on nothing to pay.
		if !clear && len(rivals) > 1 && slices.ContainsFunc(rivals, func(o *item) bool { return o != it && sameKey(o, it) }) {
			b.block(it.scope.conditions(), it)
			continue
		}
		c := model.Charge{Role: model.Base, Item: model.ItemStep}
		where := it.scope
		if r := &where.ranges[byDwellings]; r.IsSet() {
			c.Item = model.ItemDwellings
			isLast := !slices.ContainsFunc(steps, func(o *item) bool { return o.scope.ranges[byDwellings].High.Decimal.GreaterThan(r.High.Decimal) })
			if isLast && len(further) > 0 {
				r.High.Valid = false
			}
		}
		c.When = where.conditions()
		b.charge(it, c)
	}
}

func sameKey(a, b *item) bool {
	for d := range dimensions {
		if a.scope.ranges[d].IsSet() != b.scope.ranges[d].IsSet() {
			return a.rate == nil || b.rate == nil || !a.rate.Number.IsZero() && !b.rate.Number.IsZero()
		}
	}
	return true
}

// chargeDwellings assembles prices per dwelling, in tiers, on top of any table of totals.
func (b *builder) chargeDwellings(tiers, totals []*item) {
	var floor decimal.NullDecimal // the dwellings that earlier rows account for
	for _, it := range totals {
		floor = it.scope.ranges[byDwellings].High
	}
	var evidence []model.Evidence
	if !floor.Valid {
		floor, evidence = b.freeDwellings()
	}
	for i, it := range tiers {
		r := b.tierOf(it, tiers[i+1:])
		if !r.Low.Valid && (i > 0 || it.rate == nil || !it.rate.Number.IsZero()) && (!r.High.Valid || floor.Decimal.LessThan(r.High.Decimal)) {
			r.Low = floor
		}
		if i > 0 && r.Low.Decimal.LessThan(floor.Decimal) || i > 0 && !floor.Valid {
			b.block([]model.Condition{is(model.InUse, model.Household)}, tiers...)
			return
		}
		floor = r.High
		c := model.Charge{Role: model.Base, Item: model.ItemDwellings, Unit: model.Dwelling, Evidence: evidence}
		c.Quantity = within(model.Name(model.InDwellings), r)
		if !r.Low.Valid && !r.High.Valid {
			c.Quantity = excess(model.Name(model.InDwellings), model.Name(model.FreeDwellings))
		}
		where := it.scope
		if i > 0 || len(totals) > 0 {
			c.Role = model.Extra
		}
		if c.When = where.conditions(); i == len(tiers)-1 && r.High.Valid {
			b.add(model.Charge{Kind: model.BKZ, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: model.NotStated,
				When: append(where.conditions(), text.Above(r.High.Decimal).Conditions(model.InDwellings)...), Evidence: []model.Evidence{it.Evidence}})
		}
		b.charge(it, c)
	}
	if free, from := b.freeDwellings(); free.Valid && len(tiers) == 0 {
		b.define(model.FreeDwellings, model.Number(free.Decimal), nil, from...)
	}
}

// tierOf returns the dwellings that a price per dwelling is for. In a table
// with a row for each dwelling, blank price cells continue the one above, and
// the last row stands for all further ones.
func (b *builder) tierOf(it *item, later []*item) text.Range {
	where, figures := it.near().figures(model.Dwelling)
	if len(figures) == 0 {
		return text.Range{}
	}
	f := figures[len(figures)-1]
	own := where.From == it.Label.From && where.To == it.Label.To && len(it.Label.In(model.Dwelling)) > 0
	switch {
	case !own && f.Range.Low.Valid && !f.Range.High.Valid:
		return f.Range
	case !own:
		return text.Range{}
	case f.Range.IsSet():
		return f.Range
	case it.Table == 0 && !f.Ordinal:
		return text.Above(f.Value) // "die ersten drei sind frei, jede weitere …"
	}
	r := text.Above(f.Value.Sub(one))
	if len(later) > 0 {
		r.High = b.tierOf(later[0], nil).Low
	} else if !it.Label.Has(vocab.Further) && slices.ContainsFunc(b.items, func(o *item) bool { return o.Table == it.Table && o.Row == it.Row-1 }) {
		r.High = decimal.NewNullDecimal(f.Value)
	}
	return r
}

// freeDwellings finds how many dwellings the document says pay nothing.
func (b *builder) freeDwellings() (decimal.NullDecimal, []model.Evidence) {
	for _, s := range b.statementsAbout(model.BKZ) {
		if unpricedStatus(s.Text) != "" || s.Table > 0 && !s.Heading || statementLayers(s.Statement).has(vocab.Example) {
			continue
		}
		frees := s.Has(vocab.Free, vocab.Allowance) || s.Previous != nil && s.Previous.Has(vocab.Free) && s.Index("entspricht", "entsprechen") >= 0
		for _, f := range s.In(model.Dwelling) {
			switch evidence := []model.Evidence{s.Evidence}; {
			case f.Value.GreaterThan(decimal.NewFromInt(6)):
			case f.Range.Low.Valid && !f.Range.High.Valid:
				return f.Range.Low, evidence
			case frees && (f.Value.GreaterThan(one) || f.Ordinal):
				return decimal.NewNullDecimal(f.Value), evidence
			}
		}
	}
	return decimal.NullDecimal{}, nil
}
