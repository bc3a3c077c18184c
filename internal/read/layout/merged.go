package layout

import (
	"math"
	"slices"
)

// headerRows makes one cell of each column's title, however many lines it takes.
// Titles over several columns get rows of their own above.
func (g *grid) headerRows(lines []*gridLine) [][]*cell {
	type title struct {
		*cell
		first, last, level int
	}
	var titles []*title
	lowest := make([]*title, len(g.columns))
	levels := 0
	for _, l := range lines {
		for _, p := range l.pieces {
			t := lowest[p.first]
			if t == nil || t.first != p.first || t.last != p.last || lowest[p.last] != t {
				t = &title{cell: &cell{}, first: p.first, last: p.last}
				for _, above := range lowest[p.first : p.last+1] {
					if above != nil {
						t.level = max(t.level, above.level+1)
					}
				}
				for c := p.first; c <= p.last; c++ {
					lowest[c] = t
				}
				titles, levels = append(titles, t), max(levels, t.level+1)
			}
			t.add(p.phrase)
		}
	}
	rows := make([][]*cell, levels)
	for r := range rows {
		rows[r] = make([]*cell, len(g.columns))
	}
	for _, t := range titles {
		end := levels
		if slices.ContainsFunc(lowest[t.first:t.last+1], func(o *title) bool { return o != t }) {
			end = t.level + 1
		}
		for _, row := range rows[t.level:end] {
			for c := t.first; c <= t.last; c++ {
				row[c] = t.cell
			}
		}
	}
	return rows
}

// mergeDown merges the label cells of neighbouring rows where the rule between
// the rows stops short of their column.
func (b *body) mergeDown(rows [][]*cell, groups [][]*gridLine) {
	if !b.ruled {
		return
	}
	right := b.columns[len(b.columns)-1].mid()
	for c := 0; c+1 < len(b.columns) && !b.figures[c+1]; c++ {
		divided := func(r int, x float64) bool {
			above := groups[r-1]
			return b.rules.dividesY(above[0].line, groups[r][len(groups[r])-1].line, x)
		}
		for start, end := 0, 0; start < len(rows); start = end {
			for end = start + 1; end < len(rows) && divided(end, right) && !divided(end, b.columns[c].mid()); {
				end++
			}
			if end-start == 1 || slices.ContainsFunc(rows[start:end], func(row []*cell) bool { return spansColumns(row, c) }) {
				continue
			}
			merged := &cell{}
			for _, row := range rows[start:end] {
				if row[c] != nil {
					merged.words = append(merged.words, row[c].words...)
				}
				row[c] = merged
			}
		}
	}
}

// spreadCentred extends the labels of a sparse column over the rows that they
// are centred on, if that accounts for every row. Labels at the top or bottom of
// their rows may fit that by chance, so one must stand between two rows, or
// else neither the first nor the last row may have one.
func (b *body) spreadCentred(rows [][]*cell, groups [][]*gridLine) {
	levels := make([]float64, len(rows)) // of each row's figures
	for r, group := range groups {
		i := slices.IndexFunc(group, func(l *gridLine) bool { return b.figures[l.pieces[len(l.pieces)-1].first] })
		if i < 0 || len(rows) < 2 {
			return
		}
		levels[r] = group[i].base
	}
	for c := 0; c+1 < len(b.columns) && !b.figures[c+1]; c++ {
		evident := rows[0][c] == nil && rows[len(rows)-1][c] == nil
		var owners []*cell
		for r, row := range rows {
			label := row[c]
			if label == nil || len(label.words) == 0 || r > 0 && rows[r-1][c] == label {
				continue
			}
			first, last := label.words[0], phrase(label.words).end()
			middle, slack := (first.Base+last.Base)/2, 0.3*first.Size
			start, end := len(owners), max(len(owners), r)
			for end < len(rows) && math.Abs((levels[start]+levels[end])/2-middle) > slack {
				end++
			}
			if start > r || end == len(rows) || spansColumns(row, c) {
				owners = nil
				break
			}
			evident = evident || first.Base == last.Base && math.Abs(middle-levels[r]) > slack
			owners = append(owners, slices.Repeat([]*cell{label}, end+1-start)...)
		}
		if evident && len(owners) == len(rows) {
			for r := range rows {
				rows[r][c] = owners[r]
			}
		}
	}
}

func spansColumns(row []*cell, c int) bool {
	return row[c] != nil && (row[c] == row[c+1] || c > 0 && row[c] == row[c-1])
}
