package normalize

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"navatlas/normalize/internal/lexicon"
)

// maxWord is the length past which a run of letters is left alone. It bounds
// the work that garbage can cause.
const maxWord = 64

const (
	jointCost  cost = 1.5 // for each joint of a compound
	plainFirst cost = 3   // for a first part that is only known as a word of its own
	endingCost cost = 5   // for an ending that the lexicon does not list
	// rivalry is how much worse than the best a reading may be, and still win
	// by its context.
	rivalry cost = 9
	// cheapestPart is below the cost of any part but the little words.
	cheapestPart cost = 4
)

// A reading is what may have been printed where a word was read.
type reading struct {
	text  string
	head  int  // the byte offset of the last part
	parts int  // 0 for a word that the lexicon lacks
	noise cost // of the misreadings alone
	cost  cost // in all
}

// rarity is the mean cost of the reading's parts as words.
func (r reading) rarity() cost {
	if r.parts == 0 {
		return lexicon.Never
	}
	return (r.cost - r.noise) / cost(r.parts)
}

// A search finds the readings of a word. From each place where a part of a
// compound can start, it walks the lexicon along every affordable misreading.
// Its buffers serve one word after another.
type search struct {
	umlautCost cost // added for each umlaut restored

	word     []rune
	anyCase  bool // the word opens a sentence, so that its capital says nothing
	maxNoise cost
	bound    cost // no reading is wanted that costs more
	steps    []step
	stepsAt  [maxWord + 2]int
	// before holds the best first parts that end at each place, for a word in
	// lower case and for one with a capital.
	before [maxWord + 1][2]reading
	found  []reading

	start   int    // of the part being read
	limit   cost   // to the noise in it
	printed []byte // its letters so far
}

// readings returns the readings of a word, the best first. The word as it stands
// is always among them. The result is the caller's.
func (s *search) readings(word string, anyCase bool, maxNoise cost) []reading {
	return s.readingsWithin(word, anyCase, maxNoise, rivalry)
}

// readingsWithin is readings without those that cost more than margin above the
// word as it stands. A negative margin prunes most of the search.
func (s *search) readingsWithin(word string, anyCase bool, maxNoise, margin cost) []reading {
	s.word, s.anyCase = append(s.word[:0], []rune(word)...), anyCase
	s.found = []reading{{text: word, cost: unknownCost(s.word)}}
	if len(s.word) > maxWord {
		return s.found
	}
	s.bound = s.found[0].cost + rivalry
	s.run(0) // quick, and mostly tightens the bound
	if s.bound = min(s.bound, s.found[0].cost+margin); maxNoise > 0 {
		s.run(maxNoise)
	}
	slices.SortStableFunc(s.found, func(a, b reading) int { return cmp.Compare(a.cost, b.cost) })
	return s.found
}

// unknownCost is the cost of taking the characters for a word that the lexicon lacks.
func unknownCost(word []rune) cost {
	const unknownWord, oddCharacter = 6, 6
	c := unknownWord + lexicon.Spelling(word)
	for i, r := range word {
		if lexicon.Label(r) == 0 || i > 0 && unicode.IsUpper(r) {
			c += oddCharacter
		}
	}
	return c
}

func (s *search) run(maxNoise cost) {
	s.maxNoise, s.steps = maxNoise, s.steps[:0]
	channel := confusions()
	for i := range len(s.word) + 1 {
		s.steps = channel.appendSteps(s.steps, s.word, i, s.umlautCost, maxNoise)
		s.stepsAt[i+1] = len(s.steps)
		s.before[i] = [2]reading{{cost: lexicon.Never}, {cost: lexicon.Never}}
	}
	s.before[0] = [2]reading{}
	for s.start = range s.word {
		s.limit = -1
		for _, b := range s.before[s.start] {
			s.limit = max(s.limit, min(maxNoise-b.noise, s.bound-b.cost-cheapestPart))
		}
		if s.limit >= 0 {
			s.printed = s.printed[:0]
			s.walk(s.start, lexicon.Root, 0)
		}
	}
}

