package answer

import (
	"navatlas/internal/quote"
	"navatlas/internal/request"
	"navatlas/model"
)

// A FeeList holds the fees of each operator.
type FeeList struct {
	Header
	Operators []OperatorFees `json:"operators"`
}

// OperatorFees holds an operator's six fees, under the kinds of model.FeeKinds.
type OperatorFees struct {
	Identity
	Fees map[model.Kind]Fee `json:"fees"`
}

// A Fee is the amount for the standard case, with the other cases beside it.
type Fee struct {
	FeePrice
	Variants []FeeVariant `json:"variants"`
}

// A FeePrice is a Price with its gross amount and its evidence in one list.
type FeePrice struct {
	Price
	Gross    Money      `json:"gross"`
	Evidence []Evidence `json:"evidence"`
}

// A FeeVariant is a fee for another case than the standard one.
type FeeVariant struct {
	Label model.Phrase `json:"label"`
	When  []string     `json:"when"`
	FeePrice
}

func feePrice(p quote.Price, gross Money) FeePrice {
	price := priceOf(p)
	return FeePrice{price, gross, price.Evidence()}
}

func (e Entry) fees(r quote.Request, day model.Date) OperatorFees {
	fees := OperatorFees{e.Identity, map[model.Kind]Fee{}}
	for _, fee := range quote.Fees(e.Version.Tariff, e.request(r, day)) {
		fees.Fees[fee.Kind] = Fee{feePrice(fee.Price, Money(fee.Gross)), each(fee.Variants, func(v quote.FeeVariant) FeeVariant {
			return FeeVariant{v.Label, each(v.When, model.Condition.String), feePrice(v.Price, Money(v.Gross))}
		})}
	}
	return fees
}

// Fees returns the fees of each operator in force. Of the request, only the
// figures and options count.
func (s Selection) Fees(r request.Request) (FeeList, error) {
	if err := s.checkNames(r.Request); err != nil {
		return FeeList{}, err
	}
	return FeeList{s.Header(), eachOnAllCores(s.InForce, func(e Entry) OperatorFees { return e.fees(r.Request, s.AsOf) })}, nil
}
