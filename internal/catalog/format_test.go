package catalog

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"navatlas/internal/testenv"
)

var addFixture = flag.Bool("add-fixture", false, "write the current format's catalogue to testdata, if it is not there")

// fill puts something in every table that holds a user's work.
func fill(t *testing.T, w *Writer) {
	store(t, w, searched, wholeTariff(searched))
	file := store(t, w, "text", sheet("a.txt", "", "", "2"))
	_, _, err := w.Recognise(file, Given{"A GmbH", "2024-01-01"})
	must(0, err)
	importSheet(w, "a.yaml", "text", "5", true)
	importSheet(w, "b.yaml", "absent", "6", false)
	must(0, w.SetRegister([]Registered{{"SNB1", "A GmbH", "Bayern"}}))
}

func contents(t *testing.T, c *Catalog) string {
	hits, _, err := c.Search(t.Context(), Query{Text: "Zuschuss"})
	sha256 := Hash([]byte(searched))
	return asJSON([]any{must(c.Operators(t.Context(), Everything)), must(hits, err), must(c.Register(t.Context())),
		must(c.Document(t.Context(), sha256)), must(c.Original(t.Context(), sha256))})
}

func TestReleasedFormatsOpenWhole(t *testing.T) {
	if path := fmt.Sprintf("testdata/format-%d.db", schemaVersion()); *addFixture {
		if _, err := os.Stat(path); err != nil {
			w := must(Open(t.Context(), path))
			fill(t, w)
			must(0, w.Close())
		}
	}
	fresh := open(t)
	fill(t, fresh)
	for version := 1; version <= schemaVersion(); version++ {
		path := filepath.Join(t.TempDir(), "catalog.db")
		must(0, os.WriteFile(path, must(os.ReadFile(fmt.Sprintf("testdata/format-%d.db", version))), 0o644))
		w := must(Open(t.Context(), path))
		defer w.Close()
		if got, want := contents(t, w.Catalog), contents(t, fresh.Catalog); got != want {
			t.Errorf("format %d holds %s\nwant %s", version, got, want)
		}
		if schemaOf(w) != schemaOf(fresh) {
			t.Errorf("format %d does not migrate to today's schema; a released script must not change", version)
		}
		store(t, w, "more", sheet("c.txt", "C GmbH", "", "1"))
	}
}

func schemaOf(w *Writer) (schema string) {
	must(0, w.db.QueryRow("SELECT group_concat(sql, ';' ORDER BY name) FROM sqlite_schema").Scan(&schema))
	return schema
}

func TestDocumentedQueriesFindRows(t *testing.T) {
	w := open(t)
	fill(t, w)
	page := must(os.ReadFile(testenv.Root(t, "docs", "schema.md")))
	examples := regexp.MustCompile("(?s)```sql(.*?);").FindAllStringSubmatch(string(page), -1)
	if len(examples) == 0 {
		t.Fatal("no examples")
	}
	for _, example := range examples {
		var rows int
		if err := w.db.QueryRow("SELECT count(*) FROM (" + example[1] + ")").Scan(&rows); rows == 0 {
			t.Errorf("no rows from %s: %v", example[1], err)
		}
	}
}
