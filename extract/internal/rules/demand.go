package rules

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A keyRow is a row or clause that relates dwellings, kW and fuses to each other.
type keyRow struct {
	text.Text
	evidence model.Evidence
	priced   bool
}

func (r keyRow) countsDwellings() bool {
	return r.HasFigure(model.Dwelling) || hasAll(r.Text, vocab.Further, vocab.UnitDwelling)
}

// demandTables reads the operator's own conversions between dwellings, kW and
// fuses. It returns the rows that give kW by dwellings.
func (b *builder) demandTables() []keyRow {
	rows, clauses := b.keyRows()
	dwellingRows := clauses
	inTable := filter(rows, func(r keyRow) bool { return r.countsDwellings() && r.HasFigure(model.KW) })
	if len(inTable) > 1 {
		// Beside a table, a sentence can only say how it goes on.
		dwellingRows = append(inTable, filter(clauses, func(r keyRow) bool {
			return r.Has(vocab.Further) || rangeOf(byDwellings, r.Text).Low.Decimal.GreaterThan(one)
		})...)
	}
	b.householdDemand(dwellingRows)
	if b.fuseDecides() {
		// "Die Leistung ergibt sich aus der Sicherung": the table then decides, whatever was applied for.
		unpriced := filter(rows, func(r keyRow) bool { return !r.priced })
		b.conversion(model.DemandKVA, byFuse, model.KVA, unpriced)
		b.conversion(model.DemandKW, byFuse, model.KW, filter(unpriced, not(keyRow.countsDwellings)))
	}
	b.conversion(model.FuseKW, byFuse, model.KW, rows)
	b.conversion(model.FuseForKW, byDemand, model.Ampere, rows)
	b.conversion(model.FuseForDwelling, byDwellings, model.Ampere, rows)
	return dwellingRows
}

// keyRows returns the table rows that may hold a conversion, and the clauses that give dwellings their kW.
func (b *builder) keyRows() (rows, clauses []keyRow) {
	for _, s := range b.statements {
		switch {
		case s.Heading || s.Priced || s.example:
		case s.inTable():
			rows = append(rows, keyRow{Text: s.Text, evidence: s.Evidence})
		case s.isAbout(model.BKZ) || s.Has(vocab.Demand):
			clauses = append(clauses, dwellingClauses(s)...)
		}
	}
	lastRow := 0
	for _, it := range b.open(model.BKZ) {
		if it.inTable() && it.isLump() && it.Row != lastRow {
			rows, lastRow = append(rows, keyRow{Text: it.Label, evidence: it.Evidence, priced: true}), it.Row
		}
	}
	return rows, clauses
}

// dwellingClauses cuts a sentence into the parts that each give some dwellings their kW.
func dwellingClauses(s *statement) []keyRow {
	if s.Has(vocab.Free, vocab.Allowance) {
		return nil
	}
	var clauses []keyRow
	start := s.From
	for _, f := range s.In(model.KW) {
		// After the first, a part may leave out the word: "bei drei 29 kW".
		clause := keyRow{Text: s.Slice(start, f.To), evidence: s.Evidence}
		if !f.Range.IsSet() && (clause.countsDwellings() || len(clauses) > 0) {
			clauses = append(clauses, clause)
		}
		start = f.To
	}
	return clauses
}

// conversion defines a look-up from the rows that hold a figure both of the key and in the unit.
func (b *builder) conversion(name string, key dimension, unit model.Unit, rows []keyRow) {
	var steps []model.Step
	var evidence []model.Evidence
	for _, r := range rows {
		keys, values := r.In(dimensionUnits[key]), r.In(unit)
		if len(keys) == 0 || len(values) == 0 || isOpenEnded(keys[0].Range) {
			continue
		}
		if n := len(steps); n == 0 || keys[0].Value.GreaterThan(steps[n-1].UpTo) {
			steps = append(steps, model.Step{UpTo: keys[0].Value, Value: values[0].Value})
			evidence = append(evidence, r.evidence)
		}
	}
	if len(steps) > 1 {
		b.define(name, model.Table(model.Name(dimensionNames[key]), steps), nil, evidence...)
	}
}

// guardUnreadDemandTable keeps the default table from standing in for one of the
// operator's own that could not be read, by defining one without rows.
func (b *builder) guardUnreadDemandTable(dwellingRows []keyRow) {
	if b.definition(model.HouseholdKW) != nil || b.definition(householdKey) != nil {
		return
	}
	pricesDwellings := some(b.items, func(it *item) bool {
		return it.kind == model.BKZ && it.near.has(vocab.UnitDwelling, vocab.Household)
	})
	betraysTable := func(s *statement) bool {
		return !s.Priced && (!pricesDwellings && s.announcesDwellings() || s.isRunTogetherTable())
	}
	unread := model.Table(model.Name(model.InDwellings), nil)
	if s, found := find(b.statementsAbout(model.BKZ), betraysTable); found {
		b.define(model.HouseholdKW, unread, nil, s.Evidence)
	} else if len(dwellingRows) > 1 || len(dwellingRows) == 1 && dwellingRows[0].Has(vocab.Further, vocab.Per) {
		b.define(model.HouseholdKW, unread, nil, dwellingRows[0].evidence)
	}
}

// announcesDwellings reads "Für Wohngebäude gelten folgende Werte:", or such a row.
func (s *statement) announcesDwellings() bool {
	return s.Has(vocab.Household, vocab.UnitDwelling) && (s.inTable() || s.EndsWith(":")) && !s.declines()
}

// isRunTogetherTable reads "Leistung in kW 14,5 24 31 36".
func (s *statement) isRunTogetherTable() bool {
	const leastFigures = 4
	return s.Has(vocab.UnitKW) && len(s.In(text.Bare)) >= leastFigures
}
