package main

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The share of running text that a word is taken to have for being in a source.
const (
	rareShare       = 6e-8
	commonShare     = 1e-6
	cleanShare      = 1e-6
	vocabularyShare = 6e-5

	generalWeight = 0.1
	tradeWeight   = 0.6
)

// A word gathers what the sources say of one spelling in lower case.
type word struct {
	listed             float64 // its share by the lists, which hardly tell case
	asLower, asCapital bool    // how the lists write it
	lower, capital     float64 // its shares by sources that do tell case
	modifier           float64
	trusted            bool // a source without misspellings has it
}

type wordList map[string]*word

var (
	plainWord = regexp.MustCompile(`^([A-ZÄÖÜa-zäöü][a-zäöüß]+|[A-ZÄÖÜ]{2,})$`)
	token     = regexp.MustCompile(`\pL+|[^\pL ]`)
	adjective = regexp.MustCompile(`(lich|ig|isch|bar|los|end|iert)(e[mnrs]?)?$`)
)

func (l wordList) at(text string) *word {
	key := strings.ToLower(text)
	if l[key] == nil {
		l[key] = &word{}
	}
	return l[key]
}

func isCapital(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(r)
}

func (w *word) add(text string, share float64) {
	if isCapital(text) {
		w.capital += share
	} else {
		w.lower += share
	}
}

func (w *word) total() float64 { return w.listed + w.lower + w.capital }

// shares divides the word's frequency between its two cases.
func (w *word) shares(key string) (lower, capital float64) {
	const otherCase = 0.01
	lower, capital = w.listed, w.listed
	switch {
	case w.lower > 10*w.capital:
		capital *= otherCase
	case w.capital > 10*w.lower:
		lower *= otherCase
	case w.asLower && (!w.asCapital || adjective.MatchString(key)):
		capital *= otherCase
	case w.asCapital && !w.asLower && !adjective.MatchString(key):
		lower *= otherCase
	}
	return lower + w.lower + w.capital*otherCase/10, capital + w.capital + w.lower*otherCase/10
}

func (l wordList) addList(list string, share float64) {
	for text := range strings.FieldsSeq(list) {
		if !plainWord.MatchString(text) {
			continue
		}
		w := l.at(text)
		w.listed = max(w.listed, share)
		if text != strings.ToUpper(text) {
			w.asCapital = w.asCapital || isCapital(text)
			w.asLower = w.asLower || !isCapital(text)
		}
	}
}

func (l wordList) addClean(list string) {
	for text := range strings.FieldsSeq(list) {
		if plainWord.MatchString(text) {
			w := l.at(text)
			w.listed += cleanShare
			w.trusted = true
		}
	}
}

// count adds the frequencies of a running text. It adds no word, so that the
// text's names and markup stay out.
func (l wordList) count(text string, weight float64) {
	tokens := token.FindAllString(text, -1)
	share := weight / float64(len(tokens))
	for i := 1; i < len(tokens); i++ {
		w := l[strings.ToLower(tokens[i])]
		if w == nil || !plainWord.MatchString(tokens[i]) || tokens[i-1] == "\n" && i > 1 && tokens[i-2] == "-" {
			continue
		}
		w.trusted = true
		if isCapital(tokens[i]) && !plainWord.MatchString(tokens[i-1]) {
			w.listed += share // it may open a sentence, and so tells no case
		} else {
			w.add(tokens[i], share)
		}
	}
}

// withoutUmlauts returns the spellings that a word gets when its umlauts are lost.
func withoutUmlauts(key string) []string {
	var spellings []string
	for i, r := range key {
		lost := map[rune][]string{'ä': {"a"}, 'ö': {"o"}, 'ü': {"u", "ii"}, 'ß': {"b"}}[r]
		for _, plain := range lost {
			spelling := key[:i] + plain + key[i+utf8.RuneLen(r):]
			spellings = append(append(spellings, spelling), withoutUmlauts(spelling)...)
		}
	}
	return spellings
}

// dropMisspellings removes what the web lists hold of "fur" and "fiir": a word
// that no clean source has, and that is another word without its umlauts. It
// also removes the old dative ("dem Widerstande"), which would hide the plural.
func (l wordList) dropMisspellings() {
	var drop []string
	for key, right := range l {
		for _, spelling := range withoutUmlauts(key) {
			w := l[spelling]
			if w == nil {
				continue
			}
			misspelt := !w.trusted && (right.trusted || right.total()+right.modifier >= (w.total()+w.modifier)/8)
			stem, ok := strings.CutSuffix(spelling, "e")
			oldDative := ok && l[stem] != nil && l[stem].asCapital && right.asCapital && !right.asLower && w.lower+w.capital+w.modifier == 0
			if misspelt || oldDative {
				drop = append(drop, spelling)
			}
		}
	}
	for _, key := range drop {
		delete(l, key)
	}
}

// tellingPairs returns the pairs of neighbours in a text in which one word
// differs from another word only by its umlauts, as "im Falle" and "die Fälle".
func (l wordList) tellingPairs(text string) []string {
	ambiguous := map[string]bool{}
	for key := range l {
		for _, spelling := range withoutUmlauts(key) {
			if w := l[spelling]; w != nil && w.total() > 0 {
				ambiguous[key], ambiguous[spelling] = true, true
			}
		}
	}
	var pairs []string
	seen := map[string]int{}
	tokens := token.FindAllString(strings.ToLower(text), -1)
	for i := 1; i < len(tokens); i++ {
		a, b := tokens[i-1], tokens[i]
		if l[a] != nil && l[b] != nil && (ambiguous[a] || ambiguous[b]) {
			pair := a + " " + b
			if seen[pair]++; seen[pair] == 2 { // once may be chance
				pairs = append(pairs, pair)
			}
		}
	}
	return pairs
}
