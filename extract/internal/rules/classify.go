package rules

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A verdict is the kind of a price, or why it is set aside. The zero verdict says that nothing explains it.
type verdict struct {
	kind   model.Kind
	reason reason
}

// describe works out which kind of charge a price belongs to, or sets it aside.
func (it *item) describe(headings themes, multiUtility bool) {
	var v verdict
	switch foreign := it.all.foreign(); {
	case it.Product:
		v.reason = workedExample
	case it.isPowerFactor():
		v.reason = powerFactor
	case multiUtility && it.hasReducedVAT():
		v.reason = otherUtility
	case foreign != "":
		v.reason = foreign
	default:
		v = newClassifier(it, headings).classify()
	}
	if it.kind = v.kind; v.reason != "" {
		it.setAside(v.reason)
	}
}

// isPowerFactor reads the "0,95" of cos φ, which looks like money.
func (it *item) isPowerFactor() bool {
	return it.Around.Has(vocab.CosPhi) && !it.Cell.Has(vocab.Euro) && couldBeCosPhi(it.Plain.Decimal)
}

// hasReducedVAT reports whether net and gross differ by a rate that electricity has never had.
func (it *item) hasReducedVAT() bool {
	const leastStandardRate = 15
	percent := it.VATPercent.Decimal
	return percent.IsPositive() && percent.IntPart() < leastStandardRate && it.Net.Decimal.IntPart() > 0
}

// A classifier weighs a price's label against its context.
type classifier struct {
	*item
	section topic // of the frames over it
	context topic // of the best guide among its column, sentence and section
}

func newClassifier(it *item, headings themes) classifier {
	c := classifier{item: it, section: headings.topicUnder(it.Above, theme{})}
	if it.inSentence() && c.section != noTopic && c.section != costs && c.section != various {
		c.context = c.section // a sentence says much besides its subject
	} else {
		c.context = headings.topicUnder(it.Above, themeOf(it.Around))
	}
	if c.context == noTopic && it.paragraphSubject() == bkzTopic && !it.head.Has(vocab.Connection, vocab.Base, vocab.Length) {
		c.context = bkzTopic // "Der Baukostenzuschuss richtet sich nach … Bei 63 A beträgt er 410 €."
	}
	if it.adrift && c.context == bkzTopic {
		c.context = noTopic
	}
	if column := subjectOf(it.Column); column != noTopic && column != connectionTopic {
		c.context = column
	}
	return c
}

// paragraphSubject returns the subject of the last of the few sentences before the item's that has one.
func (it *item) paragraphSubject() topic {
	for _, t := range it.sentencesBefore() {
		if subject := subjectOf(t); subject != noTopic {
			return subject
		}
	}
	return noTopic
}

// classify tries the kinds from the most distinct wording to the least.
func (c classifier) classify() verdict {
	switch {
	case c.isSupply():
		return verdict{reason: supplyOrUsage}
	case c.isBundle():
		c.part = bundle
		return verdict{kind: model.Connection}
	case c.isWage():
		c.wage = true
		return verdict{}
	case c.isIncrease():
		return verdict{kind: model.BKZIncrease}
	case c.isBKZ():
		return c.classifyBKZ()
	}
	if v := c.classifyFee(); v != (verdict{}) && !c.isSurface() {
		return v
	}
	return c.classifyWork()
}

func (c classifier) isSupply() bool {
	forFee := namesFee(c.head) && c.per.Unit != text.Time // a yearly sum is none, whatever its sentence mentions
	return c.head.Has(vocab.Supply, vocab.GridUsage) || c.context == unrelated && !forFee
}

// isBundle reads "Strom, Gas und Wasser 7.796 €".
func (c classifier) isBundle() bool {
	return c.context == connectionTopic && hasAll(c.Label, vocab.Power, vocab.Utility) &&
		!c.Label.Has(vocab.Joint) && !namesFee(c.head)
}

// isWage reads "Monteurstunde 58 €", and "Monteur" among hourly rates.
func (c classifier) isWage() bool {
	byTheHour := c.head.Has(vocab.Fitter) && (c.near.has(vocab.Hourly) || c.per.Unit == text.Time)
	return (c.head.Has(vocab.FitterHour) || byTheHour) && !c.Hours.Valid && !namesFee(c.head)
}

func (c classifier) goesByDemand() bool { return c.isPerDemand() || c.isPerDwelling() }

func (c classifier) isIncrease() bool {
	if c.context == increaseTopic && !namesChange(c.head) {
		return true
	}
	return c.head.Has(vocab.Increase) && (c.head.Has(vocab.BKZ) || c.goesByDemand() || c.context == bkzTopic)
}

