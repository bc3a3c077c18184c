package normalize

import (
	"slices"
	"strings"
	"unicode"

	"navatlas/model"
	"navatlas/normalize/internal/lexicon"
)

// hyphens holds what a line may end with in the middle of a word.
const hyphens = "-‐‑¬\u00ad"

// stemOf returns a word without the hyphen that follows its last letter.
func stemOf(word string) (stem string, ok bool) {
	last := lastRune(word)
	if !strings.ContainsRune(hyphens, last) {
		return "", false
	}
	stem = strings.TrimSuffix(word, string(last))
	// "Ma&-" and "gr6-" end in a misread letter, and "30-" in a number.
	if tail := lastPiece(stem); unicode.IsLetter(lastRune(stem)) || len(tail) >= 2 && len(bare(tail)) >= len(tail)-1 && bare(tail) != "" && !unicode.IsDigit(firstRune(tail)) {
		return stem, true
	}
	return "", false
}

func lastPiece(s string) string { return s[len(strings.TrimRightFunc(s, inPiece)):] }

func firstPiece(s string) string { return s[:len(s)-len(strings.TrimLeftFunc(s, inPiece))] }

// joinHyphens puts together the words that a line break has cut in two. It goes
// backwards, so that in "Gas- o- der" it sees the "oder".
func (r *repairer) joinHyphens(p model.Passage) model.Passage {
	if !slices.ContainsFunc(p, func(w model.Word) bool { _, ok := stemOf(w.Text); return ok }) {
		return p
	}
	joined := make(model.Passage, 0, len(p))
	for _, word := range slices.Backward(p) {
		if n := len(joined) - 1; n >= 0 {
			if text, ok := r.unbroken(word.Text, joined[n].Text, word.LineEnd); ok {
				joined[n] = r.join(model.RepairHyphen, word, joined[n], text)
				continue
			}
		}
		joined = append(joined, word)
	}
	slices.Reverse(joined)
	return joined
}

// unbroken returns the word of which first and second are the halves, if they are.
// At the end of a line that is the rule; elsewhere the lexicon must bear it out.
func (r *repairer) unbroken(first, second string, lineEnd bool) (string, bool) {
	stem, ok := stemOf(first)
	left, right := lastPiece(stem), firstPiece(second)
	if !ok || bare(right) == "" || unicode.IsDigit(firstRune(right)) || len(stem)+len(second) > 4*maxWord {
		return "", false
	}
	closed, hyphenated := stem+second, stem+"-"+second
	switch {
	case isNotation(hyphenated) && strings.ContainsAny(hyphenated, "@/") || strings.HasPrefix(stem, "www."):
		return hyphenated, lineEnd
	case isUpperCase(left) && isUpperCase(right):
		if isConjunction(strings.ToLower(right)) {
			return "", false
		}
		if r.isWord(titled(left+right), 0) && (isCommon(left+right) || len(left) > 3 && len(right) > 3 || !isCommon(left) && !isCommon(right)) {
			return closed, true
		}
		return hyphenated, lineEnd
	case isCapitalised(right):
		// "Erschlie-" and "Bung" are one word, in which an ß was misread.
		if strings.ContainsRune("BRG", firstRune(right)) && r.search.readings(left+"ß"+right[1:], true, glanceNoise)[0].parts == 1 && !isCommon(left+right) {
			return closed, true
		}
		return hyphenated, lineEnd
	case isConjunction(right):
		return closed, isCommon(left+right) && !isCommon(left+"s") && len(right) > 1 && right != "und" && right != "oder" || left+right == "sowie"
	case strings.HasSuffix(left, "k") && right[0] == 'k' && !isCommon(left+right) && isCommon(left[:len(left)-1]+"c"+right):
		return stem[:len(stem)-1] + "c" + second, true // the old spelling broke "ck" as "k-k"
	case r.isWord(left+right, 0):
		return closed, true
	case lexicon.Lookup(right).Lower < littleWord && isLinkWord(right) && r.isWord(left, glanceNoise):
		return closed, r.isWord(left+right, glanceNoise) && !isModifier(left)
	case len(left) > 1 && (isUpperCase(left) || !isWordLike(left) && unicode.IsUpper(lastRune(left))) && !r.isWord(left+right, glanceNoise):
		return hyphenated, lineEnd // "NAV-konform"
	}
	return closed, lineEnd || r.isWord(left+right, glanceNoise)
}

// isConjunction reports whether a hyphen before the word stands for a part that
// is left out, as in "An- und Abfahrt".
func isConjunction(word string) bool {
	return slices.Contains([]string{"und", "oder", "bzw", "beziehungsweise", "sowie", "u", "o", "bis", "als", "wie", "noch", "resp", "respektive", "sondern"}, word)
}

// isLinkWord reports whether the word can follow such a hyphen too, as in "vom
// Freileitungs- zum Kabelnetz". Unlike a conjunction it may be a last syllable.
func isLinkWord(word string) bool {
	return slices.Contains([]string{"in", "im", "ins", "auf", "an", "am", "zu", "zum", "zur", "mit", "von", "vom", "nach", "für", "gegen", "statt", "ohne", "über", "aber", "nicht"}, word)
}

func isModifier(word string) bool { return lexicon.Lookup(word).Modifier < commonWord }

// joinAcrossBlocks joins a word that a page break or a blank line has cut, where
// a reader saw two blocks. The whole word goes to the first of them.
func (r *repairer) joinAcrossBlocks() {
	var open *model.Block
	emptied := false
	for i := range r.doc.Blocks {
		block := &r.doc.Blocks[i]
		if block.Kind == model.Margin {
			continue
		}
		if open != nil && block.Kind == model.Paragraph && block.Clause == "" && len(block.Text) > 0 {
			n := len(open.Text) - 1
			first, second := open.Text[n], block.Text[0]
			text, ok := r.unbroken(first.Text, second.Text, false)
			if ok && unicode.IsLower(firstRune(second.Text)) {
				open.Text = append(open.Text[:n:n], r.join(model.RepairHyphen, first, second, text))
				if block.Text = block.Text[1:]; len(block.Text) == 0 {
					block.Kind, emptied = "", true
					continue
				}
			}
		}
		if open = nil; block.Kind != model.Formula && len(block.Text) > 0 {
			open = block
		}
	}
	if emptied {
		r.doc.Blocks = slices.DeleteFunc(r.doc.Blocks, func(b model.Block) bool { return b.Kind == "" && b.Text != nil && len(b.Text) == 0 })
	}
}
