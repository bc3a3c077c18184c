package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"navatlas/internal/answer"
	"navatlas/internal/audit"
	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/report"
)

var failVerdicts = []string{string(audit.Conflict), string(audit.Defect), string(audit.Review), string(audit.Unknown)}

func (a *app) auditCommand() *cobra.Command {
	var (
		all, summaryOnly bool
		names            []string
		failOn           string
	)
	cmd := &cobra.Command{
		Use:   "audit",
		Short: "Screen each operator's documents against the NAV",
		Long: `Audit lists where an operator's text contradicts the NAV (conflict), where a document is faulty
(defect), and where a lawyer must decide (review). Each finding gives the provision, the reason
and the clause with its source text. A summary shows operators against checks.

Silence is no breach. This is screening, not legal advice. "query checks" explains the checks.`,
		Example: `  query audit
  query audit --operator Musterstadt --all
  query audit --check bkz-share,bkz-allowance --summary
  query audit --fail-on defect --output audit.xlsx`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			checks, err := answer.SelectChecks(names)
			if err != nil {
				return asUsage(err, args)
			}
			if cmd.Flags().Changed("fail-on") && !slices.Contains(failVerdicts, failOn) {
				return cli.Usagef("--fail-on: %.40q is not one of %s", failOn, strings.Join(failVerdicts, ", "))
			}
			var result answer.Audit
			err = a.answer(func(cmd *cobra.Command, _ []string, c *catalog.Catalog) (report.Report, error) {
				s, err := a.inForce(cmd, c, catalog.Detail{Facts: true, Texts: a.quoting(!summaryOnly).Texts})
				result = s.Audit(checks, all)
				return report.Audit(result, summaryOnly), err
			})(cmd, args)
			if err != nil {
				return err
			}
			if a.format == report.CSV || a.format == report.GermanCSV {
				cmd.PrintErrln("query:", result.Notice) // CSV has no place for it
			}
			if n := result.Reaching(audit.Verdict(failOn)); failOn != "" && n > 0 {
				return fmt.Errorf("--fail-on %s: reached by %d of %d operators", failOn, n, len(result.Summary))
			}
			return nil
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&all, "all", false, "also list the verdicts ok, silent and unknown")
	flags.StringArrayVar(&names, answer.CheckInput, nil, "run only the check of this `NAME`; repeatable")
	flags.StringVar(&failOn, "fail-on", "", "exit with status 1 on this `VERDICT` or a graver one; gravest first: "+strings.Join(failVerdicts, ", "))
	flags.BoolVar(&summaryOnly, "summary", false, "show only operators against checks")
	complete(cmd, answer.CheckInput, completeCheck)
	complete(cmd, "fail-on", cobra.FixedCompletions(failVerdicts, cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

func (a *app) checksCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "checks [NAME...]",
		Short: "Explain the checks of the audit",
		Long:  "Checks lists what the audit tests, under which provision, and from which day. It needs no catalogue.",
		Example: `  query checks
  query checks payment-term`,
		ValidArgsFunction: completeCheck,
		RunE: func(cmd *cobra.Command, names []string) error {
			if err := a.checkInputs(); err != nil {
				return asUsage(err, nil)
			}
			checks, err := answer.SelectChecks(names)
			if err != nil {
				return cli.Usagef("%s", strings.TrimPrefix(err.Error(), "--"+answer.CheckInput+": ")) // an argument here, not a flag
			}
			return a.write(cmd, report.Checks(answer.Checks(checks)))
		},
	}
}

func completeCheck(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, c := range audit.Checks() {
		names = append(names, cobra.CompletionWithDesc(c.Name, c.Title.EN))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
