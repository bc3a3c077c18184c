package fetch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"mime"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"unicode"
)

const (
	// maxDepth reaches a document from a home page by way of "Netzanschluss".
	maxDepth = 2
	maxLinks = 40 // followed from one source
)

// A Source is a URL to fetch.
type Source struct {
	URL      string
	Operator string // whose documents are found there, or ""
	Follow   bool   // also fetch the NAV documents that the page links to
}

// A Result is what became of one URL.
type Result struct {
	URL string // as asked for, before any redirect
	Err error

	// NotModified means that the server confirmed the known validators. There
	// is no Name and no Body then.
	NotModified bool
	Name        string // host and file name, by which evidence cites the document
	Body        []byte
	Validators  Validators
}

// ErrNotFollowed marks the Result for a link that seems to lead to a NAV
// document and that was left alone. It is no failure.
var ErrNotFollowed = errors.New("not followed")

// ErrGone marks the Result for a URL at which the server has nothing.
var ErrGone = errors.New("there is nothing at this URL")

// A target is a URL that is some links away from a source.
type target struct {
	link
	depth int
}

// Visit fetches a source, and then what it links to if the source says so.
// known returns the validators from the last time that a URL was fetched.
func (c *Client) Visit(ctx context.Context, source Source, known func(url string) Validators) iter.Seq[Result] {
	return func(yield func(Result) bool) {
		start, err := resolve(&url.URL{}, source.URL)
		if err != nil {
			yield(Result{URL: source.URL, Err: err})
			return
		}
		queue, seen, home := []target{{link: link{url: start}}}, map[string]bool{start.String(): true}, start
		for fetched := 0; len(queue) > 0 && ctx.Err() == nil; {
			next := queue[0]
			queue = queue[1:]
			if err := admit(next, start, home, fetched); err != nil {
				if next.isDocument && !yield(Result{URL: next.url.String(), Err: err}) {
					return
				}
				continue
			}
			fetched++
			r := request{url: next.url, named: start.Hostname()}
			wantLinks := source.Follow && next.depth < maxDepth && !isFile(next.url)
			if !wantLinks { // "not modified" would come without the links
				r.known = known(next.url.String())
			}
			answer, err := c.follow(ctx, r)
			result := resultOf(r, answer, err)
			if !yield(result) {
				return
			}
			if !wantLinks || result.Body == nil {
				continue
			}
			if next.depth == 0 {
				home = answer.url // operators rename themselves, and their sites
			}
			seen[answer.url.String()] = true
			if sameSite(answer.url, home) || sameSite(answer.url, start) {
				queue = enqueue(queue, seen, links(answer), next.depth+1)
			}
		}
	}
}

// admit says why a target is not to be fetched.
func admit(t target, start, home *url.URL, fetched int) error {
	switch {
	case !sameSite(t.url, start) && !sameSite(t.url, home):
		return fmt.Errorf("%w: it lies on another site; give its URL to ingest it", ErrNotFollowed)
	case fetched > maxLinks:
		return fmt.Errorf("%w: %d links is the limit for one source; give its URL to ingest it", ErrNotFollowed, maxLinks)
	}
	return nil
}

// enqueue adds the new links, and puts documents before pages that may lead to some.
func enqueue(queue []target, seen map[string]bool, found []link, depth int) []target {
	for _, l := range found {
		if address := l.url.String(); !seen[address] && (l.isDocument || depth < maxDepth) {
			seen[address] = true
			queue = append(queue, target{l, depth})
		}
	}
	documents := slices.DeleteFunc(slices.Clone(queue), func(t target) bool { return !t.isDocument })
	return append(documents, slices.DeleteFunc(queue, func(t target) bool { return t.isDocument })...)
}

func resultOf(r request, answer *response, err error) Result {
	result := Result{URL: r.url.String(), Err: err}
	switch {
	case err != nil:
	case answer.status == http.StatusNotModified && r.known != Validators{}:
		result.NotModified, result.Validators = true, r.known
	case answer.status == http.StatusOK:
		result.Name, result.Body = documentName(r.url, answer), answer.body
		result.Validators = Validators{answer.header.Get("ETag"), answer.header.Get("Last-Modified")}
	case answer.status == http.StatusNotFound || answer.status == http.StatusGone:
		result.Err = fmt.Errorf("%w: %w", ErrGone, statusError(answer))
	default:
		result.Err = statusError(answer)
	}
	return result
}

// documentName starts with the host, since half the country calls its sheet preisblatt.pdf.
func documentName(asked *url.URL, answer *response) string {
	_, parameters, _ := mime.ParseMediaType(answer.header.Get("Content-Disposition"))
	file := path.Base("/" + strings.ReplaceAll(cmp.Or(parameters["filename"], answer.url.Path), `\`, "/"))
	file = strings.Map(func(r rune) rune {
		if r == '/' || !unicode.IsPrint(r) {
			return -1
		}
		return r
	}, strings.ToValidUTF8(file, "_"))
	if strings.Trim(file, ".") == "" {
		return asked.Hostname()
	}
	return fmt.Sprintf("%s/%.120s", asked.Hostname(), file)
}
