package report

import (
	"slices"
	"strconv"
	"strings"
)

// footnotes gathers remarks on the rows of a table, so that each is written
// once however many operators it concerns.
type footnotes struct {
	sections []*section
	rows     []string // the operators' names
}

type section struct {
	heading string
	named   bool // a remark on a single operator says its name
	remarks []*remark
	byText  map[string]*remark
}

type remark struct {
	text   string
	rows   []int
	number int // 0 if it holds for every row
}

// section adds a section, which is written only if it gets remarks.
func (f *footnotes) section(heading string, named bool) *section {
	s := &section{heading: heading, named: named, byText: map[string]*remark{}}
	f.sections = append(f.sections, s)
	return s
}

// row adds a row and returns its index.
func (f *footnotes) row(name string) int {
	f.rows = append(f.rows, name)
	return len(f.rows) - 1
}

func (s *section) add(row int, text string) {
	r := s.byText[text]
	if r == nil {
		r = &remark{text: text}
		s.byText[text], s.remarks = r, append(s.remarks, r)
	}
	if len(r.rows) == 0 || r.rows[len(r.rows)-1] != row {
		r.rows = append(r.rows, row)
	}
}

// names numbers the remarks, and returns each row's name with its numbers.
func (f *footnotes) names() []string {
	marks, count := make([][]string, len(f.rows)), 0
	for _, s := range f.sections {
		for _, r := range s.remarks {
			if len(r.rows) == len(f.rows) {
				continue
			}
			count++
			r.number = count
			for _, row := range r.rows {
				marks[row] = append(marks[row], strconv.Itoa(count))
			}
		}
	}
	names := slices.Clone(f.rows)
	for row, numbers := range marks {
		if len(numbers) > 0 {
			names[row] += " [" + strings.Join(numbers, ",") + "]"
		}
	}
	return names
}

func (f *footnotes) write(p *Page) {
	for _, s := range f.sections {
		if len(s.remarks) > 0 {
			p.Heading(s.heading)
		}
		slices.SortStableFunc(s.remarks, func(a, b *remark) int { return a.number - b.number })
		for _, r := range s.remarks {
			lead := choose(len(f.rows) > 1, "[all] ", "")
			if r.number > 0 {
				lead = "[" + strconv.Itoa(r.number) + "] " + choose(s.named && len(r.rows) == 1, f.rows[r.rows[0]]+", ", "")
			}
			p.Item(0, lead+r.text)
		}
	}
}
