package layout

import (
	"slices"
	"strings"
)

// A phrase is a run of words with ordinary spaces between them: a whole line
// of prose, or one line of one cell.
type phrase []*Word

func (p phrase) left() float64  { return p[0].Left }
func (p phrase) right() float64 { return p.end().Right }
func (p phrase) mid() float64   { return (p.left() + p.right()) / 2 }
func (p phrase) end() *Word     { return p[len(p)-1] }

func (p phrase) bold() bool {
	var bold, all int
	for _, w := range p {
		all += len(w.Text)
		if w.Bold {
			bold += len(w.Text)
		}
	}
	return bold*10 >= all*7
}

// wraps reports whether next would not have fitted after p, before the limit.
func (p phrase) wraps(next *Word, limit float64) bool {
	return p.right()+0.6*next.Size+next.Right-next.Left > limit
}

// A line is the words on one baseline.
type line struct {
	Rect
	base, size float64
	words      phrase
	phrases    []phrase
	apart      bool // it shares its baseline with text that has nothing to do with it
}

func (l *line) text() string {
	var b strings.Builder
	for _, w := range l.words {
		b.WriteString(w.Text)
		b.WriteByte(' ')
	}
	return b.String()
}

// parts returns the phrases, without a number or bullet that hangs before the text.
func (l *line) parts() []phrase {
	if len(l.phrases) > 1 && len(l.phrases[0]) <= 2 && markerLength(l.words) == len(l.phrases[0]) && !isValue(l.phrases[1]) &&
		l.phrases[1].left()-l.phrases[0].right() < 6*l.size {
		return l.phrases[1:]
	}
	return l.phrases
}

// hasValue reports whether a figure stands apart from the line's first phrase.
func (l *line) hasValue() bool {
	return l.hasPrice() || slices.ContainsFunc(l.parts()[1:], func(p phrase) bool { return isValue(p) })
}

func (l *line) hasPrice() bool {
	return slices.ContainsFunc(l.phrases, func(p phrase) bool {
		return isPrice(p) && (len(l.phrases) > 1 || len(p) <= 3 && !endsSentence(p.end().Text))
	})
}

func (l *line) namesPrices() bool {
	return !l.hasPrice() && slices.ContainsFunc(l.phrases, func(p phrase) bool { return namesPriceColumn(p) })
}

func (s *sheet) makeLines(words []*Word) []*line {
	groups := baselines(words)
	lines := make([]*line, len(groups))
	for i, group := range groups {
		l := &line{Rect: group[0].rect(), words: group}
		longest := group[0]
		for _, w := range group {
			l.Rect = l.Union(w.rect())
			if len(w.Text) > len(longest.Text) {
				longest = w
			}
		}
		l.base, l.size = longest.Base, longest.Size
		l.phrases = s.cutPhrases(group)
		lines[i] = l
	}
	return lines
}

// separate makes a line of each phrase that stands far from the others, such as
// a title and the sender's name beside it.
func separate(lines []*line) []*line {
	out := make([]*line, 0, len(lines))
	for _, l := range lines {
		parts := l.parts()
		rest, start := *l, len(out)
		for i := len(parts) - 1; i > 0; i-- {
			if p := parts[i]; p.left()-parts[i-1].right() > 6*l.size && !isValue(p) && !strings.HasSuffix(parts[i-1].end().Text, ":") {
				cut := slices.Index(rest.words, p[0])
				side := rest
				side.words, side.Left, side.size, side.apart = rest.words[cut:], p.left(), p[0].Size, true
				side.phrases = []phrase{side.words}
				out = append(out, &side)
				rest.words, rest.Right, rest.size = rest.words[:cut], parts[i-1].right(), parts[0][0].Size
				rest.phrases = l.phrases[:len(l.phrases)-len(parts)+i]
			}
		}
		out = append(out, &rest)
		slices.Reverse(out[start:])
	}
	return out
}

func wordsOf(lines []*line) []*Word {
	var words []*Word
	for _, l := range lines {
		words = append(words, l.words...)
	}
	return words
}

