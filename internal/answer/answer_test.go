package answer

import (
	"fmt"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"navatlas/internal/catalog"
	"navatlas/internal/request"
	"navatlas/model"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func asking(query string) request.Request { return must(request.Parse(must(url.ParseQuery(query)))) }

// sheet is a price sheet with a flat BKZ and connection price.
func sheet(from model.Date, bkz, connection string) *model.Tariff {
	name := fmt.Sprintf("%s-%s-%s.txt", from, bkz, connection)
	flat := func(kind model.Kind, rate string) model.Charge {
		return model.Charge{Kind: kind, Role: model.Base, Item: model.ItemFlat, Rate: must(model.ParseExpr(rate)), Evidence: []model.Evidence{{Document: name}}}
	}
	return &model.Tariff{
		ValidFrom: from, Sources: []model.Source{{Name: name, SHA256: name, ValidFrom: from, PriceSheet: true}},
		Charges: []model.Charge{flat(model.BKZ, bkz), flat(model.Connection, connection)},
	}
}

func operator(name string, documents ...*model.Tariff) catalog.Operator {
	return catalog.Operator{Key: "key-" + name, Name: name, Documents: documents}
}

func selectAll(operators ...catalog.Operator) Selection {
	return must(Select(operators, request.Scope{AsOf: "2026-06-15"}))
}

func text(m Money) string { return strings.Trim(string(must(m.MarshalJSON())), `"`) }

func TestOnlyCompleteTotalsAreRanked(t *testing.T) {
	s := selectAll(
		operator("Dear", sheet("2020-01-01", "0", "1000")),
		operator("Zero known", sheet("2020-01-01", "BKZsp", "0")),
		operator("Also partial", sheet("2020-01-01", "BKZsp", "5")),
		operator("Twin B", sheet("2020-01-01", "100", "800")),
		operator("Twin A", sheet("2020-01-01", "0", "900")),
		operator("Future", sheet("2026-06-16", "0", "1")))
	c := must(s.Compare(asking("dwellings=1")))
	got := each(c.Quotes, func(q Quote) string {
		if q.Rank == nil {
			return q.Name + " " + text(q.Total.Net)
		}
		return fmt.Sprint(*q.Rank, " ", q.Name)
	})
	if want := []string{"1 Twin A", "1 Twin B", "3 Dear", "Also partial null", "Zero known null"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if len(c.NotInForce) != 1 || c.NotInForce[0].ValidFrom != "2026-06-16" {
		t.Errorf("not in force: %+v", c.NotInForce)
	}
}

func TestAFigureForOneOperatorWins(t *testing.T) {
	s := selectAll(operator("Süd", sheet("2020-01-01", "BKZsp", "0")), operator("Nord", sheet("2020-01-01", "BKZsp", "0")))
	c := must(s.Compare(asking("set=sued:BKZsp=1&set=SÜD:bkzsp=2&set=BKZsp=3&set=BKZsp=4")))
	if got := each(c.Quotes, func(q Quote) string { return q.Name + " " + text(q.BKZ.Net) }); !slices.Equal(got, []string{"Süd 2.00", "Nord 4.00"}) {
		t.Errorf("got %q", got)
	}
}

func TestQuartilesAndOutliers(t *testing.T) {
	// The quartiles are those of Excel's QUARTILE.INC, rounded half up.
	for amounts, want := range map[string]string{
		"7":                     "7.00 7.00 7.00 []",
		"1 1 900":               "1.00 1.00 450.50 []",
		"0.01 0.02":             "0.01 0.02 0.02 []",
		"1 2 4 7 8 9 10 12":     "3.50 7.50 9.25 []",
		"10 20 30 40 70":        "20.00 30.00 40.00 []",
		"10 20 30 40 70.01":     "20.00 30.00 40.00 [70.01]",
		"69.99 100 110 120 130": "100.00 110.00 120.00 [69.99]",
	} {
		sample := sheet("2020-01-01", "0", "99999")
		sample.Sources[0].Fictitious = true
		operators := []catalog.Operator{operator("Sample", sample), operator("Open", sheet("2020-01-01", "0", "Preis"))}
		for i, amount := range strings.Fields(amounts) {
			operators = append(operators, operator(fmt.Sprint(i), sheet("2020-01-01", "0", amount)))
		}
		m := must(selectAll(operators...).Stats(asking("dwellings=1"))).Measures[1]
		got := fmt.Sprintf("%s %s %s %s", text(m.Q1), text(m.Median), text(m.Q3), each(m.Outliers, func(o Outlier) string { return text(o.Net) }))
		if got != want || !slices.Equal(m.Unpriced, []Unpriced{{model.FormulaOnly, 1}}) {
			t.Errorf("%s: got %s with %v unpriced, want %s", amounts, got, m.Unpriced, want)
		}
	}
}

func TestDiffPicksVersions(t *testing.T) {
	s := selectAll(
		operator("Netz", sheet("2018-01-01", "0", "100"), sheet("2022-01-01", "0", "120"), sheet("2027-01-01", "0", "150")),
		operator("Netz Nord", sheet("2018-01-01", "0", "1")))
	for _, c := range []struct {
		from, to model.Date
		want     string
	}{{"", "", "30.00"}, {"", "2026-12-31", "20.00"}, {"2021-12-31", "", "50.00"}, {"2027-01-01", "2018-01-01", "-50.00"}} {
		d := must(s.DiffVersions("netz", c.from, c.to, []request.Request{asking("scenario=house")}))
		if got := text(d.Prices[1].Difference); got != c.want || len(d.Changes) != 1 {
			t.Errorf("%+v: got %s and the changes %+v", c, got, d.Changes)
		}
	}
}

func TestReviewListsEachTaskOnceAndWorstFirst(t *testing.T) {
	replaced, conditions := sheet("2010-01-01", "0", "1"), sheet("2015-01-01", "0", "1")
	replaced.Amounts = []model.Amount{{Use: model.Unexplained}}
	conditions.Charges = []model.Charge{{Kind: model.Dunning, Role: model.Base, Status: model.Unreadable}}
	conditions.Sources[0].PriceSheet, conditions.Sources[0].Conditions = false, true
	s := selectAll(operator("Netz", replaced, conditions, sheet("2020-01-01", "0", "2"), sheet("2027-01-01", "0", "3"), sheet("2027-01-01", "0", "4")))
	review := s.Review([]catalog.StaleCorrection{{OperatorKey: "key-Netz", File: "netz.yaml"}, {OperatorKey: "another"}})
	got := each(review.Items, func(task Task) Problem { return task.Problem })
	if want := []Problem{Contradiction, StaleCorrection, UnreadablePrice}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestListsAreNeverNil(t *testing.T) {
	bare := &model.Tariff{ValidFrom: "2020-01-01", Sources: []model.Source{{Name: "bare.txt"}}}
	full := selectAll(operator("", bare), operator("Netz", sheet("2020-01-01", "0", "1"), sheet("2021-01-01", "0", "1")))
	r := asking("")
	results := []any{must(full.DiffVersions("Netz", "", "", []request.Request{r}))}
	for _, s := range []Selection{selectAll(), full} {
		results = append(results, s.Operators(), s.Versions(), s.Show(), s.Review(nil),
			must(s.Compare(r)), must(s.CompareSeries(nil)), must(s.Fees(r)), must(s.Stats(r)))
	}
	for _, result := range results {
		checkLists(t, reflect.TypeOf(result).Name(), reflect.ValueOf(result))
	}
}

func checkLists(t *testing.T, path string, v reflect.Value) {
	switch v.Kind() {
	case reflect.Slice, reflect.Map:
		if v.IsNil() {
			t.Errorf("%s is nil", path)
		}
		for _, item := range v.Seq2() {
			checkLists(t, path, item)
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if field.IsExported() && field.Tag.Get("json") != "-" {
				checkLists(t, path+"."+field.Name, value)
			}
		}
	default:
	}
}
