package rules

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// bkzLimits records where the operator names no amount.
func (b *builder) bkzLimits() {
	for _, s := range b.statementsAbout(model.BKZ) {
		// "50 % der tatsächlichen Kosten" says how the BKZ is reckoned, not where its prices end.
		explains := !s.inTable() && (s.Has(vocab.Free) || s.HasFigure(model.Percent))
		if !s.declines() || s.Has(vocab.Increase) || explains {
			continue
		}
		bounds := s.bkzBounds()
		if len(bounds) == 0 {
			bounds = s.boundsBefore()
		}
		for _, where := range bounds {
			b.add(beyondPrices(model.BKZ, s.status, where.conditions(), s.cite()))
		}
		if len(bounds) == 0 && (s.inTable() || s.Has(vocab.Individual, vocab.Larger, vocab.OtherUse, vocab.MixedUse)) {
			b.add(asFallback(beyondPrices(model.BKZ, s.status, nil, s.cite())))
		}
	}
}

// bkzBounds returns a scope for each bound of "über 20 WE oder 250 A auf Anfrage".
func (s *statement) bkzBounds() []scope {
	var bounds []scope
	for _, d := range stepKeys {
		var where scope
		if where.ranges[d] = rangeOf(d, s.Text); !where.ranges[d].Low.Valid {
			continue
		}
		use := model.Household
		if d != byDwellings {
			use = s.all.use()
		}
		where.choose(model.InUse, use)
		bounds = append(bounds, where)
		if s.inTable() {
			break // a row's other figures only convert its key
		}
	}
	return bounds
}

// boundsBefore reads "Der Satz gilt bis 150 kW; für größere Anschlüsse …".
func (s *statement) boundsBefore() []scope {
	if !s.Has(vocab.Larger) || s.Previous == nil || s.Previous.Priced || s.Previous.Has(vocab.Free, vocab.Allowance) {
		return nil
	}
	var bounds []scope
	for _, d := range stepKeys {
		if some(s.Previous.In(dimensionUnits[d]), func(f text.Figure) bool { return f.Range.High.Valid }) {
			var where scope
			where.ranges[d] = text.Above(rangeOf(d, s.Previous.Text).High.Decimal)
			bounds = append(bounds, where)
		}
	}
	return bounds
}

// bkzExemptions records who pays nothing.
func (b *builder) bkzExemptions(free allowance) {
	priced := b.isPriced(model.BKZ)
	for _, s := range b.statements {
		if !s.touchesBKZ() || s.Heading {
			continue
		}
		switch percent := s.In(model.Percent); {
		case hasAll(s.Text, vocab.Interruptible, vocab.Credit) && len(percent) == 1:
			b.define(model.InterruptibleFree, model.Number(percent[0].Value.Shift(-2)), nil, s.Evidence)
		case !s.Has(vocab.Free):
		case s.Has(vocab.Interruptible):
			b.define(model.InterruptibleFree, model.Int(1), nil, s.Evidence)
		case s.isOnTemporaryUse():
			b.exempt(model.ItemTemporary, s.Evidence, is(model.InTemporary, model.Yes))
		case !priced && s.waivesBKZ() && (!free.threshold.Valid || s.Has(vocab.Waiving)):
			b.exempt(model.ItemWaived, s.Evidence)
		}
	}
	if free.threshold.Valid {
		b.exempt(model.ItemAllowance, free.evidence, compare(model.DemandKW, model.AtMost, free.threshold.Decimal))
	} else if law, inForce := model.LegalAllowanceKW(b.ValidFrom); inForce && priced && !free.denied {
		first, _ := find(b.Charges, func(c model.Charge) bool { return c.Kind == model.BKZ })
		b.exempt(model.ItemAllowance, first.Evidence[0], compare(model.DemandKW, model.AtMost, law.Value))
	}
}

// exempt frees requests of the BKZ. Only a temporary connection is free even where a printed price applies.
func (b *builder) exempt(why model.Item, evidence model.Evidence, when ...model.Condition) {
	b.add(model.Charge{
		Kind: model.BKZ, Role: model.Exemption, Item: why, When: when,
		Fallback: why != model.ItemTemporary, Evidence: []model.Evidence{evidence},
	})
}

// isOnTemporaryUse also reads "Anschlüsse, die höchstens ein Jahr bestehen".
func (s *statement) isOnTemporaryUse() bool {
	return s.Has(vocab.Temporary) || s.topic == temporaryTopic ||
		s.HasFigure(text.Time) && s.Has(vocab.Connection) && s.Contains("bestehen")
}

// waivesBKZ reports whether a sentence that frees something frees the BKZ without any condition.
func (s *statement) waivesBKZ() bool {
	namesCase := s.Has(vocab.Increase, vocab.Credit, vocab.Household, vocab.OtherUse, vocab.Allowance,
		vocab.Special, vocab.VAT, vocab.VATFree, vocab.Reinforcement)
	if !s.Has(vocab.BKZ) || namesCase {
		return false
	}
	widens := func(f text.Figure) bool { return f.Range.Low.Valid && s.Contains("auch") } // "auch über 30 kW"
	if !every(s.In(model.KW, model.KVA, model.Ampere, model.Dwelling, text.Time), widens) {
		return false
	}
	for i := s.From; i < s.To; i++ {
		if restrictsAt(s.Text, i) {
			return false
		}
	}
	return true
}

// restrictsAt reports whether the word at i confines a sentence to some cases.
func restrictsAt(t text.Text, i int) bool {
	if !t.Is(i, "fur", "bei") {
		return opensRelativeClause(t, i) || t.HasAt(i, vocab.Proviso)
	}
	// "für Anschlüsse" and "für das Niederspannungsnetz" are all cases.
	const phraseTokens = 4
	phrase := t.Slice(i+1, i+1+phraseTokens)
	allConnections := phrase.HasAt(i+1, vocab.Connection) && !phrase.Has(vocab.Optional)
	return !allConnections && !phrase.Has(vocab.Power, vocab.LowVoltage, vocab.Demand)
}
