package answer

import (
	"cmp"
	"slices"

	"navatlas/internal/request"
	"navatlas/internal/version"
	"navatlas/model"
)

// The inputs that pick the two versions of a Diff.
const (
	FromInput = "from"
	ToInput   = "to"
)

// A Diff shows how two tariffs differ, in their rules and in what they come to.
type Diff struct {
	From     Version           `json:"from"`
	To       Version           `json:"to"`
	Requests []request.Request `json:"requests"`
	Changes  []Change          `json:"changes"`
	Prices   []PriceChange     `json:"prices"`
}

// A Change is a rule, definition, option or exclusion that differs.
type Change struct {
	Section model.Phrase `json:"section"`
	Label   model.Phrase `json:"label"`
	When    []string     `json:"when"`
	From    *Stated      `json:"from"` // nil if it was added
	To      *Stated      `json:"to"`   // nil if it was removed
}

// Stated is what one side of a Change says.
type Stated struct {
	Value    model.Phrase `json:"value"`
	Evidence []Evidence   `json:"evidence"`
}

// A PriceChange sets one price under both tariffs side by side.
type PriceChange struct {
	Request    string     `json:"request"` // its name; empty for a fee
	Kind       model.Kind `json:"kind"`
	From       Price      `json:"from"`
	To         Price      `json:"to"`
	Difference Money      `json:"difference"` // known only if both are
}

var (
	noVersionThen = model.Phrase{
		EN: "{} has no version in force on {}; its first begins on {}",
		DE: "{} hat am {} keine geltende Fassung; die erste beginnt am {}"}
	noEarlierVersion = model.Phrase{
		EN: "{} has no earlier version to compare with; name a second operator, or ingest another year's documents",
		DE: "{} hat keine frühere Fassung zum Vergleich; nennen Sie einen zweiten Netzbetreiber"}
)

// A side is one of the two tariffs of a Diff, with the day on which it is priced.
type side struct {
	Entry
	day model.Date
}

func (e Entry) on(input string, day model.Date) (side, error) {
	v, ok := version.On(e.Documents, day)
	if !ok {
		return side{}, request.Refuse(input, noVersionThen, e.Name, string(day), string(e.versions()[0].ValidFrom))
	}
	return side{e.at(v), day}, nil
}

// DiffVersions compares the versions of one operator in force on two days.
// Without to it takes the newest version, and without from the one before that.
func (s Selection) DiffVersions(operator string, from, to model.Date, requests []request.Request) (Diff, error) {
	e, err := s.one(operator)
	if err != nil {
		return Diff{}, err
	}
	versions := e.versions()
	after, err := e.on(ToInput, cmp.Or(to, max(s.AsOf, model.Date(versions[len(versions)-1].ValidFrom))))
	if err != nil {
		return Diff{}, err
	}
	if from != "" {
		before, err := e.on(FromInput, from)
		if err != nil {
			return Diff{}, err
		}
		return s.diff(before, after, requests)
	}
	at := slices.IndexFunc(versions, func(v Entry) bool { return v.ValidFrom == after.ValidFrom })
	if at < 1 {
		return Diff{}, request.Refuse(request.Operator, noEarlierVersion, e.Name)
	}
	before := versions[at-1]
	return s.diff(side{before, cmp.Or(model.Date(before.ValidFrom), after.day)}, after, requests)
}

// DiffOperators compares two operators, each on its own day or else on AsOf.
func (s Selection) DiffOperators(first, second string, from, to model.Date, requests []request.Request) (Diff, error) {
	pick := func(operator, input string, day model.Date) (side, error) {
		e, err := s.one(operator)
		if err != nil {
			return side{}, err
		}
		if day == "" {
			input, day = request.AsOf, s.AsOf
		}
		return e.on(input, day)
	}
	a, errA := pick(first, FromInput, from)
	b, errB := pick(second, ToInput, to)
	if err := cmp.Or(errA, errB); err != nil {
		return Diff{}, err
	}
	return s.diff(a, b, requests)
}

// diff prices the fees with the figures and options of the first request, of which there is at least one.
func (s Selection) diff(a, b side, requests []request.Request) (Diff, error) {
	from, to := a.tariff(s.AsOf), b.tariff(s.AsOf)
	d := Diff{From: from.Version, To: to.Version, Requests: requests, Changes: changes(from.Statements(), to.Statements())}
	add := func(name string, kind model.Kind, from, to Price) {
		c := PriceChange{Request: name, Kind: kind, From: from, To: to}
		if from.Net.Valid && to.Net.Valid {
			c.Difference = known(to.Net.Decimal.Sub(from.Net.Decimal))
		}
		d.Prices = append(d.Prices, c)
	}
	both := Selection{InForce: []Entry{a.Entry, b.Entry}}
	for _, r := range requests {
		if err := both.checkNames(r.Request); err != nil {
			return Diff{}, err
		}
		x, y, name := a.quote(r.Request, a.day), b.quote(r.Request, b.day), cmp.Or(r.Name, "request")
		add(name, model.BKZ, x.BKZ, y.BKZ)
		add(name, model.Connection, x.Connection, y.Connection)
		add(name, Total, x.total(), y.total())
	}
	x, y := a.fees(requests[0].Request, a.day), b.fees(requests[0].Request, b.day)
	for _, kind := range model.FeeKinds() {
		add("", kind, x.Fees[kind].Price, y.Fees[kind].Price)
	}
	return d, nil
}

func (a Statement) sameSubject(b Statement) bool {
	return a.Section == b.Section && a.Label == b.Label && len(a.When) == len(b.When) &&
		!slices.ContainsFunc(a.When, func(c string) bool { return !slices.Contains(b.When, c) })
}

// changes sets aside what both sides say, and pairs the rest by subject.
func changes(from, to []Statement) []Change {
	take := func(wanted func(Statement) bool) *Stated {
		at := slices.IndexFunc(to, wanted)
		if at < 0 {
			return nil
		}
		taken := to[at].Stated
		to = slices.Delete(to, at, at+1)
		return &taken
	}
	from = slices.DeleteFunc(from, func(a Statement) bool {
		return take(func(b Statement) bool { return a.sameSubject(b) && a.Value == b.Value }) != nil
	})
	list := each(from, func(a Statement) Change { return Change{a.Section, a.Label, a.When, &a.Stated, take(a.sameSubject)} })
	for _, b := range to {
		list = append(list, Change{b.Section, b.Label, b.When, nil, &b.Stated})
	}
	order := append(each(model.Kinds(), KindLabel), sectionDefinitions, sectionOptions, sectionExclusions)
	slices.SortStableFunc(list, func(a, b Change) int { return slices.Index(order, a.Section) - slices.Index(order, b.Section) })
	return list
}
