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

func TestOperator(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		// From a legal form backward.
		{"Preisblatt der Talwerk Netz GmbH & Co. KG zur NAV", "Talwerk Netz GmbH & Co. KG"},
		{"Preisblatt Strom Stadtwerke Aubach GmbH", "Stadtwerke Aubach GmbH"},
		{"Es liefert die Gas- und Stromnetz Aubach an der Lenne GmbH.", "Gas- und Stromnetz Aubach an der Lenne GmbH"},
		{"Elektrizitätswerk Max Aubach e. K.", "Elektrizitätswerk Max Aubach e. K."},
		{"Bedingungen der Aubacher Versorgungs-GmbH", "Aubacher Versorgungs-GmbH"},
		{"Bedingungen der Stadtwerke Aubach - Talheim GmbH", "Stadtwerke Aubach - Talheim GmbH"},
		{"Stromnetz Aubach i.d.OPf. GmbH", "Stromnetz Aubach i.d.OPf. GmbH"},
		{"Gesellschaft für Energie Aubach mbH", "Gesellschaft für Energie Aubach mbH"},
		{"Stadtwerke GmbH Bad Aubach", "Stadtwerke GmbH Bad Aubach"},
		{"Dafür berechnet die Talwerk GmbH Mahnkosten.", "Talwerk GmbH"},
		// Lower case.
		{"Den Anschluss baut die aubachnetz GmbH.", "aubachnetz GmbH"},
		{"Bedingungen der auvag Talheim GmbH", "auvag Talheim GmbH"},
		{"Den Anschluss baut die örtliche Talwerk Netz GmbH.", "Talwerk Netz GmbH"},
		{"Das gilt, sofern Talwerk Netz GmbH zustimmt.", "Talwerk Netz GmbH"},
		// Without a legal form.
		{"Er ist den Gemeindewerken Aubach zu melden.", "Gemeindewerke Aubach"},
		{"Bedingungen der Technischen Werke Aubach", "Technische Werke Aubach"},
		{"Preise des Städtischen Elektrizitätswerks Aubach", "Städtisches Elektrizitätswerk Aubach"},
		{"Stadtwerke Aubach Bahnhofstraße 4", "Stadtwerke Aubach"},
		{"Bedingungen der Stadtwerke Aubach a. d. Lenne zur NAV", "Stadtwerke Aubach a. d. Lenne"},
		{"Stadtwerke Aubach in Holstein", "Stadtwerke Aubach in Holstein"},
		{"Preisblatt der Stadtwerke IImtal GmbH", "Stadtwerke Ilmtal GmbH"},
		{"Das wird von den Stadtwerken Aubach in Rechnung gestellt.", "Stadtwerke Aubach"},
		{"Die Leitung übergeben die Stadtwerke Aubach an der Grenze.", "Stadtwerke Aubach"},
		{"Dafür berechnen die Stadtwerke Aubach i.H.v. 5 € Mahnkosten.", "Stadtwerke Aubach"},
		// Among several.
		{"Stadtwerke Aubach\n\nStadtwerke Aubach\n\nStadtwerke Aubach GmbH", "Stadtwerke Aubach GmbH"},
		{"Talwerk AG\n\nTalwerk Netz GmbH", "Talwerk Netz GmbH"},
		{"Volksbank Aubach eG\n\nVolksbank Aubach eG\n\nTalwerk AG", "Talwerk AG"},
		{"STADTWERKE BAD AUBACH GMBH", "Stadtwerke Bad Aubach GmbH"},
		{"Gemeindewerke\n\nAubach", "Gemeindewerke Aubach"},
		// None.
		{"Der Netzbetreiber ist eine GmbH.", ""},
		{"Dafür kann das EVU Vorauszahlung verlangen.", ""},
	} {
		if got := Operator(document(c.text)); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestOperatorOfAScanGetsItsUmlautsBack(t *testing.T) {
	doc := document("Stadtwerke Griinau GmbH")
	doc.OCR = true
	if got := Operator(doc); got != "Stadtwerke Grünau GmbH" {
		t.Errorf("got %q", got)
	}
}

// The register's names are real, and the lines around them invented. A name
// counts only in full, even where the register adds a note in brackets.
func TestRegisteredNames(t *testing.T) {
	const wantPercent = 92
	names := registeredNames(t)
	for _, setting := range []string{
		"%s\nHauptstraße 1\n12345 Neustadt\n\nPreisblatt Netzanschluss",
		"Ergänzende Bedingungen der %s zur Niederspannungsanschlussverordnung (NAV)",
		"Den Anschluss stellt die %s (nachfolgend Netzbetreiber) her.",
		"Preisblatt\n\nHerausgeber: %s, Am Markt 3, 12345 Neustadt\n\nBankverbindung: Volksbank Neustadt eG",
	} {
		right := 0
		for _, name := range names {
			if strings.EqualFold(Operator(document(fmt.Sprintf(setting, name))), name) {
				right++
			}
		}
		t.Logf("%d of %d names in %q", right, len(names), setting)
		if 100*right < wantPercent*len(names) {
			t.Errorf("that is less than %d %%", wantPercent)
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
