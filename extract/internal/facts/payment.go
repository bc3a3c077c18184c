package facts

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

const (
	due vocabulary = " fallig |falligkeit|zahlbar|zahlungsziel|zahlungsfrist|zahlungstermin|zahlungsbeding|netto kasse"
	pay vocabulary = " zahlen | zahlt | gezahlt |bezahl|begleich|beglichen|entricht|uberweis|uberwiesen|auszugleichen|ausgleich|" +
		"ausgeglichen|einzuzahlen| zahlung | zahlungen |zahlungseingang|zu erstatten| erstattet | gleicht |regulier|zu erfullen|abzufuhr| konto |anzuweisen|zu leisten|abgebucht|abbuch| buchen "
	arrives  vocabulary = " eingeht | eingehen |eingegangen"
	invoice  vocabulary = " rechnung|schlussrechnung|abschlagsrechnung|zahlungsaufforderung"
	payables vocabulary = invoice + "|betrag|kosten|entgelt|forderung|bkz|zahlung|preis|pauschale|zahlbar"

	onReceipt     vocabulary = "zugang|zugegangen|zugeht|erhalt|eingang|eingegangen|empfang|zustellung|zugestellt"
	onInvoiceDate vocabulary = "datum|rechnungsstell|rechnungstell|rechnungsleg|rechnungserteil|rechnungserstell|rechnungstag|rechnungsausgang|" +
		"ausstell|ausgestellt|ausfertig|versand|versend|absend|abgesandt|zur post|poststempel|erstellung der rechnung|stellung der rechnung"
	completion vocabulary = "fertigstell|fertiggestellt|herstellung|inbetrieb|abschluss der|ausfuhrung"
	onEvent    vocabulary = completion + "|auftrag|vertragsschluss|vertragsabschluss|abnahme"
	countsFrom vocabulary = " nach | ab | seit | nachdem |gerechnet|beginnend| vom "

	// Periods in a clause on payment that are not the term of an invoice.
	otherDeadline vocabulary = "absage|storn|einwand|einwend|widerspr|widerruf|beanstand|reklam|nachfrist|anzunehmen|annahme|erneut|nochmal|bindefrist|gebunden|" +
		"vorabank|vorabinfo|notification|ankundig|angekundigt|mitzuteilen|anzuzeigen|droh|gemahnt| mahnt | mahnen "
	operatorPays vocabulary = "guthaben|gutschrift|gutgeschrieben|ruckzahl|zuruck|ruckerstatt|ruckvergut| ausgezahlt| auszahl| auszuzahlen|" +
		"uberzahl|zu viel|zuviel|erstattungsbetr|einspeise|entschadigung|betreiber zahlt|vergutung|betreiber erstattet|werke erstatte|wird erstattet|werden erstattet"
	// Sums that the law lets fall due sooner: § 9 Abs. 2, § 24 Abs. 5 NAV and damages for delay.
	noInvoice   vocabulary = "vorauszahl|vorkasse|vorschuss|kaution|sicherheitsleist|mahn|inkasso|verzugs|unterbrech|sperr|wiederherstell|vertragsstrafe"
	afterDue    vocabulary = "mahnung|erinnerung|mahnschreiben| raten| rate |stundung|gestundet|insolvenz|rucklastschrift"
	otherAction vocabulary = " gestellt |erstellt|versandt |ubersandt|ubersend|abgerechnet| erfolgt |hergestellt|ausgefuhrt| gelten | gilt | erhalt der |verrechnet"
	discount    vocabulary = "skonto|nachlass|rabatt"
	atOnce      vocabulary = "sofort|unverzuglich|umgehend|unmittelbar nach|unmittelbar mit|unmittelbar bei|sogleich"
	departs     vocabulary = "abweich|entgegen|ungeachtet"
	atEarliest  vocabulary = "fruhestens|nicht vor |nicht fruher|keinesfalls vor|mindestens"
)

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
		return n.index >= s.index && n.has(" jedoch | aber |jedem fall|keinesfalls|stets") &&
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
	if at < 0 && s.opens(" die frist | dieser liegt | der termin ") && s.has(onReceipt+"|"+onInvoiceDate) && (s.back(1).has(due) || s.has(invoice) && s.under(due+"|"+pay)) {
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
	case subject.has("rechnungen |rechnungsbetr|bkz|anschlusskosten|ubrigen entgelte|alle entgelte") && !subject.has("gemahnt|offene"):
		return true
	case lead.has(afterDue) && !lead.has("ohne mahnung|ohne weitere mahnung"):
		return false
	}
	return !subject.has(noInvoice) || s.has("ohne mahnung|ohne weitere mahnung")
}

