package web

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"navatlas/internal/answer"
	"navatlas/internal/audit"
	"navatlas/internal/request"
	"navatlas/model"
)

const verdictParameter = "verdict"

type auditPage struct {
	*visit
	Checks     []checkColumn
	Rows       []auditRow
	Findings   []finding // of the operators in Rows
	Verdicts   []audit.Verdict
	Notice     model.Phrase
	NotInForce []answer.Identity
	Downloads  []link
}

type checkColumn struct {
	audit.Check
	Flagged int // the operators, on all pages, that need attention
}

type auditRow struct {
	answer.AuditSummary
	Flagged int // the checks that need attention
}

// A finding is an answer.Finding with its check's title and its operator's link.
type finding struct {
	answer.Finding
	Title model.Phrase
	Named named
}

func (v *visit) findings(found []answer.Finding) []finding {
	titles := map[string]model.Phrase{}
	for _, c := range audit.Checks() {
		titles[c.Name] = c.Title
	}
	return each(found, func(f answer.Finding) finding { return finding{f, titles[f.Check], v.Named(f.Identity)} })
}

func auditView(v *visit) (any, error) {
	p := &auditPage{visit: v, Verdicts: audit.Verdicts()}
	return p, p.fill()
}

func (p *auditPage) fill() error {
	wanted, errVerdict := p.choice(verdictParameter, each(p.Verdicts, func(v audit.Verdict) string { return string(v) })...)
	checks, errCheck := answer.SelectChecks(p.values[answer.CheckInput])
	s, err := p.selection()
	if err := cmp.Or(errVerdict, errCheck, err); err != nil {
		return err
	}
	verdict := audit.Verdict(wanted)
	result := p.audit(s, checks)
	p.Notice, p.NotInForce = result.Notice, result.NotInForce
	download := p.scopeAnd(answer.CheckInput)
	if verdict != "" && !verdict.NeedsAttention() {
		download.Set(allParameter, "true")
	}
	p.Downloads = p.downloads("audit", download)

	byOperator := map[string][]answer.Finding{}
	for _, f := range result.Findings {
		if f.Verdict == verdict || verdict == "" && f.Verdict.NeedsAttention() {
			byOperator[f.Key] = append(byOperator[f.Key], f)
		}
	}
	rows := p.tally(checks, slices.DeleteFunc(slices.Clone(result.Summary), func(row answer.AuditSummary) bool { return verdict != "" && byOperator[row.Key] == nil }))
	errSort := sortList(p.visit, rows,
		order[auditRow]{name: "findings", descends: true, compare: func(a, b auditRow) int { return a.Flagged - b.Flagged }},
		byName(func(row auditRow) answer.Identity { return row.Identity }))
	p.Rows, err = paginate(p.visit, rows, 0)
	var shown []answer.Finding
	for _, row := range p.Rows {
		shown = append(shown, byOperator[row.Key]...)
	}
	p.Findings = p.findings(shown)
	return cmp.Or(errSort, err)
}

type keptAudit struct {
	question string
	result   answer.Audit
}

// audit keeps its last result, since auditing a whole country is too slow to
// repeat for each page, order and verdict. The result must not be changed.
func (v *visit) audit(s answer.Selection, checks []audit.Check) answer.Audit {
	question := string(s.AsOf) + "?" + v.scopeAnd(answer.CheckInput).Encode()
	kept := v.state.lastAudit.Load()
	if kept == nil || kept.question != question {
		kept = &keptAudit{question, s.Audit(checks, true)}
		v.state.lastAudit.Store(kept)
	}
	return kept.result
}

// tally sets up a column for each check that applies, and counts what needs attention both ways.
func (p *auditPage) tally(checks []audit.Check, summary []answer.AuditSummary) []auditRow {
	for _, c := range checks {
		if c.AppliesOn(p.AsOf) {
			p.Checks = append(p.Checks, checkColumn{Check: c})
		}
	}
	return each(summary, func(s answer.AuditSummary) auditRow {
		row := auditRow{AuditSummary: s}
		for i, c := range p.Checks {
			if s.Verdicts[c.Name].NeedsAttention() {
				row.Flagged++
				p.Checks[i].Flagged++
			}
		}
		return row
	})
}

// Filters returns the fields that choose operators, a check and a verdict.
func (p *auditPage) Filters() []field {
	all := []choice{{"", phrase("all", "alle")}}
	check := p.field(answer.CheckInput, phrase("Check", "Prüfung"))
	check.Value = strings.Join(p.values[answer.CheckInput], ",")
	return append(p.ScopeFields(),
		check.choose(slices.Concat(all, each(audit.Checks(), func(c audit.Check) choice { return choice{c.Name, c.Title} }))...),
		p.field(verdictParameter, phrase("Verdict", "Ergebnis")).
			choose(slices.Concat(all, each(p.Verdicts, func(v audit.Verdict) choice { return choice{string(v), answer.VerdictLabel(v)} }))...))
}

// A reportPage is the whole audit of one operator.
type reportPage struct {
	*visit
	answer.Version
	Checks    []checkResult // gravest first
	Notice    model.Phrase
	Downloads []link
}

type checkResult struct {
	audit.Check
	Verdict  audit.Verdict
	Findings []answer.Finding
}

func reportView(v *visit) (any, error) {
	s, err := v.operator()
	if err != nil {
		return nil, err
	}
	if len(s.InForce) == 0 {
		return nil, v.notYetInForce(s.NotInForce[0].Identity)
	}
	result := s.Audit(audit.Checks(), true)
	p := &reportPage{visit: v, Version: s.Operators().Operators[0], Notice: result.Notice}
	p.Downloads = v.downloads("audit", url.Values{request.Operator: {"@" + p.Key}, allParameter: {"true"}})
	for _, c := range audit.Checks() {
		if found := slices.DeleteFunc(slices.Clone(result.Findings), func(f answer.Finding) bool { return f.Check != c.Name }); len(found) > 0 {
			p.Checks = append(p.Checks, checkResult{c, result.Summary[0].Verdicts[c.Name], found})
		}
	}
	slices.SortStableFunc(p.Checks, func(a, b checkResult) int { return a.Verdict.Compare(b.Verdict) })
	return p, nil
}

// verdictSign tells verdicts apart without colour.
func verdictSign(v audit.Verdict) string {
	switch v {
	case audit.Conflict:
		return "✕"
	case audit.Defect:
		return "!"
	case audit.Review:
		return "§"
	case audit.Unknown:
		return "?"
	case audit.OK:
		return "✓"
	default:
		return "·"
	}
}

// provisionAddress returns where the federal government publishes a cited section of the NAV, or "".
func provisionAddress(citation string) string {
	words := strings.Fields(citation)
	if len(words) < 3 || words[0] != "§" || words[len(words)-1] != "NAV" || strings.Trim(words[1], "0123456789") != "" {
		return ""
	}
	return "https://www.gesetze-im-internet.de/nav/__" + words[1] + ".html"
}
