package tariffile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
	"go.yaml.in/yaml/v3"

	"navatlas/model"
	"navatlas/normalize"
)

func (r *reader) charge(n *yaml.Node) model.Charge {
	before := len(r.mistakes)
	f := r.fields(n, "a charge", "kind", "role", "item", "when", "quantity", "unit", "rate", "status", "fallback", "vat_free", "evidence")
	c := model.Charge{
		Kind:     word(r, r.need(n, f, "kind"), "kind", model.Kinds(), r.fail),
		Role:     word(r, f["role"], "role", roles, r.fail),
		Item:     model.Item(r.text(f["item"])),
		When:     each(items(f["when"]), r.condition),
		Quantity: r.linkedFormula(f["quantity"]),
		Unit:     word(r, f["unit"], "unit", units, r.doubt),
		Rate:     r.linkedFormula(f["rate"]),
		Status:   word(r, f["status"], "status", statuses, r.fail),
		Fallback: r.boolean(f["fallback"]),
		VATFree:  r.boolean(f["vat_free"]),
		Evidence: r.evidence(f["evidence"]),
	}
	if c.Role == "" {
		c.Role = defaultRole(c)
	}
	if f["item"] == nil {
		c.Item = defaultItem(c)
	}
	if len(r.mistakes) == before {
		r.checkCharge(c, n, f)
	}
	return c
}

// checkCharge refuses a rule that a quote would ignore or misread.
func (r *reader) checkCharge(c model.Charge, n *yaml.Node, f fields) {
	switch {
	case c.Rate == nil && c.Status == "" && c.Role != model.Exemption:
		r.fail(n, "this charge has neither a rate nor a status; add \"rate: 1234.50\", or a status such as on_request")
	case c.Rate == nil:
		if c.Role == model.Exemption && c.Status != "" {
			r.doubt(f["status"], "an exemption makes the price zero and takes no status; change the role to limit, or delete this line")
		}
	case c.Status != "":
		r.doubt(f["status"], "a charge has a rate or a status, not both; delete this line to use the rate")
	case c.Role == model.Limit || c.Role == model.Exemption:
		r.doubt(f["role"], "the role %s takes no rate; change it to base, extra or credit", c.Role)
	case c.Item == model.ItemUnreadable || c.Item == model.ItemContradiction:
		r.doubt(f["item"], "this charge has a rate now; delete this line, or name what it is for")
	case c.Rate.Op == model.OpNumber && c.Rate.Number.IsNegative():
		r.doubt(f["rate"], "a rate is never negative; for a deduction, use \"role: credit\" and a positive rate")
	case c.Unit != "" && c.Quantity == nil && c.Role != model.Variant:
		r.doubt(f["unit"], "a rate per %s needs a quantity, such as \"quantity: private_m\"", c.Unit)
	}
}

func (r *reader) condition(n *yaml.Node) model.Condition {
	s := r.text(n)
	if parts := strings.Fields(s); len(parts) == 3 {
		switch c := (model.Condition{Name: parts[0]}); {
		case c.Name == model.InDate || c.Name == model.InNetworkBuilt:
			// Dates are compared as text, so they must all be written one way.
			date, err := normalize.TypedDate(parts[2])
			if !r.check(n, err) {
				return c
			}
			s = parts[0] + " " + parts[1] + " " + string(date)
		case !c.IsChoice() && !r.check(n, checkNumbers(parts[2])):
			return c
		}
	} else if s != "" && strings.Trim(s, "0123456789") == "" {
		r.fail(n, "a comma parts two conditions here; write a fraction with a point, as in 12.5")
	}
	c, err := model.ParseCondition(s)
	if err != nil {
		r.fail(n, "%.200v", err)
		return c
	}
	choices, isOption := choicesOf(c.Name), strings.HasPrefix(c.Name, model.OptionPrefix)
	switch {
	case (choices != nil || isOption) && c.Is != model.Equal && c.Is != model.NotEqual:
		r.doubt(n, "%.40s is a choice; compare it with = or !=", c.Name)
	case choices != nil && !slices.Contains(choices, c.Value):
		r.doubt(n, "%s", unknownWord("value of "+c.Name, c.Value, choices))
	case isOption:
		r.links.choices = append(r.links.choices, located[model.Condition]{c, n})
	case !c.IsChoice():
		c.Value = decimal.RequireFromString(c.Value).String() // ParseCondition has read it
		r.links.uses = append(r.links.uses, located[string]{c.Name, n})
	}
	return c
}

