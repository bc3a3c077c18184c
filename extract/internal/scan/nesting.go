package scan

import (
	"slices"
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
)

// What a heading can name, from the widest to the narrowest.
var (
	utilities = []vocab.Tag{vocab.Power, vocab.Utility, vocab.AllUtilities}
	subjects  = []vocab.Tag{
		vocab.Connection, vocab.BKZ, vocab.Commissioning, vocab.Temporary, vocab.Dunning, vocab.Disconnection,
		vocab.Reconnection, vocab.Miscellaneous, vocab.Arrears, vocab.Reinforcement, vocab.Removal, vocab.VAT,
	}
	qualifiers = []vocab.Tag{
		vocab.Cable, vocab.Overhead, vocab.Household, vocab.OtherUse, vocab.MixedUse, vocab.Joint, vocab.Single, vocab.AnyLaying,
		vocab.Own, vocab.Credit, vocab.Base, vocab.Length, vocab.Surcharge, vocab.Example, vocab.LowVoltage, vocab.OtherLevel,
		vocab.Fuse, vocab.UnitA, vocab.UnitDwelling, vocab.UnitKW, vocab.Private, vocab.Public,
	}
)

// namesSubject leaves out the bare word for a connection, which any part of a document uses.
func namesSubject(t text.Text) bool {
	return slices.ContainsFunc(t.Hits, func(h vocab.Hit) bool {
		return h.Tag == vocab.Building || h.Tag != vocab.Connection && slices.Contains(subjects, h.Tag)
	})
}

// namesUtility reports whether the frame is a heading such as "Teil B: Erdgas".
func (f *Frame) namesUtility() bool { return f.Heading && f.Has(utilities...) && !f.Has(subjects...) }

// namesTheme reports whether the frame says what follows is about, rather than which case of it.
func (f *Frame) namesTheme() bool { return namesSubject(f.Text) || f.namesUtility() }

// isRanked reports whether a number or a level shows how deep the frame lies.
func (f *Frame) isRanked() bool { return f.style != "" || f.level > 0 }

// depthFor returns how many of the open frames stay open over a new one. Its
// number decides if it can, then its level, and then its words.
func (o *outline) depthFor(f *Frame) int {
	if f.beginsPart() {
		return 0
	}
	if at := slices.IndexFunc(o.frames, (*Frame).citesNAV); at >= 0 && f.citesNAV() && !f.isRanked() {
		return at // it has lost its number, and is a chapter like that one
	}
	if at := slices.IndexFunc(o.frames, (*Frame).isQuestion); at >= 0 && f.isQuestion() && !f.isRanked() && !o.frames[at].isRanked() {
		return at
	}
	depth, related := o.depthByRank(f)
	if related {
		return depth
	}
	if isSubtitle := f.follows && !f.namesTheme(); !f.isRanked() && !isSubtitle {
		return o.depthBySense(f, depth)
	}
	for depth > 0 && f.endsClause(o.frames[depth-1]) {
		depth--
	}
	return depth
}

// isQuestion reports whether the frame heads one answer in a list of questions.
func (f *Frame) isQuestion() bool { return f.Heading && f.EndsWith("?") }

// citesNAV reports whether the frame is a heading such as "Inbetriebsetzung (§ 14 NAV)".
func (f *Frame) citesNAV() bool {
	return f.Heading && !f.InTable && f.Contains("§") && f.Has(vocab.NAV) && namesSubject(f.Text) && !f.Has(vocab.PriceSheet, vocab.Conditions)
}

// beginsPart reports whether the frame heads a price sheet or annex that is bound in with the conditions.
func (f *Frame) beginsPart() bool {
	return f.Heading && f.level == 0 && !f.follows && f.HasAt(f.From, vocab.PriceSheet, vocab.Annex)
}

// depthByRank looks outward for the frame's sibling or parent by number. If
// it has neither, the depth is that of the outermost frame that it outranks.
func (o *outline) depthByRank(f *Frame) (depth int, related bool) {
	depth = len(o.frames)
	for i, open := range slices.Backward(o.frames) {
		alike := f.style != "" && open.style == f.style
		switch {
		case alike && hundreds(open.Number, f.Number):
			return o.keepLead(i + 1), true
		case alike && i > 0 && hundreds(o.frames[i-1].Number, open.Number):
			depth = i // a position of a hundred; the hundred itself comes next
		case alike:
			return i, true
		case open.Number != "" && prose.Extends(f.Number, open.Number):
			return o.keepLead(i + 1), true
		case f.outranks(open), i > 0 && f.changesSubject(open), i == depth-1 && open.Lead && f.Heading && !f.InTable:
			depth = i
		}
	}
	return depth, false
}

// outranks reports whether the frame has a shorter number than the open one, or
// else, where one of them has no number, a level at least as high.
func (f *Frame) outranks(open *Frame) bool {
	if f.style != "" && open.style != "" {
		return prose.Extends(open.style, f.style)
	}
	return f.level > 0 && open.level >= f.level
}

// changesSubject reports whether both are headings without a level that each name a subject.
func (f *Frame) changesSubject(open *Frame) bool {
	return f.Heading && f.level == 0 && open.Heading && !open.isRanked() && namesSubject(f.Text) && namesSubject(open.Text)
}

// endsClause reports whether the frame is a marked heading after a numbered paragraph, or "3.1" after a stray "2".
func (f *Frame) endsClause(open *Frame) bool {
	return f.level > 0 && !open.Heading || open.style != "" && prose.Extends(f.style, open.style)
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
	isRound := len(heading) >= 3 && stem != heading
	return isRound && len(position) == len(heading) && position != heading && strings.HasPrefix(position, stem)
}

// depthBySense places a heading that has neither number nor level by what it
// names: a utility ends the last utility, a subject the last subject, and a
// mere qualifier ("Wohngebäude") stays under its subject.
func (o *outline) depthBySense(f *Frame, depth int) int {
	for i, open := range slices.Backward(o.frames[:depth]) {
		switch {
		case f.namesUtility() && open.namesUtility() && (!open.isRanked() || f.InTable && open.Number == ""):
			return i
		case open.level > 0 || open.namesUtility() || !open.InTable && f.groupsCases():
			return depth
		case open.isRanked() || !open.Heading || f.namesUtility():
			// It is no match for this frame; one further out may be.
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

// groupsCases reports whether the frame is a group row such as "Kabelanschluss"
// or "bis 63 A", which ends nothing outside its table.
func (f *Frame) groupsCases() bool {
	return f.InTable && !f.namesTheme() && (f.Has(qualifiers...) || f.Has(vocab.Connection) || len(f.Figures) > 0)
}
