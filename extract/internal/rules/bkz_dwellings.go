package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// maxFreeDwellings tells the dwellings within the allowance from other counts.
var maxFreeDwellings = decimal.NewFromInt(6)

// chargeDwellings assembles prices per dwelling, in tiers, on top of any table of totals.
func (b *builder) chargeDwellings(tiers, totals []*item) {
	covered, evidence := b.freeDwellings() // the dwellings that need no further tier
	if len(tiers) == 0 && covered.Valid {
		b.define(model.FreeDwellings, model.Number(covered.Decimal), nil, evidence...)
	}
	if n := len(totals); n > 0 && totals[n-1].scope.ranges[byDwellings].High.Valid {
		covered, evidence = totals[n-1].scope.ranges[byDwellings].High, nil
	}
	for i, it := range tiers {
		r := b.dwellingsOf(it, tiers[i+1:])
		isFreeTier := i == 0 && it.isFree()
		if !r.Low.Valid && !isFreeTier && (!r.High.Valid || covered.Decimal.LessThan(r.High.Decimal)) {
			r.Low = covered
		}
		if i > 0 && (!covered.Valid || r.Low.Decimal.LessThan(covered.Decimal)) { // the tiers overlap
			b.block([]model.Condition{is(model.InUse, model.Household)}, tiers...)
			return
		}
		if covered = r.High; i == len(tiers)-1 && covered.Valid {
			more := it.scope.conditions(above(model.InDwellings, covered.Decimal))
			b.add(beyondPrices(model.BKZ, model.NotStated, more, it.cite()))
		}
		c := model.Charge{
			Role: model.Extra, Item: model.ItemDwellings, When: it.scope.conditions(),
			Quantity: dwellingsIn(r), Unit: model.Dwelling, Evidence: evidence,
		}
		if i == 0 && len(totals) == 0 {
			c.Role = model.Base
		}
		b.charge(it, c)
	}
}

// dwellingsIn returns the dwellings of a tier. Without bounds, another document may say how many are free.
func dwellingsIn(tier text.Range) *model.Expr {
	if !tier.IsSet() {
		return excess(model.Name(model.InDwellings), model.Name(model.FreeDwellings))
	}
	return within(model.Name(model.InDwellings), tier)
}

// dwellingsOf returns the dwellings that a price per dwelling is for. In a table
// with a row for each dwelling, blank price cells continue the one above, and
// the last row stands for all further ones.
func (b *builder) dwellingsOf(it *item, later []*item) text.Range {
	_, figures := it.near.figures(model.Dwelling)
	if len(figures) == 0 {
		return text.Range{}
	}
	f := figures[len(figures)-1]
	switch inLabel := it.Label.HasFigure(model.Dwelling); {
	case isOpenEnded(f.Range), inLabel && f.Range.IsSet():
		return f.Range
	case !inLabel:
		return text.Range{}
	case (it.inSentence() || it.Corner.Has(vocab.Allowance) || it.Label.Has(vocab.Allowance)) && !f.Ordinal:
		return text.Above(f.Value) // "die ersten drei sind frei, jede weitere …"
	}
	r := text.Above(f.Value.Sub(one))
	isRowAbove := func(o *item) bool { return o.Table == it.Table && o.Row == it.Row-1 }
	if len(later) > 0 {
		r.High = b.dwellingsOf(later[0], nil).Low
	} else if !it.Label.Has(vocab.Further) && some(b.items, isRowAbove) {
		r.High = known(f.Value)
	}
	return r
}

// freeDwellings finds how many dwellings the document says pay nothing.
func (b *builder) freeDwellings() (decimal.NullDecimal, []model.Evidence) {
	for _, s := range b.statementsAbout(model.BKZ) {
		if s.declines() || s.example || s.inTable() && !s.Heading {
			continue
		}
		// "30 kW sind frei. Das entspricht drei Wohneinheiten."
		frees := s.Has(vocab.Free, vocab.Allowance) || s.follows(vocab.Free) && s.Has(vocab.Corresponds)
		for _, f := range s.In(model.Dwelling) {
			switch {
			case f.Value.GreaterThan(maxFreeDwellings):
			case isOpenEnded(f.Range):
				return f.Range.Low, s.cite()
			case frees && (f.Value.GreaterThan(one) || f.Ordinal): // "eine Wohnung" may be the article
				return known(f.Value), s.cite()
			}
		}
	}
	return decimal.NullDecimal{}, nil
}
