package tariffile

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"navatlas/model"
)

// ErrEdited says that a file was left alone because replacing it would lose
// someone's work.
var ErrEdited = errors.New("holds edits that the catalogue lacks")

// Save writes a version to path, whole or not at all, and reports whether that
// changed the file. A file that already says the same stays, with its comments.
// Unless force is set, so does one that a person has edited: Save then returns
// ErrEdited.
func Save(path string, tariffs []*model.Tariff, force bool) (changed bool, err error) {
	var text bytes.Buffer
	if err := Write(&text, tariffs); err != nil {
		return false, err
	}
	switch old, err := os.ReadFile(path); {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return false, err
	case bytes.Equal(old, text.Bytes()):
		return false, nil
	case !force:
		if stays, err := outranks(old, tariffs); stays {
			return false, err
		}
	}
	return true, replace(path, text.Bytes())
}

// outranks reports whether an existing file should stay in place of tariffs.
func outranks(old []byte, tariffs []*model.Tariff) (bool, error) {
	entries, err := Read("", old)
	if err != nil {
		return true, ErrEdited // an edit that is not finished
	}
	wanted := each(tariffs, meaning)
	same := len(entries) == len(tariffs)
	for _, e := range entries {
		source := &e.Tariff.Sources[0]
		source.Corrected = source.Corrected || e.Edited // as ingesting it would
		if !slices.Contains(wanted, meaning(e.Tariff)) {
			if same = false; e.Edited {
				return true, ErrEdited
			}
		}
	}
	return same, nil
}

func meaning(t *model.Tariff) string { return documentOf(t).checksum(clean(t.Operator)) }

func replace(path string, content []byte) error {
	// Hidden, so that an ingest of the folder does not meet it half written.
	temporary := filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".tmp")
	err := os.WriteFile(temporary, content, 0o666)
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		os.Remove(temporary)
	}
	return err
}
