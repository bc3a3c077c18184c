package rules

import (
	"slices"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/scan"
	"navatlas/extract/internal/text"
	"navatlas/extract/internal/vocab"
	"navatlas/model"
)

// A part is the place that a price has in the cost of a connection.
type part int

const (
	unknownPart part = iota
	base
	component // a lump sum that is always added to the base
	surcharge // a lump sum that is added in some cases
	metreRate
	trenchCredit
	wallCredit
	jointCredit
	otherCredit
	bundle // one price for several utilities
	optionalExtra
	implausible // it reads as a base price, and is too small to be one
)

// leastBase is far below any price of a connection, and above most prices of a metre.
var leastBase = decimal.NewFromInt(180)

// A connection holds the prices and terms of building a connection while they are put together.
type connection struct {
	*builder
	items      []*item
	statements []statement
	bases      []*item
}

// connection assembles the cost of a new connection: a base price, graded and
// varied, with the metre rates and credits that belong to each base.
func (b *builder) connection() {
	c := &connection{builder: b, items: b.open(model.Connection), statements: b.statementsAbout(model.Connection)}
	for _, it := range c.items {
		if it.part == unknownPart {
			it.part = it.connectionPart()
		}
		if it.part == base && it.rate != nil && it.rate.Op == model.OpNumber && it.rate.Number.LessThan(leastBase) && !it.Label.Has(vocab.Base) {
			it.part = implausible
		}
		c.setScope(it)
	}
	c.inheritLines()
	c.lengthTerms()
	c.chargeBases()
	c.chargeMetres()
	c.chargeSurcharges()
	c.chargeCredits()
	c.percentDiscounts()
	c.promises()
	c.limits()
	c.exclusions()
	c.blockUnexplained()
}

func (c *connection) parts(p part) []*item {
	return filter(c.items, func(it *item) bool { return it.part == p && it.use == "" })
}

func (it *item) connectionPart() part {
	label, near := head(it.Label), it.near()
	if it.Label.Has(vocab.Ditto) && it.Around.Len() > 0 && !label.Has(vocab.Base, vocab.Length, vocab.Credit, vocab.Surcharge) {
		label = head(it.Around)
	}
	words := layers{label, it.Column}
	// A heading makes a credit of its rows only if it says nothing else.
	underCredit := slices.ContainsFunc(near[len(it.own()):], func(t text.Text) bool {
		return t.Has(vocab.Credit) && !t.Has(vocab.Base, vocab.Connection) || it.Table == 0 && t.Has(vocab.Credit) && t.Has(vocab.Own)
	})
	isCredit := it.Negative || words.has(vocab.Credit) || underCredit && !words.has(vocab.Base, vocab.Length) ||
		it.Table == 0 && it.Label.Has(vocab.Credit) || !words.has(vocab.Base) && near.has(vocab.Own) && it.per.Unit == "" && it.Label.Has(vocab.WallOpening)
	// "ermäßigt sich auf 41 €" gives the new price, "um 27 €" the credit.
	if at := it.Cell.From - 1; it.Table == 0 && (it.Around.Is(at, "auf") || it.Around.Is(at-1, "auf") && !it.Around.Is(at, "um")) {
		isCredit = false
	}
	isMetre := it.per.Unit == model.Metre || it.per.Unit == text.KWMetre
	first, _ := label.First(vocab.Base, vocab.Connection, vocab.Flat, vocab.Optional, vocab.Component, vocab.Surcharge, vocab.Dig, vocab.Cable, vocab.Length)
	optional := label.HasAt(first.From, vocab.Optional) || it.Label.Has(vocab.OnDemand) || label.Has(vocab.Optional) && (isMetre && !label.HasAt(first.From, vocab.Length) && !it.Label.Has(vocab.Private, vocab.Measure) || label.Has(vocab.Surcharge))
	switch {
	case it.Dash:
		return optionalExtra
	case isCredit && it.Label.Has(vocab.WallOpening) && (!isMetre || !it.Label.Has(vocab.Dig)):
		return wallCredit
	case isCredit && (near.has(vocab.Own) || it.Label.Has(vocab.NoDig) || label.Has(vocab.Dig) && !it.Label.Has(vocab.Joint)) && !optional && (it.Label.Has(vocab.Own) || !it.Label.Has(vocab.Joint)):
		return trenchCredit
	case isCredit && near.has(vocab.Joint):
		return jointCredit
	case isCredit:
		return otherCredit
	case optional && (!label.Has(vocab.Base) || label.Has(vocab.Surcharge)) && !(label.Has(vocab.Alternative) && !isMetre), label.Has(vocab.Shorter):
		return optionalExtra
	case isMetre:
		return metreRate
	case it.per.Unit != "":
		return unknownPart
	case words.has(vocab.Surcharge), label.Has(vocab.Further) && !label.Has(vocab.Base):
		return surcharge
	case label.Has(vocab.Base) || it.Column.Has(vocab.Base):
		return base
	case label.HasAt(first.From, vocab.Component) && !it.near().has(vocab.Base) || label.HasAt(first.From, vocab.Dig) && !label.Has(vocab.Joint, vocab.Own):
		return component
	case label.Has(vocab.Connection, vocab.Flat) || it.isKeyOnly() || it.Table == 0 && it.Around.Has(vocab.Connection, vocab.Base, vocab.Flat):
		return base
	}
	return unknownPart
}

