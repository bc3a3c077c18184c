package catalog

import (
	"context"
	"database/sql"
	"errors"
	"sync"
	"time"

	"github.com/mattn/go-sqlite3"
)

// A Writer reads and changes a catalogue. It is safe for concurrent use.
//
// Its methods take no context, since each is one short transaction that is
// better finished than interrupted.
type Writer struct {
	*Catalog
	pool *sql.DB

	mu       sync.Mutex
	conn     *sql.Conn
	prepared map[string]*sql.Stmt
	logging  bool // the connection holds the write-ahead log open
	// err is the first error of the call in progress. Once it is set, statements
	// do nothing and find nothing, so that only the end of a call need check it.
	err error
}

// Open opens a catalogue for writing. It creates a missing one, and brings an
// older one up to date.
func Open(ctx context.Context, path string) (*Writer, error) {
	if _, err := inspect(path); err != nil {
		return nil, err
	}
	w := &Writer{
		Catalog:  newCatalog(path),
		pool:     connect(path, "mode=rwc&_foreign_keys=on&_synchronous=normal"),
		prepared: map[string]*sql.Stmt{},
	}
	var err error
	if w.conn, err = w.pool.Conn(ctx); err == nil {
		if err = w.migrate(); err != nil {
			w.conn.Close()
		}
	}
	if err != nil {
		w.pool.Close()
		w.Catalog.Close()
		return nil, w.explain(err)
	}
	return w, nil
}

// Close folds the write-ahead log into the file, unless others are using it.
func (w *Writer) Close() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, stmt := range w.prepared {
		stmt.Close()
	}
	// If this fails, the log stays and is just as valid, and the next Writer tries again.
	_ = whileBusy(200*time.Millisecond, func() error {
		w.err = nil
		w.script("PRAGMA busy_timeout = 0; PRAGMA journal_mode = MEMORY")
		return w.err
	})
	return w.explain(errors.Join(w.conn.Close(), w.pool.Close(), w.Catalog.Close()))
}

// startLog switches to the write-ahead log, and not before there is something
// to write: an ingest of unchanged files leaves the file as it was.
func (w *Writer) startLog() error {
	return whileBusy(time.Minute, func() error {
		w.err = nil
		// The switch changes two bytes of the header. Doing that without a
		// journal file leaves nothing that a read-only reader would have to undo.
		if !w.inLogMode() {
			w.script("PRAGMA journal_mode = MEMORY; PRAGMA journal_mode = WAL")
		}
		if w.logging = w.inLogMode(); w.err == nil && !w.logging {
			return sqlite3.Error{Code: sqlite3.ErrBusy} // a closing Writer switched it back
		}
		w.script("PRAGMA wal_autocheckpoint = 8000; PRAGMA cache_size = -16000")
		return w.err
	})
}

// inLogMode reads first, as only that makes the connection look at the file.
func (w *Writer) inLogMode() bool {
	var mode string
	w.script("SELECT number FROM revision")
	if w.err == nil {
		w.err = w.conn.QueryRowContext(context.Background(), "PRAGMA journal_mode").Scan(&mode)
	}
	return mode == "wal"
}

// whileBusy retries what SQLite does not wait for by itself.
func whileBusy(patience time.Duration, try func() error) error {
	for deadline := time.Now().Add(patience); ; time.Sleep(5 * time.Millisecond) {
		if err := try(); !hasCode(err, sqlite3.ErrBusy) || time.Now().After(deadline) {
			return err
		}
	}
}

// look runs statements that only read.
func (w *Writer) look(f func()) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.err = nil
	f()
	return w.explain(w.err)
}

// write runs f in one transaction.
func (w *Writer) write(f func()) error {
	return w.look(func() {
		if !w.logging {
			w.err = w.startLog()
		}
		w.err = w.transaction(func() {
			f()
			w.exec("UPDATE revision SET number = number + 1")
		})
	})
}

func (w *Writer) transaction(f func()) error {
	if w.exec("BEGIN IMMEDIATE"); w.err != nil {
		return w.err
	}
	f()
	if w.exec("COMMIT"); w.err != nil {
		// This fails where SQLite has rolled back already, as on a full disk.
		_, _ = w.conn.ExecContext(context.Background(), "ROLLBACK")
	}
	return w.err
}

func (w *Writer) fail(err error) {
	if w.err == nil {
		w.err = err
	}
}

func (w *Writer) statement(query string) *sql.Stmt {
	stmt, ok := w.prepared[query]
	if !ok && w.err == nil {
		if stmt, w.err = w.conn.PrepareContext(context.Background(), query); w.err == nil {
			w.prepared[query] = stmt
		}
	}
	return stmt
}

// script runs several statements.
func (w *Writer) script(statements string) {
	if w.err == nil {
		_, w.err = w.conn.ExecContext(context.Background(), statements)
	}
}

// exec runs a statement and reports whether it changed a row.
func (w *Writer) exec(query string, args ...any) bool {
	stmt := w.statement(query)
	if w.err != nil {
		return false
	}
	var result sql.Result
	if result, w.err = stmt.Exec(args...); w.err != nil {
		return false
	}
	n, _ := result.RowsAffected() // SQLite always knows
	return n > 0
}

// each scans every row of a query into dest, and then calls f.
func (w *Writer) each(query string, args, dest []any, f func()) {
	stmt := w.statement(query)
	if w.err != nil {
		return
	}
	rows, err := stmt.Query(args...) //nolint:rowserrcheck // scan checks
	if err == nil {
		err = scan(rows, dest, func() error { f(); return nil })
	}
	w.fail(err)
}

// get scans a query's one row into dest, and reports whether there was one.
func (w *Writer) get(query string, args []any, dest ...any) (found bool) {
	w.each(query, args, dest, func() { found = true })
	return found
}

// null stores an empty text as NULL.
func null[T ~string](s T) any {
	if s == "" {
		return nil
	}
	return string(s)
}

// positive stores a page or line of 0 as NULL.
func positive(n int) any {
	if n == 0 {
		return nil
	}
	return int64(n)
}
