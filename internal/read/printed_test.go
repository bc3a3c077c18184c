package read

import (
	"strings"
	"testing"

	"navatlas/model"
)

func TestPairPrices(t *testing.T) {
	for name, c := range map[string]struct{ paragraphs, want string }{
		"labels above prices": {"Mahnung;3,00 €;Entsperrung;60,00 € (71,40 €)", "table:\n | Mahnung | 3,00 € |\n | Entsperrung | 60,00 € (71,40 €) |\n"},
		"one pair":            {"Mahnung;3,00 €", "paragraph: Mahnung\nparagraph: 3,00 €\n"},
		"prices above labels": {"1,00 €;A;2,00 €;B;3,00 €;C", "paragraph: 1,00 €\nparagraph: A\nparagraph: 2,00 €\nparagraph: B\nparagraph: 3,00 €\nparagraph: C\n"},
	} {
		t.Run(name, func(t *testing.T) {
			var blocks []model.Block
			for text := range strings.SplitSeq(c.paragraphs, ";") {
				block := model.Block{Kind: model.Paragraph}
				for word := range strings.FieldsSeq(text) {
					block.Text = append(block.Text, model.Word{Text: word})
				}
				blocks = append(blocks, block)
			}
			if got := outlineOf(&model.Document{Blocks: pairPrices(blocks)}); got != c.want {
				t.Errorf("got\n%swant\n%s", got, c.want)
			}
		})
	}
}
