package rules

import (
	"slices"
	"strings"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// titleReach is how far into a document "Anlage 2" is still its own name.
const titleReach = 5

// references records the price sheets and annexes that a document points to and does not hold.
func (b *builder) references() {
	holds := func(title string) bool {
		return slices.ContainsFunc(b.statements, func(s statement) bool {
			return strings.HasPrefix(s.String(), title) && (s.Heading || s.Len() < 12)
		})
	}
	for _, s := range b.statements {
		if s.Heading || s.Table > 0 {
			continue
		}
		if h, ok := s.First(vocab.PriceSheet); ok && !s.Has(vocab.Superseded) && s.Index("eigenes", "gesondertes") < 0 {
			b.referToSheet(s, sheetTitle(s.Text, h))
		} else if h, ok := s.First(vocab.Annex); ok {
			if title := strings.Trim(s.Slice(h.From, h.To).String(), "().,;"); !holds(title) && h.From > s.From+1 && s.Order > b.statements[0].Order+titleReach {
				b.refer(model.Reference{Title: title, Annex: true}, s)
			}
		}
	}
}

func (b *builder) referToSheet(s statement, title string) {
	kinds := feesIn(s.Text)
	if s.Has(vocab.Arrears) {
		kinds = append(kinds, model.Dunning)
	}
	for _, kind := range model.Kinds() {
		if len(kinds) == 0 && kind != model.Change && s.about(kind) {
			kinds = append(kinds, kind)
		}
	}
	for _, kind := range kinds {
		printed := slices.ContainsFunc(b.Charges, func(c model.Charge) bool { return c.Kind == kind && c.Role == model.Base && !c.Fallback })
		if printed {
			continue
		}
		b.refer(model.Reference{Title: title, For: kind}, s)
		if !slices.ContainsFunc(b.Charges, func(c model.Charge) bool { return c.Kind == kind && c.Role == model.Base && c.Rate != nil }) {
			// What the sheet prices is not at cost, whatever the conditions say of special cases.
			b.add(model.Charge{Kind: kind, Role: model.Base, Item: model.ItemPriceSheet, Status: model.NotStated, Fallback: true, Evidence: []model.Evidence{s.Evidence}})
		}
	}
}

func (b *builder) refer(r model.Reference, s statement) {
	if !slices.ContainsFunc(b.References, func(o model.Reference) bool { return o.For == r.For && o.Title == r.Title }) {
		r.Evidence = []model.Evidence{s.Evidence}
		b.References = append(b.References, r)
	}
}

// maxTitleTokens bounds the search for a quoted title after the word "Preisblatt".
const maxTitleTokens = 14

// sheetTitle returns "Preisblatt", with the sheet's name if one follows in quotation marks.
func sheetTitle(t text.Text, h vocab.Hit) string {
	const title, quotes = "Preisblatt", `"„“”»«®`
	rest := t.Slice(h.To, h.To+maxTitleTokens).String()
	rest = strings.Replace(rest, " ,", " „", 1) // OCR reads the low quotation mark as a comma
	if open := strings.IndexAny(rest, quotes); open >= 0 {
		name := strings.TrimLeft(rest[open:], quotes)
		if end := strings.IndexAny(name, quotes); end > 0 {
			return title + " „" + name[:end] + "“"
		}
	}
	return title
}
