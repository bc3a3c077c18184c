package operator

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// A Mention is a name as a document gives it.
type Mention struct {
	Name string
	OCR  bool // it came from character recognition
}

// An Identity is the operator behind one or more mentions.
type Identity struct {
	Key  string
	Name string // the best of the spellings
}

// Resolve returns the operator of each mention. Where a name could belong to
// two operators, it belongs to neither.
func Resolve(mentions []Mention) []Identity {
	written := make([]parts, len(mentions))
	for i, m := range mentions {
		written[i] = parse(m.Name)
	}
	mended := slices.Clone(written)
	for i, p := range written {
		if stem, ok := undamaged(p, written, mentions); ok {
			mended[i].stem = stem
		}
	}
	identities := make([]Identity, len(mentions))
	best := map[string]int{}
	for i, p := range mended {
		if p.form == "" {
			p.form, _ = only(mended, func(q parts) (string, bool) { return q.form, q.stem == p.stem && q.form != "" })
		}
		key := p.key()
		identities[i].Key = key
		if b, seen := best[key]; !seen || compareSpellings(mentions[i], mentions[b]) < 0 {
			best[key] = i
		}
	}
	for i := range identities {
		identities[i].Name = mentions[best[identities[i].Key]].Name
	}
	return identities
}

// undamaged returns the one stem of which p's may be an OCR reading. A stem
// that any document gives in clean text is right as it stands.
func undamaged(p parts, all []parts, mentions []Mention) (string, bool) {
	for i, q := range all {
		if q.stem == p.stem && !mentions[i].OCR {
			return "", false
		}
	}
	return only(all, func(q parts) (string, bool) {
		return q.stem, dropDots.Replace(q.stem) == dropDots.Replace(p.stem) && soundness(q.stem) > soundness(p.stem)
	})
}

// soundness rises with a stem's umlauts, which OCR loses and does not invent,
// and falls with its digits.
func soundness(stem string) int {
	umlauts := strings.Count(stem, "ae") + strings.Count(stem, "oe") + strings.Count(stem, "ue")
	return umlauts - count(stem, unicode.IsDigit)
}

// only returns the value that all accepted names agree on.
func only(all []parts, accept func(parts) (string, bool)) (found string, ok bool) {
	for _, p := range all {
		if value, accepted := accept(p); accepted {
			if ok && value != found {
				return "", false
			}
			found, ok = value, true
		}
	}
	return found, ok
}

// compareSpellings puts the name that is better to show first.
func compareSpellings(a, b Mention) int {
	flaws := func(m Mention) []bool {
		return []bool{
			parse(m.Name).form == "",
			m.OCR,
			!strings.ContainsFunc(m.Name, unicode.IsLower) || !strings.ContainsFunc(m.Name, unicode.IsUpper),
			!strings.ContainsAny(m.Name, "äöüÄÖÜß"),
			strings.HasSuffix(m.Name, ")"),
		}
	}
	ofA, ofB := flaws(a), flaws(b)
	for i := range ofA {
		if ofA[i] != ofB[i] {
			if ofB[i] {
				return -1
			}
			return 1
		}
	}
	return cmp.Or(cmp.Compare(len(a.Name), len(b.Name)), strings.Compare(a.Name, b.Name))
}

func count(s string, is func(rune) bool) (n int) {
	for _, r := range s {
		if is(r) {
			n++
		}
	}
	return n
}

// Match returns the index of the one candidate that is the named operator, or
// -1 if there is none or more than one. A legal form may be missing on either
// side, and may not differ.
func Match(name string, candidates []string) int {
	want := parse(name)
	var exact, loose []int
	for i, candidate := range candidates {
		switch p := parse(candidate); {
		case p.stem == "" || p.stem != want.stem:
		case p.form == want.form:
			exact = append(exact, i)
		case p.form == "" || want.form == "":
			loose = append(loose, i)
		}
	}
	if len(exact) == 0 {
		exact = loose
	}
	if len(exact) != 1 {
		return -1
	}
	return exact[0]
}
