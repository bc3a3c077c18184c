package facts

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

func readChanges(s *statement) {
	const (
		changes    vocabulary = " anderung|preisanderung|preisanpassung| anpassung| andern |geandert|anzupassen"
		terms      vocabulary = "bedingungen|preis|entgelt|pauschalen|kostenerstattungsregel"
		effective  vocabulary = "wirksam|in kraft| gelten | gilt |wirkung"
		monthStart vocabulary = "monatsbeginn|monatsersten|monatsanfang|beginn eines|beginn des|ersten eines|ersten des|1 eines|1 des|ersten tag|§ 4 abs 3|§ 4 ( 3|§ 4 nav"
		anyDay     vocabulary = "sofort|ruckwirkend|tag nach|tage nach|tagen nach|wochen nach|tag der|tage der|tag ihrer|tage ihrer|folgetag|" +
			"mit ihrer veroffentl|mit der veroffentl|mit veroffentl|mit ihrer bekannt|mit der bekannt|mit bekannt|ab veroffentl|ab bekannt|ab ihrer"
	)
	if s.heading || !s.has(changes) || !s.has(effective) || !s.has(terms) && !s.has("bekannt|veroffentl") || s.has("steuer") {
		return
	}
	if s.has(monthStart) || s.has(anyDay) && !s.has(negation) && !s.nearbyHas(monthStart) {
		s.addAnswer(model.FactChangesAtMonthStart, s.has(monthStart))
	}
}

func readChargers(s *statement) {
	const (
		charger vocabulary = "ladeeinricht|ladepunkt|ladestation|ladesaule|wallbox|ladeinfrastr"
		consent vocabulary = "zustimmung|genehmigung|einwilligung|freigabe"
		answer  vocabulary = "aussert|aussern|entscheid|antwort|ruckmeld|stellung |pruft|erteilt|bearbeit"
	)
	if s.heading || !s.has(consent+"|"+answer) || !s.about(charger) {
		return
	}
	for _, f := range s.periods {
		if s.around(f.start, clauseBreak).has(answer) && !s.slice(f.end, f.end+1).has(" vor") {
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
	case s.has(charger) && s.has("bedarf|bedurf|erforderlich|pflichtig| nur mit | nur nach |einzuholen") &&
		(s.has("unabhangig") || !s.has(negation+"|"+condition+"|§ 19 ") && !s.nearbyHas(" kva | kw |kilovolt")):
		s.addFigure(model.FactChargerConsent, decimal.Zero, model.KVA, "")
	}
}

func readLiability(s *statement) {
	const (
		liability vocabulary = "haftung|haftet|haften|ersatzpflicht|schadensersatz|schadenersatz"
		capped    vocabulary = "begrenzt|beschrankt|hochstens|bis zu|maximal|hochstbetrag|hochstgrenze"
		floor     vocabulary = " unter | unterhalb |weniger als|bagatell"
		// § 18 NAV limits only the operator's liability for outages.
		otherLiability vocabulary = "anschlussnehmer haftet|haftet der anschlussn|kunde haftet|haftet der kunde|haftung des anschlussn|versicherung|selbstbeteilig"
	)
	if !s.has(" € | eur") || !s.about(liability) || !s.has(liability+"|schaden") || s.has(otherLiability) {
		return
	}
	sums := scan(s.text, eurosAt)
	for i, f := range sums {
		own, at := region(s.text, sums, i)
		switch perEvent := own.has("ereignis|insgesamt") && !own.has("jeweils|je anschlussn|pro anschlussn|je kunde|je geschad"); {
		case own.slice(at.start-4, at.start).has(floor), own.has("nicht ersetzt|entfallt") && !own.has("begrenzt|ubersteig| uber "):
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
	const name vocabulary = " nav |anschlussverordnung|anschluss verordnung"
	if !s.has(name) {
		return
	}
	for date, at := s.dateAfter(" vom ", 0); date != ""; date, at = s.dateAfter(" vom ", at+3) {
		if lead := s.slice(at-4, at); lead.has(name) && !lead.has("fassung|geandert") && date >= "2006-01-01" && date <= model.NAVInForce {
			s.addDetail(model.FactNAVDate, string(date))
		}
	}
}
