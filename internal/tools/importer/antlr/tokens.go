package antlr

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

type tokenKind uint8

const (
	endOfFile tokenKind = iota
	nameToken           // also a number
	literalToken
	bracketsToken // a set in a lexer rule, arguments in a parser rule
	codeToken     // in braces
	symbolToken
)

type token struct {
	kind      tokenKind
	text      string // as written
	line      int
	comment   []string // on the lines before it
	paragraph bool     // a blank line comes before it
	trailing  string   // a comment after it on its line
}

// A tokenizer reads a .g4 file. It panics with a failure at a mistake.
type tokenizer struct {
	file, rest   string
	line         int
	inParserRule bool // brackets then hold code, and nest
}

type failure struct{ error }

func (t *tokenizer) fail(line int, format string, args ...any) {
	panic(failure{model.Errorf(t.file, line, format, args...)})
}

func (t *tokenizer) take(n int) (text string) {
	text, t.rest = t.rest[:n], t.rest[n:]
	t.line += strings.Count(text, "\n")
	return text
}

func (t *tokenizer) next() (tok token) {
	for {
		blank := t.take(len(t.rest) - len(strings.TrimLeftFunc(t.rest, unicode.IsSpace)))
		isGap := strings.Count(blank, "\n") > 1
		tok.paragraph = tok.paragraph || isGap
		n := commentLength(t.rest)
		if n == 0 {
			break
		}
		if comment := t.take(n); !strings.Contains(comment, "$antlr-format") {
			if isGap && len(tok.comment) > 0 {
				tok.comment = append(tok.comment, "")
			}
			tok.comment = append(tok.comment, model.CommentLines(comment)...)
		}
	}
	tok.line = t.line
	kind, n := t.measure()
	tok.kind, tok.text = kind, t.take(n)
	if after := strings.TrimLeft(t.rest, " \t"); commentLength(after) > 0 {
		if comment := after[:commentLength(after)]; !strings.Contains(comment, "\n") {
			t.rest, tok.trailing = after[len(comment):], strings.Join(model.CommentLines(comment), " ")
		}
	}
	return tok
}

func commentLength(text string) int {
	end := "*/"
	if strings.HasPrefix(text, "//") {
		end = "\n"
	} else if !strings.HasPrefix(text, "/*") {
		return 0
	}
	if n := strings.Index(text[2:], end); n >= 0 {
		return 2 + n + len(strings.TrimSpace(end))
	}
	return len(text)
}

func (t *tokenizer) measure() (tokenKind, int) {
	isName := func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }
	if n := len(t.rest) - len(strings.TrimLeftFunc(t.rest, isName)); n > 0 {
		return nameToken, n
	}
	switch {
	case t.rest == "":
		return endOfFile, 0
	case t.rest[0] == '\'':
		return literalToken, t.closed(quotedLength(t.rest, '\''), "literal")
	case t.rest[0] == '[' && t.inParserRule:
		return bracketsToken, t.closed(codeLength(t.rest, '[', ']'), "list of arguments")
	case t.rest[0] == '[':
		return bracketsToken, t.closed(quotedLength(t.rest, ']'), "set")
	case t.rest[0] == '{':
		return codeToken, t.closed(codeLength(t.rest, '{', '}'), "block in braces")
	}
	for _, symbol := range []string{"->", "..", "::", "+="} {
		if strings.HasPrefix(t.rest, symbol) {
			return symbolToken, 2
		}
	}
	_, width := utf8.DecodeRuneInString(t.rest)
	return symbolToken, width
}

func (t *tokenizer) closed(length int, what string) int {
	if length == 0 {
		t.fail(t.line, "the %s is not closed", what)
	}
	return length
}

// quotedLength measures up to an unescaped closer on the same line, or gives 0.
func quotedLength(text string, closer byte) int {
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		if text[i] == '\\' {
			i++
		} else if text[i] == closer {
			return i + 1
		}
	}
	return 0
}

// codeLength measures code in any target language, whose strings and comments may hold brackets.
func codeLength(text string, opener, closer byte) int {
	const longestString = 1000 // keeps a line of lone quotes linear
	depth := 0
	for i := 0; i < len(text); i++ {
		switch c := text[i]; c {
		case '\\':
			i++
		case '"', '\'':
			i += max(quotedLength(text[i:min(i+longestString, len(text))], c)-1, 0)
		case '/':
			i += max(commentLength(text[i:])-1, 0)
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}
