package web

import (
	"cmp"
	"fmt"
	"html/template"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/shopspring/decimal"
	"golang.org/x/text/language"

	"navatlas/internal/answer"
	"navatlas/internal/audit"
	"navatlas/internal/cli"
	"navatlas/model"
)

// A locale is a language with its way to write numbers and dates.
type locale string

const (
	german  locale = "de"
	english locale = "en"

	languageParameter = "lang"
	languageCookie    = "navatlas-lang"
)

// localeOf follows the switch, then the last use of it, then the browser.
func localeOf(r *http.Request) locale {
	wishes := []string{r.URL.Query().Get(languageParameter)}
	if cookie, err := r.Cookie(languageCookie); err == nil {
		wishes = append(wishes, cookie.Value)
	}
	accepted, _, _ := language.ParseAcceptLanguage(r.Header.Get("Accept-Language")) // a faulty header wishes nothing
	for _, tag := range accepted {
		base, _ := tag.Base()
		wishes = append(wishes, base.String())
	}
	for _, wish := range wishes {
		if l := locale(wish); l == german || l == english {
			return l
		}
	}
	return german
}

func (v *visit) rememberLanguage(w http.ResponseWriter) error {
	chosen, err := v.choice(languageParameter, string(german), string(english))
	if chosen != "" {
		const year = 365 * 24 * 60 * 60
		http.SetCookie(w, &http.Cookie{Name: languageCookie, Value: chosen, Path: "/", MaxAge: year, HttpOnly: true, SameSite: http.SameSiteLaxMode})
	}
	return err
}

func (l locale) functions() template.FuncMap {
	return template.FuncMap{
		"t": func(en, de string, args ...any) string {
			return l.say(phrase(en, de).With(each(args, l.argument)...))
		},
		"say": l.say, "money": l.money, "number": l.number, "count": l.count, "formula": l.formula, "when": l.when, "place": l.place,
		"date":    func(d answer.Date) string { return l.date(model.Date(d)) },
		"day":     l.date,
		"line":    cli.Line,
		"kind":    func(k model.Kind) string { return l.say(answer.KindLabel(k)) },
		"status":  func(s model.Status) string { return l.say(answer.StatusLabel(s)) },
		"why":     func(s model.Status) string { return l.say(whyUnknown(s)) },
		"verdict": func(v audit.Verdict) string { return l.say(answer.VerdictLabel(v)) },
		"sign":    verdictSign, "provision": provisionAddress,
		"passage": passageAddress, "fromTariffFile": fromTariffFile, "shorten": shorten, "distinct": l.distinct, "working": l.working,
		"version": cli.Version,
	}
}

func (l locale) say(p model.Phrase) string {
	if l == german {
		return p.DE
	}
	return p.EN
}

func (l locale) argument(arg any) string {
	if n, ok := arg.(int); ok {
		return l.count(n)
	}
	return fmt.Sprint(arg)
}

// digits writes "-1350.5" as "−1.350,5" or "−1,350.5".
func (l locale) digits(plain string) string {
	thousands, point := l.say(phrase(",", ".")), l.say(phrase(".", ","))
	plain, negative := strings.CutPrefix(plain, "-")
	whole, fraction, hasFraction := strings.Cut(plain, ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		whole = whole[:at] + thousands + whole[at:]
	}
	if negative {
		whole = "−" + whole
	}
	if hasFraction {
		whole += point + fraction
	}
	return whole
}

func (l locale) count(n int) string { return l.digits(strconv.Itoa(n)) }

const unknownFigure = "–"

func (l locale) number(d decimal.NullDecimal) string {
	if !d.Valid {
		return unknownFigure
	}
	return l.digits(d.Decimal.String())
}

// money shows cents, and further places where a rate has them.
func (l locale) money(m answer.Money) string {
	if !m.Valid {
		return unknownFigure
	}
	plain := m.Decimal.Round(4).String()
	if m.Decimal.Equal(m.Decimal.Round(2)) {
		plain = m.Decimal.StringFixed(2)
	}
	return l.digits(plain) + "\u00a0€"
}

func (l locale) date(d model.Date) string {
	day, err := time.Parse(time.DateOnly, string(d))
	if err != nil {
		return cmp.Or(string(d), l.say(phrase("undated", "ohne Datum")))
	}
	return day.Format(l.say(phrase("2\u00a0Jan\u00a02006", "02.01.2006")))
}

// formula rewrites navatlas's own notation for a German reader, as a spreadsheet
// does: "max(0, 21.6)" becomes "max(0; 21,6)". It is not for a document's text,
// in which a point may group thousands.
func (l locale) formula(s string) string {
	if l != german {
		return s
	}
	runes := []rune(s)
	calls := 0 // the open brackets from a function's own onwards
	for i := 1; i < len(runes); i++ {
		switch r, before := runes[i], runes[i-1]; {
		case r == '(' && (calls > 0 || unicode.IsLetter(before)):
			calls++
		case r == ')' && calls > 0:
			calls--
		case r == ',' && calls > 0:
			runes[i] = ';'
		case r == '.' && unicode.IsDigit(before) && i+1 < len(runes) && unicode.IsDigit(runes[i+1]):
			runes[i] = ','
		}
	}
	return string(runes)
}

// when writes a rule's conditions.
func (l locale) when(conditions []string) string {
	return strings.Join(each(conditions, func(text string) string {
		c, err := model.ParseCondition(text)
		if err != nil {
			return text
		}
		signs := map[model.Comparison]string{model.AtMost: "≤", model.AtLeast: "≥", model.NotEqual: "≠"}
		return c.Name + "\u00a0" + cmp.Or(signs[c.Is], string(c.Is)) + "\u00a0" + l.date(model.Date(l.formula(c.Value)))
	}), l.say(phrase(" and ", " und ")))
}

// place says where in its document a passage stands, or "" for the whole of it.
func (l locale) place(e answer.Evidence) string {
	var parts []string
	if e.Clause != "" {
		parts = append(parts, l.say(phrase("clause\u00a0{}", "Ziffer\u00a0{}").With(e.Clause)))
	}
	if e.Page > 0 {
		parts = append(parts, l.say(phrase("page\u00a0{}", "Seite\u00a0{}").With(strconv.Itoa(e.Page))))
	} else if e.Line > 0 {
		parts = append(parts, l.say(phrase("line\u00a0{}", "Zeile\u00a0{}").With(strconv.Itoa(e.Line))))
	}
	return strings.Join(parts, ", ")
}

// distinct keeps the first of the passages that are cited alike.
func (l locale) distinct(evidence []answer.Evidence) []answer.Evidence {
	return slices.CompactFunc(slices.Clone(evidence), func(a, b answer.Evidence) bool { return a.SHA256 == b.SHA256 && l.place(a) == l.place(b) })
}

// working returns a line's arithmetic, or "" if that is only its amount.
func (l locale) working(line answer.Line) string {
	if line.Net.Valid && line.Working == line.Net.Decimal.StringFixed(2) {
		return ""
	}
	return l.formula(line.Working)
}

// shorten returns a passage on one line, and no longer than a paragraph.
func shorten(text string) string {
	const most = 600
	if runes := []rune(cli.Line(text)); len(runes) > most {
		// Cutting inside a word could cut a price short.
		kept := string(runes[:most])
		return kept[:max(strings.LastIndexByte(kept, ' '), 0)] + " …"
	}
	return cli.Line(text)
}
