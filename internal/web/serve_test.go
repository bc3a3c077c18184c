package web

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"image"
	"image/png"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"navatlas/internal/testenv"
)

func TestGuards(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	// Each request goes to the test's own server; only its Host header differs.
	for host, want := range map[string]int{
		"localhost:8080": 200, "LOCALHOST": 200, "[::1]:8080": 200, "atlas.test": 200,
		"rebound.test": 421, "localhost.rebound.test": 421, "127.0.0.1.rebound.test:8080": 421,
	} {
		if got := s.get("/api/operators", "Host", host).status; got != want {
			t.Errorf("Host %s: status %d, want %d", host, got, want)
		}
	}
	for _, path := range []string{"/", "/nothing", "/api/operators", "/assets/icon.svg"} {
		h := s.get(path).header
		if policy := h.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") ||
			h.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: headers %v", path, h)
		}
	}
	if got := s.get("/?operator=" + strings.Repeat("x", 2*maxHeaderBytes)).status; got != http.StatusRequestHeaderFieldsTooLarge {
		t.Errorf("an overlong address: status %d", got)
	}
	response, err := http.Post(s.url, "text/plain", nil)
	check(t, err)
	defer response.Body.Close()
	if response.StatusCode != http.StatusMethodNotAllowed {
		t.Errorf("POST: status %d", response.StatusCode)
	}
}

func TestARequestThatGetsNoTurnIsToldSo(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	for range cap(s.working) {
		check(t, s.working.acquire(t.Context()))
	}
	expired, cancel := context.WithCancel(t.Context())
	cancel()
	for _, path := range []string{"/", "/api/operators"} {
		w := httptest.NewRecorder()
		s.routes.ServeHTTP(w, httptest.NewRequestWithContext(expired, http.MethodGet, path, nil))
		if w.Code != http.StatusServiceUnavailable {
			t.Errorf("%s: status %d", path, w.Code)
		}
	}
}

func TestShutdownLetsARequestFinish(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	listener := closingListener{must[net.Listener](t)(net.Listen("tcp", "127.0.0.1:0")), make(chan struct{})}
	ctx, stop := context.WithCancel(t.Context())
	s.routes.HandleFunc("GET /slow", func(w http.ResponseWriter, r *http.Request) {
		stop()
		<-listener.closed
		if r.Context().Err() == nil {
			send(w, http.StatusOK, "text/plain", []byte("finished"))
		}
	})
	served := make(chan error)
	go func() { served <- s.Serve(ctx, listener) }()
	if r := (site{t: t, url: "http://" + listener.Addr().String()}).get("/slow"); r.body != "finished" {
		t.Errorf("got %d %q", r.status, r.body)
	}
	check(t, <-served)
}

type closingListener struct {
	net.Listener
	closed chan struct{}
}

func (l closingListener) Close() error {
	close(l.closed)
	return l.Listener.Close()
}

func TestAnOriginalIsNeverServedAsMarkup(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	r := s.get(s.open("/operators").follow(`.cite:contains("hostile")`).href(".downloads a"))
	if r.header.Get("Content-Type") != "application/octet-stream" || r.header.Get("Content-Disposition") != "attachment; filename=hostile.html.txt" {
		t.Errorf("headers: %v", r.header)
	}
	if r.body != string(must[[]byte](t)(os.ReadFile("testdata/hostile.html"))) {
		t.Error("the download is not the original")
	}
}

func TestTheMarkOnAPageImageCoversInk(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	page := s.open("/").follow(row("Aichelfingen") + " .connection a").follow("#connection .cite")
	img := must[image.Image](t)(png.Decode(strings.NewReader(s.get(page.Find(".sheet img").AttrOr("src", "")).body)))
	edge := func(name string, size int) int {
		var share float64
		check(t, json.Unmarshal([]byte(strings.TrimSuffix(page.Find(".sheet rect").AttrOr(name, ""), "%")), &share))
		return int(share * float64(size) / 100)
	}
	width, height := img.Bounds().Dx(), img.Bounds().Dy()
	ink, middle := 0, edge("y", height)+edge("height", height)/2
	for x := range edge("width", width) {
		if _, green, _, _ := img.At(edge("x", width)+x, middle).RGBA(); green < 0x8000 {
			ink++
		}
	}
	if ink < 30 {
		t.Errorf("only %d dark pixels along the middle of the mark", ink)
	}
	if page.follow(`[rel="next"]`).Find(".sheet rect").Length() != 0 {
		t.Error("the next page has the mark too")
	}
}

