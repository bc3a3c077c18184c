package facts

import (
	"strings"

	"navatlas/extract/internal/prose"
	"navatlas/model"
)

// An outline holds every number by which a clause of a document can be cited,
// in capitals and with points between its levels: "2.1", "II.3", "F.2".
type outline struct {
	known   map[string]bool
	parents map[string]bool // the numbers that have numbered clauses below them
	clauses int
}

// outlineOf errs towards knowing a number: one that merely opens a line or a
// table cell counts, since the reader may have missed that it opens a clause.
func outlineOf(doc *model.Document) outline {
	o := outline{known: map[string]bool{}, parents: map[string]bool{}}
	var path prose.Path
	for _, block := range doc.Blocks {
		if block.Clause != "" && block.Kind != model.Margin {
			path.Enter(block.Clause)
			o.add(block.Clause)
			o.add(path.String())
			o.clauses++
		}
		o.addLineStarts(block.Text, path.String())
		for _, row := range block.Rows {
			for _, cell := range row[:min(2, len(row))] {
				if o.addLineStarts(cell.Text, path.String()) {
					o.clauses++
				}
			}
		}
	}
	return o
}

func (o *outline) addLineStarts(p model.Passage, within string) (found bool) {
	for i, word := range p {
		if i > 0 && (!p[i-1].LineEnd && !endsSentence(p[i-1].Text) || newText(p[max(0, i-2):i]).has(pointer+"|"+weakPointer+"|"+cites+"| und | bis ")) {
			continue
		}
		number := strings.Trim(word.Text, "().:")
		if isClauseNumber(strings.TrimLeft(number, "ABCDEFGHIVX.")) || number != "" && strings.Trim(number, "IVX") == "" {
			o.add(number)
			o.add(within + " " + number)
			if section, _, nested := strings.Cut(within, " "); nested {
				o.add(section + " " + number)
			}
			found = true
		}
	}
	return found
}

// add records a number, the numbers of the clauses that hold it, and the short
// forms that leave out its outer sections.
func (o *outline) add(number string) {
	for parts := strings.Fields(number); len(parts) > 0; parts = parts[1:] {
		levels := strings.FieldsFunc(strings.ToUpper(strings.Join(parts, ".")), func(r rune) bool { return strings.ContainsRune(".()§", r) })
		for i := range levels {
			o.known[strings.Join(levels[:i+1], ".")] = true
			o.parents[strings.Join(levels[:i], ".")] = true
		}
	}
}

func (o *outline) has(r reference) bool {
	switch {
	case r.section == "" || r.number == "":
		return o.known[r.String()]
	case o.known[r.section+"."+r.number]:
		return true
	}
	// Numbers such as "2.3" run through the document, whatever section is named.
	return o.known[r.number] && (strings.Contains(r.number, ".") || o.known[r.section] && !o.parents[r.section])
}

// couldHave reports whether the document shows numbers of the cited kind. Where
// it shows none, they were lost with its formatting or belong to another document.
func (o *outline) couldHave(r reference) bool {
	if o.clauses < 2 {
		return false
	}
	if r.number == "" || r.section != "" && !strings.Contains(r.number, ".") {
		return o.known["I"] || o.known["II"] || o.known["A"] || o.known["B"]
	}
	for number := range o.known {
		if isClauseNumber(number) && strings.Contains(number, ".") == strings.Contains(r.number, ".") {
			return true
		}
	}
	return false
}

// hasSiblings reports whether other clauses stand where the cited one would: 2.1 for 2.7.
func (o *outline) hasSiblings(r reference) bool {
	at := strings.LastIndexByte(r.number, '.')
	return at > 0 && o.parents[r.number[:at]]
}
