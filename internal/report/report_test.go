package report

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/jedib0t/go-pretty/v6/text"
	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"
)

func euros(s string) decimal.NullDecimal { return decimal.NewNullDecimal(decimal.RequireFromString(s)) }

func render(t rapid.TB, r Report, f Format) string {
	t.Helper()
	var out bytes.Buffer
	if err := r.Write(&out, f); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func ofTable(t Table) Report { return Report{Tables: func() []Table { return []Table{t} }} }

func sampleTable() Report {
	t := Table{Name: "Sample", Columns: []string{"name", "net", "kW", "from"}}
	t.Add(Text("=1+1; <b>|\x1b[2J"), Money(euros("-1350")), Number(euros("12.5")), Date("2015-06-01"))
	t.Add(Text("2.1"), Unknown("at cost"), Count(3), Date(""))
	return ofTable(t)
}

func TestTableInEachTextFormat(t *testing.T) {
	for format, want := range map[Format]string{
		Terminal: "name                  net    kW  from\n" +
			"──────────────  ─────────  ────  ──────────\n" +
			"=1+1; <b>|�[2J  -1,350.00  12.5  2015-06-01\n" +
			"2.1               at cost     3  –\n",
		CSV:       "name,net,kW,from\n'=1+1; <b>|�[2J,-1350.00,12.5,2015-06-01\n2.1,,3,\n",
		GermanCSV: "\uFEFFname;net;kW;from\r\n\"'=1+1; <b>|�[2J\";-1350,00;12,5;01.06.2015\r\n'2.1;;3;\r\n",
		Markdown: "| name | net | kW | from |\n|---|--:|--:|---|\n" +
			`| \=1+1; \<b\>\|�\[2J | -1,350.00 | 12.5 | 2015-06-01 |` + "\n| 2.1 | at cost | 3 | – |\n",
	} {
		if got := render(t, sampleTable(), format); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", format, got, want)
		}
	}
}

func TestWorkbookHasNumbersAndNoFormulas(t *testing.T) {
	book, err := excelize.OpenReader(strings.NewReader(render(t, sampleTable(), XLSX)))
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string]struct {
		value string
		kind  excelize.CellType
	}{
		"A2": {"=1+1; <b>|�[2J", excelize.CellTypeInlineString},
		"A3": {"2.1", excelize.CellTypeInlineString},
		"B2": {"-1350", excelize.CellTypeUnset}, // a number is the default type
		"B3": {"", excelize.CellTypeUnset},
		"D2": {"42156", excelize.CellTypeUnset},
	} {
		value, _ := book.GetCellValue("Sample", cell, excelize.Options{RawCellValue: true})
		kind, _ := book.GetCellType("Sample", cell)
		formula, _ := book.GetCellFormula("Sample", cell)
		if value != want.value || kind != want.kind || formula != "" {
			t.Errorf("%s: got %q of type %v with formula %q, want %+v", cell, value, kind, formula, want)
		}
	}
}

func TestJSONEscapesWhatSteersATerminal(t *testing.T) {
	const hostile = "a\x1b\u009b\u202eä & b"
	out := render(t, Report{JSON: hostile}, JSON)
	var back string
	if err := json.Unmarshal([]byte(out), &back); err != nil || back != hostile || strings.ContainsFunc(strings.TrimSpace(out), steers) {
		t.Errorf("got %q, which reads back as %q, %v", out, back, err)
	}
}

func TestPagesFitTheTerminal(t *testing.T) {
	words := rapid.StringOfN(rapid.RuneFrom([]rune("aaabä  語\x1b\n\t\u202e")), 0, 150, -1)
	rapid.Check(t, func(t *rapid.T) {
		table := Table{Columns: rapid.SliceOfN(words, 1, 8).Draw(t, "columns")}
		var row []Cell
		for range table.Columns {
			row = append(row, Text(words.Draw(t, "cell")))
		}
		row[0] = Money(euros("1234567.5"))
		table.Add(row...)
		out := render(t, Report{Page: func(p *Page) {
			p.Item(2, words.Draw(t, "item"))
			p.Table(table)
		}}, Terminal)
		for line := range strings.SplitSeq(out, "\n") {
			if text.StringWidth(line) > pageWidth || strings.ContainsFunc(line, steers) {
				t.Fatalf("bad line %q", line)
			}
		}
		if !strings.Contains(out, "1,234,567.50") {
			t.Fatalf("the amount is broken:\n%s", out)
		}
	})
}
