package quote

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

const (
	// A quotient keeps divisionPlaces digits, and is cut back to exactPlaces
	// before anything is decided on it, so that 10 / 0.9 × 0.9 is 10.
	divisionPlaces = 28
	exactPlaces    = 14
)

// A gap says why something is not known.
type gap struct {
	status  model.Status
	missing []string
}

// byFinality lists first the reasons that no further input or figure would remove.
var byFinality = []model.Status{
	model.Unreadable, model.AtCost, model.OnRequest, model.NotStated, model.NeedsInput, model.FormulaOnly, "",
}

func (g gap) join(o gap) gap {
	if slices.Index(byFinality, o.status) < slices.Index(byFinality, g.status) {
		g.status = o.status
	}
	g.missing = appendNew(slices.Clone(g.missing), o.missing...)
	return g
}

// A value is a number, or the formula that remains with the reason for it.
type value struct {
	number decimal.Decimal
	rest   *model.Expr
	gap    gap
}

func known(d decimal.Decimal) value { return value{number: d} }

func unknown(name string, why gap) value { return value{rest: model.Name(name), gap: why} }

func (v value) known() bool { return v.rest == nil }

func (v value) isZero() bool { return v.known() && v.number.IsZero() }

func (v value) expr() *model.Expr {
	if v.known() {
		return model.Number(v.number.Round(4))
	}
	return v.rest
}

func (e *env) eval(x *model.Expr) value {
	switch x.Op {
	case model.OpNumber:
		return known(x.Number)
	case model.OpName:
		return e.lookup(x.Name)
	case model.OpMetres:
		return e.rounded(e.eval(x.Args[0]), model.LengthStepM, model.LengthRoundM)
	case model.OpBilled:
		return e.rounded(e.eval(x.Args[0]), model.DemandStep, model.DemandRound)
	default:
		args := make([]value, len(x.Args))
		for i, arg := range x.Args {
			args[i] = e.eval(arg)
		}
		return apply(x, args...)
	}
}

func compute(op model.Op, args ...value) value { return apply(&model.Expr{Op: op}, args...) }

// apply performs the operation at node x on values.
func apply(x *model.Expr, args ...value) value {
	if x.Op == model.OpMul && (args[0].isZero() || args[1].isZero()) {
		return known(decimal.Zero) // none of something costs nothing, whatever its rate
	}
	if slices.ContainsFunc(args, func(v value) bool { return !v.known() }) {
		rest := value{rest: &model.Expr{Op: x.Op, Steps: x.Steps}}
		for _, arg := range args {
			rest.rest.Args = append(rest.rest.Args, arg.expr())
			rest.gap = rest.gap.join(arg.gap)
		}
		return rest
	}
	a, b := args[0].number, args[len(args)-1].number
	switch x.Op {
	case model.OpAdd:
		return known(a.Add(b))
	case model.OpSub:
		return known(a.Sub(b))
	case model.OpMul:
		return known(a.Mul(b))
	case model.OpMin:
		return known(decimal.Min(a, b))
	case model.OpMax:
		return known(decimal.Max(a, b))
	case model.OpCeil:
		return known(exact(a).Ceil())
	case model.OpRound:
		return known(exact(a).Round(0))
	case model.OpDiv:
		if !b.IsZero() {
			return known(a.DivRound(b, divisionPlaces))
		}
	case model.OpTable:
		if row := stepFor(x.Steps, a); row >= 0 {
			return known(x.Steps[row].Value)
		}
	default:
	}
	// A division by zero, or a key past the end of its table.
	return unknown("?", gap{status: model.NotStated})
}

// stepFor returns the row of a table that holds a key, or -1 past its end.
func stepFor(steps []model.Step, key decimal.Decimal) int {
	key = exact(key)
	return slices.IndexFunc(steps, func(s model.Step) bool { return key.LessThanOrEqual(s.UpTo) })
}

// exact cuts a quotient back. It leaves other figures alone, since padding them
// with zeros makes each later operation rescale its other operand.
func exact(d decimal.Decimal) decimal.Decimal {
	if d.Exponent() >= -exactPlaces {
		return d
	}
	return d.Round(exactPlaces)
}

var half = decimal.New(5, -1)

// cents rounds half up. A credit's half cent goes up too, towards zero, so that
// a percentage off gives what rounding the reduced price would.
func cents(d decimal.Decimal) decimal.Decimal {
	if d.Exponent() >= -2 {
		return d.Round(2)
	}
	return exact(d).Shift(2).Add(half).Floor().Shift(-2)
}

// working returns x with the figures that are known put in for its names.
func (e *env) working(x *model.Expr) *model.Expr {
	if x.Op == model.OpName || x.Op == model.OpTable || x.Op == model.OpMetres {
		return e.eval(x).expr()
	}
	if x.Op == model.OpBilled && !e.defines(model.DemandStep) && !e.defines(model.DemandRound) {
		return e.working(x.Args[0])
	}
	filled := *x
	filled.Args = make([]*model.Expr, len(x.Args))
	for i, arg := range x.Args {
		filled.Args[i] = e.working(arg)
	}
	isZero := func(i int) bool { return filled.Args[i].Op == model.OpNumber && filled.Args[i].Number.IsZero() }
	if x.Op == model.OpSub && isZero(1) || x.Op == model.OpMax && isZero(0) && filled.Args[1].Op == model.OpNumber {
		return filled.Args[pick(x.Op == model.OpSub, 0, 1)] // nothing is taken off
	}
	return &filled
}
