package audit

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/internal/quote"
	"navatlas/model"
)

var bkzAllowance = Check{
	Name:  "bkz-allowance",
	Title: model.Phrase{EN: "30 kW free of BKZ", DE: "30 kW ohne BKZ"},
	Doc: model.Phrase{
		EN: "A BKZ may fall only on the demand above 30 kW. The check reads the stated allowance, and prices small demands, fuses and dwellings in new and old networks. A charge on 30 kW or less is a conflict.",
		DE: "Ein BKZ darf nur auf die Leistung über 30 kW entfallen. Die Prüfung liest den genannten Freibetrag und berechnet kleine Leistungen, Sicherungen und Wohneinheiten in neuen und alten Netzen. Ein BKZ auf 30 kW oder weniger ist ein Widerspruch.",
	},
	Citation: "§ 11 Abs. 3 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		law, _ := model.LegalAllowanceKW(p.on)
		a := allowance{p, law.Value}
		a.readClauses()
		a.runTariff()
	},
}

// allowance is the bkz-allowance check at work.
type allowance struct {
	*pass
	freeKW decimal.Decimal
}

var onlyAbove = model.Phrase{
	EN: " The NAV allows a BKZ only on the demand above {} kW.",
	DE: " Die NAV erlaubt einen BKZ nur auf die Leistung über {} kW.",
}

func (a allowance) breach(v Verdict, what model.Phrase, evidence []model.Evidence) {
	a.report(v, join(what, say(onlyAbove, number(a.freeKW))), evidence)
}

// A probe is a request whose demand is within the allowance.
type probe struct {
	request quote.Request
	words   model.Phrase
	// doubtful marks a demand that exceeds the allowance or not depending on how
	// kVA are converted to kW.
	doubtful bool
}

// runTariff reports the gravest result of pricing the probes.
func (a allowance) runTariff() {
	var doubt func()
	var free []model.Evidence
	for _, probe := range a.probes() {
		price := quote.Compute(a.tariff, probe.request).BKZ
		evidence := evidenceOf(price)
		switch {
		case price.Net.Decimal.IsPositive() && !probe.doubtful:
			a.breach(Conflict, say(model.Phrase{
				EN: "For {}, the tariff charges a BKZ of {} € net.",
				DE: "Für {} ergibt der Tarif einen BKZ von {} € netto.",
			}, probe.words, money(price.Net.Decimal)), evidence)
			return
		case chargesPower(price, decimal.Zero) && !probe.doubtful:
			a.breach(Conflict, say(model.Phrase{
				EN: "For {}, the tariff charges a BKZ of {}.",
				DE: "Für {} ergibt der Tarif einen BKZ von {}.",
			}, probe.words, verbatim(price.Formula)), evidence)
			return
		case price.Net.Valid && price.Net.Decimal.IsZero(),
			price.Status == model.FormulaOnly && !probe.doubtful && slices.ContainsFunc(price.Lines, subtracts):
			free = evidence
		case doubt != nil:
		case probe.doubtful && (price.Net.Valid || price.Status == model.FormulaOnly):
			doubt = func() {
				a.breach(Review, say(model.Phrase{
					EN: "The tariff counts in kVA, so whether {} is charged depends on the power factor and on rounding.",
					DE: "Der Tarif rechnet in kVA; ob für {} ein BKZ anfällt, hängt vom Leistungsfaktor und von der Rundung ab.",
				}, probe.words), evidence)
			}
		case price.Status == model.FormulaOnly:
			doubt = func() {
				a.breach(Review, say(model.Phrase{
					EN: "The BKZ formula deducts no allowance, so as printed it also charges for {}.",
					DE: "Die BKZ-Formel zieht keinen Freibetrag ab und erfasst dem Wortlaut nach auch {}.",
				}, probe.words), evidence)
			}
		}
	}
	switch {
	case a.chargesWholeDemand():
	case doubt != nil:
		doubt()
	case a.sharesWholeDemand():
	case free != nil && len(a.findings) == 0:
		a.report(OK, say(model.Phrase{
			EN: "No request of up to {} kW that could be priced bears a BKZ.",
			DE: "Keine berechenbare Anfrage bis {} kW ergibt einen BKZ.",
		}, number(a.freeKW)), free)
	}
}