// isKeyOnly reports whether a row's label only says which case it is for: "bis 10 m", "nur Strom".
func (it *item) isKeyOnly() bool {
	_, _, isChoice := choiceIn(it.Label)
	return it.Label.Len() == 0 || isChoice || len(it.Label.In(model.Metre, model.Ampere, model.KW, model.Dwelling, text.SquareMM, text.BoxSize)) > 0 ||
		it.Label.Has(vocab.Joint, vocab.Single, vocab.Power, vocab.Cable, vocab.Overhead, vocab.Public, vocab.WholeLength, vocab.Paved, vocab.Unpaved, vocab.WithDig, vocab.NoDig)
}

func choiceIn(t text.Text) (option, choice string, found bool) {
	for _, h := range t.Hits {
		if option, choice, found = h.Tag.Choice(); found {
			break
		}
	}
	return option, choice, found
}

// setScope reads which requests a price is for.
func (c *connection) setScope(it *item) {
	all := it.layers()
	line := lineOf(all)
	if it.own().has(vocab.Crossed) {
		it.recognise("a cable from an overhead grid")
	}
	it.scope.choose(model.InLine, line)
	for i, t := range all {
		isSentence := i == len(it.own())
		if isSentence && it.Table == 0 {
			t = it.earlier()
		}
		if t.Has(vocab.AnyLaying) || t.Has(vocab.Joint) && t.Has(vocab.Single) && !it.isOwn(t) || t.Len() > 25 && !it.isOwn(t) && !isSentence {
			break
		}
		if t.Has(vocab.Joint, vocab.Single) {
			first, _ := t.First(vocab.Joint, vocab.Single)
			it.scope.choose(model.InJoint, pickString(first.Tag == vocab.Joint, model.Yes, model.No))
			break
		}
	}
	for _, d := range []dimension{byFuse, byDemand, byDwellings, byCrossSection} {
		it.scope.ranges[d] = rangeOf(all, d, line)
	}
	if it.part == base && !it.scope.ranges[byFuse].IsSet() {
		c.boundFromIntroduction(it)
	}
	if it.scope.ranges[byFuse].IsSet() || it.example {
		it.scope.ranges[byDwellings] = text.Range{} // the fuse selects; the dwellings only illustrate it
	}
	for _, t := range it.near() {
		for _, h := range t.Hits {
			if option, choice, ok := h.Tag.Choice(); ok && it.scope.choice(model.OptionPrefix+option) == "" {
				it.scope.choose(model.OptionPrefix+option, choice)
			}
		}
	}
	if it.part == base || it.part == component {
		if surface := it.own().which(vocab.Paved, vocab.Unpaved); surface != "" {
			it.scope.choose(streetSurface, string(surface))
		}
	}
}

const streetSurface = model.OptionPrefix + "street_surface"

func pickString(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}

func (it *item) isOwn(t text.Text) bool {
	return slices.ContainsFunc(it.own(), func(o text.Text) bool { return o.Len() == t.Len() && o.String() == t.String() })
}

