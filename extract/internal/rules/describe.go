package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// describe works out which kind of charge a price belongs to, or recognises it as none.
func describe(it *item, multiUtility bool) *item {
	e := it.Entry
	all := it.layers()
	it.per, it.example = it.chargedBy(), all.has(vocab.Example)
	reason := foreign(all)
	if multiUtility && e.VATPercent.Decimal.IsPositive() && e.VATPercent.Decimal.IntPart() < 15 && e.Net.Decimal.IntPart() > 0 {
		reason = "another utility" // electricity has never had the reduced rate
	}
	if e.Product {
		reason = "a worked example"
	}
	if reason == "" {
		it.kind, reason = it.classify()
	}
	if reason != "" {
		it.recognise(reason)
	}
	return it
}

// chargedBy finds the unit that a price is for. Lead-ins and group rows can
// give it to their rows: "Darüber hinaus je kW:".
func (it *item) chargedBy() text.Per {
	if per := it.Label.Per(); per.Unit == text.KWMetre || per.Size.GreaterThan(one) {
		return per
	}
	for _, t := range (layers{it.Cell, it.Column, it.Label}) {
		if per := t.Per(); per.Unit != "" {
			return per
		}
	}
	if unit := it.trailingUnit(); unit != text.Bare {
		return text.Per{Unit: unit}
	}
	if it.Label.Has(vocab.Ditto) && it.Table > 0 {
		return it.Around.Per()
	}
	if it.Label.Has(vocab.Credit) && it.Label.Has(vocab.UnitM) && len(it.Label.In(model.Metre)) == 0 {
		return text.Per{Unit: model.Metre} // "mindert sich der Satz für diese Meter um 15 €"
	}
	if it.Label.Has(vocab.Base, vocab.UnitPiece, vocab.Flat) || len(it.Label.In(model.Dwelling)) > 0 && !it.near().has(vocab.Per) {
		return text.Per{}
	}
	// "je Meter unbefestigt 38 € und befestigt 79 €"
	if per := it.earlier().Per(); it.Table == 0 && per.Unit != "" && it.Label.Has(vocab.Paved, vocab.Unpaved, vocab.Public, vocab.Private, vocab.Own, vocab.Joint, vocab.LowVoltage) {
		return per
	}
	for _, t := range it.near()[len(it.own()):] {
		if per := t.Per(); per.Unit != "" && !t.Has(vocab.Base, vocab.Flat) && (t.Len() < 25 || per.Unit != model.Metre) && (it.Table > 0 || !it.Label.Has(vocab.Connection) && len(feesIn(it.Label)) == 0) {
			return per
		}
	}
	return text.Per{}
}

// trailingUnit finds a column of units that ran into the labels: "Niederspannungsnetz kW".
func (it *item) trailingUnit() model.Unit {
	last := it.Label.To - 1
	unit, _ := it.Label.UnitAt(last)
	inFigure := slices.ContainsFunc(it.Label.Figures, func(f text.Figure) bool { return f.To > last })
	if it.Table == 0 || inFigure || !it.Label.Is(last, "m", "lfm", "meter", "kw", "kva", "we") {
		return text.Bare
	}
	return unit
}

// classify returns the item's kind, or what it is instead. It returns neither
// for a price that nothing explains.
func (it *item) classify() (model.Kind, string) {
	context := topicOf(it.layers()[len(it.own()):])
	if it.Table == 0 {
		// A sentence says much besides its subject, so its heading is the better guide.
		if heading := topicOf(frameTexts(it.Above)); heading != noTopic && heading != costs && heading != various {
			context = heading
		}
	}
	if it.adrift && context == topic(model.BKZ) {
		context = noTopic
	}
	if column := subject(head(it.Column)); column != noTopic && column != topic(model.Connection) {
		context = column
	}
	label := head(it.Label)
	byDemand := it.per.Unit == model.KW || it.per.Unit == model.KVA || it.per.Unit == model.Dwelling
	switch {
	case label.Has(vocab.Supply, vocab.GridUsage) || context == unrelated && len(feesIn(label)) == 0:
		return "", "supply or grid usage"
	case it.Label.Has(vocab.Power) && it.Label.Has(vocab.Utility) && !it.Label.Has(vocab.Joint) && len(feesIn(label)) == 0 && context == topic(model.Connection):
		it.part = bundle
		return model.Connection, ""
	case (label.Has(vocab.FitterHour) || label.Has(vocab.Fitter) && (it.near().has(vocab.Hourly) || it.per.Unit == text.Time)) && !it.Hours.Valid && len(feesIn(label)) == 0:
		return fitterRate, ""
	case label.Has(vocab.Increase) && (label.Has(vocab.BKZ) || byDemand || context == topic(model.BKZ)), context == topic(model.BKZIncrease) && !label.Has(changeTags...):
		return model.BKZIncrease, ""
	case label.Has(vocab.BKZ) || context == topic(model.BKZ) && len(feesIn(label)) == 0 && !label.Has(vocab.Service, vocab.Building, vocab.Failed, vocab.AfterHours, vocab.Rent) || byDemand && (context == costs || context == noTopic):
		return it.classifyBKZ()
	}
	isSurface := it.Label.Has(vocab.Paved, vocab.Unpaved) && context == topic(model.Connection) // which is restored too
	if kind, reason := it.classifyFee(label, context); (kind != "" || reason != "") && !isSurface {
		return kind, reason
	}
	isCredit := (it.Label.Has(vocab.Credit) || it.Negative) && (it.Label.Has(vocab.Own, vocab.Joint) || it.Label.Has(vocab.Dig) && it.per.Unit == model.Metre)
	isPart := label.Has(vocab.Base, vocab.Length) || it.per.Unit == model.Metre
	switch {
	case context == topic(model.Change) && !label.Has(vocab.Service), label.Has(changeTags...) && !isCredit && !(isSurface && isPart) && !(isPart && it.Table == 0):
		return model.Change, ""
	case label.Has(vocab.Service) && !isCredit && !label.Has(vocab.Base, vocab.Length):
		return "", "another service"
	case context == topic(model.Connection) || context == costs || isCredit:
		return model.Connection, ""
	case label.Has(vocab.Optional, vocab.Surcharge) && !isPart:
		return "", "an optional extra"
	case context == noTopic && (isPart || label.Has(vocab.Connection)), label.Has(vocab.Building) && label.Has(vocab.Connection):
		return model.Connection, ""
	case context != noTopic || label.Has(vocab.Failed, vocab.AfterHours, vocab.Optional):
		return "", "another service"
	}
	return "", ""
}

