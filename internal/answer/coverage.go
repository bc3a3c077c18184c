package answer

import (
	"cmp"
	"slices"

	"navatlas/internal/catalog"
	"navatlas/internal/request"
	"navatlas/model"
	"navatlas/normalize"
)

// Coverage says how much of the register has documents in force on a day.
type Coverage struct {
	AsOf       Date `json:"as_of"`
	Registered int  `json:"registered"`
	Covered    int  `json:"covered"`

	Bundeslaender []LandCoverage `json:"bundeslaender"`
	// Missing lists the registered operators without such a document, by Bundesland.
	Missing []Uncovered `json:"missing"`
	// Unmatched lists the catalogue's operators that match no entry safely. Any
	// of them may be among the missing under another name.
	Unmatched []Identity `json:"unmatched"`
}

// LandCoverage counts the operators of a Bundesland, which is nil for those abroad.
type LandCoverage struct {
	Bundesland *string `json:"bundesland"`
	Registered int     `json:"registered"`
	Covered    int     `json:"covered"`
}

// Uncovered is an entry of the register that has no document in force.
type Uncovered struct {
	Operator   string  `json:"operator"`
	MaStR      string  `json:"mastr_number"`
	Bundesland *string `json:"bundesland"`
	// CoveredFrom is set if the operator has documents that begin later.
	CoveredFrom Date `json:"covered_from"`
}

var nobodyRegistered = model.Phrase{
	EN: "no name in the register contains {}",
	DE: "kein Name im Register enthält {}"}

// Cover holds the catalogue's operators against the entries of the register
// that lie within a scope. Fictitious samples cover nothing.
func Cover(register []catalog.Registered, operators []catalog.Operator, scope request.Scope) (Coverage, error) {
	named := func(id Identity) bool {
		return len(scope.Operators) == 0 || slices.ContainsFunc(scope.Operators, id.matches)
	}
	for _, part := range scope.Operators {
		if !slices.ContainsFunc(register, func(r catalog.Registered) bool { return Identity{Name: r.Name, Key: r.MaStR}.matches(part) }) {
			return Coverage{}, request.Refuse(request.Operator, nobodyRegistered, request.Quoted(part))
		}
	}
	all, err := Select(operators, request.Scope{AsOf: scope.AsOf})
	if err != nil {
		return Coverage{}, err
	}
	c := Coverage{AsOf: Date(scope.AsOf), Bundeslaender: []LandCoverage{}, Missing: []Uncovered{}, Unmatched: []Identity{}}
	from := map[string]Date{}
	for _, e := range all.All() {
		switch {
		case e.Fictitious:
		case e.MaStR != nil:
			from[*e.MaStR] = e.ValidFrom
		case named(e.Identity):
			c.Unmatched = append(c.Unmatched, e.Identity)
		}
	}
	for _, r := range byLand(register) {
		if !named(Identity{Name: r.Name, Key: r.MaStR}) || len(scope.Bundeslaender) > 0 && !slices.Contains(scope.Bundeslaender, r.Bundesland) {
			continue
		}
		day, known := from[r.MaStR]
		c.count(r.Bundesland, known && day <= c.AsOf)
		if !known || day > c.AsOf {
			c.Missing = append(c.Missing, Uncovered{r.Name, r.MaStR, orNull(r.Bundesland), day})
		}
	}
	return c, nil
}

// count adds an entry, given that those of one Bundesland come together.
func (c *Coverage) count(bundesland string, covered bool) {
	if n := len(c.Bundeslaender); n == 0 || *cmp.Or(c.Bundeslaender[n-1].Bundesland, new("")) != bundesland {
		c.Bundeslaender = append(c.Bundeslaender, LandCoverage{Bundesland: orNull(bundesland)})
	}
	land := &c.Bundeslaender[len(c.Bundeslaender)-1]
	c.Registered++
	land.Registered++
	if covered {
		c.Covered++
		land.Covered++
	}
}

func byLand(register []catalog.Registered) []catalog.Registered {
	const last = "~" // after every letter
	return slices.SortedFunc(slices.Values(register), func(a, b catalog.Registered) int {
		return cmp.Or(cmp.Compare(cmp.Or(a.Bundesland, last), cmp.Or(b.Bundesland, last)),
			cmp.Compare(normalize.Fold(a.Name), normalize.Fold(b.Name)), cmp.Compare(a.MaStR, b.MaStR))
	})
}
