package request

import "navatlas/model"

// What can be wrong with an input.
var (
	notANumber = model.Phrase{
		EN: "{} is not a number such as 12,5 or 12.5",
		DE: "{} ist keine Zahl wie 12,5"}
	ambiguous = model.Phrase{
		EN: "{} is ambiguous: write {} or {}",
		DE: "{} ist mehrdeutig: Schreiben Sie {} oder {}"}
	negative = model.Phrase{
		EN: "{} is negative",
		DE: "{} ist negativ"}
	zero = model.Phrase{
		EN: "must be more than 0",
		DE: "muss größer als 0 sein"}
	fractional = model.Phrase{
		EN: "{} is not a whole number",
		DE: "{} ist keine ganze Zahl"}
	absurd = model.Phrase{
		EN: "{} is too large; the most is {}",
		DE: "{} ist zu groß; höchstens {} ist möglich"}
	notADate = model.Phrase{
		EN: "{} is not a date such as 2007-07-01 or 01.07.2007",
		DE: "{} ist kein Datum wie 01.07.2007"}
	notALand = model.Phrase{
		EN: "{} is not the name or abbreviation of a Bundesland, such as Bayern or BY",
		DE: "{} ist nicht der Name oder das Kürzel eines Bundeslands, etwa Bayern oder BY"}
	notAChoice = model.Phrase{
		EN: "{} is not one of {}",
		DE: "{} ist nicht möglich; zur Wahl stehen {}"}
	notAnAssignment = model.Phrase{
		EN: "{} is not of the form NAME=VALUE or OPERATOR:NAME=VALUE",
		DE: "{} hat nicht die Form NAME=WERT oder NETZBETREIBER:NAME=WERT"}
	onlyOne = model.Phrase{
		EN: "only one can be given here",
		DE: "hier ist nur eine Angabe möglich"}

	noDemand = model.Phrase{
		EN: "0 leaves nothing to connect; for a non-household customer give --power-kw or --fuse-a",
		DE: "bei 0 bleibt nichts anzuschließen; geben Sie für Gewerbe die Leistung oder die Sicherung an"}
	otherWithoutDwellings = model.Phrase{
		EN: "comes on top of --dwellings; for a non-household customer give --power-kw",
		DE: "gilt nur zusätzlich zu Wohneinheiten; geben Sie für reines Gewerbe die Leistung an"}
	otherAboveTotal = model.Phrase{
		EN: "{} kW is more than the total demand of {} kW in --power-kw",
		DE: "{} kW sind mehr als die Gesamtleistung von {} kW"}
	needsPrivate = model.Phrase{
		EN: "is a part of the metres on the plot, so give --private-m too",
		DE: "ist ein Teil der Meter auf dem Grundstück; geben Sie auch diese an"}
	pavedAbovePrivate = model.Phrase{
		EN: "{} m is more than the {} m of --private-m",
		DE: "{} m sind mehr als die {} m auf dem Grundstück"}
	trenchAboveUnpaved = model.Phrase{
		EN: "{} m is more than the {} m of --private-m that are unpaved",
		DE: "{} m sind mehr als die {} unbefestigten Meter auf dem Grundstück"}
	temporaryRise = model.Phrase{
		EN: "cannot go with a rise in demand on an existing connection",
		DE: "passt nicht zur Leistungserhöhung an einem bestehenden Anschluss"}
	noNewDemand = model.Phrase{
		EN: "give the new demand too, with --dwellings, --power-kw or --fuse-a",
		DE: "geben Sie auch den neuen Bedarf an: Wohneinheiten, Leistung oder Sicherung"}
	noRise = model.Phrase{
		EN: "from {} to {} is no rise in demand",
		DE: "von {} auf {} ist keine Erhöhung"}

	notASweep = model.Phrase{
		EN: "{} is not of the form INPUT=FROM:TO:STEP, such as dwellings=1:12:1",
		DE: "{} hat nicht die Form ANGABE=VON:BIS:SCHRITT, etwa dwellings=1:12:1"}
	sweepBackwards = model.Phrase{
		EN: "it ends at {}, before its start at {}",
		DE: "das Ende {} liegt vor dem Anfang {}"}
	sweepTooLong = model.Phrase{
		EN: "it has more than {} steps; choose a larger step",
		DE: "mehr als {} Schritte; wählen Sie einen größeren Schritt"}
)