// boundFromIntroduction takes the fuse from the last sentence before the price in its section.
func (c *connection) boundFromIntroduction(it *item) {
	for _, s := range slices.Backward(c.statements) {
		if s.Order > it.Order || s.Priced || s.Heading || s.Table > 0 || unpricedStatus(s.Text) != "" {
			continue
		}
		if heading(s.Above) != heading(it.Above) {
			return
		}
		line := lineOf(layers{s.Text})
		if r := rangeOf(layers{s.Text}, byFuse, it.scope.choice(model.InLine)); r.High.Valid && (line == "" || it.scope.agrees(scope{choices: []model.Condition{is(model.InLine, line)}})) {
			it.scope.ranges[byFuse] = r
			return
		}
	}
}

// inheritLines settles the line of the prices that name none. A base is for
// cable, as is anything about trenches; other prices follow the bases before them.
func (c *connection) inheritLines() {
	var run []string // the lines of the last run of bases
	afterBase := false
	for _, it := range c.items {
		line := it.scope.choice(model.InLine)
		switch {
		case it.part == trenchCredit:
			line = model.Cable
		case line != "":
		case it.part == base && it.own().has(vocab.Cable) && it.own().has(vocab.Overhead):
		case it.part == base || it.part == component || it.part == jointCredit || len(run) == 0,
			it.own().has(vocab.Dig, vocab.WithDig, vocab.NoDig, vocab.Paved, vocab.Unpaved, vocab.Own):
			line = model.Cable
		case len(run) == 1:
			line = run[0]
		}
		it.scope.choose(model.InLine, line)
		if it.part == base && !afterBase {
			run = nil
		}
		if afterBase = it.part == base; afterBase && !slices.Contains(run, line) {
			run = append(run, line)
		}
	}
}

// chargeBases makes sure that each request meets just one base price, and one of each component.
func (c *connection) chargeBases() {
	bases, components := c.parts(base), c.parts(component)
	if len(bases) == 0 && len(components) > 0 && len(c.parts(metreRate)) > 0 {
		for _, it := range components {
			if it.Row == components[0].Row {
				it.part = base
			}
		}
		bases, components = c.parts(base), c.parts(component)
	}
	// A base for the street and one for the plot add up, as do the electrical part and the civil works.
	for _, it := range bases {
		civilWorks := isCivilWorks(heading(it.Above)) && slices.ContainsFunc(bases, func(o *item) bool { return !isCivilWorks(heading(o.Above)) })
		if civilWorks || head(it.Label).Has(vocab.Private) && !it.Label.Has(vocab.Public, vocab.WholeLength) && len(it.Label.In(model.Metre)) == 0 &&
			slices.ContainsFunc(bases, func(o *item) bool { return o.Label.Has(vocab.Public) && !o.Label.Has(vocab.Private) }) {
			it.part = component
			components = append(components, it)
		}
	}
	bases = filter(bases, func(it *item) bool { return !slices.Contains(components, it) })
	c.options(bases, components)
	for _, it := range bases {
		it.included = c.includedLength(it)
		it.scope.ranges[byLength] = it.included.span
		if it.own().has(vocab.NoDig, vocab.Own) && slices.ContainsFunc(bases, func(o *item) bool { return !o.own().has(vocab.NoDig, vocab.Own) }) {
			it.scope.choose(whoDigs, customer)
		}
	}
	complement(bases, whoDigs, customer, operator)
	complementJoint(bases)
	inheritFromPlain(bases)
	grade(bases, byFuse, byDemand, byDwellings, byCrossSection)
	grade(bases, byLength)
	bases = preferStandard(bases)
	bases, clear := distinct(bases)
	for _, it := range bases {
		if rivals := filter(bases, func(o *item) bool { return o.scope.overlaps(it.scope) }); !clear && len(rivals) > 1 {
			c.block(it.scope.conditions(), it)
		}
	}
	c.bases = filter(bases, func(it *item) bool { return it.use == "" })

	complementJoint(components)
	grade(components, byFuse, byDemand, byCrossSection)
	for _, it := range components {
		// Sheets also list what is only sometimes needed, so a component must stand among the parts that are used.
		if len(c.bases) > 0 && (it.Label.Has(vocab.Base) || it.Table == c.bases[0].Table || heading(it.Above) == heading(c.bases[0].Above)) && !c.isIncluded(it) {
			c.limitBeyond(it, components, scope{})
			kind := model.ItemMounting
			if isCivilWorks(heading(it.Above)) || head(it.Label).Has(vocab.Dig) && !it.Label.Has(vocab.Component) {
				kind = model.ItemDigging
				c.unlessCredited(it)
			}
			c.charge(it, model.Charge{Role: model.Extra, Item: kind, When: it.scope.conditions()})
		} else {
			it.recognise("an optional extra")
		}
	}
}

