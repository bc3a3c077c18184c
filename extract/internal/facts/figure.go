package facts

import (
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/model"
	"navatlas/normalize"
)

// A figure is a number with its unit, and the tokens from start up to end that state it.
type figure struct {
	value      decimal.Decimal
	unit       model.Unit
	start, end int
}

// mostFigures bounds the work on one statement. No clause has as many; a table
// of numbers that was read as prose may.
const mostFigures = 16

// scan collects the figures that read finds, trying each token in turn.
func scan(t text, read func(t text, i int) (figure, bool)) []figure {
	var found []figure
	for i := 0; i < t.len() && len(found) < mostFigures; i++ {
		if f, ok := read(t, i); ok {
			found = append(found, f)
			i = f.end - 1
		}
	}
	return found
}

// region returns the part of the text that belongs to figure i and not to its
// neighbours, and the figure's place in it.
func region(t text, figures []figure, i int) (text, figure) {
	// With no break between two figures, the words between them belong to both.
	border := func(left, right figure, otherwise int) int {
		between := t.slice(left.end, right.start)
		for _, breaks := range []vocabulary{" ( ", clauseBreak, partBreak} {
			if at := between.last(breaks); at >= 0 && (breaks != " ( " || !between.from(at).has(" ) ")) {
				return left.end + at
			}
		}
		return otherwise
	}
	f, start, end := figures[i], 0, t.len()
	if i > 0 {
		start = border(figures[i-1], f, figures[i-1].end)
	}
	if i+1 < len(figures) {
		end = border(f, figures[i+1], figures[i+1].start)
	}
	f.start, f.end = f.start-start, f.end-start
	return t.slice(start, end), f
}

// timeStems are tried in order, so a longer stem comes before its ending.
var timeStems = []struct {
	stem string
	unit model.Unit
}{
	{"jahrestag", model.Year},
	{"bankarbeitstag", model.Arbeitstag}, {"arbeitstag", model.Arbeitstag}, {"geschaftstag", model.Arbeitstag}, {"banktag", model.Arbeitstag},
	{"werktag", model.Werktag}, {"kalendertag", model.Day}, {"wochentag", model.Day}, {"tag", model.Day}, {"stund", model.Hour},
	{"kalenderwoch", model.Week}, {"woch", model.Week}, {"kalendermonat", model.Month}, {"monat", model.Month},
	{"kalenderjahr", model.Year}, {"betriebsjahr", model.Year}, {"nutzungsjahr", model.Year}, {"jahr", model.Year},
}

// fixedPeriods are periods that need no number.
var fixedPeriods = map[string]struct {
	count int64
	unit  model.Unit
}{
	"vortag": {1, model.Day}, "vortage": {1, model.Day}, "vortages": {1, model.Day}, "vortags": {1, model.Day},
	"vorabend": {1, model.Day}, "folgetag": {1, model.Day}, "tags": {1, model.Day},
	"wochenfrist": {1, model.Week}, "monatsfrist": {1, model.Month}, "jahresfrist": {1, model.Year},
	"jahrzehnt": {10, model.Year}, "jahrzehnts": {10, model.Year}, "jahrzehntes": {10, model.Year},
}

const timeEndings = "||e|en|es|s|n|ig|ige|igen|iger|igem|iges|esfrist|enfrist|sfrist|efrist|eszeitraum|eszeitraums|eszeitraumes|"

func periods(t text) []figure {
	if !t.has(timeStem) {
		return nil
	}
	return scan(t, periodAt)
}

// periodAt reads "zwei Wochen", "14-tägig", "Zehnjahresfrist" and "am Vortag".
func periodAt(t text, i int) (figure, bool) {
	word := t.word(i)
	if fixed, ok := fixedPeriods[word]; ok {
		count := decimal.NewFromInt(fixed.count)
		if t.is(i-1, " halbe") {
			count = count.Mul(decimal.New(5, -1))
		}
		return figure{count, fixed.unit, i, i + 1}, true
	}
	if word == "am" && t.is(i+2, earlierThan) { // "am Werktag vor"
		count, unit, ok := timeWord(t.word(i + 1))
		return figure{decimal.NewFromInt(1), unit, i, i + 2}, ok && count == ""
	}
	if t.is(i, adjacentDay) {
		count, unit, ok := timeWord(t.word(i + 1))
		return figure{decimal.NewFromInt(1), unit, i, i + 2}, ok && count == "" && t.is(i-1, " am ") && (word != "letzten" || t.is(i+2, " vor "))
	}
	if count, unit, ok := timeWord(word); ok && count != "" {
		n, ok := spelledNumber(count)
		return figure{n, unit, i, i + 1}, ok
	}
	n, end, ok := numberAt(t, i)
	if !ok || t.is(i-1, noCount) { // "an einem Werktag" is no period
		return figure{}, false
	}
	if t.is(end, " halbe") {
		n, end = n.Mul(decimal.New(5, -1)), end+1
	} else if t.is(end, " volle| weitere| ganze") {
		end++
	} else if at := t.slice(end, end+6).first(" folgenden "); at > 0 && t.is(end, " auf | dem | der ") { // "am fünften auf den Zugang folgenden Tag"
		end += at + 1
	}
	if t.word(end) == "std" || t.word(end) == "h" {
		return figure{n, model.Hour, i, end + 1}, true
	}
	count, unit, ok := timeWord(t.word(end))
	return figure{n, unit, i, end + 1}, ok && count == ""
}

