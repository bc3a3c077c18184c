package main

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

var (
	adjectiveEndings = []string{"e", "em", "en", "er", "es"}
	feminine         = regexp.MustCompile(`(ung|heit|keit|schaft|ion|tät)$`)
)

// addVocabulary adds the words of vocabulary.txt, whose head explains its
// notation, and returns its pairs.
func (l wordList) addVocabulary(vocabulary string) (pairs []string) {
	for line := range strings.Lines(vocabulary) {
		line, _, _ = strings.Cut(line, "#")
		for item := range strings.FieldsSeq(line) {
			if strings.Contains(item, "_") {
				pairs = append(pairs, strings.ToLower(strings.ReplaceAll(item, "_", " ")))
				continue
			}
			if wrong, ok := strings.CutSuffix(item, "!"); ok {
				delete(l, wrong)
				continue
			}
			item, rare := strings.CutSuffix(item, "?")
			share := vocabularyShare
			if rare {
				share = commonShare
			}
			words, modifiers := forms(item)
			for _, text := range words {
				l.at(text).add(text, share)
				l.at(text).trusted = true
			}
			for _, text := range modifiers {
				l.at(text).modifier += share
				l.at(text).trusted = true
			}
		}
	}
	return pairs
}

// forms spells out one item of the vocabulary.
func forms(item string) (words, modifiers []string) {
	with := func(stem string, endings ...string) (all []string) {
		for _, ending := range endings {
			all = append(all, stem+ending)
		}
		return all
	}
	declined := func(stem string) []string { return append(with(stem, adjectiveEndings...), stem) }
	stem, mark := item[:len(item)-1], item[len(item)-1]
	switch {
	case mark == '-':
		return nil, []string{stem}
	case mark == '~':
		infinitive, third := stem+"en", stem+"t"
		if strings.HasSuffix(stem, "er") && !strings.HasSuffix(stem, "ier") || strings.HasSuffix(stem, "el") {
			infinitive = stem + "n"
		} else if strings.HasSuffix(stem, "t") || strings.HasSuffix(stem, "d") || strings.HasSuffix(stem, "chn") || strings.HasSuffix(stem, "ffn") {
			third = stem + "et"
		}
		return slices.Concat([]string{infinitive}, declined(third), declined(infinitive+"d")), nil
	case mark != '+':
		return []string{item}, nil
	case !isCapital(stem):
		return declined(strings.TrimSuffix(stem, "e")), nil
	case feminine.MatchString(stem):
		return with(stem, "", "en"), with(stem, "s")
	case strings.HasSuffix(stem, "e"):
		return with(stem, "", "n"), with(stem, "", "n")
	case strings.HasSuffix(stem, "er"), strings.HasSuffix(stem, "el"):
		return with(stem, "", "s", "n"), with(stem, "")
	case strings.HasSuffix(stem, "s"), strings.HasSuffix(stem, "z"), strings.HasSuffix(stem, "ß"):
		return with(stem, "", "es"), with(stem, "")
	}
	return with(stem, "", "s", "es"), with(stem, "", "s")
}

// learnCompounds finds the forms that open compounds: what stands before several
// different common words. A word that ends many compounds is also taken to be
// more frequent, which ranks the words that no text has counted.
func (l wordList) learnCompounds() {
	const minHeads, sharePerHead = 3, 1e-6
	heads := map[string][]*word{}
	for key, w := range l {
		if w.total() == 0 {
			continue
		}
		for i := range key {
			if head := l[key[i:]]; i >= 2 && len(key)-i >= 5 && head != nil && head.trusted {
				heads[key[:i]] = append(heads[key[:i]], head)
			}
		}
	}
	for _, modifier := range slices.Sorted(maps.Keys(heads)) {
		found := heads[modifier]
		// Any two or three letters stand before some words by chance.
		short := utf8.RuneCountInString(modifier) <= 3
		if len(found) < minHeads || !strings.ContainsAny(modifier, "aeiouyäöü") || short && (len(found) < 10*minHeads || l[modifier] == nil || !l[modifier].trusted) {
			continue
		}
		l.at(modifier).modifier += sharePerHead * float64(len(found))
		for _, head := range found {
			head.listed += 2 * rareShare
		}
	}
}

// completeEndings gives all five endings to a word that is listed with three,
// or with one if it is plainly an adjective.
func (l wordList) completeEndings() {
	missing := map[string]bool{}
	for key, w := range l {
		for _, ending := range adjectiveEndings {
			stem, ok := strings.CutSuffix(key, ending)
			if !ok || len(stem) < 5 || w.total() == 0 || !w.asLower && !adjective.MatchString(key) {
				continue
			}
			var absent []string
			for _, other := range adjectiveEndings {
				if form := l[stem+other]; form == nil || form.total() == 0 {
					absent = append(absent, stem+other)
				}
			}
			if len(absent) <= 2 || adjective.MatchString(key) {
				for _, form := range absent {
					missing[form] = true
				}
			}
		}
	}
	for form := range missing {
		l.coin(form)
	}
}

// completeVerbs gives the regular forms to a verb that is listed with its
// infinitive and its weak past.
func (l wordList) completeVerbs() {
	var coined []string
	for key, w := range l {
		stem, ok := strings.CutSuffix(key, "en")
		if !ok && (strings.HasSuffix(key, "ern") || strings.HasSuffix(key, "eln")) {
			stem, ok = key[:len(key)-1], true
		}
		if ok && len(stem) >= 4 && w.total() > 0 && slices.ContainsFunc([]string{"te", "ete", "ten", "eten"}, func(past string) bool {
			return l[stem+past] != nil && l[stem+past].asLower
		}) {
			words, _ := forms(stem + "~")
			coined = append(coined, words...)
		}
	}
	for _, form := range coined {
		l.coin(form)
	}
}

// coin adds a form that grammar allows, as rarer than any that was seen.
func (l wordList) coin(form string) {
	if w := l.at(form); w.total() == 0 {
		w.listed, w.asLower = rareShare/2, true
	}
}