func isCivilWorks(heading *scan.Frame) bool {
	return heading != nil && heading.Has(vocab.Dig) && !heading.Has(vocab.WithDig, vocab.NoDig, vocab.Own, vocab.Including, vocab.Joint)
}

// unlessCredited leaves a request with an own trench unpriced, where one sum
// pays for digging on the plot and nothing says how much of it falls away.
func (c *connection) unlessCredited(it *item) {
	if !it.Label.Has(vocab.Public) && len(c.parts(trenchCredit)) == 0 {
		c.add(model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemOwnTrench, Status: model.NotStated,
			When: append(it.scope.conditions(), positive(model.InOwnTrenchM)), Evidence: []model.Evidence{it.Evidence}})
	}
}

// inheritFromPlain gives a variant ("bei gemeinsamer Verlegung 1.490 €") the
// bounds and included length of the price before it, where it states none.
func inheritFromPlain(bases []*item) {
	for i := 1; i < len(bases); i++ {
		it, plain := bases[i], bases[i-1]
		if it.scope.agrees(plain.scope) || it.scope.choice(model.InLine) != plain.scope.choice(model.InLine) ||
			slices.ContainsFunc(bases, func(o *item) bool {
				return o != plain && o.scope.agrees(plain.scope) && o.Order < it.Order && o.Row != plain.Row && o.Table != it.Table
			}) {
			continue
		}
		for d := range dimensions {
			if !it.scope.ranges[d].IsSet() && (d == byLength || sameGrade(it, plain)) {
				it.scope.ranges[d] = plain.scope.ranges[d]
			}
		}
		if !it.included.span.IsSet() && !it.included.public.Valid {
			it.included = plain.included
		}
		if it.included.ground == "" && plain.Label.Has(vocab.Public) && !plain.included.span.IsSet() {
			it.included.ground = vocab.Private
		}
	}
}

// isIncluded reports whether the base is said to cover a box or joint already, so that a row for one is a spare part.
func (c *connection) isIncluded(it *item) bool {
	covers := func(t text.Text) bool {
		return t.Has(vocab.Included) && t.Has(vocab.Component) && !t.Has(vocab.Excluded)
	}
	return it.Label.Has(vocab.Box) && (c.bases[0].Label.Has(vocab.Box) || slices.ContainsFunc(c.statements, func(s statement) bool { return covers(s.Text) && s.Has(vocab.Box) }))
}

// The choice between a price with and without civil works follows from --own-trench-m.
const (
	whoDigs  = "digs"
	customer = "customer"
	operator = "operator"
)

// preferStandard drops a row that merely mentions a connection, where a base amount holds for the same requests.
func preferStandard(bases []*item) []*item {
	for _, it := range bases {
		if !it.near().has(vocab.Base, vocab.Standard) && it.Table == 0 && slices.ContainsFunc(bases, func(o *item) bool { return o.Table > 0 && o.scope.overlaps(it.scope) }) {
			it.part = unknownPart
		}
	}
	return filter(bases, func(it *item) bool { return it.part != unknownPart })
}

// options turns the choices in which prices differ into options, and drops those in which none do.
func (c *connection) options(groups ...[]*item) {
	var names []string
	for _, it := range c.items {
		for _, choice := range it.scope.choices {
			if choice.Name != model.InLine && choice.Name != model.InJoint && !slices.Contains(names, choice.Name) {
				names = append(names, choice.Name)
			}
		}
	}
	for _, name := range names {
		offered := false
		for _, group := range groups {
			offered = c.option(name, group) || offered
		}
		for _, it := range c.items {
			if !offered && it.part != surcharge && it.part != otherCredit && it.part != optionalExtra {
				it.scope.choose(name, "")
			}
		}
	}
}

const standardChoice = "standard"

