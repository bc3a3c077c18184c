package rules_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"navatlas/extract/internal/rules"
	"navatlas/extract/internal/scan"
	"navatlas/model"
)

// numbered repeats a line n times, with 1 to n in place of each "#".
func numbered(n int, line string) string {
	var b strings.Builder
	for i := 1; i <= n; i++ {
		b.WriteString(strings.ReplaceAll(line, "#", fmt.Sprint(i)) + "\n")
	}
	return b.String()
}

func table(heading, rows string) string {
	return "## " + heading + "\n\n| Leistung | netto |\n|---|---|\n" + rows + "\n"
}

var reminder = table("Zahlungsverzug", "| Mahnung | 3,00 € |\n")

func dwellingTable(rows int) string {
	return table("Baukostenzuschuss", numbered(rows, "| # Wohneinheiten | #0,00 € |"))
}

// basesAndRates has n bases, and n tiers of metres for each.
func basesAndRates(n int) string {
	var rates strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&rates, "| je Meter über %d m bis %d m | %d,00 € |\n", 10*i, 10*i+10, i)
	}
	return table("Netzanschluss", numbered(n, "| Grundbetrag bis #0 A | #000,00 € |")+rates.String())
}

func TestTooManyPricesLeaveTheirKindUnreadable(t *testing.T) {
	expect(t, assemble(document(t, dwellingTable(250)+reminder)), "bkz dwellings=40 => 400.00\ndunning => 3.00")

	tariff := assemble(document(t, dwellingTable(251)+reminder))
	expect(t, tariff, "bkz dwellings=40 => unreadable\ndunning => 3.00")
	if len(tariff.Amounts) != 252 || tariff.Amounts[0].Use != model.Unexplained {
		t.Errorf("%d amounts, the first %s; want 252, the first unexplained", len(tariff.Amounts), tariff.Amounts[0].Use)
	}
}

func TestTooManyRulesLeaveTheirKindUnreadable(t *testing.T) {
	const house = "connection fuse-a=20 public-m=0 private-m=25 => "
	expect(t, assemble(document(t, basesAndRates(10))), house+"2020.00")

	tariff := assemble(document(t, basesAndRates(40)+reminder))
	expect(t, tariff, house+"unreadable\ndunning => 3.00")
	if slices.ContainsFunc(tariff.Amounts[:80], func(a model.Amount) bool { return a.Use == model.Used }) {
		t.Error("a price of the withdrawn rules counts as used")
	}
}

// limits returns a sentence with n bounds on the length.
func limits(n int) string {
	return "Kabel und Freileitung " + strings.Repeat("über 90 m, ", n) + "werden nach Aufwand berechnet.\n"
}

func TestTooManyMeasuresInOneSentenceLeaveTheConnectionUnreadable(t *testing.T) {
	const house = "connection fuse-a=20 public-m=0 private-m=25 => "
	expect(t, assemble(document(t, basesAndRates(10)+limits(40))), house+"2020.00")
	expect(t, assemble(document(t, basesAndRates(10)+limits(41)+"\n"+reminder)), house+"unreadable\ndunning => 3.00")
}

// BenchmarkAssemble times an ordinary sheet, the worst ones within the bounds, and some far beyond.
func BenchmarkAssemble(b *testing.B) {
	for _, c := range []struct{ name, sheet string }{
		{"ordinary", dwellingTable(12) + basesAndRates(3) + reminder},
		{"250 steps", dwellingTable(250)},
		{"125 bases and rates", basesAndRates(125)},
		{"5000 bases and rates", basesAndRates(5000)},
		{"20000 steps", dwellingTable(20000)},
		{"20000 rows of gas", table("Gas", numbered(20000, "| Position # | #,00 € |"))},
		{"2000 rows under a long lead-in", strings.Repeat("Kabel oder Freileitung bis 9 m, ", 150) +
			"je Meter:\n\n| Leistung | netto |\n|---|---|\n" + numbered(2000, "| Position # | #,00 € |")},
		{"100 sentences of 40 limits", basesAndRates(20) + numbered(100, limits(40))},
		{"100 sentences of 400 limits", basesAndRates(20) + numbered(100, limits(400))},
		{"20000 limits", basesAndRates(20) + numbered(20000, "Anschlüsse über # m werden nach Aufwand berechnet.\n")},
		{"20000 inclusions", basesAndRates(20) + numbered(20000, "Der Grundbetrag enthält # m (Anlage #).\n")},
		{"20000 formulas", "## Baukostenzuschuss\n\n" + numbered(20000, "BKZ = k × (P - # kW)\n")},
		{"20000 equations", "## Baukostenzuschuss\n\n" + numbered(20000, "Das sind # x 2,00 € = 3,00 €.\n")},
	} {
		b.Run(c.name, func(b *testing.B) {
			found := scan.Document(document(b, c.sheet))
			b.ReportAllocs()
			for b.Loop() {
				rules.Assemble(&model.Tariff{ValidFrom: validFrom}, found, false)
			}
		})
	}
}
