package scan

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A table holds what the rows above the current one have established.
type table struct {
	*scanner
	rows      []row
	headers   []text.Text // by column
	inHeader  bool
	indented  bool
	headerRow int
	byNumber  map[string]text.Text // the labels of numbered rows
	previous  text.Text
}

func (s *scanner) scanTable(grid [][]model.Cell) {
	if len(grid) == 0 || len(grid[0]) == 0 {
		return
	}
	for _, rows := range upright(analyse(splitLines(splitGroups(unfold(grid))))) {
		s.table++
		rows = stackPairs(rows)
		t := &table{scanner: s, rows: rows, byNumber: map[string]text.Text{}, headers: make([]text.Text, len(rows[0]))}
		for i, r := range rows {
			s.row++
			t.scanRow(r, i)
		}
	}
	s.outline.closeTable()
}

// content sorts the cells of a row by what they hold.
type content struct {
	number   string
	labels   []int // columns
	sums     []sum
	free     []int // columns that say there is nothing to pay
	dashes   []int
	unpriced []int
}

func (t *table) read(r row) content {
	var c content
	columns := r.filled()
	if len(columns) > 1 && columns[0] == 0 && keyUnit(t.headers[0]) == "" && r[columns[1]].Len() > 0 &&
		!r[columns[1]].onlyFigures(model.Euro, text.Bare, model.KW, model.Ampere) {
		if c.number = r[0].positionNumber(); c.number != "" {
			columns = columns[1:]
		}
	}
	for n, column := range columns {
		c.takeStray(r, column)
		cell, header := r[column], t.headers[column]
		isKey := keyUnit(header) != "" && !slices.ContainsFunc(cell.Figures, func(f text.Figure) bool { return f.Currency })
		switch {
		case !isKey && (cell.onlyFigures(model.Euro, text.FitterHour) || n > 0 && cell.onlyFigures(model.Euro, text.Bare) && (namesMoney(header) || hasSums(r))):
			for _, s := range sumsIn(cell.Text, cell.In(model.Euro, text.FitterHour, text.Bare)) {
				if s.column = column; s.basis == unmarked {
					s.basis = basisOf(header)
				}
				c.sums = append(c.sums, s)
			}
		case n > 0 && cell.isUnpriced():
			c.unpriced = append(c.unpriced, column)
		case n > 0 && cell.isDash():
			c.dashes = append(c.dashes, column)
		case n > 0 && cell.isFree():
			c.free = append(c.free, column)
		default:
			c.labels = append(c.labels, column)
		}
	}
	return c
}

// takeStray moves a price that slid into the end of a label's cell over to the row's prices.
func (c *content) takeStray(r row, column int) {
	label := r[column]
	figures := label.In(model.Euro)
	if len(figures) == 0 || column+1 == len(r) || label.onlyFigures(model.Euro, text.Bare) || !r[column+1].onlyFigures(model.Euro) {
		return
	}
	start := figures[0].From
	if label.HasAt(start-1, vocab.Euro) {
		start--
	}
	if tail := (cell{Text: label.Slice(start, label.To)}); tail.onlyFigures(model.Euro) && tail.Per().Unit == "" && taxed(sum{Figure: figures[len(figures)-1]}, sum{Figure: r[column+1].In(model.Euro)[0]}) {
		r[column].Text = text.New(label.Slice(label.From, start).Words())
		r[column+1].Text = text.New(append(slices.Clip(tail.Words()), r[column+1].Words()...))
	}
}

func hasSums(r row) bool {
	return slices.ContainsFunc(r, func(c cell) bool { return c.onlyFigures(model.Euro) })
}

