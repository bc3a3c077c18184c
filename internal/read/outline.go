package read

import (
	"slices"
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// outline gives each block its clause number, and makes headings of the titles
// that their format did not mark.
func outline(blocks []model.Block) []model.Block {
	blocks = joinNumbers(unbox(blocks))
	// Backwards, since a title is known by what follows it.
	var next *model.Block
	titles := 0 // unnumbered ones in a row
	for i := len(blocks) - 1; i >= 0; i-- {
		b := &blocks[i]
		if b.Kind == model.Margin {
			continue
		}
		if b.Kind != model.Formula {
			b.Clause, _ = clause.Number(b.Text)
		}
		// After a colon comes an item, and after a lone price perhaps its name.
		announced := i > 0 && blocks[i-1].Kind != model.Heading &&
			(strings.HasSuffix(lex.Last(blocks[i-1].Text), ":") || lex.KindOf(blocks[i-1].Text) == lex.Money)
		switch {
		case next == nil, b.Kind != model.Paragraph && b.Kind != model.ListItem:
			titles = 0
		case b.Clause != "" && isNumberedTitle(b, next) && (!announced || clause.Depth(b.Clause) > 0):
			b.Kind, titles = model.Heading, 0
		case b.Clause == "" && titles < 2 && !announced && isPlainTitle(b, next) && !inMenu(blocks, i):
			b.Kind = model.Heading
			titles++
		default:
			titles = 0
		}
		next = b
	}
	return blocks
}

// unbox makes paragraphs of the tables that only set numbers beside clauses.
func unbox(blocks []model.Block) []model.Block {
	unboxed := make([]model.Block, 0, len(blocks))
	for _, b := range blocks {
		if len(b.Rows) == 0 || slices.ContainsFunc(b.Rows, func(row []model.Cell) bool { return !isClauseRow(row) }) {
			unboxed = append(unboxed, b)
			continue
		}
		for _, row := range b.Rows {
			unboxed = append(unboxed, model.Block{Kind: model.Paragraph, Text: slices.Concat(row[0].Text, row[1].Text)})
		}
	}
	return unboxed
}

func isClauseRow(row []model.Cell) bool {
	return len(row) == 2 && clause.Alone(row[0].Text) && !row[0].FromAbove && !row[1].FromAbove && !row[1].FromLeft &&
		lex.IsUpper(lex.At(row[1].Text, 0)) && lex.KindOf(row[1].Text) == lex.None
}

// joinNumbers joins a clause number that stands alone to the block after it. A
// series of them is a column that OCR has read apart from its text, and stays.
func joinNumbers(blocks []model.Block) []model.Block {
	alone := func(i int) bool {
		return i >= 0 && blocks[i].Kind != model.Margin && clause.Alone(blocks[i].Text)
	}
	joined := make([]model.Block, 0, len(blocks))
	for i, b := range blocks {
		if alone(i) && !alone(i-1) {
			next := i + 1
			for next < len(blocks) && blocks[next].Kind == model.Margin {
				next++
			}
			if next < len(blocks) && takesNumber(&blocks[next]) {
				if blocks[next].Text = slices.Concat(b.Text, blocks[next].Text); b.Kind == model.Heading {
					blocks[next].Level = b.Level
				}
				continue
			}
		}
		joined = append(joined, b)
	}
	return joined
}

func takesNumber(b *model.Block) bool {
	number, _ := clause.Number(b.Text)
	return number == "" && !lex.IsCurrency(lex.At(b.Text, 0)) && b.Kind != model.TableGrid && b.Kind != model.Formula
}

// readsAsTitle reports whether the words are a short phrase with no price in it.
func readsAsTitle(words model.Passage, longest int) bool {
	return len(words) > 0 && len(words) <= longest && !lex.EndsSentence(words) && !lex.Dangles(words) && !lex.HasAmount(words) &&
		!strings.HasSuffix(lex.Last(words), ";") && !lex.IsFormula(words)
}

func isNumberedTitle(b, next *model.Block) bool {
	_, n := clause.Number(b.Text)
	title := b.Text[n:]
	depth := clause.Depth(b.Clause)
	if !readsAsTitle(title, 16) || next.Clause != "" && clause.Depth(next.Clause) == depth && sameSeries(b.Clause, next.Clause) && next.Kind != model.Heading {
		return false
	}
	// "2.1 Wir berechnen dafür:" leads into a table, and "2.1 Kabelanschluss:" titles it.
	if strings.HasSuffix(lex.Last(title), ":") || !lex.IsUpper(title[0].Text) && title[0].Text != "§" {
		return len(title) <= 3 && depth > 0
	}
	if depth == 0 {
		return len(title) <= 10 && (next.Kind == model.TableGrid || next.Kind == model.Formula || isProse(next) || next.Clause != "" && !sameSeries(b.Clause, next.Clause) && next.Kind != model.Heading)
	}
	return !hasVerb(title)
}

// sameSeries reports whether two numbers are written alike, as the items of a list are.
func sameSeries(a, b string) bool {
	shape := func(r rune) rune {
		switch {
		case strings.ContainsRune("0123456789", r):
			return '1'
		case strings.ContainsRune("IVX", r):
			return -1
		case lex.IsLower(string(r)):
			return 'a'
		case lex.IsUpper(string(r)):
			return 'A'
		}
		return r
	}
	return strings.Map(shape, a) == strings.Map(shape, b)
}

func isPlainTitle(b, next *model.Block) bool {
	if b.Kind != model.Paragraph || !readsAsTitle(b.Text, 12) || !lex.IsUpper(b.Text[0].Text) || hasVerb(b.Text) || lex.KindOf(b.Text) != lex.None {
		return false
	}
	// Addresses, dates and the lines of a form stand alone too.
	for _, w := range b.Text {
		if strings.ContainsAny(w.Text, ":=|@·[%") || len(w.Text) >= 4 && strings.Trim(w.Text, "0123456789./-,") == "" {
			return false
		}
	}
	return next.Kind == model.TableGrid || next.Kind == model.Heading || next.Kind == model.ListItem || isProse(next) ||
		strings.HasSuffix(lex.Last(next.Text), "]") // the units of a header that is no grid
}

// inMenu reports whether block i is one of several single words in a row, and not
// the last. A printed web page has its menu so.
func inMenu(blocks []model.Block, i int) bool {
	return i >= 2 && i+1 < len(blocks) && !slices.ContainsFunc(blocks[i-2:i+2], func(b model.Block) bool { return len(b.Text) != 1 })
}

func isProse(b *model.Block) bool {
	return b.Kind == model.Paragraph && (len(b.Text) > 12 || lex.EndsSentence(b.Text) || strings.HasSuffix(lex.Last(b.Text), ":") || lex.HasAmount(b.Text) || hasVerb(b.Text) || lex.Dangles(b.Text))
}

// hasVerb reports whether the words are a sentence that has lost its full stop.
func hasVerb(words model.Passage) bool {
	return slices.ContainsFunc(words, func(w model.Word) bool {
		return lex.OneOf(w.Text, " ist sind wird werden hat haben kann können muss gilt gelten beträgt betragt betragen zahlt entfällt ")
	})
}
