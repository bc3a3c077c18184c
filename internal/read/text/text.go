// Package text reads plain text, OCR text and Markdown.
//
// The three are one format here, because files mix them: a ".txt" from a PDF
// converter has "##" headings beside tab tables, and a ".md" has tables that no
// Markdown parser would accept. Reading goes in steps, each over a list of lines:
//
//  1. A scanner cuts the source into lines of words and reads their markup.
//  2. Page numbers, running headers and footers are set aside, so that the lines
//     on both sides of a page break become neighbours.
//  3. What a converter did is undone: stray rules go, and the two columns of a page,
//     footnote marks, columns of prices and position numbers are put in their places.
//  4. Each of the finders claims the lines that form its kind of table.
//  5. The lines that are left join into paragraphs.
//
// Where the layout leaves a figure's column in doubt, the figure stays in
// running text: extraction can decline to read that, but would trust a grid.
package text

import (
	"fmt"
	"slices"
	"strings"

	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// MaxLines is the most lines that a text may have.
const MaxLines = 500_000

// Read reads a source from package decode. Its words point into that source.
func Read(source string, tables *grid.Layouter) (*model.Document, error) {
	if strings.Count(source, "\n")+strings.Count(source, "\f") > MaxLines {
		return nil, fmt.Errorf("text has more than %d lines", MaxLines)
	}
	s := scanner{source: source, unclosed: map[string]bool{}, inline: inliner{notes: map[string]int{}}}
	s.scan()
	lines, margins := splitMargins(s.lines)
	lines = raiseMarks(unfoldColumns(dropStrayRules(lines)))
	lines = markPositions(reattachStacks(joinColumns(lines)))

	b := builder{tables: tables, continues: wrappingOf(lines).continues}
	b.build(lines, []finder{markupTables, s.inline.delimitedTables, transposedTables, tileTables, spacedTables, stackedTables})
	if b.err != nil {
		return nil, b.err
	}
	doc := &model.Document{Format: model.FormatText, Source: source, Blocks: withMargins(b.blocks, margins)}
	if s.markdown {
		doc.Format = model.FormatMarkdown
	}
	return doc, nil
}

// Tabulate finds the tables in paragraphs of another format that set a row, or a
// cell, on each line. Other paragraphs stay as they are.
func Tabulate(paragraphs []model.Block, tables *grid.Layouter) ([]model.Block, error) {
	var lines []line
	for _, p := range paragraphs {
		l := line{afterBlank: true}
		for i, w := range p.Text {
			if l.add(p.Text[i : i+1]); w.LineEnd || i == len(p.Text)-1 {
				lines, l = append(lines, l), line{}
			}
		}
	}
	b := builder{tables: tables, continues: func(_ *model.Block, _, next *line) bool { return !next.afterBlank }}
	b.build(lines, []finder{spacedTables, stackedTables})
	return b.blocks, b.err
}

// A finder returns the tables of one kind among the lines, in order.
type finder func(lines []line) []table

// A table is what a finder made of lines[from:to].
type table struct {
	from, to int
	rows     [][]grid.Cell // nil if the lines are a table whose order is lost
}

// A builder turns lines into blocks.
type builder struct {
	continues func(paragraph *model.Block, last, next *line) bool
	tables    *grid.Layouter
	blocks    []model.Block
	err       error
}

// build lets the first finder claim lines, and the others what it leaves.
func (b *builder) build(lines []line, finders []finder) {
	if len(finders) == 0 || len(lines) == 0 {
		b.prose(lines)
		return
	}
	at := 0
	for _, t := range finders[0](lines) {
		b.build(lines[at:t.from], finders[1:])
		if t.rows == nil && lines[t.from].role != markupTable {
			b.scrambled(lines[t.from:t.to])
		} else {
			b.table(t.rows, lines[t.from].afterBreak)
		}
		at = t.to
	}
	b.build(lines[at:], finders[1:])
}

func (b *builder) table(rows [][]grid.Cell, afterBreak bool) {
	block, err := b.tables.Table(rows)
	if err != nil {
		b.err = err
	}
	if len(block.Rows) == 0 {
		return
	}
	if last := len(b.blocks) - 1; afterBreak && last >= 0 {
		if more, ok := continuation(b.blocks[last].Rows, block.Rows); ok {
			b.blocks[last].Rows = append(b.blocks[last].Rows, more...)
			return
		}
	}
	b.blocks = append(b.blocks, block)
}

// continuation returns the rows with which a table on a new page goes on from
// the one before. It does if it is as wide, and has the same header or none.
func continuation(before, rows [][]model.Cell) (more [][]model.Cell, ok bool) {
	if len(before) == 0 || len(before[0]) != len(rows[0]) {
		return nil, false
	}
	hasValue := func(row []model.Cell) bool {
		return slices.ContainsFunc(row[1:], func(c model.Cell) bool { return lex.HasAmount(c.Text) || lex.KindOf(c.Text) != lex.None })
	}
	same := func(a, b model.Cell) bool { return a.Text.String() == b.Text.String() }
	repeated := 0
	for repeated < min(len(before), len(rows)) && !hasValue(rows[repeated]) && slices.EqualFunc(before[repeated], rows[repeated], same) {
		repeated++
	}
	more = rows[repeated:]
	isHeader := len(more) > 0 && !hasValue(more[0]) && slices.ContainsFunc(more[0][1:], func(c model.Cell) bool { return len(c.Text) > 0 && !c.FromLeft })
	return more, !isHeader
}

func markupTables(lines []line) (tables []table) {
	for i := range lines {
		if lines[i].role == markupTable {
			tables = append(tables, table{i, i + 1, lines[i].cells})
		}
	}
	return tables
}

// withMargins puts each margin before the first block that begins after it.
func withMargins(blocks, margins []model.Block) []model.Block {
	all := make([]model.Block, 0, len(blocks)+len(margins))
	for _, block := range blocks {
		first := block.Text
		if len(block.Rows) > 0 {
			first = block.Rows[0][slices.IndexFunc(block.Rows[0], func(c model.Cell) bool { return len(c.Text) > 0 })].Text
		}
		for len(margins) > 0 && margins[0].Text[0].Start < first[0].Start {
			all, margins = append(all, margins[0]), margins[1:]
		}
		all = append(all, block)
	}
	return append(all, margins...)
}
