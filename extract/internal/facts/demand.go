package facts

import (
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A relation says how a clause uses a demand.
type relation uint8

const (
	plain    relation = iota // "eine Leistung von 30 kW"
	upTo                     // "bis 30 kW", "die ersten 30 kW"
	over                     // "über 30 kW", "die 30 kW übersteigt"
	starting                 // "ab 63 A"
	deducted                 // "abzüglich 30 kW", "ein Freibetrag von 30 kW"
)

// demandAt reads "30 kW", "3 × 50 A", "drei Wohneinheiten" and "ersten Kilowatt".
func demandAt(t text, i int) (figure, bool) {
	if f, ok := powerAt(t, i); ok {
		return f, true
	}
	n, end, ok := numberAt(t, i)
	if ok && t.is(end, " x | × ") {
		n, end, ok = numberAt(t, end+1)
	}
	if ok && n.IntPart() > 1 && t.from(end).opens(" und jedes weitere | und jede weitere ") {
		end += 3
	}
	if ok && t.is(end, requested) {
		end++
	}
	switch {
	case !ok:
	case t.is(end, " kw | kilowatt "):
		return figure{n, model.KW, i, end + 1}, true
	case t.is(end, " ampere ") || t.word(end) == "a" && t.tokens[end].Upper && n.IntPart() >= 16: // not "Anlage 1 A"
		return figure{n, model.Ampere, i, end + 1}, true
	case t.is(end, dwelling):
		return figure{n, model.Dwelling, i, end + 1}, true
	}
	return figure{}, false
}

func isPower(f figure) bool { return f.unit == model.KW || f.unit == model.KVA }

// relate returns how the text uses a demand, and the demand that this holds for.
// A band, "über 16 bis 30 kW", is used by its lower end.
func relate(t text, f figure) (relation, decimal.Decimal) {
	if low, _, ok := numberAt(t, f.start-2); ok && (t.is(f.start-1, " bis | – | - ") || t.is(f.start-3, " zwischen ")) && low.LessThan(f.value) &&
		!t.is(f.start-3, dash) { // in the row "4 - 5 | bis 38 kW", the 5 ends another range
		switch {
		case t.is(f.start-3, lowerBound):
			return over, low
		case low.GreaterThan(decimal.NewFromInt(1)):
			return starting, low
		}
		return upTo, f.value
	}
	if t.is(f.start-1, " ( ") { // "bis 3 × 50 A (30 kW)" uses both alike
		if others := scan(t.slice(0, f.start), demandAt); len(others) > 0 && others[len(others)-1].end == f.start-1 {
			f.start = others[len(others)-1].start
		}
	}
	clause := t.around(f.start, clauseBreak)
	before, after := t.slice(f.start-5, f.start), t.from(f.end).until(partBreak)
	before = before.from(before.last(clauseBreak) + 1)
	near := before.from(before.len() - 3)
	if before.is(before.len()-1, " von ") { // "ab einer Leistung von"
		near = before
	}
	switch {
	case before.has(" von der | vom ") && t.is(f.end, " an "), // "von der ersten Wohneinheit an"
		t.slice(f.start, f.end).has(" weitere "), before.from(before.len() - 2).has(" mit dem "): // "das elfte und jedes weitere kW"
		return over, f.value.Sub(decimal.NewFromInt(1))
	case t.from(f.end).opens(orLess):
		return upTo, f.value
	case near.has(startsAt) && !near.has(" bis | mehr als| uber "), before.has(" bei ") && clause.has(" beginnt | setzt "), t.from(f.end).opens(" oder mehr| und mehr"):
		if near.has(" dem | der | vom ") && near.is(near.len()-1, " dem | der | vom ") { // "ab dem 31. kW"
			return over, f.value.Sub(decimal.NewFromInt(1))
		}
		return starting, f.value
	case before.hasPair(" nicht ", lowerBound, 2), after.hasPair(" nicht ", exceeds, 1), t.from(f.end).opens(" nicht ") && clause.has(exceeds):
		return upTo, f.value
	case near.has(lowerBound), after.slice(0, 3).has(exceeds), before.has(lowerBound) && !near.has(upperBound):
		return over, f.value
	case isDeducted(t, f), t.is(f.start-1, " – | - | − ") && t.has(" = "):
		return deducted, f.value
	case before.has(upperBound):
		return upTo, f.value
	case clause.has(exceeds):
		return over, f.value
	}
	return plain, f.value
}

// isDeducted reports a demand that is named as the allowance, or is subtracted.
func isDeducted(t text, f figure) bool {
	before, after := t.slice(0, f.start), t.from(f.end).until(partBreak)
	if after.slice(0, 6).has(deductionName) && !after.has(" nach abzug| grenze | schwelle") {
		return true
	}
	if !t.is(f.start-1, "sondern") {
		before = before.from(before.last(" , ") + 1)
	}
	priced, _ := sumIn(t.around(f.start, " , "))
	linked := t.is(f.start-1, deductionLink) || t.is(f.start-1, deductionName) && !before.has(" abzug")
	return before.has(deductionName) && linked && (!priced || before.from(before.len()-3).has(deductionName))
}

// sumIn reports whether the text names a sum of money, and whether its first one is nil.
func sumIn(t text) (named, nothing bool) {
	if sums := scan(t, eurosAt); len(sums) > 0 {
		return true, sums[0].value.IsZero()
	}
	// A table may keep the currency in its head.
	for i := range t.len() {
		if n, end, ok := numberAt(t, i); ok && strings.IndexByte(t.word(i), ',') == len(t.word(i))-3 && len(t.word(i)) > 3 && !t.is(end, units) {
			return true, n.IsZero()
		}
	}
	return false, false
}
