package lsp

import (
	"errors"
	"fmt"
	"os"

	"github.com/lexls/lexls/internal/tools/textfile"
)

// openRegular refuses a pipe, whose opening would hold up the server.
func openRegular(path string) (file *os.File, size int64, err error) {
	if info, err := os.Stat(path); err == nil {
		if size = info.Size(); !info.Mode().IsRegular() {
			return nil, 0, errors.New("not a regular file")
		}
	}
	file, err = os.Open(path)
	return file, size, err
}

// readDecoded gives the text that an editor would show, with no byte-order mark.
func readDecoded(path string, limit int) ([]byte, error) {
	file, _, err := openRegular(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := textfile.NewReader(file, textfile.Encoding{})
	if err != nil {
		return nil, err
	}
	return text.ReadAll(limit)
}

// readRaw gives a file's bytes as they are, in pieces that end between characters. A piece is valid until the next.
// Reading it whole would cost as many page faults again as the document's own copy.
func readRaw(path string, limits *limits, each func(piece []byte) error) (int, error) {
	file, size, err := openRegular(path)
	if err != nil {
		return 0, err
	}
	defer file.Close()
	if size > int64(limits.document) {
		return 0, fmt.Errorf("a file of %d bytes is over the limit of %d MiB", size, limits.document>>20)
	}
	buffer := make([]byte, limits.savedPiece)
	for at := int64(0); at < size; {
		piece := buffer[:min(int64(len(buffer)), size-at)]
		if _, err := file.ReadAt(piece, at); err != nil {
			return 0, err
		}
		if at+int64(len(piece)) < size {
			piece = piece[:textfile.WholeCharacters(piece)]
		}
		if err := each(piece); err != nil {
			return 0, err
		}
		at += int64(len(piece))
	}
	return int(size), nil
}
