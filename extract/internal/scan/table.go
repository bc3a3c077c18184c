package scan

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A table holds what the rows above the current one have established.
type table struct {
	*scanner
	headers  headers
	inHeader bool // the row before was a header row
	numbered bool // some row opens with a position number

	// What a later row can refer back to.
	byNumber map[string]text.Text // the labels of numbered rows
	previous text.Text            // the last label that stood on its own
	indented bool                 // the last label opened with a dash
}

func (s *scanner) scanTable(grid [][]model.Cell) {
	for _, rows := range reshape(grid) {
		s.table++
		t := &table{
			scanner: s, headers: newHeaders(len(rows[0])), byNumber: map[string]text.Text{},
			numbered: slices.ContainsFunc(rows, func(r row) bool { return r.positionNumber() != "" }),
		}
		for _, r := range rows {
			s.row++
			t.scanRow(r)
		}
	}
	s.outline.closeTable()
}

// content is a row with its columns sorted by what they hold.
type content struct {
	row
	number   string
	labels   []int
	sums     []sum
	free     []int // they say that there is nothing to pay
	dashes   []int
	unpriced []int // "nach Aufwand", "auf Anfrage"
}

func (c content) hasPrices() bool { return len(c.sums)+len(c.free)+len(c.dashes)+len(c.unpriced) > 0 }

// firstLabel returns the leftmost descriptive cell, which the row must have.
func (c content) firstLabel() cell { return c.row[c.labels[0]] }

func (t *table) scanRow(r row) {
	if size(r.words()) > maxPassage {
		distrust(t.scanItem(r.words()))
		return
	}
	switch c := t.read(r); {
	case c.hasPrices():
		t.scanPrices(c)
	case len(c.labels) == 0:
		return
	case t.hasPriceInLabel(c):
		t.scanAsProse(c)
	case c.isClause():
		t.scanGroup(c.number, c.firstLabel().Text, r)
		t.scanItem(c.row[c.labels[1]].Words())
	case len(c.labels) > 1 && r.isPartTitle():
		t.scanGroup("", text.New(r.words()), r)
		return
	case t.isKeyRow(c):
		t.rowStatement(c.number, t.label(c), r)
	case t.isGroupRow(c):
		t.scanGroup(c.number, c.firstLabel().Text, r)
		return
	default:
		t.scanHeader(c)
		return
	}
	t.inHeader = false
}

func (t *table) read(r row) content {
	c, columns := content{row: r}, r.filled()
	if !t.headers.isKey(0) {
		if c.number = r.positionNumber(); c.number != "" {
			columns = columns[1:]
		}
	}
	hasSums := r.hasSums()
	for n, column := range columns {
		r.moveStrayPrice(column)
		switch cell, opensRow := r[column], n == 0; {
		case t.holdsMoney(cell, column, opensRow, hasSums):
			c.sums = append(c.sums, t.sumsOf(cell, column)...)
		case !opensRow && cell.isUnpriced():
			c.unpriced = append(c.unpriced, column)
		case !opensRow && cell.isDash():
			c.dashes = append(c.dashes, column)
		case !opensRow && cell.isFree():
			c.free = append(c.free, column)
		default:
			c.labels = append(c.labels, column)
		}
	}
	return c
}

// holdsMoney reports whether a cell is a price. In a column of keys that takes a
// currency sign, and a bare "450" takes a header of money or another price in its row.
func (t *table) holdsMoney(c cell, column int, opensRow, rowHasSums bool) bool {
	if t.headers.isKey(column) && !slices.ContainsFunc(c.Figures, func(f text.Figure) bool { return f.Currency }) {
		return false
	}
	if c.onlyFigures(model.Euro, text.FitterHour) {
		return true
	}
	if opensRow || !c.onlyFigures(model.Euro, text.Bare) {
		return false
	}
	return namesMoney(t.headers.of(column)) || rowHasSums && !t.isTaxKey(c, column)
}

// isTaxKey reads the single digit by which some price lists name the tax rate, in a headed or the last column.
func (t *table) isTaxKey(c cell, column int) bool {
	return c.Len() == 1 && len(c.String()) == 1 && (t.headers.of(column).Len() > 0 || column == len(t.headers.columns)-1)
}

// sumsOf returns the figures of a price cell. Its header tells net from gross where the cell does not.
func (t *table) sumsOf(c cell, column int) []sum {
	sums := sumsIn(c.Text, model.Euro, text.FitterHour, text.Bare)
	for i := range sums {
		if sums[i].column = column; sums[i].basis == unmarked {
			sums[i].basis = basisOf(t.headers.of(column))
		}
	}
	return sums
}

func (t *table) hasPriceInLabel(c content) bool {
	return slices.ContainsFunc(c.labels, func(column int) bool { return hasMoney(c.row[column].Text) && !t.headers.isKey(column) })
}

// isClause reports whether a row is a title with whole sentences beside it, as some conditions are set.
func (c content) isClause() bool {
	if len(c.labels) != 2 {
		return false
	}
	title, body := c.firstLabel(), c.row[c.labels[1]]
	return title.Len() <= maxRunInTokens && len(title.Figures) == 0 && body.Len() > maxStoppedHeadingTokens && body.EndsWith(".")
}

// scanAsProse reads a row whose prices stand within sentences, with its first cell as their heading.
func (t *table) scanAsProse(c content) {
	var words model.Passage
	for _, column := range c.labels {
		words = append(text.Append(words, ":"), c.row[column].Words()...)
	}
	for _, e := range t.scanItem(words) {
		e.Above = t.withCorner(e.Above, c)
	}
}

// isKeyRow reports whether a row without a price is one of a table of keys, such as dwellings to kW.
func (t *table) isKeyRow(c content) bool {
	first, last := c.firstLabel(), c.row[c.labels[len(c.labels)-1]]
	if c.number != "" || !first.isKey() || last.Has(vocab.Net, vocab.Gross) {
		return false
	}
	hasValue := slices.ContainsFunc(c.labels[1:], func(column int) bool { return len(c.row[column].Figures) > 0 })
	return t.headers.isKey(c.labels[0]) || hasValue && first.HasFigure(model.Dwelling, model.Ampere, text.Bare)
}

// rowStatement adds a statement with the whole row as its evidence.
func (t *table) rowStatement(number string, label text.Text, r row) *Statement {
	return t.addStatement(t.rowPlace(number, r), label)
}

func (t *table) rowPlace(number string, r row) Place {
	place := t.place(number, r.words())
	place.Table = t.table
	return place
}

// label joins a row's descriptive cells, with the units that their headers imply.
func (t *table) label(c content) text.Text {
	var parts []model.Passage
	for n, column := range c.labels {
		cell, header := c.row[column], t.headers.of(column)
		words := cell.withUnit(keyUnit(header))
		switch {
		case len(c.labels) == 1 && len(words) == len(cell.Words()):
			return cell.Text // nothing was added, so its analysis holds
		case n > 0 && len(c.labels) > 2 && header.Has(vocab.Chargeable) && t.headers.isKey(column):
			continue // what is left after the allowance follows from the demand beside it
		case n > 0 && cell.isUnit() && !cell.Has(vocab.Per):
			words = withPer(words)
		}
		parts = append(parts, words)
	}
	return text.Join(parts...)
}

// withPer turns "m" from a column of units into "je m".
func withPer(unit model.Passage) model.Passage {
	per := unit[0]
	per.Text = "je"
	return append(model.Passage{per}, unit...)
}
