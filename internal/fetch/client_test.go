package fetch

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// A testSite serves handlers by path on the loopback interface, and logs its requests.
type testSite struct {
	*httptest.Server
	mu    sync.Mutex
	paths []string
	times []time.Time
}

type routes map[string]http.HandlerFunc

func serve(t *testing.T, handlers routes) *testSite {
	s := &testSite{}
	s.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.mu.Lock()
		s.paths, s.times = append(s.paths, r.URL.Path), append(s.times, time.Now())
		s.mu.Unlock()
		if handle := handlers[r.URL.Path]; handle != nil {
			handle(w, r)
		} else {
			http.NotFound(w, r)
		}
	}))
	t.Cleanup(s.Close)
	return s
}

func (s *testSite) log() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return strings.Join(s.paths, " ")
}

func text(body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, body) }
}

func status(code int, header ...string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		if header != nil {
			w.Header().Set(header[0], header[1])
		}
		w.WriteHeader(code)
	}
}

func redirect(to string) http.HandlerFunc { return status(http.StatusFound, "Location", to) }

func testClient() *Client {
	return New(Options{Version: "1.0", Timeout: time.Minute, MaxSize: 1 << 20})
}

func nothingKnown(string) Validators { return Validators{} }

func get(t *testing.T, c *Client, address string) Result {
	return slices.Collect(c.Visit(t.Context(), Source{URL: address}, nothingKnown))[0]
}

func wantError(t *testing.T, r Result, want string) {
	t.Helper()
	if r.Err == nil || !strings.Contains(r.Err.Error(), want) || r.Body != nil {
		t.Errorf("%s: got %v and %d bytes, want an error with %q", r.URL, r.Err, len(r.Body), want)
	}
}

func TestConditionalRequests(t *testing.T) {
	changed := time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)
	s := serve(t, routes{
		"/etag.pdf": func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("ETag", `"v1"`)
			http.ServeContent(w, r, "", time.Time{}, strings.NewReader(r.UserAgent()))
		},
		"/date.pdf": func(w http.ResponseWriter, r *http.Request) {
			http.ServeContent(w, r, "", changed, strings.NewReader(r.UserAgent()))
		},
	})
	c := testClient()
	for _, path := range []string{"/etag.pdf", "/date.pdf"} {
		first := get(t, c, s.URL+path+"#page=2")
		if first.Err != nil || !strings.HasPrefix(string(first.Body), "navatlas/1.0 ") || first.URL != s.URL+path || first.Name != "127.0.0.1"+path {
			t.Fatalf("first: %+v", first)
		}
		for again := range c.Visit(t.Context(), Source{URL: first.URL}, func(string) Validators { return first.Validators }) {
			if !again.NotModified || again.Validators != first.Validators {
				t.Errorf("again: %+v", again)
			}
		}
	}
	if got := strings.Count(s.log(), "robots"); got != 1 {
		t.Errorf("robots.txt was read %d times", got)
	}
}

func TestFailures(t *testing.T) {
	s := serve(t, routes{
		"/robots.txt": text("User-agent: *\nDisallow: /intern/"),
		"/loop":       redirect("/loop"),
		"/to-intern":  redirect("/intern/a.pdf"),
		"/to-mail":    redirect("mailto:netz@musterhausen.example"),
		"/unasked":    status(http.StatusNotModified),
		"/down":       status(http.StatusServiceUnavailable),
		"/busy":       status(http.StatusTooManyRequests, "Retry-After", "3600"),
		"/announced":  status(http.StatusOK, "Content-Length", "9999999"),
		"/cut":        status(http.StatusOK, "Content-Length", "100"),
		"/endless":    text(strings.Repeat("x", 1<<20+1)),
		"/packed": func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Encoding", "gzip")
			packer := gzip.NewWriter(w)
			fmt.Fprint(packer, strings.Repeat("x", 2<<20))
			packer.Close()
		},
	})
	client := testClient()
	for _, c := range []struct {
		path, want string
		requests   int
	}{
		{"/gone", "404 Not Found", 1},
		{"/intern/a.pdf", "robots.txt does not allow", 0},
		{"/to-intern", "robots.txt does not allow", 1},
		{"/loop", "more than 5 redirects", 6},
		{"/to-mail", "redirect refused", 1},
		{"/unasked", "304", 1},
		{"/down", "503", 3},
		{"/busy", "come back in 1h", 1},
		{"/announced", "limit of 1 MB", 1},
		{"/endless", "limit of 1 MB", 1},
		{"/packed", "limit of 1 MB", 1},
		{"/cut", "broke off", 3},
	} {
		wantError(t, get(t, client, s.URL+c.path), c.want)
		if got := strings.Count(s.log(), c.path); got != c.requests {
			t.Errorf("%s was asked for %d times, want %d", c.path, got, c.requests)
		}
	}
	if strings.Contains(s.log(), "/intern/") {
		t.Error(s.log())
	}
}

