package tariffile

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"navatlas/internal/textfile"
	"navatlas/model"
)

// An Entry is one document's part of a tariff file.
type Entry struct {
	Tariff *model.Tariff // with one Source
	// Edited reports that the entry says something other than what was
	// exported, or that a person wrote it from scratch. A correction that was
	// exported and not touched since is not Edited; its Source is Corrected.
	Edited bool
}

// Is reports whether data is meant as a tariff file, sound or not.
func Is(data []byte) bool {
	const head = 16 << 10
	var documents, rules bool
	for line := range strings.Lines(textfile.Decode(data[:min(len(data), head)])) {
		key, _, isKey := strings.Cut(strings.TrimLeft(line, " \t-{"), ":")
		if !isKey {
			continue
		}
		switch strings.Trim(key, `"' `) {
		case versionKey:
			return true
		case "documents":
			documents = true
		case "charges", "checksum":
			rules = true
		}
	}
	return documents && rules
}

// Read reads the tariff file of the given name. Its error lists the mistakes in
// the file, each on a line that starts with "name:line:".
func Read(name string, data []byte) ([]Entry, error) {
	if len(data) > maxFileSize {
		return nil, fmt.Errorf("%s: a tariff file may have at most %d MB", name, maxFileSize>>20)
	}
	text := textfile.Decode(data)
	r := &reader{name: name, exported: strings.HasPrefix(text, header)}
	var entries []Entry
	if root := r.parse(text); root != nil && r.versionFits(root) {
		entries = r.file(root)
	}
	if len(r.mistakes) > 0 {
		return nil, r.report()
	}
	return entries, nil
}

// A reader goes on after a mistake, so that one run shows them all.
type reader struct {
	name     string
	exported bool // the file began as an export
	mistakes []mistake
	doubts   []mistake    // about the document at hand
	source   model.Source // of the document at hand
	links    links
}

func (r *reader) report() error {
	const shown = 20
	slices.SortStableFunc(r.mistakes, func(a, b mistake) int { return a.line - b.line })
	// Further mistakes on a line mostly follow from its first.
	mistakes := slices.CompactFunc(r.mistakes, func(a, b mistake) bool { return a.line == b.line })
	errs := each(mistakes[:min(shown, len(mistakes))], func(m mistake) error {
		return fmt.Errorf("%s:%d: %s", r.name, m.line, m.message)
	})
	if len(mistakes) > shown {
		errs = append(errs, fmt.Errorf("%s: and %d more mistakes", r.name, len(mistakes)-shown))
	}
	return errors.Join(errs...)
}

// parse returns the file's top mapping, or nil if it is not plain YAML.
func (r *reader) parse(text string) *yaml.Node {
	// Text pasted from a web page brings no-break spaces, which YAML takes for letters.
	text = strings.ReplaceAll(text, "\u00a0", " ")
	root, err := parseYAML(text)
	if err != nil {
		r.mistakes = append(r.mistakes, syntaxMistake(text, err))
		return nil
	}
	if r.refuseAliases(root); len(r.mistakes) > 0 {
		return nil
	}
	return root
}

func parseYAML(text string) (*yaml.Node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var first, second yaml.Node
	if err := decoder.Decode(&first); errors.Is(err, io.EOF) {
		return &yaml.Node{Line: 1}, nil
	} else if err != nil {
		return nil, err
	}
	if err := decoder.Decode(&second); err == nil {
		return nil, errors.New("a second YAML document starts here; keep each in a file of its own")
	} else if !errors.Is(err, io.EOF) {
		return nil, err
	}
	return first.Content[0], nil
}

// syntaxMistake finds the line at which text stops being YAML. The library
// names the line where the enclosing block began, or none, so this looks for
// the shortest start of the text that fails in the same way.
func syntaxMistake(text string, err error) mistake {
	lines := strings.SplitAfter(text, "\n")
	low, high := 0, len(lines)-1
	for low < high {
		mid := (low + high) / 2
		if _, e := parseYAML(strings.Join(lines[:mid+1], "")); e != nil && e.Error() == err.Error() {
			high = mid
		} else {
			low = mid + 1
		}
	}
	message := strings.TrimPrefix(err.Error(), "yaml: ")
	if strings.HasPrefix(message, "line ") {
		_, message, _ = strings.Cut(message, ": ")
	}
	switch line := lines[low]; {
	case strings.HasPrefix(strings.TrimLeft(line, " "), "\t"):
		message = "indent with spaces, not tabs"
	case strings.Contains(message, "mapping values") && strings.Count(line, ": ") > 1:
		message = `put a value that holds ": " in quotes`
	case strings.Contains(message, "mapping values") || strings.Contains(message, "expected key") || strings.Contains(message, "expected '-'"):
		message += "; indent this line as its neighbours, and check the one above"
	}
	return mistake{low + 1, "not valid YAML: " + message}
}

