package text

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Units that only extraction needs, beside those of the model.
const (
	Bare       model.Unit = ""
	SquareMM   model.Unit = "mm²"
	Time       model.Unit = "time"
	Date       model.Unit = "date"
	Citation   model.Unit = "citation" // the number of a clause, page or standard
	FitterHour model.Unit = "fitter's hour"
	BoxSize    model.Unit = "box"  // "NH 00", whose Value is in amperes
	KWMetre    model.Unit = "kW·m" // of a price per kW and metre
	otherUnit  model.Unit = "other"
)

var unitTags = []struct {
	tag  vocab.Tag
	unit model.Unit
}{
	{vocab.Euro, model.Euro}, {vocab.UnitKW, model.KW}, {vocab.UnitKVA, model.KVA}, {vocab.UnitA, model.Ampere},
	{vocab.UnitDwelling, model.Dwelling}, {vocab.UnitMM2, SquareMM}, {vocab.UnitM, model.Metre},
	{vocab.UnitPercent, model.Percent}, {vocab.FitterHour, FitterHour}, {vocab.UnitTime, Time}, {vocab.UnitOther, otherUnit},
}

// UnitAt returns the unit whose name starts at token i, and the position after it.
func (t Text) UnitAt(i int) (model.Unit, int) {
	here := t.Slice(i, i+1)
	for _, u := range unitTags {
		if h, ok := here.First(u.tag); ok {
			if u.unit == model.Metre && t.Is(h.To, "²", "³") {
				return otherUnit, h.To + 1
			}
			return u.unit, h.To
		}
	}
	return Bare, i
}

// unitAfter finds a number's unit behind words that only qualify it: "10 lfd. Meter",
// "4. und jede weitere Wohneinheit".
func (t Text) unitAfter(i int, ordinal bool) (model.Unit, int) {
	at := i
	for t.qualifiesUnit(at) || ordinal && t.Is(at, "und", "jede", "jeden", "jeder", "fur") {
		at++
	}
	if t.Is(at, "weitere", "weiteren", "weiterer") && at > i {
		at++
	}
	unit, end := t.UnitAt(at)
	// "10 Mehrlänge" and "3. Meterpreis" hold no length, though the words imply metres.
	implied := t.HasAt(at, vocab.Length)
	uncountable := unit == model.Euro || unit == model.Ampere || unit == FitterHour
	if unit == Bare || implied || ordinal && uncountable {
		return Bare, i
	}
	return unit, end
}

func (t Text) qualifiesUnit(i int) bool {
	return t.HasAt(i, vocab.Running) || t.Is(i, "angefangene", "angefangenen") || t.Is(i, ".") && t.Is(i-1, "lfd")
}

// A Per is the unit that a price is charged by, such as each started 10 kW.
type Per struct {
	Unit model.Unit
	Size decimal.Decimal // zero for a single unit
}

// Per returns what the text says that a price is charged by: "je lfd. m", "€/kW".
func (t Text) Per() Per {
	for _, h := range t.Hits {
		if h.Tag == vocab.Per && !t.separatesFigures(h) {
			if per := t.perAfter(h); per.Unit != Bare {
				return per
			}
		}
	}
	switch {
	case t.countsDwellings():
		return Per{Unit: model.Dwelling}
	case t.Has(vocab.Length, vocab.ExtraLength) || t.Is(t.From, "meter") || t.endsWithMetre() || t.namesRunningMetre():
		return Per{Unit: model.Metre}
	}
	return Per{}
}

// separatesFigures reports whether the hit is a slash that divides nothing: "30 kW/34 kVA", "20/0,4 kV".
func (t Text) separatesFigures(h vocab.Hit) bool {
	return t.Is(h.From, "/") && (t.isDigits(h.From-1) || t.isDigits(h.To))
}

// countsDwellings reads "die 4. bis 10. Wohnung je" and "4. und jede weitere Wohnung".
func (t Text) countsDwellings() bool {
	for _, f := range t.Figures {
		each := t.Is(f.To, "je", "jeweils") && t.Token(f.To+1).Kind != prose.Letters
		if f.Unit == model.Dwelling && f.Ordinal && (each || t.orMore(f)) {
			return true
		}
	}
	return false
}

// endsWithMetre reads "Grabarbeiten, der Meter".
func (t Text) endsWithMetre() bool {
	return t.EndsWith("meter") && t.Is(t.To-2, "der") && t.Is(t.To-3, ",")
}

// namesRunningMetre reads "lfd. m" where no number makes a length of it.
func (t Text) namesRunningMetre() bool {
	at := t.Index("lfd", "laufender", "laufende", "lfm", "lfdm")
	return at >= 0 && !t.isDigits(at-1) && t.Slice(at, at+3).Has(vocab.UnitM)
}

// perReach is how many tokens may stand between "je" and its unit: "je volle oder begonnene 10 m".
const perReach = 5

func (t Text) perAfter(each vocab.Hit) Per {
	for i := each.From; i < min(t.To, each.To+perReach); i++ {
		if t.Is(i, ",", ";", ")", "(") || t.HasAt(i, vocab.Connection) {
			break
		}
		if f, ok := t.FigureAt(i); ok {
			return t.perFigure(each, f)
		}
		if unit, end := t.UnitAt(i); unit != Bare && unit != model.Euro && unit != model.Ampere && unit != model.Percent {
			return Per{Unit: t.compound(unit, end)}
		}
	}
	return Per{}
}

// perFigure reads the first figure after "je": the size of a step, or a bound that stands before the unit.
func (t Text) perFigure(each vocab.Hit, f Figure) Per {
	if f.Range.IsSet() { // "jedes über 30 kW hinausgehende Kilowatt"
		for at := f.To + 1; at < f.To+4 && !t.Is(at-1, ",", ";", ")"); at++ {
			if unit, _ := t.UnitAt(at); unit == f.Unit && t.Token(at-1).Kind == prose.Letters {
				return Per{Unit: unit}
			}
		}
		return Per{}
	}
	isStep := f.From <= each.To+1 || t.Slice(each.To, f.From).Has(vocab.Started, vocab.Further)
	if !isStep || f.Unit == model.Euro || f.Unit == Bare || f.Unit == model.Percent {
		return Per{}
	}
	return Per{f.Unit, f.Value}
}

// compound tells "je kW und Jahr" and "€/kW*m" from a plain price per kW.
func (t Text) compound(unit model.Unit, end int) model.Unit {
	if unit != model.KW || !t.Is(end, "*", "·", "x", "×", "/", "und") {
		return unit
	}
	switch second, _ := t.UnitAt(end + 1); second {
	case model.Metre:
		return KWMetre
	case Time, model.Ampere: // "€/kW*a" is per year
		return Time
	default:
		return unit
	}
}
