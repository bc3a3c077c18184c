package facts

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// readPaymentTerm finds when an invoice falls due.
func readPaymentTerm(s *statement) {
	if !isAboutPaying(s) {
		return
	}
	terms := paymentTerms(s)
	if len(terms) == 0 && s.has("§ 23 ") && s.has(due) && !s.heading && !s.has(departs) {
		s.addDetail(model.FactPaymentTerm, model.DetailStatute)
	}
	// "Due at once, but no earlier than …": the floor is the term.
	floored := len(terms) > 0 && slices.ContainsFunc(s.nearby(), func(n *statement) bool {
		return n.index >= s.index && n.has(however) &&
			slices.ContainsFunc(paymentTerms(n), func(t term) bool { return t.floor })
	})
	for _, t := range terms {
		if t.floor || !floored {
			s.addFigure(model.FactPaymentTerm, t.value, t.unit, t.start)
		}
	}
}

func isAboutPaying(s *statement) bool {
	at := s.first(due + "|" + pay)
	if at < 0 && moneyArrives(s) {
		return true
	}
	goesOn := s.opens(" die frist | dieser liegt | der termin ") && s.has(onReceipt+"|"+onInvoiceDate)
	if at < 0 && goesOn && (s.back(1).has(due) || s.has(invoice) && s.under(due+"|"+pay)) {
		return !s.back(1).has(otherDeadline + "|" + afterDue)
	}
	named := s.has(due+"|"+payables) || s.opens(" sie | er | diese") && s.back(1).has(invoice)
	if at < 0 || !named || s.has(operatorPays) && !s.has("unserem konto|konto des netzbetreibers|konto der ") {
		return false
	}
	// What later clauses add is the consequence of not paying, and no concern here.
	lead := s.slice(0, at+s.from(at).until(" , ").len())
	subject := lead.until(due + "|" + countsFrom)
	switch {
	case subject.has(invoicedSum) && !subject.has("gemahnt|offene"):
		return true
	case lead.has(afterDue) && !lead.has("ohne mahnung|ohne weitere mahnung"):
		return false
	}
	return !subject.has(noInvoice) || s.has("ohne mahnung|ohne weitere mahnung")
}

// moneyArrives reports a term that is set for the money's arrival: "Der
// Rechnungsbetrag muss … eingegangen sein."
func moneyArrives(s *statement) bool {
	return s.slice(0, 3).has(money) && s.has(invoice) && s.has(arrives) &&
		!s.has(otherDeadline+"|"+operatorPays+"|"+afterDue+"|"+noInvoice)
}

// A term is the time that a statement allows for paying.
type term struct {
	value decimal.Decimal
	unit  model.Unit
	start string // a detail of FactPaymentTerm
	floor bool
}

func paymentTerms(s *statement) []term {
	var terms []term
	for i := range s.periods {
		if t, ok := termOf(s, i); ok {
			terms = append(terms, t)
		}
	}
	if len(s.periods) == 0 && isDueAtOnce(s) || len(terms) > 0 && terms[0].floor && s.slice(0, s.periods[0].start).has(atOnce) {
		terms = append(terms, term{unit: model.Day})
	}
	return terms
}

// termOf reads period i as the time for paying, if it is that.
func termOf(s *statement, i int) (term, bool) {
	own, f := region(s.text, s.periods, i)
	if !couldBeTerm(own, f) {
		return term{}, false
	}
	t := term{value: f.value, unit: f.unit, floor: own.slice(f.start-5, f.start).has(atEarliest)}
	part, after := own.around(f.start, partBreak), own.slice(f.end, f.end+9)
	governed := part.has(due+"|"+pay) || part.has("zu erfolgen|zu leisten|vorzunehmen") && s.slice(0, 3).has(" zahlung")
	governed = governed || part.has(arrives) && s.has(pay) && s.has(invoice) || moneyArrives(s)
	if part.has("verbucht|bestatigt") || !governed && (part.has(otherAction) || part.endsInVerb() && !t.floor) {
		return term{}, false
	}
	if at := after.slice(0, 4).first(countsFrom); at >= 0 {
		anchor := after.from(at).until(endOfAnchor)
		if anchor.has(laterEvent) && !anchor.has("aufforderung") {
			return term{}, false
		}
		t.start = cmp.Or(startOfTerm(anchor), startOfTerm(after.from(at)))
		if t.start == model.DetailEvent {
			return t, part.has(due + "|zu zahlen|zu entrichten|zu begleichen")
		}
		return t, (t.start != "" || anchor.has(invoice+"|aufforderung|anforderung")) && (governed || s.has(invoice+"|"+due) || !s.has(pay))
	}
	t.start = impliedStart(s, own, f)
	return t, f.unit != model.Month && (isNamedAsTerm(own, f) || isTimeToPay(s, own, f, governed))
}

