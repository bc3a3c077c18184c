package rules

import (
	"cmp"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A ground says which metres of a connection are counted.
type ground int

const (
	asMeasured ground = iota // not said here: those that the tariff defines as its length
	publicGround
	privateGround
	wholeLength
)

// input returns the name under which a condition tests the ground's length.
func (g ground) input() string {
	return [...]string{
		asMeasured: model.LengthM, publicGround: model.InPublicM, privateGround: model.InPrivateM, wholeLength: model.TotalM,
	}[g]
}

// exact returns the ground's length as the request gives it.
func (g ground) exact() *model.Expr {
	if g == wholeLength {
		return plus(publicGround.exact(), privateGround.exact())
	}
	return model.Name(g.input())
}

// metres returns the ground's length, rounded as the tariff says.
func (g ground) metres() *model.Expr {
	if g == asMeasured {
		return g.exact() // a quote has rounded it
	}
	return rounded(g.exact())
}

func rounded(length *model.Expr) *model.Expr { return model.Apply(model.OpMetres, length) }

// groundOf says which metres a text speaks of.
func groundOf(t text.Text) ground {
	switch public, private := t.Has(vocab.Public), t.Has(vocab.Private); {
	case t.Has(vocab.WholeLength):
		return wholeLength
	case public && !private:
		return publicGround
	case private && !public:
		return privateGround
	}
	return asMeasured
}

// groundAt says which metres a figure counts, by the words beside it or else by its whole text.
func groundAt(t text.Text, f text.Figure) ground {
	clause := t.PartAt(f.From)
	if after := groundOf(clause.Slice(f.From, clause.To)); after != asMeasured {
		return after
	}
	// "Anschluss bis zur Grundstücksgrenze bis 10 m" may count from either side of it.
	if g := groundOf(clause); g != asMeasured && (g != publicGround || !clause.Contains("grundstucksgrenze")) {
		return g
	}
	if t.Has(vocab.WholeLength) || clause.Contains("dort") {
		return groundOf(t)
	}
	// "der öffentliche Bereich und die ersten 5 m": the metres are then the others.
	before := t.Slice(t.From, clause.From)
	addsToStreet := before.Has(vocab.Public) && t.Is(clause.From-1, "und", "sowie") && !before.Contains("grundstucksgrenze")
	if addsToStreet || groundOf(t) == privateGround {
		return privateGround
	}
	return asMeasured
}

// defineLengths defines how length is measured, included and rounded. They are
// definitions, since conditions often say what the price sheet does not.
func (c *connection) defineLengths() {
	sentences := filter(c.statements, (*statement).mayDefineLength)
	// The first definition counts, so what is said outright goes before what is implied.
	for _, s := range sentences {
		c.defineMeasure(s, s.statedMeasure())
	}
	printsBase := len(c.openOf(base)) > 0 // which then takes its included length directly
	for _, s := range sentences {
		in := inclusionIn(s.Text, s.line())
		if s.statesInclusion() && !printsBase {
			c.defineIncluded(s, in)
		}
		c.defineMeasure(s, s.impliedMeasure(in))
	}
	c.defineRounding()
}

func (s *statement) mayDefineLength() bool {
	measuresAnywhere := hasAll(s.Text, vocab.Measure, vocab.WholeLength) &&
		!s.isAbout(model.BKZ) && !s.isAbout(model.TemporaryConnection)
	return !s.Priced && !s.Has(vocab.Own, vocab.Credit) && (s.isAbout(model.Connection) || measuresAnywhere)
}

// statedMeasure reads "Die Länge wird ab Straßenmitte gemessen".
func (s *statement) statedMeasure() ground {
	g := groundOf(s.Text)
	if rate, found := s.First(vocab.Length); found && g == asMeasured {
		g = groundOf(s.Slice(rate.From, s.To)) // "Der Grundbetrag gilt für die Straße, der Meterpreis für das Grundstück"
	}
	opensNote := s.Noted != nil && s.Slice(s.From, s.From+3).Contains("ab") // "* ab Grundstücksgrenze"
	if !s.Has(vocab.Measure, vocab.Length) && !opensNote || s.declines() || g == privateGround && s.Has(vocab.Included) {
		return asMeasured
	}
	return g
}

// impliedMeasure tells the metres that count from what a sentence says is included or charged.
func (s *statement) impliedMeasure(in inclusion) ground {
	if s.statesInclusion() && (in.ground == privateGround || in.ground == wholeLength) {
		return in.ground
	}
	includesStreet := hasAll(s.Text, vocab.Public, vocab.Included) && !s.Has(vocab.Excluded) && !in.span.IsSet()
	chargesPlot := s.Has(vocab.Private) && !s.Has(vocab.Public) && s.Per().Unit == model.Metre
	if includesStreet || chargesPlot {
		return privateGround
	}
	return asMeasured
}

// defineMeasure defines the tariff's length as the plot's or the whole one. No other ground can be that.
func (c *connection) defineMeasure(s *statement, g ground) {
	switch g {
	case privateGround:
		c.define(model.MeasuredM, g.exact(), onLine(cmp.Or(s.line(), model.Cable)).conditions(), s.Evidence)
	case wholeLength:
		c.define(model.MeasuredM, g.exact(), onLine(s.line()).conditions(), s.Evidence)
	default:
	}
}

// measuresPlot reports whether this document counts the private metres only.
func (c *connection) measuresPlot() bool {
	measured := c.definition(model.MeasuredM)
	return measured != nil && measured.Name == model.InPrivateM
}

func (c *connection) defineIncluded(s *statement, in inclusion) {
	when := onLine(cmp.Or(s.line(), model.Cable)).conditions()
	if in.span.High.Valid {
		c.define(model.IncludedM, in.metres(), when, s.Evidence)
	}
	if in.public.Valid {
		c.define(model.IncludedPublicM, in.publicMetres(), when, s.Evidence)
	}
}

func (c *connection) defineRounding() {
	for _, s := range c.terms {
		switch {
		case s.Priced || !s.Has(vocab.UnitM, vocab.Measure) || s.Per().Size.GreaterThan(one):
		case s.Has(vocab.Started):
			c.define(model.LengthStepM, model.Int(1), nil, s.Evidence)
		case hasAll(s.Text, vocab.Rounded, vocab.Rounding):
			c.define(model.LengthRoundM, model.Int(1), nil, s.Evidence)
		}
	}
	for _, it := range c.openOf(metreRate) {
		if it.countsStarted() && !it.isPerBlock() {
			c.define(model.LengthStepM, model.Int(1), nil, it.Evidence)
		}
	}
}
