package audit

import "navatlas/model"

// transitionEnd is the first day on which § 29 Abs. 3 NAV allows no earlier method.
const transitionEnd model.Date = "2007-07-01"

var bkzShare = Check{
	Name:  "bkz-share",
	Title: model.Phrase{EN: "BKZ share of the cost", DE: "Kostenanteil des BKZ"},
	Doc: model.Phrase{
		EN: "The BKZ may cover at most 50 % of the cost of the local network. A higher stated share is a conflict.",
		DE: "Der BKZ darf höchstens 50 % der Kosten des Ortsnetzes decken. Ein höherer genannter Anteil ist ein Widerspruch.",
	},
	Citation: "§ 11 Abs. 1 Satz 2 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		shares := p.figures(model.FactBKZShare)
		for _, f := range shares {
			p.report(conflictIf(above(f.Value.Decimal, 50)), say(model.Phrase{
				EN: "The BKZ covers {} % of the cost. The NAV allows at most 50 %.",
				DE: "Der BKZ deckt {} % der Kosten. Die NAV erlaubt höchstens 50 %.",
			}, number(f.Value.Decimal)), f.Evidence)
		}
		if evidence, charged := p.flatRate("", model.BKZ); charged && len(shares) == 0 {
			p.report(Unknown, model.Phrase{
				EN: "A BKZ is charged and its share of the cost is not stated. Only the operator's cost data can show it.",
				DE: "Ein BKZ wird erhoben, sein Anteil an den Kosten aber nicht genannt. Er ergibt sich nur aus den Kostendaten des Netzbetreibers.",
			}, evidence)
		}
	},
}

var bkzTransition = Check{
	Name:  "bkz-transition",
	Title: model.Phrase{EN: "Old BKZ method", DE: "Frühere BKZ-Regelung"},
	Doc: model.Phrase{
		EN: "An earlier BKZ method was allowed in old networks only for connections made before 1 July 2007. Keeping one without that end is a conflict; citing the spent rule in a later document is for review.",
		DE: "Eine frühere BKZ-Regelung war in Altnetzen nur für Anschlüsse vor dem 1. Juli 2007 zulässig. Gilt sie ohne dieses Ende fort, ist das ein Widerspruch; ein Verweis auf die abgelaufene Vorschrift in einem späteren Dokument ist zu prüfen.",
	},
	Citation: "§ 29 Abs. 3 NAV",
	From:     transitionEnd,
	run: func(p *pass) {
		for _, f := range p.facts(model.FactTransition) {
			switch end := model.Date(f.Detail); {
			case f.Detail == model.DetailOpenEnded:
				p.report(Conflict, model.Phrase{
					EN: "An earlier BKZ method stays in use for old networks, with no end date. The NAV allowed that only for connections made before 1 July 2007.",
					DE: "Für Altnetze gilt eine frühere BKZ-Regelung ohne Enddatum fort. Die NAV erlaubte das nur für Anschlüsse vor dem 1. Juli 2007.",
				}, f.Evidence)
			case f.Detail == model.DetailStatute:
				if p.validFrom(f) >= transitionEnd {
					p.report(Review, model.Phrase{
						EN: "The BKZ clause cites § 29 NAV, whose BKZ rule ran out on 1 July 2007, before this document took effect.",
						DE: "Die BKZ-Klausel verweist auf § 29 NAV, dessen BKZ-Regel am 1. Juli 2007 und damit vor Geltung dieses Dokuments auslief.",
					}, f.Evidence)
				}
			case end > transitionEnd:
				p.report(Conflict, say(model.Phrase{
					EN: "An earlier BKZ method stays in use until {}. The NAV allowed that only for connections made before 1 July 2007.",
					DE: "Eine frühere BKZ-Regelung gilt bis {} fort. Die NAV erlaubte das nur für Anschlüsse vor dem 1. Juli 2007.",
				}, day(end)), f.Evidence)
			case end != "":
				p.report(OK, model.Phrase{
					EN: "The earlier BKZ method ended in time.",
					DE: "Die frühere BKZ-Regelung endete rechtzeitig.",
				}, f.Evidence)
			}
		}
	},
}

var furtherBKZ = Check{
	Name:  "further-bkz",
	Title: model.Phrase{EN: "Further BKZ", DE: "Weiterer BKZ"},
	Doc: model.Phrase{
		EN: "A further BKZ needs a considerable rise in demand. A clause that charges for any rise is for review.",
		DE: "Ein weiterer BKZ setzt eine erhebliche Erhöhung der Leistungsanforderung voraus. Eine Klausel, die jede Erhöhung erfasst, ist zu prüfen.",
	},
	Citation: "§ 11 Abs. 4 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		p.judge(model.FactFurtherBKZ, model.Phrase{
			EN: "A further BKZ is charged only for a considerable rise in demand.",
			DE: "Ein weiterer BKZ wird nur bei erheblicher Erhöhung der Leistung erhoben.",
		}, Review, model.Phrase{
			EN: "A further BKZ is charged for a rise in demand that need not be considerable. The NAV allows one only for a considerable („erheblich“) rise.",
			DE: "Ein weiterer BKZ wird auch bei einer nicht erheblichen Erhöhung der Leistung erhoben. Die NAV erlaubt ihn nur bei erheblicher Erhöhung.",
		})
	},
}

var itemisedCosts = Check{
	Name:  "itemised-costs",
	Title: model.Phrase{EN: "BKZ and connection cost apart", DE: "Getrennter Ausweis"},
	Doc: model.Phrase{
		EN: "BKZ and connection cost must be computed and shown separately. One sum for both is a conflict.",
		DE: "BKZ und Netzanschlusskosten sind getrennt zu errechnen und auszuweisen. Ein gemeinsamer Betrag ist ein Widerspruch.",
	},
	Citation: "§ 11 Abs. 5 NAV",
	From:     model.NAVInForce,
	run: func(p *pass) {
		p.judge(model.FactItemised, model.Phrase{
			EN: "BKZ and connection cost are shown separately.",
			DE: "BKZ und Netzanschlusskosten werden getrennt ausgewiesen.",
		}, Conflict, model.Phrase{
			EN: "BKZ and connection cost are charged as one sum. The NAV requires them to be computed and shown separately.",
			DE: "BKZ und Netzanschlusskosten werden in einem Betrag berechnet. Die NAV verlangt, sie getrennt zu errechnen und auszuweisen.",
		})
	},
}
