package rules

import (
	"slices"
	"strings"

	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

const (
	// titleReach is how many statements into a document "Anlage 2" is still its own name.
	titleReach = 5
	// sheetNameReach is how many tokens after the word "Preisblatt" its quoted name may end.
	sheetNameReach = 14
)

// references records the price sheets and annexes that a document points to and does not hold.
func (b *builder) references() {
	r := referrer{builder: b, titles: b.titles(), seen: map[referenceKey]bool{}}
	for _, s := range b.statements {
		if s.Heading || s.inTable() {
			continue
		}
		// "Für Gas gilt ein eigenes Preisblatt" and "ersetzt das Preisblatt vom …" point to nothing that is missing.
		sheet, namesSheet := s.First(vocab.PriceSheet)
		if namesSheet && !s.Has(vocab.Superseded, vocab.OtherSheet) {
			r.referToSheet(s, sheetTitle(s.Slice(sheet.To, sheet.To+sheetNameReach)))
		} else if annex, found := s.First(vocab.Annex); found {
			r.referToAnnex(s, annex)
		}
	}
}

// A referrer collects a document's references, each once.
type referrer struct {
	*builder
	titles []string // sorted
	seen   map[referenceKey]bool
}

type referenceKey struct {
	title string
	kind  model.Kind
}

// titles returns the statements that could head a part of the document, sorted.
func (b *builder) titles() []string {
	var titles []string
	for _, s := range b.statements {
		if s.Has(vocab.Annex) && (s.Heading || s.Len() < titleTokens) {
			titles = append(titles, s.String())
		}
	}
	slices.Sort(titles)
	return titles
}

// holds reports whether a part of the document starts with the title.
func (r referrer) holds(title string) bool {
	at, _ := slices.BinarySearch(r.titles, title)
	return at < len(r.titles) && strings.HasPrefix(r.titles[at], title)
}

func (r referrer) referToAnnex(s *statement, annex vocab.Hit) {
	title := strings.Trim(s.Slice(annex.From, annex.To).String(), "().,;")
	isOwnName := annex.From <= s.From+1 || s.Order <= r.statements[0].Order+titleReach
	if !isOwnName && !r.holds(title) {
		r.refer(model.Reference{Title: title, Annex: true}, s)
	}
}

func (r referrer) referToSheet(s *statement, title string) {
	for _, kind := range s.kindsReferred() {
		if r.hasRule(kind, func(c *model.Charge) bool { return c.Role == model.Base && !c.Fallback }) {
			continue // the prices are printed here
		}
		r.refer(model.Reference{Title: title, For: kind}, s)
		if !r.isPriced(kind) {
			// What the sheet prices is not at cost, whatever the conditions say of special cases.
			r.add(asFallback(model.Charge{Kind: kind, Item: model.ItemPriceSheet, Status: model.NotStated, Evidence: s.cite()}))
		}
	}
}

// kindsReferred returns the fees that a statement names, or else the first kind that it is about.
func (s *statement) kindsReferred() []model.Kind {
	kinds := feesIn(s.Text)
	if s.Has(vocab.Arrears) {
		kinds = append(kinds, model.Dunning)
	}
	if len(kinds) > 0 {
		return kinds
	}
	if kind, found := find(model.Kinds(), func(k model.Kind) bool { return k != model.Change && s.isAbout(k) }); found {
		return []model.Kind{kind}
	}
	return nil
}

func (r referrer) refer(to model.Reference, s *statement) {
	if key := (referenceKey{to.Title, to.For}); !r.seen[key] {
		r.seen[key] = true
		to.Evidence = s.cite()
		r.References = append(r.References, to)
	}
}

// sheetTitle returns "Preisblatt", with the sheet's name if the words after it give one in quotation marks.
func sheetTitle(following text.Text) string {
	const title, quotes = "Preisblatt", `"„“”»«®`
	rest := strings.Replace(following.String(), " ,", " „", 1) // OCR reads the low quotation mark as a comma
	if open := strings.IndexAny(rest, quotes); open >= 0 {
		name := strings.TrimLeft(rest[open:], quotes)
		if end := strings.IndexAny(name, quotes); end > 0 {
			return title + " „" + name[:end] + "“"
		}
	}
	return title
}