func TestRetryWaitsAsAsked(t *testing.T) {
	var once sync.Once
	s := serve(t, routes{"/a": func(w http.ResponseWriter, r *http.Request) {
		handle := text("Preisblatt")
		once.Do(func() { handle = status(http.StatusServiceUnavailable, "Retry-After", "1") })
		handle(w, r)
	}})
	if r := get(t, testClient(), s.URL+"/a"); string(r.Body) != "Preisblatt" || s.times[2].Sub(s.times[1]) < time.Second {
		t.Errorf("%+v at %v", r, s.times)
	}
}

func TestStalledServer(t *testing.T) {
	stalled := make(chan struct{}, 10)
	s := serve(t, routes{"/a": func(w http.ResponseWriter, r *http.Request) {
		http.NewResponseController(w).Flush()
		stalled <- struct{}{}
		<-r.Context().Done()
	}})
	ctx, cancel := context.WithCancel(t.Context())
	go func() { <-stalled; cancel() }()
	if results := slices.Collect(testClient().Visit(ctx, Source{URL: s.URL + "/a"}, nothingKnown)); !errors.Is(results[0].Err, context.Canceled) {
		t.Errorf("interrupted: %v", results[0].Err)
	}
	wantError(t, get(t, New(Options{Timeout: 50 * time.Millisecond, MaxSize: 100}), s.URL+"/a"), "no complete answer within 50ms")
}

func TestRobots(t *testing.T) {
	for _, c := range []struct {
		robots http.HandlerFunc
		want   string
	}{
		{status(http.StatusForbidden), ""},
		{text("<html><body>Seite: nicht gefunden</body></html>"), ""},
		{text("User-agent: *\nDisallow: /\n\nUser-agent: NavAtlas\nAllow: /"), ""},
		{text("User-agent: other\nDisallow: /"), ""},
		{text("User-agent: navatlas\nDisallow: /*.pdf$"), "does not allow"},
		{text("\ufeffUser-agent: *\r\nDisallow: /ergänzend"), "does not allow"},
		{text("Disallow: /x\nUser-agent: *\nCrawl-delay: slow\nDisallow: /erg%C3%A4nzend"), "does not allow"},
		{text("User-agent: *\nCrawl-delay: 600"), "waits at most 1m"},
		{status(http.StatusInternalServerError), "robots.txt: the server answers 500"},
	} {
		s := serve(t, routes{"/robots.txt": c.robots, "/ergänzend.pdf": text("x")})
		if r := get(t, testClient(), s.URL+"/ergänzend.pdf"); c.want != "" {
			wantError(t, r, c.want)
		} else if r.Err != nil {
			t.Error(r.Err)
		}
	}
}

func TestRequestsToOneHostKeepTheirDistance(t *testing.T) {
	const pause = 40 * time.Millisecond
	for robots, delay := range map[string]time.Duration{"": pause, "User-agent: *\nCrawl-delay: 0.04": 0} {
		s := serve(t, routes{"/robots.txt": text(robots)})
		c := New(Options{Delay: delay, Timeout: time.Minute})
		var all sync.WaitGroup
		for i := range 3 {
			all.Go(func() { get(t, c, fmt.Sprint(s.URL, "/", i)) })
		}
		all.Wait()
		for i := 1; i < 4; i++ {
			if gap := s.times[i].Sub(s.times[i-1]); gap < pause {
				t.Errorf("%q: request %d came after %s", robots, i, gap)
			}
		}
	}
}

func TestRedirectIntoAPrivateNetworkIsRefused(t *testing.T) {
	inside := serve(t, routes{"/a": text("x")})
	// Both servers are the test's own; only the first is named by the user.
	outside := serve(t, routes{"/a": redirect(strings.Replace(inside.URL, "127.0.0.1", "localhost", 1) + "/a")})
	wantError(t, get(t, testClient(), outside.URL+"/a"), "private network")
	if inside.log() != "" {
		t.Error(inside.log())
	}
}

func TestNameFromTheServerIsOnlyAName(t *testing.T) {
	s := serve(t, routes{"/get": status(http.StatusOK, "Content-Disposition", `attachment; filename*=UTF-8''..%2F..%5CPreis%1B%C3%BCbersicht.pdf`)})
	if r := get(t, testClient(), s.URL+"/get?id=7"); r.Name != "127.0.0.1/Preisübersicht.pdf" {
		t.Errorf("%q, %v", r.Name, r.Err)
	}
}

func TestCleanURL(t *testing.T) {
	for address, want := range map[string]string{
		" HTTPS://Netz.Example#x":              "https://netz.example/",
		"https://netz.example/a b.pdf?x=1 2":   "https://netz.example/a%20b.pdf?x=1%202",
		"ftp://netz.example/a.pdf":             "",
		"file:///a.pdf":                        "",
		"netz.example/a.pdf":                   "",
		"https://":                             "",
		"https://me:secret@netz.example/a.pdf": "",
	} {
		if got, err := CleanURL(address); got != want || (err == nil) != (want != "") || err != nil && strings.Contains(err.Error(), "secret") {
			t.Errorf("CleanURL(%q) = %q, %v", address, got, err)
		}
	}
}
