// Package version works out which of an operator's documents are in force on a
// day, and joins them into one tariff. It is pure, and its results do not depend
// on the order of the documents.
//
// Newer conditions supersede older ones whole. Prices are settled by subject,
// which is a kind of charge or a named rate such as BKZsp: a subject belongs to
// the newest documents that price it. A sheet on one topic takes over just its
// own subjects. A sheet on several also ends whatever its predecessors priced
// and it does not. An undated document gets the subjects that no dated one took.
//
// Documents of one date that disagree on a price are a [Conflict]. That price is
// then unreadable, since choosing between them would be a guess.
package version

import (
	"cmp"
	"slices"

	"navatlas/model"
)

// A Version is an operator's tariff from one date until the next version.
type Version struct {
	// Tariff joins the documents. Its ValidFrom is the newest of their dates.
	Tariff *model.Tariff
	// Documents are those in force, newest first and price sheets first.
	Documents []*model.Tariff
	Conflicts []Conflict
}

// A Conflict is a kind of charge on which two documents of one date disagree.
type Conflict struct {
	Kind      model.Kind
	ValidFrom model.Date
	Evidence  []model.Evidence // what each of them says
}

// On returns the version in force on a day, given the tariffs of all of an
// operator's documents. It reports false if they all lie in the future.
func On(documents []*model.Tariff, day model.Date) (Version, bool) {
	var begun []*document
	for _, t := range documents {
		if t.ValidFrom <= day {
			begun = append(begun, describe(t))
		}
	}
	if len(begun) == 0 {
		return Version{}, false
	}
	slices.SortFunc(begun, func(a, b *document) int {
		return cmp.Or(
			cmp.Compare(b.ValidFrom, a.ValidFrom),
			trueFirst(a.source.Corrected, b.source.Corrected),
			trueFirst(a.source.PriceSheet, b.source.PriceSheet),
			trueFirst(!a.source.Conditions, !b.source.Conditions),
			trueFirst(!a.source.OCR, !b.source.OCR),
			cmp.Compare(a.source.Name, b.source.Name),
			cmp.Compare(a.source.SHA256, b.source.SHA256))
	})
	return join(inForce(begun)), true
}

// All returns every version, oldest first. Undated documents make a version of
// their own, which holds until the first dated one.
func All(documents []*model.Tariff) []Version {
	var days []model.Date
	for _, t := range documents {
		days = append(days, t.ValidFrom)
	}
	slices.Sort(days)
	var versions []Version
	for _, day := range slices.Compact(days) {
		v, _ := On(documents, day)
		versions = append(versions, v)
	}
	return versions
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}
