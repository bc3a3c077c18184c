package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A spaced is a table that has only spaces between its cells, be they aligned
// or single. It is found by its rows, the lines that end in values. The lines
// between and above them are labels that wrap, titles of groups, and headers.
type spaced struct {
	lines    []line
	rows     []*row // for each line, or nil
	from, to int    // the lines that it has so far
	body     []row
	aligned  bool
	placer
}

// A placer decides which column a cell belongs to.
type placer interface {
	// place returns the row's cells, one for each column.
	place(r row) []grid.Cell
	// header returns the line's cells, or nil if it is no header. Below is the
	// header row under it, if there is one.
	header(l *line, below []grid.Cell) []grid.Cell
}

// maxBetween is the most lines without values that a table goes on across.
const maxBetween = 4

func spacedTables(lines []line) (tables []table) {
	rows := make([]*row, len(lines))
	for i := len(lines) - 1; i >= 0; i-- {
		if r, ok := splitRow(&lines[i]); ok && !inSentence(lines, rows, i, r) {
			rows[i] = &r
		}
	}
	dropLoneFigures(lines, rows)
	free := 0
	for i := 0; i < len(lines); i++ {
		if rows[i] == nil {
			continue
		}
		t := spaced{lines: lines[free:], rows: rows[free:], from: i - free, to: i - free + 1}
		t.extend()
		i = free + t.to - 1
		if cells := t.cells(); cells != nil {
			tables = append(tables, table{free + t.from, free + t.to, splitUnits(cells)})
			free += t.to
			i = free - 1
		}
	}
	return tables
}

// inSentence reports whether line i only ends in a value because a sentence
// wraps there.
func inSentence(lines []line, rows []*row, i int, r row) bool {
	if r.aligned || len(r.values) > 1 && len(taxHeads(r.values[0].words)) == 0 {
		return false
	}
	if i+1 == len(lines) || rows[i+1] != nil || lines[i+1].role != plain || lines[i+1].number() != "" || lex.OpensFootnote(lines[i+1].words) {
		return false
	}
	next := lines[i+1].words
	goesOn := lex.EndsSentence(next) || isSentence(next)
	return goesOn && (!lex.IsUpper(next[0].Text) && !lines[i+1].afterBlank || isSentence(lines[i].words) && len(r.keys) > 0 && lex.IsLower(lex.Last(r.keys[0].words)))
}

// dropLoneFigures takes back the rows that have words for a label and no price,
// unless their neighbours are built alike. "Anschluss bis 100 A" is a title.
func dropLoneFigures(lines []line, rows []*row) {
	weak := func(i int) bool {
		r := rows[i]
		if r == nil || r.aligned || r.count(lex.Money)+r.count(lex.NoPrice) > 0 {
			return false
		}
		if i > 0 && rows[i-1] != nil && !rows[i-1].aligned && len(rows[i-1].values) == len(r.values) && isFurther(r.keys[0].words) {
			return false
		}
		// "über 63 A bis 125 A" ends a label, below or above its prices.
		endsLabel := i > 0 && rows[i-1] != nil && rows[i-1].aligned || i+1 < len(rows) && rows[i+1] != nil && rows[i+1].unlabelled()
		return endsLabel || lex.KindOf(r.keys[0].words) == lex.None
	}
	for i := 0; i < len(rows); {
		if !weak(i) {
			i++
			continue
		}
		n, end := len(rows[i].values), i+1
		for end < len(rows) && weak(end) && len(rows[end].values) == n && !isSentence(lines[end].words) {
			end++
		}
		transposed := n >= 3 && (end-i > 1 || end < len(rows) && rows[end] != nil && len(rows[end].values) == n)
		if !transposed && (end-i < 3 || lines[i].number() != "" || lines[i].role == bullet) {
			clear(rows[i:end])
		}
		i = end
	}
}

// isFurther reports whether the label is that of a last row for all further keys.
func isFurther(label model.Passage) bool {
	return len(label) <= 4 && slices.ContainsFunc(label, func(w model.Word) bool { return strings.HasPrefix(w.Text, "weitere") })
}

// extend takes in the rows below the first, for as long as they are one table.
func (t *spaced) extend() {
	first := t.rows[t.from]
	t.body = []row{*first}
	numbered := t.isNumbered()
	for {
		next := t.to
		for next < len(t.lines) && t.rows[next] == nil && next-t.to <= maxBetween {
			next++
		}
		if next == len(t.lines) || t.rows[next] == nil || !t.bridges(next, numbered) {
			break
		}
		t.body, t.to = append(t.body, *t.rows[next]), next+1
	}
	aligned := 0
	for _, r := range t.body {
		if r.aligned {
			aligned++
		}
	}
	t.aligned = aligned*2 > len(t.body)
}

// isNumbered reports whether the first row has a clause number, or a line
// between it and its header has.
func (t *spaced) isNumbered() bool {
	numbered := clause.Depth(t.lines[t.from].number()) > 0
	titled := false
	for i := t.from - 1; i >= max(0, t.from-maxBetween-1) && !numbered; i-- {
		titled = titled || clause.Depth(t.lines[i].number()) > 0
		numbered = t.lines[i].position && t.isBare(t.from)
		if _, heads := splitTaxHeads(t.lines[i].words); len(heads) > 1 || t.body[0].aligned && len(t.lines[i].segments()) > 2 {
			numbered = numbered || titled
		}
	}
	return numbered
}

