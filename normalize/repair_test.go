package normalize_test

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"navatlas/model"
	"navatlas/normalize"
)

// document reads a text as paragraphs that blank lines part.
func document(source string) *model.Document {
	doc := &model.Document{Source: source}
	offset, number, open := 0, 0, false
	for line := range strings.Lines(source) {
		number++
		fields := strings.Fields(line)
		if len(fields) > 0 && !open {
			doc.Blocks = append(doc.Blocks, model.Block{Kind: model.Paragraph})
		}
		open = len(fields) > 0
		at := offset
		for i, text := range fields {
			at += strings.Index(source[at:], text)
			block := &doc.Blocks[len(doc.Blocks)-1]
			block.Text = append(block.Text, model.Word{Text: text, Start: at, End: at + len(text), Line: number, LineEnd: i == len(fields)-1})
			at += len(text)
		}
		offset += len(line)
	}
	return doc
}

func repaired(source string) *model.Document {
	doc := document(source)
	normalize.Repair(doc)
	return doc
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestRepairs(t *testing.T) {
	var heading, input string
	for line := range strings.Lines(readFile(t, "testdata/repairs.txt")) {
		mark, text, _ := strings.Cut(strings.TrimSpace(line), " ")
		switch mark {
		case "##":
			heading = text
		case "<", "=":
			input = text
		}
		if mark != ">" && mark != "=" {
			continue
		}
		doc := document(strings.ReplaceAll(input, "¶", "\n"))
		doc.OCR = strings.HasPrefix(heading, "scan")
		normalize.Repair(doc)
		if got := strings.Join(strings.Fields(doc.Text()), " "); got != text {
			t.Errorf("%s:\n  in %s\n got %s\nwant %s", heading, input, got, text)
		}
	}
}

func TestOnlyDamageMarksADocumentAsOCR(t *testing.T) {
	clean := readFile(t, "testdata/pairs/tuning.txt")
	for _, c := range []struct {
		name, text string
		want       bool
	}{
		{"clean", clean, false},
		{"one slip of the keyboard", clean + "Das gilt fur alle.", false},
		{"hyphenated", "Der Zu-\nschuss ist fällig.", false},
		{"damaged", "Der Zuschuss ist fallig.", true},
		{"one damaged part", strings.Repeat(clean, 5) + readFile(t, "testdata/pairs/tuning.eng-P052-200.txt")[:1500], true},
	} {
		if got := repaired(c.text).OCR; got != c.want {
			t.Errorf("%s: OCR = %v", c.name, got)
		}
	}
}

func TestWordsKeepTheirPlaceAndChangesAreLogged(t *testing.T) {
	doc := document("Die Ge-\nbiihr fiir denAnschluss")
	doc.Blocks[0].Text[4].Box = model.Box{Left: 0, Right: 0.5, Bottom: 1}
	normalize.Repair(doc)

	var places []string
	for _, w := range doc.Blocks[0].Text {
		places = append(places, w.Text+"="+doc.Source[w.Start:w.End])
	}
	if want := []string{"Die=Die", "Gebühr=Ge-\nbiihr", "für=fiir", "den=den", "Anschluss=Anschluss"}; !slices.Equal(places, want) {
		t.Fatalf("places %q, want %q", places, want)
	}
	den, anschluss := doc.Blocks[0].Text[3], doc.Blocks[0].Text[4]
	if den.Box.Right != 0.125 || anschluss.Box.Left != 0.125 || anschluss.Box.Right != 0.5 || den.LineEnd || !anschluss.LineEnd {
		t.Errorf("the split words are %+v and %+v", den, anschluss)
	}
	want := []model.Repair{
		{Kind: model.RepairHyphen, From: "Ge- biihr", To: "Gebiihr", Start: 4, End: 13, Line: 1},
		{Kind: model.RepairLetters, From: "Gebiihr", To: "Gebühr", Start: 4, End: 13, Line: 1},
		{Kind: model.RepairLetters, From: "fiir", To: "für", Start: 14, End: 18, Line: 2},
		{Kind: model.RepairSpacing, From: "denAnschluss", To: "den Anschluss", Start: 19, End: 31, Line: 2},
	}
	if !slices.Equal(doc.Repairs, want) {
		t.Errorf("repairs %+v\nwant %+v", doc.Repairs, want)
	}
}

func TestMergedCellsAreRepairedOnceAndFormulasNever(t *testing.T) {
	doc := document("Mehr-\nlange fiir Kabel\n\nLange × Gebiihr")
	label, formula := doc.Blocks[0].Text, doc.Blocks[1].Text
	doc.Blocks = []model.Block{
		{Kind: model.TableGrid, Rows: [][]model.Cell{
			{{Text: label}, {Text: label, FromLeft: true}},
			{{Text: label, FromAbove: true}, {}},
		}},
		{Kind: model.Formula, Text: formula},
	}
	normalize.Repair(doc)
	rows := doc.Blocks[0].Rows
	for _, cell := range []model.Cell{rows[0][0], rows[0][1], rows[1][0]} {
		if got := cell.Text.String(); got != "Mehrlänge für Kabel" {
			t.Errorf("cell %q", got)
		}
	}
	if got := doc.Blocks[1].Text.String(); got != "Lange × Gebiihr" || len(doc.Repairs) != 3 {
		t.Errorf("formula %q, repairs %+v", got, doc.Repairs)
	}
}

func TestAWordIsJoinedAcrossAPageBreak(t *testing.T) {
	doc := document("die Herstel-\n\nSeite 1\n\nlung.\n\nEnde")
	doc.Blocks[1].Kind = model.Margin
	normalize.Repair(doc)
	if got, want := doc.Text(), "die Herstellung.\n\nSeite 1\n\nEnde\n\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDocumentsCanBeRepairedAtOnce(t *testing.T) {
	text := readFile(t, "testdata/pairs/tuning.eng-P052-200.txt")[:1000]
	docs := make([]*model.Document, 4)
	var wg sync.WaitGroup
	for i := range docs {
		wg.Go(func() { docs[i] = repaired(text) })
	}
	wg.Wait()
	for _, doc := range docs {
		if !reflect.DeepEqual(doc, repaired(text)) {
			t.Error("the results differ")
		}
	}
}

func BenchmarkRepair(b *testing.B) {
	const page = 3000 // bytes
	for _, c := range []struct{ name, text string }{
		{"clean page", readFile(b, "testdata/pairs/tuning.txt")[:page]},
		{"damaged page", readFile(b, "testdata/pairs/tuning.eng-LiberationSans-200.txt")[:page]},
		{"garbage page", garbage(page)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				doc := document(c.text)
				b.StartTimer()
				normalize.Repair(doc)
			}
		})
	}
}
