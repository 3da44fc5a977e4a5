package syntax

import (
	"bytes"
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"
)

// MaxSourceBytes bounds a grammar file, at some ten times the largest built-in one.
const MaxSourceBytes = 256 << 10

// A Source is a grammar file's name and its text in UTF-8.
type Source struct {
	File string
	Text []byte
}

// A Span is a range of bytes in a Source.
type Span struct {
	Source     *Source
	Start, End int
}

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Source, s.Start, last.End} }

// Text returns the text that the span covers.
func (s Span) Text() string { return string(s.Source.Text[s.Start:s.End]) }

// Position returns where the span starts. Both count from 1, the column in characters.
func (s Span) Position() (line, column int) {
	before := s.Source.Text[:s.Start]
	lineEnds := bytes.Count(before, []byte("\n")) + bytes.Count(before, []byte("\r")) - bytes.Count(before, []byte("\r\n"))
	return lineEnds + 1, utf8.RuneCount(s.Source.Text[s.lineStart():s.Start]) + 1
}

func (s Span) lineStart() int {
	if end := bytes.LastIndexAny(s.Source.Text[:s.Start], "\r\n"); end >= 0 {
		return end + 1
	}
	return min(s.Source.start(), s.Start)
}

func (s Span) lineEnd() int { return s.Start + lineLength(s.Source.Text[s.Start:]) }

func lineLength(text []byte) int {
	for n, b := range text {
		if b == '\n' || b == '\r' {
			return n
		}
	}
	return len(text)
}

const byteOrderMark = "\ufeff"

// start skips a byte-order mark, which stays in Text so that offsets match an editor's.
func (s *Source) start() int {
	return len(s.Text) - len(bytes.TrimPrefix(s.Text, []byte(byteOrderMark)))
}

// decode converts UTF-16 that has a byte-order mark, and leaves all else as it is.
func decode(text []byte) []byte {
	var order binary.ByteOrder
	switch {
	case len(text)%2 != 0:
		return text
	case bytes.HasPrefix(text, []byte{0xff, 0xfe}):
		order = binary.LittleEndian
	case bytes.HasPrefix(text, []byte{0xfe, 0xff}):
		order = binary.BigEndian
	default:
		return text
	}
	units := make([]uint16, len(text)/2-1)
	for i := range units {
		units[i] = order.Uint16(text[2+2*i:])
	}
	return []byte(string(utf16.Decode(units)))
}

// open prepares a file for parsing, and reports what makes it unreadable.
func open(file string, text []byte, log *Log) (source *Source, ok bool) {
	if len(text) > MaxSourceBytes {
		source = &Source{File: file}
		log.Errorf(Span{Source: source}, "the grammar is larger than the limit of %d KiB", MaxSourceBytes>>10).
			Remedy = "shorten it"
		return source, false
	}
	return openAnySize(file, text, log)
}

// Decode reads another tool's grammar in the encodings that Parse takes. The text has no byte-order mark.
func Decode(file string, text []byte) (string, []Diagnostic) {
	var log Log
	source, _ := openAnySize(file, text, &log)
	return string(source.Text[source.start():]), log.Sorted()
}

func openAnySize(file string, text []byte, log *Log) (source *Source, ok bool) {
	source = &Source{file, decode(text)}
	if utf8.Valid(source.Text) && bytes.IndexByte(source.Text, 0) < 0 {
		return source, true
	}
	for at := 0; at < len(source.Text); {
		r, width := utf8.DecodeRune(source.Text[at:])
		switch span := (Span{source, at, at + 1}); {
		case r == 0:
			log.Errorf(span, "the file holds a zero byte: it is binary, or UTF-16 with no byte-order mark").Remedy = "save it as UTF-8"
			return source, false
		case r == utf8.RuneError && width == 1:
			log.Errorf(span, "byte 0x%02X is not valid UTF-8", source.Text[at]).Remedy = "save the file as UTF-8"
			return source, false
		}
		at += width
	}
	return source, true
}
