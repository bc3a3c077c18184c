package main

import (
	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/report"
	"navatlas/internal/request"
)

func (a *app) feesCommand() *cobra.Command {
	var explain bool
	cmd := &cobra.Command{
		Use:   "fees",
		Short: "List each operator's six standard fees",
		Long: `Fees lists what each operator charges for commissioning, a temporary connection, dunning,
collection, disconnection and reconnection. Each is the standard case: regular hours, first
reminder. The other cases are variants.`,
		Example: `  query fees
  query fees --set Monteurstunde=60 --explain`,
		Args: cobra.NoArgs,
		RunE: a.answer(func(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
			r, err := request.Parse(a.values)
			if err != nil {
				return report.Report{}, err
			}
			s, err := a.inForce(cmd, c, a.quoting(explain))
			if err != nil {
				return report.Report{}, err
			}
			fees, err := s.Fees(r)
			return report.Fees(fees, explain), err
		}),
	}
	a.inputFlags(cmd, cmd.Flags(), request.TariffGroup)
	cmd.Flags().BoolVar(&explain, "explain", false, "show gross amounts, variants, arithmetic and source text")
	return cmd
}
