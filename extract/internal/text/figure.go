package text

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
	"navatlas/normalize"
)

// Units that only extraction needs, beside those of the model.
const (
	Bare       model.Unit = ""
	SquareMM   model.Unit = "mm²"
	Time       model.Unit = "time"
	Date       model.Unit = "date"
	Citation   model.Unit = "citation" // the number of a clause, page or standard
	FitterHour model.Unit = "fitter's hour"
	OtherUnit  model.Unit = "other"
)

// A Figure is a number, or a range of numbers, with its unit.
type Figure struct {
	From, To int
	Unit     model.Unit
	Value    decimal.Decimal // of a range, its upper end
	Range    Range           // the bounds that the words around it set; none for a plain figure
	Date     model.Date
	Ordinal  bool
	Currency bool // a currency sign stands beside it
	Damaged  bool // a sum of money with digits missing
}

var unitTags = []struct {
	tag  vocab.Tag
	unit model.Unit
}{
	{vocab.Euro, model.Euro}, {vocab.UnitKW, model.KW}, {vocab.UnitKVA, model.KVA}, {vocab.UnitA, model.Ampere},
	{vocab.UnitDwelling, model.Dwelling}, {vocab.UnitMM2, SquareMM}, {vocab.UnitM, model.Metre},
	{vocab.UnitPercent, model.Percent}, {vocab.FitterHour, FitterHour}, {vocab.UnitTime, Time}, {vocab.UnitOther, OtherUnit},
}

// UnitAt returns the unit whose name starts at token i, and the position after it.
func (t Text) UnitAt(i int) (model.Unit, int) {
	for _, u := range unitTags {
		if h, ok := t.At(i, u.tag); ok {
			if u.unit == model.Metre && t.Is(h.To, "²", "³") {
				return OtherUnit, h.To + 1
			}
			return u.unit, h.To
		}
	}
	return Bare, i
}

func (t Text) readFigures() []Figure {
	var figures []Figure
	for i := 0; i < t.To; {
		f, ok := t.dateAt(i)
		if !ok {
			f, ok = t.numberAt(i)
		}
		if !ok {
			i++
			continue
		}
		if last := len(figures) - 1; last >= 0 && t.formsRange(figures[last], f) {
			f.From, f.Ordinal = figures[last].From, f.Ordinal || figures[last].Ordinal
			f.Range = Range{Low: decimal.NewNullDecimal(figures[last].Value), LowIncluded: true, High: decimal.NewNullDecimal(f.Value)}
			if f.Unit == Bare {
				f.Unit = figures[last].Unit
			}
			figures = figures[:last]
		}
		figures, i = append(figures, f), f.To
	}
	for i := range figures {
		before := 0
		if i > 0 {
			before = figures[i-1].To
		}
		if f := &figures[i]; f.Unit != model.Euro {
			t.bound(f, before)
		}
	}
	return figures
}

func (t Text) dateAt(i int) (Figure, bool) {
	token, following := t.Token(i), t.Token(i+1)
	switch {
	case token.Kind == prose.Digits && (len(token.Text) >= 6 && !strings.Contains(token.Text, ",") || t.Is(i+1, ".", "/", "-")):
	case token.Kind == prose.Letters && following.Kind == prose.Digits && len(following.Text) == 4:
	default:
		return Figure{}, false
	}
	var joined strings.Builder
	var ends []int
	for j := i; j < min(i+6, t.To); j++ {
		if j > i && !t.tokens[j].Glued {
			joined.WriteByte(' ')
		}
		joined.WriteString(t.tokens[j].Text)
		ends = append(ends, joined.Len())
	}
	date, n := normalize.LeadingDate(joined.String())
	last := slices.Index(ends, n)
	// "2.1.10" is a clause, not a day in 2010.
	shortYear := last == 0 && n < len("01.01.10")
	return Figure{From: i, To: i + last + 1, Unit: Date, Date: date}, last >= 0 && !shortYear
}

func (t Text) numberAt(i int) (Figure, bool) {
	f := Figure{From: i, To: i + 1}
	token := t.Token(i)
	switch {
	case token.Kind == prose.Letters:
		return t.wordAt(i)
	case token.Text == "½" && t.HasAt(i+1, vocab.FitterHour):
		return Figure{From: i, To: i + 2, Unit: FitterHour, Value: decimal.New(5, -1)}, true
	case token.Kind != prose.Digits:
		return f, false
	case t.isMark(i):
		return f, false
	case t.Is(i-1, "nh"):
		return boxSize(f, token.Text), true
	}
	value, ok := normalize.Number(token.Text)
	f.Value = value
	if product, isProduct := t.productAt(i); isProduct {
		return product, true
	}
	if t.Is(i+1, ".") && t.Token(i+1).Glued && ok && value.IsInteger() && i+2 < t.To {
		f.Ordinal, f.To = true, i+2
	}
	f.Unit, f.To = t.unitAfter(f.To, f.Ordinal)
	euroBefore := t.HasAt(i-1, vocab.Euro) && t.Token(i-2).Kind != prose.Digits
	switch {
	case f.Unit == model.Euro || f.Unit == Bare && euroBefore && !f.Ordinal:
		f.Unit, f.Currency, f.Damaged = model.Euro, true, !ok
	case f.Unit == Bare && (!ok || t.cited(i)) && !hasCents(token.Text):
		f.Unit = Citation
	case f.Unit == Bare && hasCents(token.Text):
		f.Unit, f.Damaged = model.Euro, !ok
	case t.Is(i+1, ",") && t.Is(i+2, ",") && t.Token(i+3).Glued:
		f.Unit, f.Damaged, f.To = model.Euro, true, i+4 // "1.270, ,47": the middle has dropped out
	case !ok, f.Unit == model.Ampere && len(token.Text) == 1: // "3a" numbers a row
		f.Unit = Citation
	}
	if minus := i - 1 - btoi(euroBefore); f.Unit == model.Euro && t.Is(minus, "-", "–", "−") && (token.Glued || minus == 0) && t.Token(minus-1).Kind != prose.Digits {
		f.Value = f.Value.Neg()
	}
	if at := i - btoi(euroBefore); f.Unit == model.Euro && t.Is(at-3, ".") && t.Is(at-2, "/") && t.Is(at-1, ".") {
		f.Value = f.Value.Neg() // the bookkeeper's minus, "./."
	}
	return f, true
}

