package rules

import (
	"slices"
	"strings"

	"navatlas/extract/internal/formula"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// legendReach is how many statements after a formula may explain its symbols.
const legendReach = 25

// A printedFormula is "BKZ = …" with the statements that explain it.
type printedFormula struct {
	*statement
	right  *model.Expr // nil if it cannot be parsed
	legend []*statement
}

// bkzFormulas reads "BKZ = …" into a rule. It yields to any printed price.
func (b *builder) bkzFormulas(free allowance) {
	found := false
	shares := b.statedShares()
	for _, f := range b.printedFormulas() {
		if share := b.costShare(f, shares); share != nil {
			b.chargeCostShare(f, share)
			found = true
		} else if demand := f.chargeableDemand(free); demand != nil {
			c := atUnprintedRate(demand, f.statement)
			if f.Has(vocab.OtherUse) {
				c.When = []model.Condition{is(model.InUse, model.OtherUse)}
			}
			b.add(c)
			found = true
		}
	}
	if found || b.isPriced(model.BKZ) || !free.threshold.Valid {
		return
	}
	// Conditions often give the same formula in words: "den Betrag je kW nennt das Preisblatt".
	pointsToRate := func(s *statement) bool { return s.Has(vocab.PriceSheet) && s.Per().Unit == model.KW }
	if s, ok := find(b.statementsAbout(model.BKZ), pointsToRate); ok {
		b.add(atUnprintedRate(aboveAllowance(), s))
	}
}

func aboveAllowance() *model.Expr {
	return excess(model.Name(model.DemandKW), model.Name(model.AllowanceKW))
}

// atUnprintedRate returns the rule that charges kW at a rate which another document gives.
func atUnprintedRate(demand *model.Expr, s *statement) model.Charge {
	return asFallback(model.Charge{
		Kind: model.BKZ, Item: model.ItemDemand, Quantity: demand, Unit: model.KW,
		Rate: model.Name(model.ParamBKZRate), Evidence: s.cite(),
	})
}

// printedFormulas returns the formulas that are no worked examples.
func (b *builder) printedFormulas() []printedFormula {
	var formulas []printedFormula
	end := len(b.statements) // a legend ends at the next formula
	for i, s := range slices.Backward(b.statements) {
		if !s.Contains("=") {
			continue
		}
		right, ok := formula.RightOf("BKZ", s.String())
		if !ok {
			continue
		}
		if !s.Priced && !s.example {
			f := printedFormula{statement: s, legend: b.statements[i+1 : min(end, i+1+legendReach)]}
			if parsed, err := formula.Parse(right); err == nil {
				f.right = parsed
			}
			formulas = append(formulas, f)
		}
		end = i
	}
	slices.Reverse(formulas)
	return formulas
}

// legendHas reports whether one line of the legend has all of the tags.
func (f printedFormula) legendHas(tags ...vocab.Tag) bool {
	return some(f.legend, func(s *statement) bool { return hasAll(s.Text, tags...) })
}

// chargeableDemand reads the factor of "BKZ = rate × demand" that is the demand, or returns nil.
func (f printedFormula) chargeableDemand(free allowance) *model.Expr {
	if f.right == nil || f.right.Op != model.OpMul {
		return nil
	}
	for i, factor := range f.right.Args {
		if rate := f.right.Args[1-i]; rate.Op != model.OpName {
			continue
		}
		if factor.Op == model.OpSub && factor.Args[0].Op == model.OpName && factor.Args[1].Op == model.OpNumber {
			return excess(model.Name(model.DemandKW), factor.Args[1]) // "(P - 30 kW)"
		}
		if factor.Op != model.OpName {
			continue
		}
		if demand := f.demandNamed(factor.Name, free); demand != nil {
			return demand
		}
	}
	return nil
}

// demandNamed returns the demand that the legend says a symbol stands for, or nil.
func (f printedFormula) demandNamed(symbol string, free allowance) *model.Expr {
	for _, s := range f.legend {
		if s.Has(vocab.Euro) || !s.explains(symbol) {
			continue
		}
		if kw, found := freeDemand(s.Text, model.KW); found {
			return excess(model.Name(model.DemandKW), model.Number(kw))
		}
		if free.threshold.Valid && s.Has(vocab.Demand) {
			return aboveAllowance()
		}
	}
	return nil
}

// explains reports whether a statement opens with a symbol, or holds it before a colon.
func (s *statement) explains(symbol string) bool {
	words := s.Words()
	return len(words) > 1 && formula.Symbol(words[0].Text) == symbol || some(words, func(w model.Word) bool {
		name, introduces := strings.CutSuffix(w.Text, ":")
		return introduces && formula.Symbol(name) == symbol
	})
}
