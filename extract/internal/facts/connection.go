package facts

import "navatlas/model"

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
		credited vocabulary = "vergut|gutschrift|gutgeschrieben|gutgebracht|gut gebracht|angerechnet|anrechn|berucksichtig|ermassig|minder|nachlass|abzug|abgezogen|reduzier|verringer"
		// Only faulty or unagreed work may go without a credit.
		faulty vocabulary = condition + "|mangel|fachgerecht|abgestimmt|abstimmung|offentlich|sonstige|weitere|andere|daruber hinaus"
	)
	if s.heading || !s.has(credited) || !s.about(ownWork) && !s.has("vermiedenen kosten|ersparten kosten|kabelgraben") {
		return
	}
	if refused := s.clauseWith(credited).has(ruledOut); !refused {
		s.addAnswer(model.FactOwnWorkCredit, true)
	} else if s.has(ownWork) && !s.has(faulty) {
		s.addAnswer(model.FactOwnWorkCredit, false)
	}
}
