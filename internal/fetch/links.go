package fetch

import (
	"bytes"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html/charset"
	"golang.org/x/text/unicode/norm"

	"navatlas/normalize"
)

// A link leads to what seems a NAV document, or to a page that may list some.
type link struct {
	url        *url.URL
	isDocument bool
}

// The vocabulary of links, as wordsOf spells it. An entry matches anywhere in a
// word, so that compounds count; a space before or after it pins it to that end.
var (
	navWords = []string{
		" nav ", "niederspannungsanschlussv", "baukostenzusch", " bkz ", "erganzende bedingungen", "erganzenden bedingungen",
		"anschlusskosten", "anschlusspreis", "baustrom",
	}
	priceWords      = []string{"preis", "kosten", "pauschale"}
	connectionWords = []string{"anschluss"}
	listWords       = []string{"veroffentlichung", " downloads ", "downloadcenter"}

	powerWords        = []string{" nav ", "strom", "niederspannung", "elektrizitat"}
	otherUtilityWords = []string{
		" gas ", "erdgas", "biogas", " gasan", " gashaus", " gasnetz", " ndav ", "niederdruck", " wasser ", " wasseran", " wasserhaus",
		" wasserver", "trinkwasser", "abwasser", "fernwarme", "nahwarme", " avb", "glasfaser", "breitband",
	}
	lowVoltageWords   = []string{" nav ", "niederspannung"}
	otherVoltageWords = []string{"mittelspannung", "hochspannung"}
	otherPaperWords   = []string{
		"formular", "antrag", "anmeldung", "auftrag", "vertrag", "datenblatt", "technische", " tab ", "netzentgelt", "netznutzung",
		"grundversorgung", "gvv ", "einspeis", "datenschutz",
	}
	// emptyWords say nothing about where a link leads.
	emptyWords = []string{"download", "herunterladen", "pdf", "hier", "mehr", "offnen", "ansehen", "datei", "dokument", "kb", "mb"}

	fileExtensions = []string{".pdf", ".txt", ".md", ".png", ".jpg", ".jpeg", ".tif", ".tiff"}
	pageExtensions = []string{"", ".html", ".htm", ".xhtml", ".shtml", ".php", ".asp", ".aspx", ".ashx", ".jsp", ".cfm"}
)

func extension(u *url.URL) string { return strings.ToLower(path.Ext(u.Path)) }

// isFile reports whether a URL plainly leads to no web page.
func isFile(u *url.URL) bool { return slices.Contains(fileExtensions, extension(u)) }

// links picks from a web page the links that are worth following.
func links(page *response) []link {
	declared := page.header.Get("Content-Type")
	if !strings.Contains(declared, "html") && !strings.Contains(http.DetectContentType(page.body), "html") {
		return nil
	}
	text, err := charset.NewReader(bytes.NewReader(page.body), declared)
	if err != nil {
		return nil
	}
	if utf8.Valid(page.body) { // charset takes undeclared UTF-8 for Latin-1 unless it shows early
		text = bytes.NewReader(page.body)
	}
	doc, err := goquery.NewDocumentFromReader(text)
	if err != nil {
		return nil
	}
	base := page.url
	if u, err := resolve(base, doc.Find("base[href]").AttrOr("href", "")); err == nil {
		base = u
	}
	var found []link
	for _, a := range doc.Find("a[href]").EachIter() {
		u, err := resolve(base, a.AttrOr("href", ""))
		if err != nil || !isFile(u) && !slices.Contains(pageExtensions, extension(u)) {
			continue
		}
		if l, ok := judge(u, label(a)); ok {
			found = append(found, l)
		}
	}
	return found
}

// label returns what a page says about a link. For a bare "Download" that is
// the text of the row or box in which it stands alone.
func label(a *goquery.Selection) string {
	const maxClimb, maxSiblings = 3, 8
	text := a.Text() + " " + a.AttrOr("title", "") + " " + a.AttrOr("aria-label", "")
	says := func(word string) bool { return !slices.Contains(emptyWords, word) }
	for range maxClimb {
		if a = a.Parent(); slices.ContainsFunc(strings.Fields(wordsOf(text)), says) || a.Children().Length() > maxSiblings || a.Find("a[href]").Length() != 1 {
			break
		}
		text = strings.Join(a.Contents().Map(func(_ int, part *goquery.Selection) string { return part.Text() }), " ")
	}
	return text
}

func judge(u *url.URL, label string) (l link, worthwhile bool) {
	own := wordsOf(label + " " + path.Base(u.Path))
	// Folders tell the utility, and are too general to tell the document.
	all := own + wordsOf(path.Dir(u.Path))
	switch {
	case has(own, otherPaperWords),
		has(own, otherUtilityWords) && !has(own, powerWords),
		has(all, otherUtilityWords) && !has(all, powerWords),
		has(own, otherVoltageWords) && !has(own, lowVoltageWords):
		return link{}, false
	case has(own, navWords), has(own, priceWords) && has(all, connectionWords):
		return link{u, true}, true
	}
	return link{url: u}, !isFile(u) && (has(own, connectionWords) || has(own, listWords))
}

func has(words string, vocabulary []string) bool {
	return slices.ContainsFunc(vocabulary, func(entry string) bool { return strings.Contains(words, entry) })
}

// wordsOf returns the words of a text or path, with a space on each side, and
// with one spelling for "Ergänzende" and "ergaenzende".
func wordsOf(s string) string {
	s = normalize.Fold(norm.NFC.String(strings.ReplaceAll(s, "\u00ad", "")))
	s = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u").Replace(s)
	return " " + strings.Join(strings.FieldsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) }), " ") + " "
}
