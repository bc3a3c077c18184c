package catalog

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"navatlas/model"
	"navatlas/normalize"
)

// An Operator is a grid operator and all of its documents. A document that
// names none is an Operator of its own, without a Name.
type Operator struct {
	Key        string // letters, digits and hyphens; the same in every catalogue
	Name       string
	MaStR      string // the number in the Marktstammdatenregister, or ""
	Bundesland string

	// Documents holds one tariff for each document, oldest first. Each has one
	// Source, and Name as its Operator. Package version joins them.
	Documents []*model.Tariff
}

// Label returns the operator's name, or else that of its document.
func (o Operator) Label() string { return cmp.Or(o.Name, o.Documents[0].Sources[0].Name) }

func operatorKey(key, sha256 string) string {
	if key == "" {
		return "document-" + sha256[:min(len(sha256), 16)]
	}
	return key
}

// Detail says what to load beyond the rules that a quote needs.
type Detail struct {
	Texts   bool // each Evidence's Text, Start, End and Box
	Facts   bool
	Amounts bool
	Repairs bool // the changed digits
}

// Everything loads tariffs whole.
var Everything = Detail{Texts: true, Facts: true, Amounts: true, Repairs: true}

// Operators returns all operators in the order of their labels.
func (c *Catalog) Operators(ctx context.Context, detail Detail) ([]Operator, error) {
	var operators []Operator
	err := c.read(ctx, func(s *snapshot) error {
		l := &loader{snapshot: s, detail: detail, tariffs: map[int64]*loading{}, formulas: map[string]*model.Expr{}}
		var err error
		if operators, err = l.operators(); err != nil {
			return err
		}
		return l.rules()
	})
	if err != nil {
		return nil, err
	}
	order := make(map[string]string, len(operators))
	for _, o := range operators {
		order[o.Key] = normalize.Fold(o.Label())
	}
	slices.SortStableFunc(operators, func(a, b Operator) int { return strings.Compare(order[a.Key], order[b.Key]) })
	return operators, nil
}

func (l *loader) operators() ([]Operator, error) {
	var (
		operators    []Operator
		o            Operator
		id, document int64
		t            model.Tariff
		s            model.Source
	)
	extractedFrom := map[int64]*model.Tariff{}
	err := l.each(`SELECT t.id, d.id, coalesce(o.key, ''), coalesce(o.name, ''), coalesce(o.mastr_number, ''), coalesce(r.bundesland, ''),
			d.name, coalesce(t.title, ''), d.sha256, coalesce(d.url, ''), coalesce(d.valid_from, ''),
			is_conditions, is_price_sheet, is_ocr, is_fictitious, origin = 'corrected', vat_percent
		FROM tariffs t JOIN documents d ON d.id = t.document_id
		LEFT JOIN operators o ON o.key = d.operator_key LEFT JOIN register r ON r.mastr_number = o.mastr_number
		WHERE t.active ORDER BY o.key, d.valid_from, d.name, d.sha256`, nil,
		[]any{&id, &document, &o.Key, &o.Name, &o.MaStR, &o.Bundesland, &s.Name, &s.Title, &s.SHA256, &s.URL, &s.ValidFrom,
			&s.Conditions, &s.PriceSheet, &s.OCR, &s.Fictitious, &s.Corrected, &t.VATPercent},
		func() error {
			tariff := &model.Tariff{Operator: o.Name, ValidFrom: s.ValidFrom, Sources: []model.Source{s}, VATPercent: t.VATPercent}
			l.tariffs[id] = &loading{Tariff: tariff}
			if !s.Corrected {
				extractedFrom[document] = tariff
			}
			o.Key = operatorKey(o.Key, s.SHA256)
			if len(operators) == 0 || operators[len(operators)-1].Key != o.Key {
				operators = append(operators, o)
			}
			last := &operators[len(operators)-1]
			last.Documents = append(last.Documents, tariff)
			return nil
		})
	if err == nil && l.detail.Repairs {
		err = l.repairs("kind = 'digits'", nil, func(document int64, r model.Repair) {
			if t := extractedFrom[document]; t != nil {
				t.Repairs = append(t.Repairs, r)
			}
		})
	}
	return operators, err
}
