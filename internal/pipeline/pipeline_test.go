package pipeline

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"navatlas/internal/catalog"
	"navatlas/internal/tariffile"
	"navatlas/model"
)

func openCatalog(t *testing.T) *catalog.Writer {
	w, err := catalog.Open(t.Context(), filepath.Join(t.TempDir(), "catalog.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { w.Close() })
	return w
}

// tariffFile is an export with a reminder fee of 7, changed to the given one.
func tariffFile(t *testing.T, name, fee string) Input {
	var b strings.Builder
	err := tariffile.Write(&b, []*model.Tariff{{
		Operator: "A GmbH",
		Sources:  []model.Source{{Name: "a.pdf", SHA256: catalog.Hash(nil), PriceSheet: true}},
		Charges:  []model.Charge{{Kind: model.Dunning, Role: model.Base, Item: model.ItemStandard, Rate: model.Int(7)}},
	}})
	if err != nil {
		t.Fatal(err)
	}
	return Input{Origin: name, Name: name, Content: []byte(strings.Replace(b.String(), "rate: 7", "rate: "+fee, 1))}
}

func TestTariffFiles(t *testing.T) {
	w := openCatalog(t)
	exported, eight, nine := tariffFile(t, "a.yaml", "7"), tariffFile(t, "b.yaml", "8"), tariffFile(t, "c.yaml", "9")
	for i, step := range []struct {
		inputs []Input
		want   string
	}{
		{[]Input{exported}, "[stored] 7"},
		{[]Input{exported}, "[unchanged] 7"},
		{[]Input{eight, exported}, "[stored unchanged] 8"},
		{[]Input{nine}, "[stored] 9"},
		{[]Input{eight, nine}, "[stored failed] 8"},
		{[]Input{tariffFile(t, "d.yaml", "8,50 €"), eight}, "[failed unchanged] 8"},
	} {
		var outcomes []Outcome
		runErr := Run(t.Context(), w, slices.Values(step.inputs), func(r Result) { outcomes = append(outcomes, r.Outcome()) })
		operators, err := w.Operators(t.Context(), catalog.Detail{})
		if err := errors.Join(runErr, err); err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(outcomes, " ", operators[0].Documents[0].Charges[0].Rate); got != step.want {
			t.Errorf("step %d: %s, want %s", i, got, step.want)
		}
	}
}

func TestCancellingEndsAnEndlessRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	taken, reported := 0, 0
	endless := func(yield func(Input) bool) {
		for yield(Input{Origin: fmt.Sprint(taken), Content: fmt.Append(nil, "Notiz ", taken)}) {
			taken++
		}
	}
	err := Run(ctx, openCatalog(t), endless, func(r Result) {
		if r.Origin != fmt.Sprint(reported) {
			t.Errorf("result %d is for input %s", reported, r.Origin)
		}
		if reported++; reported == 20 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || reported != 20 || taken > reported+2*maxFilesUnderWay {
		t.Errorf("%v after %d inputs and %d results", err, taken, reported)
	}
}

func TestPanicBecomesAnError(t *testing.T) {
	stage := func() (err error) {
		defer containPanic(&err)
		panic("bad offset")
	}
	if err := stage(); err == nil || !strings.Contains(err.Error(), "bad offset") {
		t.Errorf("got %v", err)
	}
}
