package rules_test

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"navatlas/extract/internal/facts"
	"navatlas/extract/internal/rules"
	"navatlas/extract/internal/scan"
	"navatlas/internal/quote"
	"navatlas/internal/read"
	"navatlas/internal/request"
	"navatlas/model"
)

const (
	validFrom model.Date = "2024-01-01"
	quotedOn  model.Date = "2024-06-01"
)

// TestSheets runs the cases in testdata. Each is a name, a sheet in Markdown,
// and questions with their answers:
//
//	=== rate per kW
//	Der Baukostenzuschuss beträgt 40,00 € netto je kW über 30 kW.
//	--- expect
//	bkz power-kw=31 => 40.00
//
// A name that ends in "(OCR)" marks the sheet as recognised text. A question is
// a kind of charge with the inputs of a request, or one of the lists in answer.
func TestSheets(t *testing.T) {
	files, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range strings.Split("\n"+string(data), "\n=== ")[1:] {
			name, rest, _ := strings.Cut(c, "\n")
			t.Run(strings.TrimSuffix(filepath.Base(file), ".txt")+"/"+name, func(t *testing.T) {
				sheet, expected, _ := strings.Cut(rest, "--- expect\n")
				doc := document(t, sheet)
				doc.OCR = strings.HasSuffix(name, "(OCR)")
				expect(t, assemble(doc), expected)
			})
		}
	}
}

func document(t testing.TB, sheet string) *model.Document {
	t.Helper()
	doc, err := read.Document(t.Context(), "sheet.md", []byte(sheet))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func assemble(doc *model.Document) *model.Tariff {
	tariff := &model.Tariff{ValidFrom: validFrom, Facts: facts.Find(doc)}
	rules.Assemble(tariff, scan.Document(doc), doc.OCR)
	return tariff
}

// expect checks lines of "question => answer".
func expect(t *testing.T, tariff *model.Tariff, lines string) {
	t.Helper()
	for line := range strings.SplitSeq(strings.TrimSpace(lines), "\n") {
		question, want, ok := strings.Cut(line, " => ")
		if !ok {
			t.Fatalf("%q is no question with an answer", line)
		}
		if got := answer(t, tariff, strings.Fields(question)); got != want {
			t.Errorf("%s => %s, want %s", strings.TrimSpace(question), got, want)
		}
	}
}

func answer(t *testing.T, tariff *model.Tariff, question []string) string {
	t.Helper()
	switch topic, args := question[0], question[1:]; topic {
	case "amounts":
		return list(tariff.Amounts, func(a model.Amount) string { return strings.TrimSpace(string(a.Use) + " " + a.Reason) })
	case "options":
		return list(tariff.Options, func(o model.Option) string {
			return fmt.Sprintf("%s %v default %q", o.Name, o.Choices, o.Default)
		})
	case "exclusions":
		return list(tariff.Exclusions, func(x model.Exclusion) string { return string(x.Work) })
	case "references":
		return list(tariff.References, func(r model.Reference) string { return strings.TrimSpace(r.Title + " " + string(r.For)) })
	case "repairs":
		return list(tariff.Repairs, func(r model.Repair) string { return r.From + " to " + r.To })
	case "facts": // of one kind
		found := slices.DeleteFunc(slices.Clone(tariff.Facts), func(f model.Fact) bool { return string(f.Kind) != args[0] })
		return list(found, func(f model.Fact) string { return f.Value.Decimal.String() + " against " + f.Other.Decimal.String() })
	case "variants": // of one kind
		found := slices.DeleteFunc(slices.Clone(tariff.Charges), func(c model.Charge) bool {
			return string(c.Kind) != args[0] || c.Role != model.Variant
		})
		return list(found, func(c model.Charge) string { return string(c.Item) + " " + c.Rate.String() })
	default:
		return show(price(t, tariff, model.Kind(topic), args))
	}
}

func list[T any](values []T, show func(T) string) string {
	if len(values) == 0 {
		return "none"
	}
	shown := make([]string, len(values))
	for i, v := range values {
		shown[i] = show(v)
	}
	return strings.Join(shown, "; ")
}

func price(t *testing.T, tariff *model.Tariff, kind model.Kind, inputs []string) quote.Price {
	t.Helper()
	values := url.Values{}
	for _, input := range inputs {
		name, value, _ := strings.Cut(input, "=")
		values.Add(name, value)
	}
	scope, err := request.ParseScope(values, quotedOn)
	if err != nil {
		t.Fatal(err)
	}
	r := request.Request{}
	if len(inputs) > 0 {
		if r, err = request.Parse(values); err != nil {
			t.Fatal(err)
		}
	}
	r.AsOf = scope.AsOf
	if at := slices.Index(model.FeeKinds(), kind); at >= 0 {
		return quote.Fees(tariff, r.Request)[at].Price
	}
	switch q := quote.Compute(tariff, r.Request); kind {
	case model.BKZ:
		return q.BKZ
	case model.Connection:
		return q.Connection
	default:
		t.Fatalf("unknown question %q", kind)
		return quote.Price{}
	}
}

func show(p quote.Price) string {
	switch {
	case p.Status == model.FormulaOnly:
		return p.Formula
	case p.Status != model.Priced:
		return string(p.Status)
	case p.VATFree:
		return p.Net.Decimal.StringFixed(2) + " free of VAT"
	}
	return p.Net.Decimal.StringFixed(2)
}
