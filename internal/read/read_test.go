package read

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"navatlas/internal/read/html"
	"navatlas/internal/read/text"
	"navatlas/internal/testenv"
	"navatlas/model"
)

var update = flag.Bool("update", false, "rewrite the .want files")

// outlineOf shows a document as the .want files do: a block a line, and a row a
// line with "<" and "^" for the copies of a merged cell.
func outlineOf(doc *model.Document) string {
	var b strings.Builder
	for _, block := range doc.Blocks {
		b.WriteString(string(block.Kind))
		if block.Level > 0 {
			fmt.Fprintf(&b, " %d", block.Level)
		}
		if block.Clause != "" {
			fmt.Fprintf(&b, " [%s]", block.Clause)
		}
		b.WriteString(strings.TrimSpace(": "+block.Text.String()) + "\n")
		for _, row := range block.Rows {
			for _, cell := range row {
				switch {
				case cell.FromAbove:
					b.WriteString(" | ^")
				case cell.FromLeft:
					b.WriteString(" | <")
				default:
					b.WriteString(" | " + cell.Text.String())
				}
			}
			b.WriteString(" |\n")
		}
	}
	return b.String()
}

func mustRead(t testing.TB, data []byte) *model.Document {
	t.Helper()
	doc, err := Document(t.Context(), "file", data)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func load(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// inputs returns the text, Markdown and HTML files in the folders.
func inputs(t testing.TB, dirs ...string) (paths []string) {
	t.Helper()
	for _, dir := range dirs {
		for _, pattern := range []string{"*.txt", "*.md", "*.html"} {
			found, _ := filepath.Glob(filepath.Join(dir, pattern))
			paths = append(paths, found...)
		}
	}
	if len(paths) == 0 {
		t.Fatalf("no inputs in %v", dirs)
	}
	return paths
}

func samples(t testing.TB) []string {
	return inputs(t, "testdata", testenv.Root(t, "testdata", "cases", "short"), testenv.Root(t, "testdata", "cases", "full"))
}

// Each input in testdata has its blocks beside it in a .want file. The shared
// cases with the hardest layouts have theirs in testdata/cases.
func TestLayouts(t *testing.T) {
	pairs := map[string]string{}
	for _, path := range inputs(t, "testdata") {
		pairs[path] = path + ".want"
	}
	cases, _ := filepath.Glob("testdata/cases/*/*.want")
	for _, want := range cases {
		pairs[testenv.Root(t, strings.TrimSuffix(want, ".want"))] = want
	}
	for path, wantPath := range pairs {
		t.Run(filepath.Base(path), func(t *testing.T) {
			got := outlineOf(mustRead(t, load(t, path)))
			if *update {
				if err := os.WriteFile(wantPath, []byte(got), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if want := string(load(t, wantPath)); got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
		})
	}
}

func TestSavedAnyWayReadsTheSame(t *testing.T) {
	const clean = "Größe und Maße für Anschlüsse\n\nÄnderung gemäß § 9\t1.000,00 €\t1.190,00 €\nPrüfung\t50,00 €\t59,50 €\n"
	encode := func(e encoding.Encoding) string {
		s, err := e.NewEncoder().String(clean)
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	garble := func(s string, page *charmap.Charmap) string {
		s, _ = page.NewDecoder().String(s)
		return s
	}
	want := mustRead(t, []byte(clean))
	for name, data := range map[string]string{
		"BOM":                "\uFEFF" + clean,
		"UTF-16LE":           encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE, unmarked": encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"Windows-1252":       encode(charmap.Windows1252),
		"ISO-8859-15":        encode(charmap.ISO8859_15),
		"DOS":                encode(charmap.CodePage858) + "\x1a",
		"Macintosh":          encode(charmap.Macintosh),
		"CRLF":               strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                 strings.ReplaceAll(clean, "\n", "\r"),
		"decomposed":         norm.NFD.String(clean),
		"mojibake":           garble(clean, charmap.Windows1252),
		"mojibake twice":     garble(garble(clean, charmap.ISO8859_1), charmap.ISO8859_1),
		"one stray byte":     strings.Replace(clean, "ö", "\xf6", 1),
		"soft hyphens":       strings.ReplaceAll(clean, "An", "An\u00ad"),
		"no-break spaces":    strings.ReplaceAll(clean, " ", "\u00a0"),
		"thin thousands":     strings.ReplaceAll(clean, "1.", "1\u202f"),
	} {
		if got := mustRead(t, []byte(data)); got.Source != want.Source || outlineOf(got) != outlineOf(want) {
			t.Errorf("%s: read as %q", name, got.Source)
		}
	}
}

func TestCharsetOfWebPage(t *testing.T) {
	for name, c := range map[string]struct{ page, want string }{
		"declared":          {"<html><meta charset=iso-8859-2><p>\xa3\xf3d\xbc 5", "Łódź 5"},
		"undeclared":        {"<html><p>f\xfcr 5 \x80", "für 5 €"},
		"UTF-8 as Latin-1":  {"<html><meta charset=iso-8859-1><p>für 5 €", "für 5 €"},
		"Latin-1 as UTF-8":  {"<html><meta charset=utf-8><p>f\xfcr 5 \x80", "für 5 €"},
		"garbled entities":  {"<html><p>f&Atilde;&frac14;r 5&nbsp;&euro;", "für 5 €"},
		"terminal controls": {"<html><p>a&#27;[31m b&#27;]0&#7;", "a b ]0"},
	} {
		if got := strings.TrimSpace(mustRead(t, []byte(c.page)).Source); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestFormatByContent(t *testing.T) {
	for content, want := range map[string]model.Format{
		"Nur Text, <30 kW.":                                  model.FormatText,
		"# Titel\n":                                          model.FormatMarkdown,
		"<!-- image -->\n\nText":                             model.FormatMarkdown,
		"<div>Logo</div>\n\n## Titel\n":                      model.FormatMarkdown,
		"<!-- saved from url -->\n<!DOCTYPE HTML><p>Text":    model.FormatHTML,
		"<?xml version=\"1.0\"?>\n<html><body>Text</body>":   model.FormatHTML,
		"<table><tr><td>Mahnung<td>3,00 €</table>":           model.FormatHTML,
		"Eine PDF-Datei beginnt mit %PDF-1.7 und so weiter.": model.FormatText,
	} {
		if got := mustRead(t, []byte(content)).Format; got != want {
			t.Errorf("%q is %s, want %s", content, got, want)
		}
	}
	pdf := mustRead(t, load(t, testenv.Root(t, "testdata", "cases", "full", "a01-aichelfingen.pdf")))
	if pdf.Format != model.FormatPDF || pdf.Name != "file" || !strings.Contains(outlineOf(pdf), " [") {
		t.Errorf("PDF read as %s %q, or without clause numbers", pdf.Format, pdf.Name)
	}
}

func TestWebPageKeepsTitleAndLines(t *testing.T) {
	doc := mustRead(t, load(t, "testdata/html-site.html"))
	if doc.Title != "Preise – Musterwerke" {
		t.Errorf("title is %q", doc.Title)
	}
	lines := map[string]int{}
	eachWord(doc, func(w model.Word) { lines[w.Text] = w.Line })
	for word, want := range map[string]int{"Hausanschluss": 9, "steht": 11, "Zeilen.": 12, "1.500": 16} {
		if lines[word] != want {
			t.Errorf("%q is on line %d, want %d", word, lines[word], want)
		}
	}
}

func TestLineEnds(t *testing.T) {
	for _, source := range []string{
		"Das gilt für den Haus-\nanschluss auch",
		"| Haus-<br>anschluss auch | 1,00 |",
		"<table><tr><td>Haus-<br>anschluss auch<td>1,00</table>",
	} {
		ends := map[string]bool{}
		eachWord(mustRead(t, []byte(source)), func(w model.Word) { ends[w.Text] = w.LineEnd })
		if !ends["Haus-"] || ends["anschluss"] {
			t.Errorf("%q: line ends are %v", source, ends)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ data, cause string }{
		{"", "empty"},
		{"\uFEFF \n\t\n", "empty"},
		{"<html><script>app()</script>", "no text"},
		{"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x03\x00>\x00\x01", "binary"},
		{strings.Repeat("\x00", 100), "empty"},
		{"PK\x03\x04....[Content_Types].xml", "Office document"},
		{`{\rtf1\ansi Text}`, "Office document"},
		{"PK\x03\x04....preise.pdf%PDF-1.4 endobj", "archive"},
		{"\x1f\x8b\x08", "archive"},
		{"GIF89a", "save it as PNG"},
		{"MIME-Version: 1.0\nContent-Type: multipart/related", "web archive"},
		{strings.Repeat("x", maxTextSize+1), "larger than"},
		{strings.Repeat("x ", maxWords+1), "words"},
		{strings.Repeat("\n", text.MaxLines+1) + "x", "lines"},
		{"<html>" + strings.Repeat("<br>", html.MaxTags), "tags"},
		{"<html>" + strings.Repeat("<div>", 600) + "x", "nested"},
		{"<table>" + strings.Repeat("<tr><td>a<td colspan=1000 rowspan=1000>1", 1100), "cells"},
		{strings.Repeat("|a", 2000) + "|\n" + strings.Repeat("|a|1|\n", 2000), "cells"},
	} {
		_, err := Document(t.Context(), "file", []byte(c.data))
		if err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%.40q: error is %v, want one about %q", c.data, err, c.cause)
		}
	}
	if _, err := Document(t.Context(), "file", bytes.Repeat([]byte{' '}, MaxFileSize+1)); err == nil || !strings.Contains(err.Error(), "100 MB") {
		t.Errorf("oversized file: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Document(ctx, "file", []byte("Text")); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}

// The throughput is the same at both sizes if reading is linear.
func BenchmarkDocument(b *testing.B) {
	for _, name := range []string{"a16-nahestein.txt", "b10-aldersiel.txt", "b18-kremmenhagen.md", "a13-erftlingen-preisblatt.html"} {
		for _, copies := range []int{10, 100} {
			data := bytes.Repeat(load(b, testenv.Root(b, "testdata", "cases", "full", name)), copies)
			b.Run(fmt.Sprintf("%s/%d", name, copies), func(b *testing.B) {
				b.SetBytes(int64(len(data)))
				for b.Loop() {
					mustRead(b, data)
				}
			})
		}
	}
}

func TestImageGoesToItsReader(t *testing.T) {
	// Were it taken for text, this would read as two words.
	if doc, err := Document(t.Context(), "file", []byte("\x89PNG\r\n\x1a\ntruncated")); err == nil {
		t.Errorf("a truncated image was read as %s", doc.Format)
	}
}

func TestJSONHoldsNoText(t *testing.T) {
	doc, err := Document(t.Context(), "answers.txt", []byte(`[{"name": "Baukostenzuschuss je kW 96,87 €"}]`))
	if err != nil || len(doc.Blocks) > 0 {
		t.Errorf("got %v, %v", doc, err)
	}
}
