// Package normalize makes German text fit to be read by a program. [Repair]
// undoes the damage of character recognition and typesetting, [Fold] gives the
// form in which words are compared, and the rest reads numbers and dates.
//
// Repair treats recognition as a noisy channel. Of all the words that could have
// been printed, it picks the one with the least cost, where a cost is a negative
// log probability and three of them add up:
//
//   - how rare the word is, or each part of a compound (package lexicon);
//   - how unlikely it is to be misread in this way (confusions.txt);
//   - how badly it fits its neighbours and the document's own vocabulary.
//
// The word as it stands always competes, at the cost of its spelling if the
// lexicon lacks it. So an unknown name or term stays unless a far better reading
// is near. And no letter changes before the document as a whole is found damaged:
// clean text only has its hyphenation undone.
package normalize
