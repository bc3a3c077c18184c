package text

import (
	"strings"

	"golang.org/x/net/html"

	"navatlas/internal/read/grid"
)

// table reads a table that a converter wrote in HTML, as they do for merged
// cells. The HTML reader is of no use here, since words must point into the file.
func (s *scanner) table(l *line, from int) bool {
	number := s.number
	end := s.enclosed(from, "</table>")
	if end < 0 {
		return false
	}
	l.role, l.raw = markupTable, ""
	var cell grid.Cell
	open, openNumber := -1, 0 // where the current cell's content begins
	closeCell := func(to int) {
		if open < 0 {
			return
		}
		for part := range strings.SplitSeq(s.source[open:to], "\n") {
			words, _ := s.inline.read(open, open+len(part), openNumber)
			cell.Text = append(cell.Text, words...)
			open, openNumber = open+len(part)+1, openNumber+1
		}
		l.words = append(l.words, cell.Text...)
		l.cells[len(l.cells)-1] = append(l.cells[len(l.cells)-1], cell)
		open = -1
	}

	l.cells = make([][]grid.Cell, 1)
	tokens := html.NewTokenizer(strings.NewReader(s.source[from:end]))
	for at := from; tokens.Next() != html.ErrorToken; {
		start := at
		at += len(tokens.Raw())
		number += strings.Count(s.source[start:at], "\n")
		tag := tokens.Token()
		if tag.Type == html.TextToken || tag.Data != "tr" && tag.Data != "td" && tag.Data != "th" && tag.Data != "caption" {
			continue
		}
		closeCell(start)
		if tag.Type == html.StartTagToken && tag.Data == "tr" {
			l.cells = append(l.cells, nil)
		} else if tag.Type == html.StartTagToken {
			cell, open, openNumber = grid.Spanning(tag.Attr), at, number
		}
	}
	closeCell(end)
	return true
}
