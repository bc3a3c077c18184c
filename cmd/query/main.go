// Query answers questions from a catalogue that ingest has filled: what a
// connection costs with each operator, by which rules, and on which sources.
//
// Each subcommand is one file that reads its flags, asks package answer, and
// hands the result to package report.
package main

import (
	"net/url"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"navatlas/internal/cli"
	"navatlas/internal/request"
	"navatlas/model"
)

func main() {
	// Nearly all that a query allocates lives until it ends, so collecting early gains little.
	debug.SetGCPercent(400)
	cli.Main(newRoot(model.DateOf(time.Now())))
}

func newRoot(today model.Date) *cobra.Command {
	root := &cobra.Command{
		Use:   "query",
		Short: "Compare grid operators' connection prices",
		Long: `Query answers questions from a catalogue that ingest has filled: what a low-voltage
connection costs with each operator, by which rules, and on which sources.

An amount that is not known is never shown as zero; the result says why it is missing.
Numbers and dates may be typed the German way: 12,5 and 01.07.2007.`,
		Example: `  query operators
  query compare --dwellings 6 --public-m 5 --private-m 10
  query compare --scenario house --explain
  query fees --output fees.xlsx`,
	}
	a := &app{db: cli.DBFlag(root), today: today, values: url.Values{}}
	a.inputFlags(root, root.PersistentFlags(), request.ScopeGroup)
	a.outputFlags(root)
	root.AddCommand(
		a.operatorsCommand(),
		a.versionsCommand(),
		a.compareCommand(),
		a.feesCommand(),
		a.showCommand(),
		a.auditCommand(),
		a.checksCommand(),
		a.statsCommand(),
		a.searchCommand(),
		a.reviewCommand(),
		a.diffCommand(),
		a.exportCommand(),
		a.coverageCommand(),
		a.serveCommand(),
	)
	root.InitDefaultHelpFlag() // or cobra takes the word after --help for its value
	wrapFlagHelp(root)
	return root
}
