// Package extract turns a repaired Document into a Tariff.
//
// It works from the amounts outward. It finds every price, gathers its context
// in one shape for tables and prose, pairs net with gross, describes the price
// in the terms of a vocabulary, and assembles charges with one small assembler
// per pricing structure. Every amount is accounted for, and one that is
// unexplained and could change a price makes that price unreadable.
//
// The packages under internal each take one step:
//
//	prose     words to sentences, tokens and clause numbers
//	vocab     tokens to the meanings listed in vocabulary.txt
//	text      one passage to its meanings and figures
//	scan      the document to prices and statements, each with its context
//	formula   a printed formula to an expression
//	rules     prices and statements to charges
//	identity  the operator, the date and the subject
//	facts     clauses to what the audit tests
package extract

import (
	"slices"

	"navatlas/extract/internal/facts"
	"navatlas/extract/internal/identity"
	"navatlas/extract/internal/rules"
	"navatlas/extract/internal/scan"
	"navatlas/model"
)

// A NoRulesError says why a readable document holds no NAV rules.
type NoRulesError struct{ Reason string }

func (e *NoRulesError) Error() string { return "no NAV rules: " + e.Reason }

// Tariff extracts what the document says, and leaves the document as it is. The
// error is a *NoRulesError for a document about something else.
func Tariff(doc *model.Document) (*model.Tariff, error) {
	doc = wellFormed(doc)
	found := scan.Document(doc)
	texts := found.Texts()
	subject := identity.SubjectOf(texts)
	if subject.Foreign != "" {
		return nil, &NoRulesError{subject.Foreign}
	}
	t := &model.Tariff{
		Operator: identity.Operator(doc), ValidFrom: identity.ValidFrom(texts),
		Facts: facts.Find(doc), Repairs: found.Repairs,
	}
	rules.Assemble(t, found, doc.OCR)
	isPriceSheet := printsPrices(t) || subject.CitesNAV && needsReview(t)
	if !isPriceSheet && !subject.Conditions && !statesRules(t) {
		return nil, &NoRulesError{"it prints no price or rule for a low-voltage connection"}
	}
	t.Sources = []model.Source{{
		Name: doc.Name, Title: subject.Title, ValidFrom: t.ValidFrom,
		Conditions: subject.Conditions, PriceSheet: isPriceSheet, OCR: doc.OCR, Fictitious: subject.Fictitious,
	}}
	return t, nil
}

// printsPrices reports whether the document has a price of the tariff, readable or not.
func printsPrices(t *model.Tariff) bool {
	return slices.ContainsFunc(t.Amounts, func(a model.Amount) bool { return a.Use == model.Used }) ||
		slices.ContainsFunc(t.Charges, func(c model.Charge) bool { return c.Status == model.Unreadable })
}

// needsReview reports whether a named operator prints sums that nothing explains, which a person should see.
func needsReview(t *model.Tariff) bool {
	return t.Operator != "" && slices.ContainsFunc(t.Amounts, func(a model.Amount) bool { return a.Use == model.Unexplained })
}

// statesRules reports whether a named operator lays down a rule on the BKZ or
// the connection, rather than just pointing to another document.
func statesRules(t *model.Tariff) bool {
	return t.Operator != "" && slices.ContainsFunc(t.Charges, func(c model.Charge) bool {
		return c.Kind == model.BKZ && c.Item != model.ItemPriceSheet || c.Kind == model.Connection && c.Status == model.AtCost
	})
}
