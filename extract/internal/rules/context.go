package rules

import (
	"slices"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// Layers are the texts that describe a price or statement, nearest first. The
// nearest layer that speaks of something decides it.
type layers []text.Text

func frameTexts(frames []*scan.Frame) layers {
	var texts layers
	for _, f := range frames {
		if f.Len() > 0 {
			texts = append(texts, f.Text)
		}
	}
	return texts
}

func statementLayers(s *scan.Statement) layers { return append(layers{s.Text}, frameTexts(s.Above)...) }

// own returns the words that belong to this price alone.
func (it *item) own() layers { return layers{it.Label, it.Cell, it.Column} }

func (it *item) layers() layers {
	return slices.Concat(it.own(), layers{it.Around}, frameTexts(it.Above))
}

// near returns the item's own words and the frames up to its nearest heading.
func (it *item) near() layers {
	end := slices.IndexFunc(it.Above, func(f *scan.Frame) bool { return f.Heading })
	if end < 0 {
		end = len(it.Above) - 1
	}
	return slices.Concat(it.own(), layers{it.Around}, frameTexts(it.Above[:end+1]))
}

func (l layers) has(tags ...vocab.Tag) bool {
	return slices.ContainsFunc(l, func(t text.Text) bool { return t.Has(tags...) })
}

// which returns the one of the tags that the nearest layer holds without the others.
func (l layers) which(tags ...vocab.Tag) vocab.Tag {
	for _, t := range l {
		if held := filter(tags, func(tag vocab.Tag) bool { return t.Has(tag) }); len(held) == 1 {
			return held[0]
		}
	}
	return ""
}

// figures returns the figures of a unit in the nearest layer that has any.
func (l layers) figures(unit model.Unit) (text.Text, []text.Figure) {
	for _, t := range l {
		if found := t.In(unit); len(found) > 0 {
			return t, found
		}
	}
	return text.Text{}, nil
}

func (l layers) inMetres() []text.Figure {
	_, figures := l.figures(model.Metre)
	return figures
}

// foreign says why the layers describe something other than electricity at low
// voltage, or returns "". Within a layer the first mention decides, since
// "Verlegung mit Gas" and "Umspannung auf 0,4 kV" only go on to name the other.
func foreign(l layers) string {
	for _, t := range l {
		if t.Has(vocab.Power, vocab.AllUtilities, vocab.Cable, vocab.LowVoltage) {
			break
		}
		if first, _ := t.First(vocab.Utility, vocab.Joint, vocab.Single); first.Tag == vocab.Utility {
			return "another utility"
		}
	}
	for _, t := range l {
		first, found := t.First(vocab.OtherLevel, vocab.LowVoltage, vocab.NAV)
		if first.Tag == vocab.OtherLevel && !t.Has(vocab.Temporary) && (len(t.Parts()) == 1 || !t.Has(vocab.LowVoltage)) {
			return "another grid level"
		}
		if found && !t.Has(vocab.Temporary) {
			break
		}
	}
	return ""
}

// A topic is what a part of a document is about: a kind of charge, or one of those below.
type topic model.Kind

const (
	noTopic topic = ""
	// various is a part that lists services of several kinds, or of none that is quoted.
	various topic = "various"
	// costs is a part on both the connection and the BKZ.
	costs     topic = "costs"
	unrelated topic = "unrelated"
)

var feeTags = []struct {
	tag  vocab.Tag
	kind model.Kind
}{
	{vocab.Temporary, model.TemporaryConnection}, {vocab.Reconnection, model.Reconnection}, {vocab.Disconnection, model.Disconnection},
	{vocab.Collection, model.Collection}, {vocab.Dunning, model.Dunning}, {vocab.Commissioning, model.Commissioning},
}

var changeTags = []vocab.Tag{vocab.Relocation, vocab.Removal, vocab.Reinforcement}

// feesIn returns the fees that a text names, in its order; but whatever is done
// to a temporary connection belongs to that fee.
func feesIn(t text.Text) []model.Kind {
	var kinds []model.Kind
	for _, h := range t.Hits {
		for _, fee := range feeTags {
			if h.Tag == fee.tag && !slices.Contains(kinds, fee.kind) {
				kinds = append(kinds, fee.kind)
			}
		}
	}
	if at := slices.Index(kinds, model.TemporaryConnection); at > 0 {
		kinds[0], kinds[at] = kinds[at], kinds[0]
	}
	return kinds
}

// topicOf returns the subject of the nearest layer that has one. The bare word
// for a connection yields to the subject over it: "Übrige Anschlüsse" under
// "Baukostenzuschuss" is about the BKZ.
func topicOf(l layers) topic {
	found := noTopic
	for _, t := range l {
		switch own := subject(head(t)); {
		case own == noTopic:
		case found == noTopic && (own != topic(model.Connection) || t.Has(vocab.Building, vocab.Base)):
			return own
		case found == noTopic:
			found = own
		case own == topic(model.BKZ) || own == topic(model.TemporaryConnection) || own == topic(model.Change):
			return own
		default:
			return found
		}
	}
	return found
}

// topicAround returns the topic of a statement's place. A note under a table
// is not about the table's last group if it names a subject of its own.
func topicAround(s *scan.Statement) topic {
	frames := s.Above
	if s.Table == 0 && s.Noted == nil && subject(head(s.Text)) == topic(model.Connection) && !s.Has(vocab.Household, vocab.OtherUse, vocab.Free) {
		frames = filter(frames, func(f *scan.Frame) bool { return !f.InTable })
	}
	return topicOf(frameTexts(frames))
}

func subject(t text.Text) topic {
	fees := feesIn(t)
	// "Herstellung und Änderung" lists two subjects; "Änderung des Anschlusses" is one.
	listed := func(tags ...vocab.Tag) bool {
		return slices.ContainsFunc(t.Parts(), func(p text.Text) bool {
			return p.Has(tags...) && !p.Has(vocab.BKZ, vocab.Temporary, vocab.Service) && !p.Has(changeTags...) && len(feesIn(p)) == 0
		})
	}
	switch {
	case t.Has(vocab.BKZ) && t.Has(vocab.Increase):
		return topic(model.BKZIncrease)
	case t.Has(vocab.BKZ) && listed(vocab.Connection) && t.Len() < 12:
		return costs
	case t.Has(vocab.BKZ):
		return topic(model.BKZ)
	case t.Has(vocab.GridUsage, vocab.Supply):
		return unrelated
	case t.Has(vocab.Increase):
		return topic(model.BKZIncrease)
	case len(fees) > 0 && (listed(vocab.Building) || listed(vocab.Connection) && !t.Has(vocab.Temporary) && t.Len() < 12):
		return topic(model.Connection)
	case len(fees) == 1 && !slices.ContainsFunc(t.Parts(), func(p text.Text) bool {
		return len(feesIn(p)) == 0 && p.Len() > 0 && t.Len() < 12 && !p.Has(vocab.Reference, vocab.GridUse) && len(p.Figures) == 0
	}):
		return topic(fees[0])
	case len(fees) > 0:
		return various
	case t.Has(changeTags...) && !listed(vocab.Building):
		return topic(model.Change)
	case t.Has(vocab.Miscellaneous, vocab.Arrears, vocab.Service) && !listed(vocab.Building):
		return various
	case t.Has(vocab.Connection):
		return topic(model.Connection)
	}
	return noTopic
}

// head cuts off what a label lists as included: "Grundbetrag einschl. Inbetriebsetzung".
func head(t text.Text) text.Text {
	named := false
	for i := t.From; i < t.To; i++ {
		if named && (t.Is(i, "mit", "samt", "der", "die", "das") && (t.Is(i, "mit", "samt") || t.Is(i-1, ",")) || t.HasAt(i, vocab.Including)) {
			return t.Slice(t.From, i)
		}
		if named && t.Is(i, "(") && t.Slice(t.From, i).Has(vocab.Base) {
			return t.Slice(t.From, i)
		}
		named = named || t.HasAt(i, vocab.Base, vocab.Connection, vocab.Temporary, vocab.Commissioning, vocab.Disconnection, vocab.Reconnection, vocab.Length, vocab.Removal)
	}
	return t
}

// about reports whether a statement concerns a kind, by its own words or else its place.
func (s statement) about(kind model.Kind) bool {
	own := subject(head(s.Text))
	switch {
	case s.topic == topic(model.TemporaryConnection) || s.Has(vocab.Temporary):
		return kind == model.TemporaryConnection
	case kind == model.BKZ:
		return s.Has(vocab.BKZ) || s.topic == topic(model.BKZ)
	case kind != model.Connection:
		return own == topic(kind) || s.topic == topic(kind)
	case s.topic == topic(model.BKZ):
		return s.Has(vocab.BKZ) && slices.ContainsFunc(s.Parts(), func(p text.Text) bool { return p.Has(vocab.Connection) && !p.Has(vocab.BKZ) }) && s.Has(vocab.OnRequest)
	case s.topic == topic(model.Connection) || s.topic == costs:
		return !s.Has(vocab.BKZ) || own == costs
	}
	return (s.topic == noTopic || s.topic == various) && (own == topic(kind) || own == noTopic && s.Has(vocab.Private, vocab.Base, vocab.Length, vocab.Measure, vocab.Joint, vocab.Dig))
}

func (b *builder) statementsAbout(kind model.Kind) []statement {
	return filter(b.statements, func(s statement) bool { return s.about(kind) })
}
