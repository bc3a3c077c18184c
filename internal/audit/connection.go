package audit

import (
	"slices"

	"navatlas/model"
)

var ownWorkCredit = Check{
	Name:  "own-work-credit",
	Title: model.Phrase{EN: "Credit for own work", DE: "Anrechnung von Eigenleistung"},
	Doc: model.Phrase{
		EN: "A flat rate for the connection must allow for the customer's own work. Flat rates with no credit are for review; refusing a credit is a conflict.",
		DE: "Eine Pauschale für den Netzanschluss muss Eigenleistungen berücksichtigen. Pauschalen ohne Anrechnung sind zu prüfen; ihr Ausschluss ist ein Widerspruch.",
	},
	Citation: "§ 9 Abs. 1 Satz 3 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		credited := model.Phrase{
			EN: "The customer's own work is credited.",
			DE: "Eigenleistungen werden angerechnet.",
		}
		if at := slices.IndexFunc(p.tariff.Charges, rewardsOwnWork); at >= 0 {
			p.report(OK, credited, p.tariff.Charges[at].Evidence)
			return
		}
		if p.judge(model.FactOwnWorkCredit, credited, Conflict, model.Phrase{
			EN: "The customer's own work earns no credit. The NAV requires flat rates to allow for it.",
			DE: "Eigenleistungen werden nicht angerechnet. Die NAV verlangt, sie bei Pauschalen angemessen zu berücksichtigen.",
		}) {
			return
		}
		if at := slices.IndexFunc(p.tariff.Exclusions, func(x model.Exclusion) bool { return x.Work == model.CivilWorks }); at >= 0 {
			p.report(OK, model.Phrase{
				EN: "The flat rates leave out the digging, so there is none to credit.",
				DE: "Die Pauschalen enthalten keinen Tiefbau, der anzurechnen wäre.",
			}, p.tariff.Exclusions[at].Evidence)
		} else if evidence, flat := p.flatRate(model.FactFlatConnection, model.Connection); flat {
			p.reportLack(model.Phrase{
				EN: "The connection is charged at flat rates, and no credit for the customer's own work is stated.",
				DE: "Der Netzanschluss wird pauschal berechnet; eine Anrechnung von Eigenleistungen ist nicht genannt.",
			}, evidence)
		}
	},
}

func rewardsOwnWork(c model.Charge) bool {
	return c.Kind == model.Connection && (c.Item == model.ItemOwnTrench || c.Item == model.ItemOwnWallOpening ||
		c.Item == model.ItemOwnTrenchLength || slices.Contains(c.Quantity.Names(), model.InOwnTrenchM) ||
		slices.ContainsFunc(c.When, func(w model.Condition) bool { return w.Name == model.InOwnTrenchM }))
}

var prepayment = Check{
	Name:  "prepayment",
	Title: model.Phrase{EN: "Prepayment and instalments", DE: "Voraus- und Abschlagszahlung"},
	Doc: model.Phrase{
		EN: "Prepayment needs reason to expect late or no payment in the single case, and instalments an order for several connections. Asking for either on other grounds is for review.",
		DE: "Vorauszahlung setzt im Einzelfall die Annahme voraus, dass nicht oder verspätet gezahlt wird, Abschlagszahlung den Auftrag für mehrere Anschlüsse. Andere Gründe sind zu prüfen.",
	},
	Citation: "§ 9 Abs. 2, § 11 Abs. 6 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		p.judge(model.FactPrepayment, model.Phrase{
			EN: "Prepayment is asked only where payment is in doubt.",
			DE: "Vorauszahlung wird nur bei Zweifeln an der Zahlung verlangt.",
		}, Review, model.Phrase{
			EN: "Prepayment is asked without cause. The NAV allows it only where the single case gives reason to expect late or no payment.",
			DE: "Vorauszahlung wird ohne Anlass verlangt. Die NAV erlaubt sie nur, wenn im Einzelfall zu erwarten ist, dass nicht oder verspätet gezahlt wird.",
		})
		p.judge(model.FactInstalments, model.Phrase{
			EN: "Instalments are asked only on a ground that the NAV names.",
			DE: "Abschläge werden nur aus einem in der NAV genannten Grund verlangt.",
		}, Review, model.Phrase{
			EN: "Instalments are asked on a ground that the NAV does not name. It allows them where one customer orders several connections.",
			DE: "Abschläge werden aus einem Grund verlangt, den die NAV nicht nennt. Sie erlaubt sie, wenn ein Anschlussnehmer mehrere Anschlüsse beauftragt.",
		})
	},
}

var refundPeriod = Check{
	Name:  "refund-period",
	Title: model.Phrase{EN: "Refund within ten years", DE: "Erstattung binnen zehn Jahren"},
	Doc: model.Phrase{
		EN: "If further connections make the line part of the grid within ten years, the cost is shared anew and the excess refunded. A shorter period or an exclusion is a conflict.",
		DE: "Wird der Anschluss binnen zehn Jahren durch weitere Anschlüsse Teil des Netzes, sind die Kosten neu aufzuteilen und zu erstatten. Eine kürzere Frist oder ein Ausschluss ist ein Widerspruch.",
	},
	Citation: "§ 9 Abs. 3 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		for _, f := range p.periods(model.FactRefundPeriod) {
			if f.days.IsZero() {
				p.report(Conflict, model.Phrase{
					EN: "Sharing the cost anew when further connections are added is ruled out. The NAV requires it for ten years.",
					DE: "Die Neuaufteilung der Kosten bei weiteren Anschlüssen ist ausgeschlossen. Die NAV verlangt sie zehn Jahre lang.",
				}, f.Evidence)
				continue
			}
			p.report(conflictIf(below(f.days, 10*365)), say(model.Phrase{
				EN: "The cost is shared anew for {} when further connections are added. The NAV requires ten years.",
				DE: "Die Kosten werden bei weiteren Anschlüssen {} lang neu aufgeteilt. Die NAV verlangt zehn Jahre.",
			}, f.words), f.Evidence)
		}
	},
}
