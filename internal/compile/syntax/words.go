package syntax

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// A listSearch finds the ends of a file's word lists. What one list takes for a
// comment may hold the start of another, so each line could search the rest of
// the file. But all searches agree from a line end on, so it remembers the last.
type listSearch struct {
	from  int // the first line end that the last search passed
	brace int // where that search stopped
}

// length measures the "words { ... }" at start. It is 0 if the list has no end.
func (s *listSearch) length(text []byte, start int) int {
	end := s.nextBrace(text, start+bytes.IndexByte(text[start:], '{')+1)
	if end == len(text) || text[end] == '{' {
		return 0
	}
	return end + 1 - start
}

// nextBrace returns the place of the first brace outside a comment, or the end of the text.
func (s *listSearch) nextBrace(text []byte, at int) int {
	firstLineEnd, inWord := 0, false
	for at < len(text) && text[at] != '{' && text[at] != '}' {
		r, width := utf8.DecodeRune(text[at:])
		switch endsLine := r == '\n' || r == '\r'; {
		case r == '#' && !inWord:
			width = lineLength(text[at:])
		case endsLine && s.from <= at && at < s.brace:
			return s.brace
		case endsLine && firstLineEnd == 0:
			firstLineEnd = at
		}
		at, inWord = at+width, !unicode.IsSpace(r)
	}
	if firstLineEnd > 0 {
		s.from, s.brace = firstLineEnd, at
	}
	return at
}

// splitWords returns the words of a closed list.
func splitWords(list []byte) (words []string) {
	rest := list[bytes.IndexByte(list, '{')+1:]
	for {
		rest = rest[blankLength(rest):]
		n := bytes.IndexFunc(rest, func(r rune) bool { return r == '}' || unicode.IsSpace(r) })
		if n <= 0 {
			return words
		}
		words, rest = append(words, string(rest[:n])), rest[n:]
	}
}
