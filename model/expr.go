package model

import (
	"strings"

	"github.com/shopspring/decimal"
)

// Op is the operation at a node of an Expr.
type Op string

// The operations.
const (
	OpNumber Op = "number"
	OpName   Op = "name"
	OpAdd    Op = "+"
	OpSub    Op = "-"
	OpMul    Op = "×"
	OpDiv    Op = "/"
	OpMin    Op = "min"
	OpMax    Op = "max"
	OpCeil   Op = "ceil"  // up to a whole number
	OpRound  Op = "round" // half up to a whole number
	// OpMetres rounds a length as the tariff says: by LengthStepM or LengthRoundM, or not at all.
	OpMetres Op = "metres"
	// OpBilled rounds a chargeable demand likewise, by DemandStep or DemandRound.
	OpBilled Op = "billed"
	OpTable  Op = "table"
)

// An Expr is a formula over exact decimals. It is never changed once built, so
// trees may share nodes.
type Expr struct {
	Op     Op
	Number decimal.Decimal // for OpNumber
	Name   string          // for OpName
	Args   []*Expr
	Steps  []Step // for OpTable, whose one argument is the key
}

// A Step is a row of a look-up table: Value holds for keys above the row
// before and up to UpTo. Past the last row the table has no value.
type Step struct{ UpTo, Value decimal.Decimal }

// Number returns a constant.
func Number(d decimal.Decimal) *Expr { return &Expr{Op: OpNumber, Number: d} }

// Int returns a whole constant.
func Int(n int64) *Expr { return Number(decimal.NewFromInt(n)) }

// Name returns a reference to an input, definition or parameter.
func Name(name string) *Expr { return &Expr{Op: OpName, Name: name} }

// Apply returns an operation on its arguments: one for OpCeil, OpRound,
// OpMetres and OpBilled, two
// for the others.
func Apply(op Op, args ...*Expr) *Expr { return &Expr{Op: op, Args: args} }

// Table returns a look-up of key in rising steps.
func Table(key *Expr, steps []Step) *Expr {
	return &Expr{Op: OpTable, Args: []*Expr{key}, Steps: steps}
}

// Names returns the names that the expression refers to, in order, repeats included.
func (e *Expr) Names() []string {
	if e == nil {
		return nil
	}
	if e.Op == OpName {
		return []string{e.Name}
	}
	var names []string
	for _, arg := range e.Args {
		names = append(names, arg.Names()...)
	}
	return names
}

// String returns the expression as ParseExpr reads it, or "" for nil:
// "max(0, demand_kw - 30) × BKZsp", "table(dwellings, 1: 13, 2: 21.6)".
func (e *Expr) String() string {
	if e == nil {
		return ""
	}
	var b strings.Builder
	e.write(&b, 0)
	return b.String()
}

func (op Op) precedence() int {
	switch op {
	case OpAdd, OpSub:
		return 1
	case OpMul, OpDiv:
		return 2
	default:
		return 0
	}
}

// write prints e, in brackets if it binds less tightly than least.
func (e *Expr) write(b *strings.Builder, least int) {
	switch own := e.Op.precedence(); {
	case e.Op == OpNumber:
		b.WriteString(e.Number.String())
	case e.Op == OpName:
		b.WriteString(e.Name)
	case own == 0:
		b.WriteString(string(e.Op) + "(")
		for i, arg := range e.Args {
			if i > 0 {
				b.WriteString(", ")
			}
			arg.write(b, 0)
		}
		for _, step := range e.Steps {
			b.WriteString(", " + step.UpTo.String() + ": " + step.Value.String())
		}
		b.WriteByte(')')
	case own < least:
		b.WriteByte('(')
		e.write(b, 0)
		b.WriteByte(')')
	default:
		e.Args[0].write(b, own)
		b.WriteString(" " + string(e.Op) + " ")
		e.Args[1].write(b, own+1)
	}
}
