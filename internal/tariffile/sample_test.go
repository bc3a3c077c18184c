package tariffile

import (
	"bytes"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

func expr(formula string) *model.Expr {
	e, err := model.ParseExpr(formula)
	if err != nil {
		panic(err)
	}
	return e
}

func amount(s string) decimal.NullDecimal {
	return decimal.NewNullDecimal(decimal.RequireFromString(s))
}

// sample is the version in testdata/version1.yaml. It uses every key of the format.
func sample() []*model.Tariff {
	conditions := model.Source{
		Name: "bedingungen.txt", Title: "Ergänzende Bedingungen", SHA256: strings.Repeat("a1", 32), ValidFrom: "2019-07-01",
		Conditions: true, OCR: true, Fictitious: true,
	}
	sheet := model.Source{
		Name: "preisblatt.pdf", Title: "Preisblatt: Strom", SHA256: strings.Repeat("b2", 32), ValidFrom: "2025-01-01",
		URL: "https://musterhausen.example/preisblatt.pdf", PriceSheet: true, Fictitious: true, Corrected: true,
	}
	at := func(s model.Source, clause string, page, line int) []model.Evidence {
		return []model.Evidence{{Document: s.Name, SHA256: s.SHA256, Clause: clause, Page: page, Line: line}}
	}
	cable := model.Condition{Name: model.InLine, Is: model.Equal, Value: model.Cable}
	return []*model.Tariff{{
		Operator: "Stadtwerke Musterhausen GmbH", ValidFrom: sheet.ValidFrom, Sources: []model.Source{sheet}, VATPercent: amount("19"),
		Charges: []model.Charge{
			{Kind: model.Connection, Role: model.Base, Item: model.ItemFlat, When: []model.Condition{cable, {Name: model.InFuseA, Is: model.AtMost, Value: "100"}},
				Rate: expr("1250"), Evidence: at(sheet, "2.10", 1, 14)},
			{Kind: model.Connection, Role: model.Extra, Item: model.ItemLength, Quantity: expr("max(0, length_m - 10)"), Unit: model.Metre,
				Rate: expr("48.745"), Evidence: at(sheet, "2.11", 1, 15)},
			{Kind: model.Connection, Role: model.Credit, Item: model.ItemDiscount, When: []model.Condition{{Name: "option.new_estate", Is: model.Equal, Value: model.Yes}},
				Rate: expr("0.1 × base_sum")},
			{Kind: model.Dunning, Role: model.Base, Item: model.ItemStandard, Rate: expr("2.5"), VATFree: true, Evidence: at(sheet, "4", 2, 3)},
			{Kind: model.Commissioning, Role: model.Limit, Item: model.ItemUnreadable, Status: model.Unreadable, Evidence: at(sheet, "3", 2, 1)},
		},
		Definitions: []model.Definition{{Name: model.ParamBKZRate, Value: expr("61.2"), Evidence: at(sheet, "1", 1, 6)}},
		Options:     []model.Option{{Name: "new_estate", Choices: []string{model.No, model.Yes}, Default: model.No, Evidence: at(sheet, "2.12", 1, 17)}},
		Exclusions:  []model.Exclusion{{Work: model.HouseEntry, Evidence: at(sheet, "2", 1, 12)}},
		Facts:       []model.Fact{{Kind: model.FactNetGross, Value: amount("50"), Unit: model.Euro, Other: amount("58"), Detail: "19", Evidence: at(sheet, "5", 2, 9)}},
	}, {
		Operator: "Stadtwerke Musterhausen", ValidFrom: conditions.ValidFrom, Sources: []model.Source{conditions},
		Charges: []model.Charge{
			{Kind: model.BKZ, Role: model.Base, Item: model.ItemDemand, Quantity: expr("max(0, demand_kw - allowance_kw)"), Unit: model.KW,
				Rate: expr("BKZsp"), Fallback: true, Evidence: at(conditions, "II.1", 0, 31)},
			{Kind: model.BKZ, Role: model.Limit, Item: model.ItemBeyondFlatRate, When: []model.Condition{{Name: model.InNetworkBuilt, Is: model.Less, Value: "1980-04-01"}},
				Status: model.OnRequest, Evidence: at(conditions, "II.4", 0, 40)},
			{Kind: model.Collection, Role: model.Base, Item: model.ItemStandard, Rate: expr("0.5 × Wegegeld")},
		},
		Definitions: []model.Definition{{Name: model.HouseholdKW, When: []model.Condition{{Name: model.InDwellings, Is: model.AtMost, Value: "6"}},
			Value: expr("table(dwellings, 1: 14, 3: 30, 6: 36)"), Evidence: at(conditions, "II.2", 0, 35)}},
		References: []model.Reference{
			{Title: "Preisblatt „Strom“", For: model.BKZ, Evidence: at(conditions, "II.1", 0, 32)},
			{Title: "Anlage 1", Annex: true},
		},
	}}
}

func written(t testing.TB, tariffs []*model.Tariff) string {
	t.Helper()
	var b bytes.Buffer
	if err := Write(&b, tariffs); err != nil {
		t.Fatal(err)
	}
	return b.String()
}
