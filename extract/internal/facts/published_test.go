package facts_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"navatlas/extract/internal/facts"
	"navatlas/internal/audit"
	"navatlas/internal/read"
	"navatlas/internal/testenv"
	"navatlas/model"
	"navatlas/normalize"
)

// TestPublishedTexts lists the checks that each real text sets off by its
// clauses alone, without its prices. The NAV itself must set off none.
func TestPublishedTexts(t *testing.T) {
	for name, want := range map[string]string{
		"law/nav.md":      "",
		"law/nav-2010.md": "",
		"cases/published/netze-odr-netzentgelte.pdf": "",
		"cases/published/evu-kipfenberg.txt":         "own-work-credit nav-date dead-reference",
		"cases/published/kew-neunkirchen.txt":        "further-bkz prepayment due-on-completion lower-cost-proof",
		"cases/published/netzwerke-saarlouis.txt":    "further-bkz prepayment due-on-completion lower-cost-proof nav-date",
		"cases/published/stadtwerke-kusel.txt":       "bkz-transition further-bkz prepayment due-on-completion lower-cost-proof dead-reference",
		"cases/published/unnamed-evu.txt":            "bkz-allowance bkz-transition further-bkz prepayment due-on-completion lower-cost-proof",
	} {
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(testenv.Shared(t, name))
			if err != nil {
				t.Fatal(err)
			}
			doc, err := read.Document(t.Context(), name, data)
			if err != nil {
				t.Fatal(err)
			}
			normalize.Repair(doc)
			tariff := &model.Tariff{Sources: []model.Source{{Name: name, Conditions: true, ValidFrom: "2015-06-01"}}, Facts: facts.Find(doc)}
			var got []string
			for _, f := range audit.Run(tariff, "2025-01-01", audit.Checks()) {
				if f.Verdict.NeedsAttention() {
					got = append(got, f.Check)
				}
			}
			if got := strings.Join(slices.Compact(got), " "); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}
