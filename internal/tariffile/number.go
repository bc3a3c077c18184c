package tariffile

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"navatlas/normalize"
)

// Those who edit these files write 1.250 for 1250 all day. So a number that
// reads both ways is never written and never accepted.

const maxDigits = 48

var (
	// Names match too, so that their digits are not taken for numbers.
	numberOrName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\pL[\pL\pN_]*|\d+(?:[.,]\d+)*(?:,-+(?:\s|$))?`)
	})
	thousands = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`) })
)

// unambiguous adds a zero to each number that looks like a German thousand.
func unambiguous(formula string) string {
	return numberOrName().ReplaceAllStringFunc(formula, func(number string) string {
		if thousands().MatchString(number) {
			return number + "0"
		}
		return number
	})
}

// checkNumbers refuses numbers in German notation, and says how to write them.
func checkNumbers(formula string) error {
	if strings.Contains(formula, "€") || strings.HasSuffix(formula, " EUR") || strings.HasSuffix(formula, "%") {
		return fmt.Errorf("%.40q: write the number without its unit", formula)
	}
	for _, number := range numberOrName().FindAllString(formula, -1) {
		switch number = strings.TrimSpace(number); {
		case number[0] < '0' || number[0] > '9':
		case len(number) > maxDigits:
			return fmt.Errorf("%.20s… has more than %d digits", number, maxDigits)
		case thousands().MatchString(number):
			return fmt.Errorf("%s reads two ways: write %s, or %s0 if you mean the fraction", number, strings.Replace(number, ".", "", 1), number)
		case strings.Contains(number, ",") || strings.Count(number, ".") > 1:
			fix := "a decimal point and no thousands separator"
			if d, ok := normalize.Number(number); ok {
				fix = unambiguous(d.StringFixed(max(0, -d.Exponent())))
			}
			if strings.Contains(formula, "(") {
				fix += ", and a space after a comma that parts two numbers"
			}
			return fmt.Errorf("%s is not how numbers are written here: write %s", number, fix)
		}
	}
	return nil
}
