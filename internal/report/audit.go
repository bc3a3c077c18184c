package report

import (
	"slices"
	"strconv"

	"navatlas/internal/answer"
	"navatlas/internal/audit"
)

// Audit reports the findings, and a summary of operators against checks. With
// summaryOnly, pages and tables leave the findings out.
func Audit(a answer.Audit, summaryOnly bool) Report {
	return Report{
		JSON: a,
		Tables: func() []Table {
			tables := []Table{findingTable(a), verdictTable(a), about(a.Header, a.Notice.EN)}
			return tables[choose(summaryOnly, 1, 0):]
		},
		Page: func(p *Page) {
			p.Text("Audit of " + plural(len(a.Summary), "operator") + " as of " + string(a.AsOf) + ". " + a.Notice.EN)
			if !summaryOnly {
				p.findings(a.Findings)
			}
			p.auditSummary(a)
			p.NotInForce(a.Header)
		},
	}
}

func findingTable(a answer.Audit) Table {
	t := OperatorTable("Findings", "check", "verdict", "citation", "message", "source", "text")
	for _, f := range a.Findings {
		t.AddFor(f.Identity, Text(f.Check), Text(string(f.Verdict)), Text(optional(f.Citation)), Text(f.Message.EN),
			Text(Places(f.Evidence)), Text(Excerpts(f.Evidence)))
	}
	return t
}

func verdictTable(a answer.Audit) Table {
	t := OperatorTable("Summary", a.Checks...)
	for _, row := range a.Summary {
		var cells []Cell
		for _, check := range a.Checks {
			cells = append(cells, Text(string(row.Verdicts[check])))
		}
		t.AddFor(row.Identity, cells...)
	}
	return t
}

func (p *Page) findings(findings []answer.Finding) {
	if len(findings) == 0 {
		p.Text("No conflict, defect or point for review was found.")
	}
	for i, f := range findings {
		if i == 0 || f.Key != findings[i-1].Key {
			p.Title(Name(f.Identity))
		}
		p.Item(0, string(f.Verdict)+": "+f.Check+choose(f.Citation != nil, " ("+optional(f.Citation)+")", ""))
		p.Detail(0, f.Message.EN)
		p.Evidence(0, f.Evidence)
	}
}

// mostNamedChecks is how many columns with names and whole verdicts fit a terminal.
const mostNamedChecks = 4

var verdictMarks = map[audit.Verdict]string{
	audit.Conflict: "C", audit.Defect: "D", audit.Review: "R", audit.Unknown: "?", audit.OK: "+", audit.Silent: "·",
}

func (p *Page) auditSummary(a answer.Audit) {
	if len(a.Summary) == 0 || len(a.Checks) == 0 {
		return
	}
	p.Title("Summary")
	narrow := !p.markdown && len(a.Checks) > mostNamedChecks
	t := Table{Columns: []string{"Operator"}}
	for i, check := range a.Checks {
		t.Columns = append(t.Columns, choose(narrow, strconv.Itoa(i+1), check))
	}
	for _, row := range a.Summary {
		cells := []Cell{Text(Name(row.Identity))}
		for _, check := range a.Checks {
			cells = append(cells, Text(choose(narrow, verdictMarks[row.Verdicts[check]], string(row.Verdicts[check]))))
		}
		t.Add(cells...)
	}
	p.Table(t)
	if narrow {
		p.Text(joinEach(audit.Verdicts(), ", ", func(v audit.Verdict) string { return verdictMarks[v] + " " + string(v) }))
		p.Text(joinEach(a.Checks, ", ", func(check string) string { return strconv.Itoa(slices.Index(a.Checks, check)+1) + "=" + check }))
	}
}

// Checks reports what each check tests.
func Checks(list answer.CheckList) Report {
	return Report{
		JSON: list,
		Tables: func() []Table {
			t := Table{Name: "Checks", Columns: []string{"check", "title", "citation", "applies_from", "explanation"}}
			for _, c := range list.Checks {
				t.Add(Text(c.Name), Text(c.Title.EN), Text(optional(c.Citation)), day(c.AppliesFrom), Text(c.Explanation.EN))
			}
			return []Table{t}
		},
		Page: func(p *Page) {
			for _, c := range list.Checks {
				p.Heading(c.Name + ": " + c.Title.EN)
				p.Item(0, c.Explanation.EN)
				if c.Citation != nil {
					p.Item(0, *c.Citation+choose(c.AppliesFrom != "", ", applied from "+string(c.AppliesFrom), ""))
				}
			}
		},
	}
}
