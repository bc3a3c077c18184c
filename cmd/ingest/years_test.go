package main

import (
	"regexp"
	"testing"
)

func TestCorrectAnUnreadablePriceAndMoveOnAYear(t *testing.T) {
	d := newDesk(t)
	const quote = "query compare --dwellings 1 --public-m 0 --private-m 10 --format json --as-of "
	flatRate := func(year int, prices string) string {
		rows := regexp.MustCompile(`Grundbetrag.*\n.*`)
		return rows.ReplaceAllLiteralString(priceSheet(aach, year, "2,50"), "pauschal | "+prices+" |")
	}
	d.write("preise.txt", flatRate(2024, "1.2#0,00 € | 1.4?8,00 €"))
	d.do("ingest preise.txt", 0)
	d.do(quote+"2024-06-01", 0, `"unreadable"`)
	d.do("query review", 0, aach, "Kabelanschluss")

	const file = "out/stadtwerke-aach-gmbh_2024-01-01.yaml"
	d.do("query export out", 0)
	d.do("ingest out", 0, "0 stored, 1 unchanged")
	d.write(file, regexp.MustCompile(`status: unreadable.*`).ReplaceAllString(d.read(file), "rate: 1200.00"))
	d.do("ingest out", 0, "preise.txt is corrected", "1 stored")
	d.do("ingest preise.txt", 0, "1 unchanged")
	d.do("ingest --reextract", 0, "1 unchanged")
	d.do(quote+"2024-06-01", 0, `"1200.00"`, `"corrected": true`)

	d.write("preise.txt", flatRate(2025, "1.300,00 € | 1.547,00 €"))
	d.do("ingest preise.txt", 0, "1 stored")
	d.do("query review", 0, "stadtwerke-aach-gmbh_2024-01-01.yaml")
	d.do("query diff Aach", 0, "1200", "1300")
	d.do(quote+"2024-12-31", 0, `"1200.00"`)
	d.do(quote+"2025-01-01", 0, `"1300.00"`)
}
