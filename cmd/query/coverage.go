package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/report"
	"navatlas/internal/request"
)

func (a *app) coverageCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "coverage",
		Short: "List the registered operators that lack documents",
		Long: `Coverage holds the catalogue against the Marktstammdatenregister, which ingest --register
loads. It lists by Bundesland the operators without a document in force, and the catalogue's
operators whose name matches no entry safely.`,
		Example: `  query coverage --bundesland Saarland
  query coverage --output missing.xlsx`,
		Args: cobra.NoArgs,
		RunE: a.answer(a.coverage),
	}
}

func (a *app) coverage(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
	scope, err := request.ParseScope(a.values, a.today)
	if err != nil {
		return report.Report{}, err
	}
	register, err := c.Register(cmd.Context())
	if err != nil {
		return report.Report{}, err
	}
	if len(register) == 0 {
		return report.Report{}, fmt.Errorf("%s holds no register; run ingest --register FILE with the Marktstammdatenregister's operator export", *a.db)
	}
	operators, err := c.Operators(cmd.Context(), catalog.Detail{})
	if err != nil {
		return report.Report{}, err
	}
	coverage, err := answer.Cover(register, operators, scope)
	return report.Coverage(coverage), err
}
