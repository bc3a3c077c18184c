package facts

import (
	"slices"
	"strconv"
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/model"
)

// An outline holds every number by which a clause of a document can be cited.
// Its keys are levels with points between them: "2.1", "II.3", "F.2".
type outline struct {
	known   map[string]bool
	parents map[string]bool     // the keys that have numbered clauses below them
	items   map[string][]string // the marks "(2)" and "b)" at any depth below a key
	labels  map[string]bool     // the words that the numbers go with: "artikel", "nr"
	slashed bool                // the document numbers "3/2"
	clauses int
}

// outlineOf errs towards knowing a number: one that merely opens a line or a
// table cell counts, since the reader may have missed that it opens a clause.
func outlineOf(doc *model.Document) *outline {
	o := &outline{known: map[string]bool{}, parents: map[string]bool{}, items: map[string][]string{}, labels: map[string]bool{}}
	var path prose.Path
	for _, block := range doc.Blocks {
		number := numberOf(block)
		if number != "" {
			path.Enter(number)
			o.add(path.String())
			o.clauses++
			o.slashed = o.slashed || strings.Contains(number, "/")
			if label, _, ok := strings.Cut(number, " "); ok {
				o.labels[strings.ToLower(strings.TrimSuffix(label, "."))] = true
			}
		}
		within := path.String()
		o.addLooseNumbers(block.Text, within, number != "")
		for _, row := range block.Rows {
			if number := sectionIn(row); number != "" {
				path.Enter(number)
				within = path.String()
				o.add(within)
			}
			for _, cell := range row[:min(2, len(row))] {
				if o.addLooseNumbers(cell.Text, within, false) {
					o.clauses++
				}
			}
		}
	}
	return o
}

// numberOf returns a block's number. It also takes those that are too doubtful
// for Block.Clause: "C Zahlung", "A 2 Der Kunde", "Dritter Abschnitt", and
// "Ziffer 4" on a line of its own.
func numberOf(b model.Block) string {
	if b.Kind == model.Margin {
		return ""
	}
	if b.Clause != "" || len(b.Text) < 2 {
		return b.Clause
	}
	t := newText(b.Text[:min(len(b.Text), 3)])
	title := b.Kind == model.Heading || len(b.Text) <= mostHeadingWords && !endsSentence(b.Text[len(b.Text)-1].Text)
	switch n, spelled := spelledNumber(t.word(0)); {
	case isSectionMark(t, 0) && isClauseNumber(t.word(1)) && t.isCapital(2):
		return strings.ToUpper(t.word(0)) + " " + t.word(1)
	case !title:
	case isSectionMark(t, 0) && (t.isCapital(1) || t.is(1, dash+"| : ")):
		return strings.ToUpper(t.word(0))
	case spelled && t.is(1, pointer+"|"+division):
		return t.word(1) + " " + n.String()
	case t.is(0, pointer+"|"+weakPointer) && (isClauseNumber(t.word(1)) || isSectionMark(t, 1)) && (t.len() == 2 || b.Kind == model.Heading):
		return t.word(0) + " " + strings.ToUpper(t.word(1))
	}
	return ""
}

// sectionIn returns the number of a section whose title was read as a table's row.
func sectionIn(row []model.Cell) string {
	if len(row) == 0 || len(row[0].Text) < 3 {
		return ""
	}
	if t := newText(row[0].Text[:2]); t.is(0, sectionPointer) && (isSectionMark(t, 1) || isClauseNumber(t.word(1))) {
		return row[0].Text[0].Text + " " + strings.ToUpper(t.word(1))
	}
	return ""
}

// addLooseNumbers records the numbers that open a line or a sentence, and the
// marks of items anywhere, unless they are cited or measure something.
func (o *outline) addLooseNumbers(p model.Passage, within string, numbered bool) (found bool) {
	for i, word := range p {
		opens := i == 0 || p[i-1].LineEnd || endsSentence(p[i-1].Text)
		number := strings.TrimRight(word.Text, ".:")
		isWord := len(number) > 4 && !strings.ContainsAny(number, "0123456789.)")
		if isWord || i == 0 && numbered || !opens && !strings.HasSuffix(number, ")") {
			continue
		}
		levels := levelsOf(number)
		if len(levels) == 0 || !opens && !isItem(number) || followsPointer(p, i) ||
			number == word.Text && !isItem(number) && newText(p[i+1:min(i+2, len(p))]).opens(measures) {
			continue
		}
		o.add(within + " " + number)
		if section, _, nested := strings.Cut(within, " "); nested {
			o.add(section + " " + number)
		}
		found = true
	}
	return found
}

// followsPointer reports whether word i goes on from the start of a reference.
func followsPointer(p model.Passage, i int) bool {
	const cited = pointer + "|" + weakPointer + "|" + paragraphPointer + "|" + letterPointer + "| § "
	before := newText(p[max(0, i-2):i])
	if isItem(p[i].Text) { // "Ziffer 3 b)", but not "nach Ziffer 3. (2) Der Kunde"
		return before.is(before.len()-1, cited) || before.has(cited) && !endsSentence(p[i-1].Text) && !p[i-1].LineEnd
	}
	return before.has(cited + "|" + cites + "| und | bis ")
}

