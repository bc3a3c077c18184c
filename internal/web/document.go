package web

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/request"
	"navatlas/model"
)

// The parameters that place a passage, beside pageParameter.
const (
	lineParameter   = "line"
	startParameter  = "start" // bytes into the source text
	endParameter    = "end"
	boxParameter    = "box" // LEFT_TOP_RIGHT_BOTTOM, in fractions of the page
	clauseParameter = "clause"

	viewParameter = "view" // the page to show, if not the passage's
	fromParameter = "from" // the first line of text to show, if not those around the passage
)

var documentParameters = []string{pageParameter, lineParameter, startParameter, endParameter, boxParameter, clauseParameter, viewParameter, fromParameter}

type documentPage struct {
	*visit
	Operator named
	Source   model.Source
	Passage  answer.Evidence
	// Stored is false for a source that is known only from a tariff file.
	Stored bool
	// Numbered is false for HTML, whose text does not keep the lines of the file.
	Numbered bool
	Sheet    *sheet
	Excerpt  excerpt

	Earlier, Later, Wider string // addresses of more text
}

// A sheet is the image of a page.
type sheet struct {
	Number, Pages  int
	Previous, Next string
	Mark           *mark
}

type mark struct{ X, Y, Width, Height percent }

func documentView(v *visit) (any, error) {
	hash := v.request.PathValue("hash")
	owner, known := v.state.owners[hash]
	if !known {
		return nil, catalog.ErrNotFound
	}
	at := slices.IndexFunc(owner.Documents, func(t *model.Tariff) bool { return t.Sources[0].SHA256 == hash })
	p := &documentPage{visit: v, Source: owner.Documents[at].Sources[0]}
	p.Operator = v.Named(answer.Identity{Name: owner.Label(), Key: owner.Key, Fictitious: p.Source.Fictitious, Corrected: p.Source.Corrected})
	var err error
	if p.Passage, err = v.passage(); err != nil {
		return nil, err
	}
	doc, err := v.catalog.Document(v.ctx, hash)
	if errors.Is(err, catalog.ErrNotFound) {
		return p, nil
	} else if err != nil {
		return nil, err
	}
	p.Stored, p.Numbered = true, doc.Format != model.FormatHTML
	if err := cmp.Or(p.showText(doc), p.showSheet(doc)); err != nil {
		return nil, err
	}
	return p, nil
}

var (
	notABox     = phrase("{} is not four fractions of the page, such as 0.1_0.2_0.9_0.3", "{} sind nicht vier Bruchteile der Seite wie 0.1_0.2_0.9_0.3")
	notAPassage = phrase("the document has no such passage; it may have been read again since the link was made",
		"diese Stelle gibt es im Dokument nicht; vielleicht wurde es seit dem Verweis neu eingelesen")
)

// passage reads what passageAddress wrote.
func (v *visit) passage() (e answer.Evidence, err error) {
	read := func(name string) int {
		n, refusal := v.whole(name, 0, math.MaxInt32, 0)
		err = cmp.Or(err, refusal)
		return n
	}
	e.Page, e.Line, e.Start, e.End = read(pageParameter), read(lineParameter), read(startParameter), read(endParameter)
	e.Clause = v.Value(clauseParameter)
	if typed := v.Value(boxParameter); typed != "" {
		b := &e.Box
		_, unreadable := fmt.Sscan(strings.ReplaceAll(typed, "_", " "), &b.Left, &b.Top, &b.Right, &b.Bottom)
		// Words may overhang the page's edge.
		if ordered := -1 <= b.Left && b.Left <= b.Right && b.Right <= 2 && -1 <= b.Top && b.Top <= b.Bottom && b.Bottom <= 2; unreadable != nil || !ordered {
			return e, request.Refuse(boxParameter, notABox, request.Quoted(typed))
		}
	}
	return e, err
}

const (
	contextLines = 12  // on each side of a passage
	windowLines  = 400 // of text that is read without one
)

func (p *documentPage) showText(doc *catalog.Document) error {
	e := &p.Passage
	between := func(at int) bool {
		return at == len(doc.Source) || at < len(doc.Source) && utf8.RuneStart(doc.Source[at])
	}
	if e.Start > e.End || !between(e.Start) || !between(e.End) {
		return request.Refuse(endParameter, notAPassage)
	}
	e.Text = doc.Source[e.Start:e.End]
	text := newSourceText(doc)
	text.marked = span{e.Start, e.End}
	if e.End == 0 && p.Numbered && e.Line > 0 && e.Line <= len(text.lines) {
		text.marked = text.lines[e.Line-1]
	}

	first, err := p.whole(fromParameter, 1, len(text.lines), 1)
	last := first + windowLines - 1
	if text.marked.end > 0 && !p.values.Has(fromParameter) {
		first = text.lineOf(text.marked.start) - contextLines
		last = min(text.lineOf(text.marked.end)+contextLines, first+windowLines)
		p.Wider = p.keeping(fromParameter, max(1, first-windowLines/2)) + "#passage"
	} else {
		if first > 1 {
			p.Earlier = p.keeping(fromParameter, max(1, first-windowLines))
		}
		if last < len(text.lines) {
			p.Later = p.keeping(fromParameter, last+1)
		}
	}
	p.Excerpt = text.excerpt(max(first, 1), min(last, len(text.lines)))
	// A scan has its image as the original, and little room beside it.
	p.Excerpt.Repaired = p.Excerpt.Repaired || p.Source.OCR && !hasImages(doc)
	return err
}

// keeping returns this page's address with one number changed, and the passage kept.
func (p *documentPage) keeping(name string, n int) string {
	values := without(p.values, name)
	values.Set(name, strconv.Itoa(n))
	return address(p.request.URL.Path, values)
}

func hasImages(doc *catalog.Document) bool {
	return doc.Pages > 0 && (doc.Format == model.FormatPDF || doc.Format == model.FormatImage)
}

func (p *documentPage) showSheet(doc *catalog.Document) error {
	if !hasImages(doc) {
		return nil
	}
	number, err := p.whole(viewParameter, 1, doc.Pages, min(max(p.Passage.Page, 1), doc.Pages))
	p.Sheet = &sheet{Number: number, Pages: doc.Pages}
	if number > 1 {
		p.Sheet.Previous = p.keeping(viewParameter, number-1)
	}
	if number < doc.Pages {
		p.Sheet.Next = p.keeping(viewParameter, number+1)
	}
	if b := p.Passage.Box; !b.IsZero() && number == p.Passage.Page {
		const margin = 0.4 // so that the frame does not cross the letters
		p.Sheet.Mark = &mark{
			percent(100*b.Left - margin), percent(100*b.Top - margin),
			percent(100*(b.Right-b.Left) + 2*margin), percent(100*(b.Bottom-b.Top) + 2*margin),
		}
	}
	return err
}
