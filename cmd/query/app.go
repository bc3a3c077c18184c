package main

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"strings"

	"github.com/spf13/cobra"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/report"
	"navatlas/internal/request"
	"navatlas/model"
)

// An app holds what the flags of all subcommands say.
type app struct {
	db     *string
	today  model.Date
	values url.Values // the inputs of package request
	format report.Format
	output string
}

// A question is a subcommand's work, given the open catalogue.
type question func(cmd *cobra.Command, args []string, c *catalog.Catalog) (report.Report, error)

// answer returns the RunE of a subcommand that writes a report.
func (a *app) answer(ask question) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		// A mistake on the command line is reported before a missing catalogue.
		if err := a.checkInputs(); err != nil {
			return asUsage(err, args)
		}
		c, err := catalog.OpenReadOnly(cmd.Context(), *a.db)
		if err != nil {
			return err
		}
		defer c.Close()
		r, err := ask(cmd, args, c)
		if err := cmp.Or(err, cmd.Context().Err()); err != nil {
			return asUsage(err, args)
		}
		return a.write(cmd, r)
	}
}

func (a *app) checkInputs() error {
	if _, err := request.ParseScope(a.values, a.today); err != nil || a.values.Has(requestsFlag) {
		return err
	}
	_, err := request.ParseSeries(a.values)
	return err
}

// asUsage makes a refused input a usage error.
func asUsage(err error, args []string) error {
	refusal, ok := errors.AsType[*request.Error](err)
	switch {
	case !ok:
		return err
	case refusal.Input == request.Operator && len(args) > 0:
		return cli.Usagef("%s", refusal.Problem) // the operator was an argument, not a flag
	}
	return &cli.UsageError{Err: err}
}

// selection loads the operators that --operator, --bundesland and the given names select.
func (a *app) selection(cmd *cobra.Command, c *catalog.Catalog, detail catalog.Detail, names ...string) (answer.Selection, error) {
	scope, err := request.ParseScope(a.values, a.today)
	if err != nil {
		return answer.Selection{}, err
	}
	scope.Operators = append(scope.Operators, names...)
	operators, err := c.Operators(cmd.Context(), detail)
	if err != nil {
		return answer.Selection{}, err
	}
	if len(operators) == 0 {
		cmd.PrintErrf("query: %s holds no operators; run ingest PATH or ingest --starter\n", cli.Line(*a.db))
	}
	return answer.Select(operators, scope)
}

// inForce is selection for a result that leaves out operators not yet in force.
// CSV has no place to say so, so it is said on standard error.
func (a *app) inForce(cmd *cobra.Command, c *catalog.Catalog, detail catalog.Detail, names ...string) (answer.Selection, error) {
	s, err := a.selection(cmd, c, detail, names...)
	if a.format == report.CSV || a.format == report.GermanCSV {
		for _, e := range s.NotInForce {
			cmd.PrintErrf("query: %s is not in force until %s\n", cli.Line(report.Name(e.Identity)), e.ValidFrom)
		}
	}
	return s, err
}

// quoting says whether the output quotes source text, which is slow to load.
func (a *app) quoting(explain bool) catalog.Detail {
	return catalog.Detail{Texts: explain || a.format == report.JSON || a.format == report.XLSX}
}

// completeOperator offers the operators' names to the shell.
func (a *app) completeOperator(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	c, err := catalog.OpenReadOnly(context.Background(), *a.db)
	if err != nil {
		return nil, cobra.ShellCompDirectiveError
	}
	defer c.Close()
	operators, err := c.Operators(context.Background(), catalog.Detail{})
	if err != nil {
		return nil, cobra.ShellCompDirectiveError
	}
	var names []cobra.Completion
	for _, o := range operators {
		// Completion scripts expand their words, and a name comes from a document.
		if name := cli.Line(o.Label()); !strings.ContainsAny(name, "$`\\") {
			names = append(names, name)
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
