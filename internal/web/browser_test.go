package web

import (
	"context"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"navatlas/internal/testenv"
)

type browser struct {
	site
	ctx context.Context
}

// TestInABrowser shares one Chromium among its parts, since it is slow to start.
func TestInABrowser(t *testing.T) {
	chromium := testenv.Program(t, "chromium", "chromium-browser", "google-chrome")
	s := serve(t, sampleCatalogue(t), nil)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(chromium), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("accept-lang", "de"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0)) // as root, Chromium starts only without it
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	defer cancel()
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	defer cancel()
	ctx, cancel = chromedp.NewContext(ctx)
	defer cancel()

	for name, part := range map[string]func(browser){
		"from the form to the marked source": formToSource,
		"a missing figure is typed in":       missingFigure,
		"a hostile document runs nothing":    hostileDocument,
		"each page fits a phone":             phone,
	} {
		t.Run(name, func(t *testing.T) {
			b := browser{site{t, s.url, s.Server}, ctx}
			b.do(chromedp.EmulateViewport(1280, 900))
			part(b)
		})
	}
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	check(b.t, chromedp.Do(b.ctx, steps...))
}

func (b browser) visit(path string) {
	b.t.Helper()
	b.do(chromedp.Navigate(b.url + path))
}

// load runs steps that lead to another page, and waits for it.
func (b browser) load(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	_, err := chromedp.RunResponse(b.ctx, steps...)
	check(b.t, err)
}

func (b browser) eval(expression string) string {
	b.t.Helper()
	return plain(must[string](b.t)(chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))))
}

func (b browser) reads(selector, want string) {
	b.t.Helper()
	if got := b.eval("document.querySelector(" + strconv.Quote(selector) + ")?.innerText"); !strings.Contains(got, want) {
		b.t.Errorf("%s reads %q, want %q", selector, got, want)
	}
}

// typeIn replaces a field's text. A carriage return is the Enter key.
func typeIn(selector, keys string) chromedp.Action[chromedp.Void] {
	return chromedp.Steps(chromedp.Clear(chromedp.CSS(selector)), chromedp.SendKeys(chromedp.CSS(selector), keys))
}

func click(selector string) chromedp.Action[chromedp.Void] {
	return chromedp.Click(chromedp.CSS(selector))
}

func formToSource(b browser) {
	b.visit("/")
	b.load(typeIn(`[name="dwellings"]`, "6"), typeIn(`[name="private-m"]`, "12,5"), click(".request button"))
	if got, want := b.eval("location.search"), "?dwellings=6&private-m=12%2C5&public-m=5"; got != want {
		b.t.Errorf("the address is %s, want %s", got, want)
	}
	b.reads(`[id*="ahorn"] .total`, "1.880,00 €") // 3 kW × 60 + 1200 + 12.5 m × 40
	b.load(click(`.segments a:last-child`))
	b.reads(`[id*="ahorn"] .total`, "2.237,20 €")

	b.load(click(`[id*="aichelfingen"] .bkz a`))
	b.reads(":target", "513,00 €")
	b.load(click("#bkz .cite"))
	b.reads("mark", "513,00")
	if got := b.eval(`document.querySelector(".sheet img").naturalWidth > 1000 && document.querySelector(".sheet rect").getBoundingClientRect().width > 100`); got != "true" {
		b.t.Error("the page image or its mark is not shown")
	}
}

func missingFigure(b browser) {
	b.visit(fortyKW)
	b.reads(`[id*="birkenfurt"] .total`, "unvollständig")
	b.load(typeIn(`[id*="birkenfurt"] input[inputmode]`, "12,5\r"))
	b.reads(":target .total", "1.025,00 €")
	b.load(typeIn(`[name="power-kw"]`, "50\r"))
	b.reads(`[id*="birkenfurt"] .total`, "1.150,00 €")
}

// tour returns a page of each kind, about one operator.
func (b browser) tour(name string) []string {
	operator := b.open("/operators").href(row(name) + " .name")
	return []string{
		fortyKW + "&basis=gross", "/fees", "/operators", "/audit", "/review", "/search?q=Baukostenzuschuss", "/api",
		operator, operator + "/report", operator + "/quote?power-kw=40", b.open(operator + "/quote?power-kw=40").href("#bkz .cite"),
	}
}

func hostileDocument(b browser) {
	shown := ""
	for _, path := range b.tour("script") {
		b.visit(path)
		// The policy would stop a script that got into the page, so look for its element too.
		if got := b.eval(`[window.ran, document.querySelectorAll("script:not([src]), [onerror]").length]`); got != ",0" {
			b.t.Errorf("%s: what ran, and the elements that got in: %s", path, got)
		}
		shown += b.eval("document.body.innerText")
	}
	for _, place := range []string{"name", "clause", "finding"} {
		if !strings.Contains(shown, `<script>window.ran = "`+place+`"</script>`) {
			b.t.Errorf("the script in the %s is not shown as text", place)
		}
	}
}

func phone(b browser) {
	b.do(chromedp.EmulateViewport(360, 700))
	for _, path := range b.tour("Aichelfingen") {
		b.visit(path)
		if got := b.eval("document.documentElement.scrollWidth - innerWidth"); got != "0" {
			b.t.Errorf("%s is %s pixels too wide", path, got)
		}
	}
}
