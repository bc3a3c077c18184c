package scan

import (
	"slices"
	"strings"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
	"navatlas/normalize"
)

// unflatten restores the tables that only their figures give away: those that a
// converter ran into one line, and rows whose cells it glued together.
func unflatten(blocks []model.Block) []model.Block {
	var out []model.Block
	for _, block := range blocks {
		if block.Kind != model.Paragraph && block.Kind != model.ListItem && block.Kind != model.Heading {
			out = append(out, block)
			continue
		}
		if last := len(out) - 1; last >= 0 && continues(out[last], block) {
			out[last].Text = slices.Concat(out[last].Text, block.Text)
		} else if cells := unglue(block.Text); cells != nil {
			out = appendGlued(out, cells)
		} else if lead, rows := series(block.Text); rows != nil {
			block.Text = lead
			out = append(out, block, model.Block{Kind: model.TableGrid, Rows: rows})
		} else {
			out = append(out, block)
		}
	}
	return out
}

// minSeries is how many figures in a row make a row of a flattened table.
const minSeries = 4

// series finds "Wohneinheiten 4 5 6 7 netto 204,00 408,00 …": equally long runs
// of figures, each after a label, up to the end of the paragraph.
func series(p model.Passage) (lead model.Passage, rows [][]model.Cell) {
	digits := 0
	for _, w := range p {
		if w.Text[0] >= '0' && w.Text[0] <= '9' {
			digits++
		}
	}
	if digits < 2*minSeries {
		return p, nil
	}
	t := text.New(p)
	start := t.From
	for i := 0; i < len(t.Figures); {
		end := i + 1
		for end < len(t.Figures) && t.Figures[end].From == t.Figures[end-1].To {
			end++
		}
		if run := t.Figures[i:end]; len(run) >= minSeries && (rows == nil || len(run) == len(rows[0])-1) {
			if rows == nil {
				start = max(start, run[0].From-1)
				for start > t.From && !t.HasAt(start, vocab.UnitDwelling, vocab.Fuse, vocab.Demand) {
					start--
				}
				lead = t.Slice(t.From, start).Words()
			}
			row := []model.Cell{{Text: t.Slice(start, run[0].From).Words()}}
			for _, f := range run {
				row = append(row, model.Cell{Text: t.Slice(f.From, f.To).Words()})
			}
			rows, start = append(rows, row), run[len(run)-1].To
		}
		i = end
	}
	if len(rows) < 2 || start != t.To {
		return p, nil
	}
	return lead, rows
}

// unglue cuts "4126,33150,33" into 4 | 126,33 | 150,33 where just one cut makes
// net and gross agree, and "2--" into 2 | - | -.
func unglue(p model.Passage) []model.Cell {
	if len(p) == 0 {
		return nil
	}
	last := p[len(p)-1]
	piece := func(from, to int) model.Passage {
		w := last
		if w.Text = last.Text[from:to]; last.End-last.Start == len(last.Text) {
			w.Start, w.End = last.Start+from, last.Start+to
		}
		return model.Passage{w}
	}
	cut := func(a, b int) []model.Cell {
		label := slices.Clone(p[:len(p)-1])
		if a > 0 {
			label = append(label, piece(0, a)...)
		}
		return []model.Cell{{Text: label}, {Text: piece(a, b)}, {Text: piece(b, len(last.Text))}}
	}
	if key, found := strings.CutSuffix(last.Text, "--"); found && len(p) == 1 && key != "" && strings.Trim(key, "0123456789") == "" {
		return cut(len(key), len(key)+1)
	}
	comma := strings.IndexByte(last.Text, ',')
	if strings.Count(last.Text, ",") != 2 || comma+3 >= len(last.Text) {
		return nil
	}
	var cells []model.Cell
	second, ok := normalize.Number(last.Text[comma+3:])
	for a := 0; ok && a < comma; a++ {
		first, isNumber := normalize.Number(last.Text[a : comma+3])
		if isNumber && last.Text[a] != '0' && rateOf(first, second).Valid {
			if cells != nil {
				return nil
			}
			cells = cut(a, comma+3)
		}
	}
	return cells
}

// appendGlued adds a glued row to the table before it. A line that stands
// between is the start of its label, and a line with glued headers opens the table.
func appendGlued(blocks []model.Block, cells []model.Cell) []model.Block {
	at := len(blocks) - 1
	isTable := func(i int) bool {
		return i >= 0 && blocks[i].Kind == model.TableGrid && len(blocks[i].Rows[0]) == len(cells)
	}
	isHeader := func(i int) bool { return i >= 0 && gluedCorner(blocks[i].Text) != nil }
	if at >= 0 && !isTable(at) && !isHeader(at) && (isTable(at-1) || isHeader(at-1)) {
		cells[0].Text = append(text.Append(blocks[at].Text, ";"), cells[0].Text...)
		blocks, at = blocks[:at], at-1
	}
	switch {
	case isHeader(at):
		corner := gluedCorner(blocks[at].Text)
		blocks[at] = model.Block{Kind: model.TableGrid, Rows: [][]model.Cell{{{Text: corner}, {}, {Text: text.Append(corner, "€")[len(corner):]}}}}
	case !isTable(at):
		blocks, at = append(blocks, model.Block{Kind: model.TableGrid}), at+1
	}
	blocks[at].Rows = append(slices.Clip(blocks[at].Rows), cells)
	return blocks
}

