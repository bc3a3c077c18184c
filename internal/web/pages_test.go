package web

import (
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"navatlas/internal/testenv"
)

const fortyKW = "/?power-kw=40&public-m=5&private-m=10"

// TestEveryLinkLeadsToASoundPage walks the site as far as links lead to new kinds of address.
func TestEveryLinkLeadsToASoundPage(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	for _, lang := range []string{"de", "en"} {
		queue, seen := []string{"/", fortyKW, "/search?q=Baukostenzuschuss"}, map[string]bool{}
		for ; len(queue) > 0; queue = queue[1:] {
			r := s.get(queue[0], "Accept-Language", lang)
			if r.status != http.StatusOK {
				t.Errorf("%s: status %d", queue[0], r.status)
			}
			if !strings.HasPrefix(r.header.Get("Content-Type"), "text/html") {
				continue
			}
			page := must[*goquery.Document](t)(goquery.NewDocumentFromReader(strings.NewReader(r.body)))
			checkMarkup(t, queue[0], r.body, page)
			for _, a := range page.Find(`a[href^="/"]:not([hreflang], [href*="/pages/"]), link`).EachIter() {
				u := must[*url.URL](t)(url.Parse(a.AttrOr("href", "")))
				if kind := u.Path + " " + a.Parent().AttrOr("class", "") + u.Query().Get(formatParameter); !seen[kind] {
					seen[kind], queue = true, append(queue, u.RequestURI())
				}
			}
		}
		if len(seen) < 60 {
			t.Errorf("only %d links were followed", len(seen))
		}
	}
}

func checkMarkup(t *testing.T, path, body string, page *goquery.Document) {
	t.Helper()
	for fault, selector := range map[string]string{
		"inline script or style":  "script:not([src]), style, [style], [onerror], [onclick]",
		"a field without a label": `input:not([type="hidden"]):not(label input), select:not(label select)`,
		"an image without a text": `img:not([alt]), svg:not([aria-hidden], [aria-label])`,
		"a heading without scope": "th:not([scope])",
	} {
		if page.Find(selector).Length() > 0 {
			t.Errorf("%s has %s", path, fault)
		}
	}
	for _, debris := range []string{"{}", "ZgotmplZ", "%!", "&lt;nil&gt;", "NaN", "0xc0"} {
		if strings.Contains(body, debris) {
			t.Errorf("%s shows %q", path, debris)
		}
	}
	if page.Find("h1").Length() != 1 {
		t.Errorf("%s has not exactly one h1", path)
	}
	for _, a := range page.Find(`a[href^="#"]`).EachIter() {
		if target := a.AttrOr("href", ""); page.Find(target).Length() != 1 {
			t.Errorf("%s has not exactly one %s", path, target)
		}
	}
}

func TestAnUnknownPartIsNeverShownAsATotal(t *testing.T) {
	page := serve(t, sampleCatalogue(t), nil).open(fortyKW)
	page.shows(row("Ahornmünde"), "fictitious", "600.00 €", "1,600.00 €", "2,200.00 €")
	page.shows(row("Birkenfurt"), "10 kW × BKZsp", "formula", "900.00 €", "without civil works")
	if got := page.text(row("Birkenfurt")+" .rank") + page.text(row("Birkenfurt")+" .total"); got != "–incomplete" {
		t.Errorf("rank and total are %q", got)
	}
	if page.Find(row("Birkenfurt")+` rect[fill="url(#hatch-bkz)"]`).Length() != 1 || page.Find(row("Ahornmünde")+" rect.open").Length() != 0 {
		t.Error("exactly the unknown part must be hatched")
	}
	page.shows(".terms", "published elsewhere")
	page.follow(`.segments a:contains("Gross")`).shows(row("Ahornmünde"), "418.00 €", "2,618.00 €")
}

func TestAFigureCountsOnlyForItsOperator(t *testing.T) {
	db := sampleCatalogue(t)
	// The first one's key is a part of the second one's name.
	for _, name := range []string{"Zeta", "Zetaland Netz GmbH"} {
		file := filepath.Join(t.TempDir(), "tariff.yaml")
		tariff := strings.NewReplacer("Netze Birkenfurt AG", name, "birke-", name).Replace(string(must[[]byte](t)(os.ReadFile("testdata/birke.yaml"))))
		check(t, os.WriteFile(file, []byte(tariff), 0o600))
		ingest(t, db, file)
	}
	s := serve(t, db, nil)
	page := s.open(fortyKW + "&fuse-a=&set.@zeta:BKZsp=12,5")
	if want := "/?power-kw=40&private-m=10&public-m=5&set=%40zeta%3ABKZsp%3D12%2C5"; page.path != want {
		t.Errorf("the address is %s, want %s", page.path, want)
	}
	page.shows("#row-zeta .total", "1,025.00 €")
	page.shows(row("Zetaland")+" .total", "incomplete")
	page.shows(".footnotes", "BKZsp = 12.5 was supplied")

	// The figure survives a filter that hides its operator, and the download still works.
	filtered := s.open(page.path + "&operator=Ahorn&operator=Birken")
	if filtered.Find(`input[name="set.@zeta:BKZsp"][value="12,5"]`).Length() != 1 {
		t.Error("the form lost the figure")
	}
	if csv := s.get(filtered.href(`.downloads a:contains("CSV")`)); !strings.Contains(csv.body, "2200.00") || strings.Contains(csv.body, "Zeta") {
		t.Errorf("download: %s", csv.body)
	}
	filtered.follow(row("Ahornmünde")+" .total a").shows("#total", "2,200.00 €")
}

