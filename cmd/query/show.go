package main

import (
	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/report"
	"navatlas/internal/request"
)

func (a *app) showCommand() *cobra.Command {
	var explain bool
	cmd := &cobra.Command{
		Use:   "show OPERATOR...",
		Short: "Show an operator's tariff as rules, each with its clause",
		Long: `Show prints the rules in force for each operator whose name contains OPERATOR, with the
definitions that they use, the options that --option can choose, what the connection price
leaves out, and the source documents.`,
		Example: `  query show Musterstadt
  query show Musterstadt --as-of 01.01.2020 --explain`,
		ValidArgsFunction: a.completeOperator,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 && !a.values.Has(request.Operator) && !a.values.Has(request.Bundesland) {
				return cli.Usagef("name an operator; query operators lists them")
			}
			return nil
		},
		RunE: a.answer(func(cmd *cobra.Command, args []string, c *catalog.Catalog) (report.Report, error) {
			s, err := a.inForce(cmd, c, catalog.Detail{Texts: true}, args...)
			return report.Show(s.Show(), explain), err
		}),
	}
	cmd.Flags().BoolVar(&explain, "explain", false, "quote each rule's source text")
	return cmd
}
