package model

// Item says in navatlas's own words what a Charge is for, so that a tariff can
// be shown and shared without the document's sentences.
type Item string

// The items.
const (
	ItemFlat             Item = "flat"
	ItemBase             Item = "base"
	ItemMounting         Item = "mounting"
	ItemLength           Item = "length"
	ItemPublicLength     Item = "public_length"
	ItemUnpavedLength    Item = "unpaved_length"
	ItemPavedLength      Item = "paved_length"
	ItemOwnTrenchLength  Item = "own_trench_length"
	ItemDigging          Item = "digging"
	ItemCrossSection     Item = "cross_section"
	ItemSurcharge        Item = "surcharge"
	ItemOwnTrench        Item = "own_trench"
	ItemOwnWallOpening   Item = "own_wall_opening"
	ItemJointLaying      Item = "joint_laying"
	ItemDiscount         Item = "discount"
	ItemDemand           Item = "demand"
	ItemDwellings        Item = "dwellings"
	ItemStep             Item = "step"
	ItemCostShare        Item = "cost_share"
	ItemFrontage         Item = "frontage"
	ItemAllowance        Item = "allowance"
	ItemTemporary        Item = "temporary"
	ItemWaived           Item = "waived"
	ItemBeyondFlatRate   Item = "beyond_flat_rate"
	ItemUnreadable       Item = "unreadable"
	ItemContradiction    Item = "contradiction"
	ItemPriceSheet       Item = "price_sheet"
	ItemStandard         Item = "standard"
	ItemAfterHours       Item = "after_hours"
	ItemRepeated         Item = "repeated"
	ItemFailedAttempt    Item = "failed_attempt"
	ItemSpecial          Item = "special"
	ItemPerMeter         Item = "per_meter"
	ItemRelocation       Item = "relocation"
	ItemRemoval          Item = "removal"
	ItemReinforcement    Item = "reinforcement"
	ItemIndividualAmount Item = "individual"
)

var itemPhrases = map[Item]Phrase{
	ItemFlat:             {"flat rate", "Pauschale"},
	ItemBase:             {"base amount", "Grundbetrag"},
	ItemMounting:         {"mounting", "Montage"},
	ItemLength:           {"length", "Leitungslänge"},
	ItemPublicLength:     {"length in public ground", "Länge im öffentlichen Grund"},
	ItemUnpavedLength:    {"unpaved length", "Länge, unbefestigt"},
	ItemPavedLength:      {"paved length", "Länge, befestigt"},
	ItemOwnTrenchLength:  {"length in the customer's trench", "Länge im Graben des Kunden"},
	ItemDigging:          {"digging", "Tiefbau"},
	ItemCrossSection:     {"larger cross-section", "größerer Querschnitt"},
	ItemSurcharge:        {"surcharge", "Zuschlag"},
	ItemOwnTrench:        {"credit for own trench", "Gutschrift für eigenen Graben"},
	ItemOwnWallOpening:   {"credit for own wall opening", "Gutschrift für eigenen Mauerdurchbruch"},
	ItemJointLaying:      {"discount for joint laying", "Nachlass für gemeinsame Verlegung"},
	ItemDiscount:         {"discount", "Nachlass"},
	ItemDemand:           {"chargeable demand", "zuschusspflichtige Leistung"},
	ItemDwellings:        {"by dwellings", "nach Wohneinheiten"},
	ItemStep:             {"by fuse or demand step", "nach Sicherungs- oder Leistungsstufe"},
	ItemCostShare:        {"share of the local network's cost", "Anteil an den Kosten des Ortsnetzes"},
	ItemFrontage:         {"street frontage", "Straßenfrontlänge"},
	ItemAllowance:        {"within the allowance", "innerhalb des Freibetrags"},
	ItemTemporary:        {"temporary connection", "vorübergehender Anschluss"},
	ItemWaived:           {"not charged", "wird nicht erhoben"},
	ItemBeyondFlatRate:   {"beyond the published prices", "außerhalb der veröffentlichten Preise"},
	ItemUnreadable:       {"a price that could not be read with confidence", "ein nicht sicher lesbarer Preis"},
	ItemContradiction:    {"documents contradict each other", "Dokumente widersprechen einander"},
	ItemPriceSheet:       {"priced in a separate sheet", "Preis steht in einem gesonderten Preisblatt"},
	ItemStandard:         {"standard", "Regelfall"},
	ItemAfterHours:       {"outside regular hours", "außerhalb der Geschäftszeit"},
	ItemRepeated:         {"each further one", "jede weitere"},
	ItemFailedAttempt:    {"failed attempt", "vergeblicher Versuch"},
	ItemSpecial:          {"special case", "Sonderfall"},
	ItemPerMeter:         {"per meter fitted", "je Zähler"},
	ItemRelocation:       {"relocation", "Umlegung"},
	ItemRemoval:          {"removal", "Rückbau"},
	ItemReinforcement:    {"reinforcement or conversion", "Verstärkung oder Umbau"},
	ItemIndividualAmount: {"calculated for each case", "wird im Einzelfall ermittelt"},
}

// Phrase returns the item's label. An item that a person made up in a tariff
// file is its own label.
func (i Item) Phrase() Phrase {
	if p, ok := itemPhrases[i]; ok {
		return p
	}
	return Phrase{string(i), string(i)}
}
