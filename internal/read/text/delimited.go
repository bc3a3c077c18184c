package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A record is a line cut at its delimiters.
type record struct {
	*line
	cells          []model.Passage
	opened, closed bool // by a pipe
}

// delimitedTables finds tables whose cells are set apart by pipes, tabs or
// semicolons.
func (in *inliner) delimitedTables(lines []line) (tables []table) {
	for from := 0; from < len(lines); {
		delimiter := delimiterOf(&lines[from])
		if delimiter == "" {
			from++
			continue
		}
		records := in.records(lines[from:], delimiter)
		if rows := tabulate(records, delimiter); rows != nil {
			tables = append(tables, table{from, from + len(records), rows})
		}
		from += len(records)
	}
	return tables
}

func delimiterOf(l *line) string {
	if !l.flows() || l.moved {
		return ""
	}
	for _, pipe := range [...]string{"|", "│"} {
		if strings.Contains(l.raw, pipe) {
			return pipe
		}
	}
	// Word processors also set a tab before a paragraph, and after its number.
	before, after, _ := strings.Cut(strings.TrimSpace(l.raw), "\t")
	hanging := l.role == bullet && len(before) <= 3 || clause.Alone(fields(before, 0, 0)) && lex.KindOf(l.words[len(l.words)-1:]) == lex.None && !endsInPrice(l.words)
	switch {
	case after != "" && (!hanging || strings.Contains(strings.TrimSpace(after), "\t")):
		return "\t"
	case strings.HasPrefix(l.raw, "\t") && strings.HasSuffix(l.raw, "\t"):
		return "\t"
	case strings.Count(l.raw, ";") > strings.Count(l.raw, "; ")+strings.Count(l.raw, "&") && strings.Contains(strings.TrimSuffix(l.raw, ";"), ";"):
		return ";"
	}
	return ""
}

// records cuts the lines for as long as they form one table.
func (in *inliner) records(lines []line, delimiter string) []record {
	records := []record{in.cut(&lines[0], delimiter)}
	spacedOut := len(lines) > 1 && lines[1].afterBlank // a blank line after every row
	for i := 1; i < len(lines); i++ {
		l := &lines[i]
		if l.afterBreak || l.afterBlank && !spacedOut || !l.flows() || l.moved {
			break
		}
		// A row of one cell has no delimiter: a group's title, or half a label.
		inside := i+1 < len(lines) && delimiterOf(&lines[i+1]) == delimiter && !lines[i+1].afterBlank && !l.afterBlank &&
			!lex.EndsSentence(l.words) && len(l.words) <= 14 && l.number() == "" && !lines[i+1].aboveRule
		if delimiterOf(l) != delimiter && !inside && (!strings.Contains(l.raw, delimiter) || len(l.words) > 8 || l.afterBlank) {
			break
		}
		r := in.cut(l, delimiter)
		if l.afterBlank && (len(r.cells) != len(records[0].cells) || l.aboveRule) {
			break
		}
		records = append(records, r)
	}
	return records
}

func (in *inliner) cut(l *line, delimiter string) record {
	r := record{line: l}
	start, quoted := 0, false
	cell := func(end int) {
		from, to := start, end
		if text := l.raw[from:to]; len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
			from, to = from+1, to-1
		}
		words, _ := in.read(l.offset+from, l.offset+to, l.words[0].Line)
		r.cells, start = append(r.cells, words), end+len(delimiter)
	}
	for i := range len(l.raw) {
		if l.raw[i] == '"' && delimiter == ";" {
			quoted = !quoted
		} else if !quoted && strings.HasPrefix(l.raw[i:], delimiter) && (i == 0 || l.raw[i-1] != '\\') {
			cell(i)
		}
	}
	cell(len(l.raw))
	if isPipe(delimiter) {
		if r.opened = len(r.cells) > 1 && len(r.cells[0]) == 0; r.opened {
			r.cells = r.cells[1:]
		}
		if r.closed = len(r.cells) > 1 && len(r.cells[len(r.cells)-1]) == 0; r.closed {
			r.cells = r.cells[:len(r.cells)-1]
		}
	}
	return r
}

