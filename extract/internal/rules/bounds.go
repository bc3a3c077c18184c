package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/model"
)

// The assemblers compare every price of a kind with every other, and a
// connection's bases with every metre rate. These bounds keep that quick on any
// input. Past one, the price of that kind is unreadable and the others stand.
const (
	maxPrices = 250  // of one kind in one document
	maxRules  = 1000 // of one kind, made from those prices and from statements
	// maxMeasures is how many lengths and sizes one passage on the connection may
	// give, since each is read in the light of the whole passage.
	maxMeasures = 40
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

// refuseTooManyMeasures blocks the connection, and reports true, if a passage on it gives more than maxMeasures.
func (c *connection) refuseTooManyMeasures() bool {
	isCrowded := func(t text.Text) bool {
		return len(t.Figures) > maxMeasures && len(t.In(dimensionUnits[:]...)) > maxMeasures
	}
	if s, found := find(c.terms, func(s *statement) bool { return isCrowded(s.Text) }); found {
		c.add(unreadable(model.Connection, nil, s.cite()))
		return true
	}
	it, found := find(c.prices, func(it *item) bool { return some(it.all, isCrowded) || some(it.Notes, isCrowded) })
	if found {
		c.block(nil, it)
	}
	return found
}
