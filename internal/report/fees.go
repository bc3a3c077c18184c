package report

import (
	"strings"

	"navatlas/internal/answer"
	"navatlas/model"
)

// Fees reports the six fees of each operator. With explain, a page adds the
// variants, and each amount's arithmetic and source.
func Fees(list answer.FeeList, explain bool) Report {
	return Report{
		JSON:   list,
		Tables: func() []Table { return []Table{feeTable(list), about(list.Header)} },
		Page: func(p *Page) {
			p.Text("Standard fees in net euros, as of " + string(list.AsOf) + "." +
				choose(explain, "", " --explain adds gross amounts, variants and sources."))
			p.feeOverview(list.Operators)
			for _, operator := range choose(explain, list.Operators, nil) {
				p.Heading(Name(operator.Identity))
				for _, kind := range model.FeeKinds() {
					title, fee := answer.KindLabel(kind).EN, operator.Fees[kind]
					p.explainFee(title, fee.FeePrice)
					for _, v := range fee.Variants {
						p.explainFee(title+", "+variantName(v), v.FeePrice)
					}
				}
			}
			p.NotInForce(list.Header)
		},
	}
}

func variantName(v answer.FeeVariant) string { return v.Label.EN + when(v.When) }

func when(conditions []string) string {
	return choose(len(conditions) > 0, " if "+strings.Join(conditions, " and "), "")
}

func (p *Page) explainFee(title string, fee answer.FeePrice) {
	p.explain(title, fee.Price)
	if fee.Gross.Valid {
		p.Item(1, "gross: "+money(fee.Gross).String()+choose(fee.VATFree, " (free of VAT)", ""))
	}
}

func (p *Page) feeOverview(operators []answer.OperatorFees) {
	var notes footnotes
	open := notes.section("Unknown amounts", true)
	for _, operator := range operators {
		row := notes.row(Name(operator.Identity))
		for _, kind := range model.FeeKinds() {
			if why := lacks(operator.Fees[kind].Price); why != "" {
				open.add(row, answer.KindLabel(kind).EN+": "+why)
			}
		}
	}
	t := Table{Columns: []string{"Operator", "Commission", "Temporary", "Dunning", "Collection", "Disconnect", "Reconnect"}}
	for i, name := range notes.names() {
		row := []Cell{Text(name)}
		for _, kind := range model.FeeKinds() {
			row = append(row, amount(operators[i].Fees[kind].Price))
		}
		t.Add(row...)
	}
	p.Table(t)
	notes.write(p)
}

func feeTable(list answer.FeeList) Table {
	t := OperatorTable("Fees", "fee", "variant", "status", "net", "gross", "formula", "missing", "source")
	for _, operator := range list.Operators {
		for _, kind := range model.FeeKinds() {
			add := func(variant string, fee answer.FeePrice) {
				t.AddFor(operator.Identity, Text(string(kind)), Text(variant), Text(string(fee.Status)), money(fee.Net), money(fee.Gross),
					Text(optional(fee.Formula)), missingCell(fee.Missing), Text(Places(fee.Evidence)))
			}
			add("", operator.Fees[kind].FeePrice)
			for _, v := range operator.Fees[kind].Variants {
				add(variantName(v), v.FeePrice)
			}
		}
	}
	return t
}
