package scan

import (
	"slices"
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
)

// A Frame is something that stands over what follows it: a heading, a numbered
// clause, a lead-in, or a table's group row.
type Frame struct {
	text.Text
	Number  string
	Heading bool // a heading or group row, which names its subject
	InTable bool // it is a row of a table
	Lead    bool // a sentence that runs on into what follows

	level   int    // a heading's depth, where the source shows it
	style   string // of its number; see prose.Style
	follows bool   // nothing stands between it and the heading before
	tile    *Entry // the one price that it heads, with bullet points and nothing after them
	row     int    // of a frame in a table
}

// An outline is the stack of frames that are open at a place in the document.
type outline struct {
	title  *Frame // where the title is not marked as a heading
	frames []*Frame
	path   prose.Path
}

// above returns the open frames, nearest first.
func (o *outline) above() []*Frame {
	frames := append(make([]*Frame, 0, len(o.frames)+1), o.frames...)
	slices.Reverse(frames)
	if o.title != nil {
		frames = append(frames, o.title)
	}
	return slices.Clip(frames)
}

func (o *outline) clause() string { return o.path.String() }

// open pushes a heading or numbered clause, after closing the frames that it ends.
func (o *outline) open(f *Frame) {
	if f.Number == "" && !f.Heading {
		return
	}
	if f.Number != "" {
		if o.lostPoint(f.Number) {
			f.Number = f.Number[:1] + "." + f.Number[1:]
		}
		o.path.Enter(f.Number)
		f.style = prose.Style(f.Number, o.numbers())
	}
	depth := min(o.depthFor(f), prose.MaxDepth-1)
	changesSubject := !f.InTable && namesSubject(f.Text) && slices.ContainsFunc(o.frames[depth:], (*Frame).namesTheme)
	o.frames = append(o.frames[:depth], f)
	if f.Number == "" {
		o.retrace(changesSubject)
	}
}

// retrace keeps the path to the clauses that stay open over a heading without a
// number. One that changes the subject has lost its own, and ends numbered paragraphs too.
func (o *outline) retrace(endsParagraphs bool) {
	o.path = prose.Path{}
	for _, open := range o.frames {
		if open.Number != "" && (open.Heading || !endsParagraphs) {
			o.path.Enter(open.Number)
		}
	}
}

func (o *outline) numbers() []string {
	numbers := make([]string, len(o.frames))
	for i, f := range o.frames {
		numbers[i] = f.Number
	}
	return numbers
}

// lostPoint reports whether "21" under clause 2 is a "2.1" whose point OCR
// dropped. Numbers from 10 to 19 and round ones are too likely to be meant.
func (o *outline) lostPoint(number string) bool {
	if len(number) != 2 || !isDigits(number) || number[0] == '1' || number[1] == '0' {
		return false
	}
	return slices.ContainsFunc(o.frames, func(open *Frame) bool { return open.Number == number[:1] })
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// closeIf ends the innermost frame if it passes the test, and reports whether it did.
func (o *outline) closeIf(test func(*Frame) bool) bool {
	last := len(o.frames) - 1
	if last < 0 || !test(o.frames[last]) {
		return false
	}
	o.frames = o.frames[:last]
	return true
}

// lead opens a lead-in in place of the last one.
func (o *outline) lead(t text.Text) {
	o.closeLead()
	o.frames = append(o.frames, &Frame{Text: t, Lead: true})
}

func (o *outline) closeLead() { o.closeIf(func(f *Frame) bool { return f.Lead }) }

// hasEndedExample reports whether the open lead-in is that of a worked example, and the last statement was its sum.
func (o *outline) hasEndedExample(last *Statement) bool {
	n := len(o.frames)
	return n > 0 && o.frames[n-1].Lead && o.frames[n-1].Has(vocab.Example) && last != nil && last.Priced && last.Contains("=")
}

// closeGroup ends the innermost group row of a table, if it has no number.
func (o *outline) closeGroup() { o.closeIf(func(f *Frame) bool { return f.InTable && f.Number == "" }) }

// closeTable ends the frames of a table, but for those that head a part of the document.
func (o *outline) closeTable() {
	for o.closeIf(endsWithTable) {
	}
	o.closeLead()
}

func endsWithTable(f *Frame) bool {
	headsPart := f.Heading && (f.Number != "" || f.Has(subjects...) || f.namesUtility())
	return f.InTable && !headsPart
}

// markTile makes the innermost frame a tile: a heading with one price right under it, as web pages set them.
func (o *outline) markTile(price *Entry) {
	if last := len(o.frames) - 1; last >= 0 {
		o.frames[last].tile = price
	}
}

// tile returns the price of the open tile, or nil.
func (o *outline) tile() *Entry {
	if len(o.frames) == 0 {
		return nil
	}
	return o.frames[len(o.frames)-1].tile
}

func (o *outline) closeTile() { o.closeIf(func(f *Frame) bool { return f.tile != nil }) }
