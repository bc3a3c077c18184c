package model

import "slices"

// Kind is what a Charge pays for.
type Kind string

// The kinds of charge.
const (
	BKZ         Kind = "bkz"
	BKZIncrease Kind = "bkz_increase" // a rate of its own for a rise in demand
	Connection  Kind = "connection"
	Change      Kind = "change" // work on an existing connection; shown, never summed

	Commissioning       Kind = "commissioning"
	TemporaryConnection Kind = "temporary_connection"
	Dunning             Kind = "dunning"
	Collection          Kind = "collection"
	Disconnection       Kind = "disconnection"
	Reconnection        Kind = "reconnection"
)

// FeeKinds returns the six fees in the order in which they are shown.
func FeeKinds() []Kind {
	return []Kind{Commissioning, TemporaryConnection, Dunning, Collection, Disconnection, Reconnection}
}

// Kinds returns every kind of charge.
func Kinds() []Kind { return append([]Kind{BKZ, BKZIncrease, Connection, Change}, FeeKinds()...) }

// Role is the part that a Charge plays in the price of its kind.
type Role string

// The roles. Of the charges that apply to a request, an Exemption makes the
// price zero, and failing that a Limit makes it unknown. Otherwise the price is
// the sum of Base and Extra less Credit, provided that a Base applies.
const (
	Base      Role = "base"
	Extra     Role = "extra"
	Credit    Role = "credit" // Quantity × Rate is positive, and is subtracted
	Exemption Role = "exemption"
	Limit     Role = "limit"
	Variant   Role = "variant" // shown beside a standard fee, never summed
)

// Status says whether an amount is known, and if not, why.
type Status string

// The statuses.
const (
	Priced      Status = "priced"
	FormulaOnly Status = "formula"
	OnRequest   Status = "on_request"
	AtCost      Status = "at_cost"
	NeedsInput  Status = "needs_input"
	NotStated   Status = "not_stated"
	Unreadable  Status = "unreadable"
)

// A Charge is one pricing rule. Its amount is Quantity × Rate in net euros.
type Charge struct {
	Kind Kind
	Role Role
	Item Item
	When []Condition // all must hold

	Quantity *Expr // nil counts as one
	Unit     Unit  // of Quantity
	Rate     *Expr // nil for an Exemption, and wherever Status is set

	// Status is set for a rule without an amount: OnRequest, AtCost,
	// NotStated or Unreadable.
	Status Status

	// Fallback marks a rule that counts only where no other rule prices the
	// request, such as the conditions' formula beside a price sheet's rate.
	Fallback bool

	VATFree  bool
	Evidence []Evidence
}

// Uses reports whether the charge's conditions or quantity refer to a name.
func (c Charge) Uses(name string) bool {
	return slices.Contains(c.Quantity.Names(), name) || slices.ContainsFunc(c.When, func(w Condition) bool { return w.Name == name })
}
