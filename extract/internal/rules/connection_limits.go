package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// statusBeyond returns what the document says of connections that its flat rates do not cover.
func (c *connection) statusBeyond() model.Status {
	for _, s := range c.statements {
		if status := unpricedStatus(s.Text); status != "" && s.Has(vocab.Larger, vocab.Above) {
			return status
		}
	}
	return model.NotStated
}

// limits records where the flat rates stop.
func (c *connection) limits() {
	for _, s := range c.statements {
		status := unpricedStatus(s.Text)
		for _, f := range s.Above {
			if status == "" && f.Lead && !s.Priced {
				status = unpricedStatus(f.Text) // an item of a list of exceptions
			}
		}
		switch {
		case s.Has(vocab.Crossed) && s.Table > 0 || s.Has(changeTags...) && len(s.Parts()) == 1 || s.Table > 0 && head(s.Text).Has(changeTags...) || s.Has(vocab.Own, vocab.Credit):
		case status != "":
			c.stopAt(s, status)
			if s.Table == 0 && !s.Priced && !s.Has(vocab.Included) {
				c.holdUpTo(s)
			}
		case !s.Priced && !s.Heading && s.Table == 0 && !statementLayers(s.Statement).has(vocab.Example):
			c.holdUpTo(s)
			c.stopWithoutVerdict(s)
		}
	}
}

var limitDimensions = []dimension{byFuse, byDemand, byDwellings, byCrossSection, byLength}

// stopAt reads "Anschlüsse über 100 A oder 40 m werden einzeln kalkuliert": each bound is a limit of its own.
func (c *connection) stopAt(s statement, status model.Status) {
	limit := model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: status, Evidence: []model.Evidence{s.Evidence}}
	context := lineOf(frameTexts(s.Above))
	sized := false
	for _, f := range s.Figures {
		d := slices.Index(dimensionUnits[:], f.Unit)
		if d < 0 || !f.Range.Low.Valid || s.Has(vocab.ExtraLength) && s.Per().Unit != "" && f.Unit != model.Metre {
			continue
		}
		// "mehr als 2 Wohneinheiten mit einer Sicherung ab 63 A" is one case, which the fuse decides.
		if part := s.PartAt(f.From); dimension(d) != byFuse && len(part.In(model.Ampere)) > 0 && dimension(d) != byLength {
			continue
		}
		line := lineAt(s.Text, f.From)
		if line == "" && len(s.Parts()) > 1 && !s.Has(vocab.Overhead) || line == "" && s.Table > 0 && len(s.Slice(s.From, f.From).In(dimensionUnits[:]...)) == 0 {
			line = lineOf(layers{s.Slice(s.From, f.From)})
		}
		if line == "" {
			line = context
		}
		c.limit(limit, s, f, text.Range{Low: f.Range.Low, LowIncluded: f.Range.LowIncluded}, line)
		sized = true
	}
	for _, part := range s.Parts() {
		if lineOf(layers{part}) == model.Overhead && len(part.In(dimensionUnits[:]...)) == 0 && !part.Has(vocab.Crossed) {
			overhead := limit
			overhead.Role, overhead.Fallback, overhead.When = model.Base, true, []model.Condition{is(model.InLine, model.Overhead)}
			c.add(overhead)
		}
	}
	// Whatever no flat rate covers: "stärkere Anschlüsse", or all of them.
	general := s.Has(vocab.Connection, vocab.Larger) && !s.Has(vocab.Overhead, vocab.Optional, vocab.Own) && (status == model.AtCost || s.Has(vocab.Larger, vocab.Individual))
	if !sized && (general || s.Has(vocab.Larger)) && !slices.ContainsFunc(c.Charges, func(o model.Charge) bool { return o.Kind == model.Connection && o.Fallback && len(o.When) == 0 }) {
		if len(c.bases) > 0 || !s.Has(vocab.Larger) {
			limit.Role, limit.Fallback = model.Base, true
			c.add(limit)
		}
	}
}

// holdUpTo reads "Die Pauschalen gelten bis 100 A und 40 m" as limits.
func (c *connection) holdUpTo(s statement) {
	if !s.Has(vocab.Connection, vocab.Base, vocab.Flat, vocab.Cable, vocab.Money) || s.Has(vocab.Optional) && !s.Has(vocab.Base, vocab.Flat, vocab.Standard) {
		return
	}
	limit := model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: c.statusBeyond(), Evidence: []model.Evidence{s.Evidence}}
	for _, f := range s.Figures {
		d := slices.Index(dimensionUnits[:], f.Unit)
		if d < 0 || !f.Range.High.Valid || f.Range.Low.Valid {
			continue
		}
		line := lineAt(s.Text, f.From)
		if line == "" {
			line = statementLine(s)
		}
		if !c.pricedBeyond(dimension(d), f.Value, line) && (dimension(d) != byLength || !states(s, vocab.Included)) {
			c.limit(limit, s, f, text.Range{Low: f.Range.High, LowIncluded: f.Range.HighExcluded}, line)
		}
	}
}

