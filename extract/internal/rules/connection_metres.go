package rules

import (
	"slices"
	"strconv"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A metreRule is one rate on top of one base, while its rule is worked out.
type metreRule struct {
	priceList
	rate   *item
	peers  []*item // the base's rates for the same ground and requests, with this one
	when   []model.Condition
	ground ground      // on which its metres are counted
	free   *model.Expr // the metres that it is not charged on: a number, or the name of a definition
}

// chargeRate works out which metres a rate is charged on, and which requests it leaves unpriced.
func (p priceList) chargeRate(it *item) {
	r := p.newMetreRule(it)
	switch {
	case some(r.peers, it.contradictsRate):
		p.block(r.when, it)
		return
	case it.metre.work == inOwnTrench && (!it.isCalledPrice() && !some(r.peers, it.isOtherDigger) || every(r.peers, does(inOwnTrench))):
		p.block(with(r.when, forOwnTrench), it)
		return
	}
	if r.lacksStart() {
		p.add(unreadable(model.Connection, with(r.when, none(r.free.Name)), it.cite()))
	}
	if it.metre.work != thickCable {
		p.stopAfterLargest(it, filter(p.rates, it.sharesSlot), p.base.scope)
	}
	length := r.length()
	r.stopAtMixedSurfaces()
	c := model.Charge{Role: model.Extra}
	c.Quantity, c.Item = r.share(length)
	c.When = with(r.when, r.offerStreetSurface()...)
	c.Quantity, c.Unit = r.inUnits(c.Quantity, c.When)
	p.charge(it, c)
}

func (p priceList) newMetreRule(it *item) metreRule {
	where := p.base.scope.narrowed(it.scope)
	if it.metre.work == thickCable {
		where.ranges[byCrossSection] = p.beyondBases(it.scope.ranges[byCrossSection], byCrossSection)
	}
	r := metreRule{priceList: p, rate: it, when: with(where.digger.conditions(), where.conditions()...)}
	r.peers = filter(p.rates, func(o *item) bool { return o.metre.public == it.metre.public && o.scope.overlaps(it.scope) })
	r.ground, r.free = p.included.ground, p.included.metres()
	if it.metre.public {
		r.ground, r.free = publicGround, p.included.publicMetres()
	}
	if start := it.metre.stretch.Low; start.Valid {
		r.free = model.Number(start.Decimal)
	}
	return r
}

// contradictsRate reports whether another rate gives the same metres a different price.
func (it *item) contradictsRate(o *item) bool {
	return it.sharesSlot(o) && it.metre.stretch.Overlaps(o.metre.stretch) && !sameExpr(it.rate, o.rate)
}

// isCalledPrice reports whether a figure for own work is said to be a price. Otherwise it could be a credit.
func (it *item) isCalledPrice() bool {
	label := it.Label
	namesCable := some(label.Hits, func(h vocab.Hit) bool { return h.Tag == vocab.Cable && !label.HasAt(h.From, vocab.Dig) })
	return it.near.has(vocab.Length, vocab.Instead, vocab.NoDig) || namesCable || it.Column.Has(vocab.Cable) ||
		it.own.has(vocab.Money, vocab.Laying, vocab.Charged, vocab.Only) ||
		label.Contains("bei") || label.Slice(label.From, placeOf(label, vocab.Own)).Has(vocab.Private)
}

// isOtherDigger reads "je Meter, wenn wir graben" in the row beside "je Meter, wenn Sie graben".
func (it *item) isOtherDigger(o *item) bool {
	return it.inTable() && o.Table == it.Table && o.Label.Has(vocab.WithDig) && o.Label.Contains("wenn") && it.Label.Contains("wenn")
}

// lacksStart reports a rate for "Mehrlänge" that does not say beyond what. On the plot, the word often means every metre.
func (r metreRule) lacksStart() bool {
	m := r.rate.metre
	if !m.isExtra || r.free.Op != model.OpName || m.public || m.work == thickCable {
		return false
	}
	countsPlot := r.ground == privateGround || r.ground == asMeasured && r.measuresPlot()
	return !countsPlot || r.capsPublicMetres()
}

// length returns the metres up to where the rate ends. If no other rate goes on from there, the prices end too.
func (r metreRule) length() *model.Expr {
	end := r.rate.metre.stretch.High
	takesOver := func(o *item) bool { return o.sharesSlot(r.rate) && o.metre.stretch.Low.Decimal.Equal(end.Decimal) }
	switch {
	case !end.Valid:
	case some(r.peers, takesOver):
		return lesser(r.ground.metres(), model.Number(end.Decimal))
	default:
		r.stop(r.statusBeyond, with(r.when, above(r.ground.input(), end.Decimal)), r.rate.cite())
	}
	return r.ground.metres()
}

// stopAtMixedSurfaces leaves a partly paved plot unpriced where some metres are
// included: whether those are the paved ones or the others is not said.
func (r metreRule) stopAtMixedSurfaces() {
	if m := r.rate.metre; m.surface != vocab.Paved || m.work == paving || m.public || isZero(r.free) {
		return
	}
	when := with(r.when, positive(model.InPavedM), positive(model.UnpavedM))
	if r.free.Op == model.OpName {
		when = append(when, positive(r.free.Name))
	} else {
		when = append(when, above(r.ground.input(), r.free.Number))
		if r.ground != privateGround { // the street may use up what is included
			when = append(when, compare(model.InPublicM, model.Less, r.free.Number))
		}
	}
	r.stop(model.NotStated, when, r.rate.cite())
}

// share returns the rate's share of the charged metres. Paved metres and the
// customer's trench come out of them first; what remains is at the plain rate.
func (r metreRule) share(length *model.Expr) (*model.Expr, model.Item) {
	charged, paved := excess(length, r.free), rounded(model.Name(model.InPavedM))
	rest, name := charged, model.ItemLength
	if some(r.peers, r.rate.yieldsToPaved) {
		rest, name = minus(charged, r.atMost(paved, charged)), model.ItemUnpavedLength
	}
	own := model.Name(model.InOwnTrenchM)
	switch m := r.rate.metre; {
	case m.work == thickCable:
		return length, model.ItemCrossSection
	case m.public:
		return charged, model.ItemPublicLength
	case m.work == paving:
		return paved, model.ItemPavedLength
	case m.work == inOwnTrench && m.surface == vocab.Paved:
		return model.Int(0), model.ItemOwnTrenchLength // a request has the customer dig unpaved ground only
	case m.work == inOwnTrench:
		return r.atMost(own, rest), model.ItemOwnTrenchLength
	case m.surface == vocab.Paved:
		return r.atMost(paved, charged), model.ItemPavedLength
	case m.work == digging:
		name = model.ItemDigging
	}
	if r.fallsAwayInOwnTrench() {
		rest = excess(rest, own)
	}
	return rest, name
}

// yieldsToPaved reports whether another rate takes the paved metres from this one.
func (it *item) yieldsToPaved(o *item) bool {
	sameWork := o.metre.work == it.metre.work || it.metre.work == inOwnTrench && o.metre.work == allWork
	return o.metre.surface == vocab.Paved && sameWork
}

// atMost caps some of the plot's metres. Where all of them are charged, they cannot be too many.
func (r metreRule) atMost(metres, most *model.Expr) *model.Expr {
	if r.ground == privateGround && isZero(r.free) {
		return metres
	}
	return lesser(metres, most)
}

// fallsAwayInOwnTrench reports whether the customer's trench is free of this rate, or has one of its own.
func (r metreRule) fallsAwayInOwnTrench() bool {
	replaced := r.rate.metre.work != cableOnly && some(r.peers, does(inOwnTrench))
	waived := (r.rate.metre.work == digging || r.waivesMetres) && !r.has(trenchCredit)
	return replaced || waived
}

// offerStreetSurface makes an option of public rates that differ by surface, and returns this rate's condition.
func (r metreRule) offerStreetSurface() []model.Condition {
	m := r.rate.metre
	if !m.public || m.surface == "" || every(r.peers, func(o *item) bool { return o.metre.surface == m.surface }) {
		return nil
	}
	ch := streetSurface(m.surface)
	r.offer(ch, r.rate)
	return []model.Condition{is(ch.input(), ch.value)}
}

// inUnits converts metres to what the rate is charged by.
func (r metreRule) inUnits(metres *model.Expr, when []model.Condition) (*model.Expr, model.Unit) {
	it := r.rate
	if it.per.Unit == text.KWMetre {
		return times(model.Name(model.DemandKW), metres), ""
	}
	if !it.isPerBlock() {
		return metres, model.Metre
	}
	blocks := started(metres, it.per.Size)
	if !it.countsStarted() && !r.countsStarted {
		// Nothing says how part of a block counts, so only whole ones have a price.
		name := r.partBlockName()
		r.define(name, minus(times(blocks, model.Number(it.per.Size)), metres), when, it.Evidence)
		r.stop(model.NotStated, with(when, positive(name)), it.cite())
	}
	return blocks, model.BlockUnit
}

// partBlockName names the metres by which the rate's length falls short of whole
// blocks. Each of a base's rates per block has a length, and so a name, of its own.
func (r metreRule) partBlockName() string {
	const name = "part_block"
	if at := slices.Index(filter(r.rates, (*item).isPerBlock), r.rate); at > 0 {
		return name + "_" + strconv.Itoa(at+1)
	}
	return name
}
