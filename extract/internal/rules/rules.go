package rules

import (
	"slices"

	"navatlas/extract/internal/scan"
	"navatlas/model"
)

// A builder holds one document's items and statements, and the tariff that grows from them.
type builder struct {
	*model.Tariff
	ocr        bool
	items      []*item
	found      []*scan.Statement // all statements
	statements []*statement      // those about electricity at low voltage

	about      map[model.Kind][]*statement // kept by statementsAbout
	knownFacts map[factKey]bool
	overflows  map[model.Kind][]model.Evidence // the first rule of a kind beyond maxRules
}

// Assemble fills in the tariff's rules. It expects ValidFrom and the clauses' Facts to be set.
func Assemble(t *model.Tariff, found *scan.Result, ocr bool) {
	b := newBuilder(t, found, ocr)
	b.setAsideFormerPrices()
	b.refuseTooManyPrices()
	vat := b.netPrices()
	b.workedExamples()

	dwellingRows := b.demandTables()
	b.bkz()
	b.guardUnreadDemandTable(dwellingRows)
	b.connection()
	b.fees(vat.exemptions)
	b.changes()
	b.references()

	b.refuseTooManyRules()
	b.account()
}

func newBuilder(t *model.Tariff, found *scan.Result, ocr bool) *builder {
	b := &builder{
		Tariff: t, ocr: ocr, found: found.Statements,
		about: map[model.Kind][]*statement{}, knownFacts: map[factKey]bool{}, overflows: map[model.Kind][]model.Evidence{},
	}
	for _, f := range t.Facts {
		b.knownFacts[keyOf(f)] = true
	}
	headings := themes{}
	b.statements = readStatements(found.Statements, headings)
	b.items = readItems(found, headings)
	return b
}

// open returns the items of a kind that nobody has claimed.
func (b *builder) open(kind model.Kind) []*item {
	return filter(b.items, func(it *item) bool { return it.kind == kind && it.isOpen() })
}

// charge adds a rule at the item's rate, and so claims the item.
func (b *builder) charge(it *item, c model.Charge) {
	it.claim(model.Used)
	c.Kind, c.Rate, c.VATFree = it.kind, it.rate, it.vatFree
	c.Evidence = append(it.cite(), c.Evidence...)
	if it.rate == nil {
		it.claim(model.Unexplained)
		c.Status, c.Quantity, c.Unit = model.Unreadable, nil, ""
	}
	b.add(c)
}

// block says that the items leave their kind's price unreadable wherever the conditions hold.
func (b *builder) block(when []model.Condition, items ...*item) {
	var evidence []model.Evidence
	for _, it := range items {
		it.claim(model.Unexplained)
		evidence = append(evidence, it.Evidence)
	}
	b.add(unreadable(items[0].kind, when, evidence))
}

// unreadable returns the rule that a price cannot be read wherever the conditions hold.
func unreadable(kind model.Kind, when []model.Condition, evidence []model.Evidence) model.Charge {
	return model.Charge{
		Kind: kind, Role: model.Limit, Item: model.ItemUnreadable, Status: model.Unreadable, When: when, Evidence: evidence,
	}
}

// beyondPrices returns the rule that the published prices end wherever the conditions hold.
func beyondPrices(kind model.Kind, status model.Status, when []model.Condition, evidence []model.Evidence) model.Charge {
	return model.Charge{
		Kind: kind, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: status, When: when, Evidence: evidence,
	}
}

// asFallback turns a rule into the answer for the requests that no printed price covers.
func asFallback(c model.Charge) model.Charge {
	c.Role, c.Fallback = model.Base, true
	return c
}

// add adds a rule, unless the tariff has one that says the same.
func (b *builder) add(c model.Charge) {
	if _, full := b.overflows[c.Kind]; full {
		return
	}
	ofKind := 0
	for i := range b.Charges {
		if o := &b.Charges[i]; o.Kind == c.Kind {
			if sameRule(o, &c) {
				return
			}
			ofKind++
		}
	}
	if ofKind >= maxRules {
		b.overflows[c.Kind] = c.Evidence
		return
	}
	b.Charges = append(b.Charges, c)
}

func sameRule(a, b *model.Charge) bool {
	return a.Role == b.Role && a.Item == b.Item && a.Status == b.Status && a.Fallback == b.Fallback &&
		slices.Equal(a.When, b.When) && sameExpr(a.Rate, b.Rate) && sameExpr(a.Quantity, b.Quantity)
}

// hasRule reports whether a rule of the kind passes the test.
func (b *builder) hasRule(kind model.Kind, test func(*model.Charge) bool) bool {
	for i := range b.Charges {
		if c := &b.Charges[i]; c.Kind == kind && test(c) {
			return true
		}
	}
	return false
}

// isPriced reports whether a rule with an amount is the base of a kind.
func (b *builder) isPriced(kind model.Kind) bool {
	return b.hasRule(kind, func(c *model.Charge) bool { return c.Role == model.Base && c.Rate != nil })
}

// define adds a definition, unless the name has one under the same conditions.
func (b *builder) define(name string, value *model.Expr, when []model.Condition, evidence ...model.Evidence) {
	if !some(b.Definitions, func(d model.Definition) bool { return d.Name == name && slices.Equal(d.When, when) }) {
		b.Definitions = append(b.Definitions, model.Definition{Name: name, When: when, Value: value, Evidence: evidence})
	}
}

// definition returns the first value that the document gives a name, or nil.
func (b *builder) definition(name string) *model.Expr {
	d, _ := find(b.Definitions, func(d model.Definition) bool { return d.Name == name })
	return d.Value
}

// A factKey is what makes two facts say the same.
type factKey struct {
	kind         model.FactKind
	value, other string
}

func keyOf(f model.Fact) factKey {
	return factKey{f.Kind, f.Value.Decimal.String(), f.Other.Decimal.String()}
}

// fact adds a fact unless the document already has one that says the same.
func (b *builder) fact(f model.Fact, evidence model.Evidence) {
	if key := keyOf(f); !b.knownFacts[key] {
		b.knownFacts[key] = true
		f.Evidence = []model.Evidence{evidence}
		b.Facts = append(b.Facts, f)
	}
}

// account records what became of every sum of money.
func (b *builder) account() {
	for _, it := range b.items {
		if it.Hours.Valid || it.Dash {
			continue
		}
		if it.isOpen() {
			it.claim(model.Unexplained)
		}
		b.Amounts = append(b.Amounts, model.Amount{
			Net: either(it.Plain, it.Net), Gross: it.Gross, Use: it.use, Reason: string(it.reason), Evidence: it.Evidence,
		})
	}
}
