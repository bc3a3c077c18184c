package pipeline

import (
	"slices"

	"navatlas/internal/catalog"
	"navatlas/model"
)

// Outcome is what became of an input.
type Outcome string

// The outcomes.
const (
	Stored    Outcome = "stored"
	Unchanged Outcome = "unchanged"
	Skipped   Outcome = "skipped" // readable, and without NAV rules
	Failed    Outcome = "failed"
)

// A Result reports on one input.
type Result struct {
	Origin     string
	Err        error
	TariffFile bool
	// Documents has the input's standing in the catalogue, or for a tariff file
	// that of each source in it. It is empty for a tariff file that needed no reading.
	Documents []catalog.Standing
	// Amounts is set where a tariff was extracted.
	Amounts *Tally

	Change catalog.Change // set for what a URL gave
	Passed string         // as in the Input; there are no Documents then
}

// Outcome sums the result up.
func (r Result) Outcome() Outcome {
	switch {
	case r.Err != nil:
		return Failed
	case r.Passed != "", !r.TariffFile && r.Documents[0].Skipped != "":
		return Skipped
	case slices.ContainsFunc(r.Documents, func(s catalog.Standing) bool { return s.Changed }):
		return Stored
	}
	return Unchanged
}

// A Tally counts a document's amounts by what became of them.
type Tally struct{ Used, Recognised, Unexplained int }

func tally(amounts []model.Amount) *Tally {
	var t Tally
	for _, a := range amounts {
		switch a.Use {
		case model.Used:
			t.Used++
		case model.Recognised:
			t.Recognised++
		default:
			t.Unexplained++
		}
	}
	return &t
}
