package rules

import (
	"cmp"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// limits records where the flat rates stop.
func (c *connection) limits() {
	for _, s := range c.terms {
		switch status := s.statusInList(); {
		case s.isOnOtherWork():
		case status != "":
			c.stopAt(s, status)
			if !s.inTable() && !s.Priced && !s.Has(vocab.Included) {
				c.holdUpTo(s)
			}
		case s.isPlain() && !s.example:
			c.holdUpTo(s)
			c.stopWithoutVerdict(s)
		}
	}
}

// statusInList returns what a statement says in place of a price, or the lead-in of its list of exceptions does.
func (s *statement) statusInList() model.Status {
	status := s.status
	for _, f := range s.Above {
		if status == "" && f.Lead && !s.Priced {
			status = unpricedStatus(f.Text)
		}
	}
	return status
}

// isOnOtherWork reports whether a statement's bounds are those of a change, a credit or a kind of line that is not quoted.
func (s *statement) isOnOtherWork() bool {
	return s.Has(vocab.Own, vocab.Credit) || namesChange(s.Text) && len(s.Parts()) == 1 ||
		s.inTable() && (s.Has(vocab.Crossed) || namesChange(head(s.Text)))
}

// stopAt reads "Anschlüsse über 100 A oder 40 m werden einzeln kalkuliert": each bound is a limit of its own.
func (c *connection) stopAt(s *statement, status model.Status) {
	bounds := filter(s.Figures, s.startsLimit)
	for _, f := range bounds {
		c.stopBeyond(s, f, text.Range{Low: f.Range.Low, LowIncluded: f.Range.LowIncluded}, s.lineOfLimit(f), status)
	}
	if some(s.Parts(), namesAllOverhead) {
		c.add(asFallback(beyondPrices(model.Connection, status, onLine(model.Overhead).conditions(), s.cite())))
	}
	if len(bounds) == 0 && c.coversTheRest(s, status) {
		c.add(asFallback(beyondPrices(model.Connection, status, nil, s.cite())))
	}
}

// startsLimit reports whether a figure is a bound beyond which the statement names no price.
func (s *statement) startsLimit(f text.Figure) bool {
	d, measures := dimensionOf(f)
	switch {
	case !measures || !f.Range.Low.Valid:
		return false
	case d == byLength:
		return true
	case s.Has(vocab.ExtraLength) && s.Per().Unit != "":
		return false // only the extra metres of that size are unpriced
	}
	// "mehr als 2 Wohneinheiten mit einer Sicherung ab 63 A" is one case, which the fuse decides.
	return d == byFuse || !s.PartAt(f.From).HasFigure(model.Ampere)
}

// lineOfLimit returns the line that a bound is for: by the words beside it, before it, or over it.
func (s *statement) lineOfLimit(f text.Figure) string {
	line := lineAt(s.Text, f)
	before := s.Slice(s.From, f.From)
	listsCableLimits := len(s.Parts()) > 1 && !s.Has(vocab.Overhead)
	isFirstInRow := s.inTable() && !before.HasFigure(dimensionUnits[:]...)
	if line == "" && (listsCableLimits || isFirstInRow) {
		line = lineIn(before)
	}
	return cmp.Or(line, s.frames().line())
}

// namesAllOverhead reads the "Freileitungsanschlüsse" in a list of what has no flat rate.
func namesAllOverhead(clause text.Text) bool {
	return lineIn(clause) == model.Overhead && !clause.HasFigure(dimensionUnits[:]...) && !clause.Has(vocab.Crossed)
}

// coversTheRest reports whether a statement is the first about whatever no flat rate
// covers: "stärkere Anschlüsse" beside base prices, or all connections.
func (c *connection) coversTheRest(s *statement, status model.Status) bool {
	covers := len(c.bases) > 0
	if !s.Has(vocab.Larger) {
		covers = s.Has(vocab.Connection) && !s.Has(vocab.Overhead, vocab.Optional, vocab.Own) &&
			(status == model.AtCost || s.Has(vocab.Individual))
	}
	return covers && !c.hasRule(model.Connection, func(o *model.Charge) bool { return o.Fallback && len(o.When) == 0 })
}

// holdUpTo reads "Die Pauschalen gelten bis 100 A und 40 m" as limits.
func (c *connection) holdUpTo(s *statement) {
	onExtras := s.Has(vocab.Optional) && !s.Has(vocab.Base, vocab.Flat, vocab.Standard)
	if onExtras || !s.Has(vocab.Connection, vocab.Base, vocab.Flat, vocab.Cable, vocab.Money) {
		return
	}
	for _, f := range s.Figures {
		d, measures := dimensionOf(f)
		if !measures || !f.Range.High.Valid || f.Range.Low.Valid || d == byLength && s.statesInclusion() {
			continue
		}
		if line := cmp.Or(lineAt(s.Text, f), s.all.line()); !c.pricesBeyond(d, f.Value, line) {
			c.stopBeyond(s, f, text.Range{Low: f.Range.High, LowIncluded: f.Range.HighExcluded}, line, c.statusBeyond)
		}
	}
}

// stopWithoutVerdict reads "Für Anschlüsse über 30 m gelten die Pauschalen
// nicht", and a bound whose verdict is in the next sentence.
func (c *connection) stopWithoutVerdict(s *statement) {
	var verdict model.Status
	if s.Next != nil {
		verdict = unpricedStatus(s.Next.Text)
	}
	if verdict == "" && !s.Has(vocab.Not, vocab.Void) {
		return
	}
	if s.Has(vocab.ExtraLength, vocab.Length, vocab.Included, vocab.Optional, vocab.Surcharge) || s.Per().Unit != "" {
		return // it says where another price starts
	}
	line := s.all.line()
	for _, f := range s.Figures {
		if d, measures := dimensionOf(f); measures && isOpenEnded(f.Range) && !c.pricesBeyond(d, f.Range.Low.Decimal, line) {
			c.stopBeyond(s, f, f.Range, line, cmp.Or(verdict, model.NotStated))
		}
	}
}

// pricesBeyond reports whether some price goes beyond a bound, which is then not the limit of them all.
func (c *connection) pricesBeyond(d dimension, bound decimal.Decimal, line string) bool {
	return some(c.prices, func(it *item) bool {
		if d == byLength && it.part == metreRate {
			return it.metre.stretch.Low.Decimal.GreaterThanOrEqual(bound)
		}
		if it.part != base && it.part != surcharge || line != "" && it.line() != line {
			return false
		}
		r := it.scope.ranges[d]
		includesIt := d == byLength && (r.High.Decimal.Equal(bound) || it.included.public.Decimal.Equal(bound))
		return includesIt || r.High.Decimal.GreaterThan(bound) || r.Low.Decimal.GreaterThanOrEqual(bound)
	})
}

// stopBeyond ends the flat rates for the range that a statement's figure bounds.
func (c *connection) stopBeyond(s *statement, f text.Figure, beyond text.Range, line string, status model.Status) {
	d, _ := dimensionOf(f)
	where, name := onLine(line), dimensionNames[d]
	switch d {
	case byLength:
		name = c.groundOfLimit(s, f).input()
		// A row "über 35 m: nach Aufwand" in a column for one fuse size is a limit for that size only.
		if fuse := (layers{s.Text}).rangeFor(byFuse, line); s.inTable() && !fuse.Low.Valid {
			where.ranges[byFuse] = fuse
		}
	case byDwellings:
		where.choose(model.InUse, model.Household)
	default:
	}
	c.stop(status, where.conditions(beyond.Conditions(name)...), s.cite())
}

func (c *connection) groundOfLimit(s *statement, f text.Figure) ground {
	g := groundAt(s.Text, f)
	if g == asMeasured && s.inTable() && len(c.bases) > 0 {
		g = c.bases[0].included.ground // the row continues the bases' bands
	}
	if g == asMeasured && s.PartAt(f.From).Contains("insgesamt") {
		g = wholeLength
	}
	return g
}

// stopAfterLargest ends the flat rates where the largest of some graded prices ends.
// If the base reaches further, what they pay for is not free there but unpriced.
func (c *connection) stopAfterLargest(it *item, graded []*item, ofBase scope) {
	for _, d := range ratings {
		end, reach := it.scope.ranges[d].High, ofBase.ranges[d].High
		baseGoesOn := !reach.Valid || reach.Decimal.GreaterThan(end.Decimal)
		takesOver := func(o *item) bool { return o.scope.ranges[d].Low.Decimal.GreaterThanOrEqual(end.Decimal) }
		if end.Valid && baseGoesOn && !some(graded, takesOver) {
			where := ofBase
			where.choose(model.InLine, it.line())
			c.stop(c.statusBeyond, where.conditions(above(dimensionNames[d], end.Decimal)), it.cite())
		}
	}
}
