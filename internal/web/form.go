package web

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"navatlas/internal/answer"
	"navatlas/internal/quote"
	"navatlas/internal/register"
	"navatlas/internal/request"
	"navatlas/model"
)

// A field is one control of a form.
type field struct {
	Name        string
	Label, Help model.Phrase
	Unit        model.Unit
	Value       string
	Choices     []choice // of a drop-down list
	Switch      bool
	Numeric     bool
	Placeholder string
	Invalid     bool
}

type choice struct {
	Value string
	Label model.Phrase
}

// Checked reports whether a switch is on.
func (f field) Checked() bool {
	r, err := request.Parse(url.Values{f.Name: {f.Value}})
	return err == nil && slices.Contains(r.Given(f.Name), model.Yes)
}

// choose makes the field a drop-down list, which also holds a value that is none of the choices.
func (f field) choose(choices ...choice) field {
	f.Choices = choices
	if !slices.ContainsFunc(choices, func(c choice) bool { return c.Value == f.Value }) {
		f.Choices = append(slices.Clip(choices), choice{f.Value, verbatim(f.Value)})
	}
	return f
}

func (v *visit) field(name string, label model.Phrase) field {
	return field{Name: name, Label: label, Value: v.Value(name), Invalid: v.Problem != nil && v.Problem.Input == name}
}

// inputFields returns an input's field, or several where it was given more than once.
func (v *visit) inputFields(in request.Input) []field {
	f := v.field(in.Name, in.Label)
	f.Help, f.Numeric, f.Switch = in.Help, in.Kind == request.Number, in.Kind == request.Switch
	if in.Unit != model.Dwelling {
		f.Unit = in.Unit
	}
	if in.Kind == request.Date {
		f.Placeholder = v.Locale.say(phrase("YYYY-MM-DD", "TT.MM.JJJJ"))
	}
	values := []string{f.Value}
	if in.Repeatable && len(v.values[in.Name]) > 1 {
		values = v.values[in.Name]
	}
	return each(values, func(value string) field {
		f.Value = value
		switch {
		case in.Name == request.Bundesland:
			if land, err := register.Bundesland(value); err == nil {
				f.Value = land
			}
			return f.choose(append([]choice{{"", phrase("all", "alle")}}, plainChoices(v.state.lands)...)...)
		case slices.Contains(in.Choices, model.Overhead):
			return f.choose(choice{"", phrase("cable", "Kabel")}, choice{model.Overhead, phrase("overhead line", "Freileitung")})
		}
		return f
	})
}

func plainChoices(values []string) []choice {
	return each(values, func(value string) choice { return choice{value, verbatim(value)} })
}

// fieldsOf returns the fields of the inputs that are wanted.
func (v *visit) fieldsOf(inputs []request.Input, wanted func(request.Input) bool) []field {
	var fields []field
	for _, in := range inputs {
		// Without the register no operator has a Bundesland.
		useless := in.Name == request.Bundesland && len(v.state.lands) == 0 && !v.values.Has(in.Name)
		if wanted(in) && !useless && in.Name != request.Scenario {
			fields = append(fields, v.inputFields(in)...)
		}
	}
	return fields
}

// ScopeFields returns the fields that select operators, and then the day.
func (v *visit) ScopeFields() []field {
	inputs := request.Inputs(request.ScopeGroup)
	return append(
		v.fieldsOf(inputs, func(in request.Input) bool { return in.Name != request.AsOf }),
		v.fieldsOf(inputs, func(in request.Input) bool { return in.Name == request.AsOf })...)
}

// Hidden returns the parameters that a form must carry because it has no field
// for them. A refused one is left out, so that the form leads out of the error.
func (v *visit) Hidden(fields ...[]field) []request.Value {
	values := without(v.values, pageParameter, focusParameter)
	if v.Problem != nil {
		values.Del(v.Problem.Input)
	}
	for _, f := range slices.Concat(fields...) {
		if input, target, ok := strings.Cut(f.Name, "."); ok {
			values[input] = slices.DeleteFunc(slices.Clone(values[input]), func(given string) bool { return targetOf(given) == target })
		} else {
			values.Del(f.Name)
		}
	}
	var hidden []request.Value
	for _, name := range slices.Sorted(maps.Keys(values)) {
		for _, value := range values[name] {
			hidden = append(hidden, request.Value{Name: name, Value: value})
		}
	}
	return hidden
}

// A figure or option has the form set=TARGET=VALUE, which no field can send. So
// its field is named set.TARGET, where TARGET is NAME or @KEY:NAME.