// lookAhead is how many words decide a cut, which keeps the work on a line linear.
const lookAhead = 24

// cutPhrases cuts a line at wide gaps, at vertical rules and between amounts.
func (s *sheet) cutPhrases(words phrase) []phrase {
	wide := min(max(0.75, 2.4*s.space), max(1.05, 1.5*s.space))
	stretch := justifiedGap(words)
	var phrases []phrase
	start := 0
	for i := 1; i < len(words); i++ {
		a, b := words[i-1], words[i]
		gap, em := b.Left-a.Right, max(a.Size, b.Size)
		var cut bool
		switch {
		case isNumber(a.Text) && isCurrency(b.Text) && gap < 4*em && !opensAmount(words, i):
		case isCurrency(a.Text) && isNumber(b.Text) && start == i-1 && gap < 8*em && opensAmount(words, i-1):
		default:
			cut = gap > wide*em && gap > 1.15*stretch ||
				gap > 0.15*em && s.rules.dividesX(a.Right-0.5, b.Left+0.5, a.Base-0.3*a.Size) ||
				opensFigureCell(words[start:i], words[i:min(i+lookAhead, len(words))])
		}
		if cut {
			phrases = append(phrases, words[start:i:i])
			start = i
		}
	}
	return append(phrases, words[start:])
}

// opensFigureCell reports whether the rest of a line begins with a cell of its
// own, though no more than a space comes before it, as in a browser's tables.
func opensFigureCell(before, rest phrase) bool {
	opens := func(w *Word) bool { return isAmount(w.Text) && w.Text[0] != '(' }
	last := before.end().Text
	switch {
	case !isNumber(rest[0].Text) || !onlyFigures(rest):
		return false
	case !opens(rest[0]): // the rate of VAT between net and gross
		return len(rest) > 2 && rest[1].Text == "%" && opens(rest[2]) && endsInAmount(before)
	case endsInAmount(before), last == "%" && len(before) == 2:
		return true
	}
	return !isNumber(last) && !isCurrency(last) && !isBullet(last) && !dangles(last) && slices.ContainsFunc(rest[1:], opens)
}

// opensAmount reports whether the currency at i belongs to the number after it.
// That is so on a line whose every figure from there on has one before it.
func opensAmount(words phrase, i int) bool {
	if strings.Contains(words[i].Text, "/") {
		return false
	}
	words = words[:min(i+lookAhead, len(words))]
	for ; i+1 < len(words); i += 2 {
		if !isCurrency(words[i].Text) || !isNumber(words[i+1].Text) {
			return false
		}
	}
	return i == len(words)
}

func endsInAmount(p phrase) bool {
	if len(p) > 1 && isCurrency(p.end().Text) {
		p = p[:len(p)-1]
	}
	return isAmount(p.end().Text) && !strings.HasSuffix(p.end().Text, ",")
}

func onlyFigures(p phrase) bool {
	return !slices.ContainsFunc(p, func(w *Word) bool {
		return !isNumber(w.Text) && !isCurrency(w.Text) && !isFootnoteMark(w.Text) && !isBullet(w.Text) && w.Text != "%"
	})
}

// justifiedGap returns the width of the spaces of a justified line, which are
// all alike however wide they are, and 0 for any other line.
func justifiedGap(words phrase) float64 {
	if len(words) > 3 {
		words = words[1:] // a clause number may hang before the text
	}
	if len(words) < 3 {
		return 0
	}
	first, slack := words[1].Left-words[0].Right, 0.1
	if len(words) > 3 {
		slack = 0.25 // in a scan, gaps are measured between the ink
	}
	for i := 1; i < len(words); i++ {
		gap := words[i].Left - words[i-1].Right
		if d := gap - first; max(d, -d) > slack*words[i].Size || gap > 6*words[i].Size {
			return 0
		}
	}
	if onlyFigures(words[1:]) || first > 2*words[0].Size && isNumber(words.end().Text) || len(words) <= 5 && namesPriceColumn(words) {
		return 0
	}
	return first
}
