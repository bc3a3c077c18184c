package catalog

import (
	"context"
	"slices"
	"strings"

	"navatlas/model"
)

// A Query asks for the passages that hold all of its words.
type Query struct {
	// Text is what a person typed. A word is found in any case, inflected,
	// inside a compound, and with its umlauts spelt out or left off. Words in
	// quotation marks must follow each other.
	Text string
	// Documents limits the search to the documents with these hashes, unless nil.
	Documents []string
	// Offset and Limit select among the hits. A Limit of 0 is no limit.
	Offset, Limit int
}

// A Hit is a paragraph, heading or table row that matches a Query.
type Hit struct {
	OperatorKey, Operator string
	ValidFrom             model.Date
	Fictitious            bool
	// Evidence places the first matching word. Its Text is empty.
	Evidence model.Evidence
	// Snippet is the repaired text around that word.
	Snippet []Fragment
}

// A Fragment is a piece of a snippet.
type Fragment struct {
	Text  string
	Match bool
}

// Search returns the hits by operator, document and place, and how many there
// are before Offset and Limit.
//
// It scans the folded texts instead of using a word index, which could not find
// "Zuschuss" in "Baukostenzuschüsse".
func (c *Catalog) Search(ctx context.Context, q Query) (hits []Hit, total int, err error) {
	terms := parseTerms(q.Text)
	if len(terms) == 0 {
		return nil, 0, nil
	}
	wanted := make(map[string]bool, len(q.Documents))
	for _, sha256 := range q.Documents {
		wanted[sha256] = true
	}
	err = c.read(ctx, func(s *snapshot) error {
		readFolded, err := s.tx.Prepare("SELECT folded FROM search_index WHERE document_id = ?")
		if err != nil {
			return err
		}
		defer readFolded.Close()
		var id int64
		var h Hit
		return s.each(`SELECT d.id, coalesce(o.key, ''), coalesce(o.name, ''), coalesce(d.valid_from, ''), is_fictitious, d.name, d.sha256
			FROM documents d JOIN tariffs t ON t.document_id = d.id AND t.active JOIN search_index i ON i.document_id = d.id
			LEFT JOIN operators o ON o.key = d.operator_key
			ORDER BY lower(coalesce(o.name, d.name)), d.valid_from DESC, d.name, d.sha256`, nil,
			[]any{&id, &h.OperatorKey, &h.Operator, &h.ValidFrom, &h.Fictitious, &h.Evidence.Document, &h.Evidence.SHA256},
			func() error {
				if q.Documents != nil && !wanted[h.Evidence.SHA256] {
					return nil
				}
				var folded string
				if err := readFolded.QueryRow(id).Scan(&folded); err != nil {
					return err
				}
				var shown []passage
				for _, p := range matchingPassages(folded, terms) {
					if total++; total > q.Offset && (q.Limit == 0 || total-q.Offset <= q.Limit) {
						shown = append(shown, p)
					}
				}
				h.OperatorKey = operatorKey(h.OperatorKey, h.Evidence.SHA256)
				found, err := s.describe(id, h, folded, shown)
				hits = append(hits, found...)
				return err
			})
	})
	return hits, total, err
}

// A passage is a line of the folded text, and the matches in it.
type passage struct {
	start, end int
	matches    [][2]int // offsets into the line
}

func matchingPassages(folded string, terms []term) []passage {
	var passages []passage
	start := 0
lines:
	for line := range strings.Lines(folded) {
		p := passage{start: start, end: start + len(line)}
		start = p.end
		for _, t := range terms {
			spans := t.find(line)
			if spans == nil {
				continue lines
			}
			p.matches = append(p.matches, spans...)
		}
		passages = append(passages, p)
	}
	return passages
}

// describe turns a document's passages into hits like h.
func (s *snapshot) describe(document int64, h Hit, folded string, passages []passage) ([]Hit, error) {
	if len(passages) == 0 {
		return nil, nil
	}
	var repaired string
	var encoded []byte
	err := s.tx.QueryRow("SELECT repaired, places FROM texts JOIN search_index USING (document_id) WHERE document_id = ?", document).Scan(&repaired, &encoded)
	if err != nil {
		return nil, err
	}
	words, places := strings.Fields(repaired), decodePlaces(encoded)
	var hits []Hit
	word, counted := 0, 0
	for _, p := range passages {
		word, counted = word+len(strings.Fields(folded[counted:p.start])), p.start
		marked := markWords(folded[p.start:p.end], p.matches)
		first := max(0, slices.Index(marked, true))
		place := at(places, word+first)
		h.Evidence.Page, h.Evidence.Line, h.Evidence.Start, h.Evidence.End = place.page, place.line, place.start, place.end
		h.Snippet = snippet(words[min(word, len(words)):min(word+len(marked), len(words))], marked, first)
		hits = append(hits, h)
	}
	return hits, nil
}

// markWords says of each word of the line whether a match touches it.
func markWords(line string, matches [][2]int) []bool {
	var marked []bool
	end := 0
	for word := range strings.FieldsSeq(line) {
		start := end + strings.Index(line[end:], word)
		end = start + len(word)
		marked = append(marked, slices.ContainsFunc(matches, func(m [2]int) bool { return m[0] < end && start < m[1] }))
	}
	return marked
}

func snippet(words []string, marked []bool, first int) []Fragment {
	const before, length = 8, 28 // words
	from := max(0, min(first-before, len(words)-length))
	to := min(len(words), from+length)
	var fragments []Fragment
	add := func(text string, match bool) {
		if n := len(fragments); n > 0 && fragments[n-1].Match == match {
			fragments[n-1].Text += text
		} else {
			fragments = append(fragments, Fragment{text, match})
		}
	}
	if from > 0 {
		add("… ", false)
	}
	for i := from; i < to; i++ {
		if i > from {
			add(" ", marked[i-1] && marked[i])
		}
		add(words[i], marked[i])
	}
	if to < len(words) {
		add(" …", false)
	}
	return fragments
}