// fitterRate is the kind of a price for a fitter's hour, which fees may refer to.
const fitterRate model.Kind = "fitter's hour"

func (it *item) classifyBKZ() (model.Kind, string) {
	switch own := it.own(); {
	case it.near().has(vocab.Temporary) && !own.has(vocab.UnitKW, vocab.UnitKVA, vocab.UnitDwelling, vocab.UnitA):
		return "", "BKZ of a temporary connection"
	case own.has(vocab.Station) && !own.has(vocab.LowVoltage):
		return "", "another grid level"
	case own.has(vocab.Interruptible):
		return "", "BKZ of interruptible load"
	case own.has(changeTags...) && it.per.Unit == "":
		return model.Change, ""
	case it.layers().has(vocab.Reinforcement) && topicOf(frameTexts(it.Above)) == topic(model.Change):
		return model.Change, ""
	}
	return model.BKZ, ""
}

func (it *item) classifyFee(label text.Text, context topic) (model.Kind, string) {
	kinds := feesIn(label)
	// Of two label columns, the second is the more exact.
	if last := label.Index(";"); last >= 0 && it.Table > 0 && !label.Has(vocab.Temporary) && len(feesIn(label.Slice(last, label.To))) > 0 {
		kinds = feesIn(label.Slice(last, label.To))
	}
	if len(kinds) == 0 && label.Has(vocab.Visit) && !label.Has(vocab.Failed, vocab.Service) && it.layers().has(vocab.Arrears, vocab.Dunning, vocab.Collection) {
		kinds = []model.Kind{model.Collection}
	}
	if label.Has(vocab.Notice) && (len(kinds) == 0 || kinds[0] != model.Dunning) && !(slices.Contains(kinds, model.Dunning) && startsWith(label, vocab.Dunning)) {
		return "", "a notice or cancellation"
	}
	// "Ersatz der Sicherung nach Sperrung" and "Grundbetrag ohne Inbetriebsetzung" only mention a fee.
	if len(kinds) > 0 && it.Table > 0 && startsWith(label, vocab.Service, vocab.Base, vocab.Reinforcement) && !label.Has(vocab.Temporary) &&
		(!startsWith(label, vocab.Base) || context == topic(model.Connection) && label.Has(vocab.Connection)) {
		kinds = nil
	}
	switch inherited := slices.Contains(model.FeeKinds(), model.Kind(context)); {
	case context == topic(model.TemporaryConnection) && (len(kinds) == 0 || kinds[0] == model.Commissioning && !label.Has(vocab.Installation)) && !startsWith(label, vocab.Service):
		return model.TemporaryConnection, ""
	case len(kinds) > 0:
		return kinds[0], ""
	case it.Around.Len() > 0 && len(feesIn(it.earlier())) > 0 && label.Has(vocab.AfterHours, vocab.Repeated, vocab.Standard, vocab.Ditto, vocab.Special):
		kinds = feesIn(it.earlier())
		return kinds[0], ""
	case inherited && !label.Has(vocab.Service, vocab.Optional) && !label.Has(changeTags...):
		return model.Kind(context), ""
	}
	return "", ""
}

// earlier returns the words that a shortened label leans on: the row that a
// "ditto" refers to, or its sentence up to the label.
func (it *item) earlier() text.Text {
	if it.Table > 0 {
		return it.Around
	}
	return it.Around.Slice(it.Around.From, it.Label.From)
}

// startsWith reports whether the first word that names a service has one of the tags.
func startsWith(label text.Text, tags ...vocab.Tag) bool {
	all := slices.Concat(changeTags, tags, []vocab.Tag{vocab.Service, vocab.Base, vocab.Notice})
	for _, fee := range feeTags {
		all = append(all, fee.tag)
	}
	first, found := label.First(all...)
	return found && label.HasAt(first.From, tags...)
}
