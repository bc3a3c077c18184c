package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// fees picks the standard price of each of the six fees, and keeps the others as variants.
func (b *builder) fees(vatFree exemptions) {
	b.defineWage()
	shared := b.shareCombinedFees(vatFree)
	for _, kind := range model.FeeKinds() {
		var candidates []*item
		for _, it := range append(b.open(kind), shared[kind]...) {
			if variant := it.variant(); variant != "" {
				b.charge(it, model.Charge{Role: model.Variant, Item: variant})
			} else {
				candidates = append(candidates, it)
			}
		}
		if len(candidates) > 0 {
			b.standardFee(candidates)
		} else {
			b.feeWithoutPrice(kind)
		}
	}
}

// defineWage records the price of a fitter's hour within working hours.
func (b *builder) defineWage() {
	for _, it := range b.items {
		switch {
		case !it.wage || !it.isOpen():
		case it.rate == nil || it.own.has(vocab.AfterHours, vocab.Surcharge):
			it.setAside(otherService)
		default:
			it.use, it.reason = model.Used, fittersHour
			b.define(model.ParamFitterHour, it.rate, nil, it.Evidence)
		}
	}
}

// shareCombinedFees copies a price for "Unterbrechung oder Wiederherstellung, je Einsatz" to the other of the two.
func (b *builder) shareCombinedFees(vatFree exemptions) map[model.Kind][]*item {
	shared := map[model.Kind][]*item{}
	share := func(from, to model.Kind) {
		for _, it := range b.open(from) {
			if it.isOffAndOn() && it.isForEach() {
				twin := *it
				twin.kind = to
				twin.vatFree = vatFree.cover(&twin)
				shared[to] = append(shared[to], &twin)
			}
		}
	}
	share(model.Disconnection, model.Reconnection)
	share(model.Reconnection, model.Disconnection)
	return shared
}

// isOffAndOn tells "Sperrung und Entsperrung" from "Wiederherstellung der gesperrten Anlage".
func (it *item) isOffAndOn() bool {
	label := it.exactLabel()
	off, isOff := label.First(vocab.Disconnection)
	on, isOn := label.First(vocab.Reconnection)
	if !isOff || !isOn {
		return false
	}
	between := label.Slice(min(off.To, on.To), max(off.From, on.From))
	return off.From == on.From || areListed(label, off, on) || between.Contains("/")
}

// isForEach reports whether a price for two services is for each of them, not for both together.
func (it *item) isForEach() bool {
	return it.Label.Contains("oder", "bzw", "je", "jeweils", "pro") || it.Hours.Valid
}

// variant says which other case than the standard one a fee is for, or returns "".
func (it *item) variant() model.Item {
	words := it.key()
	if it.headingNamesCase() {
		words = append(words, it.heading.Text)
	}
	switch {
	case words.has(vocab.AfterHours):
		return model.ItemAfterHours
	case words.has(vocab.Failed) && (it.inTable() || !it.Label.Contains("auch")): // "fällt auch an, wenn … scheitert"
		return model.ItemFailedAttempt
	case it.kind != model.TemporaryConnection && words.has(vocab.Special, vocab.Surcharge, vocab.Credit, vocab.Optional),
		it.isOffAndOn() && !it.isForEach():
		return model.ItemSpecial
	case it.isRepeat():
		return model.ItemRepeated
	case it.isPerMetre() || it.per.Unit == model.KW || it.per.Unit == text.Time && !it.Hours.Valid:
		return model.ItemSpecial
	case it.kind == model.TemporaryConnection && it.isForFairsOnly():
		return model.ItemSpecial
	case it.kind == model.TemporaryConnection &&
		(words.has(vocab.Special, vocab.Surcharge, vocab.Credit, vocab.Relocation) || it.head.Has(vocab.Rent, vocab.Reinforcement)):
		return model.ItemSpecial
	}
	return ""
}

// headingNamesCase reports whether a row's heading is about one case of one fee, such as "außerhalb der Arbeitszeit".
func (it *item) headingNamesCase() bool {
	h := it.heading
	return it.inTable() && h != nil && !h.Has(vocab.Miscellaneous) && len(feesIn(h.Text)) <= 1 && len(h.Parts()) == 1
}

// isRepeat reads "jede weitere Mahnung". An "erneute Zahlungsaufforderung" is the first reminder.
func (it *item) isRepeat() bool {
	isFirstReminder := it.kind == model.Dunning && it.Label.Contains("erneute", "erneuten")
	return firstOf(it.Label, vocab.Standard, vocab.Repeated) == vocab.Repeated && !isFirstReminder
}

// feeWithoutPrice records that a fee's standard case costs nothing, or is billed at cost or quoted on request.
func (b *builder) feeWithoutPrice(kind model.Kind) {
	if s, found := find(b.statements, func(s *statement) bool { return s.waivesFee(kind) }); found {
		b.add(model.Charge{Kind: kind, Role: model.Exemption, Item: model.ItemWaived, Fallback: true, Evidence: s.cite()})
		return
	}
	declinesStandardCase := func(s *statement) bool {
		return s.declines() && !s.Heading && !s.Has(vocab.AfterHours, vocab.Special, vocab.Failed, vocab.Larger, vocab.PriceSheet, vocab.Flat)
	}
	about := b.statementsAbout(kind)
	if kind == model.TemporaryConnection {
		about = slices.Concat(about, filter(b.statements, (*statement).continuesOnTemporary))
	}
	if s, found := find(about, declinesStandardCase); found {
		b.add(asFallback(model.Charge{Kind: kind, Item: model.ItemIndividualAmount, Status: s.status, Evidence: s.cite()}))
	}
}

// continuesOnTemporary reads "Montage und Demontage …" right after a sentence on temporary connections.
func (s *statement) continuesOnTemporary() bool {
	return s.follows(vocab.Temporary) && s.Has(vocab.Removal) && !s.Has(vocab.Connection)
}

// waivesFee reads "Die Mahnung ist kostenlos" and "Die Inbetriebsetzung ist im Grundbetrag enthalten".
func (s *statement) waivesFee(kind model.Kind) bool {
	if s.Heading || !s.Has(vocab.Gratis, vocab.Covered) || !namesFee(s.Text) {
		return false
	}
	clause := s.Parts()[0]
	inConnectionPrice := kind == model.Commissioning && clause.Has(vocab.Covered) &&
		clause.Has(vocab.Base, vocab.Flat, vocab.Connection, vocab.Money)
	isQualified := clause.HasFigure(model.Euro) ||
		clause.Has(vocab.Not, vocab.Excluded, vocab.Special, vocab.AfterHours, vocab.Repeated, vocab.Notice, vocab.Failed, vocab.BKZ)
	return slices.Equal(feesIn(clause), []model.Kind{kind}) && (clause.Has(vocab.Gratis) || inConnectionPrice) && !isQualified
}
