package facts

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

func readFlatRates(s *statement) {
	const connecting vocabulary = "anschlusskosten|herstellung des netzanschl|herstellung des hausanschl|erstellung des netzanschl|erstellung des hausanschl"
	if s.heading || !s.has("pauschal") || s.has(negation) {
		return
	}
	if s.has(connecting) {
		s.add(model.Fact{Kind: model.FactFlatConnection})
	}
	if s.has("unterbrechung|sperrung|wiederherstellung de|wiederinbetriebsetzung|wiederaufnahme|einstellung der vers") {
		s.add(model.Fact{Kind: model.FactFlatInterruption})
	}
}

func readOwnWork(s *statement) {
	const (
		ownWork  vocabulary = "eigenleistung|eigenarbeit|selbst aus|selbst her|bauseit|in eigenregie"
		credited vocabulary = "vergut|gutschrift|gutgeschrieben|gutgebracht|angerechnet|anrechn|berucksichtig|ermassig|minder|nachlass|abzug|abgezogen|reduzier|verringer"
		// Only faulty or unagreed work may go without a credit.
		faulty vocabulary = condition + "|mangel|fachgerecht|abgestimmt|abstimmung|offentlich|sonstige|weitere|andere|daruber hinaus"
	)
	if s.heading || !s.has(credited) || !s.has(ownWork) && !s.neighbour(-1).has(ownWork) {
		return
	}
	if refused := s.clauseWith(credited).has(ruledOut); !refused {
		s.addAnswer(model.FactOwnWorkCredit, true)
	} else if s.has(ownWork) && !s.has(faulty) {
		s.addAnswer(model.FactOwnWorkCredit, false)
	}
}

const (
	reapportion vocabulary = "neuaufteil|neuverteil|neu aufge|neu aufzu|neu auf |neu verteil|neu zu verteil|neu umge|nachtragliche aufteil|" +
		"nachtragliche kostenteil|nachtragliche kostenauft|§ 9 abs 3|§ 9 ( 3|§ 9 absatz 3"
	refund  vocabulary = reapportion + "|erstatt|zuruck|ruckvergut|ruckzahl|ausgleich|gutschrift|gutgeschrieben|neu berechn|neuberechn|aufgeteilt|aufteilung|vergut"
	joiners vocabulary = "weitere anschl|weiterer anschl|weiteren anschl|weitere netzanschl|weiterer netzanschl|weiteren netzanschl|weitere hausanschl|" +
		"weiterer hausanschl|weitere anwesen|weitere grundstuck|weiterer grundstuck|weitere kunden|weiterer kunde|weitere gebaude|weitere anlieger|" +
		"andere anschlussnehmer|anderer anschlussnehmer|zusatzliche anschl|zusatzlicher anschl|neue anschl|spatere anschl|spaterer anschl|" +
		"hinzukomm|hinzutret|hinzutritt|mitbenutz|mitgenutzt|mitnutz|nachbar|dritte angeschl|dritter an|anschluss dritter|" +
		"bestandteil des verteil|teil des verteil|bestandteil des netz|teil des netzes|bestandteil des ortsnetz|teil des ortsnetz"
)

func readRefund(s *statement) {
	const refersBack vocabulary = " dies | das gilt| dieser anspruch| der anspruch| diese regel| die frist|voraussetzung| anspruche | ein anspruch"
	switch {
	case s.has(reapportion), s.has(joiners) && (s.has(refund) || s.neighbour(1).has(refund)):
	case s.has(refund+"|"+refersBack) && (s.neighbour(-1).has(reapportion+"|"+joiners) && s.nearbyHas(refund) || s.under(reapportion)):
	default:
		return
	}
	if s.has(bkz) && !s.has("anschlusskosten|§ 9 |bestandteil") {
		return // § 9 Abs. 3 is about the connection's cost
	}
	if f, ok := refundPeriod(s); ok {
		s.addFigure(model.FactRefundPeriod, f.value, f.unit, "")
	} else if rulesOutRefund(s) {
		s.addFigure(model.FactRefundPeriod, decimal.Zero, model.Year, "")
	}
}

// refundPeriod returns the time in which further connections count, as against
// the time for claiming or paying the refund.
func refundPeriod(s *statement) (figure, bool) {
	const (
		fromBuilding vocabulary = "herstell|hergestellt|errichtung|erstellung|fertigstell|inbetrieb| bau |verlegung"
		claiming     vocabulary = "verjahr|geltend|beantrag|antrag|ausgezahlt|auszahl|gewahrleist|aufbewahr|kenntnis"
	)
	for i, f := range s.periods {
		own, at := region(s.text, s.periods, i)
		after := own.slice(at.end, at.end+6)
		anchored := after.opens(" nach | ab | seit ")
		switch {
		case f.unit != model.Year && f.unit != model.Month, own.slice(at.start-3, at.start).has("statt |anstelle"):
		case own.has("abweichend") && i+1 < len(s.periods): // cites the law's period before its own
		case anchored && after.has(fromBuilding) && !own.has("gewahrleist"):
			return f, true
		case !anchored && !own.has(claiming) && (f.unit == model.Year || f.value.IntPart() >= 12):
			return f, true
		}
	}
	return figure{}, false
}

func rulesOutRefund(s *statement) bool {
	const limited vocabulary = "danach|nach ablauf|nach dieser|daruber hinaus|im ubrigen|weitergehend|unberuhrt|nicht ausgeschlossen|" +
		"baustrom|provisor|vorubergehend|befristet|zins| € | euro | eur |es sei denn|antrag|solange"
	clause := s.clauseWith(refund)
	if !clause.has(ruledOut) || s.has(limited) || !s.has(reapportion+"|"+joiners) {
		return false
	}
	// A refund is rightly refused where the law's own condition is not met.
	if proviso := s.clauseWith(condition + "|bestandteil"); proviso.has(negation+"| ohne ") && !proviso.has(refund) {
		return false
	}
	return !slices.ContainsFunc(s.nearby(), func(n *statement) bool {
		_, ok := refundPeriod(n)
		return ok && n.has(refund+"|"+joiners)
	})
}
