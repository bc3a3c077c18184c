package facts

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A claim is one thing that a statement says of the allowance.
type claim struct {
	s     *statement
	kind  model.FactKind
	value decimal.Decimal
	unit  model.Unit
	role  claimRole
}

// A claimRole says what else in the document can set a claim aside.
type claimRole uint8

const (
	// A rule holds whatever else is said.
	rule claimRole = iota
	// A threshold yields to a lower one, and is then just a step in the price.
	threshold
	// An instance, "no BKZ up to 14 kW", yields to a larger allowance.
	instance
)

// readAllowances finds what the document frees from the BKZ, and what it charges
// that might have been free. Steps and instances are told from the allowance
// itself by comparing them across the document.
func readAllowances(all []*statement) {
	var claims []claim
	for _, s := range all {
		if !s.foreign && !s.example && s.has(demandWord+"|"+allowanceName) && isOnBKZ(s) {
			claims = append(claims, claimsOf(s)...)
		}
	}
	for _, c := range claims {
		if !slices.ContainsFunc(claims, c.yieldsTo) {
			c.s.addFigure(c.kind, c.value, c.unit, "")
		}
	}
}

func (c claim) yieldsTo(other claim) bool {
	if other.kind != model.FactAllowance {
		return false
	}
	switch c.role {
	case threshold:
		return other.unit == c.unit && other.value.LessThan(c.value)
	case instance:
		// A clause in kW settles the matter better than one in fuses or dwellings.
		return other.value.IsPositive() && (c.value.IsZero() || other.unit == c.unit && other.value.GreaterThan(c.value) ||
			other.unit == model.KW && c.unit != model.KW)
	}
	return false
}

// isOnBKZ reports whether the charge last named, in or before the statement, is the BKZ.
func isOnBKZ(s *statement) bool {
	if s.has(otherDemand) || s.back(1).has("beispiel") || s.under(otherDemandHeading) {
		return false
	}
	if (s.has("erhoh") || s.under("erhoh")) && !s.has(newConnection) && !s.under(newConnection) {
		return false
	}
	if s.has(bkz) {
		return !s.has(bkzMentioned) && (!s.has(otherCharge) || !s.has("enthalten"))
	}
	for t := range s.context() {
		if t.has(otherCharge) && (!t.has(bkz) || t.has("anschlusskosten|anschlusspreis")) || t.has(" netzanschluss ") && t.len() <= 3 {
			return false
		}
		if t.has(bkz) {
			return !s.hasPair(" ein | der ", "anschluss ", 1) || !s.has(" kostet ")
		}
	}
	return false
}

func claimsOf(s *statement) []claim {
	demands := scan(s.text, demandAt)
	if slices.ContainsFunc(demands, isPower) {
		// Fuses and dwellings then only illustrate the power.
		demands = slices.DeleteFunc(demands, func(f figure) bool { return !isPower(f) })
	} else if s.nearbyHas(" kw |kilowatt| kva ") && slices.ContainsFunc(s.nearby(), equatesWithPower) {
		demands = nil
	}
	if isExample(s, demands) {
		return nil
	}
	if role, ok := deniesAllowance(s, demands); ok {
		return []claim{{s, model.FactAllowance, decimal.Zero, model.KW, role}}
	}
	if chargesEveryConnection(s, demands) {
		return []claim{{s, model.FactChargedDemand, decimal.Zero, model.KW, rule}}
	}
	var claims []claim
	for i := range demands {
		if c, ok := claimOf(s, demands, i); ok {
			claims = append(claims, c)
		}
	}
	return claims
}

// isExample reports a sum worked for one demand: "Bei 42 kW werden 12 kW berechnet."
func isExample(s *statement, demands []figure) bool {
	if len(demands) < 2 || !s.slice(0, demands[0].start).has(" bei | fur ") && !s.has(" = |ergeben|ergibt") {
		return false
	}
	how, _ := relate(region(s.text, demands, 0))
	return how == plain && !s.has("frei ") && demands[0].value.GreaterThan(demands[len(demands)-1].value)
}

// equatesWithPower reports a statement that gives a fuse or dwellings a power.
func equatesWithPower(s *statement) bool {
	demands := scan(s.text, demandAt)
	return slices.ContainsFunc(demands, isPower) && slices.ContainsFunc(demands, func(f figure) bool { return !isPower(f) })
}

