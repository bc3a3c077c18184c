package scan

import (
	"slices"
	"strings"

	"navatlas/extract/internal/text"
	"navatlas/model"
	"navatlas/normalize"
)

// unglue reads a paragraph whose last word is glued cells as the row label | net | gross. It returns nil for any other.
func unglue(p model.Passage) []model.Cell {
	if len(p) == 0 {
		return nil
	}
	before, last := p[:len(p)-1], p[len(p)-1]
	first, second, ok := gluedPair(last.Text)
	if key, dashes := strings.CutSuffix(last.Text, "--"); dashes && len(p) == 1 && isDigits(key) { // "2--" is 2 | - | -
		first, second, ok = len(key), len(key)+1, true
	}
	if !ok {
		return nil
	}
	label := slices.Clone(before)
	if first > 0 {
		label = append(label, partOf(last, 0, first))
	}
	return []model.Cell{
		{Text: label},
		{Text: model.Passage{partOf(last, first, second)}},
		{Text: model.Passage{partOf(last, second, len(last.Text))}},
	}
}

// gluedPair returns where net and gross start in "4126,33150,33", which is
// 4 | 126,33 | 150,33, provided that just one cut makes them agree.
func gluedPair(word string) (first, second int, ok bool) {
	comma := strings.IndexByte(word, ',')
	second = comma + len(",00")
	if strings.Count(word, ",") != 2 || second >= len(word) {
		return 0, 0, false
	}
	gross, readable := normalize.Number(word[second:])
	cuts := 0
	for at := 0; readable && at < comma; at++ {
		if net, isNumber := normalize.Number(word[at:second]); isNumber && word[at] != '0' && rateOf(net, gross).Valid {
			first, cuts = at, cuts+1
		}
	}
	return first, second, cuts == 1
}

// partOf returns some bytes of a word. They keep the place of the whole if a repair has changed its length.
func partOf(w model.Word, from, to int) model.Word {
	if w.End-w.Start == len(w.Text) {
		w.Start, w.End = w.Start+from, w.Start+to
	}
	w.Text = w.Text[from:to]
	return w
}

// appendGlued adds a glued row to the table before it. A line that stands
// between is the start of its label, and a line with glued headers opens the table.
func appendGlued(blocks []model.Block, cells []model.Cell) []model.Block {
	isTable := func(i int) bool {
		return i >= 0 && blocks[i].Kind == model.TableGrid && len(blocks[i].Rows[0]) == len(cells)
	}
	isHeader := func(i int) bool { return i >= 0 && gluedCorner(blocks[i].Text) != nil }
	at := len(blocks) - 1
	if at > 0 && blocks[at].Kind != model.TableGrid && !isHeader(at) && (isTable(at-1) || isHeader(at-1)) {
		cells[0].Text = append(text.Append(blocks[at].Text, ";"), cells[0].Text...)
		blocks, at = blocks[:at], at-1
	}
	switch {
	case isHeader(at):
		corner := gluedCorner(blocks[at].Text)
		currency := text.Append(corner, "€")[len(corner):]
		blocks[at] = model.Block{Kind: model.TableGrid, Rows: [][]model.Cell{{{Text: corner}, {}, {Text: currency}}}}
	case !isTable(at):
		blocks, at = append(blocks, model.Block{Kind: model.TableGrid}), at+1
	}
	blocks[at].Rows = append(blocks[at].Rows, cells)
	return blocks
}

// maxGluedHeaderWords is the length of the longest line that can be a header row.
const maxGluedHeaderWords = 16

// priceHeaderStarts are matched as printed, since a capital in mid-word is what shows the seam.
var priceHeaderStarts = []string{"[", "BKZ", "netto", "Netto", "brutto", "Brutto", "Euro", "EUR", "€"}

// gluedCorner returns the first cell of a header row whose cells are glued: "Anzahl WEBKZ netto in €BKZ brutto in €".
func gluedCorner(p model.Passage) model.Passage {
	if len(p) > maxGluedHeaderWords {
		return nil
	}
	if line := strings.ToLower(p.String()); !strings.Contains(line, "netto") || !strings.Contains(line, "brutto") {
		return nil
	}
	for i, w := range p {
		for _, start := range priceHeaderStarts {
			if at := strings.Index(w.Text, start); at > 0 {
				w.Text = w.Text[:at]
				return append(slices.Clone(p[:i]), w)
			}
		}
	}
	return nil
}
