package main

import (
	"bytes"
	"cmp"
	"io"
	"os"
	"path/filepath"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

// A buffer is a text with a cursor. A draft never changes, so undoing is going back to an earlier one.
type buffer struct {
	version
	history []version
	saved   *incremental.Draft
	lineEnd string
}

type version struct {
	draft  *incremental.Draft
	cursor int // an offset
}

const maxHistory = 1000

func newBuffer(lx *lexer.Lexer, text []byte) (*buffer, error) {
	draft, err := incremental.Open(lx, text)
	b := &buffer{version: version{draft: draft}, saved: draft, lineEnd: "\n"}
	if at := bytes.IndexByte(text, '\n'); at > 0 && text[at-1] == '\r' {
		b.lineEnd = "\r\n"
	}
	return b, err
}

func (b *buffer) text() *incremental.Snapshot { return b.draft.Snapshot() }

// position counts columns in characters.
func (b *buffer) position() incremental.Position {
	return b.text().Position(b.cursor, incremental.UTF32)
}

func (b *buffer) offset(line, column int) int {
	return b.text().Offset(incremental.Position{Line: max(line, 0), Column: column}, incremental.UTF32)
}

// previous is the offset of the character or line end before the cursor.
func (b *buffer) previous() int {
	switch at := b.position(); {
	case at.Column > 0:
		return b.offset(at.Line, at.Column-1)
	case at.Line > 0:
		_, end := b.text().Line(at.Line - 1)
		return end
	}
	return 0
}

func (b *buffer) next() int {
	at := b.position()
	if next := b.offset(at.Line, at.Column+1); next > b.cursor {
		return next
	}
	return b.offset(at.Line+1, 0)
}

func (b *buffer) replace(start, end int, text string) error {
	edited, err := b.draft.Edit(start, end, []byte(text))
	if err != nil || edited == b.draft {
		return err
	}
	b.history = append(b.history[max(len(b.history)-maxHistory+1, 0):], b.version)
	b.version = version{edited, start + len(text)}
	return nil
}

func (b *buffer) undo() {
	if last := len(b.history) - 1; last >= 0 {
		b.version, b.history = b.history[last], b.history[:last]
	}
}

// save replaces the file in one step, so that a failure leaves it as it was.
func (b *buffer) save(path string) error {
	mode := os.FileMode(0o644)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if info, err := os.Stat(path); err == nil {
		mode = info.Mode().Perm()
	}
	file, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	_, err = io.Copy(file, io.NewSectionReader(b.text(), 0, int64(b.text().Len())))
	if err := cmp.Or(err, file.Chmod(mode), file.Sync(), file.Close()); err != nil {
		return err
	}
	if err := os.Rename(file.Name(), path); err != nil {
		return err
	}
	b.saved = b.draft
	return nil
}
