package request

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	maxFileSize = 4 << 20
	nameColumn  = "name"
)

// ReadFile reads a CSV file with one request a row, as any spreadsheet saves it.
// Its header names inputs, and optionally a column "name". Where a cell is
// empty, defaults apply.
func ReadFile(file io.Reader, defaults url.Values) ([]Request, error) {
	text, err := decode(file)
	if err != nil {
		return nil, err
	}
	rows := csv.NewReader(strings.NewReader(text))
	rows.Comma, rows.FieldsPerRecord = separator(text), -1

	var header []string
	var series []Request
	for {
		row, err := rows.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		at, _ := rows.FieldPos(0)
		switch {
		case strings.TrimSpace(strings.Join(row, "")) == "", header == nil && strings.HasPrefix(row[0], "sep="):
		case header == nil:
			header, err = readHeader(row)
		default:
			var r Request
			r, err = readRow(header, row, defaults)
			r.Name = cmp.Or(r.Name, "line "+strconv.Itoa(at))
			series = append(series, r)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", at, err)
		}
	}
	if len(series) == 0 {
		return nil, errors.New("no requests: want a header such as name,dwellings,private-m and a row for each")
	}
	return series, nil
}

func decode(file io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	if err != nil {
		return "", err
	}
	if len(data) > maxFileSize {
		return "", fmt.Errorf("the file is larger than %d MiB", maxFileSize>>20)
	}
	unmarked := unicode.UTF8
	if !utf8.Valid(data) {
		unmarked = charmap.Windows1252
	}
	if data, _, err = transform.Bytes(unicode.BOMOverride(unmarked.NewDecoder()), data); err != nil {
		return "", err
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is no text file; save it as CSV in UTF-8")
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)), nil
}

// separator goes by the first line. A header of one column has none, and a
// comma in its rows is then a decimal comma.
func separator(text string) rune {
	header, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	if at := strings.IndexAny(header, ",;\t|"); at >= 0 {
		return rune(header[at])
	}
	return ';'
}

// readHeader returns the input of each column, or "" for a column without a title.
func readHeader(row []string) ([]string, error) {
	header := make([]string, len(row))
	for i, title := range row {
		title = strings.TrimSpace(title)
		switch in, known := Lookup(title); {
		case title == "":
		case strings.EqualFold(title, nameColumn):
			header[i] = nameColumn
		case !known || !in.inRequest():
			return nil, fmt.Errorf("unknown column %s; the first row names the columns, out of %s, %s",
				Quoted(title), nameColumn, strings.Join(names(Input.inRequest), ", "))
		case in.Group != TariffGroup && slices.Contains(header, in.Name):
			return nil, fmt.Errorf("there are two columns %s", in.Name)
		default:
			header[i] = in.Name
		}
	}
	return header, nil
}

func readRow(header, row []string, defaults url.Values) (Request, error) {
	values := url.Values{}
	for i, cell := range row {
		if i < len(header) && header[i] != "" {
			values.Add(header[i], cell)
		} else if strings.TrimSpace(cell) != "" {
			return Request{}, fmt.Errorf("%s stands in a column without a title; if commas separate the columns, write 12.5 and not 12,5", Quoted(cell))
		}
	}
	r, err := Parse(overlay(defaults, values))
	if refusal, ok := errors.AsType[*Error](err); ok && slices.Contains(header, refusal.Input) {
		err = fmt.Errorf("column %s: %s", refusal.Input, refusal.Problem)
	}
	r.Name = cmp.Or(last(values, nameColumn), r.Name)
	return r, err
}
