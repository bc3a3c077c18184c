package facts

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

const (
	charges vocabulary = "zu zahlen| zahlt | zahlen |erhoben|erheb|berechn|entricht| fallt | fallig |bemisst|bemess|verlang|pflichtig|herangezogen|" +
		"zu leisten|betragt|belauft| kostet |angesetzt|berucksichtigt|zugrunde|in rechnung|geschuldet|schuldet| entsteht |einbezogen|massgeb"
	frees vocabulary = negation + "| nichts |frei |befreit|freigestellt|entfallt|verzicht|ausser ansatz|ausser betracht|unberucksichtigt|unberechnet|" +
		"ausgenommen|ohne bkz|ohne berechnung|ohne ansatz|unentgeltlich|kostenlos|netzentgelt|tragt der netzbetreiber| null "

	// What else is priced or regulated by demand.
	otherCharge vocabulary = "anschlusskosten|anschlusspreis|anschlusspauschale|herstellung|standardanschl|inbetriebsetz|messung|messeinricht|" +
		"zahler |kabel|tiefbau|zustimmung|anzumelden|mitzuteilen"
	// Demands that are not the allowance: an example, a rise, one appliance, what
	// is left of the allowance, and the exception that the NAV itself knew.
	otherDemand vocabulary = "beispiel| z b | bsp |erhoh|weiteren bkz|weiterer bkz|erneut|nochmal|zusatzliche|nachtraglich|ladeeinricht|ladepunkt|wallbox|" +
		"warmepump|steuerbar|unterbrechbar|speicher|erzeug|einspeis|durchlauferhitzer|gemischt|ausgeschopft|verbraucht|bereits gezahlt|bereits bezahlt|" +
		"vor dem |§ 29 |avbelt|fruher|bisher"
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
		if !s.foreign && !s.heading && s.has("bkz|kw |kilowatt|kva |leistung| a |ampere| we |wohn|sockel|grundbetrag|mindest|"+allowanceName) && isOnBKZ(s) {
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
	if s.has(otherDemand) || s.back(1).has("beispiel") || s.under("beispiel|ubergang|erhoh|weiterer bkz|steuerbar|vor dem ") {
		return false
	}
	if s.has(bkz) {
		return !s.has(otherCharge) || !s.has("zzgl bkz|zuzuglich bkz|ohne bkz|inkl bkz|einschliesslich bkz|enthalten")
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

func claimOf(s *statement, demands []figure, i int) (claim, bool) {
	const singledOut vocabulary = " nur |lediglich|dagegen|hingegen|abweichend|gewerb|ersten "
	own, f := region(s.text, demands, i)
	if own.slice(f.start-2, f.start).has(" je | pro | um ") && !own.has(deducts) || own.from(f.end).opens(" je wohn| pro wohn| je we ") {
		return claim{}, false // a unit of price, a difference, or an assumed demand
	}
	how, value := relate(own, f)
	c := claim{s, model.FactAllowance, value, f.unit, rule}
	// The verdict on a demand stands in its own clause, or else in the rest of the statement.
	scope := own.around(f.start, " , ")
	priced, nothing := sumIn(own.from(f.end).until(" daruber| weitere"))
	if !priced && !scope.has(charges+"|"+frees) || scope.has(exceeds) && !scope.has(bkz) {
		scope = own
	}
	if !priced {
		priced, nothing = sumIn(scope)
	}
	free := nothing || scope.has(frees) && (how != upTo || !onlyBoundIsNegated(scope))
	if how == over && s.hasPair("sondern", " nur |lediglich", 1) {
		free = false
	}
	charged := !free && (priced || scope.has(charges) || s.clauseWith("sondern").has(charges) || s.has(charges) && !s.has(frees))
	switch {
	case how == deducted:
		return c, isPower(f)
	case how == over && (charged || !free && own.has(" nur |allein|ausschliesslich| erst ")),
		how == starting && charged && isPower(f) && value.IntPart()%10 == 0: // "ab 30 kW" is loosely said for "über"
		c.role = threshold
		return c, priced || s.has(bkz) || s.opens(" er | dieser ") || s.has(" nur | teil |anteil|jede| erst ") && isPower(f)
	case how == starting && charged, how == upTo && charged && (priced || s.has(bkz) && s.has(" auch |bereits|schon|pauschal|ermassigt")),
		how == plain && priced && charged && (own.len() < 14 && !own.has(charges) || !isPower(f) && s.has(bkz)):
		c.kind = model.FactChargedDemand
		return c, priced || s.has(bkz)
	case nothing && how != plain && own.is(f.start-1, " bis | – | - "): // a band that costs nothing
		c.value, c.role = f.value, instance
		return c, true
	case free && (how == upTo || how == plain && isPower(f) && scope.has("frei |freigestellt|ausser |unberucksichtigt|unberechnet")):
		if !own.has(singledOut) || !isPower(f) {
			c.role = instance
		}
		return c, true
	}
	return claim{}, false
}

// onlyBoundIsNegated reports that "nicht mehr als" is the text's one negation.
func onlyBoundIsNegated(t text) bool {
	at := t.first(" nicht mehr als| nicht uber")
	return at >= 0 && !t.slice(0, at).has(frees) && !t.from(at+1).has(frees)
}

// deniesAllowance reports a statement that refuses the allowance, or that charges
// the whole demand.
func deniesAllowance(s *statement, demands []figure) (claimRole, bool) {
	const (
		named   vocabulary = allowanceName + "|" + deducts + "|freistellung|§ 11 abs 3|§ 11 absatz 3"
		refused vocabulary = "nicht gewahr|nicht angewend|nicht anzuwend|keine anwendung|entfallt |gilt nicht|besteht nicht|nicht abgezogen|gibt es nicht|" +
			"nicht vorgesehen|nicht eingeraumt|erfolgt nicht|nicht statt|nicht vorgenommen|wir nicht|ausgeschlossen|nicht in abzug"
		within vocabulary = " bis zu|innerhalb|unterhalb" // "bis zur Freigrenze entfällt …"
		whole  vocabulary = " gesamte| volle | vollen |komplette| ganze|ungekurzte"
		shared vocabulary = "verhaltnis|versorgungsbereich|summe|insgesamt|aller "
	)
	clause := s.clauseWith(named)
	// The allowance is granted once, and nothing is refused where the BKZ itself lapses.
	if !s.has(" weitere|zweite|mehrfach|je wohn|einmal|daruber hinaus|hohere|zahlbar| fallig |eigenleist|skonto") && !clause.has("entfallt der bkz|entfallt ein bkz|bkz entfallt") &&
		((clause.has(refused) || clause.has(" gilt | gelten |gewahr") && clause.is(clause.len()-1, " nicht ")) && !clause.has(within) || clause.hasPair(" kein| ohne ", named, 2) && !clause.has("ohne abzug zu")) {
		return rule, clause.has(allowanceName+"|§ 11 |kw |kilowatt|leistung") && (!s.has(condition) || s.has(exceeds))
	}
	if s.has("einschliesslich der ersten |inklusive der ersten ") && len(demands) > 0 && !s.has(frees) {
		return rule, true
	}
	at := s.first(whole + "|gesamtleistung")
	if at < 0 || !s.slice(at, at+6).has("leistung|bedarf|anschlusswert") || s.has(shared+"|"+deducts) {
		return rule, false
	}
	clause = s.around(at, " , ")
	rest := s.from(at)
	if !clause.has(charges) || clause.has(frees) && !clause.has("nicht nur") ||
		(len(scan(rest, demandAt)) > 0 || rest.has(exceeds+"|"+allowanceName)) && !rest.has("nicht nur| auch |sobald") {
		return rule, false // the whole demand is only what is compared with the threshold
	}
	if s.has(exceeds+"|nicht nur") || len(demands) > 0 || s.has(" dann |in diesem fall|daruber|oberhalb") {
		return rule, !s.next().has(deducts)
	}
	return instance, s.has(bkz) || s.opens(" er ")
}

// chargesEveryConnection reports a BKZ that is due whatever the demand.
func chargesEveryConnection(s *statement, demands []figure) bool {
	const (
		baseSum vocabulary = "sockelbetrag|grundbetrag|mindestbetrag|mindest bkz|mindestbkz|grundpauschale|sockel bkz|grund bkz|mindestens|pauschal"
		every   vocabulary = " jeden | jedem | jeder | alle | je | pro "
	)
	if s.has(frees+"|pflichtigen|"+exceeds) || !s.has(charges) && !s.has(baseSum) {
		return false
	}
	if s.hasPair("unabhangig|ungeachtet|ohne rucksicht", "leistung", 6) && !s.has("satz |preis|je kw|pro kw|tatsachlich|genutzt|anspruch") || s.has("leistungsunabhangig") {
		return true
	}
	priced, _ := sumIn(s.text)
	bounded := len(demands) > 0 && !s.has("zuzuglich|zzgl|hinzu|daneben") || len(scan(s.back(1), demandAt)) > 0 && !s.has(" jede| alle |stets")
	return priced && !bounded && s.has(baseSum) && (s.hasPair(every, "anschluss", 2) || s.has("in jedem fall|stets"))
}