func targetOf(assignment string) string {
	return assignment[:max(strings.LastIndexByte(assignment, '='), 0)]
}

// assignmentField returns the field for one of an operator's figures or options.
func (v *visit) assignmentField(input, key, name string) field {
	target := "@" + key + ":" + name
	f := field{Name: input + "." + target, Label: verbatim(name), Numeric: input == request.Set}
	for _, given := range v.values[input] {
		if targetOf(given) == target {
			f.Value = given[len(target)+1:]
		}
	}
	return f
}

func (v *visit) optionField(key string, o model.Option) field {
	standard := phrase("choose …", "bitte wählen …")
	if o.Default != "" {
		word := quote.OptionWord(o.Default)
		standard = phrase("default ("+word.EN+")", "Regelfall ("+word.DE+")")
	}
	f := v.assignmentField(request.Option, key, o.Name)
	f.Label = quote.OptionWord(o.Name)
	choices := each(o.Choices, func(value string) choice { return choice{value, quote.OptionWord(value)} })
	return f.choose(append([]choice{{"", standard}}, choices...)...)
}

// SuppliedFields returns a field for each figure and option that was given.
func (v *visit) SuppliedFields() []field {
	var fields []field
	for _, in := range request.Inputs(request.TariffGroup) {
		for _, given := range v.values[in.Name] {
			f := v.field(in.Name, in.Label)
			f.Value = given
			if target := targetOf(given); target != "" {
				f.Name, f.Label, f.Value = in.Name+"."+target, v.describeTarget(target), given[len(target)+1:]
			}
			fields = append(fields, f)
		}
	}
	return fields
}

func (v *visit) describeTarget(target string) model.Phrase {
	colon := strings.LastIndexByte(target, ':')
	if colon < 0 {
		return phrase("{} for all operators", "{} für alle Netzbetreiber").With(target)
	}
	who := target[:colon]
	if at := v.state.find(strings.TrimPrefix(who, "@")); at >= 0 {
		who = v.state.operators[at].Label()
	}
	return phrase("{} for {}", "{} für {}").With(target[colon+1:], who)
}

// tidied turns what a form sends into the address that a person would share: no
// empty fields, and figures and options as the API takes them.
func tidied(query string) (tidy url.Values, changed bool) {
	values, err := url.ParseQuery(query)
	if err != nil {
		return nil, false // left to be refused
	}
	tidy = url.Values{}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		input, target, _ := strings.Cut(name, ".")
		for _, value := range values[name] {
			switch {
			case strings.TrimSpace(value) == "":
				changed = true
			case target != "" && (input == request.Set || input == request.Option):
				tidy.Add(input, target+"="+value)
				changed = true
			default:
				tidy.Add(name, value)
			}
		}
	}
	return tidy, changed
}

// requestValues returns the parameters that describe what is priced. It leaves
// out what was typed in for operators that the filter now hides.
func (v *visit) requestValues(s answer.Selection) url.Values {
	values, selected := only(v.values, inputNames(request.ConnectionGroup, request.TariffGroup)...), byKey(s)
	for _, input := range inputNames(request.TariffGroup) {
		values[input] = slices.DeleteFunc(slices.Clone(values[input]), func(given string) bool {
			who, _, _ := strings.Cut(given, ":")
			key, isKey := strings.CutPrefix(who, "@")
			return isKey && selected[key] == nil && v.state.find(key) >= 0
		})
	}
	return values
}

// spellOutScenario replaces a scenario by its inputs, so that the form shows them.
// A visit that describes no connection gets the first scenario.
func (v *visit) spellOutScenario() {
	presets := request.Presets()
	if len(only(v.values, inputNames(request.ConnectionGroup)...)) == 0 {
		v.values.Set(request.Scenario, presets[0].Name)
	}
	for _, preset := range presets {
		if given := v.values[request.Scenario]; len(given) == 1 && strings.EqualFold(given[0], preset.Name) {
			maps.Copy(preset.Values, without(v.values, request.Scenario))
			v.values = preset.Values
		}
	}
}

// Presets links to each scenario, for the same operators.
func (v *visit) Presets() []link {
	names := inputNames(request.ConnectionGroup)
	return each(request.Presets(), func(p request.Preset) link {
		values := without(v.values, append(names, pageParameter, focusParameter, overParameter, upToParameter)...)
		values.Set(request.Scenario, p.Name)
		return link{p.Label, address("/", values), only(v.values, names...).Encode() == p.Values.Encode()}
	})
}
