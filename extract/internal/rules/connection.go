package rules

import (
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A connection holds the prices and terms of building a connection while they are put together.
type connection struct {
	*builder
	prices []*item      // of this kind
	terms  []*statement // about it
	bases  []*item      // the base prices that hold, once settleBases has run

	// What the terms say of all prices.
	statusBeyond   model.Status      // of connections that the flat rates do not cover
	unlessOwn      []model.Condition // under which a discount for joint laying holds
	waivesMetres   bool              // the whole metre price falls away where the customer digs
	creditsOnExtra bool              // own work is credited on extra length only
	countsStarted  bool              // a started unit counts in full
	onDefaults     []*statement      // those that call some choice the standard
}

// The two conditions under which a request can earn a credit.
var (
	forJointLaying = is(model.InJoint, model.Yes)
	forOwnTrench   = positive(model.InOwnTrenchM)
)

// connection assembles the cost of a new connection: a base price, graded and
// varied, with the metre rates and credits that belong to each base.
func (b *builder) connection() {
	c := &connection{builder: b, prices: b.open(model.Connection), terms: b.statementsAbout(model.Connection)}
	if c.refuseTooManyMeasures() {
		return
	}
	c.readTerms()
	c.readPrices()
	c.defineLengths()

	components := c.settleBases()
	c.chargeComponents(components)
	c.chargeBases(c.settleMetreRates())
	c.chargeSurcharges()
	c.chargeCredits()
	c.percentDiscounts()
	c.promisedCredits()

	c.limits()
	c.exclusions()
	c.blockUnexplained()
	c.blockDoubts()
}

func (c *connection) readTerms() {
	c.statusBeyond = model.NotStated
	if s, found := find(c.terms, func(s *statement) bool { return s.declines() && s.Has(vocab.Larger, vocab.Above) }); found {
		c.statusBeyond = s.status
	}
	if some(c.terms, (*statement).voidsJointDiscount) {
		c.unlessOwn = []model.Condition{none(model.InOwnTrenchM)}
	}
	c.onDefaults = filter(c.terms, (*statement).declaresDefault)
	c.waivesMetres = some(c.terms, (*statement).waivesMetres)
	c.creditsOnExtra = some(c.terms, (*statement).creditsOnExtra)
	c.countsStarted = some(c.terms, func(s *statement) bool { return s.Has(vocab.Started) })
}

// voidsJointDiscount reads "Bei Eigenleistung entfällt der Nachlass für gemeinsame Verlegung".
func (s *statement) voidsJointDiscount() bool {
	aboutDiscount := s.Has(vocab.Joint) || s.follows(vocab.Joint) && (s.Has(vocab.Credit) || s.follows(vocab.Credit))
	return aboutDiscount && hasAll(s.Text, vocab.Own, vocab.Void)
}

// waivesMetres reads "Bei Eigenleistung entfällt der Meterpreis".
func (s *statement) waivesMetres() bool {
	return hasAll(s.Text, vocab.Own, vocab.Length, vocab.Free) && !s.Has(vocab.Credit, vocab.Joint)
}

// creditsOnExtra reads "Die Gutschrift gilt nur für die Mehrlänge".
func (s *statement) creditsOnExtra() bool {
	return s.Has(vocab.Own, vocab.Credit) && hasAll(s.Text, vocab.ExtraLength, vocab.Only) && !s.Has(vocab.Joint)
}

// readPrices gives each price its part and its scope.
func (c *connection) readPrices() {
	for _, it := range c.prices {
		if it.part == unknownPart {
			it.part = it.readPart()
		}
		if it.own.has(vocab.Crossed) {
			it.setAside(cableFromOverhead)
		}
		c.readScope(it)
	}
	c.inheritLines()
	for _, it := range c.allOf(metreRate) {
		it.metre = it.readMetreTerms()
	}
}

// allOf returns the prices of a part, claimed or not.
func (c *connection) allOf(p part) []*item {
	return filter(c.prices, func(it *item) bool { return it.part == p })
}

// openOf returns the prices of a part that nobody has claimed.
func (c *connection) openOf(p part) []*item {
	return filter(c.prices, func(it *item) bool { return it.part == p && it.isOpen() })
}

// has reports whether any price is of the part.
func (c *connection) has(p part) bool {
	return some(c.prices, func(it *item) bool { return it.part == p })
}

// stop ends the published prices wherever the conditions hold.
func (c *connection) stop(status model.Status, when []model.Condition, evidence []model.Evidence) {
	c.add(beyondPrices(model.Connection, status, when, evidence))
}

// leaveUnpriced says that the document gives no amount for an item wherever the conditions hold.
func (c *connection) leaveUnpriced(what model.Item, when []model.Condition, evidence []model.Evidence) {
	limit := beyondPrices(model.Connection, model.NotStated, when, evidence)
	limit.Item = what
	c.add(limit)
}

// blockUnexplained makes the price unreadable where a price that nobody
// claimed could change it: a metre rate, or a row among those that were used.
func (c *connection) blockUnexplained() {
	used := filter(c.prices, (*item).isUsed)
	for _, it := range filter(c.prices, (*item).isOpen) {
		switch where := onLine(it.line()); {
		case it.part == bundle:
			it.setAside(forSeveralUtilities)
			c.leaveUnpriced(model.ItemJointLaying, []model.Condition{forJointLaying}, it.cite())
		case it.Label.Has(vocab.Own, vocab.NoDig):
			c.block(where.conditions(forOwnTrench), it)
		case it.Label.Has(vocab.Joint):
			c.block(where.conditions(forJointLaying), it)
		case it.Label.Has(vocab.Paved):
			c.block(where.conditions(positive(model.InPavedM)), it)
		case it.part != unknownPart, it.Label.Has(vocab.UnitM, vocab.Private, vocab.Public, vocab.Dig),
			it.standsAmong(used), it.mayBeBaseBeside(used):
			c.block(where.conditions(), it)
		}
	}
}

// standsAmong reports whether a row stands between a base and a metre rate of its table.
func (it *item) standsAmong(used []*item) bool {
	isBaseBefore := func(o *item) bool { return o.part == base && o.Table == it.Table && o.Order < it.Order }
	isRateAfter := func(o *item) bool {
		return o.part == metreRate && o.Table == it.Table && o.Order > it.Order && o.heading == it.heading
	}
	return it.inTable() && some(used, isBaseBefore) && some(used, isRateAfter)
}

// mayBeBaseBeside reports whether a sum of a base's size stands just before a base, and so may be that for other requests.
func (it *item) mayBeBaseBeside(used []*item) bool {
	const reachRows = 4
	return it.rate != nil && it.rate.Number.GreaterThan(leastBase) &&
		some(used, func(o *item) bool { return o.part == base && o.Order > it.Order && o.Row <= it.Row+reachRows })
}
