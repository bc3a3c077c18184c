package report

import (
	"bytes"
	"slices"
	"strings"

	"navatlas/internal/cli"
)

const (
	pageWidth = 100
	columnGap = "  "
	shortText = len("needs input") // wraps no sooner than a single word
)

// A Page is a result laid out for reading: as Markdown, or as plain text that
// fits a terminal of 100 columns.
type Page struct {
	out      *bytes.Buffer
	markdown bool
	started  bool
	inList   bool
}

// block sets what follows apart from what came before.
func (p *Page) block(list bool) {
	if p.started && (!list || !p.inList) {
		p.out.WriteByte('\n')
	}
	p.started, p.inList = true, list
}

// write puts s after a marker, and indents the lines that it wraps to.
func (p *Page) write(marker, s string) {
	if s = cli.Line(s); p.markdown {
		p.out.WriteString(marker + escapeMarkdown(s) + "\n")
		return
	}
	indent := widthOf(marker)
	for _, line := range wrap(s, pageWidth-indent) {
		p.out.WriteString(marker + line + "\n")
		marker = strings.Repeat(" ", indent)
	}
}

// Title starts a part of the page that has headings of its own.
func (p *Page) Title(s string) {
	p.block(false)
	if p.markdown {
		p.write("## ", s)
		return
	}
	p.write("", s)
	p.out.WriteString(strings.Repeat("═", min(pageWidth, widthOf(cli.Line(s)))) + "\n")
}

// Heading starts a section.
func (p *Page) Heading(s string) {
	p.block(false)
	if p.markdown {
		p.write("### ", s)
		return
	}
	p.write("", s)
	p.inList = true // a list follows its heading without a gap
}

// Text writes a paragraph.
func (p *Page) Text(s string) {
	p.block(false)
	p.write("", s)
}

// Item writes an entry of a list, whose outermost level is 0.
func (p *Page) Item(level int, s string) {
	p.block(true)
	p.write(strings.Repeat("  ", level)+"- ", s)
}

// Detail writes a line that belongs to the last Item of that level.
func (p *Page) Detail(level int, s string) {
	if p.markdown {
		p.Item(level+1, s)
		return
	}
	p.block(true)
	p.write(strings.Repeat("  ", level+1), s)
}

// Table writes a table. On a terminal, its text wraps until it fits.
func (p *Page) Table(t Table) {
	p.block(false)
	grid := [][]string{make([]string, len(t.Columns))}
	for i, name := range t.Columns {
		grid[0][i] = cli.Line(name)
	}
	figures := make([]int, len(t.Columns)) // the widest figure of each column
	for _, row := range t.Rows {
		line := make([]string, len(row))
		for i, cell := range row {
			if line[i] = cli.Line(cell.String()); cell.isFigure() {
				figures[i] = max(figures[i], len(line[i]))
			}
		}
		grid = append(grid, line)
	}
	if p.markdown {
		p.markdownTable(grid, figures)
	} else {
		p.terminalTable(grid, figures)
	}
}

func (p *Page) markdownTable(grid [][]string, figures []int) {
	for n, row := range grid {
		for i, s := range row {
			if n == 0 || figures[i] == 0 || strings.Trim(s, "-0123456789.,") != "" {
				s = escapeMarkdown(s)
			}
			p.out.WriteString("| " + s + " ")
		}
		p.out.WriteString("|\n")
		if n > 0 {
			continue
		}
		for _, width := range figures {
			p.out.WriteString(choose(width > 0, "|--:", "|---"))
		}
		p.out.WriteString("|\n")
	}
}

// terminalTable pads the cells itself: go-pretty's table writer measures each of
// them again, which takes as long as pricing them.
func (p *Page) terminalTable(grid [][]string, figures []int) {
	widths := fit(grid, figures)
	rule := make([]string, len(widths))
	for i, width := range widths {
		rule[i] = strings.Repeat("─", width)
	}
	cells, line := make([][]string, len(widths)), make([]string, len(widths))
	for _, row := range slices.Insert(grid, 1, rule) {
		height := 1
		for i, s := range row {
			cells[i] = wrap(s, widths[i])
			height = max(height, len(cells[i]))
		}
		for n := range height {
			for i, cell := range cells {
				s := ""
				if n < len(cell) {
					s = cell[n]
				}
				padding := strings.Repeat(" ", max(0, widths[i]-widthOf(s)))
				line[i] = choose(figures[i] > 0, padding+s, s+padding)
			}
			p.out.WriteString(strings.TrimRight(strings.Join(line, columnGap), " ") + "\n")
		}
	}
}

// fit narrows the widest columns until the table fits the page: first down to
// their longest word, and only then further. A figure is never broken.
func fit(grid [][]string, figures []int) []int {
	widths, words := make([]int, len(figures)), make([]int, len(figures))
	for _, row := range grid {
		for i, s := range row {
			widths[i] = max(widths[i], min(pageWidth, widthOf(s)))
			if len(s) <= shortText {
				words[i] = max(words[i], widthOf(s))
			}
			for word := range strings.SplitSeq(s, " ") {
				if len(word) > words[i] {
					words[i] = max(words[i], widthOf(word))
				}
			}
		}
	}
	excess := len(columnGap)*(len(widths)-1) - pageWidth
	for _, width := range widths {
		excess += width
	}
	for _, floors := range [][]int{words, figures} {
		for ; excess > 0; excess-- {
			slack := make([]int, len(widths))
			for i, width := range widths {
				slack[i] = choose(width > max(floors[i], 1), width, 0)
			}
			if slices.Max(slack) == 0 {
				break
			}
			widths[slices.Index(slack, slices.Max(slack))]--
		}
	}
	return widths
}

func choose[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}
