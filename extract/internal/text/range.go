package text

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A Range is the stretch of values above Low and up to High. An end that is
// not Valid is open.
type Range struct {
	Low, High    decimal.NullDecimal
	LowIncluded  bool
	HighExcluded bool
}

// IsSet reports whether the range has a bound.
func (r Range) IsSet() bool { return r.Low.Valid || r.High.Valid }

// UpTo returns the range of values up to and including high.
func UpTo(high decimal.Decimal) Range { return Range{High: decimal.NewNullDecimal(high)} }

// Above returns the range of values above low.
func Above(low decimal.Decimal) Range { return Range{Low: decimal.NewNullDecimal(low)} }

// Overlaps reports whether some value lies in both ranges.
func (r Range) Overlaps(o Range) bool { return !r.before(o) && !o.before(r) }

func (r Range) before(o Range) bool {
	if !r.High.Valid || !o.Low.Valid {
		return false
	}
	order := r.High.Decimal.Cmp(o.Low.Decimal)
	return order < 0 || order == 0 && (r.HighExcluded || !o.LowIncluded)
}

// Intersect returns the values that lie in both ranges.
func (r Range) Intersect(o Range) Range {
	if o.Low.Valid && (!r.Low.Valid || o.Low.Decimal.GreaterThan(r.Low.Decimal)) {
		r.Low, r.LowIncluded = o.Low, o.LowIncluded
	}
	if o.High.Valid && (!r.High.Valid || o.High.Decimal.LessThan(r.High.Decimal)) {
		r.High, r.HighExcluded = o.High, o.HighExcluded
	}
	return r
}

// Conditions says that the name lies in the range.
func (r Range) Conditions(name string) []model.Condition {
	var when []model.Condition
	if r.Low.Valid {
		is := model.Greater
		if r.LowIncluded {
			is = model.AtLeast
		}
		when = append(when, model.Condition{Name: name, Is: is, Value: r.Low.Decimal.String()})
	}
	if r.High.Valid {
		is := model.AtMost
		if r.HighExcluded {
			is = model.Less
		}
		when = append(when, model.Condition{Name: name, Is: is, Value: r.High.Decimal.String()})
	}
	return when
}
