package text

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

var one = decimal.NewFromInt(1)

// rangeUnits are the units in which tariffs are stepped.
var rangeUnits = []model.Unit{Bare, model.Metre, model.KW, model.KVA, model.Ampere, model.Dwelling, SquareMM}

// beforeUpperEnd may stand between "bis" and its figure.
var beforeUpperEnd = []string{"zu", "zur", "zum", "dem", "der", "einschliesslich", "einschl", ".", "hochstens", "max", "maximal"}

// formsRange reports whether two figures are the ends of "4 bis 10 WE",
// "über 10 m bis 20 m" or "4 und 5 WE".
func (t Text) formsRange(a, b Figure) bool {
	sameUnit := slices.Contains(rangeUnits, b.Unit) && (a.Unit == b.Unit || a.Unit == Bare)
	if !sameUnit || a.Range.IsSet() || !a.Value.LessThan(b.Value) || t.HasAt(a.From-1, vocab.UpTo) {
		return false
	}
	at := a.To
	if t.Is(at, "an", "und", ",") && t.Is(at+1, "bis") {
		at++
	}
	switch {
	case t.Is(at, "und", "oder", "/", "u"):
		return at+1 == b.From && leaveNoGap(a, b)
	case t.Is(at, "bis", "-", "–", "—", "…", "≤"):
		return b.From == t.skip(at+1, beforeUpperEnd...)
	}
	return false
}

// leaveNoGap reports whether two listed values are as good as a range: "4 und 5 WE", "50 A / 63 A".
func leaveNoGap(a, b Figure) bool {
	return b.Unit == model.Ampere || b.Unit != model.Metre && a.Unit == Bare && b.Value.Sub(a.Value).Equal(one)
}

// rangeOf joins the two ends of a range into one figure.
func rangeOf(low, high Figure) Figure {
	high.From, high.Ordinal = low.From, high.Ordinal || low.Ordinal
	high.Range = Range{Low: decimal.NewNullDecimal(low.Value), High: decimal.NewNullDecimal(high.Value)}
	return high
}

// bounds returns the range that the comparison before or after a figure sets.
// The words before previousEnd belong to the figure before.
func (t Text) bounds(f Figure, previousEnd int) Range {
	r, value := f.Range, decimal.NewNullDecimal(f.Value)
	switch comparison := t.comparisonBefore(f.From, previousEnd); {
	case r.IsSet():
		r.LowIncluded = comparison != vocab.Above
	case t.HasAt(f.From-1, vocab.Started): // "darüber hinaus je angefangene 5 m" is a step
	case comparison == vocab.AtLeast || t.orMore(f) || t.onwards(f):
		r = Range{Low: value, LowIncluded: true}
	case comparison == vocab.Above:
		r = Above(f.Value)
	case comparison == vocab.UpTo:
		r = UpTo(f.Value)
	case comparison == vocab.Below:
		r = Range{High: value, HighExcluded: true}
	default:
		r = t.exceeded(f)
	}
	if r.LowIncluded && countsFrom(f, r.Low.Decimal) {
		r.Low.Decimal, r.LowIncluded = r.Low.Decimal.Sub(one), false
	}
	return r
}

// countsFrom reports whether a lower bound names the first whole unit of its
// range: "ab der 4. Wohnung" is above 3, and "ab 31 kW" above 30.
func countsFrom(f Figure, low decimal.Decimal) bool {
	if !low.IsInteger() || !low.IsPositive() {
		return false
	}
	followsRoundNumber := f.Unit != model.Ampere && low.IntPart()%5 == 1
	return f.Ordinal || f.Unit == model.Dwelling || followsRoundNumber
}

// reach is how many tokens may stand between a comparison and its figure:
// "bis zu einer Länge des Hausanschlusses von 10 m".
const reach = 7

// comparisonBefore returns the comparison that governs the figure at token from, or "".
func (t Text) comparisonBefore(from, previousEnd int) vocab.Tag {
	start := max(previousEnd, from-reach)
	if t.Is(from-1, "als") && t.Slice(start, from).Has(vocab.Larger) {
		return vocab.Above // "größere Anschlüsse als 80 A"
	}
	// Far from the figure, "über" and "ab" are prepositions unless a word such as "von" ties them to it.
	tied := t.Is(from-1, "von", "dem", "der", "den", "die", "zu", "zur", "zum", "als", ".", "einschliesslich", "insgesamt")
	for i := from - 1; i >= start && !t.opensPhrase(i); i-- {
		h, ok := t.At(i, vocab.Above, vocab.AtLeast, vocab.UpTo, vocab.Below)
		if ok && (tied || h.To == from || h.Tag == vocab.UpTo && h.To+1 == from) {
			return h.Tag
		}
	}
	return ""
}

// opensPhrase reports whether no comparison reaches past token i. "Einschließlich" stops one, but not in "bis einschließlich".
func (t Text) opensPhrase(i int) bool {
	return t.Is(i, ",", ";", "(", ")", ":", "und", "sowie", "oder") || t.HasAt(i, vocab.Included) && !t.Is(i-1, "bis")
}

// orMore reads "95 mm² Al und größer" and "4. und jede weitere Wohnung".
func (t Text) orMore(f Figure) bool {
	if f.Ordinal && t.Slice(f.From, f.To).Contains("jede", "jeden", "jeder") {
		return true
	}
	at := f.To
	for t.Token(at).Kind == prose.Mark || t.Is(at, "?", "al", "alu", "cu") {
		at++
	}
	h, found := t.At(at, vocab.OrMore)
	return found && !t.Is(h.To, "als")
}

// onwards reads "von der 4. Wohnung an".
func (t Text) onwards(f Figure) bool { return f.Ordinal && t.Is(f.From-2, "von") && t.Is(f.To, "an") }

const (
	verbReach   = 4  // how many tokens after its figure a verb may stand
	clauseReach = 30 // and how many before it, if it opens the sentence
)

// exceeded reads "30 kW übersteigt", "30 kW nicht übersteigt" and "Überschreitet die Länge 75 m".
func (t Text) exceeded(f Figure) Range {
	for _, h := range t.Slice(f.From-reach, f.To+verbReach).Hits {
		switch {
		case h.Tag != vocab.Exceeds:
		case t.Slice(h.From, f.From).Contains(",", ";") || t.Slice(f.To, h.From).Contains(",", ";"): // the verb of another clause
		case t.Is(h.From-1, "nicht"):
			return UpTo(f.Value)
		default:
			return Above(f.Value)
		}
	}
	// At the start, the verb governs its whole clause: "Überschreitet die Länge das Maß von 30 m oder die Sicherung 80 A, …"
	if lead := t.Slice(f.From-clauseReach, f.From); lead.From == t.From && t.HasAt(t.From, vocab.Exceeds) && !lead.Contains(",", ";") {
		return Above(f.Value)
	}
	return Range{}
}
