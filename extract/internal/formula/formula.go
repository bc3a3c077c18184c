// Package formula reads the formulas that documents print, in plain text or
// LaTeX, into the model's expressions.
package formula

import (
	"errors"
	"strings"
	"unicode"

	"navatlas/model"
)

// RightOf returns the right side of an equation whose left side is the symbol,
// perhaps with a unit: "BKZ (in €) = …". A stray word may stand before it.
func RightOf(symbol, equation string) (string, bool) {
	left, right, found := strings.Cut(equation, "=")
	_, after, named := strings.Cut(left, symbol)
	after = strings.TrimLeft(after, " ")
	return right, found && named && len(left) < 60 && (after == "" || strings.ContainsAny(after[:1], "_([") && !strings.Contains(after, "sp"))
}

var spellings = strings.NewReplacer(
	`\cdot`, "×", `\times`, "×", "·", "×", "∙", "×", "•", "×", "*", "×", " x ", "×", "–", "-", "−", "-", ":", "/", "÷", "/",
	`\left`, "", `\right`, "", `\ddot`, "", `\text`, "", `\mathrm`, "", `\,`, " ", `\;`, " ", `\ `, " ", "$", "",
	`\sum `, "Sum", `\sum`, "Sum", `\Sigma `, "Sum", "Σ ", "Sum", "Σ", "Sum", "∑ ", "Sum", "∑", "Sum", "ü", "u", "Ü", "u", "[", "(", "]", ")",
)

// Symbol returns a printed symbol as a name: "\sum P_{\ddot{u}}" is "SumPu".
func Symbol(printed string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("_{} ", r) {
			return -1
		}
		return r
	}, spellings.Replace(printed))
}

const maxLength = 500

// Parse reads a formula. Symbols that stand side by side are multiplied, and units are dropped.
func Parse(printed string) (*model.Expr, error) {
	if len(printed) > maxLength {
		return nil, errors.New("the formula is too long")
	}
	s := spellings.Replace(printed)
	for strings.Contains(s, `\frac`) {
		before, rest, _ := strings.Cut(s, `\frac`)
		above, rest := braced(rest)
		below, rest := braced(rest)
		s = before + " ((" + above + ")/(" + below + ")) " + rest
	}
	for _, sign := range []string{"×", "/", "+", "-", "(", ")"} {
		s = strings.ReplaceAll(s, sign, " "+sign+" ")
	}
	var out []string
	operand := false // the last thing written was one
	for field := range strings.FieldsSeq(strings.TrimRight(s, ". ")) {
		field = strings.ReplaceAll(Symbol(field), ",", ".")
		if field == "" || field == "kW" || field == "kVA" || field == "€" {
			continue
		}
		starts := field == "(" || unicode.IsLetter([]rune(field)[0]) || unicode.IsDigit([]rune(field)[0])
		if operand && starts {
			out = append(out, "×")
		}
		out, operand = append(out, field), field == ")" || starts && field != "("
	}
	return model.ParseExpr(strings.Join(out, " "))
}

// braced splits "{a}rest" into a and rest.
func braced(s string) (inner, rest string) {
	s = strings.TrimLeft(s, " ")
	depth := 0
	for i, r := range s {
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth <= 0 {
			return s[min(1, i):i], s[i+len(string(r)):]
		}
	}
	return "", ""
}
