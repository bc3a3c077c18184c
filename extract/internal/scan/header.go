package scan

import (
	"slices"
	"strconv"
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// headers holds, for each column, the words of all the header rows over it.
type headers struct {
	columns []text.Text
	row     int                  // of the last header row
	cut     bool                 // a header grew beyond maxPassage, and lacks its end
	joined  map[string]text.Text // by list of columns, since row after row asks for the same
}

func newHeaders(width int) headers {
	return headers{columns: make([]text.Text, width), joined: map[string]text.Text{}}
}

func (h *headers) of(column int) text.Text { return h.columns[column] }

// isKey reports whether a column holds keys such as dwellings or fuses.
func (h *headers) isKey(column int) bool { return keyUnit(h.of(column)) != "" }

func (h *headers) exist() bool {
	return slices.ContainsFunc(h.columns, func(t text.Text) bool { return t.Len() > 0 })
}

func (h *headers) has(b basis) bool {
	return slices.ContainsFunc(h.columns, func(t text.Text) bool { return basisOf(t) == b })
}

// extend adds the cell of a further header row to its column's header.
func (h *headers) extend(column int, cell text.Text) {
	clear(h.joined)
	switch above := h.of(column).Words(); {
	case len(above) == 0:
		h.columns[column] = cell
	case size(above)+size(cell.Words()) > maxPassage:
		h.cut = true
	default:
		h.columns[column] = text.New(slices.Concat(above, cell.Words()))
	}
}

// over returns the headers of several columns as one text.
func (h *headers) over(columns []int) text.Text {
	var key strings.Builder
	parts := make([]model.Passage, len(columns))
	for i, column := range columns {
		key.WriteString(strconv.Itoa(column) + " ")
		parts[i] = h.of(column).Words()
	}
	joined, found := h.joined[key.String()]
	if !found {
		joined = text.Join(parts...)
		h.joined[key.String()] = joined
	}
	return joined
}

// scanHeader reads a row of several cells without a price.
func (t *table) scanHeader(c content) {
	if !t.inHeader {
		// A row of words in the midst of prices is a remark unless it names their columns.
		if t.headers.exist() && !c.namesColumns() {
			t.rowStatement(c.number, t.label(c), c.row)
			return
		}
		t.headers = newHeaders(len(c.row))
		if corner := c.firstLabel(); c.labels[0] == 0 && corner.Has(vocab.Installation, vocab.Service) && !corner.Has(qualifiers...) {
			t.outline.closeGroup() // "Kundenanlage | netto | brutto" ends the table before it, and names no subject
		}
	}
	for column, cell := range c.row {
		isNumber := column == 0 && c.number != ""
		continuesTitle := cell.merged && c.labels[0] == 0 && cell.String() == c.row[0].String()
		if cell.Len() > 0 && !isNumber && !continuesTitle && cell.String() != t.headers.of(column).String() {
			t.headers.extend(column, cell.Text)
		}
	}
	t.inHeader, t.headers.row = true, t.row
	t.openCorner(c)
	t.rowStatement(c.number, text.New(c.words()), c.row).Heading = true
}

func (c content) namesColumns() bool {
	return slices.ContainsFunc(c.labels[1:], func(column int) bool {
		return namesMoney(c.row[column].Text) || c.row[column].Has(qualifiers...)
	})
}

// openCorner opens the first cell of a header row as the heading of its rows,
// where it doubles as that: "2 Inbetriebsetzung | netto | brutto".
func (t *table) openCorner(c content) {
	corner := c.firstLabel().Text
	opensRow := c.labels[0] == 0 || c.labels[0] == 1 && c.number != ""
	if !opensRow || basisOf(corner) != unmarked {
		return
	}
	own, rest := splitNumber(corner)
	if number := c.number + own; number != "" || namesSubject(corner) || corner.Has(utilities...) {
		t.openGroup(number, rest)
	}
}

// withCorner puts the headers of a row's label among the frames over it: beyond
// the table's own group rows, and before what stands outside the table.
func (t *table) withCorner(frames []*Frame, c content) []*Frame {
	at := 0
	for at < len(frames) && frames[at].InTable && frames[at].row > t.headers.row {
		at++
	}
	return slices.Concat(frames[:at], []*Frame{{Text: t.headers.over(c.labels)}}, frames[at:])
}

// keyUnits are the units in which a column of keys can count, by what its header names. The first that fits decides.
var keyUnits = []struct {
	tag  vocab.Tag
	word string
}{
	{vocab.UnitKVA, "kVA"}, {vocab.UnitKW, "kW"}, {vocab.UnitDwelling, "WE"}, {vocab.Fuse, "A"}, {vocab.UnitA, "A"},
	{vocab.Demand, "kW"}, {vocab.UnitMM2, "mm²"}, {vocab.UnitM, "m"}, {vocab.Measure, "m"},
}

// keyUnit returns the word for the unit in which a header says that its column
// of bare numbers counts, or "" for a column of money or of something else.
func keyUnit(header text.Text) string {
	if header.HasAt(header.From, vocab.UnitDwelling) && header.Has(vocab.BKZ) && !header.Has(vocab.UnitKW, vocab.Euro, vocab.Net, vocab.Gross) {
		return "WE" // the headers of the columns beside it ran into its own
	}
	isBKZ := header.Has(vocab.BKZ) && !header.Has(vocab.Demand)
	if isBKZ || header.Has(vocab.Euro, vocab.Net, vocab.Gross, vocab.Money, vocab.Length) {
		return ""
	}
	// "bis 3 x 100 A" heads the prices for that fuse, not a column of fuses.
	namesCase := header.HasFigure(model.Ampere, model.KW, model.KVA, model.Dwelling, model.Metre, text.SquareMM, text.BoxSize)
	if namesCase && !header.Has(vocab.Chargeable) {
		return ""
	}
	for _, key := range keyUnits {
		if header.Has(key.tag) {
			return key.word
		}
	}
	return ""
}

func namesMoney(header text.Text) bool {
	return header.Has(vocab.Euro, vocab.Net, vocab.Gross, vocab.Money, vocab.BKZ, vocab.Base, vocab.Flat, vocab.Length) &&
		keyUnit(header) == ""
}

// caseOf returns what a column's header says besides currency and tax basis.
func caseOf(header text.Text) string {
	var words []string
	for i := header.From; i < header.To; i++ {
		if h, ok := header.At(i, vocab.Net, vocab.Gross, vocab.Euro, vocab.VAT); ok {
			i = h.To - 1
		} else if token := header.Token(i); token.Kind != prose.Symbol && !header.Is(i+1, "%") {
			words = append(words, token.Text)
		}
	}
	return strings.Join(words, " ")
}
