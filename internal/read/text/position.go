package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// positionReach is the most lines from one position number to the next.
const positionReach = 8

// markPositions finds the numbers of a price list's rows and groups that only
// their neighbours show to be such: "110", "A5" or "B". A number on a line of
// its own is joined to the label after it.
func markPositions(lines []line) []line {
	markHundreds(lines)
	markLetters(lines)
	for i := range lines {
		l := &lines[i]
		if l.role == plain && (isPositionCell(l) || headsPositions(lines, i)) && pricedWithin(lines, i) {
			l.position = true
		}
	}
	kept := lines[:0]
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		// A series of lone numbers is a column that was read apart from its labels.
		inSeries := len(kept) > 0 && kept[len(kept)-1].position && len(kept[len(kept)-1].words) == 1
		if l.position && len(l.words) == 1 && !inSeries && i+1 < len(lines) && takesPosition(&lines[i+1]) {
			i++
			l.extend(&lines[i])
		}
		kept = append(kept, l)
	}
	return kept
}

func pricedWithin(lines []line, from int) bool {
	return slices.ContainsFunc(lines[from:min(len(lines), from+positionReach)], func(l line) bool { return endsInPrice(l.words) })
}

// isPositionCell reports whether the line opens with a number that has a line
// or a column to itself.
func isPositionCell(l *line) bool {
	if len(l.words) > 1 && !l.ownColumn(1) {
		return false
	}
	word := l.words[0].Text
	return !strings.HasSuffix(word, ")") && strings.ContainsAny(word, digits) && lex.KindOf(l.words[:1]) == lex.None &&
		(clause.Alone(l.words[:1]) || lex.IsUpper(word) && clause.Alone(model.Passage{{Text: word + "."}}))
}

// headsPositions reports whether line i opens with the "B" of a "B1" below it,
// or the "2" of a "2.1".
func headsPositions(lines []line, i int) bool {
	word := lines[i].words[0].Text
	if len(word) > 2 || !lex.IsUpper(word) && strings.Trim(word, digits) != "" || lex.HasAmount(lines[i].words) {
		return false
	}
	return slices.ContainsFunc(lines[i+1:min(len(lines), i+4)], func(l line) bool {
		rest, ok := strings.CutPrefix(l.words[0].Text, word)
		return ok && (rest == ".1" || rest == "1" && lex.IsUpper(word)) && (len(l.words) == 1 || endsInPrice(l.words))
	})
}

// markHundreds marks rising series of three-digit numbers. Fuse sizes rise too,
// but no labels follow them.
func markHundreds(lines []line) {
	var series []int
	labelled, priced := 0, 0
	flush := func() {
		if len(series) >= 3 && labelled*2 > len(series) && priced >= 2 {
			for _, i := range series {
				lines[i].position = true
			}
		}
		series, labelled, priced = nil, 0, 0
	}
	for i := range lines {
		l := &lines[i]
		if len(series) > 0 && endsInPrice(l.words) {
			priced++
		}
		word, next := l.words[0].Text, lex.At(l.words, 1)
		if len(word) != 3 || strings.Trim(word, digits) != "" || l.role != plain || next != "" && !l.wideGap(1) && lex.KindOf(l.words[:2]) != lex.None {
			continue
		}
		if n := len(series) - 1; n >= 0 && (i-series[n] > 2*positionReach || word <= lines[series[n]].words[0].Text) {
			flush()
		}
		if next == "" && i+1 < len(lines) {
			next = lines[i+1].words[0].Text
		}
		if series = append(series, i); lex.IsUpper(next) && len(next) > 3 && !lex.IsUnit(next) && !lex.IsCurrency(next) {
			labelled++
		}
	}
	flush()
}

// markLetters marks the titles that count from "A" to at least "C" and have
// prices under them.
func markLetters(lines []line) {
	var series []int
	for i := range lines {
		l := &lines[i]
		if len(l.words[0].Text) != 1 || !lex.IsUpper(lex.At(l.words, 1)) || l.role != plain || lex.HasAmount(l.words) || lex.EndsSentence(l.words) {
			continue
		}
		if l.words[0].Text == "A" {
			series = nil
		}
		if int(l.words[0].Text[0]) != 'A'+len(series) {
			continue
		}
		if series = append(series, i); len(series) >= 3 {
			for _, at := range series[len(series)-3:] {
				lines[at].position = pricedWithin(lines, at)
			}
		}
	}
}

// isGroupTitle reports whether the line is the whole title of a group of positions.
func isGroupTitle(l *line) bool {
	return l.position && len(l.words) > 1 && len(l.words[0].Text) == 1 && lex.IsUpper(l.words[0].Text) && !unfinished(l.words)
}

func takesPosition(l *line) bool {
	return l.role == plain && !l.afterBreak && l.number() == "" && len(l.segments()) == 2 && lex.Values(l.words) == nil && !isColumnHead(l.words) && !lex.IsCurrency(l.words[0].Text)
}
