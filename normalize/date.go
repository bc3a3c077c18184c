package normalize

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"navatlas/model"
)

var months = map[string]int{
	"januar": 1, "jan": 1, "janner": 1, "februar": 2, "feb": 2, "marz": 3, "maerz": 3, "mrz": 3, "april": 4, "apr": 4,
	"mai": 5, "juni": 6, "jun": 6, "juli": 7, "jul": 7, "august": 8, "aug": 8, "september": 9, "sep": 9, "sept": 9,
	"oktober": 10, "okt": 10, "november": 11, "nov": 11, "dezember": 12, "dez": 12,
}

var (
	isoDate   = regexp.MustCompile(`^(\d{4})-(\d\d)-(\d\d)\b`)
	dayDate   = regexp.MustCompile(`^(\d\d?)\. ?(\d\d?\.|\pL{3,9}\.?) ?(\d{4}|\d\d)\b`)
	monthDate = regexp.MustCompile(`^(\d\d? ?[/.] ?|\pL{3,9}\.? )((?:19|20)\d\d)\b`)
)

// LeadingDate reads the date that s starts with: "01.07.2007", "1. Juli 2016",
// "2007-07-01", or a month alone ("Juni 2015", "01/2011") as its first day. It
// returns the number of bytes read, which is 0 if s starts with no date.
func LeadingDate(s string) (date model.Date, length int) {
	var whole, year, month, day string
	if m := isoDate.FindStringSubmatch(s); m != nil {
		whole, year, month, day = m[0], m[1], m[2], m[3]
	} else if m := dayDate.FindStringSubmatch(s); m != nil {
		whole, day, month, year = m[0], m[1], m[2], m[3]
	} else if m := monthDate.FindStringSubmatch(s); m != nil {
		whole, day, month, year = m[0], "1", m[1], m[2]
	}
	month = strings.TrimRight(month, "./ ")
	m, named := months[Fold(month)]
	if !named {
		m, _ = strconv.Atoi(month)
	}
	y, _ := strconv.Atoi(year)
	d, _ := strconv.Atoi(day)
	if len(year) == 2 {
		if y += 2000; y >= 2070 {
			y -= 100
		}
	}
	date, err := model.NewDate(y, m, d)
	if err != nil {
		return "", 0
	}
	return date, len(whole)
}

// TypedDate reads a date that a person typed, "2007-07-01" or "01.07.2007".
func TypedDate(s string) (model.Date, error) {
	s = strings.TrimSpace(s)
	date, n := LeadingDate(s)
	if n == 0 || n != len(s) {
		return "", fmt.Errorf("%.40q is not a date such as 2007-07-01 or 01.07.2007", s)
	}
	return date, nil
}
