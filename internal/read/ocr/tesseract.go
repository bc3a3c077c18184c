package ocr

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// pageTimeout is how long Tesseract may take for a page. It needs a few seconds.
const pageTimeout = 3 * time.Minute

// ErrNoTesseract says that a scan cannot be read on this machine, and what to install.
var ErrNoTesseract = errors.New("reading a scan needs Tesseract with its German data: " +
	"install tesseract-ocr and tesseract-ocr-deu (Debian, Ubuntu), or tesseract and tesseract-lang (Homebrew)")

func findTesseract() (string, error) {
	program, err := exec.LookPath("tesseract")
	if err != nil {
		return "", ErrNoTesseract
	}
	return program, nil
}

// A word is what Tesseract read in a rectangle.
type word struct {
	image.Rectangle
	text       string
	confidence float64 // 0 to 100
}

func runTesseract(ctx context.Context, program string, img *image.Gray) ([]word, error) {
	// Tesseract reads standard input a byte at a time, so a file is faster.
	dir, err := os.MkdirTemp("", "navatlas-ocr-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	file := filepath.Join(dir, "page.pgm")
	header := fmt.Appendf(nil, "P5\n%d %d\n255\n", img.Rect.Dx(), img.Rect.Dy())
	if err := os.WriteFile(file, append(header, img.Pix...), 0o600); err != nil {
		return nil, err
	}

	limited, cancel := context.WithTimeout(ctx, pageTimeout)
	defer cancel()
	cmd := exec.CommandContext(limited, program, file, "stdout", "-l", "deu", "--psm", "6", "--dpi", "300",
		"-c", "tessedit_create_tsv=1", "-c", "tessedit_do_invert=0")
	// Pages run side by side, and Tesseract's own threads would only contend with them.
	cmd.Env = append(os.Environ(), "OMP_THREAD_LIMIT=1")
	cmd.WaitDelay = time.Second
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	switch {
	case err == nil:
		return parseTSV(string(out)), nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case limited.Err() != nil:
		return nil, fmt.Errorf("character recognition took more than the limit of %v", pageTimeout)
	case strings.Contains(stderr.String(), "Failed loading language"):
		return nil, ErrNoTesseract
	}
	return nil, fmt.Errorf("tesseract failed (%w): %.200q", err, strings.TrimSpace(stderr.String()))
}

// parseTSV reads the words from Tesseract's table, whose last six columns are
// left, top, width, height, confidence and text.
func parseTSV(table string) []word {
	var words []word
	for line := range strings.Lines(table) {
		fields := strings.Split(line, "\t")
		if len(fields) != 12 || fields[0] != "5" {
			continue
		}
		var n [5]float64
		for i := range n {
			n[i], _ = strconv.ParseFloat(fields[6+i], 64) // a word without a box is assigned to no segment
		}
		if text := strings.Join(strings.Fields(strings.ToValidUTF8(fields[11], "")), ""); strings.Trim(text, "|") != "" {
			words = append(words, word{image.Rect(int(n[0]), int(n[1]), int(n[0]+n[2]), int(n[1]+n[3])), text, n[4]})
		}
	}
	return words
}
