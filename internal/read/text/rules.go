package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// ruleMarks are what OCR makes of a table's vertical rules.
const ruleMarks = "|_{}"

// dropStrayRules removes the rules that OCR has read between some of a table's
// cells and missed between others. As delimiters they would cut each row in
// other places.
func dropStrayRules(lines []line) []line {
	for from := 0; from < len(lines); from++ {
		if !hasRuleMark(&lines[from]) {
			continue
		}
		to, ruled, ragged := from, 0, 0
		for ; to < len(lines) && (hasRuleMark(&lines[to]) || lines[to].role == plain && endsInPrice(lines[to].words)); to++ {
			if hasRuleMark(&lines[to]) {
				ruled++
			}
			if lacksRule(lines[to].words) {
				ragged++
			}
		}
		run := lines[from:to]
		drawn := slices.ContainsFunc(run, func(l line) bool { return l.aboveRule || l.afterRule || strings.Contains(l.raw, "\t") })
		if !drawn && ragged*2 >= ruled && ragged > 0 || ruled == 1 && isHeaderWithRule(lines, from) {
			for i := range run {
				run[i].dropRuleMarks()
			}
		}
		from = to - 1
	}
	return lines
}

func hasRuleMark(l *line) bool {
	return l.role == plain && strings.ContainsAny(l.raw, ruleMarks) && l.words[0].Text[0] != '|' &&
		slices.ContainsFunc(l.words, func(w model.Word) bool { return withoutRuleMarks(w.Text) != w.Text })
}

// withoutRuleMarks returns what is left of a word that is a rule, or a price with one.
func withoutRuleMarks(word string) string {
	rest := strings.TrimRight(word, ruleMarks)
	if len(word)-len(rest) == 1 && (rest == "" || strings.HasSuffix(rest, "€") || lex.KindOf(model.Passage{{Text: rest}}) == lex.Money) {
		return rest
	}
	return word
}

// lacksRule reports whether a label and its price, or a net and its gross, have
// no rule between them.
func lacksRule(p model.Passage) bool {
	from := 0
	for i := 0; i <= len(p); i++ {
		if i < len(p) && p[i].Text != "|" {
			continue
		}
		at, values := trailingPrices(p[from:i])
		if len(values) > 0 && values[0].Kind == lex.Money && (at > 1 || len(values) > 1) {
			return true
		}
		from = i + 1
	}
	return false
}

// isHeaderWithRule reports whether line i heads rows that have no rules.
func isHeaderWithRule(lines []line, i int) bool {
	near := lines[i+1 : min(len(lines), i+3)]
	return len(taxHeads(lines[i].words)) > 1 && !lines[i].aboveRule &&
		!slices.ContainsFunc(near, func(l line) bool { return strings.Contains(l.raw, "|") }) &&
		slices.ContainsFunc(near, func(l line) bool { return lacksRule(l.words) })
}

// dropRuleMarks leaves the line's words with single spaces between them.
func (l *line) dropRuleMarks() {
	var kept model.Passage
	for _, w := range l.words {
		if rest := withoutRuleMarks(w.Text); rest != "" {
			w.Text, w.End = rest, w.End-(len(w.Text)-len(rest))
			kept = append(kept, w)
		}
	}
	if len(kept) > 0 && hasRuleMark(l) {
		kept[len(kept)-1].LineEnd = true
		l.words, l.columns, l.moved = nil, nil, true
		l.add(kept)
	}
}
