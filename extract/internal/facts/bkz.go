package facts

import "navatlas/model"

// readTransition finds an earlier BKZ method that is kept for old networks. Of
// the dates in such a clause, those up to the NAV's first day describe the
// network, and a later one ends the rule.
func readTransition(s *statement) {
	if s.heading || !s.has("vor dem |§ 29 |und 29 ") || !s.about(bkz) {
		return
	}
	oldNetwork, end := false, model.DetailOpenEnded
	for date, at := s.dateAfter(beforeDate, 0); date != ""; date, at = s.dateAfter(beforeDate, at+3) {
		if date <= model.NAVInForce {
			oldNetwork = true
		} else {
			end = string(date)
		}
	}
	switch {
	case oldNetwork && s.has(network) && s.has(built) && s.has(olderMethod) && !s.has(sameMethod):
		if end != model.DetailOpenEnded || !s.nearbyHas("2007|§ 29 ") {
			s.addDetail(model.FactTransition, end)
		}
	case s.has("§ 29 |und 29 ") && s.has(bkz) && !s.has(negation+"|ausgelaufen|abgelaufen"):
		s.addDetail(model.FactTransition, model.DetailStatute)
	}
}

func readAllowanceLimit(s *statement) {
	if !s.has("30 kw|30 kilowatt") || !s.has(network) || !s.has(built) || !s.has(grantsAllowance) ||
		s.has(anyNetwork) || !s.about(bkz) {
		return
	}
	if date, _ := s.dateAfter(" nach dem | ab dem | seit dem ", 0); date != "" {
		s.addDetail(model.FactAllowanceForNewNetworks, string(date))
	}
}

func readFurtherBKZ(s *statement) {
	onAnyRise := s.has(onRise) && s.has("leistung")
	if s.heading || !s.has(bkz) || !s.has(demandRises) || !s.has(furtherBKZ) && !onAnyRise || !s.has(isCharged) || s.has("voraussetzung fur") {
		return
	}
	switch {
	case s.has(trifling) && !s.has(negation):
		s.addAnswer(model.FactFurtherBKZ, false)
	case s.nearbyHas(considerable) || s.under(considerable) || s.has(trifling),
		s.has("aussergewohnlich") && !s.has("haushalt"): // else it holds for households only
		s.addAnswer(model.FactFurtherBKZ, true)
	case !s.has(negation):
		s.addAnswer(model.FactFurtherBKZ, false)
	}
}

func readItemising(s *statement) {
	if s.heading || !s.has(bkz) || !s.has(connectionPrice) {
		return
	}
	switch {
	case s.has(shownApart) && s.has(itemised):
		s.addAnswer(model.FactItemised, !s.clauseWith(shownApart).has(ruledOut+"| ohne ") || s.has(lumpSum) && s.clauseWith(lumpSum).has(negation))
	case s.has(lumpSum) && !s.has(negation+"| fallig |zu zahlen|uberweis"):
		s.addAnswer(model.FactItemised, s.nearbyHas(shownApart) && !s.nearbyHas(ruledOut))
	case s.has(" enthalten |inbegriffen|abgegolten") && s.has(bkzIncluded) && !s.has(negation):
		s.addAnswer(model.FactItemised, false)
	}
}
