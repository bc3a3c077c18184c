package report

import (
	"cmp"
	"fmt"

	"navatlas/internal/answer"
)

// Coverage reports which of the register's operators lack documents.
func Coverage(c answer.Coverage) Report {
	return Report{
		JSON: c,
		Tables: func() []Table {
			unmatched := OperatorTable("Unmatched")
			for _, id := range c.Unmatched {
				unmatched.AddFor(id)
			}
			missing := Table{Name: "Missing", Columns: []string{"bundesland", "operator", "mastr_number", "covered_from"}}
			for _, m := range c.Missing {
				missing.Add(Text(optional(m.Bundesland)), Text(m.Operator), Text(m.MaStR), day(m.CoveredFrom))
			}
			return []Table{missing, landCounts(c, "bundesland", "registered", "covered", "missing"), unmatched}
		},
		Page: func(p *Page) { p.coverage(c) },
	}
}

func landName(bundesland *string) string { return cmp.Or(optional(bundesland), "outside Germany") }

func landCounts(c answer.Coverage, columns ...string) Table {
	t := Table{Name: "Bundesländer", Columns: columns}
	for _, land := range c.Bundeslaender {
		t.Add(Text(landName(land.Bundesland)), Count(land.Registered), Count(land.Covered), Count(land.Registered-land.Covered))
	}
	return t
}

// coverage ends with the counts, which a long list would scroll out of sight.
func (p *Page) coverage(c answer.Coverage) {
	heading := ""
	for _, m := range c.Missing {
		if land := landName(m.Bundesland); land != heading {
			heading = land
			p.Heading("Without documents: " + land)
		}
		p.Item(0, m.MaStR+" "+m.Operator+choose(m.CoveredFrom != "", " (documents from "+string(m.CoveredFrom)+")", ""))
	}
	if len(c.Unmatched) > 0 {
		p.Heading("Matched to no entry; ingest their documents with --operator and the register's name")
	}
	for _, id := range c.Unmatched {
		p.Item(0, Name(id))
	}
	p.Table(landCounts(c, "Bundesland", "Registered", "Covered", "Missing"))
	p.Text(fmt.Sprintf("Documents in force on %s cover %d of %s.", c.AsOf, c.Covered, plural(c.Registered, "registered operator")))
}