// splitLines makes several rows of one whose price cells each hold several
// prices on lines of their own; the label's last lines belong to the later ones.
func splitLines(grid [][]model.Cell) [][]model.Cell {
	var out [][]model.Cell
	for _, cells := range grid {
		prices := lines(cells[len(cells)-1].Text)
		n := len(prices)
		if n < 2 || !isPriceList(prices) {
			out = append(out, cells)
			continue
		}
		rows := make([][]model.Cell, n)
		for _, c := range cells {
			own := lines(c.Text)
			for i := range rows {
				part := c
				if spare := len(own) - n; spare >= 0 && i == 0 {
					part.Text = slices.Concat(own[:spare+1]...)
				} else if spare >= 0 {
					part.Text = own[spare+i]
				}
				rows[i] = append(rows[i], part)
			}
		}
		out = append(out, rows...)
	}
	return out
}

func isPriceList(lines []model.Passage) bool {
	var sums []sum
	for _, line := range lines {
		c := cell{Text: text.New(line)}
		if !c.onlyFigures(model.Euro) {
			return false
		}
		sums = append(sums, sumsIn(c.Text, c.In(model.Euro))...)
	}
	return len(sums) > 2 || !taxed(sums[0], sums[1]) && sums[0].basis == sums[1].basis && lines[1][0].Text[0] != '('
}

func lines(p model.Passage) []model.Passage {
	var lines []model.Passage
	start := 0
	for i, w := range p {
		if w.LineEnd || i == len(p)-1 {
			lines, start = append(lines, p[start:i+1]), i+1
		}
	}
	return lines
}

// unfold makes one table of two or more that stand side by side under the same headers.
func unfold(grid [][]model.Cell) [][]model.Cell {
	header := grid[0]
	for width := 2; width <= len(header)/2; width++ {
		repeats := len(header)%width == 0 && len(header[0].Text) > 0 && !header[1].FromLeft
		for c := width; repeats && c < len(header); c++ {
			repeats = header[c].Text.String() == header[c-width].Text.String()
		}
		if !repeats || keyUnit(text.New(header[0].Text)) == "" {
			continue
		}
		var long [][]model.Cell
		for at := 0; at < len(header); at += width {
			for _, cells := range grid[min(at, 1):] {
				long = append(long, cells[at:at+width])
			}
		}
		return long
	}
	return grid
}

// splitGroups gives a row of its own to a group's title that was taken for the
// last line of the label above it.
func splitGroups(grid [][]model.Cell) [][]model.Cell {
	dashed := func(p model.Passage) bool { return len(p) > 0 && strings.Trim(p[0].Text, "-–—•") == "" }
	var out [][]model.Cell
	for r, cells := range grid {
		label := lines(cells[0].Text)
		last := len(label) - 1
		if last < 1 || r+1 == len(grid) || dashed(label[0]) || len(cells) < 2 || len(cells[1].Text) == 0 ||
			!(label[0][0].Text == label[last][0].Text && len(label[0]) > 2 || dashed(grid[r+1][0].Text) || opensClause(label[last])) {
			out = append(out, cells)
			continue
		}
		title := make([]model.Cell, len(cells))
		title[0].Text = label[last]
		cells = slices.Clone(cells)
		cells[0].Text = slices.Concat(label[:last]...)
		out = append(out, cells, title)
	}
	return out
}

func opensClause(line model.Passage) bool {
	first := line[0].Text
	return len(line) > 1 && len(first) == 2 && first[1] == ')' && first[0] >= 'a' && first[0] <= 'z'
}

// isBarePrice reports whether a block is nothing but a price, as on the tiles of a web page.
func isBarePrice(block model.Block) bool {
	return block.Kind != model.TableGrid && len(block.Text) <= maxVerdictTokens && strings.ContainsAny(block.Text.String(), "0123456789") &&
		cell{Text: text.New(block.Text)}.onlyFigures(model.Euro)
}

// continues reports whether a paragraph was cut from the one before, inside a bracket or a price.
func continues(before, block model.Block) bool {
	if before.Kind == model.TableGrid || before.Kind == model.Margin || len(before.Text) == 0 || len(block.Text) == 0 || block.Clause != "" {
		return false
	}
	first := block.Text[0].Text[0]
	s := before.Text[max(0, len(before.Text)-3):].String()
	return first >= '0' && first <= '9' && strings.Count(s, "(") > strings.Count(s, ")") || isBarePrice(block) && isBarePrice(before)
}

// gluedCorner returns the first cell of a header row whose cells are glued: "Anzahl WEBKZ netto in €BKZ brutto in €".
func gluedCorner(p model.Passage) model.Passage {
	if line := strings.ToLower(p.String()); len(p) > 2*maxVerdictTokens || !strings.Contains(line, "netto") || !strings.Contains(line, "brutto") {
		return nil
	}
	for i, w := range p {
		for _, start := range []string{"[", "BKZ", "netto", "Netto", "brutto", "Brutto", "Euro", "EUR", "€"} {
			if at := strings.Index(w.Text, start); at > 0 {
				w.Text = w.Text[:at]
				return append(slices.Clone(p[:i]), w)
			}
		}
	}
	return nil
}
