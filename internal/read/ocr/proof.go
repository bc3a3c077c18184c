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
	for _, w := range s.joinedFigures(ink) {
		var own []image.Rectangle
		for _, c := range ink {
			if mid := (c.Min.X + c.Max.X) / 2; mid >= w.Min.X && mid < w.Max.X {
				own = append(own, c)
			}
		}
		text := withoutEcho(s.withComma([]rune(w.text), own), len(own))
		if n := len(text) - 1; text[n] == 'e' && s.endsInEuroSign(b, own) {
			text[n] = '€'
		}
		if len(text) != len(own) {
			w.text = string(text)
			words = append(words, w)
			continue
		}
		s.raiseMark(text, own)
		s.mendShapes(b, text, own)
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

// joinedFigures returns the words, with a figure whole that was cut after its
// comma where the page has no space.
func (s *segment) joinedFigures(ink []image.Rectangle) (words []word) {
	tightComma := func(w word) bool {
		for i := len(ink) - 2; i >= 0 && ink[i].Max.X > w.Min.X; i-- {
			if ink[i].Min.X < w.Max.X && s.isComma(ink[i]) {
				return 4*(ink[i+1].Min.X-ink[i].Max.X) < s.capital
			}
		}
		return false
	}
	for _, w := range s.found {
		if n := len(words) - 1; n >= 0 && unicode.IsDigit(rune(w.text[0])) && tightComma(words[n]) {
			if whole, cut := strings.CutSuffix(words[n].text, ","); cut && whole != "" && unicode.IsDigit(rune(whole[len(whole)-1])) {
				words[n].text, words[n].Rectangle = words[n].text+w.text, words[n].Union(w.Rectangle)
				continue
			}
		}
		words = append(words, w)
	}
	return words
}

// mendShapes changes the characters whose ink rules out what was read.
func (s *segment) mendShapes(b *bitmap, text []rune, ink []image.Rectangle) {
	digit := func(i int) bool { return i >= 0 && i < len(text) && unicode.IsDigit(text[i]) }
	for i, r := range text {
		switch {
		case r == '3' && b.holes(ink[i]) == 2:
			text[i] = '8'
		case r == '.' && digit(i-1) && digit(i+1) && digit(i+2) && !digit(i+3) && !slices.Contains(text[i+1:], '.') && s.isComma(ink[i]):
			text[i] = ','
		}
	}
}

// endsInEuroSign reports whether a word's last ink, read as e, stands apart and has no eye.
func (s *segment) endsInEuroSign(b *bitmap, ink []image.Rectangle) bool {
	n := len(ink) - 1
	return n >= 0 && 4*ink[n].Dy() >= 3*s.capital && ink[n].Dx() < s.capital && b.holes(ink[n]) == 0 &&
		(n == 0 || 5*(ink[n].Min.X-ink[n-1].Max.X) > s.capital)
}

// isComma reports whether the ink is a low mark that hangs below the baseline.
func (s *segment) isComma(c image.Rectangle) bool {
	return c.Min.Y > s.base-s.capital/3 && c.Min.Y < s.base && c.Max.Y > s.base+s.capital/12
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

// withComma puts back the decimal comma of a figure that was read as digits
// alone, if its ink is those digits with a comma before the last one or two.
func (s *segment) withComma(text []rune, ink []image.Rectangle) []rune {
	n := 0
	for n < len(text) && (unicode.IsDigit(text[n]) || text[n] == '.') {
		n++
	}
	if n >= len(ink) || n < len(text) && text[n] == ',' {
		return text
	}
	for at := max(n-2, 1); at < n; at++ {
		fused := slices.ContainsFunc(ink[:n+1], func(c image.Rectangle) bool { return c.Dx() > s.capital })
		if s.isComma(ink[at]) && !fused && unicode.IsDigit(text[at-1]) && unicode.IsDigit(text[at]) {
			return slices.Insert(text, at, ',')
		}
	}
	return text
}

// withoutEcho drops a letter that was read twice, once in each case ("kWw"), if
// the ink has one character less than the text.
func withoutEcho(text []rune, characters int) []rune {
	for i := 1; i < len(text) && len(text) == characters+1; i++ {
		if text[i] != text[i-1] && unicode.ToLower(text[i]) == unicode.ToLower(text[i-1]) && strings.ContainsRune("kwvsz", unicode.ToLower(text[i])) {
			return slices.Delete(text, i, i+1)
		}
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
