package catalog

import (
	"slices"
	"strings"
	"testing"
)

const searched = `Die Baukostenzuschüsse gelten über 30 kW hinaus.
Eine Mahnung kostet 130,30 Euro nach § 23 NAV.
Bau-Strom fuer die Straße und den Gasanschluss`

func TestSearch(t *testing.T) {
	w := open(t)
	store(t, w, searched, sheet("a.txt", "A GmbH", "", "1"))
	for query, want := range map[string]string{
		"Baukostenzuschüsse":   "Baukostenzuschüsse",
		"BAUKOSTENZUSCHUSS":    "Baukostenzuschüsse",
		"zuschuesse":           "Baukostenzuschüsse",
		"zuschu\u0308sse*":     "Baukostenzuschüsse",
		"Mahnungen euro":       "Mahnung|Euro",
		"baustrom für Strasse": "Bau-Strom fuer|Straße",
		"Gas":                  "Gasanschluss",
		"30":                   "30",
		"„§ 23 nav“":           "§ 23 NAV.",
		`"30 kW`:               "30 kW",
		`"kW 30"`:              "",
		"Mahnung Baustrom":     "",
		"aus":                  "",
		"Mahnung OR x":         "",
		`% _ " * ' --`:         "",
		"":                     "",
	} {
		hits, total, err := w.Search(t.Context(), Query{Text: query})
		var marked []string
		for _, h := range hits {
			for _, f := range h.Snippet {
				if f.Match {
					marked = append(marked, f.Text)
				}
			}
			e := h.Evidence
			if line := strings.Count(searched[:e.Start], "\n") + 1; e.Line != line || !strings.HasPrefix(want, searched[e.Start:e.End]) || h.Operator != "A GmbH" {
				t.Errorf("%q is placed at %+v", query, h)
			}
		}
		if got := strings.Join(marked, "|"); got != want || total != len(hits) || err != nil {
			t.Errorf("%q marks %q in %d hits, want %q; %v", query, got, total, want, err)
		}
	}
}

func TestSearchSelectsHits(t *testing.T) {
	w := open(t)
	b := store(t, w, "Mahnung b1\nMahnung b2", sheet("b.txt", "B GmbH", "", "1"))
	store(t, w, "Mahnung a1\nMahnung a2", sheet("a.txt", "A GmbH", "", "1"))
	for _, c := range []struct {
		query Query
		want  []string
		total int
	}{
		{Query{Offset: 1, Limit: 2}, []string{" a2", " b1"}, 4},
		{Query{Documents: []string{b.SHA256}}, []string{" b1", " b2"}, 2},
		{Query{Documents: []string{}}, nil, 0},
	} {
		c.query.Text = "mahnung"
		hits, total, err := w.Search(t.Context(), c.query)
		var got []string
		for _, h := range hits {
			got = append(got, h.Snippet[1].Text)
		}
		if !slices.Equal(got, c.want) || total != c.total || err != nil {
			t.Errorf("%+v: %q of %d, %v", c.query, got, total, err)
		}
	}
}
