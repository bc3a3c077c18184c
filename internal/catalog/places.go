package catalog

import (
	"encoding/binary"
	"strings"

	"navatlas/model"
)

// A place is where a word of the repaired text stands in the source.
type place struct{ start, end, page, line int }

// encodePlaces lists the place of each word of doc.Text(), as differences from
// the word before. That takes about four bytes a word.
func encodePlaces(doc *model.Document) []byte {
	encoded := []byte{}
	var last place
	add := func(p model.Passage) {
		for i := range p {
			w := &p[i]
			for range strings.FieldsSeq(w.Text) {
				for _, step := range [...]int{w.Start - last.start, w.End - last.end, w.Page - last.page, w.Line - last.line} {
					encoded = binary.AppendVarint(encoded, int64(step))
				}
				last = place{w.Start, w.End, w.Page, w.Line}
			}
		}
	}
	for _, block := range doc.Blocks {
		if block.Kind != model.TableGrid {
			add(block.Text)
		}
		for _, row := range block.Rows {
			for _, cell := range row {
				if !cell.FromLeft && !cell.FromAbove {
					add(cell.Text)
				}
			}
		}
	}
	return encoded
}

func decodePlaces(encoded []byte) []place {
	var places []place
	for p := (place{}); ; places = append(places, p) {
		for _, field := range [...]*int{&p.start, &p.end, &p.page, &p.line} {
			step, n := binary.Varint(encoded)
			if n <= 0 {
				return places
			}
			*field, encoded = *field+int(step), encoded[n:]
		}
	}
}
