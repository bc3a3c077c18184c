//go:build unix

// Bench measures the figures of docs/performance.md. It runs the built programs
// and their peers in turns, so that both meet the same load, and prints the
// medians as a Markdown table. Run it with make bench.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A bench is one run: where its programs and files are.
type bench struct {
	ctx                  context.Context
	bin, shared, scratch string
	operators            int
}

type part struct {
	name string
	run  func(*bench) error
}

var parts = []part{
	{"pdf", (*bench).textPDFs},
	{"scan", (*bench).scans},
	{"again", (*bench).again},
	{"compare", (*bench).compare},
	{"start", (*bench).start},
	{"scale", (*bench).scale},
	{"memory", (*bench).memory},
}

func main() {
	log.SetFlags(0)
	var b bench
	flag.StringVar(&b.bin, "bin", "bin", "the `folder` with ingest and query")
	flag.StringVar(&b.shared, "shared", "../shared", "the `folder` of third-party documents")
	flag.StringVar(&b.scratch, "keep", "", "generate into this `folder` and keep it, as for profiling")
	flag.IntVar(&b.operators, "operators", 1000, "the `size` of the national corpus, at most 1000")
	only := flag.String("only", "", "run only these `parts`: pdf, scan, again, compare, start, scale, memory")
	flag.Parse()
	if err := b.run(strings.FieldsFunc(*only, func(r rune) bool { return r == ',' })); err != nil {
		log.Fatal("bench: ", err)
	}
}

func (b *bench) run(only []string) (err error) {
	for _, name := range only {
		if !slices.ContainsFunc(parts, func(p part) bool { return p.name == name }) {
			return fmt.Errorf("-only: there is no part %q", name)
		}
	}
	if b.operators < 1 || b.operators > 1000 {
		return fmt.Errorf("-operators: %d is not between 1 and 1000", b.operators)
	}
	if b.scratch == "" {
		if b.scratch, err = os.MkdirTemp("", "navatlas-bench-"); err != nil {
			return err
		}
		defer os.RemoveAll(b.scratch)
	} else if err := os.MkdirAll(b.scratch, 0o755); err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	b.ctx = ctx

	fmt.Printf("%s, %s/%s, %d cores. Times are elapsed (CPU).\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	fmt.Println("| what | navatlas | against | its time | ratio | target |\n|---|---|---|---|---|---|")
	var failed []string
	for _, p := range parts {
		if len(only) > 0 && !slices.Contains(only, p.name) {
			continue
		}
		if err := p.run(b); ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			log.Printf("bench: %s: %v", p.name, err)
			failed = append(failed, p.name)
		}
	}
	if failed != nil {
		return fmt.Errorf("not measured: %s", strings.Join(failed, ", "))
	}
	return nil
}

func (b *bench) path(name string) string { return filepath.Join(b.scratch, name) }
