// Package web serves a catalogue as web pages and as a JSON API.
//
// Nothing here computes a price. A request's query parameters are the inputs of
// package request, package answer gives the results, and this package lays them
// out: an [endpoint] hands them to package report as the commands do, and a
// [page] hands them to a template.
//
// Each request is a [visit], which holds its parameters, its language and one
// state of the catalogue. All state is in the URL, so every link is the visit's
// parameters with a few changed.
//
// Templates give each text in both languages, as {{t "English" "Deutsch"}}. The
// content security policy forbids inline styles, so charts are SVG with their
// geometry in attributes. No page needs JavaScript.
package web

import (
	"context"
	"embed"
	"log"
	"net/http"
	"net/url"
	"runtime"

	"navatlas/internal/catalog"
	"navatlas/model"
)

//go:embed templates assets
var files embed.FS

// A Config says what a Server shows, and to whom.
type Config struct {
	Catalog *catalog.Catalog
	// Today gives the day for requests that name none.
	Today func() model.Date
	// Scope holds inputs of request.ScopeGroup. They limit the operators that
	// are served, and set the day in place of Today.
	Scope url.Values
	// Hosts lists the names, besides localhost, under which a server on loopback answers.
	Hosts []string
	// Log takes the failures that are not the client's.
	Log *log.Logger
}

// A Server answers HTTP requests from a catalogue, which it only reads.
type Server struct {
	config    Config
	routes    *http.ServeMux
	templates templateSet
	states    stateCache
	images    *imageCache
	working   semaphore // bounds the requests that are worked on at once
}

// New returns a server that has loaded the catalogue.
func New(ctx context.Context, config Config) (*Server, error) {
	s := &Server{
		config: config, routes: http.NewServeMux(), templates: parseTemplates(), images: newImageCache(config.Catalog),
		states:  stateCache{catalog: config.Catalog, scope: config.Scope},
		working: make(semaphore, 4*runtime.GOMAXPROCS(0)),
	}
	state, err := s.states.current(ctx)
	if err != nil {
		return nil, err
	}
	if state.outOfScope != nil {
		return nil, state.outOfScope
	}
	for _, p := range pages() {
		s.routes.Handle("GET "+p.path, s.limited(s.pageHandler(p)))
	}
	for _, e := range endpoints() {
		s.routes.Handle("GET /api/"+e.name, s.limited(s.apiHandler(e)))
	}
	s.routes.HandleFunc("GET /api/openapi.json", serveOpenAPI)
	s.routes.HandleFunc("GET /api/", func(w http.ResponseWriter, r *http.Request) { s.apiError(w, r, catalog.ErrNotFound) })
	s.routes.Handle("GET /documents/{hash}/original", s.fileHandler(s.original))
	s.routes.Handle("GET /documents/{hash}/pages/{number}", s.fileHandler(s.pageImage))
	s.routes.HandleFunc("GET /assets/{name}", serveAsset)
	s.routes.HandleFunc("GET /", func(w http.ResponseWriter, r *http.Request) { s.errorPage(w, s.newVisit(r), catalog.ErrNotFound) })
	return s, nil
}

func phrase(en, de string) model.Phrase { return model.Phrase{EN: en, DE: de} }

func verbatim(s string) model.Phrase { return phrase(s, s) }
