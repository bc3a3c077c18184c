package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"navatlas/extract"
	"navatlas/internal/catalog"
	"navatlas/internal/read"
	"navatlas/internal/tariffile"
	"navatlas/model"
	"navatlas/normalize"
)

// Text returns an input's repaired text in reading order.
func Text(ctx context.Context, in Input) (text string, err error) {
	if in.Err != nil {
		return "", in.Err
	}
	defer containPanic(&err)
	doc, err := repaired(ctx, cleanName(in.Name), in.Content)
	if err != nil {
		return "", err
	}
	return doc.Text(), nil
}

func repaired(ctx context.Context, name string, content []byte) (*model.Document, error) {
	doc, err := read.Document(ctx, name, content)
	if err == nil {
		normalize.Repair(doc)
	}
	return doc, err
}

// work makes the job ready to be stored.
func (j *job) work(ctx context.Context) (err error) {
	defer containPanic(&err)
	if j.TariffFile {
		return j.readTariffFile()
	}
	doc, err := repaired(ctx, j.file.Name, j.file.Content)
	if err != nil {
		return err
	}
	tariff, err := extract.Tariff(doc)
	var skipped string
	var noRules *extract.NoRulesError
	switch {
	case errors.As(err, &noRules):
		tariff, skipped = nil, cmp.Or(noRules.Reason, "no NAV rules")
	case err != nil:
		return err
	default:
		j.Amounts = tally(tariff.Amounts)
	}
	j.record, err = catalog.NewRecord(j.file, doc, tariff, skipped)
	return err
}

func (j *job) readTariffFile() error {
	found, err := tariffile.Read(j.file.Name, j.file.Content)
	if err != nil {
		return err
	}
	for _, e := range found {
		entry, err := catalog.NewEntry(e.Tariff, e.Edited)
		if err != nil {
			return err
		}
		j.entries = append(j.entries, entry)
	}
	return nil
}

// containPanic keeps a fault that one file brings out from costing the others.
func containPanic(err *error) {
	if p := recover(); p != nil {
		*err = fmt.Errorf("navatlas broke down on this file; please report it: %v", p)
	}
}
