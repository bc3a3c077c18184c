package version

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/internal/quote"
	"navatlas/model"
)

// parse reads a document in short: "sheet 2024; dunning base 5 if line = cable; BKZsp := 50".
// A rule is a kind, a role, and a formula or status; a leading ~ marks a fallback.
func parse(t *testing.T, short string) *model.Tariff {
	t.Helper()
	parts := strings.Split(short, "; ")
	head := strings.Fields(parts[0])
	source := model.Source{Name: short, Conditions: head[0] != "sheet", PriceSheet: head[0] != "conditions"}
	if len(head) > 1 {
		source.ValidFrom = model.Date(head[1] + "-01-01")
	}
	tariff := &model.Tariff{ValidFrom: source.ValidFrom, Sources: []model.Source{source}}
	formula := func(s string) *model.Expr {
		e, err := model.ParseExpr(s)
		if err != nil {
			t.Fatal(err)
		}
		return e
	}
	for _, rule := range parts[1:] {
		if name, value, ok := strings.Cut(rule, " := "); ok {
			tariff.Definitions = append(tariff.Definitions, model.Definition{Name: name, Value: formula(value)})
			continue
		}
		c := model.Charge{Evidence: []model.Evidence{{Document: short}}}
		rule, c.Fallback = strings.CutPrefix(rule, "~")
		rule, when, _ := strings.Cut(rule, " if ")
		if condition, err := model.ParseCondition(when); err == nil {
			c.When = append(c.When, condition)
		}
		f := append(strings.SplitN(rule, " ", 3), "")
		c.Kind, c.Role = model.Kind(f[0]), model.Role(f[1])
		switch status := model.Status(f[2]); status {
		case "", model.Unreadable, model.AtCost, model.OnRequest, model.NotStated:
			c.Status = status
		default:
			c.Rate = formula(f[2])
		}
		tariff.Charges = append(tariff.Charges, c)
	}
	return tariff
}

// prices quotes 40 kW and 10.5 m, and lists what is not simply unstated.
func prices(v Version) string {
	figure := func(s string) decimal.NullDecimal { return decimal.NewNullDecimal(decimal.RequireFromString(s)) }
	r := quote.Request{AsOf: "2025-06-01", PowerKW: figure("40"), PrivateM: figure("10.5"), PublicM: figure("0")}
	var all []string
	add := func(kind model.Kind, p quote.Price) {
		if p.Net.Valid {
			all = append(all, fmt.Sprint(kind, " ", p.Net.Decimal))
		} else if p.Status != model.NotStated {
			all = append(all, fmt.Sprint(kind, " ", p.Status))
		}
	}
	q := quote.Compute(v.Tariff, r)
	add(model.BKZ, q.BKZ)
	add(model.Connection, q.Connection)
	for _, fee := range quote.Fees(v.Tariff, r) {
		add(fee.Kind, fee.Price)
	}
	for _, c := range v.Conflicts {
		all = append(all, fmt.Sprintf("conflict on %s in %d places", c.Kind, len(c.Evidence)))
	}
	return strings.Join(all, ", ")
}

