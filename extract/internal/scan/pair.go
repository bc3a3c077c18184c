package scan

import (
	"slices"

	"github.com/shopspring/decimal"
)

var (
	cent = decimal.New(1, -2)

	standardRate = decimal.NewFromInt(19)
	formerRate   = decimal.NewFromInt(16) // until 2006, and in the second half of 2020
	reducedRate  = decimal.NewFromInt(7)  // water, in a sheet for several utilities
	lowestRate   = decimal.NewFromInt(5)  // the reduced rate of 2020
	knownRates   = []decimal.Decimal{standardRate, formerRate, reducedRate, lowestRate}

	// maxMisprint is the ratio from which two figures are different prices, not a pair with a slip in it.
	maxMisprint = decimal.New(15, -1)
)

// Fits reports whether gross is within a cent of net plus VAT at percent. The
// cent allows for sheets that set a round gross price.
func Fits(net, gross, percent decimal.Decimal) bool {
	return withinCent(net.Add(net.Mul(percent).Shift(-2)).Round(2), gross)
}

func withinCent(a, b decimal.Decimal) bool { return a.Sub(b).Abs().LessThanOrEqual(cent) }

// rateOf returns the VAT rate that a pair fits, which is zero if the two are equal.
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

// ascending returns the sizes of two figures, the lower first.
func ascending(a, b sum) (low, high decimal.Decimal) {
	if low, high = a.Value.Abs(), b.Value.Abs(); low.GreaterThan(high) {
		return high, low
	}
	return low, high
}

// taxed reports whether two figures are a net and its gross, in either order.
// The lowest rate proves nothing: round prices of two variants can be 5 % apart by chance.
func taxed(a, b sum) bool {
	markedAlike := a.basis != unmarked && a.basis == b.basis
	return !markedAlike && rateOf(ascending(a, b)).Decimal.GreaterThan(lowestRate)
}

// couldBeGross reports whether one figure is near enough above the other to be its misprinted gross.
func couldBeGross(a, b sum) bool {
	low, high := ascending(a, b)
	return high.LessThan(low.Mul(maxMisprint))
}

// belongTogether reports whether two figures are one price: by their marks, by arithmetic, or by sharing a cell.
func belongTogether(a, b sum) bool {
	if a.basis.complements(b.basis) || taxed(a, b) {
		return true
	}
	return a.column == b.column && (a.basis != b.basis || a.basis == unmarked && couldBeGross(a, b))
}

// group sorts the figures of one row into prices of one or two figures each.
func group(sums []sum) [][]sum {
	if len(sums) > 1 {
		sums = slices.DeleteFunc(slices.Clone(sums), func(s sum) bool { return s.basis == vatAmount })
	}
	if prices, ok := pairHalves(sums); ok {
		return prices
	}
	var prices [][]sum
	for len(sums) > 0 {
		price, n := firstPrice(sums)
		prices, sums = append(prices, price), sums[n:]
	}
	return prices
}

// pairHalves reads a row that prints all its nets and then all its grosses.
func pairHalves(sums []sum) ([][]sum, bool) {
	half := len(sums) / 2
	if half < 2 || len(sums)%2 != 0 || belongTogether(sums[0], sums[1]) {
		return nil, false
	}
	var prices [][]sum
	for i := range half {
		if !belongTogether(sums[i], sums[i+half]) {
			return nil, false
		}
		prices = append(prices, []sum{sums[i], sums[i+half]})
	}
	return prices, true
}

// firstPrice returns the figures of the price that opens a row, and how many figures it uses up.
func firstPrice(sums []sum) (price []sum, n int) {
	if len(sums) == 1 {
		return sums, 1
	}
	a, b := sums[0], sums[1]
	switch hasThird, paired := len(sums) > 2, belongTogether(a, b); {
	case hasThird && isNetVATGross(a, b, sums[2]):
		return []sum{a, sums[2]}, 3
	case hasThird && paired && isSecondGross(a, b, sums[2]):
		return sums[:2], 3
	case paired, !hasThird && a.basis == unmarked && b.basis == unmarked && (lostComma(a, b) || lostComma(b, a)):
		return sums[:2], 2
	}
	return sums[:1], 1
}

// isNetVATGross reads "100,00 | 19,00 | 119,00".
func isNetVATGross(a, b, c sum) bool { return taxed(a, c) && withinCent(a.Value.Add(b.Value), c.Value) }

// isSecondGross reads "100,00 | 119,00 | 116,00", as sheets of 2020 print it.
func isSecondGross(a, b, c sum) bool {
	otherRate := standardRate
	if rateOf(a.Value, b.Value).Decimal.Equal(standardRate) {
		otherRate = formerRate
	}
	return b.basis == gross && c.basis == gross || taxed(a, b) && Fits(a.Value.Abs(), c.Value.Abs(), otherRate)
}

// lostComma reports whether a figure without decimals pairs with the other once it has two: "24200" beside "287,98".
func lostComma(damaged, other sum) bool {
	whole := damaged.Value.Exponent() >= 0
	damaged.Value = damaged.Value.Shift(-2)
	return whole && taxed(damaged, other)
}
