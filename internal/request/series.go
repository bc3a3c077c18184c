package request

import (
	"errors"
	"net/url"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

const (
	house    = "house"
	block    = "block"
	business = "business"

	maxSweepSteps = 1000
)

var scenarios = []string{house, block, business}

// A Preset is a standard request, chosen with the input Scenario.
type Preset struct {
	Name   string
	Label  model.Phrase
	Values url.Values
}

// Presets returns the standard requests. They give no fuse, so that each
// tariff's own table picks it, also when the user overrides the demand.
func Presets() []Preset {
	with := func(demand, value string) url.Values {
		return url.Values{demand: {value}, publicM: {"5"}, privateM: {"10"}}
	}
	return []Preset{
		{house, phrase("House", "Einfamilienhaus"), with(dwellings, "1")},
		{block, phrase("Block of six dwellings", "Haus mit sechs Wohnungen"), with(dwellings, "6")},
		{business, phrase("Small business", "Kleingewerbe"), with(powerKW, "50")},
	}
}

func scenarioNamed(typed string) (Preset, error) {
	for _, preset := range Presets() {
		if strings.EqualFold(preset.Name, typed) {
			return preset, nil
		}
	}
	return Preset{}, Refuse(Scenario, notAChoice, Quoted(typed), strings.Join(scenarios, ", "))
}

// IsSeries reports whether the values ask for several requests: a sweep, or
// more than one scenario.
func IsSeries(values url.Values) bool {
	return last(values, Sweep) != "" || len(all(values, Scenario)) > 1
}

// ParseSeries reads a request for each scenario and each step of the sweep.
func ParseSeries(values url.Values) ([]Request, error) {
	chosen, steps := all(values, Scenario), []Value{{}}
	if len(chosen) == 0 {
		chosen = []string{""}
	}
	if typed := last(values, Sweep); typed != "" {
		var err error
		if steps, err = sweep(typed); err != nil {
			return nil, err
		}
	}
	var series []Request
	for _, scenario := range chosen {
		for _, step := range steps {
			// With a comma, a step such as 1.125 cannot be taken for 1125.
			r, err := Parse(overlay(values, url.Values{Scenario: {scenario}, step.Name: {strings.Replace(step.Value, ".", ",", 1)}}))
			if refusal, ok := errors.AsType[*Error](err); ok && refusal.Input == step.Name {
				return nil, &Error{Sweep, phrase(step.Name+": "+refusal.Problem.EN, step.Name+": "+refusal.Problem.DE)}
			} else if err != nil {
				return nil, err
			}
			if step.Name != "" {
				r.Name = strings.TrimSpace(r.Name + " " + step.Name + "=" + step.Value)
			}
			series = append(series, r)
		}
	}
	return series, nil
}

// ParseOrPresets is ParseSeries, with every scenario if the values describe no connection.
func ParseOrPresets(values url.Values) ([]Request, error) {
	given := names(func(in Input) bool { return in.Group == ConnectionGroup && last(values, in.Name) != "" })
	if len(given) == 0 {
		values = overlay(values, url.Values{Scenario: scenarios})
	}
	return ParseSeries(values)
}

// sweep reads INPUT=FROM:TO:STEP. The step may be left out, and is then 1.
func sweep(typed string) ([]Value, error) {
	name, span, _ := strings.Cut(typed, "=")
	parts := strings.Split(span, ":")
	if len(parts) == 2 {
		parts = append(parts, "1")
	}
	if len(parts) != 3 {
		return nil, Refuse(Sweep, notASweep, Quoted(typed))
	}
	in, ok := Lookup(name)
	if !ok || in.Kind != Number {
		return nil, Refuse(Sweep, notAChoice, Quoted(name), strings.Join(names(func(in Input) bool { return in.Kind == Number }), ", "))
	}
	var bounds [3]decimal.Decimal
	for i, part := range parts {
		var err error
		if bounds[i], err = (limits{most: in.limits.most, positive: i == 2}).read(Sweep, part); err != nil {
			return nil, err
		}
	}
	from, to, step := bounds[0], bounds[1], bounds[2]
	if to.LessThan(from) {
		return nil, Refuse(Sweep, sweepBackwards, to.String(), from.String())
	}
	var steps []Value
	for at := from; at.LessThanOrEqual(to); at = at.Add(step) {
		if len(steps) == maxSweepSteps {
			return nil, Refuse(Sweep, sweepTooLong, strconv.Itoa(maxSweepSteps))
		}
		steps = append(steps, Value{in.Name, at.String()})
	}
	return steps, nil
}

func names(keep func(Input) bool) []string {
	var kept []string
	for _, in := range inputs {
		if keep(in) {
			kept = append(kept, in.Name)
		}
	}
	return kept
}
