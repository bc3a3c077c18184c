package quote

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A match is a charge that applies to the request, or that may: then open says
// what would decide it.
type match struct {
	*model.Charge
	open     gap
	evidence []model.Evidence // of the definitions that its conditions drew on
}

func (e *env) matches(kind model.Kind, counts func(*model.Charge) bool) []match {
	var found []match
	for i := range e.tariff.Charges {
		c := &e.tariff.Charges[i]
		if c.Kind != kind || c.Role == model.Variant || !counts(c) {
			continue
		}
		e.trace.evidence = nil
		if holds, open := e.holds(c.When); holds || open.status != "" {
			found = append(found, match{c, open, e.trace.evidence})
		}
	}
	return found
}

func (e *env) isPrinted(c *model.Charge) bool  { return e.counts(c, false) }
func (e *env) isFallback(c *model.Charge) bool { return e.counts(c, true) }

func isFallbackExemption(c *model.Charge) bool { return c.Role == model.Exemption && c.Fallback }

// counts reports whether a charge belongs to the printed rules or to the fallbacks.
func (e *env) counts(c *model.Charge, fallback bool) bool {
	printed := func(test func(model.Charge) bool) bool {
		return slices.ContainsFunc(e.tariff.Charges, func(o model.Charge) bool { return o.Kind == c.Kind && !o.Fallback && test(o) })
	}
	switch {
	case c.Role == model.Exemption:
		return !c.Fallback
	case c.Fallback && c.Role == model.Credit && len(c.When) > 0:
		// A promised credit stands until some document gives its amount.
		return !fallback && !printed(func(o model.Charge) bool { return o.Uses(c.When[0].Name) })
	case c.Item == model.ItemPriceSheet:
		return fallback && !printed(func(o model.Charge) bool { return o.Role == model.Base })
	}
	return c.Fallback == fallback
}

// price puts together the price of one kind of charge; model.Role has the rules.
func (e *env) price(kind model.Kind) Price {
	found := e.matches(kind, e.isPrinted)
	if !slices.ContainsFunc(found, func(m match) bool { return m.Role == model.Base || m.Role == model.Limit }) {
		found = e.matches(kind, e.isFallback)
		// A formula says more than "on request".
		if slices.ContainsFunc(found, func(m match) bool { return m.Rate != nil }) {
			found = slices.DeleteFunc(found, func(m match) bool { return m.Status != "" })
		}
	}
	// An exemption yields to printed prices where it is a fallback: a table that
	// charges below the allowance is quoted as printed.
	if !slices.ContainsFunc(found, func(m match) bool { return m.Role == model.Base && !m.Fallback && m.Status == "" }) {
		found = append(found, e.matches(kind, isFallbackExemption)...)
	}

	var stop, open gap
	var stops []Line
	for _, m := range found {
		switch {
		case m.open.status != "":
			open = open.join(m.open)
		case m.Role == model.Exemption:
			line := m.line()
			line.Net = decimal.NewNullDecimal(decimal.Zero)
			return Price{Status: model.Priced, Net: line.Net, Lines: []Line{line}}
		case m.Status != "":
			stop = stop.join(gap{status: m.Status})
			stops = append(stops, m.line())
		}
	}
	switch {
	case stop.status != "":
		return Price{Status: stop.status, Lines: stops}
	case !slices.ContainsFunc(found, func(m match) bool { return m.Role == model.Base }):
		return Price{Status: model.NotStated}
	case open.status != "":
		return Price{Status: open.status, Missing: open.missing}
	}
	return e.sum(found)
}

func (m match) line() Line {
	return Line{Label: m.Item.Phrase(), Evidence: appendNew(slices.Clone(m.Evidence), m.evidence...)}
}

// sum adds up bases, extras and credits in that order, so that a percentage can
// refer to the lines before it.
func (e *env) sum(found []match) Price {
	price := Price{VATFree: true}
	total := known(decimal.Zero)
	var formula []string
	defer func() { e.sums = nil }()
	for _, group := range []struct {
		role model.Role
		name string
	}{{model.Base, model.BaseSum}, {model.Extra, model.ExtraSum}, {model.Credit, model.CreditSum}} {
		e.sums = append(e.sums, namedFigure{group.name, known(decimal.Zero)})
		subtotal := &e.sums[len(e.sums)-1].value
		for _, m := range found {
			if m.Role != group.role {
				continue
			}
			line, amount, term := e.line(m)
			if amount.isZero() && m.Role != model.Base {
				continue
			}
			price.Lines = append(price.Lines, line)
			price.VATFree = price.VATFree && m.VATFree
			formula = append(formula, term)
			total = compute(model.OpAdd, total, amount)
			*subtotal = compute(pick(m.Role == model.Credit, model.OpSub, model.OpAdd), *subtotal, amount)
		}
	}
	switch {
	case !total.known():
		price.Status, price.Missing = total.gap.status, total.gap.missing
		if price.Status == model.FormulaOnly {
			price.Formula = strings.ReplaceAll(strings.Join(formula, " + "), "+ -", "- ")
		}
	case total.number.IsNegative():
		price.Status = model.NotStated // credits beyond the price: no tariff means to pay out
	default:
		price.Status, price.Net = model.Priced, decimal.NewNullDecimal(total.number)
	}
	return price
}

// line evaluates one charge. It also returns its signed amount, and the term
// that stands for it in a formula.
func (e *env) line(m match) (line Line, amount value, term string) {
	e.trace.evidence = m.evidence
	quantity, rate := known(decimal.NewFromInt(1)), e.eval(m.Rate)
	if m.Role == model.Credit {
		rate = compute(model.OpMul, known(decimal.NewFromInt(-1)), rate)
	}
	if m.Quantity != nil {
		quantity = e.eval(m.Quantity)
	}
	m.evidence = e.trace.evidence
	line = m.line()

	term = rate.expr().String()
	if rate.known() {
		line.Rate = decimal.NewNullDecimal(rate.number)
		term = euros(rate.number)
	}
	line.Working = term
	if rate.known() && len(m.Rate.Args) > 0 {
		line.Working = pick(m.Role == model.Credit, "-", "") + e.working(m.Rate).String()
	}
	if m.Quantity != nil {
		line.Unit = m.Unit
		shown := quantity.expr().String()
		term = strings.TrimSpace(shown+" "+string(m.Unit)) + " × " + term
		line.Working = term
		if steps := e.working(m.Quantity).String(); steps != shown {
			line.Working = steps + " = " + term
		}
	}
	if quantity.known() {
		line.Quantity = decimal.NewNullDecimal(quantity.number.Round(4))
	}
	if amount = compute(model.OpMul, quantity, rate); amount.known() {
		amount.number = cents(amount.number)
		line.Net = decimal.NewNullDecimal(amount.number)
		term = euros(amount.number)
	}
	return line, amount, term
}

// euros prints at least two decimals, and up to four where a rate has them.
func euros(d decimal.Decimal) string {
	if d.Equal(d.Round(2)) {
		return d.StringFixed(2)
	}
	return d.Round(4).String()
}
