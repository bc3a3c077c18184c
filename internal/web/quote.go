package web

import (
	"cmp"
	"maps"
	"slices"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

// A quotePage shows the arithmetic behind one operator's amounts.
type quotePage struct {
	*visit
	Operator answer.Identity
	Request  request.Request
	Quote    answer.Quote
	Parts    []amount
	Fees     []fee
	Remarks  []model.Phrase
	Fields   []field // the figures and options that this tariff takes
	Back     string
}

type fee struct {
	Kind model.Kind
	answer.Fee
}

func quoteView(v *visit) (any, error) {
	v.spellOutScenario()
	one, err := v.operator()
	if err != nil {
		return nil, err
	}
	if len(one.InForce) == 0 {
		return nil, v.notYetInForce(one.NotInForce[0].Identity)
	}
	e := one.InForce[0]
	back := maps.Clone(v.values)
	back.Set(focusParameter, e.Key)
	p := &quotePage{visit: v, Operator: e.Identity, Back: address("/", back) + "#row-" + e.Key}
	for _, name := range one.Show().Operators[0].Parameters {
		p.Fields = append(p.Fields, v.assignmentField(request.Set, e.Key, name))
	}
	for _, option := range e.Version.Tariff.Options {
		p.Fields = append(p.Fields, v.optionField(e.Key, option))
	}
	return p, p.fill(e)
}

var notYet = phrase("{} has no documents in force on {}; its first apply from {}", "für {} gilt am {} noch kein Dokument; das erste gilt ab {}")

func (v *visit) notYetInForce(id answer.Identity) error {
	return request.Refuse(request.AsOf, notYet, id.Name, v.Locale.date(v.AsOf), v.Locale.date(model.Date(id.ValidFrom)))
}

func (p *quotePage) fill(e answer.Entry) error {
	all, err := p.unfiltered(p.state.operators)
	if err != nil {
		return err
	}
	s := narrow(all, e.Key)
	if p.Request, err = request.Parse(p.requestValues(s)); err != nil {
		return err
	}
	comparison, errQuote := s.Compare(p.Request)
	fees, errFees := s.Fees(p.Request)
	if err := cmp.Or(errQuote, errFees); err != nil {
		return err
	}
	q := comparison.Quotes[0]
	p.Quote, p.Remarks = q, remarks(q)
	p.Parts = []amount{{Kind: model.BKZ, Price: q.BKZ}, {Kind: model.Connection, Price: q.Connection}}
	p.Fees = each(model.FeeKinds(), func(kind model.Kind) fee { return fee{kind, fees.Operators[0].Fees[kind]} })
	for _, f := range p.lacking(e.Key, e.Version.Tariff, slices.Concat(q.BKZ.Missing, q.Connection.Missing)) {
		if !slices.ContainsFunc(p.Fields, func(other field) bool { return other.Name == f.Name }) {
			p.Fields = append(p.Fields, f)
		}
	}
	return nil
}
