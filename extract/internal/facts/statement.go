package facts

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/extract/internal/prose"
	"navatlas/model"
)

// A statement is a sentence, or a part of one between semicolons.
type statement struct {
	text
	doc      *model.Document
	sentence model.Passage // the tokens' Word counts in this
	clause   string

	paragraph []*statement // all of its paragraph or table row
	index     int          // in paragraph
	earlier   *statement   // the one before it under the same heading, in any paragraph
	above     []text       // the headings over it, outermost first, and a list's lead-in

	heading bool
	foreign bool // about another utility, supply or another grid level
	example bool // its figures illustrate a rule, and lay none down

	periods []figure
	facts   []model.Fact
}

// back returns the statement so many places earlier under the same heading, or no
// text. A numbered clause often goes on where the one before it ended.
func (s *statement) back(places int) text {
	for ; s != nil; s, places = s.earlier, places-1 {
		if places == 0 {
			return s.text
		}
	}
	return text{}
}

// next returns the following statement of the paragraph, or no text.
func (s *statement) next() text {
	if s.index+1 < len(s.paragraph) {
		return s.paragraph[s.index+1].text
	}
	return text{}
}

// reach is how many statements away a paragraph still lends its subject.
const reach = 4

// nearby returns the statement and those within reach of it.
func (s *statement) nearby() []*statement {
	return s.paragraph[max(0, s.index-reach):min(len(s.paragraph), s.index+reach+1)]
}

func (s *statement) nearbyHas(v vocabulary) bool {
	return slices.ContainsFunc(s.nearby(), func(n *statement) bool { return n.has(v) })
}

// under reports whether a heading or lead-in has one of the wordings. The
// document's title does not count, as it names every topic.
func (s *statement) under(v vocabulary) bool {
	return slices.ContainsFunc(s.above, func(t text) bool { return t.has(v) && !t.has(titleWords) })
}

// context yields what can lend the statement its subject, nearest first: itself,
// the statements shortly before it, and its headings.
func (s *statement) context() iter.Seq[text] {
	return func(yield func(text) bool) {
		for n, back := s, 0; n != nil && back <= reach; n, back = n.earlier, back+1 {
			if !yield(n.text) {
				return
			}
		}
		for _, t := range slices.Backward(s.above) {
			if !t.has(titleWords) && !yield(t) {
				return
			}
		}
	}
}

// about reports whether the statement's context has one of the wordings.
func (s *statement) about(v vocabulary) bool {
	for t := range s.context() {
		if t.has(v) {
			return true
		}
	}
	return false
}

// utility reports whether the text says what business it is about, and if so
// whether that is another than low-voltage connections.
func utility(t text) (foreign, stated bool) {
	switch {
	case t.has(outsideNAV) && t.has(otherBusiness):
		return true, true
	case t.has(lowVoltage):
		return false, true
	case t.has(otherBusiness):
		return true, true
	case t.has(electricity):
		return false, true
	}
	at := t.first(otherUtility)
	foreign = at >= 0 && !t.slice(at-2, at+4).has(notATopic) && (!t.is(at-1, " ( ") || !t.is(at+1, " : ")) // an aside: "(Wasser: 70 %)"
	return foreign, foreign
}

// A section is a heading in force.
type section struct {
	text
	depth   int
	foreign bool
}

// A cutter walks a document's blocks and collects their statements.
type cutter struct {
	doc      *model.Document
	path     prose.Path
	sections []section
	leadIn   text
	example  bool       // a heading or lead-in has announced one
	latest   *statement // since the last heading
	all      []*statement
}

func statements(doc *model.Document) []*statement {
	c := cutter{doc: doc}
	clauses := prose.Clauses(doc)
	for i := 0; i < len(doc.Blocks); i++ {
		block, clause := doc.Blocks[i], clauses[i]
		switch block.Kind {
		case model.Margin:
		case model.TableGrid:
			for _, row := range block.Rows {
				c.cut(rowText(row), clause)
			}
		default:
			block.Text, i = withContinuation(doc.Blocks, i)
			c.block(block, clause)
		}
	}
	return c.all
}

func rowText(row []model.Cell) model.Passage {
	var p model.Passage
	for _, cell := range row {
		if !cell.FromLeft && !cell.FromAbove {
			p = append(p, cell.Text...)
		}
	}
	return p
}

// withContinuation returns the text of block i with the blocks that finish its
// last sentence after a page or column break, and the index of the last of them.
func withContinuation(blocks []model.Block, i int) (model.Passage, int) {
	p := slices.Clip(blocks[i].Text)
	for j := i + 1; j < len(blocks) && len(p) > 0 && blocks[i].Kind != model.Heading; j++ {
		next := blocks[j]
		if next.Kind == model.Margin {
			continue
		}
		last := p[len(p)-1].Text
		if next.Kind != model.Paragraph || next.Clause != "" || len(next.Text) == 0 || endsSentence(last) ||
			!startsLower(last) && !startsLower(next.Text[0].Text) {
			break
		}
		p, i = append(p, next.Text...), j
	}
	return p, i
}

