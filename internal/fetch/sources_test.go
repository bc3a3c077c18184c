package fetch

import (
	"slices"
	"strings"
	"testing"
)

func TestReadSources(t *testing.T) {
	want := []Source{{URL: "https://a.example/nav.pdf", Operator: "Überlandwerk Muster GmbH"}, {URL: "https://b.example/p"}}
	for _, list := range []string{
		"url,operator\nhttps://a.example/nav.pdf,Überlandwerk Muster GmbH\nhttps://b.example/p,\n",
		"https://a.example/nav.pdf, \"Überlandwerk Muster GmbH\"\n\n# later\nhttps://b.example/p\nhttps://b.example/p#again",
		"sep=;\r\nQuellen 2025;;\r\nNetzbetreiber;Notiz;URL\r\n\xdcberlandwerk Muster GmbH;alt, prüfen;https://a.example/nav.pdf\r\n;;https://b.example/p\r\n;;\r\n",
		"\ufeffÜberlandwerk Muster GmbH\thttps://a.example/nav.pdf\n\thttps://b.example/p",
	} {
		if got, err := ReadSources("l.csv", []byte(list)); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %v, %v", list, got, err)
		}
	}
	if got, err := ReadSources("l.csv", []byte("url\nhttps://a.example/1,2.pdf")); err != nil || got[0].URL != "https://a.example/1,2.pdf" {
		t.Errorf("a comma in the only column: got %v, %v", got, err)
	}
}

func TestMistakesInAList(t *testing.T) {
	for list, want := range map[string]string{
		"":                              "l.csv: no URLs found",
		"url;operator":                  "l.csv: the list has a header and no URLs",
		"url\n\nwww.a.example\nftp://b": "l.csv:3: \"www.a.example\" is not a URL that starts with https:// or http://\nl.csv:4: ",
		"url;operator\n;Muster AG":      "l.csv:2: ",
		"https://a.example/1,2.pdf":     `l.csv:1: "2.pdf" is no operator`,
		"https://a.example/,Muster, AG": "l.csv:1: more than 2 columns",
		"url;operator\nhttps://a.example/;\"Muster":           "l.csv:2: extraneous or missing \"",
		"https://a.example/;A AG\nhttps://a.example/;Beta AG": `l.csv:2: this URL is listed above with the operator "A AG"`,
	} {
		if _, err := ReadSources("l.csv", []byte(list)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", list, err, want)
		}
	}
}

func FuzzReadSources(f *testing.F) {
	f.Add("Titel\nurl;operator\nhttps://a.example/nav.pdf;\"Muster; AG\"\n")
	f.Add("Muster AG,http://a.example")
	f.Fuzz(func(t *testing.T, list string) {
		sources, _ := ReadSources("l.csv", []byte(list))
		for _, s := range sources {
			if !IsURL(s.URL) {
				t.Errorf("%q", s.URL)
			}
		}
	})
}
