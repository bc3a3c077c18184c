package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// An exemption is a sentence or heading that frees some prices of VAT.
type exemption struct {
	*statement
	fees []model.Kind // that it names
	// pointsBack marks one that names neither a fee nor a footnote: "Diese Beträge sind umsatzsteuerfrei."
	pointsBack bool
}

type exemptions []exemption

// pointBackRows is how many sentences after a price an exemption can refer back to it.
const pointBackRows = 2

func readExemptions(statements []*statement) exemptions {
	var found exemptions
	for _, s := range statements {
		if s.Has(vocab.VATFree) && (!s.inTable() || s.Heading) {
			fees := exemptFees(s.Text)
			found = append(found, exemption{s, fees, len(fees) == 0 && len(s.Marks()) == 0})
		}
	}
	return found
}

// cover reports whether a price bears no VAT.
func (all exemptions) cover(it *item) bool {
	switch {
	case it.isPair():
		return it.Net.Decimal.Equal(it.Gross.Decimal) && !it.Net.Decimal.IsZero()
	case it.kind == model.BKZ || it.kind == model.Connection || it.kind == model.Change:
		return false // "ohne MwSt." only means net here
	case it.Untaxed || it.Label.Has(vocab.VATFree) || it.Cell.Has(vocab.VATFree) || layers(it.Notes).has(vocab.VATFree):
		return true
	case it.kind == model.Commissioning || it.kind == model.TemporaryConnection:
		return false // these are services, not damages, so a remark elsewhere is not about them
	}
	return some(all, func(e exemption) bool { return e.covers(it) })
}

func (e exemption) covers(it *item) bool {
	if e.Priced && e.Row != it.Row {
		return false // it speaks of its own price
	}
	justAfter := it.inSentence() && it.Row <= e.Row && e.Row <= it.Row+pointBackRows
	return slices.Contains(e.fees, it.kind) || citesNumber(e.Text, it.Number) ||
		e.pointsBack && justAfter && it.kind != model.Reconnection
}

// exemptFees returns the fees that a sentence on VAT names, leaving out any to which it adds VAT.
func exemptFees(t text.Text) []model.Kind {
	var kinds []model.Kind
	for start, i := t.From, t.From; i <= t.To; i++ {
		if i < t.To && !t.Is(i, ";") {
			continue
		}
		if clause := t.Slice(start, i); clause.Has(vocab.VATFree) {
			kinds = append(kinds, feesIn(clause)...)
			if clause.Has(vocab.Arrears) {
				kinds = append(kinds, model.Dunning, model.Collection)
			}
		}
		start = i
	}
	return kinds
}

// citesNumber reports whether a text names a position, alone or in "8.1 bis 8.3".
func citesNumber(t text.Text, number string) bool {
	if number == "" {
		return false
	}
	reference, refers := t.First(vocab.Reference)
	for i := t.From; i < t.To; i++ {
		if t.Is(i-1, "zu", "wie") && t.Token(i).Upper && t.WordAt(i).Text == number { // "zu A1"
			return true
		}
		from, to := t.Token(i).Text, t.Token(i+2).Text
		alike := len(from) == len(number) && len(to) == len(number)
		inRange := alike && t.Is(i+1, "bis", "-", "–") && from <= number && number <= to
		if from != number && !inRange {
			continue
		}
		// Without "Ziffer" before it, only a number such as "2.3" is surely no quantity.
		if refers && reference.From < i || t.Is(i-1, "zu", "wie", "nach") && len(number) > 2 {
			return true
		}
	}
	return false
}
