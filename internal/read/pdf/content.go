package pdf

import (
	"errors"
	"math"

	lib "github.com/ledongthuc/pdf"

	"navatlas/internal/read/layout"
)

// A state is the part of the graphics state that matters for text and rules.
type state struct {
	ctm                      matrix
	clip                     layout.Rect
	fill                     shade
	font                     *font
	size, stretch            float64
	charSpace, wordSpace     float64
	leading, rise, lineWidth float64
	mode                     int // of rendering text
}

// An interpreter runs the content of one page.
type interpreter struct {
	*file
	state
	saved      []state
	text, line matrix
	out        *page
	frame      frame
	words      typesetter
	drawing    drawing
	operations int
}

// A scope is the resources that a content stream's names refer to.
type scope struct {
	fontDict, objects lib.Value
	printedFonts      string
	fonts             map[string]*font
	depth             int
}

func newScope(resources lib.Value, depth int) *scope {
	s := &scope{fontDict: resources.Key("Font"), objects: resources.Key("XObject"), fonts: map[string]*font{}, depth: depth}
	s.printedFonts = s.fontDict.String()
	return s
}

func (f *file) readPage(node pageNode) (p *page, err error) {
	defer catch(&err)
	box := rectangle(node.mediaBox)
	if crop := intersect(box, rectangle(node.cropBox)); crop.Width() > 0 && crop.Height() > 0 {
		box = crop
	}
	if box.Width() < 1 || box.Height() < 1 {
		return nil, errors.New("the page has no size")
	}
	in := &interpreter{file: f, out: &page{}, state: state{stretch: 1, lineWidth: 1}}
	in.frame, in.ctm = displayed(box, int(node.rotate.Int64()/90))
	in.clip = layout.Rect{Right: in.frame.width, Bottom: in.frame.height}
	in.words.frame = in.frame

	// The streams of a page may break anywhere between two tokens.
	var content []byte
	for _, part := range elements(node.dict.Key("Contents")) {
		content = append(append(content, f.content(part)...), '\n')
	}
	in.run(content, newScope(node.resources, 0))
	in.words.finish(in.out, in.drawing.rules, in.drawing.shadedAreas(in.frame))
	return in.out, nil
}

func (in *interpreter) run(content []byte, s *scope) {
	const maxOperands = 1 << 16 // an array of text is the longest
	lex := lexer{data: content}
	var operands []token
	for t := lex.next(); t.kind != endToken; t = lex.next() {
		if t.kind != operatorToken {
			if t.kind < operatorToken && len(operands) < maxOperands {
				operands = append(operands, t)
			}
			continue
		}
		if in.operations++; in.operations%4096 == 0 && in.ctx.Err() != nil {
			panic(in.ctx.Err())
		}
		if string(t.text) == "ID" {
			lex.skipInlineImage()
			in.placeImage(lib.Value{})
		} else if !in.drawOperator(t.text, operands) && !in.textOperator(t.text, operands, s) {
			in.stateOperator(t.text, operands, s)
		}
		operands, lex.scratch = operands[:0], lex.scratch[:0]
	}
}

// number returns an operand, or 0 if it is missing.
func number(operands []token, i int) float64 {
	if i < len(operands) {
		return operands[i].number
	}
	return 0
}

func matrixOf(operands []token) (m matrix) {
	for i := range m {
		m[i] = number(operands, i)
	}
	return m
}

func (in *interpreter) stateOperator(op []byte, operands []token, s *scope) {
	const maxSaved = 1 << 16
	switch string(op) {
	case "q":
		if in.saved = append(in.saved, in.state); len(in.saved) > maxSaved {
			panic(pastLimit(maxSaved, "nested graphics states"))
		}
	case "Q":
		if n := len(in.saved); n > 0 {
			in.state, in.saved = in.saved[n-1], in.saved[:n-1]
		}
	case "cm":
		in.ctm = matrixOf(operands).then(in.ctm)
	case "w":
		in.lineWidth = number(operands, 0)
	case "g", "rg", "k", "sc", "scn":
		in.fill = shadeOf(op, operands)
	case "Do":
		if len(operands) > 0 {
			in.drawObject(string(operands[0].text), s)
		}
	}
}

