package answer

import (
	"slices"
	"strings"

	"navatlas/internal/audit"
	"navatlas/internal/request"
	"navatlas/model"
)

// CheckInput names the input that limits an audit to some checks.
const CheckInput = "check"

// A Check describes one check of the audit.
type Check struct {
	Name        string       `json:"check"`
	Title       model.Phrase `json:"title"`
	Citation    *string      `json:"citation"`
	AppliesFrom Date         `json:"applies_from"`
	Explanation model.Phrase `json:"explanation"`
}

// A CheckList is the result of query checks.
type CheckList struct {
	Checks []Check `json:"checks"`
}

// Checks describes the given checks.
func Checks(checks []audit.Check) CheckList {
	return CheckList{each(checks, func(c audit.Check) Check {
		return Check{c.Name, c.Title, orNull(c.Citation), Date(c.From), c.Doc}
	})}
}

var noSuchCheck = model.Phrase{
	EN: "there is no check {}; the checks are {}",
	DE: "es gibt keine Prüfung {}; die Prüfungen heißen {}"}

// SelectChecks returns the named checks in their usual order, or all if none is
// named. Each value may list several names, with commas between them.
func SelectChecks(values []string) ([]audit.Check, error) {
	checks := audit.Checks()
	if len(values) == 0 {
		return checks, nil
	}
	known := each(checks, func(c audit.Check) string { return c.Name })
	names := each(strings.Split(strings.ToLower(strings.Join(values, ",")), ","), strings.TrimSpace)
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, request.Refuse(CheckInput, noSuchCheck, request.Quoted(name), strings.Join(known, ", "))
		}
	}
	return slices.DeleteFunc(checks, func(c audit.Check) bool { return !slices.Contains(names, c.Name) }), nil
}

// An Audit is the result of screening operators against the NAV.
type Audit struct {
	Header
	Notice model.Phrase `json:"notice"`
	// Checks names the checks that were run: those asked for that apply on the day.
	Checks   []string       `json:"checks"`
	Findings []Finding      `json:"findings"`
	Summary  []AuditSummary `json:"summary"`
}

// A Finding is what one check says about one operator.
type Finding struct {
	Identity
	Check    string        `json:"check"`
	Verdict  audit.Verdict `json:"verdict"`
	Citation *string       `json:"citation"`
	Message  model.Phrase  `json:"message"`
	Evidence []Evidence    `json:"evidence"`
}

// An AuditSummary holds an operator's gravest verdict under each check.
type AuditSummary struct {
	Identity
	Verdicts map[string]audit.Verdict `json:"verdicts"`
}

// Audit runs the checks on each operator, whose tariff must have been loaded
// with its facts. Findings are in order of operator, then gravest first. Unless
// all is set, they are only those that need attention; the summary is always whole.
func (s Selection) Audit(checks []audit.Check, all bool) Audit {
	checks = slices.DeleteFunc(slices.Clone(checks), func(c audit.Check) bool { return !c.AppliesOn(s.AsOf) })
	a := Audit{
		Header: s.Header(), Notice: audit.Notice, Findings: []Finding{}, Summary: []AuditSummary{},
		Checks: each(checks, func(c audit.Check) string { return c.Name }),
	}
	for _, e := range s.InForce {
		findings := audit.Run(e.Version.Tariff, s.AsOf, checks)
		slices.SortStableFunc(findings, func(a, b audit.Finding) int { return a.Verdict.Compare(b.Verdict) })
		row := AuditSummary{e.Identity, make(map[string]audit.Verdict, len(checks))}
		for _, f := range findings {
			if row.Verdicts[f.Check] == "" {
				row.Verdicts[f.Check] = f.Verdict
			}
			if all || f.Verdict.NeedsAttention() {
				a.Findings = append(a.Findings, Finding{e.Identity, f.Check, f.Verdict, orNull(f.Citation), f.Message, Cite(f.Evidence)})
			}
		}
		a.Summary = append(a.Summary, row)
	}
	return a
}

// Reaching counts the operators with the given verdict or a graver one.
func (a Audit) Reaching(verdict audit.Verdict) int {
	count := 0
	for _, row := range a.Summary {
		if slices.ContainsFunc(a.Checks, func(check string) bool { return row.Verdicts[check].Compare(verdict) <= 0 }) {
			count++
		}
	}
	return count
}

var verdictLabels = map[audit.Verdict]model.Phrase{
	audit.Conflict: {EN: "conflict", DE: "Widerspruch"},
	audit.Defect:   {EN: "defect", DE: "Mangel"},
	audit.Review:   {EN: "review", DE: "zu prüfen"},
	audit.Unknown:  {EN: "unknown", DE: "offen"},
	audit.OK:       {EN: "ok", DE: "in Ordnung"},
	audit.Silent:   {EN: "silent", DE: "nicht geregelt"},
}

// VerdictLabel returns a verdict's name for people.
func VerdictLabel(v audit.Verdict) model.Phrase { return verdictLabels[v] }
