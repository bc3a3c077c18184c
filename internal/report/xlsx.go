package report

import (
	"cmp"
	"io"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"

	"navatlas/internal/cli"
)

// Excel's built-in number formats, which it shows in the user's locale.
const (
	excelMoney = 4  // #,##0.00
	excelDate  = 14 // the short date
)

const (
	minColumnWidth = 10
	maxColumnWidth = 60
	maxCellBytes   = excelize.TotalCellChars - 10
)

type workbook struct {
	*excelize.File
	header, money, date int // styles
}

func writeWorkbook(w io.Writer, tables []Table) (err error) {
	b := workbook{File: excelize.NewFile()}
	defer func() { err = cmp.Or(err, b.Close()) }()

	if b.header, err = b.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}}); err != nil {
		return err
	}
	if b.money, err = b.NewStyle(&excelize.Style{NumFmt: excelMoney}); err != nil {
		return err
	}
	if b.date, err = b.NewStyle(&excelize.Style{NumFmt: excelDate}); err != nil {
		return err
	}
	if err := b.SetSheetName(b.GetSheetName(0), tables[0].sheetName()); err != nil {
		return err
	}
	for _, t := range tables {
		if err := b.addSheet(t); err != nil {
			return err
		}
	}
	return b.Write(w)
}

func (t Table) sheetName() string { return cmp.Or(t.Name, "Result") }

func (b workbook) addSheet(t Table) error {
	if _, err := b.NewSheet(t.sheetName()); err != nil {
		return err
	}
	sheet, err := b.NewStreamWriter(t.sheetName())
	if err != nil {
		return err
	}
	values := make([]any, len(t.Columns))
	for i, name := range t.Columns {
		values[i] = excelize.Cell{StyleID: b.header, Value: cli.Line(name)}
		width := max(minColumnWidth, len(name))
		for _, row := range t.Rows {
			width = max(width, len(row[i].text))
		}
		if err := sheet.SetColWidth(i+1, i+1, float64(min(width, maxColumnWidth)+2)); err != nil {
			return err
		}
	}
	if err := sheet.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}); err != nil {
		return err
	}
	if err := sheet.SetRow("A1", values); err != nil {
		return err
	}
	for n, row := range t.Rows {
		for i, cell := range row {
			values[i] = b.value(cell)
		}
		if err := sheet.SetRow("A"+strconv.Itoa(n+2), values); err != nil {
			return err
		}
	}
	return sheet.Flush()
}

// value returns a cell as excelize takes it. Excel has only floats; the file
// gets the shortest digits that read back as the same one, which are the decimal's own.
func (b workbook) value(c Cell) any {
	switch c.kind {
	case moneyCell:
		return excelize.Cell{StyleID: b.money, Value: c.number.InexactFloat64()}
	case numberCell:
		return c.number.InexactFloat64()
	case dateCell:
		if day, err := time.Parse(time.DateOnly, c.text); err == nil {
			return excelize.Cell{StyleID: b.date, Value: day}
		}
	case unknownCell:
		return nil
	case textCell:
	}
	return shorten(c.text, maxCellBytes)
}
