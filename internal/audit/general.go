package audit

import (
	"strings"

	"navatlas/model"
)

var changeDate = Check{
	Name:  "change-date",
	Title: model.Phrase{EN: "Changes at the start of a month", DE: "Änderungen zum Monatsbeginn"},
	Doc: model.Phrase{
		EN: "Changes to conditions and prices take effect only at the start of a month, after public notice. A clause that says otherwise is a conflict; a document that starts on another day is for review.",
		DE: "Änderungen der Bedingungen und Preise werden erst nach öffentlicher Bekanntgabe zum Monatsbeginn wirksam. Eine abweichende Klausel ist ein Widerspruch; ein Dokument mit anderem Beginn ist zu prüfen.",
	},
	Citation: "§ 4 Abs. 3 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		p.judge(model.FactChangesAtMonthStart, model.Phrase{
			EN: "Changes take effect at the start of a month.",
			DE: "Änderungen werden zum Monatsbeginn wirksam.",
		}, Conflict, model.Phrase{
			EN: "Changes take effect without waiting for the start of a month. The NAV allows them only then, after public notice.",
			DE: "Änderungen werden unabhängig vom Monatsbeginn wirksam. Die NAV lässt sie erst dann und nach öffentlicher Bekanntgabe wirksam werden.",
		})
		for _, s := range p.tariff.Sources {
			evidence := []model.Evidence{{Document: s.Name, SHA256: s.SHA256}}
			switch {
			case s.ValidFrom < model.NAVInForce:
			case s.ValidFrom == model.NAVInForce:
				p.report(OK, model.Phrase{
					EN: "The document starts on the NAV's own first day.",
					DE: "Das Dokument gilt ab dem ersten Tag der NAV.",
				}, evidence)
			case strings.HasSuffix(string(s.ValidFrom), "-01"):
				p.report(OK, model.Phrase{
					EN: "The document starts on the first of a month.",
					DE: "Das Dokument gilt ab einem Monatsersten.",
				}, evidence)
			default:
				p.report(Review, say(model.Phrase{
					EN: "The document is dated or takes effect on {}. A change can take effect only at the start of a month.",
					DE: "Das Dokument datiert vom oder gilt ab {}. Eine Änderung kann nur zum Monatsbeginn wirksam werden.",
				}, day(s.ValidFrom)), evidence)
			}
		}
	},
}

var chargerConsent = Check{
	Name:  "charger-consent",
	Title: model.Phrase{EN: "Consent for vehicle chargers", DE: "Zustimmung zu Ladeeinrichtungen"},
	Doc: model.Phrase{
		EN: "Chargers need consent only above 12 kVA in total, and the operator must answer within two months. A lower limit or a longer period is a conflict.",
		DE: "Ladeeinrichtungen bedürfen erst über 12 kVA in Summe der Zustimmung; der Netzbetreiber muss sich binnen zwei Monaten äußern. Eine niedrigere Grenze oder längere Frist ist ein Widerspruch.",
	},
	Citation: "§ 19 Abs. 2 Satz 3 NAV",
	From:     "2021-04-28", // the earliest text in which the rule was verified
	run: func(p *pass) {
		for _, f := range p.figures(model.FactChargerConsent) {
			limit := f.Value.Decimal
			message := say(model.Phrase{
				EN: "Chargers need consent above {} {}. The NAV requires it only above 12 kVA.",
				DE: "Ladeeinrichtungen bedürfen über {} {} der Zustimmung. Die NAV verlangt sie erst über 12 kVA.",
			}, number(limit), powerUnit(f))
			verdict := conflictIf(below(limit, 12))
			switch {
			case limit.IsZero():
				message = model.Phrase{
					EN: "Every charger needs consent. The NAV requires it only above 12 kVA.",
					DE: "Jede Ladeeinrichtung bedarf der Zustimmung. Die NAV verlangt sie erst über 12 kVA.",
				}
			case verdict == Conflict && f.Unit == model.KW && !below(limit, 11):
				verdict = Review // 11 kW is the usual shorthand for the largest charger within 12 kVA
			}
			p.report(verdict, message, f.Evidence)
		}
		for _, f := range p.periods(model.FactChargerReply) {
			p.report(conflictIf(above(f.days, 61)), say(model.Phrase{
				EN: "The operator has {} to answer about a charger. The NAV allows two months.",
				DE: "Der Netzbetreiber hat {} Zeit, sich zu einer Ladeeinrichtung zu äußern. Die NAV erlaubt zwei Monate.",
			}, f.words), f.Evidence)
		}
	},
}

var liabilityCap = Check{
	Name:  "liability-cap",
	Title: model.Phrase{EN: "Limits of liability", DE: "Haftungsgrenzen"},
	Doc: model.Phrase{
		EN: "Liability for outages is limited to 5,000 € a user and, for damage to property, at least 2.5 million € an event; losses under 30 € are not paid. A lower cap or a higher floor is a conflict.",
		DE: "Die Haftung bei Störungen ist auf 5.000 € je Nutzer und bei Sachschäden auf mindestens 2,5 Mio. € je Ereignis begrenzt; Schäden unter 30 € entfallen. Eine niedrigere Höchst- oder höhere Bagatellgrenze ist ein Widerspruch.",
	},
	Citation: "§ 18 Abs. 2, 4 und 6 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		for _, f := range p.figures(model.FactLiabilityCap) {
			limit := f.Value.Decimal
			if f.Detail == model.DetailPerEvent {
				p.cite("§ 18 Abs. 2 NAV", conflictIf(below(limit, 2_500_000)), say(model.Phrase{
					EN: "Liability is limited to {} € an event. The NAV's lowest limit for damage to property is 2.5 million €.",
					DE: "Die Haftung ist auf {} € je Ereignis begrenzt. Die niedrigste Grenze der NAV für Sachschäden ist 2,5 Mio. €.",
				}, number(limit)), f.Evidence)
			} else {
				p.cite("§ 18 Abs. 2 und 4 NAV", conflictIf(below(limit, 5000)), say(model.Phrase{
					EN: "Liability is limited to {} € a user. The NAV's limit is 5000 €.",
					DE: "Die Haftung ist auf {} € je Nutzer begrenzt. Die Grenze der NAV ist 5000 €.",
				}, number(limit)), f.Evidence)
			}
		}
		for _, f := range p.figures(model.FactLiabilityFloor) {
			p.cite("§ 18 Abs. 6 NAV", conflictIf(above(f.Value.Decimal, 30)), say(model.Phrase{
				EN: "Losses under {} € are not paid. The NAV's floor is 30 €.",
				DE: "Schäden unter {} € werden nicht ersetzt. Die Grenze der NAV ist 30 €.",
			}, number(f.Value.Decimal)), f.Evidence)
		}
	},
}

func powerUnit(f model.Fact) model.Phrase {
	if f.Unit == model.KVA {
		return verbatim(string(model.KVA))
	}
	return verbatim(string(model.KW))
}
