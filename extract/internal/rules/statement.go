package rules

import (
	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A statement is a sentence, heading or row about electricity at low voltage.
type statement struct {
	*scan.Statement
	all     layers       // its own words, then the frames over it
	subject topic        // of its own words
	topic   topic        // of its place
	status  model.Status // AtCost or OnRequest, if it says so
	example bool         // it stands in a worked example
}

func readStatements(found []*scan.Statement, headings themes) []*statement {
	statements := make([]*statement, 0, len(found))
	for _, f := range found {
		all := append(make(layers, 0, 1+len(f.Above)), f.Text).under(f.Above)
		if all.foreign() != "" {
			continue
		}
		s := &statement{
			Statement: f, all: all, subject: subjectOf(f.Text), status: unpricedStatus(f.Text), example: all.has(vocab.Example),
		}
		frames := f.Above
		if s.leavesTable() {
			frames = filter(frames, func(f *scan.Frame) bool { return !f.InTable })
		}
		s.topic = headings.topicUnder(frames, theme{})
		statements = append(statements, s)
	}
	return statements
}

// leavesTable reports whether a note under a table names a subject of its own,
// and so is not about the table's last group.
func (s *statement) leavesTable() bool {
	return !s.inTable() && s.Noted == nil && s.subject == connectionTopic && !s.Has(vocab.Household, vocab.OtherUse, vocab.Free)
}

// unpricedStatus returns what a text says in place of a price, or "".
func unpricedStatus(t text.Text) model.Status {
	switch {
	case t.Has(vocab.AtCost):
		return model.AtCost
	case t.Has(vocab.OnRequest):
		return model.OnRequest
	}
	return ""
}

// frames returns the layers over the statement.
func (s *statement) frames() layers { return s.all[1:] }

func (s *statement) inTable() bool { return s.Table > 0 }

// isPlain reports whether the statement is running text without a price.
func (s *statement) isPlain() bool { return !s.Priced && !s.Heading && !s.inTable() }

// declines reports whether the statement says that something has no published price.
func (s *statement) declines() bool { return s.status != "" }

// follows reports whether the sentence before it has the tag.
func (s *statement) follows(tag vocab.Tag) bool { return s.Previous != nil && s.Previous.Has(tag) }

func (s *statement) cite() []model.Evidence { return []model.Evidence{s.Evidence} }

// isAbout reports whether a statement concerns a kind, by its own words or else its place.
func (s *statement) isAbout(kind model.Kind) bool {
	switch {
	case s.topic == temporaryTopic || s.Has(vocab.Temporary):
		return kind == model.TemporaryConnection
	case kind == model.BKZ:
		return s.touchesBKZ()
	case kind == model.Connection:
		return s.isAboutConnection()
	}
	return s.subject == topic(kind) || s.topic == topic(kind)
}

func (s *statement) touchesBKZ() bool { return s.Has(vocab.BKZ) || s.topic == bkzTopic }

func (s *statement) isAboutConnection() bool {
	switch s.topic {
	case bkzTopic:
		// "Anschlusskosten und Baukostenzuschuss nennen wir auf Anfrage."
		return s.Has(vocab.BKZ) && s.Has(vocab.OnRequest) &&
			some(s.Parts(), func(p text.Text) bool { return p.Has(vocab.Connection) && !p.Has(vocab.BKZ) })
	case connectionTopic, costs:
		return !s.Has(vocab.BKZ) || s.subject == costs
	case noTopic, various:
		return s.subject == connectionTopic ||
			s.subject == noTopic && s.Has(vocab.Private, vocab.Base, vocab.Length, vocab.Measure, vocab.Joint, vocab.Dig) ||
			s.subject == noTopic && s.topic == noTopic && s.boundsFlatRates()
	}
	return false
}

// boundsFlatRates reads "Über 125 A gelten die Pauschalen nicht" and "Angefangene Meter zählen voll" under any heading.
func (s *statement) boundsFlatRates() bool {
	return s.Has(vocab.Flat) && s.declines() && s.HasFigure(model.Ampere, model.Metre) || hasAll(s.Text, vocab.Started, vocab.UnitM)
}

func (b *builder) statementsAbout(kind model.Kind) []*statement {
	about, done := b.about[kind]
	if !done {
		about = filter(b.statements, func(s *statement) bool { return s.isAbout(kind) })
		b.about[kind] = about
	}
	return about
}