// levelsOf cuts a number into its levels, or returns none if it is no clause
// number. "02.1", "2/1" and "2.1.0" all give 2 and 1.
func levelsOf(number string) []string {
	var levels []string
	for _, t := range prose.Tokens(model.Passage{{Text: number}}) {
		switch {
		case t.Kind == prose.Digits && isClauseNumber(t.Text):
			for part := range strings.SplitSeq(t.Text, ".") {
				if n, _ := strconv.Atoi(part); n > 0 || len(levels) == 0 {
					levels = append(levels, strconv.Itoa(n))
				}
			}
		case t.Kind == prose.Letters && t.Upper && (len(t.Text) == 1 || strings.Trim(t.Text, "ivx") == ""):
			levels = append(levels, strings.ToUpper(t.Text))
		case t.Kind == prose.Letters && len(t.Text) == 1:
			levels = append(levels, t.Text)
		case t.Kind != prose.Symbol || !strings.Contains(".()[]/§", t.Text):
			return nil
		}
	}
	return levels
}

// pathLevels joins the levels of a path's numbers. A number that repeats the one
// above it, as in "Abschnitt 2 2.1", adds only what is new.
func pathLevels(numbers []string) []string {
	var all []string
	for _, number := range numbers {
		levels := levelsOf(number)
		if len(levels) > 1 {
			if at := slices.Index(all, levels[0]); at >= 0 {
				all = all[:at]
			}
		}
		all = append(all, levels...)
	}
	return all
}

func keyOf(path string) string { return strings.Join(pathLevels(strings.Fields(path)), ".") }

// isItem reports the mark of a paragraph or of a lettered item: "(2)", "b)".
func isItem(number string) bool { return itemMark(number) != "" }

// itemMark returns "(2)" for a paragraph, "b)" for a lettered item, or "".
func itemMark(number string) string {
	switch inner := strings.Trim(number, "()"); {
	case len(inner) == 1 && 'a' <= inner[0] && inner[0] <= 'z':
		return inner + ")"
	case number == "("+inner+")" && isClauseNumber(inner):
		return number
	}
	return ""
}

// add records a path, the clauses that hold it, and the short forms that leave
// out its outer sections.
func (o *outline) add(path string) {
	for numbers := strings.Fields(path); len(numbers) > 0; numbers = numbers[1:] {
		levels := pathLevels(numbers)
		if len(levels) == 0 {
			return
		}
		mark := itemMark(numbers[len(numbers)-1])
		if mark == "" && startsLower(levels[len(levels)-1]) { // "3a"
			mark = itemMark(levels[len(levels)-1])
		}
		for i, level := range levels {
			parent := strings.Join(levels[:i], ".")
			o.known[strings.Join(levels[:i+1], ".")] = true
			o.parents[parent] = o.parents[parent] || !startsLower(level)
			if mark != "" && !slices.Contains(o.items[parent], mark) {
				o.items[parent] = append(o.items[parent], mark)
			}
		}
	}
}

// find returns the key of the cited clause.
func (o *outline) find(r reference) (key string, ok bool) {
	if key = keyOf(r.section + " " + r.number); key == "" || o.known[key] {
		return key, true
	}
	// Numbers such as "2.3" run through the document, whatever section is named.
	section, number := keyOf(r.section), keyOf(r.number)
	return number, o.known[number] && (strings.Contains(number, ".") || o.known[section] && !o.parents[section])
}

// has reports whether the document has what is cited. Paragraphs and items may
// go unmarked, so one is missing only from a list that shows its first two marks.
func (o *outline) has(r reference) bool {
	key, ok := o.find(r)
	if !ok || r.item == "" || slices.Contains(o.items[key], r.item) || o.known[keyOf(key+" "+r.item)] {
		return ok
	}
	first, second := "(1)", "(2)"
	if startsLower(r.item) {
		first, second = "a)", "b)"
	}
	return !slices.Contains(o.items[key], first) || !slices.Contains(o.items[key], second)
}

// couldHave reports whether the document shows numbers of the cited kind. Where
// it shows none, they were lost with its formatting or belong to another document.
func (o *outline) couldHave(r reference) bool {
	if _, ok := o.find(r); ok || o.clauses < 2 {
		return ok
	}
	if r.section != "" && !isClauseNumber(r.section) && !strings.Contains(keyOf(r.number), ".") {
		if len(r.section) > 1 || strings.Contains("IVX", r.section) {
			return o.known["I"] || o.known["II"]
		}
		return o.known["A"] && o.known["B"] || o.parents[r.section]
	}
	for key := range o.known {
		if isClauseNumber(key) {
			return true
		}
	}
	return false
}

// hasSiblings reports whether other clauses stand where the cited one would: 2.1 for 2.7.
func (o *outline) hasSiblings(r reference) bool {
	key := keyOf(r.number)
	at := strings.LastIndexByte(key, '.')
	return at > 0 && o.parents[key[:at]]
}
