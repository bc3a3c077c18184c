package catalog

import (
	"encoding/json"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func open(t testing.TB) *Writer {
	t.Helper()
	w := must(Open(t.Context(), filepath.Join(t.TempDir(), "catalog.db")))
	t.Cleanup(func() { w.Close() })
	return w
}

func figureOf(s string) decimal.NullDecimal {
	return decimal.NewNullDecimal(decimal.RequireFromString(s))
}

// paragraphs makes a document with one paragraph for each line of the text.
func paragraphs(name, text string) *model.Document {
	doc := &model.Document{Name: name, Format: model.FormatText, Source: text}
	end := 0
	for i, line := range strings.Split(text, "\n") {
		block := model.Block{Kind: model.Paragraph}
		for _, word := range strings.Fields(line) {
			start := end + strings.Index(text[end:], word)
			end = start + len(word)
			block.Text = append(block.Text, model.Word{Text: word, Start: start, End: end, Line: i + 1})
		}
		doc.Blocks = append(doc.Blocks, block)
	}
	return doc
}

// sheet is a price sheet with one fee.
func sheet(name, operator string, from model.Date, dunning string) *model.Tariff {
	return &model.Tariff{
		Operator: operator, ValidFrom: from,
		Sources: []model.Source{{Name: name, ValidFrom: from, PriceSheet: true}},
		Charges: []model.Charge{{Kind: model.Dunning, Role: model.Base, Rate: must(model.ParseExpr(dunning))}},
	}
}

func store(t testing.TB, w *Writer, text string, tariff *model.Tariff) File {
	t.Helper()
	file := File{Name: tariff.Sources[0].Name, Content: []byte(text), SHA256: Hash([]byte(text))}
	must(w.Store(must(NewRecord(file, paragraphs(file.Name, text), tariff, "")), Given{}))
	return file
}

// wholeTariff sets every field that the catalogue keeps.
func wholeTariff(text string) *model.Tariff {
	const name = "bedingungen.txt"
	sha256 := Hash([]byte(text))
	evidence := []model.Evidence{
		{Document: name, SHA256: sha256, Page: 2, Line: 71, Clause: "2.1", Text: "'); DROP TABLE \x00 ü", Start: 3, End: 9,
			Box: model.Box{Left: 0.1, Top: 0.25, Right: 0.7, Bottom: 0.333}},
		{Document: name, SHA256: sha256},
	}
	when := []model.Condition{{Name: "fuse_a", Is: "<=", Value: "63"}, {Name: "option.estate", Is: "=", Value: "new"}}
	return &model.Tariff{
		Operator: "Stadtwerke Aach GmbH", ValidFrom: "2024-01-01", VATPercent: figureOf("19"),
		Sources: []model.Source{{Name: name, Title: "Bedingungen", SHA256: sha256, ValidFrom: "2024-01-01", Conditions: true, PriceSheet: true, OCR: true, Fictitious: true}},
		Charges: []model.Charge{
			{Kind: model.BKZ, Role: model.Base, Item: model.ItemDemand, When: when, Unit: model.KW, Fallback: true, Evidence: evidence,
				Quantity: must(model.ParseExpr("max(0, demand_kw - 30)")), Rate: must(model.ParseExpr("BKZsp"))},
			{Kind: model.Dunning, Role: model.Base, Rate: must(model.ParseExpr("2.55")), VATFree: true},
			{Kind: model.Connection, Role: model.Limit, Status: model.OnRequest, When: when[:1]},
		},
		Definitions: []model.Definition{{Name: model.HouseholdKW, When: when[1:], Value: must(model.ParseExpr("table(dwellings, 1: 13, 2: 21.6)")), Evidence: evidence}},
		Options:     []model.Option{{Name: "estate", Choices: []string{"old", "new"}, Default: "old", Evidence: evidence}},
		Exclusions:  []model.Exclusion{{Work: model.CivilWorks, Evidence: evidence}},
		References:  []model.Reference{{Title: "Anhang 1", Annex: true, For: model.BKZ, Evidence: evidence}},
		Facts:       []model.Fact{{Kind: model.FactNetGross, Value: figureOf("539"), Unit: model.Euro, Other: figureOf("625.24"), Detail: "19", Evidence: evidence}},
		Amounts:     []model.Amount{{Net: figureOf("0"), Use: model.Recognised, Reason: "gas", Evidence: evidence[0]}},
		Repairs:     []model.Repair{{Kind: model.RepairDigits, From: "24200", To: "242,00", Reason: "gross", Start: 1, End: 6, Page: 1, Line: 2}},
	}
}

func asJSON(v any) string { return string(must(json.MarshalIndent(v, "", " "))) }

func TestTariffSurvivesStorage(t *testing.T) {
	w := open(t)
	want := wholeTariff("Text")
	store(t, w, "Text", want)
	got := must(w.Operators(t.Context(), Everything))[0].Documents[0]
	if asJSON(got) != asJSON(want) {
		t.Errorf("got %s\nwant %s", asJSON(got), asJSON(want))
	}

	lean := must(w.Operators(t.Context(), Detail{}))[0].Documents[0]
	if e := lean.Charges[0].Evidence[0]; e.Text != "" || e.Clause != "2.1" || lean.Facts != nil || lean.Amounts != nil || lean.Repairs != nil {
		t.Errorf("without detail: %s", asJSON(lean))
	}
	want.Amounts, want.Repairs = nil, nil
	if got := must(w.Operators(t.Context(), Detail{Texts: true, Facts: true}))[0].Documents[0]; asJSON(got) != asJSON(want) {
		t.Errorf("with facts: %s", asJSON(got))
	}
}

func TestDocumentByHash(t *testing.T) {
	w := open(t)
	file := store(t, w, "Erste  Zeile", wholeTariff(""))
	doc := must(w.Document(t.Context(), file.SHA256))
	if doc.Source != "Erste  Zeile" || doc.Repaired != "Erste Zeile\n\n" || doc.Format != model.FormatText || len(doc.Repairs) != 1 {
		t.Errorf("got %+v", doc)
	}
	if got := must(w.Original(t.Context(), file.SHA256)); string(got.Content) != "Erste  Zeile" {
		t.Errorf("original: %q", got.Content)
	}
	if _, err := w.Document(t.Context(), "00"); !errors.Is(err, ErrNotFound) {
		t.Errorf("unknown hash: %v", err)
	}
}

func TestFormulaThatCannotBeReadBackIsRefused(t *testing.T) {
	tariff := sheet("a.txt", "A GmbH", "", "1")
	tariff.Charges[0].Rate = model.Name("two words")
	if _, err := NewRecord(File{}, paragraphs("a.txt", ""), tariff, ""); err == nil {
		t.Error("no error")
	}
}
