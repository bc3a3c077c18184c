package request

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/internal/quote"
	"navatlas/model"
	"navatlas/normalize"
)

// maxSetting is far above the cost of any local network.
const maxSetting = 1_000_000_000_000

// Quoted returns typed text for an error message: short, and without control characters.
func Quoted(typed string) string { return fmt.Sprintf("%.60q", typed) }

// read puts a typed value into the request, and returns it as it was understood.
func (in Input) read(r *quote.Request, typed string) (string, error) {
	switch {
	case in.Name == Set:
		return readSetting(r, typed)
	case in.Name == Option:
		return readOption(r, typed)
	case in.Name == line:
		kind, err := in.choice(typed)
		r.Overhead = kind == model.Overhead
		return kind, err
	case in.Name == networkBuilt:
		var err error
		r.NetworkBuilt, err = ParseDate(in.Name, typed)
		return string(r.NetworkBuilt), err
	case in.Kind == Switch:
		answer, ok := yesOrNo(typed)
		if !ok {
			return "", Refuse(in.Name, notAChoice, Quoted(typed), "yes, no")
		}
		*in.flag(r) = answer == model.Yes
		return answer, nil
	}
	n, err := in.limits.read(in.Name, strings.TrimSuffix(typed, string(in.Unit)))
	*in.number(r) = decimal.NewNullDecimal(n)
	return n.String(), err
}

func (in Input) choice(typed string) (string, error) {
	choice := strings.ToLower(typed)
	switch choice {
	case "kabel":
		choice = model.Cable
	case "freileitung":
		choice = model.Overhead
	}
	if !slices.Contains(in.Choices, choice) {
		return "", Refuse(in.Name, notAChoice, Quoted(typed), strings.Join(in.Choices, ", "))
	}
	return choice, nil
}

// yesOrNo also knows what a form's checkbox and a German spreadsheet send.
func yesOrNo(typed string) (string, bool) {
	switch strings.ToLower(typed) {
	case model.Yes, "true", "1", "on", "x", "ja", "wahr":
		return model.Yes, true
	case model.No, "false", "0", "off", "nein", "falsch":
		return model.No, true
	}
	return "", false
}

func (l limits) read(input, typed string) (decimal.Decimal, error) {
	typed = strings.TrimSpace(typed)
	n, err := normalize.TypedNumber(typed)
	_, readable := normalize.Number(typed)
	switch {
	case err != nil && readable:
		return n, Refuse(input, ambiguous, Quoted(typed), strings.Replace(typed, ".", "", 1), strings.Replace(typed, ".", ",", 1))
	case err != nil:
		return n, Refuse(input, notANumber, Quoted(typed))
	case n.IsNegative():
		return n, Refuse(input, negative, typed)
	case l.positive && n.IsZero():
		return n, Refuse(input, zero)
	case l.whole && !n.IsInteger():
		return n, Refuse(input, fractional, typed)
	case n.GreaterThan(decimal.NewFromInt(l.most)):
		return n, Refuse(input, absurd, typed, strconv.FormatInt(l.most, 10))
	}
	return n, nil
}

// assignment splits [OPERATOR:]NAME=VALUE from the right, since only an
// operator's name can hold a colon or an equals sign.
func assignment(input, typed string) (c quote.Choice, err error) {
	equals := strings.LastIndexByte(typed, '=')
	colon := strings.LastIndexByte(typed[:max(equals, 0)], ':')
	if equals >= 0 {
		c.Operator = strings.TrimSpace(typed[:max(colon, 0)])
		c.Name, c.Value = strings.TrimSpace(typed[colon+1:equals]), strings.TrimSpace(typed[equals+1:])
	}
	if c.Name == "" || c.Value == "" {
		return c, Refuse(input, notAnAssignment, Quoted(typed))
	}
	return c, nil
}

func assignmentText(operator, name, value string) string {
	return strings.TrimPrefix(operator+":"+name+"="+value, ":")
}

func readSetting(r *quote.Request, typed string) (string, error) {
	a, err := assignment(Set, typed)
	if err != nil {
		return "", err
	}
	// Documents divide by the sums of all shares.
	divisor := strings.HasPrefix(strings.ToLower(a.Name), "sum")
	n, err := limits{most: maxSetting, positive: divisor}.read(Set, a.Value)
	r.Settings = append(r.Settings, quote.Setting{Operator: a.Operator, Name: a.Name, Value: n})
	return assignmentText(a.Operator, a.Name, n.String()), err
}

func readOption(r *quote.Request, typed string) (string, error) {
	a, err := assignment(Option, typed)
	r.Choices = append(r.Choices, a)
	return assignmentText(a.Operator, a.Name, a.Value), err
}
