package extract_test

import (
	"fmt"
	"strings"

	"navatlas/extract"
	"navatlas/model"
)

// paragraphs makes a Document with a paragraph for each line of the source.
func paragraphs(name, source string) *model.Document {
	doc := &model.Document{Name: name, Format: model.FormatText, Source: source}
	at := 0
	for i, line := range strings.Split(source, "\n") {
		block := model.Block{Kind: model.Paragraph}
		for word := range strings.FieldsSeq(line) {
			at += strings.Index(source[at:], word)
			block.Text = append(block.Text, model.Word{Text: word, Start: at, End: at + len(word), Line: i + 1})
			at += len(word)
		}
		doc.Blocks = append(doc.Blocks, block)
	}
	return doc
}

func ExampleTariff() {
	doc := paragraphs("preisblatt.txt", `Preisblatt zur NAV der Musterstadt Netz GmbH, gültig ab 01.01.2025
Der Baukostenzuschuss beträgt 50,00 € netto je kW über 30 kW.
Eine Mahnung kostet 3,00 € netto.`)

	tariff, err := extract.Tariff(doc)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(tariff.Operator, tariff.ValidFrom)
	for _, c := range tariff.Charges {
		if c.Rate != nil {
			fmt.Printf("%s: %s € (line %d)\n", c.Kind, c.Rate, c.Evidence[0].Line)
		}
	}
	// Output:
	// Musterstadt Netz GmbH 2025-01-01
	// bkz: 50 € (line 2)
	// dunning: 3 € (line 3)
}
