package catalog

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"navatlas/model"
)

// listing sums up each document as "operator date origin-mark rate".
func listing(t *testing.T, w *Writer) string {
	t.Helper()
	var lines []string
	for _, o := range must(w.Operators(t.Context(), Detail{})) {
		line := o.Label() + o.MaStR + ":"
		for _, d := range o.Documents {
			line += fmt.Sprintf(" %.4s=%s", d.ValidFrom, d.Charges[0].Rate)
			if d.Sources[0].Corrected {
				line += "*"
			}
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "; ")
}

func expect(t *testing.T, w *Writer, want string) {
	t.Helper()
	if got := listing(t, w); got != want {
		t.Errorf("the catalogue holds %q, want %q", got, want)
	}
}

// importSheet imports a tariff file about the document with the given text.
func importSheet(w *Writer, fileName, text, rate string, edited bool) Standing {
	tariff := sheet("a.txt", "A GmbH", "2024-01-01", rate)
	tariff.Sources[0].SHA256 = Hash([]byte(text))
	file := File{Name: fileName, SHA256: Hash([]byte(fileName + rate))}
	return must(w.Import(file, []Entry{must(NewEntry(tariff, edited))}, Given{}))[0]
}

func TestOperatorsAreTheSameInAnyOrder(t *testing.T) {
	steps := []func(*Writer){
		func(w *Writer) { store(t, w, "1", sheet("1", "Netz Süd", "2021-01-01", "1")) },
		func(w *Writer) { store(t, w, "2", sheet("2", "NETZ SUED GMBH", "2022-01-01", "2")) },
		func(w *Writer) { store(t, w, "3", sheet("3", "Netz Süd GmbH", "2023-01-01", "3")) },
		func(w *Writer) { store(t, w, "4", sheet("4", "Netz Süd AG", "2024-01-01", "4")) },
		func(w *Writer) { must(0, w.SetRegister([]Registered{{"#1", "Netz Süd GmbH", "Bayern"}})) },
	}
	for shift := range steps {
		w := open(t)
		for _, step := range slices.Concat(steps[shift:], steps[:shift]) {
			step(w)
		}
		expect(t, w, "Netz Süd: 2021=1; Netz Süd AG: 2024=4; Netz Süd GmbH#1: 2022=2 2023=3")
		must(w.Remove("4"))
		expect(t, w, "Netz Süd GmbH#1: 2021=1 2022=2 2023=3")
	}
}

func TestGivenOperatorAndDateSurviveExtraction(t *testing.T) {
	w := open(t)
	file := store(t, w, "one", sheet("preise.txt", "", "", "1"))
	store(t, w, "two", sheet("preise.txt", "", "", "2"))
	if operators := must(w.Operators(t.Context(), Detail{})); len(operators) != 2 {
		t.Fatalf("two nameless documents of one file name make %d operators", len(operators))
	}
	for i, given := range []Given{{Operator: "A GmbH"}, {ValidFrom: "2020-01-01"}, {Operator: "A GmbH"}} {
		if s, known, err := w.Recognise(file, given); err != nil || !known || s.Changed != (i < 2) {
			t.Errorf("giving %v: %+v, %v, %v", given, s, known, err)
		}
	}
	store(t, w, "one", sheet("preise.txt", "Misread GmbH", "1999-01-01", "3"))
	expect(t, w, "A GmbH: 2020=3; preise.txt: =2")
}

func TestImportedTariffGivesWayToItsDocument(t *testing.T) {
	w := open(t)
	importSheet(w, "a.yaml", "text", "1", false)
	expect(t, w, "A GmbH: 2024=1")
	store(t, w, "text", sheet("a.txt", "A GmbH", "2024-01-01", "2"))
	if s := importSheet(w, "a.yaml", "text", "1", false); s.Changed {
		t.Error("an unedited file changed a stored document")
	}
	expect(t, w, "A GmbH: 2024=2")
}

func TestCorrection(t *testing.T) {
	w := open(t)
	stale := func(want int) {
		t.Helper()
		if got := must(w.StaleCorrections(t.Context())); len(got) != want {
			t.Errorf("stale corrections: %+v, want %d", got, want)
		}
	}
	importSheet(w, "a.yaml", "text", "5", true)
	store(t, w, "text", sheet("a.txt", "A GmbH", "2024-01-01", "2"))
	store(t, w, "text", sheet("a.txt", "A GmbH", "2024-01-01", "2"))
	importSheet(w, "a.yaml", "text", "2", false)
	expect(t, w, "A GmbH: 2024=5*")
	stale(0)

	store(t, w, "text", sheet("a.txt", "A GmbH", "2024-01-01", "3")) // an upgrade reads it differently
	importSheet(w, "a.yaml", "text", "5", true)
	expect(t, w, "A GmbH: 2024=5*")
	stale(1)
	importSheet(w, "saved-anew.yaml", "text", "5", true)
	stale(0)

	store(t, w, "older text", sheet("a.txt", "A GmbH", "2020-01-01", "1"))
	store(t, w, "another's text", sheet("a.txt", "B GmbH", "2025-01-01", "9"))
	stale(0)
	store(t, w, "newer text", sheet("a.txt", "A GmbH", "2025-01-01", "4"))
	stale(1)

	must(w.Remove("saved-anew.yaml"))
	expect(t, w, "A GmbH: 2020=1 2024=3 2025=4; B GmbH: 2025=9")
	stale(0)
}

func TestHandWrittenTariffIsFoundAgain(t *testing.T) {
	w := open(t)
	for _, tariff := range []*model.Tariff{
		sheet("", "A GmbH", "2024-01-01", "1"), sheet("", "A GmbH", "2024-01-01", "2"), sheet("", "A GmbH", "2025-01-01", "3"),
	} {
		must(w.Import(File{Name: "a.yaml"}, []Entry{must(NewEntry(tariff, true))}, Given{}))
	}
	expect(t, w, "A GmbH: 2024=2* 2025=3*")
}

func TestRemove(t *testing.T) {
	w := open(t)
	first := store(t, w, "one", wholeTariff("one"))
	second := store(t, w, "two", wholeTariff("two"))
	if _, err := w.Remove(first.Name); err == nil || !strings.Contains(err.Error(), second.SHA256[:12]) {
		t.Errorf("a shared name: %v", err)
	}
	for _, what := range []string{"", "%", first.SHA256[:3]} {
		if _, err := w.Remove(what); !errors.Is(err, ErrNotFound) {
			t.Errorf("removing %q: %v", what, err)
		}
	}
	must(w.Remove(first.SHA256[:12]))
	must(w.Remove(second.Name))
	for _, table := range tableNames(t, w.Catalog, "table") {
		var rows int
		if must(0, w.db.QueryRow("SELECT count(*) FROM "+table).Scan(&rows)); rows > 0 && table != "revision" {
			t.Errorf("%d rows are left in %s", rows, table)
		}
	}
}

func tableNames(t *testing.T, c *Catalog, kind string) (names []string) {
	var name string
	must(0, c.read(t.Context(), func(s *snapshot) error {
		return s.each("SELECT name FROM sqlite_schema WHERE type = ?", []any{kind}, []any{&name}, func() error { names = append(names, name); return nil })
	}))
	return names
}

func TestViews(t *testing.T) {
	w := open(t)
	store(t, w, "text", wholeTariff("text"))
	for _, view := range tableNames(t, w.Catalog, "view") {
		var operator string
		if err := w.db.QueryRow("SELECT operator FROM " + view).Scan(&operator); operator != "Stadtwerke Aach GmbH" {
			t.Errorf("%s: %q, %v", view, operator, err)
		}
	}
	var got string
	must(0, w.db.QueryRow("SELECT concat_ws('|', applies_when, rate, clause) FROM v_charges WHERE kind = 'bkz'").Scan(&got))
	if want := "fuse_a <= 63 and option.estate = new|BKZsp|2.1"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
