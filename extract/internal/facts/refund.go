package facts

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// othersJoin reports whether the text speaks of further connections to the line,
// or of the sharing that follows.
func othersJoin(t text) bool {
	return t.has(reapportion+"|"+joining) ||
		t.hasPair(additional, connectable, 2) ||
		t.has(thirdParty) && t.has(connects) ||
		t.hasPair("teil |teilweise ", publicNetwork, 4) && t.has(" wird | werden ")
}

// readRefund finds for how long further connections lead to a refund.
func readRefund(s *statement) {
	if len(s.periods) == 0 && !s.has(refund) || s.has(customerPays) ||
		s.has(bkz) && !s.has("anschlusskosten|§ 9 |bestandteil") { // § 9 Abs. 3 is about the connection's cost
		return
	}
	states := othersJoin(s.text) && (s.has(refund) || s.next().has(refund) || s.back(1).has(reapportion) || s.under(reapportion))
	follows := len(s.periods) == 0 && othersJoin(s.back(1))
	qualifies := s.has(refund+"|"+refersBack) || s.has(limits) && s.has(sharingRule)
	if !states && !follows && (!qualifies || !followsSharing(s) || periodNearby(s)) {
		return
	}
	if f, ok := refundPeriod(s); ok {
		s.addFigure(model.FactRefundPeriod, f.value, f.unit, "")
	} else if rulesOutRefund(s) && !periodNearby(s) {
		s.addFigure(model.FactRefundPeriod, decimal.Zero, model.Year, "")
	}
}

// followsSharing reports whether the statement goes on from a clause on sharing
// the cost with further connections.
func followsSharing(s *statement) bool {
	return s.under(reapportion) ||
		s.has(refund) && s.under(sharingHeading) ||
		othersJoin(s.back(1)) && (s.nearbyHas(refund) || s.back(1).has(refund)) ||
		othersJoin(s.back(2)) && s.back(1).has(refund)
}

// refundPeriod returns the time in which further connections count, as against
// the time for claiming or paying the refund. Of several it takes the last:
// "not ten years, but five".
func refundPeriod(s *statement) (period figure, found bool) {
	settled := false // by a period that says itself what it is for
	for i, f := range s.periods {
		own, at := region(s.text, s.periods, i)
		after := own.slice(at.end, at.end+6)
		anchored := after.opens(" nach | ab | seit ")
		switch {
		case f.unit != model.Year && f.unit != model.Month, isReplaced(s.text, f), own.slice(at.start-3, at.start).has("abweichend"),
			own.slice(at.start-2, at.start).has(recurring),
			own.is(at.start-1, " nach | im ") && !s.has(ruledOut+"| nichts | nur |spatestens|"+limits): // a moment within the period
		case own.is(at.start-1, " auf ") && own.has(shortened) && !s.has(claiming),
			anchored && after.has(fromBuilding) && !own.has("gewahrleist"):
			period, found, settled = f, true, true
		case !anchored && !settled && !own.around(at.start, partBreak).has(claiming) && (f.unit == model.Year || f.value.IntPart() >= 12):
			period, found, settled = f, true, othersJoin(own) && !own.has("abweichend")
		}
	}
	return period, found
}

// periodNearby reports whether another statement of the clause gives the period.
func periodNearby(s *statement) bool {
	return slices.ContainsFunc(s.nearby(), func(n *statement) bool {
		_, ok := refundPeriod(n)
		return ok && n != s && othersJoin(n.text)
	})
}

func rulesOutRefund(s *statement) bool {
	// "If others join, the cost stays as paid. There is no refund."
	before := s.back(1)
	sharing := othersJoin(before) && before.has(paidLine) && !before.has(refund+"|"+negation) && len(periods(before)) == 0
	if !s.clauseWith(refund).has(ruledOut) || s.has(refusalLimited) || !othersJoin(s.text) && !sharing {
		return false
	}
	// A refund is rightly refused where the law's own condition is not met.
	proviso := s.clauseWith(condition + "|bestandteil")
	return !proviso.has(negation+"| ohne ") || proviso.has(refund)
}
