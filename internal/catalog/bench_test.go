package catalog

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// storeTypical adds an operator with 45 charges, 15 facts, 45 amounts and 20 kB of text.
func storeTypical(b *testing.B, w *Writer, n int) {
	text := fmt.Sprint(n, strings.Repeat("\n"+searched, 140))
	tariff := wholeTariff(text)
	tariff.Operator = fmt.Sprintf("Netz %d GmbH", n)
	tariff.Charges = slices.Repeat(tariff.Charges, 15)
	tariff.Facts = slices.Repeat(tariff.Facts, 15)
	tariff.Amounts = slices.Repeat(tariff.Amounts, 45)
	store(b, w, text, tariff)
}

func BenchmarkStore(b *testing.B) {
	w := open(b)
	for n := 0; b.Loop(); n++ {
		storeTypical(b, w, n)
	}
}

func BenchmarkThousandOperators(b *testing.B) {
	w := open(b)
	for n := range 1000 {
		storeTypical(b, w, n)
	}
	for name, detail := range map[string]Detail{"rules": {}, "everything": Everything} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(w.Operators(b.Context(), detail))
			}
		})
	}
	b.Run("search", func(b *testing.B) {
		for b.Loop() {
			_, _, err := w.Search(b.Context(), Query{Text: "Zuschuss", Limit: 50})
			must(0, err)
		}
	})
}