func (t *table) scanRow(r row, index int) {
	c := t.read(r)
	filled := r.filled()
	switch {
	case len(filled) == 0:
		return
	case len(c.sums)+len(c.free)+len(c.dashes)+len(c.unpriced) > 0:
		t.scanPrices(r, c)
	case slices.ContainsFunc(c.labels, func(column int) bool { return len(r[column].In(model.Euro)) > 0 && keyUnit(t.headers[column]) == "" }):
		t.scanAsProse(r, c)
	case len(c.labels) > 1 && isPartTitle(r):
		t.scanGroup(row{{Text: text.New(r.words())}}, content{labels: []int{0}})
		return
	case t.isKeyRow(r, c):
		t.rowStatement(c.number, t.label(r, c), r.words())
	case len(c.labels) == 1 && (c.labels[0] <= 1 && !t.headsPrices(r[c.labels[0]], c.labels[0]) || c.number != ""):
		t.scanGroup(r, c)
		return
	default:
		t.scanHeader(r, c, index)
		return
	}
	t.inHeader = false
}

// isPartTitle reports whether a row is a title such as "Teil A Erdgas, 19 % USt." that runs across the columns.
func isPartTitle(r row) bool {
	whole := text.New(r.words())
	return whole.Is(whole.From, "teil", "abschnitt") && !whole.Has(vocab.Net)
}

// headsPrices reports whether a lone cell is a header over the price columns rather than a group row.
func (t *table) headsPrices(c cell, column int) bool {
	return column == 1 && !slices.ContainsFunc(t.rows, func(r row) bool { return t.read(r).number != "" }) || basisOf(c.Text) != unmarked && c.Len() <= 3
}

// isKeyRow reports whether a row without a price is one of a table of keys,
// such as dwellings to kW.
func (t *table) isKeyRow(r row, c content) bool {
	first := r[c.labels[0]]
	return c.number == "" && first.isKey() && !r[c.labels[len(c.labels)-1]].Has(vocab.Net, vocab.Gross) &&
		(keyUnit(t.headers[c.labels[0]]) != "" || len(c.labels) > 1 && len(first.In(model.Dwelling, model.Ampere, text.Bare)) > 0 && slices.ContainsFunc(c.labels[1:], func(column int) bool { return len(r[column].Figures) > 0 }))
}

func (t *table) scanHeader(r row, c content, index int) {
	if !t.inHeader {
		// A row of words in the midst of prices is a remark unless it names their columns.
		if index > 0 && slices.ContainsFunc(t.headers, func(h text.Text) bool { return h.Len() > 0 }) &&
			!slices.ContainsFunc(c.labels[1:], func(column int) bool { return namesMoney(r[column].Text) || r[column].Has(qualifiers...) }) {
			t.rowStatement(c.number, t.label(r, c), r.words())
			return
		}
		clear(t.headers)
	}
	for column, cell := range r {
		if column == 0 && c.number != "" || cell.Len() == 0 || cell.String() == t.headers[column].String() {
			continue
		}
		if cell.merged && c.labels[0] == 0 && cell.String() == r[0].String() {
			continue // a title across the label columns
		}
		words := cell.Words()
		if t.headers[column].Len() > 0 {
			words = append(slices.Clip(t.headers[column].Words()), words...)
		}
		t.headers[column] = text.New(words)
	}
	t.inHeader, t.headerRow = true, t.row
	// The corner of a header row often doubles as the heading of its rows.
	if corner := r[c.labels[0]]; c.labels[0] <= 1 && basisOf(corner.Text) == unmarked && (c.labels[0] == 0 || c.number != "") {
		if number, rest := splitNumber(corner.Text); c.number != "" || number != "" || namesSubject(corner.Text) || corner.Has(utilities...) {
			t.openGroup(c.number+number, rest)
		}
	}
	t.rowStatement(c.number, text.New(r.words()), r.words()).Heading = true
}

// splitNumber takes a position number off the front of a label.
func splitNumber(label text.Text) (string, text.Text) {
	words := label.Words()
	if len(words) < 2 {
		return "", label
	}
	first := cell{Text: text.New(words[:1])}
	number := first.positionNumber()
	counted := len(label.Figures) > 0 && label.Figures[0].From == label.From && label.Figures[0].Unit != text.Bare && label.Figures[0].Unit != text.Citation
	if number == "" || counted || !strings.ContainsAny(words[0].Text, ".)") && len(number) != 3 || label.HasAt(label.From, vocab.Dunning) {
		return "", label
	}
	return number, text.New(words[1:])
}

