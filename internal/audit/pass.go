package audit

import (
	"slices"

	"navatlas/model"
)

// A pass is one check at work on one tariff.
type pass struct {
	tariff   *model.Tariff
	on       model.Date
	check    Check
	findings []Finding
}

var (
	saysNothing = model.Phrase{
		EN: "The documents do not deal with this, which is no breach.",
		DE: "Die Dokumente regeln dies nicht; das ist kein Verstoß.",
	}
	maybeLost = model.Phrase{
		EN: "Nothing on this was found, but OCR may have lost it.",
		DE: "Hierzu wurde nichts gefunden; die Texterkennung kann es aber verloren haben.",
	}
	noConditions = model.Phrase{
		EN: "The operator's conditions, which would settle this, are not in the catalogue.",
		DE: "Die Ergänzenden Bedingungen, die dies klären würden, fehlen im Katalog.",
	}
	unlessLost = model.Phrase{
		EN: " OCR may have lost such a clause.",
		DE: " Die Texterkennung kann eine solche Klausel verloren haben.",
	}
	unlessInSheet = model.Phrase{
		EN: " It may stand in a price sheet that the catalogue lacks.",
		DE: " Dies kann in einem Preisblatt stehen, das im Katalog fehlt.",
	}
)

// report adds a finding under the check's own citation.
func (p *pass) report(v Verdict, message model.Phrase, evidence []model.Evidence) {
	p.cite(p.check.Citation, v, message, evidence)
}

// cite adds a finding. Clauses that earn the same words share one finding.
func (p *pass) cite(citation string, v Verdict, message model.Phrase, evidence []model.Evidence) {
	at := slices.IndexFunc(p.findings, func(f Finding) bool { return f.Verdict == v && f.Message == message })
	if at < 0 {
		at = len(p.findings)
		p.findings = append(p.findings, Finding{Check: p.check.Name, Verdict: v, Citation: citation, Message: message})
	}
	for _, e := range evidence {
		if f := &p.findings[at]; !slices.Contains(f.Evidence, e) {
			f.Evidence = append(f.Evidence, e)
		}
	}
}

// reportLack reports a clause that needs a counterpart which was not found. How
// much that proves depends on how much of the operator's text is at hand.
func (p *pass) reportLack(message model.Phrase, evidence []model.Evidence) {
	switch {
	case !slices.ContainsFunc(p.tariff.Sources, func(s model.Source) bool { return s.Conditions }):
		p.report(Unknown, noConditions, evidence)
	case p.fromOCR():
		p.report(Review, join(message, unlessLost), evidence)
	case slices.ContainsFunc(p.tariff.References, func(r model.Reference) bool { return !r.Annex && !p.holds(r) }):
		p.report(Review, join(message, unlessInSheet), evidence)
	default:
		p.report(Review, message, evidence)
	}
}

// judge reports each fact of a kind that has a yes or no for its detail, and
// says whether there was one.
func (p *pass) judge(kind model.FactKind, yes model.Phrase, ifNo Verdict, no model.Phrase) bool {
	before := len(p.findings)
	for _, f := range p.facts(kind) {
		switch f.Detail {
		case model.DetailYes:
			p.report(OK, yes, f.Evidence)
		case model.DetailNo:
			p.report(ifNo, no, f.Evidence)
		}
	}
	return len(p.findings) > before
}

func conflictIf(breach bool) Verdict {
	if breach {
		return Conflict
	}
	return OK
}

func (p *pass) result() []Finding {
	switch {
	case len(p.findings) > 0:
	case p.fromOCR():
		p.report(Unknown, maybeLost, nil)
	default:
		p.report(Silent, saysNothing, nil)
	}
	slices.SortStableFunc(p.findings, func(a, b Finding) int { return a.Verdict.Compare(b.Verdict) })
	if p.findings[0].Verdict.NeedsAttention() {
		return slices.DeleteFunc(p.findings, func(f Finding) bool { return f.Verdict == OK })
	}
	return p.findings
}

func (p *pass) fromOCR() bool {
	return slices.ContainsFunc(p.tariff.Sources, func(s model.Source) bool { return s.OCR })
}

func (p *pass) facts(kind model.FactKind) []model.Fact {
	var facts []model.Fact
	for _, f := range p.tariff.Facts {
		if f.Kind == kind {
			facts = append(facts, f)
		}
	}
	return facts
}

// figures returns the facts of a kind that have a value. A person's tariff file
// may leave one out, and that must not read as zero.
func (p *pass) figures(kind model.FactKind) []model.Fact {
	return slices.DeleteFunc(p.facts(kind), func(f model.Fact) bool { return !f.Value.Valid })
}

// flatRate returns the evidence for flat rates of the given kinds of charge: the
// first printed one, or else the first clause that allows them.
func (p *pass) flatRate(allowedBy model.FactKind, kinds ...model.Kind) ([]model.Evidence, bool) {
	for _, c := range p.tariff.Charges {
		if slices.Contains(kinds, c.Kind) && c.Role == model.Base && c.Rate != nil {
			return c.Evidence, true
		}
	}
	if facts := p.facts(allowedBy); len(facts) > 0 {
		return facts[0].Evidence, true
	}
	return nil, false
}

// validFrom returns the day on which the document behind a fact took effect.
func (p *pass) validFrom(f model.Fact) model.Date {
	for _, s := range p.tariff.Sources {
		if s.Name == documentOf(f.Evidence) {
			return s.ValidFrom
		}
	}
	return p.tariff.ValidFrom
}

func documentOf(evidence []model.Evidence) string {
	if len(evidence) == 0 {
		return ""
	}
	return evidence[0].Document
}