// isNoLimit reports a demand that bounds nothing: a unit of price, a difference,
// an assumed demand, or one that is counted from the allowance.
func isNoLimit(own text, f figure) bool {
	return own.has("gerundet|rundung|bruchteil") || own.slice(f.start-4, f.start).has("mehrleistung|mehrbedarf|uberschreitung um") ||
		own.slice(f.start-2, f.start).has(perStep) && !own.has(deducts) ||
		own.from(f.end).opens(countedApart)
}

// A treatment is what a statement does with a demand.
type treatment struct {
	scope         text // the words that say so
	free, charged bool
	priced        bool // a sum is named, which is nil if free
}

// treat looks in the demand's own clause, or else in the rest of its region.
func treat(s *statement, own text, f figure) treatment {
	t := treatment{scope: own.around(f.start, " , ")}
	priced, nothing := sumIn(own.from(f.end).until(" daruber| weitere"))
	if !priced && !t.scope.has(charges+"|"+frees) || t.scope.has(exceeds) && !t.scope.has(bkz) {
		t.scope = own
	}
	if !priced {
		priced, nothing = sumIn(t.scope)
	}
	corrected := s.clauseWith("sondern") // "nicht alles, sondern nur der Mehrbedarf wird berechnet"
	onlyPart := corrected.has(" nur |lediglich| erst ") && s.has(charges) && s.has(exceeds+"|oberhalb| uber ")
	t.priced, t.free = priced, nothing || isFree(t.scope) && !onlyPart
	t.charged = !t.free && (priced || onlyPart || t.scope.has(charges) || isNotFree(t.scope) || s.has(charges) && !s.has(frees))
	return t
}

func claimOf(s *statement, demands []figure, i int) (claim, bool) {
	own, f := region(s.text, demands, i)
	if isReplaced(s.text, demands[i]) || isNoLimit(own, f) {
		return claim{}, false
	}
	if i > 0 && isReplaced(s.text, demands[i-1]) {
		own, f = s.text, demands[i] // it takes the other's place
	}
	how, value := relate(own, f)
	t := treat(s, own, f)
	explicit := t.priced || s.has(bkz) || s.opens(" er | dieser ")
	allowance := func(role claimRole) claim { return claim{s, model.FactAllowance, value, f.unit, role} }
	charge := func(role claimRole) claim { return claim{s, model.FactChargedDemand, value, f.unit, role} }
	unlessSingledOut := instance
	if isPower(f) && own.around(f.start, " , ").has(singledOut) {
		unlessSingledOut = rule
	}
	if how == starting && isPower(f) && value.IntPart()%10 == 0 {
		how = over // "ab 30 kW" is loosely said for "über"
	}
	switch {
	case how == deducted && s.has(allowanceName+"|"+thresholdName):
		return allowance(rule), isPower(f)
	case how == deducted:
		return allowance(unlessSingledOut), isPower(f)
	case how == over && t.charged && explicit:
		return allowance(threshold), true
	case how == over && !t.free:
		return allowance(unlessSingledOut), isPower(f) && (t.charged || own.has(" nur |allein|ausschliesslich")) && s.has(billedDemand)
	case how == starting && t.charged:
		return charge(rule), explicit
	case how == upTo && t.charged:
		return charge(rule), t.priced || isNotFree(t.scope) || t.scope.has(reducedRate) ||
			s.has(bkz) && s.has(already) || t.scope.hasPair(" auch ", " ersten ", 3)
	case how == plain && t.charged: // a bare figure may be the part above the allowance
		return charge(instance), t.priced && len(demands) == 1 && !s.has(" = ") && (demands[i].start == 0 || s.has(bkz) && !own.has(" je | pro "))
	case t.free && t.priced && own.is(f.start-1, " bis | – | - "): // a band that costs nothing
		value = f.value
		return allowance(instance), true
	case how == upTo:
		return allowance(unlessSingledOut), t.free || s.has("gilt dies|gilt das") && isFree(s.back(1))
	}
	return allowance(unlessSingledOut), how == plain && isPower(f) && t.free &&
		(t.scope.has(exempted) || s.next().hasPair(" jedes ", " weitere ", 1))
}

// isFree reports whether the text frees from the BKZ. "Nicht mehr als" only
// bounds a demand, and "nicht befreit" charges it.
func isFree(t text) bool {
	if at := t.first(" nicht mehr als| nicht uber"); at >= 0 {
		return t.slice(0, at).has(frees) || t.from(at+1).has(frees)
	}
	return t.has(frees) && !isNotFree(t)
}

func isNotFree(t text) bool { return t.hasPair(" nicht ", exempt, 3) }
