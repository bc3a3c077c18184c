package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A keyRow is a row or sentence that relates dwellings, kW and fuses to each other.
type keyRow struct {
	text.Text
	evidence model.Evidence
	priced   bool
}

// demandTables reads the operator's own conversions between dwellings, kW and fuses.
func (b *builder) demandTables() {
	var rows, dwellingRows []keyRow
	for _, s := range b.statements {
		switch {
		case s.Heading || s.Priced || s.Has(vocab.Example) || statementLayers(s.Statement).has(vocab.Example):
		case s.Table > 0:
			rows = append(rows, keyRow{s.Text, s.Evidence, false})
		case s.about(model.BKZ) || s.Has(vocab.Demand):
			dwellingRows = append(dwellingRows, dwellingClauses(s)...)
		}
	}
	lastRow := 0
	for _, it := range b.open(model.BKZ) {
		if it.Table > 0 && it.per.Unit == "" && it.Row != lastRow {
			rows, lastRow = append(rows, keyRow{it.Label, it.Evidence, true}), it.Row
		}
	}
	inTable := filter(rows, func(r keyRow) bool { return countsDwellings(r.Text) && len(r.In(model.KW)) > 0 })
	if len(inTable) > 1 {
		dwellingRows = append(inTable, filter(dwellingRows, func(r keyRow) bool {
			return r.Has(vocab.Further) || rangeOf(layers{r.Text}, byDwellings, "").Low.Decimal.GreaterThan(one)
		})...)
	}
	b.householdDemand(dwellingRows)
	b.dwellingRows = dwellingRows
	// "Die Leistung ergibt sich aus der Sicherung": the table then decides, whatever was applied for.
	if keysOnly := filter(rows, func(r keyRow) bool { return !r.priced }); b.fuseDecides() {
		b.conversion(model.DemandKVA, model.InFuseA, keysOnly, model.Ampere, model.KVA)
		b.conversion(model.DemandKW, model.InFuseA, filter(keysOnly, func(r keyRow) bool { return !countsDwellings(r.Text) }), model.Ampere, model.KW)
	}
	b.conversion(model.FuseKW, model.InFuseA, rows, model.Ampere, model.KW)
	b.conversion(model.FuseForKW, model.DemandKW, rows, model.KW, model.Ampere)
	b.conversion(model.FuseForDwelling, model.InDwellings, rows, model.Dwelling, model.Ampere)
}

// unreadDemandTable keeps the default table from standing in for one of the
// operator's own that could not be read.
func (b *builder) unreadDemandTable() {
	if slices.ContainsFunc(b.Definitions, func(d model.Definition) bool { return d.Name == model.HouseholdKW || d.Name == householdKey }) {
		return
	}
	unread := model.Table(model.Name(model.InDwellings), nil)
	for _, s := range b.statementsAbout(model.BKZ) {
		announces := s.Has(vocab.Household, vocab.UnitDwelling) && (s.Table > 0 || s.Is(s.To-1, ":")) && unpricedStatus(s.Text) == "" &&
			!slices.ContainsFunc(b.items, func(it *item) bool { return it.kind == model.BKZ && it.near().has(vocab.UnitDwelling, vocab.Household) })
		if !s.Priced && (announces || s.Has(vocab.UnitKW) && len(s.In(text.Bare)) > 3) {
			b.define(model.HouseholdKW, unread, nil, s.Evidence)
		}
	}
	for _, r := range b.dwellingRows {
		if r.Has(vocab.Further, vocab.Per) || len(b.dwellingRows) > 1 {
			b.define(model.HouseholdKW, unread, nil, r.evidence)
		}
	}
}

func countsDwellings(t text.Text) bool {
	return len(t.In(model.Dwelling)) > 0 || t.Has(vocab.Further) && t.Has(vocab.UnitDwelling)
}

// dwellingClauses cuts a sentence into the parts that each give some dwellings their kW.
func dwellingClauses(s statement) []keyRow {
	if s.Has(vocab.Free, vocab.Allowance) {
		return nil
	}
	var rows []keyRow
	start := s.From
	for _, f := range s.In(model.KW) {
		// After the first, a part may leave out the word: "bei drei 29 kW".
		if part := s.Slice(start, f.To); !f.Range.IsSet() && (countsDwellings(part) || len(rows) > 0) {
			rows = append(rows, keyRow{part, s.Evidence, false})
		}
		start = f.To
	}
	return rows
}

