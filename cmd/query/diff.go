package main

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/report"
	"navatlas/internal/request"
)

func (a *app) diffCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff OPERATOR [OPERATOR]",
		Short: "Show what differs between two versions or two operators",
		Long: `Diff compares two tariffs rule by rule, and prices the fees and the scenarios under both.
Flags that describe a request take the place of the scenarios.

With one operator, it compares the newest version with the one before, unless --from and --to
pick others. With two, it compares their versions in force.`,
		Example: `  query diff Musterstadt
  query diff Musterstadt --from 2020-01-01 --to 2025-01-01
  query diff Musterstadt Beispieltal --dwellings 4 --public-m 5 --private-m 20`,
		ValidArgsFunction: a.completeOperator,
		Args: func(_ *cobra.Command, args []string) error {
			if n := len(args) + len(a.values[request.Operator]); n < 1 || n > 2 {
				return cli.Usagef("name one operator to compare its versions, or two to compare them")
			}
			return nil
		},
		RunE: a.answer(a.diff),
	}
	cmd.Flags().Var(inputFlag{answer.FromInput, "DATE", a.values}, answer.FromInput, "a day on which the first tariff is in force")
	cmd.Flags().Var(inputFlag{answer.ToInput, "DATE", a.values}, answer.ToInput, "a day on which the second tariff is in force")
	a.inputFlags(cmd, cmd.Flags(), request.ConnectionGroup, request.TariffGroup)
	return cmd
}

func (a *app) diff(cmd *cobra.Command, args []string, c *catalog.Catalog) (report.Report, error) {
	from, errFrom := a.dateFlag(answer.FromInput)
	to, errTo := a.dateFlag(answer.ToInput)
	requests, errRequests := request.ParseOrPresets(a.values)
	s, err := a.selection(cmd, c, a.quoting(false), args...)
	if err := cmp.Or(errFrom, errTo, errRequests, err); err != nil {
		return report.Report{}, err
	}
	names := slices.Concat(args, a.values[request.Operator])
	if len(names) == 2 {
		d, err := s.DiffOperators(names[0], names[1], from, to, requests)
		return report.Diff(d), err
	}
	if a.values.Has(request.AsOf) {
		to = cmp.Or(to, s.AsOf)
	}
	d, err := s.DiffVersions(names[0], from, to, requests)
	return report.Diff(d), err
}
