package rules

import (
	"slices"
	"strings"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A choice is one value of an option that only some operators offer.
type choice struct{ option, value string }

const (
	surfaceOption = "street_surface"
	// standardChoice is the value of the price that names none.
	standardChoice = "standard"
	// indoorsChoice is where a connection ends unless it is said otherwise (§ 8 Abs. 2 NAV).
	indoorsChoice = "indoors"
)

func streetSurface(surface vocab.Tag) choice { return choice{surfaceOption, string(surface)} }

// input returns the name by which conditions refer to the option.
func (ch choice) input() string { return model.OptionPrefix + ch.option }

// tag returns the vocabulary's tag for the choice.
func (ch choice) tag() vocab.Tag {
	if ch.option == surfaceOption {
		return vocab.Tag(ch.value)
	}
	return vocab.Tag(ch.option + ":" + ch.value)
}

func choicesIn(t text.Text) []choice {
	var choices []choice
	for _, h := range t.Hits {
		if option, value, ok := h.Tag.Choice(); ok {
			choices = append(choices, choice{option, value})
		}
	}
	return choices
}

// settleOptions turns the choices in which prices differ into options, and drops those in which none do.
func (c *connection) settleOptions(groups ...[]*item) {
	for _, option := range c.namedOptions() {
		input, offered := model.OptionPrefix+option, false
		for _, group := range groups {
			if tellsApart(input, group) {
				c.offerAll(option, group)
				offered = true
			}
		}
		if !offered {
			for _, it := range c.prices {
				it.scope.choose(input, "")
			}
		}
	}
}

// namedOptions returns the options that the prices name, in their order.
func (c *connection) namedOptions() []string {
	var options []string
	for _, it := range c.prices {
		for _, chosen := range it.scope.choices {
			if option, ok := strings.CutPrefix(chosen.Name, model.OptionPrefix); ok && !slices.Contains(options, option) {
				options = append(options, option)
			}
		}
	}
	return options
}

// tellsApart reports whether an option is all in which two of the prices differ.
func tellsApart(input string, items []*item) bool {
	sameValue := func(x, y text.Figure) bool { return x.Value.Equal(y.Value) }
	return some(items, func(a *item) bool {
		rest := a.scope
		rest.choose(input, "")
		return some(items, func(b *item) bool {
			return a.scope.choice(input) != b.scope.choice(input) && rest.agrees(b.scope) && sameSize(a, b) &&
				a.scope.choice(model.InJoint) == b.scope.choice(model.InJoint) &&
				slices.EqualFunc(a.Label.In(model.Metre), b.Label.In(model.Metre), sameValue)
		})
	})
}

// offerAll offers the choice of each price. Beside one that names a choice, a price that names none is the standard.
func (c *connection) offerAll(option string, items []*item) {
	input := model.OptionPrefix + option
	for _, it := range items {
		namesChoice := func(o *item) bool { return o.scope.choice(input) != "" && o.scope.agrees(it.scope) }
		if it.scope.choice(input) == "" && some(items, namesChoice) {
			it.scope.choose(input, standardChoice)
		}
		if value := it.scope.choice(input); value != "" {
			c.offer(choice{option, value}, it)
		}
	}
}

// offer adds a choice to its option. The default is the choice that the document calls its standard.
func (c *connection) offer(ch choice, it *item) {
	at := slices.IndexFunc(c.Options, func(o model.Option) bool { return o.Name == ch.option })
	if at < 0 {
		at, c.Options = len(c.Options), append(c.Options, model.Option{Name: ch.option})
	}
	o := &c.Options[at]
	if !slices.Contains(o.Choices, ch.value) {
		o.Choices, o.Evidence = append(o.Choices, ch.value), append(o.Evidence, it.Evidence)
	}
	stated := some(it.own, ch.isMarkedDefault) || some(c.onDefaults, ch.isDeclaredDefault)
	if stated || o.Default == "" && (ch.value == standardChoice || ch.value == indoorsChoice) {
		o.Default = ch.value
	}
}

// isMarkedDefault reads a label such as "im Gebäude (Regelfall)".
func (ch choice) isMarkedDefault(t text.Text) bool {
	named, found := t.First(ch.tag())
	return found && t.Slice(named.From, t.To).Has(vocab.DefaultChoice)
}

func (s *statement) declaresDefault() bool {
	return !s.Heading && !s.Priced && s.Has(vocab.DefaultChoice)
}

// isDeclaredDefault reports whether the choice is the one that stands nearest to a sentence's word for "standard".
func (ch choice) isDeclaredDefault(s *statement) bool {
	if !s.Has(ch.tag()) {
		return false
	}
	clause := s.PartAt(placeOf(s.Text, vocab.DefaultChoice))
	if len(choicesIn(clause)) > 0 || clause.Has(vocab.Paved, vocab.Unpaved) {
		return clause.Has(ch.tag())
	}
	return every(choicesIn(s.Text), func(other choice) bool { return other == ch })
}
