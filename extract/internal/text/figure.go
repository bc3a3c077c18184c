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

// notations are the ways to write a figure. The first that fits at a token reads it.
var notations = []func(Text, int) (Figure, bool){
	Text.dateAt,
	Text.clockAt,
	Text.boxSizeAt,
	Text.halfHourAt,
	Text.productAt,
	Text.digitsAt,
	Text.numberWordAt,
}

func (t Text) readFigures() []Figure {
	var figures []Figure
	for i := 0; i < t.To; i++ {
		f, ok := t.readFigure(i)
		if !ok {
			continue
		}
		if last := len(figures) - 1; last >= 0 && t.formsRange(figures[last], f) {
			figures[last] = rangeOf(figures[last], f)
		} else {
			figures = append(figures, f)
		}
		i = f.To - 1
	}
	previousEnd := 0
	for i, f := range figures {
		if f.Unit != model.Euro {
			figures[i].Range = t.bounds(f, previousEnd)
		}
		previousEnd = f.To
	}
	return figures
}

func (t Text) readFigure(i int) (Figure, bool) {
	for _, read := range notations {
		if f, ok := read(t, i); ok {
			return f, true
		}
	}
	return Figure{}, false
}

// maxDateTokens is the length of "1. Sept. 2024" and of "2024-09-01", and one to see where they end.
const maxDateTokens = 6

