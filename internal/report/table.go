package report

import (
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A Table is a grid of typed cells. Every row has one cell for each column.
type Table struct {
	Name    string // of the worksheet
	Columns []string
	Rows    [][]Cell
}

// Add appends a row.
func (t *Table) Add(cells ...Cell) { t.Rows = append(t.Rows, cells) }

type cellKind uint8

const (
	textCell cellKind = iota
	moneyCell
	numberCell
	dateCell
	unknownCell
)

// A Cell is one value of a Table. The zero Cell is empty text.
type Cell struct {
	kind   cellKind
	text   string // the text, the date, or why the value is unknown
	number decimal.Decimal
}

// Text returns a cell that no format reads as a number, formula or markup.
func Text(s string) Cell { return Cell{text: s} }

// Money returns an amount in euros, or an unknown cell.
func Money(d decimal.NullDecimal) Cell { return figure(moneyCell, d) }

// Number returns a figure, or an unknown cell.
func Number(d decimal.NullDecimal) Cell { return figure(numberCell, d) }

// Count returns a whole number.
func Count(n int) Cell { return Cell{kind: numberCell, number: decimal.NewFromInt(int64(n))} }

// Date returns a day, or an unknown cell.
func Date(d model.Date) Cell {
	if d == "" {
		return Unknown("")
	}
	return Cell{kind: dateCell, text: string(d)}
}

// Unknown returns a cell without a value. A Page shows why, or a dash if why is
// empty. CSV and Excel leave the cell blank, so that a column holds one type.
func Unknown(why string) Cell { return Cell{kind: unknownCell, text: why} }

// Or returns the cell, with why as the reason if it is unknown.
func (c Cell) Or(why string) Cell {
	if c.kind == unknownCell {
		c.text = why
	}
	return c
}

func figure(kind cellKind, d decimal.NullDecimal) Cell {
	if !d.Valid {
		return Unknown("")
	}
	return Cell{kind: kind, number: d.Decimal}
}

func (c Cell) isFigure() bool { return c.kind == moneyCell || c.kind == numberCell }

// digits returns a figure with a decimal point and no grouping. Money keeps
// more than two decimals only where a rate has them.
func (c Cell) digits() string {
	if c.kind == moneyCell && c.number.Equal(c.number.Round(2)) {
		return c.number.StringFixed(2)
	}
	return c.number.String()
}

// String returns the cell as a person reads it.
func (c Cell) String() string {
	switch {
	case c.kind == moneyCell:
		return groupThousands(c.digits())
	case c.kind == numberCell:
		return c.digits()
	case c.kind == unknownCell && c.text == "":
		return "–"
	}
	return c.text
}

func groupThousands(digits string) string {
	first := len(digits) - len(strings.TrimPrefix(digits, "-"))
	for at := strings.IndexByte(digits, '.') - 3; at > first; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}