// impliedStart looks for what starts a term, where no "nach …" follows the period.
func impliedStart(s *statement, own text, f figure) string {
	if s.hasPair("zwischen", onReceipt, 4) || own.slice(f.start, f.end).has(onReceipt) {
		return model.DetailReceipt
	}
	for _, place := range []text{s.from(f.end), s.text, s.next()} {
		if at := place.first(countsFrom + "|" + termStarts); at >= 0 {
			if start := startOfTerm(place.slice(at, at+8)); start != "" {
				return start
			}
		}
	}
	return ""
}

// isNamedAsTerm reports "Das Zahlungsziel beträgt zehn Tage".
func isNamedAsTerm(own text, f figure) bool {
	named := own.has(termName) || own.hasPair(" frist ", pay+"|begleichung", 4)
	return named && !own.has("nach falligkeit|eintritt der falligkeit") || own.from(f.end).opens(" danach fallig ")
}

// isTimeToPay reports "Rechnungen sind binnen zehn Tagen zu zahlen". A period is
// governed if a verb of paying stands with it.
func isTimeToPay(s *statement, own text, f figure, governed bool) bool {
	if governed && own.slice(f.start, f.end).has(onReceipt) {
		return true
	}
	allowed := own.slice(f.start-3, f.end+1).has(timeAllowed) || own.slice(f.end, f.end+3).hasPair(" fur | zur ", pay, 2)
	ofInvoice := s.has(invoice) || governed && s.opens(" sie | er | diese") && s.back(1).has(invoice)
	return allowed && (ofInvoice || own.around(f.start, partBreak).has(" zahlbar | fallig ") && f.unit != model.Hour)
}

// couldBeTerm rules out the periods of a clause on payment that govern something else.
func couldBeTerm(own text, f figure) bool {
	clause := own.around(f.start, clauseBreak)
	switch {
	case f.unit == model.Year, clause.has(formerly + "|entfallt"), clause.has(otherDeadline) && !clause.has(" fallig |zahlbar"),
		own.from(f.end).opens(noTermAfter),
		own.slice(f.start-2, f.start).has(noTermBefore):
		return false
	}
	return !own.has(discount) || own.hasPair(" ohne | kein", discount, 3)
}

// startOfTerm returns the detail for what the text counts a term from.
func startOfTerm(t text) string {
	switch {
	case t.has(onReceipt):
		return model.DetailReceipt
	case t.has(onInvoiceDate):
		return model.DetailInvoiceDate
	case t.has(onEvent):
		return model.DetailEvent
	}
	return ""
}

func isDueAtOnce(s *statement) bool {
	if s.hasPair(" fallig ", " sobald | wenn ", 2) && s.from(s.first(" fallig ")).hasPair(invoice, onReceipt+"|vorliegt", 5) && !s.has(negation+"|frist|§ 23 ") {
		return true
	}
	at := s.first(atOnce + "|" + withInvoice)
	if at < 0 {
		return false
	}
	clause := s.around(at, " , ")
	return s.has(payable) && (clause.has(payable) || clause.len() <= 4) && !clause.has(negation+"|beginnt|"+otherDeadline) &&
		(!s.has("§ 23 ") || s.has(departs)) && !s.back(1).has(afterDue)
}

func readDueOnCompletion(s *statement) {
	if !s.has(" fallig |zahlbar") || len(s.periods) > 0 || !s.has(dueSum) {
		return
	}
	if at := s.first(completion); at >= 0 && (s.slice(at-3, at).has(uponEvent) || s.has(" sobald ")) {
		s.add(model.Fact{Kind: model.FactDueOnCompletion})
	}
}

func readPrepayment(s *statement) {
	if s.heading || !s.has(inAdvance+"|"+instalments) || !s.has(demandsPayment) || s.has(settlement) {
		return
	}
	kind, grounds := model.FactPrepayment, prepaymentCause
	if !s.has(inAdvance) {
		kind, grounds = model.FactInstalments, prepaymentCause+"|"+severalConnections
	}
	// A right that "stays untouched" is another one, and lends this one no ground.
	justified := slices.ContainsFunc(s.nearby(), func(n *statement) bool { return n.has(grounds) && !n.has("unberuhrt") })
	if justified || !s.has(negation) {
		s.addAnswer(kind, justified)
	}
}
