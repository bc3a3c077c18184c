package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A row is a line that ends in values, cut into cells.
type row struct {
	keys   []piece // the label, and the quantities before the prices
	values []piece
	kinds  []lex.Value     // of values
	titles []model.Passage // of the groups that open before it, in a table of one cell on each line

	aligned bool // wide gaps set the cells apart, so their columns mean something
}

func (r row) pieces() []piece { return append(slices.Clip(r.keys), r.values...) }

// unlabelled reports whether the row has prices, and at most a unit before them.
func (r row) unlabelled() bool {
	return r.count(lex.Money) > 0 && (len(r.keys) == 0 || len(r.keys) == 1 && isUnitCell(r.keys[0].words))
}

// count returns how many of the values are of the kind.
func (r row) count(kind lex.Kind) (n int) {
	for _, v := range r.kinds {
		if v.Kind == kind {
			n++
		}
	}
	return n
}

// maxRowWords bounds the search for values at the end of a line.
const maxRowWords = 64

// splitRow cuts a line into cells, if it reads as a table row.
func splitRow(l *line) (row, bool) {
	if !l.flows() || lex.IsFormula(l.words) {
		return row{}, false
	}
	if r, ok := splitAtGaps(l); ok {
		return r, true
	}
	if r, ok := splitSpacedPair(l); ok {
		return r, true
	}
	at, values := 0, lex.Values(l.words[:min(len(l.words), maxRowWords)])
	if len(l.words) > maxRowWords || len(values) < 2 || values[0].Kind.IsPrice() {
		if at, values = trailingPrices(l.words); values == nil {
			at, values = trailingFigures(l.words)
		}
	}
	if values == nil || at == 0 && len(values) < 2 || !isRowLabel(l.words[:at], len(values)) {
		return row{}, false
	}
	var pieces []piece
	if at > 0 {
		pieces, values = append(pieces, l.piece(0, at)), append([]lex.Value{{Words: at}}, values...)
		pieces = append(pieces, cutValues(l, at, values[1:])...)
	} else {
		pieces = cutValues(l, 0, values)
	}
	return newRow(pieces, values), true
}

// splitSpacedPair cuts a line that ends in a net and a gross with a space after
// their thousands: "Grundbetrag 980,00 1 166,20". Only VAT tells that from counts.
func splitSpacedPair(l *line) (row, bool) {
	var amounts [2]piece
	var kinds [2]lex.Value
	end, spaced := len(l.words), false
	for i := 1; i >= 0; i-- {
		from := end - 1
		if lex.IsCurrency(lex.At(l.words, from)) {
			from--
		}
		if from < 1 {
			return row{}, false
		}
		figure := l.words[from : from+1]
		if from > 1 && lex.SplitThousands(l.words[from-1:]) {
			from, spaced = from-1, true
			figure = model.Passage{{Text: l.words[from].Text + l.words[from+1].Text}}
		}
		values := lex.Values(figure)
		if values == nil {
			return row{}, false
		}
		amounts[i], kinds[i], end = l.piece(from, end), values[0], from
	}
	return row{keys: []piece{l.piece(0, end)}, values: amounts[:], kinds: kinds[:]},
		spaced && taxedEitherWay(kinds[0], kinds[1])
}

// newRow tells the keys from the values, which begin at the first price, or
// else at the second cell.
func newRow(pieces []piece, kinds []lex.Value) row {
	first := slices.IndexFunc(kinds, func(v lex.Value) bool { return v.Kind.IsPrice() })
	if first < 0 {
		first = 1
	}
	return row{keys: pieces[:first], values: pieces[first:], kinds: kinds[first:]}
}

func cutValues(l *line, at int, values []lex.Value) []piece {
	pieces := make([]piece, len(values))
	for i, v := range values {
		pieces[i] = l.piece(at, at+v.Words)
		at += v.Words
	}
	return pieces
}

