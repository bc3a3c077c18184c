package scan

import (
	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// sumsIn returns the money in a text, each figure with the net or gross mark
// that stands right beside it.
func sumsIn(t text.Text, figures []text.Figure) []sum {
	var sums []sum
	claimed := t.From // a mark after one figure is not before the next
	for _, f := range figures {
		s := sum{Figure: f, word: t.WordAt(f.From)}
		before := f.From - 1
		for t.Is(before, ":", ".") || t.HasAt(before, vocab.Euro) {
			before--
		}
		for _, h := range t.Hits {
			if h.To == before+1 && h.From >= claimed && (h.Tag == vocab.Net || h.Tag == vocab.Gross) {
				s.basis = basisOf(t.Slice(h.From, h.To))
			}
		}
		after := skipUnit(t, f.To)
		if t.Is(after, "/") || t.Is(after, "(") && t.Is(after+2, ")") {
			after++
		}
		if h, ok := t.At(after, vocab.Net, vocab.Gross); ok && s.basis == unmarked {
			s.basis, claimed = basisOf(t.Slice(h.From, h.To)), h.To
		}
		sums = append(sums, s)
	}
	return sums
}

// skipUnit returns the position after "/m" or "je kW", if that starts at i.
func skipUnit(t text.Text, i int) int {
	at := i + 1
	for t.Is(at, "lfd", ".", "laufenden", "laufendem") || t.HasAt(at, vocab.Started) {
		at++
	}
	if unit, end := t.UnitAt(at); t.HasAt(i, vocab.Per) && unit != text.Bare && unit != model.Euro {
		return end
	}
	return i
}

// isFiller reports whether the tokens from..to say nothing but what a figure's
// currency, unit and tax basis are.
func isFiller(t text.Text, from, to int) bool {
	for i := from; i < to; {
		h, tagged := t.At(i, vocab.Net, vocab.Gross, vocab.VATFree, vocab.VAT, vocab.Euro, vocab.Per, vocab.UnitPiece, vocab.Started)
		_, end := t.UnitAt(i)
		_, isMark := t.MarkAt(i)
		switch token := t.Token(i); {
		case tagged:
			i = h.To
		case end > i && !t.HasAt(i, vocab.Length):
			i = end
		case isMark || token.Kind == prose.Symbol && !t.Is(i, "=", "×") || t.Is(i, "bzw", "lfd", "entspricht", "also") || t.Is(i, "und") && t.HasAt(i-1, vocab.UnitKW) || len(token.Text) == 1 && t.Is(i-1, "(", "^") || token.Kind == prose.Digits && t.Is(i+1, "%"):
			i++
		default:
			return false
		}
	}
	return true
}

// scanSentence makes an entry of each price in a sentence, labelled with its part of the sentence.
func (s *scanner) scanSentence(statement *Statement) bool {
	t := statement.Text
	sums := sumsIn(t, t.In(model.Euro, text.FitterHour))
	var groups [][]sum
	for start, i := 0, 1; i <= len(sums); i++ {
		if i < len(sums) {
			sums[i].column = i
		}
		if i < len(sums) && restates(t, sums[i-1], sums[i]) {
			sums[i].basis = net + gross - sums[i-1].basis
		} else if i == len(sums) || !isFiller(t, sums[i-1].To, sums[i].From) {
			// Two figures with nothing between them are one price, even if they do not fit.
			if run := sums[start:i]; len(run) == 2 && (run[0].basis != run[1].basis || isMisprint(t, run)) {
				groups = append(groups, run)
			} else {
				groups = append(groups, group(run)...)
			}
			start = i
		}
	}
	start := t.From
	for i, g := range groups {
		first, end := g[0].From, t.To
		if i+1 < len(groups) {
			end = labelEnd(t, g[len(g)-1].To, groups[i+1][0].From)
		}
		price := s.price(g)
		s.Entries = append(s.Entries, &Entry{
			Place: statement.Place, Price: price, Around: t,
			Label: t.Slice(start, end), Cell: t.Slice(first, skipUnit(t, g[len(g)-1].To)),
		})
		start = end
		// A price that stands alone is labelled by the line over it.
		if last := len(s.Statements) - 2; last >= 0 && statement.Table == 0 && (cell{Text: t}).onlyFigures(model.Euro) && !s.Statements[last].Priced {
			e := s.Entries[len(s.Entries)-1]
			e.Label, e.Around, e.Cell = s.Statements[last].Text, text.Text{}, t
			for at := last - 1; at >= 0 && at > last-3 && isKeyLine(s.Statements[at]) && isKeyLine(s.Statements[at+1]); at-- {
				e.Label = text.Join(s.Statements[at].Words(), e.Label.Words())
			}
			s.outline.markTile(s.Statements[last], e)
		}
	}
	return len(groups) > 0
}

// maxRestatement is how many tokens may stand between a net price and its gross in a sentence.
const maxRestatement = 12

// restates reports whether the second figure is the first with or without VAT:
// "100,00 € zuzüglich Umsatzsteuer, insgesamt also 119,00 €".
func restates(t text.Text, a, b sum) bool {
	between := t.Slice(a.To, b.From)
	if a.basis != net && a.basis != gross || a.basis == b.basis || between.Len() > maxRestatement || !couldBeGross(a, b) {
		return false
	}
	return taxed(a, b) && b.basis != unmarked || between.Has(vocab.Sum) || between.Index("=", "also", "mithin", "somit", "entspricht", "entsprechend", "ergibt") >= 0
}

// isMisprint reports whether "264,00 € (306,24 €)" is a pair although it fits no rate.
func isMisprint(t text.Text, pair []sum) bool {
	return t.Slice(pair[0].To, pair[1].From).Index("(", "/") >= 0 && couldBeGross(pair[0], pair[1])
}

// labelEnd finds where the words after one price stop describing it, and begin
// to describe the next price at next.
func labelEnd(t text.Text, after, next int) int {
	// Rows of a list that was read as one paragraph.
	if end := skipUnit(t, after); end < next && t.WordAt(end-1).LineEnd && !t.Token(end).Glued && t.Token(end).Upper && !isFiller(t, end, end+1) {
		return end
	}
	depth := 0
	for i := after; i < next; i++ {
		switch {
		case t.Is(i, "("):
			depth++
		case t.Is(i, ")"):
			depth = max(0, depth-1)
		case depth == 0 && t.Is(i, "=", ",", ";", "und", "sowie", "bzw", "zuzuglich", "zzgl", "plus", "•", "·") && !t.HasAt(i, vocab.Net):
			return i
		}
	}
	end := after
	for end < next && isFiller(t, after, end+1) {
		if closing := t.Slice(end, next).Index(")"); t.Is(end, "(") && closing > 0 {
			return closing + 1
		}
		end++
	}
	return end
}

// isKeyLine reports whether a statement is one cell of a table that has a line for each.
func isKeyLine(s *Statement) bool { return !s.Priced && !s.Heading && cell{Text: s.Text}.isKey() }
