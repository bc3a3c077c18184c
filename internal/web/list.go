package web

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"navatlas/internal/answer"
	"navatlas/normalize"
)

const (
	sortParameter = "sort" // a column's name, after a "-" to descend
	pageParameter = "page"

	pageSize = 50
)

// An order is a column by which a list of T can be sorted.
type order[T any] struct {
	name    string
	compare func(a, b T) int
	// unknown, if set, picks the items that have no value. They come last in both directions.
	unknown func(T) bool
	// descends makes the largest come first when no order is asked for.
	descends bool
}

func byName[T any](identity func(T) answer.Identity) order[T] {
	return order[T]{name: "name", compare: func(a, b T) int {
		return strings.Compare(normalize.Fold(identity(a).Name), normalize.Fold(identity(b).Name))
	}}
}

func byAmount[T any](name string, amount func(T) answer.Money) order[T] {
	return order[T]{
		name:    name,
		compare: func(a, b T) int { return amount(a).Decimal.Cmp(amount(b).Decimal) },
		unknown: func(item T) bool { return !amount(item).Valid },
	}
}

type sorting struct {
	column     string
	descending bool
}

// sortList sorts the items as the visit asks, or else by the first order.
func sortList[T any](v *visit, items []T, orders ...order[T]) error {
	var choices []string
	for _, o := range orders {
		choices = append(choices, o.name, "-"+o.name)
	}
	chosen, err := v.choice(sortParameter, choices...)
	v.sorting = sorting{orders[0].name, orders[0].descends}
	if chosen != "" {
		v.sorting.column, v.sorting.descending = strings.CutPrefix(chosen, "-")
	}
	o := orders[slices.Index(choices, v.sorting.column)/2]
	slices.SortStableFunc(items, func(a, b T) int {
		switch {
		case o.unknown != nil && o.unknown(a) && o.unknown(b):
			return 0
		case o.unknown != nil && o.unknown(a):
			return 1
		case o.unknown != nil && o.unknown(b):
			return -1
		case v.sorting.descending:
			return o.compare(b, a)
		}
		return o.compare(a, b)
	})
	return err
}

// A column is a table's heading that sorts it.
type column struct {
	Label, Class, Href string
	Sorted             string // as aria-sort wants it, or ""
}

// Column returns the heading for an order. Its link sorts by it, or reverses the direction.
func (v *visit) Column(name, label, class string) column {
	c := column{Label: label, Class: class, Href: v.With(sortParameter, name)}
	if v.sorting == (sorting{name, false}) {
		c.Sorted, c.Href = "ascending", v.With(sortParameter, "-"+name)
	} else if v.sorting.column == name {
		c.Sorted = "descending"
	}
	return c
}

// A pager says which part of a list is shown.
type pager struct {
	First, Last, Total int // items, counted from 1
	Previous, Next     string
	Pages              []link // an entry without an address stands for those left out
}

// paginate returns the items on the page that the visit asks for, or else on the page of the item at focus.
func paginate[T any](v *visit, items []T, focus int) ([]T, error) {
	number, err := v.whole(pageParameter, 1, math.MaxInt32, max(focus, 0)/pageSize+1)
	v.turnTo(number, len(items))
	return items[v.Pager.First-1 : v.Pager.Last], err
}

// turnTo takes a page past the end for the last, since a list can shrink under a saved link.
func (v *visit) turnTo(number, total int) {
	last := max(1, (total+pageSize-1)/pageSize)
	number = min(number, last)
	href := func(n int) string {
		if n < 1 || n > last {
			return ""
		}
		return v.With(pageParameter, strconv.Itoa(n))
	}
	p := pager{First: (number-1)*pageSize + 1, Last: min(number*pageSize, total), Total: total, Previous: href(number - 1), Next: href(number + 1)}
	for n := 1; n <= last && last > 1; n++ {
		switch distance := max(n-number, number-n); {
		case n == 1 || n == last || distance <= 2:
			p.Pages = append(p.Pages, link{verbatim(strconv.Itoa(n)), href(n), n == number})
		case distance == 3:
			p.Pages = append(p.Pages, link{Label: verbatim("…")})
		}
	}
	v.Pager = p
}