// refuseAliases keeps out the one means by which a small file can say a lot.
func (r *reader) refuseAliases(n *yaml.Node) {
	if n.Kind == yaml.AliasNode {
		r.fail(n, "a tariff file takes no YAML alias (*%.40s); write the value out", n.Value)
	}
	for _, child := range n.Content {
		r.refuseAliases(child)
	}
}

// versionFits comes before all else, since a newer file is full of unknown keys.
func (r *reader) versionFits(root *yaml.Node) bool {
	for pair := range slices.Chunk(root.Content, 2) {
		if root.Kind != yaml.MappingNode || pair[0].Value != versionKey {
			continue
		}
		switch version, err := strconv.Atoi(pair[1].Value); {
		case err != nil || version < 1:
			r.fail(pair[1], "%.40q is no format version; write \"%s: %d\"", pair[1].Value, versionKey, formatVersion)
		case version > formatVersion:
			r.fail(pair[1], "the file has format version %d and this navatlas reads up to %d; upgrade navatlas", version, formatVersion)
		}
		return len(r.mistakes) == 0
	}
	r.fail(root, "a tariff file starts with \"%s: %d\"", versionKey, formatVersion)
	return false
}

func (r *reader) file(root *yaml.Node) []Entry {
	f := r.fields(root, "a tariff file", versionKey, "operator", "parameters", "documents")
	operator := r.text(f["operator"])
	r.links.parameters = each(items(f["parameters"]), r.text)
	documents := items(f["documents"])
	if len(documents) == 0 {
		r.fail(root, "the file lists no documents")
	}
	var entries []Entry
	seen := map[string]bool{}
	for _, n := range documents {
		entry := r.document(n, operator)
		if id := cmp.Or(r.source.SHA256, r.source.Name); seen[id] {
			r.fail(n, "this document is listed twice; give each its own name and sha256")
		} else {
			seen[id] = true
		}
		entries = append(entries, entry)
	}
	// Documents complete each other's names, so these checks wait for them all.
	r.doubts = nil
	r.checkLinks()
	if slices.ContainsFunc(entries, func(e Entry) bool { return e.Edited }) {
		r.mistakes = append(r.mistakes, r.doubts...)
	}
	return entries
}

func (r *reader) document(n *yaml.Node, operator string) Entry {
	f := r.fields(n, "a document", "name", "operator", "title", "url", "sha256", "valid_from", "flags", "vat_percent",
		"charges", "definitions", "options", "exclusions", "references", "facts", "checksum")
	if f["operator"] != nil {
		operator = r.text(f["operator"])
	}
	// The checksum ends an exported entry. A copy that broke off before it must
	// not pass for a correction with half the rules, or half a price.
	if r.exported && f["sha256"] != nil && f["checksum"] == nil {
		r.fail(n, "this document does not end with its checksum, so the file may be cut short; if it is whole, add \"checksum: edited\"")
	}
	before := len(r.mistakes)
	r.doubts, r.source = nil, r.describe(f)
	t := &model.Tariff{
		Operator: operator, ValidFrom: r.source.ValidFrom, Sources: []model.Source{r.source},
		VATPercent:  r.number(f["vat_percent"]),
		Charges:     each(items(f["charges"]), r.charge),
		Definitions: each(items(f["definitions"]), r.definition),
		Options:     each(items(f["options"]), r.option),
		Exclusions:  each(items(f["exclusions"]), r.exclusion),
		References:  each(items(f["references"]), r.reference),
		Facts:       each(items(f["facts"]), r.fact),
	}
	if vat := t.VATPercent.Decimal; !vat.IsZero() && (vat.IntPart() < 1 || vat.IntPart() > 99) {
		r.doubt(f["vat_percent"], "vat_percent is in per cent, such as 19")
	}
	edited := len(r.mistakes) > before || r.text(f["checksum"]) != documentOf(t).checksum(operator)
	if edited {
		r.mistakes = append(r.mistakes, r.doubts...)
	}
	return Entry{t, edited}
}

func (r *reader) describe(f fields) model.Source {
	s := model.Source{
		Name:  cmp.Or(r.text(f["name"]), clean(filepath.Base(r.name))),
		Title: r.text(f["title"]), URL: r.text(f["url"]), SHA256: strings.ToLower(r.text(f["sha256"])),
		ValidFrom:  r.date(f["valid_from"]),
		PriceSheet: f["flags"] == nil, // what a person types in from scratch is prices
	}
	if sum, err := hex.DecodeString(s.SHA256); s.SHA256 != "" && (err != nil || len(sum) != sha256.Size) {
		r.fail(f["sha256"], "sha256 must be the source's 64 hexadecimal digits, as exported")
	}
	if s.URL != "" && !strings.HasPrefix(s.URL, "https://") && !strings.HasPrefix(s.URL, "http://") {
		r.fail(f["url"], "url must start with https:// or http://")
	}
	flags := flagsOf(&s)
	names := each(flags, func(f flag) string { return f.name })
	for _, n := range items(f["flags"]) {
		if i := slices.Index(names, word(r, n, "flag", names, r.fail)); i >= 0 {
			*flags[i].set = true
		}
	}
	return s
}
