package rules

import (
	"slices"

	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// standardFee charges the standard case of a fee, and keeps the other candidates as variants.
func (b *builder) standardFee(candidates []*item) {
	best := likeliestStandard(candidates)
	// Prices graded by fuse stay apart; the smallest is the standard one.
	for _, it := range best {
		it.scope.ranges[byFuse] = rangeOf(byFuse, it.key()...)
		it.scope.ranges[byDemand] = rangeOf(byDemand, it.key()...)
	}
	grade(best, byFuse, byDemand)
	best, apart := distinct(best)
	for _, it := range candidates {
		switch {
		case it.Dash:
			it.setAside(notOffered)
		case !it.isOpen():
		case !slices.Contains(best, it):
			b.charge(it, model.Charge{Role: model.Variant, Item: model.ItemSpecial})
		case apart:
			b.charge(it, model.Charge{
				Role: model.Base, Item: model.ItemStandard, When: it.scope.conditions(), Fallback: it.Hours.Valid,
			})
		}
	}
	if !apart {
		b.block(nil, best...)
	}
}

// likeliestStandard narrows the candidates down by each preference in turn that some of them meet.
func likeliestStandard(candidates []*item) []*item {
	best := candidates
	for _, prefer := range []func(*item) bool{
		(*item).isInEuros,
		(*item).isOffered,
		(*item).isForElectricity,
		not((*item).isChangeOnly),
		not((*item).needsBuildingWork),
		not((*item).isPerMeterFitted),
		(*item).followsInterruption,
		(*item).isCalledStandard,
		(*item).namesFeeOrFuse,
		(*item).inTable,
		func(it *item) bool { return !it.elaboratesOn(candidates) },
	} {
		if kept := filter(best, prefer); len(kept) > 0 {
			best = kept
		}
	}
	return best
}

func (it *item) isInEuros() bool        { return !it.Hours.Valid }
func (it *item) isOffered() bool        { return !it.Dash }
func (it *item) isForElectricity() bool { return it.own.has(vocab.Power) || !it.own.has(vocab.Utility) }
func (it *item) isForFairsOnly() bool   { return it.Label.Has(vocab.Fair) && !it.Label.Has(vocab.Site) }
func (it *item) isPerMeterFitted() bool { return it.Label.Has(vocab.PerMeter) }
func (it *item) isCalledStandard() bool { return it.own.has(vocab.Standard) }

// followsInterruption tells the reconnection under § 24 NAV from switching something else back on.
func (it *item) followsInterruption() bool {
	return it.kind == model.Reconnection && it.all.has(vocab.Disconnection, vocab.Arrears)
}

// isChangeOnly tells "Abbau des Baustromanschlusses" from "Aufbau und Abbau".
func (it *item) isChangeOnly() bool { return namesChange(it.head) && !it.Label.Contains(andWords...) }

func (it *item) needsBuildingWork() bool {
	return it.Label.Has(vocab.Dig, vocab.WithDig, vocab.Overhead, vocab.Station, vocab.Rent)
}

func (it *item) namesFeeOrFuse() bool {
	return it.Label.HasFigure(model.Ampere) || slices.Contains(feesIn(it.Label), it.kind)
}

// elaboratesOn reports whether a shorter label comes before the item's own.
// Sheets list the ordinary case first, and say more words of the others.
func (it *item) elaboratesOn(others []*item) bool {
	return !it.Label.HasFigure(model.Ampere, model.KW) && some(others, func(o *item) bool {
		return o.Order < it.Order && o.Table == it.Table && o.Label.Len() < it.Label.Len()
	})
}