func TestJoining(t *testing.T) {
	const (
		formula = "conditions 2010; bkz base (demand_kw - 30) * BKZsp"
		full    = "sheet 2020; bkz base 100; connection base 1000; dunning base 2; collection base 20"
	)
	for _, c := range []struct {
		name      string
		documents []string
		want      string
	}{
		{"a sheet's rate fills the formula", []string{formula, "sheet 2020; BKZsp := 50"}, "bkz 500"},
		{"a new rate joins the old conditions", []string{formula, "sheet 2020; BKZsp := 50", "sheet 2024; BKZsp := 60"}, "bkz 600"},
		{"a new rate ends the old amounts", []string{formula, "sheet 2020; bkz base 500", "sheet 2024; BKZsp := 60"}, "bkz 600"},
		{"a new rate keeps the old formula", []string{"both 2020; bkz base 10 * BKZsp; BKZsp := 50", "sheet 2024; BKZsp := 60"}, "bkz 600"},
		{"a sheet's price is not added to the formula", []string{formula, "sheet 2010; bkz base 700; BKZsp := 70"}, "bkz 700"},
		{"new conditions keep the old sheet", []string{"conditions 2024; ~bkz base BKZsp", "sheet 2020; bkz base 100"}, "bkz 100"},
		{"new conditions end the old", []string{"both 2010; dunning base 3", "conditions 2024; collection base at_cost"}, "collection at_cost"},
		{"a superseded sheet does not return", []string{"sheet 2010; dunning base 1", "both 2015; dunning base 3", "conditions 2024"}, ""},
		{"a future sheet waits", []string{full, "sheet 2026; bkz base 1; connection base 2"}, "bkz 100, connection 1000, dunning 2, collection 20"},
		{"a dropped price does not linger", []string{full, "sheet 2024; connection base 1100; dunning base 3"}, "connection 1100, dunning 3"},
		{"nor does a dropped rate", []string{formula, "sheet 2020; BKZsp := 50; dunning base 2", "sheet 2024; connection base 9; dunning base 3"}, "bkz formula, connection 9, dunning 3"},
		{"nor one from a sheet in between", []string{full, "sheet 2022; collection base 25", "sheet 2024; connection base 9; dunning base 3"}, "connection 9, dunning 3"},
		{"a fee sheet takes only its fees", []string{full, "sheet 2024; dunning base 3"}, "bkz 100, connection 1000, dunning 3, collection 20"},
		{"a Baustrom page takes only Baustrom",
			[]string{formula, "sheet 2020; BKZsp := 50", "both 2024; temporary_connection base 200; bkz exemption if temporary = yes"}, "bkz 500, temporary_connection 200"},
		{"a separate BKZ sheet stays", []string{"sheet 2018; bkz base 90", "sheet 2024; connection base 9; dunning base 3"}, "bkz 90, connection 9, dunning 3"},
		{"an old way to measure goes with its price",
			[]string{"sheet 2020; connection base length_m; length_step_m := 1; dunning base 2", "sheet 2024; connection base 2 * length_m"}, "connection 21, dunning 2"},
		{"an old surcharge goes with its price", []string{"both 2010; connection base 500; connection extra 50", "sheet 2024; connection base 900"}, "connection 900"},
		{"a credit counts once", []string{"conditions 2010; connection credit 10", "sheet 2024; connection base 900; connection credit 20"}, "connection 880"},
		{"an old waiver goes", []string{"conditions 2010; bkz exemption", "sheet 2024; bkz base 90"}, "bkz 90"},
		{"an unreadable price hides the old one", []string{"sheet 2020; dunning base 2", "sheet 2024; dunning limit unreadable"}, "dunning unreadable"},
		{"so does a price at cost", []string{"sheet 2020; dunning base 2", "sheet 2024; dunning base at_cost"}, "dunning at_cost"},
		{"and a fee in hours", []string{"sheet 2020; dunning base 2", "sheet 2024; ~dunning base Monteurstunde"}, "dunning formula"},
		{"an undated sheet fills gaps", []string{"sheet; bkz base 1; commissioning base 60", full}, "bkz 100, connection 1000, commissioning 60, dunning 2, collection 20"},
		{"twins count once", []string{"sheet 2024; connection base 900; connection extra 5", "both 2024; connection base 900; connection extra 5"}, "connection 905"},
		{"a twin may say more", []string{"sheet 2024; connection base 900", "sheet 2024; connection base 900; connection extra 5"}, "connection 905"},
		{"two sheets may share a kind",
			[]string{"sheet 2024; connection base 900 if line = cable", "sheet 2024; connection base 500 if line = overhead"}, "connection 900"},
		{"a contradiction spoils only its kind",
			[]string{"sheet 2024; bkz base 1; dunning base 2", "sheet 2024; bkz base 1; dunning base 3"}, "bkz 1, dunning unreadable, conflict on dunning in 2 places"},
		{"surcharges can contradict",
			[]string{"sheet 2024; connection base 9; connection extra 5", "sheet 2024; connection base 9; connection extra 6"}, "connection unreadable, conflict on connection in 2 places"},
		{"rates can contradict", []string{formula, "sheet 2024; BKZsp := 50", "sheet 2024; BKZsp := 60"}, "bkz unreadable, conflict on bkz in 2 places"},
		{"a waiver can contradict", []string{"sheet 2024; bkz exemption", "sheet 2024; bkz base 9"}, "bkz unreadable, conflict on bkz in 2 places"},
		{"a newer sheet ends a contradiction", []string{"sheet 2020; dunning base 2", "sheet 2020; dunning base 3", "sheet 2024; dunning base 4"}, "dunning 4"},
		{"an unreadable price may contradict", []string{"sheet 2024; dunning limit unreadable", "sheet 2024; dunning base 4"}, "dunning unreadable"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var documents []*model.Tariff
			for _, short := range c.documents {
				documents = append(documents, parse(t, short))
			}
			for range 2 {
				if v, _ := On(documents, "2025-06-01"); prices(v) != c.want {
					t.Errorf("got %q, want %q", prices(v), c.want)
				}
				slices.Reverse(documents)
			}
		})
	}
}

func TestVersions(t *testing.T) {
	documents := []*model.Tariff{parse(t, "sheet 2024; dunning base 3"), parse(t, "conditions 2010"), parse(t, "sheet 2020; dunning base 2")}
	var got []string
	for _, v := range All(documents) {
		got = append(got, fmt.Sprintf("%s: %d documents, %s", v.Tariff.ValidFrom, len(v.Tariff.Sources), prices(v)))
	}
	want := []string{"2010-01-01: 1 documents, ", "2020-01-01: 2 documents, dunning 2", "2024-01-01: 2 documents, dunning 3"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	for day, want := range map[model.Date]string{"2023-12-31": "dunning 2", "2024-01-01": "dunning 3"} {
		if v, _ := On(documents, day); prices(v) != want {
			t.Errorf("on %s: %q, want %q", day, prices(v), want)
		}
	}
	if _, inForce := On(documents, "2009-12-31"); inForce {
		t.Error("in force before the first document")
	}
}

func TestIncludedMetresGoWithTheirPrice(t *testing.T) {
	old := parse(t, "both 2010; connection base 500; included_m := 10; measured_m := private_m")
	v, _ := On([]*model.Tariff{old, parse(t, "sheet 2024; connection base 900")}, "2025-01-01")
	if got := v.Tariff.Definitions; len(got) != 1 || got[0].Name != model.MeasuredM {
		t.Errorf("got %v, want only the conditions' way to measure", got)
	}
}

func TestOptionsAndExclusionsGoWithTheirPrice(t *testing.T) {
	old := parse(t, "sheet 2020; connection base 900 if option.estate = new; dunning base 2")
	old.Options = []model.Option{{Name: "estate", Choices: []string{"old", "new"}}}
	old.Exclusions = []model.Exclusion{{Work: model.CivilWorks}}
	for newer, want := range map[string]int{"sheet 2024; dunning base 3": 1, "sheet 2024; connection base 1000": 0} {
		v, _ := On([]*model.Tariff{old, parse(t, newer)}, "2025-01-01")
		if len(v.Tariff.Options) != want || len(v.Tariff.Exclusions) != want {
			t.Errorf("after %q: %v and %v, want %d of each", newer, v.Tariff.Options, v.Tariff.Exclusions, want)
		}
	}
}
