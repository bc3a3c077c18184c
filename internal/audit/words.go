package audit

import (
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// say fills a pattern with arguments that differ by language.
func say(pattern model.Phrase, args ...model.Phrase) model.Phrase {
	en, de := make([]string, len(args)), make([]string, len(args))
	for i, arg := range args {
		en[i], de[i] = arg.EN, arg.DE
	}
	return model.Phrase{EN: pattern.With(en...).EN, DE: pattern.With(de...).DE}
}

func join(a, b model.Phrase) model.Phrase { return model.Phrase{EN: a.EN + b.EN, DE: a.DE + b.DE} }

func verbatim(s string) model.Phrase { return model.Phrase{EN: s, DE: s} }

func number(d decimal.Decimal) model.Phrase { return withComma(d.String()) }

func withComma(digits string) model.Phrase {
	return model.Phrase{EN: digits, DE: strings.Replace(digits, ".", ",", 1)}
}

// money shows cents, and further places only where the amount has them.
func money(d decimal.Decimal) model.Phrase {
	return withComma(d.StringFixed(max(2, -d.Exponent())))
}

// printed writes an amount with the document's decimal comma in both languages,
// so that the reader finds it on the page.
func printed(d decimal.Decimal) model.Phrase { return verbatim(money(d).DE) }

func day(d model.Date) model.Phrase { return model.Phrase{EN: string(d), DE: d.German()} }

func below(d decimal.Decimal, limit int64) bool { return d.LessThan(decimal.NewFromInt(limit)) }
func above(d decimal.Decimal, limit int64) bool { return d.GreaterThan(decimal.NewFromInt(limit)) }
