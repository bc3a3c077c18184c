package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/report"
	"navatlas/internal/request"
)

const requestsFlag = "requests"

func (a *app) compareCommand() *cobra.Command {
	var explain bool
	cmd := &cobra.Command{
		Use:   "compare",
		Short: "Quote a connection with each operator",
		Long: `Compare quotes the BKZ (Baukostenzuschuss) and the connection cost with each operator.
Complete totals rank first. An amount that is not known says why, and its total is not ranked.

The scenarios are a house (1 dwelling), a block (6 dwellings) and a business (50 kW), each with
5 m in public ground and 10 m on the plot. Several of them, --sweep or --requests give one
comparison for each request.`,
		Example: `  query compare --dwellings 6 --public-m 5 --private-m 10
  query compare --scenario house --private-m 12,5 --own-trench-m 8 --explain
  query compare --scenario block --set Musterstadt:BKZsp=100
  query compare --existing-kw 30 --power-kw 55
  query compare --scenario house --sweep dwellings=1:12:1 --format csv
  query compare --requests plots.csv --output quotes.xlsx`,
		Args: cobra.NoArgs,
		RunE: a.answer(func(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
			requests, err := a.requests(cmd)
			if err != nil {
				return report.Report{}, err
			}
			s, err := a.inForce(cmd, c, a.quoting(explain))
			if err != nil {
				return report.Report{}, err
			}
			if request.IsSeries(a.values) || a.values.Has(requestsFlag) {
				series, err := s.CompareSeries(requests)
				return report.Series(series, explain), err
			}
			comparison, err := s.Compare(requests[0])
			return report.Compare(comparison, explain), err
		}),
	}
	a.inputFlags(cmd, cmd.Flags(), request.ConnectionGroup, request.TariffGroup, request.SeriesGroup)
	cmd.Flags().Var(inputFlag{requestsFlag, "FILE", a.values}, requestsFlag,
		"a CSV file with a request a row and these flags' names as columns; - is standard input")
	cmd.Flags().BoolVar(&explain, "explain", false, "show each line's arithmetic and source text")
	cmd.MarkFlagsMutuallyExclusive(requestsFlag, request.Sweep)
	return cmd
}

// requests returns the requests that the flags describe, or those in the file that they name.
func (a *app) requests(cmd *cobra.Command) ([]request.Request, error) {
	paths := a.values[requestsFlag]
	switch {
	case len(paths) == 0:
		return request.ParseSeries(a.values)
	case len(paths) > 1:
		return nil, cli.Usagef("--%s: give one file", requestsFlag)
	case paths[0] == "-":
		return request.ReadFile("standard input", cmd.InOrStdin(), a.values)
	}
	file, err := os.Open(paths[0])
	if err != nil {
		return nil, fmt.Errorf("--%s: %w", requestsFlag, err)
	}
	defer file.Close()
	return request.ReadFile(paths[0], file, a.values)
}
