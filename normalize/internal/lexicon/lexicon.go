// Package lexicon is a German word list with frequencies that is searched where
// it lies in the program's data, so that it costs nothing until it is used.
//
// The list is a minimal acyclic automaton over lower-case letters. A [Node] is
// a state, reached by the letters read so far: [Root] has read none, and
// [Node.Next] reads one more. Where a word ends, [Node.Entry] says how rare it
// is. A key with a space in it is a pair of words that often stand together.
//
// A node is a run of 32-bit little-endian cells, sorted by label:
//
//	bits 0-4   the label: 0 for an entry, or a letter's [Label]
//	bit  5     set in the node's last cell
//	bits 6-31  the index of the next node's first cell, or the entry's three costs
//
// build.sh rebuilds german.bin, and NOTICE credits its sources.
package lexicon

import _ "embed" // for the automaton

//go:embed german.bin
var cells string

// The layout of a cell, which mklexicon writes.
const (
	LabelMask    = 1<<5 - 1
	LastBit      = 1 << 5
	PayloadShift = 6
	CostBits     = 6
)

// A Cost is the negative natural logarithm of a probability: about 3 for "der",
// 10 for a word of the trade, and 17 for a word that was seen once.
type Cost = float32

// Never is the cost of a use that a word does not have.
const Never Cost = 1000

// An Entry says how rare a word is in each of its uses.
type Entry struct {
	Lower    Cost // in lower case
	Capital  Cost // with a capital, inside a sentence
	Modifier Cost // as the first part of a compound: "wohn", "leistungs"
}

// Word returns the cost of the word in its commoner case.
func (e Entry) Word() Cost { return min(e.Lower, e.Capital) }

// A Node is a state of the automaton. The zero Node is a dead end.
type Node uint32

// Root is the node before the first letter. Cell 0 is the dead end's.
const Root Node = 1

// Label returns the label of a letter in either case, or 0 if no key has it.
func Label(r rune) uint32 {
	if lower := r | 0x20; 'a' <= lower && lower <= 'z' {
		return uint32(lower-'a') + 1
	}
	switch r {
	case 'ä', 'Ä':
		return 27
	case 'ö', 'Ö':
		return 28
	case 'ü', 'Ü':
		return 29
	case 'ß':
		return 30
	case ' ':
		return 31
	}
	return 0
}

func (n Node) cell() uint32 {
	c := cells[n*4 : n*4+4]
	return uint32(c[0]) | uint32(c[1])<<8 | uint32(c[2])<<16 | uint32(c[3])<<24
}

// Next returns the node after one more letter, in either case.
func (n Node) Next(r rune) Node {
	want := Label(r)
	if want == 0 {
		return 0
	}
	for ; ; n++ {
		c := n.cell()
		if c&LabelMask == want {
			return Node(c >> PayloadShift)
		}
		if c&LabelMask > want || c&LastBit != 0 {
			return 0
		}
	}
}

// Labels returns the set of the labels that lead on from n, as bits.
func (n Node) Labels() (set uint32) {
	for ; ; n++ {
		c := n.cell()
		if set |= 1 << (c & LabelMask); c&LastBit != 0 {
			return set
		}
	}
}

// Walk returns the node after the letters of s.
func (n Node) Walk(s string) Node {
	for _, r := range s {
		if n = n.Next(r); n == 0 {
			break
		}
	}
	return n
}

// Entry returns the costs of the key that ends at n. If none does, they are all Never.
func (n Node) Entry() (e Entry, ok bool) {
	c := n.cell()
	if n == 0 || c&LabelMask != 0 {
		return Entry{Never, Never, Never}, false
	}
	c >>= PayloadShift
	return Entry{unpack(c), unpack(c >> CostBits), unpack(c >> (2 * CostBits))}, true
}

// unpack reads a cost that is stored in halves, with 0 for Never.
func unpack(bits uint32) Cost {
	if bits &= 1<<CostBits - 1; bits != 0 {
		return Cost(bits) / 2
	}
	return Never
}

// Lookup returns the costs of a word, whatever its case.
func Lookup(word string) Entry {
	e, _ := Root.Walk(word).Entry()
	return e
}

// Pair reports whether the two words often stand together in this order.
func Pair(first, second string) bool {
	_, ok := Root.Walk(first).Next(' ').Walk(second).Entry()
	return ok
}

// The trigram table gives the cost of a letter after two others, in eighths.
// Label 0 stands for the edge of the word.
//
//go:embed trigrams.bin
var trigrams string

// Spelling returns how unlike a German word the letters look. It is the cost of
// a word that the lexicon lacks, such as a name.
func Spelling(word []rune) Cost {
	var sum, window uint32
	add := func(label uint32) {
		window = (window<<5 | label) & (1<<15 - 1)
		sum += uint32(trigrams[window])
	}
	for _, r := range word {
		add(Label(r))
	}
	add(0)
	return Cost(sum) / 8
}
