package web

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/request"
	"navatlas/model"
)

// A visit is one request being answered. Each page's view embeds it.
type visit struct {
	ctx     context.Context
	request *http.Request
	catalog *catalog.Catalog
	state   *state
	values  url.Values
	today   model.Date

	Locale  locale
	Section string         // the path of the main menu's entry
	AsOf    model.Date     // set once operators have been selected
	Problem *request.Error // what is wrong with a parameter
	Pager   pager
	sorting sorting
}

func (s *Server) newVisit(r *http.Request) *visit {
	v := &visit{ctx: r.Context(), request: r, catalog: s.config.Catalog, values: r.URL.Query(), today: s.config.Today(), Locale: localeOf(r)}
	if scope, err := request.ParseScope(s.config.Scope, v.today); err == nil {
		v.today = scope.AsOf
	}
	return v
}

var (
	unknownParameter = phrase("there is no such parameter here; known are {}", "diesen Parameter gibt es hier nicht; bekannt sind {}")
	badlyEncoded     = phrase("it is not encoded as a URL must be", "er ist nicht so kodiert, wie eine URL es verlangt")
	notAChoice       = phrase("{} is not one of {}", "{} ist nicht möglich; zur Wahl stehen {}")
	notInRange       = phrase("{} is not a whole number from {} to {}", "{} ist keine ganze Zahl von {} bis {}")
)

// accept drops and refuses the parameters that would be ignored: a misspelt one
// must not give the price of another request.
func (v *visit) accept(names []string) (err error) {
	for _, name := range slices.Sorted(maps.Keys(v.values)) {
		if !slices.Contains(names, name) {
			v.values.Del(name)
			err = cmp.Or(err, request.Refuse(name, unknownParameter, strings.Join(names, ", ")))
		}
	}
	for pair := range strings.SplitSeq(v.request.URL.RawQuery, "&") {
		if _, malformed := url.ParseQuery(pair); malformed != nil {
			name, _, _ := strings.Cut(pair, "=")
			return request.Refuse(name, badlyEncoded)
		}
	}
	return err
}

// Value returns a parameter as it was typed. As with flags, the last one counts.
func (v *visit) Value(name string) string {
	given := v.values[name]
	if len(given) == 0 {
		return ""
	}
	return strings.TrimSpace(given[len(given)-1])
}

// choice returns a parameter that must be one of the choices, or "" if it is not given.
func (v *visit) choice(name string, choices ...string) (string, error) {
	typed := v.Value(name)
	if typed != "" && !slices.Contains(choices, typed) {
		return "", request.Refuse(name, notAChoice, request.Quoted(typed), strings.Join(choices, ", "))
	}
	return typed, nil
}

// whole returns a parameter that must be a whole number, or otherwise if it is not given.
func (v *visit) whole(name string, least, most, otherwise int) (int, error) {
	typed := v.Value(name)
	if typed == "" {
		return otherwise, nil
	}
	n, err := strconv.Atoi(typed)
	if err != nil || n < least || n > most {
		return otherwise, request.Refuse(name, notInRange, request.Quoted(typed), strconv.Itoa(least), strconv.Itoa(most))
	}
	return n, nil
}

// isSet reads a switch. Like a flag, one without a value says yes.
func (v *visit) isSet(name string) (bool, error) {
	typed, err := v.choice(name, "true", "false", "yes", "no", "1", "0")
	return v.values.Has(name) && typed != "false" && typed != "no" && typed != "0", err
}

// selection returns the operators that the parameters select.
func (v *visit) selection() (answer.Selection, error) {
	return v.selectFrom(v.state.operators, v.values)
}

// unfiltered returns all of the given operators, on the visit's day.
func (v *visit) unfiltered(operators []catalog.Operator) (answer.Selection, error) {
	return v.selectFrom(operators, only(v.values, request.AsOf))
}

func (v *visit) selectFrom(operators []catalog.Operator, values url.Values) (answer.Selection, error) {
	scope, err := request.ParseScope(values, v.today)
	if err != nil {
		return answer.Selection{}, err
	}
	v.AsOf = scope.AsOf
	return answer.Select(operators, scope)
}

// operator returns a selection of just the operator that the path names.
func (v *visit) operator() (answer.Selection, error) {
	at := v.state.find(v.request.PathValue("key"))
	if at < 0 {
		return answer.Selection{}, catalog.ErrNotFound
	}
	return v.unfiltered(v.state.operators[at : at+1])
}

// Empty reports whether the catalogue holds no operator.
func (v *visit) Empty() bool { return v.state != nil && len(v.state.operators) == 0 }

// statusOf returns the HTTP status for an error, and logs it if the fault is the server's.
func (s *Server) statusOf(r *http.Request, err error) int {
	var refusal *request.Error
	switch {
	case errors.As(err, &refusal):
		return http.StatusBadRequest
	case errors.Is(err, catalog.ErrNotFound):
		return http.StatusNotFound
	case r.Context().Err() != nil:
		return http.StatusServiceUnavailable
	}
	s.config.Log.Printf("%.200q: %q", r.URL.Path, err)
	return http.StatusInternalServerError
}

// explanation says what a status means. The cause of a failure is only logged,
// since it may name files on the server.
func explanation(status int) model.Phrase {
	switch status {
	case http.StatusNotFound:
		return phrase("There is nothing at this address. An operator or document may have been removed from the catalogue.",
			"Unter dieser Adresse gibt es nichts. Vielleicht wurde ein Netzbetreiber oder Dokument aus dem Katalog entfernt.")
	case http.StatusServiceUnavailable:
		return phrase("The server is too busy to answer. Try again in a moment.", "Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.")
	}
	return phrase("The catalogue or a document in it could not be read. The server's log gives the cause.",
		"Der Katalog oder ein Dokument darin war nicht lesbar. Die Ursache steht im Protokoll des Servers.")
}
