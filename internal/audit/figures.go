package audit

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

var netGross = Check{
	Name:  "net-gross",
	Title: model.Phrase{EN: "Net and gross agree", DE: "Netto und Brutto"},
	Doc: model.Phrase{
		EN: "A gross price that is more than one cent off its net price plus the stated VAT is a defect.",
		DE: "Weicht ein Bruttopreis um mehr als einen Cent vom Nettopreis mit der genannten Umsatzsteuer ab, ist das ein Mangel.",
	},
	run: func(p *pass) {
		for _, f := range p.figures(model.FactNetGross) {
			if f.Other.Valid {
				p.report(Defect, mismatch(f), f.Evidence)
			}
		}
		if slices.ContainsFunc(p.tariff.Charges, func(c model.Charge) bool { return c.Rate != nil && len(c.Rate.Names()) == 0 }) {
			p.report(OK, model.Phrase{
				EN: "No pair of net and gross prices was found to disagree.",
				DE: "Kein Paar aus Netto- und Bruttopreis weicht ab.",
			}, nil)
		}
	},
}

func mismatch(f model.Fact) model.Phrase {
	net, gross := f.Value.Decimal, f.Other.Decimal
	rate, err := decimal.NewFromString(f.Detail)
	if err != nil || !net.IsPositive() {
		return say(model.Phrase{
			EN: "{} net and {} gross fit no VAT rate.",
			DE: "{} netto und {} brutto passen zu keinem Umsatzsteuersatz.",
		}, printed(net), printed(gross))
	}
	implied := gross.Sub(net).Shift(2).Div(net)
	if rounded := implied.Round(0); withVAT(net, rounded).Equal(gross) {
		implied = rounded
	}
	return say(model.Phrase{
		EN: "{} net / {} gross is {} % VAT in a {} % sheet. At the stated rate the gross price would be {}.",
		DE: "{} netto / {} brutto sind {} % Umsatzsteuer in einem Blatt mit {} %. Zum genannten Satz wäre der Bruttopreis {}.",
	}, printed(net), printed(gross), number(implied.Round(2)), number(rate), printed(withVAT(net, rate)))
}

func withVAT(net, percent decimal.Decimal) decimal.Decimal {
	return net.Add(net.Mul(percent).Shift(-2)).Round(2)
}

var arithmetic = Check{
	Name:  "arithmetic",
	Title: model.Phrase{EN: "Tables and examples add up", DE: "Tabellen und Beispiele"},
	Doc: model.Phrase{
		EN: "A table row or worked example that does not follow from the document's own figures is a defect.",
		DE: "Folgt eine Tabellenzeile oder ein Rechenbeispiel nicht aus den Zahlen des Dokuments, ist das ein Mangel.",
	},
	run: func(p *pass) {
		for _, f := range p.figures(model.FactArithmetic) {
			if f.Other.Valid {
				p.report(Defect, say(model.Phrase{
					EN: "The document prints {} where its own figures give {}.",
					DE: "Das Dokument nennt {}, seine eigenen Zahlen ergeben {}.",
				}, printed(f.Value.Decimal), printed(f.Other.Decimal)), f.Evidence)
			}
		}
	},
}

var vatRate = Check{
	Name:  "vat-rate",
	Title: model.Phrase{EN: "VAT rate in force", DE: "Geltender Umsatzsteuersatz"},
	Doc: model.Phrase{
		EN: "A stated VAT rate that was not in force when the document took effect is a defect. One that has changed since is for review.",
		DE: "Galt der genannte Umsatzsteuersatz bei Inkrafttreten des Dokuments nicht, ist das ein Mangel. Hat er sich seither geändert, ist das zu prüfen.",
	},
	Citation: "§ 12 Abs. 1, § 28 Abs. 1 UStG",
	run: func(p *pass) {
		today, known := model.StandardVAT(p.on)
		if !known {
			return
		}
		rates := p.figures(model.FactVATRate)
		for _, f := range rates {
			// A sheet from around a change of rate may rightly give both.
			states := func(law model.LegalFigure) bool {
				return slices.ContainsFunc(rates, func(g model.Fact) bool {
					return documentOf(g.Evidence) == documentOf(f.Evidence) && g.Value.Decimal.Equal(law.Value)
				})
			}
			start := p.validFrom(f)
			switch then, dated := model.StandardVAT(start); {
			case dated && !states(then):
				p.cite(then.Citation, Defect, say(model.Phrase{
					EN: "The document states {} % VAT. When it took effect on {}, the rate was {} %.",
					DE: "Das Dokument nennt {} % Umsatzsteuer. Bei seinem Inkrafttreten am {} galten {} %.",
				}, number(f.Value.Decimal), day(start), number(then.Value)), f.Evidence)
			case !states(today):
				p.cite(today.Citation, Review, say(model.Phrase{
					EN: "The document states {} % VAT. The rate has been {} % since {}, so its gross prices do not hold.",
					DE: "Das Dokument nennt {} % Umsatzsteuer. Es gelten {} % seit dem {}; seine Bruttopreise treffen daher nicht zu.",
				}, number(f.Value.Decimal), number(today.Value), day(today.From)), f.Evidence)
			default:
				p.report(OK, model.Phrase{
					EN: "The stated VAT rate is the one in force.",
					DE: "Der genannte Umsatzsteuersatz ist der geltende.",
				}, f.Evidence)
			}
		}
	},
}
