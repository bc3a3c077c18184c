// Package model holds the plain types that every stage of navatlas shares.
//
// A reader turns a file into a [Document]: blocks of words and table grids, in
// which every word knows its place in the source. Extraction turns a Document
// into a [Tariff]: a list of [Charge] rules, each with the conditions under
// which it applies, an [Expr] over exact decimals, and its [Evidence].
//
// Rules refer to figures by name. A name is an input of the request
// ("dwellings"), a [Definition] that one of the operator's documents gives
// ("allowance_kw"), or a parameter that a document uses and does not print
// ("BKZsp"). That is how a price sheet and the conditions complete each other,
// and why an unknown figure stays in the result by name instead of becoming zero.
package model
