package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// blockDoubts accounts for what no assembler has read. No vocabulary knows every
// way to word a limit or a credit, but a length, a percentage or a sum that went
// into no rule shows that there was one.
func (c *connection) blockDoubts() {
	if len(c.bases) == 0 {
		return
	}
	c.blockUnreadLengths()
	c.blockUnreadFuse()
	c.blockStrayPrices()
	c.blockDroppedExtras()
	c.blockOtherUtilityCredits()
	c.blockPercentsInRows()
	c.blockUnreadPercents()
	c.blockExclusiveCredits()
	c.blockImplausible()
	c.blockDroppedFractions()
}

// doubt makes the price unreadable for a line wherever the conditions hold.
func (c *connection) doubt(line string, evidence []model.Evidence, when ...model.Condition) {
	c.add(unreadable(model.Connection, onLine(line).conditions(when...), evidence))
}

// leastLength tells a length of the line from the depth of a trench or a clearance.
var leastLength = decimal.NewFromInt(4)

// blockUnreadLengths leaves the requests unpriced that a length outside every rule could bear on.
func (c *connection) blockUnreadLengths() {
	used := c.numbersInRules()
	isUnread := func(f text.Figure) bool {
		inRule := func(n decimal.Decimal) bool {
			return n.Equal(f.Value) || f.Range.Low.Valid && n.Equal(f.Range.Low.Decimal)
		}
		return f.Value.GreaterThanOrEqual(leastLength) && !some(used, inRule)
	}
	for _, s := range c.statements {
		if s.mayBoundPrice() {
			for _, f := range filter(s.In(model.Metre), isUnread) {
				c.doubtLength(s.Text, f, s.lineOfLimit(f), s.cite())
			}
		}
	}
	for _, it := range c.prices {
		if !it.isUsed() || it.example {
			continue
		}
		for _, f := range filter(it.Label.In(model.Metre), isUnread) {
			if it.part == trenchCredit {
				c.doubt(it.line(), it.cite(), above(model.InOwnTrenchM, f.Value))
			} else {
				c.doubtLength(it.Label, f, it.line(), it.cite())
			}
		}
	}
}

// mayBoundPrice reports whether a figure in the statement could bound a new connection's price.
func (s *statement) mayBoundPrice() bool {
	isElsewhere := s.topic != noTopic && s.topic != connectionTopic && s.topic != costs
	return !s.Priced && !s.example && !isElsewhere && !namesChange(s.Text) && !namesFee(s.Text) &&
		!s.Has(vocab.BKZ, vocab.Optional, vocab.Crossed, vocab.Service, vocab.Clearance)
}

// doubtLength blocks the requests beyond a length. Where it may be an included or a least one, it blocks the others too.
func (c *connection) doubtLength(t text.Text, f text.Figure, line string, evidence []model.Evidence) {
	if t.HasAt(f.From-1, vocab.Per, vocab.Started) {
		return // the size of a block
	}
	g := groundAt(t, f)
	length, inStreet := g.input(), g == publicGround
	chargesEveryMetre := some(c.used(metreRate), func(it *item) bool { return it.metre.public == inStreet }) &&
		!some(c.bases, func(it *item) bool {
			return inStreet && it.included.public.Valid || !inStreet && it.includesLength()
		})
	switch {
	case t.PartAt(f.From).Contains("mindestens") && !f.Value.GreaterThan(mostIncluded):
		c.doubt(line, evidence, compare(length, model.Less, f.Value))
	case chargesEveryMetre && !f.Range.Low.Valid && f.Value.LessThan(mostIncluded):
		c.doubt(line, evidence)
	default:
		c.doubt(line, evidence, above(length, f.Value))
	}
}

// blockUnreadFuse ends prices that name no size at the largest fuse that a sentence on them speaks of.
func (c *connection) blockUnreadFuse() {
	if c.hasRule(model.Connection, func(o *model.Charge) bool { return o.Uses(model.InFuseA) || o.Uses(model.DemandKW) }) {
		return
	}
	var largest decimal.Decimal
	var evidence []model.Evidence
	for _, s := range filter(c.terms, (*statement).mayBoundPrice) {
		for _, f := range s.In(model.Ampere) {
			if f.Value.GreaterThan(largest) {
				largest, evidence = f.Value, s.cite()
			}
		}
	}
	if evidence != nil {
		c.doubt("", evidence, above(model.InFuseA, largest))
	}
}

// numbersInRules returns the figures that the connection's rules hold in their quantities and bounds on length.
func (c *connection) numbersInRules() []decimal.Decimal {
	var numbers []decimal.Decimal
	var walk func(*model.Expr)
	walk = func(e *model.Expr) {
		if e == nil {
			return
		}
		if e.Op == model.OpNumber {
			numbers = append(numbers, e.Number)
		}
		for _, arg := range e.Args {
			walk(arg)
		}
	}
	lengths := []string{model.LengthM, model.TotalM, model.InPublicM, model.InPrivateM}
	for _, rule := range c.Charges {
		if rule.Kind != model.Connection {
			continue
		}
		walk(rule.Quantity)
		for _, w := range rule.When {
			if bound, err := decimal.NewFromString(w.Value); err == nil && slices.Contains(lengths, w.Name) {
				numbers = append(numbers, bound)
			}
		}
	}
	return numbers
}

// blockPercentsInRows blocks on a percentage off that stands in a price's own row.
func (c *connection) blockPercentsInRows() {
	for _, it := range c.prices {
		if !it.isUsed() || !it.inTable() || !it.Label.HasFigure(model.Percent) || !it.Corner.Has(vocab.Credit) {
			continue
		}
		if it.Corner.Has(vocab.Own) {
			c.doubt(it.line(), it.cite(), forOwnTrench)
		} else {
			c.doubt(it.line(), it.cite(), forJointLaying)
		}
	}
}

// blockUnreadPercents blocks on a percentage, other than VAT, in a sentence on own work or joint laying that gave no rule.
func (c *connection) blockUnreadPercents() {
	for _, s := range c.terms {
		isCited := func(o *model.Charge) bool { return slices.Contains(o.Evidence, s.Evidence) }
		switch {
		case !s.HasFigure(model.Percent) || s.Priced || s.example || s.Has(vocab.VAT, vocab.Gross, vocab.Optional, vocab.Surcharge):
		case c.hasRule(model.Connection, isCited):
		case s.Has(vocab.Joint):
			c.doubt(model.Cable, s.cite(), forJointLaying)
		case s.Has(vocab.Own, vocab.Dig):
			c.doubt(model.Cable, s.cite(), forOwnTrench)
		}
	}
}

// blockExclusiveCredits reads "Die Nachlässe sind nicht kombinierbar", where it is not clear which one gives way.
func (c *connection) blockExclusiveCredits() {
	if s, found := find(c.terms, func(s *statement) bool { return s.Has(vocab.Exclusive) }); found && len(c.unlessOwn) == 0 {
		c.doubt(model.Cable, s.cite(), forJointLaying, forOwnTrench)
	}
}

// blockDroppedFractions prices only whole metres where part of one is rounded down, which no rule can say.
func (c *connection) blockDroppedFractions() {
	const name = "part_metres"
	s, found := find(c.statements, func(s *statement) bool { return hasAll(s.Text, vocab.Completed, vocab.UnitM) })
	if !found {
		return
	}
	partOf := func(g ground) *model.Expr { return minus(started(g.exact(), one), g.exact()) }
	c.define(name, plus(partOf(publicGround), partOf(privateGround)), nil, s.Evidence)
	c.doubt("", s.cite(), positive(name))
}
