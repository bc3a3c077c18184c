package identity

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"navatlas/model"
	"navatlas/normalize"
)

// Operator returns the legal name of the document's operator, or "" if it names none.
func Operator(doc *model.Document) string {
	best := mentionsIn(doc).best()
	if isInCapitals(best) {
		best = uncapitalise(best)
	}
	if doc.OCR {
		// No lexicon knows the town, but German names have no "ii", OCR's "ü".
		best = strings.ReplaceAll(best, "ii", "ü")
	}
	return best
}

// A mention is a name at one place in the document.
type mention struct {
	name
	fold   string
	weight int
}

type mentions []mention

const (
	// openingBlocks is how many blocks make up the letterhead and title.
	openingBlocks = 6
	// maxTitleLineWords is the length of the lines of a title that is set as one block a line.
	maxTitleLineWords = 3

	plainWeight     = 1
	prominentWeight = 2 // in the opening or a margin
)

func mentionsIn(doc *model.Document) mentions {
	var all mentions
	var title model.Passage
	for i, block := range doc.Blocks {
		weight := plainWeight
		if i < openingBlocks || block.Kind == model.Margin {
			weight = prominentWeight
		}
		all.add(lineOf(block.Text, isLetterhead(block)), weight)
		if i < openingBlocks && len(block.Text) <= maxTitleLineWords {
			title = append(title, block.Text...)
		}
		for _, row := range block.Rows {
			for _, cell := range row {
				if !cell.FromLeft && !cell.FromAbove {
					all.add(lineOf(cell.Text, true), plainWeight)
				}
			}
		}
	}
	if len(all) == 0 {
		all.add(lineOf(title, false), plainWeight)
	}
	return all
}

func (m *mentions) add(l line, weight int) {
	for _, n := range l.names() {
		if fold := normalize.Fold(n.text); !containsAny(fold, otherFirms) {
			*m = append(*m, mention{n, fold, weight})
		}
	}
}

// maxLetterheadLine is the length in bytes beyond which a line has been wrapped.
const maxLetterheadLine = 55

// isLetterhead reports whether a block's lines stand each on its own rather than wrap.
func isLetterhead(block model.Block) bool {
	length := 0
	for i, w := range block.Text {
		if length += len(w.Text) + 1; w.LineEnd && i+1 < len(block.Text) {
			if length > maxLetterheadLine {
				return false
			}
			length = 0
		}
	}
	return block.Kind != model.Heading
}

// best returns the name with the highest score, and of equals the first.
func (m mentions) best() string {
	t := tallyOf(m)
	best, bestScore := "", 0
	for _, one := range m {
		if score := t.score(one); score > bestScore {
			best, bestScore = one.text, score
		}
	}
	return best
}

// A tally sums the weights of mentions by folded name.
type tally struct {
	whole map[string]int
	// short counts the mentions that a longer name may complete: those without a
	// legal form, and those of two words, such as "ABC AG" for "ABC AG Neustadt".
	short map[string]int
	// ending counts a mention under each of its tails, as it may have swallowed the words before the name.
	ending map[string]int
}

func tallyOf(all mentions) tally {
	t := tally{map[string]int{}, map[string]int{}, map[string]int{}}
	for _, m := range all {
		t.whole[m.fold] += m.weight
		if !m.hasForm || strings.Count(m.fold, " ") == 1 {
			t.short[m.fold] += m.weight
		}
		for at, r := range m.fold {
			if r == ' ' {
				t.ending[m.fold[at+1:]] += m.weight
			}
		}
	}
	return t
}

// The points that a name gets.
const (
	pointsPerMention = 10
	pointsPerEnding  = 3
	pointsForForm    = 5
)

// score counts the mentions that agree with a name: its own, and the shorter
// forms that it completes. A name that merely swallows a neighbouring word gains nothing.
func (t tally) score(m mention) int {
	score := pointsPerMention * t.whole[m.fold]
	for at, r := range m.fold {
		if r == ' ' && m.hasForm {
			score += pointsPerMention * t.short[m.fold[:at]]
		}
	}
	if containsAny(m.fold, tradeStems) {
		score = 2 * (score + pointsPerEnding*t.ending[m.fold])
	}
	if strings.Contains(m.fold, "netz") {
		score += score / 2 // beside its parent, the grid company is the operator
	}
	if m.hasForm {
		score += pointsForForm
	}
	// Half a point makes a name in capitals lose to the same name as it is written.
	if isInCapitals(m.text) {
		return 2*score - 1
	}
	return 2 * score
}

// fixedSpellings are the short words of names that are no abbreviations in capitals.
var fixedSpellings = []string{"GmbH", "mbH", "eG", "AöR", "Co.", "e.K.", "gKU", "KGaA", "und", "der", "am", "an", "im", "Bad"}

// isInCapitals reports whether a name has no small letters, but for those of its legal form.
func isInCapitals(name string) bool {
	words := strings.Fields(name)
	if len(words) > 2 && slices.Contains(fixedSpellings, words[len(words)-1]) {
		name = strings.Join(words[:len(words)-1], " ")
	}
	return name == strings.ToUpper(name)
}

// maxAbbreviation is the length up to which a word in capitals stays so.
const maxAbbreviation = 3

// uncapitalise spells a name that the letterhead sets in capitals as it is written elsewhere.
func uncapitalise(name string) string {
	words := strings.Fields(name)
	for i, word := range words {
		if at := slices.IndexFunc(fixedSpellings, func(s string) bool { return strings.EqualFold(s, word) }); at >= 0 {
			words[i] = fixedSpellings[at]
		} else if utf8.RuneCountInString(word) > maxAbbreviation {
			words[i] = cases.Title(language.German).String(word)
		}
	}
	return strings.Join(words, " ")
}
