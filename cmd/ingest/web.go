package main

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/fetch"
	"navatlas/internal/pipeline"
	"navatlas/internal/read"
)

// webOptions are the flags for fetching.
type webOptions struct {
	lists           []string
	follow, refresh bool
	delay, timeout  time.Duration
}

func (o *webOptions) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringArrayVar(&o.lists, "sources", nil, "fetch the URLs in a CSV `FILE` with the columns url and, optionally, operator")
	flags.BoolVar(&o.follow, "follow", false, "also fetch the NAV documents that a page links to on its own site")
	flags.BoolVar(&o.refresh, "refresh", false, "fetch every URL of the catalogue again, and report what changed")
	flags.DurationVar(&o.delay, "delay", time.Second, "the `PAUSE` between two requests to one host")
	flags.DurationVar(&o.timeout, "timeout", time.Minute, "the `TIME` that one request may take")
	cmd.MarkFlagsMutuallyExclusive("sources", "print-text", "remove", "reextract")
	cmd.MarkFlagsMutuallyExclusive("refresh", "print-text", "remove", "reextract", "operator")
	cmd.MarkFlagsMutuallyExclusive("refresh", "valid-from")
}

// plan returns what is to be fetched, and the arguments that are no URLs.
func (o *webOptions) plan(args []string, given catalog.Given, db string) (web pipeline.Web, paths []string, err error) {
	var sources []fetch.Source
	for _, arg := range args {
		if !fetch.IsURL(arg) {
			paths = append(paths, arg)
		} else if address, err := fetch.CleanURL(arg); err != nil {
			return web, nil, &cli.UsageError{Err: err}
		} else {
			sources = append(sources, fetch.Source{URL: address})
		}
	}
	switch {
	case o.delay < 0:
		return web, nil, cli.Usagef("--delay must not be negative")
	case o.timeout <= 0:
		return web, nil, cli.Usagef("--timeout must be a time such as 30s")
	case o.follow && len(sources)+len(o.lists) == 0:
		return web, nil, cli.Usagef("--follow needs a URL or --sources; --refresh follows the pages that were followed before")
	}
	for _, path := range o.lists {
		listed, err := readTable(path, db, fetch.ReadSources)
		if err != nil {
			return web, nil, err
		}
		// A row that names the operator says more than a bare URL, so it goes first.
		sources = append(listed, sources...)
	}
	web = pipeline.Web{
		Client:    fetch.New(fetch.Options{Version: cli.Version(), Delay: o.delay, Timeout: o.timeout, MaxSize: read.MaxFileSize}),
		ValidFrom: given.ValidFrom,
		Refresh:   o.refresh,
	}
	seen := map[string]bool{}
	for _, s := range sources {
		if !seen[s.URL] {
			seen[s.URL] = true
			web.Sources = append(web.Sources, fetch.Source{URL: s.URL, Operator: cmp.Or(s.Operator, given.Operator), Follow: o.follow})
		}
	}
	return web, paths, nil
}

// readTable parses the one file that a flag names.
func readTable[T any](path, db string, parse func(name string, data []byte) (T, error)) (table T, err error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return table, fmt.Errorf("%s is a folder; name a CSV file", path)
	}
	in := slices.Collect(pipeline.Files([]string{path}, catalog.Given{}, db).Inputs)[0]
	if in.Err != nil {
		return table, fmt.Errorf("%s: %w", path, in.Err)
	}
	return parse(path, in.Content)
}

// webSummary counts the URLs by what happened at them.
func webSummary(changes map[catalog.Change]int) string {
	changed := fmt.Sprintf("%d changed", changes[catalog.Changed]+changes[catalog.SameRules])
	if same := changes[catalog.SameRules]; same > 0 {
		changed += fmt.Sprintf(" (%d with the same rules)", same)
	}
	return fmt.Sprintf("URLs: %d new, %s, %d unchanged", changes[catalog.NewURL], changed, changes[catalog.SameContent])
}
