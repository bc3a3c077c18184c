package vocab

// The tags of vocabulary.txt, in its order. The wordings there show what each means.
const (
	// What the document is about.
	NAV          Tag = "nav"
	Power        Tag = "power"   // electricity
	Utility      Tag = "utility" // gas, water, heat or telecoms
	AllUtilities Tag = "all_utilities"
	Supply       Tag = "supply"     // the sale of energy
	GridUsage    Tag = "grid_usage" // charges for transport, per kWh or year
	Abroad       Tag = "abroad"
	Conditions   Tag = "conditions"
	PriceSheet   Tag = "price_sheet"
	Annex        Tag = "annex"
	Fictitious   Tag = "fictitious"
	GridUse      Tag = "grid_use" // "Anschlussnutzung", which the NAV covers
	Operator     Tag = "operator"

	// Grid levels.
	LowVoltage Tag = "low_voltage"
	OtherLevel Tag = "other_level"
	Station    Tag = "station"

	// The BKZ and the connection.
	BKZ        Tag = "bkz"
	Connection Tag = "connection"
	Building   Tag = "building" // making a new connection

	// The six fees.
	Commissioning Tag = "commissioning"
	Temporary     Tag = "temporary"
	Fair          Tag = "fair" // fairs and markets
	Site          Tag = "site" // a building site
	Dunning       Tag = "dunning"
	Collection    Tag = "collection"
	Visit         Tag = "visit"
	Disconnection Tag = "disconnection"
	Reconnection  Tag = "reconnection"
	Arrears       Tag = "arrears"
	Installation  Tag = "installation" // the customer's wiring

	// Changes to a connection, and services that are not quoted.
	Relocation    Tag = "relocation"
	Removal       Tag = "removal"
	Reinforcement Tag = "reinforcement"
	Increase      Tag = "increase" // a rise in demand
	Service       Tag = "service"  // priced, but never quoted
	Miscellaneous Tag = "miscellaneous"

	// Variants of a fee.
	Standard   Tag = "standard"
	Repeated   Tag = "repeated"
	AfterHours Tag = "after_hours"
	Failed     Tag = "failed"
	Special    Tag = "special" // an unusual case of a fee
	Notice     Tag = "notice"  // announcing or calling off a visit
	Rent       Tag = "rent"
	PerMeter   Tag = "per_meter" // per metering device, not per metre

	// Fitter's hours.
	Fitter     Tag = "fitter"
	Hourly     Tag = "hourly"
	FitterHour Tag = "fitter_hour"

	// Parts of a connection price.
	Laying      Tag = "laying"
	Base        Tag = "base"
	Flat        Tag = "flat"
	Component   Tag = "component"
	Length      Tag = "length"
	Surcharge   Tag = "surcharge"
	ExtraLength Tag = "extra_length"
	Shorter     Tag = "shorter"
	Credit      Tag = "credit"
	Clearance   Tag = "clearance" // a depth, width or distance, and no length of the line
	Optional    Tag = "optional"  // an extra that not every connection needs
	OnDemand    Tag = "on_demand"
	Box         Tag = "box"
	Additional  Tag = "additional"
	WallOpening Tag = "wall_opening"

	// Worked examples.
	Example Tag = "example"
	Sum     Tag = "sum"

	// The line and its length.
	Cable       Tag = "cable"
	Overhead    Tag = "overhead"
	Crossed     Tag = "crossed" // a cable from an overhead line
	Public      Tag = "public"
	Private     Tag = "private"
	WholeLength Tag = "whole_length"
	Measure     Tag = "measure" // a length, or how it is measured

	// Surface, civil works and joint laying.
	Paved       Tag = "paved"
	Unpaved     Tag = "unpaved"
	AnySurface  Tag = "any_surface"
	SurfaceWork Tag = "surface_work"
	Dig         Tag = "dig"
	WithDig     Tag = "with_dig"
	NoDig       Tag = "no_dig"
	Own         Tag = "own" // the customer's own work
	Instead     Tag = "instead"
	Joint       Tag = "joint"
	Single      Tag = "single"
	AnyLaying   Tag = "any_laying"

	// What the BKZ depends on.
	Household     Tag = "household"
	OtherUse      Tag = "other_use"
	MixedUse      Tag = "mixed_use"
	Interruptible Tag = "interruptible"
	ByFuse        Tag = "by_fuse"
	OldNetwork    Tag = "old_network" // built before a cut-off date
	Frontage      Tag = "frontage"
	Fuse          Tag = "fuse"
	Demand        Tag = "demand"
	Chargeable    Tag = "chargeable"
	CosPhi        Tag = "cos_phi"
	Allowance     Tag = "allowance"
	CostShare     Tag = "cost_share"

	// Choices that only some operators offer; see also Tag.Choice.
	Alternative   Tag = "alternative"
	DefaultChoice Tag = "default_choice"

	// No price.
	AtCost     Tag = "at_cost"
	OnRequest  Tag = "on_request"
	Larger     Tag = "larger" // beyond the cases that are priced
	Free       Tag = "free"
	Gratis     Tag = "gratis"
	Waiving    Tag = "waiving"
	Individual Tag = "individual"

	// What a price covers, and when it holds.
	Included    Tag = "included"
	Including   Tag = "including"
	Charged     Tag = "charged"
	Excluded    Tag = "excluded"
	Void        Tag = "void" // a credit or discount does not apply
	Unchanged   Tag = "unchanged"
	Exclusive   Tag = "exclusive" // of two credits, only one is given
	Only        Tag = "only"
	Ditto       Tag = "ditto"
	Covered     Tag = "covered"     // paid for by another price
	Proviso     Tag = "proviso"     // confines a sentence to some cases
	Corresponds Tag = "corresponds" // restates the sentence before in another unit
	DigCosts    Tag = "dig_costs"   // the share of a price that pays for digging
	OtherSheet  Tag = "other_sheet" // a price sheet for something else

	// Rounding.
	Rounding  Tag = "rounding"
	Started   Tag = "started"
	Rounded   Tag = "rounded"
	Completed Tag = "completed" // only whole units count

	// Comparisons.
	Above   Tag = "above"
	AtLeast Tag = "at_least"
	UpTo    Tag = "up_to"
	Below   Tag = "below"
	Exceeds Tag = "exceeds"
	OrMore  Tag = "or_more"
	Further Tag = "further"
	Per     Tag = "per"
	Not     Tag = "not"
	Equals  Tag = "equals"

	// Units.
	UnitKW       Tag = "unit_kw"
	UnitM        Tag = "unit_m"
	Euro         Tag = "euro"
	UnitKVA      Tag = "unit_kva"
	UnitA        Tag = "unit_a"
	UnitDwelling Tag = "unit_dwelling"
	UnitMM2      Tag = "unit_mm2"
	UnitPercent  Tag = "unit_percent"
	UnitTime     Tag = "unit_time"
	UnitOther    Tag = "unit_other"
	UnitPiece    Tag = "unit_piece"
	Running      Tag = "running" // "lfd." before a unit

	// VAT.
	Net       Tag = "net"
	Gross     Tag = "gross"
	VAT       Tag = "vat"
	VATFree   Tag = "vat_free"
	VATAdded  Tag = "vat_added"
	AllPrices Tag = "all_prices"
	Money     Tag = "money"

	// Parts of a document.
	Reference Tag = "reference" // a word before a cited number
	Part      Tag = "part"      // "Teil A"
	Marked    Tag = "marked"    // "mit * gekennzeichnete Preise"

	// Validity.
	Valid      Tag = "valid"
	Edition    Tag = "edition" // "Stand 01/2024"
	Superseded Tag = "superseded"
	Billing    Tag = "billing" // the operator as the one who charges
)
