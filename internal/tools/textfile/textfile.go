// Package textfile reads files as people save them, and gives UTF-8 with no
// byte-order mark. Line ends stay as they are, and so do bytes that are not
// valid in a UTF-8 file: a lexer takes both.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"github.com/lexls/lexls/internal/hint"
)

// headSize is how much of a file is examined before the rest is read.
const headSize = 4 * hint.HeadBytes // in UTF-32 too

// A Reader decodes a file. It needs little memory, and waits for no more input
// than a first line, so it can follow a pipe.
type Reader struct {
	text   io.Reader
	head   []byte
	survey survey
}

// NewReader reads the start of r to see how it is encoded. A byte-order mark
// overrules enc. With neither, the file may declare a legacy encoding, and
// UTF-16 and UTF-32 are an error.
func NewReader(r io.Reader, enc Encoding) (*Reader, error) {
	text := bufio.NewReaderSize(r, headSize)
	head, err := peekLine(text)
	if err != nil {
		return nil, err
	}
	codec, markSize := marked(head)
	if codec == nil {
		codec = enc.codec
	}
	if codec == nil {
		if name := unmarkedWide(head[:min(len(head), 4096)]); name != "" {
			return nil, fmt.Errorf("this looks like %s with no byte-order mark; if it is, use --encoding %s",
				bytes.ToUpper([]byte(name)), name)
		}
	}
	text.Discard(markSize) // it is buffered
	head = bytes.Clone(head[markSize:])
	reader := &Reader{text: text, head: head}
	switch {
	case codec == nil:
		if codec = declared(head); codec != nil && !isUnicode(head) {
			reader.text = &declaredReader{raw: text, codec: codec, decoded: &reader.survey.decoded}
			reader.head, _ = codec.NewDecoder().Bytes(head)
		}
	case codec != unicode.UTF8:
		text = bufio.NewReaderSize(codec.NewDecoder().Reader(text), headSize)
		line, err := peekLine(text)
		if err != nil {
			return nil, err
		}
		// A decoder gives out less at a time than has come.
		if reader.head, _ = codec.NewDecoder().Bytes(head); len(line) > len(reader.head) || !bytes.HasPrefix(reader.head, line) {
			reader.head = bytes.Clone(line)
		}
		reader.text, reader.survey.decoded = text, true
	}
	return reader, nil
}

// peekLine returns all that is buffered once that holds a line end.
func peekLine(r *bufio.Reader) ([]byte, error) {
	for seen := 0; ; seen = r.Buffered() {
		_, err := r.Peek(seen + 1)
		head, _ := r.Peek(r.Buffered())
		if err == io.EOF || errors.Is(err, bufio.ErrBufferFull) || bytes.ContainsAny(head[seen:], "\r\n") {
			return head, nil
		}
		if err != nil {
			return nil, err
		}
	}
}

// Head returns the start of the text: its first line at least, unless that is very long.
func (r *Reader) Head() []byte { return r.head }

func (r *Reader) Read(p []byte) (int, error) {
	n, err := r.text.Read(p)
	r.survey.add(p[:n], err == io.EOF)
	return n, err
}

// ReadAll returns the rest of the text, or an error if that exceeds limit bytes.
func (r *Reader) ReadAll(limit int) ([]byte, error) {
	text, err := io.ReadAll(io.LimitReader(r, int64(limit)+1))
	if len(text) > limit {
		return nil, fmt.Errorf("the file is larger than the limit of %d KiB", limit>>10)
	}
	return text, err
}

// Doubt says why the text read so far may not be what its author wrote, or returns "".
func (r *Reader) Doubt() string { return r.survey.doubt() }

// A survey looks for signs of the wrong encoding in text that passes in pieces.
type survey struct {
	decoded bool // the decoder has turned bad bytes into U+FFFD

	zeroByte bool
	invalid  []byte // the first bad byte, or U+FFFD
	lineEnds int    // before it
	afterCR  bool
	partial  []byte // a character that the last piece cut in two
}

func (s *survey) add(piece []byte, atEnd bool) {
	s.zeroByte = s.zeroByte || bytes.IndexByte(piece, 0) >= 0
	if s.invalid != nil {
		return
	}
	if len(s.partial) > 0 {
		piece = append(s.partial, piece...)
	}
	whole := len(piece)
	if !atEnd {
		whole = WholeCharacters(piece)
	}
	piece, s.partial = piece[:whole], bytes.Clone(piece[whole:])
	if s.decoded || !utf8.Valid(piece) {
		if at := s.firstInvalid(piece); at >= 0 {
			piece, s.invalid = piece[:at], []byte{piece[at]}
		}
	}
	s.countLineEnds(piece)
}

// WholeCharacters returns the length of piece without a last, unfinished character.
func WholeCharacters(piece []byte) int {
	for at := max(0, len(piece)-utf8.UTFMax+1); at < len(piece); at++ {
		if !utf8.FullRune(piece[at:]) {
			return at
		}
	}
	return len(piece)
}

func (s *survey) firstInvalid(piece []byte) int {
	if s.decoded {
		return bytes.Index(piece, []byte("\ufffd"))
	}
	for at := 0; at < len(piece); {
		r, size := utf8.DecodeRune(piece[at:])
		if r == utf8.RuneError && size == 1 {
			return at
		}
		at += size
	}
	return -1
}

func (s *survey) countLineEnds(piece []byte) {
	if len(piece) == 0 {
		return
	}
	s.lineEnds += bytes.Count(piece, []byte("\n"))
	if returns := bytes.Count(piece, []byte("\r")); returns > 0 {
		s.lineEnds += returns - bytes.Count(piece, []byte("\r\n"))
	}
	if s.afterCR && piece[0] == '\n' {
		s.lineEnds--
	}
	s.afterCR = piece[len(piece)-1] == '\r'
}

func (s *survey) doubt() string {
	switch {
	case s.zeroByte:
		return "the file holds zero bytes: it is binary, or UTF-16 with no byte-order mark (use --encoding utf-16le)"
	case s.invalid == nil:
		return ""
	case s.decoded:
		return fmt.Sprintf("line %d holds U+FFFD, which stands for bytes that are not valid in the file's encoding", s.lineEnds+1)
	}
	return fmt.Sprintf("byte 0x%02X on line %d is not valid UTF-8; name the file's encoding, as in --encoding windows-1252",
		s.invalid[0], s.lineEnds+1)
}
