package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/tariffile"
	"navatlas/internal/testenv"
	"navatlas/model"
)

// ask runs the command in this process, on a fixed day.
func ask(t testing.TB, db string, args ...string) testenv.Output {
	t.Helper()
	var stdout, stderr bytes.Buffer
	root := newRoot("2026-06-15")
	root.SetArgs(append(args, "--db", db))
	root.SetOut(&stdout)
	root.SetErr(&stderr)
	status := cli.Run(t.Context(), root)
	return testenv.Output{Stdout: stdout.String(), Stderr: stderr.String(), Status: status}
}

func fixtureTariffs(t testing.TB, pattern string) []*model.Tariff {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join("testdata", "operators", pattern+".yaml"))
	var tariffs []*model.Tariff
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		entries, err := tariffile.Read(path, data)
		if err != nil {
			t.Fatal(err)
		}
		for _, entry := range entries {
			tariffs = append(tariffs, entry.Tariff)
		}
	}
	return tariffs
}

// catalogueOf stores tariffs as if each had been extracted from a small document,
// so that these tests do not change with the extractor.
func catalogueOf(t testing.TB, tariffs []*model.Tariff) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "catalog.db")
	w, err := catalog.Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	for _, tariff := range tariffs {
		doc := documentFor(tariff)
		file := catalog.File{Name: doc.Name, Content: []byte(doc.Source), SHA256: catalog.Hash([]byte(doc.Source))}
		record, err := catalog.NewRecord(file, doc, tariff, "")
		if err == nil {
			_, err = w.Store(record, catalog.Given{})
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.SetRegister([]catalog.Registered{{MaStR: "SNB900000000001", Name: "Netze Ahornmünde GmbH & Co. KG", Bundesland: "Hessen"}}); err != nil {
		t.Fatal(err)
	}
	return path
}

// documentFor writes a line for each charge, and makes it the charge's evidence.
func documentFor(tariff *model.Tariff) *model.Document {
	source := &tariff.Sources[0]
	source.Corrected = false
	doc := &model.Document{Name: source.Name, Format: model.FormatText, Source: source.Name + "\n"}
	for _, c := range tariff.Charges {
		var line model.Passage
		for word := range strings.FieldsSeq(fmt.Sprintf("%s: %s", c.Item.Phrase().DE, c.Rate)) {
			line = append(line, model.Word{Text: word, Start: len(doc.Source), End: len(doc.Source) + len(word), Line: c.Evidence[0].Line})
			doc.Source += word + " "
		}
		doc.Blocks = append(doc.Blocks, model.Block{Kind: model.Paragraph, Text: line})
		c.Evidence[0] = doc.Cite(c.Evidence[0].Clause, line)
	}
	if source.OCR {
		tariff.Repairs = []model.Repair{{Kind: model.RepairDigits, From: "24200", To: "242,00", Reason: "its gross is 287,98", Line: 2}}
		tariff.Amounts = []model.Amount{{
			Net: decimal.NewNullDecimal(decimal.NewFromInt(75)), Use: model.Unexplained,
			Evidence: model.Evidence{Document: source.Name, Line: 3, Text: "Sonstiges 75,00 €"},
		}}
	}
	return doc
}
