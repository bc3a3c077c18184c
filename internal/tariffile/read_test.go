package tariffile

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"navatlas/internal/quote"
	"navatlas/internal/testenv"
	"navatlas/internal/textfile"
	"navatlas/model"
)

// edit returns the fixture with one replacement, and the line on which it starts.
func edit(t *testing.T, old, replacement string) (text string, line int) {
	t.Helper()
	before, after, found := strings.Cut(fixture(t), old)
	if !found {
		t.Fatalf("the fixture lacks %q", old)
	}
	return before + replacement + after, 1 + strings.Count(before, "\n")
}

func TestMistakesNameTheirLineAndFix(t *testing.T) {
	for _, c := range []struct {
		old, replacement, want string
		offset                 int // of the line reported from the line changed
	}{
		{"navatlas_tariff: 1", "navatlas_tariff: 2\nnew_key: 1", "format version 2 and this navatlas reads up to 1", 0},
		{"navatlas_tariff: 1", "navatlas_tariff: one", "is no format version", 0},
		{"navatlas_tariff: 1\n", "", `starts with "navatlas_tariff: 1"`, 0},
		{"rate: 1250.00", "rtae: 1250.00", `unknown key "rtae"; did you mean "rate"?`, 0},
		{"rate: 1250.00", "rate: 1250.00\n        rate: 2", "given twice", 1},
		{"kind: dunning", "kind: mahnung", `unknown kind "mahnung"; use one of bkz,`, 0},
		{"role: extra", "role: Extra", `did you mean "extra"?`, 0},
		{"status: on_request", "status: priced", "use one of on_request, at_cost", 0},
		{"unit: kW", "unit: kw", `did you mean "kW"?`, 0},
		{"work: house_entry", "work: paint", "unknown work", 0},
		{"kind: net_gross_mismatch", "kind: net_gros_mismatch", "unknown kind of fact", 0},
		{"flags: [conditions,", "flags: [condition,", `did you mean "conditions"?`, 0},
		{"rate: 1250.00", "rate: 1.234,50", "write 1234.50", 0},
		{"rate: 1250.00", "rate: 54,5", "write 54.5", 0},
		{"rate: 1250.00", "rate: 1.100,-", "write 1100", 0},
		{"rate: 1250.00", "rate: 1.250", "write 1250, or 1.2500", 0},
		{"rate: 1250.00", "rate: 1250 €", "without its unit", 0},
		{"rate: 1250.00", "rate: 1 250", "want an operator", 0},
		{"rate: 1250.00", "rate: min(12,50)", "write 12.50, and a space after a comma", 0},
		{"rate: 1250.00", "rate: " + strings.Repeat("9", 60), "digits", 0},
		{"rate: 1250.00", "rate: -5", `use "role: credit"`, 0},
		{"rate: 1250.00", "rate: (1 + 2", `")" should follow`, 0},
		{"rate: 1250.00", "rate: [1, 2]", "want a single value", 0},
		{"rate: 1250.00", "rate: table(dwellings, 1: 5)", "in quotes", 0},
		{"rate: 1250.00", "rate:", "neither a rate nor a status", -4},
		{"        rate: 1250.00", "\trate: 1250.00", "spaces, not tabs", 0},
		{"        rate: 2.50", "       rate: 2.50", "indent this line", 0},
		{"status: unreadable", "status: unreadable\n        rate: 60", "a rate or a status, not both", 0},
		{"status: on_request", "rate: 60", "the role limit takes no rate", -3},
		{"        quantity: max(0, length_m - 10)\n", "", "a rate per m needs a quantity", 0},
		{"valid_from: 2025-01-01", "valid_from: 2025-02-30", "is not a date", 0},
		{"vat_percent: 19", "vat_percent: 0.19", "in per cent", 0},
		{"vat_free: true", "vat_free: maybe", "want true or false", 0},
		{"page: 1, line: 14", "page: one", "want a whole number", 0},
		{"sha256: b2", "sha256: ", "64 hexadecimal digits", 0},
		{"sha256: " + strings.Repeat("a1", 32), "sha256: " + strings.Repeat("b2", 32), "listed twice", -3},
		{"url: https:", "url: javascript:", "must start with https://", 0},
		{"length_m - 10", "lenght_m - 10", `unknown name "lenght_m"; did you mean "length_m"?`, 0},
		{"rate: BKZsp", "rate: bkzsp", `did you mean "BKZsp"?`, 0},
		{"0.5 × Wegegeld", "Fahrtkosten", `list it under "parameters"`, 0},
		{"0.5 × Wegegeld", "5 × joint", "not a number", 0},
		{"fuse_a <= 100", "fuse <= 100", `unknown name "fuse"`, 0},
		{"fuse_a <= 100", "fuse_a<=100", "with spaces between them", 0},
		{"fuse_a <= 100", "fuse_a <= 12,5", "write a fraction with a point", 0},
		{"line = cable", "line = kabel", "unknown value of line", 0},
		{"line = cable", "line > cable", "compare it with = or !=", 0},
		{"< 1980-04-01", "< 1980", "is not a date", 0},
		{"option.new_estate", "option.estate", `the option "estate" is not declared`, 0},
		{"new_estate = yes", "new_estate = ja", "use one of no, yes", 0},
		{`default: "no"`, "default: never", "unknown default", 0},
		{"name: household_kw", "name: houshold_kw", `did you mean "household_kw"?`, 0},
		{"name: household_kw", "name: household kw", "is no name", 0},
		{"value: 61.2", "value: Kh\n      - name: Kh\n        value: 2 × BKZsp", "BKZsp → Kh → BKZsp", -1},
		{"rate: 2.50", "rate: &a 2.50\n        quantity: *a", "no YAML alias", 1},
		{"checksum: 44", "\n---\nchecksum: 44", "second YAML document", 1},
	} {
		text, line := edit(t, c.old, c.replacement)
		if !Is([]byte(text)) {
			t.Errorf("%q: not taken for a tariff file", c.replacement)
		}
		_, err := Read("t.yaml", []byte(text))
		if place := fmt.Sprintf("t.yaml:%d: ", line+c.offset); err == nil || !strings.HasPrefix(err.Error(), place) ||
			!strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%q: got %v\nwant only %s… %s", c.replacement, err, place, c.want)
		}
	}
}

