// Package report writes results for people, scripts and spreadsheets.
//
// A [Report] offers one result in up to three shapes: a value for JSON, flat
// [Table]s of typed cells for CSV and Excel, and a [Page] of headings, text and
// tables for the terminal and Markdown. Only the shape that the [Format] needs
// is built. Callers pass text as it is: each writer makes it harmless for its
// own medium.
package report

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
)

// A Report is a result in the shapes that the formats need.
type Report struct {
	// JSON is what encoding/json marshals.
	JSON any
	// Tables returns at least one table. CSV holds the first, a workbook all.
	Tables func() []Table
	// Page writes the result for reading. If it is nil, the first table is shown.
	Page func(*Page)
}

// Format is a way to write a Report.
type Format string

// The formats.
const (
	Terminal  Format = "table"
	JSON      Format = "json"
	CSV       Format = "csv"
	GermanCSV Format = "csv-de"
	Markdown  Format = "markdown"
	XLSX      Format = "xlsx"
)

// Formats returns the names of all formats.
func Formats() []string {
	return []string{string(Terminal), string(JSON), string(CSV), string(GermanCSV), string(Markdown), string(XLSX)}
}

// ParseFormat returns the format of the given name.
func ParseFormat(name string) (Format, error) {
	if lower := strings.ToLower(name); slices.Contains(Formats(), lower) {
		return Format(lower), nil
	}
	return "", fmt.Errorf("%.40q is not one of %s", name, strings.Join(Formats(), ", "))
}

// Write writes the report in the given format, or nothing if it cannot be built.
func (r Report) Write(w io.Writer, f Format) error {
	out := &bytes.Buffer{}
	var err error
	switch f {
	case JSON:
		return writeJSON(w, r.JSON)
	case CSV, GermanCSV:
		err = writeCSV(out, r.Tables()[0], f == GermanCSV)
	case XLSX:
		err = writeWorkbook(out, r.Tables())
	case Terminal, Markdown:
		page := &Page{out: out, markdown: f == Markdown}
		if r.Page != nil {
			r.Page(page)
		} else {
			page.Table(r.Tables()[0])
		}
	}
	if err != nil {
		return err
	}
	_, err = out.WriteTo(w)
	return err
}
