package catalog

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/model"
)

// A loader fills the active tariffs from their tables, in one pass over each.
type loader struct {
	*snapshot
	detail   Detail
	tariffs  map[int64]*loading
	formulas map[string]*model.Expr // most recur across operators
	err      error
}

// loading is a tariff and what is to be attached to its rules, by their number.
type loading struct {
	*model.Tariff
	conditions [][]model.Condition
	evidence   [][]model.Evidence
	choices    [][]string
}

func (l *loader) rules() error {
	l.table("conditions", "name, comparison, value", func(t *loading, rule int, f *fields) {
		attach(&t.conditions, rule, model.Condition{Name: f.text(), Is: model.Comparison(f.text()), Value: f.text()})
	})
	l.table("choices", "choice", func(t *loading, rule int, f *fields) { attach(&t.choices, rule, f.text()) })
	l.evidence()

	l.table("charges", "kind, role, item, quantity, unit, rate, status, fallback, vat_free", func(t *loading, rule int, f *fields) {
		t.Charges = append(t.Charges, model.Charge{
			Kind: model.Kind(f.text()), Role: model.Role(f.text()), Item: model.Item(f.text()),
			Quantity: l.formula(f.text()), Unit: model.Unit(f.text()), Rate: l.formula(f.text()),
			Status: model.Status(f.text()), Fallback: f.flag(), VATFree: f.flag(),
			When: at(t.conditions, rule), Evidence: at(t.evidence, rule),
		})
	})
	l.table("definitions", "name, value", func(t *loading, rule int, f *fields) {
		t.Definitions = append(t.Definitions, model.Definition{
			Name: f.text(), Value: l.formula(f.text()), When: at(t.conditions, rule), Evidence: at(t.evidence, rule),
		})
	})
	l.table("options", "name, default_choice", func(t *loading, rule int, f *fields) {
		t.Options = append(t.Options, model.Option{Name: f.text(), Default: f.text(), Choices: at(t.choices, rule), Evidence: at(t.evidence, rule)})
	})
	l.table("exclusions", "work", func(t *loading, rule int, f *fields) {
		t.Exclusions = append(t.Exclusions, model.Exclusion{Work: model.Work(f.text()), Evidence: at(t.evidence, rule)})
	})
	l.table("sheet_references", "title, is_annex, for_kind", func(t *loading, rule int, f *fields) {
		t.References = append(t.References, model.Reference{Title: f.text(), Annex: f.flag(), For: model.Kind(f.text()), Evidence: at(t.evidence, rule)})
	})
	if l.detail.Facts {
		l.table("facts", "kind, value, unit, other, detail", func(t *loading, rule int, f *fields) {
			t.Facts = append(t.Facts, model.Fact{
				Kind: model.FactKind(f.text()), Value: l.figure(f.text()), Unit: model.Unit(f.text()), Other: l.figure(f.text()),
				Detail: f.text(), Evidence: at(t.evidence, rule),
			})
		})
	}
	if l.detail.Amounts {
		l.table("amounts", "net, gross, use, reason", func(t *loading, rule int, f *fields) {
			t.Amounts = append(t.Amounts, model.Amount{
				Net: l.figure(f.text()), Gross: l.figure(f.text()), Use: model.Use(f.text()), Reason: f.text(),
				Evidence: at(at(t.evidence, rule), 0),
			})
		})
	}
	return l.err
}

