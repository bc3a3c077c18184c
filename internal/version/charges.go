package version

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A share is what one document has to say about one kind of charge.
type share struct {
	*document
	charges []model.Charge
	owner   bool // its price is the one in force
}

// joinCharges returns the rules in force for one kind, or else the conflict
// that keeps them from being known.
func joinCharges(documents []*document, kind model.Kind) ([]model.Charge, *Conflict) {
	shares := sharesOf(documents, kind)
	for i, a := range shares {
		for _, b := range shares[i+1:] {
			if a.ValidFrom != b.ValidFrom {
				break
			}
			evidence := disagreement(a, b)
			if evidence == nil {
				evidence = rivalDefinitions(a.document, b.document, kind, shares)
			}
			if evidence != nil {
				return nil, &Conflict{Kind: kind, ValidFrom: a.ValidFrom, Evidence: evidence}
			}
		}
	}

	var joined []model.Charge
	for _, s := range shares {
		earlier := len(joined)
		for _, c := range s.charges {
			// Beside the price's own documents, only the newest word on a
			// surcharge or credit counts, or it would be summed twice.
			if slices.ContainsFunc(shares, func(o share) bool { return o.overrules(s, c) }) {
				continue
			}
			if i := slices.IndexFunc(joined[:earlier], func(e model.Charge) bool { return sameRule(e, c) }); i >= 0 {
				joined[i].VATFree = joined[i].VATFree || c.VATFree // the other may just be silent on VAT
			} else {
				joined = append(joined, c)
			}
		}
	}
	return joined, nil
}

func sharesOf(documents []*document, kind model.Kind) []share {
	owned := slices.ContainsFunc(documents, func(d *document) bool { return d.owns(subject(kind)) })
	shares := make([]share, len(documents))
	for i, d := range documents {
		s := share{document: d, owner: d.owns(subject(kind))}
		replaced := d.replaced(kind)
		for _, c := range d.Charges {
			switch {
			case c.Kind != kind:
				continue
			case replaced && (!d.source.Conditions || c.Role != model.Exemption || len(c.When) == 0):
				continue
			case owned && !s.owner && c.Role == model.Base && !slices.Contains(c.When, onlyTemporary):
				c.Fallback = true // two base amounts would add up
			}
			s.charges = append(s.charges, c)
		}
		shares[i] = s
	}
	return shares
}

// overrules reports whether s has a later word on the other's surcharge or credit.
func (s share) overrules(other share, c model.Charge) bool {
	return s.ValidFrom > other.ValidFrom && slices.ContainsFunc(s.charges, func(own model.Charge) bool { return rivals(own, c) })
}

// rivals reports whether two surcharges or credits are for the same thing.
func rivals(a, b model.Charge) bool {
	return (a.Role == model.Extra || a.Role == model.Credit) && a.Role == b.Role && a.Item == b.Item &&
		a.Fallback == b.Fallback && !exclusive(a.When, b.When)
}

// sameRule ignores the label, in which two wordings of one price may differ.
func sameRule(a, b model.Charge) bool {
	return a.Role == b.Role && a.Status == b.Status && a.Fallback == b.Fallback && sameConditions(a.When, b.When) &&
		a.Rate.String() == b.Rate.String() && a.Quantity.String() == b.Quantity.String()
}

// disagreement returns the evidence of two rules, one from each document, that
// can apply to one request and that the other document does not have. A document
// that merely says more than the other does not contradict it.
func disagreement(a, b share) []model.Evidence {
	onlyB := b.without(a)
	for _, x := range a.without(b) {
		for _, y := range onlyB {
			bothPrices := a.owner && b.owner && !exclusive(x.When, y.When) &&
				(a.setsPrice(&x) && b.setsPrice(&y) || x.Role == y.Role && x.Rate != nil && y.Rate != nil)
			if bothPrices || rivals(x, y) {
				return slices.Concat(a.cite(x.Evidence), b.cite(y.Evidence))
			}
		}
	}
	return nil
}

// without returns the share's readable, summed rules that the other lacks.
func (s share) without(other share) []model.Charge {
	return slices.DeleteFunc(slices.Clone(s.charges), func(c model.Charge) bool {
		return c.Fallback || c.Role == model.Variant || c.Status == model.Unreadable ||
			slices.ContainsFunc(other.charges, func(o model.Charge) bool { return sameRule(c, o) })
	})
}

// rivalDefinitions returns the evidence of two values for one name on which the
// kind's price depends.
func rivalDefinitions(a, b *document, kind model.Kind, shares []share) []model.Evidence {
	for _, x := range a.Definitions {
		for _, y := range b.Definitions {
			if x.Name != y.Name || !sameConditions(x.When, y.When) || a.hasLost(subject(x.Name)) {
				continue
			}
			// A table that one document prints further than the other is no
			// contradiction, unless both documents give the price itself.
			decisive := isParameter(x.Name) || a.owns(subject(kind)) && b.owns(subject(kind))
			if decisive && dependsOn(shares, kind, x.Name) && !slices.ContainsFunc(b.Definitions, func(d model.Definition) bool { return sameDefinition(x, d) }) {
				return slices.Concat(a.cite(x.Evidence), b.cite(y.Evidence))
			}
		}
	}
	return nil
}

func dependsOn(shares []share, kind model.Kind, name string) bool {
	if served, ok := kindServed(name); ok {
		return served == kind
	}
	return slices.ContainsFunc(shares, func(s share) bool { return mentions(s.charges, name) })
}

func mentions(charges []model.Charge, name string) bool {
	return slices.ContainsFunc(charges, func(c model.Charge) bool {
		return slices.Contains(c.Rate.Names(), name) || slices.Contains(c.Quantity.Names(), name)
	})
}

// cite names the document even for a rule that has no evidence.
func (d *document) cite(evidence []model.Evidence) []model.Evidence {
	if len(evidence) == 0 {
		return []model.Evidence{{Document: d.source.Name, SHA256: d.source.SHA256}}
	}
	return evidence
}

// exclusive reports whether no request can meet both lists of conditions.
func exclusive(a, b []model.Condition) bool {
	for _, x := range a {
		for _, y := range b {
			if x.Name == y.Name && (excludes(x, y) || excludes(y, x)) {
				return true
			}
		}
	}
	return false
}

// excludes reports whether x is a value that y rejects, or an upper bound below
// y's lower one.
func excludes(x, y model.Condition) bool {
	order := compareValues(x, y)
	switch {
	case x.Is == model.Equal:
		return !y.Is.Holds(order)
	case (x.Is == model.Less || x.Is == model.AtMost) && (y.Is == model.Greater || y.Is == model.AtLeast):
		return order < 0 || order == 0 && (x.Is == model.Less || y.Is == model.Greater)
	}
	return false
}

func compareValues(x, y model.Condition) int {
	a, errA := decimal.NewFromString(x.Value)
	b, errB := decimal.NewFromString(y.Value)
	if x.IsChoice() || errA != nil || errB != nil {
		return strings.Compare(x.Value, y.Value)
	}
	return a.Cmp(b)
}
