package scan

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

type basis int

const (
	unmarked basis = iota
	net
	gross
	vatAmount
)

// basisOf reads a column header, or the words beside a figure.
func basisOf(t text.Text) basis {
	switch isNet, isGross := t.Has(vocab.Net), t.Has(vocab.Gross); {
	case isNet && !isGross:
		return net
	case isGross && !isNet:
		return gross
	case !isNet && t.Has(vocab.VAT):
		return vatAmount
	}
	return unmarked
}

// A sum is one printed figure of money.
type sum struct {
	text.Figure
	word   model.Word
	basis  basis
	column int
}

var (
	cent       = decimal.New(1, -2)
	knownRates = []decimal.Decimal{decimal.NewFromInt(19), decimal.NewFromInt(16), decimal.NewFromInt(7), decimal.NewFromInt(5)}
)

// Fits reports whether gross is within a cent of net plus VAT at percent. The
// cent allows for sheets that set a round gross price.
func Fits(net, gross, percent decimal.Decimal) bool {
	return net.Add(net.Mul(percent).Shift(-2)).Round(2).Sub(gross).Abs().LessThanOrEqual(cent)
}

func rateOf(net, gross decimal.Decimal) decimal.NullDecimal {
	net, gross = net.Abs(), gross.Abs()
	if net.Equal(gross) {
		return decimal.NewNullDecimal(decimal.Zero)
	}
	at := slices.IndexFunc(knownRates, func(rate decimal.Decimal) bool { return Fits(net, gross, rate) })
	if at < 0 {
		return decimal.NullDecimal{}
	}
	return decimal.NewNullDecimal(knownRates[at])
}

// taxed reports whether two figures are a net and its gross, in either order.
func taxed(a, b sum) bool {
	low, high := decimal.Min(a.Value.Abs(), b.Value.Abs()), decimal.Max(a.Value.Abs(), b.Value.Abs())
	rate := rateOf(low, high)
	// Round prices of two variants can be 5 % apart by chance.
	return rate.Decimal.GreaterThan(knownRates[3]) && (a.basis == unmarked || a.basis != b.basis)
}

// couldBeGross reports whether one figure is near enough above the other to be its misprinted gross.
func couldBeGross(a, b sum) bool {
	low, high := decimal.Min(a.Value.Abs(), b.Value.Abs()), decimal.Max(a.Value.Abs(), b.Value.Abs())
	return high.LessThan(low.Mul(decimal.New(15, -1)))
}

func belongTogether(a, b sum) bool {
	opposite := a.basis == net && b.basis == gross || a.basis == gross && b.basis == net
	return opposite || taxed(a, b) || a.column == b.column && (a.basis != b.basis || a.basis == unmarked && couldBeGross(a, b))
}

// group sorts the figures of one row into prices: net with gross, by
// arithmetic or by their headers.
func group(sums []sum) [][]sum {
	sums = slices.DeleteFunc(slices.Clone(sums), func(s sum) bool { return s.basis == vatAmount && len(sums) > 1 })
	var groups [][]sum
	if half := len(sums) / 2; half > 1 && len(sums)%2 == 0 && !belongTogether(sums[0], sums[1]) {
		for i := 0; i < half && belongTogether(sums[i], sums[i+half]); i++ {
			groups = append(groups, []sum{sums[i], sums[i+half]})
		}
		if len(groups) == half { // all nets, then all grosses
			return groups
		}
		groups = nil
	}
	for len(sums) > 0 {
		n, pair := 1, sums[:1]
		switch {
		case len(sums) > 2 && taxed(sums[0], sums[2]) && sums[0].Value.Add(sums[1].Value).Sub(sums[2].Value).Abs().LessThanOrEqual(cent):
			n, pair = 3, []sum{sums[0], sums[2]}
		case len(sums) > 1 && belongTogether(sums[0], sums[1]):
			n, pair = 2, sums[:2]
			if len(sums) > 2 && (sums[1].basis == gross && sums[2].basis == gross || taxed(sums[0], sums[1]) && Fits(sums[0].Value.Abs(), sums[2].Value.Abs(), otherRate(sums[0], sums[1]))) {
				n = 3 // a second gross, at another rate
			}
		case len(sums) == 2 && sums[0].basis == unmarked && sums[1].basis == unmarked && lostComma(sums[0], sums[1]):
			n, pair = 2, sums
		}
		groups, sums = append(groups, pair), sums[n:]
	}
	return groups
}

// otherRate returns the other of the two standard rates that sheets print side by side.
func otherRate(net, gross sum) decimal.Decimal {
	if rateOf(net.Value, gross.Value).Decimal.Equal(knownRates[0]) {
		return knownRates[1]
	}
	return knownRates[0]
}

func lostComma(a, b sum) bool {
	shifted := func(s sum) sum { s.Value = s.Value.Shift(-2); return s }
	return a.Value.Exponent() >= 0 && taxed(shifted(a), b) || b.Value.Exponent() >= 0 && taxed(a, shifted(b))
}

// price makes a Price of one or two figures.
func (s *scanner) price(sums []sum) Price {
	p := Price{}
	for _, one := range sums {
		p.Negative, p.Damaged = p.Negative || one.Value.IsNegative(), p.Damaged || one.Damaged
	}
	first := decimal.NewNullDecimal(sums[0].Value.Abs())
	switch {
	case sums[0].Unit == text.FitterHour:
		p.Hours = first
	case len(sums) == 2:
		a, b := sums[0], sums[1]
		a.Value, b.Value = a.Value.Abs(), b.Value.Abs()
		if taxed(a, b) && a.Value.GreaterThan(b.Value) || !taxed(a, b) && (a.basis == gross || b.basis == net) {
			a, b = b, a
		}
		if !rateOf(a.Value, b.Value).Valid {
			s.restoreComma(&a, &b)
		}
		p.Net, p.Gross, p.VATPercent = decimal.NewNullDecimal(a.Value), decimal.NewNullDecimal(b.Value), rateOf(a.Value, b.Value)
	case sums[0].basis == net:
		p.Net = first
	case sums[0].basis == gross:
		p.Gross = first
	default:
		p.Plain = first
	}
	return p
}

// restoreComma mends a figure that lost its decimal comma, if the other figure of the pair proves it.
func (s *scanner) restoreComma(net, gross *sum) {
	for _, pair := range [][2]*sum{{net, gross}, {gross, net}} {
		damaged, other := pair[0], pair[1]
		mended := *damaged
		if mended.Value = damaged.Value.Shift(-2); damaged.Value.Exponent() < 0 || !taxed(mended, *other) {
			continue
		}
		*damaged = mended
		w := damaged.word
		s.Repairs = append(s.Repairs, model.Repair{
			Kind: model.RepairDigits, From: w.Text, To: german(mended.Value), Start: w.Start, End: w.End, Page: w.Page, Line: w.Line,
			Reason: fmt.Sprintf("net and gross then agree with %s", german(other.Value)),
		})
		return
	}
}

func german(d decimal.Decimal) string {
	s := d.StringFixed(2)
	return s[:len(s)-3] + "," + s[len(s)-2:]
}
