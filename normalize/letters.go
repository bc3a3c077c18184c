package normalize

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
	"navatlas/normalize/internal/lexicon"
)

// Bounds on a word's cost in the lexicon.
const (
	littleWord   cost = 8    // articles, prepositions, conjunctions
	tradeWord    cost = 11.5 // the vocabulary of the trade
	frequentWord cost = 13
	commonWord   cost = 14.5 // anything but the rare list
	rareWord     cost = 18   // anything that a list has, in the case that it has there
)

// Bounds on the cost of a word's misreadings.
const (
	glanceNoise cost = 6.5 // one listed confusion, or two very common ones
	fullNoise   cost = 15
)

func isCommon(word string) bool { return lexicon.Lookup(word).Word() < commonWord }

// isWord reports whether the lexicon has the word or its parts, give or take
// misreadings up to maxNoise.
func (r *repairer) isWord(word string, maxNoise cost) bool {
	return isCommon(word) || r.search.readings(word, true, maxNoise)[0].parts > 0
}

func cutFirst(s string) (first, rest string) {
	_, n := utf8.DecodeRuneInString(s)
	return s[:n], s[n:]
}

// titled returns s with no capital but its first.
func titled(s string) string {
	first, rest := cutFirst(s)
	return first + strings.ToLower(rest)
}

// A speller restores the letters of one damaged document.
type speller struct {
	*repairer
	known map[placed][]reading
	// vocabulary holds the document's words, and accented those with an umlaut
	// by their folded form.
	vocabulary map[string]bool
	accented   map[string]string
	names      map[string]bool
}

func (r *repairer) speller(s survey) *speller {
	sp := &speller{r, map[placed][]reading{}, map[string]bool{}, map[string]string{}, map[string]bool{}}
	r.search.umlautCost = s.umlautCost()
	r.eachPiece(func(p model.Passage, i int, text string) {
		sp.vocabulary[text] = true
		if strings.ContainsAny(text, "äöü") {
			sp.accented[Fold(text)] = text
		}
		if standsAsName(p, i) {
			sp.names[text] = true
		}
	})
	return sp
}

// restore returns the passage with its words as they were printed.
func (s *speller) restore(p model.Passage) model.Passage {
	out := make(model.Passage, 0, len(p))
	for i := 0; i < len(p); i++ {
		word := p[i]
		if s.isSettled(word) {
			out = append(out, word)
			continue
		}
		if text, ok := s.rejoined(p, i); ok {
			out = append(out, s.join(model.RepairSpacing, word, p[i+1], text))
			i++
			continue
		}
		text := s.restoreWord(p, i)
		if text == word.Text && hasFalseCapital(p, i) {
			text = strings.ToLower(text)
		}
		out = s.appendChanged(out, word, text)
	}
	return out
}

// restoreWord returns the ith word as it was printed. That may be several words.
func (s *speller) restoreWord(p model.Passage, i int) string {
	word := p[i].Text
	if text, ok := s.bracketAsUmlaut(p, i); ok {
		return text
	}
	var b strings.Builder
	done := 0
	for piece := range pieces(word) {
		if text := s.restorePiece(p, i, piece); text != piece.text {
			b.WriteString(word[done:piece.at])
			b.WriteString(text)
			done = piece.at + len(piece.text)
		}
	}
	return b.String() + word[done:]
}

func (s *speller) restorePiece(p model.Passage, i int, piece piece) string {
	after := p[i].Text[piece.at+len(piece.text):]
	// A piece after a hyphen, or cut short by one, may be any kind of word.
	word := placed{piece.text, opensSentence(p, i) || strings.HasPrefix(after, "-") || bare(p[i].Text[:piece.at]) != ""}
	shouted := isUpperCase(word.text)
	if shouted {
		word = placed{titled(word.text), true}
	}
	if word.cost() < littleWord {
		return piece.text
	}
	best := s.choose(word, contextOf(p, i))

	// What may be a name or an abbreviation only turns into a word of the trade.
	abbreviated := strings.HasPrefix(after, ".") && i+1 < len(p) && !isCapitalised(p[i+1].Text) && len(piece.text) < 8
	if best.text == word.text || (s.names[piece.text] || abbreviated || shouted) && !isOfTheTrade(best, word.text) {
		return piece.text
	}
	if strings.HasPrefix(after, "-") && strings.Contains(best.text, " ") {
		return piece.text // it ends in a syllable, not in a little word
	}
	if shouted {
		return strings.ToUpper(strings.ReplaceAll(best.text, "ß", "ss"))
	}
	return best.text
}

// readings returns all that a word may have been, whatever its context.
func (s *speller) readings(word placed) []reading {
	if readings, ok := s.known[word]; ok {
		return readings
	}
	noise := fullNoise
	if word.cost() < commonWord {
		noise = glanceNoise // a right word is only ever taken for a near one
	}
	readings := s.search.readings(word.text, word.anyCase, noise)
	if own := s.accented[Fold(word.text)]; readings[0].parts == 0 && onlyAddsUmlauts(own, word.text) {
		readings = append(readings, reading{text: own, cost: commonWord + s.search.umlautCost})
	}
	if best := readings[0]; (best.parts != 1 || best.noise > glanceNoise) && word.cost() == lexicon.Never {
		readings = append(readings, s.unglued(word, best.cost)...)
	}
	if len(s.known) < maxRemembered {
		s.known[word] = readings
	}
	return readings
}

// bracketAsUmlaut reads "(iber" as "über", if no bracket closes.
func (s *speller) bracketAsUmlaut(p model.Passage, i int) (string, bool) {
	rest, ok := strings.CutPrefix(p[i].Text, "(")
	text := firstPiece(rest)
	if !ok || len(text) < 3 || !unicode.IsLower(firstRune(text)) || isCommon(text) {
		return "", false
	}
	for _, w := range p[i:min(len(p), i+40)] {
		if strings.Contains(w.Text, ")") {
			return "", false
		}
	}
	best := s.search.readings("("+text, false, glanceNoise)[0]
	return best.text + rest[len(text):], best.rarity() < frequentWord
}

// hasFalseCapital reports whether the ith word is a little word in the middle of a
// line whose first letter, which looks alike in both cases, was read as a capital.
func hasFalseCapital(p model.Passage, i int) bool {
	text := p[i].Text
	if i == 0 || i+1 == len(p) || p[i-1].LineEnd || !unicode.IsLower(lastRune(p[i-1].Text)) || opensSentence(p, i) ||
		!strings.ContainsRune("IJOUVWZ", firstRune(text)) || len(text) < 2 || text != titled(text) || strings.HasPrefix(text, "Ihr") || standsAsName(p, i) {
		return false
	}
	entry := lexicon.Lookup(text)
	return entry.Lower < littleWord && entry.Capital > entry.Lower+2
}
