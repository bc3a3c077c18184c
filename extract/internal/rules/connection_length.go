package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// groundOf says which metres a text speaks of: vocab.Public, vocab.Private, vocab.WholeLength, or "".
func groundOf(t text.Text) vocab.Tag {
	switch public, private := t.Has(vocab.Public), t.Has(vocab.Private); {
	case t.Has(vocab.WholeLength):
		return vocab.WholeLength
	case public && !private:
		return vocab.Public
	case private && !public:
		return vocab.Private
	}
	return ""
}

// groundAt says which metres a figure counts, by the words beside it or else by its whole text.
func groundAt(t text.Text, f text.Figure) vocab.Tag {
	part := t.PartAt(f.From)
	if after := groundOf(part.Slice(f.From, part.To)); after != "" {
		return after
	}
	if ground := groundOf(part); ground != "" && (ground != vocab.Public || part.Index("grundstucksgrenze") < 0) {
		return ground
	}
	if t.Has(vocab.WholeLength) || part.Index("dort") >= 0 {
		return groundOf(t)
	}
	// "der öffentliche Bereich und die ersten 5 m": the metres are then the others.
	if before := t.Slice(t.From, part.From); t.Has(vocab.Private) && !t.Has(vocab.Public) || before.Has(vocab.Public) && t.Is(part.From-1, "und", "sowie") && before.Index("grundstucksgrenze") < 0 {
		return vocab.Private
	}
	return ""
}

// metres returns the length that a ground counts, rounded as the tariff says.
func metres(ground vocab.Tag) *model.Expr {
	switch ground {
	case vocab.Public:
		return model.Apply(model.OpMetres, model.Name(model.InPublicM))
	case vocab.Private:
		return model.Apply(model.OpMetres, model.Name(model.InPrivateM))
	case vocab.WholeLength:
		return model.Apply(model.OpMetres, wholeLength)
	default:
		return model.Name(model.LengthM)
	}
}

var wholeLength = model.Apply(model.OpAdd, model.Name(model.InPublicM), model.Name(model.InPrivateM))

// lengthName returns the name under which a condition tests a ground's length.
func lengthName(ground vocab.Tag) string {
	switch ground {
	case vocab.Public:
		return model.InPublicM
	case vocab.Private:
		return model.InPrivateM
	case vocab.WholeLength:
		return model.TotalM
	default:
		return model.LengthM
	}
}

// An inclusion is the length that a base price covers.
type inclusion struct {
	span     text.Range // on ground; its upper end is what is included
	ground   vocab.Tag
	public   decimal.NullDecimal // metres of public ground, where they are counted apart
	evidence []model.Evidence
}

func (in *inclusion) read(t text.Text, line string) {
	for _, f := range forLine(t, t.In(model.Metre), line) {
		switch ground := groundAt(t, f); {
		case t.HasAt(f.From-1, vocab.Per, vocab.Started), f.Range.Low.Valid && !f.Range.High.Valid && (unpricedStatus(t) != "" || t.Has(vocab.Not)):
		case ground == vocab.Public && !in.public.Valid:
			in.public = decimal.NewNullDecimal(f.Value)
		case ground != vocab.Public && !in.span.IsSet():
			if in.span, in.ground = f.Range, ground; !f.Range.IsSet() {
				in.span = text.UpTo(f.Value)
			}
		}
	}
}

// includedLength finds what a base covers: in its own words and footnotes, in
// the rows and lead-in over it, or in a sentence elsewhere.
func (c *connection) includedLength(it *item) inclusion {
	var in inclusion
	line := it.scope.choice(model.InLine)
	for _, t := range slices.Concat(layers{it.Label, it.Column}, it.Notes) {
		in.read(t, line)
	}
	for _, t := range it.near()[len(it.own()):] {
		if !it.example && (t.Has(vocab.Included, vocab.Base, vocab.Flat) || !c.hasMetreRate(it, false) || c.hasMetreRate(it, true)) && t.Per().Unit == "" {
			in.read(t, line)
		}
	}
	for _, s := range c.statements {
		if before := in; states(s, vocab.Included) && !it.example && agreesOnLine(s, line) {
			if in.read(s.Text, line); in.span != before.span || in.public != before.public {
				in.evidence = append(in.evidence, s.Evidence)
			}
		}
	}
	// A price for extra length starts somewhere: at the shortest length that the document says a price holds for.
	if !in.span.IsSet() && c.hasMetreRate(it, true) {
		for _, s := range c.statements {
			var other inclusion
			if other.read(s.Text, line); s.Has(vocab.UpTo) && other.span.High.Valid && !other.span.Low.Valid && agreesOnLine(s, line) && unpricedStatus(s.Text) == "" && !s.Has(vocab.Optional) && !c.startsAtOwnBound() &&
				(!in.span.IsSet() || other.span.High.Decimal.LessThan(in.span.High.Decimal)) && other.span.High.Decimal.LessThanOrEqual(mostIncluded) {
				in.span, in.ground, in.evidence = other.span, other.ground, []model.Evidence{s.Evidence}
			}
		}
	}
	for _, t := range it.near() {
		if ground := groundOf(t); in.ground == "" && (ground == vocab.WholeLength || ground == vocab.Private && t.Has(vocab.Measure)) {
			in.ground = ground
		}
	}
	return in
}

// mostIncluded tells a length that a base may include from the limit of the flat rates.
var mostIncluded = decimal.NewFromInt(25)

