package rules

import (
	"slices"

	"navatlas/model"
)

// The assemblers compare every price of a kind with every other, and a
// connection's bases with every metre rate. These bounds keep that quick on any
// input. Past one, the price of that kind is unreadable and the others stand.
const (
	maxPrices = 250  // of one kind in one document
	maxRules  = 1000 // of one kind, made from those prices and from statements
)

// refuseTooManyPrices takes the prices of a kind away from the assemblers if there are more than maxPrices.
func (b *builder) refuseTooManyPrices() {
	byKind := map[model.Kind][]*item{}
	for _, it := range filter(b.items, (*item).isOpen) {
		kind := it.kind
		if it.isForOldNetwork() {
			kind = model.BKZ
		}
		byKind[kind] = append(byKind[kind], it)
	}
	for _, kind := range append(model.Kinds(), noKind) {
		items := byKind[kind]
		if len(items) <= maxPrices {
			continue
		}
		for _, it := range items {
			it.claim(model.Unexplained)
		}
		if kind != noKind {
			b.add(unreadable(kind, nil, items[maxPrices].cite()))
		}
	}
}

// refuseTooManyRules withdraws all rules of a kind of which add had to turn one away.
func (b *builder) refuseTooManyRules() {
	for _, kind := range model.Kinds() {
		evidence, full := b.overflows[kind]
		if !full {
			continue
		}
		b.Charges = slices.DeleteFunc(b.Charges, func(c model.Charge) bool { return c.Kind == kind })
		b.Charges = append(b.Charges, unreadable(kind, nil, evidence))
		for _, it := range b.items {
			if it.kind == kind && it.use == model.Used {
				it.claim(model.Unexplained)
			}
		}
	}
}
