package textfile

import (
	"bufio"
	"bytes"
	"io"
	"regexp"
	"slices"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// declarations are XML's, HTML's in the first 1,024 bytes, and a comment on
// one of the first two lines as Python and Ruby read it.
var declarations = sync.OnceValue(func() []*regexp.Regexp {
	return []*regexp.Regexp{
		regexp.MustCompile(`\A<\?xml\s[^>]*\bencoding\s*=\s*["']([\w.:-]+)`),
		regexp.MustCompile(`(?is)\A\s*<(?:.*?<)??meta\s[^>]*\bcharset\s*=\s*["']?([\w.:-]+)`),
		regexp.MustCompile(`\A(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([\w.-]+?)(?:-unix|-dos|-mac)?(?:[^\w.-]|\z)`),
	}
})

const maxDeclaration = 1024

// declared returns the legacy encoding that a file's start names, or nil.
func declared(head []byte) encoding.Encoding {
	head = withoutComments(head[:min(len(head), maxDeclaration)])
	if lower := bytes.ToLower(head); !bytes.Contains(lower, []byte("coding")) && !bytes.Contains(lower, []byte("charset")) {
		return nil // which spares most files the regexes
	}
	for _, declaration := range declarations() {
		if found := declaration.FindSubmatch(head); found != nil {
			enc, _ := LookupEncoding(string(found[1]))
			// A declaration that can be read as ASCII is in no wide encoding, whatever it says.
			if enc.codec != nil && enc.codec != unicode.UTF8 && keepsASCII(enc.codec) {
				return enc.codec
			}
			return nil
		}
	}
	return nil
}

func withoutComments(markup []byte) []byte {
	before, rest, found := bytes.Cut(markup, []byte("<!--"))
	if !found {
		return markup
	}
	_, after, _ := bytes.Cut(rest, []byte("-->"))
	return slices.Concat(before, []byte("<>"), withoutComments(after))
}

func keepsASCII(codec encoding.Encoding) bool {
	text, err := codec.NewDecoder().String("<#a>")
	return err == nil && text == "<#a>"
}

// A declaredReader passes ASCII on, and decides what the file is at the first other
// byte. Many files were saved as UTF-8 and still have their old declaration.
type declaredReader struct {
	raw     *bufio.Reader
	codec   encoding.Encoding
	rest    io.Reader // nil until it has decided
	decoded *bool
}

func (r *declaredReader) Read(p []byte) (int, error) {
	if r.rest != nil {
		return r.rest.Read(p)
	}
	if _, err := r.raw.Peek(1); err != nil {
		return 0, err
	}
	ready, _ := r.raw.Peek(min(r.raw.Buffered(), len(p)))
	if n := leadingASCII(ready); n > 0 || len(p) == 0 {
		return r.raw.Read(p[:n])
	}
	r.rest = r.raw
	ready, err := peekLine(r.raw)
	if err != nil {
		return 0, err
	}
	if !isUnicode(ready) {
		r.rest, *r.decoded = r.codec.NewDecoder().Reader(r.raw), true
	}
	return r.rest.Read(p)
}

// isUnicode reports whether a text is UTF-8 with more than ASCII, which another encoding hardly ever is.
func isUnicode(text []byte) bool {
	text = text[:WholeCharacters(text)]
	return utf8.Valid(text) && utf8.RuneCount(text) < len(text)
}

// leadingASCII stops at an escape too, with which ISO-2022-JP leaves ASCII.
func leadingASCII(text []byte) int {
	for i, b := range text {
		if b >= utf8.RuneSelf || b == '\x1b' {
			return i
		}
	}
	return len(text)
}
