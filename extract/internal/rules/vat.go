package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// netPrices gives every item its net rate, and reports the pairs that do not fit.
func (b *builder) netPrices() {
	rates := b.statedRates()
	if len(rates) > 0 {
		b.VATPercent = decimal.NewNullDecimal(rates[0])
	} else if law, ok := model.StandardVAT(b.ValidFrom); ok {
		rates = append(rates, law.Value)
	} else {
		rates = append(rates, decimal.NewFromInt(19))
	}
	basis := b.defaultBasis()
	for _, it := range b.items {
		it.vatFree = b.isVATFree(it)
		if it.use != "" {
			b.checkPair(it, rates)
			continue
		}
		net := it.Net
		switch own := slices.Concat(it.near(), it.Notes).which(vocab.Net, vocab.Gross); {
		case it.Hours.Valid:
			it.rate = model.Apply(model.OpMul, model.Number(it.Hours.Decimal), model.Name(model.ParamFitterHour))
			continue
		case it.Net.Valid:
		case it.vatFree:
			net = either(it.Plain, it.Gross)
		case it.Gross.Valid || own == vocab.Gross || own == "" && basis == vocab.Gross:
			percent := rates[0]
			if _, stated := it.own().figures(model.Percent); len(stated) > 0 {
				percent = stated[0].Value
			}
			gross := either(it.Gross, it.Plain).Decimal
			net = decimal.NewNullDecimal(gross.Shift(2).DivRound(percent.Add(hundred), 2))
			it.Gross, it.Plain = decimal.NewNullDecimal(gross), decimal.NullDecimal{}
		default:
			net = it.Plain
			if own == "" && basis == "" && (it.kind == model.BKZ || it.kind == model.Connection) {
				b.fact(model.Fact{Kind: model.FactVATBasisUnstated}, it.Evidence)
			}
		}
		if b.checkPair(it, rates) && !it.Damaged {
			it.rate = model.Number(net.Decimal)
		}
	}
}

var hundred = decimal.NewFromInt(100)

func either(a, b decimal.NullDecimal) decimal.NullDecimal {
	if a.Valid {
		return a
	}
	return b
}

// fact adds a fact unless the document already has one that says the same.
func (b *builder) fact(f model.Fact, evidence model.Evidence) {
	if !slices.ContainsFunc(b.Facts, func(o model.Fact) bool {
		return o.Kind == f.Kind && o.Value.Decimal.Equal(f.Value.Decimal) && o.Other.Decimal.Equal(f.Other.Decimal)
	}) {
		f.Evidence = []model.Evidence{evidence}
		b.Facts = append(b.Facts, f)
	}
}

// statedRates returns the standard VAT rates that the document names, in its order.
func (b *builder) statedRates() []decimal.Decimal {
	var rates []decimal.Decimal
	for _, s := range b.statements {
		if !s.Has(vocab.VAT, vocab.Gross, vocab.Net, vocab.VATFree) {
			continue
		}
		for _, f := range s.In(model.Percent) {
			if whole := f.Value.IntPart(); whole < 14 || whole > 21 || slices.ContainsFunc(rates, f.Value.Equal) {
				continue
			}
			// "Ab dem 01.01.2021 wieder 19 %" is no claim about the day on which the sheet starts.
			if rates = append(rates, f.Value); len(rates) == 1 {
				b.fact(model.Fact{Kind: model.FactVATRate, Value: decimal.NewNullDecimal(f.Value), Unit: model.Percent}, s.Evidence)
			}
		}
	}
	return rates
}

// defaultBasis says how the document means a figure that is marked neither net nor gross.
func (b *builder) defaultBasis() vocab.Tag {
	pairs := filter(b.items, func(it *item) bool { return it.Net.Valid && it.Gross.Valid && !it.Net.Decimal.IsZero() })
	if len(pairs) > 0 && 2*len(pairs) >= len(b.items) {
		return vocab.Net // where gross prices are printed beside net ones, a lone figure has no VAT in it
	}
	var basis vocab.Tag
	for _, s := range b.statements {
		general := s.Has(vocab.AllPrices) || !s.Priced && s.Table == 0 && len(feesIn(s.Text)) == 0 && len(s.Marks()) == 0
		switch {
		case !general || s.Has(vocab.VATFree) && !s.Has(vocab.AllPrices):
		case s.Has(vocab.Net) && !s.Has(vocab.Gross), s.Has(vocab.VAT) && s.Has(vocab.VATAdded):
			return vocab.Net
		case s.Has(vocab.Gross) && !s.Has(vocab.Net), s.Has(vocab.VAT) && s.Has(vocab.Included):
			basis = vocab.Gross
		}
	}
	if basis == "" && len(pairs) > 0 {
		return vocab.Net
	}
	return basis
}

