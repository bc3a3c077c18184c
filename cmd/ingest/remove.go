package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/pipeline"
)

func remove(cmd *cobra.Command, w *catalog.Writer, args []string, db string) error {
	var failures []error
	for _, arg := range args {
		removals, err := removeOne(w, arg, db)
		if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", cli.Line(arg), err))
		}
		for _, r := range removals {
			what := r.Name
			if r.TariffFile {
				what = fmt.Sprintf("what %s said about %s", arg, r.Name)
			} else if r.Correction != "" {
				what += " and its correction from " + r.Correction
			}
			fmt.Fprintln(cmd.OutOrStdout(), line("removed", what, identify(r.Standing)))
		}
	}
	return errors.Join(failures...)
}

// removeOne goes by content where the argument is a file, since many documents
// share a name.
func removeOne(w *catalog.Writer, arg, db string) ([]catalog.Removal, error) {
	if info, err := os.Stat(arg); err == nil && info.Mode().IsRegular() {
		for in := range pipeline.Files([]string{arg}, catalog.Given{}, db).Inputs {
			if removals, err := w.Remove(catalog.Hash(in.Content)); !errors.Is(err, catalog.ErrNotFound) {
				return removals, err
			}
		}
	}
	return w.Remove(arg)
}
