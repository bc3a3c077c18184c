// Package scan finds every price in a document and gathers its context in one
// shape, whether it stands in a table or in a sentence. It pairs net with
// gross, and leaves the question of what a price is for to its caller.
package scan

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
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
}

type scanner struct {
	Result
	doc     *model.Document
	outline outline
	order   int
	table   int
	row     int
	notes   []footnote
}

type footnote struct {
	mark string
	row  int
	text text.Text
}

// Document scans a repaired document.
func Document(doc *model.Document) *Result {
	s := &scanner{doc: doc}
	blocks := unflatten(doc.Blocks)
	for i := range blocks {
		switch block := &blocks[i]; block.Kind {
		case model.Margin:
			// A side box can hold a price of the tariff.
			if t := text.New(block.Text); len(t.In(model.Euro)) > 0 && t.Has(vocab.Own, vocab.Joint, vocab.BKZ, vocab.Length, vocab.Base, vocab.Dunning) {
				s.scanProse(block, false)
			}
		case model.TableGrid:
			s.scanTable(block.Rows)
		default:
			s.scanProse(block, i+1 < len(blocks) && blocks[i+1].Kind == model.TableGrid)
		}
	}
	s.attachNotes()
	return &s.Result
}

func (s *scanner) place(number string, words model.Passage) Place {
	s.order++
	return Place{
		Order: s.order, Above: s.outline.above(), Row: s.row, Number: number,
		Evidence: s.doc.Cite(s.outline.clause(), words),
	}
}

func (s *scanner) state(number string, t text.Text) *Statement {
	statement := &Statement{Place: s.place(number, t.Words()), Text: t}
	s.Statements = append(s.Statements, statement)
	return statement
}

// withoutClause drops the number that opens a block, lest it be read as a figure.
func withoutClause(block *model.Block) model.Passage {
	words, rest := block.Text, len(block.Clause)
	for len(words) > 0 && rest > 0 {
		if rest -= len(words[0].Text) + 1; rest < -3 {
			break // the number is glued to the first word
		}
		words = words[1:]
	}
	return words
}

// maxRunInTokens is the length of a heading that opens its paragraph: "3. Baukostenzuschuss. Zur Deckung …".
const maxRunInTokens = 4

// titleReach is how many sentences may come before a document's title.
const titleReach = 4

func (s *scanner) scanProse(block *model.Block, beforeTable bool) {
	words := withoutClause(block)
	var sentences []text.Text
	for _, sentence := range prose.Sentences(words) {
		sentences = append(sentences, clausesOf(text.New(sentence))...)
	}
	if len(sentences) == 0 {
		s.outline.open(&Frame{Number: block.Clause})
		return
	}
	isNote := s.collectNotes(block, sentences)
	isHeading := block.Kind == model.Heading && len(sentences[0].In(model.Euro)) == 0
	first := sentences[0]
	if s.outline.title == nil && s.order < titleReach && block.Clause == "" && len(sentences) == 1 && first.Len() < maxGroupTokens &&
		first.Has(vocab.Connection, vocab.BKZ, vocab.Temporary, vocab.PriceSheet) && !first.Is(first.To-1, ".") {
		s.outline.title = &Frame{Text: first}
	}
	switch {
	case isHeading:
		s.outline.open(&Frame{Text: text.New(words), Number: block.Clause, Heading: true, level: block.Level, follows: len(s.Statements) > 0 && s.Statements[len(s.Statements)-1].Heading && s.Statements[len(s.Statements)-1].Row == s.row})
	case len(sentences) > 1 && sentences[0].Len() <= maxRunInTokens && sentences[0].Has(subjects...) && len(sentences[0].Figures) == 0 && !isNote:
		s.outline.open(&Frame{Text: sentences[0], Number: block.Clause, Heading: true})
	case block.Clause != "" && first.HasAt(first.From, subjects...) && first.Token(first.From+1).Upper && !first.Token(first.From+1).Glued && !isNote:
		s.outline.open(&Frame{Text: first.Slice(first.From, first.From+1), Number: block.Clause, Heading: true})
	case block.Clause != "" && !isNote:
		s.outline.open(&Frame{Number: block.Clause})
	case block.Kind != model.ListItem && len(sentences[0].In(model.Euro)) == 0:
		s.outline.closeTile()
		s.outline.closeLead()
	}
	var previous *Statement
	for i, sentence := range sentences {
		s.row++
		statement := s.state(block.Clause, sentence)
		statement.Heading, statement.Formula, statement.Previous = isHeading, block.Kind == model.Formula, previous
		if previous != nil {
			previous.Next = statement
		}
		previous = statement
		statement.Priced = s.scanSentence(statement)
		if tile := s.outline.tile(); tile != nil && block.Kind == model.ListItem && !statement.Priced {
			tile.Around = text.Join(tile.Around.Words(), sentence.Words())
		}
		last := i == len(sentences)-1
		if last && !isHeading && !isNote && (sentence.Is(sentence.To-1, ":") || !sentence.Is(sentence.To-1, ".") && (beforeTable || !statement.Priced && block.Kind != model.ListItem)) {
			s.outline.lead(sentence)
		}
	}
}

