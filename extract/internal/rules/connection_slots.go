package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Work says what a metre rate pays for.
type work int

const (
	allWork     work = iota // cable and trench
	cableOnly               // to which digging is added
	digging                 // which falls away where the customer digs
	inOwnTrench             // in place of the full rate, where the customer digs
	paving                  // a surcharge on paved metres
	thickCable              // a surcharge on every metre of a larger cross-section
)

// A slot is the metres and the work that a rate is for. A base has at most one rate in each.
type slot struct {
	public  bool
	surface vocab.Tag // vocab.Paved, vocab.Unpaved or ""
	work    work
}

// metreTerms are what the words of a metre rate say of it.
type metreTerms struct {
	slot
	ground  ground
	stretch text.Range // the metres that it confines itself to: "ab dem 31. Meter"
	isExtra bool       // it is for metres beyond some that are included: "Mehrlänge"
}

func (it *item) readMetreTerms() metreTerms {
	m := metreTerms{ground: it.readGround(), stretch: it.readStretch()}
	m.isExtra = it.near.has(vocab.ExtraLength) || it.own.has(vocab.Further) && !it.own.has(vocab.Dig)
	m.slot = slot{public: m.ground == publicGround, surface: it.readSurface(), work: it.readWork(m.isExtra)}
	return m
}

func (it *item) isPublicRate() bool { return it.metre.public }

// extendsLength reports whether a rate prices metres that the base does not, rather than adding to others.
func (it *item) extendsLength() bool {
	return !it.metre.public && it.metre.work != thickCable && it.metre.work != paving
}

// does returns the test for a rate that pays for some work.
func does(w work) func(*item) bool { return func(it *item) bool { return it.metre.work == w } }

func (it *item) sharesSlot(o *item) bool { return it.metre.slot == o.metre.slot }

func (it *item) readGround() ground {
	for _, t := range slices.Concat(it.own, it.Notes, it.surroundings()) {
		describesBase := t.Has(vocab.Base, vocab.Included) && !it.owns(t)
		if g := groundOf(t); g != asMeasured && !describesBase {
			return g
		}
	}
	if it.Previous != nil && it.Label.Contains("hier", "dort") && groundOf(it.Previous.Text) == privateGround {
		return privateGround
	}
	return asMeasured
}

func (it *item) readStretch() text.Range {
	var r text.Range
	for _, t := range it.near {
		for _, f := range figuresFor(t, model.Metre, it.line()) {
			if f.Range.Low.Valid {
				r = r.Intersect(f.Range)
			}
		}
		if r.IsSet() {
			break
		}
	}
	return r
}

func (it *item) readSurface() vocab.Tag {
	words := it.own
	if it.inTable() {
		words = it.near
	}
	for _, t := range words {
		if t.Has(vocab.AnySurface) || t.Len() > titleTokens && !it.owns(t) {
			break
		}
		if t.Has(vocab.Paved, vocab.Unpaved) {
			return layers{t}.surface()
		}
	}
	return ""
}

func (it *item) readWork(isExtra bool) work {
	key := it.key()
	if end := it.Label.Slice(it.Cell.To, it.Label.To).Index(";"); it.inSentence() && end >= 0 {
		key = layers{it.Label.Slice(it.Label.From, end)} // the next clause has another subject
	}
	switch {
	case key.has(vocab.Own), it.isRowUnderOwnWork(), it.goesOnWithOwnWork():
		return inOwnTrench
	case key.has(vocab.NoDig):
		return cableOnly
	case !isExtra && it.isCrossSectionSurcharge():
		return thickCable
	case key.has(vocab.Dig) && !key.has(vocab.WithDig) && !listsCableAndTrench(it.Label),
		it.isUnderCivilWorks() && !key.has(vocab.Cable):
		return digging
	}
	return allWork
}

// goesOnWithOwnWork reads the 12 € of "Graben Sie selbst, bleiben von den 36 € nur noch 12 € je Meter".
func (it *item) goesOnWithOwnWork() bool {
	return it.inSentence() && it.earlier().Has(vocab.Own) && it.Label.Has(vocab.Only)
}

