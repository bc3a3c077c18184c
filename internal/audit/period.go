package audit

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A timeUnit is so many calendar days to so many units. The ratios keep the
// law's equations exact: 12 Werktage are two weeks, and 120 months ten years.
type timeUnit struct {
	unit       model.Unit
	days, per  int64
	one, other model.Phrase
}

var timeUnits = []timeUnit{
	{model.Hour, 1, 24, model.Phrase{EN: "hour", DE: "Stunde"}, model.Phrase{EN: "hours", DE: "Stunden"}},
	{model.Day, 1, 1, model.Phrase{EN: "day", DE: "Tag"}, model.Phrase{EN: "days", DE: "Tage"}},
	{model.Werktag, 7, 6, model.Phrase{EN: "Werktag", DE: "Werktag"}, model.Phrase{EN: "Werktage", DE: "Werktage"}},
	{model.Arbeitstag, 7, 5, model.Phrase{EN: "weekday", DE: "Arbeitstag"}, model.Phrase{EN: "weekdays", DE: "Arbeitstage"}},
	{model.Week, 7, 1, model.Phrase{EN: "week", DE: "Woche"}, model.Phrase{EN: "weeks", DE: "Wochen"}},
	{model.Month, 365, 12, model.Phrase{EN: "month", DE: "Monat"}, model.Phrase{EN: "months", DE: "Monate"}},
	{model.Year, 365, 1, model.Phrase{EN: "year", DE: "Jahr"}, model.Phrase{EN: "years", DE: "Jahre"}},
}

// A period is a fact that states a length of time.
type period struct {
	model.Fact
	days  decimal.Decimal
	words model.Phrase
}

// periods returns the facts of a kind that state a length of time.
func (p *pass) periods(kind model.FactKind) []period {
	var periods []period
	for _, f := range p.figures(kind) {
		for _, u := range timeUnits {
			if u.unit != f.Unit {
				continue
			}
			n, name := f.Value.Decimal, u.other
			if n.Equal(decimal.NewFromInt(1)) {
				name = u.one
			}
			days := n.Mul(decimal.NewFromInt(u.days)).Div(decimal.NewFromInt(u.per))
			periods = append(periods, period{f, days, say(verbatim("{} {}"), number(n), name)})
		}
	}
	return periods
}
