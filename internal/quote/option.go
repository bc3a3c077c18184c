package quote

import (
	"strings"

	"navatlas/model"
)

// germanOptionWords translates the names and choices of the options that extraction makes.
var germanOptionWords = map[string]string{
	"area": "Lage", "inner": "innerorts", "outer": "Außenbereich",
	"estate": "Baugebiet", "existing": "Bestand", "new": "Neubaugebiet",
	"termination": "Anschlussende", "cabinet": "Anschlussschrank", "facade": "Außenwand", "indoors": "im Gebäude",
	"pillar": "Anschlusssäule", "standard": "Standard",
	"street_surface": "Straßenoberfläche", "paved": "befestigt", "unpaved": "unbefestigt",
}

// OptionWord returns the name or a choice of an option for display. One that a
// tariff file has made up reads the same in both languages.
func OptionWord(word string) model.Phrase {
	if german, known := germanOptionWords[word]; known {
		return model.Phrase{EN: word, DE: german}
	}
	return model.Phrase{EN: word, DE: word}
}

// assumedOption says that an option stands at its default.
func assumedOption(o model.Option) model.Phrase {
	german := make([]string, len(o.Choices))
	for i, choice := range o.Choices {
		german[i] = OptionWord(choice).DE
	}
	return model.Phrase{
		EN: assumedDefault.With(o.Name, o.Default, strings.Join(o.Choices, ", ")).EN,
		DE: assumedDefault.With(OptionWord(o.Name).DE, OptionWord(o.Default).DE, strings.Join(german, ", ")).DE,
	}
}
