package text

import (
	"strings"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A stack is a column of prices that OCR took for a column of the page, and so
// read after the text beside and below it: its head, and a price on each line.
type stack struct {
	head  model.Passage
	cents []int64
}

// stackReach is how many lines above a stack its table may be: about two pages.
const stackReach = 160

// reattachStacks puts each stack back at the end of the lines of its table. A
// stack that fits no table, or more than one, stays where it is.
func reattachStacks(lines []line) []line {
	kept := lines[:0]
	for i := 0; i < len(lines); i++ {
		s := stackAt(lines, i)
		above := kept[max(0, len(kept)-stackReach):]
		target := -1
		if len(s.cents) > 1 {
			target = s.home(above)
		}
		if target < 0 {
			kept = append(kept, lines[i])
			continue
		}
		for k := range len(s.cents) + 1 {
			above[target+k].extend(&lines[i+k])
		}
		i += len(s.cents)
	}
	return kept
}

func stackAt(lines []line, head int) stack {
	s := stack{head: lines[head].words}
	for i := head + 1; i < len(lines) && len(s.cents) < stackReach && lex.KindOf(lines[i].words).IsPrice(); i++ {
		if i == head+1 && !isColumnHead(lines[head].words) {
			break
		}
		values := lex.Values(lines[i].words)
		s.cents = append(s.cents, values[len(values)-1].Cents)
	}
	return s
}

// home returns the header line of the one table among the lines that the stack
// fits, or -1.
func (s stack) home(lines []line) int {
	found := -1
	for i := range len(lines) - len(s.cents) {
		if !lines[i].flows() || !s.fitsRows(lines[i:]) && !s.fitsLabels(lines[i:]) {
			continue
		}
		// Under another stack, the keys of its table are a column of their own.
		if found >= 0 || i > 0 && lex.KindOf(lines[i-1].words) == lex.Quantity && lex.KindOf(lines[i+1].words) == lex.Quantity {
			return -1
		}
		found = i
	}
	return found
}

// fitsRows reports whether the lines open with a header that lacks the stack's
// head, and as many rows as it has prices. Gross prices must follow from the net.
func (s stack) fitsRows(lines []line) bool {
	n := len(s.cents)
	if !mayEndInValue(lines[1].words) || lex.HasAmount(lines[0].words) {
		return false
	}
	_, heads := splitTaxHeads(lines[0].words)
	if heads == nil || strings.Contains(lines[0].words.String(), s.head.String()) {
		return false
	}
	// A stack either completes a pair of net and gross, or opens one.
	pairs := len(heads)%2 == 1
	if pairs && isGross(heads[len(heads)-1]) == isGross(s.head) {
		return false
	}
	taxed, misfits := 0, 0
	for k, cents := range s.cents {
		at, values := trailingPrices(lines[k+1].words)
		if at == 0 || len(values) != len(heads) {
			return false
		}
		switch other := values[len(values)-1].Cents; {
		case lex.Taxed(other, cents), lex.Taxed(cents, other):
			taxed++
		case other != cents && cents != 0:
			misfits++
		}
	}
	if n+1 < len(lines) {
		if at, values := trailingPrices(lines[n+1].words); at > 0 && len(values) == len(heads) {
			return false
		}
	}
	// One pair in five may be misread or misprinted.
	return !pairs || taxed > 0 && misfits*5 <= n
}

// fitsLabels reports whether the lines open with the head of a column of labels,
// and exactly as many labels as the stack has prices. No arithmetic can confirm
// this, so the list must plainly end there, and no label may wrap.
func (s stack) fitsLabels(lines []line) bool {
	isLabelLine := func(l line) bool {
		return l.flows() && len(l.words) <= 12 && !lex.EndsSentence(l.words) && !lex.HasAmount(l.words) &&
			!unfinished(l.words) && !strings.HasSuffix(lex.Last(l.words), ":") && !isColumnHead(l.words) && !isSentence(l.words)
	}
	n, head := len(s.cents), lines[0].words
	if !isSign(lex.Last(head)) && (len(head) > 1 || !isLabelHead(head[0].Text)) || !isLabelLine(lines[0]) {
		return false
	}
	for _, l := range lines[1 : n+1] {
		if !isLabelLine(l) || isSectionTitle(&l) {
			return false
		}
	}
	return n+1 == len(lines) || !isLabelLine(lines[n+1]) && lines[n+1].afterBlank || isSectionTitle(&lines[n+1])
}

func isSectionTitle(l *line) bool {
	if number := l.number(); number != "" {
		return !strings.ContainsAny(number, ".)") && l.afterBlank
	}
	return len(l.words) == 1 && lex.OneOf(l.words[0].Text, " strom gas erdgas wasser trinkwasser wärme fernwärme allgemeines hinweis hinweise umsatzsteuer inkrafttreten ")
}
