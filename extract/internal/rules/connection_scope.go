package rules

import (
	"slices"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// readScope reads which requests a price is for.
func (c *connection) readScope(it *item) {
	s := &it.scope
	s.choose(model.InLine, it.all.line())
	s.choose(model.InJoint, it.laidJointly())
	for _, d := range sizes {
		s.ranges[d] = it.all.rangeFor(d, it.line())
	}
	if it.part == base && !s.ranges[byFuse].IsSet() {
		s.ranges[byFuse] = c.fuseFromIntroduction(it)
	}
	if s.ranges[byFuse].IsSet() || it.example {
		s.ranges[byDwellings] = text.Range{} // the fuse selects; the dwellings only illustrate it
	}
	for _, t := range it.near {
		for _, ch := range choicesIn(t) {
			if s.choice(ch.input()) == "" {
				s.choose(ch.input(), ch.value)
			}
		}
	}
	if surface := it.own.surface(); surface != "" && (it.part == base || it.part == component) {
		ch := streetSurface(surface)
		s.choose(ch.input(), ch.value)
	}
}

// laidJointly returns model.Yes for a price for joint laying, model.No for one for laying alone, or "".
func (it *item) laidJointly() string {
	for i, t := range it.all {
		isSentence := i == len(it.own)
		if isSentence {
			t = it.earlier()
		}
		// A shared layer that names both ways, or goes on at length, is about more than this price.
		isBroad := hasAll(t, vocab.Joint, vocab.Single) || t.Len() > leadInTokens && !isSentence
		switch way := firstOf(t, vocab.Joint, vocab.Single); {
		case t.Has(vocab.AnyLaying), isBroad && !it.owns(t), sameWords(t, it.Corner) && t.Has(vocab.Credit) && it.Label.HasFigure(model.Percent):
			return ""
		case way == vocab.Joint:
			return model.Yes
		case way == vocab.Single:
			return model.No
		}
	}
	return ""
}

// fuseFromIntroduction takes the fuse from the last sentence before the price in its section that gives one.
func (c *connection) fuseFromIntroduction(it *item) text.Range {
	for _, s := range slices.Backward(c.terms) {
		if s.Order > it.Order || !s.isPlain() || s.declines() {
			continue
		}
		if headingOf(s.Above) != it.heading {
			break
		}
		if r := (layers{s.Text}).rangeFor(byFuse, it.line()); r.High.Valid && !clash(lineIn(s.Text), it.line()) {
			return r
		}
	}
	return text.Range{}
}

// inheritLines settles the line of the prices that name none.
func (c *connection) inheritLines() {
	var run []string // the lines of the last run of bases
	afterBase := false
	for _, it := range c.prices {
		line := it.lineAfter(run)
		it.scope.choose(model.InLine, line)
		if it.part == base && !afterBase {
			run = nil
		}
		if afterBase = it.part == base; afterBase && !slices.Contains(run, line) {
			run = append(run, line)
		}
	}
}

// lineAfter returns a price's line. A base is for cable, as is anything about
// trenches; other prices follow the run of bases before them.
func (it *item) lineAfter(run []string) string {
	switch {
	case it.part == trenchCredit:
		return model.Cable
	case it.line() != "":
		return it.line()
	case it.part == base && it.own.has(vocab.Cable) && it.own.has(vocab.Overhead):
		return ""
	case it.part == base || it.part == component || it.part == jointCredit || len(run) == 0,
		it.own.has(vocab.Dig, vocab.WithDig, vocab.NoDig, vocab.Paved, vocab.Unpaved, vocab.Own):
		return model.Cable
	case len(run) == 1:
		return run[0]
	}
	return ""
}