// bridges reports whether the table goes on to the row at next, across the lines
// before it. A table whose rows are numbered holds its numbered titles too.
func (t *spaced) bridges(next int, numbered bool) bool {
	last, r := t.body[len(t.body)-1], t.rows[next]
	priced := func(r row) bool { return r.count(lex.Money) > 0 }
	apart := next > t.to || t.lines[next].afterBlank
	if apart && (last.aligned != r.aligned && len(last.values) != len(r.values) || priced(last) != priced(*r) && (!r.aligned || len(r.values) != len(last.values)) && r.count(lex.NoPrice)+last.count(lex.NoPrice) == 0) {
		return false
	}
	// A clause that names its own net and gross is not under the table's header.
	if t.lines[next].number() != "" && len(r.values) < len(last.values) && len(taxHeads(r.values[0].words)) > 1 {
		return false
	}
	for i := t.to; i <= next; i++ {
		l := &t.lines[i]
		if l.afterBreak && last.aligned { // each page has its own columns
			return false
		}
		if i == next {
			break
		}
		following := &t.lines[i+1]
		wraps := unfinished(l.words) || l.number() != "" && clause.Depth(l.number()) == 0 || lex.IsLower(l.words[0].Text) || unfinished(t.label(i-1))
		switch {
		case !l.flows(), t.isHeader(i), lex.HasAmount(l.words), lex.OpensFootnote(l.words), lex.IsFormula(l.words), isGlued(l.words):
			return false
		case numbered && last.aligned, l.position && (t.lines[next].position || t.lines[next].number() != "" || t.isBare(next)):
		case lex.EndsSentence(l.words), lex.Width(l.words) > 100:
			return false
		case clause.Depth(l.number()) > 0 && (!numbered && !unfinished(l.words) && len(t.label(i+1)) > 0 || following.afterBlank):
			return false
		case following.afterBlank && l.afterBlank && !wraps:
			return false
		}
	}
	return true
}

// isHeader reports whether a line between rows begins a new table.
func (t *spaced) isHeader(i int) bool {
	l := &t.lines[i]
	if _, heads := splitTaxHeads(l.words); heads != nil {
		return true
	}
	last := t.body[len(t.body)-1]
	if !l.afterBlank && !l.afterBreak {
		return false
	}
	if last.aligned {
		return len(l.segments()) > 2 || l.indent() >= last.values[0].from
	}
	return newOrder(t.body[len(t.body)-1:]).header(l, nil) != nil
}

// cells returns the table's rows, or nil if the evidence is too thin for a table.
func (t *spaced) cells() [][]grid.Cell {
	openers := t.takeCentred()
	t.placer = newOrder(t.body)
	if t.aligned {
		if c := newColumns(t.body, t.lines[max(0, t.from-maxBetween):t.from]); c != nil {
			t.placer = c
		}
	}
	firstRow := t.from
	header, bodyFrom := t.findHeader()
	if header == nil && !t.convincing() {
		return nil
	}
	if openers != nil {
		for y, cells := range header {
			header[y] = append(make([]grid.Cell, len(openers[0])), cells...)
		}
		if bodyFrom > 0 { // the lines between header and rows
			for _, l := range t.lines[bodyFrom:firstRow] {
				header = append(header, []grid.Cell{{Text: l.words}})
			}
		}
		for y, r := range t.body {
			header = append(header, append(openers[y], t.place(r)...))
		}
		return header
	}
	if header == nil {
		bodyFrom = t.labelStart(firstRow)
		t.from = bodyFrom
	}
	for t.to < len(t.lines) && t.rows[t.to] == nil && t.trails(t.to) {
		t.to++
	}
	if t.endsPageWithTitle() {
		t.to++
	}
	return append(header, t.bodyCells(bodyFrom)...)
}

// endsPageWithTitle reports whether the title of a group, whose rows are on the
// next page, follows the last of the table's numbered rows.
func (t *spaced) endsPageWithTitle() bool {
	if t.to+1 >= len(t.lines) || !t.lines[t.to+1].afterBreak || t.rows[t.to] != nil {
		return false
	}
	l := &t.lines[t.to]
	return l.role == plain && !l.afterBlank && l.number() != "" && t.lines[t.to-1].number() != "" && t.isHeader(t.to+1)
}

// convincing reports whether the rows make a table without a header.
func (t *spaced) convincing() bool {
	rows := 0
	for i := t.from; i < t.to; i++ {
		r := t.rows[i]
		if r == nil || len(r.keys) == 0 {
			continue
		}
		if money := r.count(lex.Money); r.aligned && money > 0 || money > 1 && len(taxHeads(r.values[0].words)) == 0 {
			return true
		}
		// "Mahnung: 4,00 €" and a bulleted price read well as they are.
		if len(r.values) > r.count(lex.NoPrice) && (r.aligned || t.lines[i].role == plain && !isSentence(t.lines[i].words) && !strings.HasSuffix(lex.Last(r.keys[0].words), ":")) {
			rows++
		}
	}
	return rows > 1
}