// moneyArrives reports a term that is set for the money's arrival: "Der
// Rechnungsbetrag muss … eingegangen sein."
func moneyArrives(s *statement) bool {
	return s.slice(0, 3).has("betrag |betrage | geld |entgelt|gegenwert") && s.has(invoice) && s.has(arrives) &&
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
		anchor := after.from(at).until(" fallig | zahlbar | zu | ohne | auf | ist | sind | wird | werden | tritt ")
		if anchor.has("falligkeit|ablauf|mahn|zahlungseingang|zahlung |betrags|betrages") && !anchor.has("aufforderung") {
			return term{}, false
		}
		t.start = cmp.Or(startOfTerm(anchor), startOfTerm(after.from(at)))
		if t.start == model.DetailEvent {
			return t, part.has(due + "|zu zahlen|zu entrichten|zu begleichen")
		}
		return t, (t.start != "" || anchor.has(invoice+"|aufforderung|anforderung")) && (governed || s.has(invoice+"|"+due) || !s.has(pay))
	}
	if s.hasPair("zwischen", onReceipt, 4) || own.slice(f.start, f.end).has(onReceipt) {
		t.start = model.DetailReceipt
	}
	for _, place := range []text{s.from(f.end), s.text, s.next()} {
		if at := place.first(countsFrom + "|beginnt|lauft|massgeb| frist mit "); at >= 0 && t.start == "" {
			t.start = startOfTerm(place.slice(at, at+8))
		}
	}
	allowed := own.slice(f.start-3, f.end+1).has("innerhalb|binnen|frist| zeit |spatestens| stehen ") || own.from(f.end).slice(0, 3).hasPair(" fur | zur ", pay, 2)
	named := own.has("zahlungsziel|zahlungsfrist|zahlungsbeding|netto kasse|falligkeit") || own.hasPair(" frist ", pay+"|begleichung", 4)
	named = named && !own.has("nach falligkeit|eintritt der falligkeit")
	return t, f.unit != model.Month && (named || governed && own.slice(f.start, f.end).has(onReceipt) || after.opens(" danach fallig ") || allowed && (s.has(invoice) || governed && s.opens(" sie | er | diese") && s.back(1).has(invoice) || part.has(" zahlbar | fallig ") && f.unit != model.Hour))
}

// couldBeTerm rules out the periods of a clause on payment that govern something else.
func couldBeTerm(own text, f figure) bool {
	clause := own.around(f.start, clauseBreak)
	switch {
	case f.unit == model.Year, clause.has(formerly + "|entfallt"), clause.has(otherDeadline) && !clause.has(" fallig |zahlbar"),
		own.from(f.end).opens(" vor | vorher | zuvor | im voraus| lang | uberschritten| in verzug| im verzug| im ruckstand"),
		own.slice(f.start-2, f.start).has(" letzten | alle | seit | als "):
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
	const (
		withInvoice vocabulary = " mit zugang| mit dem zugang| mit ihrem zugang| mit erhalt| mit dem erhalt| bei zugang| bei erhalt| bei empfang|" +
			" mit rechnungs| bei rechnungs| mit der rechnungs| mit zustellung| mit ihrer ausstellung| am tag des zugang| am tage des zugang|" +
			" am tag nach| am tag ihres zugang| am tag der rechnungs| am rechnungsdatum| bei vorlage der rechnung|" +
			" am tag des rechnungs| mit ubergabe der rechnung| bei ubergabe der rechnung| mit aushandigung"
		payable vocabulary = " fallig |falligkeit tritt|zahlbar|zahlungsziel|zahlungsbeding|zu zahlen|zu bezahlen|zu begleichen|zu entrichten|" +
			"zu uberweisen|auszugleichen|uberweisen sie|begleichen sie|zahlen sie"
	)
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
	const upon vocabulary = " bei | mit | nach | sobald "
	if !s.has(" fallig |zahlbar") || len(s.periods) > 0 || !s.has("kosten|bkz|entgelt|betrag") {
		return
	}
	if at := s.first(completion); at >= 0 && (s.slice(at-3, at).has(upon) || s.has(" sobald ")) {
		s.add(model.Fact{Kind: model.FactDueOnCompletion})
	}
}

func readPrepayment(s *statement) {
	const (
		advance     vocabulary = "vorauszahl|vorkasse|vorschuss|anzahlung|im voraus zu zahl|im voraus zu entricht|vorab zu zahl|vorab zu entricht"
		instalments vocabulary = "abschlagszahl|teilzahlung| abschlage "
		demand      vocabulary = "verlang|forder|erheb|erhob|zu leisten|leistet|zu zahlen| zahlt |voraus zu entricht|vorab zu entricht|abhangig| nur gegen | erst nach "
		cause       vocabulary = "annahme|anzunehmen|besorg|befurcht|zweifel|nicht rechtzeitig|bonitat|zahlungsunfahig|zahlungsverzug|ruckstand|" +
			"anhaltspunkt|begrundet|§ 9 abs 2|§ 9 ( 2|§ 9 absatz 2|§ 9 nav|voraussetzungen des|gesetzlichen voraussetz"
		several vocabulary = "mehrere|mehr als ein"
	)
	if s.heading || !s.has(advance+"|"+instalments) || !s.has(demand) || s.has("unberuhrt| fallig |angerechnet|verrechnet") {
		return
	}
	kind, grounds := model.FactPrepayment, cause
	if !s.has(advance) {
		kind, grounds = model.FactInstalments, cause+"|"+several
	}
	// A right that "stays untouched" is another one, and lends this one no ground.
	justified := slices.ContainsFunc(s.nearby(), func(n *statement) bool { return n.has(grounds) && !n.has("unberuhrt") })
	if justified || !s.has(negation) {
		s.addAnswer(kind, justified)
	}
}
