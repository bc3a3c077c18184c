package scan

import (
	"slices"
	"strings"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// unflatten restores the tables that only their figures give away: those that a
// converter ran into one line, and rows whose cells it glued together. It also
// joins paragraphs that were cut inside a price.
func unflatten(blocks []model.Block) []model.Block {
	out := make([]model.Block, 0, len(blocks))
	for _, block := range blocks {
		// Appending to the copy must not write into the caller's document.
		block.Text, block.Rows = slices.Clip(block.Text), slices.Clip(block.Rows)
		if block.Kind != model.Paragraph && block.Kind != model.ListItem && block.Kind != model.Heading {
			out = append(out, block)
		} else if last := len(out) - 1; last >= 0 && continues(out[last], block) {
			out[last].Text = append(out[last].Text, block.Text...)
		} else if cells := unglue(block.Text); cells != nil {
			out = appendGlued(out, cells)
		} else if lead, rows := flattened(block.Text); rows != nil {
			block.Text = lead
			out = append(out, block, model.Block{Kind: model.TableGrid, Rows: rows})
		} else {
			out = append(out, block)
		}
	}
	return out
}

// continues reports whether a paragraph was cut from the one before, inside a bracket or a price.
func continues(before, block model.Block) bool {
	isProse := before.Kind != model.TableGrid && before.Kind != model.Margin
	if !isProse || len(before.Text) == 0 || len(block.Text) == 0 || block.Clause != "" {
		return false
	}
	return opensWithDigit(block.Text[0]) && endsInBracket(before.Text) || isBarePrice(block.Text) && isBarePrice(before.Text)
}

func opensWithDigit(w model.Word) bool { return isDigits(w.Text[:1]) }

// endsInBracket reports whether the last few words open a bracket and leave it open: "100,00 € (brutto".
func endsInBracket(p model.Passage) bool {
	end := p[max(0, len(p)-3):].String()
	return strings.Count(end, "(") > strings.Count(end, ")")
}

// isBarePrice reports whether a paragraph is nothing but a price, as on the tiles of a web page.
func isBarePrice(p model.Passage) bool {
	return len(p) <= maxVerdictTokens && strings.ContainsAny(p.String(), "0123456789") &&
		cell{Text: text.New(p)}.onlyFigures(model.Euro)
}

// minRun is how many figures in a row make a row of a flattened table.
const minRun = 4

// flattened finds "Wohneinheiten 4 5 6 7 netto 204,00 408,00 …": equally long runs
// of figures, each after a label, up to the end of the paragraph. It also
// returns the words that lead up to them.
func flattened(p model.Passage) (lead model.Passage, rows [][]model.Cell) {
	if !couldBeFlattened(p) {
		return nil, nil
	}
	t := text.New(p)
	start := t.From // of the next row's label
	for _, run := range runsOf(t.Figures) {
		if len(run) < minRun || rows != nil && len(run) != len(rows[0])-1 {
			continue
		}
		if rows == nil {
			start = keyLabelStart(t, run[0].From)
			lead = t.Slice(t.From, start).Words()
		}
		cells := []model.Cell{{Text: t.Slice(start, run[0].From).Words()}}
		for _, f := range run {
			cells = append(cells, model.Cell{Text: t.Slice(f.From, f.To).Words()})
		}
		rows, start = append(rows, cells), run[len(run)-1].To
	}
	if len(rows) < 2 || start != t.To {
		return nil, nil
	}
	return slices.Clip(lead), rows
}

// couldBeFlattened spares most paragraphs an analysis: two runs take that many numbers.
func couldBeFlattened(p model.Passage) bool {
	numbers := 0
	for _, w := range p {
		if opensWithDigit(w) {
			numbers++
		}
	}
	return numbers >= 2*minRun
}

// runsOf cuts a list of figures wherever something stands between two.
func runsOf(figures []text.Figure) [][]text.Figure {
	var runs [][]text.Figure
	start := 0
	for i, f := range figures {
		if i+1 == len(figures) || figures[i+1].From != f.To {
			runs, start = append(runs, figures[start:i+1]), i+1
		}
	}
	return runs
}

// keyLabelStart looks back from a run of keys for the word that says what they count.
func keyLabelStart(t text.Text, run int) int {
	start := max(t.From, run-1)
	for start > t.From && !t.HasAt(start, vocab.UnitDwelling, vocab.Fuse, vocab.Demand) {
		start--
	}
	return start
}
