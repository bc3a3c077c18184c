package main

import (
	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/report"
	"navatlas/internal/request"
)

func (a *app) statsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "stats",
		Short: "Give median, quartiles and outliers across operators",
		Long: `Stats gives count, median, quartiles and outliers of the BKZ, the connection cost and their
total for a request, and of each fee. It says how many operators could not be priced and why.
Fictitious samples are left out where there are real operators.`,
		Example: `  query stats --scenario house
  query stats --power-kw 80 --public-m 5 --private-m 20 --bundesland BY`,
		Args: cobra.NoArgs,
		RunE: a.answer(func(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
			r, err := request.Parse(a.values)
			if err != nil {
				return report.Report{}, err
			}
			s, err := a.inForce(cmd, c, a.quoting(false))
			if err != nil {
				return report.Report{}, err
			}
			stats, err := s.Stats(r)
			return report.Stats(stats), err
		}),
	}
	a.inputFlags(cmd, cmd.Flags(), request.ConnectionGroup, request.TariffGroup)
	return cmd
}
