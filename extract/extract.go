// Package extract turns a repaired Document into a Tariff.
//
// It works from the amounts outward. It finds every price, gathers its context
// in one shape for tables and prose, pairs net with gross, describes the price
// in the terms of a vocabulary, and assembles charges with one small assembler
// per pricing structure. Every amount is accounted for, and one that is
// unexplained and could change a price makes that price unreadable.
package extract

import (
	"slices"

	"navatlas/extract/internal/facts"
	"navatlas/extract/internal/identity"
	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/rules"
	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/model"
)

// A NoRulesError says why a readable document holds no NAV rules.
type NoRulesError struct{ Reason string }

func (e *NoRulesError) Error() string { return "no NAV rules: " + e.Reason }

// Tariff extracts what the document says. The error is a *NoRulesError for a
// document about something else.
func Tariff(doc *model.Document) (*model.Tariff, error) {
	found := scan.Document(doc)
	texts := textsOf(doc, found)
	subject := identity.SubjectOf(texts)
	if subject.Foreign != "" {
		return nil, &NoRulesError{subject.Foreign}
	}
	t := &model.Tariff{Operator: identity.Operator(doc), ValidFrom: identity.ValidFrom(texts), Facts: facts.Find(doc), Repairs: found.Repairs}
	rules.Assemble(t, found, doc.OCR)
	prints := slices.ContainsFunc(t.Amounts, func(a model.Amount) bool { return a.Use == model.Used }) ||
		slices.ContainsFunc(t.Charges, func(c model.Charge) bool { return c.Status == model.Unreadable })
	if !prints && !subject.Conditions && (t.Operator == "" || !slices.ContainsFunc(t.Charges, statesRule)) {
		return nil, &NoRulesError{"it prints no price or rule for a low-voltage connection"}
	}
	t.Sources = []model.Source{{
		Name: doc.Name, Title: subject.Title, ValidFrom: t.ValidFrom,
		Conditions: subject.Conditions, PriceSheet: prints, OCR: doc.OCR, Fictitious: subject.Fictitious,
	}}
	return t, nil
}

// statesRule tells a rule on the BKZ or the connection from a pointer to another document.
func statesRule(c model.Charge) bool {
	return c.Kind == model.BKZ && c.Item != model.ItemPriceSheet || c.Kind == model.Connection && c.Status == model.AtCost
}

// textsOf returns the document's sentences and table rows, and then its margins.
func textsOf(doc *model.Document, found *scan.Result) []text.Text {
	var texts []text.Text
	for _, s := range found.Statements {
		texts = append(texts, s.Text)
	}
	for _, e := range found.Entries {
		if e.Table > 0 {
			texts = append(texts, e.Label)
		}
	}
	for _, block := range doc.Blocks {
		if block.Kind == model.Margin {
			for _, sentence := range prose.Sentences(block.Text) {
				texts = append(texts, text.New(sentence))
			}
		}
	}
	return texts
}
