package scan

import (
	"slices"
	"sort"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A note is one sentence of a footnote.
type note struct {
	text.Text
	row int
}

// footnotes gathers a document's footnotes, which mostly come after the prices that point to them.
type footnotes struct {
	byMark   map[string][]note // in the order of the document
	lastMark string
	inTables map[string]bool // the marks that the prices in tables have borne so far
}

func newFootnotes() footnotes {
	return footnotes{byMark: map[string][]note{}, inTables: map[string]bool{}}
}

// watch remembers the marks of a price.
func (f *footnotes) watch(e *Entry) {
	if e.Table > 0 {
		for _, mark := range append(e.Label.Marks(), e.Cell.Marks()...) {
			f.inTables[mark] = true
		}
	}
}

// collect records the footnotes in a paragraph, and reports whether it opens with one.
func (f *footnotes) collect(clause string, sentences []sentence, firstRow int) bool {
	mark, opens := f.openingMark(clause, sentences[0].Text)
	for i, s := range sentences {
		found := opens
		if i > 0 {
			mark, found = s.MarkAt(s.From)
		}
		if !found {
			mark, found = explainedMark(s.Text)
		}
		// The footnote goes on, unless the sentence is the sheet's general word on VAT.
		if !found && opens && !s.Has(vocab.VAT, vocab.VATFree, vocab.Gross) {
			mark, found = f.lastMark, true
		}
		if found {
			f.add(mark, s.Text, firstRow+i)
		}
	}
	return opens
}

// openingMark returns the mark that opens a paragraph. "(1)" may as well number
// a clause, so it is a mark only if a price has pointed to it.
func (f *footnotes) openingMark(clause string, first text.Text) (string, bool) {
	if marks := text.New(model.Passage{{Text: clause}}).Marks(); len(marks) > 0 {
		return marks[0], f.inTables[marks[0]]
	}
	return first.MarkAt(first.From)
}

// explainedMark reads "Die mit * gekennzeichneten Preise sind umsatzsteuerfrei."
func explainedMark(t text.Text) (string, bool) {
	if t.Has(vocab.VATFree, vocab.Gross, vocab.Net) && t.Has(vocab.Marked) {
		if marks := t.Marks(); len(marks) == 1 {
			return marks[0], true
		}
	}
	return "", false
}

// add records a sentence, cut where another footnote follows without a full stop.
func (f *footnotes) add(mark string, t text.Text, row int) {
	for at := t.From + 2; at < t.To; at++ {
		if token := t.Token(at); token.Kind != prose.Mark || token.Glued {
			continue
		}
		if next, found := t.MarkAt(at); found && next != mark {
			f.byMark[mark] = append(f.byMark[mark], note{t.Slice(t.From, at), row})
			mark, t = next, t.Slice(at, t.To)
		}
	}
	f.byMark[mark], f.lastMark = append(f.byMark[mark], note{t, row}), mark
}

// after returns the sentences of the first footnote with the mark after a row.
func (f *footnotes) after(row int, mark string) []note {
	notes := f.byMark[mark]
	next := sort.Search(len(notes), func(i int) bool { return notes[i].row > row })
	if last := len(notes) - 1; next > last && last >= 0 && notes[last].Has(vocab.Marked) {
		return notes[last:] // a sentence that explains the mark may also come first
	}
	notes = notes[next:]
	n := 0
	for n < min(len(notes), maxNoteSentences) && notes[n].row <= notes[0].row+n {
		n++
	}
	return notes[:n]
}

// attach gives each entry its footnotes. What a footnote says then stands
// under the headings of the first entry that points to it, not under its own.
func (f *footnotes) attach(r *Result) {
	if len(f.byMark) == 0 {
		return
	}
	pointers := map[int]*Entry{} // by the rows of the footnotes
	for _, e := range r.Entries {
		for _, mark := range e.marks() {
			for _, n := range f.after(e.Row, mark) {
				if e.Notes = append(e.Notes, n.Text); pointers[n.row] == nil {
					pointers[n.row] = e
				}
			}
		}
	}
	for _, e := range r.Entries {
		if noted := pointers[e.Row]; noted != nil {
			e.Above, e.Noted = noted.Above, noted
		}
	}
	for _, s := range r.Statements {
		if noted := pointers[s.Row]; noted != nil && !s.Has(vocab.VAT, vocab.VATFree) {
			s.Above, s.Noted = noted.Above, noted
		}
	}
}

// marks returns the footnote marks on a price's own words and on its nearest heading.
func (e *Entry) marks() []string {
	marks := slices.Concat(e.Label.Marks(), e.Column.Marks(), e.Cell.Marks())
	if at := slices.IndexFunc(e.Above, func(f *Frame) bool { return f.Heading }); at >= 0 {
		marks = append(marks, e.Above[at].Marks()...)
	}
	return marks
}
