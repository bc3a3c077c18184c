package cli

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestExitStatus(t *testing.T) {
	for _, c := range []struct {
		args   string
		err    error
		status int
		says   string
	}{
		{"sub", nil, 0, ""},
		{"--version", nil, 0, "tool (navatlas) "},
		{"sub", errors.New("it \x1b[2Jbroke"), 1, "tool: it \uFFFD[2Jbroke"},
		{"sub", ErrReported, 1, ""},
		{"sub", context.Canceled, 1, "interrupted"},
		{"sub", Usagef("--n is odd"), 2, "Run 'tool sub --help'"},
		{"sub --nonsense", nil, 2, "--nonsense"},
		{"sub extra", nil, 2, "extra"},
		{"nonsense", nil, 2, "unknown command"},
	} {
		root := &cobra.Command{Use: "tool"}
		root.AddCommand(&cobra.Command{Use: "sub", Args: cobra.NoArgs, RunE: func(*cobra.Command, []string) error { return c.err }})
		var out strings.Builder
		root.SetOut(&out)
		root.SetErr(&out)
		root.SetArgs(strings.Fields(c.args))
		status := Run(t.Context(), root)
		if status != c.status || !strings.Contains(out.String(), c.says) || c.says == "" && out.Len() > 0 {
			t.Errorf("%s with %v: status %d and %q, want %d and %q", c.args, c.err, status, out.String(), c.status, c.says)
		}
	}
}

func TestTerminalText(t *testing.T) {
	const hostile = "a\x1b]0;x\a\u009b\u202e\r\n\tb"
	if got, want := Text(hostile), "a\uFFFD]0;x\uFFFD\uFFFD\uFFFD\n\tb"; got != want {
		t.Errorf("Text: %q, want %q", got, want)
	}
	if got, want := Line(" Süd\r\n  Netz "), "Süd Netz"; got != want {
		t.Errorf("Line: %q, want %q", got, want)
	}
}
