package read

import (
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// joinThousands makes one word of an amount such as "1 234,56 €" that fills a
// cell. Left as two, it would be read as 234,56 €.
func joinThousands(blocks []model.Block) {
	for _, block := range blocks {
		for _, row := range block.Rows {
			for x := range row {
				p := row[x].Text
				if x == 0 || len(p) < 2 || p[0].LineEnd || !lex.SplitThousands(p) {
					continue
				}
				amount := p[1]
				amount.Text = p[0].Text + "." + p[1].Text
				amount.Start, amount.Box = p[0].Start, p[0].Box.Union(p[1].Box)
				row[x].Text = append(model.Passage{amount}, p[2:]...)
			}
		}
	}
}
