package model

// Facts about figures, found while prices are extracted.
const (
	// FactNetGross is a pair that fits no stated VAT rate. Value is the net,
	// Other the gross, and Detail the stated rate in per cent.
	FactNetGross FactKind = "net_gross_mismatch"
	// FactArithmetic is a table row or worked example that does not add up.
	// Value is the printed figure and Other the computed one.
	FactArithmetic FactKind = "arithmetic_mismatch"
	// FactVATRate is a VAT rate that the document states for electricity, in Value.
	FactVATRate FactKind = "vat_rate"
	// FactAllowance is the demand in Value that the document frees from the BKZ.
	// Zero says that the whole demand is charged.
	FactAllowance FactKind = "bkz_allowance"
)