func (c *connection) startsAtOwnBound() bool {
	return slices.ContainsFunc(c.items, func(it *item) bool { return it.part == metreRate && it.lengthRange().Low.Valid })
}

func (c *connection) hasMetreRate(base *item, beyondIncluded bool) bool {
	return slices.ContainsFunc(c.items, func(it *item) bool {
		return it.part == metreRate && it.scope.agrees(base.scope) && (!beyondIncluded || it.isExtraLength())
	})
}

func (it *item) isExtraLength() bool {
	return it.near().has(vocab.ExtraLength) || it.own().has(vocab.Further) && !it.own().has(vocab.Dig)
}

// states reports whether a sentence without a price gives a length with the tag's meaning.
func states(s statement, tag vocab.Tag) bool {
	if s.Priced || s.Heading || len(s.In(model.Metre)) == 0 || unpricedStatus(s.Text) != "" || statementLayers(s.Statement).has(vocab.Example) {
		return false
	}
	// "Die Pauschale gilt bis 20 m. Für jeden weiteren Meter …" says what is included, too.
	return s.Has(tag) && !s.Has(vocab.Excluded) ||
		s.Next != nil && s.Next.Has(vocab.ExtraLength) && s.Has(vocab.UpTo)
}

func statementLine(s statement) string { return lineOf(statementLayers(s.Statement)) }

// agreesOnLine takes a sentence that names no line to be about cable, unless it gives figures for both.
func agreesOnLine(s statement, line string) bool {
	own := statementLine(s)
	return own == line || own == "" && (line != model.Overhead || s.Has(vocab.Overhead))
}

func heading(frames []*scan.Frame) *scan.Frame {
	if at := slices.IndexFunc(frames, func(f *scan.Frame) bool { return f.Heading }); at >= 0 {
		return frames[at]
	}
	return nil
}

// lengthTerms defines how length is measured, rounded and included. They are
// definitions, since conditions often say what the price sheet does not.
func (c *connection) lengthTerms() {
	measure := func(s statement, ground vocab.Tag) {
		line := statementLine(s)
		if ground == vocab.Private && line == "" {
			line = model.Cable
		}
		value := wholeLength
		if ground == vocab.Private {
			value = model.Name(model.InPrivateM)
		}
		var where scope
		where.choose(model.InLine, line)
		c.define(model.MeasuredM, value, where.conditions(), s.Evidence)
	}
	sentences := filter(c.builder.statements, func(s statement) bool {
		return !s.Priced && !s.Has(vocab.Own, vocab.Credit) && (s.about(model.Connection) || s.Has(vocab.Measure) && s.Has(vocab.WholeLength) && !s.about(model.BKZ) && !s.about(model.TemporaryConnection))
	})
	for _, s := range sentences {
		ground := groundOf(s.Text)
		if h, ok := s.First(vocab.Length); ok && ground == "" {
			ground = groundOf(s.Slice(h.From, s.To))
		}
		if s.Has(vocab.Measure, vocab.Length) && unpricedStatus(s.Text) == "" && (ground == vocab.WholeLength || ground == vocab.Private && !s.Has(vocab.Included)) {
			measure(s, ground)
		}
	}
	for _, s := range sentences {
		var in inclusion
		if in.read(s.Text, statementLine(s)); states(s, vocab.Included) {
			c.defineIncluded(s, in)
		}
		switch {
		case states(s, vocab.Included) && (in.ground == vocab.Private || in.ground == vocab.WholeLength):
			measure(s, in.ground)
		case s.Has(vocab.Public) && s.Has(vocab.Included) && !s.Has(vocab.Excluded) && !in.span.IsSet(), s.Has(vocab.Private) && s.Per().Unit == model.Metre && !s.Has(vocab.Public):
			measure(s, vocab.Private)
		}
	}
	for _, s := range c.statements {
		switch {
		case s.Priced || !s.Has(vocab.UnitM, vocab.Measure) || s.Per().Size.GreaterThan(one):
		case s.Has(vocab.Started):
			c.define(model.LengthStepM, model.Int(1), nil, s.Evidence)
		case s.Has(vocab.Rounded) && s.Has(vocab.Rounding):
			c.define(model.LengthRoundM, model.Int(1), nil, s.Evidence)
		}
	}
	for _, it := range c.parts(metreRate) {
		if it.near().has(vocab.Started) && !it.per.Size.GreaterThan(one) {
			c.define(model.LengthStepM, model.Int(1), nil, it.Evidence)
		}
	}
}

// measuresPlot reports whether this document counts the private metres only.
func (c *connection) measuresPlot() bool {
	at := slices.IndexFunc(c.Definitions, func(d model.Definition) bool { return d.Name == model.MeasuredM })
	return at >= 0 && c.Definitions[at].Value.Name == model.InPrivateM
}

func (c *connection) defineIncluded(s statement, in inclusion) {
	if len(c.parts(base)) > 0 {
		return // the prices are in this document, and take the figure directly
	}
	when := []model.Condition{is(model.InLine, pickString(statementLine(s) == model.Overhead, model.Overhead, model.Cable))}
	if in.span.High.Valid {
		c.define(model.IncludedM, model.Number(in.span.High.Decimal), when, s.Evidence)
	}
	if in.public.Valid {
		c.define(model.IncludedPublicM, model.Number(in.public.Decimal), when, s.Evidence)
	}
}
