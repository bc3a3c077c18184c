package scan

import (
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// scanSentence makes an entry of each price in the latest statement, labelled with its part of the sentence.
func (s *scanner) scanSentence(statement *Statement) []*Entry {
	t, first := statement.Text, len(s.Entries)
	prices := pricesIn(t)
	standsAlone := statement.Table == 0 && cell{Text: t}.onlyFigures(model.Euro)
	start := t.From
	for i, figures := range prices {
		after, end := figures[len(figures)-1].To, t.To
		if i+1 < len(prices) {
			end = labelEnd(t, after, prices[i+1][0].From)
		}
		e := &Entry{
			Place: statement.Place, Price: s.price(figures), Around: t, Previous: statement.Previous,
			Label: t.Slice(start, end), Cell: t.Slice(figures[0].From, skipUnit(t, after)),
		}
		if standsAlone {
			s.labelFromAbove(e)
		}
		s.addEntry(e)
		start = end
	}
	return s.Entries[first:]
}

// maxKeyLines is how many lines can make up the label of a price on a line of its own.
const maxKeyLines = 3

// labelFromAbove labels a price that stands alone by the line over it.
func (s *scanner) labelFromAbove(e *Entry) {
	above := s.Statements[:len(s.Statements)-1]
	last := len(above) - 1
	if last < 0 || above[last].Priced {
		return
	}
	e.Label, e.Cell, e.Around = above[last].Text, e.Around, text.Text{}
	for at := last - 1; at >= 0 && at > last-maxKeyLines && isKeyLine(above[at]) && isKeyLine(above[at+1]); at-- {
		e.Label = text.Join(above[at].Words(), e.Label.Words())
	}
	if above[last].Heading {
		s.outline.markTile(e)
	}
}

// isKeyLine reports whether a statement is one cell of a table that has a line for each.
func isKeyLine(s *Statement) bool { return !s.Priced && !s.Heading && cell{Text: s.Text}.isKey() }

// pricesIn sorts the money in a sentence into prices. Only figures that follow
// each other without a word of description can belong to one.
func pricesIn(t text.Text) [][]sum {
	sums := sumsIn(t, model.Euro, text.FitterHour)
	for i := range sums {
		sums[i].column = i
	}
	var prices [][]sum
	start := 0
	for i := range sums {
		switch next := i + 1; {
		case next < len(sums) && restates(t, sums[i], sums[next]):
			sums[next].basis = sums[i].basis.opposite()
		case next == len(sums) || !isFiller(t, sums[i].To, sums[next].From):
			prices, start = append(prices, pricesInRun(t, sums[start:next])...), next
		}
	}
	return prices
}

// pricesInRun takes two figures for one price even where they fit no rate: "264,00 € (306,24 €)" is a misprint.
func pricesInRun(t text.Text, run []sum) [][]sum {
	if len(run) == 2 {
		a, b := run[0], run[1]
		if a.basis != b.basis || t.Slice(a.To, b.From).Contains("(", "/") && couldBeGross(a, b) {
			return [][]sum{run}
		}
	}
	return group(run)
}

// maxRestatement is how many tokens may stand between a net price and its gross in a sentence.
const maxRestatement = 12

// restates reports whether the second figure is the first with or without VAT:
// "100,00 € zuzüglich Umsatzsteuer, insgesamt also 119,00 €".
func restates(t text.Text, a, b sum) bool {
	between := t.Slice(a.To, b.From)
	if !a.basis.isNetOrGross() || a.basis == b.basis || between.Len() > maxRestatement || !couldBeGross(a, b) {
		return false
	}
	return taxed(a, b) && b.basis != unmarked || between.Has(vocab.Sum, vocab.Equals)
}

// labelEnd finds where the words after one price stop describing it, and begin
// to describe the next price at next.
func labelEnd(t text.Text, after, next int) int {
	if end := skipUnit(t, after); end < next && opensListRow(t, end) {
		return end
	}
	if at, found := separator(t, after, next); found {
		return at
	}
	// Failing both, a price keeps only its unit, its tax basis and a bracket after them.
	end := after
	for ; end < next && isFiller(t, after, end+1); end++ {
		if !t.Is(end, "(") {
			continue
		}
		if closing := t.Slice(end, next).Index(")"); closing >= 0 {
			return closing + 1
		}
	}
	return end
}

// opensListRow reports whether a new line with a label starts at token i, in a list that was read as one paragraph.
func opensListRow(t text.Text, i int) bool {
	return t.WordAt(i-1).LineEnd && opensCapitalised(t, i) && !isFiller(t, i, i+1)
}

// separator finds the first comma or conjunction outside brackets. That of "zzgl. USt." is none.
func separator(t text.Text, from, to int) (int, bool) {
	depth := 0
	for i := from; i < to; i++ {
		switch {
		case t.Is(i, "("):
			depth++
		case t.Is(i, ")"):
			depth = max(0, depth-1)
		case depth > 0 || t.HasAt(i, vocab.Net):
		case t.Is(i, ",") && t.Is(i+1, "die", "der", "das", "welche") && !t.Token(i+2).Upper && t.Slice(i+1, to).Contains(","):
			// A relative clause still describes the price before it.
		case t.Is(i, "=", ",", ";", "und", "sowie", "bzw", "zuzuglich", "zzgl", "plus", "•", "·"):
			return i, true
		}
	}
	return 0, false
}
