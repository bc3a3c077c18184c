package normalize_test

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"navatlas/normalize"
)

var figure = regexp.MustCompile(`\d[\d.,]*\d`)

// checkInvariants tests what must hold of any text's repair.
func checkInvariants(t rapid.TB, source string, scanned bool) {
	doc := document(source)
	doc.OCR = scanned
	normalize.Repair(doc)

	end := 0
	for _, block := range doc.Blocks {
		for _, w := range block.Text {
			if w.Text == "" || strings.Contains(w.Text, " ") || w.Start < end || w.End < w.Start || w.End > len(source) {
				t.Fatalf("the word %+v is empty or out of place", w)
			}
			end = w.End
		}
	}
	if doc.Source != source {
		t.Fatalf("the source has changed")
	}
	if got, want := figure.FindAllString(doc.Text(), -1), figure.FindAllString(source, -1); !slices.Equal(got, want) {
		t.Fatalf("the figures %q became %q", want, got)
	}

	once, logged := doc.Text(), len(doc.Repairs)
	normalize.Repair(doc)
	if doc.Text() != once || len(doc.Repairs) != logged {
		t.Fatalf("a second repair made %q of %q", doc.Text(), once)
	}
}

func TestRepairInvariants(t *testing.T) {
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	words := strings.Fields(readFile(t, "testdata/repairs.txt") + readFile(t, "testdata/pairs/tuning.eng-DejaVuSans-150.txt"))
	word := rapid.OneOf(rapid.SampledFrom(words), rapid.SampledFrom(words), rapid.StringMatching(`[a-zA-Zäöüßé0-9&(.,-]{1,12}`))
	gap := rapid.SampledFrom([]string{" ", " ", " ", "\n", "-\n", "- ", "", "\n\n"})
	rapid.Check(t, func(t *rapid.T) {
		var text strings.Builder
		for range rapid.IntRange(0, 40).Draw(t, "words") {
			text.WriteString(word.Draw(t, "word") + gap.Draw(t, "gap"))
		}
		checkInvariants(t, text.String(), rapid.Bool().Draw(t, "scanned"))
	})
}

func FuzzRepair(f *testing.F) {
	f.Add("Die Ge-\nbiihr fiir denAnschluss betragt 1.080,00 €", false)
	f.Add("(iber \xff- ß-\n\nk Ma&- 6-", true)
	f.Add(strings.Repeat("iil", 20)+" "+strings.Repeat("a", 10_000)+strings.Repeat(" ab-\n", 500), true)
	f.Fuzz(func(t *testing.T, text string, scanned bool) { checkInvariants(t, text, scanned) })
}

// garbage returns long words made of the letters that have the most readings,
// after enough damage to have them searched.
func garbage(size int) string {
	random := rand.New(rand.NewPCG(1, 1))
	text := []byte(strings.Repeat("fiir konnen Gebaude ", 3))
	for len(text) < size {
		for range 10 + random.IntN(54) {
			text = append(text, "iltfenaurs"[random.IntN(10)])
		}
		text = append(text, ' ')
	}
	return string(text)
}
