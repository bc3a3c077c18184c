package web

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

const (
	curveParameter = "curve" // the key of an operator to draw; repeatable
	overParameter  = "over"  // the input that varies
	upToParameter  = "up-to" // its last value

	maxCurves     = 6 // as many as can be told apart
	defaultCurves = 4
	maxCurveSteps = 30
)

// A sweep is an input over which a curve can run.
type sweep struct {
	input    string
	upTo     int
	fromZero bool
	// replaces lists the inputs that would pin the demand while this one varies.
	replaces []string
}

func sweeps() []sweep {
	return []sweep{
		{input: "dwellings", upTo: 20, replaces: []string{"power-kw", "fuse-a"}},
		{input: "power-kw", upTo: 150, replaces: []string{"dwellings", "other-kw", "fuse-a"}},
		{input: "private-m", upTo: 50, fromZero: true},
	}
}

// A curve shows the totals of a few operators while one input varies.
type curve struct {
	Input   request.Input
	Ignored []model.Phrase // the request's inputs that it leaves out
	Fields  []field        // the input, its end, and another operator
	Steps   []tick         // each value of the input
	X, Y    []tick
	Series  []series
	Drawn   bool // some total is known
}

type series struct {
	answer.Identity
	Style  int
	Points []point // one for each step
	Lines  []line
}

type point struct {
	X, Y   percent
	Total  answer.Money
	Status model.Status // why Total is unknown
	Href   string
}

type line struct{ From, To point }

var (
	tooManyCurves = phrase("at most {} operators can be drawn", "höchstens {} Netzbetreiber lassen sich zeichnen")
	noStep        = phrase("no value up to {} fits the rest of the request", "kein Wert bis {} passt zur übrigen Anfrage")
)

func (p *comparePage) curve(quotes []answer.Quote) (curve, error) {
	s, values := p.operators, p.inputs
	w, err := p.sweep(values)
	if err != nil {
		return curve{}, err
	}
	c := curve{}
	c.Input, _ = request.Lookup(w.input)
	for _, name := range w.replaces {
		if in, _ := request.Lookup(name); values.Has(name) {
			c.Ignored = append(c.Ignored, in.Label)
		}
	}
	chosen, err := p.chosenForCurve(quotes)
	if err != nil {
		return curve{}, err
	}
	var keys []string
	for i, id := range chosen {
		c.Series, keys = append(c.Series, series{Identity: id, Style: i + 1}), append(keys, id.Key)
	}
	c.Fields = p.curveFields(w, s, keys)
	if err := p.trace(&c, w, narrow(s, keys...), without(values, w.replaces...)); err != nil {
		return curve{}, err
	}
	if len(c.Steps) == 0 && p.values.Has(upToParameter) {
		return curve{}, request.Refuse(upToParameter, noStep, strconv.Itoa(w.upTo))
	}
	c.scale(p.Locale)
	return c, nil
}

func (v *visit) sweep(values url.Values) (sweep, error) {
	all := sweeps()
	names := each(all, func(w sweep) string { return w.input })
	usual := names[0]
	if !values.Has(usual) {
		usual = names[1]
	}
	over, errOver := v.choice(overParameter, names...)
	w := all[slices.Index(names, cmp.Or(over, usual))]
	var errUpTo error
	w.upTo, errUpTo = v.whole(upToParameter, 2, 10_000, w.upTo)
	return w, cmp.Or(errOver, errUpTo)
}

// chosenForCurve returns the operators that were asked for, or else a few from
// the cheapest to the dearest. The quotes are in order of rank.
func (v *visit) chosenForCurve(quotes []answer.Quote) ([]answer.Identity, error) {
	var chosen []answer.Identity
	for _, key := range v.values[curveParameter] {
		if at := slices.IndexFunc(quotes, func(q answer.Quote) bool { return q.Key == key }); at >= 0 {
			include(&chosen, quotes[at].Identity)
		}
	}
	if len(chosen) > maxCurves {
		return nil, request.Refuse(curveParameter, tooManyCurves, strconv.Itoa(maxCurves))
	}
	if len(chosen) > 0 || len(quotes) == 0 {
		return chosen, nil
	}
	last := len(quotes) - 1
	for len(quotes) > defaultCurves && last > 0 && !quotes[last].Total.Complete {
		last--
	}
	for i := range defaultCurves {
		include(&chosen, quotes[i*last/(defaultCurves-1)].Identity)
	}
	return chosen, nil
}

