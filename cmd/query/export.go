package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/report"
	"navatlas/internal/request"
	"navatlas/internal/tariffile"
)

func (a *app) exportCommand() *cobra.Command {
	var options answer.ExportOptions
	var export answer.Export
	write := a.answer(func(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
		s, err := a.selection(cmd, c, catalog.Detail{Facts: true})
		if err == nil {
			export, err = s.Export(options)
		}
		return report.Export(export), err
	})
	cmd := &cobra.Command{
		Use:   "export DIR",
		Short: "Write each operator version as a tariff file",
		Long: `Export writes one YAML file for each version of each operator, or with --as-of for the
version in force on that day. The files hold rules and clause numbers and none of the
documents' sentences. Ingest reads them back, and takes an edited one as a correction.

A file in DIR with edits that the catalogue lacks is kept, and the exit status is 1.`,
		Example: `  query export tariffs
  query export tariffs --operator Musterstadt --as-of 2025-01-01`,
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "" {
				return cli.Usagef("DIR is empty; give . for the current folder")
			}
			options.Dir, options.OnlyInForce = args[0], a.values.Has(request.AsOf)
			if err := write(cmd, nil); err != nil {
				return err
			}
			return keptFiles(export)
		},
	}
	cmd.Flags().BoolVar(&options.Force, "force", false, "also replace files that were edited")
	return cmd
}

func keptFiles(export answer.Export) error {
	var kept []error
	for _, f := range export.Files {
		if f.Outcome == answer.FileKept {
			kept = append(kept, fmt.Errorf("%s %w; ingest it, or replace it with --force", f.File, tariffile.ErrEdited))
		}
	}
	return errors.Join(kept...)
}
