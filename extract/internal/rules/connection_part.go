package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A part is the place that a price has in the cost of a connection.
type part int

const (
	unknownPart part = iota
	base
	component // a lump sum that is always added to the base
	surcharge // a lump sum that is added in some cases
	metreRate
	trenchCredit
	wallCredit
	jointCredit
	otherCredit
	bundle // one price for several utilities
	optionalExtra
	implausible // it reads as a base price, and is too small to be one
)

// leastBase is far below any price of a connection, and above most prices of a metre.
var leastBase = decimal.NewFromInt(180)

// partTags are the words that can name a part. The first of them in a label is what it prices.
var partTags = []vocab.Tag{
	vocab.Base, vocab.Connection, vocab.Flat, vocab.Optional, vocab.Component, vocab.Surcharge, vocab.Dig, vocab.Cable, vocab.Length,
}

// A partReader tells a price's part from its name.
type partReader struct {
	*item
	name text.Text // the head of its label, or of the one that its "ditto" refers to
}

func (it *item) readPart() part {
	r := partReader{it, it.head}
	if it.Label.Has(vocab.Ditto) && it.Around.Len() > 0 && !it.head.Has(vocab.Base, vocab.Length, vocab.Credit, vocab.Surcharge) {
		r.name = head(it.Around)
	}
	switch {
	case it.Dash:
		return optionalExtra
	case r.isCredit():
		return r.credit()
	case r.isOptionalExtra():
		return optionalExtra
	case r.goesByLength():
		return metreRate
	case it.isLump():
		return r.lump()
	}
	return unknownPart
}

// isCalled reports whether the name or the column has any of the tags.
func (r partReader) isCalled(tags ...vocab.Tag) bool {
	return r.name.Has(tags...) || r.Column.Has(tags...)
}

func (r partReader) isChiefly(tag vocab.Tag) bool { return opensWith(r.name, partTags, tag) }

func (r partReader) goesByLength() bool { return r.isPerMetre() || r.per.Unit == text.KWMetre }

func (r partReader) isCredit() bool {
	switch {
	case r.isReducedPrice():
		return false
	case r.Negative, r.isCalled(vocab.Credit), r.inSentence() && r.Label.Has(vocab.Credit), r.changesPriceForOwnWork():
		return true
	case r.isCalled(vocab.Base):
		return false
	}
	isOwnWallOpening := r.isLump() && r.Label.Has(vocab.WallOpening) && r.near.has(vocab.Own)
	length, _ := r.name.First(vocab.Length)
	isRate := r.isCalled(vocab.Length) && !r.name.HasAt(length.From-1, vocab.Per) // "je Mehrmeter" is only the unit
	return isOwnWallOpening || r.standsUnderCredit() && !isRate
}

// changesPriceForOwnWork reads "Bei Eigenleistung … um 12 €", whatever its verb.
func (r partReader) changesPriceForOwnWork() bool {
	return r.inSentence() && r.Around.Is(r.Cell.From-1, "um") && r.Label.Has(vocab.Own) && !r.Label.Has(vocab.Surcharge)
}

// isReducedPrice tells "ermäßigt sich auf 41 €", the new price, from "um 27 €", the credit.
func (r partReader) isReducedPrice() bool {
	at := r.Cell.From - 1
	return r.inSentence() && (r.Around.Is(at, "auf") || r.Around.Is(at-1, "auf") && !r.Around.Is(at, "um"))
}

// standsUnderCredit reports a heading or sentence that makes a credit of its prices, since it says nothing else.
func (r partReader) standsUnderCredit() bool {
	return some(r.surroundings(), func(t text.Text) bool {
		return t.Has(vocab.Credit) && (!t.Has(vocab.Base, vocab.Connection) || r.inSentence() && t.Has(vocab.Own))
	})
}

// credit says what a credit is for.
func (r partReader) credit() part {
	label := r.Label
	forJointAlone := label.Has(vocab.Joint) && !label.Has(vocab.Own)
	forDigging := r.near.has(vocab.Own) || label.Has(vocab.NoDig) || r.name.Has(vocab.Dig)
	switch {
	case label.Has(vocab.WallOpening) && (!r.goesByLength() || !label.Has(vocab.Dig)):
		return wallCredit
	case forDigging && !forJointAlone && !r.namesOptionalWork():
		return trenchCredit
	case r.near.has(vocab.Joint), r.Previous != nil && r.Previous.Has(vocab.Joint) && !r.Previous.Priced && !r.namesOptionalWork():
		return jointCredit
	}
	return otherCredit
}

// namesOptionalWork tells "Schutzrohr je Meter" from "Mehrlänge im Schutzrohr".
func (r partReader) namesOptionalWork() bool {
	if r.isChiefly(vocab.Optional) || r.Label.Has(vocab.OnDemand) {
		return true
	}
	forOtherMetres := r.goesByLength() && !r.isChiefly(vocab.Length) && !r.Label.Has(vocab.Private, vocab.Measure)
	return r.name.Has(vocab.Optional) && (forOtherMetres || r.name.Has(vocab.Surcharge))
}

func (r partReader) isOptionalExtra() bool {
	// "Grundbetrag Anschlusssäule" and "wahlweise Anschlusssäule" take the place of a base.
	isOtherBase := r.name.Has(vocab.Base) && !r.name.Has(vocab.Surcharge) || r.name.Has(vocab.Alternative) && !r.goesByLength()
	return r.namesOptionalWork() && !isOtherBase || r.name.Has(vocab.Shorter)
}

// lump says which part a lump sum is.
func (r partReader) lump() part {
	switch {
	case r.isCalled(vocab.Surcharge), r.name.Has(vocab.Further) && !r.name.Has(vocab.Base):
		return surcharge
	case r.isCalled(vocab.Base):
		return r.baseIfPlausible()
	case r.isChiefly(vocab.Component) && !r.near.has(vocab.Base), r.isChiefly(vocab.Dig) && !r.name.Has(vocab.Joint, vocab.Own):
		return component
	case r.name.Has(vocab.Connection, vocab.Flat), r.isKeyOnly(),
		r.inSentence() && r.Around.Has(vocab.Connection, vocab.Base, vocab.Flat):
		return r.baseIfPlausible()
	}
	return unknownPart
}

func (r partReader) baseIfPlausible() part {
	if r.rate != nil && r.rate.Op == model.OpNumber && r.rate.Number.LessThan(leastBase) && !r.Label.Has(vocab.Base) {
		return implausible
	}
	return base
}

// isKeyOnly reports whether a row's label only says which case it is for: "bis 10 m", "nur Strom".
func (r partReader) isKeyOnly() bool {
	label := r.Label
	return label.Len() == 0 || len(choicesIn(label)) > 0 || label.HasFigure(dimensionUnits[:]...) || label.HasFigure(text.BoxSize) ||
		label.Has(vocab.Joint, vocab.Single, vocab.Power, vocab.Cable, vocab.Overhead, vocab.Public, vocab.WholeLength,
			vocab.Paved, vocab.Unpaved, vocab.WithDig, vocab.NoDig)
}