func TestFileCutShortIsNoCorrection(t *testing.T) {
	text, _, _ := strings.Cut(fixture(t), "50.00")
	if _, err := Read("t.yaml", []byte(text)); err == nil || !strings.Contains(err.Error(), "t.yaml:7: this document does not end with its checksum") {
		t.Error(err)
	}
}

func TestAllMistakesAreListed(t *testing.T) {
	_, err := Read("t.yaml", []byte("navatlas_tariff: 1\ndocuments:\n- charges:\n"+strings.Repeat("  - kind: bkz\n", 25)))
	if err == nil || !strings.Contains(err.Error(), "t.yaml:23: ") || !strings.HasSuffix(err.Error(), "and 5 more mistakes") {
		t.Error(err)
	}
}

func TestBombsAreRefused(t *testing.T) {
	const head = "navatlas_tariff: 1\ndocuments:\n- definitions:\n"
	laughs, powers := "navatlas_tariff: 1\na0: &a0 [x, x]\n", head
	for i := range 40 {
		laughs += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
		powers += fmt.Sprintf("  - {name: a%d, value: a%d * a%[2]d}\n", i, i+1)
	}
	for want, text := range map[string]string{
		"no YAML alias":  laughs,
		"stands for":     powers + "  - {name: a40, value: 9}",
		"not valid YAML": head + "  - " + strings.Repeat("[", 20000),
		"levels deep":    head + "  - {name: a, value: " + strings.Repeat("(", 20000) + "}",
		"at most 2 MB":   head + strings.Repeat("#", maxFileSize),
	} {
		if _, err := Read("t.yaml", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %.200v, want %s", err, want)
		}
	}
}

func TestFormattingIsNoEdit(t *testing.T) {
	text := fixture(t)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	ansi, _ := charmap.Windows1252.NewEncoder().String(text)
	retyped := strings.NewReplacer("rate: 1250.00", `rate: "1250" # checked`, "0.1 × base_sum", "(0.10*base_sum)", "length_m - 10", "length_m – 10", "2025-01-01", "01.01.2025",
		"[line = cable, fuse_a <= 100]", "\n          - line = cable\n          - fuse_a  <= 100.0", "< 1980-04-01", "< 1.4.1980",
		"vat_free: true", "vat_free:\u00a0yes").Replace(text)
	for name, variant := range map[string]string{
		"BOM": "\ufeff" + text, "CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "UTF-16": utf16, "ANSI": ansi,
		"decomposed": norm.NFD.String(text), "retyped": retyped,
	} {
		t.Run(name, func(t *testing.T) {
			if !Is([]byte(variant)) {
				t.Error("not taken for a tariff file")
			}
			entries, err := Read("t.yaml", []byte(variant))
			if err != nil || entries[0].Edited || entries[1].Edited {
				t.Errorf("got %v, %v", entries, err)
			}
		})
	}
}

