package normalize

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/shopspring/decimal"
)

var (
	germanNumber = regexp.MustCompile(`^-?(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$`)
	pointNumber  = regexp.MustCompile(`^-?\d+\.\d+$`)
	// "1.250" is 1250 to a German and 1.25 to a script.
	ambiguousNumber = regexp.MustCompile(`^-?[1-9]\d{0,2}\.\d{3}$`)
)

const maxNumberLength = 30

// Number reads a number as a German document prints it: "1.596,64", "1540,00",
// "2.700", "1.100,-". A point that cannot group thousands is a decimal point.
func Number(s string) (decimal.Decimal, bool) {
	if trimmed := strings.TrimRight(s, "-–—"); trimmed != s {
		s = strings.TrimRight(trimmed, ",.")
	}
	switch {
	case len(s) > maxNumberLength:
		return decimal.Decimal{}, false
	case germanNumber.MatchString(s):
		s = strings.Replace(strings.ReplaceAll(s, ".", ""), ",", ".", 1)
	case !pointNumber.MatchString(s):
		return decimal.Decimal{}, false
	}
	d, err := decimal.NewFromString(s)
	return d, err == nil
}

// TypedNumber reads a number that a person typed, "12,5" or "12.5". It refuses
// "1.250", which reads both ways.
func TypedNumber(s string) (decimal.Decimal, error) {
	s = strings.TrimSpace(s)
	if ambiguousNumber.MatchString(s) {
		return decimal.Decimal{}, fmt.Errorf("%q is ambiguous: write %s or %s",
			s, strings.Replace(s, ".", "", 1), strings.Replace(s, ".", ",", 1))
	}
	d, ok := Number(s)
	if !ok {
		return d, fmt.Errorf("%.40q is not a number such as 12,5 or 12.5", s)
	}
	return d, nil
}

var numberWords = map[string]int{
	"ein": 1, "eins": 1, "eine": 1, "einer": 1, "einem": 1, "einen": 1, "eines": 1, "zwei": 2, "zweier": 2,
	"drei": 3, "dreier": 3, "vier": 4, "funf": 5, "sechs": 6, "sieben": 7, "acht": 8, "neun": 9, "zehn": 10,
	"elf": 11, "zwolf": 12, "dreizehn": 13, "vierzehn": 14, "funfzehn": 15, "sechzehn": 16, "siebzehn": 17,
	"achtzehn": 18, "neunzehn": 19, "zwanzig": 20, "dreissig": 30, "vierzig": 40, "funfzig": 50, "sechzig": 60,
	"siebzig": 70, "achtzig": 80, "neunzig": 90, "hundert": 100, "einhundert": 100,
}

// NumberWord reads a number up to a hundred that is written as a word: "zehn",
// "Fünfundzwanzig". The articles "ein", "eine" and so on read as 1.
func NumberWord(word string) (int, bool) {
	word = Fold(word)
	if n, ok := numberWords[word]; ok {
		return n, true
	}
	ones, tens, _ := strings.Cut(word, "und")
	o, t := numberWords[ones], numberWords[tens]
	return o + t, o >= 1 && o <= 9 && t >= 20 && t <= 90
}
