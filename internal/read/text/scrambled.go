package text

import (
	"slices"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A converter that guesses the reading order may write a row's prices in their
// place and its label after the table. Such prices follow the header or the
// prices of another row, and would be taken for that row's. The labels after the
// table cannot be dealt out to them: a list that sets each price above its label
// looks the same.

// rowWidth returns how many prices a whole row has. The cells are those above the table.
func rowWidth(body []row, above []cell) int {
	heads := 0
	for i := len(above) - 1; i >= max(0, len(above)-3*maxBetween) && !above[i].prose && !above[i].isPrice(); i-- {
		if isColumnHead(above[i].words) {
			heads += len(taxHeads(above[i].words))
		}
	}
	rows, width := map[int]int{}, 0
	for _, r := range body {
		n := len(r.values)
		if n == 2 && taxedEitherWay(r.kinds[0], r.kinds[1]) {
			rows[n] += rows[1] + 2 // arithmetic weighs more than a count, and a row without VAT has one price
		} else {
			rows[n]++
		}
		if rows[n] > rows[width] && (n > 1 || rows[2] == 0) {
			width = n
		}
	}
	if heads > 1 && (heads > width || rows[heads] > 0 || width > maxBetween) {
		return heads
	}
	return width
}

// isScrambled reports whether a row has no label, or the prices or keys of two.
func isScrambled(body []row, above []cell, keys int) bool {
	width := rowWidth(body, above)
	return width > maxColumns || slices.ContainsFunc(body, func(r row) bool {
		return len(r.keys) == 0 || len(r.values) > width || keys > 1 && len(r.keys) >= 2*keys
	})
}

// scrambled keeps the text of a table whose order is lost. Its prices come first
// and together, so that none follows a label that may not be its own.
func (b *builder) scrambled(lines []line) {
	var texts []line
	var prices model.Passage
	for _, l := range lines {
		if lex.KindOf(l.words).IsPrice() {
			prices = append(prices, l.words...)
		} else {
			texts = append(texts, l)
		}
	}
	if prices != nil {
		b.blocks = append(b.blocks, model.Block{Kind: model.Paragraph, Text: prices})
	}
	b.prose(texts)
}