func (in *interpreter) textOperator(op []byte, operands []token, s *scope) bool {
	switch string(op) {
	case "BT":
		in.text, in.line = identity, identity
	case "Tm":
		in.line = matrixOf(operands)
		in.text = in.line
	case "TD":
		in.leading = -number(operands, 1)
		fallthrough
	case "Td":
		in.newLine(number(operands, 0), number(operands, 1))
	case "T*":
		in.newLine(0, -in.leading)
	case "Tf":
		if len(operands) == 2 {
			in.font, in.size = in.findFont(operands[0].text, s), operands[1].number
		}
	case "Tc":
		in.charSpace = number(operands, 0)
	case "Tw":
		in.wordSpace = number(operands, 0)
	case "Tz":
		in.stretch = number(operands, 0) / 100
	case "TL":
		in.leading = number(operands, 0)
	case "Ts":
		in.rise = number(operands, 0)
	case "Tr":
		in.mode = int(number(operands, 0))
	case `"`:
		in.wordSpace, in.charSpace = number(operands, 0), number(operands, 1)
		operands = operands[min(2, len(operands)):]
		fallthrough
	case "'":
		in.newLine(0, -in.leading)
		fallthrough
	case "Tj", "TJ":
		in.show(operands)
	default:
		return false
	}
	return true
}

func (in *interpreter) newLine(x, y float64) {
	in.line.shift(x, y)
	in.text = in.line
}

func (in *interpreter) findFont(name []byte, s *scope) *font {
	if ft := s.fonts[string(name)]; ft != nil {
		return ft
	}
	id := reference(s.printedFonts, string(name))
	ft := in.fonts[id]
	if ft == nil {
		ft = in.loadFont(s.fontDict.Key(string(name)))
		if id != 0 {
			in.fonts[id] = ft
		}
	}
	s.fonts[string(name)] = ft
	return ft
}

// show places the glyphs of the strings, moving back by the numbers between them.
func (in *interpreter) show(operands []token) {
	const invisible, stroked = 3, 2
	if in.font == nil {
		return
	}
	m := in.text.then(in.ctm)
	unit := in.size * in.stretch
	length := math.Hypot(m[0], m[1])
	pen := letter{
		size:   math.Abs(in.size) * math.Hypot(m[2], m[3]) * in.font.height,
		bold:   in.font.bold || in.mode == stroked,
		hidden: in.mode == invisible,
	}
	sign := math.Copysign(1, unit)
	pen.along = point{sign * m[0] / length, sign * m[1] / length}
	x := 0.0
	for _, t := range operands {
		x -= t.number / 1000 * unit
		for i := 0; i < len(t.text); i++ {
			code := int(t.text[i])
			if in.font.wide && i+1 < len(t.text) {
				i++
				code = code<<8 | int(t.text[i])
			}
			g := in.font.glyph(code)
			pen.text, pen.origin, pen.width = g.text, m.apply(x, in.rise), math.Abs(g.width*unit)*length
			in.words.add(&pen)
			x += g.width*unit + in.charSpace*in.stretch
			if code == ' ' && !in.font.wide {
				x += in.wordSpace * in.stretch
			}
		}
	}
	in.text.shift(x, 0)
}

func (in *interpreter) drawObject(name string, s *scope) {
	v := s.objects.Key(name)
	switch v.Key("Subtype").Name() {
	case "Image":
		in.placeImage(v)
	case "Form":
		in.drawForm(v, s)
	}
}

func (in *interpreter) drawForm(v lib.Value, outer *scope) {
	if outer.depth >= maxNesting {
		panic(pastLimit(maxNesting, "nested forms"))
	}
	// A letterhead is drawn on every page, and decoded once.
	at := offset(v)
	content, ok := in.forms[at]
	if ok {
		in.spend(len(content))
	} else {
		content = in.content(v)
		in.forms[at] = content
	}
	before, saved, text, line := in.state, in.saved, in.text, in.line
	in.saved = nil
	if m := v.Key("Matrix"); m.Len() == 6 {
		var own matrix
		for i := range own {
			own[i] = m.Index(i).Float64()
		}
		in.ctm = own.then(in.ctm)
	}
	inner := *outer
	inner.depth++
	if resources := v.Key("Resources"); !resources.IsNull() {
		inner = *newScope(resources, inner.depth)
	}
	in.run(content, &inner)
	in.state, in.saved, in.text, in.line = before, saved, text, line
}
