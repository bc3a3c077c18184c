package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"navatlas/internal/read/layout"
)

const (
	pdfiumTimeout     = 2 * time.Minute
	pdfiumMemoryPages = 1 << 30 >> 16 // 1 GB, in WebAssembly's pages
	// maxRenderPixels lowers the resolution for a poster-sized page.
	maxRenderPixels = 36_000_000
)

// pdfiumPool compiles PDFium, which takes seconds unless an earlier run has
// left the result in the user's cache.
var pdfiumPool = sync.OnceValues(func() (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(pdfiumMemoryPages).
		WithCloseOnContextDone(true)
	start := func(config wazero.RuntimeConfig) (pdfium.Pool, error) {
		return webassembly.Init(webassembly.Config{
			MaxIdle: 1, MaxTotal: runtime.GOMAXPROCS(0), RuntimeConfig: config,
			FSConfig: wazero.NewFSConfig(), // by default it would see the whole disk
			Stdout:   io.Discard, Stderr: io.Discard,
		})
	}
	// A cache that is missing, full or damaged only costs time.
	if dir, err := os.UserCacheDir(); err == nil {
		if cache, err := wazero.NewCompilationCacheWithDir(filepath.Join(dir, "navatlas", "pdfium")); err == nil {
			if pool, err := start(config.WithCompilationCache(cache)); err == nil {
				return pool, nil
			}
		}
	}
	return start(config)
})

// An opened is a document in an instance of PDFium.
type opened struct {
	pdfium.Pdfium
	document references.FPDF_DOCUMENT
	pages    int
}

func (o opened) page(number int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: o.document, Index: number - 1}}
}

// withPDFium opens the file in an instance of its own, which is stopped when
// ctx ends or the time is up.
func withPDFium(ctx context.Context, data []byte, use func(opened) error) error {
	pool, err := pdfiumPool()
	if err != nil {
		return fmt.Errorf("starting PDFium: %w", err)
	}
	instance, err := pool.GetInstanceWithContext(ctx)
	if err != nil {
		return fmt.Errorf("starting PDFium: %w", err)
	}
	ctx, cancel := context.WithTimeoutCause(ctx, pdfiumTimeout, refusal(fmt.Sprintf("PDFium took more than the limit of %v", pdfiumTimeout)))
	defer cancel()
	stop := context.AfterFunc(ctx, func() { _ = instance.Kill() })
	err = openAndUse(instance, data, use)
	if !stop() {
		return context.Cause(ctx)
	}
	if instance.Close() != nil {
		_ = instance.Kill() // gives its place in the pool back
	}
	return err
}

func openAndUse(instance pdfium.Pdfium, data []byte, use func(opened) error) (err error) {
	defer catch(&err)
	doc, err := instance.OpenDocument(&requests.OpenDocument{File: &data})
	if errors.Is(err, pdfiumerrors.ErrPassword) || errors.Is(err, pdfiumerrors.ErrSecurity) {
		return errors.New("the PDF is encrypted and needs a password to open")
	}
	if err != nil {
		return fmt.Errorf("the PDF is damaged (%w)", err)
	}
	count, err := instance.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: doc.Document})
	if err != nil {
		return fmt.Errorf("the PDF is damaged (%w)", err)
	}
	if count.PageCount > layout.MaxPages {
		return pastLimit(layout.MaxPages, "pages")
	}
	return use(opened{instance, doc.Document, count.PageCount})
}

// rewrite returns a copy of the file without encryption, and its number of pages.
func rewrite(ctx context.Context, data []byte) (plain []byte, pages int, err error) {
	var out bytes.Buffer
	err = withPDFium(ctx, data, func(o opened) error {
		pages = o.pages
		_, err := o.FPDF_SaveAsCopy(&requests.FPDF_SaveAsCopy{Document: o.document, Flags: requests.SaveFlagRemoveSecurity, FileWriter: &out})
		return err
	})
	return out.Bytes(), pages, err
}

// readBroken takes the text of the broken pages from PDFium. They get no rules,
// so their tables are found by alignment.
func readBroken(ctx context.Context, data []byte, pages []*page) error {
	if !slices.ContainsFunc(pages, func(p *page) bool { return p.broken }) {
		return nil
	}
	return withPDFium(ctx, data, func(o opened) error {
		for i, p := range pages {
			if !p.broken {
				continue
			}
			if err := o.readText(i+1, p); err != nil {
				return fmt.Errorf("page %d is damaged (%w)", i+1, err)
			}
		}
		return nil
	})
}

