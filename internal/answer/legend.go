package answer

import (
	"slices"

	"navatlas/model"
)

// A Term explains a name that occurs in a tariff's rules.
type Term struct {
	Name    string       `json:"name"`
	Meaning model.Phrase `json:"meaning"`
}

// terms leaves out the request's inputs, which go by the names of their flags.
var terms = []Term{
	{model.DemandKW, phrase("the demand on which the BKZ is reckoned", "die Leistung, nach der sich der BKZ bemisst")},
	{model.DemandKVA, phrase("the demand in kVA", "die Leistung in kVA")},
	{model.IncreaseKW, phrase("the rise over the existing demand", "die Erhöhung gegenüber der bisherigen Leistung")},
	{model.AllowanceKW, phrase("the demand that is free of BKZ", "die Leistung, für die kein BKZ anfällt")},
	{model.AllowanceKVA, phrase("the demand in kVA that is free of BKZ", "die Leistung in kVA, für die kein BKZ anfällt")},
	{model.CosPhi, phrase("kW per kVA", "kW je kVA")},
	{model.HouseholdKW, phrase("the demand of the dwellings", "die Leistung der Wohneinheiten")},
	{model.FuseKW, phrase("the demand that the fuse carries", "die Leistung, die der Sicherung entspricht")},
	{model.FuseForKW, phrase("the fuse that the demand needs", "die Sicherung, die die Leistung erfordert")},
	{model.FuseForDwelling, phrase("the fuse that the dwellings need", "die Sicherung, die die Wohneinheiten erfordern")},
	{model.InterruptibleFree, phrase("the share of interruptible load that is free of BKZ", "der Anteil der unterbrechbaren Leistung ohne BKZ")},
	{model.MeasuredM, phrase("the metres that the tariff counts", "die Meter, die der Tarif zählt")},
	{model.LengthM, phrase("the metres that the tariff counts, rounded as it says", "die gezählten Meter, gerundet wie im Tarif")},
	{model.LengthStepM, phrase("lengths are rounded up to a multiple of this", "Längen werden auf ein Vielfaches davon aufgerundet")},
	{model.LengthRoundM, phrase("lengths are rounded to the nearest multiple of this", "Längen werden auf ein Vielfaches davon gerundet")},
	{model.DemandStep, phrase("chargeable demand is rounded up to a multiple of this", "die zuschusspflichtige Leistung wird auf ein Vielfaches davon aufgerundet")},
	{model.DemandRound, phrase("chargeable demand is rounded to the nearest multiple of this", "die zuschusspflichtige Leistung wird auf ein Vielfaches davon gerundet")},
	{model.IncludedM, phrase("the metres that the base amount covers; none unless a document says so", "die im Grundbetrag enthaltenen Meter; keine, wenn kein Dokument sie nennt")},
	{model.IncludedPublicM, phrase("the metres in public ground that the base amount covers", "die im Grundbetrag enthaltenen Meter im öffentlichen Grund")},
	{model.TotalM, phrase("public and private metres together", "öffentliche und private Meter zusammen")},
	{model.UnpavedM, phrase("the private metres that are not paved", "die unbefestigten Meter auf dem Grundstück")},
	{model.OperatorDugM, phrase("the private metres that the operator digs", "die Meter auf dem Grundstück, die der Netzbetreiber gräbt")},
	{model.FreeDwellings, phrase("the dwellings that pay no BKZ", "die Wohneinheiten, für die kein BKZ anfällt")},
	{model.BaseSum, phrase("the price's base amounts", "die Grundbeträge des Preises")},
	{model.ExtraSum, phrase("the price's extra amounts", "die Zuschläge des Preises")},
	{model.CreditSum, phrase("the credits before this one", "die vorangehenden Gutschriften")},
	{model.InUse, phrase("household, mixed or other, as the request's dwellings and demand say", "Haushalt, gemischt oder sonstige Nutzung, je nach Anfrage")},
}

func legend(t *model.Tariff) []Term {
	names := namesIn(t)
	return slices.DeleteFunc(slices.Clone(terms), func(term Term) bool { return !slices.Contains(names, term.Name) })
}

// namesIn returns each name that the tariff's rules use or define.
func namesIn(t *model.Tariff) []string {
	var names []string
	add := func(when []model.Condition, formulas ...*model.Expr) {
		for _, c := range when {
			names = appendNew(names, c.Name)
		}
		for _, formula := range formulas {
			names = appendNew(names, formula.Names()...)
		}
	}
	for _, c := range t.Charges {
		add(c.When, c.Quantity, c.Rate)
	}
	for _, d := range t.Definitions {
		add(d.When, model.Name(d.Name), d.Value)
	}
	return names
}
