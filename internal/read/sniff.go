package read

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// head is how far into a file its signature may stand.
const head = 1024

// isPDF allows for the bytes that mail and web servers put before the header.
func isPDF(data []byte) bool {
	before, _, found := bytes.Cut(data[:min(len(data), head)], []byte("%PDF-"))
	return found && (len(bytes.TrimSpace(before)) <= 3 || bytes.Contains(data, []byte("endobj")))
}

func isImage(data []byte) bool {
	return hasSignature(data, "\x89PNG", "\xff\xd8\xff", "II*\x00", "MM\x00*")
}

func hasSignature(data []byte, signatures ...string) bool {
	return slices.ContainsFunc(signatures, func(s string) bool { return bytes.HasPrefix(data, []byte(s)) })
}

// unsupported names the formats that people will try, and what to do instead.
func unsupported(data []byte) error {
	start := data[:min(len(data), 4*head)]
	has := func(s string) bool { return bytes.Contains(start, []byte(s)) }
	var format, remedy string
	switch zip := hasSignature(data, "PK\x03\x04", "PK\x05\x06"); {
	case zip && (has("[Content_Types].xml") || has("_rels/") || has("vnd.oasis.opendocument") || has("word/") || has("xl/")),
		hasSignature(data, "\xd0\xcf\x11\xe0", `{\rtf`):
		format, remedy = "an Office document", "save it as PDF"
	case zip, hasSignature(data, "\x1f\x8b", "7z\xbc\xaf", "Rar!\x1a", "\xfd7zXZ", "\x28\xb5\x2f\xfd", "BZh9"), hasSignature(data[min(len(data), 257):], "ustar"):
		format, remedy = "an archive", "unpack it first"
	case hasSignature(data, "GIF87a", "GIF89a"), hasSignature(data, "RIFF") && has("WEBP"), hasSignature(data[min(len(data), 4):], "ftyphei", "ftypavif"):
		format, remedy = "a GIF, WebP, HEIC or AVIF image", "save it as PNG, JPEG or TIFF"
	case hasSignature(data, "%!PS"):
		format, remedy = "PostScript", "convert it to PDF"
	case hasSignature(data, "From:", "MIME-Version:", "Received:", "Return-Path:") && has("Content-Type: multipart/"):
		format, remedy = "an e-mail or web archive", "save the page or attachment on its own"
	default:
		return nil
	}
	return fmt.Errorf("the file is %s, which navatlas does not read: %s", format, remedy)
}

// isHTML tells a web page, or a piece of one, from Markdown that has tags in it.
func isHTML(source string) bool {
	start := strings.TrimSpace(source)
	for strings.HasPrefix(start, "<!--") || strings.HasPrefix(start, "<?") {
		closer := ">"
		if start[1] == '!' {
			closer = "-->"
		}
		_, start, _ = strings.Cut(start, closer)
		start = strings.TrimSpace(start)
	}
	start = strings.ToLower(start[:min(len(start), head)])
	if strings.Contains(start, "<!doctype html") || strings.Contains(start, "<head>") {
		return true
	}
	tag, ok := strings.CutPrefix(start, "<")
	name := tag[:max(0, strings.IndexAny(tag, " \t\n/>"))]
	if !ok || !strings.Contains(" html head body meta title link style script div main section article header nav table form center font p h1 h2 h3 h4 ul ol dl pre ", " "+name+" ") {
		return false
	}
	markdown := strings.Contains(source, "\n# ") || strings.Contains(source, "\n## ") || strings.Contains(source, "\n### ") || strings.Contains(source, "|\n|")
	return !markdown || name == "html"
}
