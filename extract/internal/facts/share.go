package facts

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// readShare finds the part of the network's cost that the BKZ covers.
func readShare(s *statement) {
	if !s.about(bkz) && (!s.has(network) || !s.has(customer) && !s.hasPair(" wir ", " sie ", 1)) || s.has("kundeneigen") {
		return
	}
	if share, stated, known := ratioShare(s); stated {
		if known {
			s.addFigure(model.FactBKZShare, share, model.Percent, "")
		}
		return
	}
	shares := scan(s.text, shareAt)
	if len(shares) == 0 && coversAll(s) {
		s.addFigure(model.FactBKZShare, decimal.NewFromInt(100), model.Percent, "")
	}
	var named, implied, borne []figure // the customer's by name, the customer's by context, the operator's
	for i, f := range shares {
		own, at := region(s.text, shares, i)
		switch {
		case !isShareOfCost(s, own, at) || isSuperseded(s, own, at):
		case operatorBears(own, at):
			borne = append(borne, f)
		case own.around(at.start, partBreak).has(bkz + "|" + customer), own.hasPair(" wir ", " sie ", 1):
			named = append(named, f)
		case isPassedOn(s, own, at, len(named)+len(implied) > 0):
			implied = append(implied, f)
		}
	}
	// A second share in the same words, for another area, is the customer's too.
	if len(named) == 0 || !s.has(bear+"|"+remainder+"|betreiber|werke") {
		named = append(named, implied...)
	}
	for _, f := range named {
		s.addFigure(model.FactBKZShare, f.value, model.Percent, "")
	}
	// "The operator bears 30 %, and the BKZ the rest."
	if len(borne) == 1 && len(shares) == 1 && (leavesRest(s.from(borne[0].end)) || leavesRest(s.next())) {
		s.addFigure(model.FactBKZShare, decimal.NewFromInt(100).Sub(borne[0].value), model.Percent, "")
	}
}

// leavesRest reports a text that gives the customer the rest, without a figure.
func leavesRest(t text) bool {
	return t.has(remainder) && t.from(t.first(remainder)).has(bkz+"|"+customer) && !hasShare(t)
}

func hasShare(t text) bool { return len(scan(t, shareAt)) > 0 }

// isPassedOn reports a share that the context gives to the customer. A bare "60 %
// der Kosten" is one only if it follows another.
func isPassedOn(s *statement, own text, f figure, follows bool) bool {
	if own.is(f.start-1, " auf ") && s.has(bkz) {
		return true
	}
	after := own.from(f.end)
	return s.about(bkz) && !after.opens(" auf ") &&
		(own.has(passOn+"|"+amountsTo+"|nur noch|nunmehr") || follows && after.slice(0, 3).has(cost))
}

func isShareOfCost(s *statement, own text, f figure) bool {
	if f.value.Equal(decimal.NewFromInt(100)) && own.is(f.start-1, " von | den ") && !own.has(bkz) {
		return false // the whole, of which a share follows
	}
	part, after := own.around(f.start, partBreak), own.slice(f.end, f.end+6)
	switch {
	case f.value.GreaterThan(decimal.NewFromInt(100)), part.has(otherPercentage),
		own.slice(f.start-3, f.end+2).has("steuer| mwst| ust "), own.slice(f.start-2, f.start).has(otherUtility),
		own.slice(f.start-3, f.start).has(" um "), part.has("leistung") && !part.has(cost) || part.has(connectionCost) && !after.has(network),
		after.slice(0, 3).has(otherBase) && !after.slice(0, 3).has(cost):
		return false
	case own.slice(f.start-2, f.start).has(remainder) && s.back(1).has(cost) && hasShare(s.back(1)):
		return true
	case s.has(cost):
		return s.has(bkz+"|"+network+"|"+passOn) || s.back(1).has(bkz) || after.has(cost)
	}
	return s.has(shareNoun) && s.has(bkz+"|"+passOn+"|"+customer) && (s.nearbyHas(cost+"|quote|deckungs") || s.back(1).has(cost))
}

// isSuperseded reports a share that the clause cites only to set it aside.
func isSuperseded(s *statement, own text, f figure) bool {
	before := own.slice(f.start-6, f.start)
	switch {
	case own.is(f.start-1, " auf ") && s.has(shareChanged):
		return false
	case s.has(shareChanged) && len(scan(s.text, shareAt)) > 1 && s.hasPair(" auf ", perCentSign, 3):
		return true
	case isReplaced(own, f), own.is(f.end, " auf ") && own.is(f.start-1, " von "):
		return true
	case own.slice(f.start-3, f.start).has(nowadays), s.has(stillApplies):
		return false
	}
	// The old share is lawful where the clause goes on to cut it, or has run out.
	clause := own.around(f.start, clauseBreak)
	return (clause.has(formerly) || before.hasPair(formerly, " : ", 2)) && !clause.has("abweichend von") ||
		s.has("vor dem| bis zum ") && (s.nearbyHas("kurz") || s.has("2007")) ||
		clause.has(negation) && !before.has(" mehr als|hoher als") && !own.has("ubersteig|uberschreit")
}

func operatorBears(own text, f figure) bool {
	clause := own.around(f.start, partBreak)
	if clause.has(remainder) && clause.has(gridOperator) && !clause.has(payer) {
		return true // whatever the verb: "die übrigen 60 % finanziert das Werk"
	}
	if !clause.has(bear + "|" + passOn + "|" + bkz + "|" + customer) {
		clause = own.clauseWith(bear)
	}
	return clause.has(bear) && (!clause.has(customer+"|"+bkz) || clause.has("netzentgelt|eigenanteil|eigenmittel"))
}

// coversAll reports a BKZ that covers the network's cost in full.
func coversAll(s *statement) bool {
	clause := s.clauseWith(inFull)
	return clause.has(passOn+"|"+bear) && clause.has(bkz+"|"+customer) && s.has(cost) && s.has(network) &&
		!s.has(negation+"|teilweise|anteil|"+connectionCost+"|"+formerly) &&
		!slices.ContainsFunc(s.nearby(), func(n *statement) bool { return hasShare(n.text) })
}

// readShareInFormula reads the factor of "BKZ = 0,5 × K × P / ΣP".
func readShareInFormula(s *statement) {
	at := s.first(" = ")
	if at < 0 || !s.slice(at-8, at).has(bkz) || !s.slice(at+2, at+6).has(costSymbol) {
		return
	}
	one := decimal.NewFromInt(1)
	if factor, _, ok := numberAt(s.text, at+1); ok && factor.LessThan(one) && !s.nearbyHas(formerly) && !s.under("ubergang") {
		s.addFigure(model.FactBKZShare, factor.Shift(2), model.Percent, "")
	}
}
