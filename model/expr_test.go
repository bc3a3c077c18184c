package model_test

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"navatlas/model"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func drawNumber(t *rapid.T) decimal.Decimal {
	return decimal.New(rapid.Int64Range(-99999, 99999).Draw(t, "digits"), rapid.Int32Range(-3, 0).Draw(t, "places"))
}

func drawExpr(t *rapid.T, depth int) *model.Expr {
	ops := []model.Op{
		model.OpNumber, model.OpName, model.OpAdd, model.OpSub, model.OpMul, model.OpDiv, model.OpMin, model.OpMax,
		model.OpCeil, model.OpRound, model.OpMetres, model.OpBilled, model.OpTable,
	}
	if depth == 0 {
		ops = ops[:2]
	}
	switch op := rapid.SampledFrom(ops).Draw(t, "op"); op {
	case model.OpNumber:
		return model.Number(drawNumber(t))
	case model.OpName:
		return model.Name(rapid.SampledFrom([]string{"dwellings", "demand_kw", "BKZsp", "Kü", "cable_mm2"}).Draw(t, "name"))
	case model.OpCeil, model.OpRound, model.OpMetres, model.OpBilled:
		return model.Apply(op, drawExpr(t, depth-1))
	case model.OpTable:
		var steps []model.Step
		for i := range rapid.Int64Range(0, 3).Draw(t, "rows") {
			steps = append(steps, model.Step{UpTo: decimal.NewFromInt(i), Value: drawNumber(t)})
		}
		return model.Table(drawExpr(t, depth-1), steps)
	default:
		return model.Apply(op, drawExpr(t, depth-1), drawExpr(t, depth-1))
	}
}

func sameTree(a, b *model.Expr) bool {
	if a.Op != b.Op || a.Name != b.Name || !a.Number.Equal(b.Number) || len(a.Args) != len(b.Args) || len(a.Steps) != len(b.Steps) {
		return false
	}
	for i := range a.Steps {
		if !a.Steps[i].UpTo.Equal(b.Steps[i].UpTo) || !a.Steps[i].Value.Equal(b.Steps[i].Value) {
			return false
		}
	}
	for i := range a.Args {
		if !sameTree(a.Args[i], b.Args[i]) {
			return false
		}
	}
	return true
}

func TestFormulaSurvivesPrintingAndParsing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := drawExpr(t, 5)
		back, err := model.ParseExpr(e.String())
		if err != nil || !sameTree(e, back) {
			t.Fatalf("%s came back as %s, %v", e, back, err)
		}
	})
}

func TestFormulaErrorsSayWhatIsWrong(t *testing.T) {
	for formula, want := range map[string]string{
		"":                               "ends where a number",
		"1 +":                            "ends where a number",
		"12,5":                           "want an operator",
		"max(1)":                         `want ","`,
		"(1":                             `")" should follow`,
		"sqrt(2)":                        `no function "sqrt"`,
		"table(dwellings, 2: 1, 1: 2)":   "must rise",
		strings.Repeat("(", 10000) + "1": "nests more than 64",
		strings.Repeat("1+", 999) + "1":  "nests more than 64",
	} {
		if _, err := model.ParseExpr(formula); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: %v, want %q", formula, err, want)
		}
	}
}

func FuzzParseExpr(f *testing.F) {
	f.Add("max(0, demand_kw - 30) × BKZsp")
	f.Add("table(dwellings, 1: 13, 2: 21.6) * -2 / ceil(x)")
	f.Fuzz(func(t *testing.T, formula string) {
		e, err := model.ParseExpr(formula)
		if err != nil {
			return
		}
		if back, err := model.ParseExpr(e.String()); err != nil || !sameTree(e, back) {
			t.Errorf("%q prints as %q, which reads as %s, %v", formula, e, back, err)
		}
	})
}
