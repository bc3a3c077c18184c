//go:build unix

package main

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"navatlas/internal/testenv"
)

const manySheets = 250

// crowdedDesk has many sheets in "in", and their catalogue in undisturbed.db.
func crowdedDesk(t *testing.T) desk {
	d := newDesk(t)
	d.writeSheets("in", manySheets)
	d.do("ingest in --db undisturbed.db", 0, fmt.Sprint(manySheets, " stored"))
	return d
}

// requireWhole finishes the ingest, and compares it with the undisturbed one.
func (d desk) requireWhole() {
	d.Helper()
	d.do("ingest in", 0)
	if d.contents("catalog.db") != d.contents("undisturbed.db") {
		d.Error("the catalogue is not that of an undisturbed run")
	}
	verdict := d.sql("SELECT integrity_check || (SELECT count(*) FROM pragma_foreign_key_check) FROM pragma_integrity_check")
	if verdict != "ok0" {
		d.Errorf("SQLite's checks say %s", verdict)
	}
}

// signalAfter signals an ingest shortly after it has stored so many files.
func (d desk) signalAfter(stored int, delay time.Duration, signal os.Signal) testenv.Output {
	cmd := d.command("ingest", "in")
	var stdout, stderr strings.Builder
	cmd.Stderr = &stderr
	pipe, err := cmd.StdoutPipe()
	d.check(err)
	d.check(cmd.Start())
	lines := bufio.NewScanner(pipe)
	for stored > 0 && lines.Scan() {
		if strings.HasPrefix(lines.Text(), "stored") {
			stored--
		}
	}
	time.Sleep(delay)
	d.check(cmd.Process.Signal(signal))
	for lines.Scan() {
		stdout.WriteString(lines.Text() + "\n")
	}
	_ = cmd.Wait() // the status says how it ended
	return testenv.Output{Stdout: stdout.String(), Stderr: stderr.String(), Status: cmd.ProcessState.ExitCode()}
}

func TestKilledAtRandomMoments(t *testing.T) {
	d := crowdedDesk(t)
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 10 { // while it starts and creates the catalogue
		d.signalAfter(0, time.Duration(round)*2*time.Millisecond, os.Kill)
	}
	for range 12 {
		d.signalAfter(1+random.IntN(15), time.Duration(random.IntN(2000))*time.Microsecond, os.Kill)
		d.do("query operators", 0, "Aaafeld")
	}
	d.requireWhole()
}

func TestInterrupted(t *testing.T) {
	d := crowdedDesk(t)
	out := d.signalAfter(1, 0, os.Interrupt)
	if out.Status != 1 || !strings.Contains(out.Stderr, "interrupted") || !strings.HasSuffix(out.Stdout, " 0 failed\n") {
		t.Errorf("%+v", out)
	}
	if _, err := os.Stat(d.path("catalog.db-wal")); err == nil {
		t.Error("the write-ahead log was left behind")
	}
	d.requireWhole()
}

// A limit on the size of files fails SQLite's writes as a full disk does.
func TestFullDisk(t *testing.T) {
	d := crowdedDesk(t)
	for _, blocks := range []string{"16", "1000", "2000"} {
		cmd := exec.CommandContext(t.Context(), testenv.Program(t, "sh"), "-c", `ulimit -f "$1" && exec "$2" --db catalog.db in`, "sh", blocks, d.command("ingest").Path)
		cmd.Dir = d.dir
		if out := testenv.Finish(t, cmd); out.Status != 1 || strings.Count(out.Stderr, "the disk may be full") != 1 {
			t.Fatalf("with %s blocks: %+v", blocks, out)
		}
	}
	d.do("query operators", 0, "Aaafeld")
	d.requireWhole()
}

func TestTwoIngestsAndReadersAtOnce(t *testing.T) {
	d := crowdedDesk(t)
	d.do("ingest in/00000.txt", 0)
	var ingests, readers sync.WaitGroup
	for range 2 {
		cmd := d.command("ingest", "in")
		ingests.Go(func() {
			if out, err := cmd.CombinedOutput(); err != nil {
				t.Errorf("ingest: %v\n%s", err, out)
			}
		})
	}
	finished := make(chan struct{})
	for range 2 {
		readers.Go(func() {
			for running := true; running; {
				out, err := d.command("query", "fees", "--format", "json").CombinedOutput()
				// Half a document would be an operator without its fee.
				operators, fees := strings.Count(string(out), `"dunning"`), strings.Count(string(out), `"gross": "3.`)
				if err != nil || operators == 0 || operators != fees {
					t.Errorf("query: %v, %d operators with %d fees\n%.300s", err, operators, fees, out)
				}
				select {
				case <-finished:
					running = false
				default:
				}
			}
		})
	}
	ingests.Wait()
	close(finished)
	readers.Wait()
	d.do("ingest in", 0, "\n0 stored")
	d.requireWhole()
}
