package model

import (
	"fmt"
	"time"
)

// A Date is a day as YYYY-MM-DD, so that dates compare as strings do. The empty
// Date is an unknown day.
type Date string

// DateOf returns the day of t.
func DateOf(t time.Time) Date { return Date(t.Format(time.DateOnly)) }

// NewDate returns the given day, or an error if the calendar lacks it.
func NewDate(year, month, day int) (Date, error) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year < 1000 || year > 9999 || t.Year() != year || int(t.Month()) != month || t.Day() != day {
		return "", fmt.Errorf("there is no day %d in month %d of %d", day, month, year)
	}
	return DateOf(t), nil
}

// German returns the day as DD.MM.YYYY.
func (d Date) German() string {
	if len(d) != len(time.DateOnly) {
		return string(d)
	}
	return string(d[8:] + "." + d[5:7] + "." + d[:4])
}
