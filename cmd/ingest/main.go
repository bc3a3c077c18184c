// Ingest reads grid operators' NAV conditions and price sheets into a catalogue.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"navatlas/corpus"
	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/fetch"
	"navatlas/internal/operator"
	"navatlas/internal/pipeline"
	"navatlas/internal/register"
	"navatlas/normalize"
)

const about = `Read grid operators' NAV conditions and price sheets into a catalogue.

A PATH is a file or a folder, which is searched to any depth. Files may be PDF,
scans, HTML, text, Markdown, or tariff files that 'query export' wrote. An
operator's documents are joined whatever the order or run they arrive in, and a
file that the catalogue knows is not read again. A URL in place of a PATH is
fetched, as far as the site's robots.txt allows.

The exit status is 1 if a file could not be read; the others are still stored.
A document without NAV rules is skipped, which is no failure.`

const examples = `  ingest --starter                    load the corpus that comes with the program
  ingest bedingungen.pdf preise.pdf   add two documents
  ingest --db bayern.db downloads/    add a folder to another catalogue
  ingest --operator "Stadtwerke Musterhausen GmbH" --valid-from 01.01.2025 scan.pdf
                                      say what a document does not
  ingest --follow https://netz.example/netzanschluss
                                      fetch a page and the NAV documents it links to
  ingest --sources quellen.csv        fetch a list of URLs
  ingest --refresh                    fetch all known URLs again
  ingest --register marktakteure.csv  load the Marktstammdatenregister's operators
  ingest --print-text scan.pdf        show the repaired text; store nothing
  ingest --remove preise.pdf          take a document out
  ingest --reextract                  read the stored files again after an upgrade`

type options struct {
	db                  *string
	operator, validFrom string
	register            string
	web                 webOptions

	starter, printText, remove, reextract bool
}

func main() {
	// The collector runs whenever the heap has doubled, which for a few small
	// documents is all the time. Untouched, this takes no memory, and gives it a floor.
	heapFloor := make([]byte, 32<<20)
	defer runtime.KeepAlive(heapFloor)

	var o options
	cmd := &cobra.Command{
		Use:     "ingest [flags] PATH|URL...",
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
	flags.StringVar(&o.register, "register", "", "load the Marktstammdatenregister's CSV export of grid operators from `FILE`")
	cmd.MarkFlagsMutuallyExclusive("register", "print-text", "remove")
	o.web.addFlags(cmd)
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
	case !o.hasDocuments(args) && o.register == "":
		return cli.Usagef("name at least one file or folder, or a URL")
	case o.printText && slices.ContainsFunc(args, fetch.IsURL):
		return cli.Usagef("--print-text takes files, not URLs")
	case o.printText:
		return printText(ctx, cmd.OutOrStdout(), pipeline.Files(args, given, *o.db))
	}
	if _, err := os.Stat(*o.db); err != nil && (o.remove || o.reextract || o.web.refresh) {
		return fmt.Errorf("there is no catalogue at %s", *o.db)
	}
	// A list or register with a mistake is refused before a catalogue is begun.
	web, paths, err := o.web.plan(args, given, *o.db)
	var export register.Export
	if err == nil && o.register != "" {
		export, err = readTable(o.register, *o.db, register.Read)
	}
	if err != nil {
		return err
	}
	w, err := catalog.Open(ctx, *o.db)
	if err != nil {
		return err
	}
	if o.register != "" {
		err = storeRegister(cmd, w, o.register, export)
	}
	if o.remove {
		err = remove(cmd, w, args, *o.db)
	} else if err == nil && o.hasDocuments(args) {
		err = o.ingest(cmd, w, paths, web, given)
	}
	return errors.Join(err, w.Close())
}

func (o *options) hasDocuments(args []string) bool {
	return len(args)+len(o.web.lists) > 0 || o.starter || o.reextract || o.web.refresh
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

func (o *options) ingest(cmd *cobra.Command, w *catalog.Writer, paths []string, web pipeline.Web, given catalog.Given) error {
	fetched, err := web.Batch(cmd.Context(), w.Catalog)
	if err != nil {
		return err
	}
	batches := []pipeline.Batch{pipeline.Files(paths, given, *o.db), fetched}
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
