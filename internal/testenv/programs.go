package testenv

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

// built holds the programs that this test binary has built.
var built struct {
	sync.Mutex
	dir   string
	paths map[string]string
}

// Main runs a package's tests and then removes the programs that they built.
// A package that uses Command or Run calls it from TestMain.
func Main(m *testing.M) {
	status := m.Run()
	if built.dir != "" {
		os.RemoveAll(built.dir)
	}
	os.Exit(status)
}

// Command returns a command that runs "ingest" or "query", which it builds on
// first use. The process does not outlive the test.
func Command(t testing.TB, program string, args ...string) *exec.Cmd {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), build(t, program), args...)
	cmd.Env = append(os.Environ(), "NAVATLAS_DB=")
	return cmd
}

// Output is what a program left behind.
type Output struct {
	Stdout, Stderr string
	Status         int
}

// Run runs "ingest" or "query" to its end.
func Run(t testing.TB, program string, args ...string) Output {
	t.Helper()
	return Finish(t, Command(t, program, args...))
}

// Finish runs a prepared command to its end.
func Finish(t testing.TB, cmd *exec.Cmd) Output {
	t.Helper()
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	var exit *exec.ExitError
	if err := cmd.Run(); err != nil && !errors.As(err, &exit) {
		t.Fatal(err)
	}
	return Output{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

func build(t testing.TB, program string) string {
	t.Helper()
	built.Lock()
	defer built.Unlock()
	if path, ok := built.paths[program]; ok {
		return path
	}
	if built.dir == "" {
		dir, err := os.MkdirTemp("", "navatlas-programs-")
		if err != nil {
			t.Fatal(err)
		}
		built.dir, built.paths = dir, map[string]string{}
	}
	cmd := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", built.dir, "./cmd/"+program)
	cmd.Dir = Root(t)
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("building %s: %v\n%s", program, err, out)
	}
	built.paths[program] = filepath.Join(built.dir, program)
	return built.paths[program]
}
