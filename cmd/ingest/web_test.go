package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"navatlas/internal/catalog"
)

// A site is an operator's web server on the loopback interface.
type site struct {
	url       string
	mu        sync.Mutex
	pages     map[string]string
	downloads map[string]int // answers with a body, by path
}

func newSite(t *testing.T) *site {
	s := &site{pages: map[string]string{}, downloads: map[string]int{}}
	server := httptest.NewServer(s)
	t.Cleanup(server.Close)
	s.url = server.URL
	return s
}

func (s *site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	page := s.pages[r.URL.Path]
	if page == "" {
		http.NotFound(w, r)
		return
	}
	etag := `"` + catalog.Hash([]byte(page)) + `"`
	if r.Header.Get("If-None-Match") != etag {
		s.downloads[r.URL.Path]++
	}
	w.Header().Set("ETag", etag)
	http.ServeContent(w, r, "", time.Time{}, strings.NewReader(page))
}

// put publishes a page, or takes it down if it is empty, and returns its URL.
func (s *site) put(path, page string) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.pages[path] = page
	return s.url + path
}

func (s *site) downloadsOf(path string) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.downloads[path]
}

func TestFetchAndRefresh(t *testing.T) {
	d, s := newDesk(t), newSite(t)
	url := s.put("/preise.txt", priceSheet("", 2024, "2,50"))
	d.run([]string{"ingest", "--delay=0", "--operator", aach, url}, 0, url+" (new): "+aach, "URLs: 1 new, 0 changed, 0 unchanged")
	d.do("query operators --format json", 0, `"`+url+`"`, `"127.0.0.1/preise.txt"`)

	before := d.read("catalog.db")
	d.do("ingest --delay=0 --refresh", 0, "URLs: 0 new, 0 changed, 1 unchanged")
	if s.downloadsOf("/preise.txt") != 1 || d.read("catalog.db") != before {
		t.Error("an unchanged document was downloaded or stored again")
	}
	s.put("/preise.txt", priceSheet("", 2024, "2,50")+"\nSeite drucken\n")
	d.do("ingest --delay=0 --refresh", 0, "(changed, same rules)", "1 changed (1 with the same rules)")
	s.put("/preise.txt", priceSheet("", 2025, "3,50"))
	d.do("ingest --delay=0 --refresh", 0, "(changed): "+aach+", from 2025-01-01")

	s.put("/preise.txt", "")
	d.do("ingest --delay=0 --refresh", 0, "gone", "1 skipped")
	d.do("ingest --delay=0 "+url, 1, "404")
	d.do("query fees --format json --as-of 2024-06-01", 0, `"2.50"`)
	d.do("query fees --format json --as-of 2025-06-01", 0, `"3.50"`)

	d.do("ingest --remove "+catalog.Hash([]byte(priceSheet("", 2025, "3,50"))), 0)
	d.do("ingest --refresh", 1, "nothing to refresh")
}

func TestRefreshFindsNextYearsSheet(t *testing.T) {
	d, s, elsewhere := newDesk(t), newSite(t), newSite(t)
	publish := func(year int) string {
		sheet := fmt.Sprintf("/%d.txt", year)
		s.put(sheet, priceSheet(aach, year, "2,50"))
		return s.put("/", `<html><body><p>Willkommen</p><a href="`+sheet+`">Preisblatt NAV</a> <a href="/dead.pdf">BKZ</a>
			<a href="`+elsewhere.put("/nav.pdf", "%PDF")+`">Ergänzende Bedingungen</a></body></html>`)
	}
	d.do("ingest --delay=0 --follow "+publish(2024), 0, "/2024.txt (new)", "on another site", "1 stored, 0 unchanged, 3 skipped, 0 failed")
	publish(2025)
	d.do("ingest --delay=0 --refresh", 0, "/2025.txt (new)", "URLs: 1 new, 1 changed, 1 unchanged")
	if elsewhere.downloadsOf("/nav.pdf") > 0 {
		t.Error("a link to another site was followed")
	}
}

func TestListOfSources(t *testing.T) {
	d, a, b := newDesk(t), newSite(t), newSite(t)
	b.put("/robots.txt", "User-agent: *\nDisallow: /intern")
	list := "Netzbetreiber;URL\r\n\xdcberlandwerk Muster AG;" + a.put("/a.txt", priceSheet("", 2024, "2,50")) +
		"\r\n;" + b.put("/b.txt", priceSheet(aach, 2024, "3,50")) + "\r\n;" + b.put("/intern.txt", "geheim") + "\r\n"

	d.write("list.csv", list+";www.example\r\n")
	d.do("ingest --delay=0 --sources list.csv", 1, "list.csv:5: ")
	if a.downloadsOf("/a.txt") > 0 {
		t.Error("a list with a mistake was fetched")
	}
	d.write("list.csv", list)
	d.do("ingest --delay=0 --sources list.csv", 1, "Überlandwerk Muster AG", aach, "robots.txt does not allow", "2 stored, 0 unchanged, 0 skipped, 1 failed")
}

func TestSiteCannotSlipInATariffFile(t *testing.T) {
	const file = "navatlas_tariff: 1\noperator: " + aach + "\ndocuments:\n  - charges: [{kind: dunning, rate: 9}]\n"
	d, s := newDesk(t), newSite(t)
	d.do("ingest --delay=0 "+s.put("/preise.pdf", file), 1, "ends in .yaml")
	d.do("ingest --delay=0 "+s.put("/aach.yaml", file), 0, "1 stored")
	d.do("ingest --delay=0 --refresh", 0, "URLs: 0 new, 0 changed, 1 unchanged")
}

func TestWebFlagsThatMakeNoSense(t *testing.T) {
	d, s := newDesk(t), newSite(t)
	d.do("ingest --follow a.txt", 2, "--follow needs a URL")
	d.do("ingest "+strings.Replace(s.url, "http", "ftp", 1), 2, "https://")
	d.do("ingest --print-text "+s.url, 2, "--print-text")
	d.do("ingest --timeout 0 "+s.url, 2, "--timeout")
	d.do("ingest --refresh --operator X", 2, "refresh")
	d.do("ingest --sources missing.csv", 1, "missing.csv: no such file")
	d.do("ingest --sources .", 1, "is a folder")
	d.do("ingest --refresh", 1, "no catalogue")
}
