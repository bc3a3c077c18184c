package web

import (
	"cmp"

	"navatlas/internal/answer"
	"navatlas/model"
)

type feesPage struct {
	priceList
	Kinds []model.Kind
	Rows  []feesRow
}

type feesRow struct {
	answer.Identity
	Amounts []amount
}

func feesView(v *visit) (any, error) {
	p := &feesPage{priceList: priceList{visit: v}, Kinds: model.FeeKinds()}
	return p, p.fill()
}

func (p *feesPage) fill() error {
	if err := p.read("fees"); err != nil {
		return err
	}
	list, err := p.operators.Fees(p.Request)
	if err != nil {
		return err
	}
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
		return p.amount(kind, f.Price, p.shown(f), p.quotePage(o.Key, without(p.values, sortParameter), kind))
	})}
}
