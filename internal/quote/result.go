// Package quote prices a request under a tariff. It is a pure function of the
// model: what is not known stays in the result by name, and never becomes zero.
package quote

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A Quote is the price of one request under one tariff.
type Quote struct {
	BKZ, Connection Price
	Total           Total
	// Assumptions lists the defaults that stood in where the tariff is silent.
	Assumptions []model.Phrase
	Notes       []model.Phrase
}

// A Price is the amount for one kind of charge, or the reason why there is none.
type Price struct {
	Status model.Status
	Net    decimal.NullDecimal // valid only if Status is Priced
	// Formula is what remains to be computed when Status is FormulaOnly.
	Formula string
	// Missing names the parameters ("BKZsp") or flags ("--private-m") that are lacking.
	Missing []string
	Lines   []Line
	VATFree bool
}

// A Line is one rule's part in a Price. A rule without an amount, such as a
// limit, is a line too, so that the refusal shows its source.
type Line struct {
	Label    model.Phrase
	Quantity decimal.NullDecimal
	Unit     model.Unit
	Rate     decimal.NullDecimal // negative for a credit
	Net      decimal.NullDecimal
	// Working shows the arithmetic with the request's figures put in:
	// "max(0, 15 - 10) = 5 m × 54.00".
	Working  string
	Evidence []model.Evidence
}

// A Total is BKZ plus connection.
type Total struct {
	Complete        bool
	Net, VAT, Gross decimal.NullDecimal // valid only if Complete
	// KnownNet sums the priced parts. It is not valid if neither is priced.
	KnownNet   decimal.NullDecimal
	VATPercent decimal.NullDecimal
}

// A Fee is the standard amount of one of the six fees, with its variants.
type Fee struct {
	Kind model.Kind
	Price
	Gross    decimal.NullDecimal
	Variants []FeeVariant
}

// A FeeVariant is a fee for another case than the standard one.
type FeeVariant struct {
	Label model.Phrase
	When  []model.Condition
	Price
	Gross decimal.NullDecimal
}
