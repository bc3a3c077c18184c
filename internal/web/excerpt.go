package web

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"navatlas/internal/catalog"
	"navatlas/model"
)

// A span is a range of bytes in a document's source text.
type span struct{ start, end int }

func (s span) overlaps(o span) bool { return s.start < o.end && o.start < s.end }

// A sourceText is a document's text as it stands, with what is to be shown in it.
type sourceText struct {
	source  string
	lines   []span
	repairs []model.Repair // in order, and apart from each other
	marked  span
}

func newSourceText(doc *catalog.Document) sourceText {
	t := sourceText{source: doc.Source}
	at := 0
	for line := range strings.SplitSeq(strings.TrimSuffix(doc.Source, "\n"), "\n") {
		t.lines = append(t.lines, span{at, at + len(strings.TrimSuffix(line, "\r"))})
		at += len(line) + 1
	}
	// A word can be repaired in several steps. The widest, and of those the last, has the outcome.
	repairs := slices.Clone(doc.Repairs)
	slices.Reverse(repairs)
	slices.SortStableFunc(repairs, func(a, b model.Repair) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
	done := 0
	for _, r := range repairs {
		if done <= r.Start && r.Start < r.End && r.End <= len(doc.Source) {
			t.repairs, done = append(t.repairs, r), r.End
		}
	}
	return t
}

// lineOf returns the line, counted from 1, that holds a byte.
func (t sourceText) lineOf(at int) int {
	return sort.Search(len(t.lines), func(i int) bool { return t.lines[i].start > at })
}

// An excerpt is some lines of a source, as they stand and as they were read.
type excerpt struct {
	Lines []excerptLine
	// Repaired says that more than hyphenation was repaired, so that both readings are worth showing.
	Repaired bool
	Digits   []model.Repair // the figures that were changed
}

type excerptLine struct {
	Number             int
	Anchor             bool // the passage begins here
	Original, Repaired []piece
}

type piece struct {
	Text            string
	Marked, Changed bool
}

func (t sourceText) excerpt(first, last int) excerpt {
	var e excerpt
	for n := first; n <= last; n++ {
		line := t.line(t.lines[n-1])
		line.Number, line.Anchor = n, t.marked.end > 0 && t.lineOf(t.marked.start) == n
		e.Lines = append(e.Lines, line)
	}
	for _, r := range t.repairsIn(span{t.lines[first-1].start, t.lines[last-1].end}) {
		e.Repaired = e.Repaired || r.Kind != model.RepairHyphen
		if r.Kind == model.RepairDigits {
			e.Digits = append(e.Digits, r)
		}
	}
	return e
}

func (t sourceText) repairsIn(s span) []model.Repair {
	from := sort.Search(len(t.repairs), func(i int) bool { return t.repairs[i].End > s.start })
	to := sort.Search(len(t.repairs), func(i int) bool { return t.repairs[i].Start >= s.end })
	return t.repairs[from:max(from, to)]
}

// line puts a word that was joined across a line break on the first of its lines.
func (t sourceText) line(s span) (l excerptLine) {
	at := s.start
	keep := func(until int) {
		kept := t.pieces(span{at, until}, false)
		l.Original, l.Repaired = append(l.Original, kept...), append(l.Repaired, kept...)
	}
	for _, r := range t.repairsIn(s) {
		here := span{max(r.Start, s.start), min(r.End, s.end)}
		changed := r.Kind != model.RepairHyphen
		keep(here.start)
		l.Original = append(l.Original, t.pieces(here, changed)...)
		if r.Start >= s.start {
			l.Repaired = append(l.Repaired, piece{r.To, t.marked.overlaps(span{r.Start, r.End}), changed})
		}
		at = here.end
	}
	keep(s.end)
	return l
}

// pieces cuts a span where the marked passage begins and ends.
func (t sourceText) pieces(s span, changed bool) []piece {
	inside := func(at int) int { return min(max(at, s.start), s.end) }
	cuts := []int{s.start, inside(t.marked.start), inside(t.marked.end), s.end}
	var pieces []piece
	for i := range len(cuts) - 1 {
		if cuts[i] < cuts[i+1] {
			pieces = append(pieces, piece{t.source[cuts[i]:cuts[i+1]], i == 1, changed})
		}
	}
	return pieces
}
