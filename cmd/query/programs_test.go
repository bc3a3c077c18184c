package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"navatlas/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// A person's own tariff file needs no extraction, so the figures here are fixed.
func TestProgramsQuoteReviewAndDiff(t *testing.T) {
	dir := t.TempDir()
	db, file := filepath.Join(dir, "catalog.db"), filepath.Join(dir, "ahorn.yaml")
	ingest := func(yaml string) {
		t.Helper()
		if err := os.WriteFile(file, []byte(yaml), 0o666); err != nil {
			t.Fatal(err)
		}
		if out := testenv.Run(t, "ingest", "--db", db, file); out.Status != 0 {
			t.Fatalf("%+v", out)
		}
	}
	expect := func(line string, status int, want string) {
		t.Helper()
		out := testenv.Run(t, "query", append([]string{"--db", db}, strings.Fields(line)...)...)
		if out.Status != status || !strings.Contains(out.Stdout+out.Stderr, want) {
			t.Errorf("query %s: got %+v, want status %d and %q", line, out, status, want)
		}
	}
	tariff, err := os.ReadFile("testdata/operators/ahorn.yaml")
	if err != nil {
		t.Fatal(err)
	}

	expect("operators", 1, "ingest")
	ingest(string(tariff))
	expect("compare --scenario block --as-of 31.12.2026", 0, "1,640.61")
	expect("compare --scenario block --as-of 01.01.2027", 0, "1,760.61")
	expect("compare --dwellings 1,5", 2, "--dwellings")
	expect("diff Ahorn", 0, "to: 1200.00 €")
	expect("review --as-of 2027-01-01", 0, "Collection: the price could not be read")

	ingest(strings.Replace(string(tariff), "status: unreadable", "role: base, item: standard, rate: 31.50", 1))
	expect("review --as-of 2027-01-01", 0, "Nothing needs review")
	expect("fees --as-of 2027-01-01 --format csv", 0, ",no,yes,collection,,priced,31.50,37.49,")
	expect("operators", 0, "(corrected)")
}
