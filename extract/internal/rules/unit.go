package rules

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// chargedBy finds the unit that a price is for. It returns none for a lump sum.
func (it *item) chargedBy() text.Per {
	if per := it.statedUnit(); per.Unit != "" {
		return per
	}
	switch label := it.Label; {
	case label.Has(vocab.Ditto) && it.inTable():
		return it.Around.Per()
	case hasAll(label, vocab.Credit, vocab.UnitM) && !label.HasFigure(model.Metre):
		return text.Per{Unit: model.Metre} // "mindert sich der Satz für diese Meter um 15 €"
	case it.inSentence() && it.countsMetres():
		return text.Per{Unit: model.Metre}
	case label.Has(vocab.Base, vocab.UnitPiece, vocab.Flat), label.HasFigure(model.Dwelling) && !it.near.has(vocab.Per):
		return text.Per{}
	}
	return it.inheritedUnit()
}

// countsMetres reads "ab dem 21. Meter jeweils 58 €" and "den Meter mit 59 €".
func (it *item) countsMetres() bool {
	label := it.Label
	if at := label.Index("meter"); at >= 0 && label.Is(at-1, "den", "der") && !label.Has(vocab.Base, vocab.Flat) {
		return true
	}
	return label.Is(it.Cell.From-1, "je", "jeweils") && some(label.In(model.Metre), func(f text.Figure) bool { return f.Ordinal })
}

// statedUnit finds the unit in the item's own words.
func (it *item) statedUnit() text.Per {
	inLabel := it.Label.Per()
	if inLabel.Unit == text.KWMetre || inLabel.Size.GreaterThan(one) {
		return inLabel // more exact than a column's "€/m"
	}
	for _, per := range []text.Per{it.Cell.Per(), it.Column.Per(), inLabel} {
		if per.Unit != "" {
			return per
		}
	}
	return text.Per{Unit: it.trailingUnit()}
}

// trailingUnit finds a column of units that ran into the labels: "Niederspannungsnetz kW".
func (it *item) trailingUnit() model.Unit {
	last := it.Label.To - 1
	inFigure := some(it.Label.Figures, func(f text.Figure) bool { return f.To > last })
	if it.inSentence() || inFigure || !it.Label.Is(last, "m", "lfm", "meter", "kw", "kva", "we") {
		return text.Bare
	}
	unit, _ := it.Label.UnitAt(last)
	return unit
}

// inheritedUnit finds the unit that a sentence, lead-in or group row gives to its prices: "Darüber hinaus je kW:".
func (it *item) inheritedUnit() text.Per {
	// "je Meter unbefestigt 38 € und befestigt 79 €"
	isOneCase := it.Label.Has(vocab.Paved, vocab.Unpaved, vocab.Public, vocab.Private, vocab.Own, vocab.Joint, vocab.LowVoltage)
	if it.inSentence() && isOneCase {
		if per := it.earlier().Per(); per.Unit != "" {
			return per
		}
	}
	if it.inSentence() && (it.Label.Has(vocab.Connection) || namesFee(it.Label)) {
		return text.Per{} // it has a subject of its own
	}
	for _, t := range it.surroundings() {
		per := t.Per()
		inPassing := per.Unit == model.Metre && t.Len() >= leadInTokens
		if per.Unit != "" && !inPassing && !t.Has(vocab.Base, vocab.Flat) {
			return per
		}
	}
	return text.Per{}
}

func (it *item) isLump() bool        { return it.per.Unit == "" }
func (it *item) isPerMetre() bool    { return it.per.Unit == model.Metre }
func (it *item) isPerDwelling() bool { return it.per.Unit == model.Dwelling }
func (it *item) isPerDemand() bool   { return it.per.Unit == model.KW || it.per.Unit == model.KVA }

// isPerBlock reports whether the price is for several units at once: "je 10 m".
func (it *item) isPerBlock() bool { return it.per.Size.GreaterThan(one) }

// countsStarted reports whether part of a unit is charged in full: "je angefangenen Meter".
func (it *item) countsStarted() bool { return it.near.has(vocab.Started) }
