package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// An allowance is what a document says of the demand that is free of BKZ.
type allowance struct {
	threshold decimal.NullDecimal // demand up to this pays nothing
	denied    bool                // above it, the whole demand is charged
	unclear   bool                // it differs between customers, or is in doubt
	evidence  model.Evidence
}

// These tell an allowance from the other bounds on demand that a document sets.
var (
	minAllowance = decimal.NewFromInt(10)
	maxAllowance = decimal.NewFromInt(50)
)

// minCosPhi tells a power factor from the other bare figures beside it.
var minCosPhi = decimal.New(7, -1)

func couldBeCosPhi(value decimal.Decimal) bool {
	return value.GreaterThan(minCosPhi) && value.LessThanOrEqual(one)
}

// readAllowance defines the allowance, and how demand is converted and rounded.
func (b *builder) readAllowance() allowance {
	a := b.allowanceFromFacts()
	terms := filter(b.statementsAbout(model.BKZ), func(s *statement) bool {
		return !s.Has(vocab.Interruptible, vocab.Special) && s.topic != increaseTopic && !s.example
	})
	for _, s := range terms {
		b.defineDemandTerms(s)
	}
	if !a.threshold.Valid {
		a.takeFrom(terms)
	}
	if a.threshold.Valid && !a.denied && !a.unclear {
		b.define(model.AllowanceKW, model.Number(a.threshold.Decimal), nil, a.evidence)
	}
	return a
}

// allowanceFromFacts takes the allowance from the facts that the audit reads too,
// so that a quote and a finding never disagree about it.
func (b *builder) allowanceFromFacts() allowance {
	var a allowance
	for _, f := range b.Facts {
		switch kw := f.Value.Decimal; {
		case f.Kind != model.FactAllowance || f.Unit != model.KW || kw.GreaterThan(maxAllowance):
		case kw.IsZero():
			a.denied = true
			b.define(model.AllowanceKW, model.Int(0), nil, f.Evidence...)
		case !a.threshold.Valid:
			a.threshold, a.evidence = f.Value, f.Evidence[0]
		case !a.threshold.Decimal.Equal(kw):
			a.unclear, a.threshold.Decimal = true, decimal.Min(a.threshold.Decimal, kw)
		}
	}
	return a
}

// takeFrom looks for an allowance that the facts do not confirm. The law's own
// figure needs no more proof; any other is a doubt.
func (a *allowance) takeFrom(terms []*statement) {
	law, _ := model.LegalAllowanceKW(model.NAVInForce)
	for _, s := range terms {
		switch kw, found := freeDemand(s.Text, model.KW); {
		case !found || s.frames().builtBefore() != "":
		case kw.Equal(law.Value):
			a.threshold, a.evidence, a.unclear = known(kw), s.Evidence, false
			return
		default:
			a.unclear = !a.denied
		}
	}
}

// defineDemandTerms defines how demand is converted and rounded.
func (b *builder) defineDemandTerms(s *statement) {
	if s.Has(vocab.CosPhi) {
		isFactor := func(f text.Figure) bool { return couldBeCosPhi(f.Value) }
		// With two decimals, "0,90" reads as money.
		if f, found := find(s.In(text.Bare, model.Euro), isFactor); found {
			b.define(model.CosPhi, model.Number(f.Value), nil, s.Evidence)
		}
	}
	onAppliances := !s.Has(vocab.BKZ) && (s.Has(vocab.Service) || s.follows(vocab.Service)) // "Ladepunkte über 12 kVA"
	if kva, found := freeDemand(s.Text, model.KVA); found && !onAppliances && !isRoundedConversion(s.Text, kva) {
		b.define(model.AllowanceKVA, model.Number(kva), nil, s.Evidence)
	}
	switch {
	case !s.Has(vocab.UnitKW, vocab.UnitKVA) || s.Priced || s.inTable():
	case s.Has(vocab.Started):
		b.define(model.DemandStep, model.Int(1), nil, s.Evidence)
	case hasAll(s.Text, vocab.Rounding, vocab.Rounded) && !s.Has(vocab.Not):
		b.define(model.DemandRound, model.Int(1), nil, s.Evidence)
	}
}

// freeDemand finds the demand that a text frees, or above which it charges.
func freeDemand(t text.Text, unit model.Unit) (decimal.Decimal, bool) {
	frees := t.Has(vocab.Free, vocab.Allowance, vocab.Credit)
	for _, f := range t.In(unit) {
		isBlock := t.HasAt(f.From-1, vocab.Per) && !t.Is(f.From-1, "/") // "je 10 kW"
		isSubtracted := t.Is(f.From-1, minusSigns...) && t.Contains("=")
		switch {
		case isBlock || f.Value.LessThan(minAllowance) || f.Value.GreaterThan(maxAllowance):
		case isOpenEnded(f.Range) && (frees || t.Has(vocab.BKZ, vocab.Demand, vocab.Charged, vocab.Per, vocab.Exceeds)):
			return f.Range.Low.Decimal, true
		case !f.Range.Low.Valid && (frees || isSubtracted || restatesAllowance(t, f)):
			return f.Value, true
		}
	}
	return decimal.Zero, false
}

// isRoundedConversion reads the figure in brackets of "30 kW (33,33 kVA)". A quote converts the 30 kW exactly.
func isRoundedConversion(t text.Text, kva decimal.Decimal) bool {
	followsKW := func(f text.Figure) bool { return t.Is(f.From-1, "/", "(") && t.HasAt(f.From-2, vocab.UnitKW) }
	return !kva.Shift(1).IsInteger() && some(t.In(model.KVA), followsKW)
}

// restatesAllowance reads the second figure of "über 30 kW/34 kVA".
func restatesAllowance(t text.Text, f text.Figure) bool {
	if f.Unit != model.KVA || !t.Is(f.From-1, "/", "(") {
		return false
	}
	_, found := freeDemand(t, model.KW)
	return found
}
