package answer

import (
	"encoding/json"
	"runtime"
	"sync"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// Money is an amount in euros. In JSON it is a string with two decimals, or null.
type Money decimal.NullDecimal

// MarshalJSON keeps more than two decimals only where a rate is printed with them.
func (m Money) MarshalJSON() ([]byte, error) {
	if !m.Valid {
		return []byte("null"), nil
	}
	return []byte(`"` + euros(m.Decimal) + `"`), nil
}

func euros(d decimal.Decimal) string {
	if d.Equal(d.Round(2)) {
		return d.StringFixed(2)
	}
	return d.Round(4).String()
}

func known(d decimal.Decimal) Money { return Money{Decimal: d, Valid: true} }

// Date is a day. In JSON it is YYYY-MM-DD, or null if it is unknown.
type Date model.Date

// MarshalJSON implements json.Marshaler.
func (d Date) MarshalJSON() ([]byte, error) { return json.Marshal(orNull(string(d))) }

// Evidence is a passage of a source. In JSON, a page, line or clause that the
// source does not have is null.
type Evidence model.Evidence

// EvidenceJSON is the shape of Evidence in JSON.
type EvidenceJSON struct {
	Document string  `json:"document"`
	SHA256   string  `json:"sha256"`
	Page     *int    `json:"page"`
	Line     *int    `json:"line"`
	Clause   *string `json:"clause"`
	Text     string  `json:"text"`
}

// MarshalJSON implements json.Marshaler.
func (e Evidence) MarshalJSON() ([]byte, error) {
	return json.Marshal(EvidenceJSON{e.Document, e.SHA256, orNull(e.Page), orNull(e.Line), orNull(e.Clause), e.Text})
}

// Cite returns evidence as results hold it.
func Cite(evidence []model.Evidence) []Evidence {
	return each(evidence, func(e model.Evidence) Evidence { return Evidence(e) })
}

func orNull[T comparable](v T) *T {
	var zero T
	if v == zero {
		return nil
	}
	return &v
}

// each converts a list. The result is never nil, so that JSON has [] and not null.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

// eachOnAllCores is each for work on a whole country's operators.
func eachOnAllCores[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	workers := min(runtime.GOMAXPROCS(0), len(list))
	var wg sync.WaitGroup
	for first := range workers {
		wg.Go(func() {
			for i := first; i < len(list); i += workers {
				converted[i] = convert(list[i])
			}
		})
	}
	wg.Wait()
	return converted
}

func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}
