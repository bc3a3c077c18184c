package read

import (
	"slices"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// pairPrices makes a table of labels that each have their price on the line
// below, as a browser prints a definition list. On a page no columns show it.
func pairPrices(blocks []model.Block) []model.Block {
	isPrice := func(i int) bool {
		return i >= 0 && i < len(blocks) && blocks[i].Kind == model.Paragraph && lex.KindOf(blocks[i].Text).IsPrice()
	}
	paired := make([]model.Block, 0, len(blocks))
	for i := 0; i < len(blocks); i++ {
		var rows [][]model.Cell
		end := i
		for ; isPrice(end+1) && blocks[end].Kind == model.Paragraph && readsAsTitle(blocks[end].Text, 16); end += 2 {
			rows = append(rows, []model.Cell{{Text: blocks[end].Text}, {Text: blocks[end+1].Text}})
		}
		// With a price too many, each may belong to the label below it.
		if len(rows) < 2 || isPrice(i-1) || isPrice(end) {
			end = max(end, i+1)
			paired = append(paired, blocks[i:end]...)
		} else {
			paired = append(paired, model.Block{Kind: model.TableGrid, Rows: rows})
		}
		i = end - 1
	}
	return paired
}

// turnTiles makes a row of each tile, in the tables that are tiles side by side:
// a name, its price, the same as net or gross, and what it includes.
func turnTiles(blocks []model.Block) {
	all := func(row []model.Cell, is func(model.Passage) bool) bool {
		return !slices.ContainsFunc(row, func(c model.Cell) bool { return c.FromLeft || c.FromAbove || !is(c.Text) })
	}
	isMoney := func(p model.Passage) bool { return lex.KindOf(p) == lex.Money }
	for i := range blocks {
		rows := blocks[i].Rows
		if len(rows) < 3 || !all(rows[1], isMoney) || !all(rows[2], lex.IsMarkedPrice) {
			continue
		}
		turned := make([][]model.Cell, len(rows[0]))
		for x := range turned {
			var label model.Passage
			for y, row := range rows {
				if c := row[x]; (y == 0 || y > 2) && !c.FromLeft && !c.FromAbove {
					label = append(label, c.Text...)
				}
			}
			turned[x] = []model.Cell{{Text: label}, rows[1][x], rows[2][x]}
		}
		blocks[i].Rows = turned
	}
}
