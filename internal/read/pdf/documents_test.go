package pdf

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"navatlas/internal/testenv"
)

var update = flag.Bool("update", false, "rewrite the expected grids")

// textPDFs returns the files in the folders that have a text layer.
func textPDFs(t testing.TB, folders ...string) (paths []string) {
	for _, folder := range folders {
		all, _ := filepath.Glob(filepath.Join(folder, "*.pdf"))
		for _, path := range all {
			pages, _, err := readText(t.Context(), readFile(t, path))
			if err != nil {
				t.Fatalf("%s: %v", path, err)
			}
			if !slices.ContainsFunc(pages, (*page).lacksText) {
				paths = append(paths, path)
			}
		}
	}
	if len(paths) == 0 {
		t.Fatalf("no PDFs in %s", folders)
	}
	return paths
}

func wordsIn(text string) []string {
	return strings.FieldsFunc(norm.NFKC.String(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func TestFindsTheWordsThatPdftotextFinds(t *testing.T) {
	pdftotext := testenv.Program(t, "pdftotext")
	for _, path := range textPDFs(t, testenv.Shared(t, "documents", "other"), testenv.Shared(t, "cases", "published")) {
		ours := map[string]int{}
		for _, w := range wordsIn(read(t, readFile(t, path)).Source) {
			ours[w]++
		}
		// With -layout it leaves hyphens at line ends, as this reader does.
		theirs, found := wordsIn(string(run(t, pdftotext, "-layout", path, "-"))), 0
		for _, w := range theirs {
			if ours[w]--; ours[w] >= 0 {
				found++
			}
		}
		share := 100 * float64(found) / float64(len(theirs))
		if t.Logf("%5.1f %% %s", share, filepath.Base(path)); share < 97 {
			t.Errorf("%s: fewer than 97 %% of the words", filepath.Base(path))
		}
	}
}

// The expected grids were compared with the rendered pages by a model.
func TestGridsOfTheCases(t *testing.T) {
	var got []string
	for _, path := range textPDFs(t, testenv.Root(t, "testdata", "cases", "full")) {
		if rows := grids(read(t, readFile(t, path))); len(rows) > 0 {
			got = append(append(got, "=== "+filepath.Base(path)), rows...)
		}
	}
	golden := filepath.Join("testdata", "grids.txt")
	if *update {
		if err := os.WriteFile(golden, []byte(strings.Join(got, "\n")+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if want := strings.Split(strings.TrimSuffix(string(readFile(t, golden)), "\n"), "\n"); !slices.Equal(got, want) {
		t.Errorf("the grids differ from %s:\n%s", golden, difference(got, want))
	}
}

func BenchmarkTextPDFs(b *testing.B) {
	var files [][]byte
	for _, path := range textPDFs(b, testenv.Shared(b, "documents", "other"), testenv.Shared(b, "cases", "published"), testenv.Shared(b, "cases", "full")) {
		files = append(files, readFile(b, path))
	}
	for b.Loop() {
		for _, data := range files {
			if _, err := Read(b.Context(), "", data); err != nil {
				b.Fatal(err)
			}
		}
	}
}

func BenchmarkScan(b *testing.B) {
	testenv.Program(b, "tesseract")
	data := readFile(b, testenv.Root(b, "testdata", "cases", "full", "b08-wustrehna.pdf"))
	for b.Loop() {
		if _, err := Read(b.Context(), "", data); err != nil {
			b.Fatal(err)
		}
	}
}
