// Package decode turns text as people save it into plain UTF-8.
//
// One price sheet arrives with a byte-order mark, in UTF-16 or a Windows code
// page, with decomposed umlauts, or garbled by a program that took UTF-8 for
// Windows-1252. [Text] gives the same string for all of them, with the same
// line numbers, so that no reader has to know.
package decode

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrBinary reports data that is text in no encoding.
var ErrBinary = errors.New("binary data, not a PDF, image, web page or text")

// Text decodes and cleans a file. The bytes decide where they can, since files
// get saved again and keep their old declaration: declared, which may be nil,
// only settles which code page a file is in that is not Unicode.
func Text(data []byte, declared encoding.Encoding) (string, error) {
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", ErrBinary
		}
	}
	// Padding and the end-of-file mark of DOS are no sign of a binary.
	data = bytes.TrimRight(bytes.TrimPrefix(data, []byte("\uFEFF")), "\x00\x1a")
	if isBinary(data) {
		return "", ErrBinary
	}
	if utf8.Valid(data) {
		return Clean(string(data)), nil
	}
	if mostlyUTF8(data) {
		return Clean(mendUTF8(data)), nil
	}
	if declared == nil {
		declared = likeliestCodePage(data)
	}
	data, err := declared.NewDecoder().Bytes(data)
	if err != nil {
		return "", ErrBinary
	}
	return Clean(string(data)), nil
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, and UTF-16 also by
// the zero in every other byte of Latin text.
func wideEncoding(data []byte) encoding.Encoding {
	head := data[:min(len(data), 1024)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	most := len(head) * 2 / 5
	switch mark := string(head); {
	case strings.HasPrefix(mark, "\xff\xfe\x00\x00"), strings.HasPrefix(mark, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(mark, "\xff\xfe"), zeros[1] > most && zeros[0] <= most/10:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case strings.HasPrefix(mark, "\xfe\xff"), zeros[0] > most && zeros[1] <= most/10:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// isBinary tolerates the few control characters that converters leave for
// glyphs they do not know.
func isBinary(data []byte) bool {
	controls := 0
	for _, b := range data {
		if b < ' ' && (b < '\t' || b > '\r') {
			controls++
		}
	}
	return controls > 2 && controls*25 > len(data)
}

// mostlyUTF8 tells a UTF-8 file with a pasted or truncated piece from a file in
// a code page, in which a valid sequence is a rare accident.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			balance += 4
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[size:]
	}
	return balance > 0
}

func mendUTF8(data []byte) string {
	var b strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		b.WriteRune(r)
		data = data[size:]
	}
	return b.String()
}

// likeliestCodePage picks the code page in which the data has the most German
// characters. They all agree on digits, so a wrong pick changes no figure.
func likeliestCodePage(data []byte) encoding.Encoding {
	var counts [256]int
	for _, b := range data {
		counts[b]++
	}
	best, most := charmap.Windows1252, 0
	for _, page := range []*charmap.Charmap{charmap.Windows1252, charmap.ISO8859_15, charmap.CodePage858, charmap.Macintosh} {
		german := 0
		for _, r := range "äöüÄÖÜß§€²„“–" {
			if b, ok := page.EncodeRune(r); ok {
				german += counts[b]
			}
		}
		if german > most {
			best, most = page, german
		}
	}
	return best
}
