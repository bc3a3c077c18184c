package answer

import (
	"context"

	"navatlas/internal/catalog"
)

// A Search holds the passages that contain all of a query's words.
type Search struct {
	Header
	Query string `json:"query"`
	Total int    `json:"total"` // of hits, before Offset and Limit
	Hits  []Hit  `json:"hits"`
}

// A Hit is a paragraph, heading or table row. Its ValidFrom is its document's.
type Hit struct {
	Identity
	Evidence Evidence   `json:"evidence"` // without text: the snippet is repaired, and so not the source's
	Snippet  []Fragment `json:"snippet"`
}

// A Fragment is a piece of the repaired text around a match.
type Fragment struct {
	Text  string `json:"text"`
	Match bool   `json:"match"`
}

// Search looks through the selected operators' documents that are in force, or
// with everyVersion through all of them. It fills in the query's Documents.
func (s Selection) Search(ctx context.Context, c *catalog.Catalog, q catalog.Query, everyVersion bool) (Search, error) {
	header, entries := s.Header(), s.InForce
	if everyVersion {
		header.NotInForce, entries = []Identity{}, s.All()
	}
	owners := map[string]Identity{}
	q.Documents = []string{}
	for _, e := range entries {
		documents := e.Version.Documents
		if everyVersion {
			documents = e.Documents
		}
		for _, d := range documents {
			id, source := e.Identity, d.Sources[0]
			id.ValidFrom, id.Corrected, id.Fictitious = Date(d.ValidFrom), source.Corrected, source.Fictitious
			owners[source.SHA256], q.Documents = id, append(q.Documents, source.SHA256)
		}
	}
	hits, total, err := c.Search(ctx, q)
	if err != nil {
		return Search{}, err
	}
	return Search{header, q.Text, total, each(hits, func(h catalog.Hit) Hit {
		return Hit{owners[h.Evidence.SHA256], Evidence(h.Evidence), each(h.Snippet, func(f catalog.Fragment) Fragment { return Fragment(f) })}
	})}, nil
}
