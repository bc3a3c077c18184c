package answer

import (
	"navatlas/internal/version"
	"navatlas/model"
)

// A Source describes a document.
type Source struct {
	Document   string  `json:"document"`
	Title      string  `json:"title"`
	SHA256     string  `json:"sha256"`
	URL        *string `json:"url"`
	ValidFrom  Date    `json:"valid_from"`
	Conditions bool    `json:"conditions"`
	PriceSheet bool    `json:"price_sheet"`
	OCR        bool    `json:"ocr"`
	Corrected  bool    `json:"corrected"`
}

func (e Entry) sources() []Source {
	return each(e.Version.Tariff.Sources, func(s model.Source) Source {
		return Source{s.Name, s.Title, s.SHA256, orNull(s.URL), Date(s.ValidFrom), s.Conditions, s.PriceSheet, s.OCR, s.Corrected}
	})
}

// A Listing lists operators, or versions of them.
type Listing struct {
	AsOf      Date      `json:"as_of"`
	Operators []Version `json:"operators"`
}

// A Version is an operator's tariff from one day until the next version begins.
type Version struct {
	Identity
	InForce    bool         `json:"in_force"`
	ReplacedOn Date         `json:"replaced_on"` // the next version's first day, if there is one
	Sources    []Source     `json:"sources"`
	Conflicts  []model.Kind `json:"conflicts"` // the kinds on which its documents disagree
}

func (e Entry) version(asOf model.Date) Version {
	v := Version{Identity: e.Identity, Sources: e.sources()}
	v.Conflicts = each(e.Version.Conflicts, func(c version.Conflict) model.Kind { return c.Kind })
	for _, d := range e.Documents {
		if day := Date(d.ValidFrom); day > e.ValidFrom && (v.ReplacedOn == "" || day < v.ReplacedOn) {
			v.ReplacedOn = day
		}
	}
	v.InForce = v.ValidFrom <= Date(asOf) && (v.ReplacedOn == "" || Date(asOf) < v.ReplacedOn)
	return v
}

// versions returns the operator in each of its versions, oldest first.
func (e Entry) versions() []Entry { return each(version.All(e.Documents), e.at) }

// Operators lists each operator with the version in force, or else its first.
func (s Selection) Operators() Listing {
	return Listing{Date(s.AsOf), each(s.All(), func(e Entry) Version { return e.version(s.AsOf) })}
}

// Versions lists every version of each operator, oldest first.
func (s Selection) Versions() Listing {
	list := Listing{Date(s.AsOf), []Version{}}
	for _, operator := range s.All() {
		for _, e := range operator.versions() {
			list.Operators = append(list.Operators, e.version(s.AsOf))
		}
	}
	return list
}
