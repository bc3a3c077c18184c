package lex

import (
	"regexp"
	"sync"
)

var (
	printHeader = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\d\d?[./]\d\d?[./]\d{2,4}, \d\d?:\d\d\b`) })
	printFooter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:https?|file)://\S+ \d{1,3}/\d{1,3} ?$`) })
)

// IsPrintHeader reports whether the line opens with the date and time that a
// browser prints above a page.
func IsPrintHeader(line string) bool { return printHeader().MatchString(line) }

// IsPrintFooter reports whether the line is the address and page number that a
// browser prints below a page.
func IsPrintFooter(line string) bool { return printFooter().MatchString(line) }