func (t Text) isMark(i int) bool {
	_, bracketed := t.MarkAt(i - 1)
	return bracketed && t.Is(i-1, "(") && t.Is(i+1, ")")
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

func hasCents(number string) bool {
	comma := strings.LastIndexByte(number, ',')
	last := number[len(number)-1]
	return comma > 0 && comma == len(number)-3 || last < '0' || last > '9'
}

func (t Text) cited(i int) bool {
	return t.HasAt(i-1, vocab.Reference) || t.Is(i-1, ".") && t.HasAt(i-2, vocab.Reference)
}

// boxSize reads the size of a fuse box as the largest service fuse that is commonly fitted in it.
func boxSize(f Figure, size string) Figure {
	f.Unit = Citation
	if amperes := map[string]int64{"00": 100, "1": 250, "2": 250}[size]; amperes > 0 {
		f.Unit, f.Value = BoxSize, decimal.NewFromInt(amperes)
	}
	return f
}

// BoxSize is the unit of "NH 00", whose Value is in amperes.
const BoxSize model.Unit = "box"

// productAt reads "3 x 63 A", "2 x 3 x 250 A" and "4 x 35 mm²".
func (t Text) productAt(i int) (Figure, bool) {
	if !t.Is(i+1, "x", "×", "*") || t.Token(i+2).Kind != prose.Digits || len(t.Token(i).Text) != 1 {
		return Figure{}, false
	}
	factor, _ := normalize.Number(t.Token(i).Text)
	if inner, ok := t.productAt(i + 2); ok && inner.Unit == model.Ampere {
		inner.From, inner.Value = i, inner.Value.Mul(factor)
		return inner, true
	}
	value, ok := normalize.Number(t.Token(i + 2).Text)
	unit, end := t.UnitAt(i + 3)
	switch {
	case unit == Bare && t.Is(i, "3"):
		unit = model.Ampere
	case unit == Bare && t.Is(i, "4"):
		unit = SquareMM
	}
	return Figure{From: i, To: end, Unit: unit, Value: value}, ok && (unit == model.Ampere || unit == SquareMM)
}

// unitAfter finds a number's unit behind words that only qualify it: "10 lfd. Meter",
// "4. und jede weitere Wohneinheit".
func (t Text) unitAfter(i int, ordinal bool) (model.Unit, int) {
	at := i
	for t.Is(at, "lfd", "laufende", "laufenden", "laufender", "angefangene", "angefangenen") || t.Is(at, ".") && t.Is(at-1, "lfd") ||
		ordinal && t.Is(at, "und", "jede", "jeden", "jeder", "fur") {
		at++
	}
	if t.Is(at, "weitere", "weiteren", "weiterer") && at > i {
		at++
	}
	unit, end := t.UnitAt(at)
	// "10 Mehrlänge" and "3. Meterpreis" hold no length, though the words imply metres.
	if unit == Bare || t.HasAt(at, vocab.Length) || ordinal && (unit == model.Euro || unit == model.Ampere || unit == FitterHour) {
		return Bare, i
	}
	return unit, end
}

var irregularOrdinals = map[string]int{"ers": 1, "drit": 3, "sieb": 7, "ach": 8}

// wordAt reads a number written as a word, provided that a unit or the rest of a range follows.
func (t Text) wordAt(i int) (Figure, bool) {
	word := t.Token(i).Text
	if word == "nhoo" || word == "nh" && t.Is(i+1, "oo") {
		return boxSize(Figure{From: i, To: i + 1}, "00"), true
	}
	if strings.HasPrefix(word, "halbe") && t.HasAt(i+1, vocab.FitterHour) {
		return Figure{From: i, To: i + 2, Unit: FitterHour, Value: decimal.New(5, -1)}, true
	}
	n, ok := normalize.NumberWord(word)
	stem, ordinal := strings.CutSuffix(strings.TrimRight(word, "nrs"), "te")
	if ordinal = ordinal && !ok; ordinal {
		if n, ok = irregularOrdinals[stem]; !ok {
			if n, ok = normalize.NumberWord(stem); !ok {
				n, ok = normalize.NumberWord(strings.TrimSuffix(stem, "s"))
			}
		}
	}
	if !ok {
		return Figure{}, false
	}
	f := Figure{From: i, Value: decimal.NewFromInt(int64(n)), Ordinal: ordinal}
	f.Unit, f.To = t.unitAfter(i+1, ordinal)
	if n == 1 && !ordinal {
		return f, f.Unit == model.Dwelling || f.Unit == FitterHour // elsewhere it is the article
	}
	return f, f.Unit != model.Euro && (f.Unit != Bare || t.Is(i+1, "bis") || t.Token(i+1).Kind == prose.Digits)
}
