package facts

import (
	"sort"
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/model"
)

// A text is a run of tokens, searchable as one string.
type text struct {
	tokens []prose.Token
	folded string // of the whole sentence, which slices share
	starts []int  // of the space before each token in folded, and of the last space
}

func newText(p model.Passage) text {
	tokens := prose.Tokens(p)
	kept, starts := tokens[:0], make([]int, 0, len(tokens)+1)
	var b strings.Builder
	b.Grow(8 * len(tokens))
	for _, t := range tokens {
		if t.Kind == prose.Mark || t.Kind == prose.Symbol && (strings.Contains(`."„“”»«‚‘’'$\{}_`, t.Text) || t.Text == "-" && t.Glued) {
			continue
		}
		if t.Kind == prose.Letters {
			t.Text = canonical(t.Text)
		}
		kept, starts = append(kept, t), append(starts, b.Len())
		b.WriteByte(' ')
		b.WriteString(t.Text)
	}
	starts = append(starts, b.Len())
	b.WriteByte(' ')
	return text{kept, b.String(), starts}
}

// canonical folds "faellig" as "fällig" is folded, and shortens the BKZ's names,
// which would otherwise answer every search for "kosten".
func canonical(word string) string {
	for i := 1; i < len(word); i++ {
		if word[i] != 'e' {
			continue
		}
		diphthong := i > 1 && strings.IndexByte("aeqz", word[i-2]) >= 0 // "dauer", "neue", "Quelle", "zuerst"
		if before := word[i-1]; before == 'a' || before == 'o' || before == 'u' && !diphthong {
			word = word[:i] + word[i+1:]
		}
	}
	for _, name := range bkzNames {
		if !strings.HasPrefix(word, name) {
			continue
		}
		short := string(bkz)
		if strings.HasPrefix(word, "mindest") {
			short = "mindest" + short
		}
		if at := max(strings.Index(word, "frei"), strings.Index(word, "pflicht")); at >= 0 {
			short += word[at:]
		}
		return short
	}
	return word
}

func (t text) len() int { return len(t.tokens) }

// word returns the token at i, or "" outside the text.
func (t text) word(i int) string {
	if i < 0 || i >= t.len() {
		return ""
	}
	return t.tokens[i].Text
}

// isCapital reports whether the token at i starts with a capital.
func (t text) isCapital(i int) bool { return i >= 0 && i < t.len() && t.tokens[i].Upper }

// slice returns the tokens from i up to j, as far as the text has them.
func (t text) slice(i, j int) text {
	if t.len() == 0 {
		return t
	}
	i = min(max(i, 0), t.len())
	j = min(max(j, i), t.len())
	return text{t.tokens[i:j], t.folded, t.starts[i : j+1]}
}

func (t text) from(i int) text { return t.slice(i, t.len()) }

func (t text) String() string {
	if t.len() == 0 {
		return ""
	}
	return t.folded[t.starts[0] : t.starts[t.len()]+1]
}

func (t text) has(v vocabulary) bool {
	s := t.String()
	for wording := range strings.SplitSeq(string(v), "|") {
		if strings.Contains(s, wording) {
			return true
		}
	}
	return false
}

// is reports whether the token at i is one of the wordings.
func (t text) is(i int, v vocabulary) bool { return i >= 0 && t.slice(i, i+1).has(v) }

// first returns the token at which the earliest wording starts, or -1.
func (t text) first(v vocabulary) int {
	s, found := t.String(), -1
	for wording := range strings.SplitSeq(string(v), "|") {
		if at := strings.Index(s, wording); at >= 0 && (found < 0 || at < found) {
			found = at
		}
	}
	return t.tokenAt(found)
}

// last returns the token at which the latest wording starts, or -1.
func (t text) last(v vocabulary) int {
	s, found := t.String(), -1
	for wording := range strings.SplitSeq(string(v), "|") {
		found = max(found, strings.LastIndex(s, wording))
	}
	return t.tokenAt(found)
}

func (t text) tokenAt(offset int) int {
	if offset < 0 {
		return -1
	}
	return sort.SearchInts(t.starts, t.starts[0]+offset+1) - 1
}

// hasPair reports whether one of the wordings a is followed by one of b within
// so many tokens: "weitere, später errichtete Gebäude".
func (t text) hasPair(a, b vocabulary, within int) bool {
	for at := t.first(a); at >= 0; at = t.first(a) {
		if t = t.from(at + 1); t.slice(0, within).has(b) {
			return true
		}
	}
	return false
}

// opens reports whether the text starts with one of the wordings.
func (t text) opens(v vocabulary) bool { return t.first(v) == 0 }

// endsInVerb reports whether the last word is in lower case, which at the end of
// a German clause makes it a verb or part of one.
func (t text) endsInVerb() bool {
	n := t.len() - 1
	return n >= 0 && t.tokens[n].Kind == prose.Letters && !t.tokens[n].Upper && !t.is(n, " netto | an | ab ")
}

// until returns the text before the first of the wordings.
func (t text) until(v vocabulary) text {
	if at := t.first(v); at >= 0 {
		return t.slice(0, at)
	}
	return t
}

// around returns the stretch between two breaks that holds the token at i.
func (t text) around(i int, breaks vocabulary) text {
	start := t.slice(0, i).last(breaks) + 1
	return t.slice(start, i+t.from(i).until(breaks).len())
}

// clauseWith returns the first clause that has one of the wordings.
func (t text) clauseWith(v vocabulary) text {
	if at := t.first(v); at >= 0 {
		return t.around(at, clauseBreak)
	}
	return text{}
}
