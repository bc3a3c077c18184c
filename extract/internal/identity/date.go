package identity

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// ValidFrom returns the day from which a document holds, given its sentences
// and then its margins, or "" if it names none.
func ValidFrom(texts []text.Text) model.Date {
	scores := map[model.Date]int{}
	var best model.Date
	for i, t := range texts {
		for _, f := range t.In(text.Date) {
			score := cue(t, f)
			if t.Len() == f.To-f.From && i > 0 && texts[i-1].Has(vocab.Valid) {
				score = 6 // set on a line of its own, in mid-sentence
			}
			if score > 0 && i < 8 {
				score += 2
			}
			// The strongest cue decides; further mentions only break ties.
			if scores[f.Date] = max(scores[f.Date], 10*score) + btoi(score > 0); scores[f.Date] > scores[best] {
				best = f.Date
			}
		}
	}
	return best
}

// cue rates how clearly the words around a date make it the start of validity.
func cue(t text.Text, f text.Figure) int {
	start := f.From
	for start > t.From && f.From-start < 9 && len(t.Slice(start-1, start).In(text.Date)) == 0 && !t.Is(start-1, "(", ";") {
		start--
	}
	before, after := t.Slice(start, f.From), t.Slice(f.To, f.To+4)
	near := t.Slice(f.From-3, f.From)
	from := near.Index("ab", "seit") >= 0
	switch {
	case near.Index("bis", "vor", "nach") >= 0 && !from, near.Index("vom") >= 0 && !near.Has(vocab.Valid) && !t.Slice(t.From, f.From).Has(vocab.Edition):
		return 0
	case t.Has(vocab.VAT) && !t.Has(vocab.PriceSheet, vocab.Conditions) && !near.Has(vocab.Valid) && !t.Has(vocab.AllPrices), t.HasAt(f.To, vocab.Superseded), t.Slice(f.From-5, f.From).Has(vocab.Superseded) && !from && !near.Has(vocab.Valid):
		return 0
	case len(t.In(model.Euro)) > 0 && t.Len() < 30:
		return 1
	case near.Index("vom") >= 0 && !near.Has(vocab.Valid):
		return btoi(!t.Has(vocab.Superseded, vocab.Valid))
	case near.Has(vocab.Valid) || after.Has(vocab.Valid) && near.Index("am", "zum", "ab", "seit") >= 0 || from && before.Has(vocab.Valid):
		return 8
	case near.Has(vocab.Edition):
		return 4 + btoi(f.To-f.From > 0 && t.Token(f.From).Text[0] <= '3' && len(t.Token(f.From).Text) != 2)
	case from && t.Len() > 12 && !t.Has(vocab.Valid, vocab.Money, vocab.PriceSheet, vocab.Conditions, vocab.Charged, vocab.NAV, vocab.Flat, vocab.AllPrices, vocab.Edition) && t.Index("rechnet", "rechnen", "verrechnen") < 0:
		return 0 // news, not a tariff
	case from:
		return 5 + btoi(t.Has(vocab.Valid))
	case near.Index("am", "zum") >= 0 && t.Has(vocab.Valid):
		return 5
	}
	return 0
}
