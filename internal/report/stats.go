package report

import (
	"fmt"

	"navatlas/internal/answer"
)

const quartileMethod = "Quartiles are interpolated as by Excel's QUARTILE.INC. An outlier lies more than 1.5 interquartile ranges outside them."

// Stats reports the spread of prices across operators.
func Stats(s answer.Stats) Report {
	return Report{JSON: s, Tables: func() []Table { return statsTables(s) }, Page: func(p *Page) { p.stats(s) }}
}

func spread(label string, m answer.Measure) []Cell {
	return []Cell{Text(label), Count(m.Count), money(m.Min), money(m.Q1), money(m.Median), money(m.Q3), money(m.Max)}
}

func reasons(m answer.Measure) string {
	return joinEach(m.Unpriced, ", ", func(u answer.Unpriced) string {
		return fmt.Sprintf("%s %d", answer.StatusLabel(u.Status), u.Count)
	})
}

func statsTables(s answer.Stats) []Table {
	measures := Table{Name: "Statistics", Columns: []string{"kind", "count", "min", "q1", "median", "q3", "max", "unpriced", "why_unpriced", "outliers", "notes"}}
	outliers := OperatorTable("Outliers", "kind", "net", "side", "source")
	for _, m := range s.Measures {
		names := joinEach(m.Outliers, "; ", func(o answer.Outlier) string { return Name(o.Identity) })
		measures.Add(append(spread(string(m.Kind), m), Count(s.Operators-m.Count), Text(reasons(m)), Text(names), Text(joinPhrases(s.Notes)))...)
		for _, o := range m.Outliers {
			outliers.AddFor(o.Identity, Text(string(m.Kind)), money(o.Net), Text(choose(o.High, "high", "low")), Text(Places(o.Evidence)))
		}
	}
	return []Table{measures, outliers, about(s.Header, describe(s.Request), quartileMethod)}
}

func (p *Page) stats(s answer.Stats) {
	p.Title(describe(s.Request))
	p.Text(fmt.Sprintf("%s, in net euros, as of %s. %s", plural(s.Operators, "operator"), s.AsOf, joinPhrases(s.Notes)))
	measures := Table{Columns: []string{"Charge", "Priced", "Min", "Q1", "Median", "Q3", "Max", "Not priced"}}
	outliers := Table{Columns: []string{"Charge", "Operator", "Net", "Side"}}
	var unpriced []string
	for _, m := range s.Measures {
		label := answer.KindLabel(m.Kind).EN
		measures.Add(append(spread(label, m), Count(s.Operators-m.Count))...)
		if len(m.Unpriced) > 0 {
			unpriced = append(unpriced, label+": "+reasons(m))
		}
		for _, o := range m.Outliers {
			outliers.Add(Text(label), Text(Name(o.Identity)), money(o.Net), Text(choose(o.High, "high", "low")))
		}
	}
	p.Table(measures)
	if len(unpriced) > 0 {
		p.Heading("Why operators are not priced")
	}
	for _, line := range unpriced {
		p.Item(0, line)
	}
	if len(outliers.Rows) > 0 {
		p.Heading("Outliers")
		p.Table(outliers)
	}
	p.Text(quartileMethod)
	p.NotInForce(s.Header)
}
