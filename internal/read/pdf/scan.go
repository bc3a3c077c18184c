package pdf

import (
	"bytes"
	"fmt"
	"strconv"
)

// An index is what a scan of the file finds.
type index struct {
	objects    []object
	containers []object // the object streams
	small      []object // objects short enough to be a stream's length
	root, info string   // references, from the last trailer that has them
	encrypted  bool
}

// scanObjects finds each "12 0 obj" outside the streams.
func scanObjects(data []byte) index {
	var ix index
	at, end := 0, 0 // end is that of the last object
	for {
		n := bytes.Index(data[at:], []byte("obj"))
		if n < 0 {
			break
		}
		at += n + len("obj")
		o, ok := objectBefore(data, at-len("obj"))
		if !ok {
			continue
		}
		if o.number > maxObjects || len(ix.objects) >= maxObjects {
			panic(pastLimit(maxObjects, "objects"))
		}
		ix.readTrailer(data[min(end, o.offset):o.offset])
		dict, next, isStream := objectBody(data, at)
		at, end = next, next
		switch {
		case isStream && bytes.Contains(dict, []byte("/ObjStm")):
			ix.containers = append(ix.containers, o)
		case isStream && bytes.Contains(dict, []byte("/XRef")):
			ix.readTrailer(dict)
		case len(dict) < 32:
			ix.small = append(ix.small, o)
		}
		if isStream || !isStructure(dict) {
			ix.objects = append(ix.objects, o)
		}
	}
	// What is left of a cut file may open, and silently lack pages or an update.
	if !bytes.Contains(data[end:], []byte("%%EOF")) {
		panic(refusal("the PDF is truncated: its end is missing"))
	}
	ix.readTrailer(data[end:])
	return ix
}

// isStructure reports whether an object is part of the tree of tags, which is
// most of the objects in a file from a word processor, and is not used here.
func isStructure(body []byte) bool {
	return bytes.Contains(body[:min(len(body), 200)], []byte("/StructElem"))
}

// objectBefore reads the two numbers before the keyword obj.
func objectBefore(data []byte, at int) (object, bool) {
	var numbers [2]int
	for i := range numbers {
		for at > 0 && isSpace(data[at-1]) {
			at--
		}
		end := at
		for at > 0 && end-at < 10 && data[at-1] >= '0' && data[at-1] <= '9' {
			at--
		}
		if at == end {
			return object{}, false
		}
		numbers[i], _ = strconv.Atoi(string(data[at:end]))
	}
	return object{number: numbers[1], generation: numbers[0], offset: at, order: at}, true
}

// objectBody returns the object that begins at start, without its stream, and where it ends.
func objectBody(data []byte, start int) (body []byte, end int, isStream bool) {
	lex := lexer{data: data, at: start}
	length := -1
	for previous := (token{}); ; {
		before := lex.at
		t := lex.next()
		switch {
		case t.kind == endToken:
			return data[start:], len(data), false
		case t.kind == numberToken && previous.kind == nameToken && string(previous.text) == "Length" && t.number < float64(len(data)):
			length = int(t.number)
		case t.kind != operatorToken:
		case bytes.HasPrefix(t.text, []byte("endobj")):
			return data[start:before], lex.at - len(t.text) + len("endobj"), false
		case string(t.text) == "obj", string(t.text) == "xref": // endobj is missing
			return data[start:before], before, false
		case string(t.text) == "stream":
			from := lex.at
			if to := from + length; length >= 0 && to < len(data) && bytes.Contains(data[to:min(to+16, len(data))], []byte("endstream")) {
				from = to
			}
			n := bytes.Index(data[from:], []byte("endstream"))
			if n < 0 {
				return data[start:before], len(data), true
			}
			return data[start:before], from + n, true
		}
		previous = t
	}
}

// readTrailer takes the entries that matter from a trailer, if text holds one.
func (ix *index) readTrailer(text []byte) {
	at := bytes.Index(text, []byte("<<"))
	if at < 0 {
		return
	}
	lex := lexer{data: text, at: at}
	for t := lex.next(); t.kind != endToken; t = lex.next() {
		if t.kind != nameToken {
			continue
		}
		reference := func() string { return fmt.Sprintf("%.0f %.0f R", lex.next().number, lex.next().number) }
		switch string(t.text) {
		case "Root":
			ix.root = reference()
		case "Info":
			ix.info = reference()
		case "Encrypt":
			ix.encrypted = true
		}
	}
}
