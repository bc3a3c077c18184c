// Package audit screens an operator's tariff against the NAV.
//
// A [Check] is a value: a name, the provision that it tests, the days on which
// that provision applies, an explanation and a function. [Run] applies checks to
// the joined Tariff of one operator on one day and returns [Finding]s.
//
// A check reads the facts and charges that extraction stored, never the text, so
// a tariff file gives the same findings as the document it came from. The NAV is
// part of every contract whether or not the operator repeats it: a check that
// finds nothing to test reports [Silent], which is no breach.
package audit

import (
	"slices"

	"navatlas/model"
)

// A Verdict is the outcome of a check.
type Verdict string

// The verdicts.
const (
	Conflict Verdict = "conflict" // the text contradicts the NAV
	Defect   Verdict = "defect"   // a fault in the document
	Review   Verdict = "review"   // a lawyer must decide
	Unknown  Verdict = "unknown"  // the answer needs text that is not at hand
	OK       Verdict = "ok"
	Silent   Verdict = "silent" // the documents do not deal with it
)

// Verdicts returns the verdicts, gravest first.
func Verdicts() []Verdict { return []Verdict{Conflict, Defect, Review, Unknown, OK, Silent} }

// Compare orders verdicts gravest first.
func (v Verdict) Compare(other Verdict) int {
	return slices.Index(Verdicts(), v) - slices.Index(Verdicts(), other)
}

// NeedsAttention reports whether the verdict is a conflict, defect or review.
func (v Verdict) NeedsAttention() bool { return v == Conflict || v == Defect || v == Review }

// Notice belongs once in every output that shows findings.
var Notice = model.Phrase{
	EN: "This is automatic screening, not legal advice. Read the cited clause before relying on a finding.",
	DE: "Dies ist eine automatische Vorprüfung, keine Rechtsberatung. Lesen Sie die zitierte Klausel, bevor Sie sich auf einen Befund stützen.",
}

// A Check tests one duty of the operator, or one kind of fault in its documents.
type Check struct {
	Name     string
	Title    model.Phrase
	Doc      model.Phrase // the duty, and when the check fires
	Citation string       // "" for a fault in the document that breaks no provision
	From     model.Date   // the first day on which it applies; "" for always

	run func(*pass)
}

// AppliesOn reports whether the check's provision is in force on a day.
func (c Check) AppliesOn(day model.Date) bool { return day >= c.From }

// Checks returns every check, in the order in which findings are shown.
func Checks() []Check {
	return []Check{
		bkzShare, bkzAllowance, bkzTransition, furtherBKZ, itemisedCosts,
		ownWorkCredit, prepayment, refundPeriod,
		paymentTerm, dueOnCompletion, interruptionNotice, lowerCostProof,
		changeDate, chargerConsent, liabilityCap,
		netGross, arithmetic, vatRate, navDate, deadReference, missingDocument,
	}
}

// A Finding is what a check says about one clause, or about the tariff as a
// whole if it has no evidence.
type Finding struct {
	Check    string
	Verdict  Verdict
	Citation string
	Message  model.Phrase
	Evidence []model.Evidence
}

// Run applies the checks to an operator's tariff on a day. Each check that
// applies on that day gives at least one finding, gravest first. A check with
// something to report leaves out the clauses that are in order.
func Run(t *model.Tariff, on model.Date, checks []Check) []Finding {
	var findings []Finding
	for _, check := range checks {
		if !check.AppliesOn(on) {
			continue
		}
		p := &pass{tariff: t, on: on, check: check}
		check.run(p)
		findings = append(findings, p.result()...)
	}
	return findings
}
