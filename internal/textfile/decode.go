// Package textfile reads the text files that people keep by hand, as Windows
// editors and spreadsheets save them.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"navatlas/internal/read/decode"
)

// Decode returns the text of a file in UTF-8, UTF-16 or a code page, without a
// byte-order mark, with composed umlauts and with "\n" between its lines. It
// returns "" for binary data.
//
// Unlike a document, a file in sound UTF-8 is not mended: what a program wrote
// into it must read back the same.
func Decode(data []byte) string {
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		text, _ := decode.Text(data, nil) // the one error is that it is binary
		return text
	}
	text := strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a")
	return norm.NFC.String(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text))
}
