package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"navatlas/model"
)

var updateGolden = flag.Bool("update", false, "rewrite the expected outputs in testdata/golden")

func TestOutputs(t *testing.T) {
	db := catalogueOf(t, fixtureTariffs(t, "*"))
	for name, line := range map[string]string{
		"operators.txt":      "operators --as-of 01.01.2021",
		"operators.json":     "operators --operator scan --format json",
		"versions.txt":       "versions ahornmuende",
		"compare.txt":        "compare --dwellings 6 --public-m 5 --private-m 10",
		"compare.md":         "compare --scenario business --as-of 2020-08-01 --format markdown",
		"compare.json":       "compare --scenario block --operator Birke --format json",
		"explain.txt":        "compare --scenario block --explain --option estate=new --set BKZsp=1 --set birke:BKZsp=80,5 --operator Ahorn --operator Birke",
		"explain.csv":        "compare --scenario block --explain --format csv",
		"sweep.csv":          "compare --scenario house --sweep dwellings=3:5 --bundesland HE --format csv",
		"requests.csv":       "compare --requests testdata/plots.csv --public-m 5 --format csv-de",
		"fees.txt":           "fees",
		"fees-explain.txt":   "fees --explain --operator Ahorn",
		"fees.csv":           "fees --set Monteurstunde=60 --operator Birke --format csv",
		"show.txt":           "show Ahorn Birke",
		"stats.txt":          "stats --scenario block",
		"search.txt":         "search leistung --limit 1",
		"review.txt":         "review",
		"diff-versions.txt":  "diff Ahorn",
		"diff-operators.csv": "diff Birke Muster --scenario house --format csv",
	} {
		t.Run(name, func(t *testing.T) {
			out, path := ask(t, db, strings.Fields(line)...), filepath.Join("testdata", "golden", name)
			if out.Status != 0 {
				t.Fatalf("query %s: %+v", line, out)
			}
			if *updateGolden {
				if err := os.WriteFile(path, []byte(out.Stdout), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			if want, _ := os.ReadFile(path); out.Stdout != string(want) {
				t.Errorf("query %s: got\n%s\nwant\n%s", line, out.Stdout, want)
			}
		})
	}
}

func TestWrongUsageNamesItsCause(t *testing.T) {
	db := catalogueOf(t, fixtureTariffs(t, "*"))
	for line, want := range map[string]string{
		"compare --dwellings -1":                  "--dwellings: -1 is negative",
		"compare --dwellings=":                    `"--dwellings" flag: the value is empty`,
		"compare --format yaml":                   "--format: ",
		"compare --as-of gestern":                 "--as-of: ",
		"compare --operator Eiche":                `--operator: no operator's name contains "Eiche"`,
		"compare --bundesland Tirol":              "--bundesland: ",
		"compare --bundesland BY":                 "--bundesland: none of the operators",
		"compare --set BKZps=1":                   `--set: no tariff here lacks a figure "BKZps"`,
		"compare --set Eiche:BKZsp=1":             "--set: no operator's name",
		"compare --option estat=new":              "they have: estate",
		"compare --option estate=big":             "choose from old, new",
		"compare --option Birke:estate=new":       "--option: there is no option",
		"compare --output " + db:                  "--output: ",
		"compare Ahorn":                           "Ahorn",
		"stats --scenario house --scenario block": "--scenario: only one",
		"fees --dwellings 1":                      "--dwellings",
		"show":                                    "name an operator",
		"search ...":                              "give a word",
		"diff Birke":                              "has no earlier version",
		"diff GmbH":                               "matches several operators",
		"diff Ahorn --from 2019-12-31":            "--from: Netze Ahornmünde GmbH & Co. KG has no version in force",
	} {
		if out := ask(t, db, strings.Fields(line)...); out.Status != 2 || out.Stdout != "" || !strings.Contains(out.Stderr, want) {
			t.Errorf("query %s: got %+v, want status 2 and %q", line, out, want)
		}
	}
}

func TestMissingCatalogueIsNotCreated(t *testing.T) {
	dir := t.TempDir()
	out := ask(t, filepath.Join(dir, "catalog.db"), "operators", "--output", filepath.Join(dir, "out.csv"))
	if left, _ := os.ReadDir(dir); out.Status != 1 || !strings.Contains(out.Stderr, "ingest") || len(left) > 0 {
		t.Errorf("got %+v, and the files %v", out, left)
	}
}

func TestCSVSaysWhoIsNotYetInForce(t *testing.T) {
	out := ask(t, catalogueOf(t, fixtureTariffs(t, "muster")), "fees", "--as-of", "2023-12-31", "--format", "csv")
	if strings.Contains(out.Stdout, "Musterstadt") || !strings.Contains(out.Stderr, "(fictitious) is not in force until 2024-01-01") {
		t.Errorf("got %+v", out)
	}
}

var everyQuestion = []string{"operators", "versions", "compare --scenario block", "compare --scenario house --scenario block",
	"fees", "show Ahorn", "stats --scenario house", "search Pauschale", "review", "diff Ahorn"}

func TestEveryQuestionInEveryFormat(t *testing.T) {
	const hostile = "=cmd|' /C calc'!A0 <script>\x1b[2J\u202e Ahorn GmbH"
	tariffs := fixtureTariffs(t, "ahorn")
	for _, tariff := range tariffs {
		tariff.Operator, tariff.Sources[0].Fictitious = hostile, true
	}
	db := catalogueOf(t, tariffs)
	for _, line := range everyQuestion {
		for _, format := range []string{"table", "json", "csv", "csv-de", "markdown"} {
			out := ask(t, db, append(strings.Fields(line), "--format", format)...)
			switch text := out.Stdout; {
			case out.Status != 0 || !strings.Contains(text, "fictitious"):
				t.Errorf("%s as %s does not mark the sample: %+v", line, format, out)
			case strings.ContainsAny(text, "\x1b\u202e"),
				format == "markdown" && strings.Contains(text, "<script>"),
				strings.HasPrefix(format, "csv") && strings.Count(text, "=cmd") != strings.Count(text, "'=cmd"),
				format == "json" && !json.Valid([]byte(text)):
				t.Errorf("%s as %s is not harmless:\n%q", line, format, text)
			}
		}
		path := filepath.Join(t.TempDir(), "result.xlsx")
		out := ask(t, db, append(strings.Fields(line), "--output", path)...)
		book, err := excelize.OpenFile(path)
		if err != nil {
			t.Fatalf("%s: %v, %+v", line, err, out)
		}
		if rows, _ := book.GetRows(book.GetSheetName(0)); len(rows) < 2 {
			t.Errorf("%s: the workbook has the rows %q", line, rows)
		}
	}
}

func manyOperators(t testing.TB, n int) string {
	var tariffs []*model.Tariff
	for i := range n {
		tariff := fixtureTariffs(t, []string{"ahorn", "birke"}[i%2])[0]
		tariff.Operator = fmt.Sprintf("Elektrizitätsgenossenschaft %s Nummer %d eG", strings.Repeat("Ober", i%20)+"dorf", i)
		tariff.Sources[0].Name = fmt.Sprintf("preisblatt-%d.txt", i)
		tariff.Charges[1].Rate = model.Int(int64(i) * 1000)
		tariffs = append(tariffs, tariff)
	}
	return catalogueOf(t, tariffs)
}

func TestTablesAndHelpFitTheTerminal(t *testing.T) {
	db := manyOperators(t, 120)
	for _, line := range append([]string{"--help", "compare --help", "compare --explain --scenario business"}, everyQuestion...) {
		out := ask(t, db, strings.Fields(strings.Replace(line, "Ahorn", "--operator 118 --operator 119", 1))...)
		for row := range strings.SplitSeq(out.Stdout, "\n") {
			if out.Status != 0 || utf8.RuneCountInString(row) > 100 {
				t.Fatalf("query %s: %s%q", line, out.Stderr, row)
			}
		}
	}
	if out := ask(t, db, "compare", "--scenario", "block"); strings.Count(out.Stdout, "3 kW × BKZsp") != 1 {
		t.Errorf("the formula should stand once:\n%s", out.Stdout)
	}
}

func TestCompletionOffersOperators(t *testing.T) {
	db := catalogueOf(t, fixtureTariffs(t, "muster"))
	root := newRoot("2026-06-15")
	var out strings.Builder
	root.SetOut(&out)
	root.SetErr(&out)
	root.SetArgs([]string{"__complete", "--db", db, "show", ""})
	if err := root.Execute(); err != nil || !strings.HasPrefix(out.String(), "Stadtwerke Musterstadt GmbH\n") {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func BenchmarkCompare(b *testing.B) {
	db := manyOperators(b, 1000)
	for _, format := range []string{"table", "json", "csv"} {
		b.Run(format, func(b *testing.B) {
			for b.Loop() {
				if out := ask(b, db, "compare", "--scenario", "block", "--format", format); out.Status != 0 {
					b.Fatal(out.Stderr)
				}
			}
		})
	}
}