func isPipe(delimiter string) bool { return delimiter != "\t" && delimiter != ";" }

func (r record) hasValue() bool {
	return len(r.cells) > 1 && slices.ContainsFunc(r.cells[1:], func(c model.Passage) bool { return lex.Values(c) != nil })
}

func (r record) filled() []model.Passage {
	return slices.DeleteFunc(slices.Clone(r.cells), func(c model.Passage) bool { return len(c) == 0 })
}

// tabulate returns the rows of the records, or nil if the delimiter is just a
// character of the text, as it is in "Strom | Gas | Wasser".
func tabulate(records []record, delimiter string) [][]grid.Cell {
	first := records[0]
	valued := slices.ContainsFunc(records, record.hasValue)
	ruled := slices.ContainsFunc(records, func(r record) bool { return r.aboveRule })
	switch {
	case isPipe(delimiter) && (ruled || first.opened && first.closed):
	case delimiter == "\t" && (valued || len(records) > 1):
	case !valued || len(records) == 1 && !lex.HasAmount(first.cells[len(first.cells)-1]):
		return nil
	}
	if delimiter == "\t" {
		collapseTabs(records)
	}
	width := 0
	for _, r := range records {
		width = max(width, len(r.cells))
	}

	if width*len(records) > grid.MaxCells {
		// Only the size is needed for the table to be refused.
		return append(make([][]grid.Cell, len(records)), make([]grid.Cell, width))
	}
	records = joinRecords(records, width)
	rows := make([][]grid.Cell, len(records))
	for y, r := range records {
		// A header that lost its empty first cell would name the wrong columns.
		if len(r.cells) < width && !r.hasValue() && len(r.cells) > 1 && (isColumnHead(r.cells[0]) || r.opened && !records[len(records)-1].opened) {
			rows[y] = make([]grid.Cell, width-len(r.cells))
		}
		for _, c := range r.cells {
			rows[y] = append(rows[y], grid.Cell{Text: c})
		}
	}
	return rows
}

// collapseTabs drops the empty cells of a table that was typed with as many tabs
// as it took to reach each column. Its full rows then differ in length.
func collapseTabs(records []record) {
	most := 0
	for _, r := range records {
		most = max(most, len(r.filled()))
	}
	length, ragged := 0, false
	for _, r := range records {
		if n := len(r.cells); len(r.filled()) == most && len(r.cells[n-1]) > 0 {
			ragged, length = ragged || length > 0 && n != length, n
		}
	}
	for i, r := range records {
		if ragged {
			filled := r.filled()
			if len(r.cells[0]) == 0 && len(filled) < most {
				filled = append(make([]model.Passage, 1), filled...)
			}
			records[i].cells = filled
		}
	}
}

// joinRecords makes one record of a row that takes up several lines.
func joinRecords(records []record, width int) []record {
	rules := 0
	for _, r := range records {
		if r.afterRule {
			rules++
		}
	}
	joined := records[:1]
	for _, r := range records[1:] {
		last := &joined[len(joined)-1]
		twoValues := last.hasValue() && r.hasValue()
		switch {
		case last.closed && !last.opened && !r.opened && !r.afterRule && !last.hasValue() && !r.hasValue() && len(last.cells)+len(r.cells) == width:
			last.cells = append(last.cells, r.cells...) // broken after a pipe
		case twoValues, r.afterRule, len(last.cells) == 0, len(r.cells) == 0:
			joined = append(joined, r)
		case rules > 2 && len(last.cells) == len(r.cells), // in a box of rules
			len(last.filled()) == 1 && len(r.cells[0]) > 0 && unfinished(last.cells[0]):
			last.cells = append(last.cells, make([]model.Passage, max(0, len(r.cells)-len(last.cells)))...)
			for x, c := range r.cells {
				last.cells[x] = continueCell(last.cells[x], c)
			}
		default:
			joined = append(joined, r)
		}
	}
	return joined
}

// continueCell adds a line to a cell.
func continueCell(cell, more model.Passage) model.Passage {
	if len(cell) > 0 && len(more) > 0 {
		cell[len(cell)-1].LineEnd = true
	}
	return append(cell, more...)
}
