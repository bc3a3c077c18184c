package text

import (
	"slices"

	"navatlas/internal/read/grid"
	"navatlas/internal/read/lex"
	"navatlas/model"
)

// isUnitCell reports whether the words say what a price is per: "je m", "Stück".
func isUnitCell(p model.Passage) bool {
	last := lex.Last(p)
	return len(p) <= 3 && lex.KindOf(p) == lex.None && (len(p) == 1 || lex.OneOf(p[0].Text, " je pro lfd. ")) &&
		(lex.IsUnit(last) && !lex.OneOf(last, " stunden wohneinheiten wohnungen haushalten ") || lex.IsCurrency(last) ||
			lex.OneOf(last, " pauschal psch. vorgang fall satz anlage "))
}

// unitWords counts the words at the end of a label that may be a cell of units.
func unitWords(label model.Passage) int {
	for n := min(3, len(label)-1); n > 0; n-- {
		rest, unit := label[:len(label)-n], label[len(label)-n:]
		// The "A" of "bis 100 A" and the "Anlage" of "der Anlage" are the label's.
		measures := lex.IsUnit(lex.Last(unit)) && lex.KindOf(label[len(rest)-1:]) == lex.Quantity
		if isUnitCell(unit) && !measures && !lex.IsLinking(lex.Last(rest)) || n == 1 && isUnitCell(unit) && lex.Last(rest) == "A" {
			return n
		}
	}
	return 0
}

// splitUnits gives units a column of their own, if the header names one that
// the spaces did not show and most labels end in a unit.
func splitUnits(rows [][]grid.Cell) [][]grid.Cell {
	head := slices.IndexFunc(rows[:min(len(rows), maxBetween)], func(cells []grid.Cell) bool {
		return len(cells) > 1 && lex.Last(cells[0].Text) == "Einheit"
	})
	if head < 0 {
		return rows
	}
	units, balance := make([]int, len(rows)), 0
	for y := head + 1; y < len(rows); y++ {
		if len(rows[y]) == 1 {
			continue
		}
		if units[y] = unitWords(rows[y][0].Text); units[y] > 0 {
			balance += 2
		}
		balance--
	}
	if balance <= 0 {
		return rows
	}
	units[head] = 1
	for y, cells := range rows {
		label := cells[0].Text
		cut := len(label) - units[y]
		cells[0].Text = label[:cut:cut]
		rows[y] = slices.Insert(cells, 1, grid.Cell{Text: label[cut:]})
	}
	return rows
}
