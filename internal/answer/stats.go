package answer

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"navatlas/internal/request"
	"navatlas/model"
)

// Fewer amounts than this have no quartiles to stand out from.
const leastForOutliers = 4

// Stats describes the net prices of a request, and the fees, across operators.
type Stats struct {
	Header
	Request   request.Request `json:"request"`
	Operators int             `json:"operators"`
	Measures  []Measure       `json:"measures"`
	Notes     []model.Phrase  `json:"notes"`
}

// A Measure describes the amounts of one kind of charge, or of Total. Quartiles
// are interpolated between ranks, as Excel's QUARTILE.INC does.
type Measure struct {
	Kind     model.Kind `json:"kind"`
	Count    int        `json:"count"` // of the operators that could be priced
	Min      Money      `json:"min"`
	Q1       Money      `json:"q1"`
	Median   Money      `json:"median"`
	Q3       Money      `json:"q3"`
	Max      Money      `json:"max"`
	Outliers []Outlier  `json:"outliers"`
	Unpriced []Unpriced `json:"unpriced"`
}

// An Outlier lies more than 1.5 interquartile ranges outside the quartiles.
type Outlier struct {
	Identity
	Net      Money      `json:"net"`
	High     bool       `json:"high"`
	Evidence []Evidence `json:"evidence"`
}

// Unpriced counts the operators that have no amount for one reason.
type Unpriced struct {
	Status model.Status `json:"status"`
	Count  int          `json:"count"`
}

var (
	samplesLeftOut = model.Phrase{
		EN: "Fictitious samples left out: {}.",
		DE: "Nicht mitgezählte erfundene Beispiele: {}."}
	onlySamples = model.Phrase{
		EN: "All of these operators are fictitious samples.",
		DE: "Alle diese Netzbetreiber sind erfundene Beispiele."}
	restsOnCorrections = model.Phrase{
		EN: "Operators with corrected tariffs: {}.",
		DE: "Netzbetreiber mit korrigiertem Tarif: {}."}
	unlikePrices = model.Phrase{
		EN: "Connection prices that leave out civil works: {}.",
		DE: "Anschlusspreise ohne Tiefbau: {}."}
	restsOnSettings = model.Phrase{
		EN: "Some amounts may rest on figures that were supplied with the request.",
		DE: "Manche Beträge können auf Werten beruhen, die mit der Anfrage angegeben wurden."}
)

// An observation is one operator's price of one kind.
type observation struct {
	operator *Identity
	Price
}

// Stats returns statistics over the operators in force. Fictitious samples count
// only where there is no real operator.
func (s Selection) Stats(r request.Request) (Stats, error) {
	if err := s.checkNames(r.Request); err != nil {
		return Stats{}, err
	}
	stats := Stats{Header: s.Header(), Request: r, Notes: []model.Phrase{}}
	note := func(p model.Phrase, count int) {
		if count > 0 {
			stats.Notes = append(stats.Notes, p.With(strconv.Itoa(count)))
		}
	}
	counted := slices.DeleteFunc(slices.Clone(s.InForce), func(e Entry) bool { return e.Fictitious })
	if len(counted) == 0 {
		counted = s.InForce
		note(onlySamples, len(counted))
	}
	stats.Operators = len(counted)

	observed := map[model.Kind][]observation{}
	var corrected, withoutCivilWorks int
	for i, e := range counted {
		observe := func(kind model.Kind, p Price) {
			observed[kind] = append(observed[kind], observation{&counted[i].Identity, p})
		}
		q := e.quote(r.Request, s.AsOf)
		observe(model.BKZ, q.BKZ)
		observe(model.Connection, q.Connection)
		observe(Total, q.total())
		for kind, fee := range e.fees(r.Request, s.AsOf).Fees {
			observe(kind, fee.Price)
		}
		if e.Corrected {
			corrected++
		}
		if q.Connection.Net.Valid && slices.ContainsFunc(e.Version.Tariff.Exclusions, func(x model.Exclusion) bool { return x.Work == model.CivilWorks }) {
			withoutCivilWorks++
		}
	}
	stats.Measures = each(measuredKinds(), func(kind model.Kind) Measure { return measure(kind, observed[kind]) })
	note(samplesLeftOut, len(s.InForce)-len(counted))
	note(restsOnCorrections, corrected)
	note(unlikePrices, withoutCivilWorks)
	note(restsOnSettings, len(r.Settings))
	return stats, nil
}

func measuredKinds() []model.Kind {
	return append([]model.Kind{model.BKZ, model.Connection, Total}, model.FeeKinds()...)
}

// total returns the total as a price, whose status is that of its first unknown part.
func (q Quote) total() Price {
	for _, part := range []Price{q.BKZ, q.Connection} {
		if !part.Net.Valid {
			return Price{Status: part.Status, Missing: part.Missing, Lines: []Line{}}
		}
	}
	return Price{Status: model.Priced, Net: q.Total.Net, Missing: []string{}, Lines: orEmpty(slices.Concat(q.BKZ.Lines, q.Connection.Lines))}
}

func measure(kind model.Kind, observed []observation) Measure {
	m := Measure{Kind: kind, Outliers: []Outlier{}, Unpriced: []Unpriced{}}
	var priced []observation
	for _, o := range observed {
		if o.Net.Valid {
			priced = append(priced, o)
		} else if at := slices.IndexFunc(m.Unpriced, func(u Unpriced) bool { return u.Status == o.Status }); at >= 0 {
			m.Unpriced[at].Count++
		} else {
			m.Unpriced = append(m.Unpriced, Unpriced{o.Status, 1})
		}
	}
	slices.SortFunc(m.Unpriced, func(a, b Unpriced) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Status, b.Status)) })
	if m.Count = len(priced); m.Count == 0 {
		return m
	}
	slices.SortStableFunc(priced, func(a, b observation) int { return a.Net.Decimal.Cmp(b.Net.Decimal) })
	q1, q3 := quartile(priced, 1), quartile(priced, 3)
	m.Min, m.Max = priced[0].Net, priced[m.Count-1].Net
	m.Q1, m.Median, m.Q3 = known(q1.Round(2)), known(quartile(priced, 2).Round(2)), known(q3.Round(2))

	reach := q3.Sub(q1).Mul(decimal.New(15, -1))
	for _, o := range priced {
		high := o.Net.Decimal.GreaterThan(q3.Add(reach))
		if m.Count >= leastForOutliers && (high || o.Net.Decimal.LessThan(q1.Sub(reach))) {
			m.Outliers = append(m.Outliers, Outlier{*o.operator, o.Net, high, o.Evidence()})
		}
	}
	return m
}

// quartile returns the exact k-th quartile of sorted amounts.
func quartile(sorted []observation, k int) decimal.Decimal {
	quarters := k * (len(sorted) - 1)
	below := sorted[quarters/4].Net.Decimal
	if quarters%4 == 0 {
		return below
	}
	above := sorted[quarters/4+1].Net.Decimal
	return below.Add(above.Sub(below).Mul(decimal.New(int64(25*(quarters%4)), -2)))
}
