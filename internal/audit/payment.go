package audit

import (
	"slices"

	"navatlas/model"
)

const (
	termDays = 14
	// postDays is how long a letter may take. A term that runs from the invoice's
	// date is safe only if it is longer than two weeks by this much.
	postDays = 4
)

var paymentTerm = Check{
	Name:  "payment-term",
	Title: model.Phrase{EN: "Payment term", DE: "Zahlungsfrist"},
	Doc: model.Phrase{
		EN: "An invoice is due no earlier than two weeks after it arrives. A shorter term is a conflict, and so is two weeks from the invoice's date.",
		DE: "Eine Rechnung wird frühestens zwei Wochen nach Zugang fällig. Eine kürzere Frist ist ein Widerspruch, ebenso zwei Wochen ab Rechnungsdatum.",
	},
	Citation: "§ 23 Abs. 1 Satz 1 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		for _, f := range p.periods(model.FactPaymentTerm) {
			p.report(termVerdict(f), join(termWords(f), model.Phrase{
				EN: " The NAV allows no less than two weeks after the invoice arrives.",
				DE: " Die NAV verlangt mindestens zwei Wochen ab Zugang der Rechnung.",
			}), f.Evidence)
		}
		for _, f := range p.facts(model.FactPaymentTerm) {
			if f.Detail == model.DetailStatute {
				p.report(OK, model.Phrase{
					EN: "Invoices are due as § 23 NAV provides.",
					DE: "Rechnungen werden nach § 23 NAV fällig.",
				}, f.Evidence)
			}
		}
	},
}

func termVerdict(f period) Verdict {
	switch {
	case below(f.days, termDays), f.Detail == model.DetailInvoiceDate && !above(f.days, termDays):
		return Conflict
	case f.Detail != model.DetailReceipt && below(f.days, termDays+postDays):
		return Review
	}
	return OK
}

func termWords(f period) model.Phrase {
	switch {
	case f.days.IsZero():
		return model.Phrase{EN: "Payment is due at once.", DE: "Die Zahlung ist sofort fällig."}
	case f.Detail == model.DetailReceipt:
		return say(model.Phrase{
			EN: "Payment is due {} after the invoice arrives.",
			DE: "Die Zahlung ist {} nach Zugang fällig.",
		}, f.words)
	case f.Detail == model.DetailInvoiceDate:
		return say(model.Phrase{
			EN: "Payment is due {} after the invoice's date.",
			DE: "Die Zahlung ist {} nach Rechnungsdatum fällig.",
		}, f.words)
	}
	return say(model.Phrase{
		EN: "The payment term is {}, and is not tied to the invoice's arrival.",
		DE: "Die Zahlungsfrist beträgt {} und knüpft nicht an den Zugang an.",
	}, f.words)
}

var dueOnCompletion = Check{
	Name:  "due-on-completion",
	Title: model.Phrase{EN: "Due on completion", DE: "Fälligkeit bei Fertigstellung"},
	Doc: model.Phrase{
		EN: "Cost that is due when the connection is finished is still subject to the two weeks. Where no clause adds them, that is for review.",
		DE: "Auch bei Fertigstellung fällige Kosten unterliegen der Frist von zwei Wochen. Ergänzt sie keine Klausel, ist das zu prüfen.",
	},
	Citation: "§ 23 Abs. 1 Satz 1 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		granted := slices.ContainsFunc(p.periods(model.FactPaymentTerm), func(f period) bool { return termVerdict(f) == OK }) ||
			slices.ContainsFunc(p.facts(model.FactPaymentTerm), func(f model.Fact) bool { return f.Detail == model.DetailStatute })
		for _, f := range p.facts(model.FactDueOnCompletion) {
			if granted {
				p.report(OK, model.Phrase{
					EN: "The cost is due on completion, and invoices have their two weeks.",
					DE: "Die Kosten werden bei Fertigstellung fällig; für Rechnungen gelten die zwei Wochen.",
				}, f.Evidence)
			} else {
				p.reportLack(model.Phrase{
					EN: "The cost is due on completion, and no clause grants the two weeks after the invoice arrives.",
					DE: "Die Kosten werden bei Fertigstellung fällig; keine Klausel gewährt die zwei Wochen ab Zugang der Rechnung.",
				}, f.Evidence)
			}
		}
	},
}
