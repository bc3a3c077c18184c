package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// chargeCredits assembles the amounts that own work and joint laying take off.
func (c *connection) chargeCredits() {
	// A request cannot ask for these, so they are only shown.
	for _, it := range c.openOf(wallCredit) {
		c.charge(it, model.Charge{Role: model.Variant, Item: model.ItemOwnWallOpening})
	}
	for _, it := range filter(c.openOf(trenchCredit), (*item).isForPavedOrPublic) {
		c.charge(it, model.Charge{Role: model.Variant, Item: model.ItemOwnTrench})
	}
	trench, joint := c.openOf(trenchCredit), c.openOf(jointCredit)
	complementJoint(trench)
	for _, it := range joint {
		it.scope.choose(model.InJoint, model.Yes)
	}
	for _, it := range gradeCredits(trench) {
		c.chargeTrenchCredit(it)
	}
	perMetre, lumps := filter(joint, (*item).isPerMetre), filter(joint, not((*item).isPerMetre))
	for _, it := range slices.Concat(gradeCredits(perMetre), gradeCredits(lumps)) {
		c.chargeJointCredit(it)
	}
}

// isForPavedOrPublic reports a credit for other ground than the unpaved private one that a request has the customer dig.
func (it *item) isForPavedOrPublic() bool {
	return it.own.surface() == vocab.Paved && !it.own.has(vocab.AnySurface) || it.own.has(vocab.Public) && !it.own.has(vocab.Private)
}

// gradeCredits returns the credits for one thing, or none if they contradict each other: they then stay open.
func gradeCredits(credits []*item) []*item {
	for _, it := range credits {
		if every(credits, func(o *item) bool { return sameSize(it, o) }) {
			it.scope.ranges = [dimensions]text.Range{} // the base sets the limits
		}
	}
	grade(credits, ratings...)
	if kept, apart := distinct(credits); apart {
		return kept
	}
	return nil
}

func (c *connection) chargeTrenchCredit(it *item) {
	credit := model.Charge{Role: model.Credit, Item: model.ItemOwnTrench, When: it.scope.conditions()}
	if it.isPerMetre() {
		credit.Quantity, credit.Unit = model.Name(model.InOwnTrenchM), model.Metre
		if c.creditsOnExtra || it.Label.Has(vocab.ExtraLength) {
			credit.Quantity = lesser(credit.Quantity, c.chargedMetres(it))
		}
	} else {
		// One sum for the trench is earned by digging all of it.
		credit.When = append(credit.When, forOwnTrench)
		c.leaveUnpriced(model.ItemOwnTrench, with(credit.When, positive(model.OperatorDugM)), it.cite())
	}
	c.charge(it, credit)
}

func (c *connection) chargeJointCredit(it *item) {
	credit := model.Charge{Role: model.Credit, Item: model.ItemJointLaying, When: it.scope.conditions(c.unlessOwn...)}
	if it.isPerMetre() {
		credit.Quantity, credit.Unit = c.chargedMetres(it), model.Metre
	}
	c.charge(it, credit)
}

// chargedMetres returns the metres that the plain rate beside a credit is charged on.
func (c *connection) chargedMetres(credit *item) *model.Expr {
	var in inclusion
	if it, found := find(c.bases, func(it *item) bool { return it.scope.agrees(credit.scope) }); found {
		in = it.includedBeside(c.allOf(metreRate))
	}
	return excess(in.ground.metres(), in.metres())
}

// percentDiscounts assembles "10 % off the base for joint laying". Any other
// percentage off leaves the requests that earn it unreadable.
func (c *connection) percentDiscounts() {
	for _, s := range filter(c.terms, (*statement).givesPercentOff) {
		onCable := onLine(model.Cable)
		if !s.isOnJointLaying() {
			if s.Has(vocab.Own) {
				c.add(unreadable(model.Connection, onCable.conditions(forOwnTrench), s.cite()))
			}
			continue
		}
		when := with(onCable.conditions(forJointLaying), c.unlessOwn...)
		percent, sum := s.percentsForPower(), c.discountedSum(s)
		if len(percent) != 1 || sum == nil {
			c.add(unreadable(model.Connection, when, s.cite()))
			continue
		}
		if sum.Name == model.ExtraSum {
			c.blockLumpsAmongMetres(when, s)
		}
		c.add(model.Charge{
			Kind: model.Connection, Role: model.Credit, Item: model.ItemJointLaying, When: when,
			Rate: times(model.Number(percent[0].Value.Shift(-2)), sum), Evidence: s.cite(),
		})
	}
}

