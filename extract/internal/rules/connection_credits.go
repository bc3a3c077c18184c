package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// chargeCredits assembles what own work and joint laying take off.
func (c *connection) chargeCredits() {
	for _, it := range c.parts(wallCredit) {
		c.charge(it, model.Charge{Role: model.Variant, Item: model.ItemOwnWallOpening})
	}
	for _, it := range c.parts(trenchCredit) {
		if it.own().which(vocab.Paved, vocab.Unpaved) == vocab.Paved && !it.own().has(vocab.AnySurface) || it.own().has(vocab.Public) && !it.own().has(vocab.Private) {
			c.charge(it, model.Charge{Role: model.Variant, Item: model.ItemOwnTrench}) // a request has the customer dig unpaved private ground only
		}
	}
	trench, joint := c.parts(trenchCredit), c.parts(jointCredit)
	complementJoint(trench)
	for _, it := range joint {
		it.scope.choose(model.InJoint, model.Yes)
	}
	for _, group := range [][]*item{trench, filter(joint, (*item).isPerMetre), filter(joint, func(it *item) bool { return !it.isPerMetre() })} {
		for _, it := range group {
			if !slices.ContainsFunc(group, func(o *item) bool { return !sameGrade(it, o) }) {
				it.scope.ranges = [dimensions]text.Range{} // the base sets the limits
			}
		}
		grade(group, byFuse, byDemand, byCrossSection)
		if group, clear := distinct(group); clear {
			for _, it := range group {
				c.chargeCredit(it)
			}
		}
	}
}

func (it *item) isPerMetre() bool { return it.per.Unit == model.Metre }

func (c *connection) chargeCredit(it *item) {
	credit := model.Charge{Role: model.Credit, Item: model.ItemOwnTrench, When: it.scope.conditions()}
	switch {
	case it.part == jointCredit:
		credit.Item, credit.When = model.ItemJointLaying, append(credit.When, c.jointUnlessOwn()...)
		if it.isPerMetre() {
			credit.Quantity, credit.Unit = c.chargedMetres(it), model.Metre
		}
	case it.isPerMetre():
		credit.Quantity, credit.Unit = model.Name(model.InOwnTrenchM), model.Metre
		onExtraOnly := it.Label.Has(vocab.ExtraLength) || slices.ContainsFunc(c.statements, func(s statement) bool {
			return s.Has(vocab.Own, vocab.Credit) && s.Has(vocab.ExtraLength) && s.Has(vocab.Only) && !s.Has(vocab.Joint)
		})
		if onExtraOnly {
			credit.Quantity = model.Apply(model.OpMin, credit.Quantity, c.chargedMetres(it))
		}
	default:
		// One sum for the trench is earned by digging all of it.
		partly := append(slices.Clone(credit.When), positive(model.InOwnTrenchM), positive(model.OperatorDugM))
		c.add(model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemOwnTrench, Status: model.NotStated, When: partly, Evidence: []model.Evidence{it.Evidence}})
		credit.When = append(credit.When, positive(model.InOwnTrenchM))
	}
	c.charge(it, credit)
}

// chargedMetres returns the metres that the plain rate beside a credit is charged on.
func (c *connection) chargedMetres(credit *item) *model.Expr {
	for _, base := range c.bases {
		if in := base.included; base.scope.agrees(credit.scope) {
			if in.ground == "" {
				in.ground = impliedGround(base, filter(c.items, func(it *item) bool { return it.part == metreRate }))
			}
			if in.span.High.Valid {
				return excess(metres(in.ground), model.Number(in.span.High.Decimal))
			}
			return excess(metres(in.ground), model.Name(model.IncludedM))
		}
	}
	return excess(metres(""), model.Name(model.IncludedM))
}

// jointUnlessOwn returns the condition that the customer does not dig, where the document voids the joint discount otherwise.
func (c *connection) jointUnlessOwn() []model.Condition {
	if slices.ContainsFunc(c.statements, func(s statement) bool {
		aboutDiscount := s.Has(vocab.Joint) || s.Has(vocab.Credit) && s.Previous != nil && s.Previous.Has(vocab.Joint)
		return aboutDiscount && s.Has(vocab.Own) && s.Has(vocab.Void)
	}) {
		return []model.Condition{compare(model.InOwnTrenchM, model.AtMost, zero)}
	}
	return nil
}