// pricedBeyond reports whether some price goes beyond a bound, which is then not the limit of them all.
func (c *connection) pricedBeyond(d dimension, bound decimal.Decimal, line string) bool {
	return slices.ContainsFunc(c.items, func(it *item) bool {
		r := it.scope.ranges[d]
		if d == byLength && it.part == metreRate {
			return it.lengthRange().Low.Decimal.GreaterThanOrEqual(bound)
		}
		return (it.part == base || it.part == surcharge) && (line == "" || it.scope.choice(model.InLine) == line) &&
			(r.High.Decimal.GreaterThan(bound) || r.Low.Decimal.GreaterThanOrEqual(bound) || d == byLength && (r.High.Decimal.Equal(bound) || it.included.public.Decimal.Equal(bound)))
	})
}

// stopWithoutVerdict reads "Für Anschlüsse über 30 m gelten die Pauschalen
// nicht". Whatever a sentence says of larger connections, it may change their price.
func (c *connection) stopWithoutVerdict(s statement) {
	if s.Has(vocab.ExtraLength, vocab.Length, vocab.Included, vocab.Optional, vocab.Surcharge) || s.Per().Unit != "" || !s.Has(vocab.Not, vocab.Void) && (s.Next == nil || unpricedStatus(s.Next.Text) == "") {
		return
	}
	limit := model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemBeyondFlatRate, Status: model.NotStated, Evidence: []model.Evidence{s.Evidence}}
	if s.Next != nil && unpricedStatus(s.Next.Text) != "" {
		limit.Status = unpricedStatus(s.Next.Text)
	}
	for _, f := range s.Figures {
		if d := slices.Index(dimensionUnits[:], f.Unit); d >= 0 && f.Range.Low.Valid && !f.Range.High.Valid && !c.pricedBeyond(dimension(d), f.Range.Low.Decimal, statementLine(s)) {
			c.limit(limit, s, f, f.Range, statementLine(s))
		}
	}
}

func (c *connection) limit(limit model.Charge, s statement, f text.Figure, beyond text.Range, line string) {
	var where scope
	where.choose(model.InLine, line)
	name := dimensionNames[slices.Index(dimensionUnits[:], f.Unit)]
	switch f.Unit {
	case model.Metre:
		ground := groundAt(s.Text, f)
		if ground == "" && s.Table > 0 && len(c.bases) > 0 {
			ground = c.bases[0].included.ground
		}
		if ground == "" && s.Index("insgesamt") >= 0 {
			ground = vocab.WholeLength
		}
		name = lengthName(ground)
		// A row "über 35 m: nach Aufwand" in a column for one fuse size is a limit for that size only.
		if s.Table > 0 {
			where.ranges[byFuse] = rangeOf(layers{s.Text}, byFuse, line)
			if where.ranges[byFuse].Low.Valid {
				where.ranges[byFuse] = text.Range{}
			}
		}
	case model.Dwelling:
		where.choose(model.InUse, model.Household)
	default:
	}
	limit.When = append(where.conditions(), beyond.Conditions(name)...)
	c.add(limit)
}

// exclusions records the work that the price leaves to the customer.
func (c *connection) exclusions() {
	exclude := func(work model.Work, evidence model.Evidence) {
		if !slices.ContainsFunc(c.Exclusions, func(x model.Exclusion) bool { return x.Work == work }) {
			c.Exclusions = append(c.Exclusions, model.Exclusion{Work: work, Evidence: []model.Evidence{evidence}})
		}
	}
	digs := slices.ContainsFunc(c.items, func(it *item) bool {
		return it.part == trenchCredit || it.own().has(vocab.WithDig) || it.part == metreRate && (it.slot.work == digging || it.slot.work == inOwnTrench)
	})
	for _, s := range c.statements {
		if !s.Has(vocab.Excluded) || s.Has(vocab.Credit) {
			continue
		}
		if s.Has(vocab.Dig) && !digs && !s.Has(vocab.Own) && !s.Has(vocab.Optional) || s.Has(vocab.Dig) && !digs && s.Has(vocab.WallOpening) {
			exclude(model.CivilWorks, s.Evidence)
		}
		if s.Has(vocab.SurfaceWork) {
			exclude(model.SurfaceRestoration, s.Evidence)
		}
		if s.Has(vocab.WallOpening) {
			exclude(model.HouseEntry, s.Evidence)
		}
	}
	for _, it := range c.bases {
		if it.near().has(vocab.NoDig) && !digs && it.scope.choice(whoDigs) == "" {
			exclude(model.CivilWorks, it.Evidence)
		}
	}
}
