package normalize

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
)

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

func isCapitalised(s string) bool { return unicode.IsUpper(firstRune(s)) }

func isUpperCase(s string) bool { return isCapitalised(s) && !strings.ContainsFunc(s, unicode.IsLower) }

// bare returns a word without the punctuation around it.
func bare(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
}

// A piece is the part of a Word's text that may be a word of the language:
// "Erdkabel" and "Anschliisse" in "(Erdkabel-Anschliisse),".
type piece struct {
	text string
	at   int // the byte offset in the Word's text
}

// inPiece reports whether r is a letter, or something that a letter is misread as.
func inPiece(r rune) bool {
	return unicode.IsLetter(r) || '0' <= r && r <= '9' || strings.ContainsRune("&@$|!£¢", r)
}

// pieces yields the pieces of a word that repair may touch.
func pieces(word string) iter.Seq[piece] {
	return func(yield func(piece) bool) {
		if len(word) < 3 || isNotation(word) {
			return
		}
		for at := 0; at < len(word); {
			n := strings.IndexFunc(word[at:], inPiece)
			if n < 0 {
				return
			}
			at += n
			if n = strings.IndexFunc(word[at:], func(r rune) bool { return !inPiece(r) }); n < 0 {
				n = len(word) - at
			}
			text := strings.TrimRight(word[at:at+n], "!|")
			if isWordLike(text) && !yield(piece{text, at}) {
				return
			}
			at += n
		}
	}
}

// isNotation reports whether a word is a formula, an address on the web, or
// abbreviations run together.
func isNotation(word string) bool {
	if strings.ContainsAny(word, `=_\^{}×·`) || word[0] == '$' && strings.Count(word, "$") > 1 {
		return true
	}
	dot := strings.IndexByte(word, '.')
	return dot > 0 && unicode.IsLetter(lastRune(word[:dot])) && unicode.IsLower(firstRune(word[dot+1:]))
}

// isWordLike tells a word, however damaged, from a number with its unit, an
// abbreviation or a Roman numeral.
func isWordLike(text string) bool {
	var length, lower, upper, digits int
	for _, r := range text {
		length++
		switch {
		case unicode.IsLower(r):
			lower++
		case unicode.IsUpper(r):
			upper++
		case unicode.IsDigit(r):
			digits++
		}
	}
	switch {
	case length < 3 || length > maxWord || strings.Trim(text, "IVXil|") == "":
		return false
	case digits > 0:
		return lower >= 3 && digits <= 2 && hasNoNumber(text)
	case lower == 0:
		return upper == length && (length >= 5 || text == "FUR" || text == "UBER")
	}
	if _, rest := cutFirst(text); rest == strings.ToLower(rest) || upper <= 2 && lower > 0 && strings.Contains(rest, "B") {
		return true
	}
	// "kWh", "MwSt" and "StromNEV" are meant so; "gemaB" and "HGhe" are not.
	return upper <= 3 && lower >= 2 && (length > 5 || !isCommon(text)) && len(text)-len(strings.TrimRightFunc(text, unicode.IsUpper)) < 2
}

// hasNoNumber reports whether the digits in a word can only be misread letters.
// One that opens or closes the word may be a count or a footnote mark, so there
// only those pass that look like "ä", "ö" and "ß".
func hasNoNumber(text string) bool {
	isDigit := func(i int) bool { return '0' <= text[i] && text[i] <= '9' }
	last := len(text) - 1
	for i := range last {
		if isDigit(i) && isDigit(i+1) {
			return false
		}
	}
	if isDigit(0) {
		next := firstRune(text[1:])
		umlaut := text[0] == '6' && strings.ContainsRune("rflsdkéo", next) || text[0] == '4' && strings.ContainsRune("unhl", next)
		if !umlaut || isCommon(text[1:]) {
			return false
		}
	}
	return !isDigit(last) || strings.HasSuffix(text, "f3") || text[last] == '8' && !isCommon(text[:last])
}

// opensSentence reports whether the ith word may have a capital whatever its kind.
func opensSentence(p model.Passage, i int) bool {
	if i == 0 || strings.ContainsRune(`"„“»«‚',`, firstRune(p[i].Text)) {
		return true
	}
	before := strings.TrimRight(p[i-1].Text, `"“”'`)
	if strings.ContainsRune(".:!?", lastRune(before)) {
		return !isAbbreviation(before)
	}
	// After a clause number, a bullet or a loose quotation mark.
	return !strings.ContainsFunc(before, unicode.IsLetter) && (i == 1 || !unicode.IsDigit(lastRune(before))) ||
		i == 1 && lastRune(before) == ')'
}

// isAbbreviation reports whether a word's full stop surely ends no sentence.
func isAbbreviation(word string) bool {
	switch strings.TrimLeft(word, "(") {
	case "bzw.", "ggf.", "evtl.", "inkl.", "einschl.", "zzgl.", "gem.", "sog.", "u.", "B.", "z.B.", "h.", "d.h.":
		return true
	}
	return false
}
