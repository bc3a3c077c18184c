package normalize

import (
	"cmp"
	"slices"
	"strings"

	"navatlas/model"
)

// Repair restores the words of a document's blocks and cells, in place.
//
// It joins the words that hyphenation has cut. If the text shows the damage of
// character recognition, it sets doc.OCR; and where that is set, it restores
// misread letters and spaces. It changes no number, unit, formula or name, and
// never doc.Source. Each word keeps its place in the source, and each change is
// added to doc.Repairs. Repairing a document again changes nothing.
//
// Different documents may be repaired at the same time.
func Repair(doc *model.Document) {
	r := &repairer{doc: doc, settled: map[wordAt]bool{}}
	logged := len(doc.Repairs)
	for _, repair := range doc.Repairs {
		r.settle(repair)
	}
	// A repair changes its neighbours' context, so go on until nothing changes.
	// That ends, since words only get fewer or settled.
	for done := -1; done < len(doc.Repairs); {
		r.joinAllHyphens()
		done = len(doc.Repairs)
		survey := r.survey()
		if doc.OCR = doc.OCR || survey.damaged(); doc.OCR {
			r.rewrite(r.speller(survey).restore)
		}
	}
	slices.SortStableFunc(doc.Repairs[logged:], func(a, b model.Repair) int { return cmp.Compare(a.Start, b.Start) })
}

// maxRemembered bounds the number of words whose readings are kept for reuse.
const maxRemembered = 50_000

// A repairer holds the state of one call of Repair.
type repairer struct {
	doc    *model.Document
	search search
	// settled holds the words that were respelt, and so are not again.
	settled map[wordAt]bool
}

type wordAt struct {
	text  string
	start int
}

func (r *repairer) isSettled(w model.Word) bool { return r.settled[wordAt{w.Text, w.Start}] }

func (r *repairer) joinAllHyphens() {
	r.search.umlautCost = 0
	for done := -1; done < len(r.doc.Repairs); {
		done = len(r.doc.Repairs)
		r.rewrite(r.joinHyphens)
		r.joinAcrossBlocks()
	}
}

// rewrite replaces each passage but the formulas by what change makes of it.
// change must leave its argument alone, since passages may share their words.
func (r *repairer) rewrite(change func(model.Passage) model.Passage) {
	for i := range r.doc.Blocks {
		block := &r.doc.Blocks[i]
		if block.Kind != model.Formula && len(block.Text) > 0 {
			block.Text = change(block.Text)
		}
		for y, row := range block.Rows {
			for x := range row {
				switch cell := &row[x]; {
				case len(cell.Text) == 0:
				case cell.FromLeft && x > 0:
					cell.Text = row[x-1].Text
				case cell.FromAbove && y > 0 && x < len(block.Rows[y-1]):
					cell.Text = block.Rows[y-1][x].Text
				default:
					cell.Text = change(cell.Text)
				}
			}
		}
	}
}

// eachPiece calls visit with each piece of the ith word of each passage.
func (r *repairer) eachPiece(visit func(p model.Passage, i int, text string)) {
	r.rewrite(func(p model.Passage) model.Passage {
		for i := range p {
			for piece := range pieces(p[i].Text) {
				visit(p, i, piece.text)
			}
		}
		return p
	})
}

// join returns one word with the given text in the place of two.
func (r *repairer) join(kind model.RepairKind, first, second model.Word, text string) model.Word {
	joined := first
	joined.Text, joined.LineEnd = text, second.LineEnd
	joined.Start, joined.End = min(first.Start, second.Start), max(first.End, second.End)
	// A box around the end of one line and the start of the next would cover both lines.
	if first.Page == second.Page && first.Line == second.Line && !first.LineEnd {
		joined.Box = first.Box.Union(second.Box)
	}
	r.log(kind, first.Text+" "+second.Text, joined)
	return joined
}

// appendChanged appends the word with a new text. If that has spaces, the words
// share out the old one's range and box by their lengths.
func (r *repairer) appendChanged(p model.Passage, word model.Word, text string) model.Passage {
	if text == word.Text {
		return append(p, word)
	}
	from := word.Text
	word.Text = text
	if !strings.Contains(text, " ") {
		r.log(model.RepairLetters, from, word)
		return append(p, word)
	}
	r.log(model.RepairSpacing, from, word)
	letters, seen := len([]rune(text))-strings.Count(text, " "), 0
	rest := word
	for part := range strings.SplitSeq(text, " ") {
		seen += len([]rune(part))
		next := rest
		next.Text = part
		if seen < letters {
			next.End, next.LineEnd = r.offsetIn(word, seen, letters), false
			next.Box.Right = word.Box.Left + (word.Box.Right-word.Box.Left)*float32(seen)/float32(letters)
		}
		p = append(p, next)
		rest.Start, rest.Box.Left = next.End, next.Box.Right
	}
	return p
}

// offsetIn returns the offset in the source at which n of a word's letters have passed.
func (r *repairer) offsetIn(word model.Word, n, letters int) int {
	if word.Start < 0 || word.End > len(r.doc.Source) || word.Start >= word.End {
		return word.Start
	}
	source := r.doc.Source[word.Start:word.End]
	var offsets []int
	for offset := range source {
		offsets = append(offsets, offset)
	}
	return word.Start + offsets[min((len(offsets)*n+letters/2)/letters, len(offsets)-1)]
}

func (r *repairer) log(kind model.RepairKind, from string, to model.Word) {
	repair := model.Repair{Kind: kind, From: from, To: to.Text, Start: to.Start, End: to.End, Page: to.Page, Line: to.Line}
	r.doc.Repairs = append(r.doc.Repairs, repair)
	r.settle(repair)
}

func (r *repairer) settle(repair model.Repair) {
	if repair.Kind != model.RepairHyphen {
		first, _, _ := strings.Cut(repair.To, " ")
		r.settled[wordAt{first, repair.Start}] = true
	}
}
