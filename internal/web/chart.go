package web

import (
	"strconv"

	"github.com/shopspring/decimal"

	"navatlas/internal/answer"
	"navatlas/model"
)

// A percent is a place on a chart. It is geometry, and never shown as a figure.
type percent float64

func (p percent) String() string { return strconv.FormatFloat(float64(p), 'f', 2, 64) + "%" }

// An axis runs from zero to its end, which lies at the given share of the chart.
type axis struct {
	end   decimal.Decimal
	share percent
	Ticks []tick
}

type tick struct {
	At    percent
	Label string
}

// newAxis ends on the first round step that holds the largest amount.
func newAxis(largest decimal.Decimal, steps int64, share percent, l locale) axis {
	if !largest.IsPositive() {
		return axis{end: decimal.NewFromInt(1), share: share, Ticks: []tick{{0, "0"}}}
	}
	step := roundStep(largest.Div(decimal.NewFromInt(steps)))
	a := axis{end: largest.Div(step).Ceil().Mul(step), share: share}
	for at := decimal.Zero; at.LessThanOrEqual(a.end); at = at.Add(step) {
		a.Ticks = append(a.Ticks, tick{a.place(at), l.digits(at.String())})
	}
	return a
}

// roundStep returns the first of 1, 2, 5, 10, 20 … that is no less than the given step.
func roundStep(least decimal.Decimal) decimal.Decimal {
	for exponent := int32(0); ; exponent++ {
		for _, digit := range []int64{1, 2, 5} {
			if step := decimal.New(digit, exponent); step.GreaterThanOrEqual(least) {
				return step
			}
		}
	}
}

func (a axis) place(d decimal.Decimal) percent {
	return percent(d.Div(a.end).InexactFloat64()) * a.share
}

// unknownWidth is the length of an unknown part, which says nothing about its size.
const unknownWidth percent = 9

// A bar stacks the parts of a quote, the known ones first.
type bar []segment

type segment struct {
	Kind     model.Kind
	X, Width percent
	Unknown  bool
}

func barAxis(quotes []answer.Quote, gross bool, l locale) axis {
	var largest decimal.Decimal
	for _, q := range quotes {
		largest = decimal.Max(largest, q.Total.KnownNet.Decimal, total(q, gross).Decimal)
	}
	return newAxis(largest, 4, 100-unknownWidth, l)
}

func barOf(q answer.Quote, gross bool, a axis) bar {
	type part struct {
		kind   model.Kind
		amount answer.Money
	}
	parts := []part{{model.BKZ, q.BKZ.Net}, {model.Connection, q.Connection.Net}}
	if gross && q.Total.VAT.Valid {
		parts = append(parts, part{"vat", q.Total.VAT})
	}
	var (
		b bar
		x percent
	)
	for _, unknown := range []bool{false, true} {
		for _, p := range parts {
			if p.amount.Valid == unknown {
				continue
			}
			s := segment{p.kind, x, unknownWidth, unknown}
			if !unknown {
				s.Width = a.place(p.amount.Decimal)
			}
			b, x = append(b, s), x+s.Width
		}
	}
	return b
}