// chargesWholeDemand reports a tariff that takes the allowance for a threshold,
// past which every kW is charged.
func (a allowance) chargesWholeDemand() bool {
	demand := a.freeKW.Add(a.freeKW)
	price := quote.Compute(a.tariff, quote.Request{AsOf: a.on, PowerKW: decimal.NewNullDecimal(demand)}).BKZ
	if !chargesPower(price, demand.Sub(decimal.NewFromInt(1))) {
		return false
	}
	a.breach(Conflict, say(model.Phrase{
		EN: "For a demand of {} kW, the tariff charges the whole demand.",
		DE: "Bei einer Leistung von {} kW berechnet der Tarif die gesamte Leistung.",
	}, number(demand)), evidenceOf(price))
	return true
}

// sharesWholeDemand reports a cost-share formula that applies above the allowance
// and subtracts nothing. The prose beside it may be meant to correct it.
func (a allowance) sharesWholeDemand() bool {
	if slices.ContainsFunc(a.findings, func(f Finding) bool { return f.Verdict == Conflict }) {
		return false
	}
	for _, r := range []quote.Request{{AsOf: a.on, Dwellings: whole(mostDwellings)}, {AsOf: a.on, PowerKW: whole(100)}} {
		for _, line := range quote.Compute(a.tariff, r).BKZ.Lines {
			if line.Label == model.ItemCostShare.Phrase() && !subtracts(line) {
				a.breach(Review, model.Phrase{
					EN: "The BKZ formula shares the cost by the whole demand, and deducts no allowance.",
					DE: "Die BKZ-Formel verteilt die Kosten nach der gesamten Leistung und zieht keinen Freibetrag ab.",
				}, line.Evidence)
				return true
			}
		}
	}
	return false
}

func subtracts(l quote.Line) bool { return strings.Contains(l.Working, " "+string(model.OpSub)+" ") }

// chargesPower reports whether a line bills more than so many kW or kVA at a
// rate that is not known to be nil.
func chargesPower(price quote.Price, over decimal.Decimal) bool {
	if price.Net.Valid && price.Net.Decimal.IsZero() {
		return false
	}
	return slices.ContainsFunc(price.Lines, func(l quote.Line) bool {
		return (l.Unit == model.KW || l.Unit == model.KVA) && l.Label != model.ItemCostShare.Phrase() &&
			l.Quantity.Decimal.GreaterThan(over) && (!l.Rate.Valid || l.Rate.Decimal.IsPositive())
	})
}

func evidenceOf(price quote.Price) []model.Evidence {
	var evidence []model.Evidence
	for _, line := range price.Lines {
		evidence = append(evidence, line.Evidence...)
	}
	return evidence
}

// probes returns the requests to price, largest first within each kind: first in
// a network built under the NAV, then in older ones.
func (a allowance) probes() []probe {
	probes := slices.Concat(a.demandProbes(), a.fuseProbes(), a.dwellingProbes())
	if a.on < transitionEnd || !a.bkzUses(model.InNetworkBuilt) {
		return probes
	}
	current := slices.Clone(probes)
	for _, built := range []model.Date{"2000-01-01", "1960-01-01"} {
		for _, old := range current {
			old.request.NetworkBuilt, old.request.FrontageM = built, whole(1)
			old.words = say(model.Phrase{EN: "{} in a network built in {}", DE: "{} in einem Netz von {}"}, old.words, verbatim(string(built[:4])))
			probes = append(probes, old)
		}
	}
	return probes
}

