package web

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"mime"
	"net/http"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/sync/singleflight"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/read/ocr"
	"navatlas/internal/read/pdf"
	"navatlas/model"
)

// fileHandler answers with something that belongs to the document in the path.
func (s *Server) fileHandler(serve func(http.ResponseWriter, *http.Request, *catalog.Document) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		doc, err := s.document(r.Context(), r.PathValue("hash"))
		if err == nil {
			err = serve(w, r, doc)
		}
		if err != nil {
			s.errorPage(w, s.newVisit(r), err)
		}
	}
}

func (s *Server) document(ctx context.Context, hash string) (*catalog.Document, error) {
	// The turn ends here, so that a slow rendering keeps no page waiting.
	if err := s.working.acquire(ctx); err != nil {
		return nil, err
	}
	defer s.working.release()
	state, err := s.states.current(ctx)
	if err != nil {
		return nil, err
	}
	if _, served := state.owners[hash]; !served {
		return nil, catalog.ErrNotFound
	}
	return s.config.Catalog.Document(ctx, hash)
}

// original sends a file only as a download, and under a name that no browser will open as markup.
func (s *Server) original(w http.ResponseWriter, r *http.Request, doc *catalog.Document) error {
	if err := s.working.acquire(r.Context()); err != nil {
		return err
	}
	defer s.working.release()
	file, err := s.config.Catalog.Original(r.Context(), doc.SHA256)
	if err != nil {
		return err
	}
	endings := []string{".txt", ".md"}
	switch doc.Format {
	case model.FormatPDF:
		endings = []string{".pdf"}
	case model.FormatImage:
		endings = []string{".png", ".jpg", ".jpeg", ".tif", ".tiff"}
	default:
	}
	name := path.Base(cli.Line(file.Name))
	if !slices.Contains(endings, strings.ToLower(path.Ext(name))) {
		name += endings[0]
	}
	attach(w, name)
	w.Header().Set("Content-Security-Policy", "default-src 'none'; sandbox")
	send(w, http.StatusOK, "application/octet-stream", file.Content)
	return nil
}

func attach(w http.ResponseWriter, name string) {
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
}

func (s *Server) pageImage(w http.ResponseWriter, r *http.Request, doc *catalog.Document) error {
	number, err := strconv.Atoi(r.PathValue("number"))
	if err != nil || !hasImages(doc) || number < 1 || number > doc.Pages {
		return catalog.ErrNotFound
	}
	image, err := s.images.page(r.Context(), doc, number)
	if err != nil {
		return err
	}
	w.Header().Set("Cache-Control", "private, max-age=86400") // the address holds the content's hash
	send(w, http.StatusOK, "image/png", image)
	return nil
}

const (
	imageDPI        = 150
	imageCacheBytes = 64 << 20
	rendersAtOnce   = 2
)

// An imageCache renders pages when they are first asked for, and keeps the latest.
type imageCache struct {
	catalog   *catalog.Catalog
	rendering semaphore
	flights   singleflight.Group

	mu     sync.Mutex
	images []cachedImage // oldest first
	size   int
}

type cachedImage struct {
	key string
	png []byte
}

func newImageCache(c *catalog.Catalog) *imageCache {
	return &imageCache{catalog: c, rendering: make(semaphore, rendersAtOnce)}
}

func (c *imageCache) page(ctx context.Context, doc *catalog.Document, number int) ([]byte, error) {
	key := fmt.Sprint(doc.SHA256, "/", number)
	image, err, _ := c.flights.Do(key, func() (any, error) {
		if image := c.lookup(key); image != nil {
			return image, nil
		}
		// Others may wait for this page, so the first client's leaving does not end the work.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), workTimeout)
		defer cancel()
		image, err := c.render(ctx, doc, number)
		if err == nil {
			c.keep(key, image)
		}
		return image, err
	})
	return image.([]byte), err
}

func (c *imageCache) render(ctx context.Context, doc *catalog.Document, number int) ([]byte, error) {
	if err := c.rendering.acquire(ctx); err != nil {
		return nil, err
	}
	defer c.rendering.release()
	file, err := c.catalog.Original(ctx, doc.SHA256)
	if err != nil {
		return nil, err
	}
	draw := ocr.RenderPage
	if doc.Format == model.FormatPDF {
		draw = pdf.RenderPage
	}
	image, err := draw(ctx, file.Content, number, imageDPI)
	if err != nil {
		return nil, fmt.Errorf("%s, page %d: %w", doc.Name, number, err)
	}
	var encoded bytes.Buffer
	err = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&encoded, image)
	return encoded.Bytes(), err
}

func (c *imageCache) lookup(key string) []byte {
	c.mu.Lock()
	defer c.mu.Unlock()
	if at := slices.IndexFunc(c.images, func(i cachedImage) bool { return i.key == key }); at >= 0 {
		return c.images[at].png
	}
	return nil
}

func (c *imageCache) keep(key string, image []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.images, c.size = append(c.images, cachedImage{key, image}), c.size+len(image)
	for c.size > imageCacheBytes {
		c.size -= len(c.images[0].png)
		c.images = slices.Delete(c.images, 0, 1)
	}
}
