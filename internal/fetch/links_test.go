package fetch

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"

	"navatlas/internal/testenv"
)

func linksOf(html string) []link {
	page := &url.URL{Scheme: "https", Host: "netz.example", Path: "/service/"}
	return links(&response{url: page, header: http.Header{"Content-Type": {"text/html"}}, body: []byte(html)})
}

func TestPickingLinks(t *testing.T) {
	const document, page, neither = "document", "page", "neither"
	for html, want := range map[string]string{
		`<a href="1.pdf">Ergänzende Bedingungen</a>`:                                   document,
		"<a href=\"1.pdf\">Erg\xe4nzende Bedingungen</a>":                              document,
		`<a href="Ergaenzende_Bedingungen_2025.PDF">hier</a>`:                          document,
		`<a href="get.php?id=4">Preisblatt zur NAV</a>`:                                document,
		`<a href="/netzanschluss/preisblatt.pdf">Preisblatt</a>`:                       document,
		`<a href="1.pdf">Preise für Hausanschlüsse (Strom, Gas, Wasser)</a>`:           document,
		`<a href="1.pdf">Bau&shy;kosten&shy;zuschüsse Stadtwerke Wasserburg</a>`:       document,
		`<table><tr><td>BKZ</td><td><a href="1.pdf">Download (PDF, 80 kB)</a></table>`: document,
		`<a href="/strom/netzanschluss">Netzanschluss</a>`:                             page,
		`<a href="/pflichten.html">Veröffentlichungspflichten</a>`:                     page,
		`<a href="1.pdf">Ergänzende Bedingungen zur NDAV</a>`:                          neither,
		`<a href="1.pdf">Ergänzende Bedingungen zur StromGVV</a>`:                      neither,
		`<a href="/gas/bkz.pdf">Baukostenzuschuss</a>`:                                 neither,
		`<a href="1.pdf">Baukostenzuschuss Mittelspannung</a>`:                         neither,
		`<a href="1.pdf">Preisblatt Netzentgelte</a>`:                                  neither,
		`<a href="1.pdf">Antrag auf Baustrom</a>`:                                      neither,
		`<a href="bkz.xlsx">BKZ</a>`:                                                   neither,
		`<a href="/nav/karriere?nav=2">Karriere</a>`:                                   neither,
		`<a href="mailto:nav@netz.example">NAV</a>`:                                    neither,
	} {
		got := neither
		for _, l := range linksOf(html) {
			if got = page; l.isDocument {
				got = document
			}
		}
		if got != want {
			t.Errorf("%s: %s, want %s", html, got, want)
		}
	}
	if got := linksOf(`<base href="/files/"><a href="nav.pdf#page=2">x</a>`); got[0].url.String() != "https://netz.example/files/nav.pdf" {
		t.Error(got[0].url)
	}
}

func TestPickingFromAPublishedPage(t *testing.T) {
	html, err := os.ReadFile(testenv.Shared(t, "documents", "other", "netze-bw_veroeffentlichungen-linkliste.html"))
	if err != nil {
		t.Fatal(err)
	}
	var picked []string
	for _, l := range linksOf(string(html)) {
		if l.isDocument && !slices.Contains(picked, l.url.Path) {
			picked = append(picked, l.url.Path)
		}
	}
	all := strings.Join(picked, "\n")
	for _, want := range []string{"-nav-sowie", "baukostenzuschuss", "provisorische"} {
		if !strings.Contains(all, want) {
			t.Errorf("missed %q", want)
		}
	}
	if len(picked) > 6 || strings.Contains(all, "ndav") {
		t.Errorf("picked too much:\n%s", all)
	}
}

func TestSameSite(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"www.netz.example", "files.netz.example"}: true,
		{"netz.example", "stadtnetz.example"}:      false,
		{"netz.example", "netz.example.test"}:      false,
		{"127.0.0.1:1", "127.0.0.1:2"}:             false,
	} {
		if sameSite(&url.URL{Host: pair[0]}, &url.URL{Host: pair[1]}) != want {
			t.Errorf("%v: want %v", pair, want)
		}
	}
}

func TestFollowing(t *testing.T) {
	elsewhere := serve(t, nil)
	s := serve(t, routes{
		"/": text(`<html><a href="/anschluss">Netzanschluss</a> <a href="/jobs">Jobs</a> <a href="/nav.pdf">NAV</a>
			<a href="` + elsewhere.URL + `/bkz.pdf">BKZ</a> <a href="` + elsewhere.URL + `/">Netzanschluss</a>`),
		"/anschluss": text(`<html><a href="/">Netzanschluss</a> <a href="/nav.pdf">NAV</a> <a href="/bkz">BKZ</a> <a href="/deeper">Hausanschluss</a>`),
		"/bkz":       text(`<html><a href="/too-deep.pdf">BKZ</a>`),
		"/nav.pdf":   text("%PDF"),
	})
	var left []string
	for r := range testClient().Visit(t.Context(), Source{URL: s.URL, Follow: true}, nothingKnown) {
		if errors.Is(r.Err, ErrNotFollowed) {
			left = append(left, r.URL)
		} else if r.Err != nil {
			t.Errorf("%s: %v", r.URL, r.Err)
		}
	}
	if s.log() != "/robots.txt / /nav.pdf /anschluss /bkz" || elsewhere.log() != "" || !slices.Equal(left, []string{elsewhere.URL + "/bkz.pdf"}) {
		t.Errorf("fetched %q and %q, left %v", s.log(), elsewhere.log(), left)
	}
	if results := slices.Collect(testClient().Visit(t.Context(), Source{URL: s.URL}, nothingKnown)); len(results) != 1 {
		t.Errorf("%d results without Follow", len(results))
	}
}

func TestFollowingIsBounded(t *testing.T) {
	page := "<html>"
	for i := range 100 {
		page += fmt.Sprintf(`<a href="/%d.pdf">NAV</a>`, i)
	}
	s := serve(t, routes{"/": text(page)})
	results := slices.Collect(testClient().Visit(t.Context(), Source{URL: s.URL, Follow: true}, nothingKnown))
	if got := strings.Count(s.log(), ".pdf"); got != maxLinks || !errors.Is(results[100].Err, ErrNotFollowed) {
		t.Errorf("followed %d links; the last: %v", got, results[100].Err)
	}
}
