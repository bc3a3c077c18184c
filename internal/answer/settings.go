package answer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/internal/quote"
	"navatlas/internal/request"
	"navatlas/model"
)

var (
	unknownFigure = model.Phrase{
		EN: "no tariff here lacks a figure {}; known are {}",
		DE: "keinem dieser Tarife fehlt ein Wert {}; bekannt sind {}"}
	unknownOption = model.Phrase{
		EN: "none of these operators has an option {}; they have: {}",
		DE: "keiner dieser Netzbetreiber hat eine Option {}; vorhanden: {}"}
	noOptions = model.Phrase{
		EN: "there is no option {}, as these operators have none",
		DE: "es gibt keine Option {}, da diese Netzbetreiber keine haben"}
	unknownChoice = model.Phrase{
		EN: "{} is no choice of option {}; choose from {}",
		DE: "{} ist für die Option {} nicht möglich; zur Wahl stehen {}"}
)

// usualParameters may be set whether or not a tariff asks for them, so that one
// script serves any catalogue.
var usualParameters = []string{model.ParamBKZRate, "Kh", "SumPh", "Ku", "SumPu", model.ParamFitterHour}

// checkNames refuses a figure or option that would be ignored, most likely for a slip of the hand.
func (s Selection) checkNames(r quote.Request) error {
	for _, setting := range r.Settings {
		concerned, err := s.concerned(request.Set, setting.Operator)
		if err != nil {
			return err
		}
		names := slices.Clone(usualParameters)
		for _, e := range concerned {
			names = appendNew(names, parameters(e.Version.Tariff)...)
		}
		if !slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, setting.Name) }) {
			return request.Refuse(request.Set, unknownFigure, request.Quoted(setting.Name), strings.Join(names, ", "))
		}
	}
	for _, choice := range r.Choices {
		concerned, err := s.concerned(request.Option, choice.Operator)
		if err != nil {
			return err
		}
		if err := checkChoice(concerned, choice); err != nil {
			return err
		}
	}
	return nil
}

func (s Selection) concerned(input, part string) ([]Entry, error) {
	if part == "" {
		return s.All(), nil
	}
	found := slices.DeleteFunc(s.All(), func(e Entry) bool { return !e.matches(part) })
	if len(found) == 0 {
		return nil, request.Refuse(input, matchesNobody, request.Quoted(part))
	}
	return found, nil
}

func checkChoice(concerned []Entry, c quote.Choice) error {
	var names, choices []string
	for _, e := range concerned {
		for _, option := range e.Version.Tariff.Options {
			if names = appendNew(names, option.Name); option.Name == c.Name {
				choices = appendNew(choices, option.Choices...)
			}
		}
	}
	switch {
	case len(names) == 0:
		return request.Refuse(request.Option, noOptions, request.Quoted(c.Name))
	case len(choices) == 0:
		return request.Refuse(request.Option, unknownOption, request.Quoted(c.Name), strings.Join(names, ", "))
	case !slices.Contains(choices, c.Value):
		return request.Refuse(request.Option, unknownChoice, request.Quoted(c.Value), c.Name, strings.Join(choices, ", "))
	}
	return nil
}

// parameters returns the figures that a tariff uses and does not print for every
// case. They are the documents' own symbols, which begin with a capital.
func parameters(t *model.Tariff) []string {
	return slices.DeleteFunc(namesIn(t), func(name string) bool {
		first, _ := utf8.DecodeRuneInString(name)
		return !unicode.IsUpper(first) || slices.ContainsFunc(t.Definitions, func(d model.Definition) bool { return d.Name == name && len(d.When) == 0 })
	})
}

// request returns the request as it applies to this operator on a day. Of the
// figures and choices for one name, one given for the operator wins over one
// given for all, and a later one over an earlier.
func (id Identity) request(r quote.Request, day model.Date) quote.Request {
	settings, choices := r.Settings, r.Choices
	r.AsOf, r.Settings, r.Choices = day, nil, nil
	for _, forAll := range []bool{false, true} {
		applies := func(part string) bool { return forAll == (part == "") && (forAll || id.matches(part)) }
		for _, s := range slices.Backward(settings) {
			if applies(s.Operator) && !slices.ContainsFunc(r.Settings, func(o quote.Setting) bool { return strings.EqualFold(o.Name, s.Name) }) {
				r.Settings = append(r.Settings, quote.Setting{Name: s.Name, Value: s.Value})
			}
		}
		for _, c := range slices.Backward(choices) {
			if applies(c.Operator) && !slices.ContainsFunc(r.Choices, func(o quote.Choice) bool { return o.Name == c.Name }) {
				r.Choices = append(r.Choices, quote.Choice{Name: c.Name, Value: c.Value})
			}
		}
	}
	return r
}

func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
