package rules

import (
	"slices"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// An item is a price with what is known of its meaning.
type item struct {
	*scan.Entry

	// Its layers. Each list starts with the one before it.
	own  layers // label, cell and column, which belong to this price alone
	near layers // and its sentence, and the frames up to its heading
	all  layers // and the frames over that

	head    text.Text   // the label without what it lists as included
	heading *scan.Frame // the nearest, or nil

	kind    model.Kind
	per     text.Per
	wage    bool // it is the price of a fitter's hour, which fees may refer to
	example bool // it stands in a worked example
	adrift  bool // its heading no longer says what it is for

	rate    *model.Expr // net; nil if it cannot be read with confidence
	vatFree bool
	scope   scope

	part     part       // in the cost of a connection
	metre    metreTerms // of a metre rate
	included inclusion  // in a base price

	use    model.Use // "" while it is open
	reason reason
}

// noKind is the kind of a price that is no charge of the tariff, or that nothing explains.
const noKind model.Kind = ""

// A reason says what an amount was taken for: its kind, or one of those below.
type reason string

// The reasons that users read beside an amount.
const (
	otherUtility        reason = "another utility"
	otherLevel          reason = "another grid level"
	otherLevelOrUnit    reason = "another grid level or unit"
	otherService        reason = "another service"
	supplyOrUsage       reason = "supply or grid usage"
	workedExample       reason = "a worked example"
	powerFactor         reason = "a power factor"
	formerPrice         reason = "a former price"
	repeatedPrice       reason = "a repeat"
	notOffered          reason = "not offered"
	notice              reason = "a notice or cancellation"
	fittersHour         reason = "fitter's hour"
	theAllowance        reason = "the allowance"
	rateBehindTable     reason = "the rate behind the table"
	followsFromRate     reason = "follows from the rate"
	bkzOfTemporary      reason = "BKZ of a temporary connection"
	bkzOfInterruptible  reason = "BKZ of interruptible load"
	anOptionalExtra     reason = "an optional extra"
	cableFromOverhead   reason = "a cable from an overhead grid"
	forSeveralUtilities reason = "a price for several utilities"
)

// readItems makes an item of every price, and describes it.
func readItems(found *scan.Result, headings themes) []*item {
	multiUtility := some(found.Statements, func(s *scan.Statement) bool { return s.Has(vocab.Utility) }) ||
		some(found.Entries, func(e *scan.Entry) bool { return e.Label.Has(vocab.Utility) })
	items := make([]*item, len(found.Entries))
	for i, e := range found.Entries {
		it := newItem(e)
		it.adrift = i > 0 && it.driftsAfter(items[i-1])
		it.describe(headings, multiUtility)
		items[i] = it
	}
	return items
}

func newItem(e *scan.Entry) *item {
	it := &item{Entry: e, head: head(e.Label), heading: headingOf(e.Above)}
	all := append(make(layers, 0, 4+len(e.Above)), e.Label, e.Cell, e.Column)
	it.own = slices.Clip(all)
	all = append(all, e.Around)
	nearFrames := len(e.Above)
	if it.heading != nil {
		nearFrames = slices.Index(e.Above, it.heading) + 1
	}
	all = all.under(e.Above[:nearFrames])
	it.near = slices.Clip(all)
	it.all = all.under(e.Above[nearFrames:])
	it.per, it.example = it.chargedBy(), it.all.has(vocab.Example) || it.concludesExample()
	return it
}

// concludesExample reads the "Das sind 499 €" that ends a paragraph with a worked example.
func (it *item) concludesExample() bool {
	return it.Around.Is(it.Around.From, "das", "macht") && it.sentencesBefore().has(vocab.Example)
}

// sentencesBefore returns the few sentences before the item's own in its paragraph, nearest first.
func (it *item) sentencesBefore() layers {
	const reach = 3
	var before layers
	for s := it.Previous; s != nil && len(before) < reach; s = s.Previous {
		before = append(before, s.Text)
	}
	return before
}

// driftsAfter reports whether a fee among the rows of a long list has shown that the heading's subject has ended.
func (it *item) driftsAfter(previous *item) bool {
	sameList := it.inTable() && previous.Table == it.Table && previous.heading == it.heading
	return sameList && (previous.adrift || isFee(previous.kind) && namesFee(previous.head))
}

// surroundings returns the near layers that the item shares with others.
func (it *item) surroundings() layers { return it.near[len(it.own):] }

// key returns the layers that say which row and column the price is.
func (it *item) key() layers { return layers{it.Label, it.Column} }

// earlier returns the words that a shortened label leans on: the row that a
// "ditto" refers to, or its sentence up to the label.
func (it *item) earlier() text.Text {
	if it.inTable() {
		return it.Around
	}
	return it.Around.Slice(it.Around.From, it.Label.From)
}

// owns reports whether a layer only repeats the item's own words.
func (it *item) owns(t text.Text) bool {
	return some(it.own, func(own text.Text) bool { return sameWords(own, t) })
}

// headingHas reports whether the item has a heading with any of the tags.
func (it *item) headingHas(tags ...vocab.Tag) bool {
	return it.heading != nil && it.heading.Has(tags...)
}

func (it *item) inTable() bool    { return it.Table > 0 }
func (it *item) inSentence() bool { return it.Table == 0 }
func (it *item) line() string     { return it.scope.choice(model.InLine) }

// isFree reports whether the price is zero. One that cannot be read is not.
func (it *item) isFree() bool { return isZero(it.rate) }

func (it *item) cite() []model.Evidence { return []model.Evidence{it.Evidence} }

func (it *item) isOpen() bool { return it.use == "" }

func (it *item) isUsed() bool { return it.use == model.Used }

// claim ends the item as a price of its kind.
func (it *item) claim(use model.Use) { it.use, it.reason = use, reason(it.kind) }

// setAside ends the item as something that is not quoted.
func (it *item) setAside(why reason) { it.use, it.reason = model.Recognised, why }
