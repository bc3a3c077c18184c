package quote

import (
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

func TestALineCitesTheFuseRowThatItUses(t *testing.T) {
	lines := func(numbers ...int) (evidence []model.Evidence) {
		for _, n := range numbers {
			evidence = append(evidence, model.Evidence{Line: n})
		}
		return evidence
	}
	step := func(rate int64, is model.Comparison, line int) model.Charge {
		return model.Charge{
			Kind: model.BKZ, Role: model.Base, Rate: model.Int(rate), Evidence: lines(line),
			When: []model.Condition{{Name: model.InFuseA, Is: is, Value: "63"}},
		}
	}
	for _, c := range []struct {
		kw          int64
		table, want []model.Evidence
	}{
		{39, lines(1, 2, 3), lines(10, 2)},
		{40, lines(1, 2, 3), lines(11, 3)},
		{40, lines(1, 2), lines(11, 1, 2)}, // which passage holds the row is not known
	} {
		tariff := &model.Tariff{
			Definitions: []model.Definition{{Name: model.FuseForKW, Value: mustParse("table(demand_kw, 30: 50, 39: 63, 50: 80)"), Evidence: c.table}},
			Charges:     []model.Charge{step(400, model.AtMost, 10), step(900, model.Greater, 11)},
		}
		bkz := Compute(tariff, Request{AsOf: "2025-01-01", PowerKW: decimal.NewNullDecimal(decimal.NewFromInt(c.kw))}).BKZ
		if len(bkz.Lines) != 1 || !slices.Equal(bkz.Lines[0].Evidence, c.want) {
			t.Errorf("%d kW: got %+v, want the evidence %+v", c.kw, bkz.Lines, c.want)
		}
	}
}