// percentDiscounts assembles "10 % off the base for joint laying".
func (c *connection) percentDiscounts() {
	for _, s := range c.statements {
		percent := s.In(model.Percent)
		isJoint := s.Has(vocab.Joint) || s.Previous != nil && s.Previous.Has(vocab.Joint) && !s.Has(vocab.Own) || s.Table > 0 && frameTexts(s.Above).has(vocab.Joint)
		if len(percent) == 0 || s.Has(vocab.VAT, vocab.Gross) && len(percent) == 1 && s.Table == 0 && percent[0].Value.IntPart() == 19 || !s.Has(vocab.Credit) || !isJoint && !s.Has(vocab.Own) || s.Priced {
			continue
		}
		credit := model.Charge{Kind: model.Connection, Role: model.Credit, Item: model.ItemJointLaying, Evidence: []model.Evidence{s.Evidence}}
		credit.When = append([]model.Condition{is(model.InLine, model.Cable), is(model.InJoint, model.Yes)}, c.jointUnlessOwn()...)
		if !isJoint {
			credit.Item, credit.When = model.ItemOwnTrench, []model.Condition{is(model.InLine, model.Cable), positive(model.InOwnTrenchM)}
		}
		of := discounted(s)
		if s.Noted != nil && !s.Has(vocab.Base, vocab.Flat, vocab.Length, vocab.Sum) {
			of = c.notedSum(s)
		}
		if len(percent) > 1 || !isJoint || of == nil {
			credit.Role, credit.Status, credit.Item = model.Limit, model.Unreadable, model.ItemUnreadable
		} else {
			credit.Rate = model.Apply(model.OpMul, model.Number(percent[0].Value.Shift(-2)), of)
		}
		c.add(credit)
	}
}

// notedSum returns the sum of the prices that point to a footnote.
func (c *connection) notedSum(s statement) *model.Expr {
	noted := func(p part) bool {
		return slices.ContainsFunc(c.items, func(it *item) bool {
			return it.part == p && slices.ContainsFunc(it.Notes, func(note text.Text) bool { return note.String() == s.String() })
		})
	}
	if noted(base) && !noted(metreRate) {
		return model.Name(model.BaseSum)
	}
	return discounted(s)
}

// discounted returns the sum that a percentage is taken of.
func discounted(s statement) *model.Expr {
	var onBase, onMetres bool
	for _, part := range s.Parts() {
		if !part.Has(vocab.Unchanged) {
			onBase, onMetres = onBase || part.Has(vocab.Base, vocab.Flat) && !part.Has(vocab.Length), onMetres || part.Has(vocab.Length, vocab.UnitM)
		}
	}
	// "auf den Anschlusspreis und die Mehrlänge": beside the metres, the connection's price is its base.
	if on := s.Index("auf"); on >= 0 && onMetres && s.Slice(on, on+4).Has(vocab.Connection) {
		onBase = true
	}
	baseSum, extraSum := model.Name(model.BaseSum), model.Name(model.ExtraSum)
	switch {
	case s.Has(vocab.Dig) && !onBase && !onMetres && s.Index("tiefbaukosten", "tiefbauanteil", "tiefbau", "tiefbaupreise") >= 0:
		return nil
	case s.Has(vocab.Sum) || onBase == onMetres:
		return model.Apply(model.OpAdd, baseSum, extraSum)
	case onBase:
		return baseSum
	}
	return extraSum
}

// promises records a credit that is promised without an amount. It leaves a
// request for it unpriced, unless another document gives the amount.
func (c *connection) promises() {
	for _, s := range c.statements {
		if !s.Has(vocab.Credit) || s.Priced || s.Heading || s.Has(vocab.Void, vocab.Not) {
			continue
		}
		promise := model.Charge{Kind: model.Connection, Role: model.Credit, Status: model.NotStated, Fallback: true, Evidence: []model.Evidence{s.Evidence}}
		switch {
		case s.Has(vocab.Own) && !s.Has(vocab.WallOpening):
			promise.Item, promise.When = model.ItemOwnTrench, []model.Condition{positive(model.InOwnTrenchM)}
		case s.Has(vocab.Joint):
			promise.Item, promise.When = model.ItemJointLaying, []model.Condition{is(model.InJoint, model.Yes)}
		default:
			continue
		}
		if !slices.ContainsFunc(c.Charges, func(o model.Charge) bool {
			return o.Kind == model.Connection && !o.Fallback && o.Uses(promise.When[0].Name)
		}) {
			c.add(promise)
		}
	}
}
