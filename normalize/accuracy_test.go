package normalize_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"navatlas/internal/testenv"
)

var (
	letters   = regexp.MustCompile(`\pL{2,}`)
	lineBreak = regexp.MustCompile(`(\p{Ll})-\n\s*(\p{Ll})`)
)

// wordErrors counts the words of clean that text lacks, in any order.
func wordErrors(clean, text string) int {
	have := map[string]int{}
	for _, word := range letters.FindAllString(lineBreak.ReplaceAllString(text, "$1$2"), -1) {
		have[word]++
	}
	errors := 0
	for _, word := range letters.FindAllString(clean, -1) {
		if have[word]--; have[word] < 0 {
			errors++
		}
	}
	return errors
}

// checkPairs repairs the files that match pattern, and wants the given share of
// their word errors gone and their clean texts unharmed.
func checkPairs(t *testing.T, pattern string, cleanPath func(string) string, want float64) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	before, after := 0, 0
	for _, path := range paths {
		clean, damaged := readFile(t, cleanPath(path)), readFile(t, path)
		before += wordErrors(clean, damaged)
		after += wordErrors(clean, repaired(damaged).Text())
		if doc := repaired(clean); wordErrors(clean, doc.Text()) > 0 || doc.OCR {
			t.Errorf("%s is harmed: %+v", cleanPath(path), doc.Repairs)
		}
	}
	share := 1 - float64(after)/float64(before)
	t.Logf("word errors %d -> %d: %.1f %% repaired", before, after, 100*share)
	if share < want {
		t.Errorf("want %.0f %% repaired", 100*want)
	}
}

func TestTypesetPairs(t *testing.T) {
	for _, c := range []struct {
		text, language string
		want           float64
	}{
		{"tuning", "eng", 0.96},
		{"tuning", "deu", 0.7},
		{"unseen", "eng", 0.92},
		{"unseen", "deu", 0}, // too few errors for a share: it must only not get worse
	} {
		t.Run(c.text+"-"+c.language, func(t *testing.T) {
			name := "testdata/pairs/" + c.text
			checkPairs(t, name+"."+c.language+"-*.txt", func(string) string { return name + ".txt" }, c.want)
		})
	}
}

func TestPublishedPairs(t *testing.T) {
	checkPairs(t, filepath.Join(testenv.Shared(t, "ocr"), "*.ocr.txt"), strings.NewReplacer(".ocr.", ".clean.").Replace, 0.95)
}

// Each word of words.tsv must come out right wherever the published texts have it.
func TestPublishedWordsInTheirSentences(t *testing.T) {
	right := map[string]string{}
	for line := range strings.Lines(readFile(t, testenv.Shared(t, "ocr", "words.tsv"))) {
		damaged, word, _ := strings.Cut(strings.TrimSpace(line), "\t")
		right[damaged] = word
	}
	delete(right, "damaged") // the header
	paths, err := filepath.Glob(filepath.Join(testenv.Shared(t, "cases", "published"), "*.txt"))
	if err != nil {
		t.Fatal(err)
	}
	seen, missed := map[string]bool{}, map[string]string{}
	for _, path := range paths {
		doc := repaired(readFile(t, path))
		for _, block := range doc.Blocks {
			for _, w := range block.Text {
				read := strings.Trim(lineBreak.ReplaceAllString(doc.Source[w.Start:w.End], "$1$2"), `.,:;()"„“»-`)
				if word, ok := right[read]; ok {
					seen[read] = true
					if !strings.Contains(w.Text, word) {
						missed[read] = w.Text
					}
				}
			}
		}
	}
	restored := len(seen) - len(missed)
	t.Logf("%d of %d restored, %d found; missed: %v", restored, len(right), len(seen), missed)
	if restored*10 < len(right)*9 {
		t.Error("want 90 % restored")
	}
}
