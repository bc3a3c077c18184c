//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"navatlas/internal/synth"
)

// The formats take turns. Their numbers share no factor with those of the
// tariff structures, so that each structure comes in each format.
var (
	mixedFormats = []synth.Format{
		synth.PDF, synth.HTML, synth.PDF, synth.Text, synth.PDF, synth.Markdown, synth.PDF, synth.HTML, synth.PDF, synth.Damaged,
	}
	textFormats = []synth.Format{
		synth.Text, synth.Text, synth.Text, synth.Text, synth.Text, synth.Text, synth.Text, synth.Text, synth.Text, synth.Damaged,
	}
)

// corpus writes the conditions and price sheets of so many operators, unless
// that has been done, and returns their folder.
func (b *bench) corpus(name string, operators int, formats []synth.Format) (string, error) {
	folder := b.path(fmt.Sprint(name, "-", operators))
	if _, err := os.Stat(folder); err == nil {
		return folder, nil
	}
	unfinished := folder + ".part"
	if err := os.MkdirAll(unfinished, 0o755); err != nil {
		return "", err
	}
	for n := range operators {
		o, format := synth.NewOperator(n), formats[n%len(formats)]
		for kind, document := range map[string]synth.Document{"bedingungen": o.Conditions(), "preisblatt": o.PriceSheet()} {
			if err := write(filepath.Join(unfinished, fmt.Sprintf("%05d-%s%s", n, kind, format)), document, format); err != nil {
				return "", err
			}
		}
	}
	return folder, os.Rename(unfinished, folder)
}

func write(path string, d synth.Document, f synth.Format) error {
	content, err := d.Bytes(f)
	if err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o644)
}

// A country is a corpus in mixed formats.
type country struct {
	operators int
	db        string
	ingest    job
}

func (b *bench) country(operators int) (country, error) {
	folder, err := b.corpus("mixed", operators, mixedFormats)
	db := folder + ".db"
	return country{operators, db, b.ingest(fmt.Sprintf("`ingest`, %d operators", operators), db, folder)}, err
}

// verify requires the right total for each operator, since a time means
// nothing if the work was not done.
func (b *bench) verify(c country) error {
	line := b.query("", c.db, "compare", "--scenario", "block", "--format", "json").commands[0]
	out, err := exec.CommandContext(b.ctx, line[0], line[1:]...).Output()
	if err != nil {
		return err
	}
	var result struct {
		Quotes []struct {
			Total struct{ Net string }
		}
	}
	if err := json.Unmarshal(out, &result); err != nil {
		return err
	}
	// Damaged text may garble a name, so the totals are compared as a whole.
	totals := map[string]int{}
	for _, q := range result.Quotes {
		totals[q.Total.Net]++
	}
	for n := range c.operators {
		o := synth.NewOperator(n)
		if totals[o.BlockTotal()]--; totals[o.BlockTotal()] < 0 {
			return fmt.Errorf("%s: operator %d, %s, is not quoted at %s", c.db, n, o.Name, o.BlockTotal())
		}
	}
	if len(result.Quotes) != c.operators {
		return fmt.Errorf("%s holds %d operators, not %d", c.db, len(result.Quotes), c.operators)
	}
	return nil
}
