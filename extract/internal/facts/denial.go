package facts

// deniesAllowance reports a statement that refuses the allowance, or that charges
// the whole demand.
func deniesAllowance(s *statement, demands []figure) (claimRole, bool) {
	if clause := s.clauseWith(allowanceNamed); refuses(clause) && !s.has(noRefusal) {
		return rule, clause.has(allowanceName+"|"+ofDemand) && (!s.has(condition) || s.has(exceeds))
	}
	if s.has("einschliesslich der ersten |inklusive der ersten ") && len(demands) > 0 && !s.has(frees) {
		return rule, true
	}
	return chargesWholeDemand(s, demands)
}

// refuses reports whether a clause that names the allowance withholds it. Nothing
// is refused where the BKZ itself lapses.
func refuses(clause text) bool {
	if clause.has("entfallt der bkz|entfallt ein bkz|bkz entfallt") {
		return false
	}
	denied := clause.has(refused) || clause.has(" gilt | gelten |gewahr") && clause.is(clause.len()-1, " nicht ")
	return denied && !clause.has(withinAllowance) || clause.hasPair(" kein| ohne ", allowanceNamed, 2) && !clause.has("ohne abzug zu")
}

// chargesWholeDemand reports "Berechnet wird dann die gesamte Leistung".
func chargesWholeDemand(s *statement, demands []figure) (claimRole, bool) {
	at := s.first(entire + "|" + entireDemand)
	if at < 0 || !s.slice(at, at+6).has(demandNoun) || s.has(pooledDemand+"|"+deducts) || s.slice(at, at+6).has(excessDemand) {
		return rule, false
	}
	clause, rest := s.around(at, " , "), s.from(at)
	if !clause.has(charges) || clause.has(condition) || clause.has(frees) && !clause.has("nicht nur") ||
		(len(scan(rest, demandAt)) > 0 || rest.has(exceeds+"|"+allowanceName)) && !rest.has("nicht nur| auch |sobald") {
		return rule, false // the whole demand is only what is compared with the threshold
	}
	if s.has(exceeds+"|nicht nur") || len(demands) > 0 || s.has(inThatCase) || s.back(1).has("gilt nur") {
		return rule, !s.next().has(deducts)
	}
	return instance, s.has(bkz+"|bemessungsgrundlage") || s.opens(" er ")
}

// chargesEveryConnection reports a BKZ that is due whatever the demand.
func chargesEveryConnection(s *statement, demands []figure) bool {
	if s.until(" auch wenn | auch dann | selbst wenn ").has(frees+"|pflichtigen|"+exceeds) || !s.has(charges) && !s.has(baseSum) {
		return false
	}
	if s.hasPair("unabhangig|ungeachtet|ohne rucksicht", "leistung", 6) && !s.has(rateNotSum) || s.has("leistungsunabhangig") {
		return true
	}
	priced, _ := sumIn(s.text)
	added := s.first(onTop)
	bounded := len(demands) > 0 && (added < 0 || demands[0].start < added) || len(scan(s.back(1), demandAt)) > 0 && !s.has(" jede| alle |stets")
	flat := s.has(baseSum) || s.has(bkz) && len(demands) > 0 && s.slice(0, added).hasPair(" je | pro ", "anschluss", 1)
	always := s.hasPair(forEvery, "anschluss", 2) || s.has("in jedem fall|stets")
	return priced && !bounded && flat && always
}
