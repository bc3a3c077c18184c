package pipeline

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"navatlas/internal/catalog"
	"navatlas/internal/read"
)

// A Batch is a known number of inputs, each loaded when its turn comes.
type Batch struct {
	Len    int
	Inputs iter.Seq[Input]
}

func batchOf[T any](items []T, load func(T) Input) Batch {
	return Batch{len(items), func(yield func(Input) bool) {
		for _, item := range items {
			if !yield(load(item)) {
				return
			}
		}
	}}
}

// Files returns the named files, and those in and below the named folders, in
// the order of their paths. Inside folders it passes over hidden files. It never
// opens the catalogue at the given path, which would release this process's locks on it.
func Files(paths []string, given catalog.Given, catalogPath string) Batch {
	f := finder{visited: map[string]bool{}}
	f.catalog, _ = os.Stat(catalogPath) // without one there is nothing to pass over
	for _, p := range slices.Compact(slices.Sorted(slices.Values(paths))) {
		f.add(p, true)
	}
	return batchOf(f.found, func(in Input) Input {
		if in.Name, in.Given = filepath.Base(in.Origin), given; in.Err == nil {
			in.Content, in.Err = readFile(in.Origin)
		}
		// The report names the file already.
		if pathErr := (*fs.PathError)(nil); errors.As(in.Err, &pathErr) {
			in.Err = pathErr.Err
		}
		return in
	})
}

type finder struct {
	catalog fs.FileInfo
	visited map[string]bool // folders, so that links cannot lead in a circle
	found   []Input
}

func (f *finder) add(path string, named bool) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
	case info.IsDir():
		if err = f.addFolder(path, named); err == nil {
			return
		}
	case f.isCatalog(path, info):
		if !named {
			return
		}
		err = errors.New("it is the catalogue itself")
	case !info.Mode().IsRegular() && !named:
		return // reading a pipe could wait for ever
	}
	f.found = append(f.found, Input{Origin: path, Err: err})
}

func (f *finder) addFolder(path string, named bool) error {
	resolved, err := filepath.Abs(path)
	if err == nil {
		resolved, err = filepath.EvalSymlinks(resolved)
	}
	if err != nil || f.visited[resolved] {
		return err
	}
	f.visited[resolved] = true
	entries, err := os.ReadDir(path)
	if err == nil && named && len(entries) == 0 {
		return errors.New("the folder is empty")
	}
	for _, entry := range entries {
		if name := entry.Name(); !strings.HasPrefix(name, ".") && name != "Thumbs.db" && name != "desktop.ini" {
			f.add(filepath.Join(path, name), false)
		}
	}
	return err
}

func (f *finder) isCatalog(path string, info fs.FileInfo) bool {
	for _, suffix := range []string{"-wal", "-shm", "-journal"} {
		if owner, ok := strings.CutSuffix(path, suffix); ok {
			if ownerInfo, err := os.Stat(owner); err == nil {
				info = ownerInfo
			}
		}
	}
	return f.catalog != nil && os.SameFile(info, f.catalog)
}

func readFile(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	if info.Size() <= read.MaxFileSize {
		content.Grow(int(info.Size()) + bytes.MinRead)
		_, err = content.ReadFrom(io.LimitReader(f, read.MaxFileSize+1)) // a pipe has no size
	}
	if max(info.Size(), int64(content.Len())) > read.MaxFileSize {
		return nil, fmt.Errorf("it is larger than the limit of %d MB", read.MaxFileSize>>20)
	}
	return content.Bytes(), err
}

// Embedded returns the files one folder deep in a file system.
func Embedded(files fs.FS) Batch {
	paths, _ := fs.Glob(files, "*/*") // the pattern is well-formed
	return batchOf(paths, func(p string) Input {
		content, err := fs.ReadFile(files, p)
		return Input{Origin: p, Name: path.Base(p), Content: content, Err: err}
	})
}

// Originals returns the catalogue's stored files, to be extracted again.
func Originals(ctx context.Context, c *catalog.Catalog) (Batch, error) {
	files, err := c.Originals(ctx)
	return batchOf(files, func(f catalog.File) Input {
		original, err := c.Original(ctx, f.SHA256)
		return Input{Origin: f.Name, Name: f.Name, URL: f.URL, Content: original.Content, Err: err, Again: true}
	}), err
}

// cleanName makes a file name the same text on every file system.
func cleanName(name string) string { return norm.NFC.String(strings.ToValidUTF8(name, "\uFFFD")) }
