package lex

import (
	"strconv"
	"strings"

	"navatlas/model"
)

// Kind is the kind of a [Value].
type Kind int

// The kinds of value.
const (
	None     Kind = iota
	Bare          // a number that could be anything: "4", "14,5", "1 - 3"
	Quantity      // "3 x 63 A", "bis 30 kW"
	Money         // "1.128,12", "EUR 2,20", "36,50 €/m", "4,00 € (4,76 €)"
	NoPrice       // what stands in place of a price: "–", "entfällt", "nach Aufwand"
)

// IsPrice reports whether a value of this kind belongs in a column of prices.
func (k Kind) IsPrice() bool { return k == Money || k == NoPrice }

// A Value is what one table cell would hold: a number with its unit.
type Value struct {
	Kind  Kind
	Words int   // how many words it takes up
	Cents int64 // its first number, in hundredths
}

// Values reads the whole passage as a series of values, or returns nil.
func Values(p model.Passage) []Value {
	if endsInMark(p) {
		if values := Values(p[:len(p)-1]); len(values) > 1 {
			values[len(values)-1].Words++
			return values
		}
	}
	// In "1 EUR 0,00 EUR 0,00" only the end shows whose the currency is.
	_, endsInNumber := readNumber(Last(p))
	currencyFirst := endsInNumber && IsCurrency(At(p, len(p)-2))
	var values []Value
	for len(p) > 0 {
		v := readValue(p, currencyFirst)
		if len(values) == 1 && values[0].Kind == Money && len(p) > 1 && p[0].Text == "keine" { // VAT, between net and gross
			v = Value{Kind: NoPrice, Words: 1}
		}
		if v.Kind == None {
			v = misreadComma(p, len(values) > 0 && values[len(values)-1].Kind == Money)
		}
		if v.Kind == None {
			return nil
		}
		values, p = append(values, v), p[v.Words:]
	}
	return values
}

// endsInMark reports whether prices end in a footnote mark that was not raised:
// "3,00 € 3,00 € 1".
func endsInMark(p model.Passage) bool {
	digit, glued := strings.CutPrefix(Last(p), "€")
	if len(digit) != 1 || !strings.Contains(digits, digit) || glued == strings.HasPrefix(At(p, len(p)-2), "€") {
		return false
	}
	first, ok := readNumber(p[0].Text)
	return ok && first.price
}

// misreadComma reads an amount whose comma OCR took for a full stop. Only a
// currency, or an amount before it, tells that from a clause number or a time.
func misreadComma(p model.Passage, afterAmount bool) Value {
	word := p[0].Text
	dot := strings.LastIndexByte(word, '.')
	if dot < 1 {
		return Value{}
	}
	n, ok := readNumber(word[:dot] + "," + word[dot+1:])
	switch {
	case !ok || !n.price || n.unit:
	case !n.currency && IsCurrency(At(p, 1)):
		return Value{Kind: Money, Words: 2, Cents: n.cents}
	case n.currency || afterAmount:
		return Value{Kind: Money, Words: 1, Cents: n.cents}
	}
	return Value{}
}

// KindOf returns the kind of the one value that the passage is, or None.
func KindOf(p model.Passage) Kind {
	switch values := Values(p); {
	case len(values) == 1:
		return values[0].Kind
	case len(values) == 2 && IsDash(p[0].Text) && values[1].Kind != NoPrice: // a detached minus
		return values[1].Kind
	}
	return None
}

// IsMarkedPrice reports whether the passage is one amount after "netto" or "brutto".
func IsMarkedPrice(p model.Passage) bool {
	return OneOf(At(p, 0), " netto brutto ") && KindOf(p[1:]) == Money
}

