// Package cli holds what the two programs share: the --db and --version flags,
// the exit statuses, stopping on a signal, and text that is safe on a terminal.
//
// A program builds its cobra command and hands it to [Main]. An error from a
// command's RunE ends the program with status 1. A [UsageError], and anything
// that cobra rejects before RunE starts, ends it with status 2.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
)

// The exit statuses.
const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

// A UsageError says that the command line makes no sense.
type UsageError struct{ Err error }

func (e *UsageError) Error() string { return e.Err.Error() }
func (e *UsageError) Unwrap() error { return e.Err }

// Usagef returns a UsageError, formatted as by fmt.Errorf.
func Usagef(format string, args ...any) error {
	return &UsageError{fmt.Errorf(format, args...)}
}

// ErrReported ends a program with status 1 and no message, for a command that
// has already said what failed.
var ErrReported = errors.New("failure already reported")

// DBFlag gives the command and its subcommands the --db flag.
func DBFlag(root *cobra.Command) *string {
	return root.PersistentFlags().String("db", cmp.Or(os.Getenv("NAVATLAS_DB"), "catalog.db"),
		"the catalogue `FILE`; $NAVATLAS_DB sets the default")
}

// Main runs the command and exits. The first interrupt cancels the command's
// context, and a second one ends the program at once.
func Main(root *cobra.Command) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	os.Exit(Run(ctx, root))
}

// Run runs the command, reports its error, and returns the exit status.
func Run(ctx context.Context, root *cobra.Command) int {
	root.SilenceErrors, root.SilenceUsage = true, true
	root.Version = Version()
	root.SetVersionTemplate("{{.Name}} (navatlas) {{.Version}}\n")
	started := false
	noteStart(root, &started)

	cmd, err := root.ExecuteContextC(ctx)
	var usage *UsageError
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, ErrReported):
	case errors.Is(err, context.Canceled):
		root.PrintErrf("%s: interrupted\n", root.Name())
	case errors.As(err, &usage) || !started:
		root.PrintErrf("%s: %s\nRun '%s --help' for usage.\n", root.Name(), Text(err.Error()), cmd.CommandPath())
		return exitUsage
	default:
		root.PrintErrf("%s: %s\n", root.Name(), Text(err.Error()))
	}
	return exitFailed
}

// noteStart tells a command's own errors from cobra's, which have no type.
func noteStart(cmd *cobra.Command, started *bool) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			*started = true
			return run(cmd, args)
		}
	}
	for _, sub := range cmd.Commands() {
		noteStart(sub, started)
	}
}
