package fetch

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/temoto/robotstxt"
)

// maxRobotsSize is what RFC 9309 asks a crawler to read.
const maxRobotsSize = 500 << 10

// A host spaces out the requests to one server.
type host struct {
	turn       chan struct{} // full while a request is under way
	crawlDelay atomic.Int64  // as robots.txt asks, in nanoseconds

	// These belong to the request that has the turn.
	last  time.Time
	pause time.Duration
}

func (c *Client) host(u *url.URL) *host {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.hosts[u.Host] == nil {
		c.hosts[u.Host] = &host{turn: make(chan struct{}, 1)}
	}
	return c.hosts[u.Host]
}

func (h *host) acquire(ctx context.Context) (release func(), err error) {
	select {
	case h.turn <- struct{}{}:
		return func() { <-h.turn }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (h *host) rest(pause time.Duration) { h.last, h.pause = time.Now(), pause }

func (h *host) wait(ctx context.Context) error {
	select {
	case <-time.After(time.Until(h.last.Add(max(h.pause, time.Duration(h.crawlDelay.Load()))))):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// robots is a site's robots.txt, read once.
type robots struct {
	once  sync.Once
	rules *robotstxt.RobotsData
	err   error
}

// askRobots returns an error unless the site's robots.txt allows the request.
func (c *Client) askRobots(ctx context.Context, r request) error {
	address := &url.URL{Scheme: r.url.Scheme, Host: r.url.Host, Path: "/robots.txt"}
	c.mu.Lock()
	site := c.sites[address.String()]
	if site == nil {
		site = &robots{}
		c.sites[address.String()] = site
	}
	c.mu.Unlock()

	site.once.Do(func() {
		site.rules, site.err = c.readRobots(ctx, request{url: address, named: r.named, isRobots: true})
	})
	if site.err != nil {
		return fmt.Errorf("cannot read %s: %w", address, site.err)
	}
	// Sites write "ä" in their rules both as it is and as "%C3%A4".
	escaped := r.url.RequestURI()
	plain, err := url.PathUnescape(escaped)
	if !site.rules.TestAgent(escaped, agent) || err == nil && !site.rules.TestAgent(plain, agent) {
		return fmt.Errorf("%s does not allow fetching this; save it from a browser and ingest the file", address)
	}
	return nil
}

// readRobots follows RFC 9309: a site without the file allows everything, and
// one that fails to serve it allows nothing.
func (c *Client) readRobots(ctx context.Context, r request) (*robotstxt.RobotsData, error) {
	answer, err := c.follow(ctx, r)
	if err != nil {
		return nil, err
	}
	if answer.status >= 500 || answer.status == http.StatusTooManyRequests {
		return nil, statusError(answer)
	}
	rules, err := robotstxt.FromString(soundLines(string(answer.body)))
	if err != nil {
		return nil, err
	}
	delay := rules.FindGroup(agent).CrawlDelay
	if delay > maxWait {
		return nil, fmt.Errorf("it asks for %s between requests, and navatlas waits at most %s", delay, maxWait)
	}
	c.host(r.url).crawlDelay.Store(int64(delay))
	return rules, nil
}

// soundLines drops the lines for which the parser would give up on the whole
// file, such as a rule before any group. The rules that remain still count.
func soundLines(text string) string {
	var sound strings.Builder
	for _, line := range strings.FieldsFunc(strings.TrimPrefix(text, "\ufeff"), func(r rune) bool { return r == '\n' || r == '\r' }) {
		key, _, _ := strings.Cut(strings.ToLower(line), ":")
		key = strings.TrimSpace(key)
		if key != "user-agent" && (sound.Len() == 0 || key != "allow" && key != "disallow" && key != "crawl-delay") {
			continue
		}
		if _, err := robotstxt.FromString("User-agent: *\n" + line); err == nil {
			sound.WriteString(line + "\n")
		}
	}
	return sound.String()
}