func (l *loader) evidence() {
	// Facts and then amounts are a tariff's last rules, and often most of them.
	where, columns := "", "page, line, clause"
	if !l.detail.Amounts {
		firstOf := func(table string) string { return "(SELECT min(rule) FROM " + table + " WHERE tariff_id = t.id), " }
		unwanted := firstOf("amounts")
		if !l.detail.Facts {
			unwanted = firstOf("facts") + unwanted
		}
		where = " AND rule < coalesce(" + unwanted + "1 << 62)"
	}
	if l.detail.Texts {
		columns += ", start_byte, end_byte, box, text"
	}
	l.rows("evidence", columns, where, func(t *loading, rule int, f *fields) {
		e := model.Evidence{Document: t.Sources[0].Name, SHA256: t.Sources[0].SHA256, Page: f.number(), Line: f.number(), Clause: f.text()}
		if l.detail.Texts {
			e.Start, e.End, e.Box, e.Text = f.number(), f.number(), parseBox(f.text()), f.text()
		}
		attach(&t.evidence, rule, e)
	})
}

func (l *loader) table(name, columns string, add func(t *loading, rule int, f *fields)) {
	l.rows(name, columns, "", add)
}

// rows calls add for each row that belongs to an active tariff, in the order of
// the primary key, which is how SQLite keeps these tables. Add must take every column.
//
// Fetching a value from C costs several times what SQLite takes to find it. So
// a tariff's rows come as one text, with a separator that is never part of UTF-8.
func (l *loader) rows(table, columns, where string, add func(t *loading, rule int, f *fields)) {
	if l.err != nil {
		return
	}
	row := "concat(rule, x'ff', " + strings.ReplaceAll(columns, ", ", ", x'ff', ") + ")"
	query := "SELECT id, (SELECT coalesce(group_concat(" + row + ", x'ff'), '') FROM " + table +
		" WHERE tariff_id = t.id" + where + ") FROM tariffs t WHERE active"
	// SQLite finds the next texts while these are taken apart, which is as much work.
	texts := make(chan tariffText, len(l.tariffs))
	var err error
	go func() {
		defer close(texts)
		var f tariffText
		err = l.each(query, nil, []any{&f.id, &f.rest}, func() error { texts <- f; return nil })
	}()
	for text := range texts {
		for t := l.tariffs[text.id]; t != nil && text.rest != ""; {
			add(t, text.number(), &text.fields)
		}
	}
	l.err = errors.Join(l.err, err)
}

// A tariffText is one tariff's rows of a table.
type tariffText struct {
	id int64
	fields
}

// fields hands out the columns of rows, one after another. NULL is the zero value.
type fields struct{ rest string }

func (f *fields) text() (s string) {
	s, f.rest, _ = strings.Cut(f.rest, "\xff")
	return s
}

func (f *fields) number() int {
	s := f.text()
	if s == "" {
		return 0
	}
	n, _ := strconv.Atoi(s) // the tables are strict, so it is an integer
	return n
}

func (f *fields) flag() bool { return f.number() != 0 }

func (l *loader) formula(text string) *model.Expr {
	e, seen := l.formulas[text]
	if !seen && text != "" && l.err == nil {
		e, l.err = model.ParseExpr(text)
		l.formulas[text] = e
	}
	return e
}

func (l *loader) figure(text string) (d decimal.NullDecimal) {
	if text != "" && l.err == nil {
		if d.Decimal, l.err = decimal.NewFromString(text); l.err != nil {
			l.err = fmt.Errorf("%.40q is not a figure such as 12.5", text)
		}
		d.Valid = true
	}
	return d
}

func parseBox(text string) model.Box {
	var sides [4]float32
	for i := 0; text != "" && i < len(sides); i++ {
		var side string
		side, text, _ = strings.Cut(text, " ")
		value, _ := strconv.ParseFloat(side, 32) // at worst a mark is misplaced
		sides[i] = float32(value)
	}
	return model.Box{Left: sides[0], Top: sides[1], Right: sides[2], Bottom: sides[3]}
}

func attach[T any](lists *[][]T, rule int, item T) {
	for len(*lists) <= rule {
		*lists = append(*lists, nil)
	}
	(*lists)[rule] = append((*lists)[rule], item)
}

// at returns the list's element, or the zero value past its end.
func at[T any](list []T, i int) (element T) {
	if i < len(list) {
		return list[i]
	}
	return element
}
