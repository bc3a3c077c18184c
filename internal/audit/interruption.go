package audit

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

var interruptionNotice = Check{
	Name:  "interruption-notice",
	Title: model.Phrase{EN: "Warning before interruption", DE: "Fristen vor der Unterbrechung"},
	Doc: model.Phrase{
		EN: "Except for danger, theft of power or disturbance, an interruption needs a warning four weeks before and notice of its day three Werktage before. Less is a conflict.",
		DE: "Außer bei Gefahr, unerlaubter Entnahme oder Störungen ist eine Unterbrechung vier Wochen vorher anzudrohen und drei Werktage vorher anzukündigen. Weniger ist ein Widerspruch.",
	},
	Citation: "§ 24 Abs. 2 und 4 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		for _, f := range p.periods(model.FactInterruptionWarning) {
			message := say(model.Phrase{
				EN: "The connection may be interrupted {} after a warning. The NAV requires four weeks.",
				DE: "Der Anschluss darf {} nach Androhung unterbrochen werden. Die NAV verlangt vier Wochen.",
			}, f.words)
			if f.days.IsZero() {
				message = model.Phrase{
					EN: "The connection may be interrupted for arrears without a period of warning. The NAV requires four weeks.",
					DE: "Der Anschluss darf bei Zahlungsrückstand ohne Androhungsfrist unterbrochen werden. Die NAV verlangt vier Wochen.",
				}
			}
			p.cite("§ 24 Abs. 2 NAV", conflictIf(below(f.days, 28)), message, f.Evidence)
		}
		// Three calendar days are too few: one of them may be a Sunday.
		threeWerktage := decimal.New(35, -1)
		for _, f := range p.periods(model.FactInterruptionNotice) {
			message := say(model.Phrase{
				EN: "An interruption is announced {} ahead. The NAV requires three Werktage.",
				DE: "Die Unterbrechung wird {} im Voraus angekündigt. Die NAV verlangt drei Werktage.",
			}, f.words)
			if f.days.IsZero() {
				message = model.Phrase{
					EN: "The day of an interruption is not announced ahead. The NAV requires three Werktage.",
					DE: "Der Beginn der Unterbrechung wird nicht im Voraus angekündigt. Die NAV verlangt drei Werktage.",
				}
			}
			p.cite("§ 24 Abs. 4 NAV", conflictIf(f.days.LessThan(threeWerktage)), message, f.Evidence)
		}
	},
}

var lowerCostProof = Check{
	Name:  "lower-cost-proof",
	Title: model.Phrase{EN: "Proof of lower cost", DE: "Nachweis geringerer Kosten"},
	Doc: model.Phrase{
		EN: "Against a flat rate for interrupting or restoring, the customer must be allowed to prove lower cost. Flat rates without that are for review; ruling it out is a conflict.",
		DE: "Bei Pauschalen für Unterbrechung und Wiederherstellung ist der Nachweis geringerer Kosten zu gestatten. Pauschalen ohne ihn sind zu prüfen; sein Ausschluss ist ein Widerspruch.",
	},
	Citation: "§ 24 Abs. 5 Satz 5 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		if p.judge(model.FactLowerCostProof, model.Phrase{
			EN: "The customer may prove lower cost.",
			DE: "Der Nachweis geringerer Kosten ist gestattet.",
		}, Conflict, model.Phrase{
			EN: "Proof of lower cost is ruled out. The NAV requires that it be allowed.",
			DE: "Der Nachweis geringerer Kosten ist ausgeschlossen. Die NAV verlangt, ihn zu gestatten.",
		}) {
			return
		}
		if evidence, flat := p.flatRate(model.FactFlatInterruption, model.Disconnection, model.Reconnection); flat {
			p.reportLack(model.Phrase{
				EN: "Interrupting or restoring is charged at a flat rate, and no clause lets the customer prove lower cost.",
				DE: "Unterbrechung oder Wiederherstellung wird pauschal berechnet; keine Klausel gestattet den Nachweis geringerer Kosten.",
			}, evidence)
		}
	},
}
