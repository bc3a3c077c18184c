package tariffile

import (
	"fmt"
	"slices"
	"strings"

	"navatlas/model"
)

// The words that a file may use. A test holds them against the model's constants.
var (
	roles    = []model.Role{model.Base, model.Extra, model.Credit, model.Exemption, model.Limit, model.Variant}
	statuses = []model.Status{model.OnRequest, model.AtCost, model.NotStated, model.Unreadable}
	works    = []model.Work{model.CivilWorks, model.SurfaceRestoration, model.HouseEntry}
	units    = []model.Unit{
		model.Euro, model.Metre, model.KW, model.KVA, model.Ampere, model.Dwelling, model.Hour, model.Percent,
		model.Day, model.Werktag, model.Arbeitstag, model.Week, model.Month, model.Year, model.TenKW, model.BlockUnit,
	}
	factKinds = []model.FactKind{
		model.FactNetGross, model.FactArithmetic, model.FactVATRate, model.FactVATBasisUnstated, model.FactAllowance, model.FactBKZShare,
		model.FactChargedDemand, model.FactAllowanceForNewNetworks, model.FactTransition, model.FactFurtherBKZ, model.FactItemised,
		model.FactFlatConnection, model.FactOwnWorkCredit, model.FactPrepayment, model.FactInstalments,
		model.FactRefundPeriod, model.FactPaymentTerm, model.FactDueOnCompletion, model.FactInterruptionWarning,
		model.FactInterruptionNotice, model.FactFlatInterruption, model.FactLowerCostProof, model.FactChangesAtMonthStart,
		model.FactChargerConsent, model.FactChargerReply, model.FactLiabilityCap, model.FactLiabilityFloor,
		model.FactNAVDate, model.FactDeadReference, model.FactLostReference, model.FactLiveReferences,
	}

	// figures are the names of numbers that a quote knows by itself.
	figures = []string{
		model.InDwellings, model.InPowerKW, model.InOtherKW, model.InInterruptibleKW, model.InFuseA, model.InPublicM,
		model.InPrivateM, model.InPavedM, model.InOwnTrenchM, model.InCableMM2, model.InFrontageM,
		model.AllowanceKW, model.AllowanceKVA, model.CosPhi, model.HouseholdKW, model.FuseKW, model.FuseForKW,
		model.FuseForDwelling, model.MeasuredM, model.LengthStepM, model.LengthRoundM, model.InterruptibleFree,
		model.DemandKW, model.DemandKVA, model.IncreaseKW, model.LengthM, model.BaseSum, model.ExtraSum, model.CreditSum,
		model.DemandStep, model.DemandRound, model.IncludedM, model.IncludedPublicM, model.TotalM, model.UnpavedM, model.OperatorDugM,
	}
	// wellKnownParameters need no declaration.
	wellKnownParameters = []string{model.ParamBKZRate, model.ParamFitterHour, model.FreeDwellings}
	choiceInputs        = []string{model.InLine, model.InJoint, model.InTemporary, model.InUse, model.InNetworkBuilt, model.InDate}
)

// choicesOf returns the values of an input that is a word, and nil for any other.
func choicesOf(input string) []string {
	switch input {
	case model.InLine:
		return []string{model.Cable, model.Overhead}
	case model.InJoint, model.InTemporary:
		return []string{model.Yes, model.No}
	case model.InUse:
		return []string{model.Household, model.Mixed, model.OtherUse}
	}
	return nil
}

type flag struct {
	name string
	set  *bool
}

func flagsOf(s *model.Source) []flag {
	return []flag{
		{"conditions", &s.Conditions}, {"price_sheet", &s.PriceSheet},
		{"ocr", &s.OCR}, {"fictitious", &s.Fictitious}, {"corrected", &s.Corrected},
	}
}

func defaultRole(c model.Charge) model.Role {
	if c.Status == model.Unreadable {
		return model.Limit
	}
	return model.Base
}

func defaultItem(c model.Charge) model.Item {
	switch {
	case c.Status == model.Unreadable:
		return model.ItemUnreadable
	case c.Status != "":
		return model.ItemIndividualAmount
	case c.Role == model.Exemption:
		return model.ItemWaived
	case c.Role == model.Credit:
		return model.ItemDiscount
	case c.Role == model.Extra:
		return model.ItemSurcharge
	case c.Role == model.Variant:
		return model.ItemSpecial
	case slices.Contains(model.FeeKinds(), c.Kind):
		return model.ItemStandard
	case c.Quantity != nil:
		return model.ItemBase
	}
	return model.ItemFlat
}

// unknownWord says that word is none of known, and what was probably meant.
func unknownWord[T ~string](what string, word T, known []T) string {
	if meant, ok := nearest(word, known); ok {
		return fmt.Sprintf("unknown %s %.40q; did you mean %q?", what, word, meant)
	}
	return fmt.Sprintf("unknown %s %.40q; use one of %s", what, word, strings.Join(words(known), ", "))
}

// nearest returns the known word that is a slip of the keyboard away from word.
func nearest[T ~string](word T, known []T) (meant T, found bool) {
	least := min(2, len(word)/3) + 1
	for _, candidate := range known {
		if len(candidate) > len(word)+least || len(word) > len(candidate)+least || len(word) > 60 {
			continue
		}
		if d := distance(strings.ToLower(string(word)), strings.ToLower(string(candidate))); d < least {
			meant, found, least = candidate, true, d
		}
	}
	return meant, found
}

// distance counts the insertions, deletions, changes and swaps that turn a into b.
func distance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-2][j-2])
			default:
				d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
			}
		}
	}
	return d[len(a)][len(b)]
}

func words[T ~string](list []T) []string { return each(list, func(w T) string { return string(w) }) }
