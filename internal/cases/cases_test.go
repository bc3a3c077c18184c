// Package cases holds the test that runs every case with known answers through
// the real commands. docs/accuracy.md describes the cases.
package cases

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"navatlas/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// A testCase is one entry of an expected.json. A missing key asserts nothing.
type testCase struct {
	Name         string
	Files        []string
	Operator     json.RawMessage // null if the documents name none
	OperatorAlso []string        `json:"operator_also"`
	ValidFrom    string          `json:"valid_from"`
	Quotes       []struct {
		Args            []string
		BKZ, Connection string
	}
	Fees     map[string]string
	FeeArgs  []string `json:"fee_args"`
	Findings *[]string
}

// scoredChecks are the checks whose findings a case lists in full.
var scoredChecks = []string{
	"bkz-share", "bkz-allowance", "payment-term", "interruption-notice", "refund-period", "net-gross", "dead-reference",
}

func TestModelWrittenCases(t *testing.T) {
	lists, err := filepath.Glob(testenv.Root(t, "testdata", "*", "*", "expected.json"))
	if err != nil || len(lists) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, list := range lists {
		t.Run(filepath.Base(filepath.Dir(list)), func(t *testing.T) { runFolder(t, filepath.Dir(list)) })
	}
}

func TestPublishedDocuments(t *testing.T) { runFolder(t, testenv.Shared(t, "cases", "published")) }

func runFolder(t *testing.T, folder string) {
	var cases []testCase
	if err := json.Unmarshal(readFile(t, filepath.Join(folder, "expected.json")), &cases); err != nil {
		t.Fatal(err)
	}
	known := strings.Split(string(readFile(t, testenv.Root(t, "testdata", "known-misses.txt"))), "\n")
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			r := &run{T: t, db: filepath.Join(t.TempDir(), "catalog.db")}
			if stored := r.ingest(folder, c.Files); stored {
				r.checkIdentity(c)
				r.checkPrices(c)
				r.checkFindings(c)
			} else {
				r.missed = append(r.missed, "every document, as skipped")
			}
			// A wrong answer always fails. A missing one is allowed only where it is on record.
			listed := slices.Contains(known, filepath.Base(folder)+"/"+c.Name)
			if len(r.missed) > 0 && !listed {
				t.Errorf("missed %s", strings.Join(r.missed, "; "))
			}
			if len(r.missed) == 0 && listed && !r.scanned {
				t.Error("nothing is missed any more: take the case off known-misses.txt")
			}
		})
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// A run is one case with a catalogue of its own.
type run struct {
	*testing.T
	db      string
	scanned bool // what is read then depends on Tesseract's version
	missed  []string
}

func (r *run) ingest(folder string, files []string) (stored bool) {
	args := []string{"--db", r.db}
	for _, name := range files {
		path := filepath.Join(folder, name)
		data := string(readFile(r.T, path))
		r.scanned = r.scanned || strings.HasPrefix(data, "%PDF") && !strings.Contains(data, "/Font") && !strings.Contains(data, "/ObjStm")
		args = append(args, path)
	}
	out := testenv.Run(r.T, "ingest", args...)
	if _, err := exec.LookPath("tesseract"); out.Status != 0 && err != nil {
		testenv.Program(r.T, "tesseract")
	}
	if out.Status != 0 {
		r.Fatalf("ingest: %s", out.Stderr)
	}
	return !strings.Contains("\n"+out.Stdout+"\n"+out.Stderr, "\n0 stored")
}

func query[T any](r *run, args ...string) (answer T) {
	r.Helper()
	out := testenv.Run(r.T, "query", append(slices.Clone(args), "--db", r.db, "--format", "json", "--as-of", "2026-12-01")...)
	if err := json.Unmarshal([]byte(out.Stdout), &answer); err != nil {
		r.Fatalf("query %v: %v\n%s", args, err, out.Stderr)
	}
	return answer
}

func only[T any](r *run, operators []T) T {
	r.Helper()
	if len(operators) != 1 {
		r.Fatalf("%d operators, want 1", len(operators))
	}
	return operators[0]
}

func (r *run) checkIdentity(c testCase) {
	if c.Operator == nil && c.ValidFrom == "" {
		return
	}
	got := only(r, query[struct {
		Operators []struct {
			Operator  string
			ValidFrom string `json:"valid_from"`
		}
	}](r, "operators").Operators)
	var want string
	if err := json.Unmarshal(c.Operator, &want); err == nil && got.Operator != want && !slices.Contains(c.OperatorAlso, got.Operator) {
		if r.scanned && strings.HasPrefix(want, got.Operator) {
			r.missed = append(r.missed, "the end of the operator's name")
		} else {
			r.Errorf("operator %q, want %q", got.Operator, want)
		}
	}
	switch {
	case c.ValidFrom == "" || got.ValidFrom == c.ValidFrom:
	case got.ValidFrom == "":
		r.missed = append(r.missed, "the date")
	default:
		r.Errorf("valid from %q, want %q", got.ValidFrom, c.ValidFrom)
	}
}

type price struct{ Status, Net string }

func (r *run) checkPrices(c testCase) {
	for _, want := range c.Quotes {
		got := only(r, query[struct {
			Quotes []struct{ BKZ, Connection price }
		}](r, append([]string{"compare"}, want.Args...)...).Quotes)
		r.checkPrice(fmt.Sprint("bkz ", want.Args), got.BKZ, want.BKZ)
		r.checkPrice(fmt.Sprint("connection ", want.Args), got.Connection, want.Connection)
	}
	if len(c.Fees) == 0 {
		return
	}
	got := only(r, query[struct {
		Operators []struct{ Fees map[string]price }
	}](r, append([]string{"fees"}, c.FeeArgs...)...).Operators)
	for kind, want := range c.Fees {
		r.checkPrice(kind, got.Fees[kind], want)
	}
}

func (r *run) checkPrice(what string, got price, want string) {
	switch {
	case want == "" || got.Net == want || got.Net == "" && want == "unpriced":
	case got.Net == "":
		r.missed = append(r.missed, fmt.Sprintf("%s: %s, want %s", what, got.Status, want))
	default:
		r.Errorf("%s: %s, want %s", what, got.Net, want)
	}
}

func (r *run) checkFindings(c testCase) {
	if c.Findings == nil {
		return
	}
	var found []string
	for _, f := range query[struct {
		Findings []struct{ Check, Verdict, Message string }
	}](r, "audit").Findings {
		if !slices.Contains(scoredChecks, f.Check) || f.Verdict != "conflict" && f.Verdict != "defect" {
			continue
		}
		if found = append(found, f.Check); !slices.Contains(*c.Findings, f.Check) {
			r.Errorf("false alarm of %s: %s", f.Check, f.Message)
		}
	}
	for _, check := range *c.Findings {
		if !slices.Contains(found, check) {
			r.missed = append(r.missed, "finding "+check)
		}
	}
}