// clausesOf cuts a sentence without prices at its semicolons, since each clause has a subject of its own.
func clausesOf(t text.Text) []text.Text {
	if cut := t.Index(";"); cut > t.From+3 && cut < t.To-3 && len(t.In(model.Euro)) == 0 && t.Slice(t.From, cut).Index("(") < 0 {
		return append([]text.Text{t.Slice(t.From, cut)}, clausesOf(t.Slice(cut+1, t.To))...)
	}
	return []text.Text{t}
}

// collectNotes records the footnotes in a paragraph, and reports whether it opens with one.
func (s *scanner) collectNotes(block *model.Block, sentences []text.Text) bool {
	opens := false
	for i, sentence := range sentences {
		mark, ok := sentence.MarkAt(sentence.From)
		opens = opens || ok && i == 0
		if marks := text.New(model.Passage{{Text: block.Clause}}).Marks(); i == 0 && len(marks) > 0 {
			opens = s.pointedTo(marks[0])
			mark, ok = marks[0], opens // "(1)" may number a clause or a footnote
		}
		if marks := sentence.Marks(); !ok && len(marks) == 1 && sentence.Has(vocab.VATFree) && sentence.Index("versehene", "versehenen", "gekennzeichnete", "gekennzeichneten", "markierte", "markierten") >= 0 {
			mark, ok = marks[0], true
		}
		if last := len(s.notes) - 1; !ok && opens && i > 0 && !sentence.Has(vocab.VAT, vocab.VATFree, vocab.Gross) {
			mark, ok = s.notes[last].mark, true // the footnote goes on
		}
		if !ok {
			continue
		}
		// Footnotes that follow each other without a full stop.
		for at := sentence.From + 2; at < sentence.To; at++ {
			if next, found := sentence.MarkAt(at); found && next != mark && sentence.Token(at).Kind == prose.Mark && !sentence.Token(at).Glued {
				s.notes = append(s.notes, footnote{mark, s.row + 1 + i, sentence.Slice(sentence.From, at)})
				mark, sentence = next, sentence.Slice(at, sentence.To)
			}
		}
		s.notes = append(s.notes, footnote{mark, s.row + 1 + i, sentence})
	}
	return opens
}

// pointedTo reports whether a price so far bears the mark.
func (s *scanner) pointedTo(mark string) bool {
	return slices.ContainsFunc(s.Entries, func(e *Entry) bool {
		return e.Table > 0 && (slices.Contains(e.Label.Marks(), mark) || slices.Contains(e.Cell.Marks(), mark))
	})
}

// attachNotes gives each entry the next footnote after it for each of its marks.
// What the footnote says then stands under that entry's headings, not its own.
func (s *scanner) attachNotes() {
	places := map[int]*Entry{} // by the rows of the footnotes
	for _, e := range s.Entries {
		texts := []text.Text{e.Label, e.Column, e.Cell}
		if group := slices.IndexFunc(e.Above, func(f *Frame) bool { return f.Heading }); group >= 0 {
			texts = append(texts, e.Above[group].Text)
		}
		for _, t := range texts {
			for _, mark := range t.Marks() {
				at := slices.IndexFunc(s.notes, func(n footnote) bool { return n.mark == mark && n.row > e.Row })
				for i := at; i >= 0 && i < len(s.notes) && s.notes[i].mark == mark && s.notes[i].row <= s.notes[at].row+i-at; i++ {
					if e.Notes = append(e.Notes, s.notes[i].text); places[s.notes[i].row] == nil {
						places[s.notes[i].row] = e
					}
				}
			}
		}
	}
	for _, e := range s.Entries {
		if noted := places[e.Row]; noted != nil {
			e.Above, e.Noted = noted.Above, noted
		}
	}
	for _, statement := range s.Statements {
		if noted := places[statement.Row]; noted != nil && !statement.Has(vocab.VAT, vocab.VATFree) {
			statement.Above, statement.Noted = noted.Above, noted
		}
	}
}

// A Price is a sum of money as printed. Only one of Net and Gross is valid for
// a single figure, and Plain holds one that is marked as neither.
type Price struct {
	Net, Gross, Plain decimal.NullDecimal
	Hours             decimal.NullDecimal // fitter's hours instead of money
	Negative          bool
	Dash              bool // a dash for a price: zero, or not applicable
	Damaged           bool
	Untaxed           bool // a table with both columns prints just one figure
	// VATPercent is the rate that the pair fits: 0 if net equals gross, and not
	// valid if it fits none or there is no pair.
	VATPercent decimal.NullDecimal
}
