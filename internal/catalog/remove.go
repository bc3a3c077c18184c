package catalog

import (
	"fmt"
	"path/filepath"
	"strings"
)

// shortHash is how many digits of a hash are enough to name a document.
const shortHash = 8

// A Removal is something that Remove took out.
type Removal struct {
	Standing        // as it was
	TariffFile bool // only what a tariff file said about the document went
}

// Remove takes out the one document with the given name, URL or start of a
// hash, with its correction. Given the name of a tariff file, it takes out what
// came from that file, which withdraws a correction.
func (w *Writer) Remove(what string) (removed []Removal, err error) {
	var ambiguous error
	err = w.write(func() {
		var ids []int64
		var choices []string
		var id int64
		var choice string
		w.each(`SELECT id, printf('%s  %s  %s', substr(sha256, 1, 12), coalesce(spelling, 'no operator'), coalesce(valid_from, 'undated'))
			FROM documents WHERE name = ?1 OR url = ?1 OR length(?1) >= ?2 AND substr(sha256, 1, length(?1)) = lower(?1) ORDER BY sha256`,
			[]any{what, shortHash}, []any{&id, &choice}, func() { ids, choices = append(ids, id), append(choices, choice) })
		switch len(ids) {
		case 0:
			removed = w.removeTariffFile(filepath.Base(what))
		case 1:
			removed = []Removal{{Standing: w.standing(id)}}
			w.removeDocument(id)
		default:
			ambiguous = fmt.Errorf("%d documents have this name; give the hash of one:\n  %s", len(ids), strings.Join(choices, "\n  "))
		}
		w.forgetSettledFiles()
	})
	switch {
	case err != nil:
		return nil, err
	case ambiguous != nil:
		return nil, ambiguous
	case len(removed) == 0:
		return nil, ErrNotFound
	}
	return removed, nil
}

func (w *Writer) removeDocument(id int64) {
	w.assignOperator(id, "", false)
	w.exec("DELETE FROM fetches WHERE sha256 = (SELECT sha256 FROM documents WHERE id = ?)", id)
	w.exec("DELETE FROM documents WHERE id = ?", id)
}

func (w *Writer) removeTariffFile(name string) (removed []Removal) {
	var ids []int64
	var id int64
	w.each("SELECT DISTINCT document_id FROM tariffs WHERE file_name = ?", []any{name}, []any{&id}, func() { ids = append(ids, id) })
	for _, id := range ids {
		removed = append(removed, Removal{Standing: w.standing(id), TariffFile: true})
		w.exec("DELETE FROM tariffs WHERE document_id = ? AND file_name = ?", id, name)
		if w.get("SELECT 1 FROM tariffs WHERE document_id = ?1 UNION SELECT 1 FROM texts WHERE document_id = ?1", []any{id}, new(int)) {
			w.settle(id)
		} else {
			w.removeDocument(id)
		}
	}
	return removed
}
