package answer

import (
	"errors"
	"os"
	"path/filepath"

	"navatlas/internal/catalog"
	"navatlas/internal/tariffile"
	"navatlas/model"
)

// An Export lists the tariff files of an export.
type Export struct {
	Files []ExportedFile `json:"files"`
}

// An ExportedFile is the tariff file of one version.
type ExportedFile struct {
	Identity
	File    string      `json:"file"`
	Outcome FileOutcome `json:"outcome"`
}

// FileOutcome says what an export did to a file.
type FileOutcome string

// The outcomes.
const (
	FileWritten   FileOutcome = "written"
	FileUnchanged FileOutcome = "unchanged"
	FileKept      FileOutcome = "kept" // it holds edits that the catalogue lacks
)

// ExportOptions say what to export, and where to.
type ExportOptions struct {
	Dir         string
	OnlyInForce bool // and not every version
	Force       bool // replace files that hold edits
}

// Export writes a tariff file for each version of the operators, which must
// have been loaded with their facts.
func (s Selection) Export(o ExportOptions) (Export, error) {
	versions := s.InForce
	if !o.OnlyInForce {
		versions = nil
		for _, operator := range s.All() {
			versions = append(versions, operator.versions()...)
		}
	}
	if err := os.MkdirAll(o.Dir, 0o777); err != nil {
		return Export{}, err
	}
	export := Export{Files: []ExportedFile{}}
	taken := map[string]bool{}
	for _, e := range versions {
		name := e.fileName(taken)
		taken[name] = true
		file := ExportedFile{e.Identity, filepath.Join(o.Dir, name), FileUnchanged}
		switch changed, err := tariffile.Save(file.File, e.Version.Documents, o.Force); {
		case errors.Is(err, tariffile.ErrEdited):
			file.Outcome = FileKept
		case err != nil:
			return Export{}, err
		case changed:
			file.Outcome = FileWritten
		}
		export.Files = append(export.Files, file)
	}
	return export, nil
}

// fileName adds a hash where the name alone may stand for two operators.
func (e Entry) fileName(taken map[string]bool) string {
	day := model.Date(e.ValidFrom)
	if name := tariffile.FileName(e.Name, day); e.Operator != nil && !taken[name] {
		return name
	}
	return tariffile.FileName(e.Name+" "+catalog.Hash([]byte(e.Key))[:8], day)
}
