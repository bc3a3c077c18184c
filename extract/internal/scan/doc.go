// Package scan finds every price in a document and gathers its context in one
// shape, whether it stands in a table or in a sentence. It pairs net with
// gross, and leaves the question of what a price is for to its caller.
//
// Given
//
//	2 Netzanschluss
//	Leistung                   netto     brutto
//	Kabelanschluss
//	Grundbetrag bis 10 m *    900,00   1.071,00
//	* ohne Tiefbau
//
// [Document] returns one [Entry]. Its [Price] is the pair, its Label the first
// cell, its Column "netto; brutto", and its Notes the last line. Above it stand
// three [Frame] values, nearest first: the group row, the header of the label's
// column, and the heading. Each sentence, and each row without a price, is a
// [Statement], which has frames above it too.
//
// The work goes in this order:
//
//   - unflatten.go and glued.go restore tables that reached us as prose.
//   - paragraph.go and sentence.go read prose.
//   - reshape.go gives a table one case a row; table.go sorts its rows, and
//     header.go, grouprow.go and pricerow.go read one kind each.
//   - pair.go and price.go make prices of the figures of a row or sentence.
//   - outline.go and nesting.go keep the open frames meanwhile.
//   - footnote.go joins prices to their footnotes at the end.
//
// limits.go bounds whatever would otherwise take more than linear time.
package scan
