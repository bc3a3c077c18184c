// Package textfile reads the text files that people keep by hand, as Windows
// editors and spreadsheets save them.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

// Decode returns the text of a file in UTF-8, UTF-16 or Windows-1252, without
// a byte-order mark, with composed umlauts and with "\n" between its lines.
func Decode(data []byte) string {
	text, _ := encodingOf(data).NewDecoder().Bytes(data) // these decoders replace what they cannot read
	s := strings.TrimPrefix(string(text), "\ufeff")
	return norm.NFC.String(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(s))
}

func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")) || len(data) > 1 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")) || len(data) > 1 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")) || utf8.Valid(data):
		return unicode.UTF8
	}
	return charmap.Windows1252
}
