package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"navatlas/internal/audit"
	"navatlas/model"
)

// auditedCatalogue holds one operator with a conflict, and one with only a defect.
func auditedCatalogue(t *testing.T) string {
	operator := func(name string, fact model.Fact) *model.Tariff {
		file := strings.ToLower(name) + ".txt"
		fact.Evidence = []model.Evidence{{Document: file, Line: 7, Clause: "2.1", Text: "Wortlaut der Klausel"}}
		return &model.Tariff{
			Operator: "Netze " + name + " GmbH", ValidFrom: "2020-01-01", Facts: []model.Fact{fact},
			Sources: []model.Source{{Name: file, ValidFrom: "2020-01-01", Conditions: true}},
		}
	}
	return catalogueOf(t, []*model.Tariff{
		operator("Erlenau", model.Fact{Kind: model.FactBKZShare, Value: decimal.NewNullDecimal(decimal.NewFromInt(70)), Unit: model.Percent}),
		operator("Ulmental", model.Fact{Kind: model.FactDeadReference, Detail: "4.5"}),
	})
}

func TestAuditShowsFindingsAndSummary(t *testing.T) {
	db := auditedCatalogue(t)
	for line, wants := range map[string][]string{
		"audit":                   {"conflict: bkz-share (§ 11 Abs. 1 Satz 2 NAV)", "covers 70 %", "erlenau.txt, line 7, clause 2.1: „Wortlaut der Klausel“", "1=bkz-share"},
		"audit --all":             {"silent: payment-term"},
		"audit --format markdown": {"| Netze Erlenau GmbH | conflict | silent |"},
		"audit --format csv":      {"Netze Ulmental GmbH,2020-01-01,no,no,dead-reference,defect,"},
		"audit --summary --check dead-reference,bkz-share --format csv": {"corrected,bkz-share,dead-reference\n", "no,no,conflict,silent\n"},
		"audit --check net-gross": {"No conflict, defect or point for review"},
	} {
		out := ask(t, db, strings.Fields(line)...)
		for _, want := range wants {
			if out.Status != 0 || !strings.Contains(out.Stdout, want) {
				t.Errorf("query %s lacks %q: %+v", line, want, out)
			}
		}
		if n := strings.Count(out.Stdout+out.Stderr, "automatic screening"); n != 1 {
			t.Errorf("query %s gives the notice %d times", line, n)
		}
		for row := range strings.SplitSeq(out.Stdout, "\n") {
			if !strings.Contains(line, "--format") && utf8.RuneCountInString(row) > 100 {
				t.Errorf("query %s: too wide: %s", line, row)
			}
		}
	}
}

func TestAuditJSON(t *testing.T) {
	var got struct {
		Findings []struct {
			Operator, Check, Verdict, Citation, Message string
			Evidence                                    []struct{ Document, Clause, Text string }
		}
		Summary []struct{ Verdicts map[string]string }
	}
	out := ask(t, auditedCatalogue(t), "audit", "--operator", "Erlenau", "--format", "json")
	if err := json.Unmarshal([]byte(out.Stdout), &got); err != nil || len(got.Findings) != 1 || len(got.Summary) != 1 {
		t.Fatalf("%v: %+v", err, out)
	}
	f := got.Findings[0]
	if f.Operator != "Netze Erlenau GmbH" || f.Check != "bkz-share" || f.Verdict != "conflict" || f.Citation == "" || f.Message == "" ||
		f.Evidence[0].Text != "Wortlaut der Klausel" || len(got.Summary[0].Verdicts) != len(audit.Checks()) {
		t.Errorf("got %+v", got)
	}
}

func TestAuditExitStatus(t *testing.T) {
	db := auditedCatalogue(t)
	for line, want := range map[string]int{
		"audit --fail-on conflict":                     1,
		"audit --fail-on conflict --operator Ulmental": 0,
		"audit --fail-on defect --operator Ulmental":   1,
		"audit --fail-on review --operator Erlenau":    1,
		"audit --fail-on review --check payment-term":  0,
		"audit --fail-on review --as-of 2019-12-31":    0,
		"audit --fail-on ok":                           2,
		"audit --fail-on=":                             2,
		"audit --check bkz":                            2,
		"checks bkz":                                   2,
	} {
		if out := ask(t, db, strings.Fields(line)...); out.Status != want || (out.Stdout == "") != (want == 2) {
			t.Errorf("query %s: want status %d, got %+v", line, want, out)
		}
	}
}

func TestChecksNeedsNoCatalogue(t *testing.T) {
	out := ask(t, filepath.Join(t.TempDir(), "none.db"), "checks")
	for _, c := range audit.Checks() {
		if !strings.Contains(out.Stdout, c.Name+": ") || !strings.Contains(out.Stdout, c.Citation) {
			t.Errorf("query checks lacks %s: %+v", c.Name, out)
		}
	}
}
