package scan

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A Place is where something stands in the document.
type Place struct {
	Order int // rises through the document
	// Above lists the group rows, lead-ins and headings over it, nearest first.
	Above []*Frame
	// Table counts the document's tables from 1, and Row all their rows; a
	// sentence has Table 0 and a Row of its own.
	Table, Row int
	Number     string // the row's or paragraph's own position number
	Evidence   model.Evidence
	Noted      *Entry // in a footnote, the first price that points to it
}

// An Entry is one price with the words that describe it.
type Entry struct {
	Place
	Price
	Label  text.Text // the row's label, or the price's part of its sentence
	Column text.Text // the headers over it
	Corner text.Text // the headers over its label
	Cell   text.Text // the words beside the figure in its own cells
	// Product marks the sum of a row whose label gives the rate behind it.
	Product bool
	// Around is the whole sentence, or the row that a "ditto" refers to.
	Around text.Text
	Notes  []text.Text // the footnotes that it points to
	// Previous is the sentence before its own in the paragraph, or nil.
	Previous *Statement
}

// A Statement is a sentence, a heading, or a table row without a price.
type Statement struct {
	Place
	text.Text
	Priced  bool // an Entry was found in it
	Heading bool
	Formula bool
	// Previous and Next are its neighbours within a paragraph.
	Previous, Next *Statement
}

// A Result is all that a document holds, in order.
type Result struct {
	Entries    []*Entry
	Statements []*Statement
	Repairs    []model.Repair

	margins []text.Text // the sentences of running headers and footers
}

// Texts returns the document's statements, then the labels of its priced rows, and then its margins.
func (r *Result) Texts() []text.Text {
	texts := make([]text.Text, 0, len(r.Statements)+len(r.Entries)+len(r.margins))
	for _, s := range r.Statements {
		texts = append(texts, s.Text)
	}
	for _, e := range r.Entries {
		if e.Table > 0 {
			texts = append(texts, e.Label)
		}
	}
	return append(texts, r.margins...)
}

type scanner struct {
	Result
	doc       *model.Document
	outline   outline
	footnotes footnotes
	// The counters of Place.
	order, table, row int
}

// Document scans a repaired document. No word of it may be empty, and each table must be a full grid.
func Document(doc *model.Document) *Result {
	s := &scanner{doc: doc, footnotes: newFootnotes()}
	blocks := unflatten(doc.Blocks)
	for i := range blocks {
		switch block := &blocks[i]; block.Kind {
		case model.Margin:
			s.scanMargin(block)
		case model.TableGrid:
			s.scanTable(block.Rows)
		default:
			s.scanProse(block, i+1 < len(blocks) && blocks[i+1].Kind == model.TableGrid)
		}
	}
	s.footnotes.attach(&s.Result)
	return &s.Result
}

// scanMargin reads a margin as prose if it is a side box with a price of the
// tariff. Other sums there, such as the share capital, are no prices.
func (s *scanner) scanMargin(block *model.Block) {
	var texts []text.Text
	for _, sentence := range sentencesOf(block.Text) {
		texts = append(texts, sentence.Text)
	}
	s.margins = append(s.margins, texts...)
	namesCharge := func(t text.Text) bool {
		return t.Has(vocab.Own, vocab.Joint, vocab.BKZ, vocab.Length, vocab.Base, vocab.Dunning)
	}
	if slices.ContainsFunc(texts, hasMoney) && slices.ContainsFunc(texts, namesCharge) {
		s.scanProse(block, false)
	}
}

func hasMoney(t text.Text) bool { return t.HasFigure(model.Euro) }

// place returns the next place, with the words as its evidence.
func (s *scanner) place(number string, words model.Passage) Place {
	s.order++
	return Place{
		Order: s.order, Above: s.outline.above(), Row: s.row, Number: number,
		Evidence: s.doc.Cite(s.outline.clause(), words),
	}
}

func (s *scanner) addStatement(place Place, t text.Text) *Statement {
	statement := &Statement{Place: place, Text: t}
	s.Statements = append(s.Statements, statement)
	return statement
}

func (s *scanner) addEntry(e *Entry) {
	s.Entries = append(s.Entries, e)
	s.footnotes.watch(e)
}

// statementIn returns the latest statement if it stands in the given row, and else nil.
func (s *scanner) statementIn(row int) *Statement {
	if last := len(s.Statements) - 1; last >= 0 && s.Statements[last].Row == row {
		return s.Statements[last]
	}
	return nil
}
