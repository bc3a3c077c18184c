package text

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// Three letters keep "mm2" and "NH2" from being words with a mark.
var gluedMark = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:\p{Ll}{3}|\pL\.?\))([1-9]\)?)$`) })

// raiseMarks restores the footnote marks that a converter set on the baseline:
// "Mahnung1" above "1 Hierauf fällt keine Umsatzsteuer an". Without its note a
// mark stays as it is.
func raiseMarks(lines []line) []line {
	waiting := map[string][]*model.Word{}
	kept := lines[:0]
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		mark := l.words[0].Text
		if marked := waiting[mark]; marked != nil && l.role == plain {
			if len(l.words) == 1 && i+1 < len(lines) && lines[i+1].role == plain && isNote(lines[i+1].words) {
				i++
				l.extend(&lines[i])
			}
			if isNote(l.words[1:]) {
				for _, w := range append(marked, &l.words[0]) {
					w.Text = strings.TrimSuffix(w.Text, mark) + lex.Superscript(mark)
				}
				delete(waiting, mark)
			}
		}
		for k := range l.words {
			w := &l.words[k]
			if !lex.IsUpper(w.Text) && !lex.IsLower(w.Text) && w.Text[0] != '(' || !strings.ContainsAny(w.Text[max(0, len(w.Text)-2):], digits) {
				continue
			}
			if m := gluedMark().FindStringSubmatch(w.Text); m != nil {
				waiting[m[1]] = append(waiting[m[1]], w)
			}
		}
		kept = append(kept, l)
	}
	return kept
}

// isNote tells the text of a footnote from a numbered title or a row.
func isNote(p model.Passage) bool {
	return len(p) > 0 && lex.Values(p) == nil && !endsInPrice(p) && !lex.IsUnit(p[0].Text) &&
		(lex.IsLower(p[0].Text) || lex.EndsSentence(p) || isSentence(p))
}

var footnoteLabel = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\[\^([\pL\d_-]{1,32})\]`) })

// footnote reads the Markdown footnote mark that opens s, such as "[^1]" or
// "[^ust]". It returns the mark raised, and its length in s, or 0.
func (in *inliner) footnote(s string, opensLine bool) (mark string, size int) {
	m := footnoteLabel().FindStringSubmatch(s)
	if m == nil {
		return "", 0
	}
	if size = len(m[0]); opensLine && strings.HasPrefix(s[size:], ":") {
		size++
	}
	// Labels need not be numbers, so they are counted as a renderer counts them.
	if in.notes[m[1]] == 0 {
		in.notes[m[1]] = len(in.notes) + 1
	}
	in.sawMarkup = true
	return lex.Superscript(strconv.Itoa(in.notes[m[1]]) + ")"), size
}
