package facts

import (
	"slices"
	"strings"

	"navatlas/extract/internal/prose"
)

// A reference cites a clause by its number, and perhaps the section that holds it
// and an item in it: "C", "2.1", "b)".
type reference struct{ section, number, item string }

func (r reference) String() string {
	return strings.Join(strings.Fields(r.section+" "+r.number+" "+r.item), " ")
}

// A citation reads the numbers after a word such as Ziffer.
type citation struct {
	text
	at      int  // the next token
	slashed bool // "3/2" is one number and no list
}

// skip moves past the next token if it is one of the wordings.
func (c *citation) skip(v vocabulary) bool {
	found := c.is(c.at, v)
	if found {
		c.at++
	}
	return found
}

// list reads "2.1", "II Ziffer 2", "F.2", "3 Abs. 2" and "2 bis 5 und 7". A range
// gives its two ends.
func (c *citation) list() (refs []reference) {
	for end, section := c.at, ""; len(refs) < mostFigures; {
		ref := c.clause()
		if ref == (reference{}) || len(refs) > 0 && c.is(c.at, units) {
			c.at = end
			break
		}
		if ref.section == "" && !strings.Contains(ref.number, ".") {
			ref.section = section // "Abschnitt C Ziffern 2 und 6"
		} else if ref.number != "" {
			section = ref.section
		}
		refs = append(refs, c.withItems(ref)...)
		if end = c.at; !c.skip(listing) && !c.isGlued(c.at) { // "1-3" has lost its hyphen
			break
		}
	}
	return refs
}

func (c *citation) clause() (ref reference) {
	const within = pointer + "|" + weakPointer
	if isSectionMark(c.text, c.at) {
		ref.section = strings.ToUpper(c.word(c.at))
		c.at++
		if isClauseNumber(c.word(c.at + 1)) {
			c.skip(within + "| / ")
		}
	}
	ref.number = c.number()
	switch next := c.at + 1; {
	case ref.section != "" || ref.number == "":
	case c.is(c.at-2, sectionPointer+"| § ") && c.is(c.at, within) && isClauseNumber(c.word(next)):
		c.at++ // "Abschnitt 2 Ziffer 6"
		ref.section, ref.number = ref.number, c.number()
	case c.is(c.at, partOf) && c.is(next, sectionPointer) && isSectionMark(c.text, next+1):
		c.at += 3 // "Ziffer 6 des Abschnitts C"
		ref.section = strings.ToUpper(c.word(next + 1))
	}
	return ref
}

// number reads "2.1", "3/2", "(4)" and "[4]".
func (c *citation) number() string {
	switch word := c.word(c.at); {
	case c.is(c.at-1, pointer+"|"+weakPointer) && c.isBracketed(c.at):
		c.at += 3
		return c.word(c.at - 2)
	case !isClauseNumber(word), c.word(c.at+1) == "/" && len(c.word(c.at+2)) > 2: // "Nr. 12/2020"
		return ""
	case c.slashed && c.word(c.at+1) == "/" && isClauseNumber(c.word(c.at+2)):
		c.at += 3
		return word + "/" + c.word(c.at-1)
	default:
		c.at++
		return word
	}
}

// withItems returns the reference once for each paragraph or letter that is cited
// with it, or else as it is. In "Ziffer 3 Abs. 2 und 5" the 5 may be a paragraph or
// a Ziffer, and is passed over.
func (c *citation) withItems(ref reference) (refs []reference) {
	afterNumber := isClauseNumber(c.word(c.at - 1))
	for ref.item = c.item(); ref.item != "" && len(refs) < mostFigures; ref.item = c.item() {
		refs = append(refs, ref)
		ambiguous := !startsLower(ref.item) && afterNumber
		for ; c.is(c.at, listing) && len(refs) < mostFigures; c.at += 2 {
			next := c.word(c.at + 1)
			if !startsLower(ref.item) {
				next = "(" + next + ")"
			}
			if ref.item = itemMark(next); ref.item == "" || strings.Contains(next, ".") || c.isCapital(c.at+1) || c.is(c.at+2, units+"| abs") {
				break
			}
			if !ambiguous {
				refs = append(refs, ref)
			}
		}
	}
	if len(refs) == 0 {
		return []reference{ref}
	}
	return refs
}

// item reads "Abs. 2", "(2)", "Buchstabe b", "b)" and "(b)".
func (c *citation) item() string {
	start := c.at
	switch named := c.skip(letterPointer); {
	case !named && c.skip(paragraphPointer) && isClauseNumber(c.word(c.at)):
		c.at++
		return "(" + c.word(c.at-1) + ")"
	case c.isBracketed(c.at):
		c.at += 3
		return itemMark("(" + c.word(c.at-2) + ")")
	case startsLower(c.word(c.at)) && len(c.word(c.at)) == 1 && !c.isCapital(c.at) && (named || c.isGlued(c.at) || c.word(c.at+1) == ")"):
		mark := itemMark(c.word(c.at))
		c.at++
		c.skip(" ) ")
		return mark
	}
	c.at = start
	return ""
}

func (c *citation) isBracketed(i int) bool {
	return c.is(i, " ( | [ ") && c.is(i+2, " ) | ] ") && (isClauseNumber(c.word(i+1)) || len(c.word(i+1)) == 1 && !c.isCapital(i+1))
}

func (c *citation) isGlued(i int) bool {
	return i < c.len() && c.tokens[i].Glued && c.tokens[i].Kind != prose.Symbol
}

func isRoman(t text, i int) bool { return t.isCapital(i) && strings.Trim(t.word(i), "ivx") == "" }

func isSectionMark(t text, i int) bool { return isRoman(t, i) || t.isCapital(i) && len(t.word(i)) == 1 }

func isClauseNumber(word string) bool {
	return word != "" && strings.Trim(word, "0123456789.") == "" &&
		!slices.ContainsFunc(strings.Split(word, "."), func(part string) bool { return len(part) > 2 })
}
