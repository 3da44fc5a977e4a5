package transport

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

const (
	// MaxMessageBytes leaves room for the largest document, with every other
	// byte escaped.
	MaxMessageBytes = 512 << 20

	// MaxHeaderBytes is a hundred times the two header lines that LSP defines.
	MaxHeaderBytes = 8 << 10

	// bufferBytes is what a pipe holds. Buffers up to this size are reused.
	bufferBytes = 64 << 10

	// A body's buffer is at most this many times the bytes that have come, so
	// a header alone cannot claim memory.
	bodyGrowth = 16

	lengthField = "Content-Length:"
)

// A headerError is a header that cannot be obeyed. Reading goes on after one.
type headerError string

func (e headerError) Error() string { return string(e) }

// A frameReader cuts a stream into the bodies of its messages.
type frameReader struct {
	in    *bufio.Reader
	small []byte
	lost  bool // a header was bad, so the start of the next message is unknown
}

func newFrameReader(in io.Reader) *frameReader {
	return &frameReader{in: bufio.NewReaderSize(in, bufferBytes), small: make([]byte, bufferBytes)}
}

// next returns a body that is valid until the next call. A bad header gives one
// headerError, and all up to the next good header is dropped. That skips a
// body exactly, since no JSON text can hold a header.
func (r *frameReader) next() ([]byte, error) {
	for {
		if r.lost {
			if err := r.skipToLengthField(); err != nil {
				return nil, err
			}
		}
		length, err := r.header()
		if err == nil {
			r.lost = false
			return r.body(length)
		}
		if _, bad := errors.AsType[headerError](err); !bad || !r.lost {
			r.lost = bad
			return nil, err
		}
	}
}

// header reads through the blank line, and returns the length of the body.
func (r *frameReader) header() (int, error) {
	length := -1
	for size := 0; ; {
		line, err := r.peekLine(MaxHeaderBytes - size)
		if err == io.EOF && (size > 0 || len(line) > 0) {
			err = io.ErrUnexpectedEOF
		}
		if err != nil {
			return 0, r.giveUp(line, err)
		}
		field := bytes.TrimSpace(line)
		if len(field) > 0 {
			if length, err = parseField(field, length); err != nil {
				return 0, r.giveUp(line, err)
			}
			size += len(line)
		}
		r.skip(len(line))
		switch {
		case len(field) > 0 || size == 0: // a blank line between messages does no harm
		case length < 0:
			return 0, headerError("a header has no Content-Length")
		default:
			return length, nil
		}
	}
}

// giveUp drops only the first byte of a bad line. If the last message was longer
// than its header said, the next header starts further along this line.
func (r *frameReader) giveUp(line []byte, err error) error {
	r.skip(min(len(line), 1))
	return err
}

// skip drops bytes that have been peeked at, which cannot fail.
func (r *frameReader) skip(n int) { _, _ = r.in.Discard(n) }

func (r *frameReader) peekLine(limit int) ([]byte, error) {
	for searched := 0; ; {
		_, err := r.in.Peek(searched + 1)
		line, _ := r.in.Peek(min(r.in.Buffered(), limit))
		if end := bytes.IndexByte(line[searched:], '\n'); end >= 0 {
			return line[:searched+end+1], nil
		}
		if err != nil {
			return line, err
		}
		if searched = len(line); searched == limit {
			return line, headerError(fmt.Sprintf("a header is longer than %d bytes", MaxHeaderBytes))
		}
	}
}

// parseField returns the length of the body as it stands after this field.
func parseField(field []byte, length int) (int, error) {
	name, value, ok := bytes.Cut(field, []byte(":"))
	value = bytes.TrimSpace(value)
	switch {
	case !ok || len(name) == 0 || bytes.ContainsFunc(name, notInName):
		return 0, headerError(fmt.Sprintf("%.40q is not a header line", field))
	case hasPrefixFold(field, lengthField):
		return parseLength(value)
	case hasPrefixFold(field, "Content-Type:"):
		return length, checkCharset(value)
	}
	return length, nil
}

// notInName goes by HTTP's rule for the name of a field.
func notInName(r rune) bool {
	return !('a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || strings.ContainsRune("-_.!#$%&'*+^`|~", r))
}

func parseLength(value []byte) (int, error) {
	n, err := strconv.ParseUint(string(value), 10, 64)
	if n > MaxMessageBytes {
		return 0, headerError(fmt.Sprintf("a message of %.40s bytes is over the limit of %d MiB", value, MaxMessageBytes>>20))
	}
	if err != nil {
		return 0, headerError(fmt.Sprintf("Content-Length is %.40q, not a number of bytes", value))
	}
	return int(n), nil
}

func checkCharset(contentType []byte) error {
	_, charset, named := bytes.Cut(bytes.ToLower(contentType), []byte("charset="))
	charset, _, _ = bytes.Cut(charset, []byte(";"))
	if name := string(bytes.Trim(charset, `" `)); named && name != "utf-8" && name != "utf8" {
		return headerError(fmt.Sprintf("messages must be in UTF-8, not %.40q", name))
	}
	return nil
}

func hasPrefixFold(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && bytes.EqualFold(text[:len(prefix)], []byte(prefix))
}

func (r *frameReader) skipToLengthField() error {
	for {
		if _, err := r.in.Peek(len(lengthField)); err != nil {
			return err
		}
		window, _ := r.in.Peek(r.in.Buffered())
		starts := len(window) - len(lengthField) + 1
		for i, b := range window[:starts] {
			if (b == 'C' || b == 'c') && hasPrefixFold(window[i:], lengthField) {
				r.skip(i)
				return nil
			}
		}
		r.skip(starts)
	}
}

func (r *frameReader) body(length int) ([]byte, error) {
	body, filled := r.small[:min(length, len(r.small))], 0
	for {
		if _, err := io.ReadFull(r.in, body[filled:]); err == io.EOF {
			return nil, io.ErrUnexpectedEOF
		} else if err != nil || len(body) == length {
			return body, err
		}
		// Sizes count down from the whole, so that the last copy is a small one.
		size := length
		for size > len(body)*bodyGrowth {
			size = (size + bodyGrowth - 1) / bodyGrowth
		}
		grown := make([]byte, size)
		body, filled = grown, copy(grown, body)
	}
}
