package extract

import (
	"slices"

	"navatlas/model"
)

// wellFormed returns a document that keeps the promises of the model, so that no
// later step has to check them: every word has text and lies within the source,
// and every table is a full grid. The readers keep them, but a caller may build a
// Document by other means. The original is left as it is.
func wellFormed(doc *model.Document) *model.Document {
	mended := *doc
	mended.Blocks = make([]model.Block, 0, len(doc.Blocks))
	for _, block := range doc.Blocks {
		block.Text, block.Rows = soundWords(block.Text, len(doc.Source)), fullGrid(block.Rows, len(doc.Source))
		if block.Kind != model.TableGrid || len(block.Rows) > 0 {
			mended.Blocks = append(mended.Blocks, block)
		}
	}
	return &mended
}

// soundWords drops empty words, and takes from the others a place that the source lacks.
func soundWords(p model.Passage, sourceLength int) model.Passage {
	misplaced := func(w model.Word) bool { return w.Start < 0 || w.Start > w.End || w.End > sourceLength }
	if !slices.ContainsFunc(p, func(w model.Word) bool { return w.Text == "" || misplaced(w) }) {
		return p
	}
	var sound model.Passage
	for _, w := range p {
		if misplaced(w) {
			w.Start, w.End = 0, 0
		}
		if w.Text != "" {
			sound = append(sound, w)
		}
	}
	return sound
}

// fullGrid pads short rows with blank cells. It returns nil for a table without cells.
func fullGrid(rows [][]model.Cell, sourceLength int) [][]model.Cell {
	width := 0
	for _, cells := range rows {
		width = max(width, len(cells))
	}
	if width == 0 {
		return nil
	}
	grid := make([][]model.Cell, len(rows))
	for r, cells := range rows {
		grid[r] = make([]model.Cell, width)
		for c, cell := range cells {
			cell.Text = soundWords(cell.Text, sourceLength)
			grid[r][c] = cell
		}
	}
	return grid
}
