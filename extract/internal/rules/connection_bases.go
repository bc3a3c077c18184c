package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// settleBases makes sure that each request meets just one base price. It returns the components that add to it.
func (c *connection) settleBases() (components []*item) {
	bases, components := c.basesAndComponents()
	c.settleOptions(bases, components)
	inclusions := c.inclusionTerms()
	for _, it := range bases {
		it.included = c.includedLength(it, inclusions)
		it.scope.ranges[byLength] = it.included.span
	}
	settleDiggers(bases)
	complementJoint(bases)
	inheritFromPlain(bases)
	grade(bases, sizes...)
	grade(bases, byLength)
	bases, apart := distinct(dropMentions(bases))
	for _, it := range bases {
		if !apart && len(rivalsOf(it, bases)) > 0 {
			c.block(it.scope.conditions(), it)
		}
	}
	c.bases = filter(bases, (*item).isOpen)
	return components
}

// basesAndComponents corrects the parts of the lump sums in the light of each other.
func (c *connection) basesAndComponents() (bases, components []*item) {
	// Beside metre rates and no base, the first component is the base.
	if all := c.openOf(component); len(c.openOf(base)) == 0 && len(c.openOf(metreRate)) > 0 {
		for _, it := range all {
			if it.Row == all[0].Row {
				it.part = base
			}
		}
	}
	// Failing that, it is the one sum of a base's size that nothing else explains.
	if sums := filter(c.openOf(unknownPart), (*item).couldBeBase); len(sums) == 1 && !c.has(base) && c.has(metreRate) {
		sums[0].part = base
		c.readScope(sums[0])
		c.inheritLines()
	}
	bases, components = c.openOf(base), c.openOf(component)
	// A base for the street and one for the plot add up, as do the electrical part and the civil works.
	forStreet, forElectrics := some(bases, (*item).isForStreetOnly), !every(bases, (*item).isUnderCivilWorks)
	for _, it := range bases {
		if forElectrics && it.isUnderCivilWorks() || forStreet && it.isForPlotOnly() {
			it.part = component
			components = append(components, it)
		}
	}
	return c.openOf(base), components
}

func (it *item) couldBeBase() bool {
	return it.isLump() && it.rate != nil && it.rate.Number.GreaterThan(leastBase.Add(leastBase)) && !it.example &&
		!it.Label.Has(vocab.Own, vocab.Joint, vocab.Paved, vocab.Station)
}

func (it *item) isForStreetOnly() bool {
	return it.Label.Has(vocab.Public) && !it.Label.Has(vocab.Private)
}

func (it *item) isForPlotOnly() bool {
	return it.head.Has(vocab.Private) && !it.Label.Has(vocab.Public, vocab.WholeLength) && !it.Label.HasFigure(model.Metre)
}

// isUnderCivilWorks tells the heading "Tiefbau" from "Anschluss mit Tiefbau".
func (it *item) isUnderCivilWorks() bool {
	return it.headingHas(vocab.Dig) && !it.headingHas(vocab.WithDig, vocab.NoDig, vocab.Own, vocab.Including, vocab.Joint)
}

// settleDiggers lets the request's own trench choose, where there are bases with and without civil works.
func settleDiggers(bases []*item) {
	withoutTrench := func(it *item) bool { return it.own.has(vocab.NoDig, vocab.Own) }
	if every(bases, withoutTrench) {
		return
	}
	customers := filter(bases, withoutTrench)
	for _, it := range bases {
		if !withoutTrench(it) && len(rivalsOf(it, customers)) > 0 {
			it.scope.digger = operatorDigs
		}
	}
	for _, it := range customers {
		it.scope.digger = customerDigs
	}
}

// inheritFromPlain gives a variant ("bei gemeinsamer Verlegung 1.490 €") the
// bounds and included length of the price before it, where it states none.
func inheritFromPlain(bases []*item) {
	for i := 1; i < len(bases); i++ {
		it, plain := bases[i], bases[i-1]
		if !it.varies(plain, bases) {
			continue
		}
		for d := range dimensions {
			if !it.scope.ranges[d].IsSet() && (d == byLength || sameSize(it, plain)) {
				it.scope.ranges[d] = plain.scope.ranges[d]
			}
		}
		if !it.included.span.IsSet() && !it.included.public.Valid {
			it.included = plain.included
		}
		if it.included.ground == asMeasured && plain.Label.Has(vocab.Public) && !plain.included.span.IsSet() {
			it.included.ground = privateGround
		}
	}
}

// varies reports whether a base is another choice of the plain one before it, and could be of no other.
func (it *item) varies(plain *item, bases []*item) bool {
	isOtherPlain := func(o *item) bool {
		return o.Row != plain.Row && o.Table != it.Table && o.Order < it.Order && o.scope.agrees(plain.scope)
	}
	return !it.scope.agrees(plain.scope) && it.line() == plain.line() && !some(bases, isOtherPlain)
}

// dropMentions drops a sentence that merely mentions a connection, where a table has a base for the same requests.
func dropMentions(bases []*item) []*item {
	for _, it := range bases {
		if it.inSentence() && !it.near.has(vocab.Base, vocab.Standard) && some(rivalsOf(it, bases), (*item).inTable) {
			it.part = unknownPart
		}
	}
	return filter(bases, func(it *item) bool { return it.part == base })
}

