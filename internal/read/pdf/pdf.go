// Package pdf reads PDF files: their text layer where they have a usable one,
// and by character recognition where they do not.
//
// github.com/ledongthuc/pdf parses the objects. It is given a cross-reference
// table built here (file.go), so that it need not trust the file's own. A small
// interpreter (content.go) runs each page's drawing commands and keeps only
// glyphs, straight lines and the place of images. Package layout makes blocks
// of those.
//
// PDFium, compiled to WebAssembly, is slow to start and is the second resort
// (pdfium.go). It decrypts and repairs a file so that the first reader can go
// on, gives the text of a page that the first reader cannot run, and renders.
package pdf

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/sync/errgroup"

	"navatlas/internal/read/layout"
	"navatlas/internal/read/ocr"
	"navatlas/model"
)

// Limits on a file, far above any real price sheet.
const (
	maxObjects      = 1_000_000
	maxStreamBytes  = 128 << 20 // one stream, decompressed
	maxDecodedBytes = 512 << 20 // all text and drawing streams, a form each time that it is drawn
	maxNesting      = 32        // of the page tree, and of forms
	maxGlyphs       = 200_000   // on one page
	maxFileWords    = 2_000_000
)

// A refusal is a fault that a second reader must not try to get around: a limit
// passed, or a file cut short.
type refusal string

func (r refusal) Error() string { return string(r) }

func pastLimit(limit int, what string) error {
	return refusal(fmt.Sprintf("more than the limit of %d %s", limit, what))
}

// final reports whether err ends the attempt to read the file.
func final(ctx context.Context, err error) bool {
	return errors.As(err, new(refusal)) || err != nil && ctx.Err() != nil
}

// Read reads a PDF file.
func Read(ctx context.Context, name string, data []byte) (*model.Document, error) {
	pages, title, err := readText(ctx, data)
	if err != nil && !final(ctx, err) {
		pages, title, err = readRewritten(ctx, data)
	}
	if err == nil {
		err = readRest(ctx, data, pages)
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		return nil, err
	}
	laid := make([]layout.Page, len(pages))
	for i, p := range pages {
		laid[i] = p.Page
	}
	doc := layout.Document(laid)
	if len(doc.Blocks) == 0 {
		return nil, errors.New("the PDF holds no text")
	}
	doc.Name, doc.Format, doc.Title = name, model.FormatPDF, title
	return doc, nil
}

// A page is what is known of one page so far.
type page struct {
	layout.Page
	broken           bool // the first reader could not run it
	glyphs, unmapped int  // unmapped glyphs have no known character
	curves           int
	images           []placedImage
	imageShare       float64 // of the page's area that images cover
}

// readText reads the text layer of every page with the first reader.
func readText(ctx context.Context, data []byte) (pages []*page, title string, err error) {
	defer catch(&err)
	f := openFile(ctx, data)
	words := 0
	for i, node := range f.pages() {
		p, err := f.readPage(node)
		if final(ctx, err) {
			return nil, "", fmt.Errorf("page %d: %w", i+1, err)
		}
		if err != nil {
			p = &page{broken: true}
		}
		if words += len(p.Words); words > maxFileWords {
			return nil, "", pastLimit(maxFileWords, "words")
		}
		pages = append(pages, p)
	}
	return pages, f.title(), nil
}

// readRewritten reads the plain, well-formed copy that PDFium makes of the file.
func readRewritten(ctx context.Context, data []byte) ([]*page, string, error) {
	plain, count, err := rewrite(ctx, data)
	if err != nil {
		return nil, "", err
	}
	pages, title, err := readText(ctx, plain)
	if final(ctx, err) || len(pages) == count {
		return pages, title, err
	}
	pages = make([]*page, count)
	for i := range pages {
		pages[i] = &page{broken: true}
	}
	return pages, "", nil
}

// catch turns a panic into an error. The object library reports bad input that
// way, and the code on top of it does the same.
func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case error:
		*err = cause
	default:
		*err = fmt.Errorf("%v", cause)
	}
}

// readRest reads the pages whose text the first reader did not get.
func readRest(ctx context.Context, data []byte, pages []*page) error {
	if err := readBroken(ctx, data, pages); err != nil {
		return err
	}
	total := 0
	for _, p := range pages {
		total += len(p.Words)
	}
	group, ctx := errgroup.WithContext(ctx)
	for i, p := range pages {
		needed := p.lacksText()
		if !needed && !p.mayHideText() {
			continue
		}
		group.Go(func() error {
			scanned, err := p.recognise(ctx, data, i+1)
			switch {
			case errors.Is(err, ocr.ErrNoTesseract) && !needed && total > 4*fewWords*len(pages):
				// A cover picture is no reason to refuse a document that has its text.
			case err != nil:
				return fmt.Errorf("page %d: %w", i+1, err)
			case needed && len(scanned.Words) > 0, len(scanned.Words) > 2*len(p.Words):
				p.Page = scanned
			}
			return nil
		})
	}
	return group.Wait()
}

// fewWords is what a stamp or a page header adds to a scan.
const fewWords = 20

// lacksText reports whether the page shows something and has no text to rely on.
func (p *page) lacksText() bool {
	if len(p.Words) == 0 {
		return p.imageShare > 0.1 || p.curves > 300 || p.broken
	}
	return p.unmapped > 8 && p.unmapped*50 > p.glyphs || !legible(p.Words)
}

// mayHideText reports whether the page has a few words on top of what may be a
// scan, or letters drawn as outlines.
func (p *page) mayHideText() bool {
	return len(p.Words) < fewWords && (p.imageShare > 0.4 || p.curves > 3000)
}

// legible tells language from what a font with a private encoding makes of it,
// by the share of vowels.
func legible(words []layout.Word) bool {
	var letters, vowels, odd int
	for _, w := range words {
		for _, r := range w.Text {
			switch {
			case r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z':
				letters++
				if strings.IndexByte("aeiou", byte(r)|0x20) >= 0 {
					vowels++
				}
			case r > 0x17f && (unicode.IsLetter(r) || unicode.Is(unicode.Co, r)):
				odd++
			}
		}
	}
	return (letters < 200 || vowels*100 >= letters*18) && (odd < 50 || odd < letters)
}

// recognise reads the page's image: the scan that it consists of if that can be
// taken out directly, and otherwise a rendering.
func (p *page) recognise(ctx context.Context, data []byte, number int) (layout.Page, error) {
	const dpi = 300
	var direct *placedImage
	scanned, err := ocr.ReadPage(ctx, func() (ocr.Scan, error) {
		if len(p.images) == 1 && p.imageShare > 0.5 && p.glyphs == 0 && p.curves == 0 {
			scan, err := p.images[0].scan()
			if err == nil || final(ctx, err) {
				direct = &p.images[0]
				return scan, err
			}
		}
		img, err := render(ctx, data, number, dpi, true)
		return ocr.Scan{Image: img}, err
	})
	if direct != nil {
		for i := range scanned.Words {
			scanned.Words[i].Box = direct.onPage(scanned.Words[i].Box)
		}
	}
	return scanned, err
}
