package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/pipeline"
)

// A reporter prints a line for each file and a closing summary.
type reporter struct {
	out, errOut io.Writer
	given       catalog.Given
	bar         *progressbar.ProgressBar // nil unless standard error is a terminal
	counts      map[pipeline.Outcome]int
	changes     map[catalog.Change]int // of the URLs
}

func newReporter(cmd *cobra.Command, given catalog.Given, batches []pipeline.Batch) *reporter {
	r := &reporter{out: cmd.OutOrStdout(), errOut: cmd.ErrOrStderr(), given: given, counts: map[pipeline.Outcome]int{}, changes: map[catalog.Change]int{}}
	total := 0
	for _, batch := range batches {
		total += batch.Len
	}
	if total > 0 && term.IsTerminal(int(os.Stderr.Fd())) {
		r.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(r.errOut), progressbar.OptionShowCount(),
			progressbar.OptionClearOnFinish(), progressbar.OptionSetRenderBlankState(true))
	}
	return r
}

func (r *reporter) report(result pipeline.Result) {
	outcome := result.Outcome()
	r.counts[outcome]++
	if r.bar != nil {
		// A progress bar that cannot be drawn is no reason to stop.
		_ = r.bar.Clear()
		defer r.bar.Add(1) //nolint:errcheck // as above
	}
	if outcome == pipeline.Failed {
		// A tariff file's mistakes come one a line.
		cause := strings.ReplaceAll(cli.Text(result.Err.Error()), "\n", "\n          ")
		fmt.Fprintln(r.errOut, line(string(outcome), result.Origin, "")+": "+cause)
		return
	}
	what := result.Origin
	if result.Change != "" {
		r.changes[result.Change]++
		if result.Change != catalog.SameContent {
			what += " (" + string(result.Change) + ")"
		}
	}
	fmt.Fprintln(r.out, line(string(outcome), what, cmp.Or(result.Passed, r.describe(result))))
}

func line(outcome, what, details string) string {
	if details != "" {
		what += ": " + details
	}
	return fmt.Sprintf("%-9s %s", outcome, cli.Line(what))
}

func (r *reporter) describe(result pipeline.Result) string {
	var parts []string
	add := func(format string, args ...any) {
		if part := fmt.Sprintf(format, args...); !slices.Contains(parts, part) {
			parts = append(parts, part)
		}
	}
	for i, s := range result.Documents {
		if s.Skipped != "" {
			return s.Skipped
		}
		if i == 0 {
			add("%s", identify(s))
		}
		if t := result.Amounts; t != nil {
			add("amounts: %d used, %d recognised, %d unexplained", t.Used, t.Recognised, t.Unexplained)
		}
		switch {
		case s.Correction == "":
		case r.given != catalog.Given{}:
			add("%s is corrected by %s, whose operator and date come first", s.Name, s.Correction)
		default:
			add("%s is corrected by %s", s.Name, s.Correction)
		}
		if s.Operator == "" && s.Changed {
			add("name the operator with --operator")
		}
	}
	return strings.Join(parts, "; ")
}

func identify(s catalog.Standing) string {
	date := "undated"
	if s.ValidFrom != "" {
		date = "from " + string(s.ValidFrom)
	}
	return cmp.Or(s.Operator, "no operator") + ", " + date
}

// finish prints the summary, also of a run that err has cut short, and returns
// the error with which the program ends.
func (r *reporter) finish(err error) error {
	if r.bar != nil {
		_ = r.bar.Clear()
	}
	if len(r.changes) > 0 {
		fmt.Fprintln(r.out, webSummary(r.changes))
	}
	_, printErr := fmt.Fprintf(r.out, "%d stored, %d unchanged, %d skipped, %d failed\n",
		r.counts[pipeline.Stored], r.counts[pipeline.Unchanged], r.counts[pipeline.Skipped], r.counts[pipeline.Failed])
	if err == nil && r.counts[pipeline.Failed] > 0 {
		return cli.ErrReported
	}
	return cmp.Or(err, printErr)
}
