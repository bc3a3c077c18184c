package audit

import (
	"slices"
	"strings"

	"navatlas/model"
)

const navIssued model.Date = "2006-11-01"

var navDate = Check{
	Name:  "nav-date",
	Title: model.Phrase{EN: "Date of the NAV", DE: "Datum der NAV"},
	Doc: model.Phrase{
		EN: "The NAV is dated 1 November 2006. Citing it with another date is a defect.",
		DE: "Die NAV datiert vom 1. November 2006. Ein anderes Datum im Zitat ist ein Mangel.",
	},
	Citation: "BGBl. 2006 I S. 2477",
	From:     model.NAVInForce,
	run: func(p *pass) {
		for _, f := range p.facts(model.FactNAVDate) {
			if date := model.Date(f.Detail); date == navIssued {
				p.report(OK, model.Phrase{
					EN: "The NAV is cited with its right date.",
					DE: "Die NAV ist mit dem richtigen Datum zitiert.",
				}, f.Evidence)
			} else if date != "" {
				p.report(Defect, say(model.Phrase{
					EN: "The document dates the NAV {}. It was issued on {}.",
					DE: "Das Dokument datiert die NAV auf den {}. Sie wurde am {} ausgefertigt.",
				}, day(date), day(navIssued)), f.Evidence)
			}
		}
	},
}

var deadReference = Check{
	Name:  "dead-reference",
	Title: model.Phrase{EN: "References to clauses", DE: "Verweise auf Ziffern"},
	Doc: model.Phrase{
		EN: "Citing a Ziffer that the document lacks is a defect, unless OCR may have lost its number. References to other documents and to laws are not tested.",
		DE: "Ein Verweis auf eine Ziffer, die im Dokument fehlt, ist ein Mangel, sofern nicht die Texterkennung ihre Nummer verloren haben kann. Verweise auf andere Dokumente und Gesetze werden nicht geprüft.",
	},
	run: func(p *pass) {
		for _, f := range p.facts(model.FactDeadReference) {
			p.report(Defect, say(model.Phrase{
				EN: "The clause cites Ziffer {}, which the document does not have.",
				DE: "Die Klausel verweist auf Ziffer {}, die es im Dokument nicht gibt.",
			}, verbatim(f.Detail)), f.Evidence)
		}
		for _, f := range p.facts(model.FactLostReference) {
			p.report(Unknown, say(model.Phrase{
				EN: "Ziffer {} was not found. Its number may have been lost in reading, or belong to another document.",
				DE: "Ziffer {} wurde nicht gefunden. Die Nummer kann beim Einlesen verloren gegangen sein oder zu einem anderen Dokument gehören.",
			}, verbatim(f.Detail)), f.Evidence)
		}
		for _, f := range p.facts(model.FactLiveReferences) {
			if len(p.findings) == 0 {
				p.report(OK, model.Phrase{EN: "Every cited Ziffer exists.", DE: "Jede zitierte Ziffer ist vorhanden."}, f.Evidence)
			}
		}
	},
}

var missingDocument = Check{
	Name:  "missing-document",
	Title: model.Phrase{EN: "Price sheets and annexes at hand", DE: "Preisblätter und Anlagen"},
	Doc: model.Phrase{
		EN: "A price sheet or annex that a clause relies on and the catalogue lacks is a defect of the record. The operator may well have published it.",
		DE: "Fehlt im Katalog ein Preisblatt oder eine Anlage, auf die eine Klausel verweist, ist das ein Mangel des Bestands. Der Netzbetreiber kann sie durchaus veröffentlicht haben.",
	},
	run: func(p *pass) {
		for _, ref := range p.tariff.References {
			if p.holds(ref) {
				p.report(OK, model.Phrase{
					EN: "The cited price sheet or annex is in the catalogue.",
					DE: "Das zitierte Preisblatt oder die Anlage ist im Katalog.",
				}, ref.Evidence)
			} else {
				p.report(Defect, say(model.Phrase{
					EN: "The document refers to {}, which the catalogue lacks. What it lays down could not be checked.",
					DE: "Das Dokument verweist auf {}; das fehlt im Katalog. Was dort geregelt ist, konnte nicht geprüft werden.",
				}, verbatim(ref.Title)), ref.Evidence)
			}
		}
	},
}

// holds reports whether a document in force is the sheet or annex that is
// referred to. Titles vary too much to be matched, and a price sheet is often
// cited as a mere annex, so only an annex's number can rule a sheet out.
func (p *pass) holds(ref model.Reference) bool {
	return slices.ContainsFunc(p.tariff.Sources, func(s model.Source) bool {
		if own, cited := annexNumber(s.Title), annexNumber(ref.Title); ref.Annex && own != "" && cited != "" {
			return own == cited
		}
		return s.PriceSheet && s.Name != documentOf(ref.Evidence)
	})
}

// annexNumber returns the "2" of "Anlage 2 zu den Bedingungen", or "".
func annexNumber(title string) string {
	words := strings.Fields(strings.ToLower(title))
	for i := 1; i < len(words); i++ {
		if words[i-1] == "anlage" || words[i-1] == "anhang" {
			if mark := strings.Trim(words[i], ".,:;()"); len(mark) == 1 {
				return mark
			}
		}
	}
	return ""
}
