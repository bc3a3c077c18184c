package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"navatlas/internal/testenv"
)

func TestRegisterAndCoverage(t *testing.T) {
	d := newDesk(t)
	export, err := os.ReadFile(testenv.Root(t, "internal", "register", "testdata", "register.csv"))
	d.check(err)
	d.write("register.csv", string(export))
	for i, operator := range []string{"Stadtwerke Musterhausen Netz GmbH", "UEBERLANDWERK BEISPIELAU", "Gemeindewerke Doppelheim"} {
		d.write(fmt.Sprintf("in/%d.yaml", i), fmt.Sprintf(
			"navatlas_tariff: 1\noperator: %s\ndocuments:\n  - valid_from: 202%d-01-01\n    charges: [{kind: dunning, rate: 3}]\n", operator, i))
	}
	d.do("ingest in", 0)
	d.do("query coverage", 1, "ingest --register")
	d.do("ingest --register register.csv", 0, "stored", "6 grid operators; 2 inactive or other")
	d.do("ingest --register register.csv", 0, "unchanged")
	d.do("ingest --db other.db --register register.csv in", 0)
	if d.contents("catalog.db") != d.contents("other.db") {
		t.Error("the order of register and documents matters")
	}

	d.do("query operators --bundesland TH --format csv", 0, "SNB900000000003,Thüringen")
	// Doppelheim could be either of two entries, and so covers neither.
	d.do("query coverage", 0, "cover 2 of 6", "Without documents: Saarland", "Matched to no entry", "outside Germany")
	d.do("query coverage --format json --operator doppelheim", 0, `"covered": 0`, `"name": "Gemeindewerke Doppelheim"`)
	d.do("query coverage --as-of 2020-06-01", 0, "cover 1 of 6", "(documents from 2021-01-01)")
	d.do("query coverage --operator Nirgendwo", 2, "--operator")
	d.do("query coverage --output coverage.xlsx", 0)
	const want = "bundesland,operator,mastr_number,covered_from\nBayern,Stadtwerke Musterhausen GmbH,SNB900000000001,\n"
	if got := d.do("query coverage --bundesland BY --format csv", 0).Stdout; strings.ReplaceAll(got, "\r", "") != want {
		t.Errorf("got %q", got)
	}

	d.write("register.csv", string(export[:len(export)-20]))
	d.do("ingest --register register.csv", 1, "register.csv:9: ")
	d.do("query coverage", 0, "cover 2 of 6")
	d.write("register.csv", strings.Replace(string(export), `"Beispielau";"Aktiv"`, `"Beispielau";"Inaktiv"`, 1))
	d.do("ingest --register register.csv", 0, "1 of the earlier register")
	d.do("query coverage", 0, "cover 1 of 5")
}
