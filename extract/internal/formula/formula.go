// Package formula reads the formulas that documents print, in plain text or
// LaTeX, into the model's expressions.
//
// It has no grammar of its own. It rewrites "0{,}5 \cdot \frac{K_h}{\sum P_h}" as
// "0.5 × ((Kh) / (SumPh))" and hands that to [model.ParseExpr]. What the symbols
// stand for is for the caller to find out.
package formula

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
)

// maxLeftSide is the length in bytes from which the words before "=" are a sentence.
const maxLeftSide = 60

// RightOf returns the right side of an equation whose left side is the symbol,
// perhaps with a unit: "BKZ (in €) = …". A stray word may stand before it.
func RightOf(symbol, equation string) (string, bool) {
	left, right, found := strings.Cut(equation, "=")
	at := strings.LastIndex(left, symbol)
	if !found || at < 0 {
		return right, false
	}
	opensFormula := len(left) < maxLeftSide || strings.Contains(left[:at], "Formel")
	return right, opensFormula && keepsMeaning(strings.TrimLeft(left[at+len(symbol):], " "))
}

// keepsMeaning reports whether what follows a symbol is at most a subscript or
// a unit. The subscript "sp", for "spezifisch", makes it a rate.
func keepsMeaning(after string) bool {
	return after == "" || strings.ContainsAny(after[:1], "_([") && !strings.Contains(after, "sp")
}

var spellings = strings.NewReplacer(
	`\cdot`, "×", `\times`, "×", "·", "×", "∙", "×", "•", "×", "*", "×", " x ", "×",
	"–", "-", "−", "-", ":", "/", "÷", "/", "[", "(", "]", ")",
	`\left`, "", `\right`, "", `\ddot`, "", `\text`, "", `\mathrm`, "", `\,`, " ", `\;`, " ", `\ `, " ", "$", "",
	`\sum `, "Sum", `\sum`, "Sum", `\Sigma `, "Sum", "Σ ", "Sum", "Σ", "Sum", "∑ ", "Sum", "∑", "Sum",
	"ü", "u", "Ü", "u",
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

// maxLength is the length in bytes of the longest formula that is read.
const maxLength = 500

// Parse reads a formula. Symbols that stand side by side are multiplied, and units are dropped.
func Parse(printed string) (*model.Expr, error) {
	if len(printed) > maxLength {
		return nil, errors.New("the formula is too long")
	}
	var out []string
	afterOperand := false
	for _, term := range terms(withoutFractions(spellings.Replace(printed))) {
		first, _ := utf8.DecodeRuneInString(term)
		isValue := unicode.IsLetter(first) || unicode.IsDigit(first)
		if afterOperand && (isValue || term == "(") {
			out = append(out, "×")
		}
		out, afterOperand = append(out, term), isValue || term == ")"
	}
	return model.ParseExpr(strings.Join(out, " "))
}

// terms cuts a formula into numbers, names and signs.
func terms(s string) []string {
	for _, sign := range []string{"×", "/", "+", "-", "(", ")"} {
		s = strings.ReplaceAll(s, sign, " "+sign+" ")
	}
	var terms []string
	for field := range strings.FieldsSeq(strings.TrimRight(s, ". ")) {
		switch term := strings.ReplaceAll(Symbol(field), ",", "."); term {
		case "", "kW", "kVA", "€":
		default:
			terms = append(terms, term)
		}
	}
	return terms
}

// withoutFractions writes each "\frac{a}{b}" as a division.
func withoutFractions(s string) string {
	for {
		before, rest, found := strings.Cut(s, `\frac`)
		if !found {
			return s
		}
		above, rest := braced(rest)
		below, rest := braced(rest)
		s = before + " ((" + above + ")/(" + below + ")) " + rest
	}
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
			_, size := utf8.DecodeRuneInString(s[i:])
			return s[min(1, i):i], s[i+size:]
		}
	}
	return "", ""
}
