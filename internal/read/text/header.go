package text

import (
	"slices"
	"strings"

	"navatlas/internal/read/clause"
	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// A wordRange is the words from one index up to another.
type wordRange struct{ from, to int }

// taxHeads finds the words that head a column of net, VAT or gross amounts.
func taxHeads(p model.Passage) (heads []wordRange) {
	if len(p) > 32 {
		return nil
	}
	for i := range p {
		if !strings.ContainsAny(p[i].Text, "tTpP") { // each of these words has one
			continue
		}
		switch word := strings.ToLower(strings.Trim(p[i].Text, "()[]*,/€")); {
		case isNetOrGross(word):
			heads = append(heads, wordRange{i, i + 1})
		case lex.OneOf(strings.TrimSuffix(word, "."), " ust mwst umsatzsteuer mehrwertsteuer "):
			from := i
			for from > 0 && (strings.Trim(p[from-1].Text, "0123456789%()") == "" || lex.OneOf(strings.TrimPrefix(p[from-1].Text, "("), " ohne mit inkl. incl. zzgl. exkl. ")) {
				from--
			}
			// In "brutto inkl. USt" and "Brutto (19 % USt)" the tax is no column of its own.
			if n := len(heads) - 1; n >= 0 && heads[n].to == from && isNetOrGross(strings.ToLower(p[from-1].Text)) &&
				(p[from].Text[0] == '(' || lex.IsLower(p[from].Text) && isGross(p[from-1:from]) == isGross(p[from:i+1])) {
				heads[n].to = i + 1
			} else {
				heads = append(heads, wordRange{from, i + 1})
			}
		}
	}
	return heads
}

// isNetOrGross also knows what OCR makes of a double t.
func isNetOrGross(word string) bool {
	_, afterSlash, _ := strings.Cut(word, "/")
	for _, stem := range [...]string{"netto", "netio", "nefto", "brutto", "brutio", "brufto", "endpreis"} {
		if strings.HasPrefix(word, stem) || afterSlash == stem {
			return true
		}
	}
	return false
}

func isGross(head model.Passage) bool {
	return slices.ContainsFunc(head, func(w model.Word) bool {
		return strings.Contains(strings.ToLower(w.Text), "bru") || lex.OneOf(w.Text, " mit inkl. incl. endpreis ")
	})
}

// isColumnHead reports whether the passage can only be the head of one column
// of prices: "netto", "Preis brutto in €", "EUR".
func isColumnHead(p model.Passage) bool {
	if len(p) == 0 || len(p) > 6 || lex.HasAmount(p) || lex.EndsSentence(p) {
		return false
	}
	if heads := taxHeads(p); len(heads) > 0 {
		return len(heads) == 1 && heads[0].from <= 2 && (len(p) == 1 || !strings.HasPrefix(p[heads[0].from].Text, "(") || heads[0].to-heads[0].from == 1 && heads[0].from <= 1)
	}
	return isPriceWord(p[0].Text) && (len(p) == 1 || isMeasure(lex.Last(p)))
}

func isPriceWord(word string) bool {
	return lex.OneOf(word, " preis betrag entgelt gebühr ") || lex.IsCurrency(strings.Trim(word, "[]()"))
}

// isLabelHead reports whether the word usually heads a column of labels.
func isLabelHead(word string) bool {
	return lex.OneOf(word, " leistung leistungen bezeichnung beschreibung position pos. nr. art einheit ")
}

// isMeasure reports whether the word is a unit, as a head gives it.
func isMeasure(word string) bool {
	word = strings.Trim(word, "[]()")
	return lex.IsCurrency(word) || len(word) <= 4 && lex.IsUnit(word)
}

// A shape is what a header with single spaces has to fit.
type shape struct {
	keys, values int
	taxed        bool // the values are net and gross
	numeric      bool // the rows have no words for labels
}

// splitHeader cuts a line with single spaces into a head for each column, or
// returns nil if it is no header of such a table.
func splitHeader(p model.Passage, s shape) []grid.Cell {
	if len(p) > 32 || lex.EndsSentence(p) || lex.HasAmount(p) || strings.HasSuffix(lex.Last(p), ":") {
		return nil
	}
	if rest, heads := splitTaxHeads(p); len(heads) == s.values {
		keys := phrases(rest, s.keys)
		if keys == nil {
			keys = append([]model.Passage{rest}, make([]model.Passage, s.keys-1)...)
		}
		return cellsOf(append(keys, heads...))
	}
	// Any title could be cut into its nouns, so the line must look like heads.
	heads := phrases(p, s.keys+s.values)
	if heads == nil && s.values > 1 && !s.taxed && !s.numeric {
		if heads = phrases(p, s.values); heads != nil {
			heads = append(make([]model.Passage, s.keys), heads...)
		}
	}
	if heads == nil || clause.Alone(heads[0][:min(1, len(heads[0]))]) {
		return nil
	}
	last := heads[len(heads)-1]
	if s.numeric || s.values > 1 && !s.taxed || isPriceWord(last[0].Text) || isMeasure(lex.Last(last)) && len(last) <= 3 || len(taxHeads(last)) > 0 {
		return cellsOf(heads)
	}
	return nil
}

// splitTaxHeads cuts "Kosten Einzeln netto Einzeln brutto" into the heads of its
// prices and the rest. Heads are built alike, so the last shows how many words
// follow the tax word in each, and the second how many precede it.
func splitTaxHeads(p model.Passage) (rest model.Passage, heads []model.Passage) {
	marks := taxHeads(p)
	if len(marks) == 0 {
		return nil, nil
	}
	trailing := len(p) - marks[len(marks)-1].to
	if trailing > 3 || trailing > 0 && !isMeasure(lex.Last(p)) && !lex.OpensFootnote(p[len(p)-1:]) {
		return nil, nil
	}
	cuts := make([]int, len(marks), len(marks)+1)
	for i := 1; i < len(marks); i++ {
		cuts[i] = marks[i-1].to
		if end := cuts[i] + trailing; end <= marks[i].from && isMeasure(lex.At(p, end-1)) {
			cuts[i] = end
		}
		if marks[i].from-cuts[i] > 3 || lex.OneOf(p[cuts[i]].Text, " und oder bzw. / ") {
			return nil, nil
		}
	}
	if cuts[0] = marks[0].from; len(marks) > 1 {
		cuts[0] = max(0, cuts[0]-(marks[1].from-cuts[1]))
	} else if before := lex.At(p, cuts[0]-1); isPriceWord(before) && lex.At(p, cuts[0]-2) != "in" {
		cuts[0]--
	} else if cuts[0] > 0 && (p[cuts[0]].Text[0] == '(' || !isLabelHead(p[0].Text) && !isSign(before)) {
		return nil, nil // a title that mentions the tax
	}
	cuts = append(cuts, len(p))
	for i := range marks {
		heads = append(heads, p[cuts[i]:cuts[i+1]])
	}
	return p[:cuts[0]], heads
}

// phrases cuts the passage into n noun phrases, or returns nil.
func phrases(p model.Passage, n int) []model.Passage {
	for _, compounds := range [...]bool{false, true} {
		var parts []model.Passage
		from := 0
		for i := 1; i <= len(p); i++ {
			if i == len(p) || opensPhrase(p[from:i], p[i].Text, compounds) {
				parts, from = append(parts, p[from:i]), i
			}
		}
		if len(parts) == n {
			return parts
		}
	}
	return nil
}

// opensPhrase reports whether word begins a new phrase after the words so far.
// With compounds, "DIN Leistung" and "Anzahl Wohnungen" are one each.
func opensPhrase(sofar model.Passage, word string, compounds bool) bool {
	last := lex.Last(sofar)
	_, tail, _ := strings.Cut(last, "-")
	switch {
	case lex.IsLower(word):
		return len(word) > 6 && isAdjective(word) && !lex.Dangles(sofar)
	case !lex.IsUpper(word), isMeasure(word) && word != "WE", strings.Trim(word, "IVX") == "":
		return false
	case isMeasure(last), isNetOrGross(last):
		return true
	case lex.IsLower(last), lex.IsLower(tail):
		return false
	}
	return !compounds || len(sofar) > 1 || last != strings.ToUpper(last) && !lex.OneOf(last, " anzahl zahl ")
}

// groupHeader cuts the line above a header into the heads of its groups of
// columns: "Freileitung Erdkabel" above "netto brutto netto brutto".
func groupHeader(p model.Passage, header []grid.Cell, s shape) []grid.Cell {
	groups := groupsIn(header[s.keys:])
	if number, _ := clause.Number(p); number != "" || groups < 2 || lex.EndsSentence(p) || len(p) > 16 {
		return nil
	}
	var rest model.Passage
	if n := labelHeads(p); n > 1 {
		rest, p = p[:n], p[n:]
	}
	heads := phrases(p, groups)
	if heads == nil && rest == nil {
		heads = phrases(p, groups+1)
		if heads != nil {
			rest, heads = heads[0], heads[1:]
		}
	}
	if heads == nil {
		return nil
	}
	// "bei Anschlüssen in Freileitungsnetzen Erdkabelnetzen" leads into both.
	if extra := len(heads[0]) - len(heads[1]); rest == nil && extra > 0 && lex.Dangles(heads[0][:extra]) {
		rest, heads[0] = heads[0][:extra], heads[0][extra:]
	}
	cells := append(cellsOf([]model.Passage{rest}), make([]grid.Cell, s.keys-1)...)
	for _, head := range heads {
		cells = append(cells, grid.Cell{Text: head, ColSpan: s.values / groups})
	}
	return cells
}

// groupsIn counts how often the heads repeat themselves.
func groupsIn(heads []grid.Cell) int {
	for size := 2; size <= len(heads)/2; size++ {
		repeats := len(heads)%size == 0
		for i := size; repeats && i < len(heads); i++ {
			a, b := heads[i].Text, heads[i-size].Text
			repeats = len(a) > 0 && (a.String() == b.String() || len(taxHeads(a)) == 1 && len(taxHeads(b)) == 1 && isGross(a) == isGross(b))
		}
		if repeats {
			return len(heads) / size
		}
	}
	return 1
}

// wrappedHeader reads a header whose narrow cells wrap, and that OCR read line
// by line across them. The first line has a word for each column, some of them
// broken. A line with a word for each broken one completes them, and the others
// belong to the last column.
func wrappedHeader(lines []line, columns int) []grid.Cell {
	first := lines[0].words
	if len(first) != columns {
		return nil
	}
	cells := make([]grid.Cell, columns)
	var broken []int
	for x := range cells {
		if cells[x].Text = join(first[x : x+1]); lex.Hyphenated(cells[x].Text) {
			broken = append(broken, x)
		}
	}
	if broken == nil {
		return nil
	}
	for i := 1; i < len(lines); i++ {
		words := lines[i].words
		if len(words) != len(broken) || lex.Dangles(words) || !lex.IsLower(words[0].Text) {
			cells[columns-1].Text = continueCell(cells[columns-1].Text, words)
			continue
		}
		for k, x := range broken {
			cells[x].Text = continueCell(cells[x].Text, words[k:k+1])
		}
		broken = nil
	}
	if broken != nil {
		return nil
	}
	return cells
}

func cellsOf(texts []model.Passage) []grid.Cell {
	cells := make([]grid.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = slices.Clip(text)
	}
	return cells
}
