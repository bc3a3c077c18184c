package scan

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// upright turns over each run of rows whose keys run along its first row and
// whose prices run along the rows below, and returns the table in pieces:
//
//	Wohneinheiten   4     5     6
//	BKZ netto     120   240   360
func upright(rows []row) [][]row {
	var tables [][]row
	start := 0
	for i := 0; i < len(rows); i++ {
		switch run := seriesFrom(rows[i:]); {
		case len(run) > maxTurnedRows:
			i += len(run) - 1
		case liesOnSide(run):
			tables = append(tables, rows[start:i], transpose(run))
			i += len(run) - 1
			start = i + 1
		}
	}
	return slices.DeleteFunc(append(tables, rows[start:]), func(table []row) bool { return len(table) == 0 })
}

// seriesFrom returns a first row of keys and the equally long series under it, without their blank cells.
func seriesFrom(rows []row) []row {
	keys := rows[0].compact()
	if !keys.isSeries() || keyUnit(keys[0].Text) == "" || keys[1].Has(vocab.Net, vocab.Gross) || hasMoney(keys[1].Text) {
		return nil
	}
	run := []row{keys}
	for _, r := range rows[1:] {
		if r = r.compact(); len(r) != len(keys) || !r.isSeries() {
			break
		}
		run = append(run, r)
	}
	return run
}

// liesOnSide reports whether a run of series needs turning. Keys that carry their
// unit serve as headers as they stand, unless a row's name is a header itself.
func liesOnSide(run []row) bool {
	if len(run) < 2 {
		return false
	}
	keys := run[0]
	return keys[1].HasFigure(text.Bare) || slices.ContainsFunc(run, func(r row) bool {
		unit := keyUnit(r[0].Text)
		return r[0].Has(vocab.Net, vocab.Gross, vocab.BKZ, vocab.Euro) || unit != "" && unit != keyUnit(keys[0].Text)
	})
}

func transpose(rows []row) []row {
	turned := make([]row, len(rows[0]))
	for c := range turned {
		for _, r := range rows {
			turned[c] = append(turned[c], r[c])
		}
	}
	return turned
}

// compact returns the row without its blank cells. A verdict that spans several
// keys is repeated; any other span only shows that the grid is finer than the row.
func (r row) compact() row {
	cells := make(row, 0, len(r))
	for _, c := range r {
		if c.Len() > 0 && (!c.merged || len(cells) > 1 && c.isVerdict()) {
			cells = append(cells, cell{Text: c.Text})
		}
	}
	return cells
}

// minSeriesValues is how many values after its name make a row a series.
const minSeriesValues = 3

// isSeries reports whether the row is the name of a unit or of money, and then its values.
func (r row) isSeries() bool {
	if len(r) <= minSeriesValues || r[0].HasFigure(model.Euro, model.Dwelling, model.Ampere, model.KW, model.Metre, text.Bare) {
		return false
	}
	named := keyUnit(r[0].Text) != "" ||
		r[0].Has(vocab.Euro, vocab.Net, vocab.Gross, vocab.BKZ, vocab.VAT, vocab.Money, vocab.Base, vocab.Flat)
	return named && !slices.ContainsFunc(r[1:], func(c cell) bool { return !c.isKey() && !c.isVerdict() && !c.Has(vocab.Larger) })
}
