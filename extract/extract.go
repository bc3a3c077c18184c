// Package extract turns a repaired Document into a Tariff.
package extract

import "navatlas/model"

// A NoRulesError says why a readable document holds no NAV rules.
type NoRulesError struct{ Reason string }

func (e *NoRulesError) Error() string { return "no NAV rules: " + e.Reason }

// Tariff extracts what the document says. The error is a *NoRulesError for a
// document about something else.
func Tariff(doc *model.Document) (*model.Tariff, error) {
	return nil, &NoRulesError{Reason: doc.Name + ": extraction is not written yet"}
}
