package facts

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

func readChanges(s *statement) {
	if s.heading || !s.has(amendment) || !s.has(takesEffect) || !s.has(amendable) && !s.has("bekannt|veroffentl") || s.has("steuer") {
		return
	}
	if s.has(monthStart) || s.has(anyDay) && !s.has(negation) && !s.nearbyHas(monthStart) {
		s.addAnswer(model.FactChangesAtMonthStart, s.has(monthStart))
	}
}

func readChargers(s *statement) {
	if s.heading || !s.has(consent+"|"+replies) || !s.about(charger) {
		return
	}
	for _, f := range s.periods {
		if s.around(f.start, clauseBreak).has(replies) && !s.slice(f.end, f.end+1).has(" vor") {
			s.addFigure(model.FactChargerReply, f.value, f.unit, "")
		}
	}
	if !s.has(consent) || s.has("14 a |steuerbar") {
		return
	}
	// Of several powers, the lower ones are those from which a charger must be notified.
	var limit figure
	for _, f := range scan(s.text, powerAt) {
		if f.value.GreaterThan(limit.value) {
			limit = f
		}
	}
	switch {
	case limit.unit != "":
		s.addFigure(model.FactChargerConsent, limit.value, limit.unit, "")
	case s.has(charger) && s.has(required) &&
		(s.has("unabhangig") || !s.has(negation+"|"+condition+"|§ 19 ") && !s.nearbyHas(" kva | kw |kilovolt")):
		s.addFigure(model.FactChargerConsent, decimal.Zero, model.KVA, "")
	}
}

func readLiability(s *statement) {
	if !s.has(" € | eur") || !s.about(liability) || !s.has(liability+"|schaden") || s.has(otherLiability) {
		return
	}
	sums := scan(s.text, eurosAt)
	for i, f := range sums {
		own, at := region(s.text, sums, i)
		switch perEvent := own.has("ereignis|insgesamt") && !own.has(perUser); {
		case own.slice(at.start-4, at.start).has(belowSum), own.has("nicht ersetzt|entfallt") && !own.has("begrenzt|ubersteig| uber "):
			s.addFigure(model.FactLiabilityFloor, f.value, model.Euro, "")
		case !s.has(capped):
		case !perEvent:
			s.addFigure(model.FactLiabilityCap, f.value, model.Euro, model.DetailPerUser)
		case !s.has("vermogenssch") && !f.value.Equal(decimal.NewFromInt(5000)):
			// Financial loss has a lower cap of its own, and 5000 € "an event" means for each user.
			s.addFigure(model.FactLiabilityCap, f.value, model.Euro, model.DetailPerEvent)
		}
	}
}

// readNAVDate reads "… (NAV) vom 1. November 2006". A date after 2006 is an
// amendment's, or that of conditions "zur NAV".
func readNAVDate(s *statement) {
	if !s.has(navName) {
		return
	}
	for date, at := s.dateAfter(" vom ", 0); date != ""; date, at = s.dateAfter(" vom ", at+3) {
		if lead := s.slice(at-4, at); lead.has(navName) && !lead.has("fassung|geandert") && date >= "2006-01-01" && date <= model.NAVInForce {
			s.addDetail(model.FactNAVDate, string(date))
		}
	}
}
