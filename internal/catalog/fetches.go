package catalog

import (
	"cmp"
	"context"
)

// A Fetch is what a URL last gave, and how it was asked for.
type Fetch struct {
	URL                string
	ETag, LastModified string
	SHA256             string
	Operator           string // as a person gave it, or ""
	Follow             bool   // the page's links were followed
}

// Fetches returns the URLs that have given a document or tariff file, in order.
// Where the content is not stored, a server's "not modified" would be of no use,
// so ETag and LastModified are then empty.
func (c *Catalog) Fetches(ctx context.Context) ([]Fetch, error) {
	var fetches []Fetch
	var f Fetch
	var stored bool
	err := c.read(ctx, func(s *snapshot) error {
		return s.each(`SELECT url, coalesce(etag, ''), coalesce(last_modified, ''), sha256, coalesce(operator, ''), follow,
				EXISTS (SELECT 1 FROM documents d JOIN texts ON document_id = d.id WHERE d.sha256 = f.sha256)
			FROM fetches f ORDER BY url`,
			nil, []any{&f.URL, &f.ETag, &f.LastModified, &f.SHA256, &f.Operator, &f.Follow, &stored}, func() error {
				if !stored {
					f.ETag, f.LastModified = "", ""
				}
				fetches = append(fetches, f)
				return nil
			})
	})
	return fetches, err
}

// Change says how a URL's content compares with what it gave before.
type Change string

// The changes.
const (
	NewURL      Change = "new"
	Changed     Change = "changed"
	SameRules   Change = "changed, same rules"
	SameContent Change = "unchanged"
)

// NoteFetch records a fetch whose content has been stored. An operator, and that
// links are followed, stay noted when a later fetch does not say so.
func (w *Writer) NoteFetch(f Fetch) (Change, error) {
	var before Fetch
	change := NewURL
	err := w.look(func() {
		switch known := w.get(`SELECT url, coalesce(etag, ''), coalesce(last_modified, ''), sha256, coalesce(operator, ''), follow
			FROM fetches WHERE url = ?`, []any{f.URL}, &before.URL, &before.ETag, &before.LastModified, &before.SHA256, &before.Operator, &before.Follow); {
		case !known:
		case before.SHA256 == f.SHA256:
			change = SameContent
		case w.rulesOf(before.SHA256) != "" && w.rulesOf(before.SHA256) == w.rulesOf(f.SHA256):
			change = SameRules
		default:
			change = Changed
		}
	})
	f.Operator, f.Follow = cmp.Or(f.Operator, before.Operator), f.Follow || before.Follow
	if err != nil || f == before {
		return change, err
	}
	return change, w.write(func() {
		w.exec("INSERT OR REPLACE INTO fetches VALUES (?, ?, ?, ?, ?, ?)", f.URL, null(f.ETag), null(f.LastModified), f.SHA256, null(f.Operator), f.Follow)
	})
}

// rulesOf returns the digest of what was extracted from a document, or "".
func (w *Writer) rulesOf(sha256 string) (digest string) {
	w.get("SELECT digest FROM tariffs JOIN documents d ON d.id = document_id WHERE sha256 = ? AND origin = 'extracted'", []any{sha256}, &digest)
	return digest
}
