package catalog

import (
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
)

func TestReadOnlyDirectory(t *testing.T) {
	for _, mode := range []string{"DELETE", "WAL"} {
		dir := t.TempDir()
		path := filepath.Join(dir, "catalog.db")
		must(Open(t.Context(), path)).Close()
		runSQL(path, "PRAGMA journal_mode = "+mode)
		must(0, os.Chmod(filepath.Dir(dir), 0o755))
		must(0, os.Chmod(dir, 0o555))
		withoutRoot(func() {
			if c, err := OpenReadOnly(t.Context(), path); err != nil || filesBeside(path) != 1 {
				t.Errorf("%s: %v, %d files", mode, err, filesBeside(path))
			} else {
				c.Close()
			}
		})
		must(0, os.Chmod(dir, 0o755))
	}
}

// withoutRoot makes file permissions bind f even where the tests run as root.
func withoutRoot(f func()) {
	if os.Geteuid() == 0 {
		const nobody = 65534
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		must(0, syscall.Setfsuid(nobody))
		defer func() { must(0, syscall.Setfsuid(0)) }()
	}
	f()
}
