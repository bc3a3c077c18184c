package quote

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// Compute prices a request under a tariff.
func Compute(t *model.Tariff, r Request) Quote {
	e := &env{tariff: t, request: r}
	var q Quote
	switch {
	case r.IsIncrease():
		q.BKZ, q.Connection = e.increase(), Price{Status: model.NotStated}
		q.Notes = append(q.Notes, noteExisting)
	case r.Temporary:
		q.BKZ, q.Connection = e.price(model.BKZ), e.price(model.TemporaryConnection)
	default:
		q.BKZ, q.Connection = e.price(model.BKZ), e.price(model.Connection)
	}
	if q.BKZ.Net.Decimal.Add(q.Connection.Net.Decimal).IsPositive() &&
		slices.ContainsFunc(t.Facts, func(f model.Fact) bool { return f.Kind == model.FactVATBasisUnstated }) {
		e.assume(assumedNet)
	}
	q.Assumptions = e.trace.assumptions
	q.Total = total(r.AsOf, q.BKZ, q.Connection)
	q.Notes = appendNew(q.Notes, e.bkzNotes(q.BKZ)...)
	q.Notes = appendNew(q.Notes, e.connectionNotes(q.Connection)...)
	return q
}

// Fees returns the six fees in the order of model.FeeKinds. Of the request,
// only AsOf, Settings and Choices count.
func Fees(t *model.Tariff, r Request) []Fee {
	e := &env{tariff: t, request: Request{AsOf: r.AsOf, Settings: r.Settings, Choices: r.Choices}}
	// The standard fee is the one for the smallest fuse that the tariff tells apart.
	e.request.FuseA = decimal.NewNullDecimal(decimal.NewFromInt(1))
	var fees []Fee
	for _, kind := range model.FeeKinds() {
		fee := Fee{Kind: kind, Price: e.price(kind)}
		fee.Gross = gross(r.AsOf, fee.Price)
		for i := range t.Charges {
			if c := t.Charges[i]; c.Kind == kind && e.isVariant(c) {
				fee.Variants = append(fee.Variants, e.variant(c))
			}
		}
		fees = append(fees, fee)
	}
	return fees
}

func (e *env) isVariant(c model.Charge) bool {
	holds, _ := e.holds(c.When)
	return c.Role == model.Variant || c.Role == model.Base && !holds
}

func (e *env) variant(c model.Charge) FeeVariant {
	c.Role = model.Base
	m := match{Charge: &c}
	v := FeeVariant{Label: c.Item.Phrase(), When: c.When, Price: Price{Status: c.Status, Lines: []Line{m.line()}}}
	if c.Status == "" {
		v.Price = e.sum([]match{m})
	}
	v.Gross = gross(e.request.AsOf, v.Price)
	return v
}

func gross(on model.Date, p Price) decimal.NullDecimal {
	if t := total(on, p); t.Complete {
		return t.Gross
	}
	return decimal.NullDecimal{}
}

func total(on model.Date, parts ...Price) Total {
	t := Total{Complete: true}
	taxed := decimal.Zero
	for _, p := range parts {
		if !p.Net.Valid {
			t.Complete = false
			continue
		}
		t.KnownNet = decimal.NewNullDecimal(t.KnownNet.Decimal.Add(p.Net.Decimal))
		if !p.VATFree {
			taxed = taxed.Add(p.Net.Decimal)
		}
	}
	rate, ok := model.StandardVAT(on)
	t.VATPercent = decimal.NullDecimal{Decimal: rate.Value, Valid: ok}
	if t.Complete {
		t.Net = t.KnownNet
	}
	if t.Complete && ok {
		t.VAT = decimal.NewNullDecimal(cents(taxed.Mul(rate.Value).Shift(-2)))
		t.Gross = decimal.NewNullDecimal(t.Net.Decimal.Add(t.VAT.Decimal))
	}
	return t
}

// increase prices a rise in demand: by the tariff's own rate for it, or else as
// the difference between the two BKZ.
func (e *env) increase() Price {
	r := e.request
	before := &env{tariff: e.tariff, request: r}
	before.request.Dwellings, before.request.PowerKW, before.request.FuseA = r.ExistingDwellings, r.ExistingKW, r.ExistingFuseA
	before.request.OtherKW, before.request.InterruptibleKW = decimal.NullDecimal{}, decimal.NullDecimal{}
	defer func() { e.trace.assumptions = appendNew(e.trace.assumptions, before.trace.assumptions...) }()

	if slices.ContainsFunc(e.tariff.Charges, func(c model.Charge) bool { return c.Kind == model.BKZIncrease }) {
		// Demand within the allowance is free, however it is reached.
		from := compute(model.OpMax, before.lookup(model.DemandKW), e.lookup(model.AllowanceKW))
		rise := compute(model.OpMax, known(decimal.Zero), compute(model.OpSub, e.lookup(model.DemandKW), from))
		e.sums = []namedFigure{{model.IncreaseKW, rise}}
		if p := e.price(model.BKZIncrease); p.Status != model.NotStated {
			return p
		}
	}
	now, paid := e.price(model.BKZ), before.price(model.BKZ)
	e.assume(assumedDifference)
	credit := Line{Label: labelAlreadyPaid, Working: paid.Formula}
	for _, line := range paid.Lines {
		credit.Evidence = appendNew(credit.Evidence, line.Evidence...)
	}
	switch {
	case now.Net.Valid && paid.Net.Valid:
		credit.Net = decimal.NewNullDecimal(decimal.Min(now.Net.Decimal, paid.Net.Decimal).Neg())
		credit.Working = euros(credit.Net.Decimal)
		now.Net.Decimal = now.Net.Decimal.Add(credit.Net.Decimal)
	case now.Status == model.FormulaOnly && paid.Net.Valid:
		if !paid.Net.Decimal.IsZero() {
			now.Formula += " - " + euros(paid.Net.Decimal)
		}
	case now.Status == model.FormulaOnly && paid.Status == model.FormulaOnly:
		now.Formula += " - (" + paid.Formula + ")"
	case now.Net.Valid || now.Status == model.FormulaOnly:
		return paid
	default:
		return now
	}
	now.Lines = append(now.Lines, credit)
	return now
}
