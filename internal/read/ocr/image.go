package ocr

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // registers the format
	_ "image/png"  // registers the format
	"io"
	"slices"

	"golang.org/x/image/draw"
	_ "golang.org/x/image/tiff" // registers the format
	"golang.org/x/sync/errgroup"

	"navatlas/internal/read/layout"
	"navatlas/model"
)

// ReadImage reads a PNG, a JPEG or a TIFF of one or more pages.
func ReadImage(ctx context.Context, name string, data []byte) (*model.Document, error) {
	files, err := imagePages(data)
	if err != nil {
		return nil, err
	}
	pages := make([]layout.Page, len(files))
	group, ctx := errgroup.WithContext(ctx)
	for i, file := range files {
		group.Go(func() (err error) {
			pages[i], err = ReadPage(ctx, func() (Scan, error) {
				img, err := file.decode()
				return Scan{Image: img}, err
			})
			if err != nil && len(files) > 1 {
				return fmt.Errorf("page %d: %w", i+1, err)
			}
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	doc := layout.Document(pages)
	if len(doc.Blocks) == 0 {
		return nil, errors.New("no text was recognised in the image")
	}
	doc.Name, doc.Format = name, model.FormatImage
	return doc, nil
}

// RenderPage returns a page, counted from 1, of an image file. The boxes of
// ReadImage's words fit it. It is scaled down if it is larger than A4 at dpi.
func RenderPage(ctx context.Context, data []byte, page, dpi int) (image.Image, error) {
	files, err := imagePages(data)
	if err != nil {
		return nil, err
	}
	if page < 1 || page > len(files) {
		return nil, fmt.Errorf("there is no page %d: the file has %d", page, len(files))
	}
	if dpi < 1 {
		return nil, fmt.Errorf("%d dpi is no resolution", dpi)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	img, err := files[page-1].decode()
	if err != nil {
		return nil, err
	}
	const a4Inches = 11.7
	size := img.Bounds().Size()
	scale := a4Inches * float64(dpi) / float64(max(size.X, size.Y))
	if scale >= 1 {
		return img, nil
	}
	small := image.NewRGBA(image.Rect(0, 0, max(1, int(scale*float64(size.X))), max(1, int(scale*float64(size.Y)))))
	draw.BiLinear.Scale(small, small.Rect, img, img.Bounds(), draw.Src, nil)
	return small, nil
}

// An imagePage is an image file under another header. The TIFF decoder reads
// only the page that the header points at, so each page gets its own.
type imagePage struct{ header, data []byte }

func (p imagePage) ReadAt(to []byte, offset int64) (int, error) {
	n, err := bytes.NewReader(p.data).ReadAt(to, offset)
	if offset >= 0 && offset < int64(len(p.header)) {
		copy(to[:n], p.header[offset:])
	}
	return n, err
}

func (p imagePage) reader() io.Reader { return io.NewSectionReader(p, 0, int64(len(p.data))) }

func (p imagePage) decode() (image.Image, error) {
	img, _, err := image.Decode(p.reader())
	if err != nil {
		return nil, unreadable(err)
	}
	return img, nil
}

func unreadable(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return errors.New("the image is truncated")
	}
	return fmt.Errorf("the image is damaged or of an unsupported kind: %w", err)
}

// imagePages lists the file's pages, and checks their sizes.
func imagePages(data []byte) ([]imagePage, error) {
	pages := []imagePage{{data: data}}
	var err error
	if bytes.HasPrefix(data, []byte("II*\x00")) {
		pages, err = tiffPages(data, binary.LittleEndian)
	} else if bytes.HasPrefix(data, []byte("MM\x00*")) {
		pages, err = tiffPages(data, binary.BigEndian)
	}
	if err != nil {
		return nil, err
	}
	for _, p := range pages {
		config, _, err := image.DecodeConfig(p.reader())
		if err != nil {
			return nil, unreadable(err)
		}
		if err := CheckSize(config.Width, config.Height); err != nil {
			return nil, err
		}
	}
	return pages, nil
}

// tiffPages follows the chain of image file directories.
func tiffPages(data []byte, order binary.ByteOrder) ([]imagePage, error) {
	const entrySize = 12
	var pages []imagePage
	seen := map[int64]bool{}
	for link := int64(4); ; {
		if link+4 > int64(len(data)) {
			return nil, unreadable(io.ErrUnexpectedEOF)
		}
		at := int64(order.Uint32(data[link:]))
		switch {
		case at == 0 && len(pages) > 0:
			return pages, nil
		case at+2 > int64(len(data)):
			return nil, unreadable(io.ErrUnexpectedEOF)
		case seen[at]:
			return nil, unreadable(errors.New("its pages form a loop"))
		case len(pages) == layout.MaxPages:
			return nil, fmt.Errorf("more than the limit of %d pages", layout.MaxPages)
		}
		seen[at] = true
		pages = append(pages, imagePage{slices.Concat(data[:4], data[link:link+4]), data})
		link = at + 2 + entrySize*int64(order.Uint16(data[at:]))
	}
}
