// Package fetch downloads operators' documents as a guest should.
//
// A [Client] says who it is, obeys robots.txt, leaves a pause between requests
// to one host, and asks only for what has changed. Everything that a server
// controls is bounded: time, size, redirects and retries. [Client.Visit] fetches
// one [Source] and, on request, the NAV documents that it links to on the same
// site. [ReadSources] reads a list of sources from a CSV file.
//
// The package stores nothing. Its caller keeps the [Validators] of each URL and
// hands them back on the next visit.
package fetch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"
)

const (
	// agent is the name by which a robots.txt addresses this program.
	agent = "navatlas"

	maxRedirects = 5
	maxRetries   = 2
	// maxWait is the longest pause that a server can ask for and get.
	maxWait = time.Minute
)

// Options are the limits of a Client.
type Options struct {
	Version string        // of the program, for the User-Agent
	Delay   time.Duration // between two requests to one host
	Timeout time.Duration // for one request with its body
	MaxSize int64         // of a body, after decompression
}

// A Client fetches URLs. It is safe for concurrent use, and makes one request
// at a time to each host.
type Client struct {
	options Options
	http    *http.Client

	mu    sync.Mutex
	hosts map[string]*host
	sites map[string]*robots
}

// New returns a Client with the given limits.
func New(options Options) *Client {
	return &Client{
		options: options, hosts: map[string]*host{}, sites: map[string]*robots{},
		http: &http.Client{
			Timeout: options.Timeout,
			// Each hop must pass the same checks as the first, so follow does them one by one.
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		},
	}
}

// Validators let a server say that a document has not changed.
type Validators struct{ ETag, LastModified string }

// A response is a server's whole answer to one request.
type response struct {
	url    *url.URL
	status int
	header http.Header
	body   []byte
}

// A request is for one URL, on behalf of the host that the user named.
type request struct {
	url   *url.URL
	named string
	known Validators
	// isRobots marks the request for a robots.txt, which needs no permission,
	// and of which the start is enough.
	isRobots bool
}

// follow returns the answer at the end of a request's redirects.
func (c *Client) follow(ctx context.Context, r request) (*response, error) {
	for range maxRedirects + 1 {
		if err := checkAddress(ctx, r.url, r.named); err != nil {
			return nil, err
		}
		if !r.isRobots {
			if err := c.askRobots(ctx, r); err != nil {
				return nil, err
			}
		}
		answer, err := c.retry(ctx, r)
		if err != nil {
			return nil, err
		}
		location := answer.header.Get("Location")
		if answer.status/100 != 3 || answer.status == http.StatusNotModified || location == "" {
			return answer, nil
		}
		if r.url, err = resolve(r.url, location); err != nil {
			return nil, fmt.Errorf("redirect refused: %w", err)
		}
	}
	return nil, fmt.Errorf("more than %d redirects", maxRedirects)
}

// retry repeats a request whose failure may pass, with growing pauses.
func (c *Client) retry(ctx context.Context, r request) (*response, error) {
	h := c.host(r.url)
	release, err := h.acquire(ctx)
	if err != nil {
		return nil, err
	}
	defer release()
	for attempt := 0; ; attempt++ {
		if err := h.wait(ctx); err != nil {
			return nil, err
		}
		answer, err := c.do(ctx, r)
		h.rest(c.options.Delay)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if attempt == maxRetries || !mayPass(answer, err) {
			return answer, err
		}
		pause := c.options.Delay << (attempt + 1)
		if answer != nil {
			asked := retryAfter(answer.header.Get("Retry-After"))
			if asked > maxWait {
				return nil, fmt.Errorf("%w, and asks to come back in %s", statusError(answer), asked.Round(time.Second))
			}
			pause = max(pause, asked)
		}
		h.rest(pause)
	}
}

var errTooLarge = errors.New("the document is larger than the limit")

func (c *Client) do(ctx context.Context, r request) (*response, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, r.url.String(), nil)
	if err != nil {
		return nil, err
	}
	req.Header.Set("User-Agent", fmt.Sprintf("%s/%s (reads grid operators' published NAV conditions)", agent, strings.ReplaceAll(c.options.Version, " ", "-")))
	req.Header.Set("Accept-Language", "de")
	if r.known.ETag != "" {
		req.Header.Set("If-None-Match", r.known.ETag)
	}
	if r.known.LastModified != "" {
		req.Header.Set("If-Modified-Since", r.known.LastModified)
	}
	resp, err := c.http.Do(req)
	if err != nil {
		return nil, c.explain(err)
	}
	defer resp.Body.Close()
	answer := &response{url: r.url, status: resp.StatusCode, header: resp.Header}
	switch limit := c.options.MaxSize; {
	case resp.StatusCode != http.StatusOK:
	case r.isRobots:
		answer.body, err = io.ReadAll(io.LimitReader(resp.Body, maxRobotsSize))
	default:
		if resp.ContentLength <= limit {
			answer.body, err = io.ReadAll(io.LimitReader(resp.Body, limit+1))
		}
		if max(resp.ContentLength, int64(len(answer.body))) > limit {
			return nil, fmt.Errorf("%w of %d MB", errTooLarge, limit>>20)
		}
	}
	if err != nil {
		return nil, c.explain(err)
	}
	return answer, nil
}

func statusError(answer *response) error {
	return fmt.Errorf("the server answers %d %s", answer.status, http.StatusText(answer.status))
}

func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if at, err := http.ParseTime(header); err == nil {
		return time.Until(at)
	}
	return 0
}
