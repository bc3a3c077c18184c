package main

import (
	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/report"
)

func (a *app) reviewCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "review",
		Short: "List what needs a person, worst first",
		Long: `Review lists contradictions, corrections whose source has changed, unreadable prices,
unexplained amounts, changed digits, documents without an operator or date, and missing price
sheets, each with its source text and what to do. It covers the versions in force and later ones.`,
		Example: `  query review
  query review --operator Musterstadt --output todo.xlsx`,
		Args: cobra.NoArgs,
		RunE: a.answer(func(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
			s, err := a.selection(cmd, c, catalog.Everything)
			if err != nil {
				return report.Report{}, err
			}
			stale, err := c.StaleCorrections(cmd.Context())
			return report.Review(s.Review(stale)), err
		}),
	}
}
