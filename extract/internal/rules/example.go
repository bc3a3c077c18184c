package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// workedExamples sets aside the figures of worked examples, after checking
// their arithmetic. A rate that the document prints nowhere else still counts.
func (b *builder) workedExamples() {
	for _, s := range b.statements {
		if s.Priced && s.Index("=") >= 0 {
			b.equation(s)
		}
	}
	for _, it := range b.items {
		if !it.example || it.use != "" {
			continue
		}
		printedElsewhere := slices.ContainsFunc(b.items, func(o *item) bool {
			return !o.example && o.use == "" && o.kind == it.kind && (o.rate == nil || !o.rate.Number.IsZero()) && !o.Label.Has(vocab.Credit) && !o.layers().has(vocab.Own)
		})
		isRate := it.per.Unit != "" && it.Cell.Per().Unit != "" || it.Label.Has(vocab.Base)
		isZeroStep := it.kind == model.BKZ && it.Table > 0 && it.rate != nil && it.rate.Number.IsZero()
		if printedElsewhere || !isRate && !isZeroStep {
			it.recognise("a worked example")
		}
	}
}

// equation checks "5 x 89,00 € = 445,00 €", and takes its result for no price of its own.
func (b *builder) equation(s statement) {
	for _, it := range b.items {
		if it.Row != s.Row || it.Table != 0 {
			continue
		}
		before, after := it.Cell.From-1, it.Cell.To
		if s.HasAt(before, vocab.Euro) {
			before--
		}
		isFactor := s.Is(before, "x", "×", "*", "·") || s.Is(after, "x", "×", "*", "·")
		if it.example = it.example || isFactor; !s.Is(before, "=") || it.Cell.Per().Unit != "" {
			continue
		}
		printed := either(either(it.Net, it.Plain), it.Gross).Decimal
		left := s.Slice(s.From, before)
		if computed, ok := evaluate(left); ok && !computed.Round(2).Equal(printed) && !b.ocr {
			b.fact(model.Fact{Kind: model.FactArithmetic, Value: decimal.NewNullDecimal(printed), Other: decimal.NewNullDecimal(computed.Round(2)), Unit: model.Euro}, it.Evidence)
		}
		if len(left.Figures) > 1 {
			it.recognise("a worked example")
		}
	}
}

// evaluate computes the arithmetic at the end of a text: "… ergibt (40 kW – 30 kW) x 118,69 €/kW".
func evaluate(t text.Text) (decimal.Decimal, bool) {
	formula, operands := "", 0
	for i := t.From; i < t.To; i++ {
		at := slices.IndexFunc(t.Figures, func(f text.Figure) bool { return f.From == i })
		unit, end := t.UnitAt(i + 1)
		switch {
		case at >= 0 && t.Figures[at].Unit == model.Percent:
			return decimal.Zero, false
		case at >= 0 && t.Figures[at].Range.Low.Valid && t.Figures[at].Range.High.Valid:
			return decimal.Zero, false // a range, or a subtraction that reads like one
		case at >= 0:
			formula, operands, i = formula+t.Figures[at].Value.Abs().String()+" ", operands+1, t.Figures[at].To-1
		case t.Is(i, "/") && unit != text.Bare:
			i = end - 1
		case operators[t.Token(i).Text] != "":
			formula += operators[t.Token(i).Text]
		default:
			formula, operands = "", 0
		}
	}
	e, err := model.ParseExpr(formula)
	if err != nil || operands < 2 {
		return decimal.Zero, false
	}
	return constant(e)
}

var operators = map[string]string{"x": "×", "×": "×", "*": "×", "·": "×", "+": "+", "-": "-", "–": "-", "−": "-", "/": "/", "(": "(", ")": ")"}

func constant(e *model.Expr) (decimal.Decimal, bool) {
	if e.Op == model.OpNumber {
		return e.Number, true
	}
	a, okA := constant(e.Args[0])
	b, okB := constant(e.Args[1])
	switch e.Op {
	case model.OpAdd:
		return a.Add(b), okA && okB
	case model.OpSub:
		return a.Sub(b), okA && okB
	case model.OpMul:
		return a.Mul(b), okA && okB
	default:
		return decimal.Zero, false // a quotient may have been rounded on the way
	}
}

// formerPrices sets aside a price that the document says ended before it took effect.
func (b *builder) formerPrices() {
	for _, it := range b.items {
		for _, t := range it.own() {
			dates := t.In(text.Date)
			if last := len(dates) - 1; last >= 0 && it.use == "" && dates[last].Date < b.ValidFrom && t.Slice(dates[last].From-3, dates[last].From).Has(vocab.UpTo) {
				it.recognise("a former price")
			}
		}
	}
}
