package report

import "navatlas/internal/answer"

// Review reports what needs a person.
func Review(r answer.Review) Report {
	return Report{
		JSON: r,
		Tables: func() []Table {
			t := OperatorTable("Review", "problem", "message", "source", "text", "action")
			for _, task := range r.Items {
				t.AddFor(task.Identity, Text(string(task.Problem)), Text(task.Message.EN),
					Text(Places(task.Evidence)), Text(Excerpts(task.Evidence)), Text(task.Action.EN))
			}
			return []Table{t}
		},
		Page: func(p *Page) {
			if len(r.Items) == 0 {
				p.Text("Nothing needs review.")
			}
			for i, task := range r.Items {
				if i == 0 || task.Problem != r.Items[i-1].Problem {
					p.Title(task.Problem.Title().EN)
					p.Text("What to do: " + task.Action.EN)
				}
				p.Item(0, Name(task.Identity)+": "+task.Message.EN)
				p.Evidence(0, task.Evidence)
			}
		},
	}
}
