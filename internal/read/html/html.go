// Package html reads web pages.
//
// A page is parsed as a browser would, and then read in three steps. Pruning
// removes what is not content: scripts, menus, cookie notices. A walk over the
// rest makes blocks, and grids of whatever is laid out as a table, be it a
// <table>, a <dl> or rows of <div>s. Last, the words are written out in reading
// order as the document's Source.
//
// No style sheet or script is run, so hidden text is read like any other: on an
// operator's page it is usually a closed accordion, and holds the prices.
package html

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"
	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"

	"navatlas/internal/read/decode"
	"navatlas/model"
)

// MaxTags is the most tags that a page may have. They may nest 512 deep, which
// is the parser's own limit.
const MaxTags = 500_000

// Charset returns the legacy encoding that the page declares, or nil.
func Charset(data []byte) encoding.Encoding {
	if !bytes.Contains(bytes.ToLower(data[:min(len(data), 1024)]), []byte("charset")) {
		return nil
	}
	declared, name, _ := charset.DetermineEncoding(data, "")
	if strings.HasPrefix(name, "utf-") || name == "replacement" {
		return nil
	}
	return declared
}

// Read reads a page from package decode.
func Read(page string) (*model.Document, error) {
	if strings.Count(page, "<") > MaxTags {
		return nil, fmt.Errorf("web page has more than %d tags", MaxTags)
	}
	dom, err := goquery.NewDocumentFromReader(strings.NewReader(markLines(page)))
	if err != nil {
		return nil, fmt.Errorf("web page is nested too deeply: %w", err)
	}
	title := decode.Clean(dom.Find("title").Not("svg title").First().Text())
	body := dom.Find("body")
	labelTabs(body)

	r := reader{sizes: sizes{}, line: 1}
	for _, n := range body.Nodes {
		r.sizes.prune(n)
		r.node(n, context{})
	}
	if r.endParagraphs(); r.err != nil {
		return nil, r.err
	}
	return &model.Document{
		Format: model.FormatHTML,
		Title:  strings.Join(strings.Fields(title), " "),
		Source: writeSource(r.blocks),
		Blocks: r.blocks,
	}, nil
}

// lineMark encloses a line number in the text of a page. It is a noncharacter,
// which Unicode sets aside for a program's own use.
const lineMark = "\uFDD0"

// markLines writes the line number before each line of text, because the
// parser's tree does not say where a node came from.
func markLines(page string) string {
	page = strings.ReplaceAll(page, lineMark, "")
	var b strings.Builder
	b.Grow(len(page) + len(page)/8)
	tokens := html.NewTokenizer(strings.NewReader(page))
	number, at, literal := 1, 0, false
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		raw := page[at : at+len(tokens.Raw())]
		at += len(raw)
		if kind != html.TextToken || literal {
			b.WriteString(raw)
			number += strings.Count(raw, "\n")
			name, _ := tokens.TagName()
			literal = kind == html.StartTagToken && (string(name) == "title" || string(name) == "script" || string(name) == "style")
			continue
		}
		for line := range strings.Lines(raw) {
			// A mark in mere white space would change how tables parse.
			text := strings.TrimLeft(line, " \t\f\n")
			b.WriteString(line[:len(line)-len(text)])
			if text != "" {
				b.WriteString(lineMark + strconv.Itoa(number) + lineMark + text)
			}
			number += strings.Count(line, "\n")
		}
	}
	return b.String()
}

// unmark calls yield for each run of a node's text, with its line or 0.
func unmark(data string, yield func(text string, line int)) {
	text, rest, _ := strings.Cut(data, lineMark)
	yield(text, 0)
	for rest != "" {
		var number string
		number, rest, _ = strings.Cut(rest, lineMark)
		text, rest, _ = strings.Cut(rest, lineMark)
		line, _ := strconv.Atoi(number)
		yield(text, line)
	}
}

// writeSource returns the text of the blocks, and points their words into it.
func writeSource(blocks []model.Block) string {
	var b strings.Builder
	write := func(p model.Passage, lineEnd byte) {
		for i := range p {
			p[i].Start = b.Len()
			b.WriteString(p[i].Text)
			if p[i].End = b.Len(); i < len(p)-1 && p[i].LineEnd {
				b.WriteByte(lineEnd)
			} else if i < len(p)-1 {
				b.WriteByte(' ')
			}
		}
	}
	for _, block := range blocks {
		if write(block.Text, '\n'); len(block.Text) > 0 {
			b.WriteByte('\n')
		}
		for _, row := range block.Rows {
			for x, cell := range row {
				if x > 0 {
					b.WriteByte('\t')
				}
				// The copies of a merged cell share its words.
				if !cell.FromLeft && !cell.FromAbove {
					write(cell.Text, ' ')
				}
			}
			b.WriteByte('\n')
		}
		b.WriteByte('\n')
	}
	return b.String()
}

func attribute(n *html.Node, key string) string {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}

// is reports whether n is an element with one of the names, each of which has a
// space on both sides.
func is(n *html.Node, names string) bool {
	return n.Type == html.ElementNode && strings.Contains(names, " "+n.Data+" ")
}

// named reports whether the id or a class of n contains one of the parts.
func named(n *html.Node, parts ...string) bool {
	names := strings.ToLower(attribute(n, "id") + " " + attribute(n, "class"))
	for _, part := range parts {
		if strings.Contains(names, part) {
			return true
		}
	}
	return false
}
