// Package catalog keeps documents and their tariffs in one SQLite file.
//
// A document is a file's content, known by its SHA-256 hash, and is never
// overwritten. It has a tariff that was extracted from it or, where the file
// itself is missing, imported from a tariff file. A person's correction stands
// beside that one and takes its place in every result. Documents whose names for
// their operator agree belong to one [Operator].
//
// [OpenReadOnly] gives a [Catalog], which holds no lock between calls and sees
// each finished write. [Open] gives a [Writer], each of whose methods is one
// transaction. Any number of both may use a file at once. While a Writer is at
// work the file has a write-ahead log, so that readers never wait; at rest it is
// a single file that can be copied, or read from a read-only directory.
package catalog

import (
	"context"
	"database/sql"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mattn/go-sqlite3"
)

// applicationID marks a SQLite file as a catalogue. It spells "NAVa".
const applicationID = 0x4e415661

// ErrNotFound says that the catalogue lacks what was asked for.
var ErrNotFound = errors.New("not in the catalogue")

// A Catalog reads a catalogue file. It is safe for concurrent use.
type Catalog struct {
	path     string
	db       *sql.DB
	unlocked *sql.DB // for a file that SQLite cannot lock
}

// OpenReadOnly opens an existing catalogue. It creates and changes nothing.
func OpenReadOnly(ctx context.Context, path string) (*Catalog, error) {
	exists, err := inspect(path)
	if err != nil {
		return nil, err
	}
	if !exists {
		return nil, fmt.Errorf("there is no catalogue at %s: run 'ingest FILE...' or 'ingest --starter' first, or name one with --db", path)
	}
	c := newCatalog(path)
	if _, err := c.Revision(ctx); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func newCatalog(path string) *Catalog {
	c := &Catalog{path: path, db: connect(path, "mode=ro"), unlocked: connect(path, "mode=ro&immutable=1")}
	// An idle connection would keep the write-ahead log from being folded in,
	// and would go on reading a file that has been replaced.
	c.db.SetMaxIdleConns(0)
	c.unlocked.SetMaxIdleConns(0)
	return c
}

func connect(path, parameters string) *sql.DB {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	uri := url.URL{
		Scheme:   "file",
		Path:     "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: parameters + "&_busy_timeout=60000&_mutex=no",
	}
	db, err := sql.Open("sqlite3", uri.String())
	if err != nil {
		panic(err) // Open connects to nothing, and fails only for an unknown driver.
	}
	return db
}

// Close releases the catalogue.
func (c *Catalog) Close() error { return errors.Join(c.db.Close(), c.unlocked.Close()) }

// inspect reads the file's header, so that SQLite never touches a file that is
// not ours. An empty file is a catalogue that was never begun.
func inspect(path string) (exists bool, err error) {
	info, err := os.Stat(path)
	switch {
	case path == "":
		return false, errors.New("the catalogue's file name is empty")
	case errors.Is(err, fs.ErrNotExist):
		return false, nil
	case err != nil:
		return false, err
	case !info.Mode().IsRegular():
		return false, fmt.Errorf("%s is not a file, so it cannot be a catalogue", path)
	case info.Size() == 0:
		return false, nil
	}
	f, err := os.Open(path)
	if err != nil {
		return false, err
	}
	defer f.Close()
	var header [100]byte
	_, err = io.ReadFull(f, header[:])
	if err != nil || !strings.HasPrefix(string(header[:]), "SQLite format 3\x00") || binary.BigEndian.Uint32(header[68:]) != applicationID {
		return false, fmt.Errorf("%s is not a navatlas catalogue and was left untouched: name another file with --db", path)
	}
	if version := int(binary.BigEndian.Uint32(header[60:])); version > schemaVersion() {
		return false, fmt.Errorf("catalogue %s: %w", path, newerError(version))
	}
	return true, nil
}

// read runs f on one consistent state of the catalogue.
func (c *Catalog) read(ctx context.Context, f func(*snapshot) error) error {
	err := readFrom(ctx, c.db, f)
	if hasCode(err, sqlite3.ErrReadonly, sqlite3.ErrCantOpen) && !c.hasJournal() {
		// The file was left in write-ahead mode and its directory is read-only.
		// With no log beside it, it is complete and nobody is writing.
		err = readFrom(ctx, c.unlocked, f)
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return c.explain(err)
}

func (c *Catalog) hasJournal() bool {
	for _, suffix := range []string{"-wal", "-journal"} {
		if info, err := os.Stat(c.path + suffix); err == nil && info.Size() > 0 {
			return true
		}
	}
	return false
}

// A snapshot is a read transaction.
type snapshot struct {
	ctx context.Context
	tx  *sql.Tx
}

func readFrom(ctx context.Context, db *sql.DB, f func(*snapshot) error) error {
	tx, err := db.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return err
	}
	defer tx.Rollback() //nolint:errcheck // nothing was written
	var version int
	switch err := tx.QueryRow("PRAGMA user_version").Scan(&version); {
	case err != nil:
		return err
	case version > schemaVersion():
		return newerError(version)
	case version < schemaVersion():
		return errors.New("it is in an earlier format: run 'ingest --reextract' to bring it up to date")
	}
	return f(&snapshot{ctx, tx})
}

// each scans every row of a query into dest, and then calls f.
func (s *snapshot) each(query string, args, dest []any, f func() error) error {
	// Given a context, the driver would start a goroutine for each row.
	rows, err := s.tx.Query(query, args...)
	if err != nil {
		return err
	}
	return scan(rows, dest, func() error {
		if err := s.ctx.Err(); err != nil {
			return err
		}
		return f()
	})
}

func scan(rows *sql.Rows, dest []any, f func() error) error {
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(dest...); err != nil {
			return err
		}
		if err := f(); err != nil {
			return err
		}
	}
	return rows.Err()
}

// Revision returns a number that changes whenever the catalogue does.
func (c *Catalog) Revision(ctx context.Context) (int64, error) {
	var revision int64
	err := c.read(ctx, func(s *snapshot) error { return s.tx.QueryRow("SELECT number FROM revision").Scan(&revision) })
	if info, err := os.Stat(c.path); err == nil {
		revision += info.ModTime().UnixNano() // another catalogue may have taken the file's place
	}
	return revision, err
}

func hasCode(err error, codes ...sqlite3.ErrNo) bool {
	var e sqlite3.Error
	return errors.As(err, &e) && slices.Contains(codes, e.Code)
}

// explain names the file, and says what a person can do about SQLite's error.
func (c *Catalog) explain(err error) error {
	var advice string
	switch {
	case err == nil || errors.Is(err, ErrNotFound):
		return err
	case hasCode(err, sqlite3.ErrFull, sqlite3.ErrIoErr):
		advice = "; the disk may be full. What was stored before is safe"
	case hasCode(err, sqlite3.ErrCorrupt, sqlite3.ErrNotADB):
		advice = "; the file is damaged: restore a copy, or ingest into a new one"
	case hasCode(err, sqlite3.ErrBusy):
		advice = "; another program has kept it locked for a minute"
	case hasCode(err, sqlite3.ErrReadonly) && c.hasJournal():
		advice = "; an ingest was cut short: run it again"
	case hasCode(err, sqlite3.ErrReadonly, sqlite3.ErrCantOpen):
		advice = "; check that its directory exists, and the permissions of both"
	}
	return fmt.Errorf("catalogue %s: %w%s", c.path, err, advice)
}
