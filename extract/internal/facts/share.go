package facts

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

const (
	cost    vocabulary = "kosten|aufwend|aufwand|investition"
	network vocabulary = "verteileranlage|verteilungsanlage|verteilanlage|ortsnetz|verteilnetz|verteilernetz|verteilungsnetz|niederspannungsnetz|" +
		"niederspannungsanlage|netzanlage|netzausbau|netzkosten|versorgungsbereich|stationen|dieser kosten|diese kosten"
	passOn vocabulary = "deck|umgelegt|umleg|umzulegen|umlage| legt | legen |beteilig|finanzier|weiterberechn|weitergegeben|abgegolten"
	bear   vocabulary = " tragt | tragen |getragen|ubernimmt|ubernehmen|ubernommen|verbleib|lasten|eigenanteil|netzentgelt|netznutzungsentgelt"

	// Percentages in a BKZ clause that are no share of the network's cost.
	otherPercentage vocabulary = "zins|nachlass|rabatt|skonto|ermassig|zuschlag|aufschlag|anzahlung|abschlag|vorauszahl|" +
		" fallig |auftragserteil|gleichzeitigkeit|auslastung|gruppe|gemeinkosten|angerechnet|erstattet|gutgeschrieben|erlassen"
	connectionCost vocabulary = "anschlusskosten|herstellungskosten des|kosten des netzanschl|kosten des hausanschl|kosten des anschl|" +
		"kosten fur den netzanschl|kosten fur den hausanschl|herstellung des netzanschl|herstellung des hausanschl|tiefbau|material|montage|mehrkosten"
	formerly vocabulary = "fruher|bisher|ehemal|vormal|seinerzeit|damal| galt| betrug|avbelt|nicht mehr| wurden | waren | war | deckte|bis 2006"
)

func readShare(s *statement) {
	if !s.about(bkz) && (!s.has(network) || !s.has(passOn) || !s.has(customer)) {
		return
	}
	shares := scan(s.text, shareAt)
	if len(shares) == 0 && coversAll(s) {
		s.addFigure(model.FactBKZShare, decimal.NewFromInt(100), model.Percent, "")
	}
	var borne []figure // by the operator
	for i, f := range shares {
		own, at := region(s.text, shares, i)
		switch {
		case !isShareOfCost(s, own, at) || isSuperseded(s, own, at):
		case operatorBears(own, at):
			borne = append(borne, f)
		default:
			s.addFigure(model.FactBKZShare, f.value, model.Percent, "")
		}
	}
	// "The operator bears 30 %, and the BKZ the rest."
	const rest vocabulary = " rest |restliche|ubrige|verbleibende"
	if len(borne) == 1 && len(shares) == 1 && slices.ContainsFunc([]text{s.from(borne[0].end), s.neighbour(1)}, func(t text) bool {
		return t.has(rest) && t.from(t.first(rest)).has(bkz+"|"+customer) && (t.len() < s.len() || len(scan(t, shareAt)) == 0)
	}) {
		s.addFigure(model.FactBKZShare, decimal.NewFromInt(100).Sub(borne[0].value), model.Percent, "")
	}
}

func isShareOfCost(s *statement, own text, f figure) bool {
	clause, after := own.around(f.start, clauseBreak), own.slice(f.end, f.end+6)
	switch {
	case f.value.GreaterThan(decimal.NewFromInt(100)), own.is(f.start-1, " um "), clause.has(otherPercentage),
		own.slice(f.start-3, f.end+2).has("steuer| mwst| ust "),
		own.slice(f.start-3, f.start).has(" um "), own.around(f.start, partBreak).has(connectionCost) && !after.has(network),
		after.slice(0, 3).has("des bkz|der bkz|leistung|betrag |betrages|betrags|satzes|preis|pauschale") && !after.slice(0, 3).has(cost):
		return false
	case s.has(cost):
		return s.has(bkz+"|zuschuss|"+network+"|"+passOn) || s.neighbour(-1).has(bkz) || after.has(cost)
	}
	return s.has("anteil|quote|davon|hiervon|deckungsgrad") && s.has(bkz+"|zuschuss|"+passOn+"|"+customer) && s.nearbyHas(cost+"|quote|deckungsgrad")
}

// isSuperseded reports a share that the clause cites only to set it aside.
func isSuperseded(s *statement, own text, f figure) bool {
	before := own.slice(f.start-6, f.start)
	switch {
	case own.is(f.start-1, " auf ") && s.has("kurz|senk|reduzier|herabgesetzt|begrenz|erhoh|angehoben"):
		return false
	case before.has("statt |anstelle|an stelle"), own.is(f.end, " auf ") && own.is(f.start-1, " von "):
		return true
	case own.slice(f.start-3, f.start).has("nunmehr|jetzt|kunftig|heute"), s.has("weiterhin|unverandert|wie bisher|weiter anzuwenden"):
		return false
	}
	// The old share is lawful where the clause goes on to cut it, or has run out.
	clause := own.around(f.start, clauseBreak)
	return clause.has(formerly) && !clause.has("abweichend von") ||
		s.has("vor dem| bis zum ") && (s.nearbyHas("kurz") || s.has("2007")) ||
		clause.has(negation) && !before.has("mehr als|hoher als") && !own.has("ubersteig|uberschreit")
}

func operatorBears(own text, f figure) bool {
	clause := own.around(f.start, partBreak)
	if !clause.has(bear + "|" + passOn + "|" + bkz + "|" + customer) {
		clause = own.clauseWith(bear)
	}
	return clause.has(bear) && (!clause.has(customer+"|"+bkz+"|zuschuss") || clause.has("netzentgelt|eigenanteil"))
}

// coversAll reports a BKZ that covers the network's cost in full.
func coversAll(s *statement) bool {
	clause := s.clauseWith("vollstandig|voller hohe|vollem umfang|vollumfanglich| vollen kosten|samtliche kosten|die gesamten kosten")
	return clause.has(passOn+"|"+bear) && clause.has(bkz+"|"+customer) && s.has(cost) && s.has(network) &&
		!s.has(negation+"|teilweise|anteil|"+connectionCost+"|"+formerly) &&
		!slices.ContainsFunc(s.nearby(), func(n *statement) bool { return len(scan(n.text, shareAt)) > 0 })
}

// readShareInFormula reads the factor of "BKZ = 0,5 × K × P / ΣP".
func readShareInFormula(s *statement) {
	at := s.first(" = ")
	if at < 0 || !s.slice(at-8, at).has(bkz) || !s.slice(at+2, at+6).has(" k | kh | ku | kn | kosten") {
		return
	}
	one := decimal.NewFromInt(1)
	if factor, _, ok := numberAt(s.text, at+1); ok && factor.LessThan(one) && !s.nearbyHas(formerly) && !s.under("ubergang") {
		s.addFigure(model.FactBKZShare, factor.Shift(2), model.Percent, "")
	}
}
