package ocr

import (
	"image"
	"slices"
	"strings"
	"unicode"

	"navatlas/internal/read/layout"
)

// proofread checks each word against its ink. Tesseract knows letters well, but
// drops a small comma, runs short words together, reads a raised footnote mark
// as a digit, and a thin 8 as a 3. The ink shows these, provided that it falls
// into as many characters as were read.
func (s *segment) proofread(b *bitmap) {
	ink := s.characters()
	var words []word
	for _, w := range s.found {
		var own []image.Rectangle
		for _, c := range ink {
			if mid := (c.Min.X + c.Max.X) / 2; mid >= w.Min.X && mid < w.Max.X {
				own = append(own, c)
			}
		}
		text := s.withComma([]rune(w.text), own)
		if len(text) != len(own) {
			words = append(words, w)
			continue
		}
		s.raiseMark(text, own)
		for i, r := range text {
			if r == '3' && b.holes(own[i]) == 2 {
				text[i] = '8'
			}
		}
		start := 0
		for i := 1; i <= len(text); i++ {
			if i == len(text) || s.isSpace(text[i-1], text[i], own[i].Min.X-own[i-1].Max.X) {
				box := image.Rect(own[start].Min.X, w.Min.Y, own[i-1].Max.X, w.Max.Y)
				words, start = append(words, word{box, string(text[start:i]), w.confidence}), i
			}
		}
	}
	s.found = words
}

// characters returns the segment's ink from the left, with dots and accents
// joined to the letters under them.
func (s *segment) characters() []image.Rectangle {
	ink := slices.Concat(s.letters, s.marks)
	slices.SortFunc(ink, func(a, b blob) int { return a.Min.X - b.Min.X })
	var out []image.Rectangle
	for _, c := range ink {
		if n := len(out) - 1; n >= 0 && 2*(min(out[n].Max.X, c.Max.X)-c.Min.X) > min(c.Dx(), out[n].Dx()) {
			out[n] = out[n].Union(c.Rectangle)
		} else {
			out = append(out, c.Rectangle)
		}
	}
	return out
}

// holes counts the patches of paper that a character's ink encloses, pinholes aside.
func (b *bitmap) holes(r image.Rectangle) (n int) {
	paper := &bitmap{width: r.Dx(), height: r.Dy(), threshold: ^b.threshold}
	for y := r.Min.Y; y < r.Max.Y; y++ {
		paper.pix = append(paper.pix, b.row(y)[r.Min.X:r.Max.X]...)
	}
	invert(paper.pix)
	for _, c := range paper.blobs() {
		if c.In(paper.bounds().Inset(1)) && c.area*20 > len(paper.pix) {
			n++
		}
	}
	return n
}

// withComma puts back the decimal comma of an amount that was read as
// digits alone, if the ink has one that hangs below the line before the last two.
func (s *segment) withComma(text []rune, ink []image.Rectangle) []rune {
	figure := []rune(strings.TrimSuffix(strings.TrimSuffix(string(text), "€"), "EUR"))
	at := len(figure) - 2
	if len(ink) != len(text)+1 || at < 1 || strings.Trim(string(figure), "0123456789.") != "" || !unicode.IsDigit(figure[at]) || !unicode.IsDigit(figure[at-1]) {
		return text
	}
	if c := ink[at]; c.Min.Y > s.base-s.capital/3 && c.Min.Y < s.base && c.Max.Y > s.base+s.capital/12 {
		return slices.Insert(text, at, ',')
	}
	return text
}

// raiseMark writes digits that end a word high above the line as superscripts.
func (s *segment) raiseMark(text []rune, ink []image.Rectangle) {
	start := len(text)
	for start > 0 && ink[start-1].Max.Y < s.base-s.capital/5 && ink[start-1].Dy() > s.capital/3 && strings.ContainsRune("0123456789)", text[start-1]) {
		start--
	}
	copy(text[start:], []rune(layout.Superscript(string(text[start:]))))
}

// isSpace reports whether a gap between two characters is one between words.
// A figure is never cut: its 1 is narrow, and leaves as wide a gap.
func (s *segment) isSpace(before, after rune, gap int) bool {
	inFigure := func(r rune) bool { return unicode.IsDigit(r) || r == ',' || r == '.' || r == '-' }
	if inFigure(before) && inFigure(after) || unicode.IsPunct(after) && after != '(' || before == '(' ||
		unicode.IsLetter(before) && unicode.IsLetter(after) && (unicode.IsUpper(before) || unicode.IsLower(after)) {
		return false
	}
	return 100*gap >= 33*s.capital
}
