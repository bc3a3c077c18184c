// Package read turns the bytes of a file into a model.Document.
//
// [Document] tells the format by content, never by name, and hands the file to
// one of the readers below this package: text (with Markdown), html, pdf, or ocr
// for images. They make blocks of what their format shows. What only the words
// show, which are clause numbers and unmarked headings, is then added here, in
// the same way for all of them.
package read

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"navatlas/internal/read/decode"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/html"
	"navatlas/internal/read/ocr"
	"navatlas/internal/read/pdf"
	"navatlas/internal/read/text"
	"navatlas/model"
)

const (
	// MaxFileSize is the size in bytes of the largest file that is read.
	MaxFileSize = 100 << 20
	// Text and web pages have lower limits, since a word takes far more memory
	// than its letters.
	maxTextSize = 32 << 20
	maxWords    = 2_000_000
)

// Document reads a file. Its errors give the cause, and leave the name to the caller.
func Document(ctx context.Context, name string, data []byte) (*model.Document, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	doc, err := dispatch(ctx, name, data)
	if err != nil {
		return nil, err
	}
	joinThousands(doc.Blocks)
	turnTiles(doc.Blocks)
	if doc.Pages > 0 {
		doc.Blocks = pairPrices(doc.Blocks)
	}
	doc.Name, doc.Blocks = name, outline(doc.Blocks)
	return doc, nil
}

func dispatch(ctx context.Context, name string, data []byte) (*model.Document, error) {
	switch {
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case len(data) > MaxFileSize:
		return nil, fmt.Errorf("the file is larger than %d MB", MaxFileSize>>20)
	}
	if err := unsupported(data); err != nil {
		return nil, err
	}
	switch {
	case isImage(data):
		return ocr.ReadImage(ctx, name, data)
	case isPDF(data):
		return pdf.Read(ctx, name, data)
	}
	return readText(data)
}

func readText(data []byte) (*model.Document, error) {
	if len(data) > maxTextSize {
		return nil, fmt.Errorf("the file is no PDF or image, and is larger than the %d MB allowed for text and web pages", maxTextSize>>20)
	}
	source, err := decode.Text(data, html.Charset(data))
	if err != nil {
		return nil, err
	}
	if start := strings.TrimSpace(source); strings.IndexAny(start, "[{") == 0 && json.Valid([]byte(start)) {
		return &model.Document{}, nil // data that lies beside documents, and holds no text to read
	}
	if countWords(source) > maxWords {
		return nil, fmt.Errorf("the file has more than %d words", maxWords)
	}
	var doc *model.Document
	if isHTML(source) {
		doc, err = html.Read(source)
	} else {
		doc, err = text.Read(source, new(grid.Layouter))
	}
	if err == nil && len(doc.Blocks) == 0 {
		return nil, noText(doc.Format)
	}
	return doc, err
}

// countWords also counts the cells between delimiters, be they empty.
func countWords(s string) (n int) {
	for i := range len(s) {
		if c := s[i]; c == '|' || c == ';' || c == '\t' || c > ' ' && (i == 0 || s[i-1] <= ' ') {
			n++
		}
	}
	return n
}

func noText(format model.Format) error {
	if format == model.FormatHTML {
		return errors.New("the web page has no text; if a script fills it, print it to PDF from a browser")
	}
	return errors.New("the file is empty but for white space or markup")
}