func endsSentence(word string) bool { return strings.TrimRight(word, ".:;!?") != word }

func startsLower(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLower(r)
}

// Where the source shows no levels, a heading without a number ranks above the
// numbered ones, and those rank by their place in the numbering.
const (
	unnumberedDepth  = 10
	mostHeadingWords = 8
)

func (c *cutter) block(b model.Block, clause string) {
	if len(b.Text) == 0 {
		return
	}
	depth := unnumberedDepth
	if b.Clause != "" {
		depth += 1 + c.path.Enter(b.Clause)
		// A new number ends the numbered sections at its level, heading or not.
		c.leave(depth)
	}
	last := b.Text[len(b.Text)-1].Text
	heading := b.Kind == model.Heading ||
		b.Kind == model.Paragraph && b.Clause != "" && len(b.Text) <= mostHeadingWords && !endsSentence(last)
	if b.Level > 0 {
		depth = b.Level
	}
	if heading {
		c.leave(depth)
		c.latest = nil
	}
	listed := b.Kind == model.ListItem && b.Clause == "" || strings.HasSuffix(b.Clause, ")") && b.Clause[0] != '('
	if !listed {
		c.leadIn = text{}
	}
	c.example = c.example && !heading && b.Clause == ""
	cut := c.cut(b.Text, clause)
	if len(cut) == 1 && cut[0].example && (heading || strings.HasSuffix(last, ":")) {
		c.example = true
	}
	switch {
	case len(cut) == 0:
	case heading:
		c.sections = append(c.sections, section{cut[0].text, depth, cut[0].foreign})
		for _, s := range cut {
			s.heading = true
		}
		c.latest = nil
	case !listed && !strings.HasSuffix(last, "."):
		c.leadIn = cut[len(cut)-1].text
	}
}

func (c *cutter) leave(depth int) {
	c.sections = slices.DeleteFunc(c.sections, func(s section) bool { return s.depth >= depth })
}

// mostSentenceWords bounds the work on a run of text without full stops, and the
// length of its evidence.
const mostSentenceWords = 300

func sentences(p model.Passage) []model.Passage {
	var all []model.Passage
	for _, sentence := range prose.Sentences(p) {
		if last := len(all) - 1; last >= 0 && len(all[last])+len(sentence) <= mostSentenceWords && suppliesFigure(all[last], sentence) {
			all[last] = slices.Concat(all[last], sentence)
			continue
		}
		all = slices.AppendSeq(all, slices.Chunk(sentence, mostSentenceWords))
	}
	return all
}

// suppliesFigure reports a sentence that only gives the figure for the one before
// it: "Es gilt eine Frist. Sie beträgt acht Tage." The two are read as one.
func suppliesFigure(first, second model.Passage) bool {
	opening := newText(second[:min(len(second), 4)])
	if !opening.opens(pronoun) || !opening.has(givesFigure) {
		return false
	}
	a, b := newText(first), newText(second)
	if opening.has(" erfolgt ") && !opening.opens(" dies ") {
		return false // "sie" may be any of the nouns before it
	}
	return slices.ContainsFunc([]func(text, int) (figure, bool){periodAt, shareAt, powerAt}, func(read func(text, int) (figure, bool)) bool {
		return len(scan(b, read)) > 0 && len(scan(a, read)) == 0
	})
}

// cut adds the statements of one paragraph and returns them.
func (c *cutter) cut(p model.Passage, clause string) []*statement {
	var above []text
	inherited := false
	for _, s := range c.sections {
		above, inherited = append(above, s.text), s.foreign
	}
	if c.leadIn.len() > 0 {
		above = append(above, c.leadIn)
	}
	var paragraph []*statement
	for _, sentence := range sentences(p) {
		for rest := newText(sentence); rest.len() > 0; {
			t := rest.until(" ; ")
			rest = rest.from(t.len() + 1)
			foreign, stated := utility(t)
			if !stated {
				foreign = inherited
			} else if len(paragraph) == 0 || !foreign {
				inherited = foreign // a paragraph's opening sets its subject; a later aside does not
			}
			c.latest = &statement{
				text: t, doc: c.doc, sentence: sentence, clause: clause, earlier: c.latest,
				index: len(paragraph), above: above, foreign: foreign, periods: periods(t),
			}
			c.latest.example = c.example || isIllustration(c.latest)
			paragraph = append(paragraph, c.latest)
		}
	}
	for _, s := range paragraph {
		s.paragraph = paragraph
	}
	c.all = append(c.all, paragraph...)
	return paragraph
}
