package rules

import (
	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Layers are the texts that describe a price or statement, nearest first. The
// nearest layer that speaks of something decides it.
type layers []text.Text

// Lengths in tokens. The longer a layer, the more it mentions beside its subject.
const (
	titleTokens  = 12 // a heading or label is shorter
	leadInTokens = 25 // a sentence that only introduces prices is shorter
)

// under adds the words of the frames as further layers.
func (l layers) under(frames []*scan.Frame) layers {
	for _, f := range frames {
		if f.Len() > 0 {
			l = append(l, f.Text)
		}
	}
	return l
}

func headingOf(frames []*scan.Frame) *scan.Frame {
	heading, _ := find(frames, func(f *scan.Frame) bool { return f.Heading })
	return heading
}

func (l layers) has(tags ...vocab.Tag) bool {
	for i := range l {
		if l[i].Has(tags...) {
			return true
		}
	}
	return false
}

// which returns the one of the tags that the nearest layer holds without the others, or "".
func (l layers) which(tags ...vocab.Tag) vocab.Tag {
	for _, t := range l {
		if held := filter(tags, func(tag vocab.Tag) bool { return t.Has(tag) }); len(held) == 1 {
			return held[0]
		}
	}
	return ""
}

// surface returns vocab.Paved, vocab.Unpaved or "".
func (l layers) surface() vocab.Tag { return l.which(vocab.Paved, vocab.Unpaved) }

// figures returns the nearest layer that has figures of a unit, and those figures.
func (l layers) figures(unit model.Unit) (text.Text, []text.Figure) {
	for _, t := range l {
		if found := t.In(unit); len(found) > 0 {
			return t, found
		}
	}
	return text.Text{}, nil
}

// foreign says why the layers describe something other than electricity at low
// voltage, or returns "". Within a layer the first mention decides, since
// "Verlegung mit Gas" and "Umspannung auf 0,4 kV" only go on to name the other.
func (l layers) foreign() reason {
	switch {
	case l.isOtherUtility():
		return otherUtility
	case l.isOtherLevel():
		return otherLevel
	}
	return ""
}

func (l layers) isOtherUtility() bool {
	for _, t := range l {
		if t.Has(vocab.Power, vocab.AllUtilities, vocab.Cable, vocab.LowVoltage) {
			return false
		}
		if firstOf(t, vocab.Utility, vocab.Joint, vocab.Single) == vocab.Utility {
			return true
		}
	}
	return false
}

func (l layers) isOtherLevel() bool {
	for _, t := range l {
		level := firstOf(t, vocab.OtherLevel, vocab.LowVoltage, vocab.NAV)
		if level == "" || t.Has(vocab.Temporary) { // a building site may be fed from a station
			continue
		}
		listsBoth := t.Has(vocab.LowVoltage) && len(t.Parts()) > 1 // "Mittelspannung und Niederspannung"
		return level == vocab.OtherLevel && !listsBoth
	}
	return false
}

// line returns model.Cable, model.Overhead, or "" where the layers name both or neither.
func (l layers) line() string {
	for _, t := range l {
		if line := lineIn(t); line != "" {
			return line
		}
	}
	return ""
}

func lineIn(t text.Text) string {
	cable, isCable := t.First(vocab.Cable)
	overhead, isOverhead := t.First(vocab.Overhead)
	switch {
	case isCable && isOverhead && areListed(t, cable, overhead):
		return ""
	case isOverhead && (!isCable || overhead.From < cable.From):
		return model.Overhead
	case isCable:
		return model.Cable
	}
	return ""
}

// lineAt returns the line that the part of a text around a figure speaks of.
func lineAt(t text.Text, f text.Figure) string { return lineIn(t.PartAt(f.From)) }

// figuresFor returns a text's figures of a unit. Where it gives some for each line, it keeps
// those for one: "bis 12 m (Erdkabel) bzw. bis 20 m (Freileitung)".
func figuresFor(t text.Text, unit model.Unit, line string) []text.Figure {
	figures := t.In(unit)
	if len(figures) == 0 || !hasAll(t, vocab.Cable, vocab.Overhead) {
		return figures
	}
	var kept []text.Figure
	for _, clause := range t.Parts() {
		if own := lineIn(clause); own == "" || own == line {
			kept = append(kept, clause.In(unit)...)
		}
	}
	return kept
}

// use returns the customers that the layers speak of, or "" for all.
func (l layers) use() string {
	for _, t := range l {
		switch household, other := t.Has(vocab.Household), t.Has(vocab.OtherUse); {
		case household && other:
			return ""
		case household:
			return model.Household
		case other:
			return model.OtherUse
		case t.Has(vocab.MixedUse):
			return model.Mixed
		}
	}
	return ""
}
