package quote

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// env gives names their values for one request under one tariff, and records
// the defaults and definitions that it drew on.
type env struct {
	tariff  *model.Tariff
	request Request

	sums      []namedFigure // figures that arise while a price is put together
	resolving []string      // guards against definitions that refer to each other
	trace     trace

	tested []testedFigure
}

// A testedFigure is one that a condition has asked for, with what it rests on.
// Each row of a table asks for the same one again.
type testedFigure struct {
	namedFigure
	evidence []model.Evidence
}

type namedFigure struct {
	name  string
	value value
}

// A trace lists what an evaluation rested on besides the rule itself.
type trace struct {
	assumptions []model.Phrase
	evidence    []model.Evidence
}

func (e *env) assume(p model.Phrase) { e.trace.assumptions = appendNew(e.trace.assumptions, p) }

func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// lookup resolves a name: the request comes first, then the documents, then
// the user's settings, then the defaults.
func (e *env) lookup(name string) value {
	for _, sum := range e.sums {
		if sum.name == name {
			return sum.value
		}
	}
	if given, _ := e.input(name); given.Valid {
		return known(given.Decimal)
	}
	if slices.Contains(e.resolving, name) || len(e.resolving) > model.MaxFormulaDepth {
		return unknown(name, gap{status: model.Unreadable})
	}
	e.resolving = append(e.resolving, name)
	defer func() { e.resolving = e.resolving[:len(e.resolving)-1] }()

	if v, ok := e.defined(name); ok {
		return v
	}
	if v, ok := e.derived(name); ok {
		return v
	}
	if _, isInput := e.input(name); isInput {
		return needs(name)
	}
	if figure, ok := e.setting(name); ok {
		e.assume(assumedSetting.With(name, figure.String()))
		return known(figure)
	}
	return unknown(name, gap{status: model.FormulaOnly, missing: []string{name}})
}

func needs(input string) value {
	return unknown(input, gap{status: model.NeedsInput, missing: []string{"--" + strings.ReplaceAll(input, "_", "-")}})
}

func (e *env) input(name string) (given decimal.NullDecimal, isInput bool) {
	r := &e.request
	switch name {
	case model.InDwellings:
		return r.Dwellings, true
	case model.InPowerKW:
		return r.PowerKW, true
	case model.InOtherKW:
		return r.OtherKW, true
	case model.InInterruptibleKW:
		return orNone(r.InterruptibleKW), true
	case model.InFuseA:
		return r.FuseA, true
	case model.InPublicM:
		return r.PublicM, true
	case model.InPrivateM:
		return r.PrivateM, true
	case model.InPavedM:
		return orNone(r.PavedM), true
	case model.InOwnTrenchM:
		return orNone(r.OwnTrenchM), true
	case model.InCableMM2:
		return r.CableMM2, true
	case model.InFrontageM:
		return r.FrontageM, true
	}
	return decimal.NullDecimal{}, false
}

// orNone is for extras that a request asks for by giving them.
func orNone(d decimal.NullDecimal) decimal.NullDecimal {
	if d.Valid {
		return d
	}
	return decimal.NewNullDecimal(decimal.Zero)
}

func (e *env) defines(name string) bool {
	return slices.ContainsFunc(e.tariff.Definitions, func(d model.Definition) bool { return d.Name == name })
}

// defined evaluates the first of the documents' definitions of name that applies.
func (e *env) defined(name string) (value, bool) {
	for i := range e.tariff.Definitions {
		d := &e.tariff.Definitions[i]
		if d.Name != name {
			continue
		}
		switch holds, why := e.holds(d.When); {
		case why.status != "":
			return unknown(name, why), true
		case holds:
			e.trace.evidence = appendNew(e.trace.evidence, e.evidenceFor(d)...)
			return e.eval(d.Value), true
		}
	}
	return value{}, false
}

// evidenceFor cites just the row that is used, where a fuse table has a passage
// for each. A table of demand by dwellings is cited whole: its rows may add up.
func (e *env) evidenceFor(d *model.Definition) []model.Evidence {
	ofFuses := d.Name == model.FuseKW || d.Name == model.FuseForKW || d.Name == model.FuseForDwelling
	if !ofFuses || d.Value.Op != model.OpTable || len(d.Value.Steps) != len(d.Evidence) {
		return d.Evidence
	}
	if key := e.eval(d.Value.Args[0]); key.known() {
		if row := stepFor(d.Value.Steps, key.number); row >= 0 {
			return d.Evidence[row : row+1]
		}
	}
	return d.Evidence
}

