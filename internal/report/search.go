package report

import (
	"fmt"

	"navatlas/internal/answer"
)

// Search reports the passages that a search found.
func Search(s answer.Search) Report {
	return Report{
		JSON: s,
		Tables: func() []Table {
			t := OperatorTable("Hits", "source", "text")
			for _, hit := range s.Hits {
				t.AddFor(hit.Identity, Text(place(hit.Evidence)), Text(joinEach(hit.Snippet, "", func(f answer.Fragment) string { return f.Text })))
			}
			return []Table{t}
		},
		Page: func(p *Page) {
			for i, hit := range s.Hits {
				if i == 0 || hit.Key != s.Hits[i-1].Key {
					p.Heading(Name(hit.Identity))
				}
				p.Item(0, joinEach(hit.Snippet, "", func(f answer.Fragment) string { return choose(f.Match, "»"+f.Text+"«", f.Text) }))
				p.Detail(0, place(hit.Evidence))
			}
			p.Text(plural(s.Total, "passage") + " found" +
				choose(len(s.Hits) < s.Total, fmt.Sprintf(", %d shown; --limit 0 shows all.", len(s.Hits)), "."))
			p.NotInForce(s.Header)
		},
	}
}
