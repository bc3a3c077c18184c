package rules

import (
	"cmp"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// mostIncluded tells a length that a base may include from the limit of the flat rates.
var mostIncluded = decimal.NewFromInt(25)

// An inclusion is the length that a base price covers.
type inclusion struct {
	span     text.Range // on ground; its upper end is what is included
	ground   ground
	public   decimal.NullDecimal // metres of public ground, where they are counted apart
	evidence []model.Evidence
}

// metres returns the included metres, or their name if another document must give them.
func (in inclusion) metres() *model.Expr { return numberOr(in.span.High, model.IncludedM) }

func (in inclusion) publicMetres() *model.Expr { return numberOr(in.public, model.IncludedPublicM) }

func numberOr(d decimal.NullDecimal, name string) *model.Expr {
	if d.Valid {
		return model.Number(d.Decimal)
	}
	return model.Name(name)
}

// inclusionIn reads the first lengths in a text that a price for a line could include.
func inclusionIn(t text.Text, line string) inclusion {
	var in inclusion
	for _, f := range figuresFor(t, model.Metre, line) {
		isUnit := t.HasAt(f.From-1, vocab.Per, vocab.Started) // "je 10 m"
		isLimit := isOpenEnded(f.Range) && (unpricedStatus(t) != "" || t.Has(vocab.Not))
		switch g := groundAt(t, f); {
		case isUnit || isLimit:
		case g == publicGround:
			in.fill(inclusion{public: known(f.Value)})
		case f.Range.IsSet():
			in.fill(inclusion{span: f.Range, ground: g})
		default:
			in.fill(inclusion{span: text.UpTo(f.Value), ground: g})
		}
	}
	return in
}

// fill takes from another inclusion what this one lacks, with its evidence.
func (in *inclusion) fill(from inclusion) {
	takesSpan, takesPublic := !in.span.IsSet() && from.span.IsSet(), !in.public.Valid && from.public.Valid
	if takesSpan {
		in.span, in.ground = from.span, from.ground
	}
	if takesPublic {
		in.public = from.public
	}
	if takesSpan || takesPublic {
		in.evidence = with(in.evidence, from.evidence...)
	}
}

// statesInclusion reports whether a sentence without a price says which length is included.
func (s *statement) statesInclusion() bool {
	if s.Priced || s.Heading || s.declines() || s.example || !s.HasFigure(model.Metre) {
		return false
	}
	// "Die Pauschale gilt bis 20 m. Für jeden weiteren Meter …" says so, too.
	return s.Has(vocab.Included) && !s.Has(vocab.Excluded) || s.Has(vocab.UpTo) && s.Next != nil && s.Next.Has(vocab.ExtraLength)
}

// endsWhereRateStarts reads "Der Satz gilt bis 20 m", where another sentence charges "jeder Meter über 20 m".
func (s *statement) endsWhereRateStarts(others []*statement) bool {
	end := inclusionIn(s.Text, "").span.High
	startsThere := func(f text.Figure) bool { return isOpenEnded(f.Range) && f.Range.Low.Decimal.Equal(end.Decimal) }
	return end.Valid && s.isPlain() && some(others, func(o *statement) bool {
		return o.isPlain() && o.Per().Unit == model.Metre && some(o.In(model.Metre), startsThere)
	})
}

// line returns the line that a statement is about. "Er schließt 30 m ein" goes on from the sentence before.
func (s *statement) line() string {
	if s.Previous != nil && lineIn(s.Text) == "" && s.Is(s.From, "er", "sie", "es", "darin", "hierin") {
		return cmp.Or(lineIn(s.Previous.Text), s.all.line())
	}
	return s.all.line()
}

// holdsFor takes a sentence that names no line to be about cable, unless it gives figures for both.
func (s *statement) holdsFor(line string) bool {
	own := s.line()
	return own == line || own == "" && (line != model.Overhead || s.Has(vocab.Overhead))
}

// lengthTerms are what the sentences of a document say of the length in one line's bases.
type lengthTerms struct {
	stated   []inclusion // as included
	shortest inclusion   // of the lengths that some price is said to hold for
}

// inclusionTerms returns the length terms by line.
func (c *connection) inclusionTerms() map[string]lengthTerms {
	sentences := filter(c.terms, func(s *statement) bool { return s.HasFigure(model.Metre) && !s.declines() })
	onRates := filter(sentences, func(s *statement) bool { return s.Has(vocab.Per) })
	onRates = onRates[:min(len(onRates), maxMeasures)]
	byLine := map[string]lengthTerms{}
	for _, line := range []string{model.Cable, model.Overhead, ""} {
		var terms lengthTerms
		for _, s := range filter(sentences, func(s *statement) bool { return s.holdsFor(line) }) {
			in := inclusionIn(s.Text, line)
			if in.evidence = s.cite(); s.statesInclusion() || s.endsWhereRateStarts(onRates) {
				terms.stated = append(terms.stated, in)
			}
			if s.Has(vocab.UpTo) && !s.Has(vocab.Optional) && in.couldBeIncluded() && in.endsBefore(terms.shortest) {
				terms.shortest = in
			}
		}
		byLine[line] = terms
	}
	return byLine
}

func (in inclusion) couldBeIncluded() bool {
	return in.span.High.Valid && !in.span.Low.Valid && in.span.High.Decimal.LessThanOrEqual(mostIncluded)
}

func (in inclusion) endsBefore(o inclusion) bool {
	return !o.span.High.Valid || in.span.High.Decimal.LessThan(o.span.High.Decimal)
}

// includedLength finds what a base covers: in its own words and footnotes, in
// the rows and lead-in over it, or in a sentence elsewhere.
func (c *connection) includedLength(it *item, byLine map[string]lengthTerms) inclusion {
	allRates := c.allOf(metreRate)
	rates := filter(allRates, func(o *item) bool { return o.scope.agrees(it.scope) })
	chargesExtra := some(rates, func(o *item) bool { return o.metre.isExtra })
	chargesEveryMetre := len(rates) > 0 && !chargesExtra

	var in inclusion
	for _, t := range with(it.key(), it.Notes...) {
		in.fill(inclusionIn(t, it.line()))
	}
	terms := byLine[it.line()]
	if !it.example {
		for _, t := range it.surroundings() {
			if t.Per().Unit == "" && (!chargesEveryMetre || t.Has(vocab.Included, vocab.Base, vocab.Flat)) {
				in.fill(inclusionIn(t, it.line()))
			}
		}
		for _, stated := range terms.stated {
			in.fill(stated)
		}
	}
	// A price for extra length starts somewhere: at the shortest length that the document says a price holds for.
	ratesSayWhere := some(allRates, func(o *item) bool { return o.metre.stretch.Low.Valid })
	if last := terms.shortest; chargesExtra && !ratesSayWhere && !in.span.IsSet() && last.span.IsSet() {
		in.span, in.ground, in.evidence = last.span, last.ground, last.evidence
	}
	if in.ground == asMeasured {
		in.ground = it.measuredNearby()
	}
	return in
}

// includesLength reports whether a base covers some metres, other than those of the street that are counted apart.
func (it *item) includesLength() bool { return it.included.span.High.Valid }

// measuredNearby returns the ground on which the layers near a base measure its length.
func (it *item) measuredNearby() ground {
	for _, t := range it.near {
		if g := groundOf(t); g == wholeLength || g == privateGround && t.Has(vocab.Measure) {
			return g
		}
	}
	return asMeasured
}

// includedBeside returns what a base includes. Where it names no ground, its rates tell which metres count.
func (it *item) includedBeside(rates []*item) inclusion {
	in := it.included
	if in.ground != asMeasured {
		return in
	}
	// Own trenches and paving are on the plot whatever is measured.
	tells := func(o *item) bool {
		m := o.metre
		return m.ground == wholeLength || m.ground == privateGround && m.work != inOwnTrench && m.work != paving
	}
	streetIsApart := in.public.Valid || some(rates, (*item).isPublicRate) || it.Label.Has(vocab.Public) && !in.span.IsSet()
	if rate, found := find(rates, tells); found {
		in.ground = rate.metre.ground
	} else if streetIsApart {
		in.ground = privateGround
	}
	return in
}
