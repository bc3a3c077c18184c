// Package answer answers the questions that users put to a catalogue.
//
// [Select] picks operators and the version of each that is in force on a day.
// The methods of the resulting [Selection] return plain values whose JSON is the
// published format, so the commands and the web API cannot drift apart. Texts
// stay [model.Phrase]s, which JSON gives in English. Lists are never nil.
//
// What is wrong with a question comes back as a *request.Error.
package answer

import (
	"cmp"
	"slices"
	"strings"

	"navatlas/internal/catalog"
	"navatlas/internal/request"
	"navatlas/internal/version"
	"navatlas/model"
	"navatlas/normalize"
)

// An Identity names an operator and one version of its tariff.
type Identity struct {
	// Operator is the legal name, or nil if the documents give none. Name is
	// then the file's name.
	Operator   *string `json:"operator"`
	Name       string  `json:"name"`
	Key        string  `json:"key"`
	ValidFrom  Date    `json:"valid_from"`
	MaStR      *string `json:"mastr_number"`
	Bundesland *string `json:"bundesland"`
	Corrected  bool    `json:"corrected"`  // a person's tariff file overrides what was extracted
	Fictitious bool    `json:"fictitious"` // a sample of an invented operator
}

// An Entry is an operator with one version of its tariff.
type Entry struct {
	Identity
	Version version.Version
	// Documents holds all of the operator's documents, whether in force or not.
	Documents []*model.Tariff
}

func entryOf(o catalog.Operator) Entry {
	id := Identity{Operator: orNull(o.Name), Name: o.Label(), Key: o.Key, MaStR: orNull(o.MaStR), Bundesland: orNull(o.Bundesland)}
	return Entry{Identity: id, Documents: o.Documents}
}

// at returns the same operator with another version.
func (e Entry) at(v version.Version) Entry {
	e.Version, e.ValidFrom = v, Date(v.Tariff.ValidFrom)
	e.Corrected = slices.ContainsFunc(v.Tariff.Sources, func(s model.Source) bool { return s.Corrected })
	e.Fictitious = slices.ContainsFunc(v.Tariff.Sources, func(s model.Source) bool { return s.Fictitious })
	return e
}

// A Selection is the operators that a question is about, in order of their names.
type Selection struct {
	AsOf    model.Date
	InForce []Entry
	// NotInForce holds the operators whose documents all begin after AsOf, each
	// with its first version.
	NotInForce []Entry
}

// A Header starts each result that depends on the day.
type Header struct {
	AsOf       Date       `json:"as_of"`
	NotInForce []Identity `json:"not_in_force"`
}

// Header returns the day, and the operators that a result for that day leaves out.
func (s Selection) Header() Header {
	return Header{Date(s.AsOf), each(s.NotInForce, func(e Entry) Identity { return e.Identity })}
}

// All returns the operators in force and those that are not yet.
func (s Selection) All() []Entry { return slices.Concat(s.InForce, s.NotInForce) }

var (
	matchesNobody = model.Phrase{
		EN: "no operator's name contains {}; query operators lists them",
		DE: "kein Name eines Netzbetreibers enthält {}"}
	nobodyThere = model.Phrase{
		EN: "none of the operators is known to lie in {}; ingest --register FILE adds the Bundesland",
		DE: "keiner der Netzbetreiber ist in {} verzeichnet; ingest --register DATEI ergänzt das Bundesland"}
)

// Select returns the operators within a scope. It does not change them.
func Select(operators []catalog.Operator, scope request.Scope) (Selection, error) {
	entries := each(operators, entryOf)
	for _, part := range scope.Operators {
		if !slices.ContainsFunc(entries, func(e Entry) bool { return e.matches(part) }) {
			return Selection{}, request.Refuse(request.Operator, matchesNobody, request.Quoted(part))
		}
	}
	if len(scope.Operators) > 0 {
		entries = slices.DeleteFunc(entries, func(e Entry) bool { return !slices.ContainsFunc(scope.Operators, e.matches) })
	}
	if lands := scope.Bundeslaender; len(lands) > 0 {
		entries = slices.DeleteFunc(entries, func(e Entry) bool { return e.Bundesland == nil || !slices.Contains(lands, *e.Bundesland) })
		if len(entries) == 0 {
			return Selection{}, request.Refuse(request.Bundesland, nobodyThere, strings.Join(lands, ", "))
		}
	}
	sortByName(entries)

	versions := eachOnAllCores(entries, func(e Entry) version.Version {
		v, _ := version.On(e.Documents, scope.AsOf)
		return v
	})
	s := Selection{AsOf: scope.AsOf, InForce: make([]Entry, 0, len(entries))}
	for i, e := range entries {
		if v := versions[i]; v.Tariff != nil {
			s.InForce = append(s.InForce, e.at(v))
		} else {
			s.NotInForce = append(s.NotInForce, e.at(version.All(e.Documents)[0]))
		}
	}
	return s, nil
}

func sortByName(entries []Entry) {
	folded := make(map[string]string, len(entries))
	for _, e := range entries {
		folded[e.Key] = normalize.Fold(e.Name)
	}
	slices.SortFunc(entries, func(a, b Entry) int {
		return cmp.Or(strings.Compare(folded[a.Key], folded[b.Key]), strings.Compare(a.Key, b.Key))
	})
}

var spelledOut = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue")

// matches reports whether the text is the operator's key or a part of its name.
// Case does not count, and "ü" may be typed as "ue" or "u".
// After an "@" only the key counts, since one operator's key can be a part of another's name.
func (id Identity) matches(text string) bool {
	if key, exact := strings.CutPrefix(text, "@"); exact {
		return key == id.Key
	}
	part := strings.Join(strings.Fields(text), " ")
	return text == id.Key || strings.Contains(normalize.Fold(id.Name), normalize.Fold(part)) ||
		strings.Contains(spelledOut.Replace(strings.ToLower(id.Name)), spelledOut.Replace(strings.ToLower(part)))
}

var matchesSeveral = model.Phrase{
	EN: "{} matches several operators, among them {} and {}; give more of the name",
	DE: "{} passt auf mehrere Netzbetreiber, darunter {} und {}; geben Sie mehr vom Namen an"}

// one returns the operator that the text names in full, or else the only one it matches.
func (s Selection) one(text string) (Entry, error) {
	found := slices.DeleteFunc(s.All(), func(e Entry) bool { return !e.matches(text) })
	if at := slices.IndexFunc(found, func(e Entry) bool { return e.Key == text }); at >= 0 {
		return found[at], nil
	}
	if exact := slices.DeleteFunc(slices.Clone(found), func(e Entry) bool { return !strings.EqualFold(e.Name, text) }); len(exact) > 0 {
		found = exact
	}
	switch len(found) {
	case 0:
		return Entry{}, request.Refuse(request.Operator, matchesNobody, request.Quoted(text))
	case 1:
		return found[0], nil
	}
	return Entry{}, request.Refuse(request.Operator, matchesSeveral, request.Quoted(text), found[0].Name, found[1].Name)
}
