package catalog

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"

	"navatlas/model"
)

// The origins of a tariff.
const (
	extracted = "extracted"
	imported  = "imported"
	corrected = "corrected"
)

// A File is a document's bytes and where they came from.
type File struct {
	Name    string
	URL     string
	SHA256  string // of Content, as Hash gives it
	Content []byte
}

// Hash returns the hash by which the catalogue knows a file.
func Hash(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// Given is what a person says about a document. It overrides what was
// extracted, and stays until something else is given. Empty fields say nothing.
type Given struct {
	Operator  string
	ValidFrom model.Date
}

// A Record is a document that is ready to be stored. Making one is work that
// needs no catalogue, and so can run in parallel.
type Record struct {
	file    File
	text    []any // the texts table's columns after the id
	digest  string
	index   table
	repairs table

	tariff       *tariffRows // nil for a skipped document
	tariffDigest string
}

// NewRecord prepares a repaired document and its tariff. For a document without
// NAV rules, the tariff is nil and skipped gives the reason.
func NewRecord(file File, doc *model.Document, tariff *model.Tariff, skipped string) (*Record, error) {
	r := &Record{file: file, index: table{name: "search_index"}, repairs: table{name: "repairs"}}
	h := sha256.New()
	repairs := doc.Repairs
	if tariff != nil {
		var err error
		if r.tariff, err = layOut(tariff); err != nil {
			return nil, err
		}
		r.tariffDigest = r.tariff.digest()
		hashRows(h, r.tariff.amounts, r.tariff.evidence)
		for _, repair := range tariff.Repairs {
			if !slices.Contains(doc.Repairs, repair) {
				repairs = append(slices.Clip(repairs), repair)
			}
		}
	}
	for i, p := range repairs {
		r.repairs.add(int64(i), string(p.Kind), p.From, p.To, null(p.Reason), positive(p.Page), positive(p.Line), int64(p.Start), int64(p.End))
	}
	repaired := doc.Text()
	r.index.add(foldText(repaired), encodePlaces(doc))
	hashRows(h, r.repairs, table{rows: [][]any{{r.tariffDigest, skipped, doc.Source, repaired}}})
	r.digest = hex.EncodeToString(h.Sum(nil))
	r.text = []any{string(doc.Format), positive(doc.Pages), null(skipped), r.digest, doc.Source, repaired}
	return r, nil
}

// Standing is what the catalogue makes of a document.
type Standing struct {
	Changed    bool   // the call that returned this changed something
	Name       string // the document's name
	Operator   string
	ValidFrom  model.Date
	Skipped    string // why it holds no NAV rules, if it has no tariff
	Correction string // the tariff file that overrides it
}

// Store adds a document. If its content is there already, the text and tariff
// are replaced where they differ; what was given and a correction stay.
func (w *Writer) Store(r *Record, given Given) (Standing, error) {
	var s Standing
	err := w.write(func() {
		id := w.documentID(r.file.SHA256, r.file.Name, r.file.URL)
		var digest string
		if !w.get("SELECT digest FROM texts WHERE document_id = ?", []any{id}, &digest) {
			// A tariff file may have stood in for the document under another name.
			w.exec("UPDATE documents SET name = ?, url = coalesce(?, url) WHERE id = ?", r.file.Name, null(r.file.URL), id)
			w.exec("INSERT INTO originals VALUES (?, ?)", id, r.file.Content)
		}
		w.alsoKnownAs(id, r.file)
		changed := digest != r.digest
		if changed {
			w.replaceExtraction(id, r, digest != "")
		}
		changed = w.give(id, given) || changed
		w.settle(id)
		s = w.standing(id)
		s.Changed = changed
	})
	return s, err
}

func (w *Writer) replaceExtraction(id int64, r *Record, again bool) {
	if again {
		w.exec(`UPDATE tariffs SET outdated = 1 WHERE document_id = ?1 AND origin = 'corrected'
			AND ?2 IS NOT (SELECT digest FROM tariffs WHERE document_id = ?1 AND origin = 'extracted')`, id, null(r.tariffDigest))
		for _, table := range []string{"texts", "search_index", "repairs"} {
			w.exec("DELETE FROM "+table+" WHERE document_id = ?", id)
		}
		w.exec("DELETE FROM tariffs WHERE document_id = ? AND origin = 'extracted'", id)
		w.forgetSettledFiles()
	}
	w.insert(id, table{"texts", [][]any{r.text}})
	w.insert(id, r.index)
	w.insert(id, r.repairs)
	if r.tariff != nil {
		w.exec("DELETE FROM tariffs WHERE document_id = ? AND origin = 'imported'", id)
		w.insertTariff(id, extracted, r.tariff, r.tariffDigest)
	}
}

// Recognise reports whether a file's content has been read before. If so, it
// notes what is newly given and a better name or URL, and returns the document's standing.
func (w *Writer) Recognise(file File, given Given) (s Standing, known bool, err error) {
	var id int64
	var news bool
	err = w.look(func() {
		var name, url string
		known = w.get(`SELECT id, name, coalesce(url, ''), coalesce(?2, given_operator) IS NOT given_operator
				OR coalesce(?3, given_valid_from) IS NOT given_valid_from
			FROM documents JOIN texts ON document_id = id WHERE sha256 = ?1`,
			[]any{file.SHA256, null(given.Operator), null(given.ValidFrom)}, &id, &name, &url, &news)
		news = known && (news || plainer(name, file.Name) != name || plainer(url, file.URL) != url)
		s = w.standing(id)
	})
	if err != nil || !news {
		return s, known, err
	}
	err = w.write(func() {
		if known = w.get("SELECT id FROM documents WHERE sha256 = ?", []any{file.SHA256}, &id); !known {
			return // removed in the meantime
		}
		w.alsoKnownAs(id, file)
		changed := w.give(id, given)
		w.settle(id)
		s = w.standing(id)
		s.Changed = changed
	})
	return s, known, err
}

// alsoKnownAs keeps the plainer of a document's names and URLs, so that the
// order in which copies arrive does not decide how it is cited.
func (w *Writer) alsoKnownAs(id int64, file File) {
	var name, url string
	w.get("SELECT name, coalesce(url, '') FROM documents WHERE id = ?", []any{id}, &name, &url)
	if name != file.Name || url != file.URL {
		w.exec("UPDATE documents SET name = ?, url = ? WHERE id = ?", plainer(name, file.Name), null(plainer(url, file.URL)), id)
	}
}

// plainer returns the shorter of two names, since copying makes a name longer.
// An empty one does not count.
func plainer(a, b string) string {
	if a == "" || b != "" && cmp.Or(cmp.Compare(len(b), len(a)), cmp.Compare(b, a)) < 0 {
		return b
	}
	return a
}

// documentID finds or adds a document.
func (w *Writer) documentID(sha256, name, url string) (id int64) {
	if !w.get("SELECT id FROM documents WHERE sha256 = ?", []any{sha256}, &id) {
		w.get("INSERT INTO documents (sha256, name, url) VALUES (?, ?, ?) RETURNING id", []any{sha256, name, null(url)}, &id)
	}
	return id
}

func (w *Writer) give(id int64, given Given) (changed bool) {
	return given != Given{} && w.exec(`UPDATE documents
		SET given_operator = coalesce(?2, given_operator), given_valid_from = coalesce(?3, given_valid_from)
		WHERE id = ?1 AND (coalesce(?2, given_operator) IS NOT given_operator OR coalesce(?3, given_valid_from) IS NOT given_valid_from)`,
		id, null(given.Operator), null(given.ValidFrom))
}

// settle picks the document's active tariff, and from that its date and operator.
func (w *Writer) settle(id int64) {
	w.exec(`UPDATE tariffs SET active = origin = 'corrected'
		OR NOT EXISTS (SELECT 1 FROM tariffs WHERE document_id = ?1 AND origin = 'corrected') WHERE document_id = ?1`, id)
	var given, stated Given
	var origin string
	var ocr bool
	if !w.get(`SELECT coalesce(given_operator, ''), coalesce(given_valid_from, ''), coalesce(operator, ''),
			coalesce(t.valid_from, ''), origin, is_ocr
		FROM documents d JOIN tariffs t ON t.document_id = d.id AND active WHERE d.id = ?`,
		[]any{id}, &given.Operator, &given.ValidFrom, &stated.Operator, &stated.ValidFrom, &origin, &ocr) {
		given = Given{} // a skipped document makes no operator
	}
	first, second := given, stated
	if origin == corrected {
		first, second = stated, given
	}
	w.exec("UPDATE documents SET valid_from = ? WHERE id = ?", null(cmp.Or(first.ValidFrom, second.ValidFrom)), id)
	w.assignOperator(id, cmp.Or(first.Operator, second.Operator), ocr && origin != corrected && given.Operator == "")
}

func (w *Writer) standing(id int64) (s Standing) {
	w.get(`SELECT d.name, coalesce(o.name, ''), coalesce(d.valid_from, ''), iif(t.id IS NULL, coalesce(x.skipped, ''), ''),
			iif(t.origin = 'corrected', t.file_name, '')
		FROM documents d LEFT JOIN operators o ON o.key = d.operator_key LEFT JOIN texts x ON x.document_id = d.id
		LEFT JOIN tariffs t ON t.document_id = d.id AND t.active WHERE d.id = ?`,
		[]any{id}, &s.Name, &s.Operator, &s.ValidFrom, &s.Skipped, &s.Correction)
	return s
}