func TestTheScopeHidesOtherOperatorsAndTheirDocuments(t *testing.T) {
	db := sampleCatalogue(t)
	hidden := serve(t, db, nil).open("/operators").href(row("Aichelfingen") + " .cite")
	s := serve(t, db, url.Values{"operator": {"Ahorn"}})
	s.open("/operators").shows("h1", "Operators 1")
	for _, path := range []string{hidden, hidden + "/original", hidden + "/pages/1"} {
		s.openWith(http.StatusNotFound, path)
	}
}

func TestALostCatalogueIsAnErrorUntilItIsBack(t *testing.T) {
	db := sampleCatalogue(t)
	s := serve(t, db, nil)
	check(t, os.Remove(db))
	if body := s.openWith(http.StatusInternalServerError, "/").text("main"); strings.Contains(body, db) {
		t.Errorf("the page names the server's file: %s", body)
	}
	ingest(t, db, "testdata/birke.yaml")
	s.open("/operators").shows("h1", "Operators 1")
}

func TestTheProgramAnswersDuringAnIngestAndStopsCleanly(t *testing.T) {
	db := filepath.Join(t.TempDir(), "catalog.db")
	ingest(t, db, "testdata/birke.yaml")
	server := testenv.Command(t, "query", "serve", "--addr", "127.0.0.1:0", "--db", db)
	var stderr bytes.Buffer
	server.Stderr = &stderr
	stdout := must[io.ReadCloser](t)(server.StdoutPipe())
	check(t, server.Start())
	greeting := must[string](t)(bufio.NewReader(stdout).ReadString('\n'))
	s := site{t: t, url: strings.TrimSuffix(greeting[strings.LastIndex(greeting, "http://"):], "/\n")}

	ingesting, done := context.WithCancel(t.Context())
	var clients sync.WaitGroup
	for _, path := range []string{"/", "/audit", "/review", "/search?q=Mahnung", "/api/compare?scenario=block", "/api/operators"} {
		clients.Go(func() {
			for ingesting.Err() == nil {
				response, err := http.Get(s.url + path)
				if err != nil {
					t.Error(err)
					return
				}
				_, err = io.Copy(io.Discard, response.Body)
				if response.Body.Close(); err != nil || response.StatusCode != http.StatusOK {
					t.Errorf("%s: status %d, %v", path, response.StatusCode, err)
					return
				}
			}
		})
	}
	out := testenv.Run(t, "ingest", manyOperators(t, 60), "--db", db)
	done()
	clients.Wait()
	if out.Status != 0 {
		t.Errorf("ingest: %s", out.Stderr)
	}
	s.open("/").shows(".pager span", "of 61")

	http.DefaultClient.CloseIdleConnections()
	check(t, server.Process.Signal(os.Interrupt))
	if err := server.Wait(); err != nil || stderr.Len() > 0 {
		t.Errorf("the server ended with %v: %s", err, &stderr)
	}
}

func TestTheProgramRefusesWhatItCannotServe(t *testing.T) {
	db := sampleCatalogue(t)
	taken := strings.TrimPrefix(serve(t, db, nil).url, "http://")
	for _, c := range []struct {
		args   []string
		status int
		want   string
	}{
		{[]string{"--addr", "8080"}, 2, "--addr"},
		{[]string{"--addr", taken}, 1, "--addr"},
		{[]string{"--operator", "Nirgends"}, 2, "--operator"},
		{[]string{"--db", db + ".missing"}, 1, "ingest"},
	} {
		out := testenv.Run(t, "query", append([]string{"serve", "--db", db, "--addr", "127.0.0.1:0"}, c.args...)...)
		if out.Status != c.status || !strings.Contains(out.Stderr, c.want) {
			t.Errorf("%v: status %d: %s", c.args, out.Status, out.Stderr)
		}
	}
}
