package version

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// join makes one tariff of the documents in force, which come newest first.
func join(documents []*document) Version {
	if len(documents) == 1 && len(documents[0].lost) == 0 {
		t := *documents[0].Tariff
		return Version{Tariff: &t, Documents: []*model.Tariff{documents[0].Tariff}}
	}
	t := &model.Tariff{ValidFrom: documents[0].ValidFrom}
	v := Version{Tariff: t}
	all := 0
	for _, d := range documents {
		all += len(d.Charges)
		v.Documents = append(v.Documents, d.Tariff)
		if t.Operator == "" {
			t.Operator = d.Operator
		}
		if !t.VATPercent.Valid {
			t.VATPercent = d.VATPercent
		}
		t.Sources = append(t.Sources, d.Sources...)
		t.Definitions = appendNew(t.Definitions, d.definitions(), sameDefinition)
		if !d.replaced(model.Connection) {
			t.Exclusions = appendNew(t.Exclusions, d.Exclusions, func(a, b model.Exclusion) bool { return a.Work == b.Work })
		}
		t.References = appendNew(t.References, d.References, func(a, b model.Reference) bool {
			return a.Title == b.Title && a.Annex == b.Annex && a.For == b.For
		})
		t.Facts = appendNew(t.Facts, d.facts(), sameFact)
		t.Amounts = append(t.Amounts, d.Amounts...)
		t.Repairs = append(t.Repairs, d.Repairs...)
	}
	t.Charges = slices.Grow(t.Charges, all)
	for _, kind := range model.Kinds() {
		charges, conflict := joinCharges(documents, kind)
		if conflict != nil {
			v.Conflicts = append(v.Conflicts, *conflict)
			charges = []model.Charge{{
				Kind: kind, Role: model.Limit, Item: model.ItemContradiction, Status: model.Unreadable, Evidence: conflict.Evidence,
			}}
		}
		t.Charges = append(t.Charges, charges...)
	}
	t.Options = joinOptions(documents, t)
	return v
}

// replaced reports whether what the document says about a kind of charge has
// given way. The conditions' rules outlive a price that they never printed.
func (d *document) replaced(kind model.Kind) bool {
	return d.hasLost(subject(kind)) && (!d.source.Conditions || slices.Contains(d.prices, subject(kind)))
}

// definitions leaves out old rates, and what went with a price that is no
// longer the document's own: a sheet's way to measure, and the metres included.
func (d *document) definitions() []model.Definition {
	return slices.DeleteFunc(slices.Clone(d.Definitions), func(def model.Definition) bool {
		kind, known := kindServed(def.Name)
		partOfPrice := !d.source.Conditions || def.Name == model.IncludedM || def.Name == model.IncludedPublicM
		return d.hasLost(subject(def.Name)) || known && partOfPrice && d.replaced(kind)
	})
}

// kindServed returns the kind of charge that a name bears on even where no
// formula mentions it.
func kindServed(name string) (model.Kind, bool) {
	switch name {
	case model.MeasuredM, model.LengthStepM, model.LengthRoundM, model.IncludedM, model.IncludedPublicM:
		return model.Connection, true
	case model.AllowanceKW, model.AllowanceKVA, model.CosPhi, model.HouseholdKW, model.FuseKW, model.InterruptibleFree,
		model.FreeDwellings, model.DemandKW, model.DemandKVA, model.DemandStep, model.DemandRound:
		return model.BKZ, true
	}
	return "", false
}

func (d *document) facts() []model.Fact {
	if d.source.Conditions || !d.replaced(model.BKZ) {
		return d.Facts
	}
	return slices.DeleteFunc(slices.Clone(d.Facts), func(f model.Fact) bool { return f.Kind == model.FactAllowance })
}

// joinOptions keeps each option once, and drops those whose rules are gone.
func joinOptions(documents []*document, joined *model.Tariff) []model.Option {
	var options []model.Option
	for _, d := range documents {
		for _, o := range d.Options {
			i := slices.IndexFunc(options, func(known model.Option) bool { return known.Name == o.Name })
			switch {
			case i >= 0:
				options[i].Choices = appendNew(slices.Clip(options[i].Choices), o.Choices, func(a, b string) bool { return a == b })
			case asksFor(joined, o) || !asksFor(d.Tariff, o):
				options = append(options, o)
			}
		}
	}
	return options
}

func asksFor(t *model.Tariff, o model.Option) bool {
	asks := func(c model.Condition) bool { return c.Name == model.OptionPrefix+o.Name }
	return slices.ContainsFunc(t.Charges, func(c model.Charge) bool { return slices.ContainsFunc(c.When, asks) }) ||
		slices.ContainsFunc(t.Definitions, func(d model.Definition) bool { return slices.ContainsFunc(d.When, asks) })
}

// appendNew appends the items of one document that earlier documents lack.
// Repeats within the document stay: it may say a thing twice and mean it.
func appendNew[T any](joined, items []T, same func(a, b T) bool) []T {
	earlier := joined
	for _, item := range items {
		if !slices.ContainsFunc(earlier, func(e T) bool { return same(e, item) }) {
			joined = append(joined, item)
		}
	}
	return joined
}

func sameDefinition(a, b model.Definition) bool {
	return a.Name == b.Name && sameConditions(a.When, b.When) && a.Value.String() == b.Value.String()
}

func sameFact(a, b model.Fact) bool {
	return a.Kind == b.Kind && a.Unit == b.Unit && a.Detail == b.Detail && sameFigure(a.Value, b.Value) && sameFigure(a.Other, b.Other)
}

func sameFigure(a, b decimal.NullDecimal) bool {
	return a.Valid == b.Valid && (!a.Valid || a.Decimal.Equal(b.Decimal))
}

func sameConditions(a, b []model.Condition) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(c model.Condition) bool { return !slices.Contains(b, c) })
}
