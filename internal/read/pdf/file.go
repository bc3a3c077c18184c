package pdf

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	lib "github.com/ledongthuc/pdf"

	"navatlas/internal/read/layout"
)

// A file is an open PDF. Its methods panic on bad input; see catch.
//
// The library follows cross-reference tables wherever they lead: into loops,
// into allocations of any size, and into an object stream anew for each object
// in it. So the objects are found by scanning instead, object streams are
// unpacked once, and the library reads the file followed by those objects and
// one plain table. That also reads the many files whose own table is wrong.
type file struct {
	ctx     context.Context
	data    []byte
	extra   []byte // what the library sees after data
	trailer lib.Value
	fonts   map[int]*font
	forms   map[int][]byte
	decoded int // bytes, against maxDecodedBytes
	parsed  int // bytes that the library has read
}

// An object is the place of one definition of an indirect object.
type object struct {
	number, generation int
	offset             int
	order              int // of two definitions, the later counts
}

const header = "%PDF-1.7\n"

func openFile(ctx context.Context, data []byte) *file {
	if !bytes.Contains(data[:min(len(data), 1024)], []byte("%PDF-")) {
		panic(refusal("not a PDF file"))
	}
	index := scanObjects(data)
	if index.encrypted {
		panic(errors.New("the PDF is encrypted"))
	}
	f := &file{ctx: ctx, data: data, fonts: map[int]*font{}, forms: map[int][]byte{}}
	if len(index.containers) > 0 {
		f.load(index.containers, index.small, "/Containers ["+referenceList(index.containers)+"]")
		containers := f.trailer.Key("Containers")
		var unpacked []byte
		for i, container := range index.containers {
			unpacked = f.unpack(containers.Index(i), container.order, unpacked, &index.objects)
		}
		f.extra = unpacked
	}
	f.load(index.objects, nil, fmt.Sprintf("/Root %s /Info %s", cmp.Or(index.root, "null"), cmp.Or(index.info, "null")))
	return f
}

func referenceList(objects []object) string {
	var b strings.Builder
	for _, o := range objects {
		fmt.Fprintf(&b, "%d %d R ", o.number, o.generation)
	}
	return b.String()
}

// load appends a table of the objects, and has the library open the result.
func (f *file) load(objects, more []object, entries string) {
	objects = slices.Concat(objects, more)
	// The library keeps the first entry for a number.
	slices.SortStableFunc(objects, func(a, b object) int { return b.order - a.order })
	f.extra = append(f.extra, '\n')
	table := len(header) + len(f.data) + len(f.extra)
	f.extra = append(f.extra, "xref\n"...)
	for _, o := range objects {
		f.extra = append(strconv.AppendInt(f.extra, int64(o.number), 10), " 1 "...)
		f.extra = append(strconv.AppendInt(f.extra, int64(len(header)+o.offset), 10), ' ')
		f.extra = append(strconv.AppendInt(f.extra, int64(o.generation), 10), " n\n"...)
	}
	f.extra = fmt.Appendf(f.extra, "trailer\n<</Size %d %s>>\n%100s\nstartxref\n%d\n%%%%EOF\n", maxObjects+1, entries, "", table)
	r, err := lib.NewReader(f, int64(len(header)+len(f.data)+len(f.extra)))
	if err != nil {
		panic(err)
	}
	f.trailer = r.Trailer()
}

// ReadAt serves the library. Every object that it looks up passes through here,
// which makes this the place to stop a file that keeps it busy.
func (f *file) ReadAt(to []byte, offset int64) (n int, err error) {
	if err := f.ctx.Err(); err != nil {
		panic(err)
	}
	// Most objects are short, and the library asks for 4 kB at a time.
	to = to[:min(len(to), 512)]
	if f.parsed += len(to); f.parsed > 32<<20+16*(len(f.data)+len(f.extra)) {
		panic(refusal("the PDF's objects refer to one another more often than the limit allows"))
	}
	for _, part := range [][]byte{[]byte(header), f.data, f.extra} {
		if offset < int64(len(part)) {
			n += copy(to[n:], part[max(offset, 0):])
		}
		offset -= int64(len(part))
	}
	if n < len(to) {
		return n, io.EOF
	}
	return n, nil
}

// unpack appends the objects of an object stream to out as plain objects.
func (f *file) unpack(container lib.Value, order int, out []byte, objects *[]object) []byte {
	content := f.content(container)
	first := int(container.Key("First").Int64())
	fields := strings.Fields(string(content[:first]))
	for i := 0; i+1 < len(fields); i += 2 {
		number, _ := strconv.Atoi(fields[i])
		from, _ := strconv.Atoi(fields[i+1])
		to := len(content) - first
		if i+3 < len(fields) {
			to, _ = strconv.Atoi(fields[i+3])
		}
		body := content[first+from : first+to]
		if number < 0 || number > maxObjects || len(*objects) > maxObjects {
			panic(pastLimit(maxObjects, "objects"))
		}
		if !isStructure(body) {
			out = append(out, '\n')
			*objects = append(*objects, object{number: number, offset: len(f.data) + len(out), order: order})
			out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj", number, body)
		}
	}
	return out
}

// reference returns the number of the object that a dictionary's entry refers
// to, or 0. The library shows references only when it prints a dictionary.
func reference(printed, key string) int {
	_, rest, _ := strings.Cut(printed, "/"+key+" ")
	fields := strings.SplitN(rest, " ", 3)
	if len(fields) < 3 || !strings.HasPrefix(fields[2], "R") || strings.LastIndex(printed, "<<") > 0 {
		return 0
	}
	number, _ := strconv.Atoi(fields[0])
	return number
}

func (f *file) title() string {
	var ignored error // a damaged title costs only the title
	defer catch(&ignored)
	title := strings.ToValidUTF8(f.trailer.Key("Info").Key("Title").Text(), "")
	return strings.Join(strings.FieldsFunc(title, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

// A pageNode is a page with what it inherits from the page tree.
type pageNode struct {
	dict, resources, mediaBox, cropBox, rotate lib.Value
}

func (f *file) pages() []pageNode {
	var pages []pageNode
	var walk func(node pageNode, depth int)
	walk = func(node pageNode, depth int) {
		if depth > maxNesting {
			panic(pastLimit(maxNesting, "levels in the page tree"))
		}
		if node.dict.Kind() != lib.Dict {
			panic(errors.New("a page is missing"))
		}
		inherit := func(v *lib.Value, key string) {
			if own := node.dict.Key(key); !own.IsNull() {
				*v = own
			}
		}
		inherit(&node.resources, "Resources")
		inherit(&node.mediaBox, "MediaBox")
		inherit(&node.cropBox, "CropBox")
		inherit(&node.rotate, "Rotate")
		kids := node.dict.Key("Kids")
		if kids.IsNull() {
			if pages = append(pages, node); len(pages) > layout.MaxPages {
				panic(pastLimit(layout.MaxPages, "pages"))
			}
		}
		for i := range kids.Len() {
			node.dict = kids.Index(i)
			walk(node, depth+1)
		}
	}
	walk(pageNode{dict: f.trailer.Key("Root").Key("Pages")}, 0)
	return pages
}
