package rules

import (
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// workedExamples sets aside the figures of worked examples, after checking
// their arithmetic. A rate that the document prints nowhere else still counts.
func (b *builder) workedExamples() {
	b.readEquations()
	type sort struct {
		kind model.Kind
		wage bool
	}
	printed := map[sort]bool{}
	for _, it := range b.items {
		if it.isOpen() && !it.example && !it.isFree() && !it.Label.Has(vocab.Credit) && !it.all.has(vocab.Own) {
			printed[sort{it.kind, it.wage}] = true
		}
	}
	for _, it := range b.items {
		if it.isOpen() && it.example && (printed[sort{it.kind, it.wage}] || !it.isTariffFigure()) {
			it.setAside(workedExample)
		}
	}
}

// isTariffFigure tells what an example takes from the tariff from what it computes.
func (it *item) isTariffFigure() bool {
	isRate := !it.isLump() && it.Cell.Per().Unit != ""
	isFreeStep := it.kind == model.BKZ && it.inTable() && it.isFree()
	return isRate || isFreeStep || it.Label.Has(vocab.Base)
}

func (b *builder) readEquations() {
	byRow := map[int]*statement{}
	for _, s := range b.statements {
		if s.Priced && s.Contains("=") {
			byRow[s.Row] = s
		}
	}
	for _, it := range b.items {
		if s := byRow[it.Row]; s != nil && it.inSentence() {
			b.readInEquation(it, s)
		}
	}
}

// readInEquation checks "5 x 89,00 € = 445,00 €", and takes its result for no price of its own.
func (b *builder) readInEquation(it *item, s *statement) {
	before, after := it.Cell.From-1, it.Cell.To
	if s.HasAt(before, vocab.Euro) {
		before--
	}
	if s.Is(before, timesSigns...) || s.Is(after, timesSigns...) {
		it.example = true
	}
	if isResult := s.Is(before, "=") && it.Cell.Per().Unit == ""; !isResult {
		return
	}
	left := s.Slice(s.From, before)
	if computed, ok := evaluate(left); ok {
		printed := either(either(it.Net, it.Plain), it.Gross).Decimal
		b.checkArithmetic(printed, computed.Round(2), model.Euro, it.Evidence)
	}
	if len(left.Figures) > 1 {
		it.setAside(workedExample)
	}
}

// checkArithmetic reports a result that does not follow, unless OCR may be to blame.
func (b *builder) checkArithmetic(printed, computed decimal.Decimal, unit model.Unit, evidence model.Evidence) {
	if !printed.Equal(computed) && !b.ocr {
		b.fact(model.Fact{Kind: model.FactArithmetic, Value: known(printed), Other: known(computed), Unit: unit}, evidence)
	}
}

// evaluate computes the arithmetic at the end of a text: "… ergibt (40 kW – 30 kW) x 118,69 €/kW".
func evaluate(t text.Text) (decimal.Decimal, bool) {
	var terms []string
	operands := 0
	for i := t.From; i < t.To; i++ {
		if f, ok := t.FigureAt(i); ok {
			if f.Unit == model.Percent || f.Range.Low.Valid && f.Range.High.Valid {
				return decimal.Zero, false // a share, a range, or a subtraction that reads like one
			}
			terms, operands, i = append(terms, f.Value.Abs().String()), operands+1, f.To-1
		} else if unit, end := t.UnitAt(i + 1); t.Is(i, "/") && unit != text.Bare {
			i = end - 1
		} else if sign := operatorAt(t, i); sign != "" {
			terms = append(terms, sign)
		} else {
			terms, operands = nil, 0
		}
	}
	e, err := model.ParseExpr(strings.Join(terms, " "))
	if err != nil || operands < 2 {
		return decimal.Zero, false
	}
	return constant(e)
}

// operatorAt returns the sign at token i as model.ParseExpr reads it, or "".
func operatorAt(t text.Text, i int) string {
	switch {
	case t.Is(i, timesSigns...):
		return string(model.OpMul)
	case t.Is(i, minusSigns...):
		return string(model.OpSub)
	case t.Is(i, "+", "/", "(", ")"):
		return t.Token(i).Text
	}
	return ""
}

// constant computes sums, differences and products. A quotient may have been rounded on the way.
func constant(e *model.Expr) (decimal.Decimal, bool) {
	var apply func(a, b decimal.Decimal) decimal.Decimal
	switch e.Op {
	case model.OpNumber:
		return e.Number, true
	case model.OpAdd:
		apply = decimal.Decimal.Add
	case model.OpSub:
		apply = decimal.Decimal.Sub
	case model.OpMul:
		apply = decimal.Decimal.Mul
	default:
		return decimal.Zero, false
	}
	a, okA := constant(e.Args[0])
	b, okB := constant(e.Args[1])
	return apply(a, b), okA && okB
}
