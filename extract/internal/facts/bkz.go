package facts

import "navatlas/model"

const built vocabulary = "errichte|errichtung|hergestellt|erstellt|gebaut|begonnen"

// readTransition finds an earlier BKZ method that is kept for old networks. Of
// the dates in such a clause, those up to the NAV's first day describe the
// network, and a later one ends the rule.
func readTransition(s *statement) {
	const (
		before   vocabulary = " vor dem | vor | bis "
		deviates vocabulary = "abweichend|bisherig|fruher|avbelt|keine anwendung|bemisst|bemessen|weiterhin|alte"
	)
	if s.heading || !s.has("vor dem |§ 29 |und 29 ") || !s.about(bkz) {
		return
	}
	oldNetwork, end := false, model.DetailOpenEnded
	for date, at := s.dateAfter(before, 0); date != ""; date, at = s.dateAfter(before, at+3) {
		if date <= model.NAVInForce {
			oldNetwork = true
		} else {
			end = string(date)
		}
	}
	switch {
	case oldNetwork && s.has(network) && s.has(built) && s.has(deviates) && !s.has(" auch |nach § 11 |gemass § 11 |ebenfalls"):
		if end != model.DetailOpenEnded || !s.nearbyHas("2007|§ 29 ") {
			s.addDetail(model.FactTransition, end)
		}
	case s.has("§ 29 |und 29 ") && s.has(bkz) && !s.has(negation+"|ausgelaufen|abgelaufen"):
		s.addDetail(model.FactTransition, model.DetailStatute)
	}
}

func readAllowanceLimit(s *statement) {
	if !s.has("30 kw|30 kilowatt") || !s.has(network) || !s.has(built) || !s.has(" kein| frei|freibetrag|freigrenze") ||
		s.has(" auch |unabhangig|vor dem |vor oder") || !s.about(bkz) {
		return
	}
	if date, _ := s.dateAfter(" nach dem | ab dem | seit dem ", 0); date != "" {
		s.addDetail(model.FactAllowanceForNewNetworks, string(date))
	}
}

func readFurtherBKZ(s *statement) {
	const (
		further      vocabulary = "weiteren bkz|weiterer bkz|zusatzlichen bkz|zusatzlicher bkz|erneut|nacherhob|nachberechn|nachzuentrichten|nachzuzahlen"
		rise         vocabulary = "erhoh|heraufgesetzt|heraufsetz|steiger|steigt|verstark|hinzukomm|zusatzliche wohn|starkere|hohere"
		charged      vocabulary = " zahlt |zu zahlen|verlang|erheb |erhebt|erhoben|erheben|fallig|berechnet|entricht| fallt |nachzuzahlen"
		considerable vocabulary = "erheblich|wesentlich|deutlich|§ 11 abs 4|§ 11 ( 4|§ 11 absatz 4"
		trifling     vocabulary = "unerheblich|geringfugig|unabhangig vom umfang|jede erhohung|jeder erhohung|jeder leistungserh|jede leistungserh"
	)
	onAnyRise := s.has("bei erhohung|bei einer erhohung|bei leistungserh|bei jeder") && s.has("leistung")
	if s.heading || !s.has(bkz) || !s.has(rise) || !s.has(further) && !onAnyRise || !s.has(charged) || s.has("voraussetzung fur") {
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
	const (
		apart    vocabulary = "getrennt|gesondert|aufgegliedert|aufgliederung|separat|einzeln|aufgeschlusselt|aufschlusselung"
		shown    vocabulary = "ausgewiesen|ausweis|auszuweisen| weist | weisen |errechne| teilt | teilen |mitgeteilt|aufgegliedert|aufgliederung|aufschlussel|aufgeschlusselt"
		together vocabulary = "in einer summe|in einem betrag|gesamtbetrag|gesamtpreis|gesamtpauschale|einheitlichen betrag|zusammengefasst|gemeinsamen pauschale"
	)
	if s.heading || !s.has(bkz) || !s.has("anschlusskosten|anschlusspreis|anschlusspauschale|kosten des netzanschl|kosten fur den netzanschl") {
		return
	}
	switch {
	case s.has(apart) && s.has(shown):
		s.addAnswer(model.FactItemised, !s.clauseWith(apart).has(ruledOut+"| ohne ") || s.has(together) && s.clauseWith(together).has(negation))
	case s.has(together) && !s.has(negation+"| fallig |zu zahlen|uberweis"):
		s.addAnswer(model.FactItemised, s.nearbyHas(apart) && !s.nearbyHas(ruledOut))
	case s.has(" enthalten |inbegriffen|abgegolten") && s.has("bkz ist in|bkz ist im|bkz ist mit|bkz bereits|den bkz") && !s.has(negation):
		s.addAnswer(model.FactItemised, false)
	}
}
