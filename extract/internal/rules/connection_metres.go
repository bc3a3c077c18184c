package rules

import (
	"slices"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Work says what a metre rate pays for.
type work int

const (
	allWork     work = iota // cable and trench
	cableOnly               // to which digging is added
	digging                 // which falls away where the customer digs
	inOwnTrench             // in place of the full rate, where the customer digs
	paving                  // a surcharge on paved metres
	thickCable              // a surcharge on every metre of a larger cross-section
)

// A slot is the metres and the work that a rate is for. A base has at most one rate in each.
type slot struct {
	public  bool
	surface vocab.Tag // vocab.Paved, vocab.Unpaved or ""
	work    work
}

func (it *item) ground() vocab.Tag {
	for _, t := range slices.Concat(it.own(), it.Notes, it.near()) {
		if ground := groundOf(t); ground != "" && (it.isOwn(t) || !t.Has(vocab.Base, vocab.Included)) {
			return ground
		}
	}
	return ""
}

func (it *item) readSlot() slot {
	s := slot{public: it.ground() == vocab.Public}
	own := it.own()
	if it.Table > 0 {
		own = it.near()
	}
	for _, t := range own {
		if t.Has(vocab.AnySurface) || !it.isOwn(t) && t.Len() > 12 {
			break
		}
		if s.surface = (layers{t}).which(vocab.Paved, vocab.Unpaved); s.surface != "" || t.Has(vocab.Paved) {
			break
		}
	}
	label := layers{it.Label, it.Column}
	switch mm2 := rangeOf(label, byCrossSection, ""); {
	case label.has(vocab.Own) || !label.has(vocab.WithDig, vocab.NoDig) && it.near().has(vocab.Own) && !it.near().has(vocab.WithDig) && it.Table > 0 && heading(it.Above).Has(vocab.Own):
		s.work = inOwnTrench
	case label.has(vocab.NoDig):
		s.work = cableOnly
	case mm2.Low.Valid && !it.isExtraLength() && it.near().has(vocab.Surcharge), mm2.IsSet() && label.has(vocab.Surcharge) && !it.isExtraLength() && !label.has(vocab.Length):
		s.work = thickCable
	case label.has(vocab.Dig) && !label.has(vocab.WithDig) && !isCableAndTrench(it.Label), isCivilWorks(heading(it.Above)) && !label.has(vocab.Cable):
		s.work = digging
	}
	return s
}

// isCableAndTrench tells "Kabel und Tiefbau" from "Kabelgraben".
func isCableAndTrench(label text.Text) bool {
	return slices.ContainsFunc(label.Hits, func(h vocab.Hit) bool {
		return (h.Tag == vocab.Cable || h.Tag == vocab.Laying || h.Tag == vocab.ExtraLength) && !label.HasAt(h.From, vocab.Dig) &&
			label.Slice(min(h.From, firstAt(label, vocab.Dig)), max(h.From, firstAt(label, vocab.Dig))).Index("und", "+", "/", "sowie") >= 0
	})
}

// settleSlots reads each rate's slot in the light of the others.
func settleSlots(rates []*item) {
	for _, it := range rates {
		it.slot = it.readSlot()
	}
	for _, it := range rates {
		beside := func(test func(*item) bool) bool {
			return slices.ContainsFunc(rates, func(o *item) bool {
				return o != it && o.slot.public == it.slot.public && o.scope.agrees(it.scope) && test(o)
			})
		}
		isFull := func(o *item) bool { return o.slot.work == allWork }
		switch s := &it.slot; {
		case s.surface == vocab.Paved && it.Label.Has(vocab.Surcharge, vocab.SurfaceWork, vocab.Additional) && beside(func(o *item) bool { return o.slot.surface != vocab.Paved && o.slot.work != inOwnTrench }) &&
			!beside(func(o *item) bool {
				return o.slot.surface == vocab.Unpaved && (o.Row == it.Row || o.Label.Has(vocab.Surcharge, vocab.Additional))
			}) && !it.Label.Has(vocab.WithDig, vocab.Length):
			s.work = paving
		case s.work == cableOnly && !beside(func(o *item) bool { return o.slot.work == digging }) && beside(isFull):
			s.work = inOwnTrench
		case s.work == allWork && s.surface == "" && !it.Label.Has(vocab.WithDig) && beside(func(o *item) bool { return o.slot.work == digging }):
			s.work = cableOnly
		}
	}
}

// chargeMetres makes a rule of each base, and of the metre rates that go with it.
func (c *connection) chargeMetres() {
	rates := c.parts(metreRate)
	settleSlots(rates)
	for _, it := range rates {
		peers := filter(rates, func(o *item) bool { return o.slot == it.slot })
		complementJoint(peers)
		if r := &it.scope.ranges[byCrossSection]; it.slot.work != thickCable && !slices.ContainsFunc(peers, func(o *item) bool { return o.scope.agrees(it.scope) && differ(it, o, byCrossSection) }) {
			*r = text.Range{} // it only describes the standard cable
		}
		if peers[len(peers)-1] == it {
			grade(peers, byFuse, byDemand, byCrossSection)
		}
	}
	for _, base := range c.bases {
		c.chargeBase(base, rates)
	}
	c.mergeAlike()
}

func (c *connection) chargeBase(base *item, all []*item) {
	in := base.included
	isTop := !slices.ContainsFunc(c.bases, func(o *item) bool {
		return o.scope.agrees(base.scope) && sameGrade(o, base) && in.span.High.Valid && o.scope.ranges[byLength].Low.Decimal.GreaterThanOrEqual(in.span.High.Decimal)
	})
	rates := c.ratesFor(base, all)
	if in.ground == "" {
		in.ground = impliedGround(base, rates)
	}
	span := base.scope.ranges[byLength]
	if span.Low.Decimal.IsZero() {
		span.Low.Valid = false
	}
	beyond := filter(rates, func(it *item) bool { return !it.slot.public && it.slot.work != thickCable && it.slot.work != paving })
	if isTop && len(beyond) > 0 && (!in.span.High.Valid || len(filter(beyond, (*item).isExtraLength)) > 0 || c.coversLength(base)) {
		span.High.Valid = false
	} else if isTop && len(beyond) > 0 {
		in.span.High.Valid = false // every metre is charged, so the length is the flat rate's limit
	}
	when := slices.Concat(c.whoDigs(base), base.scope.conditions(), span.Conditions(lengthName(in.ground)))
	if len(beyond) == 0 && !in.span.High.Valid && base.Label.Has(vocab.Public) && !base.Label.Has(vocab.Private) && len(c.parts(component)) == 0 && !c.hasComponent() {
		when = append(when, compare(model.InPrivateM, model.AtMost, zero))
	}
	if in.public.Valid && !slices.ContainsFunc(rates, func(it *item) bool { return it.slot.public }) {
		when = append(when, compare(model.InPublicM, model.AtMost, in.public.Decimal))
	}
	kind := model.ItemBase
	if len(rates) == 0 {
		kind = model.ItemFlat
	}
	c.charge(base, model.Charge{Role: model.Base, Item: kind, When: when, Evidence: in.evidence})
	for _, it := range rates {
		if isTop || it.slot.public || it.slot.work == thickCable || it.slot.work == paving {
			c.chargeRate(it, base, in, rates)
		}
	}
}

func (c *connection) hasComponent() bool {
	return slices.ContainsFunc(c.items, func(it *item) bool { return it.part == component && it.Label.Has(vocab.Private) })
}

// coversLength reports whether a base's length is what it includes, rather than the limit of a price for every metre.
func (c *connection) coversLength(base *item) bool {
	return len(base.Label.In(model.Metre)) > 0 || len(base.near()[1:].inMetres()) == 0 || len(base.included.evidence) > 0 || slices.Concat(base.near(), base.Notes).has(vocab.Included)
}

// whoDigs takes the choice of who digs out of a base's scope, and returns it as conditions.
func (c *connection) whoDigs(base *item) []model.Condition {
	switch base.scope.choice(whoDigs) {
	case customer:
		return []model.Condition{positive(model.InOwnTrenchM), compare(model.OperatorDugM, model.AtMost, zero)}
	case operator:
		return []model.Condition{compare(model.InOwnTrenchM, model.AtMost, zero)}
	}
	return nil
}

// impliedGround tells from the other prices which metres a base's length counts.
func impliedGround(base *item, rates []*item) vocab.Tag {
	for _, it := range rates {
		if ground := it.ground(); ground == vocab.WholeLength || ground == vocab.Private && it.slot.work != inOwnTrench && it.slot.work != paving {
			return ground
		}
	}
	if base.included.public.Valid || slices.ContainsFunc(rates, func(it *item) bool { return it.slot.public }) ||
		base.Label.Has(vocab.Public) && !base.included.span.IsSet() {
		return vocab.Private
	}
	return ""
}

// ratesFor picks, in each slot, the rate that belongs to a base.
func (c *connection) ratesFor(base *item, all []*item) []*item {
	fitting := filter(all, func(it *item) bool {
		where := it.scope
		if it.slot.work == thickCable {
			where.ranges[byCrossSection] = text.Range{}
		}
		return where.overlaps(base.scope) && !c.refersElsewhere(it, base) && (base.scope.choice(whoDigs) != operator || it.slot.work != inOwnTrench)
	})
	return filter(fitting, func(it *item) bool {
		return !slices.ContainsFunc(fitting, func(o *item) bool {
			return o.slot == it.slot && o.scope.overlaps(it.scope) && c.affinity(o, base) > c.affinity(it, base)
		})
	})
}

// refersElsewhere reports whether a rate says "zu Pos. 2.3.1", and that is another base.
func (c *connection) refersElsewhere(rate, base *item) bool {
	return !citesNumber(rate.Label, base.Number) && slices.ContainsFunc(c.bases, func(o *item) bool { return citesNumber(rate.Label, o.Number) })
}

// affinity ranks how closely a rate stands to a base: in its row, or after it with no other base between.
func (c *connection) affinity(rate, base *item) int {
	switch {
	case rate.Row == base.Row && rate.Table > 0:
		return 3
	case c.sharesName(rate, base):
		return 4
	case rate.Order < base.Order:
		return 0
	case !slices.ContainsFunc(c.items, func(o *item) bool {
		return o.part == metreRate && o.slot == rate.slot && o.Row != rate.Row && base.Order < o.Order && o.Order < rate.Order &&
			slices.ContainsFunc(c.bases, func(b *item) bool { return o.Order < b.Order && b.Order < rate.Order })
	}):
		return 2
	}
	return 1
}

// sharesName reports whether a rate and a base have a word in common that no other base has: "Bauform II".
func (c *connection) sharesName(rate, base *item) bool {
	for i := rate.Label.From; i < rate.Label.To; i++ {
		word := rate.Label.Token(i)
		if (word.Upper || len(word.Text) == 1 && word.Kind == prose.Digits) && !rate.Label.HasAt(i, vocab.UnitA, vocab.UnitM, vocab.Dig, vocab.Cable, vocab.Private) && base.Label.Index(word.Text) >= 0 &&
			!slices.ContainsFunc(c.bases, func(o *item) bool { return o.Row != base.Row && o.Label.Index(word.Text) >= 0 }) {
			return true
		}
	}
	return false
}

// chargeRate works out which metres a rate is charged on.
func (c *connection) chargeRate(it, base *item, in inclusion, rates []*item) {
	where := base.scope.intersect(it.scope)
	if it.slot.work == thickCable {
		where.ranges[byCrossSection] = c.beyondBase(it.scope.ranges[byCrossSection], byCrossSection)
	}
	when := slices.Concat(c.whoDigs(base), where.conditions())
	peers := filter(rates, func(o *item) bool { return o.slot.public == it.slot.public && o.scope.overlaps(it.scope) })
	own := it.lengthRange()
	if twins := filter(peers, func(o *item) bool {
		return o.slot == it.slot && o.lengthRange().Overlaps(own) && o.rate.String() != it.rate.String()
	}); len(twins) > 0 {
		c.block(when, it)
		return
	}
	// A figure for own work that is called neither a price nor a credit could be either.
	isPrice := it.near().has(vocab.Length, vocab.Instead, vocab.NoDig) || it.own().has(vocab.Money, vocab.Cable, vocab.Laying, vocab.Charged, vocab.Only) ||
		it.Label.Index("bei") >= 0 || it.Label.Slice(it.Label.From, firstAt(it.Label, vocab.Own)).Has(vocab.Private)
	if it.slot.work == inOwnTrench && (!isPrice || !slices.ContainsFunc(peers, func(o *item) bool { return o.slot.work != inOwnTrench })) {
		c.block(append(when, positive(model.InOwnTrenchM)), it)
		return
	}
	ground, free := in.ground, model.Name(model.IncludedM)
	switch {
	case it.slot.public && in.public.Valid:
		ground, free = vocab.Public, model.Number(in.public.Decimal)
	case it.slot.public:
		ground, free = vocab.Public, model.Name(model.IncludedPublicM)
	case in.span.High.Valid:
		free = model.Number(in.span.High.Decimal)
	}
	if own.Low.Valid {
		free = model.Number(own.Low.Decimal)
	}
	stop := func(kind model.Item, status model.Status, more ...model.Condition) {
		c.add(model.Charge{Kind: model.Connection, Role: model.Limit, Item: kind, Status: status, When: slices.Concat(when, more), Evidence: []model.Evidence{it.Evidence}})
	}
	if free.Op == model.OpName && it.isExtraLength() && (ground != vocab.Private && (ground != "" || !c.measuresPlot()) || in.public.Valid && !slices.ContainsFunc(rates, func(o *item) bool { return o.slot.public })) && !it.slot.public && it.slot.work != thickCable {
		stop(model.ItemUnreadable, model.Unreadable, compare(free.Name, model.AtMost, zero)) // beyond what?
	}
	if it.slot.work != thickCable {
		c.limitBeyond(it, filter(rates, func(o *item) bool { return o.slot == it.slot }), base.scope)
	}
	length := metres(ground)
	if own.High.Valid && slices.ContainsFunc(peers, func(o *item) bool { return o.slot == it.slot && o.lengthRange().Low.Decimal.Equal(own.High.Decimal) }) {
		length = model.Apply(model.OpMin, length, model.Number(own.High.Decimal))
	} else if own.High.Valid {
		stop(model.ItemBeyondFlatRate, c.statusBeyond(), compare(lengthName(ground), model.Greater, own.High.Decimal))
	}
	charged := excess(length, free)
	if it.slot.surface == vocab.Paved && it.slot.work != paving && !it.slot.public && (free.Op == model.OpName || free.Number.IsPositive()) {
		// Which metres are the included ones, the paved or the others, is not said.
		more := []model.Condition{positive(model.InPavedM), positive(model.UnpavedM)}
		if free.Op == model.OpName {
			more = append(more, positive(free.Name))
		} else if more = append(more, compare(lengthName(ground), model.Greater, free.Number)); ground != vocab.Private {
			more = append(more, compare(model.InPublicM, model.Less, free.Number))
		}
		stop(model.ItemBeyondFlatRate, model.NotStated, more...)
	}
	quantity, kind := c.quantity(it, peers, charged, length, ground == vocab.Private && free.Op == model.OpNumber && free.Number.IsZero())
	if it.slot.public && it.slot.surface != "" && slices.ContainsFunc(peers, func(o *item) bool { return o.slot.surface != it.slot.surface }) {
		c.offer(streetSurface, string(it.slot.surface), it)
		when = append(when, is(streetSurface, string(it.slot.surface)))
	}
	unit := model.Metre
	switch {
	case it.per.Unit == text.KWMetre:
		quantity, unit = model.Apply(model.OpMul, model.Name(model.DemandKW), quantity), ""
	case it.per.Size.GreaterThan(one) && it.near().has(vocab.Started):
		quantity, unit = started(quantity, it.per.Size), model.BlockUnit
	case it.per.Size.GreaterThan(one):
		c.blockUnlessWhole(it, quantity, when)
		quantity, unit = started(quantity, it.per.Size), model.BlockUnit
	}
	c.charge(it, model.Charge{Role: model.Extra, Item: kind, When: when, Quantity: quantity, Unit: unit})
}

// blockUnlessWhole gives no price for part of a block, where the document does not say how it counts.
func (c *connection) blockUnlessWhole(it *item, length *model.Expr, when []model.Condition) {
	if slices.ContainsFunc(c.statements, func(s statement) bool { return s.Has(vocab.Started) }) {
		return
	}
	const name = "part_block"
	c.define(name, model.Apply(model.OpSub, model.Apply(model.OpMul, started(length, it.per.Size), model.Number(it.per.Size)), length), when, it.Evidence)
	c.add(model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: model.NotStated,
		When: append(slices.Clone(when), positive(name)), Evidence: []model.Evidence{it.Evidence}})
}

