package facts_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"navatlas/extract/internal/facts"
	"navatlas/internal/audit"
	"navatlas/internal/read/clause"
	"navatlas/model"
)

// document builds a Document from blocks with " ¶ " between them. A block that
// starts with "# " is a heading.
func document(source string) *model.Document {
	doc := &model.Document{Name: "clause.txt", Source: source}
	block, at := model.Block{Kind: model.Paragraph}, 0
	for word := range strings.SplitSeq(source+" ¶", " ") {
		switch word {
		case "":
		case "#":
			block.Kind = model.Heading
		case "¶":
			block.Clause, _ = clause.Number(block.Text)
			doc.Blocks, block = append(doc.Blocks, block), model.Block{Kind: model.Paragraph}
		default:
			block.Text = append(block.Text, model.Word{Text: word, Start: at, End: at + len(word), Line: len(doc.Blocks) + 1})
		}
		at += len(word) + 1
	}
	return doc
}

// TestClauses runs each line of testdata/CHECK.txt through Find and that check.
// A line starts with the gravest verdict that its clause should get.
func TestClauses(t *testing.T) {
	for _, check := range audit.Checks() {
		path := filepath.Join("testdata", check.Name+".txt")
		data, err := os.ReadFile(path)
		if os.IsNotExist(err) {
			continue // the check reads prices, not clauses
		} else if err != nil {
			t.Fatal(err)
		}
		for i, line := range strings.Split(strings.TrimSpace(string(data)), "\n") {
			want, text, _ := strings.Cut(line, " ")
			tariff := &model.Tariff{
				Sources: []model.Source{{Name: "clause.txt", Conditions: true, ValidFrom: "2024-01-01"}},
				Facts:   facts.Find(document(text)),
			}
			if got := audit.Run(tariff, "2025-01-01", []audit.Check{check})[0]; string(got.Verdict) != want {
				t.Errorf("%s:%d: got %s, want %s: %s\n\t%s", path, i+1, got.Verdict, want, strings.TrimSpace(text), got.Message)
			}
		}
	}
}

func TestEvidenceIsTheSentenceWithItsClausePath(t *testing.T) {
	const sentence = "Rechnungen sind zehn Tage nach Zugang fällig."
	found := facts.Find(document("# § 6 Zahlung ¶ (1) Es wird überwiesen. ¶ (2) Bar wird nicht gezahlt. " + sentence + " Skonto gibt es nicht."))
	if len(found) != 1 {
		t.Fatalf("found %+v, want one fact", found)
	}
	f, e := found[0], found[0].Evidence[0]
	if got := fmt.Sprint(f.Kind, " ", f.Value.Decimal, " ", f.Unit, " ", f.Detail); got != "payment_term 10 day receipt" {
		t.Errorf("fact is %q", got)
	}
	if e.Text != sentence || e.Clause != "§ 6 (2)" || e.Line != 3 {
		t.Errorf("evidence is %+v", e)
	}
}

func TestOCRExcusesAMissingClause(t *testing.T) {
	doc := document("1.1 Es gilt Ziffer 1.3. ¶ 1.2 Der Kunde zahlt.")
	doc.OCR = true
	if found := facts.Find(doc); len(found) != 1 || found[0].Kind != model.FactLostReference || found[0].Detail != "1.3" {
		t.Errorf("found %+v, want the lost reference 1.3", found)
	}
}

func TestTableRowsStateFactsAndNumberClauses(t *testing.T) {
	doc := document("1. Preise ¶ 2. Es gilt Ziffer 1.4. ¶ 1.4 ¶ Zahlungsziel ¶ 7 Tage")
	var row []model.Cell
	for _, block := range doc.Blocks[2:] {
		row = append(row, model.Cell{Text: block.Text})
	}
	doc.Blocks = append(doc.Blocks[:2], model.Block{Kind: model.TableGrid, Rows: [][]model.Cell{row}})
	var kinds []model.FactKind
	for _, f := range facts.Find(doc) {
		kinds = append(kinds, f.Kind)
	}
	if want := []model.FactKind{model.FactPaymentTerm, model.FactLiveReferences}; !slices.Equal(kinds, want) {
		t.Errorf("found %v, want %v", kinds, want)
	}
}

func TestTableRowsNumberPositionsAndSections(t *testing.T) {
	doc := document("# Teil A Anschluss ¶ Es gelten Teil B, Pos. 2 und die Preise nach Pos. 7. ¶ Teil B Preise ¶ 1 ¶ 2")
	table := model.Block{Kind: model.TableGrid}
	for _, block := range doc.Blocks[2:] {
		table.Rows = append(table.Rows, []model.Cell{{Text: block.Text}})
	}
	doc.Blocks = append(doc.Blocks[:2], table)
	if found := facts.Find(doc); len(found) != 2 || found[0].Kind != model.FactDeadReference || found[0].Detail != "7" {
		t.Errorf("found %+v, want only the position 7 dead", found)
	}
}

// allClauses returns the text of every line in testdata.
func allClauses(t testing.TB) []string {
	paths, _ := filepath.Glob("testdata/*.txt")
	var clauses []string
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			_, text, _ := strings.Cut(line, " ")
			clauses = append(clauses, strings.TrimSpace(text))
		}
	}
	return clauses
}

func FuzzFind(f *testing.F) {
	for _, text := range allClauses(f) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, fact := range facts.Find(document(text)) {
			if e := fact.Evidence[0]; e.Text != text[e.Start:e.End] || len(fact.Detail) > 40 {
				t.Errorf("fact %+v does not point at its text, or holds more than a keyword", fact)
			}
		}
	})
}

// BenchmarkFind reads pages of 500 words in which every clause is on an audited topic.
func BenchmarkFind(b *testing.B) {
	text := strings.Join(allClauses(b), " ¶ ")
	doc := document(strings.ReplaceAll(text, "# ", ""))
	for b.Loop() {
		facts.Find(doc)
	}
	pages := float64(len(strings.Fields(text))) / 500
	b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N)/pages, "ms/page")
}
