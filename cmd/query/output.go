package main

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"navatlas/internal/cli"
	"navatlas/internal/report"
)

var formatByExtension = map[string]report.Format{
	".json": report.JSON, ".csv": report.CSV, ".md": report.Markdown, ".xlsx": report.XLSX,
}

// outputFlags adds --format and --output, and checks them before any subcommand runs.
func (a *app) outputFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	format := flags.String("format", "", "`FORMAT` of the result: "+strings.Join(report.Formats(), ", ")+
		" (default table, or as the name of --output suggests)")
	flags.StringVar(&a.output, "output", "", "write the result to `FILE` instead of standard output")
	complete(root, "format", cobra.FixedCompletions(report.Formats(), cobra.ShellCompDirectiveNoFileComp))

	root.PersistentPreRunE = func(*cobra.Command, []string) (err error) {
		a.format = cmp.Or(formatByExtension[strings.ToLower(filepath.Ext(a.output))], report.Terminal)
		if flags.Changed("format") {
			if a.format, err = report.ParseFormat(*format); err != nil {
				return cli.Usagef("--format: %w", err)
			}
		}
		switch {
		case a.format == report.XLSX && a.output == "" && term.IsTerminal(int(os.Stdout.Fd())):
			return cli.Usagef("--format xlsx: a workbook needs --output FILE")
		case sameFile(a.output, *a.db), sameFile(a.output, a.values.Get(requestsFlag)):
			return cli.Usagef("--output: %s is an input of this command, and would be overwritten", a.output)
		}
		return nil
	}
}

func sameFile(a, b string) bool {
	x, errX := os.Stat(a)
	y, errY := os.Stat(b)
	return errX == nil && errY == nil && os.SameFile(x, y)
}

// write touches the output file only once the whole report is ready.
func (a *app) write(cmd *cobra.Command, r report.Report) error {
	if a.output == "" || a.output == "-" {
		return r.Write(cmd.OutOrStdout(), a.format)
	}
	var whole bytes.Buffer
	if err := r.Write(&whole, a.format); err != nil {
		return err
	}
	return os.WriteFile(a.output, whole.Bytes(), 0o666)
}
