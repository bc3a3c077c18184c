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

type row []cell

func analyse(grid [][]model.Cell) []row {
	rows := make([]row, len(grid))
	for r, cells := range grid {
		for c, source := range cells {
			if source.FromLeft && c > 0 {
				rows[r] = append(rows[r], cell{rows[r][c-1].Text, true})
			} else {
				rows[r] = append(rows[r], cell{Text: text.New(source.Text)})
			}
		}
	}
	return rows
}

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
	var words model.Passage
	for _, c := range r.filled() {
		words = append(words, r[c].Words()...)
	}
	return words
}

// onlyFigures reports whether the cell holds figures of the units and no words that describe them.
func (c cell) onlyFigures(units ...model.Unit) bool {
	figures, at := c.In(units...), c.From
	for _, f := range figures {
		if !isFiller(c.Text, at, f.From) {
			return false
		}
		at = f.To
	}
	return len(figures) > 0 && isFiller(c.Text, at, c.To)
}

func (c cell) isDash() bool {
	return strings.ContainsAny(c.String(), "-–—/") && strings.Trim(c.String(), "-–—./ €") == ""
}

// maxVerdictTokens is the length up to which a cell can be a verdict in place of a price.
const maxVerdictTokens = 8

func (c cell) isFree() bool {
	return c.Len() <= maxVerdictTokens && len(c.Figures) == 0 && c.Has(vocab.Free) && !c.Has(vocab.VATFree, vocab.AtCost, vocab.OnRequest)
}

func (c cell) isUnpriced() bool {
	return c.Len() <= maxVerdictTokens && c.Has(vocab.AtCost, vocab.OnRequest) && len(c.In(model.Euro)) == 0
}

// isUnit reports whether the cell is the entry of a column of units: "m", "je kW", "Stück".
func (c cell) isUnit() bool {
	return c.Len() > 0 && c.Len() <= 5 && len(c.Figures) == 0 && !c.Has(vocab.Net, vocab.Gross, vocab.VAT) &&
		c.Has(vocab.UnitM, vocab.UnitKW, vocab.UnitKVA, vocab.UnitDwelling, vocab.UnitTime, vocab.UnitPiece) && isFiller(c.Text, c.From, c.To)
}

// positionNumber returns the cell's text if it could number a row: "2.3.1", "110", "a)".
func (c cell) positionNumber() string {
	s := c.String()
	for i := c.From; i < c.To; i++ {
		token := c.Token(i)
		if token.Kind == prose.Letters && len(token.Text) > 1 && strings.Trim(token.Text, "ivx") != "" || token.Kind == prose.Symbol && !c.Is(i, ".", "(", ")") {
			return ""
		}
	}
	if len(s) > 9 || strings.Contains(s, ",") || len(c.In(model.Ampere, model.Metre)) > 0 {
		return ""
	}
	return strings.TrimSuffix(s, ".")
}

// keyUnit returns the word for the unit in which a header says that its column
// of bare numbers counts, or "" for a column of money or of something else.
func keyUnit(header text.Text) string {
	if header.Has(vocab.Euro, vocab.Net, vocab.Gross, vocab.Money) || header.Has(vocab.BKZ) && !header.Has(vocab.Demand) {
		return ""
	}
	// "bis 3 x 100 A" heads the prices for that fuse, not a column of fuses.
	if len(header.In(model.Ampere, model.KW, model.KVA, model.Dwelling, model.Metre, text.SquareMM, text.BoxSize)) > 0 && !header.Has(vocab.Chargeable) {
		return ""
	}
	for _, key := range []struct {
		tags []vocab.Tag
		word string
	}{
		{[]vocab.Tag{vocab.UnitKVA}, "kVA"},
		{[]vocab.Tag{vocab.UnitKW}, "kW"},
		{[]vocab.Tag{vocab.UnitDwelling}, "WE"},
		{[]vocab.Tag{vocab.Fuse, vocab.UnitA}, "A"},
		{[]vocab.Tag{vocab.Demand}, "kW"},
		{[]vocab.Tag{vocab.UnitMM2}, "mm²"},
		{[]vocab.Tag{vocab.UnitM, vocab.Measure}, "m"},
	} {
		if header.Has(key.tags...) && !header.Has(vocab.Length) {
			return key.word
		}
	}
	return ""
}

func namesMoney(header text.Text) bool {
	return header.Has(vocab.Euro, vocab.Net, vocab.Gross, vocab.Money, vocab.BKZ, vocab.Base, vocab.Flat, vocab.Length) && keyUnit(header) == ""
}

// isKey reports whether the cell could be looked up: "4", "bis 3 x 63 A", "jede weitere".
func (c cell) isKey() bool {
	for i := c.From; i < c.To; i++ {
		h, bounds := c.At(i, vocab.Above, vocab.AtLeast, vocab.UpTo, vocab.Below, vocab.OrMore, vocab.Further, vocab.Larger, vocab.Fuse, vocab.Reference)
		at := slices.IndexFunc(c.Figures, func(f text.Figure) bool { return f.From == i })
		switch {
		case at >= 0:
			i = c.Figures[at].To - 1
		case bounds:
			i = h.To - 1
		case !isFiller(c.Text, i, i+1) && !c.Is(i, "und", "dem", "der", "die", "zu", "fur", "von", "x", "als", "einschl", "einschliesslich"):
			return false
		}
	}
	return len(c.Figures) > 0 || c.Has(vocab.Further)
}

