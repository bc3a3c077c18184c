package pipeline

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"path"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"navatlas/internal/catalog"
	"navatlas/internal/fetch"
	"navatlas/internal/tariffile"
	"navatlas/model"
)

// maxHosts is how many hosts are visited at once. Each holds one download.
const maxHosts = 8

// Web says what to fetch.
type Web struct {
	Client    *fetch.Client
	Sources   []fetch.Source // with clean URLs
	ValidFrom model.Date     // as given for all that they yield
	Refresh   bool           // also fetch every URL that the catalogue knows
}

// Batch returns what the URLs give, in the order in which the servers answer.
// Its Len does not count the links that will be followed.
func (w Web) Batch(ctx context.Context, c *catalog.Catalog) (Batch, error) {
	fetches, err := c.Fetches(ctx)
	if err != nil {
		return Batch{}, err
	}
	v := &visitor{Web: w, catalog: c, known: map[string]catalog.Fetch{}, named: map[string]bool{}}
	for _, s := range w.Sources {
		v.named[s.URL] = true
	}
	sources := slices.Clone(w.Sources)
	for _, f := range fetches {
		if v.known[f.URL] = f; w.Refresh && !v.named[f.URL] {
			sources = append(sources, fetch.Source{URL: f.URL, Follow: f.Follow})
		}
	}
	if len(sources) == 0 && w.Refresh {
		return Batch{}, errors.New("there is nothing to refresh: no document of the catalogue came from a URL")
	}
	return Batch{len(sources), func(yield func(Input) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		inputs := make(chan Input)
		go v.visitAll(ctx, sources, inputs)
		for in := range inputs {
			if ctx.Err() == nil && !yield(in) {
				cancel()
			}
		}
	}}, nil
}

// A visitor turns what a Client fetches into inputs.
type visitor struct {
	Web
	catalog *catalog.Catalog
	known   map[string]catalog.Fetch
	named   map[string]bool // the URLs that the user gave for this run
}

func (v *visitor) visitAll(ctx context.Context, sources []fetch.Source, inputs chan<- Input) {
	defer close(inputs)
	var hosts []string
	byHost := map[string][]fetch.Source{}
	for _, s := range sources {
		host := parseURL(s.URL).Host
		if byHost[host] == nil {
			hosts = append(hosts, host)
		}
		byHost[host] = append(byHost[host], s)
	}
	var visits errgroup.Group
	visits.SetLimit(maxHosts)
	for _, host := range hosts {
		visits.Go(func() error { v.visitHost(ctx, byHost[host], inputs); return nil })
	}
	visits.Wait() //nolint:errcheck // a visit's errors are in its inputs
}

// visitHost takes the pages to be followed first, so that a refresh need not
// ask again for the documents that they lead to.
func (v *visitor) visitHost(ctx context.Context, sources []fetch.Source, inputs chan<- Input) {
	validators := func(url string) fetch.Validators {
		return fetch.Validators{ETag: v.known[url].ETag, LastModified: v.known[url].LastModified}
	}
	done := map[string]bool{}
	for _, follow := range []bool{true, false} {
		for _, source := range sources {
			if source.Follow != follow || !follow && !v.named[source.URL] && done[source.URL] {
				continue
			}
			for result := range v.Client.Visit(ctx, source, validators) {
				// A URL that is a source itself is taken with that source's settings.
				if result.URL == source.URL || !done[result.URL] && !v.named[result.URL] {
					done[result.URL] = true
					inputs <- v.input(ctx, source, result)
				}
			}
		}
	}
}

func (v *visitor) input(ctx context.Context, source fetch.Source, r fetch.Result) Input {
	before, known := v.known[r.URL]
	given := catalog.Given{Operator: cmp.Or(source.Operator, before.Operator, v.known[source.URL].Operator), ValidFrom: v.ValidFrom}
	in := Input{Origin: r.URL, Name: r.Name, URL: r.URL, Given: given, Content: r.Body, Err: r.Err}
	// Operators take old sheets off their sites, and leave dead links on them.
	switch gone := errors.Is(r.Err, fetch.ErrGone) && !v.named[r.URL]; {
	case gone && known:
		return Input{Origin: r.URL, Passed: "gone; what it gave stays in the catalogue"}
	case gone || errors.Is(r.Err, fetch.ErrNotFollowed):
		return Input{Origin: r.URL, Passed: r.Err.Error()}
	case r.NotModified:
		var stored catalog.File
		stored, in.Err = v.catalog.Original(ctx, before.SHA256)
		in.Name, in.Content = stored.Name, stored.Content
	case r.Err == nil && tariffile.Is(r.Body) && !slices.Contains([]string{".yaml", ".yml"}, strings.ToLower(path.Ext(parseURL(r.URL).Path))):
		// Otherwise any site could answer with corrections to other operators' prices.
		in.Err = errors.New("it gives a tariff file, and those are taken only from a URL that ends in .yaml or .yml")
	}
	in.Fetch = &catalog.Fetch{
		URL: r.URL, ETag: r.Validators.ETag, LastModified: r.Validators.LastModified,
		Operator: given.Operator, Follow: source.Follow && r.URL == source.URL,
	}
	return in
}

// parseURL is for URLs that a Client has accepted or will refuse.
func parseURL(address string) *url.URL {
	u, _ := url.Parse(address)
	return cmp.Or(u, &url.URL{})
}

// noteFetch records where a job came from, once its content is safely stored.
func (r *run) noteFetch(j *job) (err error) {
	if j.fetch != nil && j.Err == nil {
		j.fetch.SHA256 = j.file.SHA256
		j.Change, err = r.catalog.NoteFetch(*j.fetch)
	}
	return err
}
