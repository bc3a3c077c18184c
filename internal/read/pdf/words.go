package pdf

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"navatlas/internal/read/layout"
)

// A letter is a glyph on the displayed page.
type letter struct {
	text         string
	origin       point
	along        point // the direction of writing, of length 1
	width, size  float64
	bold, hidden bool
	gap          float64 // from the letter before, in ems
}

// A placedWord is a word in any direction.
type placedWord struct {
	text     string
	from, to point // on the baseline
	along    point
	size     float64
	bold     bool
}

// A typesetter makes words of letters in the order in which they are drawn.
// Many files draw no spaces, so gaps decide as well.
type typesetter struct {
	frame    frame
	run      []letter // on one baseline, with no space or wide gap between them
	tracking float64  // the letter spacing of the last run
	gaps     []float64
	words    []placedWord

	glyphs, unmapped, hidden int
}

func (t *typesetter) add(l *letter) {
	if t.glyphs++; t.glyphs > maxGlyphs {
		panic(pastLimit(maxGlyphs, "characters on a page"))
	}
	// Written this way round, the test also drops coordinates that are not numbers.
	onPage := l.origin.x > -l.size && l.origin.x < t.frame.width+1 && l.origin.y > -1 && l.origin.y < t.frame.height+l.size &&
		l.size > 0.5 && l.size < 1000 && l.width < 10_000 && math.Abs(l.along.x) <= 1.01
	if l.text == " " || !onPage {
		t.flush()
		return
	}
	if l.text == "" {
		return
	}
	if l.text == unknown {
		t.unmapped++
	}
	if l.hidden {
		t.hidden++
	}
	if n := len(t.run); n > 0 {
		prev := &t.run[n-1]
		dx, dy := l.origin.x-prev.origin.x, l.origin.y-prev.origin.y
		forward, aside := dx*prev.along.x+dy*prev.along.y, dy*prev.along.x-dx*prev.along.y
		l.gap = (forward - prev.width) / prev.size
		switch {
		case prev.text == "¨" && l.gap < -0.1 && l.gap > -1: // TeX draws the dots first, and then the vowel under them
			l.text, l.gap, t.run = l.text+"\u0308", prev.gap, t.run[:n-1]
			if n > 1 {
				l.gap = 0
			}
		case l.text == prev.text && math.Abs(forward)+math.Abs(aside) < 0.1*prev.size && prev.width > 0.15*prev.size:
			prev.bold = true // printed over itself
			return
		case l.gap > 0.7 || l.gap < -0.45 && l.width > 0 || math.Abs(aside) > 0.12*prev.size ||
			math.Abs(l.size-prev.size) > 0.12*prev.size || l.along.x*prev.along.x+l.along.y*prev.along.y < 0.99:
			t.flush()
		}
	}
	t.run = append(t.run, *l)
}

// flush cuts the run into words where a gap exceeds its letter spacing.
func (t *typesetter) flush() {
	if len(t.run) == 0 {
		return
	}
	t.tracking = t.letterSpacing()
	start := 0
	for i := 1; i <= len(t.run); i++ {
		if i == len(t.run) || t.run[i].gap > t.tracking+0.15 {
			t.addWord(t.run[start:i])
			start = i
		}
	}
	t.run = t.run[:0]
}

func (t *typesetter) letterSpacing() float64 {
	t.gaps = t.gaps[:0]
	spaced, letters := 0, 0
	for _, l := range t.run[1:] {
		if l.gap > 0.04 {
			spaced++
		}
	}
	if spaced*4 < (len(t.run)-1)*3 || spaced == 0 {
		return 0
	}
	for _, l := range t.run[1:] {
		t.gaps = append(t.gaps, l.gap)
		if r, _ := utf8.DecodeRuneInString(l.text); unicode.IsLetter(r) {
			letters++
		}
	}
	slices.Sort(t.gaps)
	// Two or three spaced letters, or digits, are a word only within a spaced title.
	if usual := t.gaps[len(t.gaps)/2]; letters >= 3 || usual < 0.15 || math.Abs(usual-t.tracking) < 0.03 {
		return usual
	}
	return 0
}

func (t *typesetter) addWord(letters []letter) {
	if len(t.words) == layout.MaxWords {
		panic(pastLimit(layout.MaxWords, "words on a page"))
	}
	var text strings.Builder
	text.Grow(len(letters) + 4)
	for i := range letters {
		text.WriteString(letters[i].text)
	}
	first, last := &letters[0], &letters[len(letters)-1]
	t.words = append(t.words, placedWord{
		text: norm.NFC.String(text.String()), from: first.origin, along: first.along, size: first.size, bold: letters[len(letters)/2].bold,
		to: point{last.origin.x + last.width*last.along.x, last.origin.y + last.width*last.along.y},
	})
}

// turns returns the quarter turns clockwise that make the word read from left
// to right, or -1 if it is slanted, as a watermark is.
func (w *placedWord) turns() int {
	const straight = 0.99
	switch {
	case w.along.x > straight:
		return 0
	case w.along.y < -straight:
		return 1
	case w.along.x < -straight:
		return 2
	case w.along.y > straight:
		return 3
	}
	return -1
}

func (w *placedWord) bounds() layout.Rect {
	up := point{w.along.y * w.size, -w.along.x * w.size}
	const ascent, descent = 0.8, 0.22
	return around(
		point{w.from.x + ascent*up.x, w.from.y + ascent*up.y}, point{w.from.x - descent*up.x, w.from.y - descent*up.y},
		point{w.to.x + ascent*up.x, w.to.y + ascent*up.y}, point{w.to.x - descent*up.x, w.to.y - descent*up.y})
}

// finish fills in the page, turned so that most of its text is upright.
func (t *typesetter) finish(p *page, rules, fills []layout.Rect) {
	t.flush()
	var votes [4]int
	for i := range t.words {
		if turns := t.words[i].turns(); turns >= 0 {
			votes[turns] += len(t.words[i].text)
		}
	}
	turns := slices.Index(votes[:], slices.Max(votes[:]))
	upright, m := t.frame.turned(turns)
	p.Width, p.Height = upright.width, upright.height
	p.glyphs, p.unmapped, p.OCR = t.glyphs, t.unmapped, t.hidden*3 > t.glyphs
	p.Words = make([]layout.Word, 0, len(t.words))
	for i := range t.words {
		w := &t.words[i]
		from, to := m.apply(w.from.x, w.from.y), m.apply(w.to.x, w.to.y)
		word := layout.Word{
			Text: w.text, Left: from.x, Right: max(to.x, from.x), Base: from.y, Size: w.size, Bold: w.bold, Box: t.frame.box(w.bounds()),
		}
		if w.turns() == turns {
			p.Words = append(p.Words, word)
		} else {
			p.Aside = append(p.Aside, word)
		}
	}
	for _, r := range rules {
		p.Rules = append(p.Rules, m.bounds(r))
	}
	for _, r := range fills {
		p.Fills = append(p.Fills, m.bounds(r))
	}
}
