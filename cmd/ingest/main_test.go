package main

import (
	"bytes"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"navatlas/internal/catalog"
	"navatlas/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// A desk is a folder with a catalogue, in which the programs run.
type desk struct {
	testing.TB
	dir string
}

func newDesk(t testing.TB) desk { return desk{t, t.TempDir()} }

func (d desk) path(name string) string { return filepath.Join(d.dir, name) }

func (d desk) check(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

func (d desk) write(name, content string) {
	d.Helper()
	d.check(os.MkdirAll(filepath.Dir(d.path(name)), 0o755))
	d.check(os.WriteFile(d.path(name), []byte(content), 0o644))
}

func (d desk) read(name string) string {
	d.Helper()
	content, err := os.ReadFile(d.path(name))
	d.check(err)
	return string(content)
}

func (d desk) command(program string, args ...string) *exec.Cmd {
	cmd := testenv.Command(d, program, args...)
	cmd.Dir = d.dir
	return cmd
}

// run runs a command line, and requires its exit status and some of its output.
func (d desk) run(line []string, status int, says ...string) testenv.Output {
	d.Helper()
	out := testenv.Finish(d, d.command(line[0], line[1:]...))
	if out.Status != status || slices.ContainsFunc(says, func(s string) bool { return !strings.Contains(out.Stdout+out.Stderr, s) }) {
		d.Fatalf("%q: want status %d and %q, got status %d and\n%s%s", line, status, says, out.Status, out.Stdout, out.Stderr)
	}
	return out
}

// do is run for a command line without quoted arguments.
func (d desk) do(line string, status int, says ...string) testenv.Output {
	d.Helper()
	return d.run(strings.Fields(line), status, says...)
}

// sql returns the one value that a query finds in catalog.db.
func (d desk) sql(query string) (value string) {
	d.Helper()
	db, err := sql.Open("sqlite3", d.path("catalog.db"))
	d.check(err)
	defer db.Close()
	d.check(db.QueryRow(query).Scan(&value))
	return value
}

// contents returns all that a catalogue holds, in a form that can be compared.
func (d desk) contents(db string) string {
	d.Helper()
	c, err := catalog.OpenReadOnly(d.Context(), d.path(db))
	d.check(err)
	defer c.Close()
	var all bytes.Buffer
	encoder := json.NewEncoder(&all)
	operators, err := c.Operators(d.Context(), catalog.Everything)
	d.check(errors.Join(err, encoder.Encode(operators)))
	files, err := c.Originals(d.Context())
	d.check(err)
	for _, f := range files {
		doc, err := c.Document(d.Context(), f.SHA256)
		d.check(errors.Join(err, encoder.Encode(doc)))
	}
	return all.String()
}

func priceSheet(operator string, year int, dunning string) string {
	return fmt.Sprintf(`%s

Preisblatt zu den Ergänzenden Bedingungen zur Niederspannungsanschlussverordnung (NAV)

Gültig ab 01.01.%d

1. Netzanschluss

| Leistung | netto | brutto |
|---|---|---|
| Kabelanschluss bis 3 x 100 A, Grundbetrag | 1.200,00 € | 1.428,00 € |
| je Meter auf dem Kundengrundstück | 40,00 € | 47,60 € |

2. Zahlungsverzug

Für jede Mahnung werden %s € berechnet. Der Betrag unterliegt nicht der Umsatzsteuer.
`, operator, year, dunning)
}

// writeSheets fills a folder with the sheets of n operators.
func (d desk) writeSheets(folder string, n int) {
	for i := range n {
		town := fmt.Sprintf("%c%c%cfeld", 'A'+i%26, 'a'+i/26%26, 'a'+i/676%26)
		d.write(fmt.Sprintf("%s/%05d.txt", folder, i), priceSheet("Stadtwerke "+town+" GmbH", 2024, fmt.Sprintf("3,%02d", i%100)))
	}
}

const aach = "Stadtwerke Aach GmbH"

func TestEachFileHasItsOutcome(t *testing.T) {
	d := newDesk(t)
	d.write("in/a.txt", priceSheet(aach, 2024, "2,50"))
	d.write("in/deep/copy.txt", d.read("in/a.txt"))
	d.write("in/recipe.txt", "Man nehme drei Eier und rühre sie schaumig.")
	d.write("in/broken\x1b[2J.pdf", "%PDF-1.7\n")
	d.write("in/.hidden", "\x00\x01")
	d.check(os.Symlink("..", d.path("in/deep/circle")))

	out := d.do("ingest in missing.pdf", 1, aach+", from 2024-01-01; amounts: 3 used", "1 stored, 1 unchanged, 1 skipped, 2 failed")
	if !strings.Contains(out.Stderr, "missing.pdf: no such file") || !strings.Contains(out.Stderr, "broken\uFFFD[2J.pdf") {
		t.Errorf("standard error: %q", out.Stderr)
	}
	before := d.read("catalog.db")
	d.do("ingest .", 1, "0 stored, 2 unchanged, 1 skipped, 1 failed")
	if d.read("catalog.db") != before {
		t.Error("ingesting again changed the catalogue's file")
	}
	d.do("ingest in/recipe.txt", 0, "skipped")
	d.do("ingest catalog.db", 1, "the catalogue itself")
}

func TestCommandsThatCreateNothing(t *testing.T) {
	d := newDesk(t)
	d.write("a.txt", priceSheet(aach, 2024, "2,50"))
	d.do("ingest --print-text a.txt", 0, "Für jede Mahnung")
	d.do("ingest --print-text b.txt", 1, "b.txt")
	d.do("ingest --help", 0, "ingest --starter")
	d.do("ingest --version", 0, "ingest (navatlas)")
	d.do("ingest", 2, "--help")
	d.do("ingest --valid-from 31.02.2024 a.txt", 2, "--valid-from")
	d.do("ingest --operator= a.txt", 2, "--operator")
	d.do("ingest --remove --print-text a.txt", 2, "remove")
	d.do("ingest --reextract a.txt", 2, "--reextract")
	d.do("ingest --reextract", 1, "no catalogue")
	d.do("ingest --remove a.txt", 1, "no catalogue")
	d.do("query operators", 1, "ingest")
	d.do("ingest --db a.txt --starter", 1, "not a navatlas catalogue")
	if files, _ := os.ReadDir(d.dir); len(files) != 1 || d.read("a.txt") != priceSheet(aach, 2024, "2,50") {
		t.Errorf("the folder has changed: %v", files)
	}
}

func TestUpkeep(t *testing.T) {
	d := newDesk(t)
	d.write("a.txt", priceSheet("", 2024, "2,50"))
	d.do("ingest a.txt", 0, "no operator", "--operator")
	d.do("query operators", 0, "a.txt")
	d.run([]string{"ingest", "a.txt", "--operator", aach, "--valid-from", "1.7.2023"}, 0, aach+", from 2023-07-01", "1 stored")
	d.write("a.txt", priceSheet(aach, 2025, "3,50"))
	d.do("ingest a.txt", 0, "1 stored")

	before := d.contents("catalog.db")
	d.do("ingest --reextract", 0, "0 stored, 2 unchanged")
	if d.contents("catalog.db") != before {
		t.Error("extracting again changed the catalogue")
	}
	d.do("query fees --format json --as-of 2025-01-01", 0, `"3.50"`)
	d.do("ingest --remove a.txt", 0, "removed", "2025-01-01")
	d.do("query fees --format json --as-of 2025-01-01", 0, `"2.50"`)
	d.do("ingest --remove b.txt", 1, "b.txt: not in the catalogue")
}

func TestStarterLoadsAnywhere(t *testing.T) {
	d := newDesk(t)
	cmd := d.command("ingest", "--starter")
	cmd.Env = append(cmd.Env, "NAVATLAS_DB=starter.db")
	if out := testenv.Finish(t, cmd); out.Status != 0 || !strings.Contains(out.Stdout, " 0 skipped, 0 failed") {
		t.Fatalf("%+v", out)
	}
	d.do("ingest --starter --db starter.db", 0, "\n0 stored")
	d.do("query operators --db starter.db", 0, "fictitious")
}

func TestOrderDoesNotMatter(t *testing.T) {
	d := newDesk(t)
	files := []string{"1.txt", "2.txt", "3.txt", "3 (copy).txt"}
	d.write(files[0], priceSheet("Stadtwerke Muehlau GmbH", 2023, "2,00"))
	d.write(files[1], priceSheet("Stadtwerke Mühlau GmbH", 2024, "2,50"))
	d.write(files[2], priceSheet("Stadtwerke Mühlau Netz GmbH", 2024, "4,00"))
	d.write(files[3], d.read(files[2]))
	d.run(append([]string{"ingest", "--db", "once.db"}, files...), 0)
	for i, file := range files {
		d.run([]string{"ingest", "--db", "forward.db", file}, 0)
		d.run([]string{"ingest", "--db", "backward.db", files[len(files)-1-i]}, 0)
	}
	want := d.contents("once.db")
	if strings.Count(want, `"Key"`) != 2 || strings.Contains(want, "copy") {
		t.Errorf("want two operators, and no copy cited: %s", want)
	}
	for _, db := range []string{"forward.db", "backward.db"} {
		if got := d.contents(db); got != want {
			t.Errorf("%s differs: %s", db, got)
		}
	}
}