// walk goes on from the ith character, with the part so far leading to node.
func (s *search) walk(i int, node lexicon.Node, noise cost) {
	if entry, ok := node.Entry(); ok && i > s.start {
		s.endPart(i, entry, noise)
	}
	mark, labels := len(s.printed), node.Labels()
	letter := func(r rune, n int, price cost) {
		if label := lexicon.Label(r); label != 0 && labels>>label&1 != 0 {
			s.printed = utf8.AppendRune(s.printed[:mark], r)
			s.walk(i+n, node.Next(r), noise+price)
		}
	}
	// A capital inside a word is damage, unless it opens a part as in "StromNetz".
	if i < len(s.word) && (i == s.start || !unicode.IsUpper(s.word[i])) {
		letter(s.word[i], 1, 0)
	}
	for _, st := range s.steps[s.stepsAt[i]:s.stepsAt[i+1]] {
		if labels&st.label == 0 || noise+st.cost > s.limit {
			continue
		}
		if next := node.Walk(st.filed); next != 0 {
			s.printed = append(s.printed[:mark], st.printed...)
			s.walk(i+st.n, next, noise+st.cost)
		}
	}
	// A stray letter is only plain in a long word, and not where its ending is.
	if noise+strayLetter <= s.limit && len(s.word) >= 8 && i > s.start && i < len(s.word)-2 && !unicode.IsDigit(s.word[i]) {
		for r := 'a'; r <= 'z'; r++ {
			letter(r, 0, strayLetter)
			letter(r, 1, strayLetter)
		}
		s.printed = s.printed[:mark]
		s.walk(i+1, node, noise+strayLetter)
	}
	s.printed = s.printed[:mark]
}

// endPart notes that a word of the lexicon ends before the ith character.
func (s *search) endPart(i int, entry lexicon.Entry, noise cost) {
	letters := utf8.RuneCount(s.printed)
	for capital, before := range s.before[s.start] {
		if s.start == 0 {
			if first, _ := utf8.DecodeRune(s.printed); unicode.IsUpper(first) != (capital == 1) {
				continue
			}
		}
		if before.noise+noise > s.maxNoise {
			continue
		}
		extend := func(price cost, suffix string) reading {
			return reading{before.text + string(s.printed) + suffix, len(before.text), before.parts + 1, before.noise + noise, before.cost + noise + price}
		}
		spent := before.cost + noise

		if rest := s.word[i:]; len(rest) <= 2 {
			price := s.headCost(entry, capital == 1, letters)
			if len(rest) > 0 {
				price += endingCost
			}
			if spent+price <= s.bound && (len(rest) == 0 || letters >= 5 && noise == 0 && isEnding(lastRune(string(s.printed)), string(rest))) {
				s.add(extend(price, string(rest)))
			}
			continue
		}
		price := modifierCost(entry, letters)
		if spent+price < min(s.bound, s.before[i][capital].cost) {
			s.before[i][capital] = extend(price, "")
		}
		if price++; s.word[i] == 's' && letters >= 4 && spent+price < min(s.bound, s.before[i+1][capital].cost) {
			s.before[i+1][capital] = extend(price, "s")
		}
	}
}

// isEnding reports whether ending can inflect a word whose last letter is last.
func isEnding(last rune, ending string) bool {
	switch ending {
	case "n":
		return last == 'e' || last == 'l' || last == 'r'
	case "in":
		return last == 'r'
	case "e", "em", "en", "er", "es", "s", "t":
		return last != 'e'
	}
	return false
}

// headCost is the cost of the part that ends a word, and so decides its case.
func (s *search) headCost(entry lexicon.Entry, capital bool, letters int) cost {
	price := entry.Lower
	if capital {
		price = entry.Capital
	}
	if s.anyCase && capital {
		price = entry.Word()
	}
	// Almost any three letters are in the lexicon, and few end a compound.
	if s.start > 0 && (letters < 3 || letters == 3 && entry.Capital > min(12, entry.Lower) || entry.Lower < littleWord && letters < 6) {
		return lexicon.Never
	}
	return price
}

func modifierCost(entry lexicon.Entry, letters int) cost {
	if letters < 4 {
		return entry.Modifier + jointCost
	}
	return min(entry.Modifier, max(entry.Word(), 9)+plainFirst) + jointCost
}

// add keeps the cheapest way to each text.
func (s *search) add(r reading) {
	s.bound = min(s.bound, r.cost+rivalry)
	i := slices.IndexFunc(s.found, func(f reading) bool { return f.text == r.text })
	if i < 0 {
		s.found = append(s.found, r)
	} else if r.cost < s.found[i].cost {
		s.found[i] = r
	}
}

// asItStands returns the reading that changes nothing.
func asItStands(readings []reading, word string) reading {
	return readings[slices.IndexFunc(readings, func(r reading) bool { return r.text == word })]
}
