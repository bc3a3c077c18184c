package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// fees picks the standard price of each of the six fees, and keeps the others as variants.
func (b *builder) fees() {
	for _, it := range b.open(fitterRate) {
		if it.rate == nil || it.own().has(vocab.AfterHours, vocab.Surcharge) {
			it.recognise("another service")
			continue
		}
		it.use, it.reason = model.Used, string(fitterRate)
		b.define(model.ParamFitterHour, it.rate, nil, it.Evidence)
	}
	b.shareCombinedFees()
	for _, kind := range model.FeeKinds() {
		var plain []*item
		for _, it := range b.open(kind) {
			if variant := it.variant(); variant != "" {
				b.charge(it, model.Charge{Role: model.Variant, Item: variant})
			} else {
				plain = append(plain, it)
			}
		}
		b.standardFee(plain)
		if len(plain) == 0 && !b.freeFee(kind) {
			b.unpricedFee(kind)
		}
	}
}

// shareCombinedFees gives a price for "Unterbrechung oder Wiederherstellung, je Einsatz" to both.
func (b *builder) shareCombinedFees() {
	for _, it := range slices.Concat(b.open(model.Disconnection), b.open(model.Reconnection)) {
		if it.isCombined() && it.isEach() {
			twin := *it
			if twin.kind = model.Disconnection; it.kind == model.Disconnection {
				twin.kind = model.Reconnection
			}
			twin.vatFree = b.isVATFree(&twin)
			b.twins = append(b.twins, &twin)
		}
	}
}

func (it *item) isCombined() bool {
	label := head(it.Label)
	if cell := label.Index(";"); cell >= 0 && it.Table > 0 {
		label = label.Slice(cell, label.To)
	}
	off, found := label.First(vocab.Disconnection)
	on, also := label.First(vocab.Reconnection)
	return found && also && (off.From == on.From || label.PartAt(off.From).From != label.PartAt(on.From).From || label.Slice(min(off.To, on.To), max(off.From, on.From)).Index("/") >= 0)
}

func (it *item) isEach() bool {
	return it.Label.Index("oder", "bzw", "je", "jeweils", "pro") >= 0 || it.Hours.Valid
}

// variant says which other case than the standard one a fee is for, or returns "".
func (it *item) variant() model.Item {
	label := it.Label
	own := layers{label, it.Column}
	if group := heading(it.Above); it.Table > 0 && group != nil && len(feesIn(group.Text)) <= 1 && len(group.Parts()) == 1 && !group.Has(vocab.Miscellaneous) {
		own = append(own, group.Text) // such as "außerhalb der Arbeitszeit"
	}
	first, _ := label.First(vocab.Standard, vocab.Repeated)
	temporary := it.kind == model.TemporaryConnection
	switch {
	case own.has(vocab.AfterHours):
		return model.ItemAfterHours
	case own.has(vocab.Failed) && (it.Table > 0 || label.Index("auch") < 0):
		return model.ItemFailedAttempt
	case own.has(vocab.Special, vocab.Surcharge, vocab.Credit, vocab.Optional) && !temporary, it.isCombined() && !it.isEach():
		return model.ItemSpecial
	case first.Tag == vocab.Repeated && (it.kind != model.Dunning || label.Index("erneute", "erneuten") < 0):
		return model.ItemRepeated
	case it.per.Unit == model.Metre || it.per.Unit == text.Time && !it.Hours.Valid || it.per.Unit == model.KW:
		return model.ItemSpecial
	case temporary && (own.has(vocab.Special, vocab.Surcharge, vocab.Credit, vocab.Relocation) || head(label).Has(vocab.Rent, vocab.Reinforcement)):
		return model.ItemSpecial
	}
	return ""
}

