package report

import (
	"cmp"
	"strings"

	"navatlas/internal/answer"
	"navatlas/model"
)

// Show reports tariffs as rules. With explain, a page quotes each rule's source text.
func Show(list answer.TariffList, explain bool) Report {
	return Report{
		JSON: list,
		Tables: func() []Table {
			t := OperatorTable("Rules", "section", "rule", "when", "value", "source", "text")
			for _, tariff := range list.Operators {
				for _, s := range tariff.Statements() {
					t.AddFor(tariff.Identity, Text(s.Section.EN), Text(s.Label.EN), Text(strings.Join(s.When, " and ")),
						Text(s.Value.EN), Text(Places(s.Evidence)), Text(Excerpts(s.Evidence)))
				}
			}
			return []Table{t, about(list.Header)}
		},
		Page: func(p *Page) {
			for _, tariff := range list.Operators {
				p.tariff(tariff, explain)
			}
			p.NotInForce(list.Header)
		},
	}
}

func (p *Page) tariff(t answer.Tariff, explain bool) {
	p.Title(Name(t.Identity))
	p.Text(validity(t.Version) + choose(t.ReplacedOn != "", ", replaced on "+string(t.ReplacedOn), "") +
		choose(t.MaStR != nil, "; MaStR "+optional(t.MaStR), "") + choose(t.Bundesland != nil, ", "+optional(t.Bundesland), "") +
		". Amounts are net.")
	item := func(text string, evidence []answer.Evidence) {
		if p.Item(0, text); explain {
			p.Evidence(0, evidence)
		} else if len(evidence) > 0 {
			p.Detail(0, Places(evidence))
		}
	}
	var section model.Phrase
	for _, s := range t.Statements() {
		if s.Section != section {
			section = s.Section
			p.Heading(section.EN)
		}
		item(s.Label.EN+when(s.When)+": "+s.Value.EN, s.Evidence)
	}
	if len(t.Legend) > 0 {
		p.Heading("Names")
	}
	for _, term := range t.Legend {
		p.Item(0, term.Name+": "+term.Meaning.EN)
	}
	if len(t.Options) > 0 {
		p.Text("Choose an option with --option NAME=VALUE.")
	}
	if len(t.Parameters) > 0 {
		p.Text("Used and not printed: " + strings.Join(t.Parameters, ", ") + ". Give a figure with --set NAME=VALUE.")
	}
	if len(t.References) > 0 {
		p.Heading("Refers to")
	}
	for _, r := range t.References {
		item(r.Title+choose(r.For != nil, ", for "+optional(r.For), ""), r.Evidence)
	}
	p.Heading("Sources")
	for _, s := range t.Sources {
		p.Item(0, s.Document+choose(s.Title != "", ": "+s.Title, "")+", "+cmp.Or(string(s.ValidFrom), "undated")+
			choose(s.OCR, ", read by OCR", "")+choose(s.Corrected, ", corrected", ""))
		if s.URL != nil {
			p.Detail(0, *s.URL)
		}
		p.Detail(0, "SHA-256 "+s.SHA256)
	}
}

func validity(v answer.Version) string {
	return choose(v.ValidFrom == "", "Undated", "Valid from "+string(v.ValidFrom))
}
