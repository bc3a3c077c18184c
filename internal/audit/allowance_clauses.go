package audit

import (
	"github.com/shopspring/decimal"

	"navatlas/internal/quote"
	"navatlas/model"
)

// readClauses judges what the documents say of the allowance in words.
func (a allowance) readClauses() {
	for _, f := range a.figures(model.FactAllowance) {
		a.judgeAllowance(f)
	}
	for _, f := range a.figures(model.FactChargedDemand) {
		if f.Value.Decimal.IsZero() {
			a.breach(Conflict, model.Phrase{
				EN: "Every connection bears a BKZ, whatever its demand.",
				DE: "Für jeden Anschluss fällt ein BKZ an, unabhängig von der Leistung.",
			}, f.Evidence)
		} else {
			a.judgeCharged(f.Value.Decimal, f)
		}
	}
	for _, f := range a.facts(model.FactAllowanceForNewNetworks) {
		if a.on >= transitionEnd {
			a.report(Conflict, say(model.Phrase{
				EN: "The allowance is granted only in networks built after {}. Since 1 July 2007 it applies in every network.",
				DE: "Der Freibetrag gilt nur in Netzen, die nach dem {} errichtet wurden. Seit dem 1. Juli 2007 gilt er in jedem Netz.",
			}, day(model.Date(f.Detail))), f.Evidence)
		}
	}
}

func (a allowance) judgeAllowance(f model.Fact) {
	free := f.Value.Decimal
	words := demandWords(free, f.Unit)
	switch {
	case free.IsZero():
		a.breach(Conflict, model.Phrase{
			EN: "The BKZ is charged on the whole demand.",
			DE: "Der BKZ wird auf die gesamte Leistung erhoben.",
		}, f.Evidence)
	case f.Unit == model.Dwelling && a.judgeCharged(free.Add(decimal.NewFromInt(1)), f),
		f.Unit == model.Ampere && a.judgeCharged(nextFuse(free), f):
	case f.Unit == model.Dwelling, f.Unit == model.Ampere:
		a.report(OK, say(model.Phrase{EN: "There is no BKZ up to {}.", DE: "Bis {} fällt kein BKZ an."}, words), f.Evidence)
	case free.LessThan(a.freeKW): // a kVA is at most a kW, so too few kW are too few kVA
		a.breach(Conflict, say(model.Phrase{EN: "Only {} are free of BKZ.", DE: "Nur {} sind frei vom BKZ."}, words), f.Evidence)
	default:
		a.report(OK, say(model.Phrase{EN: "The first {} are free of BKZ.", DE: "Die ersten {} sind frei vom BKZ."}, words), f.Evidence)
	}
}

// judgeCharged reports a charged demand, n in the fact's unit, that is within the
// allowance, and says whether it is.
func (a allowance) judgeCharged(n decimal.Decimal, f model.Fact) bool {
	words, within := demandWords(n, f.Unit), n.LessThanOrEqual(a.freeKW)
	if f.Unit == model.Ampere || f.Unit == model.Dwelling {
		name, r := model.FuseKW, quote.Request{AsOf: a.on, FuseA: decimal.NewNullDecimal(n)}
		if f.Unit == model.Dwelling {
			name, r = model.HouseholdKW, quote.Request{AsOf: a.on, Dwellings: decimal.NewNullDecimal(n)}
		}
		var kw decimal.Decimal
		kw, within = a.demand(name, r)
		words = say(verbatim("{} ({} kW)"), words, number(kw))
	}
	if within {
		a.breach(Conflict, say(model.Phrase{EN: "A BKZ is charged for {}.", DE: "Für {} wird ein BKZ erhoben."}, words), f.Evidence)
	}
	return within
}

// nextFuse returns the usual house fuse above so many amperes.
func nextFuse(amperes decimal.Decimal) decimal.Decimal {
	for _, size := range []int64{25, 35, 50, 63} {
		if fuse := decimal.NewFromInt(size); fuse.GreaterThan(amperes) {
			return fuse
		}
	}
	return amperes
}

func demandWords(n decimal.Decimal, unit model.Unit) model.Phrase {
	words := verbatim("{} kW")
	switch {
	case unit == model.KVA:
		words = verbatim("{} kVA")
	case unit == model.Ampere:
		words = verbatim("3 × {} A")
	case unit == model.Dwelling && n.Equal(decimal.NewFromInt(1)):
		words = model.Phrase{EN: "{} dwelling", DE: "{} Wohneinheit"}
	case unit == model.Dwelling:
		words = model.Phrase{EN: "{} dwellings", DE: "{} Wohneinheiten"}
	}
	return say(words, number(n))
}
