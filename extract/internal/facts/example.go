package facts

import "slices"

// isIllustration reports a statement that belongs to a worked example. A paragraph
// may go back to its rules after one, so only the next statement and those that
// draw a conclusion count with it.
func isIllustration(s *statement) bool {
	return opensExample(s.text) || supposesCase(s) ||
		s.index > 0 && s.earlier.example && (opensExample(s.earlier.text) || s.has(concludes))
}

// opensExample reports the start of a worked example: "Rechenbeispiel: …".
func opensExample(t text) bool {
	return t.slice(0, 3).hasPair("beispiel | bsp ", " : ", 2) || t.opens(" angenommen ") || t.len() <= 4 && t.has("beispiel |beispiele ")
}

// supposesCase reports a period that is picked only to show the rule at work:
// "Kommt zum Beispiel nach vier Jahren ein Nachbar hinzu, …".
func supposesCase(s *statement) bool {
	return slices.ContainsFunc(s.periods, func(f figure) bool {
		before := s.slice(0, f.start)
		before = before.from(before.last(clauseBreak) + 1)
		return before.slice(0, 2).has(supposing) && before.has(forInstance) && !before.has(" innerhalb | binnen ")
	})
}
