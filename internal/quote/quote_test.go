package quote_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"navatlas/internal/quote"
	"navatlas/model"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func n(s string) decimal.NullDecimal { return decimal.NewNullDecimal(decimal.RequireFromString(s)) }

// rule makes a charge from "quantity @ rate", a rate alone, or a status.
func rule(kind model.Kind, role model.Role, amount string, when ...string) model.Charge {
	c := model.Charge{Kind: kind, Role: role, Item: model.ItemBase, Evidence: []model.Evidence{{Clause: amount}}}
	switch quantity, rate, both := strings.Cut(amount, "@"); {
	case both:
		c.Quantity, c.Rate = must(model.ParseExpr(quantity)), must(model.ParseExpr(rate))
	case strings.HasPrefix(amount, "!"):
		c.Status = model.Status(amount[1:])
	case amount != "":
		c.Rate = must(model.ParseExpr(amount))
	}
	for _, w := range when {
		c.When = append(c.When, must(model.ParseCondition(w)))
	}
	return c
}

func fallback(c model.Charge) model.Charge { c.Fallback = true; return c }

func define(name, formula string) model.Definition {
	return model.Definition{Name: name, Value: must(model.ParseExpr(formula))}
}

func tariff(charges ...model.Charge) *model.Tariff {
	return &model.Tariff{Operator: "Netz Musterau GmbH", Charges: charges}
}

func compute(t *model.Tariff, r quote.Request) quote.Quote {
	if r.AsOf == "" {
		r.AsOf = "2024-01-01"
	}
	return quote.Compute(t, r)
}