func (t *table) openGroup(number string, label text.Text) {
	t.previous, t.indented = text.Text{}, false
	t.outline.open(&Frame{Text: label, Number: number, Heading: true, InTable: true, row: t.row})
}

// maxGroupTokens is the length beyond which a row without a price is a remark, not a heading.
const maxGroupTokens = 30

func (t *table) scanGroup(r row, c content) {
	number, label := c.number, r[c.labels[0]].Text
	if number == "" {
		number, label = splitNumber(label)
	}
	if first := label.Token(label.From); number == "" && (len(first.Text) == 1 || len(first.Text) == 2 && first.Kind == prose.Digits) && label.WordAt(label.From).Text != strings.ToLower(label.WordAt(label.From).Text) != (first.Kind == prose.Digits) &&
		(len(label.Figures) == 0 || label.Figures[0].From > label.From || label.Figures[0].Unit == text.Bare) && !label.Token(label.From+1).Glued && label.Token(label.From+1).Upper {
		number, label = label.WordAt(label.From).Text, text.New(label.Words()[1:]) // "3 Arbeiten an der Anlage"
	}
	isRemark := label.Len() > maxGroupTokens || label.Is(label.To-1, ".", ":") && label.Len() > 9 && !label.HasAt(label.To-2, vocab.VAT) || label.Has(vocab.AtCost, vocab.OnRequest)
	// A verdict on a line of its own is the price of the row before.
	if (cell{Text: label}).isUnpriced() && label.Len() <= 3 && len(t.Statements) > 0 && t.Statements[len(t.Statements)-1].Row == t.row-1 {
		t.outline.closeGroup()
		t.rowStatement(number, text.Join(t.Statements[len(t.Statements)-1].Words(), label.Words()), r.words())
		return
	}
	if _, isNote := label.MarkAt(label.From); isNote || isRemark && number == "" {
		t.scanProse(&model.Block{Kind: model.ListItem, Text: label.Words()}, false)
		return
	}
	t.openGroup(number, label)
	t.rowStatement(number, label, r.words()).Heading = !isRemark
}

// scanAsProse reads a row whose prices stand within sentences, with its first cell as their heading.
func (t *table) scanAsProse(r row, c content) {
	var words model.Passage
	for _, column := range c.labels {
		words = append(text.Append(words, ":"), r[column].Words()...)
	}
	first := len(t.Entries)
	t.scanProse(&model.Block{Kind: model.ListItem, Text: words}, false)
	for _, e := range t.Entries[first:] {
		e.Above = t.withCorner(e.Above, c)
	}
}

func (t *table) rowStatement(number string, label text.Text, words model.Passage) *Statement {
	statement := t.state(number, label)
	statement.Table, statement.Evidence = t.table, t.doc.Cite(statement.Evidence.Clause, words)
	return statement
}

// corner returns the headers of a row's label columns.
func (t *table) corner(c content) text.Text {
	var parts []model.Passage
	for _, column := range c.labels {
		parts = append(parts, t.headers[column].Words())
	}
	return text.Join(parts...)
}

// withCorner puts the corner among the frames over a row: beyond the table's
// own group rows, and before what stands outside the table.
func (t *table) withCorner(frames []*Frame, c content) []*Frame {
	at := 0
	for at < len(frames) && frames[at].InTable && frames[at].row > t.headerRow {
		at++
	}
	return slices.Insert(frames, at, &Frame{Text: t.corner(c)})
}

// label joins a row's descriptive cells, with the units that their headers imply.
func (t *table) label(r row, c content) text.Text {
	var parts []model.Passage
	for n, column := range c.labels {
		words := r[column].withUnit(t.headers[column])
		switch header := t.headers[column]; {
		case n > 0 && header.Has(vocab.Chargeable) && keyUnit(header) != "" && len(c.labels) > 2:
			continue // what is left after the allowance follows from the demand beside it
		case n > 0 && r[column].isUnit() && !r[column].Has(vocab.Per):
			per := words[0]
			per.Text = "je"
			words = append(model.Passage{per}, words...)
		}
		parts = append(parts, words)
	}
	return text.Join(parts...)
}