// timeWord splits a word at a unit of time, and returns what stands before it.
func timeWord(word string) (count string, unit model.Unit, ok bool) {
	for _, s := range timeStems {
		if before, ending, found := strings.Cut(word, s.stem); found && strings.Contains(timeEndings, "|"+ending+"|") {
			return before, s.unit, true
		}
	}
	return "", "", false
}

var denominators = map[string]int64{"drittel": 3, "viertel": 4, "funftel": 5, "sechstel": 6, "achtel": 8, "zehntel": 10, "hundertstel": 100}

var fractionSigns = map[string][2]int64{"½": {1, 2}, "⅓": {1, 3}, "⅔": {2, 3}, "¼": {1, 4}, "¾": {3, 4}}

// shareAt reads "60 %", "60 v. H.", "zwei Drittel", "2/3", "Faktor 0,6" and "die Hälfte", in per cent.
func shareAt(t text, i int) (figure, bool) {
	share := func(n decimal.Decimal, of int64, end int) (figure, bool) {
		return figure{n.Shift(2).DivRound(decimal.NewFromInt(of), 2), model.Percent, i, end}, true
	}
	word := t.word(i)
	if word == "halfte" || strings.HasPrefix(word, "halftig") {
		return share(decimal.NewFromInt(1), 2, i+1)
	}
	if count, _, found := strings.Cut(word, "prozentig"); found {
		if n, ok := spelledNumber(count); ok {
			return share(n, 100, i+1)
		}
	}
	if f, ok := fractionSigns[word]; ok {
		return share(decimal.NewFromInt(f[0]), f[1], i+1)
	}
	for name, of := range denominators {
		if count, ok := strings.CutSuffix(word, name); ok {
			if n, ok := spelledNumber(count); ok {
				return share(n, of, i+1)
			}
		}
	}
	n, end, ok := numberAt(t, i)
	if ok && t.is(i-1, "faktor ") && n.LessThan(decimal.NewFromInt(1)) && t.around(i, clauseBreak).has(cost) && !t.has("gleichzeitig|durchmisch|leistung") {
		return share(n, 1, end)
	}
	switch rest := t.slice(end, end+2); {
	case !ok:
	case rest.opens(perCent):
		return share(n, 100, end+1)
	case rest.opens(" v h | vom hundert | von hundert "):
		return share(n, 100, end+2)
	case denominators[strings.TrimSuffix(rest.word(0), "n")] > 0:
		return share(n, denominators[strings.TrimSuffix(rest.word(0), "n")], end+1)
	case rest.opens(euro) && t.slice(0, i).has(perHundredEuros): // "von je 100 € … 60 €"
		return share(n, 100, end+1)
	case rest.opens(" fach") && n.LessThan(decimal.NewFromInt(1)):
		return share(n, 1, end+1)
	case rest.word(0) == "/", rest.word(0) == "von" && t.is(end+2, " teilen "):
		if of, _, ok := numberAt(rest, 1); ok && of.IsInteger() && of.GreaterThan(n) && of.IntPart() <= 10 && of.IsPositive() {
			return share(n, of.IntPart(), end+2)
		}
	}
	return figure{}, false
}

func powerAt(t text, i int) (figure, bool) {
	n, end, ok := numberAt(t, i)
	switch {
	case ok && t.is(end, " kva |kilovolt"):
		return figure{n, model.KVA, i, end + 1}, true
	case ok && t.is(end, " kw | kilowatt "):
		return figure{n, model.KW, i, end + 1}, true
	}
	return figure{}, false
}

func eurosAt(t text, i int) (figure, bool) {
	n, end, ok := numberAt(t, i)
	if ok && t.is(end, " mio | million") {
		n, end = n.Shift(6), end+1
	}
	return figure{n, model.Euro, i, end}, ok && (t.is(end, euro) || t.is(i-1, euro))
}

// dateAt returns the date that starts at token i, or "".
func (s *statement) dateAt(i int) model.Date {
	if i >= s.len() || s.tokens[i].Kind != prose.Digits {
		return ""
	}
	at := s.tokens[i].Word
	date, _ := normalize.LeadingDate(s.sentence[at:min(at+3, len(s.sentence))].String())
	return date
}

// dateAfter returns the first date that follows one of the wordings, and its token.
func (s *statement) dateAfter(lead vocabulary, from int) (model.Date, int) {
	for i := max(from, 1); i < s.len(); i++ {
		if s.tokens[i].Kind != prose.Digits || !s.slice(i-3, i).has(lead) {
			continue
		}
		if date := s.dateAt(i); date != "" {
			return date, i
		}
	}
	return "", s.len()
}
