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

	level   int
	style   string
	follows bool   // nothing stands between it and the heading before
	tile    *Entry // the one price that it heads, with bullet points and nothing after them
	row     int
}

// An outline is the stack of frames that are open at a place in the document.
type outline struct {
	title  *Frame // where the title is not marked as a heading
	frames []*Frame
	path   prose.Path
}

var (
	subjects = []vocab.Tag{
		vocab.Connection, vocab.BKZ, vocab.Commissioning, vocab.Temporary, vocab.Dunning, vocab.Disconnection,
		vocab.Reconnection, vocab.Miscellaneous, vocab.Arrears, vocab.Reinforcement, vocab.Removal, vocab.VAT,
	}
	utilities  = []vocab.Tag{vocab.Power, vocab.Utility, vocab.AllUtilities}
	qualifiers = []vocab.Tag{
		vocab.Cable, vocab.Overhead, vocab.Household, vocab.OtherUse, vocab.MixedUse, vocab.Joint, vocab.Single, vocab.AnyLaying,
		vocab.Own, vocab.Credit, vocab.Base, vocab.Length, vocab.Surcharge, vocab.Example, vocab.LowVoltage, vocab.OtherLevel,
		vocab.Fuse, vocab.UnitA, vocab.UnitDwelling, vocab.UnitKW, vocab.Private, vocab.Public,
	}
)

func (o *outline) above() []*Frame {
	frames := slices.Clone(o.frames)
	slices.Reverse(frames)
	if o.title != nil {
		frames = append(frames, o.title)
	}
	return frames
}

func (o *outline) clause() string { return o.path.String() }

// open pushes a frame, after closing those that it ends.
func (o *outline) open(f *Frame) {
	if f.Number != "" {
		// OCR drops the point of "2.1".
		if len(f.Number) == 2 && f.Number[1] != '0' && slices.ContainsFunc(o.frames, func(open *Frame) bool { return open.Number == f.Number[:1] && open.style == "1" }) &&
			strings.Trim(f.Number, "0123456789") == "" && f.Number[0] != '1' {
			f.Number = f.Number[:1] + "." + f.Number[1:]
		}
		o.path.Enter(f.Number)
		var numbers []string
		for _, open := range o.frames {
			numbers = append(numbers, open.Number)
		}
		f.style = prose.Style(f.Number, numbers)
	} else if !f.Heading {
		return
	}
	o.frames = append(o.frames[:o.depthFor(f)], f)
	if f.Number == "" && !slices.ContainsFunc(o.frames, func(open *Frame) bool { return open.Number != "" }) {
		o.path = prose.Path{}
	}
}

func (o *outline) depthFor(f *Frame) int {
	if f.Heading && f.level == 0 && f.HasAt(f.From, vocab.PriceSheet, vocab.Annex) && !f.follows {
		return 0 // a part of its own begins
	}
	depth := len(o.frames)
	for i, open := range slices.Backward(o.frames) {
		switch {
		case f.style != "" && open.style == f.style && hundreds(open.Number, f.Number):
			return o.keepLead(i + 1)
		case f.style != "" && open.style == f.style && i > 0 && hundreds(o.frames[i-1].Number, open.Number):
			depth = i
		case f.style != "" && open.style == f.style:
			return i
		case f.style != "" && strings.HasPrefix(f.Number, open.Number+".") && open.Number != "":
			return o.keepLead(i + 1)
		case f.style != "" && strings.HasPrefix(open.style, f.style+"."),
			f.level > 0 && open.level >= f.level && (f.style == "" || open.style == ""),
			f.Heading && f.level == 0 && open.Heading && open.level == 0 && open.style == "" && namesSubject(f.Text) && namesSubject(open.Text) && i > 0,
			f.Heading && open.Lead && !f.InTable && i == depth-1:
			depth = i
		}
	}
	if f.style == "" && f.level == 0 && !(f.follows && !namesSubject(f.Text) && !namesUtility(f)) {
		return o.depthBySense(f, depth)
	}
	// A heading ends the numbered paragraphs before it, and "3.1" ends a stray "2".
	for depth > 0 {
		open := o.frames[depth-1]
		stray := open.style != "" && strings.HasPrefix(f.style, open.style+".")
		if !stray && (open.Heading || f.level == 0) {
			break
		}
		depth--
	}
	return depth
}

// keepLead keeps the lead-in or unnumbered heading of a clause open over its sub-clauses.
func (o *outline) keepLead(depth int) int {
	for depth < len(o.frames) && o.frames[depth].Number == "" {
		depth++
	}
	return depth
}

// hundreds reports whether position 101 stands under the heading numbered 100.
func hundreds(heading, position string) bool {
	stem := strings.TrimRight(heading, "0")
	return len(heading) >= 3 && stem != heading && len(position) == len(heading) && position != heading && strings.HasPrefix(position, stem)
}

// depthBySense places a heading that has neither number nor level by what it
// names: a utility ends the last utility, a subject the last subject, and a
// mere qualifier ("Wohngebäude") stays under its subject.
func (o *outline) depthBySense(f *Frame, depth int) int {
	for i := depth - 1; i >= 0; i-- {
		open := o.frames[i]
		ranked := open.style != "" || open.level > 0
		switch {
		case namesUtility(f) && namesUtility(open) && !ranked:
			return i
		case open.level > 0 || namesUtility(open) || f.InTable && !open.InTable && !namesSubject(f.Text) && !namesUtility(f) && (f.Has(qualifiers...) || f.Has(vocab.Connection) || len(f.Figures) > 0):
			return depth
		case ranked || !open.Heading || namesUtility(f):
		case open.Has(subjects...) && !f.Has(subjects...) && f.Has(qualifiers...):
			return depth
		case open.Has(subjects...) || open.InTable:
			return i
		default:
			depth = i
		}
	}
	return depth
}

// namesSubject leaves out the bare word for a connection, which any part of a document uses.
func namesSubject(t text.Text) bool { return t.Has(subjects[1:]...) || t.Has(vocab.Building) }

func namesUtility(f *Frame) bool { return f.Heading && f.Has(utilities...) && !f.Has(subjects...) }

// lead opens a lead-in in place of the last one.
func (o *outline) lead(t text.Text) {
	o.closeLead()
	o.frames = append(o.frames, &Frame{Text: t, Lead: true})
}

func (o *outline) closeLead() {
	if last := len(o.frames) - 1; last >= 0 && o.frames[last].Lead {
		o.frames = o.frames[:last]
	}
}

// closeTable ends the frames of a table, but for those that head a part of the document.
func (o *outline) closeTable() {
	for last := len(o.frames) - 1; last >= 0; last-- {
		if f := o.frames[last]; !f.InTable || f.Heading && (f.Number != "" || f.Has(subjects...) || namesUtility(f)) {
			break
		}
		o.frames = o.frames[:last]
	}
	o.closeLead()
}

// closeGroup ends the innermost group row of a table, if it has no number.
func (o *outline) closeGroup() {
	if last := len(o.frames) - 1; last >= 0 && o.frames[last].InTable && o.frames[last].Number == "" {
		o.frames = o.frames[:last]
	}
}

func (o *outline) markTile(label *Statement, price *Entry) {
	if last := len(o.frames) - 1; last >= 0 && label.Heading {
		o.frames[last].tile = price
	}
}

func (o *outline) tile() *Entry {
	if len(o.frames) == 0 {
		return nil
	}
	return o.frames[len(o.frames)-1].tile
}

func (o *outline) closeTile() {
	if o.tile() != nil {
		o.frames = o.frames[:len(o.frames)-1]
	}
}
