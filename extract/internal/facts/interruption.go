package facts

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

// readInterruption finds the warning and the notice before an interruption for
// arrears, or that the operator does without one.
func readInterruption(s *statement) {
	if len(s.periods) == 0 && !s.has(warn+"|"+announce+"|"+interrupt) || !s.about(interrupt) || !isSanction(s) {
		return
	}
	for i, f := range s.periods {
		if kind := stepOf(s, i); kind != "" {
			s.addFigure(kind, f.value, f.unit, "")
		}
	}
	if len(s.periods) == 0 && isAnnouncedOnTheDay(s) {
		s.addFigure(model.FactInterruptionNotice, decimal.Zero, model.Day, "")
		return
	}
	// Doing without a step is a fault only where the ground is arrears.
	before := s.back(1)
	if !s.has(arrears) && (!before.has(arrears+"|"+warn) && len(s.periods) == 0 || s.nearbyHas(urgent)) || s.has(urgent+"|lieferant") {
		return
	}
	if len(s.periods) == 0 && (waives(s, warn+"|frist") && !s.has("weitere|erneut|nochmal") || isCutAtOnce(s)) {
		s.addFigure(model.FactInterruptionWarning, decimal.Zero, model.Day, "")
	} else if waives(s, "ankundigung|benachrichtigung|angekundigt ") && !hasNotice(s) {
		s.addFigure(model.FactInterruptionNotice, decimal.Zero, model.Day, "")
	}
}

// isSanction tells an interruption under § 24 Abs. 2 NAV from the other kinds.
func isSanction(s *statement) bool {
	const other = urgent + "|" + noSanction
	switch {
	case s.has("fristlos| kundigung|§ 27 "):
		return false
	case s.has(arrears + "|" + otherBreach):
		return true
	case s.has(noSanction):
		return s.has(warn+"| sperrung|sperrtermin") && !s.has("steuerbar|unterbrechbar|wunsch") // a sanction, too, may be "planned"
	case s.has(urgent):
		return false
	case s.has(warn):
		return true
	}
	// The nearest statement that names a ground lends it.
	for places := 1; places <= reach; places++ {
		if before := s.back(places); before.has(arrears + "|" + warn + "|" + other) {
			return before.has(arrears) || !before.has(other)
		}
	}
	// With no ground given, "the" interruption is the sanction; outages in general are not.
	return s.under(arrears+"|§ 24 ") || !s.under(noSanction) &&
		s.about(theInterruption)
}

// stepOf says whether period i is the length of the warning or of the notice.
func stepOf(s *statement, i int) model.FactKind {
	own, f := region(s.text, s.periods, i)
	part, after := own.around(f.start, partBreak), own.slice(f.end, f.end+8)
	if f.unit == model.Year || own.slice(f.start-2, f.start).has(" letzten | mehr als | langer als ") {
		return ""
	}
	if at := after.slice(0, 2).first(since); at >= 0 && !after.opens(" ab , ") {
		if !isWaitedFor(s, own, f) {
			return ""
		}
		return stepAfter(s, after.from(at))
	}
	switch warned := s.has(warn) || s.back(1).has(warn) && !s.back(1).has(announce); {
	case s.hasPair(since, warn, 3) && part.has(timeLeft) && s.next().opens(" danach | anschliessend ") && s.next().has(cutsOff):
		return model.FactInterruptionWarning
	case part.has(otherStep), part.has(extra), s.back(1).has(restored) && !s.has(interrupt):
		return ""
	case f.start > 0 && own.is(f.end, "ankundigung"): // "eintägige Ankündigung"
		return model.FactInterruptionNotice
	case warned && s.has(cutsOff) && part.has(" bleibt |ausbleib|verstreich") && part.has("zahlung|frist") && !part.has("falligkeit") && !s.has(warn),
		warned && part.has(elapses) && !part.has(announce+"|"+arrears):
		return model.FactInterruptionWarning
	case !part.has(ahead) && (!part.has(warn+"|"+announce) || !s.from(s.periods[i].end).has(ahead)) && !s.has("zwischen|frist"):
		return ""
	}
	return stepAhead(s, i)
}

