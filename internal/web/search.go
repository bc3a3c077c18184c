package web

import (
	"cmp"
	"math"
	"strings"
	"unicode"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/request"
)

const (
	wordsParameter       = "q"
	allVersionsParameter = "all-versions"

	maxSearchBytes = 300
)

var (
	noWords      = phrase("give a word to search for", "geben Sie ein Suchwort an")
	tooManyWords = phrase("it is too long; search for fewer words", "zu lang; suchen Sie nach weniger Wörtern")
)

func (v *visit) search(offset, limit int) (answer.Search, error) {
	words := strings.Join(v.values[wordsParameter], " ")
	switch {
	case !strings.ContainsFunc(words, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }):
		return answer.Search{}, request.Refuse(wordsParameter, noWords)
	case len(words) > maxSearchBytes:
		return answer.Search{}, request.Refuse(wordsParameter, tooManyWords)
	}
	everyVersion, errVersions := v.isSet(allVersionsParameter)
	s, err := v.selection()
	if err := cmp.Or(errVersions, err); err != nil {
		return answer.Search{}, err
	}
	return s.Search(v.ctx, v.catalog, catalog.Query{Text: words, Offset: offset, Limit: limit}, everyVersion)
}

type searchPage struct {
	*visit
	Found     answer.Search
	Downloads []link
}

func searchView(v *visit) (any, error) {
	p := &searchPage{visit: v}
	number, err := v.whole(pageParameter, 1, math.MaxInt32/pageSize, 1)
	if err != nil || !v.values.Has(wordsParameter) {
		return p, err
	}
	offset := (number - 1) * pageSize
	if p.Found, err = v.search(offset, pageSize); err != nil {
		return p, err
	}
	if v.turnTo(number, p.Found.Total); v.Pager.First-1 != offset {
		p.Found, err = v.search(v.Pager.First-1, pageSize)
	}
	download := v.scopeAnd(wordsParameter, allVersionsParameter)
	download.Set(limitParameter, "0")
	p.Downloads = v.downloads("search", download)
	return p, err
}

// Filters returns the fields of the search form.
func (p *searchPage) Filters() []field {
	versions := p.field(allVersionsParameter, phrase("Documents", "Dokumente")).
		choose(choice{"", phrase("those in force", "nur geltende")}, choice{"true", phrase("all versions", "alle Fassungen")})
	return append(append([]field{p.field(wordsParameter, phrase("Words", "Suchwörter"))}, p.ScopeFields()...), versions)
}
