package web

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"navatlas/internal/answer"
	"navatlas/internal/report"
	"navatlas/internal/request"
	"navatlas/model"
)

func address(path string, values url.Values) string {
	// A path that began with two slashes would name another host.
	return (&url.URL{Path: "/" + strings.TrimLeft(path, "/"), RawQuery: values.Encode()}).String()
}

func only(values url.Values, names ...string) url.Values {
	kept := maps.Clone(values)
	maps.DeleteFunc(kept, func(name string, _ []string) bool { return !slices.Contains(names, name) })
	return kept
}

func without(values url.Values, names ...string) url.Values {
	kept := maps.Clone(values)
	for _, name := range names {
		delete(kept, name)
	}
	return kept
}

// With returns the address of this page with one parameter changed, or removed
// if the value is empty. A list then starts at its first page.
func (v *visit) With(name, value string) string {
	values := without(v.values, name, pageParameter, focusParameter)
	if value != "" {
		values.Set(name, value)
	}
	return address(v.request.URL.Path, values)
}

// InLanguage returns the address of this very page in a language.
func (v *visit) InLanguage(l locale) string {
	values := maps.Clone(v.values)
	values.Set(languageParameter, string(l))
	return address(v.request.URL.Path, values)
}

// A named is an operator with a link to its page.
type named struct {
	answer.Identity
	Href string
}

// Named links an operator to its page for the visit's day.
func (v *visit) Named(id answer.Identity) named { return named{id, v.OperatorPage(id.Key, "")} }

// OperatorPage returns the address of an operator's page, or of one below it.
func (v *visit) OperatorPage(key, below string) string {
	return address("/operators/"+key+below, only(v.values, request.AsOf))
}

// quotePage returns the address of an operator's arithmetic. It keeps the whole
// comparison, so that there is a way back.
func (v *visit) quotePage(key string, values url.Values, kind model.Kind) string {
	return address("/operators/"+key+"/quote", without(values, pageParameter, focusParameter)) + "#" + string(kind)
}

// downloads links to an endpoint's result as files. They name the day, so that a saved link keeps its meaning.
func (v *visit) downloads(endpoint string, values url.Values) []link {
	csv := report.CSV
	if v.Locale == german {
		csv = report.GermanCSV
	}
	in := func(label string, format report.Format) link {
		values := maps.Clone(values)
		values.Set(formatParameter, string(format))
		values.Set(request.AsOf, string(v.AsOf))
		return link{Label: verbatim(label), Href: address("/api/"+endpoint, values)}
	}
	return []link{in("Excel", report.XLSX), in("CSV", csv), in("JSON", report.JSON)}
}

// scopeAnd returns the parameters that select operators, and the named ones.
func (v *visit) scopeAnd(names ...string) url.Values {
	return only(v.values, append(inputNames(request.ScopeGroup), names...)...)
}

// passageAddress returns the address of a source with the passage marked.
func passageAddress(e answer.Evidence) string {
	values := url.Values{}
	for name, n := range map[string]int{pageParameter: e.Page, lineParameter: e.Line, startParameter: e.Start, endParameter: e.End} {
		if n > 0 {
			values.Set(name, strconv.Itoa(n))
		}
	}
	if e.Clause != "" {
		values.Set(clauseParameter, e.Clause)
	}
	if b := e.Box; !b.IsZero() {
		values.Set(boxParameter, fmt.Sprintf("%.4f_%.4f_%.4f_%.4f", b.Left, b.Top, b.Right, b.Bottom))
	}
	return address("/documents/"+cmp.Or(e.SHA256, "unknown"), values)
}

// fromTariffFile reports whether a passage has a place and no text.
func fromTariffFile(e answer.Evidence) bool {
	return e.Text == "" && e.End == 0 && (e.Page > 0 || e.Line > 0 || e.Clause != "")
}
