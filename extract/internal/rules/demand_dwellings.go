package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// maxDwellings bounds the table that a range of dwellings is spread into.
var maxDwellings = decimal.NewFromInt(500)

// A dwellingTable is a look-up by dwellings while it is read.
type dwellingTable struct {
	steps    []model.Step
	evidence []model.Evidence
}

// last returns the last step, or one of zeros.
func (t *dwellingTable) last() model.Step {
	if len(t.steps) == 0 {
		return model.Step{}
	}
	return t.steps[len(t.steps)-1]
}

func (t *dwellingTable) cite(e model.Evidence) {
	if n := len(t.evidence); n == 0 || t.evidence[n-1] != e {
		t.evidence = append(t.evidence, e)
	}
}

// defineTable gives a name the table's values.
func (b *builder) defineTable(name string, t dwellingTable) {
	b.define(name, model.Table(model.Name(model.InDwellings), t.steps), nil, t.evidence...)
}

// defineFurther continues a table past its last step, by the same rise for each further dwelling.
func (b *builder) defineFurther(name string, last model.Step, rise decimal.Decimal, evidence ...model.Evidence) {
	further := minus(model.Name(model.InDwellings), model.Number(last.UpTo))
	value := plus(model.Number(last.Value), times(further, model.Number(rise)))
	b.define(name, value, []model.Condition{above(model.InDwellings, last.UpTo)}, evidence...)
}

// householdDemand builds the table of kW by dwellings. It ends at the first row that does not follow from those before.
func (b *builder) householdDemand(rows []keyRow) {
	if len(rows) < 2 {
		return
	}
	var table dwellingTable
	for _, r := range rows {
		dwellings, follows := r.dwellingsAfter(table.last().UpTo)
		if !follows || !b.extend(&table, r, dwellings) {
			break
		}
	}
	if len(table.steps) > 0 {
		b.defineTable(model.HouseholdKW, table)
	}
}

// dwellingsAfter returns the dwellings that a row is for, and whether they follow on a count.
func (r keyRow) dwellingsAfter(count decimal.Decimal) (text.Range, bool) {
	figures := slices.Concat(r.In(model.Dwelling), r.In(text.Bare))
	if len(figures) == 0 {
		return text.Above(count), r.Has(vocab.Further)
	}
	span := spanOf(r.Text, figures[:1])
	end := span.High.Decimal
	if span.High.Valid && (end.LessThanOrEqual(count) || end.GreaterThan(maxDwellings)) {
		return span, false // another table starts
	}
	start := span.Low.Decimal
	if !span.Low.Valid && !r.Contains("bis") {
		start = end.Sub(one)
	}
	return span, start.LessThanOrEqual(count) // or else a row is missing
}

// extend adds a row, which gives either the whole demand or what each further
// dwelling adds. It reports whether more rows can follow.
func (b *builder) extend(table *dwellingTable, r keyRow, dwellings text.Range) bool {
	table.cite(r.evidence)
	kw, last := r.In(model.KW), table.last()
	isRise := len(table.steps) > 0 &&
		(r.Has(vocab.Further) || r.Contains("je", "jeweils", "pro", "+") || kw[0].Value.LessThan(last.Value))
	switch {
	case isRise && dwellings.High.Valid:
		return b.spread(table, r, dwellings)
	case isRise:
		b.defineFurther(model.HouseholdKW, last, kw[0].Value, r.evidence)
		return false
	case !dwellings.High.Valid || kw[0].Range.Low.Valid:
		return false // "32 - 37 kW" for a range of dwellings does not say which gets what
	}
	table.steps = append(table.steps, model.Step{UpTo: dwellings.High.Decimal, Value: kw[0].Value})
	return true
}

// spread adds a step for each dwelling of "5 bis 10 WE: je 1 kW, 37 kW". Where
// the row's total does not follow, it takes them back and reports false.
func (b *builder) spread(table *dwellingTable, r keyRow, dwellings text.Range) bool {
	kw, last := r.In(model.KW), table.last()
	for last.UpTo.LessThan(dwellings.High.Decimal) {
		last = model.Step{UpTo: last.UpTo.Add(one), Value: last.Value.Add(kw[0].Value)}
		table.steps = append(table.steps, last)
	}
	total := kw[len(kw)-1].Value
	if len(kw) == 1 || total.Equal(last.Value) {
		return true
	}
	b.checkArithmetic(total, last.Value, model.KW, r.evidence)
	sound := either(dwellings.Low, known(last.UpTo.Sub(one))).Decimal
	table.steps = filter(table.steps, func(s model.Step) bool { return s.UpTo.LessThanOrEqual(sound) })
	return false
}
