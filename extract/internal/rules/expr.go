package rules

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/model"
)

var (
	one     = decimal.NewFromInt(1)
	hundred = decimal.NewFromInt(100)
)

func known(d decimal.Decimal) decimal.NullDecimal { return decimal.NewNullDecimal(d) }

// either returns a, or b where a is not known.
func either(a, b decimal.NullDecimal) decimal.NullDecimal {
	if a.Valid {
		return a
	}
	return b
}

func is(name, value string) model.Condition {
	return model.Condition{Name: name, Is: model.Equal, Value: value}
}

func compare(name string, how model.Comparison, value decimal.Decimal) model.Condition {
	return model.Condition{Name: name, Is: how, Value: value.String()}
}

func compareDate(name string, how model.Comparison, day model.Date) model.Condition {
	return model.Condition{Name: name, Is: how, Value: string(day)}
}

func above(name string, value decimal.Decimal) model.Condition {
	return compare(name, model.Greater, value)
}

func positive(name string) model.Condition { return above(name, decimal.Zero) }

func none(name string) model.Condition { return compare(name, model.AtMost, decimal.Zero) }

func plus(a, b *model.Expr) *model.Expr   { return model.Apply(model.OpAdd, a, b) }
func minus(a, b *model.Expr) *model.Expr  { return model.Apply(model.OpSub, a, b) }
func times(a, b *model.Expr) *model.Expr  { return model.Apply(model.OpMul, a, b) }
func over(a, b *model.Expr) *model.Expr   { return model.Apply(model.OpDiv, a, b) }
func lesser(a, b *model.Expr) *model.Expr { return model.Apply(model.OpMin, a, b) }

func isZero(e *model.Expr) bool { return e != nil && e.Op == model.OpNumber && e.Number.IsZero() }

func sameExpr(a, b *model.Expr) bool {
	if a == nil || b == nil {
		return a == b
	}
	if a.Op == model.OpNumber && b.Op == model.OpNumber {
		return a.Number.Equal(b.Number)
	}
	return a.String() == b.String()
}

// excess returns max(0, x - free), or x if nothing is free.
func excess(x, free *model.Expr) *model.Expr {
	if isZero(free) {
		return x
	}
	return model.Apply(model.OpMax, model.Int(0), minus(x, free))
}

// within returns the part of x that lies in the range.
func within(x *model.Expr, r text.Range) *model.Expr {
	if r.High.Valid {
		x = lesser(x, model.Number(r.High.Decimal))
	}
	return excess(x, model.Number(r.Low.Decimal))
}

// started returns how many steps of a size x begins.
func started(x *model.Expr, size decimal.Decimal) *model.Expr {
	if size.GreaterThan(one) {
		x = over(x, model.Number(size))
	}
	return model.Apply(model.OpCeil, x)
}

// isOpenEnded reports whether a range has a start and no end: "über 30 kW".
func isOpenEnded(r text.Range) bool { return r.Low.Valid && !r.High.Valid }

// fromZero drops a start that excludes no request.
func fromZero(r text.Range) text.Range {
	if r.Low.Decimal.IsZero() {
		r.Low.Valid = false
	}
	return r
}
