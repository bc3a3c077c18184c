package answer

import (
	"slices"
	"strings"

	"navatlas/model"
)

// A TariffList holds the tariffs of operators as rules.
type TariffList struct {
	Header
	Operators []Tariff `json:"operators"`
}

// A Tariff is an operator's rules in force.
type Tariff struct {
	Version
	Rules       []Rule       `json:"rules"`
	Definitions []Definition `json:"definitions"`
	// Parameters lists the figures that the rules use and the documents do not print.
	Parameters []string    `json:"parameters"`
	Legend     []Term      `json:"legend"`
	Options    []Option    `json:"options"`
	Exclusions []Exclusion `json:"exclusions"`
	References []Reference `json:"references"`
}

// A Rule is a model.Charge with its formulas as text.
type Rule struct {
	Kind  model.Kind   `json:"kind"`
	Role  model.Role   `json:"role"`
	Label model.Phrase `json:"label"`
	When  []string     `json:"when"`
	// Amount says all that follows in one text: "max(0, length_m - 10) m × 54.00 €".
	Amount   model.Phrase  `json:"amount"`
	Quantity *string       `json:"quantity"`
	Unit     *model.Unit   `json:"unit"`
	Rate     *string       `json:"rate"`
	Status   *model.Status `json:"status"`
	Fallback bool          `json:"fallback"`
	VATFree  bool          `json:"vat_free"`
	Evidence []Evidence    `json:"evidence"`
}

// A Definition gives a name in the rules its value.
type Definition struct {
	Name     string     `json:"name"`
	When     []string   `json:"when"`
	Value    string     `json:"value"`
	Evidence []Evidence `json:"evidence"`
}

// An Option is a choice that the operator offers.
type Option struct {
	Name     string     `json:"name"`
	Choices  []string   `json:"choices"`
	Default  *string    `json:"default"`
	Evidence []Evidence `json:"evidence"`
}

// An Exclusion is work that the connection price does not cover.
type Exclusion struct {
	Work     model.Work   `json:"work"`
	Label    model.Phrase `json:"label"`
	Evidence []Evidence   `json:"evidence"`
}

// A Reference is a price sheet or annex that the documents point to.
type Reference struct {
	Title    string      `json:"title"`
	For      *model.Kind `json:"for"`
	Evidence []Evidence  `json:"evidence"`
}

// Show returns the tariff of each operator in force.
func (s Selection) Show() TariffList {
	return TariffList{s.Header(), each(s.InForce, func(e Entry) Tariff { return e.tariff(s.AsOf) })}
}

func (e Entry) tariff(asOf model.Date) Tariff {
	t := e.Version.Tariff
	rules, kinds := each(t.Charges, ruleOf), model.Kinds()
	slices.SortStableFunc(rules, func(a, b Rule) int { return slices.Index(kinds, a.Kind) - slices.Index(kinds, b.Kind) })
	return Tariff{
		Version: e.version(asOf), Rules: rules, Parameters: orEmpty(parameters(t)), Legend: legend(t),
		Definitions: each(t.Definitions, func(d model.Definition) Definition {
			return Definition{d.Name, each(d.When, model.Condition.String), d.Value.String(), Cite(d.Evidence)}
		}),
		Options: each(t.Options, func(o model.Option) Option {
			return Option{o.Name, orEmpty(o.Choices), orNull(o.Default), Cite(o.Evidence)}
		}),
		Exclusions: each(t.Exclusions, func(x model.Exclusion) Exclusion {
			return Exclusion{x.Work, label(workLabels, x.Work), Cite(x.Evidence)}
		}),
		References: each(t.References, func(r model.Reference) Reference {
			return Reference{r.Title, orNull(r.For), Cite(r.Evidence)}
		}),
	}
}

func ruleOf(c model.Charge) Rule {
	return Rule{
		Kind: c.Kind, Role: c.Role, Label: c.Item.Phrase(), When: each(c.When, model.Condition.String), Amount: amountOf(c),
		Quantity: orNull(c.Quantity.String()), Unit: orNull(c.Unit), Rate: orNull(c.Rate.String()), Status: orNull(c.Status),
		Fallback: c.Fallback, VATFree: c.VATFree, Evidence: Cite(c.Evidence),
	}
}

func amountOf(c model.Charge) model.Phrase {
	var amount model.Phrase
	switch {
	case c.Status != "":
		amount = StatusLabel(c.Status)
	case c.Rate == nil:
		amount = phrase("free", "frei")
	default:
		amount = phrase("{}", "{}").With(formulaOf(c))
	}
	if c.VATFree {
		amount = phrase(amount.EN+", free of VAT", amount.DE+", umsatzsteuerfrei")
	}
	if c.Role == model.Variant {
		amount = phrase(amount.EN+", a variant that no quote includes", amount.DE+", eine Variante, die in kein Angebot eingeht")
	}
	if c.Fallback {
		amount = phrase(amount.EN+", unless another rule prices it", amount.DE+", sofern keine andere Regel greift")
	}
	return amount
}

func formulaOf(c model.Charge) string {
	isSum := func(e *model.Expr) bool { return e.Op == model.OpAdd || e.Op == model.OpSub }
	formula := c.Rate.String()
	switch {
	case c.Rate.Op == model.OpNumber && c.Quantity != nil && c.Unit == model.Euro:
		// A share of an amount is no amount itself.
	case c.Rate.Op == model.OpNumber:
		formula = euros(c.Rate.Number) + " €"
	case isSum(c.Rate) && (c.Quantity != nil || c.Role == model.Credit):
		formula = "(" + formula + ")"
	}
	if c.Quantity != nil {
		quantity := c.Quantity.String()
		if isSum(c.Quantity) {
			quantity = "(" + quantity + ")"
		}
		formula = strings.TrimSpace(quantity+" "+string(c.Unit)) + " × " + formula
	}
	switch c.Role {
	case model.Credit:
		return "- " + formula
	case model.Extra:
		return "+ " + formula
	default:
		return formula
	}
}

// A Statement is any one thing that a tariff lays down.
type Statement struct {
	Section, Label model.Phrase
	When           []string
	Stated
}

var (
	sectionDefinitions = phrase("Definitions", "Festlegungen")
	sectionOptions     = phrase("Options", "Optionen")
	sectionExclusions  = phrase("Left out of the connection price", "Nicht im Anschlusspreis enthalten")
)

// Statements returns the tariff's rules, definitions, options and exclusions in one shape.
func (t Tariff) Statements() []Statement {
	verbatim := func(s string) model.Phrase { return phrase(s, s) }
	list := each(t.Rules, func(r Rule) Statement {
		return Statement{KindLabel(r.Kind), r.Label, r.When, Stated{r.Amount, r.Evidence}}
	})
	for _, d := range t.Definitions {
		list = append(list, Statement{sectionDefinitions, verbatim(d.Name), d.When, Stated{verbatim(d.Value), d.Evidence}})
	}
	for _, o := range t.Options {
		value := phrase("{} (no default)", "{} (kein Regelfall)").With(strings.Join(o.Choices, ", "))
		if o.Default != nil {
			value = phrase("{} (default {})", "{} (Regelfall {})").With(strings.Join(o.Choices, ", "), *o.Default)
		}
		list = append(list, Statement{sectionOptions, verbatim(o.Name), []string{}, Stated{value, o.Evidence}})
	}
	for _, x := range t.Exclusions {
		list = append(list, Statement{sectionExclusions, x.Label, []string{}, Stated{phrase("not included", "nicht enthalten"), x.Evidence}})
	}
	return list
}
