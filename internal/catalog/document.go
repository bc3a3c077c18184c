package catalog

import (
	"context"
	"database/sql"
	"errors"

	"navatlas/model"
)

// A Document is the stored text of a file.
type Document struct {
	Name, URL, SHA256 string
	Format            model.Format
	Pages             int
	Source            string // as model.Document.Source: evidence and repairs point into it
	Repaired          string // as model.Document.Text gives it
	Repairs           []model.Repair
}

// Document returns the text of the file with the given hash. The error is
// ErrNotFound also for a source that is known only from a tariff file.
func (c *Catalog) Document(ctx context.Context, sha256 string) (*Document, error) {
	d := &Document{SHA256: sha256}
	err := c.read(ctx, func(s *snapshot) error {
		var id int64
		err := s.tx.QueryRow(`SELECT id, name, coalesce(url, ''), format, coalesce(pages, 0), source, repaired
			FROM documents JOIN texts ON document_id = id WHERE sha256 = ?`, sha256).
			Scan(&id, &d.Name, &d.URL, &d.Format, &d.Pages, &d.Source, &d.Repaired)
		if err != nil {
			return notFound(err)
		}
		return s.repairs("document_id = ?", []any{id}, func(_ int64, r model.Repair) { d.Repairs = append(d.Repairs, r) })
	})
	if err != nil {
		return nil, err
	}
	return d, nil
}

func (s *snapshot) repairs(where string, args []any, add func(document int64, r model.Repair)) error {
	var id int64
	var r model.Repair
	return s.each(`SELECT document_id, kind, printed, repaired, coalesce(reason, ''), coalesce(page, 0), coalesce(line, 0), start_byte, end_byte
		FROM repairs WHERE `+where+` ORDER BY document_id, position`,
		args, []any{&id, &r.Kind, &r.From, &r.To, &r.Reason, &r.Page, &r.Line, &r.Start, &r.End},
		func() error { add(id, r); return nil })
}

// Original returns the file with the given hash as it was ingested, or ErrNotFound.
func (c *Catalog) Original(ctx context.Context, sha256 string) (File, error) {
	f := File{SHA256: sha256}
	err := c.read(ctx, func(s *snapshot) error {
		return notFound(s.tx.QueryRow(`SELECT name, coalesce(url, ''), content
			FROM documents JOIN originals ON document_id = id WHERE sha256 = ?`, sha256).Scan(&f.Name, &f.URL, &f.Content))
	})
	return f, err
}

// Originals returns the stored files by name, without their content.
func (c *Catalog) Originals(ctx context.Context) ([]File, error) {
	var files []File
	var f File
	err := c.read(ctx, func(s *snapshot) error {
		return s.each("SELECT name, coalesce(url, ''), sha256 FROM documents JOIN texts ON document_id = id ORDER BY name, sha256",
			nil, []any{&f.Name, &f.URL, &f.SHA256}, func() error { files = append(files, f); return nil })
	})
	return files, err
}

func notFound(err error) error {
	if errors.Is(err, sql.ErrNoRows) {
		return ErrNotFound
	}
	return err
}
