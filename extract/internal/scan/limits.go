package scan

import "navatlas/model"

// These limits lie far above real documents. They keep the time for a broken or
// hostile one in proportion to its length.
const (
	// maxPassage is the size in bytes of the longest sentence, heading, row or
	// header that is read as one. The prices in a longer one count as damaged.
	maxPassage = 6000
	// maxNoteSentences is how much of a footnote goes to each price that points to it.
	maxNoteSentences = 50
	// maxTileTokens is the length of the bullet points under one price, beyond which it counts as damaged.
	maxTileTokens = 1000
	// maxLabelTokens is the length of the longest line to which a "nach Aufwand" on the next is joined.
	maxLabelTokens = 200
	// maxTurnedRows is the height of the tallest table that is taken to lie on its side.
	maxTurnedRows = 50
)

// size returns the length in bytes of a passage as one line.
func size(p model.Passage) int {
	n := 0
	for i := range p {
		n += len(p[i].Text) + 1
	}
	return n
}

// pieces cuts a passage between words, so that no piece of several words exceeds maxPassage.
func pieces(p model.Passage) []model.Passage {
	var out []model.Passage
	start, n := 0, 0
	for i := range p {
		word := len(p[i].Text) + 1
		if n+word > maxPassage && i > start {
			out, start, n = append(out, p[start:i]), i, 0
		}
		n += word
	}
	return append(out, p[start:])
}

// distrust marks prices whose label, header or other half a limit may have cut off.
func distrust(entries []*Entry) {
	for _, e := range entries {
		e.Damaged = true
	}
}
