package facts

import (
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/normalize"
)

// numberAt reads the number at i, in digits or words, and returns the token
// after it and after any repeat in brackets: "zehn (10)".
func numberAt(t text, i int) (n decimal.Decimal, end int, ok bool) {
	if i < 0 || i >= t.len() {
		return n, 0, false
	}
	end = i + 1
	if digits := t.word(i); t.tokens[i].Kind == prose.Digits {
		for ; len(digits) <= 11 && len(t.word(end)) == 3 && strings.Trim(t.word(end), "0123456789") == ""; end++ {
			digits += t.word(end) // "5 000"
		}
		n, ok = normalize.Number(digits)
	} else {
		n, ok = spelledNumber(digits)
	}
	if ok && t.word(end) == "(" {
		if closing := t.slice(end, end+6).first(" ) "); closing > 0 {
			end += closing + 1
		}
	}
	return n, end, ok
}

var irregularOrdinals = map[string]int{"erst": 1, "dritt": 3, "siebt": 7, "acht": 8}

// spelledNumber reads "zehn", "zehnten", "hundertzwanzig" and "dreieinhalb".
func spelledNumber(word string) (decimal.Decimal, bool) {
	if word == "anderthalb" {
		word = "eineinhalb"
	}
	whole, half := strings.CutSuffix(word, "einhalb")
	n, ok := cardinal(strings.TrimSuffix(whole, "und"))
	if !ok {
		n, ok = ordinal(word)
	}
	if half {
		return decimal.New(int64(10*n+5), -1), ok
	}
	return decimal.NewFromInt(int64(n)), ok
}

func cardinal(word string) (int, bool) {
	if rest, ok := strings.CutPrefix(strings.TrimPrefix(word, "ein"), "hundert"); ok && rest != "" {
		n, ok := normalize.NumberWord(strings.TrimPrefix(rest, "und"))
		return 100 + n, ok
	}
	return normalize.NumberWord(word)
}

// ordinal reads "dritte", "zehnten" and "zwanzigster".
func ordinal(word string) (int, bool) {
	stem, ok := strings.CutSuffix(strings.TrimRight(word, "nmrs"), "e")
	if !ok || !strings.HasSuffix(stem, "t") {
		return 0, false
	}
	if n, ok := irregularOrdinals[stem]; ok {
		return n, true
	}
	if n, ok := cardinal(strings.TrimSuffix(stem, "t")); ok {
		return n, true
	}
	return cardinal(strings.TrimSuffix(stem, "st"))
}
