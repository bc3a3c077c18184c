package web

import (
	"bytes"
	"cmp"
	"errors"
	"net/http"
	"reflect"
	"slices"
	"strings"

	"navatlas/internal/answer"
	"navatlas/internal/report"
	"navatlas/internal/request"
	"navatlas/model"
)

const (
	formatParameter  = "format"
	explainParameter = "explain"
	allParameter     = "all"
	summaryParameter = "summary"
	limitParameter   = "limit"
	offsetParameter  = "offset"
)

// An endpoint answers as the query command of its name does.
type endpoint struct {
	name    string
	summary model.Phrase
	example string // a query
	inputs  []request.Input
	results []reflect.Type // of its JSON
	ask     func(*visit) (report.Report, error)
}

func endpoints() []endpoint {
	var (
		format = request.Input{Name: formatParameter, Kind: request.Choice, Choices: formatNames(),
			Help: phrase("the format of the result (default json)", "das Format des Ergebnisses (sonst json)")}
		explain = request.Input{Name: explainParameter, Kind: request.Switch,
			Help: phrase("in CSV and Markdown, add arithmetic and source text", "in CSV und Markdown auch Rechenweg und Quelltext")}
		check = request.Input{Name: answer.CheckInput, Kind: request.Text, Repeatable: true,
			Help: phrase("only the check of this name", "nur die Prüfung dieses Namens")}
		all = request.Input{Name: allParameter, Kind: request.Switch,
			Help: phrase("also the verdicts ok, silent and unknown", "auch die Ergebnisse ok, silent und unknown")}
		summary = request.Input{Name: summaryParameter, Kind: request.Switch,
			Help: phrase("in tables, only operators against checks", "in Tabellen nur Netzbetreiber und Prüfungen")}
		words = request.Input{Name: wordsParameter, Kind: request.Text,
			Help: phrase("the words that a passage must hold", "die Wörter, die eine Stelle enthalten muss")}
		versions = request.Input{Name: allVersionsParameter, Kind: request.Switch,
			Help: phrase("search replaced and future documents too", "auch abgelöste und künftige Dokumente durchsuchen")}
		limit  = request.Input{Name: limitParameter, Help: phrase("at most this many passages (default 100); 0 gives all", "höchstens so viele Stellen (sonst 100); 0 gibt alle")}
		offset = request.Input{Name: offsetParameter, Help: phrase("skip this many passages", "so viele Stellen überspringen")}
		from   = request.Input{Name: answer.FromInput, Kind: request.Date, Help: phrase("a day on which the first tariff is in force", "ein Tag, an dem der erste Tarif gilt")}
		to     = request.Input{Name: answer.ToInput, Kind: request.Date, Help: phrase("a day on which the second tariff is in force", "ein Tag, an dem der zweite Tarif gilt")}

		tariff     = request.Inputs(request.TariffGroup)
		connection = request.Inputs(request.ConnectionGroup, request.TariffGroup)
	)
	scopeAnd := func(inputs []request.Input, more ...request.Input) []request.Input {
		return slices.Concat(request.Inputs(request.ScopeGroup), inputs, more, []request.Input{format})
	}
	return []endpoint{
		{"operators", phrase("The operators and their documents in force", "Die Netzbetreiber und ihre geltenden Dokumente"), "",
			scopeAnd(nil), result[answer.Listing](), selected(func(s answer.Selection) report.Report { return report.Listing(s.Operators()) })},
		{"versions", phrase("Each version of the operators' tariffs", "Jede Fassung der Tarife"), "",
			scopeAnd(nil), result[answer.Listing](), selected(func(s answer.Selection) report.Report { return report.Listing(s.Versions()) })},
		{"compare", phrase("A connection quoted with each operator; a series for a sweep or several scenarios", "Ein Anschluss, bei jedem Netzbetreiber berechnet; eine Reihe bei sweep oder mehreren Musterfällen"),
			"dwellings=6&public-m=5&private-m=10",
			scopeAnd(connection, append(request.Inputs(request.SeriesGroup), explain)...), append(result[answer.Comparison](), result[answer.Series]()...), askCompare},
		{"fees", phrase("The six standard fees", "Die sechs Standardentgelte"), "",
			scopeAnd(tariff, explain), result[answer.FeeList](), askFees},
		{"stats", phrase("Median, quartiles and outliers across operators", "Median, Quartile und Ausreißer über alle Netzbetreiber"), "scenario=house",
			scopeAnd(connection), result[answer.Stats](), askStats},
		{"show", phrase("Tariffs as rules, each with its clause", "Tarife als Regeln, jede mit ihrer Ziffer"), "",
			scopeAnd(nil, explain), result[answer.TariffList](), askShow},
		{"diff", phrase("What differs between two versions of one operator, or between two operators", "Was zwei Fassungen eines Netzbetreibers oder zwei Netzbetreiber unterscheidet"), "",
			scopeAnd(connection, from, to), result[answer.Diff](), askDiff},
		{"audit", phrase("Where the documents depart from the NAV", "Wo die Dokumente von der NAV abweichen"), "",
			scopeAnd(nil, check, all, summary), result[answer.Audit](), askAudit},
		{"checks", phrase("What each check of the audit tests", "Was jede Prüfung untersucht"), "",
			[]request.Input{check, format}, result[answer.CheckList](), askChecks},
		{"search", phrase("The passages that hold some words", "Die Stellen, die bestimmte Wörter enthalten"), "q=Baukostenzuschuss",
			scopeAnd(nil, words, versions, limit, offset), result[answer.Search](), askSearch},
		{"review", phrase("What needs a person, worst first", "Was ein Mensch ansehen muss, das Wichtigste zuerst"), "",
			scopeAnd(nil), result[answer.Review](), askReview},
	}
}