// linkedFormula reads a formula, and notes its names for checkLinks.
func (r *reader) linkedFormula(n *yaml.Node) *model.Expr {
	e := r.formula(n)
	for _, name := range e.Names() {
		r.links.uses = append(r.links.uses, located[string]{name, n})
	}
	return e
}

func (r *reader) definition(n *yaml.Node) model.Definition {
	f := r.fields(n, "a definition", "name", "when", "value", "evidence")
	d := model.Definition{
		Name:     r.text(r.need(n, f, "name")),
		When:     each(items(f["when"]), r.condition),
		Value:    r.linkedFormula(r.need(n, f, "value")),
		Evidence: r.evidence(f["evidence"]),
	}
	if e, err := model.ParseExpr(d.Name); err != nil || e.Op != model.OpName || e.Name != d.Name {
		r.fail(cmp.Or(f["name"], n), "%.40q is no name; use letters, digits and _, as in allowance_kw", d.Name)
	} else {
		r.links.definitions = append(r.links.definitions, located[model.Definition]{d, f["name"]})
	}
	return d
}

func (r *reader) option(n *yaml.Node) model.Option {
	f := r.fields(n, "an option", "name", "choices", "default", "evidence")
	o := model.Option{
		Name:     r.keyword(r.need(n, f, "name")),
		Choices:  each(items(r.need(n, f, "choices")), r.keyword),
		Evidence: r.evidence(f["evidence"]),
	}
	if f["choices"] != nil && len(o.Choices) == 0 {
		r.doubt(f["choices"], "an option needs choices, as in [no, yes]")
	}
	o.Default = word(r, f["default"], "default", o.Choices, r.doubt)
	r.links.options = append(r.links.options, o)
	return o
}

// keyword reads a word that must work in a condition and in --option NAME=VALUE.
func (r *reader) keyword(n *yaml.Node) string {
	s := r.text(n)
	if n != nil && (s == "" || strings.ContainsAny(s, " =:")) {
		r.doubt(n, "%.40q must be one word, as in new_estate", s)
	}
	return s
}

func (r *reader) exclusion(n *yaml.Node) model.Exclusion {
	f := r.fields(n, "an exclusion", "work", "evidence")
	return model.Exclusion{Work: word(r, r.need(n, f, "work"), "work", works, r.doubt), Evidence: r.evidence(f["evidence"])}
}

func (r *reader) reference(n *yaml.Node) model.Reference {
	f := r.fields(n, "a reference", "title", "annex", "for", "evidence")
	return model.Reference{
		Title:    r.text(r.need(n, f, "title")),
		Annex:    r.boolean(f["annex"]),
		For:      word(r, f["for"], "kind", model.Kinds(), r.fail),
		Evidence: r.evidence(f["evidence"]),
	}
}

func (r *reader) fact(n *yaml.Node) model.Fact {
	f := r.fields(n, "a fact", "kind", "value", "unit", "other", "detail", "evidence")
	return model.Fact{
		Kind:     word(r, r.need(n, f, "kind"), "kind of fact", factKinds, r.doubt),
		Value:    r.number(f["value"]),
		Unit:     word(r, f["unit"], "unit", units, r.doubt),
		Other:    r.number(f["other"]),
		Detail:   r.text(f["detail"]),
		Evidence: r.evidence(f["evidence"]),
	}
}

func (r *reader) evidence(list *yaml.Node) []model.Evidence {
	return each(items(list), func(n *yaml.Node) model.Evidence {
		f := r.fields(n, "evidence", "clause", "page", "line")
		return model.Evidence{
			Document: r.source.Name, SHA256: r.source.SHA256,
			Clause: r.text(f["clause"]), Page: r.count(f["page"]), Line: r.count(f["line"]),
		}
	})
}
