package text

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"navatlas/internal/read/lex"
	"navatlas/model"
)

// marginDepth is the most lines that a header or footer has.
const marginDepth = 5

var (
	pageLabel = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)(?:^|[^a-zäöü] |\pL{5} |\b(?:AG|KG|eG|NAV|GmbH) )(?:Seite|Blatt|Page):? \d{1,3}(?: ?(?:von|of|/) ?\d{1,3})?(?: -+)?$|^Seite \d+ ?(?:von|/) ?\d+ |^[-–] ?\d{1,3} ?[-–]$`)
	})
	imprint = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\b(?:HR ?[AB] \d|IBAN|BIC|BLZ|USt-Id|Steuer-?[Nn](?:r|ummer)|Amtsgericht|Registergericht|Gesch\S{1,2}ftsf\S+:|Vorstand:|Werkleiter|Tel(?:efon|\.)|www\.|\d{5} \p{Lu})| [·|•] `)
	})
)

// splitMargins sets page numbers and running headers and footers aside, and
// marks the first line of each page.
func splitMargins(lines []line) (body []line, margins []model.Block) {
	margin := make([]bool, len(lines))
	for i := range lines {
		margin[i] = isPageLabel(lines, i)
	}
	markPageNumbers(lines, margin)

	// Each break has a line above and a line below, from which margins grow.
	var breaks []int
	for i := 1; i <= len(lines); i++ {
		if i == len(lines) || lines[i].afterBreak || margin[i-1] {
			breaks = append(breaks, i)
		}
	}
	repeats := repeatedNear(lines, breaks)
	for _, at := range breaks {
		for i := at - 1; i > 0 && i >= at-marginDepth && (margin[i] || isFurniture(&lines[i], repeats)); i-- {
			margin[i] = true
		}
		for i := at; i < min(len(lines), at+marginDepth) && (margin[i] || isFurniture(&lines[i], repeats)); i++ {
			margin[i] = true
		}
	}

	body = lines[:0]
	broken := false
	for i, l := range lines {
		if margin[i] {
			margins, broken = append(margins, model.Block{Kind: model.Margin, Text: slices.Clip(l.words)}), true
			continue
		}
		l.afterBreak, broken = l.afterBreak || broken, false
		body = append(body, l)
	}
	return body, margins
}

// mayBeMargin rules out what would be lost if it were taken for a margin.
func mayBeMargin(l *line) bool {
	return l.role == plain && len(l.words) <= 30 && !strings.HasPrefix(l.words[0].Text, "|") && !lex.HasAmount(l.words)
}

func isPageLabel(lines []line, i int) bool {
	l := &lines[i]
	if strings.HasSuffix(l.words[0].Text, ",") && (i == 0 || l.afterBreak) && mayBeMargin(l) && lex.IsPrintHeader(l.words.String()) {
		return true
	}
	if !strings.ContainsAny(l.raw, "0123456789") || l.words[0].Text != "Seite" && !strings.ContainsAny(lex.Last(l.words), "0123456789-–") || !mayBeMargin(l) {
		return false
	}
	text := l.words.String()
	if lex.IsPrintFooter(text) {
		return true
	}
	if page, pages, ok := strings.Cut(strings.ReplaceAll(text, " ", ""), "/"); ok && len(page) <= 2 && len(pages) <= 2 {
		a, _ := strconv.Atoi(page)
		b, _ := strconv.Atoi(pages)
		return 0 < a && a <= b && (l.afterBlank || l.indent() > 20 || i+1 == len(lines) || lines[i+1].afterBreak)
	}
	return smallWords(l.words) <= 4 && !isSentence(l.words) && !strings.Contains(text, "iehe Seite") && pageLabel().MatchString(text)
}

// markPageNumbers finds page numbers that are bare. Clause numbers and table
// cells can be too, so they must stand at a form feed, or count up to the last
// line of the file with a page of text between them.
func markPageNumbers(lines []line, margin []bool) {
	const shortestPage = 6
	isValue := func(i int) bool { return i >= 0 && i < len(lines) && lex.KindOf(lines[i].words) != lex.None }
	var series []int
	wanted := 0
	for i := len(lines) - 1; i > 0; i-- {
		n, err := strconv.Atoi(lines[i].words[0].Text)
		if len(lines[i].words) > 1 || err != nil || n < 1 || n > 999 || !lines[i].afterBlank && (isValue(i-1) || isValue(i+1)) {
			continue
		}
		if i+1 < len(lines) && lines[i+1].afterBreak && !isValue(i-2) {
			margin[i] = true
		}
		if i == len(lines)-1 || n == wanted && lines[i].afterBlank && !isValue(i+1) && series[len(series)-1]-i > shortestPage {
			series, wanted = append(series, i), n-1
		}
	}
	if len(series) > 1 {
		for _, i := range series {
			margin[i] = true
		}
	}
}

// repeatedNear returns the keys of the lines that stand near more than one
// break, counting the top of the file as a break.
func repeatedNear(lines []line, breaks []int) map[string]bool {
	seen, repeats := map[string]int{}, map[string]bool{}
	done := 0
	for _, at := range append([]int{0}, breaks...) {
		for i := max(at-marginDepth, done); i < min(at+marginDepth, len(lines)); i++ {
			key := marginKey(&lines[i])
			if first, ok := seen[key]; !ok {
				seen[key] = i
			} else if i-first > marginDepth {
				repeats[key] = true
			}
			done = i + 1
		}
	}
	return repeats
}

// marginKey is the part of a line that is the same on every page.
func marginKey(l *line) string { return l.words[:l.segments()[1]].String() }

// isFurniture reports whether a line at the edge of a page is the page's own.
func isFurniture(l *line, repeats map[string]bool) bool {
	if !mayBeMargin(l) || isSentence(l.words) || strings.Contains(l.raw, "\t") && !imprint().MatchString(l.raw) ||
		len(taxHeads(l.words)) > 0 && !strings.Contains(l.raw, "USt-Id") || l.number() != "" {
		return false
	}
	piped := strings.Contains(l.raw, "|")
	if piped && (l.aboveRule || strings.HasSuffix(lex.Last(l.words), "|") || endsInValueCell(l)) {
		return false
	}
	if imprint().MatchString(l.words.String()) {
		return true
	}
	// A table's header is repeated too.
	_, isRow := splitRow(l)
	return len(l.words) > 1 && repeats[marginKey(l)] && !piped && !isRow && !lex.EndsSentence(l.words) && len(l.segments()) <= 4 &&
		!slices.ContainsFunc(l.words, func(w model.Word) bool { return isMeasure(w.Text) })
}

// endsInValueCell reports whether the line's last pipe has a value after it.
func endsInValueCell(l *line) bool {
	for i := len(l.words) - 1; i >= 0; i-- {
		if l.words[i].Text == "|" {
			return lex.KindOf(l.words[i+1:]) != lex.None
		}
	}
	return false
}
