package facts

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

const (
	cost    vocabulary = "kosten|aufwend|aufwand|investition"
	network vocabulary = "verteileranlage|verteilungsanlage|verteilanlage|ortsnetz|verteilnetz|verteilernetz|verteilungsnetz|niederspannungsnetz|" +
		"niederspannungsanlage|netzanlage|netzausbau|netzkosten|versorgungsbereich|stationen|dieser kosten|diese kosten|fahigen kosten|zurechenbaren kosten"
	passOn    vocabulary = "deck|umgelegt|umleg|umzulegen|umlage| legt | legen |beteilig|finanzier|weiterberechn|weitergegeben|abgegolten"
	amountsTo vocabulary = "betragt|belauf|anteil|quote|in hohe|entspricht|angesetzt| setzt |zugrunde|bemisst|bemessen| gehen | geht |berechn|erhoben|berucksichtig| gilt |multipliz"
	remainder vocabulary = " rest |restliche|ubrige|verbleibende"
	bear      vocabulary = " tragt | tragen |getragen|ubernimmt|ubernehmen|ubernommen|verbleib|lasten|eigenanteil|eigenmittel|netzentgelt|netznutzungsentgelt"

	// Percentages in a BKZ clause that are no share of the network's cost.
	otherPercentage vocabulary = "zins|nachlass|rabatt|skonto|ermassig|zuschlag|aufschlag|anzahlung|abschlag|vorauszahl|" +
		" fallig |auftragserteil|gleichzeitigkeit|auslastung|aufgeteilt|gemeinkosten|angerechnet|erstattet|gutgeschrieben|erlassen"
	connectionCost vocabulary = "anschlusskosten|herstellungskosten des|kosten des netzanschl|kosten des hausanschl|kosten des anschl|" +
		"kosten fur den netzanschl|kosten fur den hausanschl|herstellung des netzanschl|herstellung des hausanschl|verstarkung des hausanschl|verstarkung des netzanschl|tiefbau|material|montage|mehrkosten"
	formerly vocabulary = "fruher|bisher|ehemal|vormal|seinerzeit|damal| galt| betrug|avbelt|altem recht|alten regel|nicht mehr an|nicht mehr er| wurden | waren | war | deckte|bis 2006"
)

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
		case s.about(bkz) && (own.has(passOn+"|"+amountsTo) || own.has("nur noch|nunmehr") || own.slice(at.end, at.end+3).has(cost) && len(named)+len(implied) > 0) && !own.from(at.end).opens(" auf ") || own.is(at.start-1, " auf ") && s.has(bkz):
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
	if len(borne) == 1 && len(shares) == 1 && slices.ContainsFunc([]text{s.from(borne[0].end), s.next()}, func(t text) bool {
		return t.has(remainder) && t.from(t.first(remainder)).has(bkz+"|"+customer) && (t.len() < s.len() || len(scan(t, shareAt)) == 0)
	}) {
		s.addFigure(model.FactBKZShare, decimal.NewFromInt(100).Sub(borne[0].value), model.Percent, "")
	}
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
		after.slice(0, 3).has("des bkz|der bkz|leistung|betrag |betrages|betrags|satzes|preis|pauschale") && !after.slice(0, 3).has(cost):
		return false
	case own.slice(f.start-2, f.start).has(remainder) && s.back(1).has(cost) && len(scan(s.back(1), shareAt)) > 0:
		return true
	case s.has(cost):
		return s.has(bkz+"|"+network+"|"+passOn) || s.back(1).has(bkz) || after.has(cost)
	}
	return s.has("anteil|quote|davon|hiervon|deckungsgrad") && s.has(bkz+"|"+passOn+"|"+customer) && (s.nearbyHas(cost+"|quote|deckungs") || s.back(1).has(cost))
}

// isSuperseded reports a share that the clause cites only to set it aside.
func isSuperseded(s *statement, own text, f figure) bool {
	const changed vocabulary = "kurz|senk|reduzier|herab|begrenz|erhoh|angehoben"
	before := own.slice(f.start-6, f.start)
	switch {
	case own.is(f.start-1, " auf ") && s.has(changed):
		return false
	case s.has(changed) && len(scan(s.text, shareAt)) > 1 && s.hasPair(" auf ", " % | prozent | v h | vom hundert ", 3):
		return true
	case isReplaced(own, f), own.is(f.end, " auf ") && own.is(f.start-1, " von "):
		return true
	case own.slice(f.start-3, f.start).has("nunmehr|jetzt|kunftig|heute"), s.has("weiterhin|unverandert|wie bisher|weiter anzuwenden"):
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
	if !clause.has(bear + "|" + passOn + "|" + bkz + "|" + customer) {
		clause = own.clauseWith(bear)
	}
	return clause.has(bear) && (!clause.has(customer+"|"+bkz) || clause.has("netzentgelt|eigenanteil|eigenmittel"))
}

// ratioShare reads "im Verhältnis 70 : 30" and "zu gleichen Teilen". The parts
// follow the order in which customer and operator are named, so without both
// names the share is stated but not known.
func ratioShare(s *statement) (share decimal.Decimal, stated, known bool) {
	const (
		payer               = customer + "|" + bkz
		operator vocabulary = "betreiber|werke | werk |gesellschaft|genossenschaft| uns | wir |netzentgelt|netznutzungsentgelt"
	)
	first, second, at := ratioIn(s.text)
	if at < 0 {
		return share, false, false
	}
	parties := s.from(at)
	if !parties.has(payer) || !parties.has(operator) {
		parties = pairOf(s.text, payer, operator)
	}
	switch {
	case !s.has(cost) || s.has(connectionCost+"|"+formerly+"|graben"):
		return share, true, false
	case s.from(at).hasPair(" lasten |zulasten", customer, 2) && !s.from(at).has(operator):
		first, second = decimal.Max(first, second), decimal.Min(first, second)
	case !parties.has(payer) || !parties.has(operator):
		return share, true, false
	case parties.first(operator) < parties.first(payer):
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
	if at = t.first("zu gleichen teilen"); at >= 0 && len(scan(t, shareAt)) == 0 {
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