// blockLumpsAmongMetres leaves a percentage off the metres unreadable where a lump sum is among the extras too.
func (c *connection) blockLumpsAmongMetres(when []model.Condition, s *statement) {
	for _, rule := range c.Charges {
		if rule.Kind == model.Connection && rule.Role == model.Extra && rule.Quantity == nil {
			more := filter(rule.When, func(w model.Condition) bool { return !slices.Contains(when, w) })
			c.add(unreadable(model.Connection, with(when, more...), s.cite()))
		}
	}
}

func (s *statement) givesPercentOff() bool {
	percent := s.In(model.Percent)
	// "Die Gutschrift enthält 19 % Umsatzsteuer."
	isVAT := len(percent) == 1 && !s.inTable() && s.Has(vocab.VAT, vocab.Gross) &&
		(percent[0].Value.Equal(usualVAT) || s.HasAt(percent[0].To, vocab.VAT))
	return len(percent) > 0 && s.Has(vocab.Credit) && !s.Priced && !isVAT
}

// percentsForPower reads "bei Gas um 15 % und bei Strom um 12 %", where each utility stands just before its figure.
func (s *statement) percentsForPower() []text.Figure {
	const reach = 3
	all := s.In(model.Percent)
	follows := func(tags ...vocab.Tag) func(text.Figure) bool {
		return func(f text.Figure) bool { return s.Slice(f.From-reach, f.From).Has(tags...) }
	}
	if len(all) > 1 && every(all, follows(vocab.Power, vocab.Utility)) {
		return filter(filter(all, follows(vocab.Power)), not(follows(vocab.Utility)))
	}
	return all
}

func (s *statement) isOnJointLaying() bool {
	return s.Has(vocab.Joint) || s.follows(vocab.Joint) && !s.Has(vocab.Own) || s.inTable() && s.frames().has(vocab.Joint)
}

// discountedSum returns the sum that a percentage is taken of, or nil for one that the prices do not show.
func (c *connection) discountedSum(s *statement) *model.Expr {
	baseSum, extraSum := model.Name(model.BaseSum), model.Name(model.ExtraSum)
	// A footnote that names no sum is about the prices that point to it.
	isBareNote := s.Noted != nil && !s.Has(vocab.Base, vocab.Flat, vocab.Length, vocab.Sum)
	switch onBase, onMetres := s.discounts(); {
	case isBareNote && c.pointsTo(base, s) && !c.pointsTo(metreRate, s):
		return baseSum
	case isBareNote && c.pointsTo(metreRate, s) && !c.pointsTo(base, s):
		return extraSum
	case !onBase && !onMetres && s.Has(vocab.DigCosts):
		return nil
	case s.Has(vocab.Sum) || onBase == onMetres:
		return plus(baseSum, extraSum)
	case onBase:
		return baseSum
	}
	return extraSum
}

// pointsTo reports whether a price of the part bears the mark of a footnote.
func (c *connection) pointsTo(p part, note *statement) bool {
	return some(c.allOf(p), func(it *item) bool {
		return some(it.Notes, func(t text.Text) bool { return sameWords(t, note.Text) })
	})
}

// discounts reports which parts of the price a sentence on a discount names, and does not leave unchanged.
func (s *statement) discounts() (onBase, onMetres bool) {
	for _, clause := range s.Parts() {
		if !clause.Has(vocab.Unchanged) {
			onBase = onBase || clause.Has(vocab.Base, vocab.Flat) && !clause.Has(vocab.Length)
			onMetres = onMetres || clause.Has(vocab.Length, vocab.UnitM)
		}
	}
	// "auf den Anschlusspreis und die Mehrlänge": beside the metres, the connection's price is its base.
	if on := s.Index("auf"); on >= 0 && onMetres && s.Slice(on, on+4).Has(vocab.Connection) {
		onBase = true
	}
	return onBase, onMetres
}

// promisedCredits records a credit that is promised without an amount. It leaves a
// request for it unpriced, unless another document gives the amount.
func (c *connection) promisedCredits() {
	for _, s := range c.terms {
		switch {
		case !s.Has(vocab.Credit) || s.Priced || s.Heading || s.Has(vocab.Void, vocab.Not):
		case s.Has(vocab.Own) && !s.Has(vocab.WallOpening),
			s.Has(vocab.Length) && !s.Has(vocab.Joint) && (s.Has(vocab.Dig) || s.follows(vocab.Own)):
			c.promise(model.ItemOwnTrench, forOwnTrench, s)
		case s.Has(vocab.Joint):
			c.promise(model.ItemJointLaying, forJointLaying, s)
		}
	}
}

func (c *connection) promise(what model.Item, when model.Condition, s *statement) {
	givesAmount := func(o *model.Charge) bool { return !o.Fallback && o.Uses(when.Name) }
	if !c.hasRule(model.Connection, givesAmount) {
		c.add(model.Charge{
			Kind: model.Connection, Role: model.Credit, Item: what, When: []model.Condition{when},
			Status: model.NotStated, Fallback: true, Evidence: s.cite(),
		})
	}
}
