package tariffile

import (
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"navatlas/model"
)

// maxExpansion bounds the figures that a name stands for once its definitions
// are written out. Sixty lines of "a: b × b" would otherwise stall every quote.
const maxExpansion = 2000

// links are the names that the documents of a file give and use.
type links struct {
	parameters  []string
	definitions []located[model.Definition]
	options     []model.Option

	uses    []located[string]
	choices []located[model.Condition] // on options
}

type located[T any] struct {
	value T
	node  *yaml.Node
}

func (r *reader) checkLinks() {
	r.checkNames()
	r.checkOptions()
	x := expansion{reader: r, definitions: map[string][]located[model.Definition]{}, size: map[string]int{}}
	for _, d := range r.links.definitions {
		x.definitions[d.value.Name] = append(x.definitions[d.value.Name], d)
	}
	for _, d := range r.links.definitions {
		x.measure(d.value.Name)
	}
}

func (r *reader) checkNames() {
	const maxSuggestions = 50 // each costs a search of all names
	builtIn := slices.Concat(figures, wellKnownParameters)
	known, used := map[string]bool{}, map[string]bool{}
	for _, name := range slices.Concat(builtIn, r.links.parameters) {
		known[name] = true
	}
	for _, d := range r.links.definitions {
		known[d.value.Name] = true
	}
	candidates := slices.Concat(slices.Sorted(maps.Keys(known)), choiceInputs)
	for _, use := range r.links.uses {
		name := use.value
		if used[name] = true; known[name] || len(r.doubts) > maxSuggestions {
			continue
		}
		if slices.Contains(choiceInputs, name) {
			r.doubt(use.node, "%s is not a number; test it under \"when\"", name)
		} else if meant, ok := nearest(name, candidates); ok {
			r.doubt(use.node, "unknown name %.40q; did you mean %q?", name, meant)
		} else {
			r.doubt(use.node, "unknown name %.40q; add a definition, or list it under \"parameters\" if the documents do not print its value", name)
		}
	}
	// A misspelt definition is never used, and its default would count instead.
	for _, d := range r.links.definitions {
		if name := d.value.Name; !used[name] && !slices.Contains(builtIn, name) {
			if meant, ok := nearest(name, builtIn); ok {
				r.doubt(d.node, "nothing uses %q; did you mean %q?", name, meant)
			}
		}
	}
}

func (r *reader) checkOptions() {
	choices := map[string][]string{}
	for _, o := range r.links.options {
		choices[o.Name] = append(choices[o.Name], o.Choices...)
	}
	for _, c := range r.links.choices {
		name := strings.TrimPrefix(c.value.Name, model.OptionPrefix)
		if offered, declared := choices[name]; !declared {
			r.doubt(c.node, "the option %.40q is not declared; add it under \"options\" with its choices", name)
		} else if !slices.Contains(offered, c.value.Value) {
			r.doubt(c.node, "%s", unknownWord("choice of "+name, c.value.Value, offered))
		}
	}
}

// An expansion walks the definitions as a quote would.
type expansion struct {
	*reader
	definitions map[string][]located[model.Definition]
	size        map[string]int
	path        []string
}

// measure returns how many figures a name stands for, and reports the
// definitions that go round in a circle or grow without bounds.
func (x *expansion) measure(name string) int {
	definitions := x.definitions[name]
	if size, done := x.size[name]; done || definitions == nil {
		return max(1, size)
	}
	at := definitions[0].node
	if i := slices.Index(x.path, name); i >= 0 {
		x.fail(at, "%s is defined by itself: %s → %[1]s", name, strings.Join(x.path[i:], " → "))
		return 1
	}
	if len(x.path) >= model.MaxFormulaDepth {
		x.fail(at, "definitions build on each other more than %d deep", model.MaxFormulaDepth)
		return 1
	}
	x.path = append(x.path, name)
	size := 0
	for _, d := range definitions {
		for _, used := range namesIn(d.value.When, d.value.Value) {
			size += x.measure(used)
		}
	}
	x.path = x.path[:len(x.path)-1]
	if size > maxExpansion {
		x.fail(at, "%s stands for more than %d figures; simplify its definitions", name, maxExpansion)
		size = 1
	}
	x.size[name] = size
	return max(1, size)
}
