package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"navatlas/internal/read/clause"
	"navatlas/model"
)

// usualLeading measures the distance between the baselines of a paragraph, in ems.
func usualLeading(lines []*line) float64 {
	var pitches []float64
	for i := 1; i < len(lines); i++ {
		above, l := lines[i-1], lines[i]
		pitch := (l.base - above.base) / l.size
		if pitch > 0.9 && pitch < 2.4 && len(above.parts()) == 1 && len(above.words) >= 5 && !endsSentence(above.words.end().Text) &&
			sameSize(above, l) && above.words.bold() == l.words.bold() && above.Right > l.Right-3*l.size {
			pitches = append(pitches, pitch)
		}
	}
	if len(pitches) == 0 {
		return 1.25
	}
	slices.Sort(pitches)
	return max(pitches[(len(pitches)-1)/2], 1.15)
}

func sameSize(a, b *line) bool { return math.Abs(a.size-b.size) < 0.08*a.size }

// readProse cuts lines into headings, paragraphs and list items.
func (r *reader) readProse(lines []*line) {
	for lines = separate(lines); len(lines) > 0; {
		n := 1
		for n < len(lines) && r.continues(lines[:n], lines[n]) {
			n++
		}
		b := &block{kind: model.Paragraph, lines: lines[:n:n]}
		first, last := lines[0], lines[n-1]
		b.open = last.Right > r.margin.right-0.25*(r.margin.right-r.margin.left)
		number, _ := clauseNumber(first.words)
		switch {
		case len(first.words) > 1 && isBullet(first.words[0].Text) && !isNumber(first.words[1].Text):
			b.kind, first.words = model.ListItem, first.words[1:]
		case r.isHeading(b.lines):
			b.kind = model.Heading
		case number != "" && clause.Depth(number) == 0:
			b.kind = model.ListItem
		}
		r.blocks = append(r.blocks, b)
		lines = lines[n:]
	}
}

// continues reports whether l goes on with the paragraph.
func (r *reader) continues(paragraph []*line, l *line) bool {
	above := paragraph[len(paragraph)-1]
	last, first := above.words.end().Text, l.words[0]
	pitch := (l.base - above.base) / max(l.size, above.size)
	unfinished := dangles(last) || startsLower(first.Text) && !endsSentence(last)
	// In a scan, size and weight are estimates, and less sure than a full line of a sentence.
	if r.OCR && above.Right > r.margin.right-2*l.size && !r.isHeading(paragraph) && len(above.words) >= 5 && !endsSentence(last) && markerLength(l.words) == 0 {
		unfinished = true
	}
	switch {
	case l.apart || above.apart:
		return false
	case len(paragraph) == 1 && len(above.words) <= 2 && markerLength(slices.Concat(above.words, l.words)) == len(above.words) && pitch < 2.5 && r.isHeading([]*line{l}):
		return true // "§ 3" on a line above its title
	case pitch > 1.2*r.leading && (!unfinished || pitch > 1.5*r.leading), !sameSize(above, l) && (!r.OCR || !unfinished):
		return false
	case r.rules.dividesY(above, l, l.Left+1) && !unfinished:
		return false
	case strings.HasSuffix(last, ":") && l.Left > above.Left+1.5*l.size && markerLength(paragraph[0].words) == 0:
		return false
	}
	limit := r.margin.right
	if len(paragraph) > 1 || l.Right > limit-0.2*(limit-r.margin.left) {
		// A paragraph may be narrower than its flow.
		limit = l.Right
		for _, p := range paragraph[max(0, len(paragraph)-8):] {
			limit = max(limit, p.Right)
		}
	}
	full := above.words.wraps(first, limit-l.size)
	if markerLength(l.words) > 0 || isFootnoteMark(string([]rune(first.Text)[:1])) {
		// "§ 11" or "2." also opens a line in the middle of a sentence.
		hangs := len(l.parts()) < len(l.phrases) || l.Left < above.Left-0.5*l.size
		listed := markerLength(paragraph[0].words) > 0 && (isBullet(first.Text) || strings.HasSuffix(first.Text, ")"))
		return !hangs && !listed && !endsSentence(last) && (full || dangles(last) && !strings.HasSuffix(last, ",")) && above.words.bold() == l.words.bold()
	}
	if above.words.bold() != l.words.bold() {
		return full && !endsSentence(last) && (unfinished || len(paragraph) > 1)
	}
	if r.isHeading(paragraph) && r.isHeading([]*line{l}) && above.size > 1.12*r.body.size {
		return true
	}
	return full || unfinished && !r.lostBullet(paragraph, l)
}

// lostBullet reports whether a short line and the next are items of a list
// whose bullets are drawn, as a browser's are, so that only their indent shows.
func (r *reader) lostBullet(paragraph []*line, l *line) bool {
	above := paragraph[0]
	last, indent := above.words.end().Text, (l.Left-r.margin.left)/l.size
	return len(paragraph) == 1 && indent > 1.5 && indent < 5 && math.Abs(above.Left-l.Left) < 0.2*l.size && markerLength(above.words) == 0 &&
		above.Right < r.margin.right-0.25*(r.margin.right-r.margin.left) && (!dangles(last) || strings.HasSuffix(last, ","))
}

// isHeading reports whether a few lines stand out by size or weight. In a scan,
// where weight is hard to see, a short numbered line will do.
func (r *reader) isHeading(lines []*line) bool {
	if len(lines) > 3 {
		return false
	}
	words := phrase(wordsOf(lines))
	letters := 0
	for _, w := range words {
		letters += countFunc(w.Text, unicode.IsLetter)
	}
	last := words.end().Text
	if len(words) > 28 || letters < 3 || strings.HasSuffix(last, ".") && len(words) > 8 || slices.ContainsFunc(words, func(w *Word) bool { return isAmount(w.Text) }) {
		return false
	}
	if r.OCR && len(words) > 12 && endsSentence(last) {
		return false // tall letters in a scan, and no larger type
	}
	size := lines[0].size / r.body.size
	if size > 1.14 || words.bold() && !r.body.bold && size > 0.88 {
		return true
	}
	number, _ := clauseNumber(words)
	return r.OCR && len(lines) == 1 && len(words) <= 7 && number != "" && clause.Depth(number) == 1 && !endsSentence(last) && !dangles(last) &&
		lines[0].Right < r.margin.right-8*lines[0].size
}

// rankHeadings gives the larger heading the lower level, and among those of one
// size the one whose number is less deep.
func rankHeadings(blocks []*block) {
	type rank struct{ size, depth int }
	rankOf := func(b *block) rank {
		number, _ := clauseNumber(b.lines[0].words)
		depth := 1
		if number != "" {
			depth = cmp.Or(clause.Depth(number), 9)
		}
		return rank{int(math.Round(2 * b.lines[0].size)), depth}
	}
	var ranks []rank
	for _, b := range blocks {
		if b.kind == model.Heading {
			ranks = append(ranks, rankOf(b))
		}
	}
	slices.SortFunc(ranks, func(a, b rank) int { return cmp.Or(b.size-a.size, a.depth-b.depth) })
	ranks = slices.Compact(ranks)
	for _, b := range blocks {
		if b.kind == model.Heading {
			b.level = slices.Index(ranks, rankOf(b)) + 1
		}
	}
}