func TestCorrectingAnUnreadablePrice(t *testing.T) {
	text, _ := edit(t, "status: unreadable", "rate: 64.50")
	entries, err := Read("t.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	if !entries[0].Edited || entries[1].Edited {
		t.Errorf("edited: %v and %v, want only the sheet", entries[0].Edited, entries[1].Edited)
	}
	fee := quote.Fees(entries[0].Tariff, quote.Request{AsOf: "2025-06-01"})[0]
	if fee.Status != model.Priced || fee.Net.Decimal.String() != "64.5" || fee.Lines[0].Evidence[0].Clause != "3" {
		t.Errorf("commissioning: %+v", fee.Price)
	}
}

func TestRenamingTheOperatorIsAnEdit(t *testing.T) {
	text, _ := edit(t, "Musterhausen GmbH", "Musterhausen Netz GmbH")
	if entries, err := Read("t.yaml", []byte(text)); err != nil || !entries[0].Edited {
		t.Errorf("got %v, %v", entries, err)
	}
}

const ownFile = `navatlas_tariff: 1
operator: Gemeindewerke Beispielau
documents:
  - charges:
      - {kind: connection, rate: 900}
`

func TestOwnFile(t *testing.T) {
	entries, err := Read("dir/own.yaml", []byte(ownFile))
	if err != nil {
		t.Fatal(err)
	}
	if s := entries[0].Tariff.Sources[0]; !entries[0].Edited || s.Name != "own.yaml" || !s.PriceSheet {
		t.Errorf("edited %v, source %+v", entries[0].Edited, s)
	}
	if q := quote.Compute(entries[0].Tariff, quote.Request{AsOf: "2025-06-01"}); q.Connection.Net.Decimal.String() != "900" {
		t.Errorf("connection: %+v", q.Connection)
	}
}

func TestDocumentsAreNoTariffFiles(t *testing.T) {
	for _, text := range []string{"", "%PDF-1.7\n\xff\xfe", "Preisblatt\nNetzanschluss: 900,00 €", "documents:\n  - a.pdf", "Dateien beginnen mit navatlas_tariff: 1"} {
		if Is([]byte(text)) {
			t.Errorf("Is(%q)", text)
		}
	}
}

// Whatever Read accepts can be quoted, and written and read again.
func FuzzRead(f *testing.F) {
	f.Add(fixture(f))
	f.Add(ownFile)
	six := decimal.NewNullDecimal(decimal.NewFromInt(6))
	f.Fuzz(func(t *testing.T, text string) {
		entries, err := Read("t.yaml", []byte(text))
		if err != nil {
			if !strings.HasPrefix(err.Error(), "t.yaml:") || strings.HasPrefix(err.Error(), "t.yaml:0") {
				t.Fatalf("no file and line: %v", err)
			}
			return
		}
		tariffs := each(entries, func(e Entry) *model.Tariff { return e.Tariff })
		for _, tariff := range tariffs {
			request := quote.Request{AsOf: "2025-06-01", Dwellings: six, PublicM: six, PrivateM: six}
			quote.Compute(tariff, request)
			quote.Fees(tariff, request)
		}
		first := written(t, tariffs)
		again, err := Read("t.yaml", []byte(first))
		if err != nil || again[0].Edited {
			t.Fatalf("%v\n%s", err, first)
		}
	})
}

func TestTheManualsFileQuotes(t *testing.T) {
	manual, err := os.ReadFile(testenv.Root(t, "docs", "tariff-files.md"))
	if err != nil {
		t.Fatal(err)
	}
	_, example, _ := strings.Cut(textfile.Decode(manual), "\n```yaml\n")
	example, _, _ = strings.Cut(example, "```")
	entries, err := Read("manual.yaml", []byte(example))
	if err != nil {
		t.Fatal(err)
	}
	// Six dwellings are 36 kW: 6 × 61.20 + 1250.00.
	if total := quote.Compute(entries[0].Tariff, quote.Request{AsOf: "2025-06-01", Dwellings: amount("6")}).Total; total.Net.Decimal.String() != "1617.2" {
		t.Errorf("%+v", total)
	}
}
