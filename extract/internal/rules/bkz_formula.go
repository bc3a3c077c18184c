package rules

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/formula"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Names that the formulas of § 11 Abs. 2 NAV use, for households and for other customers.
const (
	householdKey = "Ph"
	otherDemand  = "Pu"
)

// bkzFormulas reads "BKZ = …" into a rule. It yields to any printed price.
func (b *builder) bkzFormulas(terms allowance) {
	found := false
	for i, s := range b.statements {
		right, ok := formula.RightOf("BKZ", s.String())
		if !ok || s.Priced || statementLayers(s.Statement).has(vocab.Example) {
			continue
		}
		legend := b.legendAfter(i)
		c := model.Charge{Kind: model.BKZ, Role: model.Base, Fallback: true, Evidence: []model.Evidence{s.Evidence}}
		e, err := formula.Parse(right)
		share, isShare := b.costShare(s, e, err, legend)
		switch {
		case isShare:
			c.Item, c.Rate = model.ItemCostShare, share
			if c.When = []model.Condition{is(model.InUse, model.OtherUse)}; slices.Contains(share.Names(), householdKey) {
				c.When = []model.Condition{is(model.InUse, model.Household)}
				b.householdKey(legend)
			} else {
				b.define(otherDemand, model.Name(model.DemandKW), nil, s.Evidence)
			}
		case err == nil && e.Op == model.OpMul:
			c.Item, c.Unit, c.Rate = model.ItemDemand, model.KW, model.Name(model.ParamBKZRate)
			if c.Quantity = chargeableDemand(e, legend, terms); c.Quantity == nil {
				continue
			}
			if s.Has(vocab.OtherUse) {
				c.When = []model.Condition{is(model.InUse, model.OtherUse)}
			}
		default:
			continue
		}
		found = true
		b.add(c)
	}
	// Conditions often give the same formula in words.
	for _, s := range b.statementsAbout(model.BKZ) {
		if !found && !b.prices(model.BKZ) && terms.threshold.Valid && s.Has(vocab.PriceSheet) && s.Per().Unit == model.KW {
			found = true
			b.add(model.Charge{Kind: model.BKZ, Role: model.Base, Fallback: true, Item: model.ItemDemand, Unit: model.KW, Rate: model.Name(model.ParamBKZRate),
				Quantity: excess(model.Name(model.DemandKW), model.Name(model.AllowanceKW)), Evidence: []model.Evidence{s.Evidence}})
		}
	}
}

// legendReach is how many statements after a formula may explain its symbols.
const legendReach = 25

func (b *builder) legendAfter(at int) []statement {
	legend := b.statements[at+1 : min(len(b.statements), at+1+legendReach)]
	if end := slices.IndexFunc(legend, func(s statement) bool { _, ok := formula.RightOf("BKZ", s.String()); return ok }); end >= 0 {
		legend = legend[:end]
	}
	return legend
}

// chargeableDemand reads the factor of "BKZ = rate × demand" that is the demand.
func chargeableDemand(product *model.Expr, legend []statement, terms allowance) *model.Expr {
	demand := model.Name(model.DemandKW)
	for i, factor := range product.Args {
		if other := product.Args[1-i]; other.Op != model.OpName {
			continue
		}
		if factor.Op == model.OpSub && factor.Args[0].Op == model.OpName && factor.Args[1].Op == model.OpNumber {
			return excess(demand, factor.Args[1])
		}
		for _, s := range legend {
			if factor.Op != model.OpName || !explains(s, factor.Name) || s.Has(vocab.Euro) {
				continue
			}
			if free, ok := freeDemand(s.Text, model.KW); ok {
				return excess(demand, model.Number(free))
			}
			if terms.threshold.Valid && s.Has(vocab.Demand) {
				return excess(demand, model.Name(model.AllowanceKW))
			}
		}
	}
	return nil
}

func explains(s statement, symbol string) bool {
	for _, word := range s.Words() {
		if strings.HasSuffix(word.Text, ":") && formula.Symbol(strings.TrimSuffix(word.Text, ":")) == symbol {
			return true
		}
	}
	words := s.Words()
	return len(words) > 1 && formula.Symbol(words[0].Text) == symbol
}

