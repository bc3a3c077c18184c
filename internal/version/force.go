package version

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
)

// A subject is something that a document can put a price on: a kind of charge,
// or the name of a rate.
type subject string

// A document is one source's tariff and its standing on the day in question.
type document struct {
	*model.Tariff
	source model.Source
	prices []subject // what it puts a price on
	lost   []subject // what newer documents have taken over or ended
}

func (d *document) hasLost(s subject) bool { return slices.Contains(d.lost, s) }

func (d *document) owns(s subject) bool { return slices.Contains(d.prices, s) && !d.hasLost(s) }

func describe(t *model.Tariff) *document {
	d := &document{Tariff: t}
	if len(t.Sources) > 0 {
		d.source = t.Sources[0]
	}
	for i := range t.Charges {
		if c := &t.Charges[i]; !slices.Contains(d.prices, subject(c.Kind)) && d.setsPrice(c) {
			d.prices = append(d.prices, subject(c.Kind))
		}
	}
	for _, def := range t.Definitions {
		if isParameter(def.Name) {
			d.prices = append(d.prices, subject(def.Name))
		}
	}
	return d
}

// setsPrice tells a price from a rule that only goes with one, such as an
// allowance, a limit, or the conditions' formula that a sheet is to fill.
func (d *document) setsPrice(c *model.Charge) bool {
	switch {
	case c.Role == model.Variant:
		return false
	case c.Fallback && (d.source.Conditions || !slices.Contains(model.FeeKinds(), c.Kind)):
		return false // but a sheet's fee in hours, or at cost, is all that it has to say
	case c.Kind != model.TemporaryConnection && slices.Contains(c.When, onlyTemporary):
		return false
	case c.Status == model.Unreadable:
		return true // the old price must not stand in for a new one that nobody could read
	case c.Role == model.Exemption:
		return len(c.When) == 0
	case c.Status == model.NotStated:
		return false
	case c.Status != "":
		return !d.source.Conditions && (c.Role == model.Base || len(c.When) == 0)
	}
	return c.Role == model.Base && (!d.source.Conditions || !d.leavesOpen(c))
}

var onlyTemporary = model.Condition{Name: model.InTemporary, Is: model.Equal, Value: model.Yes}

// leavesOpen reports whether the charge needs a rate that the document does not print.
func (d *document) leavesOpen(c *model.Charge) bool {
	return slices.ContainsFunc(c.Rate.Names(), func(name string) bool {
		return isParameter(name) && !slices.ContainsFunc(d.Definitions, func(def model.Definition) bool { return def.Name == name })
	})
}

// isParameter tells a document's own symbol (BKZsp, Monteurstunde) from the
// names that the model gives, which are in lower case.
func isParameter(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}

// inForce returns the documents that still count, and notes in each what it has
// lost. They come and go newest first.
func inForce(documents []*document) []*document {
	var (
		current       []*document
		taken         []subject
		newConditions bool
		newFullSheet  bool
	)
	for rest := documents; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].ValidFrom == rest[0].ValidFrom {
			n++
		}
		sameDay, older := rest[:n], rest[n:]
		var priced []subject
		for _, d := range sameDay {
			d.lost = taken
			if d.hasLost(model.ParamBKZRate) && !mentions(d.Charges, model.ParamBKZRate) {
				d.lost = append(slices.Clip(taken), subject(model.BKZ)) // its amounts rest on the old rate
			}
			priced = append(priced, d.prices...)
			switch {
			case d.isGeneralConditions():
				if !newConditions {
					current = append(current, d)
				}
			case slices.ContainsFunc(d.prices, d.owns), len(d.prices) == 0 && !newFullSheet:
				current = append(current, d)
			}
		}
		newConditions = newConditions || slices.ContainsFunc(sameDay, (*document).isGeneralConditions)
		taken = append(taken, priced...)
		if slices.Contains(priced, subject(model.BKZ)) {
			taken = append(taken, subject(model.BKZIncrease), model.ParamBKZRate)
		}
		if coversSeveralTopics(priced) {
			newFullSheet = true
			taken = append(taken, pricedByPredecessors(priced, older)...)
		}
		rest = older
	}
	return current
}

// isGeneralConditions is false for the terms of a Baustrom offer, which do not
// replace the operator's Ergänzende Bedingungen.
func (d *document) isGeneralConditions() bool {
	onlyBaustrom := len(d.Charges) > 0 && !slices.ContainsFunc(d.Charges, func(c model.Charge) bool {
		return c.Kind != model.TemporaryConnection && !slices.Contains(c.When, onlyTemporary)
	})
	return d.source.Conditions && (!onlyBaustrom || len(d.prices) == 0)
}

// coversSeveralTopics reports whether the subjects span at least two of BKZ,
// connection and fees. Baustrom turns up beside any of them.
func coversSeveralTopics(priced []subject) bool {
	var bkz, connection, fees int
	for _, s := range priced {
		switch model.Kind(s) {
		case model.BKZ, model.BKZIncrease, model.ParamBKZRate:
			bkz = 1
		case model.Connection, model.Change:
			connection = 1
		case model.Commissioning, model.Dunning, model.Collection, model.Disconnection, model.Reconnection:
			fees = 1
		}
	}
	return bkz+connection+fees > 1
}

// pricedByPredecessors returns the subjects of the older documents that a sheet
// follows on from. One that shares no subject with it is a separate sheet.
func pricedByPredecessors(priced []subject, older []*document) []subject {
	var subjects []subject
	for _, d := range older {
		if d.ValidFrom != "" && slices.ContainsFunc(d.prices, func(s subject) bool { return slices.Contains(priced, s) }) {
			subjects = append(subjects, d.prices...)
		}
	}
	return subjects
}
