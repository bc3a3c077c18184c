package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"navatlas/internal/synth"
	"navatlas/internal/testenv"
)

// A price is what JSON says of an amount, without the evidence.
type price struct {
	Status, Net string
	Lines       []struct{ Label, Quantity, Rate, Net string }
}

// prices ingests one file on its own, and returns all that is quoted from it.
func (d desk) prices(file string) string {
	d.Helper()
	db := " --db " + file + ".db"
	d.do("ingest "+file+db, 0, "1 stored")
	var all strings.Builder
	for _, question := range []string{
		"compare --scenario block",
		"compare --scenario business",
		"compare --dwellings 1 --public-m 7 --private-m 21.5 --own-trench-m 8",
		"compare --fuse-a 160 --public-m 5 --private-m 10",
		"fees",
	} {
		var result struct {
			Quotes []struct {
				Operator        string
				ValidFrom       string `json:"valid_from"`
				BKZ, Connection price
				Total           struct{ Net, Gross string }
			}
			Operators []struct{ Fees map[string]price }
		}
		d.check(json.Unmarshal([]byte(d.do("query "+question+" --format json"+db, 0).Stdout), &result))
		fmt.Fprintf(&all, "%s: %+v\n", question, result)
	}
	return all.String()
}

// scan returns a PDF that holds nothing but a picture of another's first page.
func (d desk) scan(pdf string) string {
	d.Helper()
	render := exec.CommandContext(d.Context(), testenv.Program(d, "pdftoppm"), "-r", "200", "-gray", "-jpeg", "-singlefile", d.path(pdf))
	picture, err := render.Output()
	d.check(err)
	p := fpdf.New("P", "mm", "A4", "")
	p.AddPage()
	jpeg := fpdf.ImageOptions{ImageType: "jpeg"}
	p.RegisterImageOptionsReader("page", jpeg, bytes.NewReader(picture))
	p.ImageOptions("page", 0, 0, 210, 297, false, jpeg, 0, "")
	var file strings.Builder
	d.check(p.Output(&file))
	return file.String()
}

func TestEveryFormatGivesTheSameQuotes(t *testing.T) {
	// These three differ in their BKZ and in how they count metres.
	for _, n := range []int{0, 4, 8} {
		o := synth.NewOperator(n)
		t.Run(o.Town, func(t *testing.T) {
			t.Parallel()
			d := newDesk(t)
			formats := []synth.Format{synth.Text, synth.Markdown, synth.HTML, synth.PDF}
			for _, format := range formats {
				content, err := o.PriceSheet().Bytes(format)
				d.check(err)
				d.write("sheet"+string(format), string(content))
			}
			want := d.prices("sheet.txt")
			if !strings.Contains(want, "Operator:"+o.Name) || !strings.Contains(want, "Total:{Net:"+o.BlockTotal()) {
				t.Fatalf("want %s at %s, got\n%s", o.Name, o.BlockTotal(), want)
			}
			same := func(d desk, file string) {
				if got := d.prices(file); got != want {
					d.Errorf("%s gives\n%sand the text gives\n%s", file, got, want)
				}
			}
			for _, format := range formats[1:] {
				same(d, "sheet"+string(format))
			}
			t.Run("scan", func(t *testing.T) {
				testenv.Program(t, "tesseract")
				d := desk{t, d.dir}
				d.write("scan.pdf", d.scan("sheet.pdf"))
				same(d, "scan.pdf")
			})
		})
	}
}

func TestOtherUtilityDocumentsGiveNoPrice(t *testing.T) {
	testenv.Program(t, "tesseract") // one of them is a scan
	d := newDesk(t)
	d.run([]string{"ingest", testenv.Shared(t, "documents", "other")}, 0, " 0 failed")
	// The views show every rule, also those that no usual request would reach.
	if found := d.sql(`SELECT coalesce(group_concat(document || ': ' || source_text, char(10)), '') FROM v_charges
		WHERE kind IN ('bkz', 'bkz_increase', 'connection') AND rate IS NOT NULL`); found != "" {
		t.Errorf("taken for a BKZ or connection price:\n%s", found)
	}
	if read := d.sql("SELECT count(*) >= 12 FROM v_documents"); read != "1" {
		t.Error("fewer than the 12 documents were read")
	}
}
