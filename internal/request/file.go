package request

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"navatlas/internal/textfile"
)

const (
	maxFileSize = 4 << 20
	nameColumn  = "name"
)

// ReadFile reads a CSV file with one request a row, as any spreadsheet saves it.
// Its header names inputs, and optionally a column "name". Where a cell is
// empty, defaults apply. Errors start with the file's name.
func ReadFile(name string, file io.Reader, defaults url.Values) ([]Request, error) {
	data, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, err)
	case len(data) > maxFileSize:
		return nil, fmt.Errorf("%s: the file is larger than %d MiB", name, maxFileSize>>20)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return nil, fmt.Errorf("%s: this is a workbook; save it as CSV", name)
	}
	table, err := textfile.ReadTable(name, data, func(cell string) bool { return columnNamed(cell) != "" })
	if errors.Is(err, textfile.ErrNoTable) || err == nil && len(table.Rows) < 2 {
		return nil, fmt.Errorf("%s: no requests: want a header such as name,dwellings,private-m and a row for each", name)
	} else if err != nil {
		return nil, err
	}
	header, err := readHeader(table.Rows[0].Cells)
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", name, table.Rows[0].Line, err)
	}
	var series []Request
	for _, row := range table.Rows[1:] {
		r, err := readRow(header, row, defaults)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", name, row.Line, err)
		}
		series = append(series, r)
	}
	return series, nil
}

// columnNamed returns the input that a title stands for, or "".
func columnNamed(title string) string {
	if textfile.Heading(title) == nameColumn {
		return nameColumn
	}
	if in, ok := Lookup(title); ok && in.inRequest() {
		return in.Name
	}
	return ""
}

// readHeader refuses a column that it does not know, since a misspelt one would change the prices unseen.
func readHeader(titles []string) ([]string, error) {
	var header []string
	for _, title := range titles {
		column := columnNamed(title)
		switch {
		case title == "", column == Set, column == Option:
		case column == "":
			return nil, fmt.Errorf("unknown column %s; choose from %s, %s", Quoted(title), nameColumn, strings.Join(names(Input.inRequest), ", "))
		case slices.Contains(header, column):
			return nil, fmt.Errorf("there are two columns %s", column)
		}
		header = append(header, column)
	}
	return header, nil
}

func readRow(header []string, row textfile.Row, defaults url.Values) (Request, error) {
	values := url.Values{}
	for i, cell := range row.Cells {
		if i < len(header) && header[i] != "" {
			values.Add(header[i], cell)
		} else if cell != "" {
			return Request{}, fmt.Errorf("%s stands in a column without a title; if commas separate the columns, write 12.5 and not 12,5", Quoted(cell))
		}
	}
	if len(names(func(in Input) bool { return last(values, in.Name) != "" })) == 0 {
		return Request{}, errors.New("the row has a name and no input")
	}
	r, err := Parse(overlay(defaults, values))
	if refusal, ok := errors.AsType[*Error](err); ok && last(values, refusal.Input) != "" {
		err = fmt.Errorf("column %s: %s", refusal.Input, refusal.Problem)
	}
	r.Name = cmp.Or(last(values, nameColumn), "line "+strconv.Itoa(row.Line))
	return r, err
}