// lengthRange returns the metres that a rate's own words confine it to: "ab dem 31. Meter".
func (it *item) lengthRange() text.Range {
	var r text.Range
	for _, t := range it.near() {
		for _, f := range forLine(t, t.In(model.Metre), it.scope.choice(model.InLine)) {
			if f.Range.Low.Valid {
				r = r.Intersect(f.Range)
			}
		}
		if r.IsSet() {
			break
		}
	}
	return r
}

// quantity returns a rate's share of the charged metres. Paved metres and the
// customer's trench come out of them first; what remains is at the plain rate.
func (c *connection) quantity(it *item, peers []*item, charged, length *model.Expr, wholePlot bool) (*model.Expr, model.Item) {
	has := func(test func(slot) bool) bool {
		return slices.ContainsFunc(peers, func(o *item) bool { return test(o.slot) })
	}
	least := func(a, b *model.Expr) *model.Expr {
		if wholePlot {
			return a
		}
		return model.Apply(model.OpMin, a, b)
	}
	paved, rest := model.Apply(model.OpMetres, model.Name(model.InPavedM)), charged
	hasPaved := has(func(s slot) bool {
		return s.surface == vocab.Paved && s.work == it.slot.work || it.slot.work == inOwnTrench && s.surface == vocab.Paved && s.work == allWork
	})
	if hasPaved {
		rest = model.Apply(model.OpSub, charged, least(paved, charged))
	}
	own := model.Name(model.InOwnTrenchM)
	switch s := it.slot; {
	case s.work == thickCable:
		return length, model.ItemCrossSection
	case s.public:
		return charged, model.ItemPublicLength
	case s.work == paving:
		return paved, model.ItemPavedLength
	case s.work == inOwnTrench && s.surface == vocab.Paved:
		return model.Int(0), model.ItemOwnTrenchLength // a request has the customer dig unpaved ground only
	case s.work == inOwnTrench:
		return least(own, rest), model.ItemOwnTrenchLength
	case s.surface == vocab.Paved:
		return least(paved, charged), model.ItemPavedLength
	}
	kind := model.ItemLength
	if it.slot.work == digging {
		kind = model.ItemDigging
	} else if hasPaved {
		kind = model.ItemUnpavedLength
	}
	replaced := has(func(s slot) bool { return s.work == inOwnTrench }) && it.slot.work != cableOnly
	waived := (it.slot.work == digging || c.waivesMetres()) && len(filter(c.items, func(o *item) bool { return o.part == trenchCredit })) == 0
	if replaced || waived {
		rest = excess(rest, own)
	}
	return rest, kind
}

