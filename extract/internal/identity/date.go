package identity

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A cue says how clearly the words around a date make it the start of validity.
type cue int

const (
	noCue        cue = 0
	weakCue      cue = 1 // "Fassung vom …", or the date of one price
	editionMonth cue = 4 // "Stand Juni 2015"
	fairCue      cue = 5 // "Stand 01.06.2015", "Preise ab …"
	strongCue    cue = 6 // "ab …" in a sentence on validity
	certainCue   cue = 8 // "gültig ab …", "am … in Kraft"

	openingBonus cue = 2 // for a date among the first openingTexts
)

const openingTexts = 8

// ValidFrom returns the day from which a document holds, given its sentences
// and then its margins, or "" if it names none.
func ValidFrom(texts []text.Text) model.Date {
	scores := map[model.Date]int{}
	var best model.Date
	for i, t := range texts {
		for _, f := range t.In(text.Date) {
			c := dated{t, f}.cue()
			if standsAlone := t.Len() == f.To-f.From; standsAlone && i > 0 && texts[i-1].Has(vocab.Valid) {
				c = strongCue // set on a line of its own, in mid-sentence
			}
			if c == noCue {
				continue
			}
			if i < openingTexts {
				c += openingBonus
			}
			// The strongest cue decides; further mentions only break ties.
			if scores[f.Date] = max(scores[f.Date], 10*int(c)) + 1; scores[f.Date] > scores[best] {
				best = f.Date
			}
		}
	}
	return best
}

// dated is a sentence with one of its dates.
type dated struct {
	text.Text
	date text.Figure
}

func (d dated) cue() cue {
	switch {
	case d.isOtherEvent() || d.datesVAT() || d.datesPredecessor():
		return noCue
	case d.datesOnePrice():
		return weakCue
	case d.isIssueDate() && d.Has(vocab.Superseded, vocab.Valid):
		return noCue
	case d.isIssueDate():
		return weakCue
	case d.takesEffect():
		return certainCue
	case d.near().Has(vocab.Edition) && d.opensWithMonth():
		return editionMonth
	case d.near().Has(vocab.Edition):
		return fairCue
	case d.isStart() && d.Has(vocab.Valid):
		return strongCue
	case d.isStart() && !d.isNews(), d.near().Contains("am", "zum") && d.Has(vocab.Valid):
		return fairCue
	}
	return noCue
}

// before returns the n tokens before the date.
func (d dated) before(n int) text.Text { return d.Slice(d.date.From-n, d.date.From) }

// near returns the words that govern the date directly.
func (d dated) near() text.Text { return d.before(3) }

// phrase returns the few words before the date, back to a bracket, a semicolon or another date.
func (d dated) phrase() text.Text {
	words := d.before(9)
	for i := words.To - 1; i >= words.From; i-- {
		if f, _ := words.FigureAt(i); f.Unit == text.Date || words.Is(i, "(", ";") {
			return words.Slice(i+1, words.To)
		}
	}
	return words
}

// isStart reads "ab …", "seit …" and "vom … an".
func (d dated) isStart() bool {
	return d.near().Contains("ab", "seit") || d.Is(d.date.To, "an") && d.near().Contains("vom")
}

// isIssueDate reads "Verordnung vom …", but not "mit Wirkung vom …".
func (d dated) isIssueDate() bool {
	return d.near().Contains("vom") && !d.near().Has(vocab.Valid) && !d.isStart()
}

// isOtherEvent reads "bis …", and "vom …" other than of this edition.
func (d dated) isOtherEvent() bool {
	isLimit := d.near().Contains("bis", "vor", "nach") && !d.isStart()
	return isLimit || d.isIssueDate() && !d.Slice(d.From, d.date.From).Has(vocab.Edition)
}

// datesVAT reads "Die Umsatzsteuer beträgt seit … 19 %".
func (d dated) datesVAT() bool {
	return d.Has(vocab.VAT) && !d.Has(vocab.PriceSheet, vocab.Conditions, vocab.AllPrices) && !d.near().Has(vocab.Valid)
}

// datesPredecessor reads "ersetzt die Fassung …" and "am … beschlossen".
func (d dated) datesPredecessor() bool {
	return d.HasAt(d.date.To, vocab.Superseded) || d.before(5).Has(vocab.Superseded) && !d.isStart() && !d.near().Has(vocab.Valid)
}

// maxPriceTokens is the length from which a text with a price is about more than that price.
const maxPriceTokens = 30

func (d dated) datesOnePrice() bool { return d.HasFigure(model.Euro) && d.Len() < maxPriceTokens }

// takesEffect reads "gültig ab …", "am … in Kraft" and "gilt für Anschlüsse ab …".
func (d dated) takesEffect() bool {
	verbFollows := d.Slice(d.date.To, d.date.To+4).Has(vocab.Valid) && d.near().Contains("am", "zum", "ab", "seit")
	return d.near().Has(vocab.Valid) || verbFollows || d.isStart() && d.phrase().Has(vocab.Valid)
}

// opensWithMonth tells "Juni 2015" and "06/2015" from a date in one piece, "01.06.2015".
func (d dated) opensWithMonth() bool {
	first := d.Token(d.date.From).Text
	return first[0] > '3' || len(first) == len("06")
}

// maxLineTokens is the length of the longest title line.
const maxLineTokens = 12

// isNews reports whether a full sentence announces something other than a tariff: "Ab … hat unser Kundenbüro neue Zeiten".
func (d dated) isNews() bool {
	return d.Len() > maxLineTokens && !d.Has(
		vocab.Money, vocab.PriceSheet, vocab.Conditions, vocab.Charged, vocab.Billing,
		vocab.NAV, vocab.Flat, vocab.AllPrices, vocab.Edition)
}
