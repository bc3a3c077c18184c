package web

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/shopspring/decimal"

	"navatlas/internal/answer"
)

func TestTheLanguageFollowsSwitchCookieAndBrowser(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	for _, c := range []struct{ query, browser, cookie, want string }{
		{"", "", "", "2.200,00 €"},
		{"", "fr", "", "2.200,00 €"},
		{"", "fr, de;q=0.5, en-GB;q=0.8", "", "2,200.00 €"},
		{"", "de-AT", "en", "2,200.00 €"},
		{"&lang=de", "en", "en", "2.200,00 €"},
	} {
		s.open(fortyKW+c.query, "Accept-Language", c.browser, "Cookie", languageCookie+"="+c.cookie).shows(row("Ahornmünde"), c.want)
	}
	switched := s.open(fortyKW).href(`[hreflang="de"]`)
	if cookie := s.get(switched).header.Get("Set-Cookie"); !strings.HasPrefix(cookie, languageCookie+"=de") {
		t.Errorf("the switch set the cookie %q", cookie)
	}
	page := s.open(switched)
	page.shows(row("Ahornmünde"), "gültig ab 01.01.2024", "2.200,00 €")
	if csv := s.get(page.href(`.downloads a:contains("CSV")`)).body; !strings.Contains(csv, ";2200,00;") {
		t.Errorf("a German page must give German CSV: %s", csv)
	}
}

func TestNotation(t *testing.T) {
	money := func(s string) answer.Money { return answer.Money(decimal.NewNullDecimal(decimal.RequireFromString(s))) }
	for _, c := range [][2]string{
		{german.money(money("-1234567.5")), "−1.234.567,50 €"},
		{english.money(money("999")), "999.00 €"},
		{german.money(money("0.125")), "0,125 €"},
		{german.money(answer.Money{}), "–"},
		{german.formula("max(0, min(21.6, x) - 1.5) × 54.00 €, frei (a, b)."), "max(0; min(21,6; x) - 1,5) × 54,00 €, frei (a, b)."},
		{german.when([]string{"demand_kw <= 30.5", "network_built < 1980-04-01"}), "demand_kw ≤ 30,5 und network_built < 01.04.1980"},
		{shorten(strings.Repeat("x", 595) + " 1.234,56"), strings.Repeat("x", 595) + " …"},
		{provisionAddress("§ 11 Abs. 3 NAV"), "https://www.gesetze-im-internet.de/nav/__11.html"},
		{provisionAddress("§ 12 Abs. 1 UStG"), ""},
	} {
		if plain(c[0]) != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

// sameInBoth lists the texts that need no translation.
var sameInBoth = []string{"navatlas", "Deutsch", "English", "API", "SHA-256", "ingest", "--starter", "Parameter", "Bundesland", "Text"}

func checkTranslation(t *testing.T, file, en, de string) {
	t.Helper()
	if en == "" || de == "" || en == de && !slices.Contains(sameInBoth, en) || strings.Count(en, "{}") != strings.Count(de, "{}") {
		t.Errorf("%s: %q is no translation of %q", file, de, en)
	}
}

func TestTemplatesHoldEachTextInBothLanguages(t *testing.T) {
	var (
		call   = regexp.MustCompile(`[{(]t "([^"]*)"(?: "([^"]*)")?`)
		action = regexp.MustCompile(`(?s){{.*?}}`)
		word   = regexp.MustCompile(`[\pL-]*\pL[\pL\d-]*`)
	)
	for _, file := range must[[]string](t)(fs.Glob(files, "templates/*.html")) {
		source := string(must[[]byte](t)(files.ReadFile(file)))
		for _, texts := range call.FindAllStringSubmatch(source, -1) {
			checkTranslation(t, file, texts[1], texts[2])
		}
		page := must[*goquery.Document](t)(goquery.NewDocumentFromReader(strings.NewReader(action.ReplaceAllString(source, " "))))
		shown := page.Text()
		for _, element := range page.Find("*").EachIter() {
			for _, name := range []string{"title", "alt", "placeholder", "aria-label", "data-label"} {
				shown += " " + element.AttrOr(name, "")
			}
		}
		for _, bare := range word.FindAllString(shown, -1) {
			if !slices.Contains(sameInBoth, bare) {
				t.Errorf("%s: %q stands in one language only", file, bare)
			}
		}
	}
}

func TestCodeHoldsEachPhraseInBothLanguages(t *testing.T) {
	found := 0
	for _, file := range must[[]string](t)(filepath.Glob("*.go")) {
		for node := range ast.Preorder(must[*ast.File](t)(parser.ParseFile(token.NewFileSet(), file, nil, 0))) {
			call, ok := node.(*ast.CallExpr)
			if !ok {
				continue
			}
			if name, ok := call.Fun.(*ast.Ident); !ok || name.Name != "phrase" {
				continue
			}
			en, okEN := call.Args[0].(*ast.BasicLit)
			de, okDE := call.Args[1].(*ast.BasicLit)
			if okEN && okDE {
				checkTranslation(t, file, strings.Trim(en.Value, `"`), strings.Trim(de.Value, `"`))
				found++
			}
		}
	}
	if found == 0 {
		t.Error("found no phrase to check")
	}
}
