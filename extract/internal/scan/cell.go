package scan

import (
	"slices"
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A cell is a table cell, analysed.
type cell struct {
	text.Text
	merged bool // it continues the cell to its left
}

// onlyFigures reports whether the cell holds figures of the units and no words that describe them.
func (c cell) onlyFigures(units ...model.Unit) bool {
	if !c.HasFigure(units...) {
		return false
	}
	at := c.From
	for _, f := range c.Figures {
		if !slices.Contains(units, f.Unit) {
			continue
		}
		if !isFiller(c.Text, at, f.From) {
			return false
		}
		at = f.To
	}
	return isFiller(c.Text, at, c.To)
}

func (c cell) isDash() bool {
	s := c.String()
	return strings.ContainsAny(s, "-–—/") && strings.Trim(s, "-–—./ €") == ""
}

// maxVerdictTokens is the length up to which a cell can be a verdict in place of a price.
const maxVerdictTokens = 8

// isFree reads "kostenfrei" and "entfällt".
func (c cell) isFree() bool {
	return c.Len() <= maxVerdictTokens && len(c.Figures) == 0 &&
		c.Has(vocab.Free) && !c.Has(vocab.VATFree, vocab.AtCost, vocab.OnRequest)
}

// isUnpriced reads "nach Aufwand" and "auf Anfrage".
func (c cell) isUnpriced() bool {
	return c.Len() <= maxVerdictTokens && c.Has(vocab.AtCost, vocab.OnRequest) && !hasMoney(c.Text)
}

// isVerdict reports whether the cell stands in place of a price.
func (c cell) isVerdict() bool { return c.isDash() || c.isFree() || c.isUnpriced() }

// maxUnitTokens is the length of "€ / lfd. m".
const maxUnitTokens = 5

// isUnit reports whether the cell is the entry of a column of units: "m", "je kW", "Stück".
func (c cell) isUnit() bool {
	return c.Has(vocab.UnitM, vocab.UnitKW, vocab.UnitKVA, vocab.UnitDwelling, vocab.UnitTime, vocab.UnitPiece) &&
		c.Len() <= maxUnitTokens && len(c.Figures) == 0 && !c.Has(vocab.Net, vocab.Gross, vocab.VAT) &&
		isFiller(c.Text, c.From, c.To)
}

// maxPositionLength is the length in bytes of "10.2.3.1.".
const maxPositionLength = 9

// positionNumber returns the cell's text if it could number a row: "2.3.1", "110", "a)", "IV".
func (c cell) positionNumber() string {
	for i := c.From; i < c.To; i++ {
		token := c.Token(i)
		isWord := token.Kind == prose.Letters && len(token.Text) > 1 && strings.Trim(token.Text, "ivx") != ""
		if isWord || token.Kind == prose.Symbol && !c.Is(i, ".", "(", ")") {
			return ""
		}
	}
	s := c.String()
	if len(s) > maxPositionLength || strings.Contains(s, ",") || c.HasFigure(model.Ampere, model.Metre) {
		return ""
	}
	return strings.TrimSuffix(s, ".")
}

// keyTags are the wordings that can stand beside the figures of a key.
var keyTags = []vocab.Tag{
	vocab.Above, vocab.AtLeast, vocab.UpTo, vocab.Below, vocab.OrMore, vocab.Further, vocab.Larger, vocab.Fuse, vocab.Reference,
}

// isKey reports whether the cell could be looked up: "4", "bis 3 x 63 A", "jede weitere".
func (c cell) isKey() bool {
	for i := c.From; i < c.To; i++ {
		if f, ok := c.FigureAt(i); ok {
			i = f.To - 1
		} else if h, ok := c.At(i, keyTags...); ok {
			i = h.To - 1
		} else if !isFiller(c.Text, i, i+1) && !c.isParticle(i) {
			return false
		}
	}
	return len(c.Figures) > 0 || c.Has(vocab.Further)
}

func (c cell) isParticle(i int) bool {
	return c.Is(i, "und", "dem", "der", "die", "zu", "fur", "von", "x", "als", "einschl", "einschliesslich")
}

// withUnit returns a key cell's words with its column's unit, if any, after each bare figure.
func (c cell) withUnit(unit string) model.Passage {
	words := c.Words()
	if unit == "" || !c.isKey() {
		return words
	}
	if len(c.Figures) == 0 && !c.Has(vocab.UnitDwelling, vocab.UnitKW, vocab.UnitM, vocab.UnitKVA) {
		return text.Append(words, unit) // "jede weitere"
	}
	for _, f := range slices.Backward(c.Figures) {
		if f.Unit == text.Bare || f.Unit == model.Euro && !f.Currency { // "30,50" only looks like money
			at := c.Token(f.To-1).Word + 1
			words = append(text.Append(words[:at], unit), words[at:]...)
		}
	}
	return words
}

// A row is the cells of one line of a table.
type row []cell

// filled returns the columns in which the row has text of its own.
func (r row) filled() []int {
	var columns []int
	for c, cell := range r {
		if cell.Len() > 0 && !cell.merged {
			columns = append(columns, c)
		}
	}
	return columns
}

func (r row) words() model.Passage {
	var parts []model.Passage
	for _, c := range r {
		if !c.merged {
			parts = append(parts, c.Words())
		}
	}
	return slices.Concat(parts...)
}

func (r row) hasSums() bool {
	return slices.ContainsFunc(r, func(c cell) bool { return c.onlyFigures(model.Euro) })
}

// positionNumber returns the number in the row's first column, provided that words follow it. Before a figure it is a key.
func (r row) positionNumber() string {
	columns := r.filled()
	if len(columns) < 2 || columns[0] != 0 || r[columns[1]].onlyFigures(model.Euro, text.Bare, model.KW, model.Ampere) {
		return ""
	}
	return r[0].positionNumber()
}

// isPartTitle reports whether the row is a title such as "Teil A Erdgas, 19 % USt." that runs across the columns.
func (r row) isPartTitle() bool {
	first := r[r.filled()[0]]
	return first.HasAt(first.From, vocab.Part) && !text.New(r.words()).Has(vocab.Net)
}

// moveStrayPrice moves a price that slid into the end of a label over to the
// next cell, if that holds its net or gross.
func (r row) moveStrayPrice(column int) {
	label := r[column]
	if !hasMoney(label.Text) || column+1 == len(r) || label.onlyFigures(model.Euro, text.Bare) {
		return
	}
	figures, next := label.In(model.Euro), r[column+1]
	start := figures[0].From
	if label.HasAt(start-1, vocab.Euro) {
		start--
	}
	tail := cell{Text: label.Slice(start, label.To)}
	if !next.onlyFigures(model.Euro) || !tail.onlyFigures(model.Euro) || tail.Per().Unit != text.Bare {
		return
	}
	if taxed(sum{Figure: figures[len(figures)-1]}, sum{Figure: next.In(model.Euro)[0]}) {
		r[column].Text = text.New(label.Slice(label.From, start).Words())
		r[column+1].Text = text.New(slices.Concat(tail.Words(), next.Words()))
	}
}
