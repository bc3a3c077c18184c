package read

import (
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"

	"navatlas/internal/read/lex"
	"navatlas/internal/testenv"
	"navatlas/model"
)

func TestMain(m *testing.M) {
	// Seeded, so that a failure repeats. Flags on the command line still win.
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "1000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// eachWord visits the words of the document, those of a merged cell once.
func eachWord(doc *model.Document, visit func(model.Word)) {
	for _, block := range doc.Blocks {
		for _, w := range block.Text {
			visit(w)
		}
		for _, row := range block.Rows {
			for _, cell := range row {
				for i := 0; i < len(cell.Text) && !cell.FromLeft && !cell.FromAbove; i++ {
					visit(cell.Text[i])
				}
			}
		}
	}
}

// checkDocument checks what holds for any document from text or a web page.
func checkDocument(t rapid.TB, doc *model.Document) {
	t.Helper()
	for _, block := range doc.Blocks {
		if (block.Kind == model.TableGrid) != (len(block.Rows) > 0) || (len(block.Rows) > 0) == (len(block.Text) > 0) {
			t.Fatalf("%s has %d words and %d rows", block.Kind, len(block.Text), len(block.Rows))
		}
		for _, row := range block.Rows {
			if len(row) != len(block.Rows[0]) {
				t.Fatalf("rows of %d and %d cells", len(row), len(block.Rows[0]))
			}
		}
	}
	covered := make([]bool, len(doc.Source))
	eachWord(doc, func(w model.Word) {
		if w.Start < 0 || w.Start >= w.End || w.End > len(doc.Source) {
			t.Fatalf("%+v lies outside the source", w)
		}
		if w.Text == "" || !utf8.ValidString(w.Text) || strings.ContainsFunc(w.Text, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }) {
			t.Fatalf("%q is no word", w.Text)
		}
		// Only a raised mark or markup inside a word makes it differ from its source.
		if source := doc.Source[w.Start:w.End]; lex.Superscript(source) != lex.Superscript(w.Text) && doc.Format != model.FormatMarkdown && !strings.ContainsAny(source, ` \&~`) {
			t.Fatalf("%q points at %q", w.Text, source)
		}
		if doc.Format != model.FormatHTML && w.Line != 1+strings.Count(doc.Source[:w.Start], "\n") {
			t.Fatalf("%+v is on another line", w)
		}
		if covered[w.Start] {
			t.Fatalf("%+v is there twice", w)
		}
		for i := w.Start; i < w.End; i++ {
			covered[i] = true
		}
	})
}

var amount = regexp.MustCompile(`\d,\d\d\b`)

// checkAmounts checks that layout has dropped no amount of a text.
func checkAmounts(t rapid.TB, doc *model.Document) {
	t.Helper()
	found := 0
	eachWord(doc, func(w model.Word) { found += len(amount.FindAllString(w.Text, -1)) })
	if want := len(amount.FindAllString(doc.Source, -1)); found != want {
		t.Fatalf("%d of %d amounts are in\n%s", found, want, outlineOf(doc))
	}
}

func TestWordsPointAtTheirSource(t *testing.T) {
	check := func(t *testing.T, paths []string) {
		for _, path := range paths {
			t.Run(path[strings.LastIndexByte(path, os.PathSeparator)+1:], func(t *testing.T) {
				doc := mustRead(t, load(t, path))
				if checkDocument(t, doc); !strings.Contains(doc.Source, "~~") {
					checkAmounts(t, doc)
				}
			})
		}
	}
	check(t, samples(t))
	t.Run("real", func(t *testing.T) {
		check(t, inputs(t, testenv.Shared(t, "cases", "published"), testenv.Shared(t, "documents"), testenv.Shared(t, "documents", "other")))
	})
}

// Lines from tables of every kind, in any order, put each finder in places that
// no sample does.
func TestShuffledLinesLoseNothing(t *testing.T) {
	var files [][]string
	for _, path := range samples(t) {
		if data := load(t, path); strings.HasSuffix(path, ".txt") {
			files = append(files, strings.SplitAfter(string(data), "\n"))
		}
	}
	rapid.Check(t, func(rt *rapid.T) {
		source := "Titel\n"
		for range rapid.IntRange(1, 10).Draw(rt, "runs") {
			lines := files[rapid.IntRange(0, len(files)-1).Draw(rt, "file")]
			from := rapid.IntRange(0, len(lines)-1).Draw(rt, "from")
			source += strings.Join(lines[from:min(len(lines), from+rapid.IntRange(1, 12).Draw(rt, "lines"))], "")
		}
		doc, err := Document(t.Context(), "file", []byte(source))
		if err != nil {
			rt.Fatal(err)
		}
		checkDocument(rt, doc)
		checkAmounts(rt, doc)
	})
}

func fuzz(f *testing.F, web bool) {
	for _, path := range inputs(f, "testdata") {
		if strings.HasSuffix(path, ".html") == web {
			f.Add(load(f, path))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if doc, err := readText(data); err == nil {
			joinThousands(doc.Blocks)
			doc.Blocks = outline(doc.Blocks)
			checkDocument(t, doc)
		}
	})
}

func FuzzText(f *testing.F) { fuzz(f, false) }
func FuzzHTML(f *testing.F) { fuzz(f, true) }
