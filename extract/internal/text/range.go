package text

import (
	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A Range is the stretch of values above Low and up to High. An end that is
// not Valid is open.
type Range struct {
	Low, High    decimal.NullDecimal
	LowIncluded  bool
	HighExcluded bool
}

// IsSet reports whether the range has a bound.
func (r Range) IsSet() bool { return r.Low.Valid || r.High.Valid }

// UpTo returns the range of values up to and including high.
func UpTo(high decimal.Decimal) Range { return Range{High: decimal.NewNullDecimal(high)} }

// Above returns the range of values above low.
func Above(low decimal.Decimal) Range { return Range{Low: decimal.NewNullDecimal(low)} }

// Overlaps reports whether some value lies in both ranges.
func (r Range) Overlaps(o Range) bool { return !r.before(o) && !o.before(r) }

func (r Range) before(o Range) bool {
	if !r.High.Valid || !o.Low.Valid {
		return false
	}
	order := r.High.Decimal.Cmp(o.Low.Decimal)
	return order < 0 || order == 0 && (r.HighExcluded || !o.LowIncluded)
}

// Intersect returns the values that lie in both ranges.
func (r Range) Intersect(o Range) Range {
	if o.Low.Valid && (!r.Low.Valid || o.Low.Decimal.GreaterThan(r.Low.Decimal)) {
		r.Low, r.LowIncluded = o.Low, o.LowIncluded
	}
	if o.High.Valid && (!r.High.Valid || o.High.Decimal.LessThan(r.High.Decimal)) {
		r.High, r.HighExcluded = o.High, o.HighExcluded
	}
	return r
}

// Conditions says that the name lies in the range.
func (r Range) Conditions(name string) []model.Condition {
	var when []model.Condition
	if r.Low.Valid {
		is := model.Greater
		if r.LowIncluded {
			is = model.AtLeast
		}
		when = append(when, model.Condition{Name: name, Is: is, Value: r.Low.Decimal.String()})
	}
	if r.High.Valid {
		is := model.AtMost
		if r.HighExcluded {
			is = model.Less
		}
		when = append(when, model.Condition{Name: name, Is: is, Value: r.High.Decimal.String()})
	}
	return when
}

// formsRange reports whether two figures are the ends of "4 bis 10 WE",
// "über 10 m bis 20 m" or "4 und 5 WE".
func (t Text) formsRange(a, b Figure) bool {
	switch b.Unit {
	case Bare, model.Metre, model.KW, model.KVA, model.Ampere, model.Dwelling, SquareMM:
	default:
		return false
	}
	if a.Range.IsSet() || a.Unit != b.Unit && a.Unit != Bare || !a.Value.LessThan(b.Value) || t.HasAt(a.From-1, vocab.UpTo) {
		return false
	}
	at := a.To
	for t.Is(at, "an", "und", ",") && t.Is(at+1, "bis") {
		at++
	}
	if t.Is(at, "und", "oder", "/", "u") {
		return at+1 == b.From && b.Unit != model.Metre && (a.Unit == Bare && b.Value.Sub(a.Value).Equal(one) || b.Unit == model.Ampere)
	}
	if !t.Is(at, "bis", "-", "–", "—", "…", "≤") {
		return false
	}
	for at++; t.Is(at, "zu", "zur", "zum", "dem", "der", "einschliesslich", "einschl", ".", "hochstens", "max", "maximal"); {
		at++
	}
	return at == b.From
}

var one = decimal.NewFromInt(1)

// reach is how many tokens may stand between a comparison and its figure:
// "bis zu einer Länge des Hausanschlusses von 10 m".
const reach = 7

// bound sets a figure's Range from the comparison before or after it. Words
// before the position after belong to the previous figure.
func (t Text) bound(f *Figure, after int) {
	comparison := t.comparisonBefore(f.From, after)
	value := decimal.NewNullDecimal(f.Value)
	switch {
	case f.Range.IsSet():
		f.Range.LowIncluded = comparison != vocab.Above
	case t.orMore(*f) || comparison == vocab.AtLeast || f.Ordinal && t.Is(f.From-2, "von") && t.Is(f.To, "an"):
		f.Range = Range{Low: value, LowIncluded: true}
	case comparison == vocab.Above:
		f.Range = Above(f.Value)
	case comparison == vocab.UpTo:
		f.Range = UpTo(f.Value)
	case comparison == vocab.Below:
		f.Range = Range{High: value, HighExcluded: true}
	default:
		f.Range = t.exceeded(*f)
	}
	// Where things are counted, "from the 4th" is "above 3"; and "ab 31 kW" means above 30.
	if r := &f.Range; r.LowIncluded && r.Low.Decimal.IsInteger() && r.Low.Decimal.IsPositive() &&
		(f.Ordinal || f.Unit == model.Dwelling || f.Unit != model.Ampere && r.Low.Decimal.IntPart()%5 == 1) {
		r.Low.Decimal, r.LowIncluded = r.Low.Decimal.Sub(one), false
	}
}

func (t Text) comparisonBefore(from, after int) vocab.Tag {
	if t.Is(from-1, "als") && t.Slice(max(after, from-reach), from).Has(vocab.Larger) {
		return vocab.Above // "größere Anschlüsse als 80 A"
	}
	for i := from - 1; i >= max(after, from-reach); i-- {
		if t.Is(i, ",", ";", "(", ")", ":", "und", "sowie", "oder") || t.HasAt(i, vocab.Included) && !t.Is(i-1, "bis") {
			break
		}
		h, ok := t.At(i, vocab.Above, vocab.AtLeast, vocab.UpTo, vocab.Below)
		if !ok {
			continue
		}
		// Far from the figure, "über" and "ab" are prepositions unless "von" ties them to it.
		near := h.To == from || t.Is(from-1, "von", "dem", "der", "den", "zu", "zur", "zum", "als", ".", "einschliesslich", "insgesamt", "die")
		if near || h.Tag == vocab.UpTo && from-h.To == 1 {
			return h.Tag
		}
	}
	return ""
}

func (t Text) orMore(f Figure) bool {
	if f.Ordinal && t.Slice(f.From, f.To).Index("jede", "jeden", "jeder") >= 0 {
		return true
	}
	at := f.To
	for t.Token(at).Kind == prose.Mark || t.Is(at, "?", "al", "alu", "cu") {
		at++
	}
	h, found := t.At(at, vocab.OrMore)
	return found && !t.Is(h.To, "als")
}

// exceeded reads "30 kW übersteigt", "30 kW nicht übersteigt" and
// "Überschreitet die Länge 75 m".
func (t Text) exceeded(f Figure) Range {
	for i := max(t.From, f.From-reach); i < f.To+4; i++ {
		switch {
		case t.Is(i, ",", ";") && i >= f.To:
			return Range{}
		case !t.HasAt(i, vocab.Exceeds) || i < f.From && t.Slice(i, f.From).Index(",", ";") >= 0:
		case t.Is(i-1, "nicht"):
			return UpTo(f.Value)
		default:
			return Above(f.Value)
		}
	}
	return Range{}
}

// A Per is the unit that a price is charged by, such as each started 10 kW.
type Per struct {
	Unit model.Unit
	Size decimal.Decimal // zero for a single unit
}

// perReach is how many tokens may stand between "je" and its unit: "je volle oder begonnene 10 m".
const perReach = 5

// Per returns what the text says that a price is charged by: "je lfd. m", "€/kW".
func (t Text) Per() Per {
	for _, h := range t.Hits {
		// A slash between figures divides nothing: "30 kW/34 kVA", "20/0,4 kV".
		if h.Tag == vocab.Per && (!t.Is(h.From, "/") || t.Token(h.From-1).Kind != prose.Digits && t.Token(h.To).Kind != prose.Digits) {
			if per := t.perAfter(h); per.Unit != "" {
				return per
			}
		}
	}
	for _, f := range t.In(model.Dwelling) {
		// "die 4. bis 10. Wohnung je"
		if f.Ordinal && (t.orMore(f) || t.Is(f.To, "je", "jeweils") && t.Token(f.To+1).Kind != prose.Letters) {
			return Per{Unit: model.Dwelling}
		}
	}
	running := t.Index("lfd", "laufender", "laufende", "lfm", "lfdm")
	if t.Has(vocab.Length, vocab.ExtraLength) || t.Is(t.From, "meter") ||
		running >= 0 && t.Token(running-1).Kind != prose.Digits && t.Slice(running, running+3).Has(vocab.UnitM) {
		return Per{Unit: model.Metre}
	}
	return Per{}
}

func (t Text) perAfter(h vocab.Hit) Per {
	for i := h.From; i < min(t.To, h.To+perReach) && !t.Is(i, ",", ";", ")", "(") && !t.HasAt(i, vocab.Connection); i++ {
		f, isFigure := t.figureAt(i)
		switch unit, end := t.UnitAt(i); {
		case isFigure && f.Range.IsSet():
			// "jedes über 30 kW hinausgehende Kilowatt"
			for at := f.To + 1; at < f.To+4 && !t.Is(at-1, ",", ";", ")"); at++ {
				if unit, _ := t.UnitAt(at); unit == f.Unit && t.Token(at-1).Kind == prose.Letters {
					return Per{Unit: unit}
				}
			}
			return Per{}
		case isFigure && (f.Unit == model.Euro || f.Unit == Bare || f.Unit == model.Percent || i > h.To+1 && !t.Slice(h.To, i).Has(vocab.Started, vocab.Further)):
			return Per{}
		case isFigure:
			return Per{f.Unit, f.Value}
		case unit != Bare && unit != model.Euro && unit != model.Ampere && unit != model.Percent:
			return t.compound(unit, end)
		}
	}
	return Per{}
}

// KWMetre is the unit of a price per kW and metre.
const KWMetre model.Unit = "kW·m"

// compound tells "je kW und Jahr" and "€/kW*m" from a plain price per kW.
func (t Text) compound(unit model.Unit, end int) Per {
	if unit == model.KW && t.Is(end, "*", "·", "x", "×", "/", "und") {
		switch second, _ := t.UnitAt(end + 1); second {
		case model.Metre:
			unit = KWMetre
		case Time, model.Ampere:
			unit = Time
		default:
		}
	}
	return Per{Unit: unit}
}

func (t Text) figureAt(i int) (Figure, bool) {
	for _, f := range t.Figures {
		if f.From == i {
			return f, true
		}
	}
	return Figure{}, false
}