func result[T any]() []reflect.Type { return []reflect.Type{reflect.TypeFor[T]()} }

// A fileFormat is how a report.Format travels.
type fileFormat struct {
	format            report.Format
	mediaType, ending string
}

const jsonType = "application/json"

var fileFormats = []fileFormat{
	{report.JSON, jsonType, ""},
	{report.CSV, "text/csv; charset=utf-8", ".csv"},
	{report.GermanCSV, "text/csv; charset=utf-8", ".csv"},
	{report.XLSX, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ".xlsx"},
	{report.Markdown, "text/markdown; charset=utf-8", ".md"},
	{report.Terminal, "text/plain; charset=utf-8", ""},
}

func formatNames() []string {
	return each(fileFormats, func(f fileFormat) string { return string(f.format) })
}

func (s *Server) apiHandler(e endpoint) http.HandlerFunc {
	names := each(e.inputs, func(in request.Input) string { return in.Name })
	return func(w http.ResponseWriter, r *http.Request) {
		if err := s.answer(w, s.newVisit(r), e, names); err != nil {
			s.apiError(w, r, err)
		}
	}
}

func (s *Server) answer(w http.ResponseWriter, v *visit, e endpoint, parameters []string) error {
	name, err := v.choice(formatParameter, formatNames()...)
	if err := cmp.Or(v.accept(parameters), err); err != nil {
		return err
	}
	for _, in := range e.inputs {
		if in.Kind == request.Switch && v.values.Has(in.Name) && v.Value(in.Name) == "" {
			v.values.Set(in.Name, "true") // as a flag without a value
		}
	}
	if v.state, err = s.states.current(v.ctx); err != nil {
		return err
	}
	r, err := e.ask(v)
	if err != nil {
		return err
	}
	f := fileFormats[max(slices.Index(formatNames(), name), 0)]
	var body bytes.Buffer
	if err := r.Write(&body, f.format); err != nil {
		return err
	}
	if f.ending != "" {
		attach(w, "navatlas-"+e.name+"-"+string(cmp.Or(v.AsOf, v.today))+f.ending)
	}
	send(w, http.StatusOK, f.mediaType, body.Bytes())
	return nil
}

// An errorResult is the API's answer to a request that failed.
type errorResult struct {
	Error     string  `json:"error"`
	Parameter *string `json:"parameter"` // the one that was refused
}

func (s *Server) apiError(w http.ResponseWriter, r *http.Request, err error) {
	status := s.statusOf(r, err)
	result := errorResult{Error: explanation(status).EN}
	if refusal, ok := errors.AsType[*request.Error](err); ok {
		result = errorResult{refusal.Input + ": " + refusal.Problem.EN, &refusal.Input}
	}
	sendJSON(w, status, result)
}

func sendJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", jsonType)
	w.WriteHeader(status)
	_ = report.Report{JSON: value}.Write(w, report.JSON) // a client that has gone cannot be told
}

type apiPage struct {
	*visit
	Endpoints []endpointEntry
}

type endpointEntry struct {
	Path, Example string
	Summary       model.Phrase
	Inputs        []request.Input
}

func apiView(v *visit) (any, error) {
	return apiPage{v, each(endpoints(), func(e endpoint) endpointEntry {
		path := "/api/" + e.name
		return endpointEntry{path, strings.TrimSuffix(path+"?"+e.example, "?"), e.summary, e.inputs}
	})}, nil
}
