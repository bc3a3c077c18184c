package web

import (
	"bytes"
	"cmp"
	"errors"
	"html/template"
	"net/http"
	"slices"
	"strings"
	"sync"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

// A page is a route that a template answers.
type page struct {
	path, template string
	section        string // the path of its entry in the main menu
	parameters     []string
	// view returns what the template shows. A page with a form returns its view
	// also with a refusal, so that the form keeps what was typed.
	view func(*visit) (any, error)
}

func pages() []page {
	day := []string{request.AsOf}
	list := append(inputNames(request.ScopeGroup), sortParameter, pageParameter)
	connection, tariff := inputNames(request.ConnectionGroup), inputNames(request.TariffGroup)
	comparison := slices.Concat(list, connection, tariff, []string{basisParameter, focusParameter, curveParameter, overParameter, upToParameter})
	return []page{
		{"/{$}", "compare", "/", comparison, compareView},
		{"/fees", "fees", "/fees", slices.Concat(list, tariff, []string{basisParameter}), feesView},
		{"/operators", "operators", "/operators", list, operatorsView},
		{"/operators/{key}", "operator", "/operators", day, operatorView},
		{"/operators/{key}/quote", "quote", "/operators", comparison, quoteView},
		{"/operators/{key}/report", "report", "/audit", day, reportView},
		{"/documents/{hash}", "document", "/operators", documentParameters, documentView},
		{"/audit", "audit", "/audit", slices.Concat(list, []string{answer.CheckInput, verdictParameter}), auditView},
		{"/search", "search", "/search", append(inputNames(request.ScopeGroup), pageParameter, wordsParameter, allVersionsParameter), searchView},
		{"/review", "review", "/review", append(inputNames(request.ScopeGroup), pageParameter, problemParameter), reviewView},
		{"/api", "api", "/api", nil, apiView},
	}
}

func inputNames(groups ...request.Group) []string {
	return each(request.Inputs(groups...), func(in request.Input) string { return in.Name })
}

func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

func (s *Server) pageHandler(p page) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		v := s.newVisit(r)
		v.Section = p.section
		if tidy, changed := tidied(r.URL.RawQuery); changed {
			http.Redirect(w, r, address(r.URL.Path, tidy), http.StatusSeeOther)
			return
		}
		var err error
		if v.state, err = s.states.current(v.ctx); err != nil {
			s.errorPage(w, v, err)
			return
		}
		refused := cmp.Or(v.accept(append(slices.Clip(p.parameters), languageParameter)), v.rememberLanguage(w))
		view, err := p.view(v)
		switch err = cmp.Or(refused, err); {
		case err == nil:
			s.render(w, v, http.StatusOK, p.template, view)
		case view != nil && errors.As(err, &v.Problem):
			s.render(w, v, http.StatusBadRequest, p.template, view)
		default:
			s.errorPage(w, v, err)
		}
	}
}

type failure struct {
	*visit
	Status      int
	Explanation model.Phrase
}

func (s *Server) errorPage(w http.ResponseWriter, v *visit, err error) {
	status := s.statusOf(v.request, err)
	v.Problem, _ = errors.AsType[*request.Error](err)
	s.render(w, v, status, "error", failure{v, status, explanation(status)})
}

// render sends the whole page or none of it.
func (s *Server) render(w http.ResponseWriter, v *visit, status int, name string, view any) {
	var body bytes.Buffer
	if err := s.templates[templateName{name, v.Locale}]().Execute(&body, view); err != nil {
		status = s.statusOf(v.request, err)
		http.Error(w, http.StatusText(status), status)
		return
	}
	w.Header().Set("Content-Language", string(v.Locale))
	w.Header().Set("Vary", "Accept-Language, Cookie")
	send(w, status, "text/html; charset=utf-8", body.Bytes())
}

func send(w http.ResponseWriter, status int, contentType string, body []byte) {
	w.Header().Set("Content-Type", contentType)
	w.WriteHeader(status)
	_, _ = w.Write(body) // a client that has gone cannot be told
}

type templateName struct {
	name   string
	locale locale
}

// A templateSet holds each page's template once for each language, parsed on first use.
type templateSet map[templateName]func() *template.Template

func parseTemplates() templateSet {
	set := templateSet{}
	for _, name := range append(each(pages(), func(p page) string { return p.template }), "error") {
		for _, l := range []locale{german, english} {
			set[templateName{name, l}] = sync.OnceValue(func() *template.Template {
				return template.Must(template.New("layout.html").Funcs(l.functions()).
					ParseFS(files, "templates/layout.html", "templates/parts.html", "templates/"+name+".html"))
			})
		}
	}
	return set
}

// A link is an entry of a menu.
type link struct {
	Label   model.Phrase
	Href    string
	Current bool
}

// Menu returns the main menu. The chosen operators and day hold across its pages.
func (v *visit) Menu() []link {
	return each([]link{
		{Label: phrase("Compare", "Vergleich"), Href: "/"},
		{Label: phrase("Fees", "Entgelte"), Href: "/fees"},
		{Label: phrase("Operators", "Netzbetreiber"), Href: "/operators"},
		{Label: phrase("Audit", "NAV-Prüfung"), Href: "/audit"},
		{Label: phrase("Search", "Suche"), Href: "/search"},
		{Label: phrase("Review", "Prüfliste"), Href: "/review"},
	}, func(l link) link {
		scope := only(v.values, inputNames(request.ScopeGroup)...)
		if v.Problem != nil {
			scope.Del(v.Problem.Input)
		}
		return link{l.Label, address(l.Href, scope), l.Href == v.Section}
	})
}

// Refusal returns the problem with a parameter, with labels in place of the names of flags.
func (v *visit) Refusal() model.Phrase {
	p := v.Problem.Problem
	for _, in := range request.Inputs(request.ConnectionGroup) {
		p.EN = strings.ReplaceAll(p.EN, "--"+in.Name, "“"+in.Label.EN+"”")
	}
	return p
}

// RefusedLabel returns the label of the field that was refused, if it has one.
func (v *visit) RefusedLabel() *model.Phrase {
	if in, ok := request.Lookup(v.Problem.Input); ok && in.Name == v.Problem.Input {
		return &in.Label
	}
	return nil
}
