package model

// Unit is the unit of a quantity.
type Unit string

// The units.
const (
	Euro      Unit = "EUR"
	Metre     Unit = "m"
	KW        Unit = "kW"
	KVA       Unit = "kVA"
	Ampere    Unit = "A"
	Dwelling  Unit = "WE"
	Hour      Unit = "h"
	Percent   Unit = "%"
	Day       Unit = "day"
	Werktag   Unit = "werktag"
	Week      Unit = "week"
	Month     Unit = "month"
	Year      Unit = "year"
	TenKW     Unit = "10 kW"
	BlockUnit Unit = "block" // a started stretch of several metres
)

// Names of the request's inputs.
const (
	InDwellings       = "dwellings"
	InPowerKW         = "power_kw"
	InOtherKW         = "other_kw"
	InInterruptibleKW = "interruptible_kw"
	InFuseA           = "fuse_a"
	InPublicM         = "public_m"
	InPrivateM        = "private_m"
	InPavedM          = "paved_m"
	InOwnTrenchM      = "own_trench_m"
	InCableMM2        = "cable_mm2"
	InFrontageM       = "frontage_m"

	InLine         = "line"          // Cable or Overhead
	InJoint        = "joint"         // Yes or No
	InTemporary    = "temporary"     // Yes or No
	InUse          = "use"           // Household, Mixed or OtherUse
	InNetworkBuilt = "network_built" // a Date
	InDate         = "date"          // the Date of the quote

	OptionPrefix = "option."
)

// Values of the inputs that are choices.
const (
	Cable     = "cable"
	Overhead  = "overhead"
	Yes       = "yes"
	No        = "no"
	Household = "household"
	Mixed     = "mixed"
	OtherUse  = "other"
)

// Names that a Definition may give and that have a documented default.
const (
	AllowanceKW     = "allowance_kw"      // demand free of BKZ
	AllowanceKVA    = "allowance_kva"     // the same, where stated in kVA
	CosPhi          = "cos_phi"           // kW per kVA
	HouseholdKW     = "household_kw"      // the dwellings' demand
	FuseKW          = "fuse_kw"           // the demand that the fuse carries
	FuseForKW       = "fuse_for_kw"       // the fuse that demand_kw needs
	FuseForDwelling = "fuse_for_dwelling" // the fuse that the dwellings need
	MeasuredM       = "measured_m"        // the metres that the tariff counts
	LengthStepM     = "length_step_m"     // lengths are rounded up to this
	LengthRoundM    = "length_round_m"    // lengths are rounded to the nearest multiple of this
	DemandStep      = "demand_step"       // chargeable kW or kVA are rounded up to this
	DemandRound     = "demand_round"      // or to the nearest multiple of this
	IncludedM       = "included_m"        // metres that the base price covers
	IncludedPublicM = "included_public_m" // the same in public ground, where it is counted apart
	// InterruptibleFree is the share of interruptible load that is free of BKZ, 0 to 1.
	InterruptibleFree = "interruptible_free"
)

// Names that a quote derives.
const (
	DemandKW     = "demand_kw"      // the demand on which the BKZ is reckoned
	DemandKVA    = "demand_kva"     // the same in kVA
	IncreaseKW   = "increase_kw"    // the rise over the existing connection's demand
	LengthM      = "length_m"       // measured_m as the tariff rounds it
	TotalM       = "total_m"        // public_m + private_m
	UnpavedM     = "unpaved_m"      // private_m - paved_m
	OperatorDugM = "operator_dug_m" // private_m - own_trench_m
	BaseSum      = "base_sum"       // the base lines of the price so far
	ExtraSum     = "extra_sum"      // its extra lines
	CreditSum    = "credit_sum"     // its credits so far, as a positive amount
)

// Parameters that documents use and often do not print.
const (
	ParamBKZRate    = "BKZsp"
	FreeDwellings   = "free_dwellings" // dwellings that pay no BKZ
	ParamFitterHour = "Monteurstunde"
)
