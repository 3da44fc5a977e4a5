package textfile

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// An Encoding is how a file without a byte-order mark is read. The zero value
// means that nobody said: UTF-8, unless the file is plainly something else.
type Encoding struct{ codec encoding.Encoding }

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	utf32LE = utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	utf32BE = utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
)

// spellings maps what Windows, Python and editors call an encoding, without
// hyphens, to a name in the WHATWG's or IANA's index.
var spellings = map[string]string{
	"utf8sig": "utf-8", "utf8bom": "utf-8", "cp65001": "utf-8",
	"utf16": "utf-16le", "utf16le": "utf-16le", "utf16be": "utf-16be",
	"cp874": "windows-874", "cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5",
	"shiftjis": "shift_jis", "eucjp": "euc-jp", "euckr": "euc-kr", "koi8r": "koi8-r", "koi8u": "koi8-u",
	"macroman": "macintosh", "maccyrillic": "x-mac-cyrillic", "latin9": "iso-8859-15",
}

// LookupEncoding returns the encoding with this name. "" gives the zero Encoding.
func LookupEncoding(name string) (Encoding, error) {
	bare := strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(name))
	switch {
	case name == "":
		return Encoding{}, nil
	case bare == "utf32" || bare == "utf32le":
		return Encoding{utf32LE}, nil
	case bare == "utf32be":
		return Encoding{utf32BE}, nil
	}
	for _, label := range []string{spellings[bare], name, bare} {
		// The web reads some retired encodings as one U+FFFD, which would lose the text.
		if codec, err := htmlindex.Get(label); err == nil && codec != encoding.Replacement {
			return Encoding{codec}, nil
		}
		if codec, err := ianaindex.IANA.Encoding(label); err == nil && codec != nil {
			return Encoding{codec}, nil
		}
	}
	return Encoding{}, fmt.Errorf("unknown encoding %q: try a name such as windows-1252, shift_jis or utf-16le", name)
}

// Mend converts a whole file to UTF-8, unless it is that already or has a
// byte-order mark. It is for grammars, which need not share the encoding of the
// files that they lex.
func (e Encoding) Mend(file []byte) []byte {
	if codec, _ := marked(file); codec != nil || e.codec == nil || e.codec == unicode.UTF8 ||
		utf8.Valid(file) && bytes.IndexByte(file, 0) < 0 {
		return file
	}
	text, err := e.codec.NewDecoder().Bytes(file)
	if err != nil || bytes.ContainsRune(text, utf8.RuneError) {
		return file // for the parser to refuse: a guessed character would change the grammar
	}
	return text
}

// marks lists UTF-32LE's before UTF-16LE's, which it starts with.
var marks = []struct {
	bytes string
	codec encoding.Encoding
}{
	{"\xef\xbb\xbf", unicode.UTF8},
	{"\xff\xfe\x00\x00", utf32LE},
	{"\x00\x00\xfe\xff", utf32BE},
	{"\xff\xfe", utf16LE},
	{"\xfe\xff", utf16BE},
}

// marked returns the encoding that head's byte-order mark names, and the mark's length.
func marked(head []byte) (encoding.Encoding, int) {
	for _, mark := range marks {
		if bytes.HasPrefix(head, []byte(mark.bytes)) {
			return mark.codec, len(mark.bytes)
		}
	}
	return nil, 0
}

// unmarkedWide names the UTF-16 or UTF-32 that head looks like, or returns "".
// Source text in any script has much ASCII, which they pad with zero bytes.
func unmarkedWide(head []byte) string {
	const fewestUnits = 3 // fewer could be a stray NUL in UTF-8
	for _, wide := range []struct {
		name      string
		size, low int
	}{{"utf-32le", 4, 0}, {"utf-32be", 4, 3}, {"utf-16le", 2, 0}, {"utf-16be", 2, 1}} {
		ascii, controls := 0, 0
		for rest := head; len(rest) >= wide.size; rest = rest[wide.size:] {
			switch low, zeros := rest[wide.low], bytes.Count(rest[:wide.size], []byte{0}); {
			case zeros == wide.size:
				controls++
			case zeros < wide.size-1 || low == 0:
			case low >= ' ' || '\t' <= low && low <= '\r' || low == '\x1b':
				ascii++
			default:
				controls++
			}
		}
		if ascii >= fewestUnits && ascii*5 >= len(head)/wide.size && controls*20 <= ascii {
			return wide.name
		}
	}
	return ""
}
