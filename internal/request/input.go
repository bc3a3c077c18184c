package request

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/internal/quote"
	"navatlas/internal/textfile"
	"navatlas/model"
)

// Kind is the sort of value that an Input takes.
type Kind int

// The kinds of input.
const (
	Number Kind = iota
	Switch      // yes or no; a flag without a value says yes
	Choice
	Date
	Text
)

// Group sorts the inputs by what they are for. A command takes whole groups.
type Group int

// The groups.
const (
	ScopeGroup      Group = iota // which operators, on which day
	ConnectionGroup              // the connection to be priced
	TariffGroup                  // figures and choices that some tariffs need
	SeriesGroup                  // many requests at once
)

// An Input is one thing that a user can say about a request. Its name is that
// of the flag, of the API's parameter and of the column in a file of requests.
type Input struct {
	Name        string
	Group       Group
	Kind        Kind
	Label, Help model.Phrase
	Placeholder string     // stands for the value in help texts
	Unit        model.Unit // of a Number
	Choices     []string   // of a Choice
	Repeatable  bool
	Rare        bool // a form may fold it away

	number func(*quote.Request) *decimal.NullDecimal
	limits limits
	flag   func(*quote.Request) *bool
}

// limits bound a Number far beyond any low-voltage connection: they catch slips
// of the hand, and leave it to each tariff to say where its prices end.
type limits struct {
	most     int64
	whole    bool
	positive bool
}

// The names of the inputs that code refers to.
const (
	AsOf       = "as-of"
	Operator   = "operator"
	Bundesland = "bundesland"
	Scenario   = "scenario"
	Set        = "set"
	Option     = "option"
	Sweep      = "sweep"

	dwellings         = "dwellings"
	powerKW           = "power-kw"
	otherKW           = "other-kw"
	fuseA             = "fuse-a"
	line              = "line"
	publicM           = "public-m"
	privateM          = "private-m"
	pavedM            = "paved-m"
	ownTrenchM        = "own-trench-m"
	networkBuilt      = "network-built"
	temporary         = "temporary"
	existingDwellings = "existing-dwellings"
	existingKW        = "existing-kw"
	existingFuseA     = "existing-fuse-a"
)

type figure = decimal.NullDecimal

func phrase(en, de string) model.Phrase { return model.Phrase{EN: en, DE: de} }

var (
	dwellingLimits = limits{most: 10_000, whole: true}
	demandLimits   = limits{most: 100_000, positive: true}
	extraLimits    = limits{most: 100_000}
	fuseLimits     = limits{most: 10_000, whole: true, positive: true}
	lengthLimits   = limits{most: 100_000}
)

