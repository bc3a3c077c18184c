package identity

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
)

// titleTexts is how many sentences at a document's start may make up its title.
const titleTexts = 10

// A Subject is what a document is about, judged by its words.
type Subject struct {
	Title      string
	Conditions bool // it is a set of Ergänzende Bedingungen
	CitesNAV   bool
	Fictitious bool // it says that its operator is invented
	// Foreign says why it holds no NAV rules, whatever it prices.
	Foreign string
}

// maxTitleLength keeps a title that is really a sentence out of tariff files.
const maxTitleLength = 160

// SubjectOf reads a document's subject from its sentences and headings.
func SubjectOf(texts []text.Text) Subject {
	s := Subject{Foreign: whyForeign(texts), Fictitious: slices.ContainsFunc(texts, saysFictitious)}
	s.CitesNAV = slices.ContainsFunc(texts, func(t text.Text) bool { return t.Has(vocab.NAV) })
	s.Title, s.Conditions = titleOf(opening(texts))
	return s
}

func opening(texts []text.Text) []text.Text { return texts[:min(len(texts), titleTexts)] }

func saysFictitious(t text.Text) bool { return t.Has(vocab.Fictitious) && t.Has(vocab.Operator) }

// titleOf returns the first line that says what kind of document this is, or
// else the first that names its topic, and whether that kind is Ergänzende Bedingungen.
func titleOf(opening []text.Text) (title string, conditions bool) {
	for _, t := range opening {
		kind, found := t.First(vocab.Conditions, vocab.PriceSheet, vocab.Annex, vocab.Money)
		if !found {
			if title == "" && t.Has(vocab.Connection, vocab.BKZ, vocab.NAV) && isTitleLine(t) {
				title = t.String()
			}
			continue
		}
		if isTitleLine(t) {
			title = t.String()
		} else if kind.Tag != vocab.Money {
			title = t.Slice(kind.From, kind.To).String()
		}
		// "Anlage zu den Ergänzenden Bedingungen" is a price sheet.
		return title, kind.Tag == vocab.Conditions && !t.Slice(t.From, kind.From).Contains("zu", "der", "den")
	}
	return title, false
}

func isTitleLine(t text.Text) bool { return len(t.String()) <= maxTitleLength && !t.EndsWith(".", ":") }

// whyForeign judges by how often the document uses which wordings, and returns "" for one that may hold NAV rules.
func whyForeign(texts []text.Text) string {
	count := map[vocab.Tag]int{}
	for _, t := range texts {
		for _, h := range t.Hits {
			count[h.Tag]++
		}
	}
	law := count[vocab.NAV]
	electric := count[vocab.Power] + count[vocab.LowVoltage] + count[vocab.Cable] + count[vocab.Fuse] + count[vocab.UnitA]
	connections := count[vocab.Connection] + count[vocab.BKZ] + count[vocab.Temporary] + count[vocab.GridUse]
	switch {
	case law == 0 && count[vocab.Abroad] > 0:
		return "it is from outside Germany"
	case law == 0 && count[vocab.Utility] > electric:
		return "it is about gas, water or heat"
	case count[vocab.Supply] > 2*(law+count[vocab.BKZ]) && !opensAsGridTariff(texts):
		return "it is about the supply of energy, not its connection"
	case law == 0 && connections == 0:
		return "it does not speak of grid connections"
	}
	return ""
}

// opensAsGridTariff reports whether the grid is named before supply is. A sheet
// of grid-usage charges has many an "Arbeitspreis", and may still price connections.
func opensAsGridTariff(texts []text.Text) bool {
	for _, t := range opening(texts) {
		if t.Has(vocab.Supply) {
			return false
		}
		if t.Has(vocab.GridUsage, vocab.NAV) {
			return true
		}
	}
	return false
}
