package scan

import (
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/model"
)

// A Price is a sum of money as printed. Only one of Net and Gross is valid for
// a single figure, and Plain holds one that is marked as neither.
type Price struct {
	Net, Gross, Plain decimal.NullDecimal
	Hours             decimal.NullDecimal // fitter's hours instead of money
	Negative          bool
	Dash              bool // a dash for a price: zero, or not applicable
	Damaged           bool // digits or context are missing, so it must not be quoted
	Untaxed           bool // a table with both columns prints just one figure
	// VATPercent is the rate that the pair fits: 0 if net equals gross, and not
	// valid if it fits none or there is no pair.
	VATPercent decimal.NullDecimal
}

// price makes a Price of one or two figures.
func (s *scanner) price(sums []sum) Price {
	var p Price
	switch first := decimal.NewNullDecimal(sums[0].Value.Abs()); {
	case sums[0].Unit == text.FitterHour:
		p.Hours = first
	case len(sums) == 2:
		p = s.pairPrice(sums[0], sums[1])
	case sums[0].basis == net:
		p.Net = first
	case sums[0].basis == gross:
		p.Gross = first
	default:
		p.Plain = first
	}
	for _, one := range sums {
		p.Negative, p.Damaged = p.Negative || one.Value.IsNegative(), p.Damaged || one.Damaged
	}
	return p
}

func (s *scanner) pairPrice(a, b sum) Price {
	a.Value, b.Value = a.Value.Abs(), b.Value.Abs()
	if grossComesFirst(a, b) {
		a, b = b, a
	}
	switch {
	case rateOf(a.Value, b.Value).Valid:
	case lostComma(a, b):
		a.Value = s.restoreComma(a, b)
	case lostComma(b, a):
		b.Value = s.restoreComma(b, a)
	}
	return Price{Net: decimal.NewNullDecimal(a.Value), Gross: decimal.NewNullDecimal(b.Value), VATPercent: rateOf(a.Value, b.Value)}
}

// grossComesFirst trusts the arithmetic over the marks, since headers can slip by a column.
func grossComesFirst(a, b sum) bool {
	if taxed(a, b) {
		return a.Value.GreaterThan(b.Value)
	}
	return a.basis == gross || b.basis == net
}

// restoreComma returns the value of a figure that lost its decimal comma, and logs the repair.
func (s *scanner) restoreComma(damaged, proof sum) decimal.Decimal {
	mended, w := damaged.Value.Shift(-2), damaged.word
	s.Repairs = append(s.Repairs, model.Repair{
		Kind: model.RepairDigits, From: w.Text, To: german(mended), Start: w.Start, End: w.End, Page: w.Page, Line: w.Line,
		Reason: "net and gross then agree with " + german(proof.Value),
	})
	return mended
}

func german(d decimal.Decimal) string { return strings.Replace(d.StringFixed(2), ".", ",", 1) }
