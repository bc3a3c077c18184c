package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestCorrectAnUnreadablePriceAndMoveOnAYear(t *testing.T) {
	d := newDesk(t)
	const quote = "query compare --dwellings 1 --public-m 0 --private-m 10 --format json --as-of "
	d.write("preise.txt", strings.Replace(priceSheet(aach, 2024, "2,50"), "1.200,00 € | 1.428,00 €", "1.2#0,00 € | 1.4?8,00 €", 1))
	d.do("ingest preise.txt", 0)
	d.do(quote+"2024-06-01", 0, `"unreadable"`)
	d.do("query review", 0, aach, "Grundbetrag")

	const file = "out/stadtwerke-aach-gmbh_2024-01-01.yaml"
	d.do("query export out", 0)
	d.do("ingest out", 0, "0 stored, 1 unchanged")
	d.write(file, regexp.MustCompile(`status: unreadable.*`).ReplaceAllString(d.read(file), "rate: 1200.00"))
	d.do("ingest out", 0, "preise.txt is corrected", "1 stored")
	d.do("ingest preise.txt", 0, "1 unchanged")
	d.do("ingest --reextract", 0, "1 unchanged")
	d.do(quote+"2024-06-01", 0, `"1600.00"`, `"corrected": true`)

	d.write("preise.txt", strings.Replace(priceSheet(aach, 2025, "2,50"), "1.200,00 € | 1.428,00 €", "1.300,00 € | 1.547,00 €", 1))
	d.do("ingest preise.txt", 0, "1 stored")
	d.do("query review", 0, "stadtwerke-aach-gmbh_2024-01-01.yaml")
	d.do("query diff Aach", 0, "1200", "1300")
	d.do(quote+"2024-12-31", 0, `"1600.00"`)
	d.do(quote+"2025-01-01", 0, `"1700.00"`)
}
