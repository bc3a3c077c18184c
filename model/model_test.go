package model_test

import (
	"testing"

	"navatlas/model"
)

func TestParseCondition(t *testing.T) {
	for _, text := range []string{"fuse_a <= 100", "line = cable", "option.estate != new", "network_built < 1980-04-01"} {
		if c, err := model.ParseCondition(text); err != nil || c.String() != text {
			t.Errorf("%q reads as %q, %v", text, c, err)
		}
	}
	for _, text := range []string{"", "fuse_a<=100", "fuse_a ~ 100", "fuse_a <= many", "fuse_a <= 1e9", "fuse_a <= 12,5"} {
		if c, err := model.ParseCondition(text); err == nil {
			t.Errorf("%q reads as %q", text, c)
		}
	}
}

func TestVATChangesOnItsDay(t *testing.T) {
	for day, want := range map[model.Date]string{
		"2006-12-31": "16", "2007-01-01": "19", "2020-06-30": "19", "2020-07-01": "16", "2020-12-31": "16", "2021-01-01": "19",
	} {
		if got, ok := model.StandardVAT(day); !ok || got.Value.String() != want {
			t.Errorf("%s: %s %%, want %s", day, got.Value, want)
		}
	}
	if got, ok := model.StandardVAT("1992-12-31"); ok {
		t.Errorf("a rate of %s %% before the table starts", got.Value)
	}
}

func TestCiteCoversItsWordsAndTheirFirstPage(t *testing.T) {
	doc := &model.Document{Name: "a.pdf", Source: "Mahnung 3,00 €"}
	got := doc.Cite("4.1", model.Passage{
		{Start: 8, End: 12, Page: 1, Line: 2, Box: model.Box{Left: .5, Top: .1, Right: .6, Bottom: .2}},
		{Start: 0, End: 7, Page: 1, Line: 1, Box: model.Box{Left: .1, Top: .1, Right: .2, Bottom: .2}},
		{Start: 13, End: 16, Page: 2, Line: 3, Box: model.Box{Left: .1, Top: .8, Right: .9, Bottom: .9}},
	})
	want := model.Evidence{
		Document: "a.pdf", Clause: "4.1", Page: 1, Line: 1, Text: doc.Source, End: 16,
		Box: model.Box{Left: .1, Top: .1, Right: .6, Bottom: .2},
	}
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
