package identity

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"strings"
	"testing"

	"navatlas/internal/testenv"
	"navatlas/model"
)

// passage makes a word of each field, and keeps the line breaks.
func passage(s string) model.Passage {
	var p model.Passage
	for line := range strings.Lines(s) {
		for word := range strings.FieldsSeq(line) {
			p = append(p, model.Word{Text: word})
		}
		p[len(p)-1].LineEnd = true
	}
	return p
}

// document makes a paragraph of each part between blank lines.
func document(s string) *model.Document {
	doc := &model.Document{}
	for paragraph := range strings.SplitSeq(s, "\n\n") {
		doc.Blocks = append(doc.Blocks, model.Block{Kind: model.Paragraph, Text: passage(paragraph)})
	}
	return doc
}

// The register's names are real, and the lines around them invented. Many that
// are missed belong to industrial parks and airports, and have no word of the trade.
func TestRegisteredNames(t *testing.T) {
	names := registeredNames(t)
	for _, c := range []struct {
		setting string
		percent int
	}{
		{"%s\nHauptstraße 1\n12345 Neustadt\n\nPreisblatt Netzanschluss", 86},
		{"Ergänzende Bedingungen der %s zur Niederspannungsanschlussverordnung (NAV)", 86},
		{"Den Anschluss stellt die %s (nachfolgend Netzbetreiber) her.", 86},
		{"Preisblatt\n\nHerausgeber: %s, Am Markt 3, 12345 Neustadt\n\nBankverbindung: Volksbank Neustadt eG", 86},
	} {
		right := 0
		for _, name := range names {
			if got := Operator(document(fmt.Sprintf(c.setting, name))); strings.EqualFold(got, name) {
				right++
			} else if testing.Verbose() {
				t.Logf("%q, want %q", got, name)
			}
		}
		t.Logf("%d of %d names in %q", right, len(names), c.setting)
		if 100*right < c.percent*len(names) {
			t.Errorf("want %d %% in %q", c.percent, c.setting)
		}
	}
}

func registeredNames(t *testing.T) []string {
	data, err := os.ReadFile(testenv.Shared(t, "documents", "mastr_stromnetzbetreiber.csv"))
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\uFEFF"))))
	reader.Comma = ';'
	records, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, record := range records[1:] {
		names = append(names, strings.Join(strings.Fields(record[1]), " "))
	}
	return names
}
