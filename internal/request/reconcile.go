package request

import (
	"cmp"

	"navatlas/internal/quote"
)

// reconcile checks the inputs of a request against each other.
func reconcile(r *quote.Request) error {
	// A spreadsheet says "none" with a zero, and a tariff would take that for a household.
	if r.Dwellings.Valid && r.Dwellings.Decimal.IsZero() {
		if !r.PowerKW.Valid && !r.FuseA.Valid {
			return Refuse(dwellings, noDemand)
		}
		r.Dwellings = figure{}
	}
	if r.OtherKW.Decimal.IsZero() {
		r.OtherKW = figure{}
	}
	return cmp.Or(checkDemand(r), checkLengths(r), checkRise(r))
}

func checkDemand(r *quote.Request) error {
	switch other := r.OtherKW.Decimal; {
	case r.OtherKW.Valid && !r.Dwellings.Valid:
		return Refuse(otherKW, otherWithoutDwellings)
	case r.PowerKW.Valid && other.GreaterThan(r.PowerKW.Decimal):
		return Refuse(otherKW, otherAboveTotal, other.String(), r.PowerKW.Decimal.String())
	}
	return nil
}

func checkLengths(r *quote.Request) error {
	private, paved, own := r.PrivateM.Decimal, r.PavedM.Decimal, r.OwnTrenchM.Decimal
	switch {
	case paved.IsPositive() && !r.PrivateM.Valid:
		return Refuse(pavedM, needsPrivate)
	case own.IsPositive() && !r.PrivateM.Valid:
		return Refuse(ownTrenchM, needsPrivate)
	case paved.GreaterThan(private):
		return Refuse(pavedM, pavedAbovePrivate, paved.String(), private.String())
	case own.GreaterThan(private.Sub(paved)):
		return Refuse(ownTrenchM, trenchAboveUnpaved, own.String(), private.Sub(paved).String())
	}
	return nil
}

// checkRise refuses a rise in demand that is none. Where old and new demand are
// given in different terms, only a tariff can compare them.
func checkRise(r *quote.Request) error {
	if !r.IsIncrease() {
		return nil
	}
	if r.Temporary {
		return Refuse(temporary, temporaryRise)
	}
	power := r.PowerKW
	power.Decimal = power.Decimal.Add(r.InterruptibleKW.Decimal)
	addsLoad := !power.Valid && (r.OtherKW.Valid || r.InterruptibleKW.Decimal.IsPositive())

	var first string
	var fallen, level error
	for _, pair := range []struct {
		oldName  string
		old, new figure
	}{
		{existingDwellings, r.ExistingDwellings, r.Dwellings},
		{existingKW, r.ExistingKW, power},
		{existingFuseA, r.ExistingFuseA, r.FuseA},
	} {
		if !pair.old.Valid {
			addsLoad = addsLoad || pair.new.Valid
			continue
		}
		first = cmp.Or(first, pair.oldName)
		refusal := Refuse(pair.oldName, noRise, pair.old.Decimal.String(), pair.new.Decimal.String())
		switch {
		case !pair.new.Valid:
		case pair.new.Decimal.GreaterThan(pair.old.Decimal):
			return nil
		case pair.new.Decimal.Equal(pair.old.Decimal):
			level = refusal
		default:
			fallen = refusal
		}
	}
	switch {
	case !r.Dwellings.Valid && !r.PowerKW.Valid && !r.FuseA.Valid:
		return Refuse(first, noNewDemand)
	case addsLoad:
		return fallen
	}
	return cmp.Or(fallen, level)
}
