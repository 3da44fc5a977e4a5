// Package printable makes text from files safe to show. A control character
// could drive the reader's terminal, and a bidirectional override could
// reorder the code on the screen, so each gets a visible stand-in.
package printable

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Line returns s fit for one line: file names, and words quoted in a message.
func Line(s string) string { return replace(s, false) }

// Text is like [Line], but keeps tabs and line feeds.
func Text(s string) string { return replace(s, true) }

// JSON escapes the control characters that encoding/json leaves in its strings.
// The result has the same value.
func JSON(encoded []byte) string {
	return Text(strings.ReplaceAll(string(encoded), "\x7f", `\u007f`))
}

func replace(s string, keepLayout bool) string {
	var out []byte
	for text := []byte(s); len(text) > 0; {
		size := 1
		if keepLayout && (text[0] == '\n' || text[0] == '\t') {
			out = append(out, text[0])
		} else {
			out, size = AppendRune(out, text)
		}
		text = text[size:]
	}
	return string(out)
}

// AppendRune appends the first character of text, or its stand-in: \x1b for one
// of ASCII's controls or a byte that is not UTF-8, and \u202e for the other
// controls. It also returns the number of bytes that it took.
func AppendRune(dst, text []byte) ([]byte, int) {
	r, size := utf8.DecodeRune(text)
	switch {
	case r < ' ', r == 0x7f, r == utf8.RuneError && size == 1:
		return fmt.Appendf(dst, `\x%02x`, text[0]), size
	case IsControl(r):
		return fmt.Appendf(dst, `\u%04x`, r), size
	}
	return append(dst, text[:size]...), size
}

// IsControl reports whether a character beyond ASCII gets a stand-in.
func IsControl(r rune) bool {
	return 0x80 <= r && r <= 0x9f || 0x2028 <= r && r <= 0x202e || 0x2066 <= r && r <= 0x2069
}
