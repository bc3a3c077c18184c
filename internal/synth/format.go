package synth

import (
	"bytes"
	"fmt"
	"html"
	"strings"
	"time"
	"unicode/utf8"

	"codeberg.org/go-pdf/fpdf"
)

// A Document is a run of headings, paragraphs and tables.
type Document []block

type block struct {
	heading bool
	text    string
	rows    [][]string // of a table: a label, a net and a gross amount
}

// parse reads a template's output: a block a line, "# " before a heading, and
// " | " between the cells of a table's rows.
func parse(text string) (d Document) {
	for line := range strings.Lines(text) {
		line, heading := strings.CutPrefix(strings.TrimSpace(line), "# ")
		switch cells := strings.Split(line, " | "); {
		case line == "":
		case len(cells) == 1:
			d = append(d, block{heading: heading, text: line})
		case d[len(d)-1].rows == nil:
			d = append(d, block{rows: [][]string{cells}})
		default:
			d[len(d)-1].rows = append(d[len(d)-1].rows, cells)
		}
	}
	return d
}

// A Format is a way to write a document, named by the end of its file name.
type Format string

// The formats. Damaged is text that has lost its umlauts as it does in OCR.
const (
	Text     Format = ".txt"
	Damaged  Format = "-ocr.txt"
	Markdown Format = ".md"
	HTML     Format = ".html"
	PDF      Format = ".pdf"
)

// Bytes returns the document as a file.
func (d Document) Bytes(f Format) ([]byte, error) {
	switch f {
	case Text:
		return []byte(d.text()), nil
	case Damaged:
		return []byte(strings.NewReplacer("ü", "ii", "ä", "a", "ö", "o", "ß", "B", "Ü", "U", "Ä", "A").Replace(d.text())), nil
	case Markdown:
		return []byte(d.markdown()), nil
	case HTML:
		return []byte(d.html()), nil
	case PDF:
		return d.pdf()
	}
	return nil, fmt.Errorf("unknown format %q", f)
}

func (d Document) text() string {
	const width = 96
	var b strings.Builder
	for _, block := range d {
		column := 0
		for word := range strings.FieldsSeq(block.text) {
			n := utf8.RuneCountInString(word)
			if column+n >= width {
				b.WriteByte('\n')
				column = 0
			} else if column > 0 {
				b.WriteByte(' ')
			}
			b.WriteString(word)
			column += n + 1
		}
		for _, row := range block.rows {
			fmt.Fprintf(&b, "%-68s%14s%14s\n", row[0], row[1], row[2])
		}
		if block.rows == nil {
			b.WriteByte('\n')
		}
		b.WriteByte('\n')
	}
	return b.String()
}

func (d Document) markdown() string {
	var b strings.Builder
	for _, block := range d {
		if block.heading {
			b.WriteString("## ")
		}
		b.WriteString(block.text)
		for i, row := range block.rows {
			if i == 1 {
				b.WriteString("|---|---|---|\n")
			}
			fmt.Fprintf(&b, "| %s |\n", strings.Join(row, " | "))
		}
		b.WriteString("\n\n")
	}
	return b.String()
}

func (d Document) html() string {
	var b strings.Builder
	b.WriteString(`<!doctype html><html lang="de"><meta charset="utf-8"><nav><a href="/">Start</a> <a href="/strom">Strom</a></nav><main>`)
	for _, block := range d {
		switch {
		case block.heading:
			fmt.Fprintf(&b, "\n<h2>%s</h2>", html.EscapeString(block.text))
		case block.rows == nil:
			fmt.Fprintf(&b, "\n<p>%s</p>", html.EscapeString(block.text))
		default:
			b.WriteString("\n<table>")
			for _, row := range block.rows {
				b.WriteString("\n<tr>")
				for _, cell := range row {
					fmt.Fprintf(&b, "<td>%s</td>", html.EscapeString(cell))
				}
			}
			b.WriteString("</table>")
		}
	}
	return b.String() + "</main></html>\n"
}

func (d Document) pdf() ([]byte, error) {
	p := fpdf.New("P", "mm", "A4", "")
	// Fixed dates and order make the same document the same bytes.
	day := time.Date(2025, time.January, 1, 0, 0, 0, 0, time.UTC)
	p.SetCreationDate(day)
	p.SetModificationDate(day)
	p.SetCatalogSort(true)
	p.SetMargins(20, 20, 20)
	p.AddPage()
	encode := p.UnicodeTranslatorFromDescriptor("")
	for _, block := range d {
		if p.SetFont("Helvetica", "", 10); block.heading {
			p.SetFont("Helvetica", "B", 12)
		}
		if block.rows == nil {
			p.MultiCell(0, 5, encode(block.text), "", "L", false)
		}
		for _, row := range block.rows {
			p.CellFormat(118, 7, encode(row[0]), "1", 0, "L", false, 0, "")
			p.CellFormat(26, 7, encode(row[1]), "1", 0, "R", false, 0, "")
			p.CellFormat(26, 7, encode(row[2]), "1", 1, "R", false, 0, "")
		}
		p.Ln(3)
	}
	var file bytes.Buffer
	err := p.Output(&file)
	return file.Bytes(), err
}