// splitAtGaps cuts a line that has a value after a wide gap.
func splitAtGaps(l *line) (row, bool) {
	cuts := l.segments()
	if len(cuts) == 2 && l.indent() < deepIndent || len(cuts) > maxRowWords {
		return row{}, false
	}
	var pieces []piece
	var kinds []lex.Value
	found, gap := false, 0
	for i, from := range cuts[:len(cuts)-1] {
		words := l.words[from:cuts[i+1]]
		at, values := trailingPrices(words)
		if i > 0 && len(words) <= 3 && lex.SplitThousands(words) && (len(words) == 2 || lex.IsCurrency(lex.Last(words))) {
			at, values = 0, []lex.Value{{Kind: lex.Money, Words: len(words)}}
		} else if kind := lex.KindOf(words); kind != lex.None && (at > 0 || len(values) != 1) {
			at, values = 0, []lex.Value{{Kind: kind, Words: len(words)}}
		}
		if values == nil && i > 0 && i+2 == len(cuts) && isRemark(words) && l.columns[from].from-l.columns[from-1].to > 5 {
			at, values = 0, []lex.Value{{Kind: lex.NoPrice, Words: len(words)}}
		}
		// A long label leaves one space before its price, but a remark stays whole.
		if values == nil || at > 0 && (values[0].Kind != lex.Money || (i > 0 || len(cuts) == 2) && !isUnitCell(words[:at])) {
			at, values = len(words), nil
		}
		if keys := lex.Values(words); values == nil && len(keys) == 2 && keys[0].Kind == lex.Quantity && keys[1].Kind == lex.Quantity && !lex.IsLower(words[keys[0].Words].Text) {
			at, values = 0, keys // "3 x 100 A 62 kW"
		}
		if at > 0 {
			pieces, kinds = append(pieces, l.piece(from, from+at)), append(kinds, lex.Value{})
		}
		pieces, kinds = append(pieces, cutValues(l, from+at, values)...), append(kinds, values...)
		if i > 0 {
			gap = max(gap, l.columns[from].from-l.columns[from-1].to)
		}
		found = found || values != nil && (i > 0 || values[0].Kind.IsPrice() && l.indent() >= deepIndent)
	}
	// Justified prose has double spaces too, but does not end in a value.
	if !found || gap == 2 && kinds[len(kinds)-1].Kind == lex.None {
		return row{}, false
	}
	r := newRow(pieces, kinds)
	r.aligned = gap != 2 || len(r.values) > 1
	return r, true
}

// isRemark reports whether the words may stand in place of a price: "nach Angebot", "kein Zuschuss".
func isRemark(p model.Passage) bool {
	return len(p) <= 5 && lex.OneOf(p[0].Text, " nach auf kein keine siehe gemäß laut wird ") && !lex.Dangles(p)
}

// trailingPrices returns the prices that end the passage, and where they begin.
func trailingPrices(p model.Passage) (at int, values []lex.Value) {
	if !mayEndInValue(p) {
		return 0, nil
	}
	for at = max(0, len(p)-maxRowWords); at < len(p); at++ {
		values = lex.Values(p[at:])
		if values == nil || at > 0 && strings.HasPrefix(p[at].Text, "zus") || // "zusätzlich" is said of the row
			slices.ContainsFunc(values, func(v lex.Value) bool { return v.Kind == lex.Quantity }) && !hasRate(values) {
			continue
		}
		// In "Betrag in € 0,00 150,00" the currency is said of the row too.
		if len(values) > 1 && isSign(p[at].Text) && !slices.ContainsFunc(p[at+1:], func(w model.Word) bool { return lex.IsCurrency(w.Text) }) && values[1].Kind == lex.Money {
			continue
		}
		// A bare number is a price if the next is its gross, be it in whole euros
		// or short of a comma.
		if first := values[0]; first.Kind.IsPrice() || len(values) > 1 && first.Words == 1 && (lex.Taxed(first.Cents, values[1].Cents) && first.Cents >= 20_00 ||
			values[1].Kind == lex.Money && lex.Taxed(first.Cents/100, values[1].Cents)) {
			if first.Kind == lex.Bare {
				values[0].Kind = lex.Money
			}
			return at, signed(p[at:], values)
		}
	}
	return 0, nil
}

