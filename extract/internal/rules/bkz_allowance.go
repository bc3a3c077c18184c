package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// An allowance is what a document says of the demand that is free of BKZ.
type allowance struct {
	threshold decimal.NullDecimal // demand up to this pays nothing
	none      bool                // above it, the whole demand is charged
	unclear   bool                // it differs between customers
	evidence  model.Evidence
}

// maxAllowance tells an allowance from the other bounds on demand that a document sets.
var maxAllowance = decimal.NewFromInt(50)

// readAllowance takes the allowance from the facts that the audit reads too, so
// that a quote and a finding never disagree about it.
func (b *builder) readAllowance() allowance {
	var a allowance
	for _, f := range b.Facts {
		switch {
		case f.Kind != model.FactAllowance || f.Unit != model.KW || f.Value.Decimal.GreaterThan(maxAllowance):
		case f.Value.Decimal.IsZero():
			a.none = true
			b.define(model.AllowanceKW, model.Int(0), nil, f.Evidence...)
		case !a.threshold.Valid:
			a.threshold, a.evidence = f.Value, f.Evidence[0]
		case !a.threshold.Decimal.Equal(f.Value.Decimal):
			a.unclear, a.threshold.Decimal = true, decimal.Min(a.threshold.Decimal, f.Value.Decimal)
		}
	}
	doubtful := false
	law, _ := model.LegalAllowanceKW(model.NAVInForce)
	for _, s := range b.statementsAbout(model.BKZ) {
		if s.Has(vocab.Interruptible, vocab.Special) || s.topic == topic(model.BKZIncrease) || statementLayers(s.Statement).has(vocab.Example) {
			continue
		}
		b.demandTerms(s)
		// The law's own figure needs less proof. Another that the facts do not confirm is a doubt.
		if free, ok := freeDemand(s.Text, model.KW); ok && !a.threshold.Valid && isOldNetwork(frameTexts(s.Above)) == "" {
			if doubtful = !free.Equal(law.Value); !doubtful {
				a.threshold, a.evidence = decimal.NewNullDecimal(free), s.Evidence
			}
		}
	}
	a.unclear = a.unclear || doubtful && !a.none
	if a.threshold.Valid && !a.none && !a.unclear {
		b.define(model.AllowanceKW, model.Number(a.threshold.Decimal), nil, a.evidence)
	}
	return a
}

// demandTerms defines how demand is converted and rounded.
func (b *builder) demandTerms(s statement) {
	isFactor := func(f text.Figure) bool {
		return f.Value.GreaterThan(decimal.New(7, -1)) && f.Value.LessThanOrEqual(one)
	}
	if figures := s.In(text.Bare, model.Euro); s.Has(vocab.CosPhi) && slices.ContainsFunc(figures, isFactor) {
		b.define(model.CosPhi, model.Number(figures[slices.IndexFunc(figures, isFactor)].Value), nil, s.Evidence)
	}
	if free, ok := freeDemand(s.Text, model.KVA); ok {
		b.define(model.AllowanceKVA, model.Number(free), nil, s.Evidence)
	}
	switch {
	case !s.Has(vocab.UnitKW, vocab.UnitKVA) || s.Priced || s.Table > 0:
	case s.Has(vocab.Started):
		b.define(model.DemandStep, model.Int(1), nil, s.Evidence)
	case s.Has(vocab.Rounding) && s.Has(vocab.Rounded) && !s.Has(vocab.Not):
		b.define(model.DemandRound, model.Int(1), nil, s.Evidence)
	}
}

// freeDemand finds the demand that a text frees, or above which it charges.
func freeDemand(t text.Text, unit model.Unit) (decimal.Decimal, bool) {
	frees := t.Has(vocab.Free, vocab.Allowance, vocab.Credit)
	for _, f := range t.In(unit) {
		switch {
		case f.Value.GreaterThan(maxAllowance) || f.Value.LessThan(decimal.NewFromInt(10)) || t.HasAt(f.From-1, vocab.Per) && !t.Is(f.From-1, "/"):
		case f.Range.Low.Valid && !f.Range.High.Valid && (frees || t.Has(vocab.BKZ, vocab.Demand, vocab.Charged, vocab.Per, vocab.Exceeds)):
			return f.Range.Low.Decimal, true
		case f.Range.Low.Valid:
		case frees, t.Is(f.From-1, "-", "–", "−") && t.Index("=") >= 0:
			return f.Value, true
		case t.Is(f.From-1, "/", "(") && unit == model.KVA && len(t.In(model.KW)) > 0:
			if _, ok := freeDemand(t, model.KW); ok {
				return f.Value, true
			}
		}
	}
	return decimal.Zero, false
}
