package rules

import (
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// exclusions records the work that the price leaves to the customer.
func (c *connection) exclusions() {
	digs := some(c.prices, (*item).showsOperatorDigs)
	for _, s := range c.terms {
		if !s.Has(vocab.Excluded) || s.Has(vocab.Credit) {
			continue
		}
		// A sentence on own work or on extras is about some digging only, unless it lists the wall opening too.
		if s.Has(vocab.Dig) && !digs && (!s.Has(vocab.Own, vocab.Optional) || s.Has(vocab.WallOpening)) {
			c.exclude(model.CivilWorks, s.cite())
		}
		if s.Has(vocab.SurfaceWork) {
			c.exclude(model.SurfaceRestoration, s.cite())
		}
		if s.Has(vocab.WallOpening) {
			c.exclude(model.HouseEntry, s.cite())
		}
	}
	for _, it := range c.bases {
		if it.near.has(vocab.NoDig) && !digs && it.scope.digger == anyoneDigs {
			c.exclude(model.CivilWorks, it.cite())
		}
	}
}

// showsOperatorDigs reports whether a price pays for a trench, or is less for the want of one.
func (it *item) showsOperatorDigs() bool {
	return it.part == trenchCredit || it.own.has(vocab.WithDig) || it.metre.work == digging || it.metre.work == inOwnTrench
}

func (c *connection) exclude(work model.Work, evidence []model.Evidence) {
	if !some(c.Exclusions, func(x model.Exclusion) bool { return x.Work == work }) {
		c.Exclusions = append(c.Exclusions, model.Exclusion{Work: work, Evidence: evidence})
	}
}
