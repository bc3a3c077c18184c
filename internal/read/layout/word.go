package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// baselines groups words that stand on one baseline, top down, and orders each
// group from the left.
func baselines(words []*Word) [][]*Word {
	slices.SortStableFunc(words, func(a, b *Word) int { return cmp.Compare(a.Base, b.Base) })
	var groups [][]*Word
	for start := 0; start < len(words); {
		first, end := words[start], start+1
		for end < len(words) && words[end].Base-first.Base <= 0.25*min(first.Size, words[end].Size) {
			end++
		}
		group := words[start:end:end]
		slices.SortStableFunc(group, byLeft)
		groups = append(groups, group)
		start = end
	}
	return groups
}

func byLeft(a, b *Word) int { return cmp.Compare(a.Left, b.Left) }

// tidy makes words of what was drawn in pieces, twice over, raised or spaced
// out, and drops dot leaders.
func tidy(words []*Word) []*Word {
	seatScripts(baselines(words))
	out := make([]*Word, 0, len(words))
	for _, group := range baselines(words) {
		out = append(out, joinSpacedLetters(dropLeaders(joinPieces(group)))...)
	}
	return out
}

// seatScripts moves superscripts and subscripts to the baseline of the word
// that they stand beside, and writes the former in superscript characters.
func seatScripts(groups [][]*Word) {
	largest := make([]float64, len(groups))
	for g, group := range groups {
		largest[g] = slices.MaxFunc(group, func(a, b *Word) int { return cmp.Compare(a.Size, b.Size) }).Size
	}
	for g, group := range groups {
		from, to := max(0, g-3), min(len(groups), g+4)
		tallest := slices.Max(largest[from:to])
		var previous *Word // the script just seated: a mark such as "1) 2)" has several words
		var raised bool
		for _, w := range group {
			if w.Size > 0.87*tallest {
				previous = nil
				continue
			}
			if previous == nil || w.Left-previous.Right > 0.4*previous.Size || w.Size > 0.87*previous.Size {
				previous = scriptHost(w, groups[from:to])
				if previous == nil {
					continue
				}
				raised = w.Base < previous.Base
			}
			if raised {
				w.Text = Superscript(w.Text)
			}
			w.Base, w.Size, w.Bold = previous.Base, previous.Size, previous.Bold
			previous = w
		}
	}
}

func scriptHost(w *Word, groups [][]*Word) *Word {
	if len(w.Text) > 12 {
		return nil
	}
	var following *Word
	for _, group := range groups {
		i, _ := slices.BinarySearchFunc(group, w, byLeft)
		for _, host := range group[max(0, i-1):min(len(group), i+2)] {
			rise := (host.Base - w.Base) / host.Size
			if w.Size > 0.87*host.Size || rise > 0.62 || rise < -0.35 || rise > -0.08 && rise < 0.15 {
				continue
			}
			if gap := (w.Left - host.Right) / host.Size; gap > -0.3 && gap < 0.7 {
				return host
			}
			// The mark that opens a footnote stands before its text.
			if gap := (host.Left - w.Right) / host.Size; rise > 0 && gap > -0.3 && gap < 3 && isFootnoteMark(Superscript(w.Text)) {
				following = host
			}
		}
	}
	return following
}

// Superscript raises digits and brackets, and a single letter such as the mark
// "a)". A raised word stays readable as it is.
func Superscript(s string) string {
	const plain, raised = "0123456789()+-abcdef", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻ᵃᵇᶜᵈᵉᶠ"
	if countFunc(s, unicode.IsLetter) > 1 {
		return s
	}
	table := []rune(raised)
	return strings.Map(func(r rune) rune {
		if i := strings.IndexRune(plain, r); i >= 0 {
			return table[i]
		}
		return r
	}, s)
}

func (w *Word) absorb(next *Word) {
	w.Text += next.Text
	w.Right = max(w.Right, next.Right)
	w.Box = w.Box.Union(next.Box)
}

// joinPieces joins words that touch. One that is printed over itself is bold.
func joinPieces(group []*Word) []*Word {
	out := group[:0]
	for _, w := range group {
		if len(out) > 0 {
			prev := out[len(out)-1]
			gap := (w.Left - prev.Right) / min(w.Size, prev.Size)
			if w.Text == prev.Text && w.Left-prev.Left < 0.12*w.Size {
				prev.Bold = true
				continue
			}
			if gap < 0.07 && gap > -0.3 && len(prev.Text) < 200 && (!isAmount(prev.Text) || !isAmount(w.Text)) {
				prev.absorb(w)
				continue
			}
		}
		out = append(out, w)
	}
	return out
}

