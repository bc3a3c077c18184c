package model

import "strings"

// Format is the kind of file that a Document was read from.
type Format string

// The formats that navatlas reads.
const (
	FormatText       Format = "text"
	FormatMarkdown   Format = "markdown"
	FormatHTML       Format = "html"
	FormatPDF        Format = "pdf"
	FormatImage      Format = "image"
	FormatTariffFile Format = "tariff-file"
)

// A Document is the content of one file, in reading order.
type Document struct {
	Name   string // the file name that evidence cites
	Format Format
	Title  string // from the file's metadata, if it has one
	Pages  int    // 0 for a format without pages

	// Source is the text as it stands in the file, before any repair: the
	// decoded file for text and Markdown, the text in reading order otherwise.
	// Every Word points into it.
	Source string

	Blocks []Block

	// OCR is set when the text came from character recognition, ours or the
	// publisher's, so that a missing piece proves nothing.
	OCR     bool
	Repairs []Repair
}

// BlockKind says what part a Block plays in its document.
type BlockKind string

// The kinds of block.
const (
	Heading   BlockKind = "heading"
	Paragraph BlockKind = "paragraph"
	ListItem  BlockKind = "item"
	Formula   BlockKind = "formula"
	TableGrid BlockKind = "table"
	// Margin is a running header or footer: it may name the operator, and
	// interrupts no sentence or table.
	Margin BlockKind = "margin"
)

// A Block is a heading, a paragraph, a list item, a formula or a table.
type Block struct {
	Kind  BlockKind
	Level int // a heading's depth from 1, or 0 if the source does not show it

	// Text is empty for a table. It keeps a leading clause number as its first
	// words, and drops markup and bullets.
	Text Passage
	// Clause is the number that opens the block, as printed but without a
	// closing full stop: "2.1.1", "II", "§ 3", "a)", "(1)".
	Clause string

	Rows [][]Cell // a table's grid, headers included; all rows are equally long
}

// A Cell is one place in a table's grid. A cell that the source merges over
// several places is repeated in each, with FromLeft or FromAbove set in all but
// the first. A cell that is merely blank stays blank.
type Cell struct {
	Text      Passage
	FromLeft  bool
	FromAbove bool
}

// A Word is a run of characters without a space, and its place in the source.
// A superscript is written in superscript characters ("mm²", "Mahnung¹⁾"), so
// that a footnote mark never reads as a digit of a price.
type Word struct {
	Text       string
	Start, End int  // byte offsets into Document.Source
	Page       int  // from 1, or 0
	Line       int  // from 1: the line of the file, or of Source for a PDF or image
	Box        Box  // zero unless the word was placed on a page
	LineEnd    bool // the source breaks the line after this word
}

// A Box is a rectangle on the upright page, in fractions of the page's width
// and height from its top left corner.
type Box struct{ Left, Top, Right, Bottom float32 }

// IsZero reports whether the box is unset.
func (b Box) IsZero() bool { return b == Box{} }

// Union returns the smallest box that holds both.
func (b Box) Union(o Box) Box {
	if b.IsZero() {
		return o
	}
	if o.IsZero() {
		return b
	}
	return Box{min(b.Left, o.Left), min(b.Top, o.Top), max(b.Right, o.Right), max(b.Bottom, o.Bottom)}
}

// A Passage is a run of words.
type Passage []Word

// String joins the words with single spaces.
func (p Passage) String() string {
	var b strings.Builder
	for i := range p {
		if i > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(p[i].Text)
	}
	return b.String()
}

// RepairKind classifies a Repair.
type RepairKind string

// The kinds of repair.
const (
	RepairLetters RepairKind = "letters"
	RepairHyphen  RepairKind = "hyphen"
	RepairSpacing RepairKind = "spacing"
	RepairDigits  RepairKind = "digits"
)

// A Repair logs one change to the source's text.
type Repair struct {
	Kind       RepairKind
	From, To   string
	Reason     string // the evidence for a changed digit
	Start, End int    // byte offsets into Document.Source
	Page, Line int
}

// Text returns the document's words in reading order: a block a line, and a
// table a row a line with tabs between its cells.
func (d *Document) Text() string {
	var b strings.Builder
	for _, block := range d.Blocks {
		if block.Kind != TableGrid {
			b.WriteString(block.Text.String())
			b.WriteByte('\n')
		}
		for _, row := range block.Rows {
			for i, cell := range row {
				if i > 0 {
					b.WriteByte('\t')
				}
				if !cell.FromLeft && !cell.FromAbove {
					b.WriteString(cell.Text.String())
				}
			}
			b.WriteByte('\n')
		}
		b.WriteByte('\n')
	}
	return b.String()
}
