package report

import (
	"cmp"

	"navatlas/internal/answer"
	"navatlas/model"
)

// Diff reports how two tariffs differ.
func Diff(d answer.Diff) Report {
	return Report{JSON: d, Tables: func() []Table { return []Table{diffTable(d)} }, Page: func(p *Page) { p.diff(d) }}
}

func sideName(v answer.Version) string {
	return Name(v.Identity) + ", " + cmp.Or(string(v.ValidFrom), "undated")
}

// stated returns what one side of a change says and where, if it says anything.
func stated(s *answer.Stated) (value, source string) {
	if s == nil {
		return "", ""
	}
	return s.Value.EN, Places(s.Evidence)
}

// diffTable holds rules and prices together, since CSV has room for one table.
func diffTable(d answer.Diff) Table {
	t := Table{Name: "Diff", Columns: []string{"type", "section", "subject", "from", "to", "from_net", "to_net", "difference",
		"from_source", "to_source", "from_tariff", "to_tariff"}}
	first, second, none := Text(sideName(d.From)), Text(sideName(d.To)), Unknown("")
	for _, c := range d.Changes {
		from, fromSource := stated(c.From)
		to, toSource := stated(c.To)
		t.Add(Text("rule"), Text(c.Section.EN), Text(c.Label.EN+when(c.When)), Text(from), Text(to), none, none, none,
			Text(fromSource), Text(toSource), first, second)
	}
	for _, c := range d.Prices {
		t.Add(Text("price"), Text(answer.KindLabel(c.Kind).EN), Text(c.Request), Text(string(c.From.Status)), Text(string(c.To.Status)),
			money(c.From.Net), money(c.To.Net), money(c.Difference), Text(Places(c.From.Evidence())), Text(Places(c.To.Evidence())), first, second)
	}
	return t
}

func (p *Page) diff(d answer.Diff) {
	p.Item(0, "From: "+sideName(d.From))
	p.Item(0, "To: "+sideName(d.To))

	p.Title("Prices in net euros")
	t := Table{Columns: []string{"Request", "Charge", "From", "To", "Difference"}}
	for _, c := range d.Prices {
		t.Add(Text(cmp.Or(c.Request, "fee")), Text(answer.KindLabel(c.Kind).EN), amount(c.From), amount(c.To), money(c.Difference))
	}
	p.Table(t)
	for _, r := range d.Requests {
		p.Item(0, describe(r))
	}

	p.Title("Rules")
	if len(d.Changes) == 0 {
		p.Text("The rules are the same.")
	}
	var section model.Phrase
	for _, c := range d.Changes {
		if c.Section != section {
			section = c.Section
			p.Heading(section.EN)
		}
		p.Item(0, c.Label.EN+when(c.When))
		side := func(label string, s *answer.Stated) {
			if value, source := stated(s); s != nil {
				p.Detail(0, label+": "+value+choose(source != "", " ("+source+")", ""))
			}
		}
		side(choose(c.To == nil, "removed", "from"), c.From)
		side(choose(c.From == nil, "added", "to"), c.To)
	}
}
