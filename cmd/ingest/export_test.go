package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"navatlas/internal/testenv"
)

func TestCorrectAndKeepOverTheYears(t *testing.T) {
	const (
		file  = "tariffs/stadtwerke-aach-gmbh_2024-01-01.yaml"
		quote = "query compare --dwellings 1 --public-m 0 --private-m 10 --format json --as-of "
	)
	d := newDesk(t)
	sheet := func(year int, prices string) string {
		return regexp.MustCompile(`1\.200,00 €.*\n.*je Meter.*`).ReplaceAllString(priceSheet(aach, year, "2,50"), prices+" |")
	}
	d.write("2024.txt", sheet(2024, "1.2#0,0O € | 1.4?8,00 €"))
	d.do("ingest 2024.txt", 0)
	d.do(quote+"2024-06-01", 0, `"unreadable"`)
	d.do("query review", 0, "Kabelanschluss")

	d.do("query export tariffs", 0, file, "written")
	exported := d.read(file)
	if strings.Contains(exported, "Kabelanschluss") {
		t.Errorf("the document's words were exported:\n%s", exported)
	}
	d.write(file, strings.Replace(exported, "status: unreadable", "rate: 1.200,00", 1))
	d.do("ingest "+file, 1, ".yaml:", "write 1200.00")
	d.write(file, strings.Replace(exported, "status: unreadable", "rate: 1200.00", 1))
	d.do("query export tariffs", 1, "holds edits", "--force")
	d.do("ingest tariffs", 0, "is corrected by")
	d.do("query export tariffs", 0, "unchanged")
	d.do("ingest --reextract", 0)

	d.write("2025.txt", sheet(2025, "1.300,00 € | 1.547,00 €"))
	d.do("ingest 2024.txt 2025.txt", 0, "1 stored, 1 unchanged")
	d.do("query diff Aach", 0, "1,200.00", "1,300.00")
	d.do(quote+"2024-06-01", 0, `"1200.00"`, `"corrected": true`)
	d.do(quote+"2025-06-01", 0, `"1300.00"`, `"corrected": false`)

	// A correction that is passed on is still marked as one.
	d.do("query export shared --as-of 2024-06-01", 0)
	d.do("ingest --db theirs.db shared", 0, "1 stored, 0 unchanged")
	d.do(quote+"2025-06-01 --db theirs.db", 0, `"1200.00"`, `"corrected": true`)
}

func TestExportAndImportChangeNoResult(t *testing.T) {
	t.Run("model-written", func(t *testing.T) { roundTrip(t, testenv.Root(t, "testdata", "cases", "*")) })
	t.Run("published", func(t *testing.T) { roundTrip(t, testenv.Shared(t, "cases", "published")) })
}

func roundTrip(t *testing.T, folders string) {
	d := newDesk(t)
	documents, _ := filepath.Glob(filepath.Join(folders, "*"))
	ingest := d.command("ingest", slices.DeleteFunc(documents, func(path string) bool { return filepath.Ext(path) == ".json" })...)
	// Without Tesseract the scans drop out. They are slow, and give tariffs like any other.
	ingest.Env = append(ingest.Env, "PATH=")
	for failure := range strings.Lines(testenv.Finish(t, ingest).Stderr) {
		if !strings.Contains(failure, "Tesseract") {
			t.Fatal(failure)
		}
	}
	d.do("query export first", 0)
	d.do("ingest first", 0, "\n0 stored")
	d.do("ingest --db copy.db first", 0)

	for _, question := range []string{
		"compare --scenario house --scenario block --scenario business",
		"compare --dwellings 12 --other-kw 20 --public-m 8 --private-m 31.5 --paved-m 6 --own-trench-m 10 --joint",
		"compare --power-kw 45 --line overhead --public-m 25 --private-m 10 --network-built 1975-01-01 --frontage-m 22",
		"fees", "audit --all", "versions",
	} {
		result := func(db string) []string {
			out := d.do("query "+question+" --format json --db "+db, 0).Stdout
			return strings.Split(withoutSentences(out), "\n")
		}
		got, want := result("copy.db"), result("catalog.db")
		for i := range want {
			if i >= len(got) || got[i] != want[i] {
				t.Fatalf("query %s differs at line %d, after\n%s", question, i+1, strings.Join(want[max(0, i-20):i+1], "\n"))
			}
		}
	}

	// What passes unedited must also pass the stricter checks for an edited file.
	files, err := os.ReadDir(d.path("first"))
	if d.check(err); len(files) < 5 {
		t.Fatalf("only %d files were exported", len(files))
	}
	checksum := regexp.MustCompile(`checksum: .*`)
	for _, f := range files {
		d.write("edited/"+f.Name(), checksum.ReplaceAllString(d.read("first/"+f.Name()), "checksum: edited"))
	}
	d.do("ingest --db edited.db edited", 0)
}

// withoutSentences reduces each list of evidence in a JSON result to its places.
// Two passages on one line are then one.
func withoutSentences(result string) string {
	place := regexp.MustCompile(`(?s)"document":.*?"text":`)
	return regexp.MustCompile(`(?s)"evidence": \[\n.*?\n *\]`).ReplaceAllStringFunc(result, func(list string) string {
		return strings.Join(slices.Compact(slices.Sorted(slices.Values(place.FindAllString(list, -1)))), "\n")
	})
}
