package text

import (
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// bodyCells returns the rows of the lines from the given one on. A line without
// values ends the label above it, begins the one below, or titles a group.
func (t *spaced) bodyCells(from int) (rows [][]grid.Cell) {
	room := 0 // the width of the labels' column
	for i := from; i < t.to; i++ {
		room = max(room, lex.Width(t.label(i)))
	}
	var pending model.Passage
	item := false // pending is a lettered item, which runs up to its price
	for i := from; i < t.to; i++ {
		l := &t.lines[i]
		switch {
		case t.rows[i] != nil:
			cells := t.place(*t.rows[i])
			_, n := l.opening() // stays first, on whichever line it stands
			if n = min(n, len(cells[0].Text)); lex.Cites(pending) && !l.position {
				n = 0
			}
			cells[0].Text = join(cells[0].Text[:n], pending, cells[0].Text[n:])
			rows, pending, item = append(rows, cells), nil, false
		case pending == nil && i > from && t.trails(i):
			t.appendTo(rows[len(rows)-1], l)
		default:
			item = item || pending == nil && t.isItem(i)
			pending = append(pending, l.words...)
			if i+1 == t.to || !t.wraps(i, room, item) {
				rows, pending, item = append(rows, []grid.Cell{{Text: pending}}), nil, false
			}
		}
	}
	return rows
}

// label returns the words of line i that are in the first column.
func (t *spaced) label(i int) model.Passage {
	switch r := t.rows[i]; {
	case r == nil:
		return t.lines[i].words
	case len(r.keys) == 0:
		return nil
	default:
		return r.keys[0].words
	}
}

// hangsFrom reports whether line i is indented to the word after the clause
// number of another line.
func (t *spaced) hangsFrom(i, numbered int) bool {
	l := &t.lines[numbered]
	return t.aligned && l.number() != "" && len(l.words) > 1 && t.lines[i].number() == "" && t.lines[i].indent() == l.columns[1].from
}

// isItem reports whether line i opens an item that has one row of values. With
// several it is their title, and so it is if a decimal number stands above a label.
func (t *spaced) isItem(i int) bool {
	number := t.lines[i].number()
	if number == "" {
		return false
	}
	rows, bare := 0, false
	for i++; i < t.to && rows < 2 && t.lines[i].number() == ""; i++ {
		if t.rows[i] != nil {
			rows, bare = rows+1, t.isBare(i)
		}
	}
	return rows == 1 && (bare || clause.Depth(number) == 0)
}

// wraps reports whether the label on line i goes on in the next line.
func (t *spaced) wraps(i, room int, item bool) bool {
	const narrowest = 28 // a column narrower than this shows no line to be full
	label, next := t.lines[i].words, t.label(i+1)
	switch {
	case t.isBare(i + 1), unfinished(label) && t.rows[i+1] != nil && t.hangsFrom(i, i+1):
		return true
	case t.splitsLabel(i + 1):
		return true
	case t.lines[i+1].role == bullet, t.lines[i+1].number() != "" && !lex.Cites(label), lex.EndsSentence(label):
		return false
	case item, unfinished(label), next[0].Text[0] == '(':
		return true
	case strings.HasSuffix(lex.Last(label), ":"), t.lines[i+1].afterBlank:
		return false
	}
	full := room >= narrowest && lex.Width(label)+1+lex.Width(next[:1]) > room
	return full && !lex.IsUpper(next[0].Text)
}

// isBare reports whether line i is a row without a label. Its prices stand at the
// end or at half the height of a label that has several lines.
func (t *spaced) isBare(i int) bool {
	if i < 0 || i >= len(t.rows) || t.rows[i] == nil {
		return false
	}
	r, label := t.rows[i], t.label(i)
	if _, n := t.lines[i].opening(); n > 0 && n == len(label) {
		return r.aligned && r.count(lex.Money) > 0
	}
	return len(label) == 0 || r.unlabelled() && i > 0 && t.rows[i-1] == nil && len(taxHeads(t.lines[i-1].words)) == 0 && (len(label) == 1 || label[0].Text == "lfd." || t.lines[i].indent() >= deepIndent)
}

// splitsLabel reports whether the number of row i stands inside its label, which
// begins on the line above. OCR reads a number at half the label's height so.
func (t *spaced) splitsLabel(i int) bool {
	_, n := t.lines[i].opening()
	above := &t.lines[i-1]
	if t.rows[i] == nil || n == 0 || clause.Depth(t.lines[i].number()) < 2 || above.number() != "" || !lex.IsUpper(above.words[0].Text) {
		return false
	}
	return unfinished(above.words) || !t.aligned && strings.HasPrefix(lex.At(t.label(i), n), "(")
}

// titlesGroup reports whether the rows after line i are indented under it, or
// are the first with a bullet.
func (t *spaced) titlesGroup(i int) bool {
	if i+1 == len(t.lines) || t.rows[i+1] == nil || t.isBare(i+1) {
		return false
	}
	above, l, next := &t.lines[i-1], &t.lines[i], &t.lines[i+1]
	if next.role == bullet {
		return above.role != bullet && l.indent() <= above.indent()
	}
	return t.aligned && next.indent() > l.indent() && next.number() == "" && l.indent() <= above.indent()
}

// trails reports whether line i, which has no values, completes the row above it.
func (t *spaced) trails(i int) bool {
	l, above := &t.lines[i], i-1
	if l.role != plain || l.afterBlank && (!t.aligned || !unfinished(t.label(above))) || l.afterBreak || l.afterRule || l.number() != "" ||
		strings.HasSuffix(lex.Last(l.words), ":") || lex.HasAmount(l.words) || lex.OpensFootnote(l.words) {
		return false
	}
	owner := above // the row's own line
	if t.rows[owner] == nil {
		if owner--; owner < 0 || t.rows[owner] == nil {
			return false
		}
	}
	label := t.label(above)
	switch {
	case t.isBare(above) && t.aligned:
		return !t.isBare(i+1) && !lex.EndsSentence(l.words)
	case t.isBare(i + 1), lex.EndsSentence(l.words):
		return false
	case lex.Hyphenated(label), t.aligned && unfinished(label) && !lex.OneOf(lex.Last(label), " von ab bis "), l.words[0].Text[0] == '(':
		return true
	case isSentence(l.words), t.titlesGroup(i):
		return false
	case t.aligned && (len(l.segments()) > 2 || l.indent() > t.lines[above].indent()+20):
		// A caption is centred above the next header.
		return len(taxHeads(l.words)) < 2 && (i+1 == len(t.lines) || len(taxHeads(t.lines[i+1].words)) < 2)
	case t.hangsFrom(i, owner):
		// Under a hanging number, but not the next of that number's rows.
		return i+1 == len(t.lines) || t.rows[i+1] == nil || t.lines[i+1].number() != ""
	}
	// A small letter may as well begin the next label, if that has one too.
	beginsNext := i+1 < t.to && (unfinished(l.words) || lex.IsLower(lex.At(t.label(i+1), 0)) && t.lines[i+1].number() == "" && !t.aligned)
	return lex.IsLower(l.words[0].Text) && !beginsNext && t.rows[above] != nil
}

// appendTo adds the words of a trailing line to the cells that they continue.
func (t *spaced) appendTo(cells []grid.Cell, l *line) {
	add := func(x int, words model.Passage) {
		x = min(x, len(cells)-1)
		cells[x].Text = continueCell(join(cells[x].Text), words)
	}
	if c, ok := t.placer.(*columns); ok {
		for _, p := range l.pieces() {
			add(c.nearest(p.extent, 0), p.words)
		}
		return
	}
	// After a bare key, "je WE" is said of the figure next to it.
	if lex.KindOf(cells[0].Text) == lex.Bare && lex.OneOf(l.words[0].Text, " je pro ") {
		add(1, l.words)
		return
	}
	add(0, l.words)
}

// labelStart returns the line on which the label of a table's first row begins,
// when no header shows where the table does.
func (t *spaced) labelStart(first int) int {
	start := first
	for i := first - 1; i >= max(0, first-maxBetween) && (t.lines[start].number() == "" || t.isBare(start)); i-- {
		l := &t.lines[i]
		if !l.flows() || t.rows[i] != nil || lex.EndsSentence(l.words) {
			break
		}
		if t.isItem(i) {
			return i
		}
		if start == i+1 && !t.lines[start].afterBlank && (unfinished(l.words) || t.isBare(start)) {
			start = i
		} else if l.number() != "" {
			break
		}
	}
	// The end of a paragraph is better left in it.
	if start > 0 && start < first && !t.lines[start].afterBlank && t.lines[start].number() == "" && isSentence(t.lines[start-1].words) && !lex.EndsSentence(t.lines[start-1].words) {
		return first
	}
	return start
}