// costShare recognises share × cost × own demand / all demand. Where OCR has
// broken the fraction, the legend still names its three parts, and the share
// that the text states mends a lost comma.
func (b *builder) costShare(s statement, parsed *model.Expr, err error, legend []statement) (*model.Expr, bool) {
	if names := parsed.Names(); err == nil && len(names) == 3 && slices.ContainsFunc(names, func(n string) bool { return strings.HasPrefix(n, "Sum") }) {
		return parsed, true
	}
	says := func(tag vocab.Tag) bool {
		return slices.ContainsFunc(legend, func(l statement) bool { return l.Has(tag) })
	}
	if !b.ocr || !says(vocab.CostShare) || !says(vocab.Sum) || len(s.Figures) == 0 {
		return nil, false
	}
	printed := s.WordAt(s.Figures[0].From)
	digits := strings.Trim(strings.ReplaceAll(printed.Text, ",", ""), "=")
	for _, stated := range b.statementsAbout(model.BKZ) {
		for _, f := range stated.In(model.Percent) {
			share := f.Value.Shift(-2)
			if strings.Replace(share.String(), ".", "", 1) != digits {
				continue
			}
			b.mendDigits(printed, share, "the text states a share of "+f.Value.String()+" %")
			group := "u"
			if slices.ContainsFunc(legend, func(l statement) bool { return l.Has(vocab.CostShare) && l.Has(vocab.Household) }) {
				group = "h"
			}
			part := model.Apply(model.OpDiv, model.Name("P"+group), model.Name("SumP"+group))
			return model.Apply(model.OpMul, model.Apply(model.OpMul, model.Number(share), model.Name("K"+group)), part), true
		}
	}
	return nil, false
}

func (b *builder) mendDigits(w model.Word, to decimal.Decimal, reason string) {
	if mended := strings.Replace(to.String(), ".", ",", 1); !strings.Contains(strings.ReplaceAll(w.Text, ".", ","), mended) || strings.Contains(w.Text, "1"+mended) {
		b.Repairs = append(b.Repairs, model.Repair{Kind: model.RepairDigits, From: w.Text, To: mended, Reason: reason, Start: w.Start, End: w.End, Page: w.Page, Line: w.Line})
	}
}

// householdKey reads the key by which households share the cost: "Ph(1) = 1,
// Ph(2) = 1,6, Ph(3) = 1,9, each further one + 0,3".
func (b *builder) householdKey(legend []statement) {
	var values []decimal.Decimal
	var words []model.Word
	var evidence []model.Evidence
	var increment decimal.NullDecimal
	for _, s := range legend {
		for _, f := range s.In(text.Bare, model.Euro) {
			follows := len(values) > 1 && !increment.Valid && f.To >= s.To-1 && slices.ContainsFunc(legend, func(l statement) bool { return l.Has(vocab.Per) && l.Has(vocab.UnitDwelling) })
			switch {
			case s.Is(f.From-1, "=") && !increment.Valid:
				values = append(values, f.Value)
			case follows || len(values) > 1 && s.Is(f.From-1, "+"):
				increment = decimal.NewNullDecimal(f.Value)
			default:
				continue
			}
			if words = append(words, s.WordAt(f.From)); !slices.Contains(evidence, s.Evidence) {
				evidence = append(evidence, s.Evidence)
			}
		}
	}
	if len(values) < 3 {
		return
	}
	var steps []model.Step
	for i, v := range values {
		// The series rises, so a value above its successor has lost its comma.
		if b.ocr && i > 0 && i+1 < len(values) && v.GreaterThan(values[i+1]) {
			v = v.Shift(-1)
			b.mendDigits(words[i], v, "the series rises from "+values[i-1].String()+" to "+values[i+1].String())
		}
		if i > 0 && !v.GreaterThan(steps[i-1].Value) {
			return
		}
		steps = append(steps, model.Step{UpTo: decimal.NewFromInt(int64(i + 1)), Value: v})
	}
	last := steps[len(steps)-1]
	// OCR reads "+0,3" as "10,3"; the last step of the series confirms it.
	if rise := last.Value.Sub(steps[len(steps)-2].Value); b.ocr && increment.Valid && increment.Decimal.Sub(decimal.NewFromInt(10)).Equal(rise) {
		increment.Decimal = rise
		b.mendDigits(words[len(words)-1], rise, "the series rises by "+rise.String())
	}
	if increment.Valid && increment.Decimal.LessThanOrEqual(one) {
		further := model.Apply(model.OpMul, model.Apply(model.OpSub, model.Name(model.InDwellings), model.Number(last.UpTo)), model.Number(increment.Decimal))
		b.define(householdKey, model.Apply(model.OpAdd, model.Number(last.Value), further), text.Above(last.UpTo).Conditions(model.InDwellings), evidence...)
	}
	b.define(householdKey, model.Table(model.Name(model.InDwellings), steps), nil, evidence...)
}
