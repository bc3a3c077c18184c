// Package register reads the Marktstammdatenregister's list of electricity grid
// operators, which gives each its MaStR number and Bundesland.
//
// The list is the CSV export of "Öffentliche Marktakteure". The catalogue stores
// it beside the documents and links the two by name, with operator.Match.
package register

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"navatlas/internal/textfile"
)

// An Operator is a row of the register.
type Operator struct {
	Number     string // "SNB" and twelve digits
	Name       string
	Bundesland string // of its seat; "" for one abroad
}

// An Export is what a file from the register holds.
type Export struct {
	Operators []Operator
	// Others counts the rows that are no active electricity grid operator.
	Others int
}

var (
	numberHeadings = []string{"mastrnr", "mastrnummer", "mastrnumber"}
	nameHeadings   = []string{"namedesmarktakteurs", "name", "firmenname"}
)

// columns holds the index of each column, or -1 for one that the file lacks.
type columns struct{ number, name, bundesland, status, count int }

// Read reads an export, also one that went through a spreadsheet. It refuses
// the whole file at its first mistake, so that half a register is never stored.
func Read(name string, data []byte) (Export, error) {
	table, err := textfile.ReadTable(name, data, func(cell string) bool { return slices.Contains(numberHeadings, textfile.Heading(cell)) })
	if errors.Is(err, textfile.ErrNoTable) {
		return Export{}, fmt.Errorf("%s: no column \"MaStR-Nr.\"; want the Marktstammdatenregister's CSV export of market actors", name)
	} else if err != nil {
		return Export{}, err
	}
	header := table.Rows[0]
	c := columns{
		header.Column(numberHeadings...), header.Column(nameHeadings...), header.Column("bundesland"),
		header.Column("tätigkeitsstatus", "taetigkeitsstatus"), len(header.Cells),
	}
	if c.name < 0 || c.bundesland < 0 {
		return Export{}, fmt.Errorf("%s:%d: want the columns \"Name des Marktakteurs\" and \"Bundesland\"", name, header.Line)
	}
	var export Export
	seen := map[string]Operator{}
	for _, row := range table.Rows[1:] {
		o, wanted, err := c.operator(row)
		switch before, twice := seen[o.Number]; {
		case err != nil:
			return Export{}, fmt.Errorf("%s:%d: %w", name, row.Line, err)
		case !wanted:
			export.Others++
		case !twice:
			seen[o.Number] = o
			export.Operators = append(export.Operators, o)
		case before != o:
			return Export{}, fmt.Errorf("%s:%d: %s is listed above with another name or Bundesland", name, row.Line, o.Number)
		}
	}
	if len(export.Operators) == 0 {
		return Export{}, fmt.Errorf("%s: no active electricity grid operator (SNB…) is listed", name)
	}
	return export, nil
}

func (c columns) operator(row textfile.Row) (o Operator, wanted bool, err error) {
	o = Operator{
		Number: strings.ToUpper(row.Cell(c.number)),
		Name:   width.Fold.String(row.Cell(c.name)), // the register writes some "&" as "＆"
	}
	status := textfile.Heading(row.Cell(c.status))
	switch {
	case len(row.Cells) <= max(c.number, c.name, c.bundesland) || len(row.Cells) > c.count && row.Cell(c.count) != "":
		return o, false, fmt.Errorf("the row has %d cells and the header %d", len(row.Cells), c.count)
	case !isNumber(o.Number):
		return o, false, fmt.Errorf("%.40q is no MaStR number such as SNB900000000001", o.Number)
	case !strings.HasPrefix(o.Number, "SNB") || status != "" && status != "aktiv":
		return o, false, nil
	case o.Name == "":
		return o, false, fmt.Errorf("%s has no name", o.Number)
	}
	if land := row.Cell(c.bundesland); land != "" {
		o.Bundesland, err = Bundesland(land)
	}
	return o, true, err
}

func isNumber(s string) bool {
	return len(s) == 15 && strings.Trim(s[:3], "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" && strings.Trim(s[3:], "0123456789") == ""
}
