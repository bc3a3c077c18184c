package main

import (
	"fmt"
	"path/filepath"
	"testing"
)

// BenchmarkIngest shows that the time for a document does not grow with their number.
func BenchmarkIngest(b *testing.B) {
	for _, n := range []int{1000, 10000} {
		d := newDesk(b)
		d.writeSheets("in", n)
		d.do("ingest --version", 0) // builds the program
		b.Run(fmt.Sprint("new/", n), func(b *testing.B) {
			for b.Loop() {
				d.do("ingest in --db "+filepath.Join(b.TempDir(), "catalog.db"), 0)
			}
		})
		b.Run(fmt.Sprint("unchanged/", n), func(b *testing.B) {
			d.do("ingest in", 0)
			for b.Loop() {
				d.do("ingest in", 0)
			}
		})
	}
}
