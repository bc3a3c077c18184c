package tariffile

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/unicode/norm"

	"navatlas/model"
)

const header = `# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
`

// Write writes one version of an operator's tariff, given the tariffs of the
// documents that make it up, each with its one Source.
func Write(w io.Writer, tariffs []*model.Tariff) error {
	if len(tariffs) == 0 || slices.ContainsFunc(tariffs, func(t *model.Tariff) bool { return len(t.Sources) != 1 }) {
		return errors.New("a tariff file needs one or more tariffs of one document each")
	}
	f := file{Version: formatVersion, Operator: clean(tariffs[0].Operator), Parameters: parameters(tariffs)}
	for _, t := range tariffs {
		d, operator := documentOf(t), clean(t.Operator)
		d.Checksum = d.checksum(operator)
		if operator != f.Operator {
			d.Operator = &operator
		}
		f.Documents = append(f.Documents, d)
	}
	if _, err := io.WriteString(w, header); err != nil {
		return err
	}
	encoder := yaml.NewEncoder(w)
	encoder.SetIndent(2)
	if err := encoder.Encode(f); err != nil {
		return err
	}
	return encoder.Close()
}

// FileName returns the name for a version's file, which is safe on any file
// system: "stadtwerke-musterhausen-gmbh_2025-01-01.yaml".
func FileName(operator string, validFrom model.Date) string {
	const maxStem = 80
	spelt := strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss").Replace(strings.ToLower(operator))
	stem := slug(spelt)
	if stem == "" || len(stem) > maxStem {
		sum := sha256.Sum256([]byte(operator))
		stem = slug(fmt.Sprintf("%.*s-%x", maxStem, stem, sum[:4]))
	}
	return stem + "_" + cmp.Or(slug(string(validFrom)), "undated") + ".yaml"
}

func slug(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }), "-")
}

// parameters lists the names that the rules use and nothing gives a value.
func parameters(tariffs []*model.Tariff) []string {
	var used, defined []string
	for _, t := range tariffs {
		for _, c := range t.Charges {
			used = append(used, namesIn(c.When, c.Quantity, c.Rate)...)
		}
		for _, d := range t.Definitions {
			used, defined = append(used, namesIn(d.When, d.Value)...), append(defined, d.Name)
		}
	}
	slices.Sort(used)
	return slices.DeleteFunc(slices.Compact(used), func(name string) bool {
		return slices.Contains(figures, name) || slices.Contains(defined, name)
	})
}

// namesIn returns the names of the figures that a rule needs.
func namesIn(when []model.Condition, formulas ...*model.Expr) []string {
	var names []string
	for _, c := range when {
		if !c.IsChoice() {
			names = append(names, c.Name)
		}
	}
	for _, e := range formulas {
		names = append(names, e.Names()...)
	}
	return names
}

func documentOf(t *model.Tariff) document {
	s := t.Sources[0]
	d := document{
		Name: clean(s.Name), Title: clean(s.Title), URL: clean(s.URL), SHA256: s.SHA256,
		ValidFrom: plain(cmp.Or(s.ValidFrom, t.ValidFrom)), VATPercent: figure(t.VATPercent),
		Charges: each(t.Charges, chargeOf),
		Definitions: each(t.Definitions, func(d model.Definition) definition {
			return definition{d.Name, each(d.When, conditionText), formulaText(d.Value), places(d.Evidence)}
		}),
		Options: each(t.Options, func(o model.Option) option {
			return option{o.Name, each(o.Choices, clean), o.Default, places(o.Evidence)}
		}),
		Exclusions: each(t.Exclusions, func(x model.Exclusion) exclusion {
			return exclusion{string(x.Work), places(x.Evidence)}
		}),
		References: each(t.References, func(r model.Reference) reference {
			return reference{clean(r.Title), r.Annex, string(r.For), places(r.Evidence)}
		}),
		Facts: each(t.Facts, func(f model.Fact) fact {
			return fact{string(f.Kind), figure(f.Value), string(f.Unit), figure(f.Other), clean(f.Detail), places(f.Evidence)}
		}),
	}
	for _, flag := range flagsOf(&s) {
		if *flag.set {
			d.Flags = append(d.Flags, flag.name)
		}
	}
	return d
}

func chargeOf(c model.Charge) charge {
	out := charge{
		Kind: string(c.Kind), Role: string(c.Role), Item: new(clean(string(c.Item))), When: each(c.When, conditionText),
		Quantity: formulaText(c.Quantity), Unit: string(c.Unit), Rate: formulaText(c.Rate), Status: status(c.Status),
		Fallback: c.Fallback, VATFree: c.VATFree, Evidence: places(c.Evidence),
	}
	if c.Rate != nil && c.Rate.Op == model.OpNumber && c.Rate.Number.Equal(c.Rate.Number.Round(2)) {
		out.Rate = plain(c.Rate.Number.StringFixed(2))
	}
	// With role and item left to their defaults, putting a rate in place of the
	// status is all that a correction takes.
	if c.Status == model.Unreadable {
		if c.Role == defaultRole(c) {
			out.Role = ""
		}
		if c.Item == defaultItem(c) {
			out.Item = nil
		}
	}
	return out
}

func places(evidence []model.Evidence) []place {
	return each(evidence, func(e model.Evidence) place { return place{clean(e.Clause), e.Page, e.Line} })
}

func formulaText(e *model.Expr) plain { return plain(unambiguous(e.String())) }

func conditionText(c model.Condition) string {
	if bound, err := decimal.NewFromString(c.Value); err == nil && !c.IsChoice() {
		c.Value = unambiguous(bound.String())
	}
	return c.String()
}

func figure(d decimal.NullDecimal) plain {
	if !d.Valid {
		return ""
	}
	return plain(unambiguous(d.Decimal.String()))
}

// clean returns text from a document as it will read back: one line, in valid
// and composed Unicode.
func clean(s string) string {
	words := strings.FieldsFunc(strings.ToValidUTF8(s, "\ufffd"), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	return norm.NFC.String(strings.Join(words, " "))
}

// each converts a list, and returns nil for an empty one.
func each[From, To any](list []From, convert func(From) To) []To {
	var out []To
	for _, item := range list {
		out = append(out, convert(item))
	}
	return out
}

// plain is a number, date or formula, which needs no quotes to stay text here.
type plain string

func (p plain) MarshalYAML() (any, error) {
	if strings.EqualFold(string(p), "null") {
		return string(p), nil // a name that YAML would read as no value
	}
	return &yaml.Node{Kind: yaml.ScalarNode, Value: string(p)}, nil
}

// status tells the reader how to correct a price that is unreadable.
type status model.Status

func (s status) MarshalYAML() (any, error) {
	node := &yaml.Node{Kind: yaml.ScalarNode, Value: string(s)}
	if model.Status(s) == model.Unreadable {
		node.LineComment = `to correct: replace this line by "rate: 1234.50" (net); a price per m or kW needs a quantity too`
	}
	return node, nil
}