// hasRate reports whether the values are a net, a rate of VAT and a gross.
func hasRate(values []lex.Value) bool {
	return len(values) == 3 && values[0].Kind == lex.Money && values[2].Kind == lex.Money &&
		slices.Contains([]int64{0, 5_00, 7_00, 16_00, 19_00}, values[1].Cents)
}

func taxedEitherWay(a, b lex.Value) bool {
	return lex.Taxed(a.Cents, b.Cents) || lex.Taxed(b.Cents, a.Cents)
}

// mayEndInValue spares most lines of prose the search.
func mayEndInValue(p model.Passage) bool {
	last := lex.Last(p)
	if strings.HasSuffix(last, ",") || strings.HasSuffix(last, ".") && !lex.IsUnit(last) && !lex.OneOf(last, " ./. ust. mwst. ") {
		return false
	}
	for i := max(0, len(p)-7); i < len(p); i++ {
		if strings.ContainsAny(p[i].Text, "0123456789") {
			return true
		}
	}
	return lex.Values(p[max(0, len(p)-1):]) != nil || lex.Values(p[max(0, len(p)-2):]) != nil || lex.Values(p[max(0, len(p)-3):]) != nil
}

// signed joins dashes to the amounts after them if every amount has one. In
// "2,50 - 2,50" the dash is an empty cell.
func signed(p model.Passage, values []lex.Value) []lex.Value {
	if len(values)%2 != 0 {
		return values
	}
	var joined []lex.Value
	for i, at := 0, 0; i < len(values); i += 2 {
		amount := values[i+1]
		if !lex.IsDash(p[at].Text) || amount.Kind == lex.NoPrice {
			return values
		}
		amount.Kind, amount.Words = lex.Money, amount.Words+1
		joined, at = append(joined, amount), at+amount.Words
	}
	return joined
}

// trailingFigures returns the numbers and quantities that end the passage.
func trailingFigures(p model.Passage) (at int, values []lex.Value) {
	if !mayEndInValue(p) {
		return 0, nil
	}
	for at = max(1, len(p)-maxRowWords); at < len(p); at++ {
		if values = lex.Values(p[at:]); values != nil {
			return at, values
		}
	}
	return 0, nil
}

// isRowLabel tells a label from a sum or a sentence that happens to end in a value.
func isRowLabel(p model.Passage, values int) bool {
	last := lex.Last(p)
	if len(p) > 24 || len(p) == 1 && lex.OpensFootnote(p) || lex.OneOf(last, " = x × + und oder bzw. § §§ ") || lex.Cites(p) && values < 2 {
		return false
	}
	return !lex.HasAmount(p) || strings.HasSuffix(last, ")")
}

// unfinished reports whether a label has to go on in the next line.
func unfinished(label model.Passage) bool {
	last := lex.Last(label)
	if lex.Dangles(label) || strings.HasSuffix(last, "/") {
		return true
	}
	brackets := 0
	for _, w := range label[max(0, len(label)-12):] {
		brackets = max(0, brackets+strings.Count(w.Text, "(")-strings.Count(w.Text, ")"))
	}
	before := lex.At(label, len(label)-2)
	// An inflected adjective waits for its noun: "der ersten", "außerhalb üblicher".
	return brackets > 0 || isAdjective(last) && lex.IsLower(before) && !lex.OneOf(before, " und oder zu ")
}

// isAdjective reports whether the word is small and ends as an inflected adjective does.
func isAdjective(word string) bool {
	return lex.IsLower(word) && (strings.HasSuffix(word, "e") || lex.OneOf(word[max(0, len(word)-2):], " en er es em "))
}

// netAndGross reports whether the first and last value of some row differ by
// VAT, and whether the gross comes first.
func netAndGross(rows []row) (taxed, grossFirst bool) {
	for _, r := range rows {
		if n := len(r.kinds); n > 1 {
			a, b := r.kinds[0].Cents, r.kinds[n-1].Cents
			if lex.Taxed(a, b) || lex.Taxed(b, a) {
				return true, a > b
			}
		}
	}
	return false, false
}