func TestTheCurveAgreesWithTheArithmetic(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	birke := strings.TrimPrefix(s.open("/").Find(row("Birkenfurt")).AttrOr("id", ""), "row-")
	page := s.open(fortyKW + "&fuse-a=63&over=power-kw&up-to=33&curve=" + birke)
	page.shows("#curve .fine", "Left out of the request here: Fuse")
	page.shows("#curve .legend", "has gaps")
	page.shows("#curve tbody tr", "30 900.00 € | 32 formula | 33 formula")
	if points, lines := page.Find(".plot circle").Length(), page.Find(".plot .series line").Length(); points != 15 || lines != 14 {
		t.Errorf("%d points and %d lines, want those from 2 to 30 kW", points, lines)
	}

	s.open(fortyKW+"&operator=Birken&over=private-m").shows("#curve .notice", "nothing to draw")

	page = s.open(fortyKW + "&operator=Ahorn&paved-m=4&over=private-m&up-to=6")
	if got, want := page.text("#curve tbody tr"), "4 1,960.00 € | 5 2,000.00 € | 6 2,040.00 €"; got != want {
		t.Errorf("steps are %q, want %q", got, want)
	}
	page.follow("#curve tbody tr:last-child a").shows("#total", "2,040.00 €")
}

func TestSources(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	source := func(operator string) view {
		return s.open("/?scenario=block").follow(row(operator) + " .bkz a").follow("#bkz .cite")
	}
	source("Ahornmünde").shows("#passage mark", "Baukostenzuschuss je kW 60,00 €")

	ocr := source("Lauterstetten")
	ocr.shows(".original u", "Baukostenzuschiisse")
	ocr.shows(".repaired u", "Baukostenzuschüsse")
	ocr.shows(".repaired mark", "535,50")

	quote := s.open(fortyKW).follow(row("Birkenfurt") + " .connection a")
	quote.shows("#connection", "clause 2.1, page 4", "holds no source text")
	quote.follow("#connection .cite").shows(".notice", "known only from a tariff file")
	s.open(quote.path+"&lang=de").shows(`option[value="new"]`, "Neubaugebiet")
	s.open(quote.path+"&option=estate=new").shows("#connection h2", "800.00 €")

	hits := s.open("/search?q=Baukostenzusch%C3%BCsse&operator=Lauterstetten")
	hits.shows("mark", "Baukostenzuschüsse")
	hits.follow(".cite").shows("#passage .original mark", "Baukostenzuschiisse")
}

func TestOperatorAuditAndReview(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	operator := s.open("/operators").follow(row("Ahornmünde") + " .name")
	operator.shows(".rules", "1200.00 €", "clause 2")
	operator.shows(".changes", "1200.00 €", "1300.00 €")
	operator.shows(".entry", "+100.00 €", "zehn Tage")
	operator.follow(`h3 a:contains("2027")`).shows(".rules", "1300.00 €")
	s.open("/?as-of=01.01.2023").follow(`.aside .name:contains("Ahornmünde")`).shows(".facts", "valid from 1 Jan 2024")

	audit := s.open("/audit?check=payment-term&verdict=conflict")
	s.open("/audit?check=payment-term").shows(".matrix", "Birkenfurt") // the kept audit is still whole
	s.open("/audit").shows(".matrix thead", "liability")
	audit.shows("main", "not legal advice")
	if strings.Contains(audit.text(".matrix"), "Birkenfurt") {
		t.Error("the filter kept an operator without a conflict")
	}
	report := audit.follow(row("Ahornmünde") + " .is-conflict a")
	report.shows("#payment-term", "§ 23 Abs. 1", "zehn Tage")
	report.follow("#payment-term .cite").shows("mark", "zehn Tage")

	s.open("/review?problem=unreadable-price").shows(".entry", "Birkenfurt", "Collection")
	s.open("/fees?basis=gross").shows(row("Ahornmünde"), "83.30 €", "2.50 €", "not stated")
}

func TestACorrectionIsMarkedWhereverItsOperatorShows(t *testing.T) {
	db, dir := sampleCatalogue(t), t.TempDir()
	testenv.Run(t, "query", "export", dir, "--operator", "Aichelfingen", "--db", db)
	file := must[[]string](t)(filepath.Glob(filepath.Join(dir, "*.yaml")))[0]
	check(t, os.WriteFile(file, []byte(strings.Replace(string(must[[]byte](t)(os.ReadFile(file))), "1190", "1191", 1)), 0o600))
	ingest(t, db, file)

	s := serve(t, db, url.Values{"operator": {"Aichelfingen"}})
	quote := s.open("/").follow(".connection a")
	quote.shows("#connection", "1,191.00 €")
	operator := s.open("/operators").follow(".name")
	for _, page := range []view{
		s.open("/"), s.open("/fees"), s.open("/operators"), s.open("/audit"), s.open("/search?q=Grundbetrag"),
		quote, quote.follow("#connection .cite"), operator, s.open(operator.path + "/report"),
	} {
		page.shows(".tag.corrected", "corrected")
	}
}

