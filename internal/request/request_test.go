package request

import (
	"errors"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func values(t *testing.T, query string) url.Values {
	t.Helper()
	v, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func describe(series ...Request) string {
	var lines []string
	for _, r := range series {
		words := []string{r.Name + ":"}
		for _, in := range r.Inputs {
			words = append(words, in.Name+"="+in.Value)
		}
		lines = append(lines, strings.Join(words, " "))
	}
	return strings.Join(lines, "\n")
}

func TestParse(t *testing.T) {
	for query, want := range map[string]string{
		"":                                     ":",
		"dwellings=&private-m=12,5":            ": private-m=12.5",
		"fuse-a=63 A&line=Freileitung":         ": fuse-a=63 line=overhead",
		"dwellings=2&dwellings=3&joint=on":     ": dwellings=3 joint=yes",
		"network-built=01.07.1975":             ": network-built=1975-07-01",
		"scenario=block&private-m=0":           "block: dwellings=6 public-m=5 private-m=0",
		"set=BKZsp=1.234,5&set=A: B:Kh=7":      ": set=BKZsp=1234.5 set=A: B:Kh=7",
		"private-m=9&paved-m=4&own-trench-m=5": ": private-m=9 paved-m=4 own-trench-m=5",

		"existing-kw=30&power-kw=30,1":                  ": power-kw=30.1 existing-kw=30",
		"existing-kw=30&dwellings=9":                    ": dwellings=9 existing-kw=30",
		"existing-dwellings=2&dwellings=2&other-kw=11":  ": dwellings=2 other-kw=11 existing-dwellings=2",
		"existing-kw=30&power-kw=30&interruptible-kw=9": ": power-kw=30 interruptible-kw=9 existing-kw=30",
	} {
		if r, err := Parse(values(t, query)); err != nil || describe(r) != want {
			t.Errorf("%s: got %q, %v; want %q", query, describe(r), err, want)
		}
	}
}

func TestParseFillsTheQuoteRequest(t *testing.T) {
	r, err := Parse(values(t, "dwellings=0&power-kw=40&line=overhead&temporary=ja&joint=no&option=Nord:estate=new"))
	if err != nil {
		t.Fatal(err)
	}
	if r.Dwellings.Valid || r.PowerKW.Decimal.String() != "40" || !r.Overhead || !r.Temporary || r.Joint || r.PublicM.Valid {
		t.Errorf("got %+v", r.Request)
	}
	if c := r.Choices[0]; c.Operator != "Nord" || c.Name != "estate" || c.Value != "new" {
		t.Errorf("got the choice %+v", c)
	}
}

func TestRefusalsNameTheInput(t *testing.T) {
	for query, want := range map[string]string{
		"dwellings=-1":                           "--dwellings: -1 is negative",
		"dwellings=2,5":                          "--dwellings: 2,5 is not a whole number",
		"dwellings=0":                            "--dwellings: 0 leaves nothing",
		"power-kw=0":                             "--power-kw: must be more",
		"power-kw=1e9":                           `--power-kw: "1e9" is not a number`,
		"power-kw=100001":                        "--power-kw: 100001 is too large",
		"private-m=1.250":                        `--private-m: "1.250" is ambiguous: write 1250 or 1,250`,
		"line=%1b[2J":                            `--line: "\x1b[2J" is not one of cable, overhead`,
		"joint=maybe":                            "--joint: ",
		"network-built=31.02.1970":               "--network-built: ",
		"scenario=castle":                        `--scenario: "castle" is not one of house, block, business`,
		"scenario=house&scenario=block":          "--scenario: only one",
		"other-kw=5":                             "--other-kw: comes on top of --dwellings",
		"dwellings=1&power-kw=20&other-kw=21":    "--other-kw: 21 kW is more",
		"paved-m=1":                              "--paved-m: is a part",
		"private-m=5&paved-m=5,1":                "--paved-m: 5.1 m is more than the 5 m",
		"private-m=9&paved-m=4&own-trench-m=6":   "--own-trench-m: 6 m is more than the 5 m",
		"existing-kw=30":                         "--existing-kw: give the new demand",
		"existing-kw=30&power-kw=30":             "--existing-kw: from 30 to 30 is no rise",
		"existing-kw=50&power-kw=40&fuse-a=63":   "--existing-kw: from 50 to 40 is no rise",
		"existing-kw=30&power-kw=40&temporary=1": "--temporary: ",
		"set=BKZsp":                              "--set: ",
		"set=BKZsp=-3":                           "--set: -3 is negative",
		"set=SumPh=0":                            "--set: must be more",
		"option==new":                            "--option: ",
	} {
		_, err := Parse(values(t, query))
		refusal, ok := errors.AsType[*Error](err)
		if !ok || !strings.HasPrefix(err.Error(), want) || refusal.Problem.DE == "" || strings.Contains(refusal.Problem.DE, "{}") {
			t.Errorf("%s: got %v, want %s…", query, err, want)
		}
	}
}

func TestParseSeries(t *testing.T) {
	for query, want := range map[string]string{
		"sweep=private_m=1:1,3:0,125": "private-m=1: private-m=1\nprivate-m=1.125: private-m=1.125\nprivate-m=1.25: private-m=1.25",
		"scenario=house&sweep=dwellings=2:3": "house dwellings=2: dwellings=2 public-m=5 private-m=10\n" +
			"house dwellings=3: dwellings=3 public-m=5 private-m=10",
		"scenario=house&scenario=business&public-m=1": "house: dwellings=1 public-m=1 private-m=10\nbusiness: power-kw=50 public-m=1 private-m=10",

		"sweep=dwellings":            "--sweep: \"dwellings\" is not of the form",
		"sweep=line=1:2:1":           "--sweep: \"line\" is not one of dwellings, ",
		"sweep=dwellings=1:5:0":      "--sweep: must be more than 0",
		"sweep=dwellings=5:1:1":      "--sweep: it ends at 1",
		"sweep=dwellings=1:2:0,5":    "--sweep: dwellings: 1,5 is not a whole number",
		"sweep=private-m=0:100:0,01": "--sweep: it has more than 1000 steps",
	} {
		series, err := ParseSeries(values(t, query))
		if err != nil && !strings.HasPrefix(err.Error(), want) || err == nil && describe(series...) != want {
			t.Errorf("%s: got %q, %v; want %q", query, describe(series...), err, want)
		}
	}
}

func TestReadFileAsSpreadsheetsSaveIt(t *testing.T) {
	const german = "Name;Dwellings;private_m;joint\r\nMühle;2;12,5;ja\r\n;;;\r\n;3;;\r\n"
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(german, ";", "\t"))
	windows, _ := charmap.Windows1252.NewEncoder().String(german)
	const want = "Mühle: dwellings=2 private-m=12.5 joint=yes\nline 4: dwellings=3 private-m=7"
	for name, file := range map[string]string{
		"plain":        "name,dwellings,private-m,joint\nMühle,2,12.5,yes\n\n,3\n",
		"German":       "\uFEFF" + german,
		"UTF-16":       utf16,
		"Windows-1252": windows,
		"sep line":     "sep=;\n" + strings.Replace(german, ";;;\r\n", "", 1),
	} {
		if series, err := ReadFile("f.csv", strings.NewReader(file), values(t, "private-m=7")); err != nil || describe(series...) != want {
			t.Errorf("%s: got %q, %v", name, describe(series...), err)
		}
	}
}

func TestReadFileNamesTheLine(t *testing.T) {
	for file, want := range map[string]string{
		"":                                "f.csv: no requests",
		"PK\x03\x04\x00":                  "f.csv: this is a workbook",
		"name,dwelings\na,1\n":            `f.csv:1: unknown column "dwelings"`,
		"name,dwellings\nnote\n":          "f.csv:2: the row has a name and no input",
		"dwellings,dwellings\n1,2\n":      "f.csv:1: there are two columns",
		"dwellings\n1\n-2\n":              "f.csv:3: column dwellings: -2 is negative",
		"dwellings,private-m\n1,12,5\n":   `f.csv:2: "5" stands in a column without a title`,
		"name,dwellings\n\"open,1\nb,2\n": "f.csv:2: ",
	} {
		if _, err := ReadFile("f.csv", strings.NewReader(file), nil); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s…", file, err, want)
		}
	}
}

func FuzzReadFile(f *testing.F) {
	f.Add("name;dwellings;set;scenario\na;2;X:Kh=1,5;house\n")
	f.Fuzz(func(t *testing.T, file string) {
		series, err := ReadFile("f.csv", strings.NewReader(file), nil)
		if (err == nil) == (len(series) == 0) {
			t.Errorf("got %d requests and the error %v", len(series), err)
		}
	})
}
