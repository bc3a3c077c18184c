// Package operator decides which names stand for the same grid operator.
//
// A name is taken apart into a stem and a legal form. The stem ignores case,
// spacing, punctuation, "&" against "und", and "ü" against "ue". Every word of
// it counts, so that "Stadtwerke X" and "Stadtwerke X Netz" stay apart, and so
// do Münster and Munster.
//
// Two things depend on which other names are known: a name without a legal form
// belongs to the one operator with its stem, and a name read by OCR to the one
// operator whose umlauts it may have lost. [Resolve] settles both for a set of
// names, whatever their order. Only names of one [Family] can affect each other.
package operator

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// legalForms maps the spellings of a legal form, without spaces and stops, to
// its usual abbreviation.
var legalForms = map[string]string{
	"gmbh": "gmbh", "mbh": "gmbh", "gesellschaftmitbeschraenkterhaftung": "gmbh", "mitbeschraenkterhaftung": "gmbh",
	"ag": "ag", "aktiengesellschaft": "ag", "se": "se",
	"kg": "kg", "kommanditgesellschaft": "kg", "ohg": "ohg", "gbr": "gbr", "ek": "ek", "ev": "ev",
	"eg": "eg", "egmbh": "eg", "eingetragenegenossenschaft": "eg",
	"aoer": "aoer", "adoer": "aoer", "anstaltdesoeffentlichenrechts": "aoer", "anstaltoeffentlichenrechts": "aoer",
	"ku": "ku", "kommunalunternehmen": "ku", "eigenbetrieb": "eigenbetrieb",
	"gmbhundcokg": "gmbh-co-kg", "gmbhcokg": "gmbh-co-kg", "mbhundcokg": "gmbh-co-kg",
	"agundcokg": "ag-co-kg", "seundcokg": "se-co-kg", "gmbhundcoohg": "gmbh-co-ohg", "gmbhundcokgaa": "gmbh-co-kgaa",
}

// longestForm is the most words that a legal form takes.
const longestForm = 5

// commonWords are no place names, so that a slip in one can be mended without
// turning one town into another.
var commonWords = sync.OnceValue(func() map[string]string {
	byShape := map[string]string{}
	for word := range strings.FieldsSeq(`gmbh stadtwerke stadtwerk gemeindewerke kreiswerke netz netze netzwerke
		netzgesellschaft stromnetz verteilnetz energie energienetze energieversorgung stromversorgung versorgung
		versorgungsbetriebe elektrizitaetswerk elektrizitaetswerke elektrizitaetsversorgung
		elektrizitaetsgenossenschaft ueberlandwerk ueberlandwerke staedtische gesellschaft`) {
		byShape[shape(word)] = word
	}
	return byShape
})

var (
	spellOut  = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss", "&", " und ", "+", " und ")
	dropDots  = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u", "ii", "u", "6", "o", "0", "o", "é", "o", "1", "l")
	lookAlike = strings.NewReplacer("rn", "m", "vv", "w", "i", "l", "c", "e")
)

// shape returns what is left of a word when letters that OCR confuses are one.
func shape(word string) string { return lookAlike.Replace(dropDots.Replace(word)) }

// parts is a name taken apart.
type parts struct{ stem, form string }

func (p parts) key() string { return strings.TrimSuffix(p.stem+"-"+p.form, "-") }

func parse(name string) parts {
	name = strings.TrimSpace(name)
	if i := strings.LastIndexByte(name, '('); i > 0 && strings.HasSuffix(name, ")") {
		if p, remark := split(words(name[:i])), name[i+1:len(name)-1]; p.form != "" {
			// Unless it is the name's initials, a remark may be all that tells
			// two operators apart.
			if !abbreviates(remark, p.stem) {
				p.stem += strings.Join(words(remark), "")
			}
			return p
		}
	}
	// A logo's initials may stand before the name that they abbreviate.
	if initials, rest, _ := strings.Cut(name, " "); initials == strings.ToUpper(initials) && len(initials) > 2 && len(strings.Fields(rest)) > 2 {
		if p := split(words(rest)); abbreviates(initials, p.stem) {
			return p
		}
	}
	return split(words(name))
}

// abbreviates reports whether short is a few capitals, taken from the stem in
// order and starting with its first letter.
func abbreviates(short, stem string) bool {
	letters := strings.Join(words(short), "")
	if count(short, unicode.IsUpper) < 2 || len(letters) > 5 || !strings.HasPrefix(stem, letters[:min(1, len(letters))]) {
		return false
	}
	for _, letter := range letters {
		var found bool
		if _, stem, found = strings.Cut(stem, string(letter)); !found {
			return false
		}
	}
	return true
}

func words(name string) []string {
	all := strings.FieldsFunc(spellOut.Replace(strings.ToLower(norm.NFKC.String(name))), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	if len(all) > 1 && slices.Contains([]string{"die", "der", "das"}, all[0]) {
		all = all[1:]
	}
	for i, word := range all {
		if word == "u" {
			all[i] = "und"
		} else if common, ok := commonWords()[shape(word)]; ok {
			all[i] = common
		}
	}
	return all
}

func split(words []string) parts {
	for i := max(1, len(words)-longestForm); i < len(words); i++ {
		if form, ok := legalForms[strings.Join(words[i:], "")]; ok {
			return parts{strings.Join(words[:i], ""), form}
		}
	}
	// The town may follow the form: Stadtwerke GmbH Bad Aach.
	if i := slices.IndexFunc(words, func(w string) bool { return w == "gmbh" || w == "ag" || w == "eg" }); i > 0 {
		return parts{strings.Join(slices.Concat(words[:i], words[i+1:]), ""), words[i]}
	}
	return parts{stem: strings.Join(words, "")}
}

// Key returns the same text for two spellings of one name, legal form included.
// It holds letters, digits and hyphens, and is empty for a name without any.
func Key(name string) string { return parse(name).key() }

// Family returns the same text for all names that could be one operator's.
func Family(name string) string { return dropDots.Replace(parse(name).stem) }