func (e *env) concerns(operator string) bool {
	name := e.tariff.Operator
	if name == "" && len(e.tariff.Sources) > 0 {
		name = e.tariff.Sources[0].Name
	}
	return strings.Contains(strings.ToLower(name), strings.ToLower(operator))
}

// setting prefers a figure given for this operator to one given for all.
func (e *env) setting(name string) (figure decimal.Decimal, found bool) {
	for _, s := range e.request.Settings {
		if !strings.EqualFold(s.Name, name) || !e.concerns(s.Operator) {
			continue
		}
		if figure, found = s.Value, true; s.Operator != "" {
			break
		}
	}
	return figure, found
}

// holds tests conditions. If none fails and one cannot be decided, the gap says why.
func (e *env) holds(conditions []model.Condition) (bool, gap) {
	var open gap
	before := e.trace
	for _, c := range conditions {
		order, why := e.compare(c)
		if why.status != "" {
			open = open.join(why)
		} else if !c.Is.Holds(order) {
			// What ruled a rule out still matters if it was assumed; the
			// evidence of a rule that does not apply would only mislead.
			e.trace.evidence = before.evidence
			return false, gap{}
		}
	}
	return open.status == "", open
}

func (e *env) compare(c model.Condition) (int, gap) {
	if c.IsChoice() {
		choice, why := e.choice(c.Name)
		return strings.Compare(choice, c.Value), why
	}
	bound, err := decimal.NewFromString(c.Value)
	if err != nil {
		return 0, gap{status: model.Unreadable}
	}
	v := e.figureToTest(c.Name)
	if !v.known() {
		return 0, v.gap
	}
	return exact(v.number).Cmp(bound), gap{}
}

// figureToTest is lookup with a memory. It keeps no value that is asked for
// inside another or beside a running sum, as those can change it.
func (e *env) figureToTest(name string) value {
	if len(e.sums)+len(e.resolving) > 0 {
		return e.lookup(name)
	}
	at := slices.IndexFunc(e.tested, func(f testedFigure) bool { return f.name == name })
	if at < 0 {
		before := e.trace.evidence
		e.trace.evidence = nil
		v := e.lookup(name)
		at, e.tested = len(e.tested), append(e.tested, testedFigure{namedFigure{name, v}, e.trace.evidence})
		e.trace.evidence = before
	}
	e.trace.evidence = appendNew(e.trace.evidence, e.tested[at].evidence...)
	return e.tested[at].value
}

func (e *env) choice(name string) (string, gap) {
	r := &e.request
	switch name {
	case model.InLine:
		return pick(r.Overhead, model.Overhead, model.Cable), gap{}
	case model.InJoint:
		return pick(r.Joint, model.Yes, model.No), gap{}
	case model.InTemporary:
		return pick(r.Temporary, model.Yes, model.No), gap{}
	case model.InDate:
		return string(r.AsOf), gap{}
	case model.InNetworkBuilt:
		return string(pick(r.NetworkBuilt != "", r.NetworkBuilt, max(r.AsOf, model.NAVInForce))), gap{}
	case model.InUse:
		return e.use()
	}
	return e.option(strings.TrimPrefix(name, model.OptionPrefix))
}

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func (e *env) use() (string, gap) {
	r := &e.request
	switch {
	case r.Dwellings.Valid && r.OtherKW.Decimal.IsPositive():
		return model.Mixed, gap{}
	case r.Dwellings.Valid:
		return model.Household, gap{}
	case r.PowerKW.Valid || r.OtherKW.Valid || r.FuseA.Valid:
		return model.OtherUse, gap{}
	}
	return "", needsDemand
}

func (e *env) option(name string) (string, gap) {
	ask := gap{status: model.NeedsInput, missing: []string{"--option " + name}}
	at := slices.IndexFunc(e.tariff.Options, func(o model.Option) bool { return o.Name == name })
	if at < 0 {
		return "", ask
	}
	option, chosen := e.tariff.Options[at], ""
	for _, c := range e.request.Choices {
		if c.Name == name && e.concerns(c.Operator) && (chosen == "" || c.Operator != "") {
			chosen = c.Value
		}
	}
	switch {
	case slices.Contains(option.Choices, chosen):
		return chosen, gap{}
	case chosen != "" || option.Default == "":
		return "", ask
	}
	e.assume(assumedOption(option))
	return option.Default, gap{}
}
