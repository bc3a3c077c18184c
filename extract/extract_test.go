package extract_test

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"navatlas/extract"
	"navatlas/internal/read"
	"navatlas/internal/testenv"
	"navatlas/model"
	"navatlas/normalize"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the command line may still choose another
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// sheets returns the model-written cases that are text or Markdown.
func sheets(t testing.TB, folder string) []string {
	paths, _ := filepath.Glob(testenv.Root(t, "testdata", "cases", folder, "*"))
	var sources []string
	for _, path := range paths {
		if ext := filepath.Ext(path); ext != ".txt" && ext != ".md" {
			continue
		}
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		sources = append(sources, string(data))
	}
	if len(sources) == 0 {
		t.Fatal("no cases in", folder)
	}
	return sources
}

func repaired(t testing.TB, source string) *model.Document {
	doc, err := read.Document(t.Context(), "sheet", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	normalize.Repair(doc)
	return doc
}

func evidenceOf(t *model.Tariff) []model.Evidence {
	var all []model.Evidence
	for _, c := range t.Charges {
		all = append(all, c.Evidence...)
	}
	for _, d := range t.Definitions {
		all = append(all, d.Evidence...)
	}
	for _, o := range t.Options {
		all = append(all, o.Evidence...)
	}
	for _, e := range t.Exclusions {
		all = append(all, e.Evidence...)
	}
	for _, r := range t.References {
		all = append(all, r.Evidence...)
	}
	for _, f := range t.Facts {
		if f.Kind != model.FactLiveReferences { // a count over the whole document, with no one place
			all = append(all, f.Evidence...)
		}
	}
	for _, a := range t.Amounts {
		all = append(all, a.Evidence)
	}
	return all
}

type failer interface{ Fatalf(string, ...any) }

// checkEvidence extracts a document, and fails unless all that it yields points at its text.
func checkEvidence(t failer, doc *model.Document) {
	tariff, err := extract.Tariff(doc)
	if _, refused := errors.AsType[*extract.NoRulesError](err); refused {
		return
	} else if err != nil {
		t.Fatalf("%v", err)
	}
	for _, e := range evidenceOf(tariff) {
		if e.Document != doc.Name || e.Line < 1 || e.Text == "" || e.Text != doc.Source[e.Start:e.End] {
			t.Fatalf("evidence does not point at its text: %+v", e)
		}
	}
	for _, c := range tariff.Charges {
		if len(c.Evidence) == 0 {
			t.Fatalf("a charge has no evidence: %+v", c)
		}
	}
	for _, a := range tariff.Amounts {
		if !a.Net.Decimal.IsZero() && !strings.ContainsAny(a.Evidence.Text, "0123456789") {
			t.Fatalf("the evidence for %s holds no figure: %q", a.Net.Decimal, a.Evidence.Text)
		}
	}
}

func TestEvidencePointsAtItsText(t *testing.T) {
	for _, source := range slices.Concat(sheets(t, "short"), sheets(t, "full")) {
		checkEvidence(t, repaired(t, source))
	}
}

func TestEvidenceHoldsInSplicedSheets(t *testing.T) {
	lines := slices.Collect(strings.Lines(strings.Join(sheets(t, "short"), "\n")))
	rapid.Check(t, func(rt *rapid.T) {
		source := "Ergänzende Bedingungen zur NAV\n\n"
		for _, at := range rapid.SliceOfN(rapid.IntRange(0, len(lines)-1), 1, 12).Draw(rt, "starts") {
			source += strings.Join(lines[at:min(at+5, len(lines))], "")
		}
		checkEvidence(rt, repaired(t, source))
	})
}

func FuzzTariff(f *testing.F) {
	for _, source := range sheets(f, "short") {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		doc, err := read.Document(t.Context(), "sheet", []byte(source))
		if err != nil {
			t.Skip(err)
		}
		checkEvidence(t, doc)
	})
}

