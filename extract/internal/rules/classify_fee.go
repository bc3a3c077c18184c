package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// classifyFee returns the fee that a price is for, or the zero verdict.
func (c classifier) classifyFee() verdict {
	named := c.namedFees()
	if c.isNotice(named) {
		return verdict{reason: notice}
	}
	if c.onlyMentionsFee() {
		named = nil
	}
	switch {
	case c.servesTemporary(named):
		return verdict{kind: model.TemporaryConnection}
	case len(named) > 0:
		return verdict{kind: named[0]}
	case c.variesEarlierFee():
		return verdict{kind: feesIn(c.earlier())[0]}
	case isFee(model.Kind(c.context)) && !c.head.Has(vocab.Service, vocab.Optional) && !namesChange(c.head):
		return verdict{kind: model.Kind(c.context)}
	}
	return verdict{}
}

// namedFees returns the fees in the label.
func (c classifier) namedFees() []model.Kind {
	label := c.head
	if c.inSentence() && !label.Has(vocab.Temporary) {
		// "Wird die Sperrung abgewendet, fällt ein Inkassoentgelt von 25 € an."
		if own := label.Slice(c.Around.PartAt(c.Cell.From).From, c.Cell.From); namesFee(own) && label.Slice(label.From, own.From).Contains(",") {
			return feesIn(own)
		}
		if fees := c.feesReferredTo(); len(fees) == 1 && !namesFee(label) {
			return fees
		}
	}
	if exact := c.exactLabel(); namesFee(exact) && !label.Has(vocab.Temporary) {
		return feesIn(exact)
	}
	// "Einsatz eines Beauftragten" under "Zahlungsverzug"
	isVisit := !namesFee(label) && label.Has(vocab.Visit) && !label.Has(vocab.Failed, vocab.Service)
	if isVisit && c.all.has(vocab.Arrears, vocab.Dunning, vocab.Collection) {
		return []model.Kind{model.Collection}
	}
	return feesIn(label)
}

// feesReferredTo returns the fees of the sentence before, for "Dafür berechnen wir 52 €".
func (it *item) feesReferredTo() []model.Kind {
	refers := it.Label.Is(it.Around.From, "dafur", "hierfur") || it.Label.Is(it.Around.From, "sie", "das") && it.Label.Contains("kostet")
	if s := it.Previous; refers && s != nil && !s.Priced && !s.Has(vocab.Failed, vocab.Notice, vocab.AfterHours, vocab.Special, vocab.Service) {
		return feesIn(s.Text)
	}
	return nil
}

// exactLabel returns the label without the first of several label columns, which only names the group.
func (it *item) exactLabel() text.Text {
	if cut := it.head.Index(";"); cut >= 0 && it.inTable() {
		return it.head.Slice(cut, it.head.To)
	}
	return it.head
}

// isNotice tells "Ankündigung der Sperrung" from "Mahnung mit Sperrandrohung", which is a reminder.
func (c classifier) isNotice(named []model.Kind) bool {
	at := slices.Index(named, model.Dunning)
	isReminder := at == 0 || at > 0 && c.isChiefly(vocab.Dunning)
	return c.head.Has(vocab.Notice) && !isReminder
}

// onlyMentionsFee reads "Ersatz der Sicherung nach Sperrung" and "Grundbetrag Anschluss ohne Inbetriebsetzung".
func (c classifier) onlyMentionsFee() bool {
	switch {
	case c.inSentence() || c.head.Has(vocab.Temporary):
		return false
	case c.exactLabel().From > c.head.From && opensWith(c.exactLabel(), serviceTags, feeTags...):
		return false // the first column only names the group
	case c.isChiefly(vocab.Base):
		return c.context == connectionTopic && c.head.Has(vocab.Connection)
	}
	return c.isChiefly(vocab.Service, vocab.Reinforcement)
}

// servesTemporary reads "In- und Außerbetriebnahme" under "Baustrom".
func (c classifier) servesTemporary(named []model.Kind) bool {
	noFeeOfItsOwn := len(named) == 0 || named[0] == model.Commissioning && !c.head.Has(vocab.Installation)
	return c.context == temporaryTopic && noFeeOfItsOwn && !c.isChiefly(vocab.Service)
}

// variesEarlierFee reads the second price of "Sperrung 45 €, außerhalb der Dienstzeit 90 €".
func (c classifier) variesEarlierFee() bool {
	return c.head.Has(vocab.AfterHours, vocab.Repeated, vocab.Standard, vocab.Ditto, vocab.Special) && namesFee(c.earlier())
}

var serviceTags = slices.Concat(feeTags, changeTags, []vocab.Tag{vocab.Service, vocab.Base, vocab.Notice})

// isChiefly reports whether the label's first word that names a service has one of the tags.
func (c classifier) isChiefly(tags ...vocab.Tag) bool { return opensWith(c.head, serviceTags, tags...) }
