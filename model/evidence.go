package model

// Evidence is the passage of a source on which a figure or finding rests.
type Evidence struct {
	Document   string // the source's name
	SHA256     string // the source's hash; the catalogue fills it in
	Page, Line int    // from 1, or 0 where the source has none
	Clause     string

	// Text is Document.Source[Start:End]. It is empty for a rule that came
	// from a tariff file, which holds none of the source's sentences.
	Text       string
	Start, End int
	Box        Box // on Page
}

// Cite returns the evidence for a passage of the document.
func (d *Document) Cite(clause string, p Passage) Evidence {
	e := Evidence{Document: d.Name, Clause: clause}
	if len(p) == 0 {
		return e
	}
	first := &p[0]
	for i := range p {
		if p[i].Start < first.Start {
			first = &p[i]
		}
		e.End = max(e.End, p[i].End)
	}
	e.Start, e.Page, e.Line = first.Start, first.Page, first.Line
	for i := range p {
		if p[i].Page == e.Page {
			e.Box = e.Box.Union(p[i].Box)
		}
	}
	if e.Start <= e.End && e.End <= len(d.Source) {
		e.Text = d.Source[e.Start:e.End]
	}
	return e
}
