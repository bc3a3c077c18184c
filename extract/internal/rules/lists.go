package rules

import "slices"

func filter[T any](list []T, keep func(T) bool) []T {
	var kept []T
	for _, x := range list {
		if keep(x) {
			kept = append(kept, x)
		}
	}
	return kept
}

// find returns the first element that passes the test.
func find[T any](list []T, test func(T) bool) (first T, found bool) {
	if at := slices.IndexFunc(list, test); at >= 0 {
		return list[at], true
	}
	return first, false
}

func some[T any](list []T, test func(T) bool) bool { return slices.ContainsFunc(list, test) }

func every[T any](list []T, test func(T) bool) bool { return !some(list, not(test)) }

func not[T any](test func(T) bool) func(T) bool { return func(x T) bool { return !test(x) } }

// with returns the list with more elements, and leaves its storage alone: many rules start from one list of conditions.
func with[S ~[]T, T any](list S, more ...T) S { return append(slices.Clip(list), more...) }