// withUnit returns a key cell's words with the header's unit after each bare figure.
func (c cell) withUnit(header text.Text) model.Passage {
	unit, words := keyUnit(header), c.Words()
	if unit == "" || !c.isKey() {
		return words
	}
	if c.Has(vocab.Further) && len(c.Figures) == 0 && !c.Has(vocab.UnitDwelling, vocab.UnitKW, vocab.UnitM, vocab.UnitKVA) {
		return text.Append(words, unit) // "jede weitere"
	}
	for _, f := range slices.Backward(c.Figures) {
		if f.Unit == text.Bare || f.Unit == model.Euro && !f.Currency {
			at := c.Token(f.To-1).Word + 1
			words = append(text.Append(words[:at], unit), words[at:]...)
		}
	}
	return words
}

// upright turns over each run of rows whose keys run along its first row and
// whose prices run along the rows below, and returns the table in pieces.
func upright(rows []row) [][]row {
	var pieces [][]row
	start := 0
	for i := 0; i < len(rows); i++ {
		keys := rows[i].compact()
		if !keys.isSeries() || keyUnit(keys[0].Text) == "" || keys[1].Has(vocab.Net, vocab.Gross) || len(keys[1].In(model.Euro)) > 0 {
			continue
		}
		run := []row{keys}
		for _, r := range rows[i+1:] {
			if r = r.compact(); len(r) != len(keys) || !r.isSeries() {
				break
			}
			run = append(run, r)
		}
		// Keys that carry their unit serve as headers as they stand, for rows of any kind.
		if len(run) < 2 || len(keys[1].In(text.Bare)) == 0 && !slices.ContainsFunc(run, func(r row) bool {
			return r[0].Has(vocab.Net, vocab.Gross, vocab.BKZ, vocab.Euro) || keyUnit(r[0].Text) != keyUnit(keys[0].Text) && keyUnit(r[0].Text) != ""
		}) {
			continue
		}
		turned := make([]row, len(keys))
		for c := range turned {
			for _, r := range run {
				turned[c] = append(turned[c], r[c])
			}
		}
		pieces = append(pieces, rows[start:i], turned)
		i += len(run) - 1
		start = i + 1
	}
	return slices.DeleteFunc(append(pieces, rows[start:]), func(piece []row) bool { return len(piece) == 0 })
}

// compact returns the row without its blank cells. A cell that spans several
// keys is repeated, unless the grid is finer than the row.
func (r row) compact() row {
	var cells row
	for _, c := range r {
		if c.Len() > 0 && (!c.merged || len(cells) > 1 && (c.isDash() || c.isFree() || c.isUnpriced())) {
			cells = append(cells, cell{Text: c.Text})
		}
	}
	return cells
}

// isSeries reports whether the row is a name of a unit or of money, and then at least three values.
func (r row) isSeries() bool {
	return len(r) >= 4 && len(r[0].In(model.Euro, model.Dwelling, model.Ampere, model.KW, model.Metre, text.Bare)) == 0 &&
		(keyUnit(r[0].Text) != "" || r[0].Has(vocab.Euro, vocab.Net, vocab.Gross, vocab.BKZ, vocab.VAT, vocab.Money, vocab.Base, vocab.Flat)) &&
		!slices.ContainsFunc(r[1:], func(c cell) bool {
			return !c.isKey() && !c.isDash() && !c.isFree() && !c.isUnpriced() && !c.Has(vocab.Larger)
		})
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

// stackPairs puts a row of gross prices into the row of net prices over it.
func stackPairs(rows []row) []row {
	var out []row
	for i := 0; i < len(rows); i++ {
		r := rows[i]
		if i+1 < len(rows) && hasSums(r[1:]) && basisOf(r[0].Text)+basisOf(rows[i+1][0].Text) == net+gross && basisOf(r[0].Text) != unmarked && basisOf(rows[i+1][0].Text) != unmarked &&
			(caseOf(r[0].Text) == caseOf(rows[i+1][0].Text) || caseOf(rows[i+1][0].Text) == "") {
			names := [...]string{net: "netto", gross: "brutto"}
			r = slices.Clone(r)
			for c := 1; c < len(r); c++ {
				if other := rows[i+1][c]; other.onlyFigures(model.Euro) && r[c].onlyFigures(model.Euro) {
					r[c].Text = text.New(slices.Concat(text.Append(r[c].Words(), names[basisOf(r[0].Text)]), text.Append(other.Words(), names[basisOf(rows[i+1][0].Text)])))
				}
			}
			i++
		}
		out = append(out, r)
	}
	return out
}
