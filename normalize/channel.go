package normalize

import (
	_ "embed" // for the confusions
	"strconv"
	"strings"
	"sync"
	"unicode"

	"navatlas/normalize/internal/lexicon"
)

type cost = lexicon.Cost

//go:embed confusions.txt
var confusionTable string

// A confusion is one way in which print is misread.
type confusion struct {
	read    []rune
	printed string
	// filed is how the lexicon spells what was printed. It differs for the
	// spellings that are no damage: "ue" for "ü", and "ß" for "ss" or the reverse.
	filed string
	cost  cost
}

// A channel holds the confusions by the first character read, and under 0 those
// that leave no character.
type channel map[rune][]confusion

var confusions = sync.OnceValue(func() channel {
	c := channel{}
	add := func(read, printed, filed string, price cost) {
		var first rune
		if read != "" {
			first = firstRune(read)
		}
		c[first] = append(c[first], confusion{[]rune(read), printed, filed, price})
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

const umlauts = "äöüßÄÖÜ"

func hasUmlaut(s string) bool { return strings.ContainsAny(s, umlauts) }

// A step reads the next n characters of a damaged word as print.
type step struct {
	n              int
	printed, filed string
	cost           cost
}

// appendSteps appends the ways to read word from its ith character that cost at
// most limit. umlautCost is added to each that restores an umlaut.
func (c channel) appendSteps(steps []step, word []rune, i int, umlautCost, limit cost) []step {
	add := func(s step) {
		if s.cost > 0 && hasUmlaut(s.printed) {
			s.cost += umlautCost
		}
		if s.cost <= limit && (i == 0 || !unicode.IsUpper(firstRune(s.printed))) {
			steps = append(steps, s)
		}
	}
	rest := word[i:]
	if i > 0 {
		for _, f := range c[0] {
			add(step{0, f.printed, f.filed, f.cost})
		}
	}
	if len(rest) == 0 {
		return steps
	}
	for _, f := range c[rest[0]] {
		if len(f.read) <= len(rest) && string(rest[:len(f.read)]) == string(f.read) {
			add(step{len(f.read), f.printed, f.filed, f.cost})
		}
	}
	if umlautAsAnyOne+umlautCost > limit || unicode.IsDigit(rest[0]) || i == 0 && unicode.IsUpper(rest[0]) || hasUmlaut(string(rest[0])) {
		return steps
	}
	for _, umlaut := range []string{"ä", "ö", "ü", "ß"} {
		add(step{1, umlaut, umlaut, umlautAsAnyOne})
		if len(rest) > 1 {
			add(step{2, umlaut, umlaut, umlautAsAnyTwo})
		}
	}
	return steps
}
