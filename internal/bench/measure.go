//go:build unix

package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"

	"golang.org/x/sync/errgroup"
)

// A job is the commands that do one piece of work.
type job struct {
	name     string
	commands [][]string
	allCores bool     // run the commands side by side, not one after another
	env      []string // beyond this process's
	fresh    string   // a file that each run starts without
}

// A cost is what one run of a job took.
type cost struct {
	elapsed, cpu time.Duration
	peakBytes    int64
}

func (c cost) String() string {
	if c.elapsed < time.Second {
		return fmt.Sprintf("%.0f ms (%.0f)", c.elapsed.Seconds()*1000, c.cpu.Seconds()*1000)
	}
	return fmt.Sprintf("%.1f s (%.1f)", c.elapsed.Seconds(), c.cpu.Seconds())
}

func command(name string, line ...string) job { return job{name: name, commands: [][]string{line}} }

// ingest is a first ingest into the catalogue db.
func (b *bench) ingest(name, db string, args ...string) job {
	j := command(name, append([]string{filepath.Join(b.bin, "ingest"), "--db", db}, args...)...)
	j.fresh = db
	return j
}

func (b *bench) query(name, db string, args ...string) job {
	return command(name, append([]string{filepath.Join(b.bin, "query"), "--db", db}, args...)...)
}

// once runs a job and throws its output away.
func (b *bench) once(j job) (c cost, err error) {
	if j.fresh != "" {
		if err := os.Remove(j.fresh); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return c, err
		}
	}
	var group errgroup.Group
	if group.SetLimit(1); j.allCores {
		group.SetLimit(runtime.NumCPU())
	}
	var mu sync.Mutex
	start := time.Now()
	for _, line := range j.commands {
		group.Go(func() error {
			var stderr strings.Builder
			cmd := exec.CommandContext(b.ctx, line[0], line[1:]...)
			cmd.Env, cmd.Stderr = append(os.Environ(), j.env...), &stderr
			if err := cmd.Run(); err != nil {
				return fmt.Errorf("%s: %w\n%s", line[0], err, stderr.String())
			}
			mu.Lock()
			defer mu.Unlock()
			c.cpu += cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
			c.peakBytes = max(c.peakBytes, peakBytes(cmd.ProcessState))
			return nil
		})
	}
	err = group.Wait()
	c.elapsed = time.Since(start)
	return c, err
}

func peakBytes(p *os.ProcessState) int64 {
	peak := p.SysUsage().(*syscall.Rusage).Maxrss
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	return int64(peak) //nolint:unconvert // it is an int32 on some systems
}

// race runs two jobs in turns, and prints their median runs. The target is the
// highest ratio of elapsed times that is wanted, or 0 if there is none.
func (b *bench) race(runs int, ours, theirs job, target float64) error {
	var costs [2][]cost
	for range runs {
		for i, j := range []job{theirs, ours} {
			c, err := b.once(j)
			if err != nil {
				return err
			}
			costs[i] = append(costs[i], c)
		}
	}
	peer, we := median(costs[0]), median(costs[1])
	ratio, wanted := we.elapsed.Seconds()/peer.elapsed.Seconds(), ""
	if target > 0 {
		wanted = fmt.Sprint(target, verdict(ratio <= target))
	}
	fmt.Printf("| %s | %v | %s | %v | %.2f | %s |\n", ours.name, we, theirs.name, peer, ratio, wanted)
	return nil
}

func median(costs []cost) cost {
	slices.SortFunc(costs, func(a, b cost) int { return cmp.Compare(a.elapsed, b.elapsed) })
	return costs[len(costs)/2]
}

func verdict(met bool) string {
	if met {
		return ""
	}
	return ", **missed**"
}
