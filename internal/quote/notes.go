package quote

import (
	"slices"

	"navatlas/model"
)

func (e *env) bkzNotes(p Price) []model.Phrase {
	notes := e.references(model.BKZ, p)
	law, inForce := model.LegalAllowanceKW(e.request.AsOf)
	if !inForce || !p.Net.Decimal.IsPositive() && p.Status != model.FormulaOnly {
		return notes
	}
	// A scratch env, since a default that only this note needs is no assumption of the quote.
	scratch := &env{tariff: e.tariff, request: e.request}
	demand := scratch.lookup(model.DemandKW)
	if e.request.FuseA.Valid && hasLine(p, model.ItemStep) {
		demand = scratch.lookup(model.FuseKW)
	}
	switch {
	case demand.known() && demand.number.LessThanOrEqual(law.Value):
		notes = append(notes, noteUnlawful.With(law.Value.String(), law.Citation))
	case hasLine(p, model.ItemCostShare):
		notes = append(notes, noteNoDeduction.With(law.Value.String(), law.Citation))
	}
	return notes
}

func hasLine(p Price, item model.Item) bool {
	return slices.ContainsFunc(p.Lines, func(l Line) bool { return l.Label == item.Phrase() })
}

func (e *env) connectionNotes(p Price) []model.Phrase {
	r := &e.request
	if r.IsIncrease() {
		return nil
	}
	if r.Temporary {
		return e.references(model.TemporaryConnection, p)
	}
	notes := e.references(model.Connection, p)
	if p.Status != model.Priced {
		return notes
	}
	for _, x := range e.tariff.Exclusions {
		if note, ok := noteExcludes[x.Work]; ok {
			notes = append(notes, note)
		}
	}
	if r.OwnTrenchM.Decimal.IsPositive() && !e.connectionUses(model.InOwnTrenchM) {
		notes = append(notes, noteNoOwnWork)
	}
	if r.Joint && !e.connectionUses(model.InJoint) {
		notes = append(notes, noteNoJoint)
	}
	return notes
}

func (e *env) connectionUses(name string) bool {
	return slices.ContainsFunc(e.tariff.Charges, func(c model.Charge) bool {
		return c.Kind == model.Connection && c.Uses(name)
	})
}

// references names the sheets that hold what an unpriced part lacks.
func (e *env) references(kind model.Kind, p Price) []model.Phrase {
	var notes []model.Phrase
	for _, ref := range e.tariff.References {
		if ref.For == kind && (p.Status == model.FormulaOnly || hasLine(p, model.ItemPriceSheet)) {
			notes = append(notes, noteReference.With(ref.Title))
		}
	}
	return notes
}
