// Package facts reads a document's clauses into the facts that the audit tests.
//
// The document is cut into statements: sentences, and their parts between
// semicolons. A statement knows its neighbours in the paragraph and the headings
// above it. Each reader takes one topic. It starts from the statement's figures
// (periods, shares, powers, sums), and decides from the words around a figure
// what that figure governs. The words are data, kept in vocabulary*.go. The allowance
// and the references are read over the whole document.
//
// A fact says what the clause lays down, lawful or not; judging it is the
// audit's job. A reader that is in doubt finds nothing, since a false alarm
// costs more than a miss.
package facts

import (
	"github.com/shopspring/decimal"

	"navatlas/model"
)

var readers = []func(*statement){
	readShare, readShareInFormula, readTransition, readAllowanceLimit, readFurtherBKZ, readItemising,
	readFlatRates, readOwnWork, readPrepayment, readRefund,
	readPaymentTerm, readDueOnCompletion, readInterruption, readLowerCostProof,
	readChanges, readChargers, readLiability, readNAVDate,
	readException,
}

// Find returns the facts of a repaired document. Clauses on gas, water, heat,
// supply and higher grid levels give none, and nor do worked examples.
func Find(doc *model.Document) []model.Fact {
	all := statements(doc)
	readAllowances(all)
	var facts []model.Fact
	for _, s := range all {
		if s.foreign || s.example {
			continue
		}
		for _, read := range readers {
			read(s)
		}
		facts = append(facts, s.facts...)
	}
	return append(facts, checkReferences(doc, all)...)
}

// add records a fact with the statement's sentence as its evidence.
func (s *statement) add(f model.Fact) {
	f.Evidence = []model.Evidence{s.doc.Cite(s.clause, s.sentence)}
	s.facts = append(s.facts, f)
}

func (s *statement) addFigure(kind model.FactKind, value decimal.Decimal, unit model.Unit, detail string) {
	s.add(model.Fact{Kind: kind, Value: decimal.NewNullDecimal(value), Unit: unit, Detail: detail})
}

func (s *statement) addDetail(kind model.FactKind, detail string) {
	s.add(model.Fact{Kind: kind, Detail: detail})
}

func (s *statement) addAnswer(kind model.FactKind, yes bool) {
	if yes {
		s.addDetail(kind, model.DetailYes)
	} else {
		s.addDetail(kind, model.DetailNo)
	}
}
