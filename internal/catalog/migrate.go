package catalog

import (
	"embed"
	"fmt"
	"io/fs"
)

// migrations holds one script for each schema version, in the order of their
// names. A released script never changes.
//
//go:embed migrations/*.sql
var migrations embed.FS

func migrationScripts() []string {
	names, _ := fs.Glob(migrations, "migrations/*.sql") // the pattern is well-formed
	return names
}

func schemaVersion() int { return len(migrationScripts()) }

func newerError(version int) error {
	return fmt.Errorf("it is from a newer release of navatlas (format %d, this one reads up to %d) and was left untouched", version, schemaVersion())
}

// migrate runs the scripts that the file has not seen, all or none.
func (w *Writer) migrate() error {
	var version int
	if w.get("PRAGMA user_version", nil, &version); w.err != nil || version == schemaVersion() {
		return w.err
	}
	return w.transaction(func() {
		// Another ingest may have been quicker.
		if w.get("PRAGMA user_version", nil, &version); version > schemaVersion() {
			w.fail(newerError(version))
			return
		}
		for _, name := range migrationScripts()[version:] {
			script, err := migrations.ReadFile(name)
			w.fail(err)
			w.script(string(script))
		}
		w.script(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, schemaVersion()))
	})
}