// waivesMetres reports whether the whole metre price falls away where the customer digs.
func (c *connection) waivesMetres() bool {
	return slices.ContainsFunc(c.statements, func(s statement) bool {
		return s.Has(vocab.Own) && s.Has(vocab.Length) && s.Has(vocab.Free) && !s.Has(vocab.Credit, vocab.Joint)
	})
}

// mergeAlike joins the copies of a metre rule that every base of a line got alike.
func (c *connection) mergeAlike() {
	for _, it := range c.items {
		copies := filter(c.Charges, func(o model.Charge) bool {
			return o.Role == model.Extra && o.Evidence[0] == it.Evidence && o.Rate == it.rate
		})
		fitting := filter(c.bases, func(b *item) bool { return b.scope.agrees(it.scope) && b.scope.overlaps(it.scope) })
		if it.part != metreRate || len(copies) < 2 || len(copies) != len(fitting) ||
			slices.ContainsFunc(copies, func(o model.Charge) bool { return o.Quantity.String() != copies[0].Quantity.String() }) {
			continue
		}
		merged := copies[0]
		merged.When = filter(merged.When, func(w model.Condition) bool {
			return !slices.ContainsFunc(copies, func(o model.Charge) bool { return !slices.Contains(o.When, w) })
		})
		for _, w := range it.scope.conditions() {
			if !slices.Contains(merged.When, w) && it.slot.work != thickCable {
				merged.When = append(merged.When, w)
			}
		}
		c.Charges = append(slices.DeleteFunc(c.Charges, func(o model.Charge) bool {
			return o.Role == model.Extra && o.Evidence[0] == it.Evidence && o.Rate == it.rate
		}), merged)
	}
}

// limitBeyond ends the flat rates where the largest of some graded prices ends.
// If the base reaches further, what they pay for is not free there but unpriced.
func (c *connection) limitBeyond(it *item, graded []*item, base scope) {
	for _, d := range []dimension{byFuse, byDemand, byCrossSection} {
		high, reach := it.scope.ranges[d].High, base.ranges[d].High
		if high.Valid && (!reach.Valid || reach.Decimal.GreaterThan(high.Decimal)) &&
			!slices.ContainsFunc(graded, func(o *item) bool { return o.scope.ranges[d].Low.Decimal.GreaterThanOrEqual(high.Decimal) }) {
			where := base
			where.choose(model.InLine, it.scope.choice(model.InLine))
			c.add(model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: c.statusBeyond(), Evidence: []model.Evidence{it.Evidence},
				When: append(where.conditions(), compare(dimensionNames[d], model.Greater, high.Decimal))})
		}
	}
}
