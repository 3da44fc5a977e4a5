package assertion

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

// A Failure is an assertion that does not hold, or that makes no sense.
type Failure struct {
	Line, Column int // of the character under test, from 1; the column in characters
	Message      string
	RuleFile     string // where the rule stands that made the token found
	RuleLine     int    // 0 if no rule did

	source        []byte // the line under test
	width         int    // in characters
	found         string
	assertionLine int // 0 if there is no line to show
}

// Past these lengths, in characters, an excerpt only hides the point.
const (
	lineReach  = 100
	tokenReach = 40
)

// Render shows the failure with its line, safely for a terminal.
func (f Failure) Render(file string) string {
	var out strings.Builder
	fmt.Fprintln(&out, printable.Line(fmt.Sprintf("%s:%d:%d: %s", file, f.Line, f.Column, f.Message)))
	if f.assertionLine == 0 {
		return out.String()
	}
	before, rest := cut(f.source, f.Column-1)
	marked, rest := cut(rest, f.width)
	after, _ := cut(rest, lineReach)
	beyond := f.Column - 1 - utf8.RuneCount(before)
	_, before = cut(before, utf8.RuneCount(before)-lineReach)

	number := fmt.Sprint(f.Line)
	gutter := strings.Repeat(" ", len(number))
	carets := strings.Repeat("^", max(1, len(blank(marked))))
	fmt.Fprintf(&out, " %s | %s\n", number, printable.Text(string(before)+string(marked)+string(after)))
	fmt.Fprintf(&out, " %s | %s%*s%s asserted on line %d\n", gutter, blank(before), beyond, "", carets, f.assertionLine)
	if f.found != "" {
		fmt.Fprintf(&out, " %s = %s\n", gutter, printable.Line(f.found))
	}
	if f.RuleLine > 0 {
		fmt.Fprintf(&out, " %s = its rule is at %s:%d\n", gutter, printable.Line(f.RuleFile), f.RuleLine)
	}
	return out.String()
}

// cut splits text after n characters.
func cut(text []byte, n int) (head, tail []byte) {
	at := 0
	for ; n > 0 && at < len(text); n-- {
		_, size := utf8.DecodeRune(text[at:])
		at += size
	}
	return text[:at], text[at:]
}

// blank returns white space as wide as text is in a terminal.
func blank(text []byte) string {
	var spaces strings.Builder
	for _, r := range printable.Text(string(text)) {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			spaces.WriteByte('\t')
		case unicode.In(r, unicode.Mn, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			spaces.WriteString("  ")
		default:
			spaces.WriteByte(' ')
		}
	}
	return spaces.String()
}

// label names a type as an assertion would.
func label(t *lexer.Type) string {
	name := cmp.Or(t.Class, t.Kind)
	if t.Invalid {
		return "invalid " + name
	}
	return name
}

func describe(tok lexer.Token, text []byte) string {
	shown, rest := cut(text[tok.Start:tok.End], tokenReach)
	quoted := fmt.Sprintf("%q", shown)
	if len(rest) > 0 {
		quoted += "..."
	}
	description := fmt.Sprintf("%s has kind %s, class %s, mode %s", quoted, tok.Kind, cmp.Or(tok.Class, "none"), tok.Mode)
	if tok.Invalid {
		description += "; " + tok.Problem
	}
	return description
}