// HasAmount reports whether there is an amount of money among the words.
func HasAmount(p model.Passage) bool {
	for i := range p {
		n, ok := readNumber(strings.Trim(p[i].Text, "().,;"))
		next := strings.TrimRight(At(p, i+1), ").,;")
		if ok && (n.currency || IsCurrency(next) || IsCurrency(At(p, i-1)) || n.price && !n.unit && !IsUnit(next)) {
			return true
		}
	}
	return false
}

// Taxed reports whether gross is net plus VAT at a German rate, to within the
// rounding of either.
func Taxed(net, gross int64) bool {
	tolerance := int64(150)
	if net%100 == 0 && gross%100 == 0 && net >= 100_00 { // whole euros
		tolerance = 50_00
	}
	for _, percent := range [...]int64{119, 116, 107, 105} {
		if off := net*percent - gross*100; net > 0 && gross > net && max(off, -off) <= tolerance {
			return true
		}
	}
	return false
}

// SplitThousands reports whether the passage opens with what may be one amount
// with a space after its thousands: "1 234,56". It may as well be a count and a price.
func SplitThousands(p model.Passage) bool {
	head, tail := At(p, 0), At(p, 1)
	return head != "" && len(head) <= 2 && strings.Trim(head, digits) == "" && head[0] != '0' &&
		len(tail) > 4 && strings.Trim(tail[:3], digits) == "" && tail[3] == ','
}

// IsDash reports whether the word is nothing but dashes.
func IsDash(word string) bool { return word != "" && strings.Trim(word, "-–—−") == "" }

// IsCurrency reports whether the word is the euro, alone or per some unit.
func IsCurrency(word string) bool {
	word, _, _ = strings.Cut(strings.TrimRight(word, marks), "/")
	return word == "€" || strings.EqualFold(word, "EUR") || strings.EqualFold(word, "Euro")
}

// IsUnit reports whether the word is something that tables measure or count in.
func IsUnit(word string) bool {
	return OneOf(strings.TrimRight(word, marks), " a v kv kw kva kwh kwp mw m meter mm mm2 mm? qm cm % h std. stunde stunden"+
		" stück stk. stk we wohneinheit wohneinheiten wohnung wohnungen haushalt haushalte haushalten ")
}

func readValue(p model.Passage, currencyFirst bool) Value {
	if n := noPrice(p); n > 0 {
		return Value{Kind: NoPrice, Words: n}
	}
	if inner, ok := strings.CutPrefix(At(p, 0), "("); ok && strings.HasSuffix(inner, ")") { // a gross in a column of its own
		if n, ok := readNumber(strings.TrimSuffix(inner, ")")); ok && n.price {
			return Value{Kind: Money, Words: 1, Cents: n.cents}
		}
	}
	i := 0
	for i < 2 && OneOf(At(p, i), " bis zu ab über uber unter zusätzlich zusatzlich ca. max. < > ≤ ≥ <= >= + ") {
		i++
	}
	prefixed := IsCurrency(At(p, i)) && !strings.Contains(At(p, i), "/")
	if prefixed {
		i++
	}
	n, ok := readNumber(At(p, i))
	if !ok {
		return Value{}
	}
	i++
	v := Value{Kind: Bare, Cents: n.cents}
	// A range or a product: "32 - 37 kW", "3 x 63 A".
	if !n.price && !prefixed && OneOf(At(p, i), " - – — bis x × ") {
		if second, ok := readNumber(At(p, i+1)); ok && !second.price {
			n, i = second, i+2
		}
	}
	switch next := At(p, i); {
	case prefixed, n.currency:
		v.Kind = Money
	case IsCurrency(next) && !currencyFirst:
		v.Kind, i = Money, i+1
	case n.unit:
		v.Kind = Quantity
	case IsUnit(next):
		v.Kind, i = Quantity, i+1
	case n.price:
		v.Kind = Money
	}
	if v.Kind != Bare {
		i += qualifiers(p[i:], v.Kind, strings.HasSuffix(At(p, i-1), "/"))
	}
	v.Words = i
	return v
}

