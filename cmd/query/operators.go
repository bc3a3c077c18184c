package main

import (
	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/report"
)

func (a *app) operatorsCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "operators",
		Short: "List the operators and their documents in force",
		Example: `  query operators
  query operators --bundesland Saarland --format csv`,
		Args: cobra.NoArgs,
		RunE: a.answer(func(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
			s, err := a.selection(cmd, c, catalog.Detail{})
			return report.Listing(s.Operators()), err
		}),
	}
}

func (a *app) versionsCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "versions [OPERATOR...]",
		Short: "List each version of the operators' tariffs",
		Long: `Versions lists each version of an operator's tariff, oldest first, with the documents
that make it up. --as-of picks among them in the other commands.`,
		Example:           `  query versions Musterstadt`,
		ValidArgsFunction: a.completeOperator,
		RunE: a.answer(func(cmd *cobra.Command, args []string, c *catalog.Catalog) (report.Report, error) {
			s, err := a.selection(cmd, c, catalog.Detail{}, args...)
			return report.Listing(s.Versions()), err
		}),
	}
}