// dropLeaders removes the dots that lead the eye from a label to its price,
// which leaves the gap that marks a table.
func dropLeaders(group []*Word) []*Word {
	const dots = ".…_·"
	mayLead := func(w *Word) bool {
		return w.Text == "." || strings.Contains(w.Text, "..") || strings.Contains(w.Text, "…") || strings.Contains(w.Text, "_") || strings.Contains(w.Text, "·")
	}
	if !slices.ContainsFunc(group, mayLead) {
		return group
	}
	isDots := func(w *Word) bool { return strings.Trim(w.Text, dots) == "" }
	out := make([]*Word, 0, len(group))
	for i := 0; i < len(group); i++ {
		run := i
		for run < len(group) && isDots(group[run]) {
			run++
		}
		if run-i >= 3 {
			i = run - 1
			continue
		}
		out = appendWithoutLeader(out, group[i], dots)
	}
	return out
}

func appendWithoutLeader(out []*Word, w *Word, dots string) []*Word {
	at := -1
	for _, leader := range []string{"....", "……", "____", "····"} {
		if i := strings.Index(w.Text, leader); i >= 0 && (at < 0 || i < at) {
			at = i
		}
	}
	if at < 0 {
		return append(out, w)
	}
	before, after := strings.TrimRight(w.Text[:at], dots), strings.TrimLeft(w.Text[at:], dots)
	// The parts' widths are lost, so take half an em a character.
	share := func(s string) float64 {
		return min(0.5*w.Size*float64(utf8.RuneCountInString(s))/max(w.Right-w.Left, 1), 0.9)
	}
	if before != "" {
		out = append(out, w.part(before, 0, share(before)))
	}
	if after != "" {
		out = append(out, w.part(after, 1-share(after), 1))
	}
	return out
}

// part returns the piece of w between two fractions of its width.
func (w *Word) part(text string, from, to float64) *Word {
	p := *w
	p.Text = text
	p.Left, p.Right = w.Left+from*(w.Right-w.Left), w.Left+to*(w.Right-w.Left)
	width := w.Box.Right - w.Box.Left
	p.Box.Left, p.Box.Right = w.Box.Left+float32(from)*width, w.Box.Left+float32(to)*width
	return &p
}

// joinSpacedLetters reads "P R E I S" as a word. A wider gap ends the word.
func joinSpacedLetters(group []*Word) []*Word {
	single := func(w *Word) bool {
		r, n := utf8.DecodeRuneInString(w.Text)
		return unicode.IsLetter(r) && (n == len(w.Text) || w.Text[n:] == ":")
	}
	out := group[:0]
	for i := 0; i < len(group); {
		end := i + 1
		var gaps []float64
		for end < len(group) && single(group[end-1]) && single(group[end]) && group[end].Left-group[end-1].Right < 1.5*group[end].Size {
			gaps = append(gaps, group[end].Left-group[end-1].Right)
			end++
		}
		usual := median(gaps)
		spaced := len(gaps) >= 4 && usual < 0.75*group[i].Size
		for j, w := range group[i:end] {
			if spaced && j > 0 && w.Left-out[len(out)-1].Right < 1.45*usual {
				out[len(out)-1].absorb(w)
			} else {
				out = append(out, w)
			}
		}
		i = end
	}
	return out
}

// usualSpace measures the gap between words in ems, which in a typewriter font
// is twice what it is elsewhere. The words come from tidy, line by line.
func usualSpace(words []*Word) float64 {
	var gaps []float64
	for i := 1; i < len(words); i++ {
		if gap := (words[i].Left - words[i-1].Right) / words[i].Size; gap > 0.1 && gap < 0.85 {
			gaps = append(gaps, gap)
		}
	}
	if len(gaps) < 4 {
		return 0.28
	}
	slices.Sort(gaps)
	return gaps[len(gaps)/3]
}

// straighten levels the baselines of a scan's text layer, so that a label and
// its price at the far side of the page stand on one line.
func straighten(words []*Word) {
	sharpness := func(slope float64) (sum float64) {
		counts := map[int]float64{}
		for _, w := range words {
			counts[int(math.Floor((w.Base-slope*w.Left)/1.5))]++
		}
		for bin, n := range counts {
			sum += n * (n + counts[bin+1])
		}
		return sum
	}
	best, bestScore := 0.0, 1.05*sharpness(0)
	for slope := -0.05; slope <= 0.05; slope += 0.001 {
		if score := sharpness(slope); score > bestScore {
			best, bestScore = slope, score
		}
	}
	for _, w := range words {
		shift := best * w.Base
		w.Base -= best * w.Left
		w.Left, w.Right = w.Left+shift, w.Right+shift
	}
}
