// Package pipeline takes files through reading, repair and extraction into the
// catalogue.
//
// [Run] works in three steps that overlap. One goroutine takes each [Input] and
// looks its hash up, so that a known file is never read again. New files are
// worked on by as many goroutines as there are cores. The caller's goroutine
// stores and reports them in the order of the inputs, which makes a run
// repeatable. Only a bounded number of files, and of their bytes, is under way.
//
// What is wrong with one file ends in its [Result]. Only a fault of the
// catalogue, such as a full disk, or a cancelled context ends the run.
package pipeline

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"runtime"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"navatlas/internal/catalog"
	"navatlas/internal/tariffile"
)

// The bounds on what has been taken in and is not yet stored. A larger file
// goes through alone.
const (
	maxFilesUnderWay = 128
	maxBytesUnderWay = 64 << 20
)

// An Input is a document or a tariff file, from anywhere.
type Input struct {
	Origin  string // how a report refers to it: its path or URL
	Name    string // the file name that evidence cites
	URL     string
	Given   catalog.Given
	Content []byte
	Err     error // why there is no Content

	// Again asks for extraction even if the catalogue knows the content.
	Again bool

	Fetch  *catalog.Fetch // how it was fetched, to be noted once it is stored
	Passed string         // why a URL has no Content, where that is no failure
}

// A job is an input on its way. Its result belongs to whoever works on it until
// done is closed.
type job struct {
	Result
	file   catalog.File
	given  catalog.Given
	fetch  *catalog.Fetch
	weight int64
	done   chan struct{}

	// At most one of these is set, and says what is left to store.
	record  *catalog.Record
	entries []catalog.Entry
	twin    string // the origin of an earlier input with the same content
}

type run struct {
	catalog *catalog.Writer
	bytes   *semaphore.Weighted
	origins map[string]string // of the documents taken in, by hash
	edits   map[string]edit   // of the corrections stored, by their source's hash
}

// Run ingests the inputs, and reports on each in their order.
func Run(parent context.Context, w *catalog.Writer, inputs iter.Seq[Input], report func(Result)) error {
	r := &run{catalog: w, bytes: semaphore.NewWeighted(maxBytesUnderWay), origins: map[string]string{}, edits: map[string]edit{}}
	ctx, cancel := context.WithCancelCause(parent)
	defer cancel(nil)
	ordered := make(chan *job, maxFilesUnderWay)
	go func() {
		defer close(ordered)
		if err := r.feed(ctx, inputs, ordered); err != nil {
			cancel(err)
		}
	}()
	for j := range ordered {
		<-j.done
		if ctx.Err() == nil {
			if err := r.store(j); err != nil {
				cancel(fmt.Errorf("storing %s: %w", j.Origin, err))
			} else {
				report(j.Result)
			}
		}
		r.bytes.Release(j.weight)
	}
	return cmp.Or(parent.Err(), context.Cause(ctx))
}

// feed queues a job for each input, and returns when all work on them has ended.
func (r *run) feed(ctx context.Context, inputs iter.Seq[Input], ordered chan<- *job) error {
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	defer workers.Wait() //nolint:errcheck // a worker's error is in its job
	for in := range inputs {
		j := &job{
			Result: Result{Origin: in.Origin, Err: in.Err, Passed: in.Passed},
			file:   catalog.File{Name: cleanName(in.Name), URL: in.URL, SHA256: catalog.Hash(in.Content), Content: in.Content},
			given:  in.Given,
			fetch:  in.Fetch,
			weight: min(int64(len(in.Content)), maxBytesUnderWay),
			done:   make(chan struct{}),
		}
		if err := r.bytes.Acquire(ctx, j.weight); err != nil {
			return err
		}
		needsWork, err := r.triage(j, in.Again)
		if err != nil {
			return err
		}
		ordered <- j
		if !needsWork {
			close(j.done)
			continue
		}
		workers.Go(func() error {
			defer close(j.done)
			j.Err = j.work(ctx)
			return nil
		})
	}
	return nil
}

// triage settles what needs no reading.
func (r *run) triage(j *job, again bool) (needsWork bool, err error) {
	if loaded := j.Err == nil && j.Passed == ""; !loaded || again {
		return loaded, nil
	}
	if j.twin = r.origins[j.file.SHA256]; j.twin != "" {
		return false, nil
	}
	if known, err := r.recognise(j); known || err != nil {
		return false, err
	}
	if j.TariffFile = tariffile.Is(j.file.Content); !j.TariffFile {
		r.origins[j.file.SHA256] = j.Origin
		return true, nil
	}
	settled, err := r.catalog.Settled(j.file)
	return !settled || j.given != catalog.Given{}, err
}

func (r *run) recognise(j *job) (bool, error) {
	standing, known, err := r.catalog.Recognise(j.file, j.given)
	if known {
		j.Documents = []catalog.Standing{standing}
	}
	return known, err
}

// An edit is a correction that this run has stored.
type edit struct{ origin, digest string }

func (r *run) store(j *job) (err error) {
	switch {
	case j.Err != nil:
	case j.twin != "":
		var known bool
		if known, err = r.recognise(j); !known {
			j.Err = fmt.Errorf("it has the same content as %s", j.twin)
		}
	case j.record != nil:
		var standing catalog.Standing
		standing, err = r.catalog.Store(j.record, j.given)
		j.Documents = []catalog.Standing{standing}
	case j.entries != nil:
		if j.Err = r.claimEdits(j); j.Err == nil {
			j.Documents, err = r.catalog.Import(j.file, j.entries, j.given)
		}
	}
	if err != nil {
		return err
	}
	return r.noteFetch(j)
}

// claimEdits refuses a second, different correction of one source, as the order
// of the files would otherwise decide a price.
func (r *run) claimEdits(j *job) error {
	for _, e := range j.entries {
		if earlier, ok := r.edits[e.Source.SHA256]; ok && e.Edited && earlier.digest != e.Digest {
			return fmt.Errorf("%s corrects %s differently: make the two agree, or ingest only one", earlier.origin, e.Source.Name)
		}
	}
	for _, e := range j.entries {
		if e.Edited {
			r.edits[e.Source.SHA256] = edit{j.Origin, e.Digest}
		}
	}
	return nil
}
