package facts

import (
	"slices"

	"navatlas/model"
)

// readException reads a statement that only varies the figure before it: "Bei
// Betrieben verkürzt sich die Frist auf eine Woche." It runs after the other
// readers, and takes its kind from what they found in the statement before.
func readException(s *statement) {
	if s.earlier == nil || len(s.facts) > 0 || !s.has(variesFigure) || s.has(otherMatter+"|"+negation) {
		return
	}
	varied := slices.DeleteFunc(slices.Clone(s.earlier.facts), func(f model.Fact) bool { return !canVary(f) })
	if len(varied) == 0 || varied[0].Kind != varied[len(varied)-1].Kind {
		return // with a warning and a notice before it, either may be meant
	}
	rule, figures := varied[0], s.periods
	if rule.Kind == model.FactBKZShare {
		figures = scan(s.text, shareAt)
	}
	if len(figures) == 0 {
		return
	}
	f := figures[len(figures)-1]
	switch purpose := s.slice(0, f.start); {
	case s.is(f.start-1, " um "), s.is(f.end, " vor "):
		return
	case rule.Kind == model.FactInterruptionWarning && purpose.has("ankundigung"):
		rule.Kind = model.FactInterruptionNotice
	case purpose.hasPair(" fur die | zur ", "ung ", 2) && !purpose.has(pay+"|"+warn+"|ankundigung"): // the period is for another act
		return
	case rule.Kind != model.FactPaymentTerm && s.has(due+"|"+pay):
		return
	}
	s.addFigure(rule.Kind, f.value, f.unit, rule.Detail)
}

func canVary(f model.Fact) bool {
	switch f.Kind {
	case model.FactBKZShare, model.FactPaymentTerm, model.FactRefundPeriod, model.FactInterruptionWarning, model.FactInterruptionNotice:
		return f.Value.Valid
	}
	return false
}

// isReplaced reports a figure that the text cites only to put another in its
// place: "statt 30 kW", "nicht zehn, sondern fünf Jahre", "von 70 % auf 50 %".
func isReplaced(t text, f figure) bool {
	before := t.slice(f.start-5, f.start)
	before = before.from(before.last(clauseBreak+"| tritt | treten ") + 1)
	rest := t.from(f.end)
	return before.has(instead) && !before.from(before.len()-1).has(" jahren | kw | % ") ||
		t.slice(f.start-3, f.start).has(" nicht ") && rest.slice(0, 5).has("sondern") ||
		t.is(f.start-1, " von ") && rest.opens(" auf ") && startsWithNumber(rest.from(1))
}

func startsWithNumber(t text) bool {
	_, _, ok := numberAt(t, 0)
	return ok
}