// qualifiers counts the words after a value that belong in its cell: "je m",
// "netto", "*", "(4,76 €)", "/ 4,76 €".
func qualifiers(p model.Passage, kind Kind, afterSlash bool) int {
	i := 0
	if afterSlash && IsUnit(At(p, 0)) {
		i++
	}
	for i < min(len(p), 12) {
		word := p[i].Text
		_, isNumber := readNumber(At(p, i+1))
		switch {
		case OneOf(word, " / je pro ") && IsUnit(At(p, i+1)):
			i += 2
		case strings.Trim(word, marks+")") == "":
			i++
		case kind != Money:
			return i
		case OneOf(word, " netto brutto "), IsCurrency(word) && At(p, i-2) == "/":
			i++
		case word == "/" && isNumber, word == "ohne" && OneOf(At(p, i+1), " ust ust. mwst mwst. "):
			i += 2
		case word[0] == '(' && bracketed(p[i:]) > 0:
			i += bracketed(p[i:])
		default:
			return i
		}
	}
	return i
}

// bracketed counts the words of the short remark in brackets that opens p.
func bracketed(p model.Passage) int {
	for i := range min(len(p), 5) {
		if strings.HasSuffix(strings.TrimRight(p[i].Text, marks), ")") {
			return i + 1
		}
	}
	return 0
}

func noPrice(p model.Passage) int {
	first := strings.TrimRight(At(p, 0), marks)
	switch {
	case IsDash(first), OneOf(first, " ./. entfällt entfallt frei kostenfrei kostenlos unentgeltlich inklusive"+
		" umsatzsteuerfrei ust-frei steuerfrei individuell einzelkalkulation "):
		return 1
	case !OneOf(first, " nach auf n. "):
		return 0
	case OneOf(strings.TrimRight(At(p, 1), marks), " aufwand anfrage angebot vereinbarung "):
		return 2
	case IsLower(At(p, 1)) && At(p, 2) == "Aufwand":
		return 3
	}
	return 0
}

// A number is one word that begins with a figure.
type number struct {
	cents    int64
	price    bool // written as only prices are: "4,50", "4,-", "2.700"
	currency bool // "4€"
	unit     bool // "18m"
}

func readNumber(word string) (n number, ok bool) {
	if !strings.ContainsAny(word[:min(len(word), 8)], digits) {
		return n, false
	}
	word, n.currency = strings.CutPrefix(strings.TrimLeft(word, "-–−+<>≤≥"), "€")
	rest := strings.TrimLeft(word, digits+".,")
	figure := word[:len(word)-len(rest)]
	if figure == "" || len(figure) > 13 {
		return n, false
	}
	if after := strings.TrimLeft(rest, "-–—"); after != rest && strings.ContainsAny(figure[len(figure)-1:], ".,") {
		figure, rest = figure[:len(figure)-1]+",00", after
	}
	whole, fraction, hasComma := strings.Cut(figure, ",")
	groups := strings.Split(whole, ".")
	for i, g := range groups {
		if g == "" || i > 0 && len(g) != 3 || i == 0 && len(g) > 1 && g[0] == '0' {
			return n, false
		}
	}
	if hasComma && (fraction == "" || strings.Trim(fraction, digits) != "") {
		return n, false
	}
	n.cents, _ = strconv.ParseInt(strings.Join(groups, "")+(fraction + "00")[:2], 10, 64)
	n.price = len(fraction) == 2 || !hasComma && len(groups) > 1

	// The second half of "1–3" or "3x63A".
	if second := strings.TrimLeft(rest, "-–x×"); second != rest && strings.IndexAny(second, digits) == 0 {
		rest, n.price = strings.TrimLeft(second, digits+","), false
	}
	switch {
	case IsCurrency(rest):
		n.currency = true
	case IsUnit(rest):
		n.unit = true
	case strings.Trim(strings.TrimSuffix(rest, "*)"), marks) != "":
		return n, false
	}
	return n, true
}