// anyDocument draws documents that no reader would make: with empty words,
// places outside the source, ragged tables and stray flags.
func anyDocument() *rapid.Generator[*model.Document] {
	words := append(strings.Fields(`NAV Netzanschluss BKZ Grundbetrag Mahnung Eigenleistung Kabel Wohneinheiten WE Sicherung
		netto brutto USt je bis über ab und nach Aufwand frei wie m kW A € % 0 1 4 30 63 3x63 10,00 11,90 1190 4110,00130,90 3--
		WEBKZ 2.1 a) (1) 1. * ¹⁾ ( ) - / = ; : . , \frac Stadtwerke GmbH der & Co. gültig 01.01.2024`), "", " ", "\xff")
	word := rapid.Custom(func(t *rapid.T) model.Word {
		return model.Word{
			Text: rapid.SampledFrom(words).Draw(t, "text"), LineEnd: rapid.Bool().Draw(t, "line end"),
			Start: rapid.IntRange(-1, 4).Draw(t, "start"), End: rapid.IntRange(-1, 4).Draw(t, "end"),
		}
	})
	cell := rapid.Custom(func(t *rapid.T) model.Cell {
		return model.Cell{Text: rapid.SliceOfN(word, 0, 3).Draw(t, "cell"), FromLeft: rapid.IntRange(0, 5).Draw(t, "span") == 5}
	})
	kinds := []model.BlockKind{model.Paragraph, model.TableGrid, model.Heading, model.ListItem, model.Formula, model.Margin, ""}
	block := rapid.Custom(func(t *rapid.T) model.Block {
		return model.Block{
			Kind: rapid.SampledFrom(kinds).Draw(t, "kind"), Level: rapid.IntRange(-1, 3).Draw(t, "level"),
			Clause: rapid.SampledFrom([]string{"", "2", "2.1", "a)", "(1)", "§ 3", ".", "ä"}).Draw(t, "clause"),
			Text:   rapid.SliceOfN(word, 0, 12).Draw(t, "words"),
			Rows:   rapid.SliceOfN(rapid.SliceOfN(cell, 0, 5), 0, 5).Draw(t, "rows"),
		}
	})
	return rapid.Custom(func(t *rapid.T) *model.Document {
		doc := paragraphs("sheet", "NAV")
		doc.Blocks = append(doc.Blocks, rapid.SliceOfN(block, 0, 8).Draw(t, "blocks")...)
		return doc
	})
}

func TestAnyDocumentGivesOneAnswerAndStaysAsItIs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := anyDocument().Draw(t, "document")
		before := doc.Text()
		first, err := extract.Tariff(doc)
		second, _ := extract.Tariff(doc)
		if (first == nil) == (err == nil) || !reflect.DeepEqual(first, second) || doc.Text() != before {
			t.Fatalf("got %+v, %v, and then %+v", first, err, second)
		}
	})
}

func TestDocumentsWithoutRules(t *testing.T) {
	for source, want := range map[string]string{
		"": "it does not speak of grid connections",
		"Der Hausanschluss Wasser kostet 900,00 €.":       "it is about gas, water or heat",
		"Fragen zum Netzanschluss beantworten wir gerne.": "it prints no price or rule for a low-voltage connection",
	} {
		_, err := extract.Tariff(paragraphs("page", source))
		if refusal, ok := errors.AsType[*extract.NoRulesError](err); !ok || refusal.Reason != want {
			t.Errorf("%q: got %v, want %q", source, err, want)
		}
	}
}

func TestASheetThatIsNotUnderstoodIsKeptForReview(t *testing.T) {
	tariff, err := extract.Tariff(paragraphs("sheet", "Stadtwerke Aubach GmbH, Preise nach NAV\nDas kleine Paket gibt es für 1.700,00 €."))
	if err != nil || len(tariff.Amounts) != 1 || tariff.Amounts[0].Use != model.Unexplained {
		t.Errorf("got %+v, %v", tariff, err)
	}
}

func TestAPriceInAnEndlessSentenceIsNotQuoted(t *testing.T) {
	tariff, err := extract.Tariff(paragraphs("sheet", "NAV\n"+strings.Repeat("oder ", 2000)+"eine Mahnung kostet 3,00 € netto."))
	if err != nil {
		t.Fatal(err)
	}
	if len(tariff.Charges) != 1 || tariff.Charges[0].Status != model.Unreadable {
		t.Errorf("got %+v, want one unreadable charge", tariff.Charges)
	}
}
