// Package grid lays table cells out as the rectangle that model.Block wants.
package grid

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"navatlas/model"
)

// MaxCells is the most places that the tables of one document may have
// together, after spans and padding. Without it, a few bytes of colspan or one
// long row above many short ones would fill the memory.
const MaxCells = 1_000_000

// ErrTooLarge reports tables past [MaxCells].
var ErrTooLarge = fmt.Errorf("tables have more than %d cells", MaxCells)

// A Cell is a cell as its source gives it. A span of 0 counts as 1.
type Cell struct {
	Text             model.Passage
	ColSpan, RowSpan int
}

// Spanning returns an empty cell with the spans that the attributes of an HTML
// cell give.
func Spanning(attributes []html.Attribute) Cell {
	var cell Cell
	for _, a := range attributes {
		n, _ := strconv.Atoi(strings.TrimSpace(a.Val))
		switch a.Key {
		case "colspan", "aria-colspan":
			cell.ColSpan = min(n, maxColSpan)
		case "rowspan", "aria-rowspan":
			cell.RowSpan = n
		}
	}
	return cell
}

// maxColSpan is where browsers cut a colspan off.
const maxColSpan = 1000

// A Layouter lays out the tables of one document, and keeps count of their
// size. The zero value is ready to use.
type Layouter struct{ used int }

// Table returns the block for the rows. It repeats merged cells, pads short
// rows, and leaves out the rows and columns in which no text begins: they only
// make room.
func (l *Layouter) Table(rows [][]Cell) (model.Block, error) {
	places := make([][]place, len(rows))
	width := 0
	for y, row := range rows {
		x := 0
		for _, cell := range row {
			for x < len(places[y]) && places[y][x].taken {
				x++
			}
			across, down := max(cell.ColSpan, 1), min(max(cell.RowSpan, 1), len(rows)-y)
			width = max(width, x+across)
			if width*len(rows) > MaxCells-l.used {
				return model.Block{}, ErrTooLarge
			}
			for dy := range down {
				places[y+dy] = occupy(places[y+dy], x, across, cell.Text, dy > 0)
			}
			x += across
		}
	}
	l.used += width * len(rows)
	return model.Block{Kind: model.TableGrid, Rows: compact(places, width)}, nil
}

type place struct {
	model.Cell
	taken bool
}

func (p place) begins() bool { return len(p.Text) > 0 && !p.FromLeft && !p.FromAbove }

// occupy fills the places of one cell in one row, up to any that a cell from
// above holds already.
func occupy(row []place, x, across int, text model.Passage, fromAbove bool) []place {
	row = append(row, make([]place, max(0, x+across-len(row)))...)
	for dx := 0; dx < across && !row[x+dx].taken; dx++ {
		row[x+dx].taken = true
		if len(text) > 0 {
			// Clipped, so that appending to one cell cannot overwrite the next.
			row[x+dx].Cell = model.Cell{Text: text[:len(text):len(text)], FromLeft: dx > 0, FromAbove: fromAbove}
		}
	}
	return row
}

func compact(places [][]place, width int) [][]model.Cell {
	usedRows, usedColumns := make([]bool, len(places)), make([]bool, width)
	for y, row := range places {
		for x, p := range row {
			if p.begins() {
				usedRows[y], usedColumns[x] = true, true
			}
		}
	}
	var rows [][]model.Cell
	for y, row := range places {
		if !usedRows[y] {
			continue
		}
		cells := make([]model.Cell, 0, width)
		for x, used := range usedColumns {
			if used && x < len(row) {
				cells = append(cells, row[x].Cell)
			} else if used {
				cells = append(cells, model.Cell{})
			}
		}
		rows = append(rows, cells)
	}
	return rows
}
