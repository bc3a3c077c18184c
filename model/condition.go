package model

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
)

// Comparison is the relation that a Condition tests.
type Comparison string

// The comparisons.
const (
	Equal    Comparison = "="
	NotEqual Comparison = "!="
	Less     Comparison = "<"
	AtMost   Comparison = "<="
	Greater  Comparison = ">"
	AtLeast  Comparison = ">="
)

// Holds reports whether the comparison accepts the result of a three-way compare.
func (c Comparison) Holds(order int) bool {
	switch c {
	case Equal:
		return order == 0
	case NotEqual:
		return order != 0
	case Less:
		return order < 0
	case AtMost:
		return order <= 0
	case Greater:
		return order > 0
	case AtLeast:
		return order >= 0
	}
	return false
}

// A Condition compares a name with a number, a date or a choice.
type Condition struct {
	Name  string
	Is    Comparison
	Value string
}

// IsChoice reports whether the name stands for a word or date, not a number.
func (c Condition) IsChoice() bool {
	switch c.Name {
	case InLine, InJoint, InTemporary, InUse, InNetworkBuilt, InDate:
		return true
	}
	return strings.HasPrefix(c.Name, OptionPrefix)
}

// String returns the condition as ParseCondition reads it: "fuse_a <= 100".
func (c Condition) String() string { return c.Name + " " + string(c.Is) + " " + c.Value }

// ParseCondition reads a condition as String writes it.
func ParseCondition(s string) (Condition, error) {
	f := strings.Fields(s)
	if len(f) != 3 || !slices.Contains([]Comparison{Equal, NotEqual, Less, AtMost, Greater, AtLeast}, Comparison(f[1])) {
		return Condition{}, fmt.Errorf("condition %q: want a name, one of = != < <= > >=, and a value, with spaces between them", s)
	}
	c := Condition{f[0], Comparison(f[1]), f[2]}
	if !c.IsChoice() {
		if _, err := decimal.NewFromString(c.Value); err != nil || strings.ContainsAny(c.Value, "eE") {
			return Condition{}, fmt.Errorf("condition %q: %q is not a number such as 12.5", s, c.Value)
		}
	}
	return c, nil
}
