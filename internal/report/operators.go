package report

import (
	"slices"

	"navatlas/internal/answer"
	"navatlas/model"
)

// Listing reports operators, or their versions.
func Listing(list answer.Listing) Report {
	documents := func(v answer.Version) Cell {
		return Text(joinEach(v.Sources, ", ", func(s answer.Source) string { return s.Document }))
	}
	return Report{
		JSON: list,
		Tables: func() []Table {
			t := OperatorTable("Operators", "in_force", "replaced_on", "mastr_number", "bundesland", "documents", "conflicts")
			for _, v := range list.Operators {
				t.AddFor(v.Identity, yesNo(v.InForce), day(v.ReplacedOn), Text(optional(v.MaStR)), Text(optional(v.Bundesland)),
					documents(v), Text(conflicts(v)))
			}
			return []Table{t}
		},
		Page: func(p *Page) {
			t := Table{Columns: []string{"Operator", "Valid from", "On " + string(list.AsOf), "Documents"}}
			registered := slices.ContainsFunc(list.Operators, func(v answer.Version) bool { return v.Bundesland != nil })
			if registered {
				t.Columns = append(t.Columns, "Bundesland")
			}
			for _, v := range list.Operators {
				row := []Cell{Text(Name(v.Identity)), day(v.ValidFrom), Text(standing(v, list.AsOf)), documents(v), Text(optional(v.Bundesland))}
				t.Add(row[:len(t.Columns)]...)
			}
			p.Table(t)
		},
	}
}

func conflicts(v answer.Version) string {
	return joinEach(v.Conflicts, ", ", func(kind model.Kind) string { return string(kind) })
}

func standing(v answer.Version, asOf answer.Date) string {
	state := "replaced"
	if v.InForce {
		state = "in force"
	} else if v.ValidFrom > asOf {
		state = "not yet in force"
	}
	return state + choose(len(v.Conflicts) > 0, "; contradictory on "+conflicts(v), "")
}
