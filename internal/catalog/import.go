package catalog

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"

	"navatlas/internal/operator"
	"navatlas/model"
)

// An Entry is what a tariff file says about one source, ready to be stored.
type Entry struct {
	Source model.Source
	Edited bool
	Digest string // equal for entries with the same rules

	rows *tariffRows
}

// NewEntry prepares a tariff from a tariff file. Edited says that a person has
// changed it since its export.
func NewEntry(t *model.Tariff, edited bool) (Entry, error) {
	rows, err := layOut(t)
	e := Entry{Source: t.Sources[0], Edited: edited, Digest: rows.digest(), rows: rows}
	if e.Source.SHA256 == "" {
		// A file written by hand has no document behind it. Its next edit must
		// find it again, and next year's must not.
		sum := sha256.Sum256(fmt.Appendf(nil, "%s\n%s\n%s", operator.Key(t.Operator), t.ValidFrom, e.Source.Name))
		e.Source.SHA256 = hex.EncodeToString(sum[:])
	}
	return e, err
}

func (e Entry) isCorrection() bool { return e.Edited || e.Source.Corrected }

// Import stores the entries of one tariff file, and returns the standing of
// each one's source.
//
// An entry as it was exported stands for its source until the document itself is
// there. An edited one is a correction, and replaces an earlier correction. A
// correction that was exported again does too, but not one edited here.
func (w *Writer) Import(file File, entries []Entry, given Given) ([]Standing, error) {
	standings := make([]Standing, len(entries))
	err := w.write(func() {
		settled := true
		for i, e := range entries {
			id := w.documentID(e.Source.SHA256, cmp.Or(e.Source.Name, file.Name), e.Source.URL)
			changed := w.importEntry(id, file, e)
			changed = w.give(id, given) || changed
			w.settle(id)
			standings[i] = w.standing(id)
			standings[i].Changed = changed
			settled = settled && !e.isCorrection()
		}
		if settled {
			w.exec("INSERT OR IGNORE INTO settled_files VALUES (?)", file.SHA256)
		}
	})
	return standings, err
}

func (w *Writer) importEntry(document int64, file File, e Entry) (changed bool) {
	origin := imported
	if e.isCorrection() {
		origin = corrected
	} else if w.get("SELECT 1 FROM tariffs WHERE document_id = ? AND origin = 'extracted'", []any{document}, new(int)) {
		return false
	}
	var digest, fileSHA256 string
	var edited, outdated bool
	exists := w.get("SELECT digest, file_sha256, edited, outdated FROM tariffs WHERE document_id = ? AND origin = ?",
		[]any{document, origin}, &digest, &fileSHA256, &edited, &outdated)
	// Saving an outdated correction anew says that a person has looked at it again.
	confirmed := outdated && e.Edited && fileSHA256 != file.SHA256
	if edited && !e.Edited || digest == e.Digest && edited == e.Edited && !confirmed {
		return false
	}
	if exists {
		w.forgetSettledFiles()
	}
	id := w.insertTariff(document, origin, e.rows, e.Digest)
	w.exec("UPDATE tariffs SET file_name = ?, file_sha256 = ?, edited = ? WHERE id = ?", file.Name, file.SHA256, e.Edited, id)
	return true
}

// Settled reports whether importing the tariff file again would change nothing.
func (w *Writer) Settled(file File) (settled bool, err error) {
	err = w.look(func() { settled = w.get("SELECT 1 FROM settled_files WHERE sha256 = ?", []any{file.SHA256}, new(int)) })
	return settled, err
}

// forgetSettledFiles is for when a tariff goes that a file could bring back.
func (w *Writer) forgetSettledFiles() { w.exec("DELETE FROM settled_files") }

// A StaleCorrection is a correction whose source has changed since it was made.
type StaleCorrection struct {
	OperatorKey, Operator string
	File                  string // the tariff file
	Document, SHA256      string // the source that it corrects

	// Successor is the hash of a document with the source's name or URL and
	// other content. It is empty where extraction now reads the source differently.
	Successor string
}

// StaleCorrections returns the corrections that a person should look at again.
// A successor stops counting once it is corrected too.
func (c *Catalog) StaleCorrections(ctx context.Context) ([]StaleCorrection, error) {
	const query = `
		WITH c AS (SELECT d.*, t.file_name, t.outdated, coalesce(o.name, '') AS operator
			FROM tariffs t JOIN documents d ON d.id = t.document_id LEFT JOIN operators o ON o.key = d.operator_key
			WHERE t.origin = 'corrected')
		SELECT coalesce(operator_key, ''), operator, file_name, name, sha256, '' FROM c WHERE outdated
		UNION ALL
		SELECT c.operator_key, c.operator, c.file_name, c.name, c.sha256, n.sha256
		FROM c JOIN documents n ON n.operator_key = c.operator_key AND n.id != c.id AND (n.name = c.name OR n.url = c.url)
		WHERE coalesce(n.valid_from >= c.valid_from, 1) AND n.id NOT IN (SELECT id FROM c)
		ORDER BY 1, 4, 5, 6`
	var stale []StaleCorrection
	var row StaleCorrection
	err := c.read(ctx, func(s *snapshot) error {
		return s.each(query, nil, []any{&row.OperatorKey, &row.Operator, &row.File, &row.Document, &row.SHA256, &row.Successor}, func() error {
			row.OperatorKey = operatorKey(row.OperatorKey, row.SHA256)
			stale = append(stale, row)
			return nil
		})
	})
	return stale, err
}
