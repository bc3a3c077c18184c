//go:build unix

package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"

	"navatlas/internal/synth"
)

var block = []string{"compare", "--scenario", "block"}

// sharedPDFs lets pdftotext tell the PDFs with a text layer from the scans.
func (b *bench) sharedPDFs() (text, scans []string, err error) {
	err = filepath.WalkDir(b.shared+"/", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".pdf" {
			return err
		}
		words, err := exec.CommandContext(b.ctx, "pdftotext", path, "-").Output()
		if len(bytes.Fields(words)) > 0 {
			text = append(text, path)
		} else {
			scans = append(scans, path)
		}
		return err
	})
	return text, scans, err
}

func (b *bench) textPDFs() error {
	files, _, err := b.sharedPDFs()
	if err != nil {
		return err
	}
	peer := job{name: "`pdftotext -layout` once a file"}
	for _, file := range files {
		peer.commands = append(peer.commands, []string{"pdftotext", "-layout", file, "-"})
	}
	return b.race(11, b.ingest(fmt.Sprintf("`ingest`, %d text PDFs", len(files)), b.path("pdf.db"), files...), peer, 1)
}

// scans gives Tesseract its pages ready rendered, and one process for each core,
// which is faster than its own threads.
func (b *bench) scans() error {
	_, files, err := b.sharedPDFs()
	if err != nil {
		return err
	}
	render := job{allCores: true}
	for i, file := range files {
		render.commands = append(render.commands, []string{"pdftoppm", "-r", "300", "-gray", file, b.path(fmt.Sprint("page", i))})
	}
	if _, err := b.once(render); err != nil {
		return err
	}
	pages, err := filepath.Glob(b.path("page*.pgm"))
	if err != nil {
		return err
	}
	peer := job{name: "`tesseract -l deu`, a page on each core", allCores: true, env: []string{"OMP_THREAD_LIMIT=1"}}
	for _, page := range pages {
		peer.commands = append(peer.commands, []string{"tesseract", page, "stdout", "-l", "deu", "--dpi", "300"})
	}
	return b.race(5, b.ingest(fmt.Sprintf("`ingest`, %d scanned pages", len(pages)), b.path("scan.db"), files...), peer, 1.2)
}

func (b *bench) again() error {
	c, err := b.country(b.operators)
	if err != nil {
		return err
	}
	first, second := c.ingest, c.ingest
	first.name, second.name, second.fresh = "the first run", c.ingest.name+", unchanged", ""
	return b.race(3, second, first, 0.1)
}

func (b *bench) compare() error {
	c, err := b.country(b.operators)
	if err != nil {
		return err
	}
	if _, err := b.once(c.ingest); err != nil {
		return err
	}
	if err := b.verify(c); err != nil {
		return err
	}
	// Tariff files bring no originals and texts, which are most of a dump.
	tariffs, lean := b.path("tariffs"), b.path("lean.db")
	for _, j := range []job{b.query("", c.db, "export", tariffs), b.ingest("", lean, tariffs)} {
		if _, err := b.once(j); err != nil {
			return err
		}
	}
	for _, source := range [][2]string{{"documents", c.db}, {"tariff files", lean}} {
		for _, format := range []string{"table", "json"} {
			name := fmt.Sprintf("`query compare`, %d operators from %s, %s", c.operators, source[0], format)
			ours := b.query(name, source[1], append(block, "--format", format)...)
			if err := b.race(11, ours, command("`sqlite3 .dump`", "sqlite3", source[1], ".dump"), 1); err != nil {
				return err
			}
		}
	}
	return nil
}

// start shows how little a command adds to the loading of the program.
func (b *bench) start() error {
	db := b.path("starter.db")
	if _, err := b.once(b.ingest("", db, "--starter")); err != nil {
		return err
	}
	return b.race(51, b.query("`query compare`, starter corpus", db, block...), b.query("`query --version`", db, "--version"), 0)
}

func (b *bench) scale() error {
	const factor, target, tenth = 10, 12, "a tenth of them"
	one, err := b.country(b.operators)
	if err != nil {
		return err
	}
	ten, err := b.country(factor * b.operators)
	if err != nil {
		return err
	}
	one.ingest.name = tenth
	if err := b.race(3, ten.ingest, one.ingest, target); err != nil {
		return err
	}
	if err := b.verify(ten); err != nil {
		return err
	}
	for _, question := range [][]string{block, {"audit"}} {
		name := fmt.Sprintf("`query %s`, %d operators", question[0], ten.operators)
		if err := b.race(5, b.query(name, ten.db, question...), b.query(tenth, one.db, question...), target); err != nil {
			return err
		}
	}
	short, err := b.longPDF(10)
	if err != nil {
		return err
	}
	long, err := b.longPDF(10 * factor)
	if err != nil {
		return err
	}
	short.name = tenth
	return b.race(5, long, short, target)
}

// longPDF is the ingest of one file that repeats an operator's conditions and prices.
func (b *bench) longPDF(copies int) (job, error) {
	o := synth.NewOperator(1)
	path := b.path("long-" + strconv.Itoa(copies) + ".pdf")
	if err := write(path, slices.Repeat(slices.Concat(o.Conditions(), o.PriceSheet()), copies), synth.PDF); err != nil {
		return job{}, err
	}
	text, err := exec.CommandContext(b.ctx, "pdftotext", path, "-").Output()
	return b.ingest(fmt.Sprintf("`ingest`, one PDF of %d pages", bytes.Count(text, []byte("\f"))), b.path("long.db"), path), err
}

func (b *bench) memory() error {
	const targetMB = 500
	operators := 5 * b.operators // with two documents each
	folder, err := b.corpus("text", operators, textFormats)
	if err != nil {
		return err
	}
	c, err := b.once(b.ingest("", folder+".db", folder))
	if err != nil {
		return err
	}
	mb := c.peakBytes / 1e6
	fmt.Printf("| `ingest`, %d text documents | %v, %d MB at most | | | | %d MB%s |\n", 2*operators, c, mb, targetMB, verdict(mb < targetMB))
	return nil
}
