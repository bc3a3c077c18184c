package web

import (
	"maps"
	"net/url"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

const basisParameter = "basis" // net or gross

// A priceList is what the pages share that list each operator's amounts.
type priceList struct {
	*visit
	Gross      bool
	Request    request.Request
	Reasons    []model.Status // why amounts on this page are unknown
	NotInForce []answer.Identity
	Downloads  []link

	operators answer.Selection
	inputs    url.Values // of Request
}

// read reads the operators and the request. The endpoint gives the same result as a file.
func (l *priceList) read(endpoint string) error {
	basis, err := l.choice(basisParameter, "net", "gross")
	if err != nil {
		return err
	}
	if l.operators, err = l.selection(); err != nil {
		return err
	}
	l.Gross, l.NotInForce, l.inputs = basis == "gross", l.operators.Header().NotInForce, l.requestValues(l.operators)
	download := l.scopeAnd()
	maps.Copy(download, l.inputs)
	l.Downloads = l.downloads(endpoint, download)
	l.Request, err = request.Parse(l.inputs)
	return err
}

// An amount is a price in a table, with the address of its arithmetic.
type amount struct {
	Kind model.Kind
	answer.Price
	Shown answer.Money // net or gross
	Href  string
}

// amount also notes the reason for a price that is unknown.
func (l *priceList) amount(kind model.Kind, price answer.Price, shown answer.Money, href string) amount {
	if !price.Net.Valid {
		include(&l.Reasons, price.Status)
	}
	return amount{kind, price, shown, href}
}
