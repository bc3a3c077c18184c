package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// findHeader looks above the first row for header lines. It moves the table's
// start to them, and returns their rows and the line after them.
func (t *spaced) findHeader() (header [][]grid.Cell, bodyFrom int) {
	for i := t.from - 1; i >= max(0, t.from-maxBetween) && !t.lines[i+1].afterBlank && !t.aligned; i-- {
		if cells := wrappedHeader(t.lines[i:t.from], len(t.body[0].pieces())); cells != nil {
			bodyFrom, t.from = t.from, i
			return [][]grid.Cell{cells}, bodyFrom
		}
	}
	for i := t.from - 1; i >= max(0, t.from-maxBetween-1) && t.lines[i].flows() && t.rows[i] == nil; i-- {
		l := &t.lines[i]
		cells, top := t.headerEndingAt(i, nil)
		if cells != nil {
			t.from = top
			header = t.headerAbove(cells)
			t.takeCorner(header)
			return header, i + 1
		}
		// A title right under a header opens the table's first group.
		section := clause.Depth(l.number()) == 1 && !l.position && (l.afterBlank || i == 0 || len(taxHeads(t.lines[i-1].words)) < 2)
		if lex.EndsSentence(l.words) || !t.aligned && (section || strings.HasSuffix(lex.Last(l.words), ":") && isSentence(l.words)) {
			break
		}
	}
	return nil, 0
}

// headerEndingAt returns the row of a header that ends on line i, and its first
// line. With single spaces, a head that wraps breaks the header's line.
func (t *spaced) headerEndingAt(i int, below []grid.Cell) (cells []grid.Cell, top int) {
	const tallest = 6
	if cells = t.header(&t.lines[i], below); cells != nil || t.aligned {
		return cells, i
	}
	if below == nil && !isColumnHead(t.lines[i].words) && !isMeasure(lex.Last(t.lines[i].words)) {
		return nil, i
	}
	for top = i - 1; top >= max(0, i-tallest) && t.isHeadPart(top) && t.isHeadPart(i) && !t.lines[top+1].afterBlank; top-- {
		var whole line
		for _, l := range t.lines[top : i+1] {
			whole.add(l.words)
		}
		if below == nil && len(taxHeads(whole.words)) < 2 {
			continue
		}
		if cells = t.header(&whole, below); cells != nil {
			return cells, top
		}
	}
	return nil, i
}

func (t *spaced) isHeadPart(i int) bool {
	l := &t.lines[i]
	return l.role == plain && t.rows[i] == nil && len(l.words) <= 6 && l.number() == "" && !lex.EndsSentence(l.words) &&
		!strings.HasSuffix(lex.Last(l.words), ":")
}

// headerAbove returns the rows of the header that ends in the table's first
// line, and moves the table's start to them.
func (t *spaced) headerAbove(lowest []grid.Cell) [][]grid.Cell {
	header := [][]grid.Cell{lowest}
	for i := t.from - 1; i >= 0 && len(header) < maxBetween && t.lines[i].flows() && t.rows[i] == nil; i-- {
		if t.lines[i+1].afterBlank && t.aligned && groupsIn(lowest[1:]) == 1 || !t.aligned && len(header) == 2 {
			break
		}
		cells, top := t.headerEndingAt(i, lowest)
		if cells == nil {
			// The head of the labels may stand at half the header's height.
			if !t.aligned || i == 0 || i != t.from-1 || len(t.lines[i].words) > 6 || t.lines[i].number() != "" || strings.HasSuffix(lex.Last(t.lines[i].words), ":") {
				break
			}
			continue
		}
		if i < t.from-1 {
			cells[0].Text = join(cells[0].Text, t.lines[i+1].words)
		}
		header, t.from, i = append(header, cells), top, top
	}
	slices.Reverse(header)
	return header
}

// takeCorner fills a blank head of the labels from the lines above the header,
// if they say what the rows count: "Trassenlänge", "Pos. Leistung".
func (t *spaced) takeCorner(header [][]grid.Cell) {
	if t.aligned || slices.ContainsFunc(header, func(cells []grid.Cell) bool { return len(cells[0].Text) > 0 }) {
		return
	}
	first := t.body[0].keys
	counts := len(first) > 0 && lex.Values(first[0].words) != nil
	var corner model.Passage
	for i := t.from - 1; i >= max(0, t.from-2) && t.isHeadPart(i) && !t.lines[i+1].afterBlank; i-- {
		words := t.lines[i].words
		if corner = join(words, corner); counts && namesKeys(lex.Last(words)) || len(words) > 1 && labelHeads(words) == len(words) {
			header[0][0].Text, t.from = corner, i
			return
		}
	}
}

// namesKeys reports whether the word may head a column of counts or sizes.
func namesKeys(word string) bool {
	word = strings.ToLower(word)
	return lex.IsUnit(word) || strings.HasSuffix(word, "länge") || strings.HasSuffix(word, "sicherung") || strings.HasSuffix(word, "leistung")
}

// labelHeads counts the words that open a header as heads of its labels.
func labelHeads(p model.Passage) (n int) {
	for n < len(p) && isLabelHead(p[n].Text) {
		n++
	}
	return n
}