func (a allowance) demandProbes() []probe {
	// Where the fuse sets the price, the fuse that a demand needs is our guess
	// unless the operator gives a table for it.
	if a.bkzUses(model.InFuseA) && !a.defines(model.FuseForKW) {
		return nil
	}
	var probes []probe
	for _, less := range []int64{0, 1, 3, 15} {
		kw := a.freeKW.Sub(decimal.NewFromInt(less))
		probes = append(probes, probe{
			request:  quote.Request{AsOf: a.on, PowerKW: decimal.NewNullDecimal(kw)},
			words:    say(model.Phrase{EN: "a demand of {} kW", DE: "eine Leistung von {} kW"}, number(kw)),
			doubtful: a.doubtful(kw),
		})
	}
	return probes
}

func (a allowance) fuseProbes() []probe {
	var probes []probe
	for _, amperes := range []int64{50, 35, 25} {
		r := quote.Request{AsOf: a.on, FuseA: whole(amperes)}
		if kw, within := a.demand(model.FuseKW, r); within {
			probes = append(probes, probe{r, say(model.Phrase{EN: "a fuse of 3 × {} A ({} kW)", DE: "eine Sicherung von 3 × {} A ({} kW)"}, number(r.FuseA.Decimal), number(kw)), a.doubtful(kw)})
		}
	}
	return probes
}

// mostDwellings bounds the search for dwellings that an operator's own table
// puts within the allowance.
const mostDwellings = 12

func (a allowance) dwellingProbes() []probe {
	// As for demand: a fuse that we had to guess proves nothing.
	if a.bkzUses(model.InFuseA) && !a.bkzUses(model.InDwellings) {
		return nil
	}
	var probes []probe
	for n := int64(1); n <= mostDwellings; n++ {
		r := quote.Request{AsOf: a.on, Dwellings: whole(n)}
		kw, within := a.demand(model.HouseholdKW, r)
		if !within {
			break
		}
		probes = append(probes, probe{r, say(verbatim("{} ({} kW)"), demandWords(r.Dwellings.Decimal, model.Dwelling), number(kw)), a.doubtful(kw)})
	}
	return probes
}

// demand returns the kW that a name stands for under a request, by the
// operator's table or else the default one, and whether that is within the
// allowance. It prices a rule that is just that name, so that the figure is the
// very one that a quote uses.
func (a allowance) demand(name string, r quote.Request) (kw decimal.Decimal, within bool) {
	gauge := model.Tariff{
		Definitions: a.tariff.Definitions,
		Options:     a.tariff.Options,
		Charges:     []model.Charge{{Kind: model.BKZ, Role: model.Base, Rate: model.Name(name)}},
	}
	net := quote.Compute(&gauge, r).BKZ.Net
	return net.Decimal, net.Valid && net.Decimal.LessThanOrEqual(a.freeKW)
}

// doubtful reports whether a tariff in kVA leaves it open that kw is within the
// allowance: 30 kVA are 30 kW or 27 by the power factor, and operators round
// 33.3 kVA to 33.
func (a allowance) doubtful(kw decimal.Decimal) bool {
	if !a.bkzUses(model.DemandKVA) {
		return false
	}
	if a.defines(model.CosPhi) {
		return kw.GreaterThan(a.freeKW.Sub(decimal.NewFromInt(1)))
	}
	return kw.GreaterThan(a.freeKW.Mul(decimal.New(9, -1)))
}

func (a allowance) defines(name string) bool {
	return slices.ContainsFunc(a.tariff.Definitions, func(d model.Definition) bool { return d.Name == name })
}

// bkzUses reports whether a BKZ rule, or the allowance's definition, refers to a name.
func (a allowance) bkzUses(name string) bool {
	tests := func(c model.Condition) bool { return c.Name == name }
	return slices.ContainsFunc(a.tariff.Charges, func(c model.Charge) bool {
		return c.Kind == model.BKZ &&
			(slices.ContainsFunc(c.When, tests) || slices.Contains(c.Quantity.Names(), name) || slices.Contains(c.Rate.Names(), name))
	}) || slices.ContainsFunc(a.tariff.Definitions, func(d model.Definition) bool {
		return d.Name == model.AllowanceKW && slices.ContainsFunc(d.When, tests)
	})
}

func whole(n int64) decimal.NullDecimal { return decimal.NewNullDecimal(decimal.NewFromInt(n)) }
