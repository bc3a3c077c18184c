package model

import "github.com/shopspring/decimal"

// A Tariff is what one document says. The documents of an operator that are in
// force on one day join into a Tariff too, whose Sources then lists them all.
type Tariff struct {
	Operator  string // the legal name in the nominative, or "" if none is given
	ValidFrom Date
	Sources   []Source
	// VATPercent is the rate that the document says its gross prices hold.
	VATPercent decimal.NullDecimal

	Charges     []Charge
	Definitions []Definition
	Options     []Option
	Exclusions  []Exclusion
	References  []Reference
	Facts       []Fact

	// Amounts accounts for every sum of money in the document.
	Amounts []Amount
	// Repairs logs the digits that extraction changed.
	Repairs []Repair
}

// A Source describes a document behind a Tariff.
type Source struct {
	Name      string // the file name that evidence cites
	Title     string
	SHA256    string
	URL       string
	ValidFrom Date

	// Conditions marks Ergänzende Bedingungen, and PriceSheet a document that
	// prints prices. One document can be both.
	Conditions bool
	PriceSheet bool

	OCR        bool // text may be missing, so silence proves nothing
	Fictitious bool // a sample of an invented operator
	Corrected  bool // a person's tariff file stands in for what was extracted
}

// A Definition gives a name its value, where all of When hold. The first
// definition of a name that applies is the one that counts.
type Definition struct {
	Name     string
	When     []Condition
	Value    *Expr
	Evidence []Evidence
}

// An Option is a choice that only some operators offer. A Condition refers to
// it by OptionPrefix and its name.
type Option struct {
	Name     string
	Choices  []string
	Default  string // "" if the document names none: the request must then choose
	Evidence []Evidence
}

// Work is a part of building a connection that a price may leave out.
type Work string

// The works that an Exclusion can name.
const (
	CivilWorks         Work = "civil_works"
	SurfaceRestoration Work = "surface_restoration"
	HouseEntry         Work = "house_entry"
)

// An Exclusion says that the connection price does not cover some work.
type Exclusion struct {
	Work     Work
	Evidence []Evidence
}

// A Reference points to a price sheet or annex outside the document.
type Reference struct {
	Title    string // "Preisblatt", "Preisblatt „Verteilnetz Strom“", "Anhang 1"
	Annex    bool   // an annex rather than a price sheet
	For      Kind   // the charge that it is said to price, or ""
	Evidence []Evidence
}

// FactKind names what a Fact states. The kinds are listed in fact.go.
type FactKind string

// A Fact is a statement of the document that an audit check can test. It holds
// none of the document's sentences outside its Evidence.
type Fact struct {
	Kind     FactKind
	Value    decimal.NullDecimal
	Unit     Unit
	Other    decimal.NullDecimal // a second figure, where the kind has one
	Detail   string              // a keyword, date or clause number, where the kind has one
	Evidence []Evidence
}

// Use says what became of an Amount.
type Use string

// The uses of an amount.
const (
	Used        Use = "used"        // in a charge or definition
	Recognised  Use = "recognised"  // as something that navatlas does not quote
	Unexplained Use = "unexplained" // a person should look
)

// An Amount is one price in a document, net and gross together.
type Amount struct {
	Net, Gross decimal.NullDecimal
	Use        Use
	Reason     string // what it was taken for: "bkz", "gas", "other grid level"
	Evidence   Evidence
}
