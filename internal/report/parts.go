package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/internal/answer"
	"navatlas/internal/request"
	"navatlas/model"
)

// maxExcerpt bounds the source text that a page shows for one passage.
const maxExcerpt = 480

// Name returns an operator's name with the marks that must go wherever it shows.
func Name(id answer.Identity) string {
	return id.Name + choose(id.Fictitious, " (fictitious)", "") + choose(id.Corrected, " (corrected)", "")
}

// OperatorTable returns a table whose first columns identify an operator; rows
// are added with AddFor.
func OperatorTable(name string, columns ...string) Table {
	return Table{Name: name, Columns: append([]string{"operator", "valid_from", "fictitious", "corrected"}, columns...)}
}

// AddFor appends a row to an OperatorTable.
func (t *Table) AddFor(id answer.Identity, cells ...Cell) {
	t.Add(append([]Cell{Text(id.Name), day(id.ValidFrom), yesNo(id.Fictitious), yesNo(id.Corrected)}, cells...)...)
}

func day(d answer.Date) Cell    { return Date(model.Date(d)) }
func money(m answer.Money) Cell { return Money(decimal.NullDecimal(m)) }
func yesNo(b bool) Cell         { return Text(choose(b, model.Yes, model.No)) }

func optional[T ~string](s *T) string {
	if s == nil {
		return ""
	}
	return string(*s)
}

// amount returns a price's net amount, or why it is unknown.
func amount(p answer.Price) Cell { return money(p.Net).Or(answer.StatusLabel(p.Status).EN) }

func joinPhrases(phrases []model.Phrase) string {
	return joinEach(phrases, " ", model.Phrase.String)
}

func joinEach[T any](list []T, separator string, text func(T) string) string {
	texts := make([]string, len(list))
	for i, item := range list {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

func plural(n int, noun string) string {
	return fmt.Sprintf("%d %s%s", n, noun, choose(n == 1, "", "s"))
}

// place says where a passage stands: "sheet.pdf, page 2, line 71, clause 2.1".
func place(e answer.Evidence) string {
	at := e.Document
	if e.Page > 0 {
		at += fmt.Sprintf(", page %d", e.Page)
	}
	if e.Line > 0 {
		at += fmt.Sprintf(", line %d", e.Line)
	}
	return at + choose(e.Clause != "", ", clause "+e.Clause, "")
}

// Places says where the passages stand, each place once.
func Places(evidence []answer.Evidence) string {
	var places []string
	for _, e := range evidence {
		if at := place(e); !slices.Contains(places, at) {
			places = append(places, at)
		}
	}
	return strings.Join(places, "; ")
}

// Excerpts returns the passages' text, for a cell.
func Excerpts(evidence []answer.Evidence) string {
	quoted := slices.DeleteFunc(slices.Clone(evidence), func(e answer.Evidence) bool { return e.Text == "" })
	return joinEach(quoted, " | ", func(e answer.Evidence) string { return e.Text })
}

// Evidence writes each passage, with its place, under the last Item of that level.
func (p *Page) Evidence(level int, evidence []answer.Evidence) {
	for _, e := range evidence {
		p.Detail(level, place(e)+choose(e.Text != "", ": „"+shorten(e.Text, maxExcerpt)+"“", ""))
	}
}

// NotInForce names the operators that a result leaves out, if there are any.
func (p *Page) NotInForce(h answer.Header) {
	if len(h.NotInForce) > 0 {
		p.Heading("Not yet in force on " + string(h.AsOf))
	}
	for _, id := range h.NotInForce {
		p.Item(0, Name(id)+": from "+string(id.ValidFrom))
	}
}

// describe returns a request's name and inputs: "house: dwellings 1, private-m 10".
func describe(r request.Request) string {
	inputs := joinEach(r.Inputs, ", ", func(v request.Value) string { return v.Name + " " + v.Value })
	return choose(r.Name != "", r.Name+": ", "") + cmp.Or(inputs, "no inputs given (try --scenario house)")
}

// about returns the sheet that says what a workbook's figures are.
func about(h answer.Header, notes ...string) Table {
	t := Table{Name: "About", Columns: []string{"about", "value"}}
	t.Add(Text("as of"), day(h.AsOf))
	t.Add(Text("amounts"), Text("In euros. A blank amount is unknown, not zero."))
	for _, note := range notes {
		t.Add(Text("note"), Text(note))
	}
	for _, id := range h.NotInForce {
		t.Add(Text("not yet in force"), Text(Name(id)+": from "+string(id.ValidFrom)))
	}
	return t
}

// lacks says what would make an unknown price known, or "" if its status says all.
func lacks(p answer.Price) string {
	var flags []string
	for _, name := range p.Missing {
		flags = append(flags, choose(strings.HasPrefix(name, "--"), name, "--set "+name+"=…"))
	}
	switch {
	case p.Formula != nil:
		return *p.Formula + "; give " + strings.Join(flags, " ")
	case len(flags) > 0:
		return "needs " + strings.Replace(strings.Join(flags, ", "), "--dwellings, --power-kw", "--dwellings or --power-kw", 1)
	case p.Status == model.Unreadable:
		return "not read with confidence; see query review"
	case !p.Net.Valid && slices.ContainsFunc(p.Lines, func(l answer.Line) bool { return l.Label == model.ItemBeyondFlatRate.Phrase() }):
		return model.ItemBeyondFlatRate.Phrase().EN
	}
	return ""
}

// explain writes a price's arithmetic, line by line, with the source of each.
func (p *Page) explain(title string, price answer.Price) {
	head := title + ": " + amount(price).String()
	if why := lacks(price); why != "" {
		head += ": " + why
	}
	p.Item(0, head)
	for _, l := range price.Lines {
		working := l.Working
		if net := money(l.Net).String(); l.Net.Valid && working != money(l.Net).digits() {
			working += choose(working == "", "", " = ") + net
		} else if l.Net.Valid {
			working = net
		}
		p.Item(1, l.Label.EN+choose(working == "", "", ": ")+working)
		p.Evidence(1, l.Evidence)
	}
}
