package facts

// deniesAllowance reports a statement that refuses the allowance, or that charges
// the whole demand.
func deniesAllowance(s *statement, demands []figure) (claimRole, bool) {
	const (
		named   vocabulary = allowanceName + "|" + deducts + "|freistellung|§ 11 abs 3|§ 11 absatz 3"
		refused vocabulary = "nicht gewahr|nicht angewend|nicht angewandt|nicht anzuwend|keine anwendung|entfallt |gilt nicht|besteht nicht|nicht abgezogen|gibt es nicht|" +
			"nicht vorgesehen|nicht eingeraumt|erfolgt nicht|nicht statt|nicht vorgenommen|wir nicht|ausgeschlossen|nicht in abzug|nicht berucksichtigt"
		within vocabulary = " bis zu|innerhalb|unterhalb" // "bis zur Freigrenze entfällt …"
		whole  vocabulary = " gesamte| volle | vollen |komplette| ganze|ungekurzte"
		shared vocabulary = "verhaltnis|versorgungsbereich|summe|insgesamt|aller "
	)
	clause := s.clauseWith(named)
	// The allowance is granted once, and nothing is refused where the BKZ itself lapses.
	if !s.has(" weitere|zweite|mehrfach|je wohn|einmal|daruber hinaus|hohere|niedriger|geringere|andere frei|ubertrag|zahlungspflicht|zahlbar| fallig |eigenleist|skonto") && !clause.has("entfallt der bkz|entfallt ein bkz|bkz entfallt") &&
		((clause.has(refused) || clause.has(" gilt | gelten |gewahr") && clause.is(clause.len()-1, " nicht ")) && !clause.has(within) || clause.hasPair(" kein| ohne ", named, 2) && !clause.has("ohne abzug zu")) {
		return rule, clause.has(allowanceName+"|§ 11 |kw |kilowatt|leistung") && (!s.has(condition) || s.has(exceeds))
	}
	if s.has("einschliesslich der ersten |inklusive der ersten ") && len(demands) > 0 && !s.has(frees) {
		return rule, true
	}
	at := s.first(whole + "|gesamtleistung|samtliche| alle kilowatt| leistung in voller")
	if at < 0 || !s.slice(at, at+6).has("leistung|bedarf|anschlusswert|kilowatt") || s.has(shared+"|"+deducts) || s.slice(at, at+6).has("mehrleistung|mehrbedarf|ubersteigende|pflichtige") {
		return rule, false
	}
	clause = s.around(at, " , ")
	rest := s.from(at)
	if !clause.has(charges) || clause.has(condition) || clause.has(frees) && !clause.has("nicht nur") ||
		(len(scan(rest, demandAt)) > 0 || rest.has(exceeds+"|"+allowanceName)) && !rest.has("nicht nur| auch |sobald") {
		return rule, false // the whole demand is only what is compared with the threshold
	}
	if s.has(exceeds+"|nicht nur") || len(demands) > 0 || s.has(" dann |in diesem fall|daruber|oberhalb|dagegen|hingegen") || s.back(1).has("gilt nur") {
		return rule, !s.next().has(deducts)
	}
	return instance, s.has(bkz+"|bemessungsgrundlage") || s.opens(" er ")
}

// chargesEveryConnection reports a BKZ that is due whatever the demand.
func chargesEveryConnection(s *statement, demands []figure) bool {
	const (
		baseSum vocabulary = "sockelbetrag|grundbetrag|mindestbetrag|mindest bkz|mindestbkz|grundpauschale|sockel bkz|grund bkz|mindestens|pauschal"
		every   vocabulary = " jeden | jedem | jeder | alle | je | pro "
	)
	if s.until(" auch wenn | auch dann | selbst wenn ").has(frees+"|pflichtigen|"+exceeds) || !s.has(charges) && !s.has(baseSum) {
		return false
	}
	if s.hasPair("unabhangig|ungeachtet|ohne rucksicht", "leistung", 6) && !s.has("satz |preis|je kw|pro kw|tatsachlich|genutzt|anspruch") || s.has("leistungsunabhangig") {
		return true
	}
	priced, _ := sumIn(s.text)
	added := s.first("zuzuglich|zzgl| plus |hinzu|daneben| auch wenn | auch dann | selbst wenn ")
	bounded := len(demands) > 0 && (added < 0 || demands[0].start < added) || len(scan(s.back(1), demandAt)) > 0 && !s.has(" jede| alle |stets")
	return priced && !bounded && (s.has(baseSum) || s.has(bkz) && len(demands) > 0 && s.slice(0, added).hasPair(" je | pro ", "anschluss", 1)) && (s.hasPair(every, "anschluss", 2) || s.has("in jedem fall|stets"))
}
