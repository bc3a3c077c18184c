// Package tariffile writes and reads tariff files: the rules of one version of
// an operator's tariff, as YAML that a person can correct and share.
//
// A file lists the documents that make up the version, each with its own rules,
// so that they join after import as they did before export. Evidence is kept as
// clause, page and line; the documents' sentences stay out of the file.
//
// Each document carries a checksum of what its entry means. Comments, layout
// and the spelling of numbers do not enter it, so [Entry.Edited] is set only
// when someone changed a rule. An edited entry is held to more than an exported
// one: what is probably a slip, such as a name that nothing defines, is refused
// before it can become a wrong price.
//
// docs/tariff-files.md describes the format for those who edit it.
package tariffile

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
)

const (
	// formatVersion rises when a release writes what an older one would misread.
	formatVersion = 1
	versionKey    = "navatlas_tariff"

	maxFileSize = 2 << 20
)

// The types below are a file as it is written. Their JSON form feeds the
// checksum, so a field that a later release adds must be left out when empty.

type file struct {
	Version    int        `yaml:"navatlas_tariff"`
	Operator   string     `yaml:"operator"`
	Parameters []string   `yaml:"parameters,omitempty,flow"`
	Documents  []document `yaml:"documents"`
}

type document struct {
	Name        string       `yaml:"name"`
	Operator    *string      `yaml:"operator,omitempty"` // only where it differs from the file's
	Title       string       `yaml:"title,omitempty"`
	URL         string       `yaml:"url,omitempty"`
	SHA256      string       `yaml:"sha256,omitempty"`
	ValidFrom   plain        `yaml:"valid_from,omitempty"`
	Flags       []string     `yaml:"flags,flow"`
	VATPercent  plain        `yaml:"vat_percent,omitempty"`
	Charges     []charge     `yaml:"charges,omitempty"`
	Definitions []definition `yaml:"definitions,omitempty"`
	Options     []option     `yaml:"options,omitempty"`
	Exclusions  []exclusion  `yaml:"exclusions,omitempty"`
	References  []reference  `yaml:"references,omitempty"`
	Facts       []fact       `yaml:"facts,omitempty"`
	Checksum    string       `yaml:"checksum" json:"-"`
}

type charge struct {
	Kind     string   `yaml:"kind"`
	Role     string   `yaml:"role,omitempty"`
	Item     *string  `yaml:"item,omitempty"`
	When     []string `yaml:"when,omitempty,flow"`
	Quantity plain    `yaml:"quantity,omitempty"`
	Unit     string   `yaml:"unit,omitempty"`
	Rate     plain    `yaml:"rate,omitempty"`
	Status   status   `yaml:"status,omitempty"`
	Fallback bool     `yaml:"fallback,omitempty"`
	VATFree  bool     `yaml:"vat_free,omitempty"`
	Evidence []place  `yaml:"evidence,omitempty,flow"`
}

type definition struct {
	Name     string   `yaml:"name"`
	When     []string `yaml:"when,omitempty,flow"`
	Value    plain    `yaml:"value"`
	Evidence []place  `yaml:"evidence,omitempty,flow"`
}

type option struct {
	Name     string   `yaml:"name"`
	Choices  []string `yaml:"choices,flow"`
	Default  string   `yaml:"default,omitempty"`
	Evidence []place  `yaml:"evidence,omitempty,flow"`
}

type exclusion struct {
	Work     string  `yaml:"work"`
	Evidence []place `yaml:"evidence,omitempty,flow"`
}

type reference struct {
	Title    string  `yaml:"title"`
	Annex    bool    `yaml:"annex,omitempty"`
	For      string  `yaml:"for,omitempty"`
	Evidence []place `yaml:"evidence,omitempty,flow"`
}

type fact struct {
	Kind     string  `yaml:"kind"`
	Value    plain   `yaml:"value,omitempty"`
	Unit     string  `yaml:"unit,omitempty"`
	Other    plain   `yaml:"other,omitempty"`
	Detail   string  `yaml:"detail,omitempty"`
	Evidence []place `yaml:"evidence,omitempty,flow"`
}

type place struct {
	Clause string `yaml:"clause,omitempty"`
	Page   int    `yaml:"page,omitempty"`
	Line   int    `yaml:"line,omitempty"`
}

// checksum identifies what the entry says for the given operator.
func (d document) checksum(operator string) string {
	d.Operator = &operator
	meaning, _ := json.Marshal(d) // strings, numbers and lists always marshal
	sum := sha256.Sum256(meaning)
	return hex.EncodeToString(sum[:8])
}
