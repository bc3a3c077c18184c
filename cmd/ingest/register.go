package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/pipeline"
	"navatlas/internal/register"
)

// storeRegister replaces the catalogue's register, unless it is the same.
func storeRegister(cmd *cobra.Command, w *catalog.Writer, path string, export register.Export) error {
	before, err := w.Register(cmd.Context())
	if err != nil {
		return err
	}
	dropped := map[string]catalog.Registered{}
	for _, entry := range before {
		dropped[entry.MaStR] = entry
	}
	outcome := pipeline.Unchanged
	entries := make([]catalog.Registered, len(export.Operators))
	for i, o := range export.Operators {
		entries[i] = catalog.Registered{MaStR: o.Number, Name: o.Name, Bundesland: o.Bundesland}
		if dropped[o.Number] != entries[i] {
			outcome = pipeline.Stored
		}
		delete(dropped, o.Number)
	}
	details := fmt.Sprintf("a register of %d grid operators", len(entries))
	if export.Others > 0 {
		details += fmt.Sprintf("; %d inactive or other market actors left out", export.Others)
	}
	if len(dropped) > 0 {
		outcome = pipeline.Stored
		details += fmt.Sprintf("; %d of the earlier register are no longer listed", len(dropped))
	}
	if outcome == pipeline.Stored {
		if err := w.SetRegister(entries); err != nil {
			return err
		}
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), line(string(outcome), path, details+"; 'query coverage' shows who lacks documents"))
	return err
}
