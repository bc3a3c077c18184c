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

type operatorsPage struct {
	*visit
	Rows      []answer.Version
	Downloads []link
}

func operatorsView(v *visit) (any, error) {
	p := &operatorsPage{visit: v}
	s, err := v.selection()
	if err != nil {
		return p, err
	}
	byText := func(name string, text func(answer.Version) string) order[answer.Version] {
		return order[answer.Version]{
			name:    name,
			compare: func(a, b answer.Version) int { return strings.Compare(text(a), text(b)) },
			unknown: func(o answer.Version) bool { return text(o) == "" },
		}
	}
	operators := s.Operators().Operators
	errSort := sortList(v, operators,
		byName(func(o answer.Version) answer.Identity { return o.Identity }),
		byText("valid-from", func(o answer.Version) string { return string(o.ValidFrom) }),
		byText("bundesland", func(o answer.Version) string { return *cmp.Or(o.Bundesland, new("")) }))
	p.Rows, err = paginate(v, operators, 0)
	p.Downloads = v.downloads("operators", v.scopeAnd())
	return p, cmp.Or(errSort, err)
}

// HasLands reports whether the register places any operator in a Bundesland.
func (p *operatorsPage) HasLands() bool { return len(p.state.lands) > 0 }

type operatorPage struct {
	*visit
	answer.Tariff
	Sections  []ruleSection
	Versions  []versionEntry // newest first
	Findings  []finding
	Notice    model.Phrase
	Downloads []link
}

type ruleSection struct {
	Title      model.Phrase
	Statements []answer.Statement
}

type versionEntry struct {
	answer.Version
	Href    string // of the operator's page for this version, or "" if it has no date
	First   bool
	Changes []answer.Change // since the version before
	Prices  []priceChange   // only those that differ
}

type priceChange struct {
	answer.PriceChange
	Scenario model.Phrase
}

func operatorView(v *visit) (any, error) {
	s, err := v.operator()
	if err != nil {
		return nil, err
	}
	if len(s.InForce) == 0 {
		// Lists link to operators that are not yet in force: show their first day.
		v.values.Set(request.AsOf, string(s.NotInForce[0].ValidFrom))
		return operatorView(v)
	}
	result := s.Audit(audit.Checks(), false)
	p := &operatorPage{visit: v, Tariff: s.Show().Operators[0], Findings: v.findings(result.Findings), Notice: result.Notice}
	p.Downloads = v.downloads("show", url.Values{request.Operator: {"@" + p.Key}})
	for _, statement := range p.Statements() {
		if n := len(p.Sections); n == 0 || p.Sections[n-1].Title != statement.Section {
			p.Sections = append(p.Sections, ruleSection{Title: statement.Section})
		}
		last := &p.Sections[len(p.Sections)-1]
		last.Statements = append(last.Statements, statement)
	}
	p.Versions, err = history(s, p.Key)
	return p, err
}

// Terms explains the names in the rules, the request's inputs among them.
func (p *operatorPage) Terms() []answer.Term {
	var words []string
	for _, statement := range p.Statements() {
		text := statement.Value.EN + " " + strings.Join(statement.When, " ")
		words = append(words, strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" (),", r) })...)
	}
	var terms []answer.Term
	for _, in := range request.Inputs(request.ConnectionGroup) {
		if name := strings.ReplaceAll(in.Name, "-", "_"); slices.Contains(words, name) {
			terms = append(terms, answer.Term{Name: name, Meaning: in.Label})
		}
	}
	return append(terms, p.Legend...)
}

func history(s answer.Selection, key string) ([]versionEntry, error) {
	scenarios, err := request.ParseOrPresets(url.Values{})
	if err != nil {
		return nil, err
	}
	var entries []versionEntry
	for i, version := range s.Versions().Operators {
		entry := versionEntry{Version: version, First: i == 0}
		if version.ValidFrom != "" {
			entry.Href = address("/operators/"+key, url.Values{request.AsOf: {string(version.ValidFrom)}})
		}
		if !entry.First {
			diff, err := s.DiffVersions(key, "", model.Date(version.ValidFrom), scenarios)
			if err != nil {
				return nil, err
			}
			entry.Changes, entry.Prices = diff.Changes, changedPrices(diff.Prices)
		}
		entries = append(entries, entry)
	}
	slices.Reverse(entries)
	return entries, nil
}

func changedPrices(prices []answer.PriceChange) []priceChange {
	labels := map[string]model.Phrase{}
	for _, preset := range request.Presets() {
		labels[preset.Name] = preset.Label
	}
	var changed []priceChange
	for _, c := range prices {
		if c.From.Status != c.To.Status || !c.Difference.Decimal.IsZero() {
			changed = append(changed, priceChange{c, labels[c.Request]})
		}
	}
	return changed
}
