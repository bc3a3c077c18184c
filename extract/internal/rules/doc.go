// Package rules assembles a tariff's charges from the prices and statements
// that package scan found.
//
// An item is one price. A statement is a sentence, heading or row, which may
// set terms for prices elsewhere. Both are read through their layers: their own
// words first, then the sentence, lead-ins and headings around them. The
// nearest layer that speaks of something decides it.
//
// Assemble works in four steps:
//
//  1. Describe. Each item gets the unit that it is charged by (unit.go) and its
//     kind (classify*.go), or is set aside as something else, such as gas.
//  2. Value. Each item gets its net rate (vat*.go). One that cannot be trusted
//     gets none, and every rule made from it is unreadable.
//  3. Assemble. One assembler per pricing structure (bkz*.go, connection*.go,
//     fees*.go) claims the open items that it understands. It gives each a
//     scope, the requests that it is for, and grades the scopes until a request
//     meets only one of several rival prices (scope.go, grade.go).
//  4. Account. An item ends in one of three ways: builder.charge uses it in a
//     rule, item.setAside recognises it as something that is not quoted, or it
//     stays unexplained. If it could change a price, builder.block then makes
//     that price unreadable, since a wrong number is far worse than none.
//     connection_doubts.go does the same for figures that are no prices.
//
// Assemblers compare prices with each other, so bounds.go limits how many they
// take on. testdata holds a short sheet for each structure and each refusal,
// with the quotes that it must give.
package rules