// chargeComponents adds the lump sums that every connection needs.
func (c *connection) chargeComponents(components []*item) {
	complementJoint(components)
	grade(components, ratings...)
	for _, it := range components {
		if !c.isAlwaysNeeded(it) {
			it.setAside(anOptionalExtra)
			continue
		}
		c.stopAfterLargest(it, components, scope{})
		name := model.ItemMounting
		if it.isUnderCivilWorks() || it.head.Has(vocab.Dig) && !it.Label.Has(vocab.Component) {
			name = model.ItemDigging
		}
		// One sum pays for digging on the plot, and nothing says how much of it an own trench saves.
		if name == model.ItemDigging && !it.Label.Has(vocab.Public) && len(c.openOf(trenchCredit)) == 0 {
			c.leaveUnpriced(model.ItemOwnTrench, it.scope.conditions(forOwnTrench), it.cite())
		}
		c.charge(it, model.Charge{Role: model.Extra, Item: name, When: it.scope.conditions()})
	}
}

// isAlwaysNeeded tells a component from a spare part. It must stand with the
// bases, and not be a box that they are said to cover.
func (c *connection) isAlwaysNeeded(it *item) bool {
	if len(c.bases) == 0 {
		return false
	}
	first := c.bases[0]
	coversBox := func(s *statement) bool {
		return hasAll(s.Text, vocab.Included, vocab.Component, vocab.Box) && !s.Has(vocab.Excluded)
	}
	isCovered := it.Label.Has(vocab.Box) && (first.Label.Has(vocab.Box) || some(c.terms, coversBox))
	return !isCovered && (it.Label.Has(vocab.Base) || it.Table == first.Table || it.heading == first.heading)
}

// chargeBases makes a rule of each base, and of the metre rates that go with it.
func (c *connection) chargeBases(rates []*item) {
	for _, it := range c.bases {
		p := c.priceList(it, rates)
		name := model.ItemBase
		if len(p.rates) == 0 {
			name = model.ItemFlat
		}
		c.charge(it, model.Charge{Role: model.Base, Item: name, When: p.baseConditions(), Evidence: p.included.evidence})
		for _, rate := range p.rates {
			if p.isLongest || !rate.extendsLength() {
				p.chargeRate(rate)
			}
		}
	}
	for _, it := range rates {
		c.mergeCopies(it)
	}
}

// A priceList is one base with the metre rates that go with it.
type priceList struct {
	*connection
	base      *item
	rates     []*item
	included  inclusion  // what the rates are not charged on
	span      text.Range // the lengths that the base is for
	isLongest bool       // no other base is for a longer band
}

func (c *connection) priceList(base *item, rates []*item) priceList {
	p := priceList{connection: c, base: base, rates: c.ratesFor(base, rates), span: fromZero(base.scope.ranges[byLength])}
	p.included = base.includedBeside(p.rates)
	if p.included.ground == asMeasured && len(p.rates) > 0 && c.definition(model.MeasuredM) == nil {
		// The rates for joint laying count the same metres as those for laying alone.
		p.included = base.includedBeside(filter(rates, func(it *item) bool { return it.line() == base.line() }))
	}
	end := p.included.span.High
	p.isLongest = !end.Valid || !some(c.bases, func(o *item) bool {
		startsLater := o.scope.ranges[byLength].Low.Decimal.GreaterThanOrEqual(end.Decimal)
		return startsLater && o.scope.agrees(base.scope) && sameSize(o, base)
	})
	switch further := filter(p.rates, (*item).extendsLength); {
	case !p.isLongest || len(further) == 0:
	case !end.Valid || some(further, func(it *item) bool { return it.metre.isExtra }) || base.coversItsLength():
		p.span.High.Valid = false // the rates take over where the base ends
	default:
		p.included.span.High.Valid = false // every metre is charged, so the length is the flat rate's limit
	}
	return p
}

// coversItsLength reports whether a base's length is what it includes, rather than the limit of a price for every metre.
func (it *item) coversItsLength() bool {
	_, nearby := it.near.figures(model.Metre)
	return it.Label.HasFigure(model.Metre) || len(nearby) == 0 || len(it.included.evidence) > 0 ||
		with(it.near, it.Notes...).has(vocab.Included)
}

// baseConditions confines the base to the requests whose metres all have a price.
func (p priceList) baseConditions() []model.Condition {
	where, in := p.base.scope, p.included
	when := slices.Concat(where.digger.conditions(), where.conditions(), p.span.Conditions(in.ground.input()))
	pricesPlot := in.span.High.Valid || some(p.rates, (*item).extendsLength) ||
		some(p.allOf(component), func(it *item) bool { return it.Label.Has(vocab.Private) })
	if p.base.isForStreetOnly() && !pricesPlot {
		when = append(when, none(model.InPrivateM))
	}
	if p.capsPublicMetres() {
		when = append(when, compare(model.InPublicM, model.AtMost, in.public.Decimal))
	}
	return when
}

// capsPublicMetres reports whether the base includes some public metres, and no rate prices more.
func (p priceList) capsPublicMetres() bool {
	return p.included.public.Valid && !some(p.rates, (*item).isPublicRate)
}