func expect(t *testing.T, p quote.Price, want string) {
	t.Helper()
	got := strings.TrimSpace(fmt.Sprint(p.Status, " ", p.Formula, " ", strings.Join(p.Missing, " ")))
	if p.Net.Valid {
		got = p.Net.Decimal.StringFixed(2)
	}
	if got = strings.Join(strings.Fields(got), " "); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func mentions(phrases []model.Phrase, words string) bool {
	return slices.ContainsFunc(phrases, func(p model.Phrase) bool { return strings.Contains(p.EN, words) })
}

var perKW = rule(model.BKZ, model.Base, "max(0, demand_kw - allowance_kw) @ 50")

func TestAllowanceBoundary(t *testing.T) {
	expect(t, compute(tariff(perKW), quote.Request{PowerKW: n("30")}).BKZ, "0.00")
	expect(t, compute(tariff(perKW), quote.Request{PowerKW: n("30.1")}).BKZ, "5.00")
}

func TestUnknownRateStaysByName(t *testing.T) {
	c := rule(model.BKZ, model.Base, "max(0, demand_kw - 30) @ BKZsp")
	c.Unit = model.KW
	q := compute(tariff(c), quote.Request{PowerKW: n("33")})
	expect(t, q.BKZ, "formula 3 kW × BKZsp BKZsp")
	if q.Total.Complete || q.Total.Net.Valid || q.Total.KnownNet.Valid {
		t.Errorf("a total without a known part: %+v", q.Total)
	}
	expect(t, compute(tariff(c), quote.Request{PowerKW: n("20")}).BKZ, "0.00")

	settings := []quote.Setting{{Name: "BKZsp", Value: n("100").Decimal}, {Operator: "anderswo", Name: "BKZsp", Value: n("1").Decimal}}
	expect(t, compute(tariff(c), quote.Request{PowerKW: n("33"), Settings: settings}).BKZ, "300.00")
	settings = append(settings, quote.Setting{Operator: "musterau", Name: "BKZsp", Value: n("70").Decimal})
	expect(t, compute(tariff(c), quote.Request{PowerKW: n("33"), Settings: settings}).BKZ, "210.00")
}

func TestPrintedRateBeatsTheConditionsFormula(t *testing.T) {
	both := tariff(fallback(rule(model.BKZ, model.Base, "max(0, demand_kw - 30) @ BKZsp")), perKW)
	expect(t, compute(both, quote.Request{PowerKW: n("40")}).BKZ, "500.00")
}

func TestConversionsPreferTheOperatorsTable(t *testing.T) {
	q := compute(tariff(perKW), quote.Request{Dwellings: n("6")})
	if expect(t, q.BKZ, "150.00"); !mentions(q.Assumptions, "DIN 18015") {
		t.Errorf("the default table is not among %v", q.Assumptions)
	}
	expect(t, compute(tariff(perKW), quote.Request{Dwellings: n("21")}).BKZ, "needs_input --power-kw")
	expect(t, compute(tariff(perKW), quote.Request{FuseA: n("63")}).BKZ, "450.00")
	expect(t, compute(tariff(perKW), quote.Request{}).BKZ, "needs_input --dwellings --power-kw")

	own := tariff(perKW)
	own.Definitions = []model.Definition{define(model.HouseholdKW, "table(dwellings, 3: 31, 6: 44)")}
	q = compute(own, quote.Request{Dwellings: n("6"), OtherKW: n("6")})
	if expect(t, q.BKZ, "1000.00"); mentions(q.Assumptions, "DIN 18015") {
		t.Errorf("the default table is among %v", q.Assumptions)
	}
	expect(t, compute(own, quote.Request{Dwellings: n("7")}).BKZ, "not_stated")
}

func TestQuotientsStayExact(t *testing.T) {
	started := tariff(rule(model.BKZ, model.Base, "ceil(demand_kva - allowance_kva) @ 10"))
	expect(t, compute(started, quote.Request{PowerKW: n("39")}).BKZ, "100.00")
	expect(t, compute(started, quote.Request{PowerKW: n("39.1")}).BKZ, "110.00")
}

func TestUnlawfulTableIsQuotedAsPrintedWithANote(t *testing.T) {
	step := rule(model.BKZ, model.Base, "550", "fuse_a <= 35")
	step.Item = model.ItemStep
	q := compute(tariff(step, fallback(rule(model.BKZ, model.Exemption, "", "demand_kw <= 30"))), quote.Request{FuseA: n("35")})
	if expect(t, q.BKZ, "550.00"); !mentions(q.Notes, "§ 11 Abs. 3") {
		t.Errorf("notes: %v", q.Notes)
	}
}

func TestAssumptionsNameOnlyWhatDecidedThePrice(t *testing.T) {
	byDwelling := tariff(rule(model.BKZ, model.Base, "max(0, dwellings - 3) @ 100"), fallback(rule(model.BKZ, model.Exemption, "", "demand_kw <= 30")))
	if q := compute(byDwelling, quote.Request{Dwellings: n("6")}); len(q.Assumptions) > 0 {
		t.Errorf("assumptions: %v", q.Assumptions)
	}
}

func connectionTariff() *model.Tariff {
	return tariff(
		rule(model.Connection, model.Base, "1000.05", "line = cable", "fuse_a <= 100"),
		rule(model.Connection, model.Extra, "max(0, length_m - 10) @ 33.33", "line = cable"),
		rule(model.Connection, model.Credit, "own_trench_m @ 9.99"),
		rule(model.Connection, model.Credit, "0.1 × (base_sum + extra_sum)", "joint = yes"),
		rule(model.Connection, model.Limit, "!on_request", "length_m > 40"),
		fallback(rule(model.Connection, model.Base, "!at_cost")),
		perKW,
	)
}

func TestConnection(t *testing.T) {
	for want, r := range map[string]quote.Request{
		"1000.05":                 {FuseA: n("100"), PublicM: n("4"), PrivateM: n("6")},
		"1999.95":                 {FuseA: n("63"), PublicM: n("4"), PrivateM: n("36")},
		"900.05":                  {FuseA: n("63"), PublicM: n("4"), PrivateM: n("6"), Joint: true}, // 900.045, half up
		"940.11":                  {FuseA: n("63"), PublicM: n("4"), PrivateM: n("6"), OwnTrenchM: n("6")},
		"on_request":              {FuseA: n("63"), PublicM: n("4"), PrivateM: n("36.1")},
		"at_cost":                 {FuseA: n("125"), PublicM: n("4"), PrivateM: n("6")},
		"needs_input --private-m": {FuseA: n("63"), PublicM: n("4")},
	} {
		expect(t, compute(connectionTariff(), r).Connection, want)
	}
}

func TestLengthIsMeasuredAndRoundedAsDefined(t *testing.T) {
	onPlot := connectionTariff()
	onPlot.Definitions = []model.Definition{define(model.MeasuredM, "private_m"), define(model.LengthStepM, "1")}
	expect(t, compute(onPlot, quote.Request{FuseA: n("63"), PrivateM: n("10.2")}).Connection, "1033.38")
}

func TestPromisedCreditLeavesThePriceOpenUntilADocumentGivesIt(t *testing.T) {
	promise := fallback(rule(model.Connection, model.Credit, "!not_stated", "own_trench_m > 0"))
	base, digs := rule(model.Connection, model.Base, "1000"), quote.Request{OwnTrenchM: n("5")}
	expect(t, compute(tariff(base, promise), quote.Request{}).Connection, "1000.00")
	expect(t, compute(tariff(base, promise), digs).Connection, "not_stated")
	expect(t, compute(tariff(base, promise, rule(model.Connection, model.Credit, "own_trench_m @ 10")), digs).Connection, "950.00")
}

func TestOptions(t *testing.T) {
	estates := tariff(rule(model.Connection, model.Base, "1080", "option.estate = new"), rule(model.Connection, model.Base, "1980", "option.estate = existing"))
	estates.Options = []model.Option{{Name: "estate", Choices: []string{"new", "existing"}}}
	expect(t, compute(estates, quote.Request{}).Connection, "needs_input --option estate")
	expect(t, compute(estates, quote.Request{Choices: []quote.Choice{{Name: "estate", Value: "new"}}}).Connection, "1080.00")
	estates.Options[0].Default = "existing"
	expect(t, compute(estates, quote.Request{}).Connection, "1980.00")
}

func TestRiseInDemand(t *testing.T) {
	rise := quote.Request{PowerKW: n("50"), ExistingKW: n("40")}
	expect(t, compute(tariff(perKW), rise).BKZ, "500.00")
	own := tariff(perKW, rule(model.BKZIncrease, model.Base, "ceil(increase_kw / cos_phi) @ 85"))
	expect(t, compute(own, rise).BKZ, "1020.00")
	expect(t, compute(own, quote.Request{PowerKW: n("39"), ExistingKW: n("14")}).BKZ, "850.00")
}

func TestTemporaryAndInterruptible(t *testing.T) {
	exempting := tariff(perKW, rule(model.BKZ, model.Exemption, "", "temporary = yes"), rule(model.TemporaryConnection, model.Base, "150"))
	q := compute(exempting, quote.Request{PowerKW: n("60"), Temporary: true})
	expect(t, q.BKZ, "0.00")
	expect(t, q.Connection, "150.00")

	heating := quote.Request{PowerKW: n("30"), InterruptibleKW: n("10")}
	expect(t, compute(exempting, heating).BKZ, "500.00")
	exempting.Definitions = []model.Definition{define(model.InterruptibleFree, "0.2")}
	expect(t, compute(exempting, heating).BKZ, "400.00")
}

func TestDefinitionsThatReferToEachOtherGiveNoAmount(t *testing.T) {
	cyclic := tariff(rule(model.BKZ, model.Base, "a"))
	cyclic.Definitions = []model.Definition{define("a", "b + 1"), define("b", "a + 1")}
	expect(t, compute(cyclic, quote.Request{}).BKZ, "unreadable")
}

func TestFeesBearVATUnlessFree(t *testing.T) {
	dunning := rule(model.Dunning, model.Base, "5")
	dunning.VATFree = true
	fees := quote.Fees(tariff(dunning, rule(model.Commissioning, model.Base, "50"), rule(model.Commissioning, model.Variant, "80")), quote.Request{AsOf: "2020-08-01"})
	got := fmt.Sprint(fees[0].Gross.Decimal, " ", fees[0].Variants[0].Gross.Decimal, " ", fees[2].Gross.Decimal, " ", fees[3].Status)
	if want := "58 92.8 5 not_stated"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLinesAddUpToTheirTotals(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tenths := func(name string, most int64) decimal.NullDecimal {
			return decimal.NewNullDecimal(decimal.New(rapid.Int64Range(0, most).Draw(t, name), -1))
		}
		q := compute(connectionTariff(), quote.Request{
			PowerKW: tenths("kW", 620), PublicM: tenths("public", 100), PrivateM: tenths("private", 300), OwnTrenchM: tenths("own", 100),
			Joint: rapid.Bool().Draw(t, "joint"),
		})
		for _, p := range []quote.Price{q.BKZ, q.Connection} {
			sum := decimal.Zero
			for _, line := range p.Lines {
				if sum = sum.Add(line.Net.Decimal); len(line.Evidence) == 0 || !line.Net.Decimal.Equal(line.Net.Decimal.Round(2)) {
					t.Fatalf("line %+v", line)
				}
			}
			if !p.Net.Valid || !sum.Equal(p.Net.Decimal) {
				t.Fatalf("lines make %s, not %+v", sum, p)
			}
		}
		total := q.Total
		if !total.Net.Decimal.Equal(q.BKZ.Net.Decimal.Add(q.Connection.Net.Decimal)) || !total.Gross.Decimal.Equal(total.Net.Decimal.Add(total.VAT.Decimal)) {
			t.Fatalf("total %+v", total)
		}
	})
}