// maxDwellings bounds the table that a range of dwellings is spread into.
const maxDwellings = 500

// householdDemand builds the table of kW by dwellings from rows that give
// either the whole demand or what each further dwelling adds.
func (b *builder) householdDemand(rows []keyRow) {
	if len(rows) < 2 {
		return
	}
	var steps []model.Step
	var evidence []model.Evidence
	var last model.Step
	table := func() *model.Expr { return model.Table(model.Name(model.InDwellings), steps) }
	for _, r := range rows {
		kw, dwellings := r.In(model.KW), text.Above(last.UpTo)
		if figures := append(r.In(model.Dwelling), r.In(text.Bare)...); len(figures) > 0 {
			dwellings = spanOf(r.Text, figures[:1])
		} else if !r.Has(vocab.Further) {
			break // a figure that cannot be placed ends what is known
		}
		if dwellings.High.Valid && !dwellings.High.Decimal.GreaterThan(last.UpTo) || dwellings.High.Decimal.IntPart() > maxDwellings {
			break // another table starts
		}
		if start := either(dwellings.Low, decimal.NewNullDecimal(dwellings.High.Decimal.Sub(one))); start.Decimal.GreaterThan(last.UpTo) && r.Index("bis") < 0 || dwellings.Low.Decimal.GreaterThan(last.UpTo) {
			break // a row is missing
		}
		if !slices.Contains(evidence, r.evidence) {
			evidence = append(evidence, r.evidence)
		}
		amount := kw[0].Value
		adds := len(steps) > 0 && (r.Has(vocab.Further) || r.Index("je", "jeweils", "pro", "+") >= 0 || amount.LessThan(last.Value))
		if adds && !dwellings.High.Valid {
			further := model.Apply(model.OpMul, model.Apply(model.OpSub, model.Name(model.InDwellings), model.Number(last.UpTo)), model.Number(amount))
			b.define(model.HouseholdKW, model.Apply(model.OpAdd, model.Number(last.Value), further), text.Above(last.UpTo).Conditions(model.InDwellings), r.evidence)
			break
		}
		if !dwellings.High.Valid || kw[0].Range.Low.Valid && !adds {
			break // "32 - 37 kW" for a range of dwellings does not say which gets what
		}
		for adds && last.UpTo.LessThan(dwellings.High.Decimal) {
			last = model.Step{UpTo: last.UpTo.Add(one), Value: last.Value.Add(amount)}
			steps = append(steps, last)
		}
		if !adds {
			last = model.Step{UpTo: dwellings.High.Decimal, Value: amount}
			steps = append(steps, last)
		}
		if total := kw[len(kw)-1].Value; adds && len(kw) > 1 && !total.Equal(last.Value) {
			if !b.ocr {
				b.fact(model.Fact{Kind: model.FactArithmetic, Value: decimal.NewNullDecimal(total), Other: decimal.NewNullDecimal(last.Value), Unit: model.KW}, r.evidence)
			}
			steps = slices.DeleteFunc(steps, func(s model.Step) bool {
				return s.UpTo.GreaterThan(dwellings.Low.Decimal) && (dwellings.Low.Valid || s.UpTo.Equal(last.UpTo))
			})
			break
		}
	}
	if len(steps) > 0 {
		b.define(model.HouseholdKW, table(), nil, evidence...)
	}
}

var one = decimal.NewFromInt(1)

// conversion defines a look-up from rows that each hold one figure in both units.
func (b *builder) conversion(name, key string, rows []keyRow, from, to model.Unit) {
	var steps []model.Step
	var evidence []model.Evidence
	for _, r := range rows {
		keys, values := r.In(from), r.In(to)
		if len(keys) == 0 || len(values) == 0 || keys[0].Range.Low.Valid && !keys[0].Range.High.Valid {
			continue
		}
		if n := len(steps); n == 0 || keys[0].Value.GreaterThan(steps[n-1].UpTo) {
			steps, evidence = append(steps, model.Step{UpTo: keys[0].Value, Value: values[0].Value}), append(evidence, r.evidence)
		}
	}
	if len(steps) > 1 {
		b.define(name, model.Table(model.Name(key), steps), nil, evidence...)
	}
}
