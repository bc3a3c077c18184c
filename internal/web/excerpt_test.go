package web

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"navatlas/internal/catalog"
	"navatlas/model"
)

func spell(pieces []piece, onlyMarked bool) string {
	var b strings.Builder
	for _, p := range pieces {
		if p.Marked || !onlyMarked {
			b.WriteString(p.Text)
		}
	}
	return b.String()
}

func TestAnExcerptShowsTheOutcomeOfRepairs(t *testing.T) {
	text := newSourceText(&catalog.Document{Source: "fiir den An-\r\nschliuss 24200\n", Repairs: []model.Repair{
		{Kind: model.RepairHyphen, To: "Anschliuss", Start: 9, End: 22},
		{Kind: model.RepairLetters, To: "für", Start: 0, End: 4},
		{Kind: model.RepairLetters, To: "Anschluss", Start: 9, End: 22},
		{Kind: model.RepairDigits, To: "242,00", Start: 23, End: 28},
	}})
	e := text.excerpt(1, 2)
	if got := spell(e.Lines[0].Repaired, false) + "|" + spell(e.Lines[1].Repaired, false); got != "für den Anschluss| 242,00" || len(e.Digits) != 1 {
		t.Errorf("got %q and %d changed figures", got, len(e.Digits))
	}
}

func TestAnExcerptKeepsTheSourceAndMarksExactlyThePassage(t *testing.T) {
	property := rapid.Custom(func(t *rapid.T) sourceText {
		doc := &catalog.Document{Source: rapid.StringOfN(rapid.SampledFrom([]rune("ab \n")), 0, 30, -1).Draw(t, "source") + "."}
		somewhere := func() span {
			start := rapid.IntRange(0, len(doc.Source)).Draw(t, "start")
			return span{start, rapid.IntRange(start, len(doc.Source)).Draw(t, "end")}
		}
		for range rapid.IntRange(0, 5).Draw(t, "repairs") {
			s := somewhere()
			doc.Repairs = append(doc.Repairs, model.Repair{To: "X", Start: s.start, End: s.end})
		}
		text := newSourceText(doc)
		text.marked = somewhere()
		return text
	})
	for seed := range 500 {
		text := property.Example(seed)
		lines := text.excerpt(1, len(text.lines)).Lines
		whole := strings.Join(each(lines, func(l excerptLine) string { return spell(l.Original, false) }), "\n")
		marked := strings.Join(each(lines, func(l excerptLine) string { return spell(l.Original, true) }), "")
		if whole != text.source || marked != strings.ReplaceAll(text.source[text.marked.start:text.marked.end], "\n", "") {
			t.Fatalf("%+v gives %q with %q marked", text, whole, marked)
		}
	}
}