func TestLongListsAreSortedAndPaged(t *testing.T) {
	db := filepath.Join(t.TempDir(), "catalog.db")
	ingest(t, db, manyOperators(t, 120), "testdata/birke.yaml")
	s := serve(t, db, nil)
	first := s.open(fortyKW)
	first.shows(".pager span", "1 to 50 of 121")
	first.shows("#ranking tbody tr:first-child .total", "2,000.00 €")
	first.follow(`[rel="next"]`).shows("#ranking tbody tr:first-child", "51", "2,050.00 €")

	dearest := first.follow(`th a:contains("Total")`)
	dearest.shows("#ranking tbody tr:first-child", "120", "2,119.00 €")
	last := s.open(dearest.path + "&page=99")
	last.shows("#ranking tbody tr:last-child", "Birkenfurt") // unknown is not the cheapest
	last.follow(row("Birkenfurt")+" .total a").follow(".crumbs a").shows(".pager span", "101 to 121")

	for _, path := range []string{"/fees", "/operators", "/audit", "/search?q=Mahnung&page=9"} {
		s.open(path).shows(".pager span", "of 12")
	}
}

func TestABadParameterIsNamedAndKept(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	document := s.open("/operators").href(row("Ahornmünde") + " .cite")
	for _, c := range []struct{ path, parameter, kept string }{
		{"/?dwellings=sechs&private-m=12,5", "dwellings", `[name="dwellings"][value="sechs"][aria-invalid], [name="private-m"][value="12,5"]`},
		{"/?private-m=5&paved-m=6", "paved-m", `details[open] [name="paved-m"][value="6"], [name="private-m"][value="5"]`},
		{"/?line=funk&joint=yes", "line", `option[value="funk"][selected], [name="joint"][checked]`},
		{"/?set=BKZsp=viel&fuse-a=63", "set", `[name="set.BKZsp"][value="viel"], [name="fuse-a"][value="63"]`},
		{"/fees?operator=Nirgends&as-of=1.1.2025", "operator", `[name="operator"][value="Nirgends"], [name="as-of"][value="1.1.2025"]`},
		{"/?set=@nobody:BKZsp=1", "set", ""},
		{"/?dwelings=6", "dwelings", ""},
		{"/?dwellings=%zz", "dwellings", ""},
		{"/?scenario=castle", "scenario", ""},
		{"/?sort=colour", "sort", ""},
		{"/?up-to=1", "up-to", ""},
		{"/?lang=fr", "lang", ""},
		{"/operators?page=0", "page", ""},
		{"/audit?verdict=guilty", "verdict", ""},
		{"/audit?check=none", "check", ""},
		{"/search?q=%3F", "q", ""},
		{"/review?problem=none", "problem", ""},
		{document + "?start=5&end=999999", "end", ""},
		{document + "?box=NaN_0_1_1", "box", ""},
		{document + "?from=9999", "from", ""},
	} {
		page := s.openWith(http.StatusBadRequest, c.path)
		if got := page.text("#problem code"); got != c.parameter {
			t.Errorf("%s: the message names %q", c.path, got)
		}
		if c.kept != "" && page.Find(c.kept).Length() != 2 {
			t.Errorf("%s: the form lost what was typed", c.path)
		}
		if page.Find(`.amount, [type="hidden"][name="`+c.parameter+`"]`).Length() > 0 {
			t.Errorf("%s: shows an amount, or hides the refused parameter in a form", c.path)
		}
	}
	for _, path := range []string{"/nothing", "/operators/nobody", "/documents/00", "/documents/00/original", document + "/pages/1"} {
		s.openWith(http.StatusNotFound, path).shows("h1", "Not found")
	}
}

func TestAnEmptyCatalogueSaysWhatToRun(t *testing.T) {
	db := filepath.Join(t.TempDir(), "catalog.db")
	ingest(t, db, "testdata/ahorn-2024.txt")
	ingest(t, db, "--remove", "ahorn-2024.txt")
	s := serve(t, db, nil)
	for _, path := range []string{"/", "/fees", "/operators", "/audit", "/search?q=x", "/review"} {
		s.open(path).shows("main", "ingest --starter")
	}
}

func BenchmarkPages(b *testing.B) {
	db := filepath.Join(b.TempDir(), "catalog.db")
	ingest(b, db, manyOperators(b, 1000))
	s := serve(b, db, nil)
	for _, path := range []string{"/", "/fees", "/operators", "/audit", "/review", "/search?q=Mahnung", "/api/compare?scenario=house"} {
		b.Run(path, func(b *testing.B) {
			for b.Loop() {
				if r := s.get(path); r.status != http.StatusOK {
					b.Fatal(r.status)
				}
			}
		})
	}
}
