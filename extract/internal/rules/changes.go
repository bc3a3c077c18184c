package rules

import (
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// changes keeps the prices for work on an existing connection, which are shown and never summed.
func (b *builder) changes() {
	for _, it := range b.open(model.Change) {
		onConnection := it.near.has(vocab.Connection, vocab.Overhead, vocab.Cable, vocab.Component)
		if !onConnection || !it.isLump() || it.rate == nil || it.Dash {
			it.setAside(otherService)
			continue
		}
		b.charge(it, model.Charge{Role: model.Variant, Item: it.change(), When: onLine(it.own.line()).conditions()})
	}
}

func (it *item) change() model.Item {
	switch it.all.which(changeTags...) {
	case vocab.Relocation:
		return model.ItemRelocation
	case vocab.Removal:
		return model.ItemRemoval
	default:
		return model.ItemReinforcement
	}
}
