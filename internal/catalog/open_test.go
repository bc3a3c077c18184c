package catalog

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

func runSQL(path, statements string) {
	db := connect(path, "mode=rwc")
	defer db.Close()
	must(db.Exec(statements))
}

func filesBeside(path string) int { return len(must(os.ReadDir(filepath.Dir(path)))) }

func TestStrangeFilesAreLeftUntouched(t *testing.T) {
	for name, c := range map[string]struct {
		make func(path string)
		says string
	}{
		"text":     {func(p string) { must(0, os.WriteFile(p, []byte("notes"), 0o644)) }, "not a navatlas catalogue"},
		"database": {func(p string) { runSQL(p, "PRAGMA journal_mode = WAL; CREATE TABLE t (x)") }, "not a navatlas catalogue"},
		"newer": {func(p string) {
			must(Open(t.Context(), p)).Close()
			runSQL(p, "PRAGMA user_version = 99")
		}, "newer release"},
		"cut short": {func(p string) {
			must(Open(t.Context(), p)).Close()
			must(0, os.Truncate(p, 6000))
		}, "damaged"},
	} {
		path := filepath.Join(t.TempDir(), "catalog.db")
		c.make(path)
		before := must(os.ReadFile(path))
		_, writeErr := Open(t.Context(), path)
		_, readErr := OpenReadOnly(t.Context(), path)
		for _, err := range []error{writeErr, readErr} {
			if err == nil || !strings.Contains(err.Error(), c.says) || !strings.Contains(err.Error(), path) {
				t.Errorf("%s: %v", name, err)
			}
		}
		if !bytes.Equal(before, must(os.ReadFile(path))) || filesBeside(path) != 1 {
			t.Errorf("%s: the file or its folder changed", name)
		}
	}
}

func TestReaderCreatesNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a #1?%20.db")
	if _, err := OpenReadOnly(t.Context(), path); err == nil || !strings.Contains(err.Error(), "ingest") || filesBeside(path) != 0 {
		t.Fatalf("no catalogue: %v", err)
	}
	w := must(Open(t.Context(), path))
	store(t, w, "text", sheet("a.txt", "A GmbH", "", "1"))
	w.Close()
	c := must(OpenReadOnly(t.Context(), path))
	defer c.Close()
	if len(must(c.Operators(t.Context(), Everything))) != 1 || filesBeside(path) != 1 {
		t.Errorf("%d files after reading", filesBeside(path))
	}
}

func TestReaderSeesLaterWrites(t *testing.T) {
	w := open(t)
	c := must(OpenReadOnly(t.Context(), w.path))
	defer c.Close()
	before := must(c.Revision(t.Context()))
	if must(c.Revision(t.Context())) != before {
		t.Error("the revision changed by itself")
	}
	store(t, w, "text", sheet("a.txt", "A GmbH", "", "1"))
	if must(c.Revision(t.Context())) == before || len(must(c.Operators(t.Context(), Detail{}))) != 1 {
		t.Error("the write does not show")
	}
}

func TestWritersComeAndGo(t *testing.T) {
	path := filepath.Join(t.TempDir(), "catalog.db")
	var writers sync.WaitGroup
	for _, name := range []string{"A", "B", "C", "D"} {
		writers.Go(func() {
			for _, text := range []string{"1", "2", "3"} {
				w := must(Open(t.Context(), path))
				store(t, w, name+text, sheet(text, name+" GmbH", "", "1"))
				must(0, w.Close())
			}
		})
	}
	writers.Wait()
	c := must(OpenReadOnly(t.Context(), path))
	defer c.Close()
	if files := must(c.Originals(t.Context())); len(files) != 12 {
		t.Errorf("%d documents, want 12", len(files))
	}
}
