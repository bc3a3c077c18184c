package scan

import (
	"navatlas/extract/internal/prose"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A basis says whether a figure holds VAT.
type basis int

const (
	unmarked basis = iota
	net
	gross
	vatAmount // it is the VAT itself
)

// basisOf reads a column header, or the words beside a figure.
func basisOf(t text.Text) basis {
	switch isNet, isGross := t.Has(vocab.Net), t.Has(vocab.Gross); {
	case isNet && !isGross:
		return net
	case isGross && !isNet:
		return gross
	case !isNet && t.Has(vocab.VAT) && (!t.EndsWith(")") || t.Contains("(")): // not the end of a remark that began further left
		return vatAmount
	}
	return unmarked
}

func (b basis) isNetOrGross() bool { return b == net || b == gross }

// opposite turns net into gross and gross into net.
func (b basis) opposite() basis {
	if b == net {
		return gross
	}
	return net
}

// complements reports whether one basis is net and the other gross.
func (b basis) complements(o basis) bool { return b.isNetOrGross() && o == b.opposite() }

// A sum is one printed figure of money.
type sum struct {
	text.Figure
	word   model.Word
	basis  basis
	column int // in a sentence, each figure counts as a column
}

// sumsIn returns the figures of the units, each with the net or gross mark that stands right beside it.
func sumsIn(t text.Text, units ...model.Unit) []sum {
	var sums []sum
	claimed := t.From // a mark after one figure is not before the next
	for _, f := range t.In(units...) {
		s := sum{Figure: f, word: t.WordAt(f.From), basis: basisBefore(t, f, claimed)}
		if h, ok := markAfter(t, f); ok && s.basis == unmarked {
			s.basis, claimed = basisOf(t.Slice(h.From, h.To)), h.To
		}
		sums = append(sums, s)
	}
	return sums
}

// maxBasisTokens is the length of the longest wording for net or gross.
const maxBasisTokens = 8

// basisBefore reads "netto: € 100,00", where the wording starts no earlier than from.
func basisBefore(t text.Text, f text.Figure, from int) basis {
	end := f.From
	for t.Is(end-1, ":", ".") || t.HasAt(end-1, vocab.Euro) {
		end--
	}
	found := unmarked
	for _, h := range t.Slice(max(from, end-maxBasisTokens), end).Hits {
		if h.To == end && (h.Tag == vocab.Net || h.Tag == vocab.Gross) {
			found = basisOf(t.Slice(h.From, h.To))
		}
	}
	return found
}

// markAfter finds the "netto" of "10 €/m netto", "10 €/netto" and "10 € (netto)".
func markAfter(t text.Text, f text.Figure) (vocab.Hit, bool) {
	at := skipUnit(t, f.To)
	if t.Is(at, "/") || t.Is(at, "(") && t.Is(at+2, ")") {
		at++
	}
	return t.At(at, vocab.Net, vocab.Gross)
}

// skipUnit returns the position after "/m" or "je kW", if that starts at i.
func skipUnit(t text.Text, i int) int {
	if !t.HasAt(i, vocab.Per) {
		return i
	}
	at := i + 1
	for t.Is(at, ".") || t.HasAt(at, vocab.Running, vocab.Started) {
		at++
	}
	if unit, end := t.UnitAt(at); unit != text.Bare && unit != model.Euro {
		return end
	}
	return i
}

// isFiller reports whether the tokens from..to say nothing but what a figure's
// currency, unit and tax basis are.
func isFiller(t text.Text, from, to int) bool {
	for i := from; i < to; {
		end := fillerEnd(t, i)
		if end == i {
			return false
		}
		i = end
	}
	return true
}

// fillerEnd returns the position after the filler that starts at token i, or i if none does.
func fillerEnd(t text.Text, i int) int {
	h, found := t.At(i, vocab.Net, vocab.Gross, vocab.VATFree, vocab.VAT, vocab.Euro, vocab.Per, vocab.UnitPiece, vocab.Started)
	if found {
		return h.To
	}
	if _, end := t.UnitAt(i); end > i && !t.HasAt(i, vocab.Length) {
		return end
	}
	_, isMark := t.MarkAt(i)
	switch token := t.Token(i); {
	case isMark, len(token.Text) == 1 && t.Is(i-1, "(", "^"): // the start or middle of a footnote mark
	case token.Kind == prose.Symbol && !t.Is(i, "=", "×"): // punctuation, but no arithmetic
	case token.Kind == prose.Digits && t.Is(i+1, "%"): // the VAT rate
	case t.Is(i, "und") && t.HasAt(i-1, vocab.UnitKW): // "je kW und Jahr"
	case t.Is(i, "bzw", "lfd", "entspricht", "also"):
	default:
		return i
	}
	return i + 1
}