// option offers a choice if it is all that tells some of the prices apart.
func (c *connection) option(name string, items []*item) bool {
	tellsApart := false
	for _, a := range items {
		for _, b := range items {
			rest := a.scope
			rest.choose(name, "")
			tellsApart = tellsApart || a.scope.choice(name) != b.scope.choice(name) && rest.agrees(b.scope) && sameGrade(a, b) &&
				a.scope.choice(model.InJoint) == b.scope.choice(model.InJoint) && slices.EqualFunc(a.Label.In(model.Metre), b.Label.In(model.Metre), func(x, y text.Figure) bool { return x.Value.Equal(y.Value) })
		}
	}
	if !tellsApart {
		return false
	}
	for _, it := range items {
		if it.scope.choice(name) == "" && slices.ContainsFunc(items, func(o *item) bool { return o.scope.choice(name) != "" && o.scope.agrees(it.scope) }) {
			it.scope.choose(name, standardChoice)
		}
		if choice := it.scope.choice(name); choice != "" {
			c.offer(name, choice, it)
		}
	}
	return true
}

// offer adds a choice to an option. The default is the choice that the document
// calls its standard; a connection ends indoors unless it is said otherwise (§ 8 Abs. 2 NAV).
func (c *connection) offer(name, choice string, it *item) {
	name = name[len(model.OptionPrefix):]
	at := slices.IndexFunc(c.Options, func(o model.Option) bool { return o.Name == name })
	if at < 0 {
		at, c.Options = len(c.Options), append(c.Options, model.Option{Name: name})
	}
	o := &c.Options[at]
	if !slices.Contains(o.Choices, choice) {
		o.Choices, o.Evidence = append(o.Choices, choice), append(o.Evidence, it.Evidence)
	}
	tag := vocab.Tag(name + ":" + choice)
	if name == streetSurface[len(model.OptionPrefix):] {
		tag = vocab.Tag(choice)
	}
	stated := slices.ContainsFunc(it.own(), func(t text.Text) bool { return t.Has(tag) && t.Slice(firstAt(t, tag), t.To).Has(vocab.DefaultChoice) }) ||
		slices.ContainsFunc(c.statements, func(s statement) bool {
			return !s.Heading && !s.Priced && s.Has(vocab.DefaultChoice) && s.Has(tag) && s.Has(vocab.DefaultChoice) && onlyChoice(s.Text, tag)
		})
	if stated || o.Default == "" && (choice == standardChoice || choice == "indoors") {
		o.Default = choice
	}
}

func firstAt(t text.Text, tag vocab.Tag) int {
	h, _ := t.First(tag)
	return h.From
}

// onlyChoice reports whether the tag is the choice that stands nearest to the word for "standard".
func onlyChoice(t text.Text, tag vocab.Tag) bool {
	part := t.PartAt(firstAt(t, vocab.DefaultChoice))
	if _, _, named := choiceIn(part); named || part.Has(vocab.Paved, vocab.Unpaved) {
		return part.Has(tag)
	}
	return !slices.ContainsFunc(t.Hits, func(h vocab.Hit) bool { _, _, ok := h.Tag.Choice(); return ok && h.Tag != tag })
}

// chargeSurcharges adds the lump sums whose condition a request can meet, and sets aside the optional ones.
func (c *connection) chargeSurcharges() {
	for _, it := range slices.Concat(c.parts(surcharge), c.parts(optionalExtra), c.parts(otherCredit)) {
		role, kind := model.Extra, model.ItemSurcharge
		if it.part == otherCredit {
			role, kind = model.Credit, model.ItemDiscount
		}
		var where scope
		where.choose(model.InLine, it.scope.choice(model.InLine))
		where.choose(model.InJoint, it.scope.choice(model.InJoint))
		option, choice, isChoice := choiceIn(it.Label)
		if surface := it.own().which(vocab.Paved, vocab.Unpaved); surface != "" && it.Label.Has(vocab.Public) {
			option, choice, isChoice = streetSurface[len(model.OptionPrefix):], string(surface), true
		}
		sized := false
		for _, d := range []dimension{byFuse, byDemand, byCrossSection} {
			if r := rangeOf(layers{it.Label}, d, ""); r.IsSet() && !sized && it.part == surcharge {
				where.ranges[d], sized = c.beyondBase(r, d), true
			}
		}
		switch {
		case it.per.Unit != "" || it.Dash || len(c.bases) == 0:
			it.recognise("an optional extra")
		case isChoice && it.Label.Has(vocab.Surcharge, vocab.Credit) && it.rate != nil:
			name := model.OptionPrefix + option
			c.offer(name, standardChoice, it)
			c.offer(name, choice, it)
			where.choose(name, choice)
			c.charge(it, model.Charge{Role: role, Item: kind, When: where.conditions()})
		case sized:
			c.widenBases(where)
			c.charge(it, model.Charge{Role: role, Item: kind, When: where.conditions()})
		case it.part == surcharge && it.Label.Has(vocab.Single) && !it.Label.Has(vocab.Optional):
			c.charge(it, model.Charge{Role: role, Item: kind, When: where.conditions()})
		case it.part == surcharge && len(it.Label.In(model.Metre)) > 0, it.part == surcharge && it.Label.Has(vocab.Paved):
			// It depends on the request, in a way that no assembler knows.
		default:
			it.recognise("an optional extra")
		}
	}
}

