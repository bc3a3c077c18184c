package report

import "navatlas/internal/answer"

// Export reports the tariff files that an export wrote.
func Export(export answer.Export) Report {
	return Report{
		JSON: export,
		Tables: func() []Table {
			t := OperatorTable("Files", "file", "outcome")
			for _, f := range export.Files {
				t.AddFor(f.Identity, Text(f.File), Text(string(f.Outcome)))
			}
			return []Table{t}
		},
		Page: func(p *Page) {
			for _, f := range export.Files {
				p.Item(0, Name(f.Identity)+": "+string(f.Outcome))
				p.Detail(0, f.File)
			}
		},
	}
}
