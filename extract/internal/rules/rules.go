// Package rules assembles a tariff's charges from the prices and statements
// that scan found. describe.go says what each price is for; then one small
// assembler per pricing structure claims the prices that it understands. What
// nobody claims is unexplained, and blocks the price that it could change.
package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// An item is a price with what is known of its meaning.
type item struct {
	*scan.Entry
	kind    model.Kind
	part    part
	per     text.Per
	scope   scope
	adrift  bool // its heading no longer says what it is for
	example bool // it stands in a worked example

	slot     slot              // of a metre rate
	included inclusion         // in a base price
	tierUnit model.Unit        // in which a BKZ rate states its bounds
	period   []model.Condition // in which a BKZ rate holds

	rate    *model.Expr // net; nil if it cannot be read with confidence
	vatFree bool

	use    model.Use
	reason string
}

// A statement is a sentence or row about electricity at low voltage.
type statement struct {
	*scan.Statement
	topic topic
}

// A builder holds one document's items and statements, and the tariff that grows from them.
type builder struct {
	*model.Tariff
	ocr          bool
	items        []*item
	twins        []*item // copies of items that serve a second kind
	statements   []statement
	dwellingRows []keyRow
}

// Assemble fills in the tariff's rules. It expects ValidFrom and the clauses' Facts to be set.
func Assemble(t *model.Tariff, found *scan.Result, ocr bool) {
	b := &builder{Tariff: t, ocr: ocr}
	for _, s := range found.Statements {
		if layers := statementLayers(s); foreign(layers) == "" {
			b.statements = append(b.statements, statement{s, topicAround(s)})
		}
	}
	multiUtility := slices.ContainsFunc(found.Statements, func(s *scan.Statement) bool { return s.Has(vocab.Utility) }) ||
		slices.ContainsFunc(found.Entries, func(e *scan.Entry) bool { return e.Label.Has(vocab.Utility) })
	for _, e := range found.Entries {
		// In a long list, a fee among the rows shows that the heading's subject has ended.
		last := len(b.items) - 1
		adrift := last >= 0 && e.Table > 0 && b.items[last].Table == e.Table && heading(b.items[last].Above) == heading(e.Above) &&
			(b.items[last].adrift || len(feesIn(head(b.items[last].Label))) > 0 && slices.Contains(model.FeeKinds(), b.items[last].kind))
		b.items = append(b.items, describe(&item{Entry: e, adrift: adrift}, multiUtility))
	}
	for _, assemble := range []func(){
		b.formerPrices,
		b.netPrices,
		b.workedExamples,
		b.demandTables,
		b.bkz,
		b.unreadDemandTable,
		b.connection,
		b.fees,
		b.changes,
		b.references,
		b.account,
	} {
		assemble()
	}
}

// open returns the items of a kind that nobody has claimed.
func (b *builder) open(kind model.Kind) []*item {
	return filter(slices.Concat(b.items, b.twins), func(it *item) bool { return it.kind == kind && it.use == "" })
}

func filter[T any](list []T, keep func(T) bool) []T {
	var kept []T
	for _, x := range list {
		if keep(x) {
			kept = append(kept, x)
		}
	}
	return kept
}

func (it *item) recognise(reason string) { it.use, it.reason = model.Recognised, reason }

// charge adds a rule at the item's rate, and so claims the item.
func (b *builder) charge(it *item, c model.Charge) {
	it.use, it.reason = model.Used, string(it.kind)
	c.Kind, c.VATFree = it.kind, it.vatFree
	c.Evidence = append([]model.Evidence{it.Evidence}, c.Evidence...)
	if c.Rate = it.rate; c.Rate == nil {
		it.use = model.Unexplained
		c.Status, c.Quantity, c.Unit = model.Unreadable, nil, ""
	}
	b.add(c)
}

func (b *builder) add(c model.Charge) {
	if !slices.ContainsFunc(b.Charges, func(o model.Charge) bool {
		return o.Kind == c.Kind && o.Role == c.Role && o.Item == c.Item && o.Status == c.Status && o.Fallback == c.Fallback &&
			slices.Equal(o.When, c.When) && o.Quantity.String() == c.Quantity.String() && o.Rate.String() == c.Rate.String()
	}) {
		b.Charges = append(b.Charges, c)
	}
}

// block says that the items leave their kind's price unreadable wherever the conditions hold.
func (b *builder) block(when []model.Condition, items ...*item) {
	c := model.Charge{Kind: items[0].kind, Role: model.Limit, Item: model.ItemUnreadable, Status: model.Unreadable, When: when}
	for _, it := range items {
		it.use, it.reason = model.Unexplained, string(it.kind)
		c.Evidence = append(c.Evidence, it.Evidence)
	}
	b.add(c)
}

// define adds a definition, unless the name has one under the same conditions.
func (b *builder) define(name string, value *model.Expr, when []model.Condition, evidence ...model.Evidence) {
	if !slices.ContainsFunc(b.Definitions, func(d model.Definition) bool { return d.Name == name && slices.Equal(d.When, when) }) {
		b.Definitions = append(b.Definitions, model.Definition{Name: name, When: when, Value: value, Evidence: evidence})
	}
}

// prices reports whether a rule with an amount is the base of a kind.
func (b *builder) prices(kind model.Kind) bool {
	return slices.ContainsFunc(b.Charges, func(c model.Charge) bool { return c.Kind == kind && c.Role == model.Base && c.Rate != nil })
}

// account records what became of every price.
func (b *builder) account() {
	for _, it := range b.items {
		if it.Hours.Valid || it.Dash {
			continue
		}
		amount := model.Amount{Net: it.Net, Gross: it.Gross, Use: it.use, Reason: it.reason, Evidence: it.Evidence}
		if it.Plain.Valid {
			amount.Net = it.Plain
		}
		if it.use == "" {
			amount.Use, amount.Reason = model.Unexplained, string(it.kind)
		}
		b.Amounts = append(b.Amounts, amount)
	}
}

func unpricedStatus(t text.Text) model.Status {
	switch {
	case t.Has(vocab.AtCost):
		return model.AtCost
	case t.Has(vocab.OnRequest):
		return model.OnRequest
	}
	return ""
}

var zero = decimal.Zero

func is(name, value string) model.Condition {
	return model.Condition{Name: name, Is: model.Equal, Value: value}
}

func compare(name string, how model.Comparison, value decimal.Decimal) model.Condition {
	return model.Condition{Name: name, Is: how, Value: value.String()}
}

func positive(name string) model.Condition { return compare(name, model.Greater, decimal.Zero) }

// excess returns max(0, x - free), or x if nothing is free.
func excess(x, free *model.Expr) *model.Expr {
	if free == nil || free.Op == model.OpNumber && free.Number.IsZero() {
		return x
	}
	return model.Apply(model.OpMax, model.Int(0), model.Apply(model.OpSub, x, free))
}

// within returns the part of x that lies in the range.
func within(x *model.Expr, r text.Range) *model.Expr {
	if r.High.Valid {
		x = model.Apply(model.OpMin, x, model.Number(r.High.Decimal))
	}
	return excess(x, model.Number(r.Low.Decimal))
}

// started returns how many steps of a size x begins.
func started(x *model.Expr, size decimal.Decimal) *model.Expr {
	if size.GreaterThan(decimal.NewFromInt(1)) {
		x = model.Apply(model.OpDiv, x, model.Number(size))
	}
	return model.Apply(model.OpCeil, x)
}