// isRowUnderOwnWork reports a row under the heading "Eigenleistung" that does not itself say who digs.
func (it *item) isRowUnderOwnWork() bool {
	return it.inTable() && it.headingHas(vocab.Own) && !it.key().has(vocab.NoDig) && !it.near.has(vocab.WithDig)
}

// isCrossSectionSurcharge reads "Zuschlag je Meter ab 4 x 70 mm²".
func (it *item) isCrossSectionSurcharge() bool {
	key := it.key()
	mm2 := rangeOf(byCrossSection, key...)
	return mm2.Low.Valid && it.near.has(vocab.Surcharge) || mm2.IsSet() && key.has(vocab.Surcharge) && !key.has(vocab.Length)
}

// listsCableAndTrench tells "Kabel und Tiefbau" from "Kabelgraben".
func listsCableAndTrench(label text.Text) bool {
	trench := placeOf(label, vocab.Dig)
	return some(label.Hits, func(h vocab.Hit) bool {
		isCable := (h.Tag == vocab.Cable || h.Tag == vocab.Laying || h.Tag == vocab.ExtraLength) && !label.HasAt(h.From, vocab.Dig)
		return isCable && label.Slice(min(h.From, trench), max(h.From, trench)).Contains(andWords...)
	})
}

// settleMetreRates reads each rate's work in the light of the others, and grades the rates of each slot.
func (c *connection) settleMetreRates() []*item {
	rates := c.openOf(metreRate)
	for _, it := range rates {
		it.metre.work = it.workBeside(filter(rates, func(o *item) bool {
			return o != it && o.metre.public == it.metre.public && o.scope.agrees(it.scope)
		}))
	}
	for _, it := range rates {
		if peers := filter(rates, it.sharesSlot); peers[0] == it {
			gradeSlot(peers)
		}
	}
	return rates
}

// workBeside returns what a rate pays for, given the other rates for the same ground.
func (it *item) workBeside(others []*item) work {
	switch m, digsApart := it.metre, some(others, does(digging)); {
	case m.work == allWork && m.surface != "" && some(others, it.continuesDigging):
		return digging
	case it.isPavingSurcharge(others):
		return paving
	case m.work == cableOnly && !digsApart && some(others, does(allWork)):
		return inOwnTrench // "ohne Erdarbeiten" beside "mit Erdarbeiten"
	case m.work == allWork && m.surface == "" && !it.Label.Has(vocab.WithDig) && digsApart:
		return cableOnly
	default:
		return m.work
	}
}

// continuesDigging reads the second price of "Tiefbau 31 €/m in unbefestigtem und 78 €/m in befestigtem Boden".
func (it *item) continuesDigging(o *item) bool {
	return it.inSentence() && o.Row == it.Row && o.Cell.From < it.Cell.From && o.metre.work == digging
}

// isPavingSurcharge tells "Zuschlag für befestigte Oberfläche" from the full rate for paved metres.
func (it *item) isPavingSurcharge(others []*item) bool {
	addsOn := it.Label.Has(vocab.Surcharge, vocab.SurfaceWork, vocab.Additional) && !it.Label.Has(vocab.WithDig, vocab.Length)
	isPlainRate := func(o *item) bool { return o.metre.surface != vocab.Paved && o.metre.work != inOwnTrench }
	isCounterpart := func(o *item) bool {
		return o.metre.surface == vocab.Unpaved && (o.Row == it.Row || o.Label.Has(vocab.Surcharge, vocab.Additional))
	}
	return it.metre.surface == vocab.Paved && addsOn && some(others, isPlainRate) && !some(others, isCounterpart)
}

func gradeSlot(peers []*item) {
	complementJoint(peers)
	for _, it := range peers {
		isOtherCable := func(o *item) bool { return o.scope.agrees(it.scope) && differ(it, o, byCrossSection) }
		if it.metre.work != thickCable && !some(peers, isOtherCable) {
			it.scope = it.scope.without(byCrossSection) // it only describes the standard cable
		}
	}
	grade(peers, ratings...)
}
