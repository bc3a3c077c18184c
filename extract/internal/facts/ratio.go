package facts

import "github.com/shopspring/decimal"

// ratioShare reads "im Verhältnis 70 : 30" and "zu gleichen Teilen". The parts
// follow the order in which customer and operator are named, so without both
// names the share is stated but not known.
func ratioShare(s *statement) (share decimal.Decimal, stated, known bool) {
	first, second, at := ratioIn(s.text)
	if at < 0 {
		return share, false, false
	}
	parties := s.from(at)
	if !parties.has(payer) || !parties.has(gridOperator) {
		parties = pairOf(s.text, payer, gridOperator)
	}
	switch {
	case !s.has(cost) || s.has(connectionCost+"|"+formerly+"|graben"):
		return share, true, false
	case s.from(at).hasPair(" lasten |zulasten", customer, 2) && !s.from(at).has(gridOperator):
		first, second = decimal.Max(first, second), decimal.Min(first, second)
	case !parties.has(payer) || !parties.has(gridOperator):
		return share, true, false
	case parties.first(gridOperator) < parties.first(payer):
		first, second = second, first
	}
	return first.Shift(2).DivRound(first.Add(second), 2), true, true
}

// pairOf returns the words around an "und" that joins an a and a b, or no text.
func pairOf(t text, a, b vocabulary) text {
	for i := range t.len() {
		if pair := t.slice(i-1, i+4); t.word(i) == "und" && t.is(i-1, a+"|"+b) && pair.has(a) && pair.has(b) {
			return pair
		}
	}
	return text{}
}

// ratioIn returns the two parts of a ratio and the token that announces it, or -1.
func ratioIn(t text) (first, second decimal.Decimal, at int) {
	if at = t.first("zu gleichen teilen"); at >= 0 && !hasShare(t) {
		return decimal.NewFromInt(1), decimal.NewFromInt(1), at
	}
	at = t.first("verhaltnis |schlussel ")
	for i := at + 1; at >= 0 && i <= at+3; i++ {
		first, end, ok := numberAt(t, i)
		if t.is(end, " % | prozent ") {
			end++
		}
		if second, _, both := numberAt(t, end+1); ok && both && t.is(end, " : | zu | / ") && first.IsPositive() && second.IsPositive() {
			return first, second, at
		}
	}
	return first, second, -1
}