// stepAhead classifies a period that lies ahead of the interruption, by its verb.
func stepAhead(s *statement, i int) model.FactKind {
	own, f := region(s.text, s.periods, i)
	cue := cueOf(own, f)
	if comma := s.periods[i].start - f.start; cue.len() == 0 && own.opens(" , die | , welche ") && s.is(comma-1, warn+"|"+announce) {
		cue = s.from(comma - 1) // "eine Ankündigung, die drei Werktage vorher ergeht"
	}
	switch {
	case cue.opens(warn) || cue.len() == 0 && s.has("frist betragt|frist hierfur|frist dafur") && s.back(1).has(warn) && !s.back(1).has(announce):
		return model.FactInterruptionWarning
	case cue.len() > 0 && (s.has(interrupt+"|"+theDate) || s.back(1).has(interrupt) && s.opens(" sie | dies| er ")) &&
		(!s.has("zutritt") || s.has(interrupt)):
		return model.FactInterruptionNotice
	}
	return ""
}

// isWaitedFor reports whether the interruption follows a period that runs from a
// warning or notice, as against a reminder or an objection.
func isWaitedFor(s *statement, own text, f figure) bool {
	clause := own.around(f.start, clauseBreak)
	switch {
	case clause.has(cutsOff):
		return true
	case own.slice(f.start-2, f.start).has("innerhalb|binnen"):
		// Time to act in is time to wait only if missing it brings the interruption.
		return clause.has(negation+"| aus ") && s.has(cutsOff+"|erfolgt die")
	}
	return !clause.has(extra+"|"+courtesy) && s.has(carriedOut+"|"+interrupt)
}

// cueOf returns the text from the word of warning or announcing that governs a
// period. German puts the verb last, so one after the period comes first.
func cueOf(own text, f figure) text {
	const cues = warn + "|" + announce
	if at := own.from(f.end).until(partBreak).first(cues); at >= 0 {
		return own.from(f.end + at)
	}
	if at := own.slice(0, f.start).last(cues); at >= 0 {
		return own.from(at)
	}
	if at := own.first(cues); at >= 0 {
		return own.from(at)
	}
	return text{}
}

// stepAfter classifies a period that runs from the event which anchor opens with.
func stepAfter(s *statement, anchor text) model.FactKind {
	at := anchor.first(warn + "|" + startingEvent + "|" + interrupt)
	switch {
	case at < 0:
	case anchor.is(at, warn), anchor.word(0) == "nachdem" && anchor.has(warn):
		if !s.has(warningLapses) && (s.has(interrupt) || !anchor.until(partBreak).has(announce)) {
			return model.FactInterruptionWarning
		}
	case anchor.is(at, "ankundigung") && s.has(interrupt):
		return model.FactInterruptionNotice
	case anchor.is(at, "mahnung") && anchor.slice(at, at+4).has(warn):
		return model.FactInterruptionWarning // "nach Mahnung und Androhung"
	case anchor.is(at, "mahnung") && s.has(cutsOff) && !s.nearbyHas(warn+"|§ 24 "):
		return model.FactInterruptionWarning
	}
	return ""
}

// waives reports whether the statement does without a step: "ohne vorherige
// Androhung", "einer Androhung bedarf es nicht".
func waives(s *statement, step vocabulary) bool {
	at := s.first(step)
	if at < 0 {
		return false
	}
	clause := s.around(at, clauseBreak)
	if s.slice(at-4, at).has(" ohne ") {
		return s.has(interrupt) && !clause.has(negation+"|"+restricted)
	}
	return len(s.periods) == 0 && (!s.has(condition) || s.clauseWith(condition).has(arrears) && !s.has(" nur | bereits | schon ")) && !clause.has(fee) &&
		(s.from(at).has(dispensed) ||
			s.slice(at-3, at).has(" keine") || s.slice(at-3, at+1).has(" nicht ") && s.is(at, " ange"))
}

func isAnnouncedOnTheDay(s *statement) bool {
	clause := s.clauseWith(sameDay)
	return clause.has(givesNotice) && s.has(interrupt) && !s.has(negation+"|"+extra+"|"+otherStep) && !hasNotice(s)
}

func isCutAtOnce(s *statement) bool {
	clause := s.clauseWith("sofort|unverzuglich|umgehend")
	return s.has(arrears) && clause.has(cutsOff) &&
		!clause.has(negation+"|"+otherStep+"|wieder") && !s.nearbyHas(warn+"|frist|§ 24 ")
}

func hasNotice(s *statement) bool {
	for _, n := range s.nearby() {
		for i := range n.periods {
			if stepOf(n, i) == model.FactInterruptionNotice {
				return true
			}
		}
	}
	return false
}

func readLowerCostProof(s *statement) {
	if s.has(proves) && s.has(lowerCost) && s.has(lossOrCost) {
		s.addAnswer(model.FactLowerCostProof, !s.has(proofDenied) || s.has("nicht ausgeschlossen"))
	}
}
