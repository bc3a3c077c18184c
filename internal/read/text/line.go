package text

import (
	"slices"
	"strings"
	"unicode/utf8"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A line is a line of the file that is not blank. What was between it and the
// line before is kept in its flags.
type line struct {
	words   model.Passage
	columns []extent // where each word stands

	role  role
	level int           // of a heading
	bold  bool          // wholly
	cells [][]grid.Cell // of a table in HTML

	position bool // the first word numbers a row or group of a price list

	afterBlank bool
	afterRule  bool
	afterBreak bool // the first line of a page
	aboveRule  bool

	// The line as it stands in the file, for cutting it at tabs and pipes.
	raw    string
	offset int
	moved  bool // words were taken from it or added, so raw is not all of it
}

// role is what a line's own markup says it is.
type role int

const (
	plain role = iota
	bullet
	heading
	formula
	markupTable
)

const (
	digits = "0123456789"
	// deepIndent is the column from which on a word is too far right to open a label.
	deepIndent = 20
)

// An extent is a range of character columns.
type extent struct{ from, to int }

func (e extent) overlap(o extent) int { return min(e.to, o.to) - max(e.from, o.from) }

func (l *line) indent() int { return l.columns[0].from }
func (l *line) end() int    { return l.columns[len(l.columns)-1].to }

// flows reports whether the line's markup leaves its part open.
func (l *line) flows() bool { return l.role == plain || l.role == bullet }

// number returns the clause number that opens the line.
func (l *line) number() string {
	number, _ := l.opening()
	return number
}

// opening returns that number and how many words it takes up.
func (l *line) opening() (number string, words int) {
	if l.position {
		return strings.TrimSuffix(l.words[0].Text, "."), 1
	}
	return clause.Number(l.words)
}

// measure finds the columns of the words in the raw line.
func (l *line) measure() {
	l.columns = make([]extent, len(l.words))
	at, column := 0, 0
	advance := func(offset int) int {
		for to := min(offset-l.offset, len(l.raw)); at < to; at++ {
			if l.raw[at] == '\t' {
				column += 8 - column%8
			} else if utf8.RuneStart(l.raw[at]) {
				column++
			}
		}
		return column
	}
	for i, w := range l.words {
		l.columns[i] = extent{advance(w.Start), advance(w.End)}
	}
}

// add sets words at the end of the line, each a space from the last.
func (l *line) add(words model.Passage) {
	for _, w := range words {
		from := 0
		if len(l.columns) > 0 {
			from = l.end() + 1
		}
		l.words = append(l.words, w)
		l.columns = append(l.columns, extent{from, from + utf8.RuneCountInString(w.Text)})
	}
}

// extend makes the next line the rest of this one.
func (l *line) extend(next *line) {
	l.words, l.moved = slices.Clone(l.words), true
	l.words[len(l.words)-1].LineEnd = false
	l.add(next.words)
}

// A piece is a part of a line that may become a cell.
type piece struct {
	words model.Passage
	extent
}

func (l *line) piece(from, to int) piece {
	return piece{l.words[from:to:to], extent{l.columns[from].from, l.columns[to-1].to}}
}

// wideGap reports whether more than one space stands before word i. Markup
// between two words takes up columns too, and is no gap.
func (l *line) wideGap(i int) bool {
	from, to := l.words[i-1].End-l.offset, l.words[i].Start-l.offset
	if l.columns[i].from-l.columns[i-1].to < 2 || from < 0 || from > to || to > len(l.raw) {
		return false
	}
	between := l.raw[from:to]
	return strings.Contains(between, "  ") || strings.ContainsAny(between, "\t.…")
}

// segments cuts the line at its wide gaps, and returns the index of each part's
// first word, and then the number of words.
func (l *line) segments() []int {
	cuts := []int{0}
	for i := 1; i < len(l.words); i++ {
		if !l.wideGap(i) {
			continue
		}
		before, word := l.words[cuts[len(cuts)-1]:i], l.words[i].Text
		_, numbered := l.opening()
		switch last := lex.Last(before); {
		case i == numbered && lex.KindOf(l.words[i:i+1]) == lex.None && (!l.ownColumn(i) || l.position && l.columns[i].from < deepIndent):
		case last == "x", last == "×": // "3 x   50 A"
		case len(before) == 1 && isSign(last) && lex.KindOf(l.words[i:i+1]) == lex.Money && (l.signLeads() || i+1 == len(l.words)): // "EUR    2,20"
		case isSign(word) && len(cuts) > 1 && len(before) <= 2 && lex.Values(before) != nil && lex.KindOf(before[len(before)-1:]) != lex.None && !lex.IsCurrency(last) && !l.signLeads(): // "2,20    EUR"
		default:
			cuts = append(cuts, i)
		}
	}
	return append(cuts, len(l.words))
}

// signLeads reports whether the line writes its last amount as "EUR 2,20".
func (l *line) signLeads() bool {
	return isSign(lex.At(l.words, len(l.words)-2)) && lex.KindOf(l.words[len(l.words)-1:]) == lex.Money
}

// pieces returns the parts of the line between its wide gaps.
func (l *line) pieces() []piece {
	cuts := l.segments()
	pieces := make([]piece, len(cuts)-1)
	for i := range pieces {
		pieces[i] = l.piece(cuts[i], cuts[i+1])
	}
	return pieces
}

// ownColumn reports whether what looks like a clause number is a column of
// its own, being followed by a gap too wide for a hanging indent.
func (l *line) ownColumn(i int) bool { return l.columns[i].from-l.columns[i-1].to > 8 }

// isSign reports whether the word is the euro without a unit.
func isSign(word string) bool { return lex.IsCurrency(word) && !strings.Contains(word, "/") }

// join returns the passages as one, in new memory.
func join(parts ...model.Passage) model.Passage {
	var p model.Passage
	for _, part := range parts {
		p = append(p, part...)
	}
	return p
}
