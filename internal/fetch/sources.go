package fetch

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"navatlas/internal/textfile"
)

var (
	urlHeadings      = []string{"url", "urls", "link", "adresse", "quelle", "source"}
	operatorHeadings = []string{"operator", "netzbetreiber", "betreiber", "name"}
)

// ReadSources reads a CSV list of sources. A header may name the columns "url"
// and "operator", among others. Without one, a row holds a URL and then
// optionally the operator. The error names every line that is wrong.
func ReadSources(name string, data []byte) ([]Source, error) {
	table, err := textfile.ReadTable(name, data, func(cell string) bool {
		return IsURL(cell) || slices.Contains(urlHeadings, textfile.Heading(cell))
	})
	if errors.Is(err, textfile.ErrNoTable) {
		return nil, fmt.Errorf("%s: no URLs found; want a CSV file with the columns url and, optionally, operator", name)
	} else if err != nil {
		return nil, err
	}
	layout, rows, err := layoutOf(table)
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", name, table.Rows[0].Line, err)
	}
	var sources []Source
	var mistakes []error
	operators := map[string]string{}
	for _, row := range rows {
		source, err := layout.source(row)
		if operator, listed := operators[source.URL]; err == nil && !listed {
			operators[source.URL] = source.Operator
			sources = append(sources, source)
		} else if err == nil && operator != source.Operator {
			err = fmt.Errorf("this URL is listed above with the operator %q", operator)
		}
		if err != nil {
			mistakes = append(mistakes, fmt.Errorf("%s:%d: %w", name, row.Line, err))
		}
	}
	if len(mistakes) > 0 {
		return nil, errors.Join(mistakes...)
	}
	if len(sources) == 0 {
		return nil, fmt.Errorf("%s: the list has a header and no URLs", name)
	}
	return sources, nil
}

// A layout says where a list keeps what.
type layout struct {
	separator     string
	url, operator int
	columns       int
}

func layoutOf(table textfile.Table) (l layout, rows []textfile.Row, err error) {
	first := table.Rows[0]
	l = layout{separator: string(table.Separator), url: slices.IndexFunc(first.Cells, IsURL), columns: 2}
	if l.url >= 0 {
		if l.url > 1 {
			return l, nil, errors.New("name the columns url and operator in a header")
		}
		l.operator = 1 - l.url
		return l, table.Rows, nil
	}
	l.url, l.operator, l.columns = first.Column(urlHeadings...), first.Column(operatorHeadings...), len(first.Cells)
	return l, table.Rows[1:], nil
}

func (l layout) source(row textfile.Row) (Source, error) {
	address, operator := row.Cell(l.url), row.Cell(l.operator)
	switch {
	case l.columns == 1: // so the separator is part of the URL
		address = strings.TrimRight(strings.Join(row.Cells, l.separator), l.separator)
	case strings.Join(row.Cells[min(l.columns, len(row.Cells)):], "") != "":
		return Source{}, fmt.Errorf("more than %d columns; name them all in a header, and put a cell that holds %q in quotes", l.columns, l.separator)
	case !strings.Contains(operator, " ") && (strings.ContainsAny(operator, "/=") || isFileName(operator)):
		return Source{}, fmt.Errorf("%.60q is no operator; put a URL that holds %q in quotes", operator, l.separator)
	}
	address, err := CleanURL(address)
	return Source{URL: address, Operator: operator}, err
}

func isFileName(s string) bool {
	ext := strings.ToLower(path.Ext(s))
	return ext != "" && slices.Contains(slices.Concat(fileExtensions, pageExtensions), ext)
}
