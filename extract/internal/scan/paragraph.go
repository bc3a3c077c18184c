package scan

import (
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A sentence is the text of one statement in prose.
type sentence struct {
	text.Text
	cut bool // it is a piece of one that exceeds maxPassage
}

func sentencesOf(p model.Passage) []sentence {
	var sentences []sentence
	for _, whole := range prose.Sentences(p) {
		parts := pieces(whole)
		for _, part := range parts {
			sentences = append(sentences, sentence{text.New(part), len(parts) > 1})
		}
	}
	return sentences
}

// minClauseTokens is the length that both sides of a semicolon must reach to be clauses.
const minClauseTokens = 3

// clausesOf cuts sentences without prices at their semicolons, since each clause has a subject of its own.
func clausesOf(sentences []sentence) []sentence {
	var clauses []sentence
	for _, s := range sentences {
		for !hasMoney(s.Text) {
			at := s.Index(";")
			before, after := s.Slice(s.From, at), s.Slice(at+1, s.To)
			if before.Len() <= minClauseTokens || after.Len() < minClauseTokens || before.Contains("(") {
				break
			}
			clauses, s.Text = append(clauses, sentence{before, s.cut}), after
		}
		clauses = append(clauses, s)
	}
	return clauses
}

// clausePunctuation is how many bytes a printed clause number may have beyond Block.Clause, the space included.
const clausePunctuation = 3

// withoutClause drops the number that opens a block, lest it be read as a figure.
func withoutClause(block *model.Block) model.Passage {
	words, rest := block.Text, len(block.Clause)
	for len(words) > 0 && rest > 0 {
		if rest -= len(words[0].Text) + 1; rest < -clausePunctuation {
			break // the number is glued to the first word
		}
		words = words[1:]
	}
	return words
}

// A paragraph is any block of prose, cut into sentences.
type paragraph struct {
	*model.Block
	words     model.Passage // without the clause number
	sentences []sentence
	isHeading bool
	isNote    bool
}

func (s *scanner) scanProse(block *model.Block, beforeTable bool) {
	p := paragraph{Block: block, words: withoutClause(block)}
	if p.sentences = clausesOf(sentencesOf(p.words)); len(p.sentences) == 0 {
		s.outline.open(&Frame{Number: block.Clause})
		return
	}
	p.isNote = s.footnotes.collect(block.Clause, p.sentences, s.row+1)
	p.isHeading = (block.Kind == model.Heading || p.titlesPart()) && !hasMoney(p.sentences[0].Text) && size(p.words) <= maxPassage
	if s.outline.title == nil && s.order < titleReach && p.couldBeTitle() {
		s.outline.title = &Frame{Text: p.sentences[0].Text}
	}
	s.enter(p)
	if last := s.scanSentences(p); p.leadsOn(last, beforeTable) {
		s.outline.lead(last.Text)
	}
}

// titlesPart reads "Teil A – BKZ gem. § 11 NAV", where nothing sets it off from the lines below.
func (p paragraph) titlesPart() bool {
	const maxWords = 8
	return strings.HasPrefix(p.Clause, "Teil") && len(p.words) <= maxWords && p.sentences[0].Has(subjects...) &&
		!p.sentences[len(p.sentences)-1].EndsWith(".", ",")
}

// scanItem reads words from a table as a list item, which leaves the frames over the table open.
func (s *scanner) scanItem(words model.Passage) []*Entry {
	first := len(s.Entries)
	s.scanProse(&model.Block{Kind: model.ListItem, Text: words}, false)
	return s.Entries[first:]
}

// titleReach is how many sentences may come before a document's title.
const titleReach = 4

func (p paragraph) couldBeTitle() bool {
	line := p.sentences[0]
	return p.Clause == "" && len(p.sentences) == 1 && line.Len() < maxHeadingTokens && !line.EndsWith(".") &&
		line.Has(vocab.Connection, vocab.BKZ, vocab.Temporary, vocab.PriceSheet)
}

// enter opens the frame that a paragraph starts, or closes those that it interrupts.
func (s *scanner) enter(p paragraph) {
	switch runIn, hasRunIn := p.runInHeading(); {
	case p.isHeading:
		heading, before := p.sentences[0].Text, s.statementIn(s.row)
		if len(p.sentences) > 1 {
			heading = text.New(p.words)
		}
		follows := before != nil && before.Heading
		s.outline.open(&Frame{Text: heading, Number: p.Clause, Heading: true, level: p.Level, follows: follows})
	case hasRunIn && !p.isNote:
		s.outline.open(&Frame{Text: runIn, Number: p.Clause, Heading: true})
	case p.Clause != "" && !p.isNote:
		s.outline.open(&Frame{Number: p.Clause})
	case s.outline.hasEndedExample(s.statementIn(s.row)) && !p.sentences[0].Contains("=") && p.sentences[0].EndsWith("."):
		s.outline.closeLead()
	case p.Kind != model.ListItem && !hasMoney(p.sentences[0].Text):
		s.outline.closeTile()
		s.outline.closeLead()
	}
}

// maxRunInTokens is the length of the longest heading that opens its paragraph.
const maxRunInTokens = 4

// runInHeading reads "Baukostenzuschuss. Zur Deckung …" and "3. Baukostenzuschuss Zur Deckung …".
func (p paragraph) runInHeading() (text.Text, bool) {
	first := p.sentences[0].Text
	if len(p.sentences) > 1 && first.Len() <= maxRunInTokens && first.Has(subjects...) && len(first.Figures) == 0 {
		return first, true
	}
	oneWord := p.Clause != "" && first.HasAt(first.From, subjects...) && opensCapitalised(first, first.From+1)
	return first.Slice(first.From, first.From+1), oneWord
}

// opensCapitalised reports whether a word with a capital starts at token i.
func opensCapitalised(t text.Text, i int) bool { return t.Token(i).Upper && !t.Token(i).Glued }

// scanSentences adds a paragraph's statements and prices, and returns its last statement.
func (s *scanner) scanSentences(p paragraph) *Statement {
	var previous *Statement
	for _, sentence := range p.sentences {
		s.row++
		statement := s.addStatement(s.place(p.Clause, sentence.Words()), sentence.Text)
		statement.Heading, statement.Formula, statement.Previous = p.isHeading, p.Kind == model.Formula, previous
		if previous != nil {
			previous.Next = statement
		}
		previous = statement
		entries := s.scanSentence(statement)
		if sentence.cut {
			distrust(entries)
		}
		statement.Priced = len(entries) > 0
		if tile := s.outline.tile(); tile != nil && p.Kind == model.ListItem && !statement.Priced {
			tile.addBullet(sentence.Words())
		}
	}
	return previous
}

// addBullet adds a point that a web page's tile lists under its price.
func (e *Entry) addBullet(words model.Passage) {
	if e.Around.Len() > maxTileTokens {
		e.Damaged = true // the point may limit the price
		return
	}
	e.Around = text.Join(e.Around.Words(), words)
}

// leadsOn reports whether a paragraph's last sentence runs on into what follows: "Es werden berechnet:".
func (p paragraph) leadsOn(last *Statement, beforeTable bool) bool {
	if p.isHeading || p.isNote || last.EndsWith(".") {
		return false
	}
	return last.EndsWith(":") || beforeTable || !last.Priced && p.Kind != model.ListItem
}