// standardFee narrows several candidates down to one, by the first preference that tells them apart.
func (b *builder) standardFee(candidates []*item) {
	if len(candidates) == 0 {
		return
	}
	kind := candidates[0].kind
	preferences := []func(*item) bool{
		func(it *item) bool { return !it.Hours.Valid },
		func(it *item) bool { return !it.Dash },
		func(it *item) bool { return it.own().has(vocab.Power) || !it.own().has(vocab.Utility) },
		func(it *item) bool { return !it.Label.Has(vocab.Fair) || it.Label.Has(vocab.Site) },
		func(it *item) bool {
			return !head(it.Label).Has(changeTags...) || it.Label.Index("und", "/", "sowie", "+") >= 0
		},
		func(it *item) bool {
			return !it.Label.Has(vocab.Dig, vocab.WithDig, vocab.Overhead, vocab.Station, vocab.Rent)
		},
		func(it *item) bool { return !it.Label.Has(vocab.PerMeter) },
		func(it *item) bool { return it.own().has(vocab.Standard) },
		func(it *item) bool {
			return len(it.Label.In(model.Ampere)) > 0 || slices.Contains(feesIn(it.Label), kind)
		},
		func(it *item) bool { return it.Table > 0 },
		// Sheets list the ordinary case first, and say more words of the others.
		func(it *item) bool {
			return len(it.Label.In(model.Ampere, model.KW)) > 0 || !slices.ContainsFunc(candidates, func(o *item) bool { return o.Order < it.Order && o.Table == it.Table && o.Label.Len() < it.Label.Len() })
		},
	}
	best := candidates
	for _, prefer := range preferences {
		if kept := filter(best, prefer); len(kept) > 0 {
			best = kept
		}
	}
	// Prices graded by fuse stay apart; the smallest is the standard one.
	for _, it := range best {
		for _, d := range []dimension{byFuse, byDemand} {
			it.scope.ranges[d] = rangeOf(layers{it.Label, it.Column}, d, "")
		}
	}
	grade(best, byFuse, byDemand)
	best, clear := distinct(best)
	for _, it := range candidates {
		switch {
		case it.Dash:
			it.recognise("not offered")
		case it.use != "":
		case !slices.Contains(best, it):
			b.charge(it, model.Charge{Role: model.Variant, Item: model.ItemSpecial})
		case clear:
			b.charge(it, model.Charge{Role: model.Base, Item: model.ItemStandard, When: it.scope.conditions(), Fallback: it.Hours.Valid})
		}
	}
	if !clear {
		b.block(nil, best...)
	}
}

// freeFee records that a fee's standard case costs nothing, or is part of the connection price.
func (b *builder) freeFee(kind model.Kind) bool {
	for _, s := range b.statements {
		part := s.Parts()[0]
		kinds := feesIn(part)
		included := kind == model.Commissioning && part.Has(vocab.Included) && part.Has(vocab.Base, vocab.Flat, vocab.Connection, vocab.Money) && part.Index("enthalten", "inbegriffen", "abgegolten") >= 0
		if len(kinds) == 1 && kinds[0] == kind && !s.Heading && (part.Has(vocab.Gratis) || included) && len(part.In(model.Euro)) == 0 &&
			!part.Has(vocab.Not, vocab.Excluded, vocab.Special, vocab.AfterHours, vocab.Repeated, vocab.Notice, vocab.Failed, vocab.BKZ) {
			b.add(model.Charge{Kind: kind, Role: model.Exemption, Item: model.ItemWaived, Fallback: true, Evidence: []model.Evidence{s.Evidence}})
			return true
		}
	}
	return false
}

// unpricedFee records that a fee is billed at cost or quoted on request.
func (b *builder) unpricedFee(kind model.Kind) {
	for _, s := range b.statementsAbout(kind) {
		status := unpricedStatus(s.Text)
		if status != "" && !s.Has(vocab.AfterHours, vocab.Special, vocab.Failed, vocab.Larger, vocab.PriceSheet, vocab.Flat) {
			b.add(model.Charge{Kind: kind, Role: model.Base, Item: model.ItemIndividualAmount, Status: status, Fallback: true, Evidence: []model.Evidence{s.Evidence}})
			return
		}
	}
}

// changes keeps the prices for work on an existing connection, which are shown and never summed.
func (b *builder) changes() {
	for _, it := range b.open(model.Change) {
		c := model.Charge{Role: model.Variant, Item: model.ItemReinforcement}
		switch it.layers().which(changeTags...) {
		case vocab.Relocation:
			c.Item = model.ItemRelocation
		case vocab.Removal:
			c.Item = model.ItemRemoval
		default:
		}
		if !it.near().has(vocab.Connection, vocab.Overhead, vocab.Cable, vocab.Component) || it.per.Unit != "" || it.rate == nil || it.Dash {
			it.recognise("another service")
			continue
		}
		it.scope.choose(model.InLine, lineOf(it.own()))
		c.When = it.scope.conditions()
		b.charge(it, c)
	}
}
