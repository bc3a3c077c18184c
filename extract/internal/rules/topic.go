package rules

import (
	"slices"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A topic is what a part of a document is about: a kind of charge, or costs, various or unrelated.
type topic model.Kind

const (
	noTopic         = topic(noKind)
	bkzTopic        = topic(model.BKZ)
	increaseTopic   = topic(model.BKZIncrease)
	connectionTopic = topic(model.Connection)
	changeTopic     = topic(model.Change)
	temporaryTopic  = topic(model.TemporaryConnection)

	costs     topic = "costs"     // both the connection and the BKZ
	various   topic = "various"   // services of several kinds, or of none that is quoted
	unrelated topic = "unrelated" // supply or grid usage
)

// feeTags and feeKinds pair each fee with its tag.
var (
	feeTags = []vocab.Tag{
		vocab.Temporary, vocab.Reconnection, vocab.Disconnection, vocab.Collection, vocab.Dunning, vocab.Commissioning,
	}
	feeKinds = []model.Kind{
		model.TemporaryConnection, model.Reconnection, model.Disconnection, model.Collection, model.Dunning, model.Commissioning,
	}
)

var changeTags = []vocab.Tag{vocab.Relocation, vocab.Removal, vocab.Reinforcement}

func isFee(kind model.Kind) bool { return slices.Contains(feeKinds, kind) }

func namesFee(t text.Text) bool { return t.Has(feeTags...) }

func namesChange(t text.Text) bool { return t.Has(changeTags...) }

// feesIn returns the fees that a text names, in its order; but whatever is done
// to a temporary connection belongs to that fee.
func feesIn(t text.Text) []model.Kind {
	var kinds []model.Kind
	for _, h := range t.Hits {
		if at := slices.Index(feeTags, h.Tag); at >= 0 && !slices.Contains(kinds, feeKinds[at]) {
			kinds = append(kinds, feeKinds[at])
		}
	}
	if at := slices.Index(kinds, model.TemporaryConnection); at > 0 {
		kinds[0], kinds[at] = kinds[at], kinds[0]
	}
	return kinds
}

// A theme is what one layer says of the topic.
type theme struct {
	topic topic
	// bare marks the mere word for a connection, which yields to the subject over
	// it: "Übrige Anschlüsse" under "Baukostenzuschuss" is about the BKZ.
	bare bool
}

func themeOf(t text.Text) theme {
	subject := subjectOf(t)
	return theme{subject, subject == connectionTopic && !t.Has(vocab.Building, vocab.Base)}
}

// themes keeps the theme of each frame, since one heading stands over many rows.
type themes map[*scan.Frame]theme

func (m themes) of(f *scan.Frame) theme {
	t, done := m[f]
	if !done {
		t = themeOf(f.Text)
		m[f] = t
	}
	return t
}

// topicUnder returns the topic of the nearest layer that has one, starting from a layer under the frames.
func (m themes) topicUnder(frames []*scan.Frame, nearest theme) topic {
	for _, f := range frames {
		if nearest.topic != noTopic && !nearest.bare {
			break
		}
		switch outer := m.of(f); {
		case nearest.topic == noTopic:
			nearest = outer
		case outer.topic == bkzTopic || outer.topic == temporaryTopic || outer.topic == changeTopic:
			return outer.topic
		case outer.topic != noTopic:
			return nearest.topic
		}
	}
	return nearest.topic
}

// subjectOf returns what a text is about by its own words.
func subjectOf(t text.Text) topic {
	switch t = head(t); {
	case hasAll(t, vocab.BKZ, vocab.Increase) && (!t.Has(vocab.Building) || len(t.Parts()) == 1):
		return increaseTopic
	case t.Has(vocab.BKZ) && t.Len() < titleTokens && lists(t, vocab.Connection):
		return costs
	case t.Has(vocab.BKZ):
		return bkzTopic
	case t.Has(vocab.GridUsage, vocab.Supply):
		return unrelated
	case t.Has(vocab.Increase):
		return increaseTopic
	case namesFee(t):
		return subjectWithFees(t)
	case namesChange(t) && !lists(t, vocab.Building):
		return changeTopic
	case t.Has(vocab.Miscellaneous, vocab.Arrears, vocab.Service) && !lists(t, vocab.Building):
		return various
	case t.Has(vocab.Connection):
		return connectionTopic
	}
	return noTopic
}

func subjectWithFees(t text.Text) topic {
	isTitle := t.Len() < titleTokens
	isOtherSubject := func(p text.Text) bool {
		return p.Len() > 0 && !namesFee(p) && !p.Has(vocab.Reference, vocab.GridUse) && len(p.Figures) == 0
	}
	switch fees := feesIn(t); {
	case lists(t, vocab.Building), isTitle && !t.Has(vocab.Temporary) && lists(t, vocab.Connection):
		return connectionTopic // "Netzanschluss und Inbetriebsetzung"
	case len(fees) > 1, isTitle && some(t.Parts(), isOtherSubject):
		return various // "Mahnung und Sonstiges"
	default:
		return topic(fees[0])
	}
}

// lists reports whether the tag is a subject of its own in the text.
// "Herstellung und Änderung" lists two subjects; "Änderung des Anschlusses" is one.
func lists(t text.Text, tag vocab.Tag) bool {
	return t.Has(tag) && some(t.Parts(), func(p text.Text) bool {
		return p.Has(tag) && !p.Has(vocab.BKZ, vocab.Service) && !namesChange(p) && !namesFee(p)
	})
}

// head cuts off what a label lists as included: "Grundbetrag einschl. Inbetriebsetzung".
func head(t text.Text) text.Text {
	name, named := t.First(vocab.Base, vocab.Connection, vocab.Temporary, vocab.Commissioning,
		vocab.Disconnection, vocab.Reconnection, vocab.Length, vocab.Removal)
	if !named {
		return t
	}
	base, isBase := t.First(vocab.Base)
	for i := name.From + 1; i < t.To; i++ {
		explainsBase := isBase && base.From < i && t.Is(i, "(")
		if explainsBase || t.Is(i, "mit", "samt") || opensRelativeClause(t, i) || t.HasAt(i, vocab.Including) {
			return t.Slice(t.From, i)
		}
	}
	return t
}
