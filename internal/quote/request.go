package quote

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A Request describes the connection to be priced. A figure that is not Valid
// was not given.
type Request struct {
	AsOf model.Date

	Dwellings decimal.NullDecimal
	PowerKW   decimal.NullDecimal // total demand
	OtherKW   decimal.NullDecimal // non-household demand on top of the dwellings
	FuseA     decimal.NullDecimal
	// InterruptibleKW is heating or other load that the operator may switch
	// off. It comes on top of the rest of the demand.
	InterruptibleKW decimal.NullDecimal

	// The existing connection, when the request is for a rise in demand.
	ExistingDwellings, ExistingKW, ExistingFuseA decimal.NullDecimal

	Temporary bool
	Overhead  bool
	Joint     bool

	// When only one of PublicM and PrivateM is given, a tariff that counts the
	// other asks for it. PavedM and OwnTrenchM are none unless given.
	PublicM, PrivateM, PavedM, OwnTrenchM decimal.NullDecimal

	CableMM2     decimal.NullDecimal
	FrontageM    decimal.NullDecimal
	NetworkBuilt model.Date

	Settings []Setting
	Choices  []Choice
}

// A Setting supplies a figure that a document uses and does not print.
type Setting struct {
	Operator string // part of the operator's name, or "" for all
	Name     string
	Value    decimal.Decimal
}

// A Choice picks a value of one of an operator's options.
type Choice struct {
	Operator    string // part of the operator's name, or "" for all
	Name, Value string
}

// IsIncrease reports whether the request is for more demand on an existing connection.
func (r Request) IsIncrease() bool {
	return r.ExistingDwellings.Valid || r.ExistingKW.Valid || r.ExistingFuseA.Valid
}
