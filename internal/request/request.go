// Package request turns what a user typed into checked requests.
//
// One table of [Input]s serves the command line, the web form, the API and
// files of requests. All of them hand their text over as url.Values, keyed by
// the inputs' names; an empty value counts as not given. What makes no sense
// comes back as an [*Error] that names the input.
package request

import (
	"net/url"
	"strings"

	"navatlas/internal/quote"
	"navatlas/internal/register"
	"navatlas/model"
	"navatlas/normalize"
)

// An Error says what is wrong with one input.
type Error struct {
	Input   string
	Problem model.Phrase
}

func (e *Error) Error() string { return "--" + e.Input + ": " + e.Problem.EN }

// Refuse returns an Error whose problem is filled in with what was typed.
func Refuse(input string, problem model.Phrase, args ...string) error {
	return &Error{Input: input, Problem: problem.With(args...)}
}

// A Scope selects operators and the day on which they are looked at.
type Scope struct {
	AsOf model.Date
	// Operators holds parts of names. An operator is selected if it matches
	// any of them and lies in any of Bundeslaender; an empty list selects all.
	Operators     []string
	Bundeslaender []string
}

// ParseScope reads the inputs of ScopeGroup.
func ParseScope(values url.Values, today model.Date) (Scope, error) {
	s := Scope{AsOf: today, Operators: all(values, Operator)}
	for _, typed := range all(values, Bundesland) {
		land, err := register.Bundesland(typed)
		if err != nil {
			return s, Refuse(Bundesland, notALand, Quoted(typed))
		}
		s.Bundeslaender = append(s.Bundeslaender, land)
	}
	var err error
	if typed := last(values, AsOf); typed != "" {
		s.AsOf, err = ParseDate(AsOf, typed)
	}
	return s, err
}

// ParseDate reads the value of an input that is a day.
func ParseDate(input, typed string) (model.Date, error) {
	date, err := normalize.TypedDate(typed)
	if err != nil {
		return "", Refuse(input, notADate, Quoted(typed))
	}
	return date, nil
}

// A Request is a connection to be priced, with the inputs that describe it. Its
// AsOf is left to the Scope.
type Request struct {
	Name          string  `json:"name"` // of the scenario, row or step, if any
	Inputs        []Value `json:"inputs"`
	quote.Request `json:"-"`
}

// A Value is an input as it was understood.
type Value struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Given returns the values that the request has for an input.
func (r Request) Given(input string) []string {
	var given []string
	for _, v := range r.Inputs {
		if v.Name == input {
			given = append(given, v.Value)
		}
	}
	return given
}

// Parse reads one request from the inputs of ConnectionGroup and TariffGroup.
func Parse(values url.Values) (Request, error) {
	if len(all(values, Scenario)) > 1 {
		return Request{}, Refuse(Scenario, onlyOne)
	}
	r := Request{Inputs: []Value{}}
	if name := last(values, Scenario); name != "" {
		preset, err := scenarioNamed(name)
		if err != nil {
			return r, err
		}
		r.Name, values = preset.Name, overlay(preset.Values, values)
	}
	for _, in := range inputs {
		if !in.inRequest() || in.Name == Scenario {
			continue
		}
		given := all(values, in.Name)
		if !in.Repeatable && len(given) > 1 {
			given = given[len(given)-1:]
		}
		for _, typed := range given {
			understood, err := in.read(&r.Request, typed)
			if err != nil {
				return r, err
			}
			r.Inputs = append(r.Inputs, Value{in.Name, understood})
		}
	}
	err := reconcile(&r.Request)
	return r, err
}

// overlay returns the values of base, replaced by those that top gives. Figures
// and options add up instead, since each names what it is for.
func overlay(base, top url.Values) url.Values {
	merged := url.Values{}
	for name := range base {
		merged[name] = all(base, name)
	}
	for name := range top {
		switch given := all(top, name); {
		case name == Set || name == Option:
			merged[name] = append(merged[name], given...)
		case len(given) > 0:
			merged[name] = given
		}
	}
	return merged
}

func all(values url.Values, name string) []string {
	var given []string
	for _, v := range values[name] {
		if v = strings.TrimSpace(v); v != "" {
			given = append(given, v)
		}
	}
	return given
}

func last(values url.Values, name string) string {
	given := all(values, name)
	if len(given) == 0 {
		return ""
	}
	return given[len(given)-1]
}
