package facts

import "navatlas/model"

func readFlatRates(s *statement) {
	if s.heading || !s.has("pauschal") || s.has(negation) {
		return
	}
	if s.has(connecting) {
		s.add(model.Fact{Kind: model.FactFlatConnection})
	}
	if s.has(interruptionWork) {
		s.add(model.Fact{Kind: model.FactFlatInterruption})
	}
}

func readOwnWork(s *statement) {
	if s.heading || !s.has(credited) || !s.about(ownWork) && !s.has("vermiedenen kosten|ersparten kosten|kabelgraben") {
		return
	}
	if refused := s.clauseWith(credited).has(ruledOut); !refused {
		s.addAnswer(model.FactOwnWorkCredit, true)
	} else if s.has(ownWork) && !s.has(faultyWork) {
		s.addAnswer(model.FactOwnWorkCredit, false)
	}
}
