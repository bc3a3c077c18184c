package audit

import (
	"testing"

	"navatlas/model"
)

func TestStatedAllowance(t *testing.T) {
	for kw, want := range map[string]Verdict{"0": Conflict, "29.9": Conflict, "30": OK, "39": OK} {
		expect(t, conditions("", model.Fact{Kind: model.FactAllowance, Value: figure(kw)}), today, bkzAllowance, want, "BKZ")
	}
}

func TestStatedDwellingsCountByTheOperatorsOwnTable(t *testing.T) {
	tariff := conditions("", model.Fact{Kind: model.FactAllowance, Value: figure("2"), Unit: model.Dwelling})
	expect(t, tariff, today, bkzAllowance, Conflict, "3 dwellings (27.9 kW)")

	own, err := model.ParseExpr("table(dwellings, 1: 14.5, 2: 24, 3: 31)")
	if err != nil {
		t.Fatal(err)
	}
	tariff.Definitions = []model.Definition{{Name: model.HouseholdKW, Value: own}}
	expect(t, tariff, today, bkzAllowance, OK, "up to 2 dwellings")
}

func TestAllowanceByRunningTheTariff(t *testing.T) {
	const ownDwellings, ownFuses = "table(dwellings, 1: 14.5, 2: 24, 3: 31, 4: 36)", "table(fuse_a, 35: 24, 50: 34, 63: 43)"
	for _, c := range []struct {
		name           string
		quantity, rate string
		unit           model.Unit
		item           model.Item
		when           string
		defines, as    string
		want           Verdict
		words          string
	}{
		{name: "above 30 kW", quantity: "max(0, demand_kw - 30)", unit: model.KW, rate: "50", want: OK},
		{name: "above 29.9 kW", quantity: "max(0, demand_kw - 29.9)", unit: model.KW, rate: "50", want: Conflict, words: "30 kW, the tariff charges a BKZ of 5.00"},
		{name: "unpublished rate above 30 kW", quantity: "max(0, demand_kw - 30)", unit: model.KW, rate: "BKZsp", want: OK},
		{name: "unpublished rate above 20 kW", quantity: "max(0, demand_kw - 20)", unit: model.KW, rate: "BKZsp", want: Conflict, words: "10 kW × BKZsp"},
		{name: "threshold", quantity: "demand_kw", unit: model.KW, rate: "50", when: "demand_kw > 30", want: Conflict, words: "whole demand"},
		{name: "50 A free", rate: "table(fuse_a, 50: 0, 63: 400)", want: OK},
		{name: "50 A charged", rate: "table(fuse_a, 35: 0, 50: 200, 63: 400)", want: Conflict, words: "3 × 50 A (30 kW)"},
		{name: "50 A is 34 kW here", rate: "table(fuse_a, 35: 0, 50: 200, 63: 400)", defines: model.FuseKW, as: ownFuses, want: OK},
		{name: "fourth dwelling", quantity: "max(0, dwellings - 3)", rate: "90", want: OK},
		{name: "third dwelling", quantity: "max(0, dwellings - 2)", rate: "90", want: Conflict, words: "3 dwellings (27.9 kW)"},
		{name: "three dwellings are 31 kW here", quantity: "max(0, dwellings - 2)", rate: "90", defines: model.HouseholdKW, as: ownDwellings, want: OK},
		{name: "old networks", rate: "450", when: "network_built < 1980-04-01", want: Conflict, words: "network built in 1960"},
		{name: "formula", quantity: "demand_kw / SumPu", rate: "0.5 × Ku", item: model.ItemCostShare, want: Review, words: "deducts no allowance"},
		{name: "formula above 30 kW", quantity: "demand_kw / SumPu", rate: "0.5 × Ku", item: model.ItemCostShare, when: "demand_kw > 30", want: Review, words: "whole demand"},
		{name: "formula that deducts", quantity: "max(0, demand_kw - 30) / SumPu", rate: "0.5 × Ku", item: model.ItemCostShare, want: OK},
		{name: "above 30 kVA", quantity: "max(0, demand_kva - 30)", unit: model.KVA, rate: "50", want: Review, words: "power factor"},
		{name: "above 30 kVA at 0.9", quantity: "max(0, demand_kva - 30)", unit: model.KVA, rate: "50", defines: model.CosPhi, as: "0.9", want: Conflict},
		{name: "above 20 kVA", quantity: "max(0, demand_kva - 20)", unit: model.KVA, rate: "50", want: Conflict},
		{name: "above 34 kVA", quantity: "max(0, demand_kva - 34)", unit: model.KVA, rate: "50", want: OK},
	} {
		t.Run(c.name, func(t *testing.T) {
			parse := func(formula string) *model.Expr {
				if formula == "" {
					return nil
				}
				e, err := model.ParseExpr(formula)
				if err != nil {
					t.Fatal(err)
				}
				return e
			}
			charge := model.Charge{
				Kind: model.BKZ, Role: model.Base, Item: c.item, Quantity: parse(c.quantity), Unit: c.unit, Rate: parse(c.rate), Evidence: cited(),
			}
			if when, err := model.ParseCondition(c.when); err == nil {
				charge.When = []model.Condition{when}
			}
			tariff := conditions("")
			tariff.Charges = []model.Charge{charge}
			tariff.Definitions = []model.Definition{{Name: c.defines, Value: parse(c.as)}}
			expect(t, tariff, today, bkzAllowance, c.want, c.words)
		})
	}
}
