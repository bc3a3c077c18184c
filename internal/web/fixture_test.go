package web

import (
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"navatlas/internal/catalog"
	"navatlas/internal/testenv"
	"navatlas/model"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	today       = "2026-06-15"
	hostileName = `Stadtwerke <script>window.ran = "name"</script> "><img src=x onerror="window.ran = 1"> GmbH`
)

func must[T any](t testing.TB) func(T, error) T {
	return func(value T, err error) T {
		t.Helper()
		check(t, err)
		return value
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func ingest(t testing.TB, db string, args ...string) {
	t.Helper()
	if out := testenv.Run(t, "ingest", append(args, "--db", db)...); out.Status != 0 {
		t.Fatalf("ingest %v: %s%s", args, out.Stdout, out.Stderr)
	}
}

// variant writes the sample price sheet with some of its words replaced.
func variant(t testing.TB, dir, name string, oldNew ...string) string {
	t.Helper()
	sheet := must[[]byte](t)(os.ReadFile("testdata/ahorn-2024.txt"))
	path := filepath.Join(dir, name)
	check(t, os.WriteFile(path, []byte(strings.NewReplacer(oldNew...).Replace(string(sheet))), 0o600))
	return path
}

var sampleBytes []byte

// sampleCatalogue returns a new copy of a catalogue with one source of each kind:
// text in two versions, a tariff file, a PDF, OCR text, and HTML that tries to run.
func sampleCatalogue(t testing.TB) string {
	t.Helper()
	dir := t.TempDir()
	db := filepath.Join(dir, "catalog.db")
	if sampleBytes != nil {
		check(t, os.WriteFile(db, sampleBytes, 0o600))
		return db
	}
	cases := testenv.Root(t, "testdata", "cases", "full")
	ingest(t, db, "testdata/ahorn-2024.txt", "testdata/birke.yaml",
		variant(t, dir, "ahorn-2027.txt", "2024", "2027", "1.200,00", "1.300,00", "1.428,00", "1.547,00"),
		filepath.Join(cases, "a01-aichelfingen.pdf"), filepath.Join(cases, "a09-lauterstetten-ocr.txt"))
	ingest(t, db, "testdata/hostile.html", "--operator", hostileName)
	sampleBytes = must[[]byte](t)(os.ReadFile(db))
	return db
}

// manyOperators writes price sheets whose base amounts rise with their operators' names.
func manyOperators(t testing.TB, count int) (dir string) {
	t.Helper()
	dir = t.TempDir()
	for i := range count {
		town := "Neu" + string([]rune{'a' + rune(i/100), 'o', 'a' + rune(i/10%10), 'a', 'a' + rune(i%10)}) + "dorf"
		cents := (1000 + i) * 119
		variant(t, dir, town+".txt", "Ahornmünde", town, "1.200,00", german.count(1000+i)+",00",
			"1.428,00", german.count(cents/100)+","+german.count(100 + cents%100)[1:])
	}
	return dir
}

// A site is a server on loopback that lives as long as the test.
type site struct {
	t   testing.TB
	url string
	*Server
}

func serve(t testing.TB, db string, scope url.Values) site {
	t.Helper()
	c := must[*catalog.Catalog](t)(catalog.OpenReadOnly(t.Context(), db))
	server := must[*Server](t)(New(t.Context(), Config{
		Catalog: c, Scope: scope, Hosts: []string{"atlas.test"}, Log: log.New(t.Output(), "", 0), Today: func() model.Date { return today },
	}))
	listener := must[net.Listener](t)(net.Listen("tcp", "127.0.0.1:0"))
	ctx, stop := context.WithCancel(context.Background())
	done := make(chan error)
	go func() { done <- server.Serve(ctx, listener) }()
	t.Cleanup(func() {
		http.DefaultClient.CloseIdleConnections()
		stop()
		check(t, <-done)
		check(t, c.Close())
	})
	return site{t, "http://" + listener.Addr().String(), server}
}

type reply struct {
	status int
	header http.Header
	body   string
	final  *url.URL // after redirects
}

// get asks in English, unless the headers, given as names and values, say otherwise.
func (s site) get(path string, headers ...string) reply {
	s.t.Helper()
	path, _, _ = strings.Cut(path, "#")
	r := must[*http.Request](s.t)(http.NewRequest(http.MethodGet, s.url+path, nil))
	r.Header.Set("Accept-Language", "en")
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	r.Host = r.Header.Get("Host")
	response, err := http.DefaultClient.Do(r)
	check(s.t, err)
	defer response.Body.Close()
	return reply{response.StatusCode, response.Header, string(must[[]byte](s.t)(io.ReadAll(response.Body))), response.Request.URL}
}

// A view is a page as a reader finds it.
type view struct {
	site
	path string
	*goquery.Document
}

func (s site) open(path string, headers ...string) view {
	s.t.Helper()
	return s.openWith(http.StatusOK, path, headers...)
}

func (s site) openWith(status int, path string, headers ...string) view {
	s.t.Helper()
	r := s.get(path, headers...)
	v := view{s, r.final.RequestURI(), must[*goquery.Document](s.t)(goquery.NewDocumentFromReader(strings.NewReader(r.body)))}
	if r.status != status {
		s.t.Fatalf("%s: status %d, want %d: %.300s", path, r.status, status, v.text("main"))
	}
	return v
}

func plain(s string) string { return strings.Join(strings.Fields(s), " ") }

func (v view) text(selector string) string {
	return strings.Join(v.Find(selector).Map(func(_ int, s *goquery.Selection) string { return plain(s.Text()) }), " | ")
}

func (v view) shows(selector string, wanted ...string) {
	v.t.Helper()
	for _, want := range wanted {
		if got := v.text(selector); !strings.Contains(got, want) {
			v.t.Errorf("%s: %s lacks %q: %.600s", v.path, selector, want, got)
		}
	}
}

func (v view) href(selector string) string {
	v.t.Helper()
	href, ok := v.Find(selector).Attr("href")
	if !ok {
		v.t.Fatalf("%s has no link %s", v.path, selector)
	}
	return href
}

func (v view) follow(selector string) view {
	v.t.Helper()
	return v.open(v.href(selector))
}

// row selects an operator's row of a table.
func row(name string) string { return `tbody tr:has(.name:contains("` + name + `"))` }
