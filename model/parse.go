package model

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"
)

// MaxFormulaDepth bounds how deeply the operations of a formula may nest.
const MaxFormulaDepth = 64

// ParseExpr reads a formula as Expr.String writes it. It also takes * for ×.
func ParseExpr(s string) (*Expr, error) {
	p := parser{rest: s}
	e := p.binary(1, 0)
	if p.skipSpace(); p.err == nil && p.rest != "" {
		p.fail("an operator")
	}
	if p.err != nil {
		return nil, fmt.Errorf("formula %.80q: %w", s, p.err)
	}
	return e, nil
}

// parser keeps its first error, after which it consumes nothing more.
type parser struct {
	rest string
	err  error
}

func (p *parser) fail(want string) {
	switch {
	case p.err != nil:
	case p.rest == "":
		p.err = errors.New("it ends where " + want + " should follow")
	default:
		p.err = fmt.Errorf("want %s at %.20q", want, p.rest)
	}
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeft(p.rest, " \t\n") }

func (p *parser) accept(token string) bool {
	if p.err != nil {
		return false
	}
	p.skipSpace()
	rest, found := strings.CutPrefix(p.rest, token)
	p.rest = rest
	return found
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail(`"` + token + `"`)
	}
}

func (p *parser) take(belongs func(rune) bool) string {
	rest := strings.TrimLeftFunc(p.rest, belongs)
	taken := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return taken
}

func (p *parser) binary(precedence, depth int) *Expr {
	if precedence > OpMul.precedence() {
		return p.operand(depth)
	}
	left := p.binary(precedence+1, depth)
	for {
		var op Op
		switch sum := precedence == OpAdd.precedence(); {
		case sum && p.accept("+"):
			op = OpAdd
		case sum && p.accept("-"):
			op = OpSub
		case !sum && (p.accept("×") || p.accept("*")):
			op = OpMul
		case !sum && p.accept("/"):
			op = OpDiv
		default:
			return left
		}
		depth++ // a chain of operations is as deep a tree as brackets make
		left = Apply(op, left, p.binary(precedence+1, depth))
	}
}

func (p *parser) operand(depth int) *Expr {
	if p.err == nil && depth > MaxFormulaDepth {
		p.err = fmt.Errorf("it nests more than %d levels deep", MaxFormulaDepth)
	}
	if p.err != nil {
		return nil
	}
	if p.accept("(") {
		e := p.binary(1, depth+1)
		p.expect(")")
		return e
	}
	name := p.take(unicode.IsLetter)
	if name == "" {
		return Number(p.number())
	}
	name += p.take(func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	if !p.accept("(") {
		return Name(name)
	}
	return p.call(Op(name), depth+1)
}

func (p *parser) call(op Op, depth int) *Expr {
	e := Apply(op, p.binary(1, depth))
	switch op {
	case OpCeil, OpRound, OpMetres, OpBilled:
	case OpMin, OpMax:
		p.expect(",")
		e.Args = append(e.Args, p.binary(1, depth))
	case OpTable:
		for p.accept(",") {
			step := Step{UpTo: p.number()}
			p.expect(":")
			step.Value = p.number()
			if n := len(e.Steps); n > 0 && p.err == nil && !step.UpTo.GreaterThan(e.Steps[n-1].UpTo) {
				p.err = errors.New("the keys of a table must rise")
			}
			e.Steps = append(e.Steps, step)
		}
	default:
		if p.err == nil {
			p.err = fmt.Errorf("there is no function %q; there are min, max, ceil, round, metres, billed and table", op)
		}
	}
	p.expect(")")
	return e
}

func (p *parser) number() decimal.Decimal {
	negative := p.accept("-")
	before := p.rest
	d, err := decimal.NewFromString(p.take(func(r rune) bool { return r == '.' || '0' <= r && r <= '9' }))
	if err != nil {
		p.rest = before
		p.fail("a number such as 12.5, a name or a bracket")
	}
	if negative {
		return d.Neg()
	}
	return d
}
