package identity

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
)

// titleTexts is how many sentences at a document's start may make up its title.
const titleTexts = 10

// A Subject is what a document is about, judged by its words.
type Subject struct {
	Title      string
	Conditions bool // it is a set of Ergänzende Bedingungen
	Fictitious bool // it says that its operator is invented
	// Foreign says why it holds no NAV rules, whatever it prices.
	Foreign string
}

// maxTitleLength keeps a title that is really a sentence out of tariff files.
const maxTitleLength = 160

// SubjectOf reads a document's subject from its sentences and headings.
func SubjectOf(texts []text.Text) Subject {
	var s Subject
	count := map[vocab.Tag]int{}
	titled, tariffOfGrid := false, false
	for i, t := range texts {
		for _, h := range t.Hits {
			count[h.Tag]++
		}
		s.Fictitious = s.Fictitious || t.Has(vocab.Fictitious) && t.Has(vocab.Operator)
		tariffOfGrid = tariffOfGrid || i < titleTexts && t.Has(vocab.GridUsage, vocab.NAV) && count[vocab.Supply] == 0
		first, names := t.First(vocab.Conditions, vocab.PriceSheet, vocab.Annex, vocab.Money)
		if i >= titleTexts || titled || !names && (s.Title != "" || !t.Has(vocab.Connection, vocab.BKZ, vocab.NAV)) {
			continue
		}
		if title := t.String(); len(title) <= maxTitleLength && !t.Is(t.To-1, ".", ":") {
			s.Title = title
		} else if names && first.Tag != vocab.Money {
			s.Title = t.Slice(first.From, first.To).String()
		}
		// "Anlage zu den Ergänzenden Bedingungen" is a price sheet.
		titled = names
		s.Conditions = first.Tag == vocab.Conditions && t.Slice(t.From, first.From).Index("zu", "der", "den") < 0
	}
	law, electric := count[vocab.NAV], count[vocab.Power]+count[vocab.LowVoltage]+count[vocab.Cable]+count[vocab.Fuse]+count[vocab.UnitA]
	connections := count[vocab.Connection] + count[vocab.BKZ] + count[vocab.Temporary] + count[vocab.GridUse]
	switch {
	case count[vocab.Abroad] > 0 && law == 0:
		s.Foreign = "it is from outside Germany"
	case law == 0 && count[vocab.Utility] > electric:
		s.Foreign = "it is about gas, water or heat"
	case count[vocab.Supply] > 2*(law+count[vocab.BKZ]) && !tariffOfGrid:
		s.Foreign = "it is about the supply of energy, not its connection"
	case law == 0 && connections == 0:
		s.Foreign = "it does not speak of grid connections"
	}
	return s
}