func (c classifier) isBKZ() bool {
	if c.head.Has(vocab.BKZ) {
		return true
	}
	if c.context == bkzTopic {
		if c.isPerMetre() && c.creditsConnection() {
			return false
		}
		return !namesFee(c.head) && !c.head.Has(vocab.Service, vocab.Building, vocab.Failed, vocab.AfterHours, vocab.Rent)
	}
	return c.goesByDemand() && (c.context == costs || c.context == noTopic)
}

func (c classifier) classifyBKZ() verdict {
	switch {
	case c.near.has(vocab.Temporary) && !c.own.has(vocab.UnitKW, vocab.UnitKVA, vocab.UnitDwelling, vocab.UnitA):
		return verdict{reason: bkzOfTemporary}
	case c.own.has(vocab.Station) && !c.own.has(vocab.LowVoltage):
		return verdict{reason: otherLevel}
	case c.own.has(vocab.Interruptible):
		return verdict{reason: bkzOfInterruptible}
	case c.own.has(changeTags...) && c.isLump(), c.section == changeTopic && c.all.has(vocab.Reinforcement):
		return verdict{kind: model.Change}
	}
	return verdict{kind: model.BKZ}
}

// isSurface tells the "Wiederherstellung" of paving from that of the supply.
func (c classifier) isSurface() bool {
	return c.context == connectionTopic && c.Label.Has(vocab.Paved, vocab.Unpaved)
}

// classifyWork decides among a new connection, work on an existing one, and other services.
func (c classifier) classifyWork() verdict {
	switch label := c.head; {
	case c.isChange():
		return verdict{kind: model.Change}
	case label.Has(vocab.Service) && !c.creditsConnection() && !label.Has(vocab.Base, vocab.Length):
		return verdict{reason: otherService}
	case c.context == connectionTopic || c.context == costs || c.creditsConnection():
		return verdict{kind: model.Connection}
	case label.Has(vocab.Optional, vocab.Surcharge) && !c.isBaseOrLength():
		return verdict{reason: anOptionalExtra}
	case c.context == noTopic && (c.isBaseOrLength() || label.Has(vocab.Connection) || hasAll(label, vocab.Component, vocab.Additional)),
		hasAll(label, vocab.Building, vocab.Connection):
		return verdict{kind: model.Connection}
	case c.context != noTopic || label.Has(vocab.Failed, vocab.AfterHours, vocab.Optional):
		return verdict{reason: otherService}
	}
	return verdict{}
}

func (c classifier) isChange() bool {
	if c.context == changeTopic && !c.head.Has(vocab.Service) {
		// "Eigenleistung und Änderungen" heads the credits for a new connection too.
		return !c.creditsConnection() || !c.all[len(c.own):].has(vocab.Own, vocab.Credit, vocab.Joint)
	}
	// Building a connection also removes paving, and a sentence may name a change in passing.
	inPassing := c.isBaseOrLength() && (c.isSurface() || c.inSentence())
	return namesChange(c.head) && !c.creditsConnection() && !inPassing
}

// creditsConnection reports a credit for own work or joint laying, which belongs to the connection wherever it stands.
func (c classifier) creditsConnection() bool {
	return (c.Label.Has(vocab.Credit) || c.Negative || c.isPerMetre() && c.Label.Has(vocab.Own)) &&
		(c.Label.Has(vocab.Own, vocab.Joint) || c.Label.Has(vocab.Dig) && c.isPerMetre())
}

func (c classifier) isBaseOrLength() bool {
	return c.head.Has(vocab.Base, vocab.Length) || c.isPerMetre()
}

// setAsideFormerPrices sets aside a price that the document says ended before it took effect.
func (b *builder) setAsideFormerPrices() {
	hasEnded := func(t text.Text) bool {
		dates := t.In(text.Date)
		last := len(dates) - 1
		return last >= 0 && dates[last].Date < b.ValidFrom && justBefore(t, dates[last]).Has(vocab.UpTo)
	}
	for _, it := range b.items {
		if it.isOpen() && (some(it.own, hasEnded) || it.inSentence() && it.isReplaced()) {
			it.setAside(formerPrice)
		}
	}
}

// isReplaced reads the 66 € of "steigt von 66 € auf 74 €" and "74 € statt bisher 66 €".
func (it *item) isReplaced() bool {
	before := it.Cell.From - 1
	return it.Around.Is(before, "bisher", "bislang") || it.Around.Is(before, "von") && it.Around.Is(it.Cell.To, "auf")
}
