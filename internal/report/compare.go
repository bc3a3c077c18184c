package report

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

// Compare reports the quotes for one request. With explain, a page adds each
// line's arithmetic and source, and CSV has a row for each line.
func Compare(c answer.Comparison, explain bool) Report {
	r := Series(answer.Series{Header: c.Header, Comparisons: []answer.Ranking{c.Ranking}}, explain)
	r.JSON = c
	return r
}

// Series is Compare for several requests.
func Series(s answer.Series, explain bool) Report {
	return Report{
		JSON: s,
		Tables: func() []Table {
			quotes, lines := quoteTables(s.Comparisons)
			if explain {
				return []Table{lines, quotes, about(s.Header)}
			}
			return []Table{quotes, lines, about(s.Header)}
		},
		Page: func(p *Page) {
			for _, ranking := range s.Comparisons {
				p.Title(describe(ranking.Request))
				p.Text("In euros, as of " + string(s.AsOf) + ". BKZ and connection are net. Only complete totals are ranked.")
				p.ranking(ranking.Quotes)
				for _, q := range choose(explain, ranking.Quotes, nil) {
					p.explainQuote(q)
				}
			}
			p.NotInForce(s.Header)
		},
	}
}

type part struct {
	kind model.Kind
	answer.Price
}

func partsOf(q answer.Quote) []part {
	return []part{{model.BKZ, q.BKZ}, {model.Connection, q.Connection}}
}

func rankOf(q answer.Quote) Cell {
	if q.Rank == nil {
		return Unknown("")
	}
	return Count(*q.Rank)
}

func (p *Page) ranking(quotes []answer.Quote) {
	var notes footnotes
	open, remarks, assumptions := notes.section("Unknown amounts", true), notes.section("Notes", false), notes.section("Assumptions", false)
	for _, q := range quotes {
		row := notes.row(Name(q.Identity))
		for _, part := range partsOf(q) {
			if why := lacks(part.Price); why != "" {
				open.add(row, answer.KindLabel(part.kind).EN+": "+why)
			}
		}
		for _, note := range q.Notes {
			remarks.add(row, note.EN)
		}
		for _, assumption := range q.Assumptions {
			assumptions.add(row, assumption.EN)
		}
	}
	t := Table{Columns: []string{"#", "Operator", "Valid from", "BKZ", "Connection", "Total net", "Gross"}}
	for i, name := range notes.names() {
		q := quotes[i]
		t.Add(rankOf(q), Text(name), day(q.ValidFrom), amount(q.BKZ), amount(q.Connection), money(q.Total.Net).Or("incomplete"), money(q.Total.Gross))
	}
	p.Table(t)
	notes.write(p)
}

func (p *Page) explainQuote(q answer.Quote) {
	p.Heading(Name(q.Identity))
	for _, part := range partsOf(q) {
		p.explain(answer.KindLabel(part.kind).EN, part.Price)
	}
	switch t := q.Total; {
	case t.Gross.Valid:
		p.Item(0, "Total: "+money(t.Net).String()+" + "+money(t.VAT).String()+" VAT at "+t.VATPercent.Decimal.String()+" % = "+money(t.Gross).String())
	case t.Complete:
		p.Item(0, "Total: "+money(t.Net).String()+" net; the VAT rate of that day is not known")
	case t.KnownNet.Valid:
		p.Item(0, "Total: incomplete; the known part is "+money(t.KnownNet).String()+" net")
	default:
		p.Item(0, "Total: incomplete")
	}
}

// inputCells returns a column for each input that any of the requests gives,
// and each request's cells for them, so that a sweep can be charted.
func inputCells(rankings []answer.Ranking) (columns []string, cells [][]Cell) {
	cells = make([][]Cell, len(rankings))
	for _, in := range request.Inputs(request.ConnectionGroup, request.TariffGroup) {
		if !slices.ContainsFunc(rankings, func(r answer.Ranking) bool { return len(r.Request.Given(in.Name)) > 0 }) {
			continue
		}
		columns = append(columns, strings.ReplaceAll(in.Name, "-", "_"))
		for i, r := range rankings {
			given := strings.Join(r.Request.Given(in.Name), " ")
			cell := Text(given)
			switch in.Kind {
			case request.Number:
				n, err := decimal.NewFromString(given)
				cell = Number(decimal.NullDecimal{Decimal: n, Valid: err == nil})
			case request.Date:
				cell = Date(model.Date(given))
			default:
			}
			cells[i] = append(cells[i], cell)
		}
	}
	return columns, cells
}

func quoteTables(rankings []answer.Ranking) (quotes, lines Table) {
	inputs, given := inputCells(rankings)
	quotes = OperatorTable("Quotes", slices.Concat([]string{"request", "rank",
		"bkz_status", "bkz_net", "connection_status", "connection_net", "complete", "total_net", "vat", "total_gross",
		"bkz_formula", "connection_formula", "missing", "notes", "assumptions", "bkz_source", "connection_source"}, inputs)...)
	lines = OperatorTable("Lines", "request", "part", "status", "label", "quantity", "unit", "rate", "net", "working", "source", "text")
	for i, ranking := range rankings {
		name := Text(ranking.Request.Name)
		for _, q := range ranking.Quotes {
			missing := slices.Concat(q.BKZ.Missing, q.Connection.Missing)
			quotes.AddFor(q.Identity, append([]Cell{name, rankOf(q),
				Text(string(q.BKZ.Status)), money(q.BKZ.Net), Text(string(q.Connection.Status)), money(q.Connection.Net),
				yesNo(q.Total.Complete), money(q.Total.Net), money(q.Total.VAT), money(q.Total.Gross),
				Text(optional(q.BKZ.Formula)), Text(optional(q.Connection.Formula)), missingCell(missing),
				Text(joinPhrases(q.Notes)), Text(joinPhrases(q.Assumptions)),
				Text(Places(q.BKZ.Evidence())), Text(Places(q.Connection.Evidence()))}, given[i]...)...)
			for _, part := range partsOf(q) {
				// A part without lines still gets a row, or it would seem to cost nothing.
				for _, l := range choose(len(part.Lines) > 0, part.Lines, []answer.Line{{}}) {
					lines.AddFor(q.Identity, name, Text(string(part.kind)), Text(string(part.Status)), Text(l.Label.EN),
						Number(l.Quantity), Text(optional(l.Unit)), money(l.Rate), money(l.Net), Text(l.Working),
						Text(Places(l.Evidence)), Text(Excerpts(l.Evidence)))
				}
			}
		}
	}
	return quotes, lines
}

// missingCell names flags without their dashes, which a spreadsheet takes for a formula.
func missingCell(missing []string) Cell {
	return Text(joinEach(missing, ", ", func(name string) string { return strings.TrimPrefix(name, "--") }))
}
