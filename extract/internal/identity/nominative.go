package identity

import (
	"slices"
	"strings"
)

// caseEndings are the inflected endings of a utility's name, and what they are in the nominative.
var caseEndings = []struct{ inflected, nominative string }{
	{"werken", "werke"}, {"betrieben", "betriebe"}, {"netzen", "netze"},
	{"werks", "werk"}, {"werkes", "werk"}, {"verbandes", "verband"},
}

// nominative joins the words, and undoes "den Stadtwerken" and "der Technischen Werke".
func (l line) nominative() string {
	parts := make([]string, len(l))
	for i, w := range l {
		parts[i] = w.text
		if i+1 < len(l) && w.isInflectedAdjective() {
			parts[i] = w.text[:len(w.text)-len("n")]
			if l[i+1].isSingularWorks() {
				parts[i] += "s" // "des Städtischen Elektrizitätswerks"
			}
		}
		for _, e := range caseEndings {
			if w.endsWith(e.inflected) {
				parts[i] = w.text[:len(w.text)-len(e.inflected)+len(e.nominative)]
			}
		}
		parts[i] = withoutDoubleI(parts[i])
	}
	return strings.TrimPrefix(strings.Join(parts, " "), "(")
}

// withoutDoubleI mends a town in "Il…" whose l OCR took for a capital I. No word opens with two of them.
func withoutDoubleI(s string) string {
	rest, found := strings.CutPrefix(s, "II")
	if found && len(rest) > 2 && rest == strings.ToLower(rest) {
		return "Il" + rest
	}
	return s
}

func (w word) isInflectedAdjective() bool {
	stem, inflected := strings.CutSuffix(w.fold, "en")
	return inflected && slices.Contains(utilityAdjectives, stem)
}

func (w word) isSingularWorks() bool { return w.endsWith("werk", "werks", "werkes") }
