package report

import (
	"bytes"
	"encoding/csv"
	"strings"

	"navatlas/internal/cli"
	"navatlas/model"
)

// writeCSV writes plain CSV, or the kind that German Excel opens with a double
// click: a byte-order mark, semicolons, decimal commas and German dates.
func writeCSV(out *bytes.Buffer, t Table, german bool) error {
	w := csv.NewWriter(out)
	if german {
		out.WriteString("\uFEFF")
		w.Comma, w.UseCRLF = ';', true
	}
	record := make([]string, len(t.Columns))
	for i, name := range t.Columns {
		record[i] = Text(name).csv(german)
	}
	if err := w.Write(record); err != nil {
		return err
	}
	for _, row := range t.Rows {
		for i, cell := range row {
			record[i] = cell.csv(german)
		}
		if err := w.Write(record); err != nil {
			return err
		}
	}
	w.Flush()
	return w.Error()
}

func (c Cell) csv(german bool) string {
	switch {
	case c.kind == unknownCell:
		return ""
	case c.isFigure() && german:
		return strings.Replace(c.digits(), ".", ",", 1)
	case c.isFigure():
		return c.digits()
	case c.kind == dateCell && german:
		return model.Date(c.text).German()
	}
	s := cli.Line(c.text)
	// A spreadsheet would run the one, and turn the other (clause 2.1) into a day in January.
	formula := strings.IndexAny(s, "=+-@") == 0
	dateLike := german && strings.ContainsAny(s, "./-") && strings.Trim(s, "0123456789./-") == ""
	return choose(formula || dateLike, "'"+s, s)
}