// beyondBase starts a surcharge for a larger size where the base's own size ends.
func (c *connection) beyondBase(r text.Range, d dimension) text.Range {
	for _, b := range c.bases {
		if high := b.scope.ranges[d].High; !r.Low.Valid && high.Valid && high.Decimal.LessThan(r.High.Decimal) {
			r.Low = high
		}
	}
	if !r.Low.Valid {
		r.Low, r.LowIncluded = r.High, true
	}
	return r
}

// widenBases lets the base price hold as far as a surcharge for a larger size reaches.
func (c *connection) widenBases(where scope) {
	for d := range byLength {
		r := where.ranges[d]
		if !r.Low.Valid {
			continue
		}
		end := compare(dimensionNames[d], model.AtMost, r.Low.Decimal)
		for i := range c.Charges {
			if charge := &c.Charges[i]; charge.Kind == model.Connection && charge.Item != model.ItemSurcharge && slices.Contains(charge.When, end) {
				charge.When = append(slices.DeleteFunc(slices.Clone(charge.When), func(w model.Condition) bool { return w == end }), text.Range{High: r.High}.Conditions(dimensionNames[d])...)
			}
		}
	}
}

// blockUnexplained makes the price unreadable where a price that nobody
// claimed could change it: a metre rate, or a row among those that were used.
func (c *connection) blockUnexplained() {
	used := filter(c.items, func(it *item) bool { return it.use == model.Used })
	for _, it := range filter(c.items, func(it *item) bool { return it.use == "" }) {
		between := slices.ContainsFunc(used, func(o *item) bool { return o.Table == it.Table && o.Order < it.Order && o.part == base }) &&
			slices.ContainsFunc(used, func(o *item) bool {
				return o.Table == it.Table && o.Order > it.Order && o.part == metreRate && heading(o.Above) == heading(it.Above)
			})
		// A sum of a base's size, just before a base, may be the base for other requests.
		rival := it.rate != nil && it.rate.Number.GreaterThan(leastBase) && slices.ContainsFunc(used, func(o *item) bool { return o.part == base && o.Order > it.Order && o.Row <= it.Row+4 })
		where := scope{}
		where.choose(model.InLine, it.scope.choice(model.InLine))
		when := where.conditions()
		switch {
		case it.part == bundle:
			it.recognise("a price for several utilities")
			c.add(model.Charge{Kind: model.Connection, Role: model.Limit, Item: model.ItemJointLaying, Status: model.NotStated,
				When: []model.Condition{is(model.InJoint, model.Yes)}, Evidence: []model.Evidence{it.Evidence}})
		case it.Label.Has(vocab.Own, vocab.NoDig):
			c.block(append(when, positive(model.InOwnTrenchM)), it)
		case it.Label.Has(vocab.Joint):
			c.block(append(when, is(model.InJoint, model.Yes)), it)
		case it.Label.Has(vocab.Paved):
			c.block(append(when, positive(model.InPavedM)), it)
		case it.part != unknownPart || between && it.Table > 0 || rival || it.Label.Has(vocab.UnitM, vocab.Private, vocab.Public, vocab.Dig):
			c.block(when, it)
		}
	}
}
