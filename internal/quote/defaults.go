package quote

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

// The defaults stand in where a tariff needs kW, kVA or a fuse, the request
// gives another of them, and the operator prints no table of its own.
var (
	defaultCosPhi = decimal.New(9, -1)
	// Demand by dwellings as operators derive it from DIN 18015-1.
	defaultHouseholdKW = mustParse("table(dwellings, 1: 13, 2: 21.6, 3: 27.9, 4: 31, 5: 32, 6: 33, 7: 34, 8: 35, 9: 36, 10: 37," +
		"11: 37.5, 12: 38, 13: 38.5, 14: 39, 15: 39.5, 16: 40, 17: 40.5, 18: 41, 19: 41.5, 20: 42)")
	defaultFuseKW    = mustParse("table(fuse_a, 25: 16, 35: 22, 50: 30, 63: 39, 80: 50, 100: 62, 125: 78, 160: 100, 200: 125, 250: 156)")
	defaultFuseForKW = mustParse("table(demand_kw, 16: 25, 22: 35, 30: 50, 39: 63, 50: 80, 62: 100, 78: 125, 100: 160, 125: 200, 156: 250)")
	defaultLength    = mustParse("public_m + private_m")
	defaultFreeKVA   = mustParse("allowance_kw / cos_phi")
	demandInKVA      = mustParse("demand_kw / cos_phi")
	roundedLength    = mustParse("metres(measured_m)")
	unpavedLength    = mustParse("private_m - paved_m")
	operatorDug      = mustParse("private_m - own_trench_m")
	chargedHeatingKW = mustParse("interruptible_kw × (1 - interruptible_free)")

	needsDemand = gap{status: model.NeedsInput, missing: []string{"--dwellings", "--power-kw"}}
)

func mustParse(formula string) *model.Expr {
	e, err := model.ParseExpr(formula)
	if err != nil {
		panic(err)
	}
	return e
}

// derived returns the value of a name that neither request nor documents give.
func (e *env) derived(name string) (value, bool) {
	r := &e.request
	switch name {
	case model.DemandKW:
		return compute(model.OpAdd, e.demand(), e.interruptibleDemand()), true
	case model.DemandKVA:
		return e.eval(demandInKVA), true
	case model.AllowanceKVA:
		return e.eval(defaultFreeKVA), true
	case model.InFuseA:
		return e.fuse(), true
	case model.LengthM:
		return e.eval(roundedLength), true
	case model.TotalM:
		return e.eval(defaultLength), true
	case model.UnpavedM:
		return e.eval(unpavedLength), true
	case model.OperatorDugM:
		return e.eval(operatorDug), true
	case model.IncludedM, model.IncludedPublicM:
		return known(decimal.Zero), true // a price per metre is for every metre, unless some are said to be included
	case model.InOtherKW:
		return pick(r.Dwellings.Valid, known(decimal.Zero), needs(name)), true
	case model.InCableMM2:
		// No cross-section is thinner than the operator's standard, so this selects the smallest.
		return known(decimal.Zero), true
	case model.HouseholdKW:
		if e.defines(name) {
			return unknown(name, gap{status: model.NotStated}), true // past the operator's own table
		}
		return e.byDefault(defaultHouseholdKW, assumedHouseholdKW, model.InDwellings, "--power-kw"), true
	case model.FuseKW:
		return e.byDefault(defaultFuseKW, assumedFuseKW, model.InFuseA, "--power-kw"), true
	case model.FuseForKW:
		return e.byDefault(defaultFuseForKW, assumedFuse, model.DemandKW, "--fuse-a"), true
	case model.CosPhi:
		e.assume(assumedCosPhi)
		return known(defaultCosPhi), true
	case model.MeasuredM:
		e.assume(assumedLength)
		return e.eval(defaultLength), true
	case model.InterruptibleFree:
		e.assume(assumedInterruptible)
		return known(decimal.Zero), true
	case model.AllowanceKW:
		law, _ := model.LegalAllowanceKW(max(r.AsOf, model.NAVInForce))
		e.assume(assumedAllowance.With(law.Value.String(), law.Citation))
		return known(law.Value), true
	}
	return value{}, false
}

// byDefault looks key up in a default table; past its end, the request must give flag.
func (e *env) byDefault(table *model.Expr, assumption model.Phrase, key, flag string) value {
	v := e.eval(table)
	if v.known() {
		e.assume(assumption.With(e.lookup(key).expr().String(), v.number.String()))
	} else if v.gap.status == model.NotStated {
		v.gap = gap{status: model.NeedsInput, missing: []string{flag}}
	}
	return v
}

// demand prefers the operator's own table for a purely residential building,
// since the operator bills by it whatever was applied for.
func (e *env) demand() value {
	r := &e.request
	byOwnTable := r.Dwellings.Valid && e.defines(model.HouseholdKW)
	switch {
	case !byOwnTable && !r.PowerKW.Valid && r.FuseA.Valid && e.defines(model.FuseKW):
		return e.lookup(model.FuseKW)
	case byOwnTable || r.Dwellings.Valid && !r.PowerKW.Valid:
		v := compute(model.OpAdd, e.lookup(model.HouseholdKW), e.lookup(model.InOtherKW))
		if r.PowerKW.Valid && v.known() && !v.number.Equal(r.PowerKW.Decimal) {
			e.assume(assumedOwnTable.With(v.number.String(), r.PowerKW.Decimal.String()))
		}
		return v
	case r.PowerKW.Valid:
		return known(r.PowerKW.Decimal)
	case r.OtherKW.Valid:
		return known(r.OtherKW.Decimal)
	case r.FuseA.Valid:
		return e.lookup(model.FuseKW)
	}
	return unknown(model.DemandKW, needsDemand)
}

func (e *env) interruptibleDemand() value {
	if !e.request.InterruptibleKW.Decimal.IsPositive() {
		return known(decimal.Zero)
	}
	return e.eval(chargedHeatingKW)
}

func (e *env) fuse() value {
	if use, _ := e.use(); use == model.Household && e.defines(model.FuseForDwelling) {
		if v, ok := e.defined(model.FuseForDwelling); ok && v.known() {
			return v
		}
	}
	v := e.lookup(model.FuseForKW)
	if !v.known() {
		return needs(model.InFuseA)
	}
	return v
}

// rounded rounds x up to the step that the tariff defines under the first name,
// or to the nearest one that it defines under the second.
func (e *env) rounded(x value, up, nearest string) value {
	op, name := model.OpCeil, up
	if !e.defines(up) {
		op, name = model.OpRound, nearest
	}
	if !x.known() || !e.defines(name) {
		return x
	}
	step := e.lookup(name)
	return compute(model.OpMul, compute(op, compute(model.OpDiv, x, step)), step)
}
