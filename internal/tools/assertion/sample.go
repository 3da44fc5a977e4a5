// Package assertion checks a grammar against a sample file with caret
// assertions, as docs/testing-grammars.md describes.
//
// Assertion lines are recognised by their form, not by the grammar, and are
// taken out before the sample is lexed. So they work in a language that has no
// comments, and inside a string of many lines.
package assertion

import (
	"bytes"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// MaxSampleBytes bounds a sample, whose tokens are all held in memory. Real
// samples have a few kilobytes.
const MaxSampleBytes = 4 << 20

// A Sample is a parsed assertion file.
type Sample struct {
	Language string // what its SYNTAX TEST line names, if it has one
	Text     []byte // what is lexed: the file without that line and the assertions

	assertions []assertion
}

// An assertion is one line of carets and expectations.
type assertion struct {
	line    int         // in the file, from 1
	target  *sourceLine // nil if there is none above
	columns []int       // ascending, in characters from 0
	expects string
}

// A sourceLine is a line that is lexed.
type sourceLine struct {
	number          int // in the file, from 1
	start, end, eol int // in Sample.Text; the line end stands from end to eol
}

var headerLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\s*(\S+?)\s*SYNTAX TEST(?:\s+"([^"]*)")?`)
})

// Parse separates the text of a sample, in UTF-8, from its assertions.
func Parse(file []byte) *Sample {
	s := &Sample{}
	var marker string
	var target *sourceLine
	for number := 1; len(file) > 0; number++ {
		line, length := firstLine(file)
		if header := matchHeader(number, line); header != nil {
			marker, s.Language = header[1], header[2]
		} else if a, ok := parseAssertion(line, marker); ok {
			a.line, a.target = number, target
			s.assertions = append(s.assertions, a)
		} else {
			start := len(s.Text)
			target = &sourceLine{number, start, start + len(line), start + length}
			s.Text = append(s.Text, file[:length]...)
		}
		file = file[length:]
	}
	return s
}

func matchHeader(number int, line string) []string {
	if number > 1 {
		return nil
	}
	return headerLine().FindStringSubmatch(line)
}

// firstLine returns a line without its end, and its length with it.
func firstLine(text []byte) (line string, length int) {
	end := bytes.IndexAny(text, "\r\n")
	switch {
	case end < 0:
		return string(text), len(text)
	case bytes.HasPrefix(text[end:], []byte("\r\n")):
		return string(text[:end]), end + 2
	}
	return string(text[:end]), end + 1
}

// parseAssertion reads MARKER, then carets or an arrow, then expectations. If
// marker is "", anything that looks like the start of a comment will do.
func parseAssertion(line, marker string) (a assertion, ok bool) {
	body := strings.TrimLeftFunc(line, unicode.IsSpace)
	declared := marker != ""
	if !declared {
		marker = leadingMarker(body)
	}
	rest, ok := strings.CutPrefix(body, marker)
	if !ok || marker == "" {
		return a, false
	}
	columnOf := func(suffix string) int { return utf8.RuneCountInString(line[:len(line)-len(suffix)]) }
	pointer := strings.TrimLeftFunc(rest, unicode.IsSpace)
	spaced := len(pointer) < len(rest)
	if rest, ok = strings.CutPrefix(pointer, "<-"); ok {
		a.columns = []int{columnOf(body)}
	} else {
		a.columns, rest = carets(pointer, columnOf(pointer))
	}
	// Code such as /^ +/, "^ x" and // <-done has the form only by accident.
	// Two carets after a space are no accident, even with a word right after them.
	next, _ := utf8.DecodeRuneInString(rest)
	standsApart := rest == "" || unicode.IsSpace(next) || spaced && len(a.columns) > 1
	if len(a.columns) == 0 || !standsApart || !declared && !spaced && opensLiteral(marker) {
		return a, false
	}
	a.expects = strings.TrimSpace(strings.TrimRightFunc(rest, endsComment))
	return a, true
}

// leadingMarker returns the punctuation, or the REM, that text starts with. A
// closing bracket or a comma continues an expression, as in ") ^ mask".
func leadingMarker(text string) string {
	if len(text) > len("rem") && strings.EqualFold(text[:len("rem ")], "rem ") {
		return text[:len("rem")]
	}
	end := 0
	for end < len(text) && isPunctuation(rune(text[end])) && text[end] != '^' && !strings.HasPrefix(text[end:], "<-") {
		end++
	}
	if end > 0 && strings.IndexByte(")]},", text[0]) >= 0 {
		return ""
	}
	return text[:end]
}

func opensLiteral(marker string) bool {
	return marker == "/" || strings.ContainsAny(marker[len(marker)-1:], "\"'`([")
}

func isPunctuation(r rune) bool {
	return r < utf8.RuneSelf && r != '_' && (unicode.IsPunct(r) || unicode.IsSymbol(r))
}

// endsComment is true of what may follow the expectations, such as " -->".
func endsComment(r rune) bool { return isPunctuation(r) || unicode.IsSpace(r) }

// carets reads groups of carets from text, which starts at this column.
func carets(text string, column int) (columns []int, rest string) {
	rest = text
	for i, r := range text {
		if r == '^' {
			columns, rest = append(columns, column), text[i+1:]
		} else if !unicode.IsSpace(r) {
			break
		}
		column++
	}
	return columns, rest
}
