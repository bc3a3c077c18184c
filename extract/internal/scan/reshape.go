package scan

import (
	"slices"
	"strings"

	"navatlas/extract/internal/text"
	"navatlas/model"
)

// reshape undoes the ways in which tables save space, so that each row holds
// one case with its net and gross. One grid may turn out to be several tables.
func reshape(grid [][]model.Cell) [][]row {
	tables := upright(analyse(splitLines(splitGroups(unfold(grid)))))
	for i := range tables {
		tables[i] = stackPairs(tables[i])
	}
	return tables
}

// unfold makes one table of two or more that stand side by side under the same headers.
func unfold(grid [][]model.Cell) [][]model.Cell {
	header := grid[0]
	for width := 2; width <= len(header)/2; width++ {
		if header[1].FromLeft || !repeats(header, width) || keyUnit(text.New(header[0].Text)) == "" {
			continue
		}
		long := [][]model.Cell{header[:width]}
		for at := 0; at < len(header); at += width {
			for _, cells := range grid[1:] {
				long = append(long, cells[at:at+width])
			}
		}
		return long
	}
	return grid
}

// repeats reports whether a row is its first cells over and over.
func repeats(cells []model.Cell, width int) bool {
	same := func(a, b model.Cell) bool { return a.Text.String() == b.Text.String() }
	return len(cells)%width == 0 && slices.EqualFunc(cells[width:], cells[:len(cells)-width], same)
}

// splitGroups gives a row of its own to a group's title that was taken for the
// last line of the label above it.
func splitGroups(grid [][]model.Cell) [][]model.Cell {
	var out [][]model.Cell
	for r, cells := range grid {
		label := lines(cells[0].Text)
		hasValue := len(cells) > 1 && len(cells[1].Text) > 0
		if !hasValue || r+1 == len(grid) || !endsInTitle(label, grid[r+1][0].Text) {
			out = append(out, cells)
			continue
		}
		last := len(label) - 1
		cells, title := slices.Clone(cells), make([]model.Cell, len(cells))
		cells[0].Text, title[0].Text = slices.Concat(label[:last]...), label[last]
		out = append(out, cells, title)
	}
	return out
}

// endsInTitle reports whether a label's last line begins anew: with the word
// that the label began with, with "b)", or over a row that opens with a dash.
func endsInTitle(label []model.Passage, nextLabel model.Passage) bool {
	if len(label) < 2 || isDashed(label[0]) {
		return false
	}
	first, last := label[0], label[len(label)-1]
	return len(first) > 2 && first[0].Text == last[0].Text || isLettered(last) || isDashed(nextLabel)
}

func isDashed(p model.Passage) bool { return len(p) > 0 && strings.Trim(p[0].Text, "-–—•") == "" }

func isLettered(line model.Passage) bool {
	first := line[0].Text
	return len(line) > 1 && len(first) == 2 && 'a' <= first[0] && first[0] <= 'z' && first[1] == ')'
}

func lines(p model.Passage) []model.Passage {
	var lines []model.Passage
	start := 0
	for i := range p {
		if p[i].LineEnd || i == len(p)-1 {
			lines, start = append(lines, p[start:i+1]), i+1
		}
	}
	return lines
}

// splitLines makes several rows of one whose last cell holds several prices on lines of their own.
func splitLines(grid [][]model.Cell) [][]model.Cell {
	var out [][]model.Cell
	for _, cells := range grid {
		if prices := lines(cells[len(cells)-1].Text); isPriceList(prices) && !repeatsTooMuch(cells, len(prices)) {
			out = append(out, splitRow(cells, len(prices))...)
		} else {
			out = append(out, cells)
		}
	}
	return out
}

// isPriceList tells lines of separate prices from a net with its gross under it.
func isPriceList(lines []model.Passage) bool {
	if len(lines) < 2 {
		return false
	}
	var sums []sum
	for _, line := range lines {
		c := cell{Text: text.New(line)}
		if !c.onlyFigures(model.Euro) {
			return false
		}
		sums = append(sums, sumsIn(c.Text, model.Euro)...)
	}
	bracketed := strings.HasPrefix(lines[1][0].Text, "(")
	return len(sums) > 2 || !taxed(sums[0], sums[1]) && sums[0].basis == sums[1].basis && !bracketed
}

// repeatsTooMuch reports whether splitRow would copy more than maxPassage into each of n rows.
func repeatsTooMuch(cells []model.Cell, n int) bool {
	repeated := len(cells)
	for _, c := range cells {
		if len(lines(c.Text)) < n {
			repeated += size(c.Text)
		}
	}
	return repeated > maxPassage
}

// splitRow deals the lines of each cell out to n rows. Spare lines go to the
// first row, and a cell with too few holds for all.
func splitRow(cells []model.Cell, n int) [][]model.Cell {
	rows := make([][]model.Cell, n)
	for _, c := range cells {
		own := lines(c.Text)
		for i := range rows {
			switch spare := len(own) - n; {
			case spare < 0:
			case i == 0:
				c.Text = slices.Concat(own[:spare+1]...)
			default:
				c.Text = own[spare+i]
			}
			rows[i] = append(rows[i], c)
		}
	}
	return rows
}

func analyse(grid [][]model.Cell) []row {
	rows := make([]row, len(grid))
	for r, cells := range grid {
		rows[r] = make(row, len(cells))
		for c, source := range cells {
			if source.FromLeft && c > 0 {
				rows[r][c] = cell{rows[r][c-1].Text, true}
			} else {
				rows[r][c].Text = text.New(source.Text)
			}
		}
	}
	return rows
}

// stackPairs puts a row of gross prices into the row of net prices over it.
func stackPairs(rows []row) []row {
	var out []row
	for i := 0; i < len(rows); i++ {
		if i+1 < len(rows) && isOtherHalf(rows[i], rows[i+1]) {
			out = append(out, stacked(rows[i], rows[i+1]))
			i++
		} else {
			out = append(out, rows[i])
		}
	}
	return out
}

// isOtherHalf reads "BKZ netto | …" over "BKZ brutto | …", or over just "brutto | …".
func isOtherHalf(upper, lower row) bool {
	a, b := upper[0].Text, lower[0].Text
	return basisOf(a).complements(basisOf(b)) && upper[1:].hasSums() && (caseOf(b) == "" || caseOf(b) == caseOf(a))
}

func stacked(upper, lower row) row {
	marked := func(r row, column int) model.Passage {
		if basisOf(r[0].Text) == net {
			return text.Append(r[column].Words(), "netto")
		}
		return text.Append(r[column].Words(), "brutto")
	}
	both := slices.Clone(upper)
	for c := 1; c < len(both); c++ {
		if upper[c].onlyFigures(model.Euro) && lower[c].onlyFigures(model.Euro) {
			both[c].Text = text.New(slices.Concat(marked(upper, c), marked(lower, c)))
		}
	}
	return both
}