func (t Text) dateAt(i int) (Figure, bool) {
	if !t.couldOpenDate(i) {
		return Figure{}, false
	}
	var joined strings.Builder
	var ends []int
	for j := i; j < min(i+maxDateTokens, t.To); j++ {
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

// couldOpenDate spares most tokens the cost of parsing.
func (t Text) couldOpenDate(i int) bool {
	token := t.Token(i)
	if token.Kind == prose.Letters { // "Juni 2015"
		return t.isDigits(i+1) && len(t.Token(i+1).Text) == len("2015")
	}
	whole := len(token.Text) >= len("1.2015") && !strings.Contains(token.Text, ",")
	return token.Kind == prose.Digits && (whole || t.Is(i+1, ".", "/", "-"))
}

// clockAt reads the time of day, "17:00", which counts nothing.
func (t Text) clockAt(i int) (Figure, bool) {
	hour, minute := t.Token(i), t.Token(i+2)
	isClock := t.isDigits(i) && t.Is(i+1, ":") && t.isDigits(i+2) && t.Token(i+1).Glued && minute.Glued &&
		len(hour.Text) <= 2 && len(minute.Text) == 2
	return Figure{From: i, To: i + 3, Unit: Citation}, isClock
}

// boxSizeAt reads the size of a fuse box, "NH 00", as the largest service fuse that is commonly fitted in it.
func (t Text) boxSizeAt(i int) (Figure, bool) {
	f := Figure{From: i, To: i + 1, Unit: BoxSize}
	misread := t.Is(i, "nhoo") || t.Is(i, "nh") && t.Is(i+1, "oo") // OCR takes the zeros for letters
	switch {
	case !misread && (!t.isDigits(i) || !t.Is(i-1, "nh")):
		return Figure{}, false
	case misread || t.Is(i, "00"):
		f.Value = decimal.NewFromInt(100)
	case t.Is(i, "1", "2"):
		f.Value = decimal.NewFromInt(250)
	default:
		f.Unit = Citation
	}
	return f, true
}

// halfHourAt reads "½ Monteurstunde" and "halbe Monteurstunde".
func (t Text) halfHourAt(i int) (Figure, bool) {
	if word := t.Token(i).Text; word != "½" && !strings.HasPrefix(word, "halbe") || !t.HasAt(i+1, vocab.FitterHour) {
		return Figure{}, false
	}
	return Figure{From: i, To: i + 2, Unit: FitterHour, Value: decimal.New(5, -1)}, true
}

// productAt reads "3 x 63 A" and "4 x 35 mm²", whose factor counts the
// conductors, and "2 x 3 x 250 A", whose first factor counts parallel fuses.
func (t Text) productAt(i int) (Figure, bool) {
	if !t.isFactor(i) {
		return Figure{}, false
	}
	if f, ok := t.conductorsAt(i + 2); ok && f.Unit == model.Ampere {
		parallel, _ := normalize.Number(t.Token(i).Text)
		f.From, f.Value = i, f.Value.Mul(parallel)
		return f, true
	}
	return t.conductorsAt(i)
}

func (t Text) isFactor(i int) bool {
	return t.isSingleDigit(i) && t.Is(i+1, "x", "×", "*") && t.isDigits(i+2)
}

func (t Text) conductorsAt(i int) (Figure, bool) {
	if !t.isFactor(i) {
		return Figure{}, false
	}
	value, ok := normalize.Number(t.Token(i + 2).Text)
	unit, end := t.UnitAt(i + 3)
	switch {
	case unit == Bare && t.Is(i, "3"): // fuses come in threes
		unit = model.Ampere
	case unit == Bare && t.Is(i, "4"): // and cables have four cores
		unit = SquareMM
	}
	return Figure{From: i, To: end, Unit: unit, Value: value}, ok && (unit == model.Ampere || unit == SquareMM)
}

// digitsAt reads a number in digits, and decides from its neighbours what it counts.
func (t Text) digitsAt(i int) (Figure, bool) {
	if !t.isDigits(i) || t.isBracketedMark(i) {
		return Figure{}, false
	}
	digits := t.Token(i).Text
	value, readable := normalize.Number(digits)
	f := Figure{From: i, To: i + 1, Value: value}
	if readable && t.Is(i+1, ".") && t.Token(i+1).Glued && i+2 < t.To && value.IsInteger() {
		f.Ordinal, f.To = true, i+2
	}
	f.Unit, f.To = t.unitAfter(f.To, f.Ordinal)
	switch bare := f.Unit == Bare; {
	case f.Unit == model.Euro || bare && t.followsCurrency(i) && !f.Ordinal:
		f.Unit, f.Currency, f.Damaged = model.Euro, true, !readable
	case bare && hasCents(digits):
		f.Unit, f.Damaged = model.Euro, !readable
	case bare && (!readable || t.isCited(i)):
		f.Unit = Citation
	case t.Is(i+1, ",") && t.Is(i+2, ",") && t.Token(i+3).Glued: // "1.270, ,47": the middle has dropped out
		f.Unit, f.Damaged, f.To = model.Euro, true, i+4
	case !readable, f.Unit == model.Ampere && (len(digits) == 1 || !value.IsInteger()): // "3a" numbers a row
		f.Unit = Citation
	}
	if f.Unit == model.Euro && t.followsMinus(i) {
		f.Value = f.Value.Neg()
	}
	return f, true
}

// followsCurrency reads "€ 50", unless the sign belongs to the number before it.
func (t Text) followsCurrency(i int) bool { return t.HasAt(i-1, vocab.Euro) && !t.isDigits(i-2) }

// followsMinus reads "-50 €", "-€50" and the bookkeeper's "./. 50 €". A dash that
// stands apart is a minus only at the start, as in a cell.
func (t Text) followsMinus(i int) bool {
	sign := i - 1
	if t.followsCurrency(i) {
		sign--
	}
	if t.Is(sign, "-", "–", "−") {
		return (t.Token(i).Glued || sign == 0) && !t.isDigits(sign-1)
	}
	return t.Is(sign-2, ".") && t.Is(sign-1, "/") && t.Is(sign, ".")
}

// hasCents reads "12,50" and "12,--".
func hasCents(number string) bool {
	comma := strings.LastIndexByte(number, ',')
	last := number[len(number)-1]
	return comma > 0 && comma == len(number)-3 || last < '0' || last > '9'
}

// isCited reads "§ 11" and "Abs. 2".
func (t Text) isCited(i int) bool {
	return t.HasAt(i-1, vocab.Reference) || t.Is(i-1, ".") && t.HasAt(i-2, vocab.Reference)
}

// numberWordAt reads a number written as a word, provided that a unit or the rest of a range follows.
func (t Text) numberWordAt(i int) (Figure, bool) {
	word := t.Token(i).Text
	if t.Token(i).Kind != prose.Letters {
		return Figure{}, false
	}
	n, cardinal := normalize.NumberWord(word)
	ordinal := false
	if !cardinal {
		if n, ordinal = ordinalWord(word); !ordinal {
			return Figure{}, false
		}
	}
	f := Figure{From: i, Value: decimal.NewFromInt(int64(n)), Ordinal: ordinal}
	f.Unit, f.To = t.unitAfter(i+1, ordinal)
	if n == 1 && cardinal {
		return f, f.Unit == model.Dwelling || f.Unit == FitterHour // elsewhere it is the article
	}
	return f, f.Unit != model.Euro && (f.Unit != Bare || t.Is(i+1, "bis") || t.isDigits(i+1))
}

var irregularOrdinals = map[string]int{"ers": 1, "drit": 3, "sieb": 7, "ach": 8}

// ordinalWord reads "vierte", "dritten" and "zwanzigster".
func ordinalWord(word string) (int, bool) {
	stem, found := strings.CutSuffix(strings.TrimRight(word, "nrs"), "te")
	if !found {
		return 0, false
	}
	if n, ok := irregularOrdinals[stem]; ok {
		return n, true
	}
	if n, ok := normalize.NumberWord(stem); ok {
		return n, true
	}
	return normalize.NumberWord(strings.TrimSuffix(stem, "s"))
}
