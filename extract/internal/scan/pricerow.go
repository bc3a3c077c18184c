package scan

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A priceRow is a row with prices, and what its entries share.
type priceRow struct {
	content
	position string // its number, from a cell of its own or from the label
	label    text.Text
	around   text.Text
	// hasRate marks "10 m Kabel (20 €/m) | 200 €", whose price is the one in the label.
	hasRate bool
}

func (t *table) scanPrices(c content) {
	r := t.describe(c)
	if r.hasRate {
		t.scanSentence(t.rowStatement(r.position, r.label, r.row))
	}
	for _, figures := range group(c.sums) {
		t.addSums(r, figures)
	}
	switch {
	case len(c.sums) > 0:
		for _, column := range c.unpriced {
			t.addVerdict(r, column, t.headers.of(column).Words())
		}
	case len(c.unpriced) > 0:
		t.addVerdict(r, c.unpriced[0], nil) // without a header, as it holds for the whole row
	default:
		zero := decimal.NewNullDecimal(decimal.Zero)
		t.addPrice(r, Price{Net: zero, Gross: zero, Dash: len(c.free) == 0}, slices.Concat(c.free, c.dashes)[0])
	}
}

// describe reads a row's label, and brings the outline up to that row.
func (t *table) describe(c content) priceRow {
	r := priceRow{content: c, position: c.number, label: t.label(c)}
	if r.position == "" && len(c.labels) > 0 && !c.firstLabel().isKey() {
		r.position, r.label = splitNumber(r.label)
	}
	if line, ok := t.labelLine(c); ok {
		r.label = text.New(slices.Concat(text.Append(text.Append(line, ";"), "je"), r.label.Words()))
		t.outline.closeGroup()
	}
	// Rows that open with a dash belong to the row over them, and end where the dashes do.
	indented := r.label.Is(r.label.From, "-", "–", "—", "•", "·", "davon")
	if r.position != "" {
		t.outline.open(&Frame{Number: r.position, InTable: true, row: t.row})
	} else if t.indented && !indented {
		t.outline.closeGroup()
	}
	t.indented = indented
	if r.label.Has(vocab.Ditto) || indented && t.previous.Len() > 0 {
		r.around = t.referredTo(r.label)
	} else {
		t.previous = r.label
	}
	if r.position != "" {
		t.byNumber[r.position] = r.label
	}
	r.hasRate = slices.ContainsFunc(r.label.In(model.Euro), func(f text.Figure) bool { return r.label.HasAt(f.To, vocab.Per) })
	return r
}

// labelLine returns the line before a row that holds only a unit and its prices.
func (t *table) labelLine(c content) (model.Passage, bool) {
	before := t.statementIn(t.row - 1)
	onlyUnit := len(c.labels) == 1 && c.firstLabel().isUnit() && len(c.sums) > 0
	if !onlyUnit || t.inHeader || before == nil || before.Len() >= maxHeadingTokens {
		return nil, false
	}
	return before.Words(), true
}

// referredTo returns the label that "wie 2.1" cites, or else the one before.
func (t *table) referredTo(label text.Text) text.Text {
	for i := label.To - 1; i >= label.From; i-- {
		if cited, ok := t.byNumber[label.Token(i).Text]; ok {
			return cited
		}
	}
	return t.previous
}

// addSums adds the price that one or two figures make.
func (t *table) addSums(r priceRow, figures []sum) {
	price, first, last := t.price(figures), figures[0], figures[len(figures)-1]
	if len(figures) == 1 && first.basis != unmarked && t.headers.has(net) && t.headers.has(gross) {
		// Where the other column has no figure, there is no VAT.
		price.Net, price.Gross, price.Untaxed = decimal.NewNullDecimal(first.Value.Abs()), decimal.NullDecimal{}, true
	}
	t.addPrice(r, price, first.column, last.column)
	// A price that spans the columns of several cases holds for each.
	for next := last.column + 1; next < len(r.row) && r.row[next].merged; next++ {
		if own := caseOf(t.headers.of(next)); own != "" && own != caseOf(t.headers.of(next-1)) {
			t.addPrice(r, price, next)
		}
	}
}

func (t *table) addPrice(r priceRow, price Price, columns ...int) {
	columns = slices.Compact(columns)
	e := &Entry{
		Place: t.rowPlace(r.position, r.row), Price: price, Label: r.label, Around: r.around, Product: r.hasRate,
		Column: t.headers.over(columns), Corner: t.headers.over(r.labels), Cell: r.row[columns[0]].Text,
	}
	if len(columns) > 1 {
		e.Cell = text.Join(e.Cell.Words(), r.row[columns[1]].Words())
	}
	e.Above, e.Damaged = t.withCorner(e.Above, r.content), e.Damaged || t.headers.cut || breaksOff(r.label)
	t.addEntry(e)
}

// breaksOff reports whether a label ends in an article. Some of its words are then lost or out of order.
func breaksOff(label text.Text) bool {
	return label.EndsWith("dem", "den", "der", "des", "einem", "einen", "einer", "eines")
}

// addVerdict adds a cell such as "nach Aufwand" as a statement on its row and column.
func (t *table) addVerdict(r priceRow, column int, header model.Passage) {
	statement := t.rowStatement(r.position, text.Join(r.label.Words(), header, r.row[column].Words()), r.row)
	statement.Above = t.withCorner(statement.Above, r.content)
}