var inputs = []Input{
	{Name: AsOf, Group: ScopeGroup, Kind: Date, Placeholder: "DATE", Rare: true,
		Label: phrase("As of", "Stichtag"),
		Help:  phrase("the day that picks the version in force and the VAT rate (default today)", "bestimmt die geltende Fassung und den Umsatzsteuersatz (sonst heute)")},
	{Name: Operator, Group: ScopeGroup, Kind: Text, Placeholder: "TEXT", Repeatable: true,
		Label: phrase("Operator", "Netzbetreiber"),
		Help:  phrase("only operators whose name contains this", "nur Netzbetreiber, deren Name dies enthält")},
	{Name: Bundesland, Group: ScopeGroup, Kind: Text, Placeholder: "LAND", Repeatable: true, Rare: true,
		Label: phrase("Bundesland", "Bundesland"),
		Help:  phrase("only operators that the register places there, such as Bayern or BY", "nur Netzbetreiber, die das Register dort führt, etwa Bayern oder BY")},

	{Name: Scenario, Group: ConnectionGroup, Kind: Choice, Placeholder: "NAME", Choices: scenarios, Repeatable: true,
		Label: phrase("Scenario", "Musterfall"),
		Help:  phrase("a standard request, which other inputs override", "eine Standardanfrage; weitere Angaben gehen vor")},
	{Name: dwellings, Group: ConnectionGroup, Placeholder: "N", Unit: model.Dwelling, limits: dwellingLimits,
		Label:  phrase("Dwellings", "Wohneinheiten"),
		Help:   phrase("number of dwellings (Wohneinheiten)", "Zahl der Wohneinheiten"),
		number: func(r *quote.Request) *figure { return &r.Dwellings }},
	{Name: powerKW, Group: ConnectionGroup, Placeholder: "KW", Unit: model.KW, limits: demandLimits,
		Label:  phrase("Demand", "Leistung"),
		Help:   phrase("total demand; without dwellings, a non-household customer", "Gesamtleistung; ohne Wohneinheiten ein gewerblicher Anschluss"),
		number: func(r *quote.Request) *figure { return &r.PowerKW }},
	{Name: otherKW, Group: ConnectionGroup, Placeholder: "KW", Unit: model.KW, limits: extraLimits, Rare: true,
		Label:  phrase("Other demand", "Sonstige Leistung"),
		Help:   phrase("non-household demand on top of the dwellings (Mischbedarf)", "gewerbliche Leistung zusätzlich zu den Wohneinheiten (Mischbedarf)"),
		number: func(r *quote.Request) *figure { return &r.OtherKW }},
	{Name: "interruptible-kw", Group: ConnectionGroup, Placeholder: "KW", Unit: model.KW, limits: extraLimits, Rare: true,
		Label:  phrase("Interruptible load", "Unterbrechbare Leistung"),
		Help:   phrase("load that the operator may switch off, on top of the other demand", "Leistung, die der Netzbetreiber abschalten darf, zusätzlich zur übrigen"),
		number: func(r *quote.Request) *figure { return &r.InterruptibleKW }},
	{Name: fuseA, Group: ConnectionGroup, Placeholder: "A", Unit: model.Ampere, limits: fuseLimits,
		Label:  phrase("Fuse", "Hausanschlusssicherung"),
		Help:   phrase("three-phase service fuse: 63 for 3 × 63 A", "dreiphasige Sicherung: 63 für 3 × 63 A"),
		number: func(r *quote.Request) *figure { return &r.FuseA }},
	{Name: line, Group: ConnectionGroup, Kind: Choice, Placeholder: "KIND", Choices: []string{model.Cable, model.Overhead}, Rare: true,
		Label: phrase("Line", "Leitungsart"),
		Help:  phrase("kind of line (default cable)", "Kabel oder Freileitung (sonst Kabel)")},
	{Name: publicM, Group: ConnectionGroup, Placeholder: "M", Unit: model.Metre, limits: lengthLimits,
		Label:  phrase("Public ground", "Öffentlicher Grund"),
		Help:   phrase("metres in public ground", "Meter im öffentlichen Grund"),
		number: func(r *quote.Request) *figure { return &r.PublicM }},
	{Name: privateM, Group: ConnectionGroup, Placeholder: "M", Unit: model.Metre, limits: lengthLimits,
		Label:  phrase("On the plot", "Auf dem Grundstück"),
		Help:   phrase("metres on the plot", "Meter auf dem Grundstück"),
		number: func(r *quote.Request) *figure { return &r.PrivateM }},
	{Name: pavedM, Group: ConnectionGroup, Placeholder: "M", Unit: model.Metre, limits: lengthLimits, Rare: true,
		Label:  phrase("Paved", "Davon befestigt"),
		Help:   phrase("how many of the private metres are paved", "befestigte Meter auf dem Grundstück"),
		number: func(r *quote.Request) *figure { return &r.PavedM }},
	{Name: ownTrenchM, Group: ConnectionGroup, Placeholder: "M", Unit: model.Metre, limits: lengthLimits, Rare: true,
		Label:  phrase("Own trench", "Eigener Graben"),
		Help:   phrase("unpaved private metres that the customer digs", "unbefestigte Meter auf dem Grundstück, die der Kunde selbst gräbt"),
		number: func(r *quote.Request) *figure { return &r.OwnTrenchM }},
	{Name: "joint", Group: ConnectionGroup, Kind: Switch, Rare: true,
		Label: phrase("Joint laying", "Gemeinsame Verlegung"),
		Help:  phrase("laid together with gas or water", "zusammen mit Gas oder Wasser verlegt"),
		flag:  func(r *quote.Request) *bool { return &r.Joint }},
	{Name: "cable-mm2", Group: ConnectionGroup, Placeholder: "MM2", Unit: "mm²", limits: limits{most: 2_000, positive: true}, Rare: true,
		Label:  phrase("Cross-section", "Kabelquerschnitt"),
		Help:   phrase("aluminium cross-section (default the operator's standard)", "Aluminiumquerschnitt (sonst der Standard des Netzbetreibers)"),
		number: func(r *quote.Request) *figure { return &r.CableMM2 }},
	{Name: "frontage-m", Group: ConnectionGroup, Placeholder: "M", Unit: model.Metre, limits: lengthLimits, Rare: true,
		Label:  phrase("Street frontage", "Straßenfrontlänge"),
		Help:   phrase("street frontage of the plot, for old BKZ rules", "Straßenfront des Grundstücks, für alte BKZ-Regeln"),
		number: func(r *quote.Request) *figure { return &r.FrontageM }},
	{Name: networkBuilt, Group: ConnectionGroup, Kind: Date, Placeholder: "DATE", Rare: true,
		Label: phrase("Network built", "Ortsnetz errichtet"),
		Help:  phrase("when the local network was built (default under the NAV)", "wann das Ortsnetz errichtet wurde (sonst unter der NAV)")},
	{Name: temporary, Group: ConnectionGroup, Kind: Switch, Rare: true,
		Label: phrase("Temporary connection", "Vorübergehender Anschluss"),
		Help:  phrase("a temporary connection, as for a building site", "vorübergehender Anschluss, etwa Baustrom"),
		flag:  func(r *quote.Request) *bool { return &r.Temporary }},
	{Name: existingDwellings, Group: ConnectionGroup, Placeholder: "N", Unit: model.Dwelling, limits: limits{most: 10_000, whole: true, positive: true}, Rare: true,
		Label:  phrase("Existing dwellings", "Bisherige Wohneinheiten"),
		Help:   phrase("for a rise in demand: the dwellings so far", "bei Leistungserhöhung: die bisherigen Wohneinheiten"),
		number: func(r *quote.Request) *figure { return &r.ExistingDwellings }},
	{Name: existingKW, Group: ConnectionGroup, Placeholder: "KW", Unit: model.KW, limits: demandLimits, Rare: true,
		Label:  phrase("Existing demand", "Bisherige Leistung"),
		Help:   phrase("for a rise in demand: the demand so far", "bei Leistungserhöhung: die bisherige Leistung"),
		number: func(r *quote.Request) *figure { return &r.ExistingKW }},
	{Name: existingFuseA, Group: ConnectionGroup, Placeholder: "A", Unit: model.Ampere, limits: fuseLimits, Rare: true,
		Label:  phrase("Existing fuse", "Bisherige Sicherung"),
		Help:   phrase("for a rise in demand: the fuse so far", "bei Leistungserhöhung: die bisherige Sicherung"),
		number: func(r *quote.Request) *figure { return &r.ExistingFuseA }},

	{Name: Set, Group: TariffGroup, Kind: Text, Placeholder: "[OPERATOR:]NAME=VALUE", Repeatable: true, Rare: true,
		Label: phrase("Missing figure", "Fehlender Wert"),
		Help:  phrase("a figure that a document uses and does not print, such as BKZsp=100", "ein Wert, den ein Dokument verwendet und nicht nennt, etwa BKZsp=100")},
	{Name: Option, Group: TariffGroup, Kind: Text, Placeholder: "[OPERATOR:]NAME=VALUE", Repeatable: true, Rare: true,
		Label: phrase("Option", "Option"),
		Help:  phrase("a choice that only some operators offer; their rules list them", "eine Wahl, die nur manche Netzbetreiber bieten; sie steht bei ihren Regeln")},

	{Name: Sweep, Group: SeriesGroup, Kind: Text, Placeholder: "INPUT=FROM:TO:STEP", Rare: true,
		Label: phrase("Sweep", "Verlauf"),
		Help:  phrase("one request for each value of an input, such as dwellings=1:12:1", "eine Anfrage je Wert einer Angabe, etwa dwellings=1:12:1")},
}

// Inputs returns the inputs of the given groups, in the order in which a form
// or a help text lists them.
func Inputs(groups ...Group) []Input {
	return slices.DeleteFunc(slices.Clone(inputs), func(in Input) bool { return !slices.Contains(groups, in.Group) })
}

// Lookup returns the input of a name, whatever its case and punctuation.
func Lookup(name string) (Input, bool) {
	name = textfile.Heading(name)
	at := slices.IndexFunc(inputs, func(in Input) bool { return textfile.Heading(in.Name) == name })
	if at < 0 {
		return Input{}, false
	}
	return inputs[at], true
}

func (in Input) inRequest() bool { return in.Group == ConnectionGroup || in.Group == TariffGroup }
