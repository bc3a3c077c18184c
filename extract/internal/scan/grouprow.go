package scan

import (
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
)

const (
	// maxHeadingTokens is the length beyond which a line without a price is a remark, not a heading.
	maxHeadingTokens = 30
	// maxStoppedHeadingTokens is the same for a line that ends as a sentence does.
	maxStoppedHeadingTokens = 9
	// maxLoneTokens is the length of "netto in €" and of "nach tatsächlichem Aufwand".
	maxLoneTokens = 3
)

// isGroupRow reports whether a row is one cell that stands over the rows below, and not over the price columns.
func (t *table) isGroupRow(c content) bool {
	switch lone := c.firstLabel(); {
	case len(c.labels) > 1:
		return false
	case c.number != "":
		return true
	case basisOf(lone.Text) != unmarked && lone.Len() <= maxLoneTokens:
		return false
	}
	// Where the first column holds position numbers, the labels stand in the second.
	return c.labels[0] == 0 || c.labels[0] == 1 && t.numbered && !t.headers.isKey(0)
}

// scanGroup reads a row that holds just a label: a heading, a remark, a footnote, or the verdict on the row before.
func (t *table) scanGroup(number string, label text.Text, r row) {
	if number == "" {
		number, label = splitNumber(label)
	}
	if number == "" && opensWithBareNumber(label) {
		number, label = label.WordAt(label.From).Text, text.New(label.Words()[1:])
	}
	_, isNote := label.MarkAt(label.From)
	isVerdict := label.Len() <= maxLoneTokens && cell{Text: label}.isUnpriced()
	switch before := t.statementIn(t.row - 1); {
	case isVerdict && before != nil && before.Len() <= maxLabelTokens:
		t.outline.closeGroup()
		t.rowStatement(number, text.Join(before.Words(), label.Words()), r)
	case isNote || number == "" && isRemark(label):
		t.scanItem(label.Words())
	default:
		t.openGroup(number, label)
		t.rowStatement(number, label, r).Heading = !isRemark(label)
	}
}

func (t *table) openGroup(number string, label text.Text) {
	t.previous, t.indented = text.Text{}, false
	t.outline.open(&Frame{Text: label, Number: number, Heading: true, InTable: true, row: t.row})
}

// isRemark reports whether a line says something, where a heading only names it.
func isRemark(line text.Text) bool {
	endsAsSentence := line.EndsWith(".", ":") && !line.HasAt(line.To-2, vocab.VAT) // not the stop of "MwSt."
	return line.Len() > maxHeadingTokens || endsAsSentence && line.Len() > maxStoppedHeadingTokens ||
		line.Has(vocab.AtCost, vocab.OnRequest)
}

// splitNumber takes a position number off the front of a label: "2.1", "a)" or "110".
func splitNumber(label text.Text) (string, text.Text) {
	if first := label.Token(label.From); opensWithGluedNumber(label) {
		return first.Text, label.Slice(label.From+2, label.To)
	}
	words := label.Words()
	if len(words) < 2 || label.HasAt(label.From, vocab.Dunning) { // "2. Mahnung" counts reminders
		return "", label
	}
	if f, ok := label.FigureAt(label.From); ok && f.Unit != text.Bare && f.Unit != text.Citation { // "4. Wohnung", "100 A"
		return "", label
	}
	number := cell{Text: text.New(words[:1])}.positionNumber()
	if number == "" || !strings.ContainsAny(words[0].Text, ".)") && len(number) != len("110") {
		return "", label
	}
	return number, text.New(words[1:])
}

// opensWithGluedNumber reads "2.Hausanschluss".
func opensWithGluedNumber(label text.Text) bool {
	first, word := label.Token(label.From), label.Token(label.From+2)
	return first.Kind == prose.Digits && len(first.Text) <= 2 && label.Is(label.From+1, ".") && word.Glued && word.Upper &&
		label.HasAt(label.From+2, vocab.Connection, vocab.BKZ, vocab.Commissioning, vocab.Temporary, vocab.Miscellaneous, vocab.Arrears)
}

// opensWithBareNumber reads "3 Arbeiten an der Anlage" and "B Inbetriebsetzung".
func opensWithBareNumber(label text.Text) bool {
	first := label.Token(label.From)
	isNumber := first.Kind == prose.Digits && len(first.Text) <= 2
	isCapital := first.Upper && len(first.Text) == 1
	f, _ := label.FigureAt(label.From)
	return (isNumber || isCapital) && f.Unit == text.Bare && opensCapitalised(label, label.From+1)
}
