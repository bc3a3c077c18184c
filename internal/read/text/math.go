package text

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	gtext "github.com/yuin/goldmark/text"
)

// A mathNode is LaTeX between dollars, or between \( and \).
type mathNode struct {
	ast.String
	from, to int
}

type mathParser struct{}

func (mathParser) Trigger() []byte { return []byte{'$', '\\'} }

func (mathParser) Parse(_ ast.Node, block gtext.Reader, _ parser.Context) ast.Node {
	rest, segment := block.PeekLine()
	for _, fence := range [...][2]string{{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}} {
		after, opened := bytes.CutPrefix(rest, []byte(fence[0]))
		latex, _, closed := bytes.Cut(after, []byte(fence[1]))
		if !opened || !closed || len(latex) == 0 {
			continue
		}
		// OCR reads "§" as "$", and converters escape ordinary brackets.
		tight := fence[0] != `\(` && len(bytes.TrimSpace(latex)) == len(latex)
		if tight || bytes.ContainsAny(latex, `\_^=`) {
			from := segment.Start + len(fence[0])
			block.Advance(len(fence[0]) + len(latex) + len(fence[1]))
			return &mathNode{from: from, to: from + len(latex)}
		}
	}
	return nil
}

// symbol returns the text for a LaTeX command that needs no typesetting.
func symbol(command string) (text string, simple bool) {
	switch command {
	case "text", "textrm", "textbf", "textit", "mathrm", "mathbf", "mathit", "operatorname", "left", "right", "!", "ddot":
		return "", true
	case ",", ";", ":", " ", "quad", "qquad":
		return " ", true
	case "%", "&", "#", "_":
		return command, true
	}
	for _, pair := range [...][2]string{
		{"times", "×"}, {"cdot", "·"}, {"ast", "*"}, {"div", "÷"}, {"pm", "±"}, {"le", "≤"}, {"leq", "≤"}, {"ge", "≥"}, {"geq", "≥"},
		{"approx", "≈"}, {"sum", "Σ"}, {"Sigma", "Σ"}, {"Delta", "Δ"}, {"phi", "φ"}, {"varphi", "φ"}, {"cos", "cos"}, {"euro", "€"}, {"S", "§"},
	} {
		if pair[0] == command {
			return pair[1], true
		}
	}
	return "", false
}

// commandAt returns the name of the command whose backslash opens latex.
func commandAt(latex string) string {
	name := latex[1:]
	letters := len(name) - len(strings.TrimLeft(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"))
	return name[:min(max(letters, 1), len(name))]
}

func isSimple(latex string) bool {
	for {
		i := strings.IndexByte(latex, '\\')
		if i < 0 {
			return true
		}
		command := commandAt(latex[i:])
		if _, simple := symbol(command); !simple {
			return false
		}
		latex = latex[i+1+len(command):]
	}
}

// math reads inline LaTeX. Converters use it for anything with a sign or an
// index, so what can be written as plain text is. The rest keeps its LaTeX.
func (in *inliner) math(from, to int) {
	simple := isSimple(in.source[from:to])
	var groups []byte // what opened each brace: '_', '^', umlaut or 0
	var opener byte
	const umlaut = '"'
	for from < to {
		rest := in.source[from:to]
		_, size := utf8.DecodeRuneInString(rest)
		piece, after := rest[:size], opener
		opener = 0
		switch {
		case !simple:
		case piece == `\`:
			command := commandAt(rest)
			piece, _ = symbol(command)
			if size += len(command); command == "ddot" {
				opener = umlaut
			}
		case piece == "~":
			piece = " "
		case piece == "_":
			opener = '_'
		case piece == "^":
			piece, opener = "", '^'
			in.reopenWord()
		case piece == "{":
			if groups = append(groups, after); after != '_' {
				piece = ""
			}
		case piece == "}" && len(groups) > 0:
			if groups[len(groups)-1] != '_' {
				piece = ""
			}
			groups = groups[:len(groups)-1]
		case len(groups) > 0 && groups[len(groups)-1] == umlaut:
			piece = strings.NewReplacer("a", "ä", "o", "ö", "u", "ü", "A", "Ä", "O", "Ö", "U", "Ü").Replace(piece)
		}
		raised := 0
		if after == '^' || len(groups) > 0 && groups[len(groups)-1] == '^' {
			raised = 1
		}
		in.raised += raised
		in.put(piece, from, from+size)
		in.raised -= raised
		from += size
	}
}
