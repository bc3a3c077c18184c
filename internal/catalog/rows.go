package catalog

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"
	"strings"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A table collects the rows that one tariff adds to it, without the first
// column, which is the id of the tariff or document.
type table struct {
	name string
	rows [][]any
}

// add appends a row. Its texts are made valid UTF-8, on which loading relies.
func (t *table) add(values ...any) {
	for i, v := range values {
		if s, ok := v.(string); ok && !utf8.ValidString(s) {
			values[i] = strings.ToValidUTF8(s, "\uFFFD")
		}
	}
	t.rows = append(t.rows, values)
}

// tariffRows is a tariff laid out for the tables.
type tariffRows struct {
	head []any // the tariffs table's columns from operator to vat_percent

	rules, charges, definitions, options, choices, exclusions, references, facts, conditions, amounts, evidence table
}

func layOut(t *model.Tariff) (*tariffRows, error) {
	source := t.Sources[0]
	r := &tariffRows{
		head: []any{null(t.Operator), null(t.ValidFrom), null(source.Title),
			source.Conditions, source.PriceSheet, source.OCR, source.Fictitious, figure(t.VATPercent)},
		rules: table{name: "rules"}, charges: table{name: "charges"}, definitions: table{name: "definitions"},
		options: table{name: "options"}, choices: table{name: "choices"}, exclusions: table{name: "exclusions"},
		references: table{name: "sheet_references"}, facts: table{name: "facts"}, conditions: table{name: "conditions"},
		amounts: table{name: "amounts"}, evidence: table{name: "evidence"},
	}
	// A formula that could not be read back would make the whole catalogue unreadable.
	var err error
	formula := func(e *model.Expr) any {
		text := e.String()
		if err == nil && e != nil && e.Op != model.OpNumber {
			_, err = model.ParseExpr(text)
		}
		return null(text)
	}
	for _, c := range t.Charges {
		r.addRule(&r.charges, c.When, c.Evidence, string(c.Kind), string(c.Role), null(c.Item),
			formula(c.Quantity), null(c.Unit), formula(c.Rate), null(c.Status), c.Fallback, c.VATFree)
	}
	for _, d := range t.Definitions {
		r.addRule(&r.definitions, d.When, d.Evidence, d.Name, formula(d.Value))
	}
	for _, o := range t.Options {
		rule := r.addRule(&r.options, nil, o.Evidence, o.Name, null(o.Default))
		for i, choice := range o.Choices {
			r.choices.add(rule, int64(i), choice)
		}
	}
	for _, e := range t.Exclusions {
		r.addRule(&r.exclusions, nil, e.Evidence, string(e.Work))
	}
	for _, ref := range t.References {
		r.addRule(&r.references, nil, ref.Evidence, ref.Title, ref.Annex, null(ref.For))
	}
	// Loading relies on facts and amounts coming last.
	for _, f := range t.Facts {
		r.addRule(&r.facts, nil, f.Evidence, string(f.Kind), figure(f.Value), null(f.Unit), figure(f.Other), null(f.Detail))
	}
	for _, a := range t.Amounts {
		r.addRule(&r.amounts, nil, []model.Evidence{a.Evidence}, figure(a.Net), figure(a.Gross), string(a.Use), null(a.Reason))
	}
	return r, err
}

func (r *tariffRows) addRule(details *table, when []model.Condition, evidence []model.Evidence, values ...any) (rule int64) {
	rule = int64(len(r.rules.rows))
	r.rules.add(rule, details.name)
	details.add(append([]any{rule}, values...)...)
	for i, c := range when {
		r.conditions.add(rule, int64(i), c.Name, string(c.Is), c.Value)
	}
	for i, e := range evidence {
		var box any
		if !e.Box.IsZero() {
			box = fmt.Sprint(e.Box.Left, e.Box.Top, e.Box.Right, e.Box.Bottom)
		}
		r.evidence.add(rule, int64(i), positive(e.Page), positive(e.Line), null(e.Clause), int64(e.Start), int64(e.End), box, null(e.Text))
	}
	return rule
}

// meaning returns the tables on which quotes and findings depend.
func (r *tariffRows) meaning() []table {
	return []table{r.charges, r.definitions, r.options, r.choices, r.exclusions, r.references, r.facts, r.conditions}
}

// tables returns all tables, each after those that it refers to.
func (r *tariffRows) tables() []table {
	return append(append([]table{r.rules}, r.meaning()...), r.amounts, r.evidence)
}

// digest changes when a quote or finding could.
func (r *tariffRows) digest() string {
	h := sha256.New()
	hashRows(h, append(r.meaning(), table{rows: [][]any{r.head}})...)
	return hex.EncodeToString(h.Sum(nil))
}

func hashRows(h hash.Hash, tables ...table) {
	for _, t := range tables {
		fmt.Fprintln(h, t.name)
		for _, row := range t.rows {
			fmt.Fprintln(h, row...)
		}
	}
}

func figure(d decimal.NullDecimal) any {
	if !d.Valid {
		return nil
	}
	return d.Decimal.String()
}

// insert adds the table's rows under one id. A statement costs more than a row,
// so it takes several rows at a time, in few enough sizes to keep them prepared.
func (w *Writer) insert(id int64, t table) {
	for rows := t.rows; len(rows) > 0; {
		n := 16
		for n > len(rows) {
			n /= 4
		}
		args := []any{id}
		for _, row := range rows[:n] {
			args = append(args, row...)
		}
		values := strings.Repeat(", (?1"+strings.Repeat(", ?", len(rows[0]))+")", n)
		w.exec("INSERT INTO "+t.name+" VALUES"+values[1:], args...)
		rows = rows[n:]
	}
}

// insertTariff stores a tariff in place of the document's earlier one of that origin.
func (w *Writer) insertTariff(document int64, origin string, r *tariffRows, digest string) (id int64) {
	w.exec("DELETE FROM tariffs WHERE document_id = ? AND origin = ?", document, origin)
	w.get(`INSERT INTO tariffs (document_id, origin, digest,
			operator, valid_from, title, is_conditions, is_price_sheet, is_ocr, is_fictitious, vat_percent)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id`, append([]any{document, origin, digest}, r.head...), &id)
	for _, t := range r.tables() {
		w.insert(id, t)
	}
	return id
}
