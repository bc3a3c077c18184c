package html

import (
	"strings"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// A size sums up what is below a node, so that no decision has to walk there again.
type size struct {
	chars, linkChars int // without white space
	links            int
	blocks           int // elements that begin a line

	figure, euro, cookies bool // the text has a digit, the currency, that word
	title, heading, table bool // there is an h1 or main, any heading, a table or dl
}

type sizes map[*html.Node]size

func (s *size) add(o size) {
	s.chars, s.linkChars, s.links, s.blocks = s.chars+o.chars, s.linkChars+o.linkChars, s.links+o.links, s.blocks+o.blocks
	s.figure, s.euro, s.cookies = s.figure || o.figure, s.euro || o.euro, s.cookies || o.cookies
	s.title, s.heading, s.table = s.title || o.title, s.heading || o.heading, s.table || o.table
}

const (
	headings = " h1 h2 h3 h4 h5 h6 "
	// Struck text is a price that no longer holds.
	neverContent = " script style noscript template svg iframe object canvas video audio select datalist textarea" +
		" title noembed noframes nav del s strike "
)

// prune removes what is not content from below n, and measures the rest.
func (all sizes) prune(n *html.Node) size {
	var s size
	if n.Type == html.TextNode {
		unmark(n.Data, func(text string, _ int) {
			for word := range strings.FieldsSeq(text) {
				s.chars += len(word)
			}
			s.figure = s.figure || strings.ContainsAny(text, "0123456789")
			s.euro = s.euro || strings.Contains(text, "€") || strings.Contains(text, "EUR") || strings.Contains(text, "Euro")
			s.cookies = s.cookies || strings.Contains(text, "Cookies")
		})
	}
	for c := range n.ChildNodes() {
		if !is(c, neverContent) && !isStruck(c) {
			if below := all.prune(c); !isChrome(c, below) {
				s.add(below)
				continue
			}
		}
		// The element stays, empty, to keep its neighbours apart and in their columns.
		c.FirstChild, c.LastChild, all[c] = nil, nil, size{}
	}
	switch {
	case is(n, " a ") && isLinkAway(n) && s.chars > 0:
		s.links, s.linkChars = 1, s.chars
	case is(n, " h1 main "):
		s.title, s.heading = true, true
	case is(n, headings):
		s.heading = true
	case is(n, " table dl "):
		s.table = true
	}
	if isBlock(n) && s.chars > 0 {
		s.blocks++
	}
	all[n] = s
	return s
}

func isStruck(n *html.Node) bool { return strings.Contains(attribute(n, "style"), "line-through") }

// isLinkAway tells a menu's link from one that opens an accordion, and from one
// to a document, whose title is worth having.
func isLinkAway(a *html.Node) bool {
	href := strings.ToLower(attribute(a, "href"))
	return href != "" && !isToggle(a) && !strings.Contains(href, ".pdf") && !named(a, "download", "logo")
}

// isToggle reports whether n opens and closes a part of the page, and so is its title.
func isToggle(n *html.Node) bool {
	return is(n, " summary legend ") || is(n, " a button ") &&
		(attribute(n, "aria-expanded") != "" || attribute(n, "data-toggle")+attribute(n, "data-bs-toggle") == "collapse" || named(n, "accordion", "collaps", "toggler"))
}

// isChrome reports whether the element belongs to the site and not to the page.
// Names mislead ("has-cookie-bar" on a wrapper), so nothing that holds the
// page's title or prices ever is.
func isChrome(n *html.Node, s size) bool {
	const longestNotice = 800
	if n.Type != html.ElementNode || s.chars == 0 || s.title || s.table && s.euro {
		return false
	}
	role := attribute(n, "role")
	switch {
	case role == "navigation", role == "search", role == "menu", role == "menubar", role == "tablist" && !s.euro && !s.heading && s.chars < 200:
		return true
	case is(n, " button "):
		return !isToggle(n) && !is(n.Parent, headings+"dt th ")
	case is(n, " i span "):
		return named(n, "material-icons", "material-symbols")
	case is(n, " a "):
		return named(n, "skip") || strings.HasPrefix(attribute(n, "href"), "javascript:") && !isToggle(n) && s.chars < 20
	case s.euro, !isBlock(n):
		return false
	case named(n, "breadcrumb", "rootline"), role == "dialog", role == "alertdialog", is(n, " dialog "):
		return true
	case named(n, "cookie", "consent", "usercentrics", "onetrust", "borlabs", "cmplz", "gdpr"):
		return s.cookies || s.chars < longestNotice
	case s.cookies && s.chars < longestNotice:
		return true
	case s.links > 1 && is(n, " ul ol div ") && named(n, "nav", "menu") && s.linkChars*2 > s.chars:
		return true
	}
	return s.links >= 3 && !s.table && s.chars-s.linkChars < min(s.linkChars*2/3, 80) && !is(n, " p ")
}

// labelTabs writes each tab's label as a heading at the top of its panel. The
// labels stand together above the panels, and "Strom" or "Gas" is all that
// tells their prices apart.
func labelTabs(body *goquery.Selection) {
	tabs := body.Find("[role=tab], [data-toggle=tab], [data-bs-toggle=tab], [data-toggle=pill], [data-bs-toggle=pill]")
	if tabs.Length() == 0 {
		return
	}
	panels := map[string]*html.Node{}
	for _, n := range body.Find("[id], [role=tabpanel]").Nodes {
		panels["#"+attribute(n, "id")] = n
		if attribute(n, "role") == "tabpanel" {
			panels["for "+attribute(n, "aria-labelledby")] = n
		}
	}
	delete(panels, "#")
	delete(panels, "for ")
	for _, tab := range tabs.Nodes {
		for _, key := range []string{"#" + attribute(tab, "aria-controls"), attribute(tab, "href"), attribute(tab, "data-bs-target"), "for " + attribute(tab, "id")} {
			if panel := panels[key]; panel != nil && !contains(tab, panel) {
				label := &html.Node{Type: html.ElementNode, Data: "summary", DataAtom: atom.Summary}
				for c := tab.FirstChild; c != nil; c = tab.FirstChild {
					tab.RemoveChild(c)
					label.AppendChild(c)
				}
				panel.InsertBefore(label, panel.FirstChild)
				break
			}
		}
	}
}

func contains(outer, n *html.Node) bool {
	for ; n != nil; n = n.Parent {
		if n == outer {
			return true
		}
	}
	return false
}
