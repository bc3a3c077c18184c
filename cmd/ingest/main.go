// Ingest reads grid operators' NAV conditions and price sheets into a catalogue.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"navatlas/corpus"
	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/operator"
	"navatlas/internal/pipeline"
	"navatlas/normalize"
)

const about = `Read grid operators' NAV conditions and price sheets into a catalogue.

A PATH is a file or a folder, which is searched to any depth. Files may be PDF,
scans, HTML, text, Markdown, or tariff files that 'query export' wrote. An
operator's documents are joined whatever the order or run they arrive in, and a
file that the catalogue knows is not read again.

The exit status is 1 if a file could not be read; the others are still stored.
A document without NAV rules is skipped, which is no failure.`

const examples = `  ingest --starter                    load the corpus that comes with the program
  ingest bedingungen.pdf preise.pdf   add two documents
  ingest --db bayern.db downloads/    add a folder to another catalogue
  ingest --operator "Stadtwerke Musterhausen GmbH" --valid-from 01.01.2025 scan.pdf
                                      say what a document does not
  ingest --print-text scan.pdf        show the repaired text; store nothing
  ingest --remove preise.pdf          take a document out
  ingest --reextract                  read the stored files again after an upgrade`

type options struct {
	db                  *string
	operator, validFrom string

	starter, printText, remove, reextract bool
}

func main() {
	var o options
	cmd := &cobra.Command{
		Use:     "ingest [flags] PATH...",
		Long:    about,
		Example: examples,
		Args:    cobra.ArbitraryArgs,
		RunE:    o.run,
	}
	o.db = cli.DBFlag(cmd)
	flags := cmd.Flags()
	flags.StringVar(&o.operator, "operator", "", "the operator's legal `NAME`, in place of what the documents say")
	flags.StringVar(&o.validFrom, "valid-from", "", "the `DATE` from which the documents apply, in place of what they say")
	flags.BoolVar(&o.starter, "starter", false, "load the corpus embedded in the program")
	flags.BoolVar(&o.printText, "print-text", false, "print the repaired text in reading order, and store nothing")
	flags.BoolVar(&o.remove, "remove", false, "remove documents, each named by file, name, URL or hash")
	flags.BoolVar(&o.reextract, "reextract", false, "extract again from the stored originals")
	for _, mode := range []string{"operator", "valid-from"} {
		cmd.MarkFlagsMutuallyExclusive(mode, "starter", "print-text", "remove", "reextract")
	}
	cli.Main(cmd)
}

func (o *options) run(cmd *cobra.Command, args []string) error {
	ctx := cmd.Context()
	given, err := o.given(cmd)
	switch {
	case err != nil:
		return err
	case o.reextract && len(args) > 0:
		return cli.Usagef("--reextract works on the whole catalogue and takes no PATH")
	case len(args) == 0 && !o.starter && !o.reextract:
		return cli.Usagef("name at least one file or folder")
	case o.printText:
		return printText(ctx, cmd.OutOrStdout(), pipeline.Files(args, given, *o.db))
	}
	if _, err := os.Stat(*o.db); err != nil && (o.remove || o.reextract) {
		return fmt.Errorf("there is no catalogue at %s", *o.db)
	}
	w, err := catalog.Open(ctx, *o.db)
	if err != nil {
		return err
	}
	if o.remove {
		err = remove(cmd, w, args, *o.db)
	} else {
		err = o.ingest(cmd, w, args, given)
	}
	return errors.Join(err, w.Close())
}

func (o *options) given(cmd *cobra.Command) (given catalog.Given, err error) {
	given.Operator = cli.Line(o.operator)
	if cmd.Flags().Changed("operator") && operator.Key(given.Operator) == "" {
		return given, cli.Usagef("--operator needs a name")
	}
	if cmd.Flags().Changed("valid-from") {
		if given.ValidFrom, err = normalize.TypedDate(o.validFrom); err != nil {
			return given, cli.Usagef("--valid-from: %w", err)
		}
	}
	return given, nil
}

func (o *options) ingest(cmd *cobra.Command, w *catalog.Writer, args []string, given catalog.Given) error {
	batches := []pipeline.Batch{pipeline.Files(args, given, *o.db)}
	if o.starter {
		batches = append(batches, pipeline.Embedded(corpus.Files))
	}
	if o.reextract {
		originals, err := pipeline.Originals(cmd.Context(), w.Catalog)
		if err != nil {
			return err
		}
		batches = append(batches, originals)
	}
	r := newReporter(cmd, given, batches)
	for _, batch := range batches {
		if err := pipeline.Run(cmd.Context(), w, batch.Inputs, r.report); err != nil {
			return r.finish(err)
		}
	}
	return r.finish(nil)
}

func printText(ctx context.Context, out io.Writer, batch pipeline.Batch) error {
	var failures []error
	for in := range batch.Inputs {
		text, err := pipeline.Text(ctx, in)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", cli.Line(in.Origin), err))
		} else if _, err := io.WriteString(out, strings.TrimRight(cli.Text(text), "\n")+"\n"); err != nil {
			return err
		}
	}
	return errors.Join(failures...)
}
