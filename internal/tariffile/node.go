package tariffile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
	"go.yaml.in/yaml/v3"

	"navatlas/model"
	"navatlas/normalize"
)

// The file is read from YAML's node tree, not into structs: nodes know their
// lines, keep "2.10" from becoming 2.1, and leave aliases unexpanded. A nil
// node is a key that is absent or has no value, and reads as the zero value.

// fields are the values of a mapping by key.
type fields map[string]*yaml.Node

func (r *reader) fields(n *yaml.Node, what string, keys ...string) fields {
	if n.Kind != yaml.MappingNode {
		r.fail(n, "%s must be lines of the form \"key: value\", with the keys %s", what, strings.Join(keys, ", "))
		return nil
	}
	f := fields{}
	for pair := range slices.Chunk(n.Content, 2) {
		key, value := pair[0], pair[1]
		if _, twice := f[key.Value]; twice {
			r.fail(key, "%q is given twice; a new entry of a list starts with \"- \"", key.Value)
		} else if !slices.Contains(keys, key.Value) {
			r.fail(key, "%s", unknownWord("key", key.Value, keys))
		} else if f[key.Value] = value; value.Tag == "!!null" {
			f[key.Value] = nil
		}
	}
	return f
}

// need returns the value of a key that the mapping n cannot do without.
func (r *reader) need(n *yaml.Node, f fields, key string) *yaml.Node {
	if f != nil && f[key] == nil {
		r.fail(n, "%q is missing", key)
	}
	return f[key]
}

// items returns the entries of a list. One entry may stand without its list.
func items(n *yaml.Node) []*yaml.Node {
	switch {
	case n == nil:
		return nil
	case n.Kind == yaml.SequenceNode:
		return n.Content
	}
	return []*yaml.Node{n}
}

func (r *reader) text(n *yaml.Node) string {
	if n == nil {
		return ""
	}
	if n.Kind != yaml.ScalarNode {
		r.fail(n, "want a single value; put text that holds \": \" or starts with a bracket in quotes")
	}
	return clean(n.Value)
}

// word reads one of the known words, and passes any other to complain.
func word[T ~string](r *reader, n *yaml.Node, what string, known []T, complain complaint) T {
	w := T(r.text(n))
	if n != nil && !slices.Contains(known, w) {
		complain(n, "%s", unknownWord(what, w, known))
	}
	return w
}

func (r *reader) boolean(n *yaml.Node) bool {
	switch s := r.text(n); strings.ToLower(s) {
	case "true", "yes":
		return true
	case "", "false", "no":
	default:
		r.fail(n, "want true or false, not %.40q", s)
	}
	return false
}

func (r *reader) count(n *yaml.Node) int {
	if n == nil {
		return 0
	}
	count, err := strconv.ParseUint(r.text(n), 10, 31)
	if err != nil {
		r.fail(n, "want a whole number, not %.40q", n.Value)
	}
	return int(count)
}

func (r *reader) date(n *yaml.Node) model.Date {
	if n == nil {
		return ""
	}
	date, err := normalize.TypedDate(r.text(n))
	r.check(n, err)
	return date
}

func (r *reader) formula(n *yaml.Node) *model.Expr {
	s := strings.NewReplacer("–", "-", "−", "-").Replace(r.text(n)) // as a word processor sets a minus
	if n == nil || !r.check(n, checkNumbers(s)) {
		return nil
	}
	e, err := model.ParseExpr(s)
	r.check(n, err)
	return e
}

func (r *reader) number(n *yaml.Node) decimal.NullDecimal {
	e := r.formula(n)
	if e == nil {
		return decimal.NullDecimal{}
	}
	if e.Op != model.OpNumber {
		r.fail(n, "want a number such as 12.5, not %.40q", n.Value)
	}
	return decimal.NewNullDecimal(e.Number)
}

// A mistake is something wrong at a line of the file.
type mistake struct {
	line    int
	message string
}

type complaint func(n *yaml.Node, format string, args ...any)

// fail records a mistake.
func (r *reader) fail(n *yaml.Node, format string, args ...any) {
	r.mistakes = append(r.mistakes, mistake{n.Line, fmt.Sprintf(format, args...)})
}

// doubt records what is a mistake if a person wrote it, and is safe to take
// from an entry that is as navatlas exported it.
func (r *reader) doubt(n *yaml.Node, format string, args ...any) {
	r.doubts = append(r.doubts, mistake{n.Line, fmt.Sprintf(format, args...)})
}

func (r *reader) check(n *yaml.Node, err error) bool {
	if err != nil {
		r.fail(n, "%v", err)
	}
	return err == nil
}
