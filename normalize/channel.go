package normalize

import (
	_ "embed" // for the confusions
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"navatlas/normalize/internal/lexicon"
)

type cost = lexicon.Cost

//go:embed confusions.txt
var confusionTable string

// A step reads the next n characters of a damaged word as print.
type step struct {
	n       int
	printed string
	// filed is how the lexicon spells what was printed. It differs for the
	// spellings that are no damage: "ue" for "ü", and "ß" for "ss" or the reverse.
	filed string
	label uint32 // the bit of filed's first letter in a set of labels
	cost  cost
}

func newStep(n int, printed, filed string, price cost) step {
	return step{n, printed, filed, 1 << lexicon.Label(firstRune(filed)), price}
}

// A confusion is one way in which print is misread.
type confusion struct {
	step
	read            []rune
	umlaut, capital bool // of what was printed
}

// A channel holds the confusions by the first character read, and under 0 those
// that leave no character.
type channel map[rune][]confusion

var confusions = sync.OnceValue(func() channel {
	c := channel{}
	add := func(read, printed, filed string, price cost) {
		runes, first := []rune(read), rune(0)
		if read != "" {
			first = runes[0]
		}
		c[first] = append(c[first], confusion{newStep(len(runes), printed, filed, price), runes, hasUmlaut(printed), isCapitalised(printed)})
	}
	for line := range strings.Lines(confusionTable) {
		fields := strings.Fields(line)
		if len(fields) == 0 || fields[0] == "#" {
			continue
		}
		for i := 1; i < len(fields); i += 2 {
			price, err := strconv.ParseFloat(fields[i+1], 32)
			if err != nil {
				panic("confusions.txt: " + err.Error())
			}
			add(strings.Trim(fields[i], "_"), fields[0], fields[0], cost(price))
		}
	}
	for _, v := range [][2]string{{"ae", "ä"}, {"oe", "ö"}, {"ue", "ü"}, {"Ae", "ä"}, {"Oe", "ö"}, {"Ue", "ü"}, {"ß", "ss"}, {"ss", "ß"}} {
		add(v[0], v[0], v[1], 0)
	}
	return c
})

// The costs of the misreadings that the table does not list.
const (
	umlautAsAnyOne cost = 7
	umlautAsAnyTwo cost = 9
	strayLetter    cost = 10 // one letter added, lost or exchanged
)

func isUmlaut(r rune) bool { return r >= 'Ä' && strings.ContainsRune("äöüßÄÖÜ", r) }

func hasUmlaut(s string) bool { return strings.ContainsFunc(s, isUmlaut) }

// appendSteps appends the ways to read word from its ith character that cost at
// most limit. umlautCost is added to each that restores an umlaut.
func (c channel) appendSteps(steps []step, word []rune, i int, umlautCost, limit cost) []step {
	rest := word[i:]
	add := func(f *confusion) {
		s := f.step
		if s.cost > 0 && f.umlaut {
			s.cost += umlautCost
		}
		switch {
		case s.cost > limit || s.n > len(rest) || !slices.Equal(rest[:s.n], f.read):
		case s.cost == 0 && limit > 0: // "ue" for "ü" is a writer's choice, and explains no damaged word
		case i > 0 && f.capital:
		case i == 0 && !f.umlaut && unicode.IsUpper(word[0]) && firstRune(s.printed) == unicode.ToLower(word[0]): // a first capital is no damage
		case i == 0 && s.n == 0 && (!f.umlaut || len(word) <= 4 || !unicode.IsLower(word[0])):
		default:
			steps = append(steps, s)
		}
	}
	for k, unseen := 0, c[0]; k < len(unseen); k++ {
		add(&unseen[k])
	}
	if len(rest) == 0 {
		return steps
	}
	for k, seen := 0, c[rest[0]]; k < len(seen); k++ {
		add(&seen[k])
	}
	if umlautAsAnyOne+umlautCost > limit || unicode.IsDigit(rest[0]) || i == 0 && unicode.IsUpper(rest[0]) || isUmlaut(rest[0]) {
		return steps
	}
	for _, umlaut := range []string{"ä", "ö", "ü", "ß"} {
		steps = append(steps, newStep(1, umlaut, umlaut, umlautAsAnyOne+umlautCost))
		if len(rest) > 1 && !unicode.IsDigit(rest[1]) {
			steps = append(steps, newStep(2, umlaut, umlaut, umlautAsAnyTwo+umlautCost))
		}
	}
	return steps
}
