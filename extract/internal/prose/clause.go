package prose

import (
	"slices"
	"strings"
	"unicode"

	"navatlas/model"
)

// Style returns the pattern of a clause number, which its siblings share:
// "2.1" and "3.4" give "1.1", "IV" gives "I", "b)" gives "a)". The number that
// came before tells the letters I, V and X from numerals.
func Style(number string, previous []string) string {
	var b strings.Builder
	for rest := number; rest != ""; {
		kind, n := Digits, span(rest, isDigit)
		if n == 0 {
			kind, n = next(rest)
		}
		switch run := rest[:n]; {
		case kind == Digits:
			b.WriteByte('1')
		case kind != Letters:
			b.WriteString(run)
		case strings.Trim(run, "IVX") == "" && !followsLetter(run, previous):
			b.WriteByte('I')
		case n > 1:
			b.WriteString(strings.ToLower(run))
		case unicode.IsUpper(rune(run[0])):
			b.WriteByte('A')
		default:
			b.WriteByte('a')
		}
		rest = rest[n:]
	}
	return b.String()
}

// Extends reports whether a clause number or style adds levels to another, as "2.1" does to "2".
func Extends(child, parent string) bool {
	rest, found := strings.CutPrefix(child, parent)
	return found && strings.HasPrefix(rest, ".")
}

func followsLetter(run string, previous []string) bool {
	return len(run) == 1 && slices.ContainsFunc(previous, func(p string) bool {
		return strings.TrimRight(p, ").") == string(run[0]-1)
	})
}

// MaxDepth is how deeply clauses nest. One that would go deeper takes the place of the innermost.
const MaxDepth = 32

// A Path is the chain of clause numbers that leads to a place in a document.
type Path struct{ numbers, styles []string }

// Enter moves to the clause with the given number, and returns its depth from 0.
func (p *Path) Enter(number string) int {
	style := Style(number, p.numbers)
	depth := slices.Index(p.styles, style)
	if depth < 0 {
		depth = min(len(p.styles), MaxDepth-1)
		// "3" after a "2.1" that stood under no "2" is no child of it.
		if deeper := slices.IndexFunc(p.styles, func(s string) bool { return Extends(s, style) }); deeper >= 0 {
			depth = deeper
		}
	}
	// Nor is "3.1" a child of "2".
	if depth > 0 && Extends(style, p.styles[depth-1]) && !Extends(number, p.numbers[depth-1]) {
		depth--
	}
	p.numbers = append(p.numbers[:depth:depth], number)
	p.styles = append(p.styles[:depth:depth], style)
	return depth
}

// String returns the path as it would be cited: "2.1.1 a)", "V 1", "§ 6 (2)".
func (p *Path) String() string {
	var parts []string
	for i, number := range p.numbers {
		if i+1 == len(p.numbers) || !Extends(p.numbers[i+1], number) {
			parts = append(parts, number)
		}
	}
	return strings.Join(parts, " ")
}

// Clauses returns, for each block of the document, the clause that it stands in.
func Clauses(doc *model.Document) []string {
	var path Path
	clauses := make([]string, len(doc.Blocks))
	for i, block := range doc.Blocks {
		switch {
		case block.Kind == model.Margin:
			continue
		case block.Clause != "":
			path.Enter(block.Clause)
		case block.Kind == model.Heading && block.Level <= 2:
			path = Path{} // its number is lost or it has none: better no clause than the one before
		}
		clauses[i] = path.String()
	}
	return clauses
}
