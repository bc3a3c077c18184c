package catalog

import (
	"context"

	"navatlas/internal/operator"
)

// assignOperator files a document under the operator that it names. A new or a
// vanished spelling can change who the rest of its family are.
func (w *Writer) assignOperator(id int64, name string, ocr bool) {
	family := operator.Family(name)
	if family == "" {
		name, ocr = "", false
	}
	var was struct {
		family, name string
		ocr          bool
	}
	w.get("SELECT coalesce(family, ''), coalesce(spelling, ''), spelling_by_ocr FROM documents WHERE id = ?", []any{id}, &was.family, &was.name, &was.ocr)
	if was.family == family && was.name == name && was.ocr == ocr {
		return
	}
	var key string
	seen := w.get("SELECT operator_key FROM documents WHERE family = ? AND spelling = ? AND spelling_by_ocr = ? LIMIT 1", []any{family, name, ocr}, &key)
	w.exec("UPDATE documents SET family = ?, spelling = ?, spelling_by_ocr = ?, operator_key = ? WHERE id = ?", null(family), null(name), ocr, null(key), id)
	if !seen && family != "" {
		w.regroup(family)
	}
	if was.family != "" {
		w.regroup(was.family)
	}
}

// regroup works out a family's operators afresh from all of its spellings, so
// that the order of their arrival leaves no trace.
func (w *Writer) regroup(family string) {
	var mentions []operator.Mention
	var m operator.Mention
	w.each("SELECT DISTINCT spelling, spelling_by_ocr FROM documents WHERE family = ? AND spelling IS NOT NULL",
		[]any{family}, []any{&m.Name, &m.OCR}, func() { mentions = append(mentions, m) })
	w.exec("DELETE FROM operators WHERE family = ?", family)
	for i, identity := range operator.Resolve(mentions) {
		w.exec("INSERT OR REPLACE INTO operators (key, name, family) VALUES (?, ?, ?)", identity.Key, identity.Name, family)
		w.exec(`UPDATE documents SET operator_key = ?1
			WHERE family = ?2 AND spelling = ?3 AND spelling_by_ocr = ?4 AND operator_key IS NOT ?1`,
			identity.Key, family, mentions[i].Name, mentions[i].OCR)
	}
	w.matchRegister(family)
}

// matchRegister attaches a register entry to each operator of the family that
// has exactly one, and is that entry's one operator.
func (w *Writer) matchRegister(family string) {
	list := func(query string) (ids, names []string) {
		var id, name string
		w.each(query, []any{family}, []any{&id, &name}, func() { ids, names = append(ids, id), append(names, name) })
		return ids, names
	}
	numbers, registered := list("SELECT mastr_number, name FROM register WHERE family = ?")
	if len(numbers) == 0 {
		return
	}
	keys, names := list("SELECT key, name FROM operators WHERE family = ?")
	for i, name := range names {
		if entry := operator.Match(name, registered); entry >= 0 && operator.Match(registered[entry], names) == i {
			w.exec("UPDATE operators SET mastr_number = ? WHERE key = ?", numbers[entry], keys[i])
		}
	}
}

// A Registered is a grid operator in the Marktstammdatenregister.
type Registered struct{ MaStR, Name, Bundesland string }

// SetRegister replaces the register. Its entries attach to operators whose name
// matches safely, now and whenever their documents arrive.
func (w *Writer) SetRegister(entries []Registered) error {
	return w.write(func() {
		w.exec("DELETE FROM register")
		for _, e := range entries {
			w.exec("INSERT OR REPLACE INTO register VALUES (?, ?, ?, ?)", e.MaStR, e.Name, null(e.Bundesland), operator.Family(e.Name))
		}
		var families []string
		var family string
		w.each("SELECT DISTINCT family FROM operators", nil, []any{&family}, func() { families = append(families, family) })
		for _, family := range families {
			w.matchRegister(family)
		}
	})
}

// Register returns the register's entries by name.
func (c *Catalog) Register(ctx context.Context) ([]Registered, error) {
	var entries []Registered
	var e Registered
	err := c.read(ctx, func(s *snapshot) error {
		return s.each("SELECT mastr_number, name, coalesce(bundesland, '') FROM register ORDER BY name, mastr_number",
			nil, []any{&e.MaStR, &e.Name, &e.Bundesland}, func() error { entries = append(entries, e); return nil })
	})
	return entries, err
}
