package text

import (
	"slices"
	"strings"
	"unicode/utf8"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// prose joins lines into headings, paragraphs, list items and formulas.
func (b *builder) prose(lines []line) {
	for i := range lines {
		l := &lines[i]
		if i > 0 {
			if open := &b.blocks[len(b.blocks)-1]; b.continues(open, &lines[i-1], l) {
				open.Text = append(open.Text, l.words...)
				continue
			}
		}
		b.blocks = append(b.blocks, model.Block{Kind: kindOf(l), Level: l.level, Text: slices.Clip(l.words)})
	}
}

func kindOf(l *line) model.BlockKind {
	switch {
	case l.role == heading:
		return model.Heading
	case l.role == formula, lex.IsFormula(l.words):
		return model.Formula
	case l.role == bullet:
		return model.ListItem
	case l.bold && !lex.HasAmount(l.words):
		return model.Heading
	}
	return model.Paragraph
}

// wrapping is the usual length of a line that was broken for want of room, or 0
// in a file that keeps each paragraph on one line.
type wrapping int

// wrappingOf measures the lines that plainly go on in the next.
func wrappingOf(lines []line) wrapping {
	var ends []int
	for i := 1; i < len(lines); i++ {
		last, next := &lines[i-1], &lines[i]
		if len(last.words) >= 4 && last.end() <= 160 && !strings.ContainsAny(last.raw, "|\t") && lex.Values(last.words[len(last.words)-1:]) == nil &&
			(lex.Dangles(last.words) || lex.IsLower(next.words[0].Text) && lex.EndsSentence(next.words)) {
			ends = append(ends, last.end())
		}
	}
	if len(ends) < 2 {
		return 0
	}
	slices.Sort(ends)
	return wrapping(ends[len(ends)/2])
}

// full reports whether the first word of next had no room on the last line. The
// slack is for proportional type.
func (w wrapping) full(last, next *line) bool {
	needed := last.end() + 1 + utf8.RuneCountInString(next.words[0].Text)
	return w > 0 && needed*100 >= int(w)*92 && last.end()*100 <= int(w)*135 && !strings.Contains(strings.TrimSpace(last.raw), "      ")
}

// continues reports whether next belongs to the open block, which ends in last.
func (w wrapping) continues(open *model.Block, last, next *line) bool {
	first := next.words[0].Text
	apart := next.afterBlank || next.afterBreak
	switch {
	case open.Kind == model.Formula:
		return last.role == plain && next.role == plain && !apart && (isOperator(lex.Last(last.words)) || isOperator(first))
	case next.role != plain, last.role == heading, next.afterRule, clause.Alone(open.Text):
		return false
	case open.Kind == model.Heading:
		return next.bold && !apart && next.number() == "" && !lex.HasAmount(next.words)
	case isGlued(last.words), isGlued(next.words):
		return false
	case lex.Hyphenated(last.words) && lex.IsLower(first) && next.number() == "":
		return true
	case next.number() != "":
		return citesNumber(last, next)
	case lex.IsFormula(next.words), lex.At(next.words, 1) == "=" && !lex.Dangles(last.words), lex.OpensFootnote(next.words):
		return false
	case w.lostBullet(open, last, next):
		return false
	case lex.Dangles(last.words):
		// "Mit" and "bedeuten," lead into a legend; a comma also ends a list item.
		return !apart || !strings.HasSuffix(lex.Last(last.words), ",") || w.full(last, next)
	case next.bold, isLabel(next.words):
		return false
	case lex.EndsSentence(last.words), strings.HasSuffix(lex.Last(last.words), ":"):
		return !apart && w.full(last, next) && len(next.words) > 1 && last.indent() <= next.indent()+8
	case lex.KindOf(last.words) != lex.None, lex.KindOf(next.words) != lex.None:
		return false
	case !apart && (lex.Last(last.words) == "/" || lex.IsCurrency(strings.TrimRight(first, ".,)")) && lex.KindOf(last.words[len(last.words)-1:]) != lex.None):
		return true
	case !apart && opensWithAmount(next.words) && !endsInPrice(next.words) && (w.full(last, next) || w == 0 && isSentence(open.Text)):
		return true
	case lex.IsLower(first) && !apart:
		// A numbered title is complete, and so is a line of a price list.
		return w.full(last, next) || (last.number() == "" || len(last.words) > 6) && !endsInPrice(next.words)
	case lex.IsLower(first):
		return len(open.Text) >= 8 && (w.full(last, next) || lex.EndsSentence(next.words) || len(next.words) >= 8)
	case apart:
		// OCR leaves blank lines inside paragraphs, but a title may fill its line too.
		long := w == 0 && 70 <= last.end() && last.end() <= 135 && !lex.IsLinking(first)
		return (w.full(last, next) || long || next.afterBreak) && isSentence(open.Text) && (lex.EndsSentence(next.words) || len(next.words) >= 8)
	}
	return first[0] == '(' || w.full(last, next) && (isSentence(open.Text) || last.number() == "" && lex.EndsSentence(next.words)) ||
		isSentence(last.words) && lex.IsLower(lex.Last(last.words))
}

// lostBullet reports whether the lines are items of a list whose bullets were
// drawn: alike in their indent, or in opening with a price, and far from full.
func (w wrapping) lostBullet(open *model.Block, last, next *line) bool {
	const indented = 6
	comma := strings.HasSuffix(lex.Last(last.words), ",")
	if last.indent() != next.indent() || last.end()*100 >= int(w)*75 || lex.Dangles(last.words) && !comma {
		return false
	}
	return last.indent() >= indented && len(open.Text) == len(last.words) || comma && opensWithAmount(last.words) && lex.HasAmount(next.words)
}

// citesNumber reports whether the clause number that opens next is a reference
// or a count in the sentence of last.
func citesNumber(last, next *line) bool {
	number, n := next.opening()
	switch word := lex.Last(last.words); {
	case lex.Cites(last.words):
		return true
	case !lex.Dangles(last.words), clause.Depth(number) == 0 && (next.afterBlank || number[0] != '('):
		return false
	case strings.HasSuffix(word, ","), lex.OneOf(word, " und oder sowie und/oder dass wenn "):
		return clause.Depth(number) > 1 && !next.afterBlank && !lex.IsUpper(lex.At(next.words, n))
	}
	return !next.afterBlank || !lex.IsUpper(lex.At(next.words, n))
}

// isSentence tells running text from a title or an address, by its small words.
func isSentence(p model.Passage) bool {
	p = p[max(0, len(p)-30):]
	small := smallWords(p)
	return small >= 4 && small*5 >= len(p)*2
}

func smallWords(p model.Passage) (n int) {
	for i := range p {
		if lex.IsLower(p[i].Text) {
			n++
		}
	}
	return n
}

// isLabel reports whether the line opens as one of a legend or form does: "BKZ: Der …".
func isLabel(p model.Passage) bool {
	return len(p) > 1 && (!lex.IsLower(p[0].Text) || len(p[0].Text) <= 3) && (strings.HasSuffix(p[0].Text, ":") || p[1].Text == ":")
}

func isOperator(word string) bool { return lex.OneOf(word, " = + × · / ") }

func opensWithAmount(p model.Passage) bool {
	return lex.KindOf(p[:1]) != lex.None && lex.HasAmount(p[:min(len(p), 2)])
}

func endsInPrice(p model.Passage) bool {
	_, values := trailingPrices(p)
	return len(values) > 0 && values[0].Kind == lex.Money
}

// isGlued reports whether the line is a table row that lost the spaces between
// its cells: "4126,33150,33", "1--", "[netto][brutto]".
func isGlued(p model.Passage) bool {
	last := lex.Last(p)
	if strings.Count(last, ",") > 1 && strings.Trim(last[strings.IndexByte(last, ','):], "0123456789.,€") == "" {
		return true
	}
	return len(p) == 1 && strings.HasSuffix(last, "--") ||
		strings.HasSuffix(last, "]") && slices.ContainsFunc(p, func(w model.Word) bool { return strings.Contains(w.Text, "][") })
}
