package corpus

import (
	"encoding/json"
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"navatlas/internal/testenv"
)

var update = flag.Bool("update", false, "rewrite the tariff files in operators/")

func TestMain(m *testing.M) { testenv.Main(m) }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// ingest stores files in a new catalogue, and returns a function that queries it.
func ingest(t *testing.T, paths ...string) (query func(args ...string) []byte) {
	db := filepath.Join(t.TempDir(), "catalog.db")
	run := func(program string, args []string) []byte {
		t.Helper()
		out := testenv.Run(t, program, append(args, "--db", db)...)
		if out.Status != 0 {
			t.Fatalf("%s %q: %+v", program, args, out)
		}
		return []byte(out.Stdout)
	}
	run("ingest", paths)
	return func(args ...string) []byte { return run("query", args) }
}

func contents(t *testing.T, folder string) map[string]string {
	paths, err := filepath.Glob(filepath.Join(folder, "*"))
	check(t, err)
	files := map[string]string{}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		check(t, err)
		files[filepath.Base(path)] = string(content)
	}
	return files
}

func TestOperatorsAreCurrent(t *testing.T) {
	documents, err := filepath.Glob(filepath.Join(testenv.Shared(t, "cases", "published"), "*"))
	check(t, err)
	query := ingest(t, slices.DeleteFunc(documents, func(path string) bool { return filepath.Ext(path) == ".json" })...)
	var list struct {
		Operators []struct{ Operator, Key string }
	}
	check(t, json.Unmarshal(query("operators", "--format", "json"), &list))
	exported := t.TempDir()
	export := []string{"export", exported}
	for _, o := range list.Operators {
		if o.Operator != "" {
			export = append(export, "--operator", "@"+o.Key)
		}
	}
	query(export...)

	if *update {
		check(t, os.RemoveAll("operators"))
		check(t, os.CopyFS("operators", os.DirFS(exported)))
	}
	if want := contents(t, exported); len(want) == 0 || !maps.Equal(contents(t, "operators"), want) {
		t.Error("corpus/operators is not what query export writes today: run make starter, and read the changes")
	}
}

func TestSamplesArePricedAndMarked(t *testing.T) {
	want := map[string]string{
		"Stadtwerke Musterhausen GmbH": "1780.00", // 3 kW × 60 + 1200 + 10 m × 40
		"Gemeindewerke Fabelheim GmbH": "2165.00", // 405 for 63 A + 1450 + 5 m × 62
		"Exempelau Netz GmbH":          "1690.00", // 3 dwellings × 120 + 980 + 10 m × 35
	}
	var result struct {
		Quotes []struct {
			Operator   string
			Fictitious bool
			Total      struct{ Net string }
		}
	}
	check(t, json.Unmarshal(ingest(t, "samples")("compare", "--scenario", "block", "--as-of", "2026-01-01", "--format", "json"), &result))
	got := map[string]string{}
	for _, q := range result.Quotes {
		if got[q.Operator] = q.Total.Net; !q.Fictitious {
			t.Errorf("%s is not marked as fictitious", q.Operator)
		}
	}
	if !maps.Equal(got, want) {
		t.Errorf("totals are %v, want %v", got, want)
	}
}