func (b *builder) isVATFree(it *item) bool {
	if it.Net.Valid && it.Gross.Valid {
		return it.Net.Decimal.Equal(it.Gross.Decimal) && !it.Net.Decimal.IsZero()
	}
	if it.kind == model.BKZ || it.kind == model.Connection || it.kind == model.Change {
		return false // "ohne MwSt." only means net here
	}
	if it.Untaxed || slices.Concat(layers{it.Label, it.Cell}, it.Notes).has(vocab.VATFree) {
		return true
	}
	if it.kind == model.Commissioning || it.kind == model.TemporaryConnection {
		return false
	}
	for _, s := range b.statements {
		if !s.Has(vocab.VATFree) || s.Priced && s.Row != it.Row || s.Table > 0 && !s.Heading {
			continue
		}
		named := exemptFees(s.Text)
		pointsBack := len(named) == 0 && it.Table == 0 && it.kind != model.Reconnection && s.Row >= it.Row && s.Row <= it.Row+2 && len(s.Marks()) == 0
		if slices.Contains(named, it.kind) || pointsBack || citesNumber(s.Text, it.Number) {
			return true
		}
	}
	return false
}

// exemptFees returns the fees that a sentence on VAT names, leaving out any to which it adds VAT.
func exemptFees(t text.Text) []model.Kind {
	var kinds []model.Kind
	for start, i := t.From, t.From; i <= t.To; i++ {
		if i < t.To && !t.Is(i, ";") {
			continue
		}
		if clause := t.Slice(start, i); clause.Has(vocab.VATFree) {
			if kinds = append(kinds, feesIn(clause)...); clause.Has(vocab.Arrears) {
				kinds = append(kinds, model.Dunning, model.Collection)
			}
		}
		start = i
	}
	return kinds
}

// citesNumber reports whether a text names a position, alone or in "8.1 bis 8.3".
func citesNumber(t text.Text, number string) bool {
	for i := t.From; i < t.To && number != ""; i++ {
		from, to := t.Token(i).Text, t.Token(i+2).Text
		inRange := t.Is(i+1, "bis", "-", "–") && len(from) == len(number) && len(to) == len(number) && from <= number && number <= to
		if (from == number || inRange) && (t.Slice(t.From, i).Has(vocab.Reference) || t.Is(i-1, "zu", "wie", "nach") && len(number) > 2) {
			return true
		}
	}
	return false
}

// checkPair reports a net and gross that do not agree, and returns whether the
// net can be trusted all the same.
func (b *builder) checkPair(it *item, rates []decimal.Decimal) bool {
	net, gross := it.Net.Decimal, it.Gross.Decimal
	fits := func(percent decimal.Decimal) bool { return scan.Fits(net, gross, percent) }
	switch {
	case !it.Net.Valid || !it.Gross.Valid || it.Damaged || net.Equal(gross) || slices.ContainsFunc(rates, fits):
		return true
	case it.use != "" && it.VATPercent.Valid && (it.reason == "another utility" || !b.VATPercent.Valid):
		return true // gas, water and heat have had rates of their own
	case it.VATPercent.Valid && !b.VATPercent.Valid && !b.agreesMostly(rates[0]):
		return true // no rate is stated, and the sheet as a whole uses another
	case b.ocr && !it.VATPercent.Valid && misreadExplains(net, gross, rates[0]):
		return false
	}
	b.fact(model.Fact{Kind: model.FactNetGross, Value: it.Net, Other: it.Gross, Unit: model.Euro, Detail: rates[0].String()}, it.Evidence)
	return !b.ocr || it.VATPercent.Valid || gross.GreaterThan(net) && gross.LessThan(net.Add(net.Div(decimal.NewFromInt(3))))
}

func (b *builder) agreesMostly(percent decimal.Decimal) bool {
	taxed := filter(b.items, func(it *item) bool { return it.VATPercent.Decimal.IsPositive() })
	return 2*len(filter(taxed, func(it *item) bool { return it.VATPercent.Decimal.Equal(percent) })) > len(taxed)
}

// misreadExplains reports whether one misread, lost or added digit in either
// figure would make the pair fit. Nobody can then tell which of the two is right.
func misreadExplains(net, gross, percent decimal.Decimal) bool {
	factor := percent.Add(hundred).Shift(-2)
	return oneSlip(gross.StringFixed(2), net.Mul(factor).StringFixed(2)) || oneSlip(net.StringFixed(2), gross.DivRound(factor, 2).StringFixed(2))
}

func oneSlip(a, b string) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1
}
