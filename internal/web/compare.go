package web

import (
	"cmp"
	"slices"
	"strings"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

// focusParameter holds the key of an operator, whose page of the list is then shown.
const focusParameter = "focus"

type comparePage struct {
	priceList
	Rows       []quoteRow
	Axis       axis
	Complete   int            // the number of complete totals, on all pages
	Spread     answer.Measure // of the net totals
	SpreadNote []model.Phrase
	Curve      curve
	notes      []model.Phrase
}

type quoteRow struct {
	answer.Quote
	Parts        []amount // BKZ and connection
	Sum          answer.Money
	SumHref      string
	Bar          bar
	Footnotes    []int
	NoCivilWorks bool
	Lacking      []field // what would make the total known
}

func compareView(v *visit) (any, error) {
	v.spellOutScenario()
	p := &comparePage{priceList: priceList{visit: v}}
	return p, p.fill()
}

// total returns a quote's total, net or gross.
func total(q answer.Quote, gross bool) answer.Money {
	if gross {
		return q.Total.Gross
	}
	return q.Total.Net
}

func (p *comparePage) fill() error {
	if err := p.read("compare"); err != nil {
		return err
	}
	comparison, err := p.operators.Compare(p.Request)
	if err != nil {
		return err
	}
	if p.Curve, err = p.curve(comparison.Quotes); err != nil {
		return err
	}
	return cmp.Or(p.summarise(comparison.Quotes), p.list(comparison.Quotes))
}

func (p *comparePage) summarise(quotes []answer.Quote) error {
	for _, q := range quotes {
		if q.Total.Complete {
			p.Complete++
		}
	}
	stats, err := p.operators.Stats(p.Request)
	for _, m := range stats.Measures {
		if m.Kind == answer.Total {
			p.Spread, p.SpreadNote = m, stats.Notes
		}
	}
	return err
}

func (p *comparePage) list(quotes []answer.Quote) error {
	err := sortList(p.visit, quotes,
		byAmount("total", func(q answer.Quote) answer.Money { return total(q, p.Gross) }),
		byAmount("bkz", func(q answer.Quote) answer.Money { return q.BKZ.Net }),
		byAmount("connection", func(q answer.Quote) answer.Money { return q.Connection.Net }),
		byName(func(q answer.Quote) answer.Identity { return q.Identity }))
	if err != nil {
		return err
	}
	focus := p.Value(focusParameter)
	quotes, err = paginate(p.visit, quotes, slices.IndexFunc(quotes, func(q answer.Quote) bool { return q.Key == focus }))
	p.Axis = barAxis(quotes, p.Gross, p.Locale)
	entries := byKey(p.operators)
	p.Rows = each(quotes, func(q answer.Quote) quoteRow { return p.row(q, entries[q.Key].Version.Tariff) })
	return err
}

func (p *comparePage) row(q answer.Quote, t *model.Tariff) quoteRow {
	row := quoteRow{
		Quote: q, Sum: total(q, p.Gross), SumHref: p.quotePage(q.Key, p.values, answer.Total),
		Bar: barOf(q, p.Gross, p.Axis), Lacking: p.lacking(q.Key, t, slices.Concat(q.BKZ.Missing, q.Connection.Missing)),
		Parts: []amount{
			p.amount(model.BKZ, q.BKZ, q.BKZ.Net, p.quotePage(q.Key, p.values, model.BKZ)),
			p.amount(model.Connection, q.Connection, q.Connection.Net, p.quotePage(q.Key, p.values, model.Connection)),
		},
		NoCivilWorks: q.Connection.Net.Valid && slices.ContainsFunc(t.Exclusions, func(x model.Exclusion) bool { return x.Work == model.CivilWorks }),
	}
	for _, note := range remarks(q) {
		row.Footnotes = append(row.Footnotes, include(&p.notes, note)+1)
	}
	slices.Sort(row.Footnotes)
	return row
}

type footnote struct {
	Number int
	Text   model.Phrase
}

// Footnotes returns what the rows' numbers refer to.
func (p *comparePage) Footnotes() []footnote {
	var footnotes []footnote
	for i, note := range p.notes {
		footnotes = append(footnotes, footnote{i + 1, note})
	}
	return footnotes
}

// include returns the place of an item in the list, and first adds it if it is new.
func include[T comparable](list *[]T, item T) int {
	if !slices.Contains(*list, item) {
		*list = append(*list, item)
	}
	return slices.Index(*list, item)
}

// remarks returns a quote's notes and assumptions. Only the latter hold computed figures.
func remarks(q answer.Quote) []model.Phrase {
	return slices.Concat(q.Notes, each(q.Assumptions, func(a model.Phrase) model.Phrase { return phrase(a.EN, german.formula(a.DE)) }))
}

// lacking returns a field for each figure, option or input that a price lacks.
func (v *visit) lacking(key string, t *model.Tariff, missing []string) []field {
	var fields []field
	for i, name := range missing {
		flag, isFlag := strings.CutPrefix(name, "--")
		option, isOption := strings.CutPrefix(flag, request.Option+" ")
		switch in, isInput := request.Lookup(flag); {
		case slices.Index(missing, name) < i:
		case !isFlag:
			fields = append(fields, v.assignmentField(request.Set, key, name))
		case isOption:
			if at := slices.IndexFunc(t.Options, func(o model.Option) bool { return o.Name == option }); at >= 0 {
				fields = append(fields, v.optionField(key, t.Options[at]))
			}
		case isInput:
			fields = append(fields, v.inputFields(in)...)
		}
	}
	return fields
}

// MainFields returns the fields that most requests need.
func (p *comparePage) MainFields() []field {
	return p.fieldsOf(request.Inputs(request.ConnectionGroup), func(in request.Input) bool { return !in.Rare })
}

// RareFields returns the fields that are folded away.
func (p *comparePage) RareFields() []field {
	fields := p.fieldsOf(request.Inputs(request.ConnectionGroup), func(in request.Input) bool { return in.Rare })
	for _, in := range request.Inputs(request.TariffGroup) {
		fields = append(fields, field{Name: in.Name, Label: in.Label, Help: in.Help, Placeholder: p.Locale.say(phrase("NAME=VALUE", "NAME=WERT"))})
	}
	return fields
}

// Unfolded reports whether a rare field is in use, which must then not be hidden.
func (p *comparePage) Unfolded() bool {
	return slices.ContainsFunc(p.RareFields(), func(f field) bool { return f.Value != "" || f.Invalid })
}

// Describe returns the request in words, an input at a time.
func (v *visit) Describe(r request.Request) []string {
	words := map[string]model.Phrase{
		model.Yes: phrase("yes", "ja"), model.No: phrase("no", "nein"),
		model.Cable: phrase("cable", "Kabel"), model.Overhead: phrase("overhead line", "Freileitung"),
	}
	l := v.Locale
	return each(r.Inputs, func(given request.Value) string {
		in, _ := request.Lookup(given.Name)
		switch target := targetOf(given.Value); {
		case in.Group == request.TariffGroup:
			return l.say(v.describeTarget(target)) + ": " + l.formula(given.Value[len(target)+1:])
		case in.Kind == request.Date:
			given.Value = l.date(model.Date(given.Value))
		case in.Kind != request.Number:
			given.Value = l.say(cmp.Or(words[given.Value], verbatim(given.Value)))
		case in.Unit != model.Dwelling:
			given.Value = l.digits(given.Value) + "\u00a0" + string(in.Unit)
		}
		return l.say(in.Label) + ": " + given.Value
	})
}

func whyUnknown(status model.Status) model.Phrase {
	switch status {
	case model.FormulaOnly:
		return phrase("The rule is known, but a figure in it is published elsewhere or not at all.",
			"Die Regel ist bekannt, doch ein Wert darin ist anderswo oder gar nicht veröffentlicht.")
	case model.OnRequest:
		return phrase("The operator names a price for this case only on request.", "Der Netzbetreiber nennt den Preis für diesen Fall nur auf Anfrage.")
	case model.AtCost:
		return phrase("The operator bills this case by its actual cost.", "Der Netzbetreiber rechnet diesen Fall nach tatsächlichem Aufwand ab.")
	case model.NeedsInput:
		return phrase("The request lacks something that this tariff needs.", "Der Anfrage fehlt eine Angabe, die dieser Tarif braucht.")
	case model.Unreadable:
		return phrase("The documents give a price, but it could not be read with confidence. It is on the review list.",
			"Die Dokumente nennen einen Preis, der aber nicht sicher lesbar war. Er steht auf der Prüfliste.")
	default:
		return phrase("The documents in the catalogue give no price for this case.", "Die Dokumente im Katalog nennen für diesen Fall keinen Preis.")
	}
}
