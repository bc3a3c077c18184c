package answer

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"navatlas/internal/quote"
	"navatlas/internal/request"
	"navatlas/model"
)

// maxQuotes keeps a series within a few hundred megabytes.
const maxQuotes = 200_000

// A Comparison is one request priced by each operator.
type Comparison struct {
	Header
	Ranking
}

// A Series is several requests priced by each operator.
type Series struct {
	Header
	Comparisons []Ranking `json:"comparisons"`
}

// A Ranking holds the quotes for a request: complete totals first, cheapest
// first, and then the others by name.
type Ranking struct {
	Request request.Request `json:"request"`
	Quotes  []Quote         `json:"quotes"`
}

// A Quote is one operator's price for a request.
type Quote struct {
	Identity
	Rank        *int           `json:"rank"` // nil unless the total is complete; equal totals share one
	BKZ         Price          `json:"bkz"`
	Connection  Price          `json:"connection"`
	Total       Sum            `json:"total"`
	Assumptions []model.Phrase `json:"assumptions"`
	Notes       []model.Phrase `json:"notes"`
}

// A Price is an amount, or the reason why there is none; see quote.Price.
type Price struct {
	Status  model.Status `json:"status"`
	Net     Money        `json:"net"`
	Formula *string      `json:"formula"`
	Missing []string     `json:"missing"`
	VATFree bool         `json:"vat_free"`
	Lines   []Line       `json:"lines"`
}

// A Line is one rule's part in a Price; see quote.Line.
type Line struct {
	Label    model.Phrase        `json:"label"`
	Quantity decimal.NullDecimal `json:"quantity"`
	Unit     *model.Unit         `json:"unit"`
	Rate     Money               `json:"rate"`
	Net      Money               `json:"net"`
	Working  string              `json:"working"`
	Evidence []Evidence          `json:"evidence"`
}

// A Sum is BKZ plus connection; see quote.Total.
type Sum struct {
	Complete   bool                `json:"complete"`
	Net        Money               `json:"net"`
	VAT        Money               `json:"vat"`
	Gross      Money               `json:"gross"`
	KnownNet   Money               `json:"known_net"`
	VATPercent decimal.NullDecimal `json:"vat_percent"`
}

func priceOf(p quote.Price) Price {
	return Price{
		Status: p.Status, Net: Money(p.Net), Formula: orNull(p.Formula), Missing: orEmpty(p.Missing), VATFree: p.VATFree,
		Lines: each(p.Lines, func(l quote.Line) Line {
			return Line{l.Label, l.Quantity, orNull(l.Unit), Money(l.Rate), Money(l.Net), l.Working, Cite(l.Evidence)}
		}),
	}
}

// Evidence returns the passages on which the price's lines rest, each once.
func (p Price) Evidence() []Evidence {
	evidence := []Evidence{}
	for _, l := range p.Lines {
		evidence = appendNew(evidence, l.Evidence...)
	}
	return evidence
}

func (e Entry) quote(r quote.Request, day model.Date) Quote {
	q := quote.Compute(e.Version.Tariff, e.request(r, day))
	t := q.Total
	return Quote{
		Identity: e.Identity, BKZ: priceOf(q.BKZ), Connection: priceOf(q.Connection),
		Total:       Sum{t.Complete, Money(t.Net), Money(t.VAT), Money(t.Gross), Money(t.KnownNet), t.VATPercent},
		Assumptions: orEmpty(q.Assumptions), Notes: orEmpty(q.Notes),
	}
}

// Compare prices a request with each operator in force.
func (s Selection) Compare(r request.Request) (Comparison, error) {
	if err := s.checkNames(r.Request); err != nil {
		return Comparison{}, err
	}
	quotes := eachOnAllCores(s.InForce, func(e Entry) Quote { return e.quote(r.Request, s.AsOf) })
	return Comparison{s.Header(), Ranking{r, rank(quotes)}}, nil
}

func rank(quotes []Quote) []Quote {
	var complete []*Quote
	for i := range quotes {
		if quotes[i].Total.Complete {
			complete = append(complete, &quotes[i])
		}
	}
	slices.SortStableFunc(complete, func(a, b *Quote) int { return a.Total.Net.Decimal.Cmp(b.Total.Net.Decimal) })
	ranked := make([]Quote, 0, len(quotes))
	for i, q := range complete {
		if q.Rank = new(i + 1); i > 0 && q.Total.Net.Decimal.Equal(complete[i-1].Total.Net.Decimal) {
			q.Rank = complete[i-1].Rank
		}
		ranked = append(ranked, *q)
	}
	for _, q := range quotes {
		if !q.Total.Complete {
			ranked = append(ranked, q)
		}
	}
	return ranked
}

var tooManyQuotes = model.Phrase{
	EN: "{} requests for {} operators are more than {} quotes; choose fewer of either",
	DE: "{} Anfragen für {} Netzbetreiber sind mehr als {} Angebote; wählen Sie weniger"}

// CompareSeries prices several requests with each operator in force.
func (s Selection) CompareSeries(requests []request.Request) (Series, error) {
	if len(requests)*len(s.InForce) > maxQuotes {
		return Series{}, request.Refuse(request.Operator, tooManyQuotes,
			strconv.Itoa(len(requests)), strconv.Itoa(len(s.InForce)), strconv.Itoa(maxQuotes))
	}
	series := Series{s.Header(), []Ranking{}}
	for _, r := range requests {
		c, err := s.Compare(r)
		if err != nil {
			return Series{}, fmt.Errorf("%s: %w", r.Name, err)
		}
		series.Comparisons = append(series.Comparisons, c.Ranking)
	}
	return series, nil
}
