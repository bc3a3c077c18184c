package main

import (
	"encoding/binary"
	"math"
	"slices"

	"navatlas/normalize/internal/lexicon"
)

// entries packs each word's three costs.
func (l wordList) entries() map[string]uint32 {
	pack := func(share float64) uint32 {
		if share == 0 {
			return 0
		}
		return uint32(min(max(math.Round(-2*math.Log(share)), 1), 1<<lexicon.CostBits-1))
	}
	entries := make(map[string]uint32, len(l))
	for key, w := range l {
		lower, capital := w.shares(key)
		entries[key] = pack(lower) | pack(capital)<<lexicon.CostBits | pack(w.modifier)<<(2*lexicon.CostBits)
	}
	return entries
}

// An encoder lays out a minimal automaton: equal nodes are written once.
type encoder struct {
	cells   []byte
	written map[string]uint32
}

type key struct {
	labels []byte
	entry  uint32
}

func encode(entries map[string]uint32) []byte {
	keys := make([]key, 0, len(entries))
	for text, entry := range entries {
		k := key{entry: entry}
		for _, r := range text {
			k.labels = append(k.labels, byte(lexicon.Label(r)))
		}
		keys = append(keys, k)
	}
	slices.SortFunc(keys, func(a, b key) int { return slices.Compare(a.labels, b.labels) })

	// The dead end and the root have fixed places, and the root is known last.
	e := encoder{cells: make([]byte, 4*(lexicon.Root+lexicon.LabelMask+1)), written: map[string]uint32{}}
	e.cells[0] = lexicon.LastBit
	root := e.node(keys, 0)
	copy(e.cells[4*lexicon.Root:], root)
	return e.cells
}

// node writes the nodes below the keys' common prefix, and returns its own cells.
func (e *encoder) node(keys []key, depth int) []byte {
	var cells []byte
	if len(keys[0].labels) == depth {
		cells = binary.LittleEndian.AppendUint32(cells, keys[0].entry<<lexicon.PayloadShift)
		keys = keys[1:]
	}
	for len(keys) > 0 {
		label, n := keys[0].labels[depth], 1
		for n < len(keys) && keys[n].labels[depth] == label {
			n++
		}
		child := e.place(e.node(keys[:n], depth+1))
		cells = binary.LittleEndian.AppendUint32(cells, child<<lexicon.PayloadShift|uint32(label))
		keys = keys[n:]
	}
	cells[len(cells)-4] |= lexicon.LastBit
	return cells
}

func (e *encoder) place(node []byte) uint32 {
	index, ok := e.written[string(node)]
	if !ok {
		index = uint32(len(e.cells) / 4)
		e.written[string(node)] = index
		e.cells = append(e.cells, node...)
	}
	return index
}

// trigrams returns the table that lexicon.Spelling reads.
func (l wordList) trigrams() []byte {
	const labels = lexicon.LabelMask + 1
	counts := make([]float64, labels*labels*labels)
	for text := range l {
		window := 0
		for _, r := range text + "." {
			window = (window*labels + int(lexicon.Label(r))) % len(counts)
			counts[window]++
		}
	}
	const unseen = 0.2
	var table []byte
	for row := range slices.Chunk(counts, labels) {
		total := unseen * labels
		for _, n := range row {
			total += n
		}
		for _, n := range row {
			table = append(table, byte(math.Round(-8*math.Log((n+unseen)/total))))
		}
	}
	return table
}
