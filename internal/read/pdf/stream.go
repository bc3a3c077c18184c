package pdf

import (
	"bytes"
	"encoding/ascii85"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/klauspost/compress/flate"
	lib "github.com/ledongthuc/pdf"
	"golang.org/x/image/tiff/lzw"
)

// A stream is a stream's bytes as stored, with the filters to undo. It holds
// nothing of the library's, so it may be decoded on another goroutine.
//
// The library's own decoding knows few filters, has no size limit, and cannot
// hand over a JPEG.
type stream struct {
	data    []byte
	filters []filter
}

type filter struct {
	name                             string
	predictor, columns, colors, bits int
	k                                int // the kind of fax coding
	blackIs1, byteAlign              bool
}

// offset returns where a stream's data begins, which the library prints after its dictionary.
func offset(v lib.Value) int {
	printed := v.String()
	at, err := strconv.Atoi(printed[strings.LastIndexByte(printed, '@')+1:])
	if v.Kind() != lib.Stream || err != nil {
		panic(errors.New("a stream is missing"))
	}
	return at - len(header)
}

func (f *file) stream(v lib.Value) stream {
	rest := f.data[offset(v):]
	length := int(v.Key("Length").Int64())
	if length < 0 || length > len(rest) || !bytes.Contains(rest[length:min(length+16, len(rest))], []byte("endstream")) {
		length = bytes.Index(rest, []byte("endstream"))
	}
	s := stream{data: rest[:length]}
	names, parameters := elements(v.Key("Filter")), elements(v.Key("DecodeParms"))
	if len(names) > maxNesting {
		panic(pastLimit(maxNesting, "filters on a stream"))
	}
	for i, name := range names {
		var p lib.Value
		if i < len(parameters) {
			p = parameters[i]
		}
		number := func(key string) int { return int(p.Key(key).Int64()) }
		s.filters = append(s.filters, filter{
			name: name.Name(), predictor: number("Predictor"), columns: number("Columns"), colors: number("Colors"),
			bits: number("BitsPerComponent"), k: number("K"), blackIs1: p.Key("BlackIs1").Bool(), byteAlign: p.Key("EncodedByteAlign").Bool(),
		})
	}
	return s
}

// elements returns the elements of an array, or a single value as the only one.
func elements(v lib.Value) []lib.Value {
	if v.IsNull() {
		return nil
	}
	if v.Kind() != lib.Array {
		return []lib.Value{v}
	}
	values := make([]lib.Value, v.Len())
	for i := range values {
		values[i] = v.Index(i)
	}
	return values
}

// content returns a stream's decoded bytes.
func (f *file) content(v lib.Value) []byte {
	data, err := f.stream(v).decode()
	if err != nil {
		panic(err)
	}
	f.spend(len(data))
	return data
}

func (f *file) spend(bytes int) {
	if f.decoded += bytes; f.decoded > maxDecodedBytes {
		panic(pastLimit(maxDecodedBytes>>20, "MB of decompressed content"))
	}
}

func (s stream) decode() (data []byte, err error) {
	data = s.data
	for _, filter := range s.filters {
		if data, err = filter.decode(data); err != nil {
			return nil, err
		}
	}
	return data, nil
}

var inflaters = sync.Pool{New: func() any { return flate.NewReader(nil) }}

func (f filter) decode(data []byte) (out []byte, err error) {
	switch f.name {
	case "FlateDecode":
		if len(data) <= 2 {
			return nil, nil
		}
		// Going past the zlib header leaves out the checksum, which some writers get wrong.
		r := inflaters.Get().(io.Reader)
		defer inflaters.Put(r)
		if err = r.(flate.Resetter).Reset(bytes.NewReader(data[2:]), nil); err == nil {
			out, err = readLimited(r, 4*len(data))
		}
	case "LZWDecode":
		out, err = readLimited(lzw.NewReader(bytes.NewReader(data), lzw.MSB, 8), 4*len(data))
	case "ASCII85Decode":
		data, _, _ = bytes.Cut(bytes.TrimPrefix(data, []byte("<~")), []byte("~"))
		return readLimited(ascii85.NewDecoder(bytes.NewReader(data)), len(data))
	case "ASCIIHexDecode":
		return (&lexer{data: data}).hex(), nil
	default:
		return nil, fmt.Errorf("unsupported filter %q", f.name)
	}
	if err != nil || f.predictor <= 1 {
		return out, err
	}
	return f.unpredict(out)
}

func readLimited(r io.Reader, guess int) ([]byte, error) {
	out := bytes.NewBuffer(make([]byte, 0, min(guess, maxStreamBytes)+bytes.MinRead))
	n, err := out.ReadFrom(io.LimitReader(r, maxStreamBytes))
	if n == maxStreamBytes {
		return nil, pastLimit(maxStreamBytes>>20, "MB in one decompressed stream")
	}
	return out.Bytes(), err
}

// unpredict undoes PNG's row filters in place.
func (f filter) unpredict(data []byte) ([]byte, error) {
	bits := max(f.colors, 1) * 8
	if f.bits > 0 {
		bits = max(f.colors, 1) * f.bits
	}
	width, step := (max(f.columns, 1)*bits+7)/8, (bits+7)/8
	if f.predictor < 10 || width <= 0 || step <= 0 || width > len(data) {
		return nil, fmt.Errorf("unsupported predictor %d", f.predictor)
	}
	out, above := data[:0], make([]byte, width)
	for ; len(data) > width; data = data[width+1:] {
		kind := data[0]
		out = append(out, data[1:width+1]...)
		row := out[len(out)-width:]
		for i := range row {
			var left, corner byte
			if i >= step {
				left, corner = row[i-step], above[i-step]
			}
			row[i] += predict(kind, left, above[i], corner)
		}
		above = row
	}
	return out, nil
}

func predict(kind, left, above, corner byte) byte {
	switch kind {
	case 1:
		return left
	case 2:
		return above
	case 3:
		return byte((int(left) + int(above)) / 2)
	case 4:
		guess := int(left) + int(above) - int(corner)
		off := func(v byte) int { return max(guess-int(v), int(v)-guess) }
		if off(left) <= off(above) && off(left) <= off(corner) {
			return left
		}
		if off(above) <= off(corner) {
			return above
		}
		return corner
	}
	return 0
}
