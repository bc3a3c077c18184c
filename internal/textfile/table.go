package textfile

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
)

// A Table is the content of a CSV file.
type Table struct {
	Separator rune
	Rows      []Row // without the empty ones and comments
}

// A Row is one record, its cells trimmed.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns the cell of a column, or "" if the row has no such column.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// ErrNoTable says that no row of a file has the cell that starts the table.
var ErrNoTable = errors.New("no table found")

// ReadTable reads a CSV file with tabs, semicolons, commas or bars between its
// cells. The table begins with the first row that has a cell which starts
// accepts, so that titles above it do no harm. Other errors start with
// "name:line:".
func ReadTable(name string, data []byte, starts func(cell string) bool) (Table, error) {
	const maxTitleLines = 50
	text, skipped := Decode(data), 0
	for line := range strings.Lines(text) {
		if separator, ok := separatorOf(line, text, starts); ok {
			return readRows(name, strings.Repeat("\n", skipped)+text, separator)
		}
		if text, skipped = text[len(line):], skipped+1; skipped > maxTitleLines {
			break
		}
	}
	return Table{}, ErrNoTable
}

// separatorOf returns what parts the first row. If that row has one cell, the
// rest of the text decides.
func separatorOf(line, text string, starts func(string) bool) (separator rune, found bool) {
	for _, candidate := range "\t;,|" {
		cells, _ := newReader(line, candidate).Read()
		if cells = trim(cells); !slices.ContainsFunc(cells, starts) {
			continue
		}
		if len(cells) > 1 {
			return candidate, true
		}
		if !found || !strings.ContainsRune(text, separator) {
			separator, found = candidate, true
		}
	}
	return separator, found
}

func readRows(name, text string, separator rune) (Table, error) {
	table, reader := Table{Separator: separator}, newReader(text, separator)
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return table, nil
		}
		if bad, ok := errors.AsType[*csv.ParseError](err); ok {
			return Table{}, fmt.Errorf("%s:%d: %w", name, bad.StartLine, bad.Err)
		}
		if cells = trim(cells); strings.Join(cells, "") != "" {
			line, _ := reader.FieldPos(0)
			table.Rows = append(table.Rows, Row{line, cells})
		}
	}
}

func newReader(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.Comment, reader.FieldsPerRecord, reader.TrimLeadingSpace = separator, '#', -1, separator != '\t'
	return reader
}

func trim(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.Join(strings.FieldsFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }), " ")
	}
	return cells
}

// Heading returns a column's title in lower case with only its letters and
// digits, so that "MaStR-Nr." and "mastr_nr" are one.
func Heading(cell string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, cell)
}

// Column returns the index of the first cell with one of the headings, or -1.
func (r Row) Column(headings ...string) int {
	return slices.IndexFunc(r.Cells, func(cell string) bool { return slices.Contains(headings, Heading(cell)) })
}
