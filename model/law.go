package model

import "github.com/shopspring/decimal"

// NAVInForce is the day on which the NAV took effect (BGBl. 2006 I S. 2477).
const NAVInForce Date = "2006-11-08"

// A LegalFigure is a number that the law sets from a day on.
type LegalFigure struct {
	From     Date
	Value    decimal.Decimal
	Citation string
}

var standardVAT = []LegalFigure{
	{"1993-01-01", decimal.NewFromInt(15), "§ 12 Abs. 1 UStG"},
	{"1998-04-01", decimal.NewFromInt(16), "§ 12 Abs. 1 UStG"},
	{"2007-01-01", decimal.NewFromInt(19), "§ 12 Abs. 1 UStG"},
	{"2020-07-01", decimal.NewFromInt(16), "§ 28 Abs. 1 UStG"},
	{"2021-01-01", decimal.NewFromInt(19), "§ 12 Abs. 1 UStG"},
}

var allowanceKW = []LegalFigure{{NAVInForce, decimal.NewFromInt(30), "§ 11 Abs. 3 NAV"}}

// StandardVAT returns the standard VAT rate in per cent on a day since 1993.
func StandardVAT(on Date) (LegalFigure, bool) { return inForce(standardVAT, on) }

// LegalAllowanceKW returns the demand on which no BKZ may fall, on a day since
// the NAV took effect.
func LegalAllowanceKW(on Date) (LegalFigure, bool) { return inForce(allowanceKW, on) }

func inForce(figures []LegalFigure, on Date) (LegalFigure, bool) {
	for i := len(figures) - 1; i >= 0; i-- {
		if figures[i].From <= on {
			return figures[i], true
		}
	}
	return LegalFigure{}, false
}
