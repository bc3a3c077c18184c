package rules

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Names that the formulas of § 11 Abs. 2 NAV use, for households and for other customers.
const (
	householdKey = "Ph"
	otherDemand  = "Pu"
	sumPrefix    = "Sum"
)

// chargeCostShare adds "BKZ = 0,5 × K × P / ΣP" for the group that its names are of.
func (b *builder) chargeCostShare(f printedFormula, share *model.Expr) {
	use := model.OtherUse
	if slices.Contains(share.Names(), householdKey) {
		use = model.Household
		b.defineHouseholdKey(f)
	} else {
		b.define(otherDemand, model.Name(model.DemandKW), nil, f.Evidence)
	}
	b.add(asFallback(model.Charge{
		Kind: model.BKZ, Item: model.ItemCostShare, When: []model.Condition{is(model.InUse, use)}, Rate: share, Evidence: f.cite(),
	}))
}

// statedShares returns the percentages that the text states, by the digits of their fractions: "05" for 50 %.
func (b *builder) statedShares() map[string]decimal.Decimal {
	shares := map[string]decimal.Decimal{}
	for _, s := range slices.Backward(b.statementsAbout(model.BKZ)) { // the first counts
		for _, f := range slices.Backward(s.In(model.Percent)) {
			shares[strings.Replace(f.Value.Shift(-2).String(), ".", "", 1)] = f.Value
		}
	}
	return shares
}

// costShare recognises share × cost × own demand / all demand, or returns nil.
// Where OCR has broken the fraction, the legend still names its three parts, and
// the share that the text states mends a lost comma.
func (b *builder) costShare(f printedFormula, shares map[string]decimal.Decimal) *model.Expr {
	isSum := func(name string) bool { return strings.HasPrefix(name, sumPrefix) }
	if names := f.right.Names(); len(names) == 3 && some(names, isSum) {
		return f.right
	}
	if !b.ocr || !f.legendHas(vocab.CostShare) || !f.legendHas(vocab.Sum) || len(f.Figures) == 0 {
		return nil
	}
	printed := f.WordAt(f.Figures[0].From)
	percent, stated := shares[strings.Trim(strings.ReplaceAll(printed.Text, ",", ""), "=")]
	if !stated {
		return nil
	}
	share := percent.Shift(-2)
	b.logDigits(printed, share, "the text states a share of "+percent.String()+" %")
	cost, demand := "Ku", otherDemand
	if f.legendHas(vocab.CostShare, vocab.Household) {
		cost, demand = "Kh", householdKey
	}
	return times(times(model.Number(share), model.Name(cost)), over(model.Name(demand), model.Name(sumPrefix+demand)))
}

// logDigits logs that a word was read as a number, unless that is what it prints.
func (b *builder) logDigits(w model.Word, read decimal.Decimal, why string) {
	mended := strings.Replace(read.String(), ".", ",", 1)
	printsIt := strings.Contains(strings.ReplaceAll(w.Text, ".", ","), mended) && !strings.Contains(w.Text, "1"+mended)
	if !printsIt {
		b.Repairs = append(b.Repairs, model.Repair{
			Kind: model.RepairDigits, From: w.Text, To: mended, Reason: why, Start: w.Start, End: w.End, Page: w.Page, Line: w.Line,
		})
	}
}

// A keyFigure is a figure of the household key, with the word that prints it.
type keyFigure struct {
	value decimal.Decimal
	word  model.Word
}

// defineHouseholdKey reads the key by which households share the cost: "Ph(1) = 1,
// Ph(2) = 1,6, Ph(3) = 1,9, each further one + 0,3".
func (b *builder) defineHouseholdKey(f printedFormula) {
	const leastValues = 3
	var table dwellingTable
	series, rise := f.keyFigures(&table)
	if len(series) < leastValues {
		return
	}
	for i, v := range series {
		// The series rises, so a value above its successor has lost its comma.
		if b.ocr && i > 0 && i+1 < len(series) && v.value.GreaterThan(series[i+1].value) {
			v.value = v.value.Shift(-1)
			b.logDigits(v.word, v.value, "the series rises from "+series[i-1].value.String()+" to "+series[i+1].value.String())
		}
		if i > 0 && !v.value.GreaterThan(table.last().Value) {
			return
		}
		table.steps = append(table.steps, model.Step{UpTo: decimal.NewFromInt(int64(i + 1)), Value: v.value})
	}
	if rise != nil {
		b.continueKey(table, *rise)
	}
	b.defineTable(householdKey, table)
}

// keyFigures returns the values of the key and the rise after them, if any, and cites them in the table.
func (f printedFormula) keyFigures(table *dwellingTable) (series []keyFigure, rise *keyFigure) {
	goesOn := f.legendHas(vocab.Per, vocab.UnitDwelling) // "je weiterer Haushalt"
	for _, s := range f.legend {
		for _, figure := range s.In(text.Bare, model.Euro) {
			read := keyFigure{figure.Value, s.WordAt(figure.From)}
			endsLine := figure.To >= s.To-1
			switch {
			case rise == nil && s.Is(figure.From-1, "="):
				series = append(series, read)
			case len(series) > 1 && (s.Is(figure.From-1, "+") || rise == nil && goesOn && endsLine):
				rise = &read
			default:
				continue
			}
			table.cite(s.Evidence)
		}
	}
	return series, rise
}

// continueKey defines the key for further households, if the rise is plausible.
func (b *builder) continueKey(table dwellingTable, rise keyFigure) {
	// OCR reads "+0,3" as "10,3"; the last step of the series confirms it.
	lastRise := table.last().Value.Sub(table.steps[len(table.steps)-2].Value)
	if b.ocr && rise.value.Sub(decimal.NewFromInt(10)).Equal(lastRise) {
		rise.value = lastRise
		b.logDigits(rise.word, lastRise, "the series rises by "+lastRise.String())
	}
	if rise.value.LessThanOrEqual(one) {
		b.defineFurther(householdKey, table.last(), rise.value, table.evidence...)
	}
}