func (t *table) scanPrices(r row, c content) {
	number, label := c.number, t.label(r, c)
	if number == "" && len(c.labels) > 0 && !r[c.labels[0]].isKey() {
		number, label = splitNumber(label)
	}
	// A row that holds only a unit has its label on the line before.
	if last := len(t.Statements) - 1; len(c.labels) == 1 && r[c.labels[0]].isUnit() && last >= 0 && t.Statements[last].Row == t.row-1 && len(c.sums) > 0 && t.Statements[last].Len() < maxGroupTokens && !t.inHeader {
		label = text.New(slices.Concat(text.Append(text.Append(t.Statements[last].Words(), ";"), "je"), label.Words()))
		t.outline.closeGroup()
	}
	if number != "" {
		t.outline.open(&Frame{Number: number, InTable: true, row: t.row})
	}
	// Rows that open with a dash belong to the row over them, and end where the dashes do.
	indented := label.Is(label.From, "-", "–", "—", "•", "·", "davon")
	if t.indented && !indented && number == "" {
		t.outline.closeGroup()
	}
	t.indented = indented
	var around text.Text
	if label.Has(vocab.Ditto) || indented && t.previous.Len() > 0 {
		around = t.previous
		for i := label.From; i < label.To; i++ {
			if cited, ok := t.byNumber[label.Token(i).Text]; ok {
				around = cited
			}
		}
	} else {
		t.previous = label
	}
	if number != "" {
		t.byNumber[number] = label
	}
	// "10 m Kabel (20 €/m) | 200 €": the price is the one in the label.
	hasRate := slices.ContainsFunc(label.In(model.Euro), func(f text.Figure) bool { return label.HasAt(f.To, vocab.Per) })
	if hasRate {
		t.scanSentence(t.rowStatement(number, label, r.words()))
	}
	add := func(price Price, columns ...int) {
		e := &Entry{Place: t.place(number, r.words()), Price: price, Label: label, Around: around}
		e.Table, e.Above, e.Corner, e.Product = t.table, t.withCorner(e.Above, c), t.corner(c), hasRate
		var headers, cells []model.Passage
		for _, column := range slices.Compact(columns) {
			headers, cells = append(headers, t.headers[column].Words()), append(cells, r[column].Words())
		}
		// A remark where the gross would stand ("*", "ohne USt") is already in the label.
		e.Column, e.Cell = text.Join(headers...), text.Join(cells...)
		t.Entries = append(t.Entries, e)
	}
	for _, g := range group(c.sums) {
		price := t.price(g)
		if len(g) == 1 && g[0].basis != unmarked && t.hasBoth() {
			// Where the other column has no figure, there is no VAT.
			price.Net, price.Gross = decimal.NewNullDecimal(g[0].Value.Abs()), decimal.NullDecimal{}
			price.Untaxed = true
		}
		add(price, g[0].column, g[len(g)-1].column)
		// A price that spans the columns of several cases holds for each.
		for next := g[len(g)-1].column + 1; next < len(r) && r[next].merged; next++ {
			if caseOf(t.headers[next]) != caseOf(t.headers[next-1]) && caseOf(t.headers[next]) != "" {
				add(price, next)
			}
		}
	}
	if zero := decimal.NewNullDecimal(decimal.Zero); len(c.sums) == 0 && len(c.unpriced) == 0 {
		nothing := slices.Concat(c.free, c.dashes)
		add(Price{Net: zero, Gross: zero, Dash: len(c.free) == 0}, nothing[0])
	}
	for _, column := range c.unpriced {
		header := t.headers[column].Words()
		if len(c.sums) == 0 {
			header = nil // it holds for the whole row
		}
		statement := t.rowStatement(number, text.Join(label.Words(), header, r[column].Words()), r.words())
		statement.Above = t.withCorner(statement.Above, c)
		if header == nil {
			break
		}
	}
}

func (t *table) hasBoth() bool {
	has := func(b basis) bool {
		return slices.ContainsFunc(t.headers, func(h text.Text) bool { return basisOf(h) == b })
	}
	return has(net) && has(gross)
}
