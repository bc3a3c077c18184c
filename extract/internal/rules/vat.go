package rules

import (
	"cmp"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// vatTerms are what a document says and shows of VAT as a whole.
type vatTerms struct {
	rates  []decimal.Decimal // in per cent: those that it states, or else the one in force
	stated bool
	// usual reports whether most of its pairs fit the first rate.
	usual bool
	// basis is how it means a figure that is marked neither way: vocab.Net, vocab.Gross or "".
	basis      vocab.Tag
	exemptions exemptions
}

// usualVAT, in per cent, stands in for a document that gives neither a rate nor a date.
var usualVAT = decimal.NewFromInt(19)

// netPrices gives every open item its net rate, and reports the pairs that do not fit.
func (b *builder) netPrices() vatTerms {
	vat := b.readVATTerms()
	for _, it := range b.items {
		if !it.isOpen() {
			b.checkPair(it, vat)
			continue
		}
		it.vatFree = vat.exemptions.cover(it)
		if it.Hours.Valid {
			it.rate = times(model.Number(it.Hours.Decimal), model.Name(model.ParamFitterHour))
			continue
		}
		if net := b.netOf(it, vat); b.checkPair(it, vat) && !it.Damaged {
			it.rate = model.Number(net)
		}
	}
	return vat
}

func (b *builder) readVATTerms() vatTerms {
	vat := vatTerms{rates: b.statedRates(), basis: b.defaultBasis(), exemptions: readExemptions(b.statements)}
	if vat.stated = len(vat.rates) > 0; vat.stated {
		b.VATPercent = known(vat.rates[0])
	} else if law, ok := model.StandardVAT(b.ValidFrom); ok {
		vat.rates = []decimal.Decimal{law.Value}
	} else {
		vat.rates = []decimal.Decimal{usualVAT}
	}
	taxed := filter(b.items, func(it *item) bool { return it.VATPercent.Decimal.IsPositive() })
	fitting := filter(taxed, func(it *item) bool { return it.VATPercent.Decimal.Equal(vat.rates[0]) })
	vat.usual = 2*len(fitting) > len(taxed)
	return vat
}

// netOf returns an item's net amount, taking the VAT out of a figure that is gross.
func (b *builder) netOf(it *item, vat vatTerms) decimal.Decimal {
	if it.Net.Valid {
		return it.Net.Decimal
	}
	if it.vatFree {
		return either(it.Plain, it.Gross).Decimal
	}
	basis := cmp.Or(with(it.near, it.Notes...).which(vocab.Net, vocab.Gross), vat.basis)
	if it.Gross.Valid || basis == vocab.Gross {
		it.Gross, it.Plain = either(it.Gross, it.Plain), decimal.NullDecimal{}
		return it.Gross.Decimal.Shift(2).DivRound(it.vatRate(vat).Add(hundred), 2)
	}
	if basis == "" && (it.kind == model.BKZ || it.kind == model.Connection) {
		b.fact(model.Fact{Kind: model.FactVATBasisUnstated}, it.Evidence)
	}
	return it.Plain.Decimal
}

// vatRate returns the rate in a gross figure: the one in its own words, or else the document's.
func (it *item) vatRate(vat vatTerms) decimal.Decimal {
	if beside := it.Cell.In(model.Percent); len(beside) > 0 {
		return beside[0].Value
	}
	for _, t := range it.key() {
		// A label also states shares and discounts: "BKZ (50 % der Kosten)".
		isVAT := func(f text.Figure) bool {
			return t.HasAt(f.To, vocab.VAT) || (f.Value.IsZero() || isStandardRate(f)) && !t.Has(vocab.Credit)
		}
		if f, found := find(t.In(model.Percent), isVAT); found {
			return f.Value
		}
	}
	return vat.rates[0]
}

// isStandardRate reports whether a percentage could be the standard rate of VAT, past or future.
func isStandardRate(f text.Figure) bool {
	const least, most = 14, 21
	return f.Value.IsInteger() && least <= f.Value.IntPart() && f.Value.IntPart() <= most
}

// statedRates returns the standard VAT rates that the document names, in its order.
func (b *builder) statedRates() []decimal.Decimal {
	var rates []decimal.Decimal
	for _, s := range b.statements {
		if !s.Has(vocab.VAT, vocab.Gross, vocab.Net, vocab.VATFree) {
			continue
		}
		for _, f := range s.In(model.Percent) {
			if !isStandardRate(f) || some(rates, f.Value.Equal) {
				continue
			}
			// A later "ab dem 01.01.2021 wieder 19 %" is no claim about the day on which the sheet starts.
			if len(rates) == 0 {
				b.fact(model.Fact{Kind: model.FactVATRate, Value: known(f.Value), Unit: model.Percent}, s.Evidence)
			}
			rates = append(rates, f.Value)
		}
	}
	return rates
}

// defaultBasis says how the document means a figure that is marked neither net nor gross.
func (b *builder) defaultBasis() vocab.Tag {
	pairs := len(filter(b.items, func(it *item) bool { return it.isPair() && !it.Net.Decimal.IsZero() }))
	if pairs > 0 && 2*pairs >= len(b.items) {
		return vocab.Net // where gross prices are printed beside net ones, a lone figure has no VAT in it
	}
	says := func(basis vocab.Tag) bool {
		return some(b.statements, func(s *statement) bool { return s.generalBasis() == basis })
	}
	switch {
	case says(vocab.Net):
		return vocab.Net
	case says(vocab.Gross):
		return vocab.Gross
	case pairs > 0:
		return vocab.Net
	}
	return ""
}

// generalBasis reads "Alle Preise zuzüglich Umsatzsteuer". It returns "" for a remark on single prices.
func (s *statement) generalBasis() vocab.Tag {
	if !s.Has(vocab.Net, vocab.Gross, vocab.VAT) {
		return ""
	}
	isParticular := s.Priced || s.inTable() || namesFee(s.Text) || s.Has(vocab.VATFree) || len(s.Marks()) > 0
	switch {
	case isParticular && !s.Has(vocab.AllPrices):
		return ""
	case s.Has(vocab.Net) && !s.Has(vocab.Gross), hasAll(s.Text, vocab.VAT, vocab.VATAdded):
		return vocab.Net
	case s.Has(vocab.Gross) && !s.Has(vocab.Net), hasAll(s.Text, vocab.VAT, vocab.Included):
		return vocab.Gross
	}
	return ""
}

func (it *item) isPair() bool { return it.Net.Valid && it.Gross.Valid }

// checkPair reports a net and gross that do not agree, and returns whether the
// net can be trusted all the same.
func (b *builder) checkPair(it *item, vat vatTerms) bool {
	net, gross := it.Net.Decimal, it.Gross.Decimal
	fits := func(percent decimal.Decimal) bool { return scan.Fits(net, gross, percent) }
	fitsOtherRate := it.VATPercent.Valid
	switch {
	case !it.isPair() || it.Damaged || net.Equal(gross) || some(vat.rates, fits):
		return true
	case fitsOtherRate && it.reason == otherUtility:
		return true // gas, water and heat have had rates of their own
	case fitsOtherRate && !vat.stated && (!it.isOpen() || !vat.usual):
		return true // nothing says that the rate in force is the one that was meant
	case !fitsOtherRate && b.ocr && (misreadExplains(net, gross, vat.rates[0]) || it.Cell.HasFigure(text.Bare)): // "42 1 84 €"
		return false
	}
	mismatch := model.Fact{Kind: model.FactNetGross, Value: it.Net, Other: it.Gross, Unit: model.Euro, Detail: vat.rates[0].String()}
	b.fact(mismatch, it.Evidence)
	return !b.ocr || fitsOtherRate || couldBeGross(net, gross)
}

// couldBeGross reports whether gross lies above net by less than a third.
func couldBeGross(net, gross decimal.Decimal) bool {
	return gross.GreaterThan(net) && gross.LessThan(net.Add(net.Div(decimal.NewFromInt(3))))
}

// misreadExplains reports whether one misread, lost or added digit in either
// figure would make the pair fit. Nobody can then tell which of the two is right.
func misreadExplains(net, gross, percent decimal.Decimal) bool {
	factor := percent.Add(hundred).Shift(-2)
	return oneSlip(gross, net.Mul(factor)) || oneSlip(net, gross.DivRound(factor, 2))
}

func oneSlip(printed, computed decimal.Decimal) bool {
	a, b := printed.StringFixed(2), computed.StringFixed(2)
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1
}
