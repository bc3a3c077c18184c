package tariffile

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"navatlas/internal/testenv"
	"navatlas/model"
)

// fixture is a file as the first release wrote it. Never regenerate it: users hold such files.
func fixture(t testing.TB) string {
	t.Helper()
	data, err := os.ReadFile("testdata/version1.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// requireUnedited fails unless text reads as exactly the given tariffs.
func requireUnedited(t rapid.TB, text string, want []*model.Tariff) {
	t.Helper()
	entries, err := Read("t.yaml", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	if slices.ContainsFunc(entries, func(e Entry) bool { return e.Edited }) {
		t.Fatalf("reads as edited:\n%s", text)
	}
	// As JSON, decimals compare by value.
	got, _ := json.Marshal(each(entries, func(e Entry) *model.Tariff { return e.Tariff }))
	if wanted, _ := json.Marshal(want); string(got) != string(wanted) {
		t.Fatalf("got  %s\nwant %s", got, wanted)
	}
}

func TestVersion1StaysReadable(t *testing.T) { requireUnedited(t, fixture(t), sample()) }

func TestWriteGivesTheFixture(t *testing.T) {
	if got := written(t, sample()); got != fixture(t) {
		t.Errorf("wrote:\n%s", got)
	}
}

func TestWriteLeavesSentencesOut(t *testing.T) {
	const sentence = "Der Anschluss kostet"
	tariffs := sample()
	sheet := tariffs[0]
	sheet.Charges[0].Evidence[0].Text, sheet.Charges[0].Evidence[0].End = sentence, len(sentence)
	sheet.Facts[0].Evidence[0].Text = sentence
	sheet.Amounts = []model.Amount{{Use: model.Unexplained, Evidence: model.Evidence{Text: sentence}}}
	sheet.Repairs = []model.Repair{{From: sentence}}
	if got := written(t, tariffs); got != fixture(t) {
		t.Errorf("wrote:\n%s", got)
	}
}

func TestWriteRefusesAJoinedTariff(t *testing.T) {
	if Write(io.Discard, []*model.Tariff{{Sources: make([]model.Source, 2)}}) == nil || Write(io.Discard, nil) == nil {
		t.Error("no error")
	}
}

func TestFileName(t *testing.T) {
	for operator, want := range map[string]string{
		"Überlandwerk Groß-Muster GmbH & Co. KG": "ueberlandwerk-gross-muster-gmbh-co-kg_2025-01-01.yaml",
		"../../etc/passwd\x00":                   "etc-passwd_2025-01-01.yaml",
		"":                                       "e3b0c442_2025-01-01.yaml",
	} {
		if got := FileName(operator, "2025-01-01"); got != want {
			t.Errorf("FileName(%q) = %q, want %q", operator, got, want)
		}
	}
	long := strings.Repeat("Netz", 100)
	if a, b := FileName(long+"a", ""), FileName(long+"b", ""); a == b || len(a) > 120 || !strings.HasSuffix(a, "_undated.yaml") {
		t.Errorf("long names give %q and %q", a, b)
	}
}

func TestRoundTrip(t *testing.T) {
	documents := rapid.SliceOfNDistinct(rapid.Custom(anyTariff), 1, 3, func(t *model.Tariff) string { return t.Sources[0].Name })
	for seed := range 300 {
		tariffs := documents.Example(seed)
		requireUnedited(t, written(t, tariffs), tariffs)
	}
}

func oneOf[T any](t *rapid.T, values ...T) T { return rapid.SampledFrom(values).Draw(t, "") }

func some[T any](t *rapid.T, draw func(*rapid.T) T) []T {
	return append([]T(nil), rapid.SliceOfN(rapid.Custom(draw), 0, 3).Draw(t, "")...)
}

func anyText(t *rapid.T) string {
	tricky := rapid.SampledFrom([]string{"null", "~", "no", "2.10", "0x1F", "a: b", "# x", "*a", "&a", "- x", "[", "'", `"\`, "!!binary", "---", "<<"})
	return clean(rapid.OneOf(tricky, rapid.String()).Draw(t, ""))
}

func anyNumber(t *rapid.T) decimal.Decimal {
	return decimal.New(rapid.Int64Range(-9999, 999999).Draw(t, ""), rapid.Int32Range(-4, 1).Draw(t, ""))
}

func anyExpr(t *rapid.T, depth int) *model.Expr {
	switch rapid.IntRange(0, min(4, 1+3*depth)).Draw(t, "") {
	case 0:
		return model.Number(anyNumber(t))
	case 1:
		return model.Name(oneOf(t, model.DemandKW, model.InPrivateM, "BKZsp", "K1", "Größe", "null", "true"))
	case 2:
		return model.Apply(oneOf(t, model.OpCeil, model.OpRound), anyExpr(t, depth-1))
	case 3:
		key := anyNumber(t)
		return model.Table(anyExpr(t, depth-1), []model.Step{{UpTo: key, Value: anyNumber(t)}, {UpTo: key.Add(decimal.New(1, 0)), Value: anyNumber(t)}})
	}
	return model.Apply(oneOf(t, model.OpAdd, model.OpSub, model.OpMul, model.OpDiv, model.OpMin, model.OpMax), anyExpr(t, depth-1), anyExpr(t, depth-1))
}

func anyCondition(t *rapid.T) model.Condition {
	return oneOf(t,
		model.Condition{Name: model.InFuseA, Is: oneOf(t, model.Less, model.AtMost, model.Greater, model.NotEqual), Value: anyNumber(t).String()},
		model.Condition{Name: model.InDate, Is: model.AtLeast, Value: "2020-07-01"},
		model.Condition{Name: "option.surface", Is: model.Equal, Value: "asphalt"})
}

func anyTariff(t *rapid.T) *model.Tariff {
	s := model.Source{
		Name: clean("d" + anyText(t)), Title: anyText(t), ValidFrom: oneOf[model.Date](t, "", "2024-02-29"),
		Conditions: oneOf(t, false, true), PriceSheet: oneOf(t, false, true), OCR: oneOf(t, false, true),
	}
	evidence := func(t *rapid.T) model.Evidence {
		return model.Evidence{Document: s.Name, Clause: anyText(t), Page: oneOf(t, 0, 3), Line: oneOf(t, 0, 1200)}
	}
	return &model.Tariff{
		Operator: anyText(t), ValidFrom: s.ValidFrom, Sources: []model.Source{s},
		Charges: some(t, func(t *rapid.T) model.Charge {
			c := model.Charge{
				Kind: oneOf(t, model.Kinds()...), Role: oneOf(t, roles...), Item: oneOf(t, model.ItemUnreadable, model.Item(anyText(t))),
				When: some(t, anyCondition), Quantity: oneOf(t, nil, anyExpr(t, 2)), Unit: oneOf(t, units...),
				Status: oneOf(t, "", oneOf(t, statuses...)), Fallback: oneOf(t, false, true), Evidence: some(t, evidence),
			}
			if c.Status == "" {
				c.Rate = anyExpr(t, 3)
			}
			return c
		}),
		Definitions: some(t, func(t *rapid.T) model.Definition {
			return model.Definition{Name: oneOf(t, model.AllowanceKW, "Kh"), When: some(t, anyCondition), Value: anyExpr(t, 2)}
		}),
		References: some(t, func(t *rapid.T) model.Reference { return model.Reference{Title: anyText(t)} }),
		Facts: some(t, func(t *rapid.T) model.Fact {
			value := oneOf(t, decimal.NullDecimal{}, decimal.NewNullDecimal(anyNumber(t)))
			return model.Fact{Kind: oneOf(t, factKinds...), Value: value, Detail: anyText(t), Evidence: some(t, evidence)}
		}),
	}
}

// A word that the model gains and vocabulary.go lacks would be exported, and
// then refused as soon as someone corrects the file.
func TestVocabularyCoversTheModel(t *testing.T) {
	known := map[string][]string{"Role": words(roles), "Work": words(works), "Unit": words(units), "FactKind": words(factKinds)}
	paths, _ := filepath.Glob(testenv.Root(t, "model", "*.go"))
	checked := 0
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for n := range ast.Preorder(file) {
			spec, _ := n.(*ast.ValueSpec)
			if spec == nil || len(spec.Values) != 1 {
				continue
			}
			typ, _ := spec.Type.(*ast.Ident)
			literal, _ := spec.Values[0].(*ast.BasicLit)
			if typ == nil || literal == nil || known[typ.Name] == nil {
				continue
			}
			checked++
			if value, _ := strconv.Unquote(literal.Value); !slices.Contains(known[typ.Name], value) {
				t.Errorf("add model.%s to vocabulary.go and to docs/tariff-files.md", spec.Names[0])
			}
		}
	}
	if checked == 0 {
		t.Error("found none of the model's constants")
	}
}