func (v *visit) curveFields(w sweep, s answer.Selection, drawn []string) []field {
	over := v.field(overParameter, phrase("Over", "Über"))
	over.Value = w.input
	over = over.choose(each(sweeps(), func(w sweep) choice {
		in, _ := request.Lookup(w.input)
		return choice{in.Name, in.Label}
	})...)
	upTo := v.field(upToParameter, phrase("Up to", "Bis"))
	upTo.Numeric, upTo.Placeholder = true, strconv.Itoa(w.upTo)

	others := []choice{{"", phrase("choose …", "bitte wählen …")}}
	if len(drawn) == maxCurves {
		others[0].Label = tooManyCurves.With(strconv.Itoa(maxCurves))
	}
	for _, e := range s.InForce {
		if len(drawn) < maxCurves && !slices.Contains(drawn, e.Key) {
			others = append(others, choice{e.Key, markedName(e.Identity)})
		}
	}
	return []field{over, upTo, field{Name: curveParameter, Label: phrase("Add an operator", "Netzbetreiber hinzufügen")}.choose(others...)}
}

// markedName is for places that hold only text.
func markedName(id answer.Identity) model.Phrase {
	name := verbatim(id.Name)
	if id.Fictitious {
		name = phrase(name.EN+" (fictitious)", name.DE+" (fiktiv)")
	}
	if id.Corrected {
		name = phrase(name.EN+" (corrected)", name.DE+" (korrigiert)")
	}
	return name
}

// trace prices each step of the sweep.
func (p *comparePage) trace(c *curve, w sweep, s answer.Selection, values url.Values) error {
	step := int(roundStep(decimal.NewFromInt(int64(w.upTo)).Div(decimal.NewFromInt(maxCurveSteps))).IntPart())
	labelled := int(roundStep(decimal.NewFromInt(int64(w.upTo)).Div(decimal.NewFromInt(10))).IntPart())
	for at := 0; at <= w.upTo; at += labelled {
		c.X = append(c.X, tick{percent(100*at) / percent(w.upTo), p.Locale.count(at)})
	}
	for next := 0; next < w.upTo+step; next += step {
		at := min(next, w.upTo)
		values.Set(w.input, strconv.Itoa(at))
		r, err := request.Parse(values)
		if err != nil || at == 0 && !w.fromZero {
			continue // such as fewer metres than are paved
		}
		comparison, err := s.Compare(r)
		if err != nil {
			return err
		}
		here := without(p.values, w.replaces...)
		maps.Copy(here, only(values, w.input))
		x := percent(100*at) / percent(w.upTo)
		c.Steps = append(c.Steps, tick{x, p.Locale.count(at)})
		for _, q := range comparison.Quotes {
			of := &c.Series[slices.IndexFunc(c.Series, func(s series) bool { return s.Key == q.Key })]
			why := q.BKZ.Status
			if q.BKZ.Net.Valid {
				why = q.Connection.Status
			}
			of.Points = append(of.Points, point{X: x, Total: total(q, p.Gross), Status: why, Href: p.quotePage(q.Key, here, answer.Total)})
		}
	}
	return nil
}

// scale places the points, and joins neighbours that are both known.
func (c *curve) scale(l locale) {
	var largest decimal.Decimal
	for _, s := range c.Series {
		for _, p := range s.Points {
			largest, c.Drawn = decimal.Max(largest, p.Total.Decimal), c.Drawn || p.Total.Valid
		}
	}
	y := newAxis(largest, 6, 100, l)
	c.Y = each(y.Ticks, func(t tick) tick { return tick{100 - t.At, t.Label} })
	for i := range c.Series {
		s := &c.Series[i]
		for j := range s.Points {
			p := &s.Points[j]
			p.Y = 100 - y.place(p.Total.Decimal)
			if j > 0 && p.Total.Valid && s.Points[j-1].Total.Valid {
				s.Lines = append(s.Lines, line{s.Points[j-1], *p})
			}
		}
	}
}

// Gaps reports whether a total is unknown at some step.
func (s series) Gaps() bool {
	return slices.ContainsFunc(s.Points, func(p point) bool { return !p.Total.Valid })
}
