package web

import (
	"cmp"
	"maps"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

type feesPage struct {
	*visit
	Gross      bool
	Kinds      []model.Kind
	Rows       []feesRow
	Reasons    []model.Status
	NotInForce []answer.Identity
	Downloads  []link
}

type feesRow struct {
	answer.Identity
	Amounts []amount
}

func feesView(v *visit) (any, error) {
	p := &feesPage{visit: v, Kinds: model.FeeKinds()}
	return p, p.fill()
}

func (p *feesPage) fill() (err error) {
	if p.Gross, err = p.wantsGross(); err != nil {
		return err
	}
	s, err := p.selection()
	if err != nil {
		return err
	}
	values := p.requestValues(s)
	r, err := request.Parse(values)
	if err != nil {
		return err
	}
	list, err := s.Fees(r)
	if err != nil {
		return err
	}
	maps.Copy(values, p.scopeAnd())
	p.NotInForce, p.Downloads = list.NotInForce, p.downloads("fees", values)

	orders := []order[answer.OperatorFees]{byName(func(o answer.OperatorFees) answer.Identity { return o.Identity })}
	for _, kind := range p.Kinds {
		orders = append(orders, byAmount(string(kind), func(o answer.OperatorFees) answer.Money { return p.shown(o.Fees[kind]) }))
	}
	errSort := sortList(p.visit, list.Operators, orders...)
	shown, errPage := paginate(p.visit, list.Operators, 0)
	p.Rows = each(shown, p.row)
	return cmp.Or(errSort, errPage)
}

func (p *feesPage) shown(f answer.Fee) answer.Money {
	if p.Gross {
		return f.Gross
	}
	return f.Net
}

func (p *feesPage) row(o answer.OperatorFees) feesRow {
	return feesRow{o.Identity, each(p.Kinds, func(kind model.Kind) amount {
		f := o.Fees[kind]
		if !f.Net.Valid {
			include(&p.Reasons, f.Status)
		}
		return amount{kind, f.Price, p.shown(f), p.quotePage(o.Key, without(p.values, sortParameter), kind)}
	})}
}
