package syntax

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	endOfFile tokenKind = iota
	endOfLine
	nameToken
	literalToken // with its quotes and any i
	regexToken   // with its slashes and any i
	wordsToken   // from "words" to the closing brace and any i
	symbolToken
	unclosedToken // a literal, regex or word list with no end
)

type token struct {
	kind tokenKind
	text string
	span Span
}

// A tokenizer cuts a grammar's text into tokens. It is a value: a copy looks ahead.
type tokenizer struct {
	source *Source
	text   string // the source's, for tokens to share
	at     int
	lists  *listSearch // shared by the copies
}

func (t *tokenizer) next() token {
	start := t.at
	t.at += blankLength(t.source.Text[t.at:])
	rest := t.source.Text[t.at:]
	continues := bytes.HasPrefix(rest, []byte("|")) || bytes.HasPrefix(rest, []byte("->"))
	if n := lineLength(t.source.Text[start:t.at]); start+n < t.at && !continues {
		return token{kind: endOfLine, span: Span{t.source, start, start}}
	}
	kind, length := t.measure()
	t.at += length
	return token{kind, t.text[t.at-length : t.at], Span{t.source, t.at - length, t.at}}
}

// blankLength measures white space and comments.
func blankLength(text []byte) int {
	n := 0
	for n < len(text) {
		if text[n] == ' ' {
			n++
			continue
		}
		r, width := utf8.DecodeRune(text[n:])
		if r == '#' {
			width = lineLength(text[n:])
		} else if !unicode.IsSpace(r) {
			break
		}
		n += width
	}
	return n
}

func (t *tokenizer) measure() (tokenKind, int) {
	text := t.source.Text[t.at:]
	switch n := nameLength(text); {
	case len(text) == 0:
		return endOfFile, 0
	case string(text[:n]) == "words" && bytes.HasPrefix(bytes.TrimLeft(text[n:], " \t"), []byte("{")):
		// "mode words {" is told apart by the parser, which reads that name itself.
		return closed(wordsToken, text, t.lists.length(t.source.Text, t.at))
	case n > 0:
		return nameToken, n
	case text[0] == '"':
		return closed(literalToken, text, quotedLength(text))
	case text[0] == '/':
		return closed(regexToken, text, quotedLength(text))
	case bytes.HasPrefix(text, []byte("->")):
		return symbolToken, 2
	}
	_, width := utf8.DecodeRune(text)
	return symbolToken, width
}

// closed adds the flag i to a token of this length, which is 0 if the token has no end.
func closed(kind tokenKind, text []byte, length int) (tokenKind, int) {
	if length == 0 {
		return unclosedToken, lineLength(text)
	}
	if rest := text[length:]; nameLength(rest) == 1 && rest[0] == 'i' {
		length++
	}
	return kind, length
}

func nameLength(text []byte) int {
	n := 0
	for n < len(text) {
		if letter := text[n] | 0x20; 'a' <= letter && letter <= 'z' { // nearly all, and far quicker to tell
			n++
			continue
		}
		r, width := utf8.DecodeRune(text[n:])
		if r < utf8.RuneSelf && r != '-' && r != '_' && !unicode.IsDigit(r) {
			break
		}
		inner := n > 0 && (unicode.IsMark(r) || r == '-' && !bytes.HasPrefix(text[n:], []byte("->")))
		if !inner && r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			break
		}
		n += width
	}
	return n
}

// quotedLength measures a literal or a regex. A slash in a regex's [class] does not end it.
func quotedLength(text []byte) int {
	quote, classStart := text[0], 0
	for i := 1; i < len(text) && text[i] != '\n' && text[i] != '\r'; i++ {
		switch c := text[i]; {
		case c == '\\' && i+1 < len(text) && text[i+1] != '\n' && text[i+1] != '\r':
			i++
		case classStart == 0 && c == quote:
			return i + 1
		case classStart == 0 && c == '[' && quote == '/':
			classStart = i + 1
		case classStart == i && c == '^' && text[i-1] == '[':
			classStart++
		case classStart > 0 && bytes.HasPrefix(text[i:], []byte("[:")):
			i += posixClassLength(text[i:]) - 1
		case classStart > 0 && c == ']' && i > classStart:
			classStart = 0
		}
	}
	return 0
}

// posixClassLength measures [:alpha:] and its like, or just the bracket if it is none.
func posixClassLength(text []byte) int {
	rest := bytes.TrimLeft(text[2:], "^abcdefghijklmnopqrstuvwxyz")
	if bytes.HasPrefix(rest, []byte(":]")) {
		return len(text) - len(rest) + 2
	}
	return 1
}

// body returns a literal, regex or word list without its flag.
func (t token) body() (text string, ignoreCase bool) { return strings.CutSuffix(t.text, "i") }

func (t token) String() string {
	switch t.kind {
	case endOfFile:
		return "the end of the file"
	case endOfLine:
		return "the end of the line"
	case literalToken:
		return "a literal"
	case regexToken:
		return "a regex"
	case wordsToken:
		return "a word list"
	}
	return "`" + t.text + "`"
}
