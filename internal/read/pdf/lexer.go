package pdf

import "bytes"

type tokenKind uint8

const (
	endToken tokenKind = iota
	numberToken
	nameToken
	stringToken
	operatorToken
	openToken  // [ or <<
	closeToken // ] or >>
)

// A token's text points into the data, or into the lexer's scratch space.
type token struct {
	kind   tokenKind
	number float64
	text   []byte
}

// A lexer reads content streams and character maps without allocating. The
// library's interpreter boxes every operand, which made it the bottleneck, and
// it cannot skip an inline image.
type lexer struct {
	data    []byte
	at      int
	scratch []byte // holds decoded strings until the caller empties it
}

func isSpace(c byte) bool {
	return c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == 0)
}

var endsWord = [256]bool{
	0: true, ' ': true, '\n': true, '\r': true, '\t': true, '\f': true,
	'(': true, ')': true, '<': true, '>': true, '[': true, ']': true, '{': true, '}': true, '/': true, '%': true,
}

func (l *lexer) next() token {
	for l.at < len(l.data) {
		c := l.data[l.at]
		if c >= '0' && c <= '9' || c == '-' || c == '.' || c == '+' {
			return token{kind: numberToken, number: l.number()}
		}
		if !endsWord[c] {
			return token{kind: operatorToken, text: l.word()}
		}
		l.at++
		switch c {
		case '/':
			return token{kind: nameToken, text: l.name()}
		case '(':
			return token{kind: stringToken, text: l.literal()}
		case '<':
			if !l.skip('<') {
				return token{kind: stringToken, text: l.hex()}
			}
			return token{kind: openToken}
		case '[':
			return token{kind: openToken}
		case '>', ']':
			if c == ']' || l.skip('>') {
				return token{kind: closeToken}
			}
		case '%':
			for l.at < len(l.data) && l.data[l.at] != '\n' && l.data[l.at] != '\r' {
				l.at++
			}
		}
	}
	return token{}
}

func (l *lexer) skip(c byte) bool {
	found := l.at < len(l.data) && l.data[l.at] == c
	if found {
		l.at++
	}
	return found
}

func (l *lexer) word() []byte {
	start := l.at
	for l.at < len(l.data) && !endsWord[l.data[l.at]] {
		l.at++
	}
	return l.data[start:l.at]
}

func (l *lexer) number() float64 {
	data, i := l.data, l.at
	negative := false
	for ; i < len(data) && (data[i] == '-' || data[i] == '+'); i++ {
		negative = negative || data[i] == '-'
	}
	var digits int64
	for ; i < len(data) && data[i]-'0' <= 9; i++ {
		digits = min(digits*10+int64(data[i]-'0'), 1e10)
	}
	divisor := int64(1)
	if i < len(data) && data[i] == '.' {
		for i++; i < len(data) && data[i]-'0' <= 9; i++ {
			if divisor < 1e8 {
				digits, divisor = digits*10+int64(data[i]-'0'), divisor*10
			}
		}
	}
	l.at = i
	if negative {
		digits = -digits
	}
	return float64(digits) / float64(divisor)
}

func (l *lexer) name() []byte {
	word := l.word()
	if bytes.IndexByte(word, '#') < 0 {
		return word
	}
	start := len(l.scratch)
	for i := 0; i < len(word); i++ {
		c := word[i]
		if c == '#' && i+2 < len(word) {
			c = byte(hexDigit(word[i+1])<<4 | hexDigit(word[i+2]))
			i += 2
		}
		l.scratch = append(l.scratch, c)
	}
	return l.scratch[start:]
}

func hexDigit(c byte) int {
	switch {
	case c >= '0' && c <= '9':
		return int(c - '0')
	case c|0x20 >= 'a' && c|0x20 <= 'f':
		return int(c|0x20-'a') + 10
	}
	return -1
}

func (l *lexer) hex() []byte {
	start, high := len(l.scratch), true
	for l.at < len(l.data) && !l.skip('>') {
		if d := hexDigit(l.data[l.at]); d >= 0 {
			if high {
				l.scratch = append(l.scratch, byte(d<<4))
			} else {
				l.scratch[len(l.scratch)-1] |= byte(d)
			}
			high = !high
		}
		l.at++
	}
	return l.scratch[start:]
}

func (l *lexer) literal() []byte {
	start := len(l.scratch)
	for depth := 1; l.at < len(l.data); {
		c := l.data[l.at]
		l.at++
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return l.scratch[start:]
			}
		case '\\':
			l.escape()
			continue
		}
		l.scratch = append(l.scratch, c)
	}
	return l.scratch[start:]
}

func (l *lexer) escape() {
	if cr, lf := l.skip('\r'), l.skip('\n'); cr || lf || l.at == len(l.data) {
		return
	}
	var c byte
	digits := 0
	for ; digits < 3 && l.at < len(l.data) && l.data[l.at]-'0' <= 7; digits++ {
		c = c<<3 | (l.data[l.at] - '0')
		l.at++
	}
	if digits == 0 {
		c = l.data[l.at]
		l.at++
		if i := bytes.IndexByte([]byte("nrtbf"), c); i >= 0 {
			c = "\n\r\t\b\f"[i]
		}
	}
	l.scratch = append(l.scratch, c)
}

// skipInlineImage moves from ID past EI. The data between may hold those two
// letters by chance, but then no text follows them.
func (l *lexer) skipInlineImage() {
	for {
		n := bytes.Index(l.data[l.at:], []byte("EI"))
		if n < 0 {
			l.at = len(l.data)
			return
		}
		l.at += n + 2
		after := l.data[l.at:min(l.at+8, len(l.data))]
		binary := bytes.ContainsFunc(after, func(r rune) bool { return r > '~' || r < ' ' && (r == 0 || !isSpace(byte(r))) })
		if !binary && (len(after) == 0 || isSpace(after[0])) {
			return
		}
	}
}
