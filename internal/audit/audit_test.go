package audit

import (
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// The checks that read clauses are tested from the text on, in
// extract/internal/facts. The tests here cover prices, documents and the driver.

const today model.Date = "2025-01-01"

func figure(s string) decimal.NullDecimal {
	return decimal.NewNullDecimal(decimal.RequireFromString(s))
}

func cited() []model.Evidence {
	return []model.Evidence{{Document: "terms.txt", Clause: "1"}}
}

func conditions(validFrom model.Date, facts ...model.Fact) *model.Tariff {
	for i := range facts {
		facts[i].Evidence = cited()
	}
	return &model.Tariff{ValidFrom: validFrom, Sources: []model.Source{{Name: "terms.txt", Conditions: true, ValidFrom: validFrom}}, Facts: facts}
}

// expect tests the gravest finding of a check.
func expect(t *testing.T, tariff *model.Tariff, on model.Date, check Check, verdict Verdict, words string) {
	t.Helper()
	f := Run(tariff, on, []Check{check})[0]
	if f.Verdict != verdict || !strings.Contains(f.Message.EN, words) {
		t.Errorf("%s: got %s %q, want %s with %q", check.Name, f.Verdict, f.Message, verdict, words)
	}
	if f.Message.DE == "" || strings.Contains(f.Message.EN+f.Message.DE, "{}") || verdict.NeedsAttention() && len(f.Evidence) == 0 {
		t.Errorf("%s: incomplete finding %+v", check.Name, f)
	}
}

func TestSilenceIsNoBreach(t *testing.T) {
	tariff := conditions("")
	for _, check := range Checks() {
		expect(t, tariff, today, check, Silent, "no breach")
	}
	tariff.Sources[0].OCR = true
	for _, check := range Checks() {
		expect(t, tariff, today, check, Unknown, "OCR")
	}
}

func TestChecksAreDescribed(t *testing.T) {
	var names []string
	for _, c := range Checks() {
		if slices.Contains(names, c.Name) || c.Title.EN == "" || c.Title.DE == "" || c.Doc.EN == "" || c.Doc.DE == "" {
			t.Errorf("check %q is listed twice or lacks a text", c.Name)
		}
		names = append(names, c.Name)
	}
}

func TestACheckWaitsForItsProvision(t *testing.T) {
	tariff := conditions("2007-01-01", model.Fact{Kind: model.FactTransition, Detail: model.DetailOpenEnded})
	if found := Run(tariff, "2007-06-30", []Check{bkzTransition}); found != nil {
		t.Errorf("found %+v while the transition was running", found)
	}
	expect(t, tariff, "2007-07-01", bkzTransition, Conflict, "no end date")
}

func TestAFactWithoutItsFigureIsNotZero(t *testing.T) {
	tariff := conditions("", model.Fact{Kind: model.FactAllowance}, model.Fact{Kind: model.FactPaymentTerm, Unit: model.Day},
		model.Fact{Kind: model.FactRefundPeriod, Value: figure("0")}, model.Fact{Kind: model.FactNetGross, Value: figure("1")})
	for _, f := range Run(tariff, today, Checks()) {
		if f.Verdict != Silent {
			t.Errorf("got %+v", f)
		}
	}
}

func TestLikeClausesShareAFindingAndHideLawfulOnes(t *testing.T) {
	share := func(percent string) model.Fact { return model.Fact{Kind: model.FactBKZShare, Value: figure(percent)} }
	tariff := conditions("", share("50"), share("70"), share("70"))
	tariff.Facts[2].Evidence[0].Clause = "2"
	if found := Run(tariff, today, []Check{bkzShare}); len(found) != 1 || found[0].Verdict != Conflict || len(found[0].Evidence) != 2 {
		t.Errorf("got %+v, want one conflict with two passages", found)
	}
}

func TestALackProvesLessWithLessText(t *testing.T) {
	tariff := conditions("")
	tariff.Charges = []model.Charge{{Kind: model.Connection, Role: model.Base, Rate: model.Int(900), Evidence: cited()}}
	expect(t, tariff, today, ownWorkCredit, Review, "no credit")
	tariff.References = []model.Reference{{Title: "Preisblatt", Evidence: cited()}}
	expect(t, tariff, today, ownWorkCredit, Review, "price sheet that the catalogue lacks")
	tariff.Sources[0].OCR = true
	expect(t, tariff, today, ownWorkCredit, Review, "OCR may have lost")
	tariff.Sources[0].Conditions = false
	expect(t, tariff, today, ownWorkCredit, Unknown, "not in the catalogue")
	tariff.Charges = append(tariff.Charges, model.Charge{Kind: model.Connection, Role: model.Credit, Item: model.ItemOwnTrench})
	expect(t, tariff, today, ownWorkCredit, OK, "credited")
}

func TestNetGrossNamesTheRateThatFits(t *testing.T) {
	pair := func(net, gross, rate string) *model.Tariff {
		return conditions("", model.Fact{Kind: model.FactNetGross, Value: figure(net), Other: figure(gross), Detail: rate})
	}
	expect(t, pair("539", "625.24", "19"), today, netGross, Defect, "539,00 net / 625,24 gross is 16 % VAT in a 19 % sheet. At the stated rate the gross price would be 641,41.")
	expect(t, pair("100", "119.90", "19"), today, netGross, Defect, "19.9 % VAT")
	expect(t, pair("0", "5", "19"), today, netGross, Defect, "fit no VAT rate")

	sound := conditions("")
	sound.Charges = []model.Charge{{Kind: model.Dunning, Role: model.Base, Rate: model.Int(2)}}
	expect(t, sound, today, netGross, OK, "No pair")
}

func TestArithmetic(t *testing.T) {
	expect(t, conditions("", model.Fact{Kind: model.FactArithmetic, Value: figure("910"), Other: figure("901")}), today, arithmetic, Defect, "prints 910,00 where its own figures give 901,00")
}

func TestVATRate(t *testing.T) {
	rate := func(percent string) model.Fact { return model.Fact{Kind: model.FactVATRate, Value: figure(percent)} }
	expect(t, conditions("2020-06-01", rate("19")), today, vatRate, OK, "in force")
	expect(t, conditions("2020-07-01", rate("16")), "2020-12-31", vatRate, OK, "in force")
	expect(t, conditions("2020-07-01", rate("16")), "2021-01-01", vatRate, Review, "19 % since 2021-01-01")
	expect(t, conditions("2020-07-01", rate("16"), rate("19")), today, vatRate, OK, "in force")
	expect(t, conditions("2021-01-01", rate("16")), today, vatRate, Defect, "the rate was 19 %")
	expect(t, conditions("", rate("19")), today, vatRate, OK, "in force")
}

func TestChangeDate(t *testing.T) {
	expect(t, conditions("2024-03-01"), today, changeDate, OK, "first of a month")
	expect(t, conditions("2024-03-15"), today, changeDate, Review, "2024-03-15")
	expect(t, conditions(model.NAVInForce), today, changeDate, OK, "first day")
}

func TestMissingDocument(t *testing.T) {
	for _, c := range []struct {
		cites  string
		annex  bool
		beside model.Source
		want   Verdict
	}{
		{"Preisblatt", false, model.Source{Name: "more.txt", Conditions: true}, Defect},
		{"Preisblatt", false, model.Source{Name: "sheet.pdf", PriceSheet: true}, OK},
		{"Anlage 1", true, model.Source{Name: "sheet.pdf", PriceSheet: true, Title: "Preisblatt"}, OK},
		{"Anlage 2", true, model.Source{Name: "sheet.pdf", PriceSheet: true, Title: "Anlage 1: Preisblatt"}, Defect},
		{"Anhang 2", true, model.Source{Name: "more.pdf", Title: "Anhang 2 Bauweise"}, OK},
	} {
		tariff := conditions("")
		tariff.Sources[0].PriceSheet = true // its own prices do not make it the sheet that it cites
		tariff.Sources = append(tariff.Sources, c.beside)
		tariff.References = []model.Reference{{Title: c.cites, Annex: c.annex, Evidence: cited()}}
		expect(t, tariff, today, missingDocument, c.want, "catalogue")
	}
}