func (o opened) readText(number int, p *page) error {
	size, err := o.GetPageSize(&requests.GetPageSize{Page: o.page(number)})
	if err != nil {
		return err
	}
	rotation, err := o.FPDFPage_GetRotation(&requests.FPDFPage_GetRotation{Page: o.page(number)})
	if err != nil {
		return err
	}
	text, err := o.GetPageTextStructured(&requests.GetPageTextStructured{
		Page: o.page(number), Mode: requests.GetPageTextStructuredModeChars, CollectFontInformation: true,
	})
	if err != nil {
		return err
	}
	loaded, err := o.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: o.page(number)})
	if err != nil {
		return err
	}
	turns := int(rotation.PageRotation)
	unturned, _ := frame{size.Width, size.Height}.turned(turns)
	box := layout.Rect{Right: unturned.width, Bottom: unturned.height}
	if b, err := o.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: o.page(number)}); err == nil {
		box = around(point{float64(b.Rect.Left), float64(b.Rect.Top)}, point{float64(b.Rect.Right), float64(b.Rect.Bottom)})
	}
	f, m := displayed(box, turns)
	words := typesetter{frame: f}
	for i, c := range text.Chars {
		l := letter{text: cleanText(strings.NewReplacer("\x02", "-", "\ufffe", "-").Replace(c.Text))} // its marks for a hyphen at a line's end
		if l.text != " " && c.FontInformation != nil {
			origin, err := o.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: loaded.TextPage, Index: i})
			if err != nil {
				return err
			}
			loose, err := o.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: loaded.TextPage, Index: i})
			if err != nil {
				return err
			}
			sin, cos := math.Sincos(-c.Angle)
			l.origin, l.along = m.apply(origin.X, origin.Y), point{cos*m[0] + sin*m[2], cos*m[1] + sin*m[3]}
			l.width = math.Abs(cos*float64(loose.Rect.Right-loose.Rect.Left)) + math.Abs(sin*float64(loose.Rect.Top-loose.Rect.Bottom))
			l.size, l.bold = c.FontInformation.RenderedSize, isBoldName(strings.ToLower(c.FontInformation.Name))
		}
		words.add(&l)
	}
	words.finish(p, nil, nil)
	return nil
}

// RenderPage draws a page, counted from 1, as a viewer shows it. The boxes of
// Read's words fit the image.
func RenderPage(ctx context.Context, data []byte, page, dpi int) (image.Image, error) {
	if dpi < 1 {
		return nil, fmt.Errorf("%d dpi is no resolution", dpi)
	}
	return render(ctx, data, page, dpi, false)
}

func render(ctx context.Context, data []byte, number, dpi int, gray bool) (img image.Image, err error) {
	err = withPDFium(ctx, data, func(o opened) error {
		if number < 1 || number > o.pages {
			return fmt.Errorf("there is no page %d: the file has %d", number, o.pages)
		}
		size, err := o.GetPageSize(&requests.GetPageSize{Page: o.page(number)})
		if err != nil {
			return fmt.Errorf("the page is damaged (%w)", err)
		}
		request := &requests.RenderPageInDPI{Page: o.page(number)}
		request.DPI = int(min(float64(dpi), 72*math.Sqrt(maxRenderPixels/(size.Width*size.Height))))
		if gray {
			request.ImageFormat = requests.RenderImageFormatGrayscale
		}
		rendered, err := o.RenderPageInDPI(request)
		if err != nil {
			return fmt.Errorf("the page cannot be drawn (%w)", err)
		}
		defer rendered.Cleanup()
		// The pixels lie in the instance's memory, which is about to go.
		switch drawn := rendered.Result.RenderedImage.(type) {
		case *image.Gray:
			img = &image.Gray{Pix: slices.Clone(drawn.Pix), Stride: drawn.Stride, Rect: drawn.Rect}
		case *image.RGBA:
			img = &image.RGBA{Pix: slices.Clone(drawn.Pix), Stride: drawn.Stride, Rect: drawn.Rect}
		}
		return nil
	})
	return img, err
}
