// Package ocr reads scans with Tesseract.
//
// Left to itself, Tesseract drops the cells of ruled tables, mixes up lines
// that are set half a line apart, and cannot read white on dark. So this
// package finds the text and Tesseract only spells it:
//
//	bitmap.go     the page is turned upright and straightened
//	ground.go     shading, shadows and dark bars become white paper
//	rules.go      ruling lines are measured for the layout, and erased
//	segment.go    the remaining ink is grouped into phrases
//	strip.go      those are pasted on a clean sheet, one line under the other
//	tesseract.go  Tesseract reads that sheet, and the words are mapped back
//	proof.go      commas, spaces and raised marks are checked against the ink
//
// The size of the letters sets the scale, so the resolution need not be known.
package ocr

import (
	"context"
	"fmt"
	"image"
	"runtime"
	"sync"

	"golang.org/x/sync/semaphore"

	"navatlas/internal/read/layout"
)

// MaxPixels is the size of the largest image that is read: an A3 page at 600 dpi fits.
const MaxPixels = 80_000_000

// CheckSize refuses an image that is empty or too large, before it is decoded.
func CheckSize(width, height int) error {
	if width <= 0 || height <= 0 {
		return fmt.Errorf("the image has no area (%d × %d pixels)", width, height)
	}
	if width > MaxPixels/height {
		return fmt.Errorf("the image has %d × %d pixels, more than the limit of %d million", width, height, MaxPixels/1_000_000)
	}
	return nil
}

// A Scan is the image of one page.
type Scan struct {
	Image image.Image
	// Turns is how many quarter turns clockwise are thought to set it upright.
	Turns int
}

// slots bounds the pages in memory, and so the Tesseract processes, across all
// the files that are read at once.
var slots = sync.OnceValue(func() *semaphore.Weighted { return semaphore.NewWeighted(int64(runtime.GOMAXPROCS(0))) })

// ReadPage recognises the page that load returns, and calls load only once a
// core is free for it. The words' boxes refer to the image as it was given.
func ReadPage(ctx context.Context, load func() (Scan, error)) (page layout.Page, err error) {
	// Pages are read on goroutines of their own, where a decoder's panic would end the program.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the image cannot be read: %v", cause)
		}
	}()
	program, err := findTesseract()
	if err != nil {
		return layout.Page{}, err
	}
	if err := slots().Acquire(ctx, 1); err != nil {
		return layout.Page{}, err
	}
	defer slots().Release(1)
	scan, err := load()
	if err != nil {
		return layout.Page{}, err
	}

	gray := toGray(scan.Image)
	var best reading
	// A page that was fed in sideways or upside down reads as nonsense.
	for _, turns := range []int{0, 2, 1, 3} {
		r, err := recognise(ctx, program, gray, (scan.Turns+turns)%4)
		if err != nil {
			return layout.Page{}, err
		}
		if turns == 0 || r.sure > best.sure {
			best = r
		}
		if r.sure*2 >= r.letters && (r.letters > 0 || !r.inked) {
			break
		}
	}
	if len(best.page.Words) > layout.MaxWords {
		return layout.Page{}, fmt.Errorf("more than the limit of %d words on a page", layout.MaxWords)
	}
	return best.page, nil
}

// A reading is the result of one attempt at a page.
type reading struct {
	page          layout.Page
	letters, sure int // in all words, and in the longer ones that Tesseract is sure of
	inked         bool
}

func recognise(ctx context.Context, program string, gray *image.Gray, turns int) (reading, error) {
	b := newBitmap(turn(gray, turns), turns)
	r := reading{page: layout.Page{OCR: true, Width: b.points(b.width), Height: b.points(b.height)}}
	r.page.Fills = b.invertDarkAreas()
	b.flatten()
	r.page.Rules = b.takeRules()
	segments := b.segments()
	if r.inked = len(segments) > 20; len(segments) == 0 {
		return r, nil
	}
	for _, sheet := range b.paste(segments) {
		found, err := runTesseract(ctx, program, sheet.image)
		if err != nil {
			return r, err
		}
		for _, w := range found {
			r.letters += len(w.text)
			if w.confidence >= 70 && len(w.text) > 2 {
				r.sure += len(w.text)
			}
		}
		sheet.assign(found)
	}
	r.page.Words = b.words(segments)
	return r, nil
}
