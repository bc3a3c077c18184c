package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"unicode"
	"unicode/utf8"
)

// writeJSON writes nothing unless all of v can be encoded.
func writeJSON(w io.Writer, v any) error {
	enc := json.NewEncoder(indenter{bufio.NewWriterSize(w, 64<<10)})
	enc.SetEscapeHTML(false)
	return enc.Encode(v)
}

// An indenter lays out the compact value that an encoder writes to it in one
// piece. json.Indent would check and copy it again, which for a whole country
// takes as long as the pricing.
type indenter struct{ out *bufio.Writer }

//nolint:errcheck // a bufio.Writer keeps its first error for Flush
func (in indenter) Write(compact []byte) (int, error) {
	newline := []byte{'\n'} // with the indentation
	for i := 0; i < len(compact); i++ {
		switch c := compact[i]; c {
		case '"':
			i += in.writeString(compact[i:]) - 1
		case '{', '[':
			if next := compact[i+1]; next == '}' || next == ']' {
				in.out.Write(compact[i : i+2])
				i++
				continue
			}
			newline = append(newline, "  "...)
			fallthrough
		case ',':
			in.out.WriteByte(c)
			in.out.Write(newline)
		case '}', ']':
			newline = newline[:len(newline)-2]
			in.out.Write(newline)
			in.out.WriteByte(c)
		case ':':
			in.out.WriteString(": ")
		default:
			in.out.WriteByte(c)
		}
	}
	return len(compact), in.out.Flush()
}

// writeString writes the string that text starts with, and returns its length.
// encoding/json escapes only the control characters below the space, and JSON is
// read on terminals too.
//
//nolint:errcheck // as in Write
func (in indenter) writeString(text []byte) int {
	written, i := 0, 1
	for ; text[i] != '"'; i++ {
		if text[i] == '\\' {
			i++
		} else if text[i] > '~' {
			r, size := utf8.DecodeRune(text[i:])
			if steers(r) {
				fmt.Fprintf(in.out, `%s\u%04x`, text[written:i], r)
				written = i + size
			}
			i += size - 1
		}
	}
	in.out.Write(text[written : i+1])
	return i + 1
}

// steers reports whether r could move a terminal's cursor or reorder the text around it.
func steers(r rune) bool { return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) }
